package org.pipescore.stats.error;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pipescore.stats.Figures.assertFigures;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;

class PolynomialsTest {
    private static final double[] X = {0, 1, 2, 4, 7};
    private static final double[] Y = {3, 1, 4, 1, 5};

    /** From NumPy's QR of the columns 1, x and x squared, and its polyfit. */
    @Test
    void agreesWithNumpyOnUnevenPoints() {
        var polynomials = even(X, 3);
        assertFigures(polynomials.centre(), polynomials.spread()).areWithin(1e-9, 2.8, 2.481934729);
        assertFigures(polynomials.coefficients(Y)).areWithin(1e-9, 2.8, 0.7091242083, 0.7732628259);
        assertFigures(polynomials.residuals(Y))
                .areWithin(1e-9, 0.06293706294, -1.263403263, 2.097902098, -1.116550117, 0.2191142191);
        assertFigures(even(X, 2).coefficients(Y)).areWithin(1e-9, 2.8, 0.7091242083, 0);
    }

    @Test
    void hasNoMoreTermsThanDistinctValues() {
        assertThat(even(new double[] {2, 2, 2}, 3).terms()).isEqualTo(1);
        assertThat(even(new double[] {2, 2, 5}, 3).terms()).isEqualTo(2);
        assertThat(even(new double[] {2, 3, 5}, 3).terms()).isEqualTo(3);
    }

    /** From NumPy's polyfit, given the roots of these weights. */
    @Test
    void weightsAndHigherTermsAgreeWithNumpy() {
        double[] weights = {0.5, 2, 1, 0.25, 1.25};
        var cubic = new Polynomials(X, weights, 4);

        assertFigures(cubic.residuals(Y))
                .areWithin(1e-9, 0.8892216644, -1.3832337, 1.760569073, -0.9780939294, 0.04999050319);
        assertThat(MathArrays.linearCombination(cubic.coefficients(Y), cubic.at(5)))
                .isCloseTo(3.4701086643, within(1e-9));
    }

    private static Polynomials even(double[] x, int most) {
        return new Polynomials(x, Arrays.stream(x).map(unused -> 1).toArray(), most);
    }
}
