package org.pipescore.stats.regression;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Least squares within bounds. A parameter that the data cannot identify stays at its start, and the others are
 * fitted.
 */
public final class NonlinearFit {
    /** Above the noise of a numerical derivative. */
    public static final double REDUNDANT_BELOW = 1e-7;

    private static final double[] FIRST_STEPS = {100, 1, 0.01};

    /** How a search ended. */
    public enum Termination {
        CONVERGED,
        /** The model is not finite at the starting values. */
        NO_START,
        /** A parameter ran off to where it no longer has any effect. */
        STRANDED,
        /** The steps ran out. */
        UNSETTLED
    }

    /** How hard to try. */
    public enum Effort {
        /** For one of many fits, from good starts. */
        QUICK,
        /** For starts that may be poor. */
        THOROUGH;

        private int steps(int readings) {
            return Math.max(50, Math.min(this == QUICK ? 200 : 5000, 20_000_000 / readings));
        }
    }

    /**
     * The best point found.
     *
     * @param identified for each parameter, whether it has an effect that the others cannot mimic
     * @param squares the sum of squared residuals
     */
    public record Iterate(Termination outcome, double[] values, boolean[] identified, double squares) {
        private boolean isClean() {
            return outcome == Termination.CONVERGED
                    && IntStream.range(0, values.length).allMatch(j -> identified[j]);
        }
    }

    private final Model model;
    private final double[] observed;
    private final List<FreeParameter> unknowns;
    private final int steps;
    private final double[] start;

    private NonlinearFit(Model model, double[] observed, List<FreeParameter> unknowns, Effort effort) {
        this.model = model;
        this.observed = observed;
        this.unknowns = unknowns;
        this.steps = effort.steps(observed.length);
        this.start = unknowns.stream().mapToDouble(FreeParameter::start).toArray();
    }

    /** Fits a model to at least one finite observation. */
    public static Iterate solve(Model model, double[] observed, List<FreeParameter> unknowns, Effort effort) {
        var search = new NonlinearFit(model, observed, unknowns, effort);
        if (!Double.isFinite(squares(model.at(search.start), observed))) {
            return new Iterate(Termination.NO_START, search.start, new boolean[unknowns.size()], Double.NaN);
        }
        Iterate best = search.attempt(FIRST_STEPS[0], true);
        // Shorter first steps keep a poor start from leaping onto a plateau. A parameter may also be without effect
        // only because of where it starts, so the later attempts hold none back.
        int attempts =
                effort == Effort.THOROUGH ? 2 * FIRST_STEPS.length : best.outcome == Termination.CONVERGED ? 1 : 2;
        for (int i = 1; i < attempts && !best.isClean(); i++) {
            Iterate next = search.attempt(FIRST_STEPS[i % FIRST_STEPS.length], i < FIRST_STEPS.length);
            best = search.improves(next, best) ? next : best;
        }
        return best;
    }

    /** The sum of squared differences. */
    public static double squares(double[] fitted, double[] observed) {
        double sum = 0;
        for (int row = 0; row < fitted.length; row++) {
            sum += (observed[row] - fitted[row]) * (observed[row] - fitted[row]);
        }
        return sum;
    }

    private boolean improves(Iterate next, Iterate best) {
        double margin = 1e-6 * best.squares + 1e-20 * DesignMatrix.dot(observed, observed);
        return next.squares < best.squares - margin
                || (next.squares <= best.squares + margin
                        && next.outcome == Termination.CONVERGED
                        && best.outcome != Termination.CONVERGED);
    }

    /** Descends, and descends again whenever the set of parameters that may move has changed. */
    private Iterate attempt(double firstStep, boolean holdRedundant) {
        double[] values = start;
        int[] moved = {};
        LevenbergMarquardt.End end = LevenbergMarquardt.End.BOUND;
        for (int round = 0; ; round++) {
            double[] fitted = model.at(values);
            double[][] slopes = Derivatives.of(model, unknowns, values);
            boolean[] identified = identified(slopes, values, fitted);
            double[] here = values;
            int[] moving = IntStream.range(0, values.length)
                    .filter(j -> (identified[j] || !holdRedundant) && !pinned(j, here[j], slopes[j], fitted))
                    .toArray();
            if (moving.length == 0 || (end == LevenbergMarquardt.End.MINIMUM && Arrays.equals(moving, moved))) {
                boolean stranded = IntStream.range(0, values.length)
                        .anyMatch(j -> !identified[j]
                                && here[j] != start[j]
                                && !unknowns.get(j).onBound(here[j]));
                return new Iterate(
                        stranded ? Termination.STRANDED : Termination.CONVERGED,
                        values,
                        identified,
                        squares(fitted, observed));
            }
            if (end == LevenbergMarquardt.End.EXHAUSTED || round > 10 + 4 * values.length) {
                return new Iterate(Termination.UNSETTLED, values, identified, squares(fitted, observed));
            }
            var descent = new LevenbergMarquardt(model, observed, unknowns, values, slopes, moving);
            end = descent.run(firstStep, steps);
            values = descent.best();
            moved = moving;
        }
    }

    /** Whether a parameter is on a bound, with the data pulling it outwards. */
    private boolean pinned(int index, double value, double[] slopes, double[] fitted) {
        double pull = 0;
        for (int row = 0; row < fitted.length; row++) {
            pull += slopes[row] * (observed[row] - fitted[row]);
        }
        FreeParameter unknown = unknowns.get(index);
        return (value <= unknown.min() && pull <= 0) || (value >= unknown.max() && pull >= 0);
    }

    /** Of parameters that mimic one another the first is kept, but a plain multiplier goes before an exponent. */
    private static boolean[] identified(double[][] slopes, double[] values, double[] fitted) {
        int[] order = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparing(j -> !isMultiplier(slopes[j], values[j], fitted)))
                .mapToInt(j -> j)
                .toArray();
        DesignMatrix design = DesignMatrix.of(
                Arrays.stream(order).mapToObj(j -> slopes[j]).toArray(double[][]::new), REDUNDANT_BELOW);
        boolean[] identified = new boolean[values.length];
        for (int k = 0; k < order.length; k++) {
            identified[order[k]] = design.keeps(k);
        }
        return identified;
    }

    /** Whether the model, or what it is the logarithm of, is proportional to a parameter. */
    private static boolean isMultiplier(double[] slopes, double value, double[] fitted) {
        return Arrays.stream(slopes).allMatch(slope -> Math.abs(slope * value - 1) < 1e-6)
                || IntStream.range(0, slopes.length)
                        .allMatch(row -> Math.abs(slopes[row] * value - fitted[row]) <= 1e-6 * Math.abs(fitted[row]));
    }
}
