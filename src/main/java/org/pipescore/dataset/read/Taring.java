package org.pipescore.dataset.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.pipescore.InputException;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Zeroing;
import org.pipescore.dataset.field.Gauged;
import org.pipescore.dataset.field.StaticReadings;
import org.pipescore.dataset.field.ZeroChoice;
import org.pipescore.dataset.header.Route;
import org.pipescore.stats.Interval;
import org.pipescore.stats.error.ZeroLine;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;
import org.pipescore.units.Quantity;

/** Takes the gauges' zero off the losses, pipe by pipe. */
final class Taring {
    // Of the largest pressure, between two gauges that were never read at no flow.
    private static final double UNCHECKED = 0.005;
    // In metres. Gauges further apart than this are seldom at one level.
    private static final double FAR_APART = 50;
    private static final int FEWEST_TO_FIT = 4;
    // A fitted zero is of no use if its standard error is over this share of the usual loss.
    private static final double TOO_UNSURE = 0.25;
    private static final double CLEAR_OF_SCATTER = 4;
    private static final int PIPES_NAMED = 4;

    private final InputColumns cells;
    private final Conversions conversions;
    private final Route route;
    private final Optional<ZeroChoice> choice;
    private final ReadingLog log;
    private final double[] zeros;
    private final Map<String, Zeroing> byPipe = new HashMap<>();
    private final List<String> accounts = new ArrayList<>();
    private final List<Warning> drifts = new ArrayList<>();
    private final BitSet statics = new BitSet();
    private final BitSet reversed = new BitSet();
    private final BitSet faint = new BitSet();

    Taring(InputColumns cells, Conversions conversions, Route route, Optional<ZeroChoice> choice, ReadingLog log) {
        this.cells = cells;
        this.conversions = conversions;
        this.route = route;
        this.choice = choice;
        this.log = log;
        zeros = new double[applies() ? cells.size() : 0];
        if (applies() && !route.needsLength()) {
            throw Setting.ZERO.refusal(cells.file()
                    + " gives no loss in metres or as a pressure, so it has no zero. Leave the option out.");
        }
    }

    /** Whether there may be anything to take off. */
    boolean applies() {
        return choice.map(known -> known.source() != ZeroChoice.ZeroSource.NONE).orElse(route == Route.TWO_TAPS);
    }

    /** Finds the zero of each pipe, and leaves out the tests that have none to find. */
    void find(Map<String, Gauged> pipes, IntToDoubleFunction length, BadTests bad) {
        // Where the other tests needed a static reading for the levels of their gauges, so does one that lacks it.
        boolean expected = !conversions.knowsLevels() && pipes.values().stream().anyMatch(Taring::hasStatic);
        pipes.forEach((name, readings) -> {
            int first = readings.rows()[0];
            boolean needed = hasStatic(readings) || (expected && length.applyAsDouble(first) > FAR_APART);
            try {
                switch (choice.map(ZeroChoice::source)
                        .orElse(needed ? ZeroChoice.ZeroSource.STATIC : ZeroChoice.ZeroSource.NONE)) {
                    case STATIC ->
                        byPipe.put(name, fromStatic(readings, pipes.size() == 1 ? "" : "pipe " + name + ": "));
                    case FIT -> byPipe.put(name, fitted(readings));
                    case GIVEN -> byPipe.put(name, given(readings));
                    case NONE -> {}
                }
            } catch (InputException e) {
                bad.add(
                        first,
                        "the zero of its gauges is not known",
                        pipes.size() == 1 ? e.inFile(cells.file()) : cells.refusal(first, e.text()));
            }
        });
        Warning.ofFewPipes(drifts).forEach(drift -> log.warn(drift.code(), drift.message()));
    }

    private static boolean hasStatic(Gauged readings) {
        return Arrays.stream(readings.rows()).anyMatch(row -> readings.flow().applyAsDouble(row) == 0);
    }

    /** The slope that is left, and the readings that the zero uses up or leaves useless. */
    Signal apply(Signal slope, IntToDoubleFunction length, ReadingFilter filter) {
        if (byPipe.isEmpty()) {
            return slope;
        }
        filter.reject(statics::get, "a static reading, which gives the zero");
        filter.reject(reversed::get, "the flow is reversed, and one zero is fitted for one direction");
        filter.reject(faint::get, "the loss at this flow is too small compared with the scatter of the gauges");
        return new Signal(
                slope.label() + " less the zero",
                row -> {
                    double left = slope.at(row) - zeros[row] / length.applyAsDouble(row);
                    return Math.abs(left) < 1e-10 * Math.abs(slope.at(row)) ? 0 : left;
                },
                slope.rounding());
    }

    /** Of the rows that are used, which belong to these pipes. */
    Categories<Zeroing> zeroing(int[] rows, Categories<String> pipes) {
        Zeroing unchecked = Zeroing.within(UNCHECKED * conversions.largestGaugeHead(route, rows));
        return byPipe.isEmpty()
                ? Categories.constant(unchecked)
                : Categories.generate(rows.length, row -> byPipe.getOrDefault(pipes.get(row), unchecked));
    }

