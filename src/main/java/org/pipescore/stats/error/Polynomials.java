package org.pipescore.stats.error;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.pipescore.stats.Elementwise;

/** A constant, a line and a parabola in x, made orthogonal over some readings, each with a mean square of 1. */
public final class Polynomials {
    public static final int LEVEL = 0;
    public static final int TREND = 1;
    public static final int CURVATURE = 2;
    public static final int MOST_TERMS = 3;

    private final int terms;

    // Each term at each reading.
    private final double[][] basis;
    private final double mean;
    private final double sd;
    private final double skewness;
    private final double squareSd;

    /** With at most so many terms: fewer, if x takes too few values. */
    public Polynomials(double[] x, int most) {
        mean = StatUtils.mean(x);
        sd = Math.sqrt(StatUtils.populationVariance(x));
        skewness = moment(x, 3);
        squareSd = Math.sqrt(Math.max(0, moment(x, 4) - 1 - skewness * skewness));
        terms = Math.min(most, sd < 1e-9 ? 1 : squareSd < 1e-4 ? 2 : MOST_TERMS);
        basis = new double[terms][];
        Arrays.setAll(
                basis, term -> Arrays.stream(x).map(value -> at(term, value)).toArray());
    }

    public int terms() {
        return terms;
    }

    /** The mean of x. */
    public double centre() {
        return mean;
    }

    /** The standard deviation of x, with divisor n. */
    public double spread() {
        return sd;
    }

    /** The least-squares coefficients of some values; zero for a term that is left out. */
    public double[] coefficients(double[] y) {
        double[] coefficients = new double[MOST_TERMS];
        for (int term = 0; term < terms; term++) {
            coefficients[term] = Elementwise.dot(y, basis[term], 0, y.length) / y.length;
        }
        return coefficients;
    }

    /** What the terms leave of some values. */
    public double[] residuals(double[] y) {
        double[] coefficients = coefficients(y);
        double[] residuals = y.clone();
        for (int term = 0; term < terms; term++) {
            for (int i = 0; i < y.length; i++) {
                residuals[i] -= coefficients[term] * basis[term][i];
            }
        }
        return residuals;
    }

    private double at(int term, double value) {
        double z = (value - mean) / sd;
        return term == LEVEL ? 1 : term == TREND ? z : (z * z - skewness * z - 1) / squareSd;
    }

    private double moment(double[] x, int order) {
        return Arrays.stream(x)
                        .map(value -> Math.pow((value - mean) / sd, order))
                        .sum()
                / x.length;
    }
}
