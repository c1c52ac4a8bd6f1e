package org.pipescore.stats.pooling;

import java.util.Map;
import java.util.TreeMap;
import org.pipescore.stats.Interval;
import org.pipescore.stats.Tails;

/**
 * A value from a {@link RandomEffects} fit.
 *
 * @param variance from the errors that pooling reduces, with {@code degreesOfFreedom}
 * @param shifts by family, how far one standard deviation of its shared error moves the value
 */
public record PooledValue(double value, double variance, double degreesOfFreedom, Map<Integer, Double> shifts) {
    /** Of 95 %. */
    public Interval interval() {
        return widenedBy(0);
    }

    /** The interval with one more variance that the same fit estimated. */
    public Interval widenedBy(double estimated) {
        return Interval.around(value, Tails.reach(variance + estimated, degreesOfFreedom, sharedVariance()));
    }

    public double sharedVariance() {
        return shifts.values().stream().mapToDouble(shift -> shift * shift).sum();
    }

    /** The same errors about another value. */
    public PooledValue about(double centre) {
        return new PooledValue(centre, variance, degreesOfFreedom, shifts);
    }

    /** The difference from a value of another fit, with Welch's degrees of freedom. An error that both share partly cancels. */
    public PooledValue minus(PooledValue other) {
        Map<Integer, Double> left = new TreeMap<>(shifts);
        other.shifts.forEach((family, shift) -> left.merge(family, -shift, Double::sum));
        double sum = variance + other.variance;
        double unsteadiness =
                variance * variance / degreesOfFreedom + other.variance * other.variance / other.degreesOfFreedom;
        return new PooledValue(value - other.value, sum, sum * sum / unsteadiness, left);
    }

    /** The two-sided chance of a value so far from zero. */
    public double chance() {
        return Tails.chance(value, variance, degreesOfFreedom, sharedVariance());
    }
}
