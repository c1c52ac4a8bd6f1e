package org.pipescore.study.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Uncertainty.Source;
import org.pipescore.formula.Formula;
import org.pipescore.stats.Interval;
import org.pipescore.stats.Tails;
import org.pipescore.stats.regression.FreeParameter;
import org.pipescore.stats.regression.Influence;
import org.pipescore.stats.regression.Precision;
import org.pipescore.study.error.BudgetLine;
import org.pipescore.study.error.ErrorModel;
import org.pipescore.study.error.FormulaErrors;
import org.pipescore.study.error.PipeErrors;
import org.pipescore.study.error.PipeModel;
import org.pipescore.study.material.TypicalValue;
import org.pipescore.study.pipe.PipeEstimate;
import org.pipescore.study.pipe.TestedPipe;
import org.pipescore.study.verdict.FittedForm;
import org.pipescore.study.verdict.MaterialVerdict;
import org.pipescore.text.Warning;
import org.pipescore.text.Words;

/**
 * A formula's coefficients, however they were found, and what they leave of the readings.
 *
 * @param shapeP the chance of so much shape in the errors; NaN if the flows are too few
 * @param basis what the intervals allow for, as a phrase
 */
record FormulaFit(
        FormulaModel model,
        List<FreeParameter> unknowns,
        double[] values,
        List<Estimate> estimates,
        FormulaErrors errors,
        double shapeP,
        String basis,
        LeastSquaresFit diagnostics,
        List<Warning> warnings) {

    /**
     * The estimate of one pipe, as the verdict has it.
     *
     * @param model on the readings that count for that pipe
     */
    static FormulaFit of(FormulaModel model, PipeEstimate estimate) {
        PipeEstimate.FittedValue fitted = estimate.coefficient().orElseThrow();
        PipeModel pipe = estimate.pipe();
        PipeErrors errors = estimate.errors();
        List<FreeParameter> unknowns = model.unknowns();
        double[] values = DoubleStream.concat(DoubleStream.of(fitted.value()), estimate.zero().stream())
                .toArray();
        List<Estimate> estimates = new ArrayList<>(List.of(Estimate.within(
                fitted.range(),
                fitted.name().equals(Formula.ROUGHNESS) ? "m" : "",
                fitted.value(),
                Math.abs(fitted.perLevel()) * errors.level().standardError(),
                fitted.interval(),
                fitted.handbook())));
        List<double[]> moves =
                List.of(new double[] {fitted.perLevel() * errors.level().reach()});
        if (estimate.zero().isPresent()) {
            double reach = Tails.Z95 * errors.errorOfFittedZero();
            double ofLevel = Tails.Z95 * Math.abs(errors.shiftOfLevel(Source.ZERO));
            estimates.add(Estimate.within(
                    unknowns.get(1),
                    "m",
                    values[1],
                    errors.errorOfFittedZero(),
                    Interval.around(values[1], reach),
                    Double.NaN));
            moves = List.of(
                    new double[] {
                        fitted.perLevel() * Math.sqrt(Math.pow(errors.level().reach(), 2) - ofLevel * ofLevel), 0
                    },
                    new double[] {-fitted.perLevel() * ofLevel, reach});
        }
        Optional<double[]> weights = Weights.of(pipe);
        return new FormulaFit(
                model,
                unknowns,
                values,
                estimates,
                new FormulaErrors(List.of(errors)),
                estimate.shapeP(),
                Words.list(FitErrors.sources(ErrorModel.of(List.of(pipe)), errors.noiseOfLevel()), 2)
                        + FitErrors.weighting(model, weights),
                diagnostics(model, values, weights, moves),
                estimate.matchesLevel() ? List.of() : List.of(FitFailures.beyondBound(fitted.name(), fitted.value())));
    }

    /**
     * The pooled estimate of a material, as the verdict has it.
     *
     * @param model on the readings of the pipes that count for it
     */
    static FormulaFit of(FormulaModel model, MaterialVerdict material, FittedForm form) {
        TypicalValue typical = material.typical(form).orElseThrow();
        List<FreeParameter> unknowns = model.unknowns();
        List<TestedPipe> pipes = material.estimate().counted();
        double reach = (typical.interval().high() - typical.interval().low()) / 2;
        double[] values = {typical.value()};
        FreeParameter range = unknowns.get(0);
        return new FormulaFit(
                model,
                unknowns,
                values,
                List.of(Estimate.within(
                        range,
                        range.name().equals(Formula.ROUGHNESS) ? "m" : "",
                        typical.value(),
                        reach / Tails.t95(pipes.size() - 1),
                        typical.interval(),
                        material.handbook(form))),
                form.errors(),
                form.shapeP(),
                typical.untested().isPresent()
                        ? "each pipe's errors, the shared errors and the differences between the pipes"
                        : "the two pipes' own intervals, since the spread between pipes is not known",
                diagnostics(model, values, Optional.empty(), List.of(new double[] {reach})),
                List.of());
    }

    private static LeastSquaresFit diagnostics(
            FormulaModel model, double[] values, Optional<double[]> weights, List<double[]> moves) {
        double[] observed = model.observed();
        boolean[] identified = new boolean[values.length];
        Arrays.fill(identified, true);
        return new LeastSquaresFit(
                LeastSquaresFit.design(Weights.times(model, weights), model.unknowns(), values, identified),
                observed,
                Weights.times(MathArrays.ebeSubtract(observed, model.at(values)), weights),
                Weights.clusters(model.data(), weights),
                Precision.ofMoves(moves),
                true);
    }

    static String response(Measurements data) {
        return data.kind() == Measurements.Kind.CHANNEL ? "velocity (m/s)" : "friction slope (m/m)";
    }

    static String position(Measurements data) {
        return data.kind() == Measurements.Kind.CHANNEL ? "Hydraulic radius (m)" : "Reynolds number";
    }

    /** The outliers were left out of the fit, and are listed among the influential readings. */
    Fit finish(String group, Measurements outliers) {
        Measurements data = model.data();
        IntToDoubleFunction position = data.kind() == Measurements.Kind.CHANNEL
                ? row -> data.conduit(row).hydraulicRadius()
                : data::reynolds;
        String along = data.kind() == Measurements.Kind.CHANNEL ? "the hydraulic radius" : "the Reynolds number";
        var conditions = new Fit.Conditions(
                model.candidate(),
                BudgetLine.of(errors),
                BudgetLine.limiting(errors),
                shapeP,
                data.kind() == Measurements.Kind.PIPE || data.kind() == Measurements.Kind.REDUCED
                        ? Optional.of(data.range(data::flow))
                        : Optional.empty(),
                data.range(data::reynolds),
                rmsLoss(),
                model.formula().wall(values));
        var context = new LeastSquaresFit.Context(
                group, basis, row -> (int) data.line().get(row), position, along, true, Optional.of(conditions));
        return diagnostics
                .finish(context, estimates, FormulaPlots.of(model, unknowns, values, diagnostics), warnings)
                .withOutliers(against(outliers));
    }

    private List<Fit.Reading> against(Measurements others) {
        double[] fitted = others.size() == 0 ? new double[0] : model.on(others).at(values);
        var unmeasured = new Influence.Measure(Double.NaN, Double.NaN, Double.NaN, true);
        return IntStream.range(0, others.size())
                .mapToObj(row -> new Fit.Reading(
                        (int) others.line().get(row),
                        others.reynolds(row),
                        others.slope().get(row),
                        Math.exp(fitted[row]),
                        Math.log(others.slope().get(row)) - fitted[row],
                        unmeasured))
                .toList();
    }

    private double rmsLoss() {
        Measurements data = model.data();
        double[] fitted = model.at(values);
        return data.kind() == Measurements.Kind.CHANNEL
                ? Double.NaN
                : Math.sqrt(IntStream.range(0, fitted.length)
                                .mapToDouble(row -> Math.pow(
                                        data.loss(row)
                                                - Math.exp(fitted[row])
                                                        * data.length().get(row),
                                        2))
                                .sum()
                        / fitted.length);
    }
}
