package org.pipescore.stats.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pipescore.stats.Predicted;

/** The numbers are arbitrary. Expected values are from NumPy and SciPy 1.17.1, written from the definitions. */
class AccuracyTest {
    private static final double[] OBSERVED = {1.2, 2.1, 2.9, 4.4, 5.1, 7.3};
    private static final double[] PREDICTED = {1.0, 2.3, 3.2, 4.1, 5.9, 7.0};

    @Test
    void everyMetricAgreesWithNumpy() {
        Accuracy a = accuracy(OBSERVED, PREDICTED);
        assertThat(new double[] {
                    a.logRmse(),
                    a.bias(),
                    a.biasInterval().low(),
                    a.biasInterval().high(),
                    a.biasP(),
                    a.mape(),
                    a.largestError(),
                    a.meanDiscrepancy(),
                    a.meanAbsDiscrepancy(),
                    a.rmse(),
                    a.nashSutcliffe(),
                    a.pearsonR2(),
                    a.klingGupta(),
                    a.willmott(),
                    a.camargoSentelhas(),
                    a.chiSquare()
                })
                .containsExactly(
                        new double[] {
                            0.114881989566,
                            0.006703389849,
                            -0.125139825885,
                            0.138546605583,
                            0.901110131137,
                            0.105248915243,
                            0.166666666667,
                            0.083333333333,
                            0.35,
                            0.406201920232,
                            0.96000538648,
                            0.962371942607,
                            0.970260596547,
                            0.989981447124,
                            0.971177321009,
                            0.228799242988
                        },
                        within(1e-11));
    }

    @Test
    void constantObservationsHaveNoCorrelationButKeepTheirBias() {
        Accuracy a = accuracy(new double[] {0.1, 0.1, 0.1}, new double[] {0.09, 0.1, 0.12});
        assertThat(a.nashSutcliffe()).isNaN();
        assertThat(a.pearsonR2()).isNaN();
        assertThat(a.biasInterval()).isNotNull();
    }

    @Test
    void giniIsHalfTheRelativeMeanDifference() {
        ErrorSizes sizes = new ErrorSizes(OBSERVED.length);
        sizes.add(Predicted.against(OBSERVED, PREDICTED).logErrors(), OBSERVED.length);
        assertThat(sizes.lorenz().gini()).isCloseTo(0.247221636739, within(1e-11));
    }

    /** The values 1 to n have a Gini index of (n - 1) / 3n. */
    @Test
    void binningBarelyMovesTheGiniOfALongRecord() {
        int n = 100_000;
        ErrorSizes sizes = new ErrorSizes(n);
        sizes.add(IntStream.rangeClosed(1, n).mapToDouble(i -> i * 1e-6).toArray(), n);
        assertThat(sizes.lorenz().gini()).isCloseTo((n - 1) / (3.0 * n), within(1e-5));
    }

    /** NumPy solved the full 6 by 6 covariance matrix. */
    @Test
    void weightedChiSquareEqualsTheFullMatrixForm() {
        double[] variance = {.01, .02, .015, .01, .03, .02};
        double[] a = {.05, .048, .046, .1, .1, .09};
        double[] b = {.01, .01, .01, .03, .02, .03};
        ChiSquareSums sums = new ChiSquareSums(new int[2], 2, 0);
        IntStream.range(0, 6)
                .forEach(i ->
                        sums.add(i / 3, variance[i], new double[] {a[i], b[i], Math.log(PREDICTED[i] / OBSERVED[i])}));
        assertThat(sums.result(0).orElseThrow().value()).isCloseTo(5.503633508324, within(1e-11));
        assertThat(sums.result(0).orElseThrow().p()).isCloseTo(0.481017654613, within(1e-11));
        assertThat(sums.result(1).orElseThrow().p()).isCloseTo(0.357547617976, within(1e-11));
        assertThat(sums.result(6)).isEmpty();
    }

    private static Accuracy accuracy(double[] observed, double[] predicted) {
        ErrorSums sums = new ErrorSums(Arrays.stream(observed).average().orElseThrow());
        sums.add(Predicted.against(observed, predicted));
        return sums.accuracy();
    }

    /** NumPy's e' inv(C) e, with C written out: three clusters of two readings, the first two in one family. */
    @Test
    void chiSquareAllowsForErrorsThatAFamilyOfClustersShares() {
        double[] errors = {0.03, 0.01, 0.04, -0.02, 0.05, 0.06};
        double[] own = {0.01, 0.02, 0.01, 0.03, 0.01, 0.02};
        ChiSquareSums sums = new ChiSquareSums(new int[] {0, 0, 1}, 1, 1);
        IntStream.range(0, 6)
                .forEach(i ->
                        sums.add(i / 2, 1e-4 * (1 + i % 3), new double[] {own[i], i < 5 ? 0.015 : 0.03, errors[i]}));
        assertThat(sums.result(0).orElseThrow().value()).isCloseTo(12.943814308789, within(1e-9));
    }
}
