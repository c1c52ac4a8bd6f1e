package org.pipescore.dataset.read;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.pipescore.dataset.SetAside;
import org.pipescore.dataset.table.Columns;

/** Parts the usable readings from the rest, and keeps the line and reason of each one set aside in five bytes. */
final class ReadingFilter {
    private final List<IntPredicate> faults = new ArrayList<>();
    private final List<String> reasons = new ArrayList<>();

    /**
     * What came through.
     *
     * @param rows those that are usable
     */
    record Filtered(int[] rows, List<SetAside> setAside) {}

    void reject(IntPredicate fault, String reason) {
        faults.add(fault);
        reasons.add(reason);
    }

    /** With a reason that is given before any other. */
    void rejectFirst(IntPredicate fault, String reason) {
        faults.add(0, fault);
        reasons.add(0, reason);
    }

    void requireValue(Signal signal) {
        reject(row -> Double.isNaN(signal.at(row)), signal.label() + " has no value");
    }

    void requirePositive(Signal signal) {
        requireValue(signal);
        reject(row -> signal.at(row) <= 0, signal.label() + " is zero or negative");
    }

    void requireNonZero(Signal signal) {
        reject(row -> signal.at(row) == 0, signal.label() + " is zero");
    }

    /** Whether a row meets every test so far. */
    boolean passes(int row) {
        for (IntPredicate fault : faults) {
            if (fault.test(row)) {
                return false;
            }
        }
        return true;
    }

    /** Given what to keep of a dated reading that is set aside: its time, flow and loss. Nothing, if they are not dated. */
    Filtered apply(Columns columns, List<IntToDoubleFunction> kept) {
        IntPredicate[] tests = faults.toArray(IntPredicate[]::new);
        byte[] verdicts = new byte[columns.size()];
        int rejected = 0;
        for (int row = 0; row < verdicts.length; row++) {
            int test = 0;
            while (test < tests.length && !tests[test].test(row)) {
                test++;
            }
            verdicts[row] = (byte) (test < tests.length ? test : -1);
            rejected += test < tests.length ? 1 : 0;
        }
        int[] rows = new int[verdicts.length - rejected];
        int[] lines = new int[rejected];
        byte[] codes = new byte[rejected];
        double[][] values = new double[kept.size()][rejected];
        int aside = 0;
        for (int row = 0; row < verdicts.length; row++) {
            if (verdicts[row] < 0) {
                rows[row - aside] = row;
            } else {
                for (int i = 0; i < values.length; i++) {
                    values[i][aside] = kept.get(i).applyAsDouble(row);
                }
                lines[aside] = columns.line(row);
                codes[aside++] = verdicts[row];
            }
        }
        return new Filtered(rows, new Packed(lines, codes, List.copyOf(reasons), values));
    }

    private static final class Packed extends AbstractList<SetAside> {
        private final int[] lines;
        private final byte[] codes;
        private final List<String> reasons;

        private final double[][] values;

        Packed(int[] lines, byte[] codes, List<String> reasons, double[][] values) {
            this.values = values;
            this.lines = lines;
            this.codes = codes;
            this.reasons = reasons;
        }

        @Override
        public SetAside get(int index) {
            String reason = reasons.get(codes[index]);
            return values.length == 0
                    ? new SetAside(lines[index], reason)
                    : new SetAside(lines[index], reason, values[0][index], values[1][index], values[2][index]);
        }

        @Override
        public int size() {
            return lines.length;
        }
    }
}
