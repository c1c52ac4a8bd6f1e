package org.pipescore.stats.inequality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pipescore.stats.Interval;

class SharesTest {
    private static double[] array(List<Integer> values, double scale) {
        return values.stream().mapToDouble(value -> value * scale).toArray();
    }

    @Property(tries = 200, seed = "1", edgeCases = EdgeCasesMode.NONE)
    void giniIsHalfTheRelativeMeanDifference(
            @ForAll @Size(min = 2, max = 30) List<@IntRange(min = 1, max = 1000) Integer> values) {
        double differences = 0;
        for (int a : values) {
            for (int b : values) {
                differences += Math.abs(a - b);
            }
        }
        int n = values.size();
        double total = values.stream().mapToInt(Integer::intValue).sum();
        Shares shares = Shares.of(array(values, 1));
        assertThat(shares.gini()).isCloseTo(differences / (2 * n * total), within(1e-12));
        assertThat(shares.correctedGini()).isCloseTo(differences / (2 * (n - 1) * total), within(1e-12));
        assertThat(shares.publishedLorenzIndex()).isCloseTo(differences / (2 * n * total) + 1.0 / n, within(1e-12));
    }

    @Property(tries = 100, seed = "2", edgeCases = EdgeCasesMode.NONE)
    void neitherScaleNorOrderMatters(
            @ForAll @Size(min = 1, max = 30) List<@IntRange(min = 1, max = 1000) Integer> values,
            @ForAll @IntRange(min = -9, max = 9) int decades,
            @ForAll long seed) {
        List<Integer> shuffled = new ArrayList<>(values);
        Collections.shuffle(shuffled, new Random(seed));
        Shares shares = Shares.of(array(values, 1));
        assertThat(Shares.of(array(shuffled, 3 * Math.pow(10, decades))).gini())
                .isCloseTo(shares.gini(), within(1e-12));
        assertThat(Shares.of(array(shuffled, 1)).giniInterval(199, 1)).isEqualTo(shares.giniInterval(199, 1));
    }

    @Test
    void aWholeWeightActsAsRepeats() {
        Shares weighted = Shares.of(new double[] {5, 1, 2}, new double[] {1, 3, 2});
        // 1, 1, 1, 2, 2, 5 by hand: the mean is 2, the 36 differences add up to 48, and the deviations to 6.
        assertThat(weighted.gini()).isCloseTo(48.0 / (2 * 36 * 2), within(1e-12));
        assertThat(weighted.christiansenUniformity()).isCloseTo(0.5, within(1e-12));
        assertThat(weighted.lowQuarterUniformity()).isCloseTo(0.5, within(1e-12));
        assertThat(weighted.publishedLorenzIndex()).isNaN();
    }

    @Test
    void equalValuesGiveZeroAndOneHolderGivesOne() {
        assertThat(Shares.of(new double[] {0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1}).gini())
                .isZero();
        assertThat(Shares.of(new double[] {0, 0, 0, 7}).correctedGini()).isCloseTo(1, within(1e-12));
        assertThat(Shares.of(new double[] {0, 0}).gini()).isNaN();
    }

    /** The Gini index of an exponential is 1/2, and that of a normal is its coefficient of variation over sqrt(pi). */
    @Tag("simulation")
    @ParameterizedTest
    @CsvSource({"exponential, 12", "exponential, 36", "normal, 12", "normal, 36"})
    void theIntervalCoversTheTrueIndex(String law, int size) {
        Random random = new Random(7);
        boolean normal = law.equals("normal");
        double truth = normal ? 0.06 / Math.sqrt(Math.PI) : 0.5;
        int trials = 1000;
        long covered = IntStream.range(0, trials)
                .filter(trial -> {
                    double[] values = DoubleStream.generate(
                                    () -> normal ? 1 + 0.06 * random.nextGaussian() : -Math.log(random.nextDouble()))
                            .limit(size)
                            .toArray();
                    return Shares.of(values)
                            .giniInterval(199, trial)
                            .orElseThrow()
                            .contains(truth);
                })
                .count();

        // Three standard errors of a share of 0.95 in 1000 trials is 0.021.
        assertThat(covered / (double) trials).isCloseTo(0.95, within(0.021));
    }

    /**
     * Simulated emitters: 5 % are clogged to 0.3, and the rest are normal about 1 with a deviation of 0.05. Two sound ones
     * differ by 2 * 0.05 / sqrt(pi) on average, and a sound and a clogged one by 0.7.
     */
    @Tag("simulation")
    @ParameterizedTest
    @ValueSource(ints = {12, 36, 60, 120, 400})
    void withCloggedEmittersTheIntervalSeldomMissesUnflagged(int size) {
        Random random = new Random(7);
        double truth = (0.95 * 0.95 * 0.1 / Math.sqrt(Math.PI) + 2 * 0.95 * 0.05 * 0.7) / (2 * 0.965);
        long missed = IntStream.range(0, 1000)
                .mapToObj(trial -> Inequality.of(
                        Shares.of(DoubleStream.generate(
                                        () -> random.nextDouble() < 0.05 ? 0.3 : 1 + 0.05 * random.nextGaussian())
                                .limit(size)
                                .toArray()),
                        199,
                        trial))
                .filter(one -> !one.tooFewForInterval() && !one.tooUnevenForInterval())
                .filter(one -> !one.interval().orElseThrow().contains(truth))
                .count();
        // 5 %, and three standard errors of the simulation.
        assertThat(missed).isLessThanOrEqualTo(71);
    }

    @Test
    void aLargeEvenSampleIsNotFlagged() {
        Random random = new Random(7);
        Inequality even = Inequality.of(
                Shares.of(DoubleStream.generate(() -> 1 + 0.05 * random.nextGaussian())
                        .limit(100)
                        .toArray()),
                199,
                1);
        assertThat(even.tooFewForInterval() || even.tooUnevenForInterval()).isFalse();
    }

    @Test
    void aLargeSampleHasTheAsymptoticInterval() {
        int n = 30_000;
        double[] values =
                IntStream.range(0, n).mapToDouble(i -> -Math.log((i + 0.5) / n)).toArray();
        Interval interval = Shares.of(values).giniInterval(199, 1).orElseThrow();
        // For an exponential the variance of the corrected index is 1/(12 (n - 1)).
        assertThat((interval.high() - interval.low()) / 2)
                .isCloseTo(1.96 / Math.sqrt(12.0 * (n - 1)), withinPercentage(1));
    }
}
