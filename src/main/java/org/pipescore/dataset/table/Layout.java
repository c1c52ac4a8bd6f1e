package org.pipescore.dataset.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.pipescore.InputException;
import org.pipescore.dataset.file.Limits;
import org.pipescore.dataset.file.NumberText;
import org.pipescore.dataset.file.Row;
import org.pipescore.text.Setting;
import org.pipescore.units.Dimension;
import org.pipescore.units.Units;

/**
 * Where a table's header is, among the titles and notes around it.
 *
 * @param headers unique and not empty, each with its unit from the row below if there is such a row
 * @param headerRows the header and any row of units, as written; none for a table with no header
 * @param firstRow the index in the head of the first row below them
 */
record Layout(List<String> headers, List<Row> headerRows, int firstRow) {
    private static final int ROWS_SEARCHED = 200;
    private static final int ROWS_BELOW = 5;

    static Layout of(FirstRows head, TableSettings settings) {
        List<Row> rows = head.rows();
        if (rows.isEmpty()) {
            throw new InputException("the file is empty. It needs a header and one reading per row.");
        }
        if (settings.headerLine().isPresent()) {
            return given(rows, settings.headerLine().getAsInt());
        }
        if (settings.verbatim()) {
            int first = (int) rows.stream().takeWhile(Layout::isComment).count();
            return at(rows, Math.min(first, rows.size() - 1), false);
        }
        return at(rows, find(rows).orElseGet(() -> withoutNumbersBelow(rows)), true);
    }

    /** Whether a sheet has a header with numbers under it, as against notes or a list of settings. */
    static boolean holdsTable(FirstRows head) {
        List<Row> rows = head.rows();
        OptionalInt header = find(rows);
        return header.isPresent()
                && (merit(rows, header.getAsInt()) > 1
                        || rows.stream().filter(row -> numbers(row) > 0).count() > Math.max(2, rows.size() / 2));
    }

    static int numbers(Row row) {
        return (int) row.filled().stream().filter(NumberText::isNumber).count();
    }

    static boolean hasNumber(Row row) {
        return IntStream.range(0, row.size())
                .anyMatch(column -> !row.isEmpty(column) && NumberText.isNumber(row.text(column)));
    }

    static boolean hasUnit(String header) {
        return Heading.of(header)
                .splits(List.of(Dimension.values()))
                .get(0)
                .unit()
                .isPresent();
    }

    static boolean isComment(Row row) {
        return !row.isEmpty(0)
                && row.chars()[0] == '#'
                && !NumberText.isGap(row.text(0))
                && !row.text(0).matches("#\\d+");
    }

    /** A line of dashes under a header, as in Markdown. */
    static boolean isRule(Row row) {
        return row.filled().stream().allMatch(text -> text.matches("[-=_:+ ]{3,}"));
    }

