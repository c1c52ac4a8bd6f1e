package org.pipescore.study.check;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.Colebrook;
import org.pipescore.stats.Subsample;

/** The laminar and turbulent readings of one pipe, set against theory. */
record PipeReadings(Measurements data, int[] rows) {
    private static final int SAMPLE = 2000;

    /** The rows, evenly thinned if there are very many: enough for a median or a trend. */
    IntStream sample() {
        return Arrays.stream(Subsample.rows(rows.length, SAMPLE)).map(i -> rows[i]);
    }

    /** The measured loss over that of a wall of some relative roughness, with no fittings. */
    double overWall(int row, double relativeRoughness) {
        return overTheory(row, 1, stated -> relativeRoughness, 0);
    }

    /** The measured loss over that expected of this wall and its fittings. */
    double overExpected(int row) {
        return overExpected(row, 1);
    }

    /** The same, had the flow been so many times what was read. */
    double overExpected(int row, double flowFactor) {
        return overTheory(row, flowFactor, stated -> stated, data.minorLosses().get(row));
    }

    private double overTheory(int row, double flowFactor, DoubleUnaryOperator roughness, double allowance) {
        return data.slope().get(row)
                / data.pipeline()
                        .slope(
                                row,
                                data.conduit(row),
                                data.velocity().get(row) * flowFactor,
                                (wall, reach, speed) -> (1 + allowance)
                                        * reach.slope(
                                                speed,
                                                Colebrook.orLaminar(
                                                        reach.reynolds(speed),
                                                        roughness.applyAsDouble(reach.relativeRoughness()))));
    }

    double median(IntToDoubleFunction value) {
        return new Median().evaluate(sample().mapToDouble(value).toArray());
    }
}
