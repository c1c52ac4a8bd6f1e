package org.pipescore.dataset;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A column of numbers. One that is the same in every row takes no room, which is what lets a logger's year fit. */
public final class Values {
    /** A column of a quantity that was not given. */
    public static final Values UNKNOWN = constant(Double.NaN);

    private final double[] values;
    // All ones for a real column and zero for a constant, so that reading needs no branch.
    private final int mask;

    private Values(double[] values, int mask) {
        this.values = values;
        this.mask = mask;
    }

    public static Values constant(double value) {
        return new Values(new double[] {value}, 0);
    }

    /** Takes the array over, without a copy. */
    public static Values of(double[] values) {
        return new Values(values, -1);
    }

    /** A column worked out row by row; a constant if every row comes out the same. */
    public static Values generate(int size, IntToDoubleFunction value) {
        double first = size == 0 ? Double.NaN : value.applyAsDouble(0);
        int same = 1;
        while (same < size && Double.compare(value.applyAsDouble(same), first) == 0) {
            same++;
        }
        if (same >= size) {
            return constant(first);
        }
        double[] values = new double[size];
        Arrays.setAll(values, row -> value.applyAsDouble(row));
        return of(values);
    }

    public double get(int row) {
        return values[row & mask];
    }

    boolean isConstant() {
        return mask == 0;
    }

    boolean isSame(int from, int to) {
        return isConstant()
                || IntStream.range(from, to).allMatch(row -> Double.compare(values[row], values[from]) == 0);
    }

    /** Whether any of the first so many rows passes a test. */
    public boolean any(int size, DoublePredicate test) {
        return Arrays.stream(values, 0, Math.min(size, values.length)).anyMatch(test);
    }

    Values select(int[] rows) {
        return mask == 0 ? this : generate(rows.length, row -> values[rows[row]]);
    }
}
