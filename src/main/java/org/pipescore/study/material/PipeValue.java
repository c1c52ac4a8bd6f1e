package org.pipescore.study.material;

import org.pipescore.stats.Interval;
import org.pipescore.stats.error.Departure;
import org.pipescore.stats.pooling.RandomEffects;
import org.pipescore.study.pipe.PipeEstimate;
import org.pipescore.study.pipe.TestedPipe;

/**
 * One pipe's estimate, on the {@link RoughnessScale}.
 *
 * @param roughness its own interval, which may go below zero
 */
record PipeValue(TestedPipe pipe, PipeEstimate estimate, RandomEffects.Effect effect, Interval roughness) {
    // The change in the loss, as a share, over which the scale's slope is taken.
    private static final double STEP = 1e-4;

    static PipeValue of(TestedPipe pipe, PipeEstimate estimate, StatedFlow flow) {
        PipeEstimate.FittedValue fitted = estimate.coefficient().orElseThrow();
        Departure level = estimate.errors().level();
        double atFit = flow.roughness(estimate, fitted.value());
        double perLevel = (flow.roughness(estimate, fitted.value() + STEP * fitted.perLevel()) - atFit) / STEP;
        // A fit stops at a smooth wall, and leaves some level. To cut the estimate there too would bias the mean.
        double roughness = atFit - perLevel * level.value();
        Interval own = fitted.interval().map(end -> flow.roughness(estimate, end));
        double value = RoughnessScale.of(roughness);
        Departure scaled = level.times(perLevel / Math.exp(value));
        return new PipeValue(
                pipe,
                estimate,
                new RandomEffects.Effect(value, scaled.estimated() + scaled.known(), scaled.common(), scaled.family()),
                own.low() == 0 ? new Interval(Math.min(0, roughness - perLevel * level.reach()), own.high()) : own);
    }

    double value() {
        return effect.value();
    }

    /** Its losses over those that a wall with some value on the scale would give. */
    double lossOver(double expected, StatedFlow flow) {
        return Math.exp(-estimate.level(flow.coefficient(estimate, RoughnessScale.roughness(expected))));
    }
}
