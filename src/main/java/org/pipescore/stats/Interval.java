package org.pipescore.stats;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/** A range of values, such as a confidence interval. An end that is not bounded is infinite. */
public record Interval(double low, double high) {
    public static Interval around(double centre, double halfWidth) {
        return new Interval(centre - halfWidth, centre + halfWidth);
    }

    public boolean contains(double value) {
        return value >= low && value <= high;
    }

    /** Both ends multiplied by a positive factor. */
    public Interval times(double factor) {
        return new Interval(low * factor, high * factor);
    }

    /** The range of a quantity that rises or falls with this one. */
    public Interval map(DoubleUnaryOperator other) {
        return spanning(DoubleStream.of(low, high).map(other));
    }

    /** From the least of some values to the greatest. */
    public static Interval spanning(DoubleStream values) {
        var all = values.summaryStatistics();
        return new Interval(all.getMin(), all.getMax());
    }

    /** The least and the greatest of the finite values in so many rows; from infinity down, if there are none. */
    public static Interval spanning(int size, IntToDoubleFunction value) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < size; row++) {
            double one = value.applyAsDouble(row);
            if (Double.isFinite(one)) {
                low = one < low ? one : low;
                high = one > high ? one : high;
            }
        }
        return new Interval(low, high);
    }
}
