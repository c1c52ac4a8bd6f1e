package org.pipescore.format;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pipescore.document.Column;
import org.pipescore.document.Document;
import org.pipescore.document.ResultTable;
import org.pipescore.stats.Interval;
import org.pipescore.text.Words;

/** A document's tables as LaTeX, to be {@code \input} in a paper. Marked cells are bold. */
public final class LatexFormat {
    private static final int LONGEST_FLOAT = 40;
    private static final int LONGEST_PROSE_FLOAT = 8;
    private static final String FLOAT_END = "\\end{table}\n";

    // LaTeX stops when too many floats wait for a place, and a longtable overruns a page that it shares with one.
    private static final int MOST_WAITING = 16;

    private LatexFormat() {}

    public static String render(Document document) {
        StringBuilder out = new StringBuilder("% " + TextFormat.printable(document.title()) + "\n");
        out.append("% Needs \\usepackage{array,booktabs,graphicx,longtable}\n");
        List<String> tables = document.reportTables().stream()
                .filter(table -> !table.rows().isEmpty())
                .flatMap(LatexFormat::parts)
                .toList();
        int waiting = 0;
        for (String table : tables) {
            boolean floats = table.endsWith(FLOAT_END);
            if (waiting >= (floats ? MOST_WAITING : 1)) {
                out.append("\n\\clearpage");
                waiting = 0;
            }
            waiting += floats ? 1 : 0;
            out.append('\n').append(table);
        }
        return out.toString();
    }

    private static Stream<String> parts(ResultTable table) {
        LatexLayout layout = new LatexLayout(table);
        List<List<Integer>> parts = layout.parts();
        long hidden = table.columns().stream()
                .filter(column -> table.leavesOut(column))
                .count();
        String comment = hidden == 0
                ? ""
                : "% Left out to fit the page: " + Words.count(hidden, "column")
                        + " of detail, which CSV and xlsx give.\n";
        String label = "tab:" + table.id().replaceAll("[^A-Za-z0-9]+", "-");
        return IntStream.range(0, parts.size()).mapToObj(i -> {
            String title = table.title() + (parts.size() == 1 ? "" : " (part " + (i + 1) + " of " + parts.size() + ")");
            String caption =
                    "\\caption{" + LatexText.escape(title) + "}\\label{" + label + (i == 0 ? "" : ":" + (i + 1)) + "}";
            return (i == 0 ? comment : "") + table(table, layout, parts.get(i), caption);
        });
    }

    private static String table(ResultTable table, LatexLayout layout, List<Integer> columns, String caption) {
        String head = "\\toprule\n"
                + line(columns.stream().map(c -> heading(table.columns().get(c)))) + "\\midrule\n";
        String body = IntStream.range(0, table.rows().size())
                .mapToObj(row -> line(columns.stream().map(c -> cell(table, row, c, layout.prose(c)))))
                .collect(Collectors.joining());
        String note = table.note().isEmpty()
                ? ""
                : "\\par\\smallskip{\\footnotesize " + LatexText.escape(table.note()) + "\\par}\n";
        if (table.rows().size() > (columns.stream().anyMatch(layout::prose) ? LONGEST_PROSE_FLOAT : LONGEST_FLOAT)) {
            return "\\begingroup\\scriptsize\\setlength{\\tabcolsep}{3pt}\n\\begin{longtable}{" + layout.types(columns)
                    + "}\n" + caption + "\\\\\n" + head + "\\endfirsthead\n" + head + "\\endhead\n" + body
                    + "\\bottomrule\n\\end{longtable}\n\\endgroup\n" + note;
        }
        return "\\begin{table}[htbp]\n\\centering\\small\n" + caption + "\n"
                + "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n\\begin{tabular}{"
                + layout.types(columns) + "}\n"
                + head + body + "\\bottomrule\n\\end{tabular}}\n" + note + FLOAT_END;
    }

    private static String heading(Column column) {
        List<String> lines = LatexLayout.headingLines(column);
        String stacked = lines.stream().map(LatexText::escape).collect(Collectors.joining("\\\\"));
        return lines.size() == 1 ? stacked : "\\shortstack[" + (column.numeric() ? "r" : "l") + "]{" + stacked + "}";
    }

    private static String cell(ResultTable table, int row, int index, boolean prose) {
        Object value = table.rows().get(row).get(index);
        String shown = table.columns().get(index).show(value);
        String text = value instanceof Number || value instanceof Interval
                ? LatexText.numbers(shown)
                : prose ? LatexText.breakable(shown) : LatexText.escape(shown);
        return table.marks().contains(new ResultTable.Position(row, index))
                ? "{\\bfseries\\boldmath " + text + "}"
                : text;
    }

    private static String line(Stream<String> cells) {
        return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
    }
}
