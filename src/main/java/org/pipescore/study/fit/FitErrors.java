package org.pipescore.study.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.dataset.Uncertainty.Source;
import org.pipescore.stats.error.Noise;
import org.pipescore.stats.error.Polynomials;
import org.pipescore.stats.regression.Clusters;
import org.pipescore.stats.regression.Covariance;
import org.pipescore.study.error.ErrorBudget;
import org.pipescore.study.error.ErrorModel;
import org.pipescore.study.error.FormulaErrors;
import org.pipescore.study.error.PipeErrors;
import org.pipescore.study.error.Validation;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** The error model as it bears on one fit: what widens the intervals, and how to say so. */
final class FitErrors {
    // A smaller change in the exponent of the flow is lost among the other errors.
    private static final double ATTENUATION_WORTH_TELLING = 0.05;

    private final Measurements data;
    private final ErrorModel model;
    private final FormulaErrors errors;
    private final Optional<FlowNoise> flowNoise;
    private final Validation validation;
    private final int fitted;
    private final int coefficients;

    /** The slopes are the unweighted derivatives of the coefficients that were identified. */
    FitErrors(
            FormulaModel formula,
            double[] values,
            List<double[]> slopes,
            ErrorModel model,
            Optional<FlowNoise> flowNoise) {
        data = formula.data();
        this.model = model;
        this.flowNoise = flowNoise;
        fitted = slopes.size();
        coefficients = fitted - formula.zeros();
        double[] logs = formula.at(values);
        errors = model.errors(formula.formula().at(values), row -> Math.exp(logs[row]))
                .afterFit(slopes);
        validation = errors.validation();
    }

    double shapeP() {
        return validation.shapeP();
    }

    /** Whether the fit stays above the readings, or below them, by more than their errors allow. */
    boolean missesLevel() {
        return validation.levelP() < Validation.LEVEL;
    }

    FormulaErrors errors() {
        return errors;
    }

    /** For residuals that are multiplied by the clusters' weights. */
    Covariance.Known known(double[] residuals, Clusters clusters) {
        List<double[]> own = new ArrayList<>();
        List<double[]> common = new ArrayList<>();
        double[] byPipe = each(pipe -> pipe.levelShift(Uncertainty.Scope.PIPE));
        double[] byFile = each(pipe -> pipe.levelShift(Uncertainty.Scope.FILE));
        // Three coefficients can imitate a zero, so that the residuals say nothing of it.
        double[] byZero =
                each(pipe -> pipe.exponents().slope() * (fitted < Polynomials.PARABOLA ? pipe.zeroLeft() : 1));
        double[] byFlow = each(pipe -> pipe.exponents().flow());
        IntUnaryOperator code = data.pipe()::code;
        add(own, clusters, row -> byPipe[code.applyAsInt(row)]);
        // A zero that is fitted leaves no such error. But it takes up any trend that the instruments have.
        add(own, clusters, row -> {
            int pipe = code.applyAsInt(row);
            ErrorBudget budget = model.pipes().get(pipe).budget();
            return budget.fitsZero()
                    ? errors.pipes().get(pipe).trendDoubt(row)
                    : byZero[pipe] * budget.share(Source.ZERO, data, row);
        });
        flowNoise.ifPresent(noise -> add(own, clusters, row -> byFlow[code.applyAsInt(row)] * noise.doubt(row)));
        add(common, clusters, row -> byFile[code.applyAsInt(row)]);
        return new Covariance.Known(own, common, Optional.of(noise(residuals, clusters)));
    }

    /** What the intervals allow for, as a phrase. */
    String basis(Covariance precision, Noise noise) {
        List<String> parts = sources(model, noise);
        if (precision.clustering() == Covariance.Clustering.ESTIMATED) {
            parts.add("the differences between the " + pipes() + " (" + Numbers.fixed(100 * precision.clusterSd(), 1)
                    + " %)");
        }
        return Words.list(parts, 3)
                + (precision.clustering() == Covariance.Clustering.HIDDEN
                        ? "; the " + pipes() + " are too few to show any other error that the readings of one share"
                        : "")
                + (model.lopsided() ? "; each pipe has the same weight" : "")
                + (flowNoise.isPresent() && fitted > 1 ? "; the fit is corrected for noise in the flow" : "");
    }

