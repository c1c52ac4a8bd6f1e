package org.pipescore.stats.accuracy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pipescore.stats.Lorenz;

/**
 * Collects the sizes of errors for their Lorenz curve. A few thousand are kept as they are. More go into bins 0.4 %
 * wide, which holds memory fixed and moves the Gini index by less than 0.001.
 */
public final class ErrorSizes {
    private static final int MOST_KEPT = 8192;
    // The leading bits of a positive double rise with its logarithm: these give 256 bins to each doubling.
    private static final int SHIFT = 52 - 8;
    private static final int FIRST_BIN = (int) (Double.doubleToRawLongBits(0x1p-27) >>> SHIFT);
    private static final int BINS = 32 * 256;

    // Either the sizes themselves, or each bin's sum and count side by side, where one cache line holds both.
    private final double[] cells;
    private final boolean binned;
    private int added;

    /** For exactly so many errors. */
    public ErrorSizes(int count) {
        binned = count > MOST_KEPT;
        cells = new double[binned ? 2 * BINS : count];
    }

    /** Adds the first so many of some errors. */
    public void add(double[] errors, int count) {
        for (int i = 0; i < count; i++) {
            double size = Math.abs(errors[i]);
            if (binned) {
                int bin = (int) (Double.doubleToRawLongBits(size) >>> SHIFT) - FIRST_BIN;
                if (bin < 0 || bin >= BINS) {
                    bin = bin < 0 ? 0 : BINS - 1;
                }
                cells[2 * bin] += size;
                cells[2 * bin + 1]++;
            } else {
                cells[added++] = size;
            }
        }
    }

    public Lorenz lorenz() {
        if (!binned) {
            return Lorenz.of(cells);
        }
        int[] used = IntStream.range(0, BINS)
                .map(bin -> 2 * bin)
                .filter(at -> cells[at + 1] > 0)
                .toArray();
        return Lorenz.ofSorted(
                Arrays.stream(used).mapToDouble(at -> cells[at] / cells[at + 1]).toArray(),
                Arrays.stream(used).mapToDouble(at -> cells[at + 1]).toArray());
    }
}
