package org.pipescore.dataset.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.pipescore.InputException;
import org.pipescore.dataset.file.NumberText;
import org.pipescore.dataset.file.Row;
import org.pipescore.expression.Cells;
import org.pipescore.expression.RowCondition;
import org.pipescore.expression.Term;
import org.pipescore.io.Encodings;
import org.pipescore.text.Setting;
import org.pipescore.text.Times;
import org.pipescore.text.Words;

/** Keeps the rows of a file that meet some conditions. Text matches in any case, and numbers are in their column's own unit. */
record RowFilter(DataTable table, boolean sentinelsAreGaps) implements Cells<Row> {
    RowFilter(DataTable table) {
        this(table, false);
    }

    /** For arithmetic whose result is a reading, into which a logger's -999 must not go. */
    RowFilter withoutMissing() {
        return new RowFilter(table, true);
    }
    /** Several texts that one column is to equal mean "or". All else means "and". */
    Predicate<Row> of(List<String> conditions) {
        Map<String, Predicate<Row>> tests = new LinkedHashMap<>();
        for (String text : conditions) {
            Optional<Predicate<Row>> period = onDates(RowCondition.parts(text));
            if (period.isPresent()) {
                tests.put(text, period.get());
                continue;
            }
            RowCondition condition = parse(text);
            condition.columns().forEach(table::header);
            Function<Row, Optional<Boolean>> holds = condition.on(this);
            boolean choice =
                    condition.operator().equals("=") && condition.left().kind() == Term.Kind.COLUMN;
            tests.merge(
                    choice ? table.header(condition.left().text()) : text,
                    row -> holds.apply(row).orElse(false),
                    Predicate::or);
        }
        return tests.values().stream().reduce(Predicate::and).orElse(row -> true);
    }

    /** {@code date>=2026-05-05}. A date with no time stands for its whole day. */
    private Optional<Predicate<Row>> onDates(List<String> parts) {
        String bound = parts.get(2).replace("'", "");
        Optional<String> header = table.lookUp(parts.get(0).replace("`", ""));
        if (!parts.get(1).matches("[<>]=?") || !bound.matches("\\d{4}-\\d\\d-\\d\\d.*") || header.isEmpty()) {
            return Optional.empty();
        }
        double from = new DateText(false).read(bound).dayFirst();
        if (Double.isNaN(from)) {
            throw Setting.WHERE.refusal(
                    Words.quote(bound) + " is not a date. Write it like 2026-05-04 or 2026-05-04T13:15.");
        }
        Dates dates = table.dates(DateColumn.at(table, header.get()));
        table.load(new Columns(table, List.of(), List.of(), Optional.of(dates), Columns.BadCells.REFUSE), row -> true);
        DateOrder order = dates.order();
        double last = from + (bound.contains(":") ? 0 : Times.DAY - 1e-3);
        return Optional.of(row -> {
            double time = dates.read(row).in(order);
            return switch (parts.get(1)) {
                case "<" -> time < from;
                case "<=" -> time <= last;
                case ">" -> time > last;
                default -> time >= from;
            };
        });
    }

    RowCondition parse(String text) {
        return Setting.WHERE.read(
                text,
                typed ->
                        RowCondition.parseBare(typed, name -> table.lookUp(name).isPresent()));
    }

    @Override
    public ToDoubleFunction<Row> numbers(String column) {
        String header = table.header(column);
        int index = table.index(header);
        NumberStyle style = table.style(header);
        return row -> {
            try {
                double value = style.read(row, index);
                return sentinelsAreGaps ? DataTable.unlessMissing(value) : value;
            } catch (InputException e) {
                throw e.atLine(row.line(), header);
            }
        };
    }

    @Override
    public Function<Row, String> texts(String column) {
        String header = table.header(column);
        int index = table.index(header);
        return row -> {
            try {
                return Encodings.legible(row.text(index)).replace('\u00a0', ' ');
            } catch (InputException e) {
                throw e.atLine(row.line(), header);
            }
        };
    }

    @Override
    public Predicate<Row> holds(String column, String text) {
        int index = table.index(table.header(column));
        double wanted = NumberText.read(text).either();
        Function<Row, String> texts = texts(column);
        ToDoubleFunction<Row> numbers = numbers(column);
        return row -> row.holds(index, text)
                || texts.apply(row).equalsIgnoreCase(text)
                || (!Double.isNaN(wanted)
                        && NumberText.isNumber(row.text(index))
                        && numbers.applyAsDouble(row) == wanted);
    }
}
