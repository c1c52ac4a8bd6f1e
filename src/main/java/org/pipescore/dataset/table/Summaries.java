package org.pipescore.dataset.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pipescore.InputException;
import org.pipescore.dataset.file.NumberText;
import org.pipescore.dataset.file.Row;
import org.pipescore.dataset.table.Tally.Figure;
import org.pipescore.dataset.table.Tally.Match;

/**
 * Finds the totals, means and deviations among a table's rows by their arithmetic, in any language. A reading may agree
 * with a mean by chance, so the less a row stands apart from the readings, the better it must agree.
 */
final class Summaries {
    private static final Pattern WORD = Pattern.compile("\\p{L}{2}|^[^\\d]+$");
    private static final int ROWS_AHEAD = 12;
    private static final int READINGS_FOR_STEP = 50;
    // Chances under which an agreement decides, and under which it is worth a warning.
    private static final double UNLIKELY = 1e-3;
    private static final double UNLIKELY_LAST_SUM = 0.05;
    private static final double UNLIKELY_LAST_MEAN = 1e-6;
    private static final double SUSPECT = 0.02;

    /** What a row is found to be. */
    enum Kind {
        OTHER,
        /** It looks like a summary, but its numbers do not decide. */
        DOUBTFUL,
        SUMMARY
    }

    /** How a row stands apart, from the least; with the chance under which it is then a summary. */
    private enum Oddity {
        NONE(1e-9),
        AFTER_BLANK_LINE(1e-4),
        /** A label that neither the rows above nor the row below have. */
        LONE_LABEL(UNLIKELY),
        /** Its first cell is empty, as that of no reading was. */
        UNNAMED(0.4),
        /** "Mean" below "P1" and "P2", or "North mean" below "North". */
        ODD_LABEL(2),
        WORD_FOR_NUMBER(2);

        private final double chance;

        Oddity(double chance) {
            this.chance = chance;
        }

        boolean isLabel() {
            return compareTo(LONE_LABEL) >= 0;
        }
    }

    private record Held(Row row, double[] numbers) {}

    private final int[] watched;
    private final List<NumberStyle> styles;
    private final int labelColumn;
    private final boolean everyRow;
    private final BiPredicate<Row, Kind> visitor;
    private final Tally all;
    private final Tally sinceSummary;
    // Since the label changed, or since a line that is no reading.
    private final Tally group;
    private final BigDecimal[] steps;
    private final double[] current;
    private final double[] previous;
    private final BitSet firstCellForms = new BitSet();
    private final List<Held> held = new ArrayList<>();
    private String label = "";
    private int lastLine;
    private boolean afterSummary;
    private boolean ended;
    private boolean going = true;

    /**
     * For one pass over a table.
     *
     * @param watched the columns of numbers that are added up
     * @param labelColumn the first column of text, or one past the last column
     * @param everyRow whether there is time to try the rows that do not stand apart
     * @param visitor is given every row in order, some a little late, and says whether to go on
     */
    Summaries(
            int[] watched,
            List<NumberStyle> styles,
            int labelColumn,
            boolean everyRow,
            BiPredicate<Row, Kind> visitor) {
        this.watched = watched;
        this.styles = styles;
        this.labelColumn = labelColumn;
        this.everyRow = everyRow;
        this.visitor = visitor;
        all = new Tally(watched.length);
        sinceSummary = new Tally(watched.length);
        group = new Tally(watched.length);
        steps = new BigDecimal[watched.length];
        Arrays.fill(steps, BigDecimal.ZERO);
        current = new double[watched.length];
        previous = new double[watched.length];
    }

    /** Takes the next row, and says whether to go on. */
    boolean add(Row row) {
        boolean steady = !everyRow && held.isEmpty() && !afterSummary && row.line() == lastLine + 1;
        for (int i = 0; i < watched.length; i++) {
            current[i] = number(row, watched[i]);
            steady &= !Double.isNaN(current[i] + previous[i]);
        }
        // The quick way, for a row of a long table that is just like the one before.
        if (steady && all.size() >= READINGS_FOR_STEP && !hasNewLabel(row) && firstCellForms.get(form(row))) {
            addUp(row, current);
            going = visitor.test(row, Kind.OTHER);
            return going;
        }
        if (held.isEmpty() && !isCandidate(row, current)) {
            pass(row, current, Kind.OTHER);
            return going;
        }
        held.add(new Held(row.copy(), current.clone()));
        release();
        return going;
    }

    void end() {
        ended = true;
        release();
    }

    /** A candidate waits for the rows below it, since summaries come together and bear each other out. */
    private void release() {
        while (going && !held.isEmpty()) {
            Held first = held.get(0);
            boolean candidate = isCandidate(first.row(), first.numbers());
            if (candidate && !ended && held.size() <= ROWS_AHEAD) {
                return;
            }
            Kind kind = candidate
                    ? kindOfFirst(
                            held.stream().filter(one -> hasAny(one.numbers())).toList())
                    : Kind.OTHER;
            held.remove(0);
            pass(first.row(), first.numbers(), kind);
        }
    }

