package org.pipescore.hydraulics;

import org.pipescore.InputException;
import org.pipescore.text.Words;

/**
 * The cross-section of a channel, in metres.
 *
 * @param width of the bed
 * @param sideSlope how far each bank runs across for each metre that it rises; 0 for a rectangle
 * @param diameter of a pipe that runs part full; NaN for any other section
 */
public record Section(double width, double sideSlope, double diameter) {
    // Above this share of its diameter a pipe carries less, since its perimeter grows faster than its area.
    private static final double FULLEST = 0.938;

    public static Section trapezoid(double width, double sideSlope) {
        return new Section(width, sideSlope, Double.NaN);
    }

    public static Section circle(double diameter) {
        return new Section(Double.NaN, Double.NaN, diameter);
    }

    /** Reads a side slope as it is typed. */
    public static double sideSlope(String text) {
        if (!text.strip().matches("\\d*\\.?\\d+(E[-+]?\\d+)?")) {
            throw new InputException(
                    Words.quote(text)
                            + " is not a side slope. Give how far a bank runs across for each metre that it rises, such as 1.5, or 0 for a wall.");
        }
        return Double.parseDouble(text);
    }

    public boolean isCircle() {
        return !Double.isNaN(diameter);
    }

    /** NaN above the crown of a pipe. */
    public double area(double depth) {
        return isCircle()
                ? diameter * diameter * (angle(depth) - Math.sin(angle(depth))) / 8
                : depth * (width + sideSlope * depth);
    }

    public double hydraulicRadius(double depth) {
        return area(depth) / (isCircle() ? angle(depth) * diameter / 2 : width + 2 * depth * Math.hypot(1, sideSlope));
    }

    /** Up to which the flow rises with the depth. */
    public double greatestDepth() {
        return isCircle() ? FULLEST * diameter : Double.POSITIVE_INFINITY;
    }

    /** Under which the water's surface is seen from the pipe's centre. */
    private double angle(double depth) {
        return 2 * Math.acos(1 - 2 * Math.min(depth / diameter, depth > diameter * (1 + 1e-9) ? 2 : 1));
    }
}
