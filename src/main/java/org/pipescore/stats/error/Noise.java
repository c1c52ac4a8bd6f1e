package org.pipescore.stats.error;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * The random error of a series, allowing for repeats and for correlation in time.
 *
 * <p>The residuals are averaged in each unit: a setting, or one of 60 blocks of a long series. With r the lag-one
 * correlation of those means and s2 their variance, the long-run variance is s2 (1 - r^2) / (1 - rho)^2, where rho is r
 * corrected for its bias.
 *
 * @param variance n times the variance of the mean of n readings; for independent readings, their own variance
 * @param degreesOfFreedom of that estimate; zero if there is none
 * @param effectiveSize how many independent readings the series is worth
 * @param correlated whether successive units are alike, so that fewer count than there are
 */
public record Noise(double variance, double degreesOfFreedom, double effectiveSize, boolean correlated) {
    /** A correlation cannot be estimated from fewer units. */
    public static final int FEWEST_FOR_CORRELATION = 20;

    private static final int MOST_UNITS = 60;
    private static final double ONE_SIDED_90 = 1.282;
    private static final double ONE_SIDED_999 = 3.09;

    /** The degrees of freedom that a typical scatter counts for, beside those of the readings. */
    public static final double FREEDOM_OF_PRIOR = 2;

    /** From residuals in the order in which they were read, after a fit of so many parameters. */
    public static Noise of(double[] residuals, Repeats repeats, double parameters) {
        Repeats units = units(residuals, repeats, parameters);
        Noise bySetting = ofUnits(residuals, units, parameters);
        // Settings that were taken in turn hide a correlation in time, which the order of the readings shows.
        Noise byTime = units.interleaved() ? ofUnits(residuals, Repeats.none(residuals.length), parameters) : bySetting;
        return byTime.correlated && byTime.variance > bySetting.variance ? byTime : bySetting;
    }

    /** The same, unless their order is not that of time. They then count as independent, in whatever order. */
    public static Noise of(boolean inTime, double[] residuals, Repeats repeats, double parameters) {
        Repeats units = units(residuals, repeats, parameters);
        return inTime ? of(residuals, repeats, parameters) : independent(residuals, units, parameters, units.count());
    }

    /** Whether residuals are so alike along their file that chance would do it once in a thousand times. */
    public static boolean showsOrder(double[] residuals, Repeats repeats, double parameters) {
        Repeats units = units(residuals, repeats, parameters);
        return alike(means(residuals, units, units.count()), parameters, ONE_SIDED_999)
                || alike(means(residuals, units, Math.min(MOST_UNITS, units.count())), parameters, ONE_SIDED_999)
                || (units.interleaved() && alike(residuals, parameters, ONE_SIDED_999));
    }

    /** Pooled with a variance that is typical, which is what lets one reading have an interval. */
    public Noise withPrior(double typical) {
        double degrees = FREEDOM_OF_PRIOR + degreesOfFreedom;
        return new Noise(
                (FREEDOM_OF_PRIOR * typical + degreesOfFreedom * variance) / degrees,
                degrees,
                effectiveSize,
                correlated);
    }

    /** The weighted mean of several, with Satterthwaite's degrees of freedom. Those that have none are left out. */
    public static Noise pooled(List<Noise> parts, IntToDoubleFunction weight) {
        double weights = 0;
        double sum = 0;
        double squares = 0;
        double degrees = 0;
        for (int i = 0; i < parts.size(); i++) {
            Noise part = parts.get(i);
            if (part.degreesOfFreedom > 0) {
                double share = weight.applyAsDouble(i) * part.variance;
                weights += weight.applyAsDouble(i);
                sum += share;
                squares += share * share / part.degreesOfFreedom;
                degrees += part.degreesOfFreedom;
            }
        }
        return new Noise(
                weights > 0 ? sum / weights : 0,
                squares > 0 ? sum * sum / squares : degrees,
                parts.stream().mapToDouble(Noise::effectiveSize).sum(),
                parts.stream().anyMatch(Noise::correlated));
    }

    private static Noise ofUnits(double[] residuals, Repeats repeats, double parameters) {
        int units = Math.min(MOST_UNITS, repeats.count());
        Noise plain = independent(residuals, repeats, parameters, units);
        double[] means = means(residuals, repeats, units);
        double lagOne = lagOne(means);
        // Fitting a smooth curve takes about this much off the correlation of the residuals.
        double rho = Math.min(1 - 2.0 / units, lagOne + (parameters * (1 + lagOne) + 2 * lagOne) / units);
        boolean shown = alike(means, parameters, ONE_SIDED_90);
        if (!(shown || (units < repeats.count() && rho > 0))) {
            return plain;
        }
        double longRun = plain.variance * Math.max(1, (1 - lagOne * lagOne) / ((1 - rho) * (1 - rho)));
        // The logarithm of this estimate has a variance of 4 over the number of independent units.
        double freedom = Math.max(2, units * (1 - rho) / (1 + rho) / 2);
        return new Noise(longRun, freedom, effectiveSize(residuals, repeats, longRun), shown);
    }

    /** From the means of so many units, which are blocks if they are fewer than the settings. */
    private static Noise independent(double[] residuals, Repeats repeats, double parameters, int units) {
        double degrees = units - parameters;
        if (degrees <= 0) {
            return new Noise(0, 0, units, false);
        }
        // A setting's mean is taken to be no better for having more repeats; a block's is.
        double readingsPerUnit = units < repeats.count() ? (double) residuals.length / units : repeats.typicalSize();
        double variance = readingsPerUnit * StatUtils.sumSq(means(residuals, repeats, units)) / degrees;
        return new Noise(variance, degrees, effectiveSize(residuals, repeats, variance), false);
    }

    /** The settings, unless the fit goes through them all and only single readings can show a scatter. */
    private static Repeats units(double[] residuals, Repeats repeats, double parameters) {
        return repeats.count() <= parameters ? Repeats.none(residuals.length) : repeats;
    }

    private static double[] means(double[] residuals, Repeats repeats, int units) {
        double[] means = new double[units];
        double[] sizes = new double[units];
        for (int i = 0; i < residuals.length; i++) {
            int unit = (int) ((long) repeats.setting(i) * units / repeats.count());
            means[unit] += residuals[i];
            sizes[unit]++;
        }
        return MathArrays.ebeDivide(means, sizes);
    }

    private static boolean alike(double[] means, double parameters, double z) {
        return means.length >= FEWEST_FOR_CORRELATION
                && lagOne(means) + parameters / means.length > z / Math.sqrt(means.length);
    }

    private static double lagOne(double[] means) {
        return IntStream.range(1, means.length)
                        .mapToDouble(unit -> means[unit] * means[unit - 1])
                        .sum()
                / StatUtils.sumSq(means);
    }

    private static double effectiveSize(double[] residuals, Repeats repeats, double variance) {
        double size = variance > 0 ? StatUtils.sumSq(residuals) / variance : repeats.count();
        return Math.max(1, Math.min(repeats.count(), size));
    }
}
