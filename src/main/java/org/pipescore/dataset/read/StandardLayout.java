package org.pipescore.dataset.read;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pipescore.dataset.Values;
import org.pipescore.dataset.header.Binding;
import org.pipescore.dataset.header.Role;
import org.pipescore.dataset.table.Columns;
import org.pipescore.text.Times;
import org.pipescore.text.Words;

/**
 * The columns that a file was read by, under their standard headers and still in their own units, with its dates and notes.
 *
 * @param cells the text of a row's cell in each column: numbers with a decimal point, and empty for a gap
 */
public record StandardLayout(List<String> headers, int size, IntFunction<List<String>> cells) {
    static StandardLayout of(
            InputColumns cells,
            Set<Role> roles,
            List<Binding> branches,
            Optional<Values> times,
            Map<String, IntFunction<String>> notes,
            Set<Integer> setAside) {
        Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
        times.ifPresent(known -> {
            boolean days = IntStream.range(0, cells.size()).noneMatch(row -> Math.abs(known.get(row) % Times.DAY) > 0);
            columns.put(
                    "date",
                    row -> days ? Times.show(known.get(row)).replace(" 00:00", "") : Times.show(known.get(row)));
        });
        cells.chosen().values().stream()
                .filter(binding -> roles.contains(binding.role()) || binding.role() == Role.PIPE)
                .sorted(Comparator.comparing(binding -> !binding.role().isText() || binding.role() == Role.SET_ASIDE))
                .forEach(binding -> columns.put(binding.standardHeader(), row -> filled(cells, binding, row)));
        branches.forEach(
                binding -> columns.put(branchHeader(branches, binding), row -> text(cells.columns(), binding, row)));
        if (!setAside.isEmpty()) {
            IntFunction<String> own = columns.getOrDefault("set_aside", row -> "");
            columns.put(
                    "set_aside",
                    row -> setAside.contains(cells.columns().line(row)) ? Sifting.BY_USER : own.apply(row));
        }
        notes.forEach((header, note) ->
                columns.putIfAbsent(Words.forSpreadsheet(header), row -> Words.forSpreadsheet(note.apply(row))));
        return new StandardLayout(
                List.copyOf(columns.keySet()),
                cells.size(),
                row -> columns.values().stream()
                        .map(column -> column.apply(row))
                        .toList());
    }

    static String branchHeader(List<Binding> branches, Binding binding) {
        return "after_branch_" + (branches.indexOf(binding) + 1) + "_" + binding.standardHeader();
    }

    /** A gap that another column filled takes that value, in this one's unit. */
    private static String filled(InputColumns cells, Binding binding, int row) {
        if (binding.role().isText()) {
            return Words.forSpreadsheet(cells.text(binding.role(), row));
        }
        String own = text(cells.columns(), binding, row);
        double si = own.isEmpty() ? cells.get(binding.role()).at(row) : Double.NaN;
        return Double.isNaN(si)
                ? own
                : plain(binding.unit().map(unit -> unit.fromSi(si)).orElse(si), 1);
    }

    private static String plain(double value, double factor) {
        return BigDecimal.valueOf(value)
                .multiply(BigDecimal.valueOf(factor))
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String text(Columns columns, Binding binding, int row) {

        double value = columns.numbers(binding.header()).get(row);
        double error =
                columns.errors(binding.header()).map(errors -> errors.get(row)).orElse(Double.NaN);
        // A cell that cannot be read stays as it is, so that its test is still left out, and can be corrected.
        return Double.isNaN(value)
                ? Words.forSpreadsheet(columns.unread(binding.header(), row).orElse(""))
                : plain(value, binding.factor()) + (error >= 0 ? " ± " + plain(error, Math.abs(binding.factor())) : "");
    }
}
