package org.pipescore.dataset.read;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.pipescore.dataset.header.Role;
import org.pipescore.dataset.header.Route;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** Compares columns that say the same thing in different ways, and names the likely cause where they disagree. */
final class Consistency {
    // Beyond the rounding of the cells, two honest routes differ by this much: through g, density or viscosity tables.
    private static final double ALLOWED = 0.03;
    private static final int FEWEST_TO_JUDGE = 5;
    private static final double[] UNIT_FACTORS = {10, 60, 100, 1000, 3600, 3.6, 1000 / 60.0, 25.4, 1 / 0.3048};

    private final InputColumns cells;
    private final int[] rows;
    private final ReadingLog log;

    Consistency(InputColumns cells, int[] rows, ReadingLog log) {
        this.cells = cells;
        this.rows = rows;
        this.log = log;
    }

    /** Makes every check that the columns allow. */
    void checkAll(ColumnPlan plan, PipeGeometry pipework, Conversions conversions, boolean temperatureAssumed) {
        Route toVelocity = plan.velocity().get(0);
        Route toSlope = plan.slope().get(0);
        Signal velocity = conversions.velocity(toVelocity);
        Signal slope = conversions.slope(toSlope, velocity);
        for (Route route : plan.velocity().subList(1, plan.velocity().size())) {
            checkVelocity(
                    toVelocity, velocity, route, conversions.velocity(route), pipework.diameter(), temperatureAssumed);
        }
        for (Route route : plan.slope().subList(1, plan.slope().size())) {
            checkSlope(toSlope, slope, route, conversions.slope(route, velocity));
        }
        checkAlike("inner diameter", pipework.boresInFile());
        checkAlike("roughness", pipework.roughnesses());
        checkCollected(toVelocity);
        pipework.bore().ifPresent(this::checkFilledDown);
        pipework.length().filter(length -> toSlope.needsLength()).ifPresent(this::checkFilledDown);
    }

    private void checkVelocity(
            Route used, Signal kept, Route route, Signal other, Signal bore, boolean temperatureAssumed) {
        compare("velocity", kept, other, ratio -> {
            int power = cells.has(Role.DEPTH) ? 0 : borePower(route) - borePower(used);
            if (power == 0) {
                return unitCause(ratio).orElse("Check both, and which one was measured.");
            }
            String implied = "They would agree with an inner diameter of "
                    + Role.DIAMETER.show(bore.at(rows[0]) * Math.pow(ratio, -1.0 / power), 3) + ", not "
                    + Role.DIAMETER.show(bore.at(rows[0]), 4) + ": check the inner diameter";
            String viscosity = temperatureAssumed
                    ? ", and give the temperature that Re was calculated with."
                    : " and the viscosity.";
            return unitCause(ratio).orElse(implied + (route.isReduced() || used.isReduced() ? viscosity : "."));
        });
    }

    private void checkSlope(Route used, Signal kept, Route route, Signal other) {
        boolean factor = used.isReduced() || route.isReduced();
        compare("loss", kept, other, ratio -> {
            if (factor && near(ratio, 4)) {
                return "A factor of 4 is that between the Darcy and Fanning factors: say which it is with "
                        + Setting.COLUMN + ".";
            }
            if (!factor && (near(ratio, 13.57) || near(ratio, 12.57) || near(ratio, 13.57 / 12.57))) {
                return "That suggests mercury taken for water, or a mercury-under-water manometer taken for mmHg.";
            }
            return unitCause(ratio)
                    .orElse(
                            factor
                                    ? "Check the length and the inner diameter that f was calculated with, and whether f is measured or from a formula."
                                    : "Check their units, the length, and the elevations of the taps.");
        });
    }

    /** A logger's clock and totaliser look like a bucket and a stopwatch, but give the mean flow since the start. */
    private void checkCollected(Route used) {
        if (used.roles().contains(Role.TIME)
                && rows.length >= FEWEST_TO_JUDGE
                && used.roles().stream().map(cells::get).allMatch(this::alwaysRises)) {
            log.warn(
                    WarningCode.RUNNING_TOTALS,
                    cells.get(used.roles().get(0)).label() + " and "
                            + cells.get(Role.TIME).label()
                            + " both grow from each row to the next, as running totals do. Each row is taken as a "
                            + "separate measurement: if they are totals, give the differences between rows instead.");
        }
    }

    /** What is written once for a block of rows, or in a merged cell, reaches the first of them alone. */
    private void checkFilledDown(Signal constant) {
        long gaps = IntStream.range(0, cells.size())
                .filter(row -> Double.isNaN(constant.at(row)))
                .count();
        if (2 * gaps >= cells.size()) {
            log.warn(
                    WarningCode.NOT_FILLED_DOWN,
                    constant.label() + " is empty in " + gaps + " of " + Words.count(cells.size(), "row")
                            + ", which are set aside. Write it in every row.");
        }
    }

    private boolean alwaysRises(Signal signal) {
        return IntStream.range(1, rows.length).allMatch(i -> signal.at(rows[i]) > signal.at(rows[i - 1]));
    }

    /** For a quantity of the pipe that is given in several ways. */
    private void checkAlike(String quantity, List<Signal> ways) {
        for (Signal other : ways.subList(Math.min(1, ways.size()), ways.size())) {
            compare(quantity, ways.get(0), other, ratio -> unitCause(ratio).orElse("Check both."));
        }
    }

    private void compare(String quantity, Signal kept, Signal other, DoubleFunction<String> cause) {
        int compared = 0;
        int differing = 0;
        int first = -1;
        for (int row : rows) {
            double ratio = Math.abs(other.at(row) / kept.at(row));
            if (ratio > 0 && Double.isFinite(ratio)) {
                compared++;
                if (Math.abs(ratio - 1) > ALLOWED + kept.roundingAt(row) + ratio * other.roundingAt(row)) {
                    first = differing++ == 0 ? row : first;
                }
            }
        }
        if (differing == 0) {
            return;
        }
        double[] ratios = Signal.sample(rows.length)
                .mapToDouble(index -> Math.abs(other.at(rows[index]) / kept.at(rows[index])))
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .sorted()
                .toArray();
        double median = ratios.length == 0 ? 1 : ratios[ratios.length / 2];
        String finding = Math.abs(median - 1) > ALLOWED
                ? ": the second gives " + Numbers.significant(median, 3) + " times the " + quantity + " of the first. "
                        + cause.apply(median)
                : ", first on line " + cells.columns().line(first) + ". Look there for a copying mistake.";
        log.warn(
                WarningCode.INCONSISTENT_COLUMNS,
                kept.label() + " and " + other.label() + " disagree in " + differing + " of "
                        + Words.count(compared, "reading") + finding + " The result is based on " + kept.label() + ".");
    }

    /** The power of the bore in the velocity that a route gives. */
    private static int borePower(Route route) {
        return route == Route.VELOCITY ? 0 : route.isReduced() ? -1 : -2;
    }

    private static Optional<String> unitCause(double ratio) {
        return Arrays.stream(UNIT_FACTORS).anyMatch(factor -> near(ratio, factor))
                ? Optional.of("Such a factor suggests a wrong unit in one header.")
                : Optional.empty();
    }

    private static boolean near(double ratio, double factor) {
        return Math.abs(Math.max(ratio, 1 / ratio) / factor - 1) < (factor < 2 ? 0.01 : ALLOWED);
    }
}
