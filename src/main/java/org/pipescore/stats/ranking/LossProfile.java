package org.pipescore.stats.ranking;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.pipescore.stats.Interval;
import org.pipescore.stats.Outcomes;
import org.pipescore.stats.Tails;

/** One model's losses, summed over the units that are taken as independent: readings, settings, blocks or clusters. */
public final class LossProfile {
    // Keeps the logarithm of a perfect model's loss finite.
    private static final double LEAST_LOSS = 1e-60;

    private final Loss loss;
    private final double[] counts;
    private final double[] weights;
    private final double[] losses;
    private final double[] errors;
    private final double[] noise;
    private double steepness;

    public LossProfile(Loss loss, int units) {
        this.loss = loss;
        counts = new double[units];
        weights = new double[units];
        losses = new double[units];
        errors = new double[units];
        noise = new double[units];
    }

    /**
     * Adds some consecutive readings of one unit.
     *
     * @param weight the part of each in the mean loss
     * @param sd the declared standard deviation of each one's own error, or zero
     */
    public void add(int unit, double weight, Outcomes run, double[] sd, int from, int to) {
        double[] observed = run.observed();
        double[] predicted = run.predicted();
        double[] logErrors = run.logErrors();
        double lost = 0;
        double error = 0;
        double moved = 0;
        double slopes = 0;
        for (int i = from; i < to; i++) {
            double e = logErrors[i];
            // The usual loss is spared the switch, which would take longer than the sums.
            double slope = loss == Loss.SQUARED_LOG ? 2 * e : loss.slope(observed[i], predicted[i], e);
            lost += loss == Loss.SQUARED_LOG ? e * e : loss.of(observed[i], predicted[i], e);
            error += e;
            moved += slope * sd[i];
            slopes += Math.abs(slope);
        }
        counts[unit] += to - from;
        weights[unit] += weight * (to - from);
        losses[unit] += weight * lost;
        errors[unit] += error;
        noise[unit] += weight * moved;
        steepness += weight * slopes;
    }

    public double mean() {
        return Math.max(LEAST_LOSS, StatUtils.sum(losses) / StatUtils.sum(weights));
    }

    /** The 95 % interval of the mean log error, from the scatter between units and the variance of shared errors. */
    public Interval biasInterval(double shared) {
        int units = counts.length;
        double count = StatUtils.sum(counts);
        double bias = StatUtils.sum(errors) / count;
        double between = 0;
        for (int u = 0; u < units; u++) {
            double without = (bias * count - errors[u]) / (count - counts[u]);
            between += (without - bias) * (without - bias) * (units - 1) / units;
        }
        return Interval.around(
                bias, Tails.t95(Tails.combinedFreedom(between, units - 1, shared)) * Math.sqrt(between + shared));
    }

    /** How fast the mean loss can change as the predictions move by a small share. */
    double steepness() {
        return steepness / StatUtils.sum(weights);
    }

    /** Each unit's pull on a function of the mean loss, scaled so that their squares sum to its jackknife variance. */
    double[] jackknife(DoubleUnaryOperator function) {
        int units = counts.length;
        double total = StatUtils.sum(losses);
        double weight = StatUtils.sum(weights);
        double[] without = new double[units];
        Arrays.setAll(
                without,
                u -> function.applyAsDouble(Math.max(LEAST_LOSS, (total - losses[u]) / (weight - weights[u]))));
        double centre = Arrays.stream(without).sum() / units;
        return Arrays.stream(without)
                .map(value -> (centre - value) * Math.sqrt((units - 1.0) / units))
                .toArray();
    }

    /** How the mean loss moves with one standard deviation of each unit's declared noise. */
    double[] noise() {
        double weight = StatUtils.sum(weights);
        return IntStream.range(0, counts.length)
                .mapToDouble(u -> noise[u] / Math.sqrt(counts[u]) / weight)
                .toArray();
    }
}
