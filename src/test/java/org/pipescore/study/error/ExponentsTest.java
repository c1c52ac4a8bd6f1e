package org.pipescore.study.error;

import static org.pipescore.stats.Figures.assertFigures;
import static org.pipescore.study.SimulatedReadings.channel;
import static org.pipescore.study.SimulatedReadings.law;
import static org.pipescore.study.SimulatedReadings.onBlasius;
import static org.pipescore.study.SimulatedReadings.scaled;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Uncertainty.Source;
import org.pipescore.formula.Candidate;
import org.pipescore.study.Predictions;

/** The readings are simulated. The exponents are read off each law. */
class ExponentsTest {
    private static double[] of(Candidate formula, Measurements data) {
        Exponents found = Exponents.at(new Predictions(formula, data), data, 0);
        return Stream.of(Source.FLOW, Source.HEAD_LOSS, Source.DIAMETER, Source.LENGTH, Source.TEMPERATURE)
                .mapToDouble(found::of)
                .toArray();
    }

    @Test
    void inAPipeTheFlowIsHeldAsTheDiameterChanges() {
        assertFigures(of(scaled("blasius", 0), onBlasius(row -> 0))).areWithin(1e-8, 1.75, -1, -4.75, 1, 0.25);
    }

    /** V^1.75 is proportional to J D^1.25 / nu^0.25. */
    @Test
    void inAChannelTheVelocityIsPredicted() {
        assertFigures(of(scaled("blasius", 0), channel(row -> 0)))
                .areWithin(1e-8, -1, 4 / 7.0, 5 / 7.0, -4 / 7.0, -1 / 7.0);
    }

    @Test
    void aJumpInTheLawGivesTheUsualExponents() {
        Candidate jumping = law(
                "jump", (pipe, velocity, unused) -> Math.abs(pipe.reynolds(velocity) - 25_000) < 0.01 ? 0.02 : 0.04);
        assertFigures(of(jumping, onBlasius(row -> 0))).areWithin(0, 2, -1, -5, 1, 0);
    }
}
