package org.pipescore.study.material;

import org.pipescore.study.pipe.TestedPipe;

/**
 * A pipe that does not count for its material's value.
 *
 * @param factor its losses over those that the other pipes expect; NaN unless that is the reason
 */
public record UncountedPipe(TestedPipe pipe, Exclusion reason, double factor) {
    /** Why. */
    public enum Exclusion {
        LOSS_TOO_HIGH,
        LOSS_TOO_LOW,
        BELOW_SMOOTH_LIMIT,
        LOSS_TOO_SMALL,
        NOT_TURBULENT,
        /** The others have ages, and give a growth. */
        NO_AGE
    }

    /** Whether something seems to be wrong with the test. */
    public boolean isSuspect() {
        return reason == Exclusion.LOSS_TOO_HIGH
                || reason == Exclusion.LOSS_TOO_LOW
                || reason == Exclusion.BELOW_SMOOTH_LIMIT;
    }
}
