package org.pipescore.study.error;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.pipescore.stats.Figures.assertFigures;
import static org.pipescore.study.SimulatedReadings.blasius;
import static org.pipescore.study.SimulatedReadings.channel;
import static org.pipescore.study.SimulatedReadings.colebrook;
import static org.pipescore.study.SimulatedReadings.dimensionless;
import static org.pipescore.study.SimulatedReadings.onBlasius;
import static org.pipescore.study.SimulatedReadings.rig;
import static org.pipescore.study.SimulatedReadings.scaled;
import static org.pipescore.study.SimulatedReadings.velocity;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pipescore.dataset.Background;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Values;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.catalogue.Catalogue;
import org.pipescore.study.Predictions;

/** The readings are simulated, each with one known cause. */
class ExplanationTest {
    private static List<Explanation> of(Measurements data, Candidate formula, boolean rough) {
        return Explanation.of(ErrorModel.of(data, Background.NONE), new Predictions(formula, data), rough);
    }

    /** Blasius's loss goes as Q^1.75 / D^4.75. Fittings cannot lower a loss. */
    @Test
    void aLowLossIsAWiderBoreOrAMeterThatReadsHigh() {
        List<Explanation> found = of(onBlasius(row -> 0.1), scaled("law", 0), false);
        assertThat(found)
                .extracting(Explanation::cause, Explanation::unit)
                .containsExactly(tuple(Explanation.Cause.DIAMETER, "m"), tuple(Explanation.Cause.METER, "%"));
        assertFigures(found.get(0).value(), found.get(1).value())
                .areWithinShare(1e-9, 0.05 * Math.exp(0.1 / 4.75), 100 * Math.expm1(0.1 / 1.75));
    }

    @Test
    void withNoDiameterTheBoreIsAShare() {
        Explanation found =
                of(dimensionless(row -> 0.1), scaled("law", 0), true).get(0);
        assertThat(found.unit()).isEqualTo("%");
        assertThat(found.value()).isCloseTo(100 * Math.expm1(0.1 / 4.75), within(1e-9));
    }

    @Test
    void findsTheFittingsAndTheRoughnessThatWerePutIn() {
        Measurements fitted = onBlasius(
                row -> -Math.log1p(0.6 * Math.pow(velocity(row), 2) / (2 * 9.80665 * 10) / blasius(velocity(row))));
        Measurements rough = onBlasius(row -> Math.log(blasius(velocity(row)) / colebrook(velocity(row), 2e-4)));
        assertThat(of(fitted, scaled("law", 0), false).get(1)).satisfies(found -> {
            assertThat(found.cause()).isEqualTo(Explanation.Cause.FITTINGS);
            assertThat(found.value()).isCloseTo(0.6, within(1e-9));
        });
        assertThat(of(rough, Catalogue.candidate("colebrook"), true).get(1).value())
                .isCloseTo(2e-4, within(1e-12));
        assertThat(of(channel(row -> 0.1), scaled("law", 0), false)).isEmpty();
    }

    @Test
    void pipesOfSeveralSizesAreWiderByAShare() {
        Measurements data = onBlasius(rig(8).diameter(Values.generate(8, row -> row < 4 ? 0.05 : 0.051)), 8, row -> 0);
        assertThat(of(data, scaled("law", 0), false).get(0).unit()).isEqualTo("%");
    }
}
