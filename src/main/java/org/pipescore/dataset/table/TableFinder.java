package org.pipescore.dataset.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pipescore.dataset.file.CellRange;
import org.pipescore.dataset.file.NumberText;
import org.pipescore.dataset.file.Row;

/** Finds the tables among the first rows of a sheet: each is a run of names with numbers below it. */
final class TableFinder {
    // How many rows, the header among them, show which columns belong together.
    private static final int ROWS_SEEN = 6;
    private static final int ROWS_JUDGED = 24;
    private static final Pattern LABEL = Pattern.compile(".*(?:[:=]|\\(.+\\)|\\[.+]).*");

    private final FirstRows head;
    private final List<Row> rows;
    private final List<Row> openings;
    private final int likeliestHeader;
    // Each with its last line still open.
    private final List<CellRange> starts = new ArrayList<>();

    private TableFinder(FirstRows head) {
        this.head = head;
        rows = head.rows();
        openings = rows.stream().filter(Row::opensTable).toList();
        likeliestHeader = Layout.find(rows).orElse(-1);
    }

    /**
     * From the top, and then from the left. Runs that have the same lines and no title of their own form one list: they may
     * be one table with an empty column in it.
     */
    static List<List<CellRange>> bands(FirstRows head) {
        var finder = new TableFinder(head);
        IntStream.range(0, head.rows().size()).forEach(finder::look);
        List<List<CellRange>> bands = new ArrayList<>();
        for (CellRange start : finder.starts) {
            CellRange part = finder.closed(start);
            List<CellRange> band = bands.isEmpty() ? List.of() : bands.get(bands.size() - 1);
            if (!band.isEmpty()
                    && band.get(0).firstLine() == part.firstLine()
                    && band.get(0).lastLine() == part.lastLine()
                    && !finder.isTitled(part)) {
                band.add(part);
            } else {
                bands.add(new ArrayList<>(List.of(part)));
            }
        }
        bands.removeIf(band -> band.stream().noneMatch(finder::holdsNumbers));
        return bands;
    }

    /** A range, cut wherever its header starts again with two names that it has had. */
    static List<CellRange> repeats(FirstRows head, CellRange range) {
        List<String> names = range.cut(head.at(range.firstLine())).texts();
        List<CellRange> parts = new ArrayList<>();
        int from = 0;
        for (int c = 2; c + 1 < names.size(); c++) {
            if (c > from + 1
                    && Collections.indexOfSubList(names.subList(from, c), names.subList(c, c + 2)) >= 0
                    && !names.get(c).isEmpty()) {
                parts.add(new CellRange(
                        range.firstLine(), range.lastLine(), range.firstColumn() + from, range.firstColumn() + c - 1));
                from = c;
            }
        }
        parts.add(new CellRange(range.firstLine(), range.lastLine(), range.firstColumn() + from, range.lastColumn()));
        return parts;
    }

    private void look(int index) {
        Row row = rows.get(index);
        if (index != likeliestHeader && !hasNamesAlone(row)) {
            return;
        }
        Predicate<CellRange> namesNumbers = run -> Layout.merit(below(run, index, ROWS_JUDGED), 0) > 0;
        List<CellRange> likely =
                runs(index).stream().filter(run -> isNames(run, index)).toList();
        // Asking whether a header is new takes a pass over the table above, so it is left until last.
        List<CellRange> named = likely.stream().anyMatch(namesNumbers)
                ? likely.stream().filter(run -> isNew(run, index)).toList()
                : List.of();
        // A column of names, such as those of the pipes, may stand apart from the numbers.
        if (named.stream().anyMatch(namesNumbers)) {
            named.stream()
                    .filter(run -> below(run, index, ROWS_JUDGED).size() > 1)
                    .forEach(starts::add);
        }
    }

