package org.pipescore.dataset.header;

import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pipescore.InputException;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.table.Columns;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** Points out a column that is not used, and whose texts would split what is taken as one pipe. */
public final class SplittingColumns {
    // It takes another pass over the file, and a longer one is a logger's.
    private static final int MOST_ROWS = 200_000;

    private SplittingColumns() {}

    /** What the readings under one text have in common. */
    private record Part(DoubleSummaryStatistics speeds, Set<Double> builds) {}

    /**
     * A warning of the first such column.
     *
     * @param named whether another column names the pipes
     * @param rows the row in the table of each reading
     */
    public static Optional<Warning> check(
            DataTable table, Bindings bindings, List<String> unused, boolean named, Measurements data, int[] rows) {
        Map<String, Role> roles = new HashMap<>();
        // "Name" is a link's to the design commands, and means nothing here.
        bindings.all().stream()
                .filter(binding -> !binding.tentative() && binding.role() != Role.LINK)
                .forEach(binding -> roles.put(binding.header(), binding.role()));
        List<String> texts = unused.stream()
                .filter(header -> couldName(table, header, roles.get(header), named))
                .toList();
        if (texts.isEmpty() || table.size() > MOST_ROWS || data.kind() == Measurements.Kind.CHANNEL) {
            return Optional.empty();
        }
        Columns columns;
        try {
            columns = table.load(List.of(), texts);
        } catch (InputException e) {
            // A column that is not used must not stop the reading.
            return Optional.empty();
        }
        int[][] pipes = data.pipe().rowsByLevel(data.size());
        for (String header : texts) {
            String[] labels = labels(columns.texts(header), columns.size());
            // Under a pipe's name, an operator or a direction says nothing of other pipes.
            boolean mayName = !named || roles.get(header) == Role.PIPE;
            for (int[] pipe : pipes) {
                Map<String, Part> parts = parts(data, pipe, reading -> labels[rows[reading]]);
                if (parts.size() > 1 && (areBuiltApart(parts.values()) || (mayName && overlap(parts.values())))) {
                    return Optional.of(WarningCode.COLUMN_SPLITS_PIPES.warning(table.name() + ": column "
                            + Words.quote(header) + " is not used, so the readings of "
                            + Words.list(
                                    parts.keySet().stream().map(Words::quote).toList(), 3)
                            + " are taken as one pipe. If it names the pipes, give "
                            + ColumnRule.option(header, Role.PIPE.id()) + "; if not, "
                            + ColumnRule.option(header, "ignore") + "."));
                }
            }
        }
        return Optional.empty();
    }

    /** Where no other column names the pipes, {@link TestColumn} has already judged a column of tests. */
    private static boolean couldName(DataTable table, String header, @Nullable Role role, boolean named) {
        return role == null
                ? !table.holdsNumbers(header) && table.sampled(header).findAny().isPresent()
                : role == Role.PIPE || (role == Role.TEST && named);
    }

    /** A column of names may be written on first rows only, but then it starts on the first of all. A column of remarks gives none. */
    private static String[] labels(Categories<String> column, int size) {
        String[] labels = new String[size];
        for (int row = 0; row < size; row++) {
            labels[row] =
                    row > 0 && (column.get(row).isEmpty() || labels[0].isEmpty()) ? labels[row - 1] : column.get(row);
        }
        return labels;
    }

    private static Map<String, Part> parts(Measurements data, int[] pipe, IntFunction<String> label) {
        Map<String, Part> parts = new LinkedHashMap<>();
        for (int reading : pipe) {
            Part part = parts.computeIfAbsent(
                    label.apply(reading), unused -> new Part(new DoubleSummaryStatistics(), new HashSet<>()));
            part.speeds().accept(data.velocity().get(reading));
            part.builds().add(data.length().get(reading));
            part.builds().add(data.diameter().get(reading));
        }
        return parts;
    }

    private static boolean areBuiltApart(Collection<Part> parts) {
        return parts.stream().map(Part::builds).distinct().count() > 1
                && parts.stream().allMatch(part -> part.builds().size() <= 2);
    }

    /** Texts that only sort the readings by flow, such as laminar and turbulent, are no names. Nor are remarks on single readings. */
    private static boolean overlap(Collection<Part> parts) {
        List<DoubleSummaryStatistics> ranges = parts.stream()
                .map(Part::speeds)
                .filter(speeds -> speeds.getCount() > 1)
                .sorted(Comparator.comparingDouble(DoubleSummaryStatistics::getMin))
                .toList();
        return IntStream.range(1, ranges.size())
                .anyMatch(i -> ranges.get(i).getMin() < ranges.get(i - 1).getMax());
    }
}
