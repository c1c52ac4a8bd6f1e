package org.pipescore.study.method;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.pipescore.dataset.Measurements;
import org.pipescore.stats.Outcomes;
import org.pipescore.stats.Tails;
import org.pipescore.stats.accuracy.Accuracy;
import org.pipescore.stats.accuracy.ErrorSums;

/**
 * One formula's computed losses against one pipe's measured ones, in metres: a line of Franquet's Table 23.
 *
 * @param mean of computed less measured
 * @param size the mean of the absolute differences
 */
public record PipeDiscrepancy(
        String formula, String pipe, int readings, double meanLoss, double mean, double size, double chiSquare) {
    private static final double LEVEL = 0.1;

    /** Where a chi-square lies among the paper's limits, which have one degree of freedom fewer than the readings. */
    public enum ChiSquareMark {
        /** Above the 0.90 quantile. */
        DIFFERS,
        DOUBTFUL,
        /** Below the 0.10 quantile. */
        AGREES,
        /** One reading has no limits. */
        UNTESTED;

        static ChiSquareMark of(double chiSquare, int readings) {
            if (readings < 2) {
                return UNTESTED;
            }
            double above = Tails.chiSquareAbove(chiSquare, readings - 1.0);
            return above < LEVEL ? DIFFERS : above < 1 - LEVEL ? DOUBTFUL : AGREES;
        }
    }

    /** Of some rows of one pipe, given the computed loss by row. */
    static PipeDiscrepancy of(String formula, Measurements data, int[] rows, IntToDoubleFunction loss) {
        double[] measured = Arrays.stream(rows).mapToDouble(data::loss).toArray();
        double[] computed = Arrays.stream(rows).mapToDouble(loss).toArray();
        double[] errors = new double[rows.length];
        Arrays.setAll(errors, i -> Math.log(computed[i] / measured[i]));
        double meanLoss = StatUtils.mean(measured);
        var sums = new ErrorSums(meanLoss);
        sums.add(new Outcomes(rows.length, measured, computed, errors));
        Accuracy accuracy = sums.accuracy();
        return new PipeDiscrepancy(
                formula,
                data.pipe().get(rows[0]),
                rows.length,
                meanLoss,
                accuracy.meanDiscrepancy(),
                accuracy.meanAbsDiscrepancy(),
                accuracy.chiSquare());
    }

    public ChiSquareMark mark() {
        return ChiSquareMark.of(chiSquare, readings);
    }
}