    /** For the coefficients that take up all the difference between the pipes, if any do. */
    Optional<Warning> tooFewPipes(List<String> names) {
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(WarningCode.UNRELIABLE_INTERVAL.warning(
                        (names.size() == 1 ? "The interval of " : "The intervals of ")
                                + Words.list(names, names.size()) + " may be far too narrow. With only " + pipes()
                                + ", the fit takes up all the difference between them, so their scatter is not known and is"
                                + " not included. Test more of them, or fit fewer coefficients with " + Setting.FREE
                                + "."));
    }

    private String pipes() {
        return data.pipe().levels().size() + (data.kind() == Measurements.Kind.CHANNEL ? " reaches" : " pipes");
    }

    /** The errors that any interval allows for. */
    static List<String> sources(ErrorModel model, Noise noise) {
        boolean repeats = model.pipes().stream().anyMatch(pipe -> pipe.units().any());
        List<String> parts = new ArrayList<>(List.of(
                noise.correlated()
                        ? "the scatter of the readings (correlated in time, so that they count as "
                                + Math.round(noise.effectiveSize()) + ")"
                        : repeats
                                ? "the scatter between the flow settings, each with its repeats"
                                : "the scatter of the readings"));
        if (!model.sources(Uncertainty.Scope.PIPE).isEmpty()
                || !model.sources(Uncertainty.Scope.FILE).isEmpty()) {
            parts.add("the shared errors");
        }
        return parts;
    }

    static String weighting(FormulaModel formula, Optional<double[]> weights) {
        return weights.isPresent()
                ? "; readings are weighted by their " + (formula.zeros() > 0 ? "scatter" : "uncertainty")
                : "";
    }

    /** A single coefficient is set by the level, which noise in the flow leaves alone. */
    Optional<Warning> narrowRange() {
        double attenuation = errors.pipes().stream()
                .mapToDouble(PipeErrors::attenuation)
                .min()
                .orElse(0);
        if (coefficients > 1 && flowNoise.filter(FlowNoise::swampsRange).isPresent()) {
            return Optional.of(WarningCode.NARROW_RANGE.warning(
                    "The flows vary little more than their declared noise, so an exponent of the flow cannot be fitted."
                            + " Test over a wider range of flows."));
        }
        return coefficients > 1 && attenuation > ATTENUATION_WORTH_TELLING
                ? Optional.of(WarningCode.NARROW_RANGE.warning(
                        "The range of flows is narrow. If the scatter comes from the flow meter, an exponent of the flow is"
                                + " too low by about " + Numbers.significant(attenuation, 1)
                                + ". Declare that noise, as in"
                                + " " + Setting.UNCERTAINTY.with("flow=2%")
                                + " (or flow=0), and the fit corrects for it."))
                : Optional.empty();
    }

    /** Within the pipes. Each counts by its weight in the fit. */
    private Noise noise(double[] residuals, Clusters clusters) {
        int pipes = clusters.count();

        double[] within = pipes == 1 ? residuals : clusters.centred(residuals);
        int[][] rows = data.pipe().rowsByLevel(data.size());
        List<Noise> noises = IntStream.range(0, pipes)
                .mapToObj(code -> Noise.of(
                        model.pipes().get(code).scatter().isInTime(),
                        Arrays.stream(rows[code])
                                .mapToDouble(row -> within[row])
                                .toArray(),
                        model.pipes().get(code).units().over(rows[code].length),
                        1 + (fitted - 1.0) / pipes))
                .toList();
        return Noise.pooled(
                noises,
                code -> Arrays.stream(rows[code])
                        .mapToDouble(row -> Math.pow(clusters.weight()[row], 2))
                        .sum());
    }

    private double[] each(ToDoubleFunction<PipeErrors> value) {
        return errors.pipes().stream().mapToDouble(value).toArray();
    }

    private void add(List<double[]> shifts, Clusters clusters, IntToDoubleFunction shift) {
        double[] column = new double[data.size()];
        Arrays.setAll(column, row -> clusters.weight()[row] * shift.applyAsDouble(row));
        if (Arrays.stream(column).anyMatch(value -> value != 0)) {
            shifts.add(column);
        }
    }
}
