package org.pipescore.dataset.file;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pipescore.units.Units;

/**
 * Gives each column its whole name where a header is merged across columns, or takes several rows: "Head (m)" over
 * "Upstream" makes that "Head (m) (Upstream)". The upper row stays as it is, since it may be a title or a note as well.
 */
final class HeaderRows implements Predicate<Row> {
    // Two rows of groups, one of names and one of units.
    static final int MOST_ROWS = 4;
    // No table is looked for below so many rows.
    private static final int ROWS_SEARCHED = 4000;
    private static final Pattern BRACKETED = Pattern.compile("[(\\[].*[)\\]]");
    private static final Pattern BRACKET = Pattern.compile("[()\\[\\]{}]");

    private final Predicate<Row> visitor;
    private final BiPredicate<Integer, Integer> covered;
    private final List<Row> held = new ArrayList<>();
    private int seen;
    private boolean going = true;

    /** Given whether the cell at a line and a column is merged with the one on its left. */
    HeaderRows(Predicate<Row> visitor, BiPredicate<Integer, Integer> covered) {
        this.visitor = visitor;
        this.covered = covered;
    }

    /** For text, in which a merged cell has left only empty ones after it. */
    static RowSource of(RowSource text) {
        RowSource rows = visitor -> {
            var headers = new HeaderRows(visitor, (line, column) -> false);
            text.scan(headers);
            headers.end();
        };
        return rows.with(text.traits());
    }

    @Override
    public boolean test(Row row) {
        if (held.isEmpty() && (seen >= ROWS_SEARCHED || !mayHeadColumns(row))) {
            seen += row.isBlank() ? 0 : 1;
            return visitor.test(row);
        }
        if (row.isBlank() || numbers(row) == 0 || numbersRepeats(row)) {
            held.add(row.copy());
            release(MOST_ROWS);
            return going;
        }
        if (numbers(row) > 1) {
            complete(row);
        }
        release(0);
        return going && visitor.test(row);
    }

    /** Hands on the rows that had no readings below them. */
    void end() {
        release(0);
    }

    private void release(int kept) {
        while (held.size() > kept) {
            Row row = held.remove(0);
            going = going && visitor.test(row);
            seen++;
        }
    }

    private boolean mayHeadColumns(Row row) {
        return !row.isBlank()
                && IntStream.range(1, row.size() + 1)
                        .anyMatch(c ->
                                covered.test(row.line(), c) || (c < row.size() && row.isEmpty(c) != row.isEmpty(c - 1)))
                && numbers(row) == 0;
    }

    /** Whether its only numbers are 1, 2, 3 and so on, under one cell of the row above. */
    private boolean numbersRepeats(Row row) {
        Row above = held.isEmpty() ? row : held.get(held.size() - 1);
        int last = 0;
        for (int c = 0; c < row.size(); c++) {
            boolean first = row.holds(c, "1") && !above.isEmpty(c) && above.isEmpty(c + 1) && row.holds(c + 1, "2");
            boolean next = last > 0 && row.holds(c, String.valueOf(last + 1)) && above.isEmpty(c);
            if (!first && !next && NumberText.isNumber(row.text(c))) {
                return false;
            }
            last = first ? 1 : next ? last + 1 : 0;
        }
        // In a reading, every column that is named has a value.
        return IntStream.range(0, above.size())
                .anyMatch(c -> !above.isEmpty(c) && (row.isEmpty(c) || row.holds(c, above.text(c))));
    }

    /** From the top, each row gives its names to the next. */
    private void complete(Row reading) {
        for (int i = 0; i < held.size(); i++) {
            Row row = held.get(i);
            Row below = i + 1 < held.size() ? held.get(i + 1) : reading;
            if (below == reading || isUnits(below, row)) {
                held.set(i, spread(row, reading));
            } else if (below.line() == row.line() + 1 && groups(row, below)) {
                held.set(i + 1, named(below, row));
            }
        }
    }

