package org.pipescore.study.pipe;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.pipescore.dataset.Measurements;
import org.pipescore.stats.Interval;
import org.pipescore.stats.Tails;
import org.pipescore.stats.error.Noise;
import org.pipescore.stats.error.Polynomials;
import org.pipescore.stats.error.Repeats;
import org.pipescore.study.error.PipeModel;

/**
 * A loss that changes through a record, at the same flow, which no interval allows for.
 *
 * @param change from the first reading to the last, as a share
 * @param times of those two; empty if the readings are not dated, and their order stands for time
 */
public record Drift(double change, Optional<Interval> times) {
    private static final double LEVEL = 0.01;
    private static final double WORTH_TELLING = 0.02;

    // In a sweep from low flow to high, time is flow, and a drift looks like a wrong shape.
    private static final double LEAST_APART_FROM_FLOW = 0.25;

    /** By a straight line in time through what a smooth curve in the flow leaves. */
    static Optional<Drift> in(PipeModel pipe) {
        Measurements data = pipe.data();
        int[] rows = pipe.rows();
        int n = rows.length;
        Interval span =
                Arrays.stream(rows).allMatch(row -> Double.isFinite(data.time().get(row)))
                        ? Interval.spanning(pipe.size(), i -> data.time().get(pipe.allRows()[i]))
                        : new Interval(0, 0);
        boolean dated = span.high() > span.low();
        if (data.kind() == Measurements.Kind.CHANNEL || (!dated && n < Noise.FEWEST_FOR_CORRELATION)) {
            return Optional.empty();
        }
        double[] elapsed = IntStream.range(0, n)
                .mapToDouble(i ->
                        dated ? (data.time().get(rows[i]) - span.low()) / (span.high() - span.low()) : i / (n - 1.0))
                .toArray();
        Polynomials curve = pipe.scatter().curve();
        double[] time = curve.residuals(elapsed);
        double squares = StatUtils.sumSq(time);
        if (!(squares > LEAST_APART_FROM_FLOW * n * StatUtils.populationVariance(elapsed))) {
            return Optional.empty();
        }
        double[] excess = curve.residuals(
                Arrays.stream(rows).mapToDouble(pipe.scatter()::excess).toArray());
        double change = MathArrays.linearCombination(time, excess) / squares;
        Noise seen = Noise.of(
                MathArrays.ebeSubtract(excess, MathArrays.scale(change, time)), Repeats.none(n), curve.terms() + 1);
        Noise noise = seen.correlated() ? seen : seen.withPrior(pipe.scatter().typicalVariance());
        double t = Math.abs(change) / Math.sqrt(noise.variance() / squares);
        return Math.abs(change) > WORTH_TELLING && 2 * Tails.tAbove(t, noise.degreesOfFreedom()) < LEVEL
                ? Optional.of(new Drift(Math.expm1(change), dated ? Optional.of(span) : Optional.empty()))
                : Optional.empty();
    }
}
