package org.pipescore.study.fit;

import org.pipescore.stats.Interval;
import org.pipescore.stats.Tails;
import org.pipescore.stats.regression.Covariance;
import org.pipescore.stats.regression.FreeParameter;

/**
 * One fitted coefficient. A figure that it lacks is NaN.
 *
 * @param unit "m" for a roughness or a zero; otherwise empty
 * @param value for one that is not identified, where it was held
 * @param interval of 95 %
 * @param probability of so large a value if it were truly zero; only for a model of columns
 */
public record Estimate(
        String name,
        String unit,
        Status status,
        double value,
        double standardError,
        Interval interval,
        double probability,
        double handbook) {
    /** The name of a fitted zero of the gauges. Among several pipes it goes on with the pipe's. */
    public static final String ZERO = "zero";

    /** What the readings say of a coefficient. */
    public enum Status {
        FITTED,
        /** The interval reaches the least value that has a meaning, such as a roughness of zero. */
        UPPER_BOUND,
        /** The interval reaches the greatest value that has a meaning. */
        LOWER_BOUND,
        /** It has no effect, or none that the other coefficients do not have too. */
        NOT_IDENTIFIED
    }

    static Estimate unidentified(String name, String unit, double heldAt, double handbook) {
        return new Estimate(
                name,
                unit,
                Status.NOT_IDENTIFIED,
                heldAt,
                Double.NaN,
                new Interval(Double.NaN, Double.NaN),
                Double.NaN,
                handbook);
    }

    /** With an interval that stops at its bounds. */
    static Estimate within(
            FreeParameter range, String unit, double value, double standardError, Interval interval, double handbook) {
        boolean floor = interval.low() <= range.min() && Double.isFinite(range.min());
        boolean ceiling = interval.high() >= range.max() && Double.isFinite(range.max());
        Status status = floor == ceiling ? Status.FITTED : floor ? Status.UPPER_BOUND : Status.LOWER_BOUND;
        return new Estimate(
                range.name(),
                unit,
                status,
                value,
                range.onBound(value) ? Double.NaN : standardError,
                interval,
                Double.NaN,
                handbook);
    }

    /** With a symmetric t interval. */
    static Estimate of(String name, double value, Covariance.StandardError spread) {
        double probability = spread.standardError() > 0
                ? 2 * Tails.tAbove(Math.abs(value / spread.standardError()), spread.degreesOfFreedom())
                : Double.NaN;
        var interval = new Interval(value - spread.reach(), value + spread.reach());
        return new Estimate(name, "", Status.FITTED, value, spread.standardError(), interval, probability, Double.NaN);
    }

    public boolean identified() {
        return status != Status.NOT_IDENTIFIED;
    }

    /** Whether it is the zero of the gauges, and so no coefficient of the formula. */
    public boolean isZero() {
        return unit.equals("m") && name.startsWith(ZERO);
    }
}
