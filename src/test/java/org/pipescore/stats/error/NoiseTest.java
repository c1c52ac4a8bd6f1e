package org.pipescore.stats.error;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.stats.Tails;

/** The series are simulated. */
class NoiseTest {
    /** The sample variance, 0.001/3, on n - 1 degrees of freedom. */
    @Test
    void independentReadingsHaveTheirOwnVariance() {
        Noise noise = Noise.of(new double[] {0.01, -0.02, 0.02, -0.01}, Repeats.none(4), 1);
        assertThat(noise.variance()).isCloseTo(0.001 / 3, within(1e-15));
        assertThat(noise.degreesOfFreedom()).isEqualTo(3);
        assertThat(noise.correlated()).isFalse();
    }

    /** The settings' means are 0.02, -0.03 and 0.01, of variance 0.0007. Their mean has a third of it, and n is 6. */
    @Test
    void repeatsCountOnce() {
        Noise noise = Noise.of(
                new double[] {0.021, 0.019, -0.031, -0.029, 0.011, 0.009},
                Repeats.of(new double[] {0, 0, 1, 1, 2, 2}),
                1);
        assertThat(noise.variance()).isCloseTo(6 * 0.0007 / 3, within(1e-15));
        assertThat(noise.degreesOfFreedom()).isEqualTo(2);
    }

    /**
     * The t interval of the mean should hold zero 95 % of the time; 92 % is that less four standard errors of the
     * simulation. White noise on top of the correlated part breaks the model of one lag.
     */
    @Tag("simulation")
    @ParameterizedTest
    @CsvSource({"30,0,0", "300,0,0", "300,0.5,0", "300,0.9,0", "3000,0.99,0", "1000,0.9,1"})
    void theMeanOfACorrelatedSeriesIsCovered(int size, double rho, double white) {
        Random random = new Random(3);
        int covered = 0;
        for (int trial = 0; trial < 1000; trial++) {
            double[] series = new double[size];
            double slow = random.nextGaussian();
            for (int i = 0; i < size; i++) {
                slow = rho * slow + Math.sqrt(1 - rho * rho) * random.nextGaussian();
                series[i] = slow + white * random.nextGaussian();
            }
            double mean = StatUtils.mean(series);
            Noise noise =
                    Noise.of(Arrays.stream(series).map(value -> value - mean).toArray(), Repeats.none(size), 1);
            covered +=
                    Math.abs(mean) <= Tails.t95(noise.degreesOfFreedom()) * Math.sqrt(noise.variance() / size) ? 1 : 0;
        }
        assertThat(covered).isBetween(920, 990);
    }

    /** Two equal variances on 4 degrees each have 8 together. */
    @Test
    void poolingAddsDegreesOfFreedomAndSkipsSeriesWithNone() {
        Noise pooled = Noise.pooled(
                List.of(new Noise(2, 4, 5, false), new Noise(2, 4, 5, true), new Noise(0, 0, 1, false)), part -> 1);
        assertThat(pooled).isEqualTo(new Noise(2, 8, 11, true));
    }
}
