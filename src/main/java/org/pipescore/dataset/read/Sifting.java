package org.pipescore.dataset.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.SetAside;
import org.pipescore.dataset.field.Gauged;
import org.pipescore.dataset.field.Screening;
import org.pipescore.dataset.header.Role;
import org.pipescore.dataset.header.Route;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.text.Setting;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** Decides which rows of a file are usable readings, and what is left of each loss once the zero is taken off. */
final class Sifting {
    // Far beyond any reading, and near enough to 1 that a fifth power of it is still a number.
    private static final double EXTREME = 1e30;
    private static final int MOST_REASONS = 40;
    static final String BY_USER = "the user chose to leave it out";

    private final InputColumns cells;
    private final ColumnPlan plan;
    private final PipeGeometry pipework;
    private final BadTests bad;
    private final ReadingFilter filter = new ReadingFilter();

    private IntPredicate byUser = row -> false;

    /** A cell may be empty where another gauge gives the flow or the loss. */
    Sifting(
            InputColumns cells,
            ColumnPlan plan,
            PipeGeometry pipework,
            Optional<Fluid> fluid,
            Signal velocity,
            Signal slope,
            BadTests bad) {
        this.cells = cells;
        this.bad = bad;
        this.plan = plan;
        this.pipework = pipework;
        filter.reject(bad::has, "its test is left out");
        cells.texts(Role.SET_ASIDE).ifPresent(this::obey);
        Route loss = plan.slope().get(0);
        List<Role> read = new ArrayList<>(plan.velocity().get(0).roles());
        read.addAll(loss.roles());
        if (loss.takesElevations()) {
            plan.roles().stream().filter(Role::isElevation).forEach(read::add);
        }
        for (Role role : read) {
            Signal cell = cells.get(role);
            Signal result = plan.velocity().get(0).roles().contains(role) ? velocity : slope;
            filter.reject(
                    row -> Double.isNaN(cell.at(row)) && Double.isNaN(result.at(row)), cell.label() + " has no value");
            if (EnumSet.of(Role.TIME, Role.REYNOLDS, Role.DARCY_F, Role.FANNING_F, Role.FRICTION_FACTOR)
                    .contains(role)) {
                filter.reject(row -> cell.at(row) <= 0, cell.label() + " is zero or negative");
            }
        }
        pipework.section().ifPresent(section -> section.require(filter));
        if (!pipework.boresInFile().isEmpty() || cells.has(Role.SIZE)) {
            filter.requirePositive(pipework.bore().orElseThrow());
        }
        if (loss.needsLength() && cells.has(Role.LENGTH)) {
            filter.requirePositive(pipework.length().orElseThrow());
        }
        Stream.of(Role.D84, Role.PITOT)
                .filter(role -> role == Role.D84 || read.contains(role))
                .flatMap(role -> cells.column(role).stream())
                .forEach(signal -> filter.reject(row -> signal.at(row) < 0, signal.label() + " is negative"));
        fluid.ifPresent(known -> known.given().forEach(filter::requirePositive));
    }

    /** Sets aside the readings on some lines. */
    void obey(Set<Integer> lines, ReadingLog log) {
        if (lines.isEmpty()) {
            return;
        }
        IntPredicate chosen = row -> lines.contains(cells.columns().line(row));
        filter.rejectFirst(chosen, BY_USER);
        byUser = byUser.or(chosen);
        Set<Integer> idle = new TreeSet<>(lines);
        int[] hit = IntStream.range(0, cells.size())
                .filter(chosen)
                .map(cells.columns()::line)
                .toArray();
        Arrays.stream(hit).forEach(idle::remove);
        if (hit.length > lines.size() - idle.size()) {
            log.warn(
                    WarningCode.SET_ASIDE,
                    Setting.SET_ASIDE + " sets aside its lines in every sheet or table: "
                            + Words.count(hit.length, "reading")
                            + " in all. For one alone, mark it in a column headed set_aside.");
        }
        if (!idle.isEmpty()) {
            log.warn(
                    WarningCode.OPTION_UNUSED,
                    Setting.SET_ASIDE + " names a line that has no reading: "
                            + Words.list(idle.stream().map(String::valueOf).toList(), 6) + ".");
        }
    }

    /** Leaves out the tests whose wall or water cannot be. */
    void checkTests(Optional<Fluid> fluid) {
        bad.tryEach("its diameter, roughness or temperature is not possible", row -> {
            if (filter.passes(row)) {
                pipework.roughnessIfKnown(row);
                fluid.ifPresent(known -> known.check(row));
            }
        });
    }

    ReadingFilter filter() {
        return filter;
    }

