package org.pipescore.study.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.pipescore.dataset.Background;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.Formula;
import org.pipescore.stats.Interval;
import org.pipescore.stats.Subsample;
import org.pipescore.stats.error.Noise;
import org.pipescore.stats.regression.Clusters;
import org.pipescore.stats.regression.Covariance;
import org.pipescore.stats.regression.DesignMatrix;
import org.pipescore.stats.regression.FreeParameter;
import org.pipescore.stats.regression.Model;
import org.pipescore.stats.regression.NonlinearFit;
import org.pipescore.stats.regression.NonlinearFit.Iterate;
import org.pipescore.stats.regression.ProfileInterval;
import org.pipescore.stats.regression.RestrictedModel;
import org.pipescore.study.error.ErrorModel;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;

/** Fits several coefficients, or one that several pipes share, by least squares on ln(measured/predicted). */
final class LeastSquaresSolution {
    // An interval takes dozens of refits, and needs only the shape of the curve, which a sample gives.
    private static final int MOST_FOR_PROFILE = 2000;
    private static final int MOST_FOR_START = 20_000;

    private final FormulaModel model;
    private final Measurements data;
    private final List<FreeParameter> unknowns;
    private final double[] observed;
    // What the coefficients are estimated from: flows corrected for their noise, and pipes that count alike.
    private final FormulaModel corrected;
    private final Optional<double[]> weights;
    private final Optional<double[]> noiseWeights;
    private final Iterate solution;
    private final double[] values;
    private final DesignMatrix design;
    private final double[] residuals;
    private final FitErrors errors;
    private final Noise noise;
    private final Covariance precision;

    private LeastSquaresSolution(FormulaModel model, Background background) {
        this.model = model;
        data = model.data();
        observed = model.observed();
        List<FreeParameter> starts = model.unknowns();
        FitFailures.requireEnough(observed, "the " + FormulaFit.response(data), starts.size());
        unknowns = data.size() > MOST_FOR_START ? headStart(starts) : starts;
        ErrorModel errorModel = ErrorModel.of(data, background);
        Optional<FlowNoise> flowNoise = FlowNoise.of(data, errorModel);
        corrected = flowNoise.map(found -> model.on(found.corrected())).orElse(model);
        Iterate plain = solve(corrected, observed, unknowns);
        noiseWeights = Weights.ofNoise(model, plain.values(), errorModel);
        weights = Weights.balanced(noiseWeights, data, errorModel);
        Model weighted = Weights.times(corrected, weights);
        solution = weights.isPresent() ? solve(weighted, Weights.times(observed, weights), unknowns) : plain;
        values = solution.values();
        design = LeastSquaresFit.design(weighted, unknowns, values, solution.identified());
        residuals = residuals(weights);
        List<double[]> slopes = IntStream.range(0, values.length)
                .filter(design::keeps)
                .mapToObj(design.columns()::get)
                .map(column ->
                        weights.map(each -> MathArrays.ebeDivide(column, each)).orElse(column))
                .toList();
        errors = new FitErrors(model, values, slopes, errorModel, flowNoise);
        Clusters clusters = Weights.clusters(data, weights);
        Covariance.Known known = errors.known(residuals, clusters);
        noise = known.noise().orElseThrow();
        precision = new Covariance(design, residuals, clusters, known);
    }

    static FormulaFit of(FormulaModel model, Background background) {
        return new LeastSquaresSolution(model, background).fit();
    }

    private FormulaFit fit() {
        return new FormulaFit(
                model,
                unknowns,
                values,
                estimates(),
                errors.errors(),
                errors.shapeP(),
                errors.basis(precision, noise) + FitErrors.weighting(model, noiseWeights),
                diagnostics(),
                Stream.of(beyondBounds().stream(), errors.narrowRange().stream(), tooFewPipes().stream())
                        .flatMap(warnings -> warnings)
                        .toList());
    }

