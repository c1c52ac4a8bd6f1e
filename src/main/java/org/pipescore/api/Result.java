package org.pipescore.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pipescore.document.Column;
import org.pipescore.document.Document;
import org.pipescore.document.ResultTable;
import org.pipescore.format.JsonFormat;
import org.pipescore.format.TextFormat;
import org.pipescore.format.html.HtmlReport;
import org.pipescore.format.html.RunRecord;
import org.pipescore.stats.Interval;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** What every result offers: the same verdict, warnings and tables as the command line gives. */
public abstract sealed class Result permits Scores, Coefficients, Comparison, Summary {
    /**
     * Something to know before trusting a result.
     *
     * @param code a stable name, such as {@code below-smooth-limit}
     */
    public record Notice(String code, String message) {}

    /** A use case's answer, and how it came about. */
    record Parts(Document document, RunRecord run) {}

    private final Document document;
    private final RunRecord run;

    Result(Parts parts) {
        document = parts.document();
        run = parts.run();
    }

    /** The answer in a plain sentence. */
    public final String verdict() {
        return document.verdict();
    }

    public final List<Notice> warnings() {
        return document.warnings().stream()
                .map(warning -> new Notice(warning.code().toString(), warning.message()))
                .toList();
    }

    /** The main table. Its columns are named as in the CSV output, and an undefined value is missing. */
    public final Table toTable() {
        return convert(document.fullTables().get(0).flat());
    }

    /** Another table, by the name that {@code --table} takes, such as {@code not_scored}. */
    public final Table toTable(String id) {
        return convert(document.table(id).flat());
    }

    /** As {@code --format json} gives it. */
    public final String toJson() {
        return JsonFormat.render(document);
    }

    /** As a page with plots, which works offline. */
    public final String toHtml() {
        return HtmlReport.render(document, run);
    }

    /** The rows of a table by their columns' keys; none if there is no such table. An undefined cell is absent. */
    final List<Map<String, Object>> rows(String id) {
        return document.fullTables().stream()
                .filter(table -> table.id().equals(id))
                .flatMap(table -> IntStream.range(0, table.rows().size()).mapToObj(table::record))
                .map(Result::defined)
                .toList();
    }

    private static Map<String, Object> defined(Map<String, @Nullable Object> row) {
        Map<String, Object> cells = new LinkedHashMap<>();
        row.forEach((key, cell) -> cells.computeIfAbsent(key, unused -> cell));
        return cells;
    }

    static double number(Map<String, Object> row, String key) {
        return ((Number) row.getOrDefault(key, Double.NaN)).doubleValue();
    }

    static Interval interval(Map<String, Object> row, String key) {
        return (Interval) row.getOrDefault(key, new Interval(Double.NaN, Double.NaN));
    }

    static Map<String, Double> numbers(Map<String, Object> row, Predicate<String> wanted) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        row.forEach((key, cell) -> {
            if (cell instanceof Number number && wanted.test(key)) {
                numbers.put(key, number.doubleValue());
            }
        });
        return Collections.unmodifiableMap(numbers);
    }

    /** As the terminal shows it, less the warnings. */
    @Override
    public final String toString() {
        return TextFormat.render(document);
    }

    private static Table convert(ResultTable source) {
        Table table = Table.create(source.id());
        for (int c = 0; c < source.columns().size(); c++) {
            Column column = source.columns().get(c);
            List<@Nullable Object> cells = new ArrayList<>();
            for (List<@Nullable Object> row : source.rows()) {
                cells.add(row.get(c));
            }
            if (cells.stream().anyMatch(Boolean.class::isInstance)) {
                BooleanColumn flags = BooleanColumn.create(column.key());
                cells.forEach(flags::appendObj);
                table.addColumns(flags);
            } else if (!cells.isEmpty() && cells.stream().allMatch(Integer.class::isInstance)) {
                table.addColumns(IntColumn.create(column.key(), cells.stream().mapToInt(Integer.class::cast)));
            } else if (column.numeric()) {
                table.addColumns(DoubleColumn.create(
                        column.key(),
                        cells.stream()
                                .mapToDouble(
                                        cell -> cell instanceof Number number ? number.doubleValue() : Double.NaN)));
            } else {
                table.addColumns(StringColumn.create(
                        column.key(), cells.stream().map(cell -> cell == null ? "" : column.show(cell))));
            }
        }
        return table;
    }
}
