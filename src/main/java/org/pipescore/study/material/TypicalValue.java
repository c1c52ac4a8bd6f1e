package org.pipescore.study.material;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.pipescore.stats.Interval;

/**
 * A coefficient of a material's median pipe.
 *
 * @param interval of 95 %; where the spread is not known, it only spans the intervals of the tested pipes
 * @param untested where 95 % of other pipes lie; empty if the spread is not known
 */
public record TypicalValue(double value, Interval interval, Optional<Interval> untested) {
    /** As another quantity that rises or falls with this one. */
    public TypicalValue map(DoubleUnaryOperator other) {
        return new TypicalValue(
                other.applyAsDouble(value), interval.map(other), untested.map(range -> range.map(other)));
    }
}
