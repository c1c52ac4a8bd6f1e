package org.pipescore.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pipescore.InputException;
import org.pipescore.text.Fact;
import org.pipescore.text.Nearest;
import org.pipescore.text.Warning;
import org.pipescore.text.Wording;
import org.pipescore.text.Words;

/**
 * All that a command has to say. Every output format is made from this alone.
 *
 * @param verdict the answer in a plain sentence; may be empty
 * @param answer the same as labelled lines, if it has several parts
 * @param fields the top-level keys of the JSON, with values as in a table's cells; each table joins them under its id,
 *     unless a field has that key
 * @param tables the first that is not for the terminal alone is the main one, which CSV gives
 * @param charts worked out only when a page is asked for
 * @param failed whether a check failed
 * @param combined the id of a table that holds the main one and its like for each group; empty if there is none
 */
public record Document(
        String title,
        String verdict,
        List<Fact> answer,
        List<Fact> facts,
        List<Warning> warnings,
        Map<String, @Nullable Object> fields,
        List<ResultTable> tables,
        Supplier<List<Chart>> charts,
        boolean failed,
        Optional<String> combined) {
    public static Builder builder(String title) {
        return new Builder(title);
    }

    /** The tables that every format but the terminal gives. */
    public List<ResultTable> fullTables() {
        return tables.stream()
                .filter(table -> table.audience() != ResultTable.Audience.TERMINAL)
                .toList();
    }

    /** The same, as a report gives them: without the columns that are only for programs. */
    public List<ResultTable> reportTables() {
        return fullTables().stream().map(ResultTable::forReaders).toList();
    }

    /** The table with this id; an {@link InputException} that lists the ids if there is none. */
    public ResultTable table(String id) {
        List<String> ids = fullTables().stream().map(ResultTable::id).toList();
        if (!ids.contains(id)) {
            throw new InputException("this result has no table " + Words.quote(id) + "." + Nearest.hint(id, ids)
                    + " Its tables are " + Words.list(ids, 30) + ".");
        }
        return fullTables().get(ids.indexOf(id));
    }

    /** The same, narrowed to one table, which then shows in every format. */
    public Document only(String id) {
        var shown = List.of(table(id).named(id, table(id).title(), ResultTable.Audience.ALL));
        return new Document(title, verdict, answer, facts, warnings, fields, shown, charts, failed, Optional.empty());
    }

    /** The same, with more warnings. */
    public Document warning(List<Warning> more) {
        return new Document(
                title,
                verdict,
                answer,
                facts,
                Stream.concat(warnings.stream(), more.stream()).toList(),
                fields,
                tables,
                charts,
                failed,
                combined);
    }

    /** With no charts, and only the tables that every format shows. */
    public Document brief() {
        var shown = tables.stream()
                .filter(table -> table.audience() == ResultTable.Audience.ALL)
                .toList();
        return new Document(title, verdict, answer, facts, warnings, fields, shown, List::of, failed, Optional.empty());
    }

    /** With every mention of a setting or a command in one door's words. */
    public Document worded(Wording wording) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        fields.forEach((key, value) -> values.put(key, ResultTable.worded(value, wording)));
        return new Document(
                title,
                wording.of(verdict),
                worded(answer, wording),
                worded(facts, wording),
                warnings.stream()
                        .map(warning -> warning.code().warning(wording.of(warning.message())))
                        .toList(),
                Collections.unmodifiableMap(values),
                tables.stream().map(table -> table.worded(wording)).toList(),
                () -> charts.get().stream()
                        .map(chart -> new Chart(
                                chart.id(),
                                chart.title(),
                                wording.of(chart.note()),
                                chart.x(),
                                chart.y(),
                                chart.series()))
                        .toList(),
                failed,
                combined);
    }

    private static List<Fact> worded(List<Fact> lines, Wording wording) {
        return lines.stream()
                .map(fact -> new Fact(fact.label(), wording.of(fact.text()), fact.detail()))
                .toList();
    }

    /** Labelled lines as running text. The first label begins its sentence: "Use ...". */
    public static String sentences(List<Fact> lines) {
        return IntStream.range(0, lines.size())
                .mapToObj(i -> lines.get(i).label()
                        + (i == 0 ? " " : ": ")
                        + lines.get(i).text())
                .collect(Collectors.joining(" "));
    }

    /** Gathers the parts of a document. */
    public static final class Builder {
        private final String title;
        private final List<Fact> facts = new ArrayList<>();
        private final List<Warning> warnings = new ArrayList<>();
        private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        private final List<ResultTable> tables = new ArrayList<>();
        private String verdict = "";
        private List<Fact> answer = List.of();
        private Supplier<List<Chart>> charts = List::of;
        private boolean failed;
        private Optional<String> combined = Optional.empty();

        private Builder(String title) {
            this.title = title;
        }

        public Builder verdict(String sentence) {
            verdict = sentence;
            return this;
        }

        public Builder verdict(List<Fact> lines) {
            answer = List.copyOf(lines);
            return verdict(sentences(lines));
        }

        public Builder fact(String label, String text) {
            facts.add(new Fact(label, text));
            return this;
        }

        public Builder facts(List<Fact> more) {
            facts.addAll(more);
            return this;
        }

        public Builder warnings(List<Warning> more) {
            warnings.addAll(more);
            return this;
        }

        public Builder field(String key, @Nullable Object value) {
            fields.put(key, value);
            return this;
        }

        public Builder table(ResultTable table) {
            tables.add(table);
            return this;
        }

        public Builder charts(Supplier<List<Chart>> supplier) {
            charts = supplier;
            return this;
        }

        public Builder failed(boolean checkFailed) {
            failed = checkFailed;
            return this;
        }

        public Builder combined(ResultTable table) {
            combined = Optional.of(table.id());
            return table(table);
        }

        public Document build() {
            return new Document(
                    title,
                    verdict,
                    answer,
                    List.copyOf(facts),
                    List.copyOf(warnings),
                    Collections.unmodifiableMap(new LinkedHashMap<>(fields)),
                    List.copyOf(tables),
                    charts,
                    failed,
                    combined);
        }
    }
}
