package org.pipescore.dataset.header;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.Values;
import org.pipescore.dataset.table.Columns;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.text.Fact;
import org.pipescore.text.Words;

/**
 * A column headed Test, or the like. A utility names its mains so, and a laboratory numbers the readings of one pipe.
 *
 * @param namesPipes which of those the data show it to do
 */
public record TestColumn(Binding binding, boolean namesPipes) {
    // Flows within this share of each other are repeats of one reading.
    private static final double SAME_FLOW = 0.05;

    /**
     * Empty if there is no such column, or another names the pipes.
     *
     * @param builds the headers of the columns that describe the pipe
     * @param rate what the flow is read from
     */
    public static Optional<TestColumn> of(DataTable table, Bindings bindings, List<String> builds, Role rate) {
        if (bindings.has(Role.PIPE)) {
            return Optional.empty();
        }
        String flow = bindings.usable(rate).get(0).header();
        return bindings.usable(Role.TEST).stream()
                .map(test -> {
                    Columns columns = table.load(
                            List.of(flow),
                            Stream.concat(Stream.of(test.header()), builds.stream())
                                    .toList(),
                            Optional.empty(),
                            Columns.BadCells.LIST);
                    return new TestColumn(test, namesPipes(columns, test.header(), builds, columns.numbers(flow)));
                })
                .max(Comparator.comparing(TestColumn::namesPipes));
    }

    /** As the column of names, if it is that. */
    public Optional<Binding> asNames() {
        return namesPipes
                ? Optional.of(Binding.found(binding.header(), Role.PIPE, Optional.empty()))
                : Optional.empty();
    }

    /** What was decided, and how to overrule it. */
    public Fact fact() {
        String header = binding.header();
        return new Fact(
                "Tests",
                namesPipes
                        ? "each " + Words.quote(header) + " is taken as a pipe; if they are not pipes, give "
                                + ColumnRule.option(header, "ignore")
                        : Words.quote(header) + " is taken to number the readings; if each is a pipe, give "
                                + ColumnRule.option(header, "pipe"));
    }

    /** It does not if one label has several pipes, or if most labels have a single flow and share their pipe with others. */
    private static boolean namesPipes(Columns columns, String header, List<String> described, Values flows) {
        Categories<String> labels = columns.texts(header);
        // One text among empty cells is a remark.
        if (labels.levels().size() == 2 && labels.levels().contains("")) {
            return false;
        }
        Map<String, List<String>> buildOf = new HashMap<>();
        List<DoubleSummaryStatistics> runs = new ArrayList<>();
        String current = "";
        for (int row = 0; row < columns.size(); row++) {
            if (!labels.get(row).isEmpty() && !labels.get(row).equals(current)) {
                current = labels.get(row);
                runs.add(new DoubleSummaryStatistics());
                int first = row;
                List<String> build = described.stream()
                        .map(column -> columns.texts(column).get(first))
                        .toList();
                if (!String.join("", build).isEmpty()
                        && !buildOf.computeIfAbsent(current, unused -> build).equals(build)) {
                    return false;
                }
            }
            if (!runs.isEmpty() && Math.abs(flows.get(row)) > 0) {
                runs.get(runs.size() - 1).accept(Math.abs(flows.get(row)));
            }
        }
        long single = runs.stream()
                .filter(run -> run.getMax() <= (1 + SAME_FLOW) * run.getMin())
                .count();
        boolean counting = labels.levels().stream().allMatch(label -> label.matches(".?|.*\\d.*"));
        return !counting
                || 2 * single <= runs.size()
                || runs.size() < 2 * Math.max(1, Set.copyOf(buildOf.values()).size());
    }
}
