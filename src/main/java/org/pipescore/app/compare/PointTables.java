package org.pipescore.app.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pipescore.InputException;
import org.pipescore.document.Column;
import org.pipescore.document.Document;
import org.pipescore.document.ResultTable;
import org.pipescore.document.ResultTable.Audience;
import org.pipescore.study.compare.FormulaValues;
import org.pipescore.text.Fact;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;

/** Tables with a row for each point of a comparison and a column for each formula. */
final class PointTables {
    static final Column PROVENANCE = Column.text("provenance", "Provenance").asDetail();

    private static final int MOST_ROWS_IN_TERMINAL = 24;
    private static final int TERMINAL_WIDTH = 100;
    private static final int NUMBER_WIDTH = 9;

    private final FormulaValues estimates;

    /** What one formula's cell holds at a point where it has a value. */
    interface CellValue {
        @Nullable
        Object at(FormulaValues.FormulaColumn series, int point);
    }

    /** A column that follows the formulas'. */
    record Margin(Column column, IntFunction<@Nullable Object> at) {}

    PointTables(FormulaValues estimates) {
        this.estimates = estimates;
    }

    /** The values themselves, which the terminal shows when they fit in it. */
    ResultTable values(BiPredicate<FormulaValues.FormulaColumn, Integer> marked, Margin... margins) {
        ResultTable.Builder table = table(
                "values",
                estimates.quantity().heading(),
                Column.significant("", "", 4),
                FormulaValues.FormulaColumn::at,
                marked,
                margins);
        int width = table.build().columns().stream()
                .mapToInt(column -> 2 + Math.max(NUMBER_WIDTH, column.heading().length()))
                .sum();
        boolean fits = estimates.points().size() <= MOST_ROWS_IN_TERMINAL && width <= TERMINAL_WIDTH;
        return table.audience(Audience.allIf(fits)).build();
    }

    ResultTable.Builder table(
            String id,
            String title,
            Column style,
            CellValue cells,
            BiPredicate<FormulaValues.FormulaColumn, Integer> marked,
            Margin... margins) {
        List<Column> columns = new ArrayList<>();
        estimates.keys().forEach(key -> columns.add(Column.significant(key.key(), key.heading(), 5)));
        estimates
                .formulas()
                .forEach(series -> columns.add(new Column(
                        series.name(), series.name(), style.style(), style.digits(), Column.Prominence.EVERYWHERE)));
        Arrays.stream(margins).forEach(margin -> columns.add(margin.column()));
        Set<String> keys = new HashSet<>();
        for (Column column : columns) {
            if (!keys.add(column.key())) {
                throw new InputException(Words.quote(column.key())
                        + " is the name of a column of the result. Call yours something else.");
            }
        }
        var table = ResultTable.builder(id, title, columns).audience(Audience.FILES);
        estimates.indices().forEach(point -> {
            List<@Nullable Object> row = new ArrayList<>(estimates.points().get(point));
            estimates.formulas().forEach(series -> row.add(series.has(point) ? cells.at(series, point) : null));
            Arrays.stream(margins).forEach(margin -> row.add(margin.at().apply(point)));
            table.row(row.toArray());
            for (int f = 0; f < estimates.formulas().size(); f++) {
                if (estimates.formulas().get(f).has(point)
                        && marked.test(estimates.formulas().get(f), point)) {
                    table.mark(estimates.keys().size() + f);
                }
            }
        });
        return table;
    }

    /** The start of either kind of comparison's document. */
    Document.Builder document(String title, List<Fact> facts, boolean cellTables) {
        Document.Builder document = Document.builder(title)
                .fact(
                        "Compared",
                        estimates.quantity().heading() + " by "
                                + Words.count(estimates.formulas().size(), "formula") + " at "
                                + Words.count(estimates.points().size(), "point"))
                .facts(facts)
                .field("quantity", estimates.quantity().key())
                .field("points", estimates.points().size());
        return cellTables
                ? document
                : document.fact("Cells", "too many to list by default; add " + Setting.TABLE.with("values"));
    }

    /** "reynolds 4000 and relative_roughness 0.05". */
    String place(int point) {
        Column plain = Column.significant("", "", 3);
        return Words.list(
                IntStream.range(0, estimates.keys().size())
                        .mapToObj(k -> estimates.keys().get(k).key() + " = "
                                + plain.show(estimates.points().get(point).get(k)))
                        .toList(),
                9);
    }
}
