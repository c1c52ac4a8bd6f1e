package org.pipescore.dataset.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pipescore.InputException;
import org.pipescore.dataset.file.NumberText;
import org.pipescore.dataset.file.Row;
import org.pipescore.dataset.file.RowSource;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** Tells the readings below a header from the notes, totals and repeated headers among them, in one pass. */
final class RowClassifier {
    private static final int MOST_LISTED = 4;
    private static final int WATCHED_IF_LONG = 2;

    private final Layout layout;
    private final RowSource.Shape shape;
    private final boolean verbatim;
    private final boolean hashIsText;
    private final boolean[] numeric;
    private final int firstNumeric;
    private final List<NumberStyle> styles;
    private final boolean complete;
    // The columns of numbers that change within the first rows.
    private final BitSet varying = new BitSet();
    private final List<String> skipped = new ArrayList<>();
    private int skippedCount;
    private int lastLine;
    private @Nullable Row doubtful;
    private @Nullable Row pendingNote;
    private @Nullable Row pendingHeader;
    private @Nullable Row noteAmongReadings;
    private int firstShortLine;

    RowClassifier(FirstRows head, Layout layout, List<NumberStyle> styles, RowSource.Shape shape, boolean verbatim) {
        this.styles = styles;
        this.complete = head.complete();
        this.layout = layout;
        this.shape = shape;
        this.verbatim = verbatim;
        List<Row> rows = head.rows().subList(layout.firstRow(), head.rows().size());
        this.numeric = new boolean[layout.headers().size()];
        for (int c = 0; c < numeric.length; c++) {
            int column = c;
            List<String> cells = rows.stream()
                    .limit(100)
                    .map(row -> row.text(column))
                    .filter(text -> !NumberText.isGap(text))
                    .toList();
            numeric[c] = 2 * cells.stream().filter(NumberText::isNumber).count() >= Math.max(1, cells.size());
            varying.set(
                    c,
                    numeric[c]
                            && cells.stream()
                                            .filter(NumberText::isNumber)
                                            .distinct()
                                            .count()
                                    > 1);
        }
        this.firstNumeric = IntStream.range(0, numeric.length)
                .filter(c -> numeric[c])
                .findFirst()
                .orElse(-1);
        // Where every reading starts with #, that is how they are named.
        List<Row> withNumbers =
                rows.stream().limit(100).filter(row -> Layout.numbers(row) > 0).toList();
        this.hashIsText = !withNumbers.isEmpty() && withNumbers.stream().allMatch(Layout::isComment);
    }

    /** Hands on the readings that follow a line, until the visitor answers false. */
    void scan(RowSource source, int headerEnd, Predicate<Row> visitor) {
        int labels = (int)
                IntStream.range(0, numeric.length).takeWhile(c -> numeric[c]).count();
        var summaries = new Summaries(
                watched(), styles, labels, complete, (row, kind) -> !isReading(row, kind) || visitor.test(row));
        source.scan(row -> row.line() <= headerEnd || row.isBlank() || isComment(row) || summaries.add(row));
        summaries.end();
    }

