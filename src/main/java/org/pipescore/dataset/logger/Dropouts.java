package org.pipescore.dataset.logger;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.pipescore.dataset.file.LoggerMarks;
import org.pipescore.dataset.header.Role;
import org.pipescore.stats.Medians;

/** Finds where a logger lost its sensor and wrote a number that could also be a reading, such as 0 or 9999. */
final class Dropouts {
    private static final int FEWEST = 24;
    private static final int BRIEF = 2;
    // In robust deviations of the change from one reading to the next.
    private static final double LEAP = 8;

    private Dropouts() {}

    /** The runs of such a number that the record leaps into and out of. */
    static BitSet in(double[] values, Role role) {
        BitSet found = new BitSet();
        if (values.length < FEWEST || IntStream.range(0, values.length).noneMatch(i -> isSuspect(values[i]))) {
            return found;
        }
        double leap = LEAP
                * Medians.spread(
                        values.length - 1,
                        i -> isSuspect(values[i]) || isSuspect(values[i + 1]) ? Double.NaN : values[i + 1] - values[i]);
        for (int start = 0, end = 0; start < values.length; start = end) {
            double value = values[start];
            while (end < values.length && values[end] == value) {
                end++;
            }
            if (isSuspect(value)
                    && (value != 0 || mayBeLost(role, end - start, start > 0 && end < values.length))
                    && leaps(values, start - 1, value, leap)
                    && leaps(values, end, value, leap)) {
                found.set(start, end);
            }
        }
        return found.cardinality() == values.length ? new BitSet() : found;
    }

    /** A flow or a loss is truly 0 while a pump rests, and tests have their static readings at the ends of the record. */
    private static boolean mayBeLost(Role role, int zeros, boolean inside) {
        boolean gauge = role == Role.UPSTREAM || role == Role.DOWNSTREAM;
        return zeros <= BRIEF ? (gauge || inside) : (gauge && inside);
    }

    private static boolean leaps(double[] values, int neighbour, double value, double leap) {
        return neighbour < 0 || neighbour == values.length || Math.abs(values[neighbour] - value) > leap;
    }

    private static boolean isSuspect(double value) {
        return value == 0 || LoggerMarks.include(-value);
    }
}