    private Optional<Warning> tooFewPipes() {
        return errors.tooFewPipes(IntStream.range(0, values.length - model.zeros())
                .filter(j -> design.keeps(j) && precision.hides(j))
                .mapToObj(j -> unknowns.get(j).name())
                .toList());
    }

    /** Residuals and influence are judged on the readings as they were taken, each by its own uncertainty alone. */
    private LeastSquaresFit diagnostics() {
        boolean adjusted = corrected != model || !weights.equals(noiseWeights);
        return new LeastSquaresFit(
                adjusted
                        ? LeastSquaresFit.design(
                                Weights.times(model, noiseWeights), unknowns, values, solution.identified())
                        : design,
                observed,
                adjusted ? residuals(noiseWeights) : residuals,
                Weights.clusters(data, noiseWeights),
                precision,
                true);
    }

    private List<Estimate> estimates() {
        int[] rows = Subsample.rows(data.size(), MOST_FOR_PROFILE);
        FormulaModel sample = corrected.thinned(MOST_FOR_PROFILE);
        Optional<double[]> sampled = weights.map(
                each -> Arrays.stream(rows).mapToDouble(row -> each[row]).toArray());
        int[] kept = IntStream.range(0, values.length).filter(design::keeps).toArray();
        var subset = new RestrictedModel(Weights.times(sample, sampled), values, kept);
        double[] fit = Arrays.stream(kept).mapToDouble(j -> values[j]).toArray();
        List<Estimate> estimates = new ArrayList<>();
        for (int j = 0; j < values.length; j++) {
            FreeParameter unknown = unknowns.get(j);
            String unit = unknown.name().equals(Formula.ROUGHNESS) || j >= values.length - model.zeros() ? "m" : "";
            double handbook = model.handbook(j).orElse(Double.NaN);
            if (!design.keeps(j)) {
                estimates.add(Estimate.unidentified(unknown.name(), unit, values[j], handbook));
                continue;
            }
            Covariance.StandardError spread = precision.of(j);
            Interval interval = ProfileInterval.of(
                    subset, subset.unknowns(unknowns), fit, Arrays.binarySearch(kept, j), spread.reach());
            estimates.add(Estimate.within(unknown, unit, values[j], spread.standardError(), interval, handbook));
        }
        return estimates;
    }

    /** A coefficient on its bound is unremarkable, unless the readings clearly ask for a value beyond it. */
    private List<Warning> beyondBounds() {
        double[] wanted = design.solve(residuals);
        // Among few readings, a miss of the level would pass for scatter and widen the interval enough to hide itself.
        boolean misses = errors.missesLevel();
        return IntStream.range(0, values.length)
                .filter(j -> design.keeps(j) && unknowns.get(j).onBound(values[j]))
                .filter(j -> Math.abs(wanted[j])
                        > Math.max(
                                misses ? 0 : precision.of(j).reach(),
                                unknowns.get(j).small()))
                .mapToObj(j -> FitFailures.beyondBound(unknowns.get(j).name(), values[j]))
                .toList();
    }

    /** The fit to a sample is a start from which the fit to a logger's year takes only a few steps. */
    private List<FreeParameter> headStart(List<FreeParameter> starts) {
        FormulaModel sample = model.thinned(MOST_FOR_PROFILE);
        Iterate first = NonlinearFit.solve(sample, sample.observed(), starts, NonlinearFit.Effort.THOROUGH);
        return first.outcome() != NonlinearFit.Termination.CONVERGED
                ? starts
                : IntStream.range(0, starts.size())
                        .mapToObj(j -> starts.get(j).startingAt(first.values()[j]))
                        .toList();
    }

    private Iterate solve(Model curve, double[] target, List<FreeParameter> starts) {
        return FitFailures.solve(
                curve,
                target,
                starts,
                this::line,
                "Give starting values nearer the answer, or fit fewer coefficients with " + Setting.FREE + ".");
    }

    private double[] residuals(Optional<double[]> factors) {
        return Weights.times(MathArrays.ebeSubtract(observed, model.at(values)), factors);
    }

    private int line(int row) {
        return (int) data.line().get(row);
    }
}
