package org.pipescore.dataset.table;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pipescore.InputException;
import org.pipescore.dataset.Values;
import org.pipescore.dataset.file.NumberText;
import org.pipescore.dataset.file.Row;
import org.pipescore.stats.Interval;
import org.pipescore.stats.Medians;
import org.pipescore.text.Setting;
import org.pipescore.text.Times;
import org.pipescore.text.Words;

/** The times of a table's rows. Whether the day or the month comes first is settled once all of them are read. */
public final class Dates {
    private final String file;
    private final DateColumn column;
    private final int index;
    private final int clockIndex;
    private final Optional<DateOrder> given;
    private final DateText reader;
    private double[] dayFirst = new double[64];
    // Empty until a cell is met that the order bears on.
    private double[] monthFirst = new double[0];
    private int size;
    // For each order, the first cell that cannot be read so; then the first that can be read in two ways, and in none.
    private final Map<DateOrder, DateCell> against = new EnumMap<>(DateOrder.class);
    private @Nullable DateCell ambiguous;
    private @Nullable DateCell unreadable;

    private record DateCell(int line, String text) {}

    Dates(DataTable table, DateColumn column, Optional<DateOrder> given) {
        this.file = table.name();
        this.column = column;
        this.given = given;
        index = table.index(column.header());
        clockIndex = column.clock().map(table::index).orElse(-1);
        reader = DateColumn.reader(column.header());
    }

    public DateColumn column() {
        return column;
    }

    /** In seconds since 1970, and NaN for an empty cell; an {@link InputException} if they cannot be read for certain. */
    public Values times() {
        return Values.of(order() == DateOrder.MONTH_FIRST ? monthFirst : dayFirst);
    }

    /** To within a year, which no doubt over the order of day and month spoils. NaN for a cell that is no date. */
    public Values roughTimes() {
        double[] other = monthFirst.length == 0 ? dayFirst : monthFirst;
        return Values.generate(size, row -> new DateText.Moment(dayFirst[row], other[row]).rough());
    }

    /** Whether the rows are of more than one moment, however their dates are meant. */
    public boolean vary() {
        return unreadable != null
                || IntStream.range(1, size).anyMatch(row -> Double.compare(dayFirst[row], dayFirst[0]) != 0);
    }

    /** "day first", where a cell could have been read either way; otherwise empty. */
    public String remark() {
        return ambiguous == null ? "" : Words.id(order()).replace('-', ' ');
    }

    /** For the account of a file whose readings span these times. */
    public String describe(Interval span) {
        String range = Stream.of(span.low(), span.high())
                .map(time -> Times.show(time).replaceFirst(" 00:00$", ""))
                .distinct()
                .collect(Collectors.joining(" to "));
        return range + ", from " + DataTable.listed(column.headers()) + (ambiguous == null ? "" : ", " + remark());
    }

    DateOrder order() {
        if (unreadable != null) {
            throw refusal(unreadable, " is not a date. Write it like 2026-05-04 13:15, or empty the cell.");
        }
        DateCell notDayFirst = against.get(DateOrder.DAY_FIRST);
        DateCell notMonthFirst = against.get(DateOrder.MONTH_FIRST);
        if (notDayFirst != null && notMonthFirst != null) {
            throw refusal(
                    notDayFirst,
                    " has the month first, but " + Words.quote(notMonthFirst.text()) + " on line "
                            + notMonthFirst.line() + " has the day first. Write all the dates in one way.");
        }
        if (ambiguous == null || !against.isEmpty()) {
            return notDayFirst == null ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
        }
        if (given.isPresent()) {
            return given.get();
        }
        boolean byDay = runsPastMidnight(dayFirst);
        if (byDay == runsPastMidnight(monthFirst)) {
            DateText.Moment both = reader.read(ambiguous.text());
            throw refusal(
                    ambiguous,
                    " may be " + Times.date(both.dayFirst()) + " or " + Times.date(both.monthFirst())
                            + ". Does the day or the month come first? Give " + Setting.DATES.with("day-first") + " or "
                            + Setting.DATES.with("month-first") + ".");
        }
        return byDay ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
    }

    DateText.Moment read(Row row) {
        DateText.Moment date = reader.read(row.text(index));
        return clockIndex < 0 || row.isEmpty(clockIndex) ? date : date.plus(DateText.timeOfDay(row.text(clockIndex)));
    }

    void add(Row row) {
        DateText.Moment moment = read(row);
        boolean same = Double.compare(moment.dayFirst(), moment.monthFirst()) == 0;
        if (!moment.isDate()) {
            if (unreadable == null && !NumberText.isGap(row.text(index))) {
                unreadable = new DateCell(
                        row.line(), (row.text(index) + " " + (clockIndex < 0 ? "" : row.text(clockIndex))).strip());
            }
        } else if (Double.isNaN(moment.dayFirst() + moment.monthFirst())) {
            against.computeIfAbsent(
                    Double.isNaN(moment.dayFirst()) ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST,
                    order -> new DateCell(row.line(), row.text(index)));
        } else if (!same && ambiguous == null) {
            ambiguous = new DateCell(row.line(), row.text(index));
        }
        if (size == dayFirst.length) {
            dayFirst = Arrays.copyOf(dayFirst, size + size / 2);
        }
        if (!same || monthFirst.length > 0) {
            if (monthFirst.length < dayFirst.length) {
                monthFirst = Arrays.copyOf(monthFirst.length == 0 ? dayFirst : monthFirst, dayFirst.length);
            }
            monthFirst[size] = moment.monthFirst();
        }
        dayFirst[size++] = moment.dayFirst();
    }

    /** Read the wrong way, a logger's record leaps a month at every midnight. */
    private boolean runsPastMidnight(double[] times) {
        double[] sorted =
                Arrays.stream(times, 0, size).filter(Double::isFinite).sorted().toArray();
        double step =
                Medians.of(sorted.length - 1, i -> sorted[i + 1] > sorted[i] ? sorted[i + 1] - sorted[i] : Double.NaN);
        return step <= Times.DAY / 4
                && IntStream.range(1, sorted.length)
                        .anyMatch(i -> sorted[i] - sorted[i - 1] <= 2 * step
                                && Math.floor(sorted[i] / Times.DAY) > Math.floor(sorted[i - 1] / Times.DAY));
    }

    private InputException refusal(DateCell cell, String fault) {
        return new InputException(Words.quote(cell.text()) + fault)
                .atLine(cell.line(), column.header())
                .inFile(file);
    }
}
