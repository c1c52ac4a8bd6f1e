package org.pipescore.dataset.table;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pipescore.text.Times;

/** The ways a date and a time of day are written in a cell. It remembers the last date, which a logger repeats. */
final class DateText {
    private static final Pattern CLOCK = Pattern.compile(
            "(\\d{1,2}):(\\d\\d)(?::(\\d\\d(?:[.,]\\d{1,9})?))? ?(?:([AaPp])\\.? ?[Mm]\\.?)? ?(?:Z|UTC|GMT|([+-])(\\d\\d):?(\\d\\d)?)?");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})([-/.]?)(\\d{1,2})\\2(\\d{1,2})");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4}|\\d\\d)");
    private static final Pattern DAY_THEN_NAME =
            Pattern.compile("(?:\\p{L}+,? )?(\\d{1,2})[-/ .]*(\\p{L}{3,10})[-/ .,]*(\\d{4}|\\d\\d)");
    private static final Pattern NAME_THEN_DAY =
            Pattern.compile("(?:\\p{L}+,? )?(\\p{L}{3,10})[-/ .]*(\\d{1,2})[-/ ,]+(\\d{4})");
    // How each month begins in English, Spanish, Portuguese, French and German.
    private static final List<String> MONTHS = List.of(
            "jan|ene",
            "feb|fev",
            "mar|mrz",
            "apr|abr|avr",
            "may|mai",
            "jun|juin",
            "jul|juil",
            "aug|ago|aou",
            "sep|set",
            "oct|out|okt",
            "nov",
            "dec|dic|dez");
    // A spreadsheet counts days from the end of 1899.
    private static final double DAYS_BEFORE_1970 = 25_569;

    /**
     * A cell's time under each order; NaN where it is none under that order.
     *
     * @param yearFirst differs from the others only if the year has two digits
     */
    record Moment(double dayFirst, double monthFirst, double yearFirst) {
        static final Moment NONE = of(Double.NaN);

        static Moment of(double time) {
            return new Moment(time, time, time);
        }

        double in(DateOrder order) {
            return order == DateOrder.DAY_FIRST ? dayFirst : order == DateOrder.MONTH_FIRST ? monthFirst : yearFirst;
        }

        /** To within a year: its middle, if the day and the month could be either way round. */
        double rough() {
            return Math.abs(dayFirst - monthFirst) > 0
                    ? middleOf(Times.date(dayFirst).getYear())
                    : Double.isNaN(dayFirst) ? monthFirst : dayFirst;
        }

        /** How many different times it may be. */
        int ways() {
            return (Double.isNaN(dayFirst) ? 0 : 1)
                    + (Double.isNaN(monthFirst) || monthFirst == dayFirst ? 0 : 1)
                    + (Double.isNaN(yearFirst) || yearFirst == dayFirst || yearFirst == monthFirst ? 0 : 1);
        }

        boolean isCertain() {
            return Double.compare(dayFirst, monthFirst) == 0 && Double.compare(dayFirst, yearFirst) == 0;
        }

        boolean isDate() {
            return !Double.isNaN(dayFirst) || !Double.isNaN(monthFirst) || !Double.isNaN(yearFirst);
        }

        Moment plus(double seconds) {
            return new Moment(dayFirst + seconds, monthFirst + seconds, yearFirst + seconds);
        }
    }

    private final boolean numbersToo;
    private String lastText = "";
    private Moment lastDate = Moment.NONE;

    /** A plain number is a date only where a header says so. */
    DateText(boolean numbersToo) {
        this.numbersToo = numbersToo;
    }

    /** A time zone, if there is one, is taken off. */
    Moment read(String cell) {
        int colon = cell.indexOf(':');
        int start = colon < 0 ? cell.length() : colon;
        while (start > 0 && start > colon - 2 && colon >= 0 && Character.isDigit(cell.charAt(start - 1))) {
            start--;
        }
        if (start != lastText.length() || !cell.startsWith(lastText)) {
            lastText = cell.substring(0, start);
            lastDate = date(colon < 0 ? lastText : lastText.replaceFirst("[ T,_-]+$", ""));
        }
        return colon < 0 ? lastDate : lastDate.plus(timeOfDay(cell.substring(start)));
    }

    /** In seconds; NaN if it is none. */
    static double timeOfDay(String text) {
        Matcher parts = CLOCK.matcher(text);
        if (!parts.matches()) {
            return Double.NaN;
        }
        int hour = Integer.parseInt(parts.group(1));
        int minute = Integer.parseInt(parts.group(2));
        double second =
                parts.group(3) == null ? 0 : Double.parseDouble(parts.group(3).replace(',', '.'));
        if (hour > (parts.group(4) == null ? 24 : 12) || minute > 59 || second >= 61) {
            return Double.NaN;
        }
        hour = parts.group(4) == null ? hour : hour % 12 + (parts.group(4).equalsIgnoreCase("p") ? 12 : 0);
        int ahead = parts.group(5) == null
                ? 0
                : Integer.parseInt(parts.group(5) + "1")
                        * (60 * Integer.parseInt(parts.group(6))
                                + (parts.group(7) == null ? 0 : Integer.parseInt(parts.group(7))));
        return 60.0 * (60 * hour + minute - ahead) + second;
    }

    private Moment date(String text) {
        Matcher parts = YEAR_FIRST.matcher(text);
        if (parts.matches() && (!parts.group(2).isEmpty() || (numbersToo && text.length() == 8))) {
            return Moment.of(day(parts.group(1), Integer.parseInt(parts.group(3)), parts.group(4)));
        }
        if (parts.usePattern(YEAR_LAST).matches()) {
            return new Moment(
                    day(parts.group(4), Integer.parseInt(parts.group(3)), parts.group(1)),
                    day(parts.group(4), Integer.parseInt(parts.group(1)), parts.group(3)),
                    text.matches("\\d\\d.\\d\\d.\\d\\d")
                            ? day(parts.group(1), Integer.parseInt(parts.group(3)), parts.group(4))
                            : Double.NaN);
        }
        if (parts.usePattern(DAY_THEN_NAME).matches()) {
            return Moment.of(day(parts.group(3), month(parts.group(2)), parts.group(1)));
        }
        if (parts.usePattern(NAME_THEN_DAY).matches()) {
            return Moment.of(day(parts.group(3), month(parts.group(1)), parts.group(2)));
        }
        return numbersToo ? Moment.of(counted(text)) : Moment.NONE;
    }

    /** A year alone, a spreadsheet's count of days, or Unix time in seconds or thousandths. */
    private static double counted(String text) {
        // A spreadsheet may format a year as any other number.
        if (text.matches("(1[.,\\h]?[89]|2[.,\\h]?0)\\d\\d([.,]0+)?")) {
            return middleOf(Integer.parseInt(text.replaceAll("\\D", "").substring(0, 4)));
        }
        if (text.matches("[3-6]\\d{4}([.,]\\d+)?")) {
            return Math.rint((Double.parseDouble(text.replace(',', '.')) - DAYS_BEFORE_1970) * Times.DAY);
        }
        return text.matches("[12]\\d{9}(\\.\\d+|\\d{3})?")
                ? Double.parseDouble(text) / (text.matches("\\d{13}") ? 1000 : 1)
                : Double.NaN;
    }

    /** The time that stands for a whole year. */
    static double middleOf(int year) {
        return LocalDate.of(year, 7, 1).toEpochDay() * Times.DAY;
    }

    private static int month(String name) {
        String key = Heading.key(name);
        return IntStream.range(0, MONTHS.size())
                        .filter(i -> key.matches("(" + MONTHS.get(i) + ").*"))
                        .findFirst()
                        .orElse(-1)
                + 1;
    }

    private static double day(String year, int month, String day) {
        int number = Integer.parseInt(year);
        int whole = year.length() > 2 ? number : number + (number < 70 ? 2000 : 1900);
        return month >= 1 && month <= 12 && YearMonth.of(whole, month).isValidDay(Integer.parseInt(day))
                ? LocalDate.of(whole, month, Integer.parseInt(day)).toEpochDay() * Times.DAY
                : Double.NaN;
    }
}
