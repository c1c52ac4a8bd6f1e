package org.pipescore.app.gini;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pipescore.InputException;
import org.pipescore.app.DataSource;
import org.pipescore.app.Input;
import org.pipescore.app.Request;
import org.pipescore.app.Session;
import org.pipescore.app.design.DesignTable;
import org.pipescore.app.options.Amounts;
import org.pipescore.app.options.TableOptions;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.document.Document;
import org.pipescore.stats.inequality.GiniBootstrap;
import org.pipescore.stats.inequality.Inequality;
import org.pipescore.stats.inequality.Shares;
import org.pipescore.text.Fact;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** How evenly a column is shared: Gini's index, the Lorenz curve and Christiansen's uniformity. */
public record GiniRequest(
        @Input(positional = true, required = true, label = "FILE", help = "A table, or the name of a bundled dataset.")
        DataSource file,

        @Input(required = true, label = "COLUMN", help = "The values: zero or more.")
        String of,

        @Input(label = "COLUMN", help = "Divide each value by this column, such as its design value.") @Nullable
        String over,

        @Input(label = "COLUMN", help = "What each row represents, such as an area or a time.") @Nullable
        String weights,

        @Input(label = "COLUMN", help = "Also give each group of rows separately.") @Nullable
        String by,

        @Input(label = "N", initial = "1999", help = "Of the bootstrap (default: 1999).")
        String resamples,

        TableOptions tables)
        implements Request {

    @Override
    public Document run(Session session) {
        int draws = Amounts.whole(Setting.RESAMPLES, resamples, 199, 100_000);
        DesignTable input = new DesignTable(tables.read(file, session));
        DataTable table = input.table();
        String subject = table.header(of) + (over == null ? "" : " / " + table.header(over));
        double[] values = values(input);
        double[] weight = weights == null
                ? DoubleStream.generate(() -> 1).limit(table.size()).toArray()
                : input.numbers(weights, DesignTable.Allowed.OPTIONAL);
        IntPredicate usable = row -> !Double.isNaN(values[row]) && weight[row] > 0;
        int[] rows = IntStream.range(0, table.size()).filter(usable).toArray();
        if (rows.length == 0) {
            throw new InputException(table.name() + ": no row has a value of " + Words.quote(subject)
                    + (weights == null ? "." : " and a weight above zero."));
        }
        Function<int[], Inequality> measure = chosen -> Inequality.of(
                Shares.of(
                        Arrays.stream(chosen).mapToDouble(row -> values[row]).toArray(),
                        Arrays.stream(chosen).mapToDouble(row -> weight[row]).toArray()),
                draws,
                session.seed());
        Map<String, Inequality> groups = new LinkedHashMap<>();
        groups(table, rows)
                .forEach((name, members) -> groups.put(
                        name,
                        measure.apply(
                                members.stream().mapToInt(Integer::intValue).toArray())));
        List<Fact> facts = new ArrayList<>(input.facts(
                "Read",
                Words.count(rows.length, "value") + (weights == null ? "" : ", weighted by " + table.header(weights))));
        facts.add(new Fact(
                "Interval",
                rows.length > GiniBootstrap.MOST
                        ? "normal, from the jackknife's standard error"
                        : "studentised bootstrap, " + draws + " resamples, seed " + session.seed()));
        List<Warning> warnings = new ArrayList<>(table.warnings());
        List<String> lines = IntStream.range(0, table.size())
                .filter(usable.negate())
                .mapToObj(row -> String.valueOf(table.line(row)))
                .toList();
        if (!lines.isEmpty()) {
            warnings.add(
                    WarningCode.SET_ASIDE.warning(Words.count(lines.size(), "row") + " with an empty cell or no weight "
                            + (lines.size() == 1 ? "is" : "are") + " left out: line " + Words.list(lines, 10) + "."));
        }
        return GiniView.of(subject, measure.apply(rows), groups, facts, warnings);
    }

    private double[] values(DesignTable input) {
        double[] values = input.table().numbers(of);
        for (int row = 0; row < values.length; row++) {
            if (values[row] < 0) {
                throw input.fault(
                        of,
                        row,
                        Words.quote(input.table().text(of, row))
                                + " is negative. Gini's index compares shares of a total, and a share cannot be negative.");
            }
            if (values[row] > 1e100) {
                throw input.fault(
                        of,
                        row,
                        Words.quote(input.table().text(of, row)) + " is too large to add up. Use a larger unit.");
            }
        }
        if (over != null) {
            double[] divisors = input.numbers(over, DesignTable.Allowed.OPTIONAL);
            for (int row = 0; row < values.length; row++) {
                if (divisors[row] == 0) {
                    throw input.fault(
                            over,
                            row,
                            "a value cannot be divided by zero. Correct it, or leave the row out with " + Setting.WHERE
                                    + ".");
                }
                values[row] /= divisors[row];
            }
        }
        return values;
    }

    private Map<String, List<Integer>> groups(DataTable table, int[] rows) {
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        if (by != null) {
            for (int row : rows) {
                groups.computeIfAbsent(table.text(by, row), name -> new ArrayList<>())
                        .add(row);
            }
        }
        return groups;
    }
}