    private boolean isCandidate(Row row, double[] numbers) {
        if (all.size() == 0 || !hasAny(numbers)) {
            return false;
        }
        Oddity mark = mark(row, numbers);
        return afterSummary
                || mark.compareTo(Oddity.UNNAMED) >= 0
                || ((everyRow || mark != Oddity.NONE)
                        && matches(numbers).stream().anyMatch(Match::whole));
    }

    private Kind kindOfFirst(List<Held> rows) {
        // The rows that could be summaries along with it.
        int run = (int) IntStream.range(0, rows.size())
                .takeWhile(i -> mark(rows, i).isLabel() || !whole(rows, i).isEmpty())
                .count();
        boolean last = ended && run == rows.size();
        if (decides(rows, 0, last) || accompanies(rows, run, last)) {
            return Kind.SUMMARY;
        }
        Oddity mark = mark(rows, 0);
        boolean odd = mark.compareTo(Oddity.ODD_LABEL) >= 0
                && !firstCellForms.get(form(rows.get(0).row()));
        boolean doubtful = (last && (odd || afterSummary) && isFull(rows.get(0)))
                || ((last || mark.isLabel()) && whole(rows, 0).stream().anyMatch(Summaries::isSuspect));
        return doubtful ? Kind.DOUBTFUL : Kind.OTHER;
    }

    /** Whether the first row is known by its company, as a maximum, a median or a count is. */
    private boolean accompanies(List<Held> rows, int run, boolean last) {
        Oddity mark = mark(rows, 0);
        List<Match> own = whole(rows, 0);
        // A reading with no flow may have a word for a name too.
        boolean closing = last && isFull(rows.get(0));
        boolean joins = own.isEmpty() ? closing && mark == Oddity.WORD_FOR_NUMBER : last || mark.isLabel();
        if (afterSummary && (joins || has(own, Figure.DEVIATION))) {
            return true;
        }
        return (joins || (closing && mark == Oddity.ODD_LABEL))
                && mark.isLabel()
                && IntStream.range(1, run).anyMatch(i -> decides(rows, i, last));
    }

    /** Whether a row's own numbers, or these with the next row's, show it to be a summary. */
    private boolean decides(List<Held> rows, int index, boolean last) {
        Oddity mark = mark(rows, index);
        List<Match> next = index + 1 < rows.size() ? whole(rows, index + 1) : List.of();
        boolean bothLabelled =
                mark.isLabel() && !next.isEmpty() && mark(rows, index + 1).isLabel();
        return matches(rows.get(index).numbers()).stream()
                .anyMatch(match -> decides(match, mark, last)
                        || next.stream().anyMatch(other -> bearsOut(match, other, bothLabelled)));
    }

    private static boolean decides(Match match, Oddity mark, boolean last) {
        int fewest = mark.compareTo(Oddity.ODD_LABEL) >= 0 ? 1 : mark == Oddity.LONE_LABEL ? 2 : 3;
        if (isExtreme(match)
                || match.readings() < fewest
                || (match.numbers() < 2 && match.chance() >= UNLIKELY_LAST_SUM)) {
            return false;
        }
        if (!match.whole() || match.figure() == Figure.DEVIATION) {
            // A friction factor in a row of means may be worked out from those means.
            return mark.isLabel()
                    && match.witnesses() > 1
                    && match.chance() < UNLIKELY * (match.whole() ? 1 : UNLIKELY);
        }
        double atEnd = match.figure() == Figure.SUM ? UNLIKELY_LAST_SUM : UNLIKELY_LAST_MEAN;
        return match.chance() < Math.max(mark.chance, last ? atEnd : 0);
    }

    /** As a deviation does a mean, and a maximum a minimum. */
    private static boolean bearsOut(Match match, Match next, boolean labelled) {
        if (!match.whole() || match.figure() == next.figure() || match.readings() != next.readings()) {
            return false;
        }
        boolean range = labelled && isExtreme(match) && isExtreme(next) && match.witnesses() > 0;
        boolean unlikely =
                !isExtreme(match) && !isExtreme(next) && match.chance() * next.chance() < UNLIKELY * UNLIKELY_LAST_SUM;
        return match.readings() > 2 && (range || unlikely);
    }

    private static boolean isExtreme(Match match) {
        return match.figure() == Figure.LEAST || match.figure() == Figure.GREATEST;
    }

    private static boolean isSuspect(Match match) {
        return match.figure() == Figure.SUM
                ? match.readings() > 2 && match.numbers() > 1
                : match.figure() == Figure.MEAN && match.chance() < SUSPECT;
    }

    private static boolean has(List<Match> matches, Figure figure) {
        return matches.stream().anyMatch(match -> match.figure() == figure && match.witnesses() > 0);
    }

    private List<Match> whole(List<Held> rows, int index) {
        return matches(rows.get(index).numbers()).stream().filter(Match::whole).toList();
    }

