package org.pipescore.study.score;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.pipescore.dataset.Measurements;
import org.pipescore.stats.Elementwise;
import org.pipescore.stats.Lorenz;
import org.pipescore.stats.Outcomes;
import org.pipescore.stats.accuracy.Accuracy;
import org.pipescore.stats.accuracy.ChiSquare;
import org.pipescore.stats.accuracy.ErrorSizes;
import org.pipescore.stats.accuracy.ErrorSums;
import org.pipescore.stats.ranking.Loss;
import org.pipescore.stats.ranking.LossProfile;
import org.pipescore.study.error.ErrorModel;
import org.pipescore.study.error.Exponents;

/** One formula's running sums over the readings of a ranking. */
final class Accumulator {
    private final Contender contender;
    private final Measurements data;
    private final ErrorSums sums;
    private final ErrorSizes sizes;
    private final LossProfile squares;
    private final LossProfile profile;
    private final @Nullable WeightedErrors weighted;

    private final double[] discrepancies;
    private int outOfRange;
    private int outliers;
    private int failedRow = -1;

    Accumulator(Contender contender, Measurements data, ErrorModel model, int units, Loss loss, double observedMean) {
        this.contender = contender;
        this.data = data;
        sums = new ErrorSums(observedMean);
        sizes = new ErrorSizes(data.size());
        squares = new LossProfile(Loss.SQUARED_LOG, units);
        profile = loss == Loss.SQUARED_LOG ? squares : new LossProfile(loss, units);
        weighted = model.statesNoise() ? new WeightedErrors(model) : null;
        discrepancies = new double[Math.min(Batch.CAPACITY, data.size())];
    }

    void add(Batch batch, Scratch scratch) {
        if (failedRow >= 0) {
            return;
        }
        contender.compare(batch, scratch);
        int failed = firstFailure(scratch.ratios, batch.size);
        if (failed >= 0) {
            failedRow = batch.first + failed;
            return;
        }
        takeRatios(scratch.ratios, batch.observed, scratch.predicted, discrepancies);
        var outcomes = new Outcomes(batch.size, batch.observed, scratch.predicted, scratch.errors);
        sums.add(outcomes);
        sizes.add(scratch.errors, batch.size);
        outOfRange += batch.ranges.countOutside(contender.candidate());
        if (weighted != null) {
            weighted.add(
                    batch,
                    scratch,
                    Arrays.stream(batch.typicalRows)
                            .mapToObj(row -> Exponents.at(contender.formulas(), data, row))
                            .toArray(Exponents[]::new));
        }
        for (Batch.Segment segment : batch.segments) {
            squares.add(segment.unit(), segment.weight(), outcomes, scratch.sd, segment.from(), segment.to());
            if (profile != squares) {
                profile.add(segment.unit(), segment.weight(), outcomes, scratch.sd, segment.from(), segment.to());
            }
        }
    }

    private static int firstFailure(double[] ratios, int size) {
        for (int i = 0; i < size; i++) {
            // Beyond these bounds the squares of the errors overflow.
            if (!(ratios[i] > 1e-60 && ratios[i] < 1e60)) {
                return i;
            }
        }
        return -1;
    }

    private static void takeRatios(double[] ratios, double[] observed, double[] predicted, double[] discrepancies) {
        for (int i = 0; i < observed.length; i++) {
            predicted[i] = observed[i] * ratios[i];
            discrepancies[i] = Math.abs(ratios[i] - 1);
        }
    }

    /** Counts, for each formula, the readings of the last batch that it missed by more than the formulas' mean miss. */
    static void countOutliers(List<Accumulator> accumulators, int size) {
        double[] meanDeviation = new double[size];
        accumulators.forEach(accumulator -> Elementwise.add(meanDeviation, accumulator.discrepancies, size));
        // The slack keeps formulas that agree to rounding error from being one another's outliers.
        Arrays.setAll(meanDeviation, i -> meanDeviation[i] / accumulators.size() + 1e-12);
        accumulators.forEach(accumulator -> accumulator.countAbove(meanDeviation));
    }

    private void countAbove(double[] limits) {
        long count = 0;
        for (int i = 0; i < limits.length; i++) {
            // The sign bit, since a branch that goes either way at random is slow.
            count += Double.doubleToRawLongBits(limits[i] - discrepancies[i]) >>> 63;
        }
        outliers += (int) count;
    }

    Contender contender() {
        return contender;
    }

    /** Of the squared log error. */
    LossProfile squares() {
        return squares;
    }

    /** Of the loss that is ranked by. */
    LossProfile profile() {
        return profile;
    }

    /** The first reading at which it gave no usable value. */
    OptionalInt failedRow() {
        return failedRow < 0 ? OptionalInt.empty() : OptionalInt.of(failedRow);
    }

    Optional<ChiSquare> weighted() {
        long fitted = contender.fitted().stream()
                .filter(coefficient -> !Double.isNaN(coefficient.value()))
                .count();
        return weighted == null ? Optional.empty() : weighted.chiSquare((int) fitted);
    }

    /**
     * Without enough readings to judge by, there is no assessment.
     *
     * @param whole its contender, on all the readings of the ranking
     */
    FormulaScore score(
            Contender whole, Observable observable, @Nullable Assessment assessment, Optional<ChiSquare> chiSquare) {
        Accuracy accuracy = sums.accuracy();
        Lorenz lorenz = sizes.lorenz();
        boolean spread = data.size() > 1 && accuracy.logRmse() > 1e-13;
        return new FormulaScore(
                whole,
                observable,
                accuracy,
                Math.sqrt(squares.mean()),
                assessment == null ? null : squares.biasInterval(assessment.varianceOfBias()),
                assessment,
                chiSquare,
                spread ? lorenz.gini() : Double.NaN,
                spread ? lorenz.points(FormulaScore.LORENZ_POINTS) : List.of(),
                outliers,
                outOfRange);
    }
}
