package org.pipescore.stats.regression;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.pipescore.stats.Tails;
import org.pipescore.stats.error.Noise;

/**
 * How well least squares has determined its coefficients, allowing for errors that the readings of a cluster share.
 * Those are estimated from how far the clusters lie apart (Henderson's third method), and declared ones can only widen
 * the result. No test chooses between the two: with few clusters it would often miss a real difference.
 */
public final class Covariance implements Precision {
    // Below this share of one cluster's worth of offset left in the residuals, the coefficients have soaked it up.
    private static final double LEAST_VISIBLE = 0.1;
    private static final double MOST_DEGREES = 1e7;

    /** What the residuals say of the errors that a cluster shares. */
    public enum Clustering {
        /** There is one cluster, or hardly a cluster has two readings. */
        NONE,
        /** The coefficients take up any difference between clusters, so none can be seen. */
        HIDDEN,
        /** The shared error is estimated from the differences between clusters. */
        ESTIMATED
    }

    /**
     * The uncertainty of one quantity.
     *
     * @param reach half the width of its 95 % t interval
     */
    public record StandardError(double standardError, double reach, double degreesOfFreedom) {
        private static StandardError of(double variance, double degreesOfFreedom) {
            double error = Math.sqrt(Math.max(0, variance));
            double degrees = degreesOfFreedom < MOST_DEGREES ? degreesOfFreedom : MOST_DEGREES;
            return new StandardError(error, error * Tails.t95(degrees), degrees);
        }

        /** With a variance that is known. */
        private StandardError plus(double known) {
            return new StandardError(
                    Math.sqrt(square(standardError) + known),
                    Math.sqrt(square(reach) + square(Tails.Z95) * known),
                    degreesOfFreedom);
        }

        private StandardError orWider(StandardError other) {
            return other.reach > reach
                    ? new StandardError(
                            Math.max(standardError, other.standardError), other.reach, other.degreesOfFreedom)
                    : this;
        }
    }

    /**
     * The errors that are known apart from the fit. A shift is how far one standard deviation moves each reading.
     *
     * @param own the shifts of errors that take a value for each cluster
     * @param common the shifts of errors that take one value for all the readings
     * @param noise the scatter within clusters, where the readings may not be independent
     */
    public record Known(List<double[]> own, List<double[]> common, Optional<Noise> noise) {
        public static final Known NONE = new Known(List.of(), List.of(), Optional.empty());
    }

    private final DesignMatrix design;
    private final List<SharedError> declared;
    private final List<SharedError> common;
    private final Noise noise;
    private final SharedError offsets;
    private final Clusters.Leftover total;
    private final Clusters.Leftover within;
    private final Clustering clustering;
    private final boolean singletons;

    /** Needs more readings than coefficients. */
    public Covariance(DesignMatrix design, double[] residuals, Clusters clusters, Known known) {
        this.design = design;
        common = known.common().stream()
                .map(shift -> new SharedError(design, new Clusters(1, new int[shift.length], clusters.weight()), shift))
                .toList();
        declared = known.own().stream()
                .map(shift -> new SharedError(design, clusters, shift))
                .toList();
        offsets = new SharedError(design, clusters, clusters.weight());
        total = new Clusters.Leftover(DesignMatrix.dot(residuals, residuals), residuals.length - design.rank());
        Clusters.Leftover left = clusters.count() > 1 ? clusters.leftover(residuals, design.columns()) : total;
        singletons = left.degreesOfFreedom() < 1;
        boolean hidden = left.degreesOfFreedom() >= total.degreesOfFreedom()
                || offsets.squaresLeft()
                        < LEAST_VISIBLE * DesignMatrix.dot(clusters.weight(), clusters.weight()) / clusters.count();
        within = singletons || hidden ? total : left;
        noise = known.noise()
                .filter(given -> given.degreesOfFreedom() > 0 && !singletons)
                .orElse(new Noise(variance(within), within.degreesOfFreedom(), residuals.length, false));
        if (clusters.count() == 1 || singletons) {
            clustering = Clustering.NONE;
        } else {
            clustering = hidden ? Clustering.HIDDEN : Clustering.ESTIMATED;
        }
    }

    public Clustering clustering() {
        return clustering;
    }

    /** The estimated standard deviation of the clusters' offsets; zero unless it is {@link Clustering#ESTIMATED}. */
    public double clusterSd() {
        return clustering == Clustering.ESTIMATED ? Math.sqrt(Math.max(0, offsetVariance())) : 0;
    }

