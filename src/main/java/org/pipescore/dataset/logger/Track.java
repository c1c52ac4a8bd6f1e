package org.pipescore.dataset.logger;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.pipescore.dataset.header.ColumnRule;
import org.pipescore.stats.Medians;
import org.pipescore.text.Times;

/**
 * What one sensor recorded, with no gaps among the values and in order of time.
 *
 * @param meaning its header in the joined table, with what it holds
 * @param stated whether that is by the user's word, so that the header alone would not tell it
 * @param rows where each value stands in its file
 * @param surged the places at which it swung far more than usual within the interval
 * @param step the usual time between readings
 */
record Track(
        ColumnRule meaning, boolean stated, double[] times, double[] values, int[] rows, BitSet surged, double step) {
    // Stamps within this share of a step are one moment. Readings further apart than the second have a gap between
    // them.
    private static final double SAME = 0.1;
    private static final double NEIGHBOURS = 1.5;
    private static final int NEAR_THE_GUESS = 8;

    /** Which of a sensor's readings stand for one stamp of a slower logger. */
    enum Window {
        CENTRED(-0.5, "the mean around each time"),
        AT(0, "the value at each time"),
        AFTER(0, "the mean of the interval after each time"),
        BEFORE(-1, "the mean of the interval before each time");

        private final double start;
        final String phrase;

        Window(double start, String phrase) {
            this.start = start;
            this.phrase = phrase;
        }
    }

    static Track of(ColumnRule meaning, boolean stated, double[] times, double[] values, int[] rows, BitSet surged) {
        return new Track(
                meaning,
                stated,
                times,
                values,
                rows,
                surged,
                Medians.of(times.length - 1, i -> times[i + 1] - times[i]));
    }

    /** The first of these places whose track is about the slowest. */
    static int slowest(List<Track> tracks, IntStream places) {
        return places.reduce((slow, next) ->
                        tracks.get(slow).isFasterThan(tracks.get(next).step()) ? next : slow)
                .orElseThrow();
    }

    Track holding(ColumnRule other) {
        return new Track(other, true, times, values, rows, surged, step);
    }

    /** The place of the reading that is nearest to a time. */
    int nearest(double time) {
        int after = firstFrom(time);
        return after == times.length || (after > 0 && time - times[after - 1] <= times[after] - time)
                ? after - 1
                : after;
    }

    /** With its clock put right. Where that makes it pass a time again, the later readings are dropped. */
    Track moved(DoubleUnaryOperator corrected) {
        double[] moved = new double[times.length];
        double[] kept = new double[times.length];
        int[] keptRows = new int[times.length];
        BitSet marks = new BitSet();
        int size = 0;
        for (int i = 0; i < times.length; i++) {
            moved[size] = corrected.applyAsDouble(times[i]);
            if (size == 0 || moved[size] > moved[size - 1]) {
                marks.set(size, surged.get(i));
                keptRows[size] = rows[i];
                kept[size++] = values[i];
            }
        }
        return new Track(
                meaning,
                stated,
                Arrays.copyOf(moved, size),
                Arrays.copyOf(kept, size),
                Arrays.copyOf(keptRows, size),
                marks,
                step);
    }

    /** By a straight line between neighbouring readings; NaN in a gap. */
    double at(double time) {
        int after = firstFrom(time - near());
        if (after < times.length && times[after] <= time + near()) {
            return values[after];
        }
        if (after == 0 || after == times.length || times[after] - times[after - 1] > NEIGHBOURS * step) {
            return Double.NaN;
        }
        return values[after - 1]
                + (values[after] - values[after - 1]) * (time - times[after - 1]) / (times[after] - times[after - 1]);
    }

    /** For a stamp of a logger with this step; NaN if a quarter of the interval is missing. */
    double over(double time, double interval, Window window) {
        if (window == Window.AT || !isFasterThan(interval)) {
            return at(time);
        }
        int from = first(time, interval, window);
        int to = end(time, interval, window);
        return to - from < 0.75 * Math.floor(interval / step) ? Double.NaN : StatUtils.mean(values, from, to - from);
    }

    boolean surgedIn(double time, double interval, Window window) {
        boolean several = isFasterThan(interval);
        int next = surged.nextSetBit(several ? first(time, interval, window) : firstFrom(time - step + near()));
        return next >= 0 && next < (several ? end(time, interval, window) : firstFrom(time + step - near()));
    }

    boolean isFasterThan(double interval) {
        return NEIGHBOURS * step <= interval;
    }

    private int first(double time, double interval, Window window) {
        return firstFrom(time + window.start * interval + (window == Window.BEFORE ? near() : -near()));
    }

    private int end(double time, double interval, Window window) {
        boolean open = window == Window.AFTER || window == Window.AT;
        return firstFrom(time + (window.start + 1) * interval + (open ? -near() : near()));
    }

    /** Visits a year apart are no series, so an hour is the most. */
    private double near() {
        return Double.isNaN(step) ? 0 : Math.min(Times.HOUR, SAME * step);
    }

    private int firstFrom(double time) {
        // Most loggers keep an even step, so the place can be worked out. A search of a year's readings is slow.
        int guess = times.length < 2
                ? 0
                : (int) ((times.length - 1) * (time - times[0]) / (times[times.length - 1] - times[0]));
        int from = (int) Math.max(0, Math.min(times.length, (long) guess - NEAR_THE_GUESS));
        int to = Math.min(times.length, from + 2 * NEAR_THE_GUESS);
        boolean near = from < to && times[from] <= time && time <= times[to - 1];
        int found = near ? Arrays.binarySearch(times, from, to, time) : Arrays.binarySearch(times, time);
        return found >= 0 ? found : -found - 1;
    }
}
