package org.pipescore.dataset.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.pipescore.text.Words;

/** Gathers the cells of one sheet into rows, and spreads merged cells: down, and across a header. */
final class SheetRows {

    private final HeaderRows visitor;
    private final Row row = new Row();
    private final List<Consumer<Row>> cells = new ArrayList<>();
    private final Map<Integer, List<CellRange>> mergedFrom = new HashMap<>();
    private final Map<CellRange, Consumer<Row>> filling = new HashMap<>();
    private final Map<Integer, List<CellRange>> mergedAcross = new HashMap<>();
    private boolean hiddenRows;

    private SheetRows(Predicate<Row> visitor) {
        this.visitor = new HeaderRows(
                visitor,
                (line, column) -> mergedAcross.getOrDefault(line, List.of()).stream()
                        .anyMatch(range -> column > range.firstColumn() && range.hasColumn(column)));
    }

    /** A sheet, given what puts its cells into rows. */
    static RowSource sheet(String name, boolean hidden, Consumer<SheetRows> reader) {
        boolean[] hiddenRows = {false};
        RowSource source = visitor -> {
            var rows = new SheetRows(visitor);
            reader.accept(rows);
            rows.visitor.end();
            hiddenRows[0] |= rows.hiddenRows;
        };
        return source.with(new RowSource.Traits(
                RowSource.Shape.GRID,
                false,
                false,
                name,
                hidden,
                () -> List.of("sheet " + Words.quote(name) + (hiddenRows[0] ? ", hidden rows included" : ""))));
    }

    /** To be told before its first row ends. */
    void merge(CellRange range) {
        // A header is never deeper than this.
        for (int i = 0;
                i < HeaderRows.MOST_ROWS
                        && range.lastColumn() > range.firstColumn()
                        && range.hasLine(range.firstLine() + i);
                i++) {
            mergedAcross
                    .computeIfAbsent(range.firstLine() + i, line -> new ArrayList<>())
                    .add(range);
        }
        if (range.lastLine() > range.firstLine()) {
            mergedFrom
                    .computeIfAbsent(range.firstLine(), line -> new ArrayList<>())
                    .add(range);
        }
    }

    void put(int column, String text) {
        if (!text.isEmpty()) {
            put(column, target -> target.add(text));
        }
    }

    void put(int column, Consumer<Row> cell) {
        // One more than the limit, so that the row refuses it.
        int place = Math.min(column, Limits.COLUMNS);
        while (cells.size() <= place) {
            cells.add(row -> row.add(""));
        }
        cells.set(place, cell);
    }

    /** How many columns the row has so far. */
    int width() {
        return cells.size();
    }

    /** Hands on the row, on so many lines in turn, and says whether to go on. */
    boolean end(int line, int times, boolean hidden) {
        if (cells.isEmpty()) {
            return true;
        }
        hiddenRows |= hidden;
        filling.keySet().removeIf(range -> range.lastLine() < line);
        filling.forEach((range, cell) -> put(range.firstColumn(), cell));
        for (CellRange range : mergedFrom.getOrDefault(line, List.of())) {
            if (range.firstColumn() < cells.size()) {
                filling.put(range, cells.get(range.firstColumn()));
            }
        }
        boolean going = true;
        for (int i = 0; i < times && going; i++) {
            row.begin(line + i);
            cells.forEach(cell -> cell.accept(row));
            going = visitor.test(row);
        }
        cells.clear();
        return going;
    }
}
