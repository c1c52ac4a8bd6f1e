package org.pipescore.formula;

import org.pipescore.hydraulics.Regime;

/**
 * The root of Colebrook's equation, with the constants 3.7 and 2.51, to the last digit or two of a double.
 *
 * <p>With z = ln(10) / (2 sqrt f) the equation is z = -ln(y), where y = a + b z, a = k/3.7 and b = 5.02 / (Re ln 10).
 * A guess at y is moved to the nearest number whose logarithm is in a table, and the equation is expanded about that
 * number. Two such steps reach full precision with no call to a logarithm, which is what makes it quick.
 */
public final class Colebrook {
    private static final double LN2 = Math.log(2);
    private static final double LN10 = Math.log(10);
    private static final double TYPICAL_Z = 8;
    /** Below this the first guess is too far out for two steps. */
    private static final double LEAST_QUICK_REYNOLDS = 2000;

    private static final int CELLS = 1024;
    private static final int CELL_SHIFT = 52 - 10;
    private static final double[] LOG_OF_CELL = new double[CELLS];

    static {
        for (int cell = 0; cell < CELLS; cell++) {
            LOG_OF_CELL[cell] = Math.log(1 + (cell + 0.5) / CELLS);
        }
    }

    private Colebrook() {}

    /** The Darcy factor of turbulent flow. */
    public static double darcy(double reynolds, double relativeRoughness) {
        double a = relativeRoughness * (1 / 3.7);
        double b = 5.02 / LN10 / reynolds;
        double z;
        if (reynolds >= LEAST_QUICK_REYNOLDS) {
            double rough = -logOfCell(Double.doubleToRawLongBits(a + b * TYPICAL_Z));
            z = refine(refine(rough, a, b), a, b);
        } else {
            z = byNewton(a, b);
        }
        return LN10 * LN10 / 4 / (z * z);
    }

    /** The equation solved for the relative roughness. It is negative for a factor below that of a smooth pipe. */
    public static double relativeRoughness(double reynolds, double darcy) {
        return 3.7 * (Math.pow(10, -0.5 / Math.sqrt(darcy)) - 2.51 / (reynolds * Math.sqrt(darcy)));
    }

    /** The Darcy factor, but 64/Re where the flow is laminar. */
    public static double orLaminar(double reynolds, double relativeRoughness) {
        return Regime.of(reynolds) == Regime.LAMINAR ? 64 / reynolds : darcy(reynolds, relativeRoughness);
    }

    /** With y = y0 exp(w), the equation is w + q (w^2/2 + w^3/6 + ...) = d. This is that series reversed. */
    private static double refine(double z, double a, double b) {
        long bits = Double.doubleToRawLongBits(a + b * z);
        double y0 = Double.longBitsToDouble((bits >>> CELL_SHIFT << CELL_SHIFT) | (1L << (CELL_SHIFT - 1)));
        double log = logOfCell(bits);
        double scale = 1 / (y0 + b);
        double d = (a - y0 - b * log) * scale;
        double q = y0 * scale;
        double third = q * 0.5 - 1 / 6.0;
        double fourth = q * (5 / 12.0 - q * 0.625) - 1 / 24.0;
        double square = d * d;
        return -log - (d + q * square * (d * third - 0.5 + square * fourth));
    }

    private static double logOfCell(long bits) {
        return (int) ((bits >>> 52) - 1023) * LN2 + LOG_OF_CELL[(int) (bits >>> CELL_SHIFT) & (CELLS - 1)];
    }

    /** The residual is convex in z, so Newton's method closes in from z = 0 without overshooting. */
    private static double byNewton(double a, double b) {
        double z = 0;
        for (int step = 0; step < 16; step++) {
            double y = Math.exp(-z);
            z += (y - a - b * z) / (y + b);
        }
        return z;
    }
}
