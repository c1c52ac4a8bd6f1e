package org.pipescore.dataset.read;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pipescore.dataset.Values;
import org.pipescore.dataset.header.Binding;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.text.Words;
import org.pipescore.units.Unit;

/**
 * A quantity in SI, worked out for any row on demand; NaN where a cell it rests on is empty.
 *
 * @param label the columns it comes from, for a message
 * @param rounding how far the value may be off, as a share of itself, from the rounding of those cells alone
 * @param isFilled whether one column fills the gaps of another
 */
record Signal(String label, IntToDoubleFunction value, IntToDoubleFunction rounding, boolean isFilled) {
    Signal(String label, IntToDoubleFunction value, IntToDoubleFunction rounding) {
        this(label, value, rounding, false);
    }

    private static final int SAMPLE = 500;
    private static final int MOST_DECIMALS = 15;

    static Signal constant(String label, double value) {
        return exact(label, row -> value);
    }

    static Signal exact(String label, IntToDoubleFunction value) {
        return new Signal(label, value, row -> 0);
    }

    static Signal of(Binding binding, Values cells, int size) {
        double scale = binding.factor() * binding.unit().map(Unit::factor).orElse(1.0);
        double offset = binding.unit().map(Unit::offset).orElse(0.0);
        double halfStep = Math.pow(10, -decimals(cells, size)) / 2;
        return new Signal(
                Words.quote(binding.header()),
                row -> DataTable.unlessMissing(cells.get(row)) * scale + offset,
                row -> halfStep / Math.abs(cells.get(row)));
    }

    /** Evenly spread rows, enough to judge a column by. */
    static IntStream sample(int size) {
        int step = 1 + size / SAMPLE;
        return IntStream.iterate(0, row -> row < size, row -> row + step);
    }

    double at(int row) {
        return value.applyAsDouble(row);
    }

    double roundingAt(int row) {
        return rounding.applyAsDouble(row);
    }

    /** The same, for tests that ask for one row several times running. Not for several threads. */
    Signal remembered() {
        var last = new IntToDoubleFunction() {
            private int lastRow = -1;
            private double lastValue;

            @Override
            public double applyAsDouble(int row) {
                if (row != lastRow) {
                    lastValue = at(row);
                    lastRow = row;
                }
                return lastValue;
            }
        };
        return new Signal(label, last, rounding, isFilled);
    }

    /** Multiplied by something whose own rounding does not count. */
    Signal times(IntToDoubleFunction factor) {
        return new Signal(label, row -> at(row) * factor.applyAsDouble(row), rounding, isFilled);
    }

    Signal over(Signal other) {
        return new Signal(
                label + " over " + other.label,
                row -> at(row) / other.at(row),
                row -> roundingAt(row) + other.roundingAt(row));
    }

    Signal minus(Signal other) {
        return new Signal(
                label + " less " + other.label,
                row -> at(row) - other.at(row),
                row -> (spread(row) + other.spread(row)) / Math.abs(at(row) - other.at(row)));
    }

    /** For a column of logarithms, ten to the power of each. */
    Signal antilog() {
        return new Signal(label, row -> Math.pow(10, at(row)), row -> Math.log(10) * spread(row));
    }

    /** With another's value in its gaps. */
    Signal orElse(Signal other) {
        return new Signal(
                label,
                row -> {
                    double own = at(row);
                    return Double.isNaN(own) ? other.at(row) : own;
                },
                rounding);
    }

    /** The same, named by both. */
    Signal filledFrom(Signal other) {
        return new Signal(
                label + " or " + other.label,
                orElse(other).value,
                row -> Double.isNaN(at(row)) ? other.roundingAt(row) : roundingAt(row),
                true);
    }

    private double spread(int row) {
        return at(row) == 0 ? 0 : Math.abs(at(row)) * roundingAt(row);
    }

    private static int decimals(Values cells, int size) {
        int decimals = 0;
        for (double value :
                sample(size).mapToDouble(cells::get).filter(Double::isFinite).toArray()) {
            while (decimals < MOST_DECIMALS && !isWhole(value * Math.pow(10, decimals))) {
                decimals++;
            }
        }
        return decimals;
    }

    private static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) <= 1e-12 * Math.abs(value);
    }
}
