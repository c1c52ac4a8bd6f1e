package org.pipescore.stats.error;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.pipescore.stats.Elementwise;

/** Polynomials in x, made orthogonal over some weighted readings by Stieltjes's recurrence, each with a mean square of 1. */
public final class Polynomials {
    public static final int LEVEL = 0;
    public static final int TREND = 1;
    public static final int CURVATURE = 2;

    /** The terms of a parabola. */
    public static final int PARABOLA = 3;

    // What is left of a term below this is rounding: x takes too few values for it.
    private static final double VANISHED = 1e-4;

    private final double[] weights;
    private final double mean;
    private final double sd;

    // Of the recurrence: norms[k + 1] P[k + 1] = (z - centres[k]) P[k] - norms[k] P[k - 1].
    private final double[] centres;
    private final double[] norms;

    // Each term at each reading.
    private final List<double[]> basis = new ArrayList<>();

    /** With at most so many terms: fewer, if x takes too few values. The weights have a mean of 1. */
    public Polynomials(double[] x, double[] weights, int most) {
        this.weights = weights;
        mean = mean(x);
        double[] z = Arrays.stream(x).map(value -> value - mean).toArray();
        sd = Math.sqrt(mean(MathArrays.ebeMultiply(z, z)));
        MathArrays.scaleInPlace(1 / sd, z);
        centres = new double[most];
        norms = new double[most];
        double[] term = new double[x.length];
        Arrays.fill(term, 1);
        basis.add(term);
        for (int k = 0; k + 1 < most && sd > 1e-9; k++) {
            double[] last = basis.get(k);
            double[] before = basis.get(Math.max(0, k - 1));
            double[] next = MathArrays.ebeMultiply(z, last);
            centres[k] = mean(MathArrays.ebeMultiply(next, last));
            for (int i = 0; i < next.length; i++) {
                next[i] -= centres[k] * last[i] + norms[k] * before[i];
            }
            norms[k + 1] = Math.sqrt(mean(MathArrays.ebeMultiply(next, next)));
            if (norms[k + 1] < VANISHED) {
                break;
            }
            basis.add(MathArrays.scale(1 / norms[k + 1], next));
        }
    }

    public int terms() {
        return basis.size();
    }

    /** The mean of x. */
    public double centre() {
        return mean;
    }

    /** The standard deviation of x, with divisor n. */
    public double spread() {
        return sd;
    }

    /** The least-squares coefficients of some values, at least up to the curvature; zero for a term that is left out. */
    public double[] coefficients(double[] y) {
        double[] weighted = MathArrays.ebeMultiply(y, weights);
        double[] coefficients = new double[Math.max(PARABOLA, terms())];
        for (int term = 0; term < terms(); term++) {
            coefficients[term] = Elementwise.dot(weighted, basis.get(term), 0, y.length) / y.length;
        }
        return coefficients;
    }

    /** What the terms leave of some values, each times the root of its weight. */
    public double[] residuals(double[] y) {
        return residuals(y, terms());
    }

    /** The same for only the first terms. */
    public double[] residuals(double[] y, int first) {
        double[] coefficients = coefficients(y);
        double[] residuals = y.clone();
        for (int i = 0; i < y.length; i++) {
            for (int term = 0; term < first; term++) {
                residuals[i] -= coefficients[term] * basis.get(term)[i];
            }
            residuals[i] *= Math.sqrt(weights[i]);
        }
        return residuals;
    }

    /** Every term at any x. */
    public double[] at(double x) {
        double[] values = new double[terms()];
        values[LEVEL] = 1;
        for (int k = 0; k + 1 < values.length; k++) {
            values[k + 1] =
                    (((x - mean) / sd - centres[k]) * values[k] - norms[k] * values[Math.max(0, k - 1)]) / norms[k + 1];
        }
        return values;
    }

    private double mean(double[] values) {
        return Elementwise.dot(values, weights, 0, values.length) / values.length;
    }
}