    /** The columns that show a summary. To add up every column of a long table would slow its reading. */
    private int[] watched() {
        return IntStream.range(0, numeric.length)
                .filter(c -> numeric[c] && !verbatim)
                .boxed()
                // The first column may only number the rows.
                .sorted(Comparator.comparing((Integer c) -> !varying.get(c)).thenComparing(c -> c == 0))
                .limit(complete ? numeric.length : WATCHED_IF_LONG)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private boolean isComment(Row row) {
        boolean comment = !hashIsText && Layout.isComment(row);
        if (comment && Layout.numbers(row) > 0) {
            skip(row, "commented out");
        }
        return comment;
    }

    private boolean isReading(Row row, Summaries.Kind kind) {
        if (kind == Summaries.Kind.SUMMARY) {
            return !skip(row, "totals");
        }
        if (!verbatim && isOther(row)) {
            return false;
        }
        if (pendingHeader != null) {
            throw new InputException(
                    "line " + pendingHeader.line() + " (" + Words.quote(String.join(", ", pendingHeader.filled()))
                            + ") looks like the header of another table. To read only the one above it, give "
                            + Setting.RANGE.with(layout.headerRows().stream()
                                            .mapToInt(Row::line)
                                            .min()
                                            .orElse(1) + ":" + lastLine)
                            + ".");
        }
        checkWidth(row);
        noteAmongReadings = noteAmongReadings == null && lastLine > 0 ? pendingNote : noteAmongReadings;
        pendingNote = null;
        lastLine = row.line();
        doubtful = doubtful == null && kind == Summaries.Kind.DOUBTFUL ? row.copy() : doubtful;
        return true;
    }

    /** The rows left out, for the account of the file. */
    Optional<String> skipped() {
        String more = skippedCount > skipped.size() ? " and " + (skippedCount - skipped.size()) + " more" : "";
        return skipped.isEmpty() ? Optional.empty() : Optional.of(String.join(", ", skipped) + more);
    }

    List<Warning> warnings(String file) {
        List<Warning> warnings = new ArrayList<>();
        if (noteAmongReadings != null) {
            warnings.add(WarningCode.TEXT_AMONG_READINGS.warning(file + ": line " + noteAmongReadings.line() + " ("
                    + Words.quote(String.join(" ", noteAmongReadings.filled()))
                    + ") is not a reading and was left out. If it starts another pipe or test, say so in a column."));
        }
        if (doubtful != null) {
            warnings.add(WarningCode.POSSIBLE_SUMMARY.warning(file + ": line " + doubtful.line() + " ("
                    + Words.quote(String.join(" ", doubtful.filled()))
                    + ") may be a total or a mean, but its numbers do not prove it, so it is taken as a reading. "
                    + "If it is not one, start it with # and a space."));
        }
        if (firstShortLine > 0) {
            warnings.add(WarningCode.SHORT_ROWS.warning(
                    file + ": line " + firstShortLine + " has fewer cells than the header, and its last ones were "
                            + "taken as empty. Check that no cell is missing from the middle of it."));
        }
        return warnings;
    }

    private boolean isOther(Row row) {
        if (firstNumeric < 0 || (startsAsNumber(row, firstNumeric) && row.size() >= numeric.length)) {
            return false;
        }
        if (Layout.hasNumber(row)) {
            if (!isTitle(row)) {
                return false;
            }
            pendingNote = row.copy();
            return skip(row, "a note");
        }
        List<String> cells = row.filled();
        if (Layout.isRule(row)
                || layout.headerRows().stream()
                        .anyMatch(header -> header.filled().equals(cells))) {
            return true;
        }
        if (isNote(row, cells)) {
            pendingNote = row.copy();
            pendingHeader = looksLikeHeader(row) ? pendingNote : pendingHeader;
            return skip(row, "a note");
        }
        return false;
    }

    /** Words where a reading starts, with nothing measured beside them: only what is the same in every row. */
    private boolean isTitle(Row row) {
        String text = row.text(firstNumeric);
        return varying.get(firstNumeric)
                && varying.cardinality() > 1
                && text.contains(" ")
                && Character.isLetter(text.charAt(0))
                && varying.stream().allMatch(c -> c == firstNumeric || row.isEmpty(c));
    }

    private boolean isNote(Row row, List<String> cells) {
        if (cells.stream().allMatch(NumberText::isGap)) {
            return false;
        }
        if (numeric.length == 1) {
            return cells.get(0).contains(" ") && Character.isLetter(cells.get(0).charAt(0));
        }
        // Text that stops short of the table's width, perhaps split at its own commas.
        return cells.size() == 1
                || (!row.isEmpty(0) && cells.stream().noneMatch(NumberText::isGap) && cells.size() != numeric.length)
                || row.text(0).endsWith(":");
    }

    /** The numbers below such a row may be in another order, or in other units. */
    private boolean looksLikeHeader(Row row) {
        List<String> names = IntStream.range(0, numeric.length)
                .filter(column -> numeric[column] && !row.isEmpty(column))
                .mapToObj(row::text)
                .toList();
        return names.size() > 1
                && (names.stream().noneMatch(name -> name.contains(" "))
                        || names.stream().anyMatch(Layout::hasUnit));
    }

    private boolean skip(Row row, String what) {
        if (++skippedCount <= MOST_LISTED) {
            skipped.add("line " + row.line() + " (" + what + ")");
        }
        return true;
    }

    private static boolean startsAsNumber(Row row, int column) {
        int start = row.start(column);
        int first = !row.isEmpty(column) && row.chars()[start] == '-' ? start + 1 : start;
        return first < row.end(column) && Character.isDigit(row.chars()[first]);
    }

    private void checkWidth(Row row) {
        int width = numeric.length;
        if (shape == RowSource.Shape.GRID || row.size() == width) {
            return;
        }
        boolean extra = row.size() > width && row.start(row.size()) > row.start(width);
        if (extra || shape == RowSource.Shape.SPACED) {
            throw new InputException("line " + row.line() + " has " + Words.count(row.size(), "cell")
                    + ", but the header has " + width + ". "
                    + (shape == RowSource.Shape.SPACED
                            ? "If spaces separate the cells, write - for an empty cell and put text with spaces in quotes."
                            : "If a cell contains the separator, such as a decimal comma, put it in quotes, "
                                    + "or name the separator with " + Setting.DELIMITER + "."));
        }
        boolean namedCellMissing =
                row.size() < width && !layout.headers().get(row.size()).matches("column\\d+");
        if (namedCellMissing && firstShortLine == 0) {
            firstShortLine = row.line();
        }
    }
}
