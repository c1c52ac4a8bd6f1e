package org.pipescore.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pipescore.document.Column;
import org.pipescore.document.Document;
import org.pipescore.document.ResultTable;
import org.pipescore.text.Fact;

/** A document for the terminal: what was read, short aligned tables, and the verdict last, where the eye ends. */
public final class TextFormat {
    private static final int WIDTH = 100;
    private static final int SCREEN = 34;
    private static final String CUT = " ...";

    private TextFormat() {}

    public static String render(Document document) {
        StringBuilder below = new StringBuilder();
        for (ResultTable table : document.tables()) {
            if (table.audience() != ResultTable.Audience.FILES && !table.rows().isEmpty()) {
                below.append('\n').append(table(table));
            }
        }
        if (!document.verdict().isEmpty()) {
            below.append('\n')
                    .append(
                            document.answer().isEmpty()
                                    ? wrap("", document.verdict())
                                    : String.join("", labelled("", document.answer())));
        }
        List<String> facts = labelled(
                "  ", document.facts().stream().filter(fact -> !fact.detail()).toList());
        // Only an answer that leaves details out has a way to ask for them.
        if (facts.size() < document.facts().size()) {
            shorten(facts, SCREEN - 1 - height(below.toString()), height(warnings(document)));
        }
        return printable(document.title()) + "\n" + String.join("", facts) + below;
    }

    /** They go to standard error, which shares the screen. */
    public static String warnings(Document document) {
        return document.warnings().stream()
                .map(warning -> wrap("warning: ", "[" + warning.code() + "] " + warning.message()))
                .collect(Collectors.joining());
    }

    /** Cuts the longest facts to a line each, if that can bring them within so many lines: with the warnings too, if it can. */
    private static void shorten(List<String> facts, int room, int warnings) {
        while (facts.size() <= room && height(String.join("", facts)) > Math.max(facts.size(), room - warnings)) {
            String longest = Collections.max(
                    facts, Comparator.comparingInt(TextFormat::height).thenComparingInt(String::length));
            String line = longest.substring(0, longest.indexOf('\n'));
            facts.set(
                    facts.indexOf(longest),
                    line.substring(
                                    0,
                                    line.length() + CUT.length() <= WIDTH
                                            ? line.length()
                                            : line.lastIndexOf(' ', WIDTH - CUT.length()))
                            + CUT + "\n");
        }
    }

    private static int height(String text) {
        return (int) text.lines().count();
    }

    private static List<String> labelled(String indent, List<Fact> lines) {
        int width = lines.stream().mapToInt(line -> line.label().length()).max().orElse(0);
        return lines.stream()
                .map(line -> wrap(
                        indent
                                + printable(line.label())
                                + " ".repeat(width - line.label().length() + 2),
                        line.text()))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Text after a lead, folded at spaces with a hanging indent, and ended by a line break. */
    public static String wrap(String lead, String text) {
        StringBuilder out = new StringBuilder(lead);
        int used = lead.length();
        boolean fresh = true;
        for (String word : printable(text).split(" (?!%)", -1)) {
            if (!fresh && used + 1 + word.length() > WIDTH) {
                out.append('\n').append(" ".repeat(lead.length()));
                used = lead.length();
                fresh = true;
            }
            out.append(fresh ? "" : " ").append(word);
            used += word.length() + (fresh ? 0 : 1);
            fresh = false;
        }
        return out.append('\n').toString();
    }

    /** Control characters in a user's text could rewrite the screen. */
    public static String printable(String text) {
        StringBuilder out = new StringBuilder(text.length());
        text.chars().forEach(c -> out.append(Character.isISOControl(c) ? ' ' : (char) c));
        return out.toString();
    }

    /** The same, cut short with an ellipsis past so many characters. */
    public static String printable(String text, int longest) {
        if (text.codePointCount(0, text.length()) <= longest) {
            return printable(text);
        }
        return printable(text.substring(0, text.offsetByCodePoints(0, longest))) + "...";
    }

    private static String table(ResultTable table) {
        List<StringBuilder> lines = Stream.generate(StringBuilder::new)
                .limit(table.rows().size() + 1L)
                .toList();
        for (int c = 0; c < table.columns().size(); c++) {
            Column column = table.columns().get(c);
            if (column.detail()) {
                continue;
            }
            List<String> cells = new ArrayList<>(List.of(printable(column.heading())));
            for (List<@Nullable Object> row : table.rows()) {
                cells.add(printable(column.show(row.get(c))));
            }
            int width = cells.stream().mapToInt(String::length).max().orElse(0);
            for (int r = 0; r < cells.size(); r++) {
                String padding = " ".repeat(width - cells.get(r).length());
                lines.get(r).append("  ").append(column.numeric() ? padding + cells.get(r) : cells.get(r) + padding);
            }
        }
        StringBuilder out = new StringBuilder(printable(table.title())).append('\n');
        lines.forEach(line -> out.append(line.toString().stripTrailing()).append('\n'));
        return out + (table.note().isEmpty() ? "" : wrap("  ", table.note()));
    }
}