    /** Whether a coefficient takes up differences between the clusters, which its interval therefore cannot include. */
    public boolean hides(int index) {
        double[] c = design.whiten(unit(index));
        return clustering == Clustering.HIDDEN && offsets.covariance(c, c) > LEAST_VISIBLE * DesignMatrix.dot(c, c);
    }

    /** Of a function of the coefficients, given its derivatives. */
    public StandardError of(double[] gradient) {
        double[] c = design.whiten(gradient);
        return withoutCommon(c).plus(covariance(common, c, c));
    }

    @Override
    public double reach(double[] gradient) {
        return of(gradient).reach();
    }

    private StandardError withoutCommon(double[] c) {
        double own = DesignMatrix.dot(c, c);
        StandardError independent = StandardError.of(own * variance(total), total.degreesOfFreedom());
        double shared = covariance(declared, c, c);
        if (singletons) {
            // With a reading or so to a cluster, the scatter already holds the shared errors.
            return independent.orWider(StandardError.of(shared, MOST_DEGREES));
        }
        StandardError budgeted = StandardError.of(own * noise.variance(), noise.degreesOfFreedom())
                .plus(shared);
        if (clustering != Clustering.ESTIMATED) {
            return shared > 0 || clustering == Clustering.NONE ? budgeted : independent.orWider(budgeted);
        }
        // The variance is a sum of multiples of the squares between and within clusters.
        double variance = own * variance(within) + offsetVariance() * offsets.covariance(c, c);
        double between = (total.squares() - within.squares()) * offsets.covariance(c, c) / offsets.squaresLeft();
        return budgeted.orWider(StandardError.of(variance, degreesOfFreedom(between / variance)));
    }

    /**
     * Those that give each part of a variance its own t multiplier, as in {@link Tails#reach}.
     * Satterthwaite's rule grants too many whenever a few clusters happen to agree.
     *
     * @param share of the variance that comes from the squares between clusters
     */
    private double degreesOfFreedom(double share) {
        double between = offsets.degreesOfFreedom();
        double fewest = Math.min(between, within.degreesOfFreedom());
        double most = Math.max(between, within.degreesOfFreedom());
        if (!(share >= 0 && share < 1) || most - fewest < 1e-6) {
            return fewest;
        }
        double multiplier = Math.sqrt(
                share * square(Tails.t95(between)) + (1 - share) * square(Tails.t95(within.degreesOfFreedom())));
        return 1
                / new BrentSolver(1e-12, 1e-14, 1e-11)
                        .solve(200, inverse -> Tails.tAbove(multiplier, 1 / inverse) - 0.025, 1 / most, 1 / fewest);
    }

    /** Of one coefficient. */
    public StandardError of(int index) {
        return of(unit(index));
    }

    @Override
    public double correlation(int first, int second) {
        double[] a = design.whiten(unit(first));
        double[] b = design.whiten(unit(second));
        return covariance(a, b) / Math.sqrt(covariance(a, a) * covariance(b, b));
    }

    private double covariance(double[] a, double[] b) {
        double stated = declared.stream().mapToDouble(SharedError::squaresLeft).sum();
        double shared = square(clusterSd()) * offsets.squaresLeft() > Math.max(0, stated)
                ? square(clusterSd()) * offsets.covariance(a, b)
                : singletons ? 0 : covariance(declared, a, b);
        // An exact fit has no scatter, yet the design still says how its coefficients would go together.
        return shared
                + covariance(common, a, b)
                + DesignMatrix.dot(a, b) * (noise.variance() > 0 ? noise.variance() : 1e-30);
    }

    private static double covariance(List<SharedError> errors, double[] a, double[] b) {
        return errors.stream().mapToDouble(error -> error.covariance(a, b)).sum();
    }

    /** Unbiased, and so at times negative. */
    private double offsetVariance() {
        return (total.squares() - total.degreesOfFreedom() * variance(within)) / offsets.squaresLeft();
    }

    private double[] unit(int index) {
        double[] unit = new double[design.columns().size()];
        unit[index] = 1;
        return unit;
    }

    private static double variance(Clusters.Leftover left) {
        return left.squares() / left.degreesOfFreedom();
    }

    private static double square(double value) {
        return value * value;
    }
}