    /** A merged cell, in each of its columns that holds readings. One that has its row to itself is a title. */
    private Row spread(Row row, Row reading) {
        List<String> cells = new ArrayList<>(row.texts());
        for (int c = 1; c < reading.size() && (row.filled().size() > 1 || isUnits(row, reading)); c++) {
            if (covered.test(row.line(), c) && row.isEmpty(c) && !reading.isEmpty(c)) {
                int first = c;
                while (first > 0 && covered.test(row.line(), first)) {
                    first--;
                }
                cells.addAll(Collections.nCopies(Math.max(0, c + 1 - cells.size()), ""));
                cells.set(c, row.text(first));
            }
        }
        return row.with(cells);
    }

    /** Whether a row heads groups of the columns that the next row names, and is not a title or a note. */
    private boolean groups(Row upper, Row lower) {
        List<String> names = lower.filled();
        // Tables that stand side by side, each under its title, repeat their names.
        boolean repeats = IntStream.range(0, names.size() - 1)
                .anyMatch(i -> !NumberText.isNumber(names.get(i))
                        && Collections.indexOfSubList(names, names.subList(i, i + 2)) < i);
        boolean spans = IntStream.range(1, lower.size())
                .anyMatch(c -> !upper.isEmpty(c - 1) && !lower.isEmpty(c - 1) && isUnder(upper, lower, c));
        boolean inner = IntStream.range(1, upper.size())
                .anyMatch(c -> !upper.isEmpty(c) && !(upper.isEmpty(c - 1) && lower.isEmpty(c - 1)));
        return !repeats
                && spans
                && inner
                && showsGroups(upper, lower)
                && names.stream().noneMatch(name -> name.matches("[-=_:+ ]{3,}"))
                && upper.filled().stream().noneMatch(text -> text.matches("#.+|.*[:=].*"));
    }

    /** With no merged cell, or trace of one, a label and its value would pass for two groups. */
    private boolean showsGroups(Row upper, Row lower) {
        return hasMerged(upper, lower.size())
                || IntStream.range(0, upper.size())
                        .anyMatch(c -> !upper.isEmpty(c)
                                && (lower.isEmpty(c)
                                        || lower.holds(c, upper.text(c))
                                        || (c > 0 && isUnder(upper, lower, c - 1))));
    }

    private boolean hasMerged(Row row, int width) {
        return IntStream.range(1, width).anyMatch(c -> covered.test(row.line(), c));
    }

    /** Whether a name is under the same cell as the name on its left. Where cells are merged, they alone tell. */
    private boolean isUnder(Row upper, Row lower, int column) {
        return upper.isEmpty(column)
                && !lower.isEmpty(column)
                && (covered.test(upper.line(), column) || !hasMerged(upper, lower.size()));
    }

    private Row named(Row lower, Row upper) {
        List<String> cells = new ArrayList<>();
        String group = "";
        for (int c = 0; c < Math.max(lower.size(), upper.size()); c++) {
            group = isUnder(upper, lower, c) ? group : upper.text(c);
            cells.add(joined(group, lower.text(c)));
        }
        return lower.with(cells);
    }

    /** The one that has the unit is the name of the quantity, and the other a remark on it. */
    private static String joined(String group, String name) {
        if (group.isEmpty() || name.isEmpty() || group.equals(name)) {
            return name.isEmpty() ? group : name;
        }
        boolean remark = isUnit(name) || NumberText.isNumber(name) || (hasUnit(group) && !hasUnit(name));
        return (remark ? group : name) + " ("
                + BRACKET.matcher(remark ? name : group).replaceAll("") + ")";
    }

    private static boolean isUnits(Row row, Row above) {
        return !row.isBlank()
                && IntStream.range(0, row.size())
                        .allMatch(c ->
                                NumberText.isGap(row.text(c)) || row.holds(c, above.text(c)) || isUnit(row.text(c)));
    }

    private static boolean isUnit(String text) {
        return Units.isKnown(text) || BRACKETED.matcher(text).matches();
    }

    private static boolean hasUnit(String text) {
        return BRACKET.splitAsStream(text).skip(1).anyMatch(Units::isKnown)
                || Units.isKnown(text.replaceFirst("^.*[,_ ]|^.*", ""));
    }

    private static long numbers(Row row) {
        return row.filled().stream().filter(NumberText::isNumber).limit(2).count();
    }
}
