package org.pipescore.analysis.frame;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pipescore.document.Column;
import org.pipescore.document.Document;
import org.pipescore.document.Listing;
import org.pipescore.document.ResultTable;
import org.pipescore.stats.Interval;
import org.pipescore.text.Warning;
import org.pipescore.text.Words;

/** Carries tables between documents and frames. */
public final class Frames {
    private static final String FIELDS = "fields";
    private static final String WARNINGS = "warnings";

    private Frames() {}

    /** The part of a command's result that an analysis takes: a table, its single values or its warnings. */
    public static Frame take(Document document, String part, Set<String> origins) {
        if (part.equals(WARNINGS)) {
            var table = Listing.of(part, "", document.warnings())
                    .text("code", "Code", Warning::code)
                    .text("message", "Message", Warning::message);
            return of(table.build(), origins);
        }
        if (part.equals(FIELDS) || (part.isEmpty() && document.fullTables().isEmpty())) {
            Map<String, Cell> row = new LinkedHashMap<>();
            document.fields().forEach((key, value) -> flatten(key, value, row));
            return new Frame(
                    row.keySet().stream()
                            .map(key -> new FrameColumn(Column.significant(key, key, 6), true, origins))
                            .toList(),
                    List.of(row));
        }
        return of(part.isEmpty() ? document.fullTables().get(0) : document.table(part), origins);
    }

    public static ResultTable table(Frame frame, String id, String title, String note) {
        List<Column> columns = frame.fields().stream()
                .map(field -> aligned(field.column(), frame))
                .toList();
        var table = ResultTable.builder(id, title, columns).note(note).audience(ResultTable.Audience.FILES);
        for (Map<String, Cell> row : frame.rows()) {
            table.row(columns.stream()
                    .map(column -> Frame.cell(row, column.key()).value())
                    .toArray());
            for (int c = 0; c < columns.size(); c++) {
                if (Frame.cell(row, columns.get(c).key()).marked()) {
                    table.mark(c);
                }
            }
        }
        return table.build();
    }

    private static Column aligned(Column column, Frame frame) {
        boolean numbers = frame.rows().stream()
                .anyMatch(row -> Frame.cell(row, column.key()).isNumber());
        return new Column(
                column.key(),
                column.heading(),
                numbers ? column.style() : Column.Style.TEXT,
                column.digits(),
                Column.Prominence.EVERYWHERE);
    }

    /** An interval becomes two columns, as it does in CSV. */
    private static Frame of(ResultTable whole, Set<String> origins) {
        ResultTable table = whole.flat();
        List<Map<String, Cell>> rows = new ArrayList<>();
        for (int r : Listing.indices(table.rows().size())) {
            Map<String, Cell> row = new HashMap<>();
            for (int c : Listing.indices(table.columns().size())) {
                row.put(
                        table.columns().get(c).key(),
                        new Cell(
                                table.rows().get(r).get(c),
                                "",
                                table.marks().contains(new ResultTable.Position(r, c))));
            }
            rows.add(row);
        }
        return new Frame(
                table.columns().stream()
                        .map(column -> new FrameColumn(column, true, origins))
                        .toList(),
                rows);
    }

    private static void flatten(String key, @Nullable Object value, Map<String, Cell> row) {
        if (value instanceof Map<?, ?> map) {
            map.forEach((name, inner) -> flatten(key + "_" + name, inner, row));
        } else if (value instanceof Interval range) {
            row.put(key + "_low", Cell.of(range.low()));
            row.put(key + "_high", Cell.of(range.high()));
        } else if (value instanceof Enum<?> constant) {
            row.put(key, Cell.of(Words.id(constant)));
        } else if (value == null || value instanceof Number || value instanceof String || value instanceof Boolean) {
            row.put(key, Cell.of(value));
        }
    }
}
