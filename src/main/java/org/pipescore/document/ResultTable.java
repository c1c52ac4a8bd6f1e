package org.pipescore.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pipescore.stats.Interval;
import org.pipescore.text.Wording;
import org.pipescore.text.Words;

/**
 * A table of results. A cell is null, a String, Boolean, Integer, Long, finite Double or {@link Interval}, or a List
 * or Map of those.
 *
 * @param id its key in JSON, and its name for {@code --table} and in analyses
 * @param note a line to show beneath it; may be empty
 * @param marks the cells that a page should shade, such as outliers
 */
public record ResultTable(
        String id,
        String title,
        String note,
        Audience audience,
        List<Column> columns,
        List<List<@Nullable Object>> rows,
        Set<Position> marks) {

    private static final int MOST_COLUMNS = 10;

    /** Which formats show a table unasked. */
    public enum Audience {
        ALL,
        /** Every format but the terminal, for which it is too long. */
        FILES,
        /** The terminal alone: a digest of a table that the other formats give whole. */
        TERMINAL;

        /** All, if a table suits the terminal; or else the files. */
        public static Audience allIf(boolean suitsTerminal) {
            return suitsTerminal ? ALL : FILES;
        }
    }

    /** A cell's place, counted from zero. */
    public record Position(int row, int column) {}

    public static Builder builder(String id, String title, Column... columns) {
        return builder(id, title, List.of(columns));
    }

    public static Builder builder(String id, String title, List<Column> columns) {
        return new Builder(id, title, columns);
    }

    /** The index of the column with this key, or -1. */
    public int indexOf(String key) {
        return columns.stream().map(Column::key).toList().indexOf(key);
    }

    /** Whether this is a column of detail, in a table too wide for a page to show whole. */
    public boolean leavesOut(Column column) {
        return column.detail() && columns.size() > MOST_COLUMNS;
    }

    /** A row, by its columns' keys. */
    public Map<String, @Nullable Object> record(int row) {
        Map<String, @Nullable Object> cells = new LinkedHashMap<>();
        IntStream.range(0, columns.size())
                .forEach(c -> cells.put(columns.get(c).key(), rows.get(row).get(c)));
        return cells;
    }

    /** With each column of intervals made two, for their low and their high ends. */
    public ResultTable flat() {
        var table = Listing.of(id, title, rows);
        Set<Position> moved = new HashSet<>();
        for (int c : Listing.indices(columns.size())) {
            Column column = columns.get(c);
            marks.stream()
                    .filter(mark -> mark.column() == c)
                    .forEach(mark -> moved.add(new Position(mark.row(), table.width())));
            if (rows.stream().anyMatch(row -> row.get(c) instanceof Interval)) {
                table.column(
                        column.part("low"),
                        row -> row.get(c) instanceof Interval range ? (Object) range.low() : row.get(c));
                table.column(
                        column.part("high"),
                        row -> row.get(c) instanceof Interval range ? (Object) range.high() : row.get(c));
            } else {
                table.column(column, row -> row.get(c));
            }
        }
        ResultTable flat = table.build();
        return new ResultTable(id, title, note, audience, flat.columns, flat.rows, moved);
    }

    /** Without the columns that are only for programs. No table that has any has marks. */
    public ResultTable forReaders() {
        var table = Listing.of(id, title, rows);
        Listing.indices(columns.size())
                .forEach(c -> table.columnIf(
                        columns.get(c).prominence() != Column.Prominence.DATA, columns.get(c), row -> row.get(c)));
        return table.width() == columns.size()
                ? this
                : table.note(note).audience(audience).build();
    }

    /** The same, in the terminal too if that is asked for. */
    public ResultTable shownIf(boolean asked) {
        return named(id, title, Audience.allIf(asked));
    }

    public ResultTable named(String newId, String newTitle, Audience who) {
        return new ResultTable(newId, newTitle, note, who, columns, rows, marks);
    }

    ResultTable worded(Wording wording) {
        var cells = rows.stream().map(row -> worded(row, wording)).toList();
        return new ResultTable(id, title, wording.of(note), audience, columns, cells, marks);
    }

    static @Nullable Object worded(@Nullable Object value, Wording wording) {
        if (value instanceof Map<?, ?> map) {
            Map<Object, @Nullable Object> entries = new LinkedHashMap<>();
            map.forEach((key, entry) -> entries.put(key, worded(entry, wording)));
            return entries;
        }
        if (value instanceof List<?> items) {
            return worded(items, wording);
        }
        return value instanceof String text
                ? wording.of(text)
                : value instanceof ResultTable table ? table.worded(wording) : value;
    }

    private static List<@Nullable Object> worded(List<?> items, Wording wording) {
        return items.stream()
                .<@Nullable Object>map(item -> worded(item, wording))
                .toList();
    }

    /** Gathers the rows of a table. */
    public static final class Builder {
        private final String id;
        private final String title;
        private final List<Column> columns;
        private final List<List<@Nullable Object>> rows = new ArrayList<>();
        private final Set<Position> marks = new HashSet<>();
        private String note = "";
        private Audience audience = Audience.ALL;

        private Builder(String id, String title, List<Column> columns) {
            this.id = id;
            this.title = title;
            this.columns = List.copyOf(columns);
        }

        /** Adds a row. NaN and infinities become null, and an enum becomes its id. */
        public Builder row(@Nullable Object... cells) {
            if (cells.length != columns.size()) {
                throw new IllegalArgumentException(id + " has " + columns.size() + " columns, not " + cells.length);
            }
            List<@Nullable Object> row = new ArrayList<>(cells.length);
            for (Object cell : cells) {
                boolean undefined = cell instanceof Double value && !Double.isFinite(value);
                row.add(undefined ? null : cell instanceof Enum<?> constant ? Words.id(constant) : cell);
            }
            rows.add(Collections.unmodifiableList(row));
            return this;
        }

        /** Shades a cell of the row just added. */
        public Builder mark(int column) {
            marks.add(new Position(rows.size() - 1, column));
            return this;
        }

        public Builder note(String text) {
            note = text;
            return this;
        }

        public Builder audience(Audience who) {
            audience = who;
            return this;
        }

        public ResultTable build() {
            return new ResultTable(id, title, note, audience, columns, List.copyOf(rows), Set.copyOf(marks));
        }
    }
}
