package org.pipescore.dataset.file;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.pipescore.InputException;

/** The cells of one row, without their padding. A source fills the same row again and again, to make no garbage. */
public final class Row {
    private char[] chars = new char[64];
    private int[] ends = new int[8];
    private final BitSet stored = new BitSet();
    private int size;
    private int line;
    private boolean opensTable;
    // The cells that were last read as plain numbers, as a bit for each of the first columns, and with which mark.
    private long parsed;
    private char parsedMark;
    private double[] numbers = new double[0];

    public static Row of(int line, List<String> cells) {
        Row row = new Row();
        row.begin(line);
        cells.forEach(row::add);
        return row;
    }

    public void begin(int number) {
        line = number;
        size = 0;
        parsed = 0;
        opensTable = false;
        stored.clear();
    }

    public void add(String text) {
        add(text.toCharArray(), 0, text.length());
    }

    public void add(char[] source, int offset, int length) {
        int from = offset;
        int to = offset + length;
        while (from < to && isPadding(source[from])) {
            from++;
        }
        while (to > from && isPadding(source[to - 1])) {
            to--;
        }
        // The apostrophe that keeps a spreadsheet from running a cell is no part of its text.
        if (to - from > 1 && source[from] == '\'' && "=+-@".indexOf(source[from + 1]) >= 0) {
            from++;
        }
        int start = start(size);
        makeRoom(start, to - from);
        System.arraycopy(source, from, chars, start, to - from);
        ends[size++] = start + to - from;
    }

    /** Adds a cell of another row. */
    public void addFrom(Row other, int column) {
        stored.set(size, other.isStored(column));
        add(other.chars, other.start(column), other.end(column) - other.start(column));
    }

    /** Adds a number that was held as one, so that its point can only be a decimal point. */
    public void addStored(double value, String suffix) {
        stored.set(size);
        add(
                Double.isFinite(value)
                        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() + suffix
                        : "");
    }

    public int line() {
        return line;
    }

    /** Whether the file itself says that a table starts here, as LaTeX and Markdown do. */
    public boolean opensTable() {
        return opensTable;
    }

    Row opening(boolean table) {
        opensTable = table;
        return this;
    }

    /** The same row, with other text. */
    Row with(List<String> cells) {
        return of(line, cells).opening(opensTable);
    }

    public int size() {
        return size;
    }

    public char[] chars() {
        return chars;
    }

    public int start(int column) {
        return column == 0 || column > size ? 0 : ends[column - 1];
    }

    public int end(int column) {
        return column < size ? ends[column] : start(column);
    }

    public boolean isEmpty(int column) {
        return start(column) == end(column);
    }

    public boolean isStored(int column) {
        return stored.get(column);
    }

    public String text(int column) {
        return new String(chars, start(column), end(column) - start(column));
    }

    /** As {@link NumberText#plain} reads a cell. It is kept, since a cell is added up before it is loaded. */
    public double plain(int column, char mark) {
        boolean kept = column < Math.min(size, Long.SIZE);
        if (kept && mark == parsedMark && (parsed & 1L << column) != 0) {
            return numbers[column];
        }
        double value = NumberText.plain(chars, start(column), end(column), isStored(column) ? '.' : mark);
        if (kept) {
            numbers = column < numbers.length ? numbers : Arrays.copyOf(numbers, size);
            numbers[column] = value;
            parsed = (mark == parsedMark ? parsed : 0) | 1L << column;
            parsedMark = mark;
        }
        return value;
    }

    /** Whether a cell is exactly this text, without making a string of it. */
    public boolean holds(int column, String text) {
        int start = start(column);
        if (end(column) - start != text.length()) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            if (chars[start + i] != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    public boolean isBlank() {
        return size == 0 || ends[size - 1] == 0;
    }

    public List<String> texts() {
        return IntStream.range(0, size).mapToObj(this::text).toList();
    }

    /** The cells that are not empty. */
    public List<String> filled() {
        List<String> filled = new ArrayList<>(size);
        for (int column = 0; column < size; column++) {
            if (!isEmpty(column)) {
                filled.add(text(column));
            }
        }
        return filled;
    }

    public Row copy() {
        Row copy = new Row();
        copy.chars = Arrays.copyOf(chars, start(size));
        copy.ends = Arrays.copyOf(ends, size);
        copy.stored.or(stored);
        copy.size = size;
        copy.line = line;
        copy.opensTable = opensTable;
        return copy;
    }

    private void makeRoom(int start, int length) {
        if (length > Limits.CELL_LENGTH) {
            throw new InputException("line " + line + " has a cell of more than " + Limits.CELL_LENGTH
                    + " characters, which is the limit. Look for a quote that is never closed.");
        }
        if (size == Limits.COLUMNS) {
            throw new InputException("line " + line + " has more than " + Limits.COLUMNS
                    + " columns, which is the limit. Keep one reading per row, and only the columns you need.");
        }
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, 2 * size);
        }
        if (start + length > chars.length) {
            chars = Arrays.copyOf(chars, 2 * (start + length));
        }
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }
}
