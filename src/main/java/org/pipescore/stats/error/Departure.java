package org.pipescore.stats.error;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.statistics.distribution.FDistribution;
import org.pipescore.stats.Tails;
import org.pipescore.stats.accuracy.ChiSquare;
import org.pipescore.stats.accuracy.ChiSquareSums;

/**
 * How far one term of a series' errors lies from zero, and how far its error budget would let it lie.
 *
 * @param estimated the part of its variance that comes from the scatter, with {@code degreesOfFreedom}
 * @param known the part that comes from errors of stated size that this series alone has
 * @param common its standard deviation from errors that every series of its {@code family} has
 */
public record Departure(
        double value, double estimated, double degreesOfFreedom, double known, double common, int family) {

    /**
     * The chance of departures so large. Several series count alike, and are tested twice, with Bonferroni's allowance:
     * their mean by Student's t, and all of them by F.
     */
    public static double probability(List<Departure> all) {
        if (all.isEmpty()) {
            return Double.NaN;
        }
        int count = all.size();
        double[] common =
                new double[all.stream().mapToInt(Departure::family).max().orElse(0) + 1];
        var squares = new ChiSquareSums(IntStream.range(0, common.length).toArray(), 0, 1);
        double sum = 0;
        double estimated = 0;
        double known = 0;
        double degrees = 0;
        double ownDegrees = 0;
        for (Departure one : all) {
            sum += one.value;
            estimated += one.estimated;
            known += one.known;
            common[one.family] += one.common;
            degrees += one.degreesOfFreedom / count;
            ownDegrees += count / Tails.combinedFreedom(one.estimated, one.degreesOfFreedom, one.known);
            squares.add(one.family, one.estimated + one.known, new double[] {one.common, one.value});
        }
        known += StatUtils.sumSq(common);
        double ofMean = Tails.chance(sum, estimated, degrees, known);
        if (count == 1) {
            return ofMean;
        }
        double f = squares.result(0).map(ChiSquare::value).orElse(0.0) / count;
        double ofAll =
                FDistribution.of(count, (double) count * count / ownDegrees).survivalProbability(f);
        return Math.min(1, 2 * Math.min(ofMean, ofAll));
    }

    /**
     * The chance of so large a weighted mean. Series that differ by more than their errors widen its interval, so that one odd
     * series cannot decide.
     */
    public static double probabilityOfMean(List<Departure> all) {
        double total = all.stream().mapToDouble(one -> 1 / one.ownVariance()).sum();
        double mean =
                all.stream().mapToDouble(one -> one.value / one.ownVariance()).sum() / total;
        double[] common =
                new double[all.stream().mapToInt(Departure::family).max().orElse(0) + 1];
        double estimated = 0;
        double known = 0;
        double unsteadiness = 0;
        double squares = 0;
        for (Departure one : all) {
            double weight = 1 / one.ownVariance() / total;
            estimated += weight * weight * one.estimated;
            known += weight * weight * one.known;
            unsteadiness += Math.pow(weight * weight * one.estimated, 2) / one.degreesOfFreedom;
            common[one.family] += weight * one.common;
            squares += Math.pow(one.value - mean, 2) / one.ownVariance();
        }
        if (all.size() > 1) {
            double excess = Math.max(0, squares / (all.size() - 1) - 1) / total;
            estimated += excess;
            unsteadiness += excess * excess / (all.size() - 1);
        }
        return Tails.chance(mean, estimated, estimated * estimated / unsteadiness, known + StatUtils.sumSq(common));
    }

    /** The same in other units. */
    public Departure times(double factor) {
        return new Departure(
                factor * value,
                factor * factor * estimated,
                degreesOfFreedom,
                factor * factor * known,
                factor * common,
                family);
    }

    private double ownVariance() {
        return estimated + known;
    }

    public double standardError() {
        return Math.sqrt(estimated + known + common * common);
    }

    /** Half the width of its 95 % interval. */
    public double reach() {
        return Tails.reach(estimated, degreesOfFreedom, known + common * common);
    }
}
