package org.pipescore.dataset.read;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Values;
import org.pipescore.dataset.header.ColumnRule;
import org.pipescore.dataset.header.Role;
import org.pipescore.dataset.table.Dates;
import org.pipescore.dataset.table.RoughDate;
import org.pipescore.stats.Interval;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Times;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** The age of the pipe at each reading: as the file gives it, or from when the pipe was laid and when it was tested. */
final class Ages {
    private static final double OLDEST = 250;
    private static final int PIPES_NAMED = 4;

    private final InputColumns cells;
    private final Optional<Values> times;
    private final Optional<RoughDate> tested;
    private final Map<String, RoughDate> laid = new HashMap<>();
    private final Values years;

    Ages(InputColumns cells, Optional<Values> times, Optional<RoughDate> tested, BadTests bad) {
        this.cells = cells;
        // Dates too doubtful to order the readings by still give an age.
        this.times = times.or(() ->
                cells.columns().dates().filter(unused -> cells.has(Role.LAID)).map(Dates::roughTimes));
        this.tested = tested;
        years = !isAskedFor()
                ? Values.UNKNOWN
                : Values.generate(cells.size(), row -> {
                    try {
                        return bad.has(row) ? Double.NaN : find(row);
                    } catch (InputException e) {
                        bad.add(row, "its age is not possible", e);
                        return Double.NaN;
                    }
                });
    }

    /** NaN where it is not known. */
    double at(int row) {
        return years.get(row);
    }

    /** What tells apart two pipes that are alike but for their age; empty if nothing does. Over dated tests, one pipe ages. */
    String vintage(int row) {
        if (cells.has(Role.LAID)) {
            return laid.containsKey(cells.text(Role.LAID, row)) ? "laid " + cells.text(Role.LAID, row) : "";
        }
        return times.isPresent() || Double.isNaN(at(row)) ? "" : "aged " + Numbers.brief(at(row));
    }

    void report(ReadingLog log, Measurements data, int[] rows) {
        int[] undated = Arrays.stream(isAskedFor() ? rows : new int[0])
                .filter(row -> Double.isNaN(given(row))
                        && laid.containsKey(cells.text(Role.LAID, row))
                        && Double.isNaN(dated(row)))
                .toArray();
        if (tested.isEmpty() && undated.length > 0) {
            log.warn(
                    WarningCode.AGE_UNKNOWN,
                    Words.quote(cells.header(Role.LAID))
                            + " says when the pipe was laid, but the date of the test is not known"
                            + (undated.length < rows.length
                                    ? " on line " + cells.columns().line(undated[0])
                                    : "")
                            + ", so its age is not either. Give the year of the test, as in "
                            + Setting.TESTED.with("2026") + ".");
        } else if (tested.isPresent() && undated.length == 0) {
            log.warn(
                    WarningCode.OPTION_UNUSED,
                    Setting.TESTED + " has no effect on these readings. "
                            + (isAskedFor()
                                    ? "The file gives what their ages need."
                                    : "No column says when the pipe was laid: name one, as in "
                                            + Setting.COLUMN.with("HEADER=laid") + "."));
        }
        if (isAskedFor()) {
            log.fact("Age", describe(data, undated.length > 0));
        }
    }

    private String describe(Measurements data, boolean byOption) {
        Interval span = data.range(data.age()::get);
        if (span.low() > span.high()) {
            return "not known";
        }
        List<String> unknown = IntStream.range(0, data.size())
                .filter(row -> Double.isNaN(data.age().get(row)))
                .mapToObj(data.pipe()::get)
                .distinct()
                .toList();
        return Stream.of(span.low(), span.high())
                        .map(age -> Numbers.fixed(age, 0))
                        .distinct()
                        .collect(Collectors.joining(" to "))
                + " years at the test"
                + (byOption
                        ? " (" + Setting.TESTED + " "
                                + Times.date(tested.orElseThrow().time()).getYear() + ")"
                        : "")
                + (unknown.isEmpty()
                        ? ""
                        : "; not known for "
                                + (data.pipe().levels().size() == 1
                                        ? "some readings"
                                        : Words.list(unknown, PIPES_NAMED)));
    }

    private boolean isAskedFor() {
        return cells.has(Role.AGE) || cells.has(Role.LAID);
    }

    private double find(int row) {
        double given = given(row);
        if (given < 0 || given > OLDEST) {
            throw cells.refusal(
                    row,
                    Role.AGE,
                    "a pipe cannot be " + Numbers.brief(given) + " years old. Correct it, or empty the cell."
                            + (given > OLDEST
                                    ? " If the column has the year laid, give "
                                            + ColumnRule.option(cells.header(Role.AGE), Role.LAID.id()) + "."
                                    : ""));
        }
        String text = cells.text(Role.LAID, row);
        if (!Double.isNaN(given) || (!laid.containsKey(text) && InputColumns.saysUnknown(text))) {
            return given;
        }
        RoughDate start;
        try {
            start = laid.computeIfAbsent(text, RoughDate::parse);
        } catch (InputException e) {
            throw cells.refusal(row, Role.LAID, e.text() + " If it is not known, empty the cell.");
        }
        double end = Double.isNaN(dated(row)) ? tested.map(RoughDate::time).orElse(Double.NaN) : dated(row);
        double age = Double.isNaN(end) ? end : start.yearsUntil(end);
        if (age < 0) {
            throw cells.refusal(
                    row,
                    Role.LAID,
                    Words.quote(text) + " is after the test, in "
                            + Times.date(end).getYear()
                            + ", so the age would be negative. Correct one of them, with all four digits of the year.");
        }
        return age;
    }

    private double given(int row) {
        return cells.has(Role.AGE) ? cells.get(Role.AGE).at(row) / Times.YEAR : Double.NaN;
    }

    private double dated(int row) {
        return times.orElse(Values.UNKNOWN).get(row);
    }
}
