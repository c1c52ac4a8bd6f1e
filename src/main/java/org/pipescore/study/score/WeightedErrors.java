package org.pipescore.study.score;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.dataset.Uncertainty.Source;
import org.pipescore.stats.Elementwise;
import org.pipescore.stats.accuracy.ChiSquare;
import org.pipescore.stats.accuracy.ChiSquareSums;
import org.pipescore.study.error.ErrorModel;
import org.pipescore.study.error.Exponents;
import org.pipescore.study.error.PipeModel;

/** One formula's errors, weighed by the whole error budget. */
final class WeightedErrors {
    // Below this, p/o - 1 has too few digits to divide by, and a series takes its place.
    private static final double SMALL_ERROR = 1e-4;

    // The errors that scale the readings move them all alike, so those that the same readings share are one column.
    private final List<List<Source>> scaling;
    private final boolean zero;
    private final ErrorModel model;
    private final ChiSquareSums sums;

    WeightedErrors(ErrorModel model) {
        this.model = model;
        zero = model.has(Source.ZERO);
        List<Source> own = model.sources(Uncertainty.Scope.PIPE).stream()
                .filter(source -> source != Source.ZERO)
                .toList();
        List<Source> common = model.sources(Uncertainty.Scope.FILE);
        boolean alone = model.pipes().size() == 1;
        scaling = alone ? List.of(Stream.concat(own.stream(), common.stream()).toList()) : List.of(own, common);
        sums = new ChiSquareSums(model.files(), zero ? 2 : 1, alone ? 0 : 1);
    }

    /** Adds a batch, and leaves the standard deviation of each reading's own error in the scratch. */
    void add(Batch batch, Scratch scratch, Exponents[] exponents) {
        int first = zero ? 1 : 0;
        int shared = first + scaling.size();
        double[] ofMean = ofMean(batch.size, scratch);
        double[] byFlow = scratch.sd;
        double[] byHead = scratch.columns[shared];
        moves(batch, Source.FLOW, exponents, byFlow);
        moves(batch, Source.HEAD_LOSS, exponents, byHead);
        for (Batch.Segment segment : batch.segments) {
            if (segment.gauged()) {
                Elementwise.multiply(byHead, ofMean, segment.from(), segment.to());
            }
        }
        if (zero) {
            moves(batch, Source.ZERO, exponents, scratch.columns[0]);
            Elementwise.multiply(scratch.columns[0], ofMean, 0, batch.size);
        }
        for (int k = 0; k < scaling.size(); k++) {
            spread(together(batch, scaling.get(k), exponents), batch.type, scratch.columns[first + k]);
        }
        Elementwise.addInQuadrature(byFlow, byHead, batch.size);
        System.arraycopy(scratch.errors, 0, scratch.columns[shared], 0, batch.size);
        for (int k = 0; k <= shared; k++) {
            Elementwise.divide(scratch.columns[k], scratch.sd, batch.size);
        }
        for (Batch.Segment segment : batch.segments) {
            sums.add(segment.pipe(), scratch.columns, segment.from(), segment.to());
        }
    }

    /** As a share of the logarithmic mean of p and o, an amount makes e over it exactly (p - o) over the amount. */
    private static double[] ofMean(int size, Scratch scratch) {
        for (int i = 0; i < size; i++) {
            double e = scratch.errors[i];
            scratch.spare[i] = Math.abs(e) < SMALL_ERROR ? 1 - e / 2 + e * e / 12 : e / (scratch.ratios[i] - 1);
        }
        return scratch.spare;
    }

    /** How far each reading's error moves for one standard deviation of a source. */
    private static void moves(Batch batch, Source source, Exponents[] exponents, double[] moves) {
        double[] byType = new double[exponents.length];
        Arrays.setAll(byType, type -> exponents[type].of(source));
        spread(byType, batch.type, moves);
        Elementwise.multiply(moves, batch.uncertainty(source), 0, batch.size);
    }

    /** The same for several sources, added in quadrature, at each typical row. */
    private double[] together(Batch batch, List<Source> sources, Exponents[] exponents) {
        double[] byType = new double[exponents.length];
        for (int type = 0; type < byType.length; type++) {
            int row = batch.typicalRows[type];
            PipeModel pipe =
                    model.pipes().get(model.pipes().get(0).data().pipe().code(row));
            double variance = 0;
            for (Source source : sources) {
                variance += Math.pow(exponents[type].of(source) * pipe.share(source, row), 2);
            }
            byType[type] = Math.sqrt(variance);
        }
        return byType;
    }

    private static void spread(double[] byType, int[] types, double[] values) {
        for (int i = 0; i < types.length; i++) {
            values[i] = byType[types[i]];
        }
    }

    Optional<ChiSquare> chiSquare(int fittedParameters) {
        return sums.result(fittedParameters);
    }
}
