package org.pipescore.format;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pipescore.document.Document;
import org.pipescore.document.ResultTable;
import org.pipescore.text.Fact;
import org.pipescore.text.Warning;

/** A document as GitHub-flavoured Markdown. */
public final class MarkdownFormat {
    private MarkdownFormat() {}

    public static String render(Document document) {
        StringBuilder out = new StringBuilder("# " + escape(document.title()) + "\n");
        if (!document.answer().isEmpty()) {
            out.append(list(document.answer()));
        } else if (!document.verdict().isEmpty()) {
            out.append("\n**").append(escape(document.verdict())).append("**\n");
        }
        for (Warning warning : document.warnings()) {
            out.append("\n> Warning (")
                    .append(warning.code())
                    .append("): ")
                    .append(escape(warning.message()))
                    .append('\n');
        }
        if (!document.facts().isEmpty()) {
            out.append(document.answer().isEmpty() ? "" : "\n## What was read and assumed\n")
                    .append(list(document.facts()));
        }
        for (ResultTable table : document.reportTables()) {
            if (!table.rows().isEmpty()) {
                out.append("\n## ").append(escape(table.title())).append("\n\n").append(table(table));
            }
        }
        return out.toString();
    }

    private static String list(List<Fact> lines) {
        return lines.stream()
                .map(line -> "- **" + escape(line.label()) + "**: " + escape(line.text()) + "\n")
                .collect(Collectors.joining("", "\n", ""));
    }

    /** One table and its note, without a heading. Marked cells are bold. */
    public static String table(ResultTable table) {
        StringBuilder out = new StringBuilder();
        out.append(line(table.columns().stream().map(column -> escape(column.heading()))));
        out.append(line(table.columns().stream().map(column -> column.numeric() ? "---:" : "---")));
        for (int r = 0; r < table.rows().size(); r++) {
            int row = r;
            out.append(line(IntStream.range(0, table.columns().size()).mapToObj(column -> {
                String cell = escape(
                        table.columns().get(column).show(table.rows().get(row).get(column)));
                return table.marks().contains(new ResultTable.Position(row, column)) ? "**" + cell + "**" : cell;
            })));
        }
        return out + (table.note().isEmpty() ? "" : "\n" + escape(table.note()) + "\n");
    }

    /** Text that Markdown will show as it is. */
    public static String escape(String text) {
        StringBuilder out = new StringBuilder();
        for (char c : TextFormat.printable(text).toCharArray()) {
            switch (c) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                default -> out.append("\\`*_[]|~$#".indexOf(c) >= 0 ? "\\" : "").append(c);
            }
        }
        return out.toString();
    }

    private static String line(Stream<String> cells) {
        return cells.collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
