package org.pipescore.study.check;

import java.util.Arrays;
import java.util.Optional;
import org.pipescore.stats.Tails;
import org.pipescore.text.Numbers;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;

/** Finds losses that lie clearly below those of a perfectly smooth pipe, which cannot be. */
final class SmoothLimit {
    /** A bore 2 % off moves the loss by 10 %, so a smaller shortfall is within ordinary error. */
    private static final double CLEARLY_BELOW = 0.9;

    private static final double BEYOND_SCATTER = 0.75;

    private SmoothLimit() {}

    static Optional<Warning> check(PipeReadings pipe) {
        double[] ratios = pipe.sample().mapToDouble(pipe::overSmooth).toArray();
        double median = PipeReadings.median(ratios);
        if (median >= BEYOND_SCATTER && (median >= CLEARLY_BELOW || !surelyBelowOne(ratios))) {
            return Optional.empty();
        }
        String cause = median < BEYOND_SCATTER
                ? "Check the units, the inner diameter and the length, and that the losses were measured and not computed."
                : "The likely cause is an inner diameter about "
                        + Numbers.fixed(100 * (Math.pow(median, -1 / 4.75) - 1), 1)
                        + " % larger than stated, a flow meter that reads high, or a gauge that reads low.";
        return Optional.of(WarningCode.BELOW_SMOOTH_LIMIT.warning("the losses are " + Numbers.significant(median, 2)
                + " of those of a perfectly smooth pipe (median), and no real pipe loses less than that one. "
                + cause));
    }

    private static boolean surelyBelowOne(double[] ratios) {
        int n = ratios.length;
        double mean = Arrays.stream(ratios).map(Math::log).sum() / n;
        double scatter = Arrays.stream(ratios)
                .map(ratio -> Math.pow(Math.log(ratio) - mean, 2))
                .sum();
        return n > 1 && mean + Tails.t95(n - 1) * Math.sqrt(scatter / (n - 1) / n) < 0;
    }
}