    /** Whether some run of its cells has a name and no number. Readings fail this at once, and they are most rows. */
    private static boolean hasNamesAlone(Row row) {
        boolean names = false;
        boolean numbers = false;
        for (int c = 0; c <= row.size(); c++) {
            if (row.isEmpty(c)) {
                if (names && !numbers) {
                    return true;
                }
                names = false;
                numbers = false;
            } else if (!numbers) {
                numbers = NumberText.isNumber(row.text(c));
                names = true;
            }
        }
        return false;
    }

    /** The stretches of columns that are filled in a row, or in the few that follow it with no blank line between. */
    private List<CellRange> runs(int index) {
        BitSet filled = new BitSet();
        for (int i = index;
                i < Math.min(rows.size(), index + ROWS_SEEN)
                        && (i <= index + 1
                                || rows.get(i).line() <= rows.get(i - 1).line() + 1);
                i++) {
            Row row = rows.get(i);
            IntStream.range(0, row.size()).filter(c -> !row.isEmpty(c)).forEach(filled::set);
        }
        List<CellRange> runs = new ArrayList<>();
        for (int from = filled.nextSetBit(0); from >= 0; from = filled.nextSetBit(filled.nextClearBit(from))) {
            runs.add(new CellRange(rows.get(index).line(), CellRange.OPEN, from, filled.nextClearBit(from) - 1));
        }
        return runs;
    }

    private boolean isNames(CellRange run, int index) {
        Row row = run.cut(rows.get(index));
        if (index == likeliestHeader && !row.isBlank() && Layout.merit(below(run, index, ROWS_JUDGED), 0) > 0) {
            return true;
        }
        // Titles may stand over some of a header's names.
        boolean titles = index + 1 == likeliestHeader
                && !run.cut(rows.get(index + 1)).isBlank()
                && Layout.merit(below(run, index + 1, ROWS_JUDGED), 0)
                        > row.filled().size();
        return !titles
                && !Layout.hasNumber(row)
                && !Layout.isRule(row)
                && (!Layout.isComment(row) || hasUnit(row))
                && row.filled().stream().filter(Layout::isName).count()
                        >= Math.min(2, run.lastColumn() - run.firstColumn() + 1);
    }

    /** False for a row of units, for a header that is repeated on a new page, and for text where a reading should be. */
    private boolean isNew(CellRange run, int index) {
        Optional<CellRange> current = starts.stream().filter(run::sharesColumns).reduce((earlier, later) -> later);
        if (current.isEmpty() || nextOpening(current.get()) <= run.firstLine()) {
            return true;
        }
        List<Row> before = within(new CellRange(
                current.get().firstLine(),
                run.firstLine() - 1,
                current.get().firstColumn(),
                current.get().lastColumn()));
        int last = lastReading(before);
        Row names = run.cut(rows.get(index));
        if (last == 0) {
            return before.size() > 1
                    && !holdsNumbers(current.get()
                            .through(new CellRange(
                                    0, run.firstLine() - 1, 0, current.get().lastColumn())))
                    && run.firstLine() > before.get(before.size() - 1).line() + 1;
        }
        List<Row> between = before.subList(last + 1, before.size());
        Predicate<Row> wasAbove = row -> rows.stream()
                .takeWhile(above ->
                        above.line() <= before.get(Math.min(1, last - 1)).line())
                .anyMatch(above -> current.get().cut(above).filled().equals(row.filled()));
        if (wasAbove.test(names)) {
            return names.filled().equals(before.get(0).filled())
                    && !between.stream().allMatch(wasAbove.or(Layout::isRule));
        }
        return hasUnit(names)
                || (names.filled().size() > 1
                        && (!between.isEmpty()
                                || run.firstLine() > before.get(last).line() + 1));
    }