    private static Layout given(List<Row> rows, int line) {
        if (line == 0) {
            int width = rows.stream().mapToInt(Row::size).max().orElse(0);
            return new Layout(unique(Collections.nCopies(width, "")), List.of(), 0);
        }
        int index = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).line() == line)
                .findFirst()
                .orElseThrow(
                        () -> new InputException("line " + line + " is blank or too far down to be the header. Give "
                                + Setting.HEADER_LINE + " the line of the column names."));
        return at(rows, index, true);
    }

    /** The first of the rows that name the most columns of numbers. */
    static OptionalInt find(List<Row> rows) {
        int best = -1;
        long most = 0;
        for (int index = 0; index < Math.min(rows.size(), ROWS_SEARCHED); index++) {
            int merit = merit(rows, index);
            long score =
                    (long) merit * Limits.COLUMNS + rows.get(index).filled().size();
            if (merit > 0 && score > most && !(best >= 0 && continuesTable(rows, best, index))) {
                best = index;
                most = score;
            }
        }
        return best < 0 ? OptionalInt.empty() : OptionalInt.of(best);
    }

    /** A later, wider header must not turn a table of readings above it into a title. */
    private static boolean continuesTable(List<Row> rows, int header, int later) {
        return merit(rows, header) > 1
                && rows.subList(header, later).stream()
                                .filter(row -> numbers(row) > 1)
                                .count()
                        > 2;
    }

    /** How many columns of numbers a row names, less the numbers that it holds itself. */
    static int merit(List<Row> rows, int index) {
        Row row = rows.get(index);
        if (row.filled().stream().noneMatch(Layout::isName)) {
            return 0;
        }
        List<Row> below = rows.subList(index + (hasUnitsRow(rows, index) ? 2 : 1), rows.size()).stream()
                .limit(4L * ROWS_BELOW)
                .filter(next -> !isComment(next)
                        && !isRule(next)
                        && next.filled().size() >= Math.min(2, row.filled().size()))
                .filter(next -> !next.texts().stream().allMatch(NumberText::isGap))
                .limit(ROWS_BELOW)
                .toList();
        if (below.isEmpty() || isAllNames(below.get(0)) || isRule(row)) {
            return 0;
        }
        int named = 0;
        for (int c = 0; c < row.size(); c++) {
            int column = c;
            if (isName(row.text(c)) && below.stream().anyMatch(next -> NumberText.isNumber(next.text(column)))) {
                named++;
            }
        }
        // Headers may be numbers, such as years, but a row with numbers is more often a reading.
        return named - numbers(row);
    }

    /** A dated row is a reading, whatever else it holds. */
    private static boolean isAllNames(Row row) {
        return row.filled().stream()
                .allMatch(
                        text -> isName(text) && !new DateText(false).read(text).isDate());
    }

    static boolean isName(String text) {
        return !NumberText.isGap(text) && !NumberText.isNumber(text);
    }

    private static int withoutNumbersBelow(List<Row> rows) {
        int widest = rows.stream()
                .limit(ROWS_SEARCHED)
                .mapToInt(row -> row.filled().size())
                .max()
                .orElse(0);
        int index = (int)
                rows.stream().takeWhile(row -> row.filled().size() < widest).count();
        if (numbers(rows.get(index)) > 0) {
            boolean labelled = rows.stream().skip(index).allMatch(row -> isName(row.text(0))) && widest > rows.size();
            throw new InputException(
                    labelled
                            ? "the readings seem to run across the columns. Turn the table so that each is a row, "
                                    + "under a header such as flow_l_s,head_loss_m."
                            : "no row of column names was found above the numbers. Add one, such as "
                                    + "flow_l_s,head_loss_m; or give its line with " + Setting.HEADER_LINE
                                    + ", where 0 names the "
                                    + "columns column1, column2 and so on.");
        }
        return index;
    }

    private static boolean hasUnitsRow(List<Row> rows, int index) {
        if (index + 1 >= rows.size()) {
            return false;
        }
        Row header = rows.get(index);
        Row below = rows.get(index + 1);
        int units = 0;
        int others = 0;
        for (int c = 0; c < below.size(); c++) {
            String text = below.text(c);
            // A header that is merged over both rows stands in each.
            if (NumberText.isGap(text)
                    || text.equals(header.text(c))
                    || (c == 0 && text.matches("(?iu)#?\\s*(units?|unidad\\w*|unités?|einheit\\w*):?"))) {
                continue;
            }
            if (NumberText.isNumber(text) || header.isEmpty(c)) {
                return false;
            }
            boolean unit = Units.isKnown(text) || text.matches("[(\\[].*[)\\]]");
            units += unit ? 1 : 0;
            others += unit ? 0 : 1;
        }
        return units > 0 && units >= others;
    }

    private static Layout at(List<Row> rows, int index, boolean unitsMayFollow) {
        Row header = rows.get(index);
        boolean units = unitsMayFollow && hasUnitsRow(rows, index);
        List<String> names = new ArrayList<>();
        for (int c = 0; c < header.size(); c++) {
            String name = header.text(c).replaceAll("[\\s\\p{Z}]+", " ");
            name = c == 0 ? name.replaceFirst("^# ?(?=.)", "") : name;
            String unit = units ? rows.get(index + 1).text(c) : "";
            boolean none =
                    NumberText.isGap(unit) || unit.equals(header.text(c)) || unit.matches("[(\\[]\\s*[-–]?\\s*[)\\]]");
            names.add(none ? name : name + (unit.matches("[(\\[].*") ? " " + unit : " (" + unit + ")"));
        }
        int end = index + (units ? 2 : 1);
        return new Layout(unique(names), List.copyOf(rows.subList(index, end)), end);
    }

    private static List<String> unique(List<String> names) {
        Set<String> taken = new LinkedHashSet<>();
        for (String name : names) {
            String base = name.isEmpty() ? "column" + (taken.size() + 1) : name;
            int copy = 1;
            while (!taken.add(copy == 1 ? base : base + " (" + copy + ")")) {
                copy++;
            }
        }
        return List.copyOf(taken);
    }
}
