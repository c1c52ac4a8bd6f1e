package org.pipescore.stats.error;

import java.util.BitSet;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.pipescore.stats.Elementwise;
import org.pipescore.stats.Medians;
import org.pipescore.stats.Tails;

/**
 * Finds the readings that lie too far from a curve through the others: Rosner's generalised test, on the studentised deleted
 * residuals of a ridge regression. Each row has been divided by the least standard deviation that its reading can have, and
 * each coefficient has a standard normal prior.
 */
public final class DeletedResiduals {
    /** The chance that any of the readings is taken for an outlier, if their errors are normal. */
    private static final double LEVEL = 0.05;

    private static final int READINGS_PER_OUTLIER = 4;

    // Outliers hide each other, so the search goes on for a few steps, and then for as long as a reading stands out.
    private static final int BLIND_STEPS = 3;
    private static final double STANDS_OUT = 3;

    private final double[][] design;
    private final double[] y;
    private final int tests;
    private final BitSet outliers = new BitSet();
    private Ridge curve;

    /** A fit to the readings that are kept. */
    private record Ridge(double[] coefficients, double[][] covariance, double squares, double freedom) {
        double residual(double[] row, double value) {
            return value - Elementwise.dot(row, coefficients, 0, row.length);
        }

        double leverage(double[] row) {
            double sum = 0;
            for (int j = 0; j < row.length; j++) {
                sum += row[j] * Elementwise.dot(covariance[j], row, 0, row.length);
            }
            return sum;
        }
    }

    /** The readings may be a sample of more, and the level is shared among so many tests. */
    public DeletedResiduals(double[][] design, double[] y, int tests) {
        this.design = design;
        this.y = y;
        this.tests = tests;
        var removed = new BitSet();
        Ridge current = fit(removed);
        curve = current;
        double spread = Math.max(1, Medians.spread(y.length, i -> curve.residual(design[i], y[i])));
        for (int step = 0; step < y.length / READINGS_PER_OUTLIER; step++) {
            int worst = worst(current, removed);
            if (step >= BLIND_STEPS && size(current, worst) < STANDS_OUT * spread) {
                break;
            }
            removed.set(worst);
            current = fit(removed);
            if (isFar(current, design[worst], y[worst])) {
                outliers.or(removed);
                curve = current;
            }
        }
    }

    public boolean isOutlier(int reading) {
        return outliers.get(reading);
    }

    /** The same for a reading that was not in the sample. */
    public boolean isOutlier(double[] row, double value) {
        return isFar(curve, row, value);
    }

    /** From the curve through the readings that are no outliers. */
    public double residual(double[] row, double value) {
        return curve.residual(row, value);
    }

    private boolean isFar(Ridge others, double[] row, double value) {
        double freedom = Noise.FREEDOM_OF_PRIOR + others.freedom;
        double variance = Math.max(1, (Noise.FREEDOM_OF_PRIOR + others.squares) / freedom);
        double t = Math.abs(others.residual(row, value)) / Math.sqrt(variance);
        return t > STANDS_OUT && 2 * tests * Tails.tAbove(t / Math.sqrt(1 + others.leverage(row)), freedom) < LEVEL;
    }

    private int worst(Ridge fit, BitSet removed) {
        int worst = removed.nextClearBit(0);
        double largest = 0;
        for (int i = worst; i < y.length; i = removed.nextClearBit(i + 1)) {
            double size = size(fit, i);
            if (size > largest) {
                largest = size;
                worst = i;
            }
        }
        return worst;
    }

    private double size(Ridge fit, int i) {
        return Math.abs(fit.residual(design[i], y[i])) / Math.sqrt(Math.max(1e-12, 1 - fit.leverage(design[i])));
    }

    private Ridge fit(BitSet removed) {
        int terms = design[0].length;
        double[][] precision = MatrixUtils.createRealIdentityMatrix(terms).getData();
        double[] pull = new double[terms];
        for (int i = removed.nextClearBit(0); i < y.length; i = removed.nextClearBit(i + 1)) {
            for (int j = 0; j < terms; j++) {
                pull[j] += design[i][j] * y[i];
                for (int k = 0; k < terms; k++) {
                    precision[j][k] += design[i][j] * design[i][k];
                }
            }
        }
        RealMatrix covariance = new LUDecomposition(MatrixUtils.createRealMatrix(precision))
                .getSolver()
                .getInverse();
        double[] coefficients = covariance.operate(pull);
        double squares = 0;
        for (int i = removed.nextClearBit(0); i < y.length; i = removed.nextClearBit(i + 1)) {
            squares += Math.pow(y[i] - Elementwise.dot(design[i], coefficients, 0, terms), 2);
        }
        return new Ridge(
                coefficients,
                covariance.getData(),
                squares,
                y.length - removed.cardinality() - terms + covariance.getTrace());
    }
}
