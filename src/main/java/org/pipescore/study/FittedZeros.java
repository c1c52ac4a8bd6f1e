package org.pipescore.study;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.pipescore.dataset.Measurements;
import org.pipescore.stats.Subsample;
import org.pipescore.stats.error.ZeroLine;

/**
 * The zero of each pipe's gauges, as one formula sees it. It is fitted together with a factor on the formula, which is then
 * dropped. Fitted alone, a zero would take up part of a wrong level, and make it look like a wrong shape.
 */
public final class FittedZeros {
    private static final int SAMPLE = 4000;
    private static final int FEWEST = 3;
    // A formula of quite the wrong shape may get a zero that cancels its lowest losses.
    private static final double LEAST_LEFT = 0.05;

    private final Measurements data;
    private final double[] byPipe;

    /** Given the formula's friction slope, by row. A pipe whose zero is not to be fitted gets none. */
    public FittedZeros(Measurements data, IntToDoubleFunction friction) {
        this.data = data;
        byPipe = data.fitsZero()
                ? Arrays.stream(data.pipe().rowsByLevel(data.size()))
                        .mapToDouble(rows ->
                                line(data, rows, friction).map(ZeroLine::zero).orElse(0.0))
                        .toArray()
                : new double[0];
    }

    /** One pipe's measured loss against a predicted one, in metres; empty unless its zero is to be fitted, and can be. */
    public static Optional<ZeroLine> line(Measurements data, int[] rows, IntToDoubleFunction friction) {
        return data.zeroing().get(rows[0]).fitted() ? trial(data, rows, friction) : Optional.empty();
    }

    /** The same against an ordinary pipe, where no formula is at hand. */
    public static Optional<ZeroLine> line(Measurements data, int[] rows) {
        return line(data, rows, data::roughSlope);
    }

    /** The same, whether or not it was asked for. */
    public static Optional<ZeroLine> trial(Measurements data, int[] rows, IntToDoubleFunction friction) {
        if (rows.length < FEWEST) {
            return Optional.empty();
        }
        int[] sample = Arrays.stream(Subsample.rows(rows.length, SAMPLE))
                .map(i -> rows[i])
                .toArray();
        double[] predicted = Arrays.stream(sample)
                .mapToDouble(row -> friction.applyAsDouble(row) * data.length().get(row))
                .toArray();
        return Optional.of(ZeroLine.of(
                        predicted, Arrays.stream(sample).mapToDouble(data::loss).toArray()))
                .filter(line -> Double.isFinite(line.zero() + line.zeroError()));
    }

    /** What the gauges would show, in the terms of the measured slope. */
    public IntToDoubleFunction addedTo(IntToDoubleFunction friction) {
        return isEmpty() ? friction : row -> shown(friction.applyAsDouble(row), row);
    }

    /** The same for the slopes of so many consecutive rows, in place. */
    public void addTo(double[] slopes, int first, int size) {
        for (int i = 0; i < size && !isEmpty(); i++) {
            slopes[i] = shown(slopes[i], first + i);
        }
    }

    public boolean isEmpty() {
        return byPipe.length == 0;
    }

    private double shown(double slope, int row) {
        return shown(slope, byPipe[data.pipe().code(row)], data.length().get(row));
    }

    /** The slope that gauges with a zero, in metres, show over a length. */
    public static double shown(double slope, double zero, double length) {
        return zero == 0 ? slope : Math.max(LEAST_LEFT * slope, slope + zero / length);
    }

    /** In metres, and positive where the loss reads high; empty unless there is one pipe, and its zero was fitted. */
    public OptionalDouble only() {
        return byPipe.length == 1
                ? OptionalDouble.of(data.zeroing().get(0).taken() + byPipe[0])
                : OptionalDouble.empty();
    }
}