    private List<Match> matches(double[] numbers) {
        List<Match> matches = new ArrayList<>();
        int tried = 0;
        for (Tally tally : List.of(all, sinceSummary, group)) {
            if (tally.size() != tried) {
                for (Figure figure : Figure.values()) {
                    tally.match(figure, numbers, steps).ifPresent(matches::add);
                }
            }
            tried = tally.size();
        }
        return matches;
    }

    /** A name that goes on in the next row is that of a pipe. */
    private Oddity mark(List<Held> rows, int index) {
        Row row = rows.get(index).row();
        Oddity mark = mark(row, rows.get(index).numbers());
        boolean goesOn = mark.isLabel()
                && index + 1 < rows.size()
                && rows.get(index + 1).row().text(labelColumn).equals(row.text(labelColumn))
                && !row.text(labelColumn).isEmpty();
        return goesOn ? Oddity.NONE : mark;
    }

    private Oddity mark(Row row, double[] numbers) {
        for (int i = 0; i < numbers.length; i++) {
            if (Double.isNaN(numbers[i]) && !Double.isNaN(previous[i]) && isWord(row.text(watched[i]))) {
                return Oddity.WORD_FOR_NUMBER;
            }
        }
        if (!firstCellForms.get(form(row))) {
            if (row.isEmpty(0)) {
                return Oddity.UNNAMED;
            }
            if (isLabel(row, 0) && all.size() > 1) {
                return label.isEmpty() && isWord(row.text(0)) ? Oddity.WORD_FOR_NUMBER : Oddity.ODD_LABEL;
            }
        }
        return markByPlace(row);
    }

    private Oddity markByPlace(Row row) {
        if (hasNewLabel(row)) {
            if (!label.isEmpty() && (" " + row.text(labelColumn) + " ").contains(" " + label + " ")) {
                return Oddity.ODD_LABEL;
            }
            if (group.size() > 1) {
                return Oddity.LONE_LABEL;
            }
        }
        return row.line() > lastLine + 1 ? Oddity.AFTER_BLANK_LINE : Oddity.NONE;
    }

    private void pass(Row row, double[] numbers, Kind found) {
        boolean named = all.size() > 0 && isLabel(row, 0) && !row.holds(0, label) && hasAny(numbers);
        Kind kind = named && SummaryLabels.include(row.text(0)) ? Kind.SUMMARY : found;
        if (kind == Kind.SUMMARY) {
            afterSummary = true;
        } else if (hasAny(numbers)) {
            count(row, numbers);
        }
        going = visitor.test(row, kind);
    }

    private void count(Row row, double[] numbers) {
        boolean renamed = hasNewLabel(row);
        if (afterSummary) {
            sinceSummary.clear();
        }
        if (afterSummary || renamed || row.line() > lastLine + 1) {
            group.clear();
        }
        for (int i = 0; all.size() < READINGS_FOR_STEP && i < numbers.length; i++) {
            steps[i] = Double.isNaN(numbers[i]) ? steps[i] : Tally.step(steps[i], numbers[i]);
        }
        addUp(row, numbers);
        System.arraycopy(numbers, 0, previous, 0, numbers.length);
        firstCellForms.set(form(row));
        label = renamed ? row.text(labelColumn) : label;
        afterSummary = false;
    }

    private void addUp(Row row, double[] numbers) {
        all.add(numbers);
        sinceSummary.add(numbers);
        group.add(numbers);
        lastLine = row.line();
    }

    private boolean hasNewLabel(Row row) {
        return isLabel(row, labelColumn) && !row.holds(labelColumn, label);
    }

    /** Whether it has no zero, and lacks at most the number whose place its label takes. */
    private boolean isFull(Held one) {
        double[] numbers = one.numbers();
        return Arrays.stream(numbers).noneMatch(number -> number == 0)
                && IntStream.range(0, numbers.length)
                        .noneMatch(i -> watched[i] > 0 && Double.isNaN(numbers[i]) && !Double.isNaN(previous[i]));
    }

    private double number(Row row, int column) {
        NumberStyle style = styles.get(column);
        double plain = row.plain(column, style.mark());
        if (!Double.isNaN(plain) || row.isEmpty(column) || isLabel(row, column)) {
            return plain;
        }
        try {
            return style.read(row, column);
        } catch (InputException e) {
            // It is refused later, if its column is used.
            return Double.NaN;
        }
    }

    /** Whether a row's first cell is empty, and else whether it starts with a letter and ends with a digit. */
    private static int form(Row row) {
        return row.isEmpty(0)
                ? 0
                : 1 + (isLabel(row, 0) ? 1 : 0) + (Character.isDigit(row.chars()[row.end(0) - 1]) ? 2 : 0);
    }

    /** A number that was mistyped is none. */
    private static boolean isWord(String cell) {
        return WORD.matcher(cell).find() && !NumberText.isGap(cell) && !NumberText.isNumber(cell);
    }

    private static boolean isLabel(Row row, int column) {
        return !row.isEmpty(column) && row.chars()[row.start(column)] >= 'A' && row.chars()[row.start(column)] != '−';
    }

    private static boolean hasAny(double[] numbers) {
        for (double number : numbers) {
            if (!Double.isNaN(number)) {
                return true;
            }
        }
        return false;
    }
}
