package org.pipescore.stats;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** Tail areas and quantiles, taken directly so that a far tail is not rounded to zero. */
public final class Tails {
    /** The multiplier of a known standard error that gives a two-sided 95 % interval. */
    public static final double Z95 = 1.959963984540054;

    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    // A normal tail beyond this is too small for a double.
    private static final double FARTHEST_Z = 38;

    // A quantile takes a root search, and a ranking asks for the same one for every formula.
    private static final Map<Double, Double> T95 = new ConcurrentHashMap<>();
    private static final int MOST_REMEMBERED = 1000;

    private Tails() {}

    /** The multiplier of a standard error that gives a two-sided 95 % interval. */
    public static double t95(double degreesOfFreedom) {
        if (T95.size() > MOST_REMEMBERED) {
            T95.clear();
        }
        return T95.computeIfAbsent(degreesOfFreedom, df -> TDistribution.of(df).inverseSurvivalProbability(0.025));
    }

    /** The chance that Student's t exceeds a value. */
    public static double tAbove(double t, double degreesOfFreedom) {
        return TDistribution.of(degreesOfFreedom).survivalProbability(t);
    }

    public static double chiSquareAbove(double value, double degreesOfFreedom) {
        return ChiSquaredDistribution.of(degreesOfFreedom).survivalProbability(value);
    }

    public static double chiSquareQuantile(double probability, double degreesOfFreedom) {
        return ChiSquaredDistribution.of(degreesOfFreedom).inverseCumulativeProbability(probability);
    }

    /**
     * The degrees of freedom of a variance that is an estimated part plus a known part (Welch and Satterthwaite),
     * rounded down.
     */
    public static double combinedFreedom(double estimated, double degreesOfFreedom, double known) {
        double growth = known == 0 ? 1 : (estimated + known) / estimated;
        return Math.max(1, Math.floor(Math.min(1e6, degreesOfFreedom * growth * growth)));
    }

    /**
     * Half the width of a 95 % interval whose variance is an estimated part plus a known part. Each part has its own
     * multiplier, so a known error can never narrow the interval, as it can by Satterthwaite's rule.
     */
    public static double reach(double estimated, double degreesOfFreedom, double known) {
        double t = t95(degreesOfFreedom);
        return Math.sqrt(t * t * estimated + Z95 * Z95 * known);
    }

    /** Holm's adjustment of several chances for their number. One that is NaN stays so, and is not counted. */
    public static double[] holm(double[] chances) {
        double[] sorted = Arrays.stream(chances).filter(p -> p >= 0).sorted().toArray();
        return Arrays.stream(chances)
                .map(p -> IntStream.range(0, sorted.length)
                        .filter(k -> sorted[k] <= p)
                        .mapToDouble(k -> Math.min(1, (sorted.length - k) * sorted[k]))
                        .max()
                        .orElse(Double.NaN))
                .toArray();
    }

    /** The two-sided level at which such an interval would just reach a value: 0.05 at {@link #reach}. */
    public static double chance(double value, double estimated, double degreesOfFreedom, double known) {
        double least = Math.abs(value) / Math.sqrt(estimated + known);
        if (!(least > 1e-3) || estimated < 1e-12 * known) {
            return 2 * NORMAL.survivalProbability(least);
        }
        var student = TDistribution.of(degreesOfFreedom);
        UnivariateFunction excess = logT -> {
            double t = Math.exp(logT);
            double z = Math.min(FARTHEST_Z, NORMAL.inverseSurvivalProbability(student.survivalProbability(t)));
            return Math.log((t * t * estimated + z * z * known) / (value * value));
        };
        double most = Math.abs(value) / Math.sqrt(estimated);
        return 2
                * student.survivalProbability(Math.exp(
                        new BrentSolver(1e-9).solve(200, excess, Math.log(least) - 0.01, Math.log(most) + 0.01)));
    }
}
