package org.pipescore.dataset.logger;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pipescore.stats.Medians;
import org.pipescore.text.Times;

/**
 * What to add to a logger's times.
 *
 * @param shifts by the true time from which each holds; the first key is negative infinity
 */
record Correction(NavigableMap<Double, Double> shifts) {
    // The cost of a change of the clock, in days of readings that each agree e times better.
    private static final double COST_OF_A_CHANGE = 0.7;

    static Correction of(double shift) {
        return new Correction(new TreeMap<>(Map.of(Double.NEGATIVE_INFINITY, shift)));
    }

    double apply(double time) {
        for (Map.Entry<Double, Double> entry : shifts.descendingMap().entrySet()) {
            if (time + entry.getValue() >= entry.getKey()) {
                return time + entry.getValue();
            }
        }
        return time;
    }

    /** "-1 h"; "0 s, then -1 h from 2026-03-29 01:00". */
    String describe() {
        return shifts.entrySet().stream()
                .map(entry -> (entry.getValue() == 0
                                ? "nothing"
                                : (entry.getValue() > 0 ? "+" : "") + Times.span(entry.getValue()))
                        + (entry.getKey().isInfinite() ? "" : " from " + Times.show(entry.getKey())))
                .collect(Collectors.joining(", then "));
    }

    /** The one shift, unless it changes on the way. */
    Optional<Double> steady() {
        return shifts.size() == 1 ? Optional.of(shifts.firstEntry().getValue()) : Optional.empty();
    }

    /** As a user would type it, to the millisecond: "-1h", "67min". */
    static String typed(double seconds) {
        long millis = Math.round(1000 * seconds);
        if (millis % 60_000 != 0) {
            return BigDecimal.valueOf(millis, 3).stripTrailingZeros().toPlainString() + "s";
        }
        long minutes = millis / 60_000;
        return minutes == 0 ? "0" : minutes % 60 == 0 ? minutes / 60 + "h" : minutes + "min";
    }

    /** The likeliest path among a shift and an hour either side of it (Viterbi), at the stamps of another logger, if it changes at all. */
    static Optional<Correction> withSummerTime(Track other, double usual, DoubleFunction<double[]> missesAt) {
        double[] stamps = other.times();
        double[] shifts = {usual, usual - Times.HOUR, usual + Times.HOUR};
        double[][] misses = Arrays.stream(shifts).mapToObj(missesAt).toArray(double[][]::new);
        double floor =
                Medians.of(stamps.length, i -> Math.min(misses[0][i], Math.min(misses[1][i], misses[2][i]))) + 1e-6;
        double penalty = COST_OF_A_CHANGE * Math.max(Agreement.FEWEST, Times.DAY / other.step());
        double[] cost = new double[shifts.length];
        byte[][] from = new byte[shifts.length][stamps.length];
        for (int i = 0; i < stamps.length; i++) {
            int cheapest = cheapest(cost);
            double changed = cost[cheapest] + penalty;
            boolean known = !Double.isNaN(misses[0][i] + misses[1][i] + misses[2][i]);
            for (int state = 0; state < shifts.length; state++) {
                from[state][i] = (byte) (cost[state] <= changed ? state : cheapest);
                cost[state] = Math.min(cost[state], changed) + (known ? Math.log(floor + misses[state][i]) : 0);
            }
        }
        NavigableMap<Double, Double> path = new TreeMap<>();
        int state = cheapest(cost);
        for (int i = stamps.length - 1; i >= 0; i--) {
            if (from[state][i] != state) {
                path.put(stamps[i], shifts[state]);
                state = from[state][i];
            }
        }
        path.put(Double.NEGATIVE_INFINITY, shifts[state]);
        return path.size() > 1 ? Optional.of(new Correction(path)) : Optional.empty();
    }

    private static int cheapest(double[] cost) {
        return IntStream.range(0, cost.length)
                .reduce((best, state) -> cost[state] < cost[best] ? state : best)
                .orElseThrow();
    }
}
