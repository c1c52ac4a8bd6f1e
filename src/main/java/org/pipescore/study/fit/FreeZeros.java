package org.pipescore.study.fit;

import java.util.Arrays;
import java.util.List;
import org.pipescore.dataset.Measurements;
import org.pipescore.stats.regression.FreeParameter;
import org.pipescore.study.FittedZeros;

/**
 * The zeros of the gauges as unknowns of a fit: one for each pipe whose zero is to be fitted.
 *
 * @param pipes their names, in the order of the unknowns
 */
record FreeZeros(List<String> pipes, List<FreeParameter> unknowns) {
    private static final double NEGLIGIBLE_SHARE = 0.01;

    static FreeZeros of(Measurements data) {
        List<int[]> fitted = !data.fitsZero()
                ? List.of()
                : Arrays.stream(data.pipe().rowsByLevel(data.size()))
                        .filter(rows -> FittedZeros.line(data, rows).isPresent())
                        .toList();
        return new FreeZeros(
                fitted.stream().map(rows -> data.pipe().get(rows[0])).toList(),
                fitted.stream()
                        .map(rows -> new FreeParameter(
                                Estimate.ZERO
                                        + (data.pipe().levels().size() == 1
                                                ? ""
                                                : " of " + data.pipe().get(rows[0])),
                                data.zeroing().get(rows[0]).taken(),
                                Double.NEGATIVE_INFINITY,
                                Double.POSITIVE_INFINITY,
                                NEGLIGIBLE_SHARE * data.loss(rows[0])))
                        .toList());
    }

    /** Adds to each friction slope what the zeros, which are the last of these values, add to the measured one. */
    void add(double[] slopes, Measurements data, double[] values) {
        if (pipes.isEmpty()) {
            return;
        }
        int[] places = data.pipe().levels().stream().mapToInt(pipes::indexOf).toArray();
        for (int row = 0; row < slopes.length; row++) {
            int place = places[data.pipe().code(row)];
            if (place >= 0) {
                double zero = values[values.length - pipes.size() + place];
                slopes[row] +=
                        (zero - data.zeroing().get(row).taken()) / data.length().get(row);
            }
        }
    }
}
