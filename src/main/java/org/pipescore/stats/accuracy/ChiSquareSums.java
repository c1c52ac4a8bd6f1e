package org.pipescore.stats.accuracy;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.pipescore.stats.Elementwise;
import org.pipescore.stats.Tails;

/**
 * The running sums of e' C^-1 e, where C is diagonal but for errors that a cluster of readings shares, and others that
 * a family of clusters shares. Each shared error is eliminated from the normal equations, so C is never formed.
 */
public final class ChiSquareSums {
    private final int[] families;
    private final int inner;
    private final int width;
    // For each cluster, the upper triangle of its weighted cross-products, row by row in a square.
    private final double[][] products;
    private int count;

    /**
     * Starts the sums.
     *
     * @param families the family of each cluster, numbered from zero
     * @param inner how many errors a cluster shares
     * @param outer how many a family shares
     */
    public ChiSquareSums(int[] families, int inner, int outer) {
        this.families = families;
        this.inner = inner;
        width = inner + outer + 1;
        products = new double[families.length][width * width];
    }

    /**
     * Adds a run of one cluster's readings.
     *
     * @param columns how far their errors move for one standard deviation of each inner and each outer error, and then
     *     the errors: all over the standard deviation of the part of a reading's error that is its own
     */
    public void add(int cluster, double[][] columns, int from, int to) {
        count += to - from;
        for (int i = 0; i < width; i++) {
            for (int j = i; j < width; j++) {
                products[cluster][i * width + j] += Elementwise.dot(columns[i], columns[j], from, to);
            }
        }
    }

    /** The same for one reading, given the variance of its own error and a row that is not yet divided. */
    public void add(int cluster, double variance, double[] row) {
        double[][] columns = new double[width][];
        Arrays.setAll(columns, k -> new double[] {row[k] / Math.sqrt(variance)});
        add(cluster, columns, 0, 1);
    }

    /** Empty if a reading has no variance of its own, or the fitted parameters leave no freedom. */
    public Optional<ChiSquare> result(int fittedParameters) {
        double[][] byFamily = new double[Arrays.stream(families).max().orElse(0) + 1][width * width];
        for (int cluster = 0; cluster < families.length; cluster++) {
            double[] left = eliminate(products[cluster].clone(), 0, inner);
            byFamily[families[cluster]] = MathArrays.ebeAdd(byFamily[families[cluster]], left);
        }
        double total = Arrays.stream(byFamily)
                .mapToDouble(sums -> eliminate(sums, inner, width - 1)[width * width - 1])
                .sum();
        int freedom = count - fittedParameters;
        if (!Double.isFinite(total) || freedom < 1) {
            return Optional.empty();
        }
        double value = Math.max(0, total);
        return Optional.of(new ChiSquare(value, freedom, Tails.chiSquareAbove(value, freedom)));
    }

    /** Gaussian elimination of some shared errors, each of which has a variance of 1. */
    private double[] eliminate(double[] sums, int from, int to) {
        for (int k = from; k < to; k++) {
            double pivot = 1 + sums[k * width + k];
            for (int i = k + 1; i < width; i++) {
                for (int j = i; j < width; j++) {
                    sums[i * width + j] -= sums[k * width + i] * sums[k * width + j] / pivot;
                }
            }
        }
        return sums;
    }
}
