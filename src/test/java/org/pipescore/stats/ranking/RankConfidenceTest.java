package org.pipescore.stats.ranking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pipescore.stats.Predicted;

/** All readings here are simulated. */
class RankConfidenceTest {
    private static final int TRIALS = 1000;
    private final Multipliers multipliers = new Multipliers(1);

    /**
     * The hardest case for the 95 % promise: models that are exactly as good as each other, so that any exclusion is
     * wrong. The bound of 7 % is the nominal 5 % plus three standard errors of the simulation.
     */
    @Tag("simulation")
    @ParameterizedTest
    @CsvSource({"6,2", "6,10", "8,10", "20,10", "60,2", "60,10"})
    void equallyGoodModelsAreSeldomRuledOut(int readings, int models) {
        Random random = new Random(7);
        int excluded = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            double[] noise = normal(random, readings);
            List<LossProfile> profiles = Stream.generate(() -> normal(random, readings))
                    .limit(models)
                    .map(own -> profile(readings, i -> noise[i] + own[i]))
                    .toList();
            excluded += bounds(profiles).get(0).tiedWithBest() ? 0 : 1;
        }
        assertThat(excluded).isLessThanOrEqualTo(TRIALS * 7 / 100);
    }

    @Tag("simulation")
    @ParameterizedTest
    @ValueSource(ints = {6, 20})
    void oppositeBiasesOfOneSizeAreSeldomToldApart(int readings) {
        Random random = new Random(11);
        int excluded = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            double[] noise = normal(random, readings);
            List<LossProfile> profiles =
                    List.of(profile(readings, i -> noise[i] + 0.05), profile(readings, i -> noise[i] - 0.05));
            excluded += bounds(profiles).get(0).tiedWithBest() ? 0 : 1;
        }
        assertThat(excluded).isLessThanOrEqualTo(TRIALS * 7 / 100);
    }

    @Test
    void plainlyDifferentModelsGetExactRanksAndTwinsShareThem() {
        double[] noise = normal(new Random(3), 30);
        List<LossProfile> profiles = DoubleStream.of(0.6, 0, 0.3, 0.3)
                .mapToObj(bias -> profile(30, i -> noise[i] + bias))
                .toList();
        assertThat(bounds(profiles))
                .containsExactly(
                        new RankBounds(4, 4), new RankBounds(1, 1), new RankBounds(2, 3), new RankBounds(2, 3));
    }

    @Test
    void aSteadyButNegligibleLeadIsNoWin() {
        double[] noise = normal(new Random(3), 100);
        List<LossProfile> profiles = List.of(profile(100, i -> noise[i] + 0.2), profile(100, i -> noise[i] + 0.2002));
        assertThat(bounds(profiles)).allMatch(RankBounds::tiedWithBest);
    }

    private List<RankBounds> bounds(List<LossProfile> profiles) {
        return RankConfidence.of(profiles, Collections.nCopies(profiles.size(), new double[0]), multipliers);
    }

    private static double[] normal(Random random, int count) {
        return DoubleStream.generate(() -> 0.03 * random.nextGaussian())
                .limit(count)
                .toArray();
    }

    private static LossProfile profile(int readings, IntToDoubleFunction error) {
        LossProfile profile = new LossProfile(Loss.SQUARED_LOG, readings);
        IntStream.range(0, readings)
                .forEach(i -> profile.add(i, 1, Predicted.offBy(error.applyAsDouble(i)), new double[1], 0, 1));
        return profile;
    }
}
