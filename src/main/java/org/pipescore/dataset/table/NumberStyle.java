package org.pipescore.dataset.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.dataset.file.NumberText;
import org.pipescore.dataset.file.Row;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;

/**
 * How one column writes its numbers. Only a cell such as 1,234 needs this: any other can be read in one way alone.
 *
 * @param mark the decimal mark, or {@link #UNSURE}
 * @param thousands whether the other mark may be taken to part thousands
 * @param given whether the user gave the mark, so that a cell with the other is an error
 * @param unit what follows the number in its cells; empty if nothing does
 * @param stopwatch whether its cells are minutes and seconds, which are read as seconds
 * @param uncertain whether any cell gives its own uncertainty after a ±
 */
record NumberStyle(char mark, boolean thousands, boolean given, String unit, boolean stopwatch, boolean uncertain) {
    static final NumberStyle PLAIN = new NumberStyle('.', false, false, "", false, false);
    private static final char UNSURE = '\0';

    /** What the cells of a column, or of a table, show beyond doubt. */
    private static final class Evidence {
        boolean point;
        boolean comma;
        boolean fractions;
        boolean grouped;
        String unit = "";
        int filled;
        int timed;
        boolean uncertain;

        NumberStyle style(char mark, boolean thousands, boolean given) {
            boolean stopwatch = timed > 0 && timed == filled;
            return new NumberStyle(mark, thousands, given, stopwatch ? "s" : unit, stopwatch, uncertain);
        }

        void see(Row row, int column) {
            String text = row.text(column);
            String after = NumberText.unitAfter(text);
            unit = unit.isEmpty() ? after : unit;
            filled += NumberText.isGap(text) ? 0 : 1;
            timed += text.indexOf(':') > 0 && NumberText.stopwatch(text) >= 0 ? 1 : 0;
            uncertain |= (text.indexOf('±') > 0 || text.indexOf('+') > 0)
                    && !NumberText.plusMinus(without(text, after)).isEmpty();
            NumberText.Interpretations readings = NumberText.read(without(text, after));
            if (!row.isStored(column) && Double.isNaN(readings.withPoint()) != Double.isNaN(readings.withComma())) {
                point |= Double.isNaN(readings.withComma());
                comma |= Double.isNaN(readings.withPoint());
                grouped |= readings.grouped();
                fractions |= !readings.grouped();
            }
            fractions |= row.isStored(column) && text.contains(".");
        }
    }

    /** The style of each column, judged from its own cells where they tell, and else from the other columns'. */
    static List<NumberStyle> of(List<Row> rows, int width, boolean commaLikely, Optional<Character> given) {
        List<Evidence> columns = Stream.generate(Evidence::new).limit(width).toList();
        for (Row row : rows) {
            for (int column = 0; column < width; column++) {
                columns.get(column).see(row, column);
            }
        }
        boolean point = columns.stream().anyMatch(column -> column.point);
        boolean comma = columns.stream().anyMatch(column -> column.comma);
        char usual = point || comma ? markOf(point, comma) : commaLikely ? UNSURE : '.';
        return columns.stream()
                .map(column -> given.map(mark -> column.style(mark, true, true))
                        .orElseGet(() -> column.style(
                                column.point || column.comma ? markOf(column.point, column.comma) : usual,
                                column.grouped || (!column.fractions && point != comma),
                                false)))
                .toList();
    }

    private static char markOf(boolean point, boolean comma) {
        return point == comma ? UNSURE : point ? '.' : ',';
    }

    /** The number in a cell, NaN for a gap, and an {@link InputException} for anything else. */
    double read(Row row, int column) {
        double value = row.plain(column, mark);
        if (!Double.isNaN(value) && unit.equals("%") && row.isStored(column)) {
            throw new InputException(
                    "this cell is a plain number among percentages. Give the whole column one format.");
        }
        if (!Double.isNaN(value) || row.isEmpty(column)) {
            return value;
        }
        String text = row.text(column);
        if (NumberText.isGap(text)) {
            return Double.NaN;
        }
        if (stopwatch && NumberText.stopwatch(text) >= 0) {
            return NumberText.stopwatch(text);
        }
        NumberText.Interpretations readings = NumberText.read(without(text, unit));
        if (!readings.isNumber()) {
            throw new InputException(Words.quote(text) + " is not a number. " + advice(text));
        }
        return row.isStored(column) ? readings.withPoint() : choose(text, readings);
    }

    /** The uncertainty that a cell gives after a ±, in the column's unit; NaN if it gives none. */
    double error(Row row, int column) {
        String text = NumberText.plusMinus(without(row.text(column), unit));
        NumberText.Interpretations amount = NumberText.read(without(text, "%"));
        if (!amount.isNumber()) {
            return Double.NaN;
        }
        return choose(text, amount) * (text.endsWith("%") ? Math.abs(read(row, column)) / 100 : 1);
    }

    /** Whether this cell could be read two ways, and is taken to have a thousands separator. */
    boolean takesAsThousands(Row row, int column) {
        String text = without(row.text(column), unit);
        return thousands
                && mark != UNSURE
                && !row.isStored(column)
                && text.indexOf(mark) < 0
                && NumberText.read(text).isAmbiguous();
    }

    private double choose(String text, NumberText.Interpretations readings) {
        double value = mark == ',' ? readings.withComma() : readings.withPoint();
        if (given && Double.isNaN(value)) {
            throw new InputException(Words.quote(text) + " does not have the decimal mark that " + Setting.DECIMAL
                    + " gives. " + "Correct the cell or the option.");
        }
        if (!readings.isAmbiguous()) {
            return readings.either();
        }
        if (mark == UNSURE || (text.indexOf(mark) < 0 && !thousands)) {
            throw new InputException(Words.quote(text) + " is " + Numbers.brief(readings.withPoint())
                    + " with a decimal point and " + Numbers.brief(readings.withComma())
                    + " with a decimal comma. Say which with " + Setting.DECIMAL.with("point") + " or "
                    + Setting.DECIMAL.with("comma") + ".");
        }
        return value;
    }

    private static String advice(String text) {
        if (text.startsWith("=")) {
            return "It is a formula that was never calculated: open the file in a spreadsheet, recalculate all its formulas and save it again.";
        }
        if (text.matches("\\d{4}-\\d\\d-\\d\\d.*")) {
            return "It is a date: if the spreadsheet made it from a number, type the number again.";
        }
        return NumberText.unitAfter(text).isEmpty()
                ? "Correct it, or empty the cell."
                : "Give the whole column one unit, in its header.";
    }

    private static String without(String text, String unit) {
        return !unit.isEmpty() && text.endsWith(unit)
                ? text.substring(0, text.length() - unit.length()).replaceFirst("[\\s\\p{Z}]$", "")
                : text;
    }
}
