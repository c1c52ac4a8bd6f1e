package org.pipescore.stats.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pipescore.stats.Figures.assertFigures;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.stats.Interval;
import org.pipescore.stats.Predicted;

/** The errors are arbitrary. Expected values are NumPy's, from leaving each unit out in turn. */
class LossProfileTest {
    private static LossProfile profile() {
        double[] errors = {0.1, 0.3, -0.2, 0.05, 0.15};
        double[] weights = {1, 2, 3, 1, 2};
        int[] units = {0, 0, 1, 2, 2};
        var profile = new LossProfile(Loss.SQUARED_LOG, 3);
        for (int i = 0; i < errors.length; i++) {
            profile.add(units[i], weights[i], Predicted.offBy(errors[i]), new double[] {0.02}, 0, 1);
        }
        return profile;
    }

    @Test
    void theMeanAndItsJackknifeAreWeighted() {
        assertFigures(profile().mean(), profile().steepness()).areWithin(1e-9, 0.03972222222, 0.3666666667);
        assertFigures(profile().jackknife(Math::log)).areWithin(1e-9, 0.2625780114, -0.02252975297, -0.2400482584);
        assertFigures(profile().noise()).areWithin(1e-9, 0.002199887764, -0.002666666667, 0.001099943882);
    }

    @ParameterizedTest
    @CsvSource({"0,0.3763739629", "0.01,0.2960311337"})
    void sharedErrorsJoinTheScatterInTheIntervalOfTheBias(double shared, double reach) {
        Interval interval = profile().biasInterval(shared);
        assertFigures(interval.low(), interval.high()).areWithin(1e-8, 0.08 - reach, 0.08 + reach);
    }

    /** By hand for 4 observed and 10 predicted; the slope against a central difference. */
    @ParameterizedTest
    @CsvSource({"SQUARED_LOG,0.8395887053", "RELATIVE,1.5", "ABSOLUTE,6", "SQUARED,36", "PEARSON,3.6"})
    void eachLossHasItsValueAndItsDerivative(Loss loss, double value) {
        DoubleUnaryOperator at = e -> loss.of(4, 4 * Math.exp(e), e);
        assertThat(at.applyAsDouble(Math.log(2.5))).isCloseTo(value, within(1e-9));
        for (double e : new double[] {0.9, -0.4}) {
            assertThat(loss.slope(4, 4 * Math.exp(e), e))
                    .isCloseTo((at.applyAsDouble(e + 1e-6) - at.applyAsDouble(e - 1e-6)) / 2e-6, within(1e-6));
        }
    }
}
