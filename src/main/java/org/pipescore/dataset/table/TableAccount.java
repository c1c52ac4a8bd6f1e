package org.pipescore.dataset.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.dataset.file.Row;
import org.pipescore.dataset.file.RowSource;
import org.pipescore.expression.RowCondition;
import org.pipescore.io.Encodings;
import org.pipescore.text.Fact;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** What the user is told of the form of a table, once it has been read. */
record TableAccount(DataTable table, RowSource source, List<Row> sample, RowClassifier sorter, List<String> where) {
    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(sorter.warnings(table.name()));
        warnings.addAll(table.surroundings().warnings());
        if (source.traits().codePageAssumed()) {
            Stream.concat(table.headers().stream(), sample.stream().flatMap(row -> row.filled().stream()))
                    .filter(Encodings::looksGarbled)
                    .findFirst()
                    .ifPresent(text -> warnings.add(WarningCode.DOUBTFUL_ENCODING.warning(
                            table.name() + ": " + Words.quote(text) + " looks garbled." + table.encodingHint())));
        }
        return warnings;
    }

    /** Given the headers of the columns that were filled down. */
    List<Fact> facts(Layout layout, List<String> filled, int kept, int readings) {
        List<String> form = new ArrayList<>(source.traits().remarks().get());
        if (!table.surroundings().remark().isEmpty()) {
            form.add(table.surroundings().remark());
        } else if (layout.firstRow() > layout.headerRows().size()) {
            form.add("header on line " + layout.headerRows().get(0).line());
        }
        if (table.headers().stream().anyMatch(header -> table.style(header).mark() == ',')) {
            form.add("decimal comma");
        }
        List<String> grouped = table.headers().stream()
                .filter(header ->
                        sample.stream().anyMatch(row -> table.style(header).takesAsThousands(row, table.index(header))))
                .toList();
        if (!grouped.isEmpty()) {
            form.add("thousands separators in " + DataTable.listed(grouped));
        }
        sorter.skipped().ifPresent(rows -> form.add("left out " + rows));
        List<Fact> facts = new ArrayList<>();
        if (!form.isEmpty()) {
            facts.add(new Fact("File", String.join("; ", form)));
        }
        if (!filled.isEmpty()) {
            facts.add(new Fact(
                    "Filled",
                    "empty cells of " + DataTable.listed(filled) + " are taken from the row above, within each test"));
        }
        if (!where.isEmpty()) {
            facts.add(new Fact("Where", conditions() + ": " + kept + " of " + Words.count(readings, "row")));
        }
        return facts;
    }

    InputException noneMatch() {
        String header = new RowFilter(table)
                .parse(where.get(0)).columns().stream()
                        .map(table::header)
                        .findFirst()
                        .orElse(table.headers().get(0));
        List<String> values = sample.stream()
                .map(row -> row.text(table.index(header)))
                .distinct()
                .toList();
        return new InputException(table.name() + ": no row has " + conditions() + ". Column " + Words.quote(header)
                + " holds " + DataTable.listed(values) + ". Correct " + Setting.WHERE + "." + table.encodingHint());
    }

    private String conditions() {
        return where.stream()
                .map(text -> String.join("", RowCondition.parts(text)))
                .collect(Collectors.joining(", "));
    }
}