    /** Sets aside the surges, pump starts and stuck sensors of each pipe that was logged. */
    void screen(Map<String, Gauged> pipes, String meter, List<Signal> gauges) {
        Map<String, IntToDoubleFunction> sensors = new LinkedHashMap<>();
        gauges.forEach(gauge -> sensors.put(gauge.label(), gauge.value()));
        Map<String, BitSet> faults = new LinkedHashMap<>();
        pipes.forEach((name, pipe) -> Screening.of(inOrderOfTime(pipe), meter, sensors)
                .forEach((reason, rows) ->
                        faults.computeIfAbsent(reason, unused -> new BitSet()).or(rows)));
        faults.forEach((reason, rows) -> filter.reject(rows::get, reason));
    }

    /** Each pipe's readings that have passed so far, by its name. */
    Map<String, Gauged> pipes(Gauged all, Ages ages) {
        int[] rows = all.withFirst(cells.size()).where(filter::passes).rows();
        Map<String, Gauged> pipes = new LinkedHashMap<>();
        if (rows.length > 0) {
            Categories<String> names = PipeNames.of(cells, pipework, ages, plan.kind(), rows, new ReadingLog(""));
            for (int[] places : names.rowsByLevel(rows.length)) {
                pipes.put(
                        names.get(places[0]),
                        all.with(Arrays.stream(places).map(place -> rows[place]).toArray()));
            }
        }
        return pipes;
    }

    /** The last tests, of the flow and the loss as they will be used. */
    ReadingFilter.Filtered finish(Signal flow, Signal loss, List<IntToDoubleFunction> kept) {
        Signal velocity = flow.remembered();
        Signal slope = loss.remembered();
        filter.requireNonZero(velocity);
        filter.requireNonZero(slope);
        filter.reject(
                row -> (velocity.at(row) < 0) != (slope.at(row) < 0), "the flow and the loss have opposite signs");
        filter.reject(
                row -> isExtreme(velocity.at(row))
                        || isExtreme(slope.at(row))
                        || isExtreme(pipework.diameter().at(row)),
                "its numbers are too large or too small to be a reading");
        // The numbers of a test that is left out may be beyond working out.
        List<IntToDoubleFunction> known = kept.stream()
                .<IntToDoubleFunction>map(value -> row -> bad.has(row) ? Double.NaN : value.applyAsDouble(row))
                .toList();
        ReadingFilter.Filtered filtered = filter.apply(cells.columns(), known);
        filtered = bad.settle(filtered, byUser, row -> velocity.at(row) == 0);
        if (filtered.rows().length == 0) {
            throw nothingUsable(filtered.setAside(), row -> velocity.at(row) * slope.at(row) < 0);
        }
        return filtered;
    }

    /** Of a cell in the column for it. */
    static boolean setsAside(String mark) {
        return !DataTable.isGap(mark) && !mark.matches("(?i)no|false|0");
    }

    private void obey(Categories<String> reasons) {
        IntPredicate marked = row -> setsAside(reasons.get(row));
        for (int code = 0; code < Math.min(MOST_REASONS, reasons.levels().size()); code++) {
            int level = code;
            filter.reject(
                    row -> reasons.code(row) == level && marked.test(row),
                    reasons.levels().get(code));
        }
        filter.reject(marked, "it is marked to be set aside");
        byUser = byUser.or(marked);
    }

    private static Gauged inOrderOfTime(Gauged pipe) {
        IntToDoubleFunction time = pipe.time();
        int[] rows = pipe.where(row -> !Double.isNaN(time.applyAsDouble(row))).rows();
        boolean sorted = IntStream.range(1, rows.length)
                .allMatch(i -> time.applyAsDouble(rows[i - 1]) <= time.applyAsDouble(rows[i]));
        return pipe.with(
                sorted
                        ? rows
                        : Arrays.stream(rows)
                                .boxed()
                                .sorted(Comparator.comparingDouble(time::applyAsDouble))
                                .mapToInt(row -> row)
                                .toArray());
    }

    private static boolean isExtreme(double value) {
        return !(Math.abs(value) < EXTREME && Math.abs(value) > 1 / EXTREME);
    }

    private InputException nothingUsable(List<SetAside> all, IntPredicate oppositeSigns) {
        OptionalInt opposed =
                IntStream.range(0, cells.size()).filter(oppositeSigns).findFirst();
        SetAside example = all.get(opposed.orElse(0));
        String advice = opposed.isEmpty()
                ? "Check the file, and which columns contain the readings."
                : "The loss is the upstream head less the downstream one; to turn a column's sign, end its "
                        + Setting.COLUMN + " with *-1."
                        + (plan.slope().get(0).takesElevations()
                                ? " If the pipe falls, add a static reading, or give " + Setting.RISE
                                        + " with a minus sign."
                                : "");
        return new InputException(cells.file() + ": no reading can be used, out of " + cells.size() + ". On line "
                + example.line() + ", " + example.reason() + ". " + advice);
    }
}
