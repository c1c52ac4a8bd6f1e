package org.pipescore.study.compare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.pipescore.InputException;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/**
 * How far formulas depart from one that is taken as right.
 *
 * @param ranking by the largest error, smallest first
 */
public record ReferenceErrors(
        FormulaValues estimates, FormulaValues.FormulaColumn reference, List<FormulaError> ranking) {

    /**
     * One formula's errors, in per cent of the reference. The largest and the mean are of their sizes.
     *
     * @param worst the point of the largest
     * @param maxInRangePct the largest within the formula's stated range; NaN if no point is
     */
    public record FormulaError(
            FormulaValues.FormulaColumn series,
            int cells,
            double maxPct,
            double meanPct,
            double biasPct,
            int worst,
            double maxInRangePct,
            int outOfRange) {}

    /** Against the formula of this name, which must be among the estimates. */
    public static ReferenceErrors of(FormulaValues estimates, String name) {
        FormulaValues.FormulaColumn reference = estimates
                .formula(name)
                .orElseThrow(() -> Setting.AGAINST.refusal(Words.quote(name) + " is a key. Name a formula's column."));
        List<FormulaError> ranking = estimates.formulas().stream()
                .filter(series -> !series.name().equals(name))
                .flatMap(series -> departure(estimates, series, reference).stream())
                .sorted(Comparator.comparingDouble(FormulaError::maxPct))
                .toList();
        if (ranking.isEmpty()) {
            throw new InputException(
                    "no other formula has a value where " + name + " has one. Name another, or change the grid.");
        }
        return new ReferenceErrors(estimates, reference, ranking);
    }

    /** Positive where the formula gives more than the reference; not finite where either has no value. */
    public double errorPct(FormulaValues.FormulaColumn series, int point) {
        return errorPct(series, reference, point);
    }

    public List<Warning> warnings() {
        List<String> whole = ranking.stream()
                .filter(one -> one.cells() == estimates.points().size())
                .map(one -> one.series().name())
                .toList();
        List<String> gappy = estimates.formulas().stream()
                .map(FormulaValues.FormulaColumn::name)
                .filter(name -> !whole.contains(name) && !name.equals(reference.name()))
                .toList();
        return gappy.isEmpty()
                ? List.of()
                : List.of(WarningCode.UNEQUAL_CELLS.warning("Some points have no error for " + Words.list(gappy, 5)
                        + ", because the value is missing or the reference is zero. They are left out."));
    }

    private static double errorPct(
            FormulaValues.FormulaColumn series, FormulaValues.FormulaColumn reference, int point) {
        double error = 100 * (series.at(point) - reference.at(point)) / Math.abs(reference.at(point));
        // Anything finer is rounding error, which differs from one processor to another.
        return Math.rint(error * 1e9) / 1e9 + 0.0;
    }

    private static Optional<FormulaError> departure(
            FormulaValues estimates, FormulaValues.FormulaColumn series, FormulaValues.FormulaColumn reference) {
        double[] errors = estimates
                .indices()
                .mapToDouble(point -> errorPct(series, reference, point))
                .toArray();
        int[] points = estimates
                .indices()
                .filter(point -> Double.isFinite(errors[point]))
                .toArray();
        IntToDoubleFunction size = point -> Math.abs(errors[point]);
        return Arrays.stream(points)
                .boxed()
                .max(Comparator.comparingDouble(size::applyAsDouble))
                .map(worst -> new FormulaError(
                        series,
                        points.length,
                        size.applyAsDouble(worst),
                        Arrays.stream(points).mapToDouble(size).sum() / points.length,
                        Arrays.stream(points)
                                        .mapToDouble(point -> errors[point])
                                        .sum()
                                / points.length,
                        worst,
                        Arrays.stream(points)
                                .filter(series::inRange)
                                .mapToDouble(size)
                                .max()
                                .orElse(Double.NaN),
                        (int) Arrays.stream(points)
                                .filter(point -> !series.inRange(point))
                                .count()));
    }
}
