package org.pipescore.dataset;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A column that takes few distinct values, such as the name of each reading's pipe. Every level is in use. */
public final class Categories<T> {
    private final List<T> levels;
    private final int[] codes;

    /** Takes the array over. Each code is an index into the levels; with one level, the array may be empty. */
    public Categories(List<T> levels, int[] codes) {
        this.levels = List.copyOf(levels);
        this.codes = levels.size() == 1 ? new int[0] : codes;
    }

    public static <T> Categories<T> constant(T level) {
        return new Categories<>(List.of(level), new int[0]);
    }

    /** A column worked out row by row, with its levels in the order first met. */
    public static <T> Categories<T> generate(int size, IntFunction<T> value) {
        Map<T, Integer> seen = new LinkedHashMap<>();
        int[] codes = new int[size];
        for (int row = 0; row < size; row++) {
            codes[row] = seen.computeIfAbsent(value.apply(row), level -> seen.size());
        }
        return new Categories<>(List.copyOf(seen.keySet()), codes);
    }

    public List<T> levels() {
        return levels;
    }

    public int code(int row) {
        return codes.length == 0 ? 0 : codes[row];
    }

    public T get(int row) {
        return levels.get(code(row));
    }

    /** For each level, which of the first so many rows have it, in order. */
    public int[][] rowsByLevel(int size) {
        int[] counts = new int[levels.size()];
        for (int row = 0; row < size; row++) {
            counts[code(row)]++;
        }
        int[][] rows = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int row = size - 1; row >= 0; row--) {
            rows[code(row)][--counts[code(row)]] = row;
        }
        return rows;
    }

    boolean isSame(int from, int to) {
        return codes.length == 0 || IntStream.range(from, to).allMatch(row -> codes[row] == codes[from]);
    }

    Categories<T> select(int[] rows) {
        return levels.size() == 1 ? this : generate(rows.length, row -> get(rows[row]));
    }
}
