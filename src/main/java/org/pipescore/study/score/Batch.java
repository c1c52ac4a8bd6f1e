package org.pipescore.study.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Uncertainty.Source;
import org.pipescore.study.Predictions;
import org.pipescore.study.Stretch;
import org.pipescore.study.error.ErrorModel;
import org.pipescore.study.error.PipeModel;
import org.pipescore.study.error.Resampling;

/** A run of consecutive readings, with all that every formula needs of them worked out once. */
final class Batch {
    static final int CAPACITY = 4096;

    /** Shifting a double's bits by this leaves its exponent and two bits more. */
    private static final int QUARTER_DOUBLING = 50;

    final int first;
    final int size;
    final Stretch stretch;
    final Ranges ranges;
    final double[] observed;
    /** One over {@link Predictions#measured}. */
    final double[] reciprocal;
    /** Its logarithm. */
    final double[] logReciprocal;

    final List<Segment> segments = new ArrayList<>();
    /** The relative uncertainty of each reading, from its own errors and the zero; empty unless that of flow or loss is declared. */
    final double[][] uncertainty;

    /** Where uncertainty is declared, the rows at which a formula's exponents are to be worked out. */
    final int[] typicalRows;
    /** For each reading, which of those stands for it. */
    final int[] type;

    /**
     * Consecutive readings of one pipe and one unit of resampling.
     *
     * @param weight that of each in a comparison of formulas, such that every pipe counts alike
     * @param gauged whether the loss is what is predicted, and has an uncertainty that is an amount
     */
    record Segment(int from, int to, int pipe, int unit, double weight, boolean gauged) {}

    Batch(Measurements data, ErrorModel model, Observable observable, Resampling resampling, int first) {
        this.first = first;
        size = Math.min(CAPACITY, data.size() - first);
        stretch = new Stretch(data, first, size);
        ranges = new Ranges(data, first, size);
        observed = new double[size];
        reciprocal = new double[size];
        logReciprocal = new double[size];
        int[] units = new int[size];
        for (int i = 0; i < size; i++) {
            units[i] = resampling.unit(data, first + i);
            observed[i] = observable.measured(data, first + i);
            reciprocal[i] = 1 / Predictions.measured(data, first + i);
            logReciprocal[i] = Math.log(reciprocal[i]);
        }
        findSegments(data, model, observable, units);
        uncertainty = new double[model.statesNoise() ? Source.values().length : 0][];
        Arrays.setAll(uncertainty, source -> shares(data, model, Source.values()[source]));
        type = new int[size];
        typicalRows = uncertainty.length == 0 ? new int[0] : assignTypes(data);
    }

    private void findSegments(Measurements data, ErrorModel model, Observable observable, int[] units) {
        int from = 0;
        for (int to = 1; to <= size; to++) {
            int code = data.pipe().code(first + from);
            if (to == size || units[to] != units[from] || data.pipe().code(first + to) != code) {
                PipeModel pipe = model.pipes().get(code);
                boolean gauged = observable != Observable.VELOCITY
                        && pipe.budget().declared().isAmount(Source.HEAD_LOSS);
                segments.add(new Segment(from, to, code, units[from], 1.0 / pipe.size(), gauged));
                from = to;
            }
        }
    }

    private double[] shares(Measurements data, ErrorModel model, Source source) {
        double[] shares = new double[size];
        int uncertain = model.has(source) && (!source.shared() || source == Source.ZERO) ? size : 0;
        for (int i = 0; i < uncertain; i++) {
            shares[i] = model.pipes().get(data.pipe().code(first + i)).share(source, first + i);
        }
        return shares;
    }

    /** Exponents barely change within a quarter of a doubling of Re, so in a long record one row serves for many. */
    private int[] assignTypes(Measurements data) {
        Map<Long, Integer> types = new HashMap<>();
        IntStream.Builder rows = IntStream.builder();
        for (int i = 0; i < size; i++) {
            int row = first + i;
            long band = Double.doubleToRawLongBits(data.reynolds(row)) >>> QUARTER_DOUBLING;
            type[i] = types.computeIfAbsent(
                    data.size() <= CAPACITY ? row : (band << 32) | data.pipe().code(row), key -> {
                        rows.add(row);
                        return types.size();
                    });
        }
        return rows.build().toArray();
    }

    double[] uncertainty(Source source) {
        return uncertainty[source.ordinal()];
    }
}
