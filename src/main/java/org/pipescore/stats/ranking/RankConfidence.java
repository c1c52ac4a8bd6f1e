package org.pipescore.stats.ranking;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.pipescore.stats.Tails;

/**
 * Rank bounds from all paired comparisons. A model's best rank is one more than the number of models shown to beat it.
 * The threshold for "shown" is the 95th percentile of its largest studentised difference in a Gaussian multiplier
 * bootstrap, which allows for the number of rivals and for how alike they are. docs/statistics.md gives the method.
 */
public final class RankConfidence {
    /** With fewer independent units there is no scatter to speak of. */
    public static final int FEWEST_UNITS = 3;

    // A lead that a change of 0.1 % in the predictions would undo is finer than any friction measurement.
    private static final double RESOLUTION = 0.001;

    // Losses are skewed, so their variance is known less well than a normal sample's. With the usual n - 1 degrees
    // of freedom, simulated models that were equally good were ruled out up to 9 % of the time.
    private static final double FREEDOM_PER_UNIT = 0.5;

    private RankConfidence() {}

    /**
     * The bounds of each model, in the order given. All must be summed over the same units.
     *
     * @param shared for each model, how its mean loss moves with one standard deviation of each shared error
     */
    public static List<RankBounds> of(List<LossProfile> profiles, List<double[]> shared, Multipliers multipliers) {
        int count = profiles.size();
        List<ModelLosses> models = IntStream.range(0, count)
                .mapToObj(j -> ModelLosses.of(profiles.get(j), shared.get(j), multipliers))
                .toList();
        Pair[][] pairs = new Pair[count][count];
        // The draws are symmetric, so each resample serves twice: as drawn, and with its signs reversed.
        double[][] drawn = new double[count][Multipliers.RESAMPLES];
        double[][] reversed = new double[count][Multipliers.RESAMPLES];
        double[] z = new double[Multipliers.RESAMPLES];
        for (int j = 0; j < count; j++) {
            for (int k = 0; k < j; k++) {
                pairs[j][k] = Pair.of(models.get(j), models.get(k));
                pairs[k][j] = pairs[j][k];
                pairs[j][k].differences(models.get(j), models.get(k), z);
                raise(drawn[j], reversed[j], reversed[k], drawn[k], z);
            }
        }
        int dimensions = models.stream()
                .mapToInt(model -> model.jackknife().length + model.shared().length)
                .max()
                .orElse(0);
        double[] lengths = multipliers.lengths(dimensions);
        return IntStream.range(0, count)
                .mapToObj(j -> bounds(j, models, pairs[j], level(drawn[j], reversed[j], lengths, dimensions)))
                .toList();
    }

    /** Keeps, for two models, the largest difference of each sign in each resample. */
    private static void raise(double[] above, double[] below, double[] otherAbove, double[] otherBelow, double[] z) {
        // Not Math.max, which is a slow call under Java's quick compiler.
        for (int b = 0; b < z.length; b++) {
            double up = z[b];
            if (up > above[b]) {
                above[b] = up;
            }
            if (up > otherAbove[b]) {
                otherAbove[b] = up;
            }
            if (-up > below[b]) {
                below[b] = -up;
            }
            if (-up > otherBelow[b]) {
                otherBelow[b] = -up;
            }
        }
    }

    /**
     * The p-value that the smallest of a model's falls below in 5 % of resamples. Each resample is studentised by the
     * length of its own draws, as the data were by their own scatter; with few readings that matters.
     */
    private static double level(double[] drawn, double[] reversed, double[] lengths, int dimensions) {
        double[] largest = new double[2 * lengths.length];
        Arrays.setAll(largest, i -> (i % 2 == 0 ? drawn : reversed)[i / 2] / lengths[i / 2]);
        double cosine = Math.min(1 - 1e-12, new Percentile(95).evaluate(largest));
        double t = cosine * Math.sqrt((dimensions - 1) / (1 - cosine * cosine));
        return Math.min(0.05, Tails.tAbove(t, dimensions - 1));
    }

