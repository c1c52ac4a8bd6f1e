package org.pipescore.study.pipe;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Uncertainty.Source;
import org.pipescore.hydraulics.Regime;
import org.pipescore.stats.Medians;
import org.pipescore.stats.error.DeletedResiduals;
import org.pipescore.study.error.LossCurve;
import org.pipescore.study.error.PipeModel;
import org.pipescore.study.error.Scatter;

/**
 * A reading that lies too far from the curve through the pipe's other readings.
 *
 * @param factor its loss over that of the curve
 * @param lowFlow whether it is among the lowest flows, where a gauge's resolution counts most
 */
public record Outlier(int row, double factor, boolean lowFlow) {
    // The prior standard deviation of a term that the readings alone are to set.
    private static final double FREE = 100;
    private static final double LOWEST_FLOWS = 0.1;

    /**
     * The curve has a free level, the exponent and curvature that pipes can have, and the zero of the error budget. So it owes
     * nothing to the handbook. It spans one regime, and channels and transitional flow have no law firm enough to call a reading wrong.
     */
    static List<Outlier> in(PipeModel pipe) {
        Measurements data = pipe.data();
        Regime regime = 2 * pipe.laminarRows().length > pipe.rows().length ? Regime.LAMINAR : Regime.TURBULENT;
        IntPredicate settled =
                row -> data.kind() != Measurements.Kind.CHANNEL && Regime.of(data.reynolds(row)) == regime;
        int[] sample = Arrays.stream(pipe.rows()).filter(settled).toArray();
        if (sample.length == 0) {
            return List.of();
        }
        Scatter scatter = pipe.scatter();
        double spread = scatter.curve().spread();
        double[] priors = {FREE, LossCurve.EXPONENT * spread, LossCurve.CHANGE_OF_EXPONENT * spread * spread};
        IntToDoubleFunction sd = row -> Math.sqrt(scatter.grantedVariance(row));
        IntToDoubleFunction value = row -> scatter.excess(row) / sd.applyAsDouble(row);
        IntFunction<double[]> terms = row -> {
            double[] own = Arrays.copyOf(
                    scatter.curve().at(PipeModel.driver(data, row)),
                    scatter.curve().terms() + 1);
            double scale = 1 / sd.applyAsDouble(row);
            for (int k = 0; k < own.length - 1; k++) {
                own[k] *= scale * (own.length - 1 > priors.length ? FREE : priors[k]);
            }
            own[own.length - 1] = scale * pipe.share(Source.ZERO, row);
            return own;
        };
        var test = new DeletedResiduals(
                Arrays.stream(sample).mapToObj(terms).toArray(double[][]::new),
                Arrays.stream(sample).mapToDouble(value).toArray(),
                pipe.size());
        double low = Medians.quantile(sample.length, i -> data.reynolds(sample[i]), LOWEST_FLOWS);

        IntStream rows = Arrays.stream(pipe.allRows());
        return (pipe.size() > PipeModel.SAMPLE ? rows.parallel() : rows)
                .filter(row -> {
                    int place = Arrays.binarySearch(sample, row);
                    return place >= 0
                            ? test.isOutlier(place)
                            : settled.test(row) && test.isOutlier(terms.apply(row), value.applyAsDouble(row));
                })
                .mapToObj(row -> new Outlier(
                        row,
                        Math.exp(sd.applyAsDouble(row) * test.residual(terms.apply(row), value.applyAsDouble(row))),
                        data.reynolds(row) <= low))
                .toList();
    }
}
