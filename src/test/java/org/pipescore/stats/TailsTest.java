package org.pipescore.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pipescore.stats.Figures.assertFigures;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TailsTest {
    @Test
    void agreesWithScipy() {
        assertFigures(Tails.t95(4), Tails.tAbove(40, 30), Tails.chiSquareAbove(200, 3), Tails.chiSquareQuantile(0.9, 7))
                .areWithinShare(1e-8, 2.776445105, 6.863022597e-28, 4.218541107e-43, 12.01703662);
    }

    /** Welch and Satterthwaite by hand: 5 (1 + 3/2)^2 is 31.25. */
    @ParameterizedTest
    @CsvSource({"2,5,3,31", "2,5,0,5", "0,5,0,5", "0,5,1,1000000", "2,0.5,0,1"})
    void aKnownVarianceAddsDegreesOfFreedom(double estimated, double degrees, double known, double expected) {
        assertThat(Tails.combinedFreedom(estimated, degrees, known)).isEqualTo(expected);
    }

    /** By hand: t is 4.302653 with 2 degrees of freedom, and P(|t| > 10) is 1 - 10 / sqrt(102). */
    @Test
    void eachPartOfAVarianceHasItsOwnMultiplier() {
        double reach = Math.hypot(4.302653 * 2, 1.959964 * 3);

        assertThat(Tails.reach(4, 2, 9)).isCloseTo(reach, within(1e-5));
        assertThat(Tails.chance(-reach, 4, 2, 9)).isCloseTo(0.05, within(1e-7));
        assertThat(Tails.chance(20, 4, 2, 0)).isCloseTo(1 - 10 / Math.sqrt(102), within(1e-9));
        assertThat(Tails.chance(1e6, 1e-6, 4000, 1)).isZero();
    }
}
