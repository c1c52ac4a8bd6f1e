package org.pipescore.dataset.file;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pipescore.InputException;

/** The tables of a Markdown or LaTeX document. Any other line is a row of one cell. */
final class MarkupSource {
    private static final Pattern RULE = Pattern.compile("[ :|]*-[-: ]*\\|[ :]*-[-:| ]*|\\s*\\|[-: ]+\\|\\s*");
    private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern EMPHASIS = Pattern.compile("\\*\\*|__|`|</?su[bp]>|^\\*(?=.+\\*$)|(?<=\\S)\\*$");
    private static final Pattern BEGIN = Pattern.compile("\\\\begin\\{(tabular[x*y]?|longtable|array|tblr)}");
    private static final Pattern END = Pattern.compile("\\\\end\\{(tabular[x*y]?|longtable|array|tblr)}");
    private static final Pattern ROW_END = Pattern.compile("\\\\\\\\\\*?(?:\\[[-.\\d]+\\w\\w])?|\\\\tabularnewline");
    private static final int LONGEST_PROSE = 1000;

    private MarkupSource() {}

    /** Empty if the file is neither. */
    static Optional<RowSource> of(TextFile file) {
        RowSource rows;
        if (file.firstLines().stream()
                .anyMatch(
                        line -> line.contains("\\begin{") && BEGIN.matcher(line).find())) {
            rows = visitor -> file.eachLine(new LatexRows(visitor));
        } else if (file.firstLines().stream().anyMatch(MarkupSource::isRule)) {
            rows = visitor -> {
                var lines = new MarkdownRows(visitor);
                if (file.eachLine(lines)) {
                    lines.visit(0, "");
                }
            };
        } else {
            return Optional.empty();
        }
        return Optional.of(rows.with(file.traits(RowSource.Shape.DELIMITED, false)));
    }

    private static boolean isRule(String line) {
        return line.indexOf('|') >= 0
                && line.length() < LONGEST_PROSE
                && RULE.matcher(line).matches();
    }

    private static String plain(String markdown) {
        String text =
                EMPHASIS.matcher(markdown).replaceAll("").replace("\\|", "|").replace("<br>", " ");
        return text.indexOf('$') != text.lastIndexOf('$')
                ? LatexCell.plain(text)
                : text.replaceAll("\\\\(?=\\p{Punct})", "");
    }

    private static List<String> prose(String line) {
        return List.of(line.length() > LONGEST_PROSE ? line.substring(0, LONGEST_PROSE) : line);
    }

    /** Each line waits for the next, since the rule below a header tells whether the table has bars at its edges. */
    private static final class MarkdownRows implements TextFile.LineVisitor {
        private final Predicate<Row> visitor;
        private String waiting = "";
        private int waitingNumber;
        private String rule = "";

        MarkdownRows(Predicate<Row> visitor) {
            this.visitor = visitor;
        }

        @Override
        public boolean visit(int number, String line) {
            boolean header = isRule(line);
            rule = header ? line.strip() : rule;
            boolean going = waitingNumber == 0
                    || visitor.test(Row.of(waitingNumber, cells(waiting)).opening(header));
            waiting = line.strip();
            waitingNumber = number;
            return going;
        }

        private List<String> cells(String line) {
            List<String> cells = List.of(BAR.split(line, -1));
            if (cells.size() == 1) {
                return prose(plain(line.replaceFirst("^(#+|[-*+]) ", "")));
            }
            // A bar at an edge where the rule has none stands beside an empty cell, unless that makes too many.
            boolean wider = cells.size() > BAR.split(rule, -1).length;
            int from = cells.get(0).isEmpty() && (wider || rule.startsWith("|")) ? 1 : 0;
            int to = cells.size() - (cells.get(cells.size() - 1).isEmpty() && (wider || rule.endsWith("|")) ? 1 : 0);
            return cells.subList(from, to).stream()
                    .map(cell -> isRule(line) ? "---" : plain(cell.strip()))
                    .toList();
        }
    }

    /** A row of a LaTeX table may take several lines, and has the number of its first. */
    private static final class LatexRows implements TextFile.LineVisitor {
        private final Predicate<Row> visitor;
        private final StringBuilder pending = new StringBuilder();
        private final LatexCell cells = new LatexCell();
        private boolean inTable;
        private boolean opening;
        private int first;
        private int last;

        LatexRows(Predicate<Row> visitor) {
            this.visitor = visitor;
        }

        @Override
        public boolean visit(int number, String source) {
            String line = source.replaceFirst("(?<!\\\\)%.*", "");
            Matcher begin = BEGIN.matcher(line);
            if (begin.find()) {
                inTable = true;
                opening = true;
                line = LatexCell.afterArguments(line.substring(begin.end()));
            } else if (!inTable) {
                return line.stripLeading().matches("\\\\(begin|end|label|centering|usepackage|documentclass).*")
                        || emit(number, prose(LatexCell.plain(line)));
            }
            Matcher end = END.matcher(line);
            inTable = !end.find();
            String[] pieces =
                    ROW_END.split(LatexCell.withoutRules(inTable ? line : line.substring(0, end.start()) + "\\\\"), -1);
            for (int i = 0; i < pieces.length; i++) {
                first = pending.isEmpty() ? number : first;
                pending.append(pieces[i].isBlank() ? "" : pieces[i] + " ");
                if (pending.length() > TextFile.LONGEST_LINE) {
                    throw new InputException(
                            "line " + first + " starts a row that never ends. End each row with \\\\.");
                }
                if (i + 1 < pieces.length && !pending.isEmpty()) {
                    List<String> row = cells.of(pending.toString());
                    pending.setLength(0);
                    if (!emit(first, row)) {
                        return false;
                    }
                }
            }
            return true;
        }

        /** Rows that share a line still need a number each. */
        private boolean emit(int line, List<String> row) {
            last = Math.max(line, last + 1);
            Row emitted = Row.of(last, row).opening(opening);
            opening = false;
            return visitor.test(emitted);
        }
    }
}
