package org.pipescore.study.error;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pipescore.stats.Figures.assertFigures;
import static org.pipescore.study.SimulatedReadings.declaring;
import static org.pipescore.study.SimulatedReadings.rig;
import static org.pipescore.study.SimulatedReadings.velocity;
import static org.pipescore.study.SimulatedReadings.wobble;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.dataset.Background;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Values;
import org.pipescore.formula.catalogue.Catalogue;
import org.pipescore.study.Predictions;
import org.pipescore.study.SimulatedReadings;

/**
 * The simulated pipe has J = 0.025 V^1.85. Expected values are NumPy's, from a Bayesian regression with the priors of
 * docs/fitting.md.
 */
class LossCurveTest {
    private static final double AREA = Math.PI / 4 * 0.05 * 0.05;
    private static final Measurements DATA = rig(8).build(
                    Values.generate(8, SimulatedReadings::velocity),
                    Values.generate(8, row -> 0.025 * Math.pow(velocity(row), 1.85) * Math.exp(0.02 * wobble(row))));

    @ParameterizedTest
    @CsvSource({
        "'flow=0,exact',0.5,0.006984820661,0.03478844087,false",
        "'flow=0,exact',5,0.5125406748,0.0919027101,true",
        "'flow=0,gauge=2%',2,0.09045869119,0.06032583697,false",
        "'flow=0,gauge=2%',0.3,0.002946359507,0.2148586591,true"
    })
    void agreesWithABayesianRegression(
            String declared, double velocity, double slope, double reach, boolean extrapolated) {
        LossCurve.PointLoss found =
                curve(declaring(declared)).at(velocity * AREA).orElseThrow();
        assertFigures(found.slope(), found.interval().low(), found.interval().high())
                .areWithinShare(1e-7, slope, slope * Math.exp(-reach), slope * Math.exp(reach));
        assertThat(found.extrapolated()).isEqualTo(extrapolated);
    }

    @Test
    void theTopFlowIsInsideAndALaminarOneHasNoLoss() {
        var curve = curve(Background.NONE);
        assertThat(curve.at(DATA.flow(7)).orElseThrow().extrapolated()).isFalse();
        assertThat(curve.at(0.01 * AREA)).isEmpty();
    }

    /** About Colebrook's law with a roughness of 0.03 mm. */
    private static LossCurve curve(Background background) {
        return new LossCurve(
                ErrorModel.of(DATA, background).pipes().get(0),
                new Predictions(Catalogue.candidate("colebrook:roughness=0.03mm"), DATA));
    }
}
