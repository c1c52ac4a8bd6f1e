package org.pipescore.study.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pipescore.dataset.Categories;
import org.pipescore.stats.Interval;
import org.pipescore.stats.Subsample;
import org.pipescore.stats.regression.Clusters;
import org.pipescore.stats.regression.Covariance;
import org.pipescore.stats.regression.Derivatives;
import org.pipescore.stats.regression.DesignMatrix;
import org.pipescore.stats.regression.LinearFit;
import org.pipescore.stats.regression.Model;
import org.pipescore.stats.regression.NonlinearFit;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;

/** Fits a model of columns to one group of rows. */
final class ColumnFit {
    /**
     * Usable rows.
     *
     * @param cluster one level when the rows are taken as independent
     */
    record FitRows(Map<String, double[]> columns, int[] lines, Categories<String> cluster) {}

    private final ColumnModel model;
    private final FitRows rows;
    private final int size;
    private final double[] values;
    private final DesignMatrix design;
    private final Covariance precision;
    private final LeastSquaresFit solved;

    ColumnFit(ColumnModel model, FitRows rows) {
        this.model = model;
        this.rows = rows;
        size = rows.lines().length;
        double[] observed = scaled(model.response, rows.columns(), size);
        FitFailures.requireEnough(
                observed, Words.quote(model.response.text()), model.names().size());
        double[] residuals;
        if (model.kind == FitResult.Kind.MODEL) {
            Model curve = curve(rows.columns(), size);
            NonlinearFit.Iterate solution = FitFailures.solve(
                    curve,
                    observed,
                    model.unknowns,
                    row -> rows.lines()[row],
                    "Give " + Setting.START + " values nearer the answer, or a simpler model.");
            values = solution.values();
            design = LeastSquaresFit.design(curve, model.unknowns, solution.values(), solution.identified());
            double[] fitted = curve.at(values);
            residuals = IntStream.range(0, size)
                    .mapToDouble(row -> observed[row] - fitted[row])
                    .toArray();
        } else {
            LinearFit fit = LinearFit.throughOrigin(observed, terms(rows.columns(), size));
            design = fit.design();
            LeastSquaresFit.requireSome(design, model.names());
            values = IntStream.range(0, model.names().size())
                    .mapToDouble(j -> design.keeps(j) ? fit.coefficient(j) : 0)
                    .toArray();
            residuals = fit.residuals();
        }
        Clusters clusters = Clusters.of(
                rows.cluster().levels().size(),
                IntStream.range(0, size).map(rows.cluster()::code).toArray());
        precision = new Covariance(design, residuals, clusters, Covariance.Known.NONE);
        solved = new LeastSquaresFit(design, observed, residuals, clusters, precision, model.kind.logarithmic());
    }

    /** Given the one column that the model is a curve in, if there is one. */
    Fit finish(String group, Optional<String> abscissa) {
        IntToDoubleFunction position = row -> solved.natural(solved.fitted(row));
        Plot plot = solved.measuredAgainstFitted(model.response.text());
        if (abscissa.isPresent()) {
            double[] x = Objects.requireNonNull(rows.columns().get(abscissa.get()));
            position = row -> x[row];
            plot = plot(abscissa.get(), x);
        }
        var context = new LeastSquaresFit.Context(
                group,
                basis(),
                row -> rows.lines()[row],
                position,
                abscissa.orElse("the fitted value"),
                model.constant,
                Optional.empty());
        return solved.finish(
                context,
                IntStream.range(0, values.length).mapToObj(this::estimate).toList(),
                List.of(plot),
                List.of());
    }

    private Estimate estimate(int index) {
        String name = model.names().get(index);
        if (!design.keeps(index)) {
            return Estimate.unidentified(name, "", values[index], Double.NaN);
        }
        Estimate estimate = Estimate.of(name, values[index], precision.of(index));
        if (model.kind != FitResult.Kind.POWER || !model.constant || index > 0) {
            return estimate;
        }
        // It was fitted as a logarithm, so its interval is the exponential of a symmetric one.
        double factor = Math.exp(estimate.value());
        var interval = new Interval(
                Math.exp(estimate.interval().low()),
                Math.exp(estimate.interval().high()));
        return new Estimate(
                name,
                "",
                estimate.status(),
                factor,
                factor * estimate.standardError(),
                interval,
                Double.NaN,
                Double.NaN);
    }

    private String basis() {
        String clusters = rows.cluster().levels().size() + " clusters";
        return switch (precision.clustering()) {
            case ESTIMATED -> "the scatter of the readings and the differences between the " + clusters;
            case HIDDEN ->
                "the scatter of the readings; the " + clusters
                        + " are too few to show an error that the readings of one share";
            case NONE -> "the scatter of the readings, taken as independent";
        };
    }

    private Plot plot(String header, double[] x) {
        double[] y = model.response.evaluate(rows.columns(), size, values);
        List<double[]> points = Arrays.stream(Subsample.rows(size, Plot.MOST_POINTS))
                .mapToObj(row -> new double[] {x[row], y[row]})
                .toList();
        double[] grid = Plot.grid(x, model.kind.logarithmic());
        Map<String, double[]> columns = Map.of(header, grid);
        Model curve = curve(columns, grid.length);
        double[][] slopes = model.kind == FitResult.Kind.MODEL
                ? Derivatives.of(curve, model.unknowns, values)
                : terms(columns, grid.length);
        var trace = new Plot.Trace("", points, solved.curve(grid, curve.at(values), slopes));
        return new Plot(
                "curve", "Fitted curve", header, model.response.text(), model.kind.logarithmic(), List.of(trace));
    }

    private Model curve(Map<String, double[]> columns, int length) {
        if (model.kind == FitResult.Kind.MODEL) {
            return parameters -> model.terms.get(0).evaluate(columns, length, parameters);
        }
        double[][] terms = terms(columns, length);
        return parameters -> IntStream.range(0, length)
                .mapToDouble(row -> IntStream.range(0, terms.length)
                        .mapToDouble(j -> parameters[j] * terms[j][row])
                        .sum())
                .toArray();
    }

    /** The columns of a linear model, its constant first. */
    private double[][] terms(Map<String, double[]> columns, int length) {
        Stream<double[]> constant = model.constant
                ? Stream.of(DoubleStream.generate(() -> 1).limit(length).toArray())
                : Stream.empty();
        return Stream.concat(constant, model.terms.stream().map(term -> scaled(term, columns, length)))
                .toArray(double[][]::new);
    }

    private double[] scaled(ModelTerm term, Map<String, double[]> columns, int length) {
        double[] plain = term.evaluate(columns, length, new double[0]);
        return model.kind.logarithmic() ? Arrays.stream(plain).map(Math::log).toArray() : plain;
    }
}
