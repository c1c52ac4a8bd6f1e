package org.pipescore.dataset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/**
 * The readings that two datasets share, whatever their order and units. Each reading matches at most one other.
 *
 * @param other the name of the dataset that already has them
 * @param firstLine of the first shared reading, in the file of the first dataset
 * @param smaller the number of readings in the smaller dataset
 */
public record Overlap(String other, int count, int firstLine, int smaller) {
    // Wide enough for a conversion of units written to five digits.
    private static final double TOLERANCE = 1e-4;
    private static final int SHORT_TEST = 200;

    // An index of longer records would cost more than it saves.
    private static final int LONGEST_INDEXED = 2000;

    /** The two values of a reading that are compared. Each reading falls in a cell of a logarithmic grid. */
    private enum Plane {
        REDUCED,
        /** Flow and slope stay the same when a file is given again with another temperature or diameter. */
        RAW;

        boolean holds(Measurements data) {
            return this == REDUCED || data.kind() != Measurements.Kind.DIMENSIONLESS;
        }

        long[] cells(Measurements data, double tolerance) {
            return IntStream.range(0, holds(data) ? data.size() : 0)
                    .mapToLong(row -> this == REDUCED
                            ? cell(data.reynolds(row), data.darcy(row), tolerance)
                            : cell(data.flow(row), data.slope().get(row), tolerance))
                    .toArray();
        }

        private static long cell(double x, double y, double tolerance) {
            return (Math.round(Math.log(x) / tolerance) << Integer.SIZE) + Math.round(Math.log(y) / tolerance);
        }
    }

    /** For each dataset, its overlaps with the earlier ones. An index of their cells spares comparing every pair. */
    public static List<List<Overlap>> withEarlier(List<Dataset> datasets) {
        Map<Long, List<Integer>> owners = new HashMap<>();
        List<Integer> unindexed = new ArrayList<>();
        List<List<Overlap>> found = new ArrayList<>();
        for (Dataset dataset : datasets) {
            int place = found.size();
            Set<Integer> near = new TreeSet<>(unindexed);
            if (dataset.measurements().size() > LONGEST_INDEXED) {
                IntStream.range(0, place).forEach(near::add);
                unindexed.add(place);
            } else if (datasets.size() > 1) {
                long[] cells = Stream.of(Plane.values())
                        .flatMapToLong(plane -> Arrays.stream(plane.cells(dataset.measurements(), TOLERANCE)))
                        .toArray();
                Arrays.stream(cells)
                        .flatMap(cell ->
                                LongStream.range(0, 9).map(k -> cell + ((k / 3 - 1) << Integer.SIZE) + k % 3 - 1))
                        .forEach(cell -> near.addAll(owners.getOrDefault(cell, List.of())));
                Arrays.stream(cells)
                        .forEach(cell -> owners.computeIfAbsent(cell, unused -> new ArrayList<>())
                                .add(place));
            }
            found.add(near.stream()
                    .flatMap(other -> of(dataset, datasets.get(other)).stream())
                    .toList());
        }
        return found;
    }

    public static Optional<Overlap> of(Dataset dataset, Dataset other) {
        return of(dataset, other, TOLERANCE);
    }

    /** Values that differ by less than a share of themselves count as the same. */
    public static Optional<Overlap> of(Dataset dataset, Dataset other, double tolerance) {
        Measurements ours = dataset.measurements();
        Measurements theirs = other.measurements();
        BitSet shared = new BitSet();
        for (Plane plane : Plane.values()) {
            if (plane.holds(ours) && plane.holds(theirs)) {
                BitSet found = matches(plane.cells(ours, tolerance), plane.cells(theirs, tolerance));
                shared = found.cardinality() > shared.cardinality() ? found : shared;
            }
        }
        return shared.isEmpty()
                ? Optional.empty()
                : Optional.of(new Overlap(
                        other.name(),
                        shared.cardinality(),
                        (int) ours.line().get(shared.nextSetBit(0)),
                        Math.min(ours.size(), theirs.size())));
    }

    /** Whether they are at least half of the smaller dataset. */
    public boolean substantial() {
        return 2 * count >= smaller;
    }

    /** Whether one dataset is a copy of part of the other. Two long records of one pipe share many values by chance. */
    public boolean copied() {
        return count == smaller || (smaller <= SHORT_TEST && 10 * count >= 9 * smaller);
    }

    public String sentence() {
        return Words.count(count, "reading") + (count == 1 ? " is" : " are") + " already in " + other
                + ", first on line " + firstLine + ".";
    }

    /** The sentence as a warning about the first dataset. */
    public Warning warning(String name) {
        return WarningCode.DUPLICATE_READINGS.warning(name + ": " + sentence());
    }

    /** Each reading matches a free one in its cell, or failing that next to it. */
    private static BitSet matches(long[] own, long[] cells) {
        Arrays.sort(cells);
        BitSet shared = new BitSet();
        BitSet taken = new BitSet();
        for (long reach = 0; reach <= 1; reach++) {
            for (int row = 0; row < own.length; row++) {
                for (long dx = -reach; dx <= reach && !shared.get(row); dx++) {
                    long centre = own[row] + (dx << Integer.SIZE);
                    int next = taken.nextClearBit(firstAtLeast(cells, centre - reach));
                    if (next < cells.length && cells[next] <= centre + reach) {
                        shared.set(row);
                        taken.set(next);
                    }
                }
            }
        }
        return shared;
    }

    /** {@code Arrays.binarySearch} may land on any of several equal values. */
    private static int firstAtLeast(long[] sorted, long value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
