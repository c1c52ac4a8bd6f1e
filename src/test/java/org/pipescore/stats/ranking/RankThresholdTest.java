package org.pipescore.stats.ranking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.stats.Predicted;

/** Where a lead starts to count. The errors are simulated, and set to lie just either side of a tabulated limit. */
class RankThresholdTest {
    private static final int[] SIGNS = {1, -1, -1, 1, -1, 1, 1, -1};

    private static LossProfile profile(IntToDoubleFunction error, double sd) {
        var profile = new LossProfile(Loss.SQUARED_LOG, 8);
        for (int i = 0; i < 8; i++) {
            profile.add(i, 1, Predicted.offBy(error.applyAsDouble(i)), new double[] {sd}, 0, 1);
        }
        return profile;
    }

    private static List<RankBounds> unshared(LossProfile... profiles) {
        return RankConfidence.of(
                List.of(profiles), Collections.nCopies(profiles.length, new double[0]), new Multipliers(1));
    }

    /**
     * The lead is 0.2^2 - 0.1^2, less 0.0004 for the resolution, and each model has a shared error of its own. Dunnett's
     * one-sided 5 % limits are 1.64 for one rival and 2.42 for nine.
     */
    @ParameterizedTest
    @CsvSource({"1,1.55,1", "1,1.85,2", "9,2.25,1", "9,2.6,10"})
    void moreRivalsAskForALargerLead(int rivals, double z, int best) {
        List<LossProfile> profiles = new ArrayList<>();
        List<double[]> shared = new ArrayList<>();
        for (int j = 0; j <= rivals; j++) {
            double error = j == 0 ? 0.2 : 0.1;
            profiles.add(profile(i -> error, 0));
            shared.add(new double[rivals + 1]);
            shared.get(j)[j] = 0.0296 / z / Math.sqrt(2);
        }
        assertThat(RankConfidence.of(profiles, shared, new Multipliers(1))
                        .get(0)
                        .best())
                .isEqualTo(best);
    }

    /** NumPy's jackknife gives these pairs t = 2.0 and 2.4. With 8 units there are 4 degrees of freedom, and the limit is 2.13. */
    @ParameterizedTest
    @CsvSource({"0.1335,1,2", "0.1402,2,1"})
    void scatterIsJudgedOnHalfTheUnits(double bias, int bestOfWorse, int worstOfBetter) {
        assertThat(unshared(profile(i -> 0.1 + 0.03 * SIGNS[i], 0), profile(i -> bias + 0.03 * SIGNS[(i + 2) % 8], 0)))
                .containsExactly(new RankBounds(1, worstOfBetter), new RankBounds(bestOfWorse, 2));
    }

    /** By hand, the lead of 0.0296 has an error of 2 * 0.1 sd / sqrt(8): t is 2.09 and 2.2. */
    @ParameterizedTest
    @CsvSource({"0.2,1", "0.19,2"})
    void declaredNoiseIsAFloorUnderTheScatter(double sd, int best) {
        assertThat(unshared(profile(i -> 0.1, sd), profile(i -> 0.2, sd)).get(1).best())
                .isEqualTo(best);
    }

    @ParameterizedTest
    @CsvSource({"0.1009,1", "0.1011,2"})
    void withNoErrorAtAllALeadMustPassATenthOfAPerCent(double error, int best) {
        assertThat(unshared(profile(i -> 0.1, 0), profile(i -> error, 0)).get(1).best())
                .isEqualTo(best);
    }
}