    /** It ends at its last reading before the next header. In a long file that is not yet known. */
    private CellRange closed(CellRange start) {
        int header = starts.stream()
                .filter(next -> next.firstLine() > start.firstLine() && next.sharesColumns(start))
                .mapToInt(next -> next.firstLine() - 1)
                .min()
                .orElse(CellRange.OPEN);
        int opening = nextOpening(start);
        int end = opening < header ? opening - 1 : header;
        if (end == CellRange.OPEN
                && !head.complete()
                && !start.cut(rows.get(rows.size() - 1)).isBlank()) {
            return start;
        }
        List<Row> own = within(new CellRange(start.firstLine(), end, start.firstColumn(), start.lastColumn()));
        int last = lastReading(own);
        // Text that follows the last reading at once, and fills its row, may be a reading that was mistyped.
        while (last + 1 < own.size()
                && (last == 0 || own.get(last + 1).line() == own.get(last).line() + 1)
                && !Layout.hasNumber(own.get(last + 1))
                && own.get(last + 1).filled().size() >= own.get(0).filled().size()
                && (last == 0 || end == CellRange.OPEN || !holdsNumbers(start))) {
            last++;
        }
        return new CellRange(start.firstLine(), own.get(last).line(), start.firstColumn(), start.lastColumn());
    }

    /** The line at which the file itself starts another table, other than to go on under the same header. */
    private int nextOpening(CellRange table) {
        return openings.stream()
                .filter(row -> row.line() > table.firstLine()
                        && openings.stream()
                                .filter(own -> own.line() <= table.firstLine())
                                .reduce((earlier, later) -> later)
                                .filter(own -> own.filled().equals(row.filled()))
                                .isEmpty())
                .mapToInt(Row::line)
                .findFirst()
                .orElse(CellRange.OPEN);
    }

    /** Its place among a table's rows, of which the first is the header; 0 if there is none. */
    private static int lastReading(List<Row> own) {
        int last = 0;
        BitSet numeric = new BitSet();
        for (int i = 1; i < own.size(); i++) {
            Row row = own.get(i);
            if (Layout.hasNumber(row)
                    && !(last > 0
                            && isLabelled(
                                    row, numeric, row.line() > own.get(last).line() + 1))) {
                IntStream.range(0, last == 0 ? row.size() : 0)
                        .filter(c -> NumberText.isNumber(row.text(c)))
                        .forEach(numeric::set);
                last = i;
            }
        }
        return last;
    }

    /** Whether a row is a label and its value, such as "Diameter (mm): 25", and so no reading. */
    private static boolean isLabelled(Row row, BitSet numeric, boolean apart) {
        int first = (int) IntStream.range(0, row.size()).takeWhile(row::isEmpty).count();
        if (!Character.isLetter(row.chars()[row.start(first)]) || !Layout.isName(row.text(first))) {
            return false;
        }
        boolean marked = row.filled().stream()
                .takeWhile(Layout::isName)
                .anyMatch(text -> LABEL.matcher(text).matches());
        return numeric.get(first)
                ? marked || apart
                : marked && apart && Layout.numbers(row) == 1 && numeric.cardinality() > 1;
    }

    private boolean isTitled(CellRange part) {
        return within(new CellRange(part.firstLine() - 1, part.firstLine() - 1, part.firstColumn(), part.lastColumn()))
                .stream()
                .anyMatch(row -> row.filled().size() == 1);
    }

    private boolean holdsNumbers(CellRange range) {
        return rows.stream()
                .filter(row -> range.hasLine(row.line()))
                .skip(1)
                .limit(ROWS_JUDGED)
                .map(range::cut)
                .anyMatch(Layout::hasNumber);
    }

    private static boolean hasUnit(Row names) {
        return names.filled().stream().anyMatch(Layout::hasUnit);
    }

    private List<Row> below(CellRange run, int index, int most) {
        return rows.subList(index, Math.min(rows.size(), index + most)).stream()
                .map(run::cut)
                .filter(row -> !row.isBlank())
                .toList();
    }

    private List<Row> within(CellRange range) {
        return rows.stream()
                .filter(row -> range.hasLine(row.line()))
                .map(range::cut)
                .filter(row -> !row.isBlank())
                .toList();
    }
}
