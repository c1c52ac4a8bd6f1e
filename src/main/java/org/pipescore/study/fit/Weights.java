package org.pipescore.study.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.dataset.Uncertainty.Source;
import org.pipescore.formula.Roots;
import org.pipescore.stats.error.ZeroLine;
import org.pipescore.stats.regression.Clusters;
import org.pipescore.stats.regression.Model;
import org.pipescore.study.FittedZeros;
import org.pipescore.study.Predictor;
import org.pipescore.study.error.ErrorModel;
import org.pipescore.study.error.Exponents;
import org.pipescore.study.error.PipeModel;
import org.pipescore.study.error.Scatter;

/** What each reading's row is multiplied by in a fit. Each method gives none where all readings count the same. */
final class Weights {
    private Weights() {}

    /**
     * For readings whose declared errors differ, with a geometric mean of 1. Scatter beyond what is declared is shared
     * out equally (Paule and Mandel), so a small declared error cannot hand the fit to a few readings.
     */
    static Optional<double[]> ofNoise(FormulaModel model, double[] values, ErrorModel errors) {
        Uncertainty declared = errors.pipes().get(0).budget().declared();
        if (!declared.differsByReading(Source.FLOW) && !declared.differsByReading(Source.HEAD_LOSS)) {
            return model.zeros() > 0 ? Optional.of(ofScatter(model.data(), model.predictor(values))) : Optional.empty();
        }
        Measurements data = model.data();
        Predictor formula = model.formula().at(values);
        double[] variance = new double[data.size()];
        Arrays.setAll(variance, row -> {
            PipeModel pipe = errors.pipes().get(data.pipe().code(row));
            Exponents exponents = Exponents.at(formula, data, row);
            return Math.pow(exponents.flow() * pipe.share(Source.FLOW, row), 2)
                    + Math.pow(exponents.slope() * pipe.share(Source.HEAD_LOSS, row), 2);
        });
        double[] observed = model.observed();
        double[] fitted = model.at(values);
        DoubleUnaryOperator chiSquare = extra -> IntStream.range(0, variance.length)
                .mapToDouble(row -> Math.pow(observed[row] - fitted[row], 2) / (variance[row] + extra))
                .sum();
        int degrees = data.size() - values.length;
        double extra = chiSquare.applyAsDouble(0) <= degrees
                ? 0
                : Roots.increasing(trial -> 1 / chiSquare.applyAsDouble(trial), 1.0 / degrees, 1e-3);
        return Optional.of(fromVariances(Arrays.stream(variance).map(own -> own + (Double.isNaN(extra) ? 0 : extra))));
    }

    /** Those of a pipe's own estimate, for all its rows, with a geometric mean of 1. */
    static Optional<double[]> of(PipeModel pipe) {
        return Optional.of(pipe.scatter())
                .filter(Scatter::isWeighted)
                .map(scatter -> fromVariances(Arrays.stream(pipe.allRows()).mapToDouble(scatter::variance)));
    }

    private static double[] fromVariances(DoubleStream variances) {
        double[] logs = variances.map(variance -> -0.5 * Math.log(variance)).toArray();
        double centre = StatUtils.mean(logs);
        return Arrays.stream(logs).map(log -> Math.exp(log - centre)).toArray();
    }

    /** A zero rests on the lowest losses, so it matters whether they scatter by an amount or by a share. The readings decide. */
    private static double[] ofScatter(Measurements data, IntToDoubleFunction friction) {
        double[] weights = new double[data.size()];
        for (int[] rows : data.pipe().rowsByLevel(data.size())) {
            Optional<ZeroLine> line = FittedZeros.line(data, rows, friction);
            double[] logs = Arrays.stream(rows)
                    .mapToDouble(
                            row -> friction.applyAsDouble(row) * data.length().get(row))
                    .map(loss -> line.map(found -> Math.log(loss * found.weight(loss)))
                            .orElse(0.0))
                    .toArray();
            double centre = StatUtils.mean(logs);
            IntStream.range(0, rows.length).forEach(i -> weights[rows[i]] = Math.exp(logs[i] - centre));
        }
        return weights;
    }

    /** Those weights, and where one pipe has nearly all the readings, a factor that lets every pipe count alike. */
    static Optional<double[]> balanced(Optional<double[]> weights, Measurements data, ErrorModel errors) {
        if (!errors.lopsided()) {
            return weights;
        }
        double[] balance = new double[data.size()];
        Arrays.setAll(
                balance,
                row -> 1 / Math.sqrt(errors.pipes().get(data.pipe().code(row)).size()));
        return Optional.of(times(balance, weights));
    }

    static double[] times(double[] column, Optional<double[]> weights) {
        return weights.map(each -> MathArrays.ebeMultiply(column, each)).orElse(column);
    }

    static Model times(Model curve, Optional<double[]> weights) {
        return parameters -> times(curve.at(parameters), weights);
    }

    static Clusters clusters(Measurements data, Optional<double[]> weights) {
        int pipes = data.pipe().levels().size();
        int[] codes = IntStream.range(0, data.size()).map(data.pipe()::code).toArray();
        return weights.map(each -> new Clusters(pipes, codes, each)).orElseGet(() -> Clusters.of(pipes, codes));
    }
}
