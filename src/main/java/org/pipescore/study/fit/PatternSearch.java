package org.pipescore.study.fit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.Measurements;
import org.pipescore.stats.Subsample;
import org.pipescore.stats.Tails;
import org.pipescore.stats.pattern.BoostedTrees;
import org.pipescore.study.error.ErrorModel;
import org.pipescore.study.error.FormulaErrors;
import org.pipescore.study.error.PipeErrors;
import org.pipescore.study.error.Resampling;
import org.pipescore.text.Numbers;
import org.pipescore.text.Words;

/** Chooses the variables and folds for {@link ResidualPatterns}, and words what the trees find. */
final class PatternSearch {
    static final int LEAST_READINGS = 50;
    static final int MOST_READINGS = 3000;
    // Trees cannot extrapolate, so holding out one of a handful of pipes would hide a real pattern.
    static final int LEAST_PIPES_TO_HOLD_OUT = 10;

    private static final double ROUNDING = 1e-9;
    private static final double LEAST_OFFSET = 0.01;
    private static final double WORTH_NAMING = 0.2;

    private PatternSearch() {}

    static ResidualPatterns run(Measurements all, ErrorModel model, FormulaErrors formula, long seed) {
        if (all.size() < LEAST_READINGS) {
            return new ResidualPatterns.Skipped("Separating pattern from noise needs at least " + LEAST_READINGS
                    + " readings, and these data have " + all.size() + ".");
        }
        var resampling = new Resampling(model, LEAST_PIPES_TO_HOLD_OUT, BoostedTrees.FOLDS, MOST_READINGS);
        if (!resampling.sufficient()) {
            return new ResidualPatterns.Skipped(
                    "Repeats share their errors, so separating pattern from noise needs at least " + BoostedTrees.FOLDS
                            + " different flows, and these data have " + resampling.units() + ".");
        }
        int[] sampled = model.pipes().stream()
                .flatMapToInt(pipe -> Arrays.stream(pipe.rows()))
                .toArray();
        int[] places = Subsample.rows(sampled.length, MOST_READINGS);
        int[] rows = Arrays.stream(places).map(place -> sampled[place]).toArray();
        Measurements data = all.select(rows);
        double[] errors = pick(formula, PipeErrors::unexplained, places);
        double meanSquare = StatUtils.sumSq(pick(formula, PipeErrors::errors, places)) / errors.length;
        if (!Double.isFinite(meanSquare) || meanSquare < ROUNDING * ROUNDING) {
            return new ResidualPatterns.Skipped(
                    Double.isFinite(meanSquare)
                            ? "The formula matches every reading, so there is no error to analyse."
                            : "The formula has no finite error at some readings.");
        }
        int pipes = data.pipe().levels().size();
        boolean byPipe = resampling.scheme() == Resampling.Scheme.PIPES;
        Categories<Integer> held = Categories.generate(rows.length, i -> resampling.unit(all, rows[i]));
        int[] units = IntStream.range(0, rows.length).map(held::code).toArray();
        double variance = StatUtils.variance(errors);
        BoostedTrees.Explained finding = variance < ROUNDING * ROUNDING
                ? new BoostedTrees.Explained(0, Map.of())
                : BoostedTrees.crossValidate(variables(data), errors, units, seed);
        double explained = 1 - StatUtils.populationVariance(errors) / meanSquare;
        double t = Tails.t95(held.levels().size() - 1.0);
        boolean beyondChance = explained * held.levels().size() > t * t * (1 - explained);
        double offset = beyondChance && explained >= LEAST_OFFSET ? explained : 0;
        double pattern = (1 - offset) * finding.share();
        String method =
                "Boosted trees, cross-validated in " + BoostedTrees.FOLDS + " folds" + heldOut(resampling.scheme())
                        + ", on " + (rows.length < all.size() ? "an even sample of " : "") + rows.length + " readings."
                        + (pipes > 1 && !byPipe
                                ? " A difference between the pipes beyond their error budget counts as pattern."
                                : "");
        return new ResidualPatterns.Decomposition(
                rows.length,
                offset,
                pattern,
                1 - offset - pattern,
                finding.importance(),
                method,
                sentence(offset, pattern, finding.importance()));
    }

    private static double[] pick(FormulaErrors formula, Function<PipeErrors, double[]> values, int[] places) {
        double[] all = formula.pipes().stream()
                .map(values)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        return Arrays.stream(places).mapToDouble(place -> all[place]).toArray();
    }

    private static String heldOut(Resampling.Scheme scheme) {
        return switch (scheme) {
            case READINGS -> "";
            case SETTINGS -> " by flow setting";
            case BLOCKS -> " by blocks of time";
            case PIPES -> " by pipe";
        };
    }

    /** Never the measured response, nor anything made from it: its noise is in the error, and would pass for pattern. */
    private static Map<String, double[]> variables(Measurements data) {
        Map<String, IntToDoubleFunction> variables = new LinkedHashMap<>();
        if (data.kind() == Measurements.Kind.CHANNEL) {
            variables.put("slope", data.slope()::get);
            variables.put("hydraulic radius", data.diameter()::get);
            variables.put(
                    "relative submergence",
                    row -> data.diameter().get(row) / data.d84().get(row));
        } else {
            variables.put("Reynolds number", data::reynolds);
            variables.put("diameter", data.diameter()::get);
            variables.put("relative roughness", row -> data.conduit(row).relativeRoughness());
            variables.put("velocity", data.velocity()::get);
        }
        variables.put("viscosity", data.viscosity()::get);
        if (data.pipe().levels().size() < LEAST_PIPES_TO_HOLD_OUT) {
            variables.put(data.kind() == Measurements.Kind.CHANNEL ? "reach" : "pipe", data.pipe()::code);
        }
        Map<String, double[]> columns = new LinkedHashMap<>();
        variables.forEach((name, value) -> columns.put(
                name, IntStream.range(0, data.size()).mapToDouble(value).toArray()));
        return columns;
    }

    private static String sentence(double offset, double pattern, Map<String, Double> importance) {
        if (pattern == 0) {
            return offset == 0
                    ? "The error shows no pattern: it cannot be distinguished from noise."
                    : "Of the squared error, " + percent(offset)
                            + " is a constant offset or a shared error; the rest shows no pattern and cannot be distinguished from noise.";
        }
        List<String> leading = importance.entrySet().stream()
                .filter(entry -> entry.getValue() >= WORTH_NAMING)
                .map(entry -> "the " + entry.getKey())
                .toList();
        return "Of the squared error, "
                + (offset > 0 ? percent(offset) + " is a constant offset or a shared error, " : "")
                + percent(pattern) + " is a pattern" + (leading.isEmpty() ? "" : " along " + Words.list(leading, 3))
                + ", and " + percent(1 - offset - pattern) + " is noise.";
    }

    private static String percent(double share) {
        return share < 0.005 ? "under 1 %" : Numbers.fixed(100 * share, 0) + " %";
    }
}
