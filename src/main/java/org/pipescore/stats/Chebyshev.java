package org.pipescore.stats;

import java.util.Arrays;
import java.util.Optional;

/** A smooth function on [-1, 1] as a series of Chebyshev polynomials, good to about 14 digits. */
public final class Chebyshev {
    /** How many values of the function are needed. */
    public static final int NODES = 32;

    // A term this small beside the function is little more than rounding error.
    private static final double NEGLIGIBLE = 3e-15;

    // So many of the last terms must be negligible before the series is taken to have converged.
    private static final int TAIL = 6;

    private static final double[][] COSINES = new double[NODES][NODES];

    static {
        for (int k = 0; k < NODES; k++) {
            for (int j = 0; j < NODES; j++) {
                COSINES[k][j] = Math.cos(Math.PI * (k * (2 * j + 1) % (4 * NODES)) / (2 * NODES));
            }
        }
    }

    // An odd number of them, so that all but the constant can be taken in pairs.
    private final double[] terms;

    private Chebyshev(double[] terms) {
        this.terms = terms;
    }

    /** Where the function is to be worked out. */
    public static double node(int index) {
        return COSINES[1][index];
    }

    /** From the values at the nodes; empty if they are not finite, or have a jump, a corner or too sharp a bend. */
    public static Optional<Chebyshev> through(double[] values) {
        double[] terms = new double[NODES];
        int last = 0;
        for (int k = 0; k < NODES; k++) {
            double[] cosines = COSINES[k];
            double sum = 0;
            for (int j = 0; j < NODES; j++) {
                sum += values[j] * cosines[j];
            }
            terms[k] = sum * (k == 0 ? 1 : 2) / NODES;
            last = Math.abs(terms[k]) <= NEGLIGIBLE * Math.abs(terms[0]) ? last : k;
        }
        return last < NODES - TAIL && Double.isFinite(terms[0])
                ? Optional.of(new Chebyshev(Arrays.copyOf(terms, last + 1 + last % 2)))
                : Optional.empty();
    }

    /** By Clenshaw's recurrence, two terms at a time over all the points, so that the processor can take several at once. */
    public void at(double[] x, double[] values, double[] spare) {
        Arrays.fill(values, 0, x.length, 0);
        Arrays.fill(spare, 0, x.length, 0);
        for (int k = terms.length - 1; k > 0; k -= 2) {
            step(x, values, spare, terms[k], terms[k - 1]);
        }
        finish(x, values, spare, terms[0]);
    }

    private static void step(double[] x, double[] last, double[] before, double higher, double lower) {
        for (int i = 0; i < x.length; i++) {
            double twice = x[i] + x[i];
            double old = last[i];
            double next = higher + twice * old - before[i];
            before[i] = next;
            last[i] = lower + twice * next - old;
        }
    }

    private static void finish(double[] x, double[] last, double[] before, double constant) {
        for (int i = 0; i < x.length; i++) {
            last[i] = constant + x[i] * last[i] - before[i];
        }
    }
}
