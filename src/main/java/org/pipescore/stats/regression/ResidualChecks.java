package org.pipescore.stats.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** Tests of what the intervals assume: errors that are normal, independent and free of trend. */
public record ResidualChecks(TestResult normality, TestResult trend, TestResult serial) {
    public static final int LEAST_FOR_NORMALITY = 8;
    public static final int LEAST_FOR_SERIAL = 20;

    /** For an exact fit, whose residuals are rounding error. */
    public static final ResidualChecks NONE = new ResidualChecks(TestResult.NONE, TestResult.NONE, TestResult.NONE);

    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /** A statistic and its p-value; both NaN when the readings are too few or too alike. */
    public record TestResult(double statistic, double probability) {
        static final TestResult NONE = new TestResult(Double.NaN, Double.NaN);
    }

    /** Checks residuals in the order in which they were read, and for a trend along some variable. */
    public static ResidualChecks of(DesignMatrix design, double[] residuals, Clusters clusters, double[] along) {
        // The readings of a cluster share an offset, which the test of normality would take for a fault.
        return new ResidualChecks(
                clusters.count() == 1 ? andersonDarling(residuals) : TestResult.NONE,
                trend(design, residuals, clusters, along),
                serial(residuals, clusters));
    }

    /** With the mean and variance estimated; the p-value is D'Agostino and Stephens' approximation for that case. */
    static TestResult andersonDarling(double[] residuals) {
        int n = residuals.length;
        if (n < LEAST_FOR_NORMALITY || !(StatUtils.variance(residuals) > 0)) {
            return TestResult.NONE;
        }
        double[] z = StatUtils.normalize(residuals);
        Arrays.sort(z);
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += (2.0 * i + 1)
                    * (Math.log(Math.max(Double.MIN_NORMAL, NORMAL.cumulativeProbability(z[i])))
                            + Math.log(Math.max(Double.MIN_NORMAL, NORMAL.survivalProbability(z[n - 1 - i]))));
        }
        double statistic = -n - sum / n;
        // The last piece is a parabola, which would turn upwards far beyond any table.
        double a = Math.min(13, statistic * (1 + 0.75 / n + 2.25 / n / n));
        double probability;
        if (a < 0.2) {
            probability = 1 - Math.exp(-13.436 + 101.14 * a - 223.73 * a * a);
        } else if (a < 0.34) {
            probability = 1 - Math.exp(-8.318 + 42.796 * a - 59.938 * a * a);
        } else if (a < 0.6) {
            probability = Math.exp(0.9177 - 4.279 * a - 1.38 * a * a);
        } else {
            probability = Math.exp(1.2937 - 5.709 * a + 0.0186 * a * a);
        }
        return new TestResult(statistic, probability);
    }

    /** F for adding a parabola in the variable to the model, each cluster having its own level. */
    private static TestResult trend(DesignMatrix design, double[] residuals, Clusters clusters, double[] along) {
        double centre = StatUtils.mean(along);
        List<double[]> columns = new ArrayList<>(design.columns());
        Clusters.Leftover before = clusters.leftover(residuals, columns);
        for (int power = 1; power <= 2; power++) {
            double[] term = new double[along.length];
            for (int row = 0; row < term.length; row++) {
                term[row] = clusters.weight()[row] * Math.pow(along[row] - centre, power);
            }
            columns.add(term);
        }
        Clusters.Leftover after = clusters.leftover(residuals, columns);
        int added = before.degreesOfFreedom() - after.degreesOfFreedom();
        if (added < 1 || after.degreesOfFreedom() < 1 || !(before.squares() > 0)) {
            return TestResult.NONE;
        }
        double f =
                Math.max(0, before.squares() - after.squares()) / added / (after.squares() / after.degreesOfFreedom());
        return new TestResult(
                f, FDistribution.of(added, after.degreesOfFreedom()).survivalProbability(f));
    }

    /** The correlation of each residual with the one before it in its cluster; one-sided, by the normal limit. */
    private static TestResult serial(double[] residuals, Clusters clusters) {
        int pairs = residuals.length - clusters.count();
        double[] centred = clusters.centred(residuals);
        double squares = DesignMatrix.dot(centred, centred);
        if (pairs + 1 < LEAST_FOR_SERIAL || !(squares > 0)) {
            return TestResult.NONE;
        }
        double[] previous = new double[clusters.count()];
        double products = 0;
        for (int row = 0; row < centred.length; row++) {
            products += centred[row] * previous[clusters.code()[row]];
            previous[clusters.code()[row]] = centred[row];
        }
        double correlation = products / squares;
        // Taking out each cluster's mean leaves independent errors with a slightly negative correlation.
        double expected = -(double) clusters.count() / residuals.length;
        return new TestResult(correlation, NORMAL.survivalProbability((correlation - expected) * Math.sqrt(pairs)));
    }
}
