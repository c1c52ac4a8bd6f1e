package org.pipescore.dataset.table;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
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

/** The times of a table's rows. Whether the day, the month or the year comes first is settled once all of them are read. */
public final class Dates {
    private static final List<DateOrder> ORDERS = List.of(DateOrder.values());

    private final String file;
    private final DateColumn column;
    private final int index;
    private final int clockIndex;
    private final Optional<DateOrder> given;
    private final DateText reader;
    // By order. They are one array until a cell is met that the order bears on.
    private final double[][] times = new double[ORDERS.size()][];
    private int size;
    private int mostWays = 1;
    // For each order, the first cell that cannot be read so; then the first that can be read in the most ways, and in
    // none.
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
        Arrays.fill(times, new double[64]);
    }

    public DateColumn column() {
        return column;
    }

    /** In seconds since 1970, and NaN for an empty cell; an {@link InputException} if they cannot be read for certain. */
    public Values times() {
        return Values.of(under(order()));
    }

    /** To within a year, which no doubt over the order of day and month spoils. NaN for a cell that is no date. */
    public Values roughTimes() {
        if (likely().contains(DateOrder.YEAR_FIRST) && ambiguous != null) {
            return Values.UNKNOWN;
        }
        return Values.generate(size, row -> new DateText.Moment(times[0][row], times[1][row], Double.NaN).rough());
    }

    /** Whether the rows are of more than one moment, however their dates are meant. */
    public boolean vary() {
        return unreadable != null
                || IntStream.range(1, size).anyMatch(row -> Double.compare(times[0][row], times[0][0]) != 0);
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
        List<DateOrder> likely = likely();
        if (likely.isEmpty()) {
            DateCell notDayFirst = Objects.requireNonNull(against.get(DateOrder.DAY_FIRST));
            DateCell notMonthFirst = Objects.requireNonNull(against.get(DateOrder.MONTH_FIRST));
            throw Double.isNaN(reader.read(notDayFirst.text()).monthFirst())
                    ? refusal(
                            notDayFirst,
                            " is a date only if the year comes first. Correct it, or give "
                                    + Setting.DATES.with("year-first") + " if all the dates are so.")
                    : refusal(
                            notDayFirst,
                            " has the month first, but " + Words.quote(notMonthFirst.text()) + " on line "
                                    + notMonthFirst.line() + " has the day first. Write all the dates in one way.");
        }
        if (likely.size() > 1 && ambiguous != null) {
            DateText.Moment ways = reader.read(ambiguous.text());
            throw refusal(
                    ambiguous,
                    " may be "
                            + either(likely, order -> Times.date(ways.in(order)).toString())
                            + ". Which part comes first? Give "
                            + either(likely, order -> Setting.DATES.with(Words.id(order))) + ".");
        }
        return likely.get(0);
    }

    /** The orders that the cells, the user and the run of the times leave. They give different times, if there are several. */
    private List<DateOrder> likely() {
        List<DateOrder> possible =
                ORDERS.stream().filter(order -> !against.containsKey(order)).toList();
        if (given.filter(possible::contains).isPresent()) {
            return List.of(given.get());
        }
        List<DateOrder> distinct = possible.stream()
                .filter(order -> possible.stream()
                        .noneMatch(other -> other.compareTo(order) < 0
                                && Arrays.equals(under(order), 0, size, under(other), 0, size)))
                .toList();
        List<DateOrder> running = distinct.size() < 2
                ? List.of()
                : distinct.stream()
                        .filter(order -> runsPastMidnight(under(order)))
                        .toList();
        // A short year is seldom put first, except with hyphens. Nor may one mistyped day make it so.
        boolean hyphens =
                distinct.size() > 1 && ambiguous != null && ambiguous.text().matches("\\d\\d-.*");
        return running.size() == 1
                ? running
                : distinct.stream()
                        .filter(order -> order != DateOrder.YEAR_FIRST || hyphens)
                        .toList();
    }

    private static String either(List<DateOrder> orders, Function<DateOrder, String> text) {
        return orders.stream().map(text).collect(Collectors.joining(" or "));
    }

    private double[] under(DateOrder order) {
        return times[order.ordinal()];
    }

    DateText.Moment read(Row row) {
        DateText.Moment date = reader.read(row.text(index));
        return clockIndex < 0 || row.isEmpty(clockIndex) ? date : date.plus(DateText.timeOfDay(row.text(clockIndex)));
    }

    void add(Row row) {
        DateText.Moment moment = read(row);
        if (size == times[0].length) {
            double[] shared = times[0];
            double[] grown = Arrays.copyOf(shared, size + size / 2);
            Arrays.setAll(times, i -> times[i] == shared ? grown : Arrays.copyOf(times[i], grown.length));
        }
        if (!moment.isDate() && unreadable == null && !NumberText.isGap(row.text(index))) {
            unreadable = new DateCell(
                    row.line(), (row.text(index) + " " + (clockIndex < 0 ? "" : row.text(clockIndex))).strip());
        }
        times[0][size] = moment.dayFirst();
        if (times[1] != times[0] || times[2] != times[0] || !moment.isCertain()) {
            addEachWay(row, moment);
        }
        size++;
    }

    private void addEachWay(Row row, DateText.Moment moment) {
        for (DateOrder order : ORDERS) {
            double time = moment.in(order);
            if (order.ordinal() > 0 && under(order) == times[0]) {
                times[order.ordinal()] = times[0].clone();
            }
            under(order)[size] = time;
            if (Double.isNaN(time) && moment.isDate() && !against.containsKey(order)) {
                against.put(order, new DateCell(row.line(), row.text(index)));
            }
        }
        // The best example has another day under each order.
        int ways = moment.ways();
        if (ways > mostWays) {
            mostWays = ways;
            ambiguous = new DateCell(row.line(), row.text(index));
        }
    }

    /** Read the wrong way, a logger's record leaps a month at every midnight. */
    private boolean runsPastMidnight(double[] read) {
        double[] sorted =
                Arrays.stream(read, 0, size).filter(Double::isFinite).sorted().toArray();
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