    void report(Measurements data) {
        if (!accounts.isEmpty()) {
            List<String> distinct = accounts.stream().distinct().toList();
            Interval span = Interval.spanning(zeros.length, row -> statics.get(row) ? zeros[row] : Double.NaN);
            log.fact(
                    "Zero",
                    distinct.size() > PIPES_NAMED && !statics.isEmpty()
                            ? Numbers.fixed(span.low(), 3) + " to " + Numbers.fixed(span.high(), 3)
                                    + " m, from each pipe's own static reading, subtracted from its losses"
                            : Words.list(distinct, PIPES_NAMED));
        }
        boolean unchecked = data.zeroing().levels().stream().anyMatch(zeroing -> zeroing.leastError() > 0)
                && IntStream.range(0, data.size())
                        .anyMatch(row -> data.zeroing().get(row).leastError() > 0
                                && data.length().get(row) > FAR_APART
                                && !byPipe.containsKey(data.pipe().get(row)));
        if (choice.isEmpty() && unchecked && !conversions.knowsLevels()) {
            log.warn(
                    WarningCode.ASSUMED_LEVEL,
                    "the two gauges are assumed to be at the same elevation. Add a static reading (a row with a flow of 0), or give "
                            + Setting.RISE + " or " + Setting.ZERO.with("fit") + ". If they are level, give "
                            + Setting.RISE.with("0m") + ".");
        }
    }

    /** One gauge may have been set to zero after such a reading, so it is not taken off unasked. */
    void mentionUnusedStatic(Gauged all) {
        if (choice.isEmpty() && route.needsLength() && route != Route.TWO_TAPS) {
            Arrays.stream(all.rows())
                    .filter(row -> all.flow().applyAsDouble(row) == 0
                            && Math.abs(all.loss().applyAsDouble(row)) > 0)
                    .findFirst()
                    .ifPresent(row -> log.warn(
                            WarningCode.STATIC_NOT_USED,
                            "line " + cells.columns().line(row) + " shows a loss of "
                                    + Numbers.significant(all.loss().applyAsDouble(row), 3)
                                    + " m at no flow. To subtract it from every reading, give "
                                    + Setting.ZERO.with("static") + "."));
        }
    }

    private Zeroing fromStatic(Gauged readings, String lead) {
        if (!hasStatic(readings)) {
            throw new InputException("there is no static reading. Add a row with a flow of 0, or give "
                    + (choice.isPresent()
                            ? Setting.ZERO.with("fit")
                            : Setting.RISE.with("0m") + " if the gauges are level")
                    + ".");
        }
        // Each gauge is rounded to its own step, of which a signal knows the half.
        double resolution = 2
                * MathArrays.safeNorm(conversions.gauges(route).stream()
                        .mapToDouble(gauge -> readings.median(row -> Math.abs(gauge.at(row)) * gauge.roundingAt(row)))
                        .filter(Double::isFinite)
                        .toArray());
        var found = new StaticReadings(readings, resolution, cells.columns()::line);
        found.check().ifPresent(drift -> drifts.add(WarningCode.STATIC_DRIFT.warning(lead + drift)));
        for (int row : readings.rows()) {
            zeros[row] = found.zero(row);
            statics.set(row, readings.flow().applyAsDouble(row) == 0);
        }
        accounts.add(lead + found.describe() + ", subtracted from every loss");
        return Zeroing.within(found.error());
    }

    private Zeroing given(Gauged readings) {
        Quantity amount = choice.flatMap(ZeroChoice::amount).orElseThrow();
        Arrays.stream(readings.rows()).forEach(row -> zeros[row] = conversions.head(amount, row));
        accounts.add(Numbers.fixed(zeros[readings.rows()[0]], 3) + " m, as given, subtracted from every loss");
        return Zeroing.NONE;
    }

    private Zeroing fitted(Gauged readings) {
        Gauged forward = readings.forward();
        String instead = " Take a static reading, or give " + Setting.ZERO.with("none") + ".";
        if (forward.rows().length < FEWEST_TO_FIT) {
            throw new InputException(
                    "fitting a zero needs at least " + FEWEST_TO_FIT + " readings with flow." + instead);
        }
        ZeroLine line = forward.line();
        if (!(line.zeroError() < TOO_UNSURE * line.scale() * forward.median(forward.friction()))) {
            throw new InputException(
                    "these readings cannot separate a zero offset from friction: the flows vary too little, or the loss is"
                            + " too small compared with the scatter of the gauges, or it does not grow with the flow."
                            + instead);
        }
        double direction = readings.direction();
        for (int row : readings.rows()) {
            double flow = direction * readings.flow().applyAsDouble(row);
            double friction = readings.friction().applyAsDouble(row);
            zeros[row] = direction * line.zero();
            reversed.set(row, flow < 0);
            // By the flow and not by the loss, which would keep just those that happen to read high.
            faint.set(
                    row,
                    flow > 0 && line.scale() * friction * line.weight(friction) < CLEAR_OF_SCATTER * line.scatter());
        }
        accounts.add("fitted separately for each formula, from how the loss changes with the flow");
        return new Zeroing(true, line.zero(), 0);
    }
}
