package org.pipescore.study.material;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.pipescore.stats.Tails;

/**
 * Takes out the tests that lie too far from the others: the worst by its studentised deleted residual, with Bonferroni's
 * allowance, and then the worst of the rest. Two wrong tests can hide each other, so they are also tried together.
 *
 * @param model of those that are left
 */
record SuspectTests(WallModel model, List<PipeValue> suspects) {
    // A valve part shut or a blockage can only add loss, so that side has most of the chance of a false alarm.
    private static final double LEVEL_ABOVE = 0.05;
    private static final double LEVEL_BELOW = 0.01;
    private static final int MOST_TOGETHER = 3;

    /** The chance of a false alarm is shared among so many materials. */
    static SuspectTests among(WallModel whole, OptionalDouble handbook, int materials) {
        int tries = whole.pipes().size() * materials;
        WallModel model = whole;
        List<PipeValue> suspects = new ArrayList<>();
        for (List<PipeValue> found = next(model, handbook, tries);
                !found.isEmpty();
                found = next(model, handbook, tries)) {
            suspects.addAll(found);
            model = without(model, found, handbook);
        }
        return new SuspectTests(model, suspects);
    }

    /** The fewest of the worst that all lie outside a fit to the rest, who must be most of the pipes. */
    private static List<PipeValue> next(WallModel model, OptionalDouble handbook, int tries) {
        int size = model.pipes().size();
        List<PipeValue> worst = new ArrayList<>();
        WallModel rest = model;
        while (worst.size() < Math.min(MOST_TOGETHER, size / WallModel.FEWEST)
                && rest.pipes().size() > WallModel.FEWEST) {
            worst.add(worst(rest));
            WallModel others = without(model, worst, handbook);
            // Each that is added to the set is another choice, which Bonferroni must allow for.
            Predicate<PipeValue> outside = one -> chance(one, others) * tries * worst.size() * worst.size() < 1;
            if (worst.stream().allMatch(outside)) {
                // Any other that fails even while it is in the fit goes too, which spares a large survey a refit for
                // each.
                return Stream.concat(
                                worst.stream(),
                                others.pipes().stream()
                                        .filter(outside)
                                        .limit(others.pipes().size() - WallModel.FEWEST))
                        .toList();
            }
            rest = others;
        }
        return List.of();
    }

    /** By the logarithm of a normal tail, near enough to put them in order. */
    private static PipeValue worst(WallModel model) {
        double[] scores = IntStream.range(0, model.pipes().size())
                .mapToDouble(model.fit()::standardisedResidual)
                .map(residual -> -residual * residual / 2 - Math.log(level(residual)))
                .toArray();
        return model.pipes().get(new ArrayRealVector(scores, false).getMinIndex());
    }

    /** One-sided, as a multiple of that side's level. */
    private static double chance(PipeValue pipe, WallModel others) {
        double age = pipe.pipe().age();
        double variance = pipe.effect().variance() + others.fit().between() + others.variance(age);
        double residual = (pipe.value() - others.value(age)) / Math.sqrt(variance);
        return Tails.tAbove(Math.abs(residual), others.fit().degreesOfFreedom()) / level(residual);
    }

    private static double level(double residual) {
        return residual > 0 ? LEVEL_ABOVE : LEVEL_BELOW;
    }

    private static WallModel without(WallModel model, List<PipeValue> some, OptionalDouble handbook) {
        Set<PipeValue> gone = Set.copyOf(some);
        return WallModel.of(
                model.pipes().stream().filter(one -> !gone.contains(one)).toList(), handbook);
    }
}
