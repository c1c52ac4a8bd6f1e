package org.pipescore.stats.pooling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pipescore.stats.Interval;
import org.pipescore.stats.Tails;
import org.pipescore.stats.pooling.RandomEffects.Effect;

/**
 * Twelve SIMULATED estimates. The expected values are those of metafor 3.8-1, from rma(y, variance, method="REML", test="adhoc").
 * It stops when tau^2 moves by under 1e-5, which sets the tolerance.
 */
class RandomEffectsTest {
    private static final double METAFOR = 1e-5;
    private static List<double[]> rows;

    @BeforeAll
    static void read() throws IOException {
        rows = Files.readAllLines(Path.of("src/test/resources/reference/random-effects.csv")).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private static RandomEffects fit(int columns) {
        return new RandomEffects(
                rows.stream().map(row -> new Effect(row[0], row[1], 0, 0)).toList(),
                rows.stream()
                        .map(row -> Arrays.copyOf(new double[] {1, row[2]}, columns))
                        .toArray(double[][]::new));
    }

    private static RandomEffects mean(Effect... effects) {
        return new RandomEffects(
                List.of(effects),
                Arrays.stream(effects).map(one -> new double[] {1}).toArray(double[][]::new));
    }

    private static double[] figures(RandomEffects fit, double... x) {
        Interval mean = fit.at(x).interval();
        Interval prediction = fit.at(x).widenedBy(fit.between());
        return new double[] {fit.between(), mean.low(), mean.high(), prediction.low(), prediction.high(), fit.shrunk(0)
        };
    }

    @Test
    void aConstantIsThatOfMetafor() {
        RandomEffects fit = fit(1);

        assertThat(new double[] {fit.coefficients()[0], Math.sqrt(fit.variance(1))})
                .containsExactly(new double[] {-0.1625666, 0.1415039}, within(METAFOR));
        assertThat(figures(fit, 1))
                .containsExactly(
                        new double[] {0.1973728, -0.4740147, 0.1488815, -1.1887927, 0.8636595, -0.8736222},
                        within(METAFOR));
    }

    @Test
    void aLineInAgeIsThatOfMetafor() {
        RandomEffects fit = fit(2);

        assertThat(fit.coefficients()).containsExactly(new double[] {-0.9845615, 0.02021415}, within(METAFOR));
        assertThat(new double[] {Math.sqrt(fit.variance(1, 0)), Math.sqrt(fit.variance(0, 1))})
                .containsExactly(new double[] {0.2369605, 0.00534298}, within(METAFOR));
        assertThat(figures(fit, 1, 50))
                .containsExactly(
                        new double[] {0.0599310, -0.2124763, 0.2647687, -0.5692314, 0.6215239, -0.8964023},
                        within(METAFOR));
    }

    /** With equal variances, REML is the sample variance less the known one, and a deleted residual is taken from the others' mean. */
    @Test
    void equalVariancesGiveTheTextbookValues() {
        RandomEffects fit = mean(new Effect(1, 0.5, 0, 0), new Effect(2, 0.5, 0, 0), new Effect(6, 0.5, 0, 0));

        assertThat(fit.between()).isCloseTo(7 - 0.5, within(1e-5));
        assertThat(fit.deletedResidual(2)).isCloseTo(6 - 1.5, within(1e-9));
        assertThat(fit.standardisedResidual(2)).isCloseTo(4.5 / Math.sqrt(7 * 1.5), within(1e-6));
    }

    @Test
    void estimatesThatAgreeHaveNoSpreadAndKeepTheirOwnVariance() {
        RandomEffects fit = mean(new Effect(3, 0.6, 0, 0), new Effect(3, 0.6, 0, 0), new Effect(3, 0.6, 0, 0));

        assertThat(fit.between()).isZero();
        assertThat(fit.variance(1)).isCloseTo(0.2, within(1e-12));
    }

    /** The mean of four takes a whole shared error, or half each of two independent ones. */
    @Test
    void poolingReducesASharedErrorOnlyAcrossFamilies() {
        for (int families : new int[] {1, 2}) {
            RandomEffects fit = mean(IntStream.range(0, 4)
                    .mapToObj(i -> new Effect(i, 1, 0.3, i % families))
                    .toArray(Effect[]::new));

            assertThat(fit.at(1).sharedVariance()).isCloseTo(0.09 / families, within(1e-12));
        }
    }

    /** Welch by hand: (1 + 3)^2 / (1/4 + 9/9) = 12.8 degrees of freedom. The common shift cancels. */
    @Test
    void aDifferenceHasWelchsDegreesOfFreedom() {
        PooledValue difference =
                new PooledValue(7, 1, 4, Map.of(0, 0.5)).minus(new PooledValue(2, 3, 9, Map.of(0, 0.5)));

        assertThat(difference.degreesOfFreedom()).isCloseTo(12.8, within(1e-12));
        assertThat(difference.chance()).isCloseTo(2 * Tails.tAbove(2.5, 12.8), within(1e-8));
    }

    /** By hand: 3 x 0.01, then 2 x 0.03, which the largest may not be under. */
    @Test
    void holmsAdjustmentIgnoresWhatWasNotTested() {
        double[] adjusted = Tails.holm(new double[] {0.04, 0.01, 0.03, Double.NaN});

        assertThat(Arrays.copyOf(adjusted, 3)).containsExactly(new double[] {0.06, 0.03, 0.06}, within(1e-12));
        assertThat(adjusted[3]).isNaN();
    }
}
