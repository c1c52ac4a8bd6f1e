package org.pipescore.sizing.ageing;

import org.pipescore.sizing.Friction;

/**
 * What one formula makes of a pipe's decline, reading it as a loss of bore under a fixed head.
 *
 * @param inRange whether the new pipe lies within the formula's stated range
 * @param agedBore the bore of a new pipe that would carry the last flow under the first head
 * @param headRatio the head that would bring back the first flow at the last age, over the first head
 * @param largerBore the bore to lay so that, after the same loss of bore, the first flow is still carried
 */
public record Remedy(
        AgeingCurve curve, Friction friction, boolean inRange, double agedBore, double headRatio, double largerBore) {
    public static Remedy of(AgeingCurve curve, Friction friction, double bore) {
        double slope = friction.requireSlope(bore, curve.first().flow());
        boolean inRange = friction.inRange(bore, curve.first().flow());
        if (curve.last().flow() == 0) {
            return new Remedy(curve, friction, inRange, 0, Double.NaN, Double.NaN);
        }
        double aged = friction.solve(
                trial -> 1 / friction.slope(trial, curve.last().flow()), 1 / slope, bore, "inner diameter");
        return new Remedy(
                curve,
                friction,
                inRange,
                aged,
                friction.slope(aged, curve.first().flow()) / slope,
                2 * bore - aged);
    }
}