    private static RankBounds bounds(int j, List<ModelLosses> models, Pair[] pairs, double level) {
        ModelLosses model = models.get(j);
        int better = 0;
        int worse = 0;
        for (int k = 0; k < models.size(); k++) {
            if (k != j && pairs[k].p() < level) {
                better += models.get(k).mean() < model.mean() ? 1 : 0;
                worse += models.get(k).mean() > model.mean() ? 1 : 0;
            }
        }
        return new RankBounds(1 + better, models.size() - worse);
    }

    private record ModelLosses(
            double mean,
            double steepness,
            double[] jackknife,
            double[] plainJackknife,
            double[] noise,
            double[] shared,
            double[] sampleDraws,
            double[] sharedDraws) {
        static ModelLosses of(LossProfile profile, double[] shared, Multipliers multipliers) {
            double[] jackknife = profile.jackknife(Math::log);

            return new ModelLosses(
                    profile.mean(),
                    profile.steepness(),
                    jackknife,
                    profile.jackknife(mean -> mean),
                    profile.noise(),
                    shared,
                    multipliers.combine(jackknife, 0),
                    multipliers.combine(shared, jackknife.length));
        }
    }

    /**
     * The comparison of two models.
     *
     * @param p the one-sided p-value of the leader's lead
     * @param sampleWeight with {@code sharedWeight}, turns the models' draws into a difference of unit variance
     */
    private record Pair(double p, double sampleWeight, double sharedWeight) {
        static Pair of(ModelLosses one, ModelLosses other) {
            double gap = Math.abs(one.mean() - other.mean());
            // Scatter is judged on the ratio of the losses, which is far less skewed than their difference. The
            // logarithmic mean carries that standard error over to the difference, leaving its t unchanged.
            double logRatio = Math.abs(Math.log(one.mean() / other.mean()));
            double scale = logRatio < 1e-9 ? one.mean() : gap / logRatio;
            double logVariance = squaredDistance(one.jackknife(), other.jackknife());
            // But a ratio swings wildly when one reading holds most of the leader's loss, and there the difference is
            // firm.
            double scatter = Math.min(
                    scale * scale * logVariance, squaredDistance(one.plainJackknife(), other.plainJackknife()));
            double sample = Math.max(scatter, squaredDistance(one.noise(), other.noise()));
            double shared = squaredDistance(one.shared(), other.shared());
            double standardError = Math.sqrt(sample + shared);
            double lead = gap - RESOLUTION * Math.max(one.steepness(), other.steepness());
            if (!(standardError > 1e-12 * scale)) {
                return new Pair(lead > 0 && logRatio > 1e-9 ? 0 : 1, 0, 0);
            }
            double t = lead / standardError;
            double freedom =
                    Tails.combinedFreedom(sample, Math.max(2, FREEDOM_PER_UNIT * one.jackknife().length), shared);
            double sampleWeight = logVariance > 0 ? Math.sqrt(sample / logVariance) / standardError : 0;
            return new Pair(t > 1 ? Tails.tAbove(t, freedom) : 1, sampleWeight, 1 / standardError);
        }

        /** Fills in the standardised difference in each resample. */
        void differences(ModelLosses one, ModelLosses other, double[] z) {
            double[] sampleOne = one.sampleDraws();
            double[] sampleOther = other.sampleDraws();
            double[] sharedOne = one.sharedDraws();
            double[] sharedOther = other.sharedDraws();
            for (int b = 0; b < Multipliers.RESAMPLES; b++) {
                z[b] = sampleWeight * (sampleOne[b] - sampleOther[b]) + sharedWeight * (sharedOne[b] - sharedOther[b]);
            }
        }

        private static double squaredDistance(double[] one, double[] other) {
            double sum = 0;
            for (int i = 0; i < one.length; i++) {
                sum += (one[i] - other[i]) * (one[i] - other[i]);
            }
            return sum;
        }
    }
}
