package org.pipescore.stats.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pipescore.stats.Figures.assertFigures;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.stats.error.Noise;
import org.pipescore.stats.regression.Covariance.Clustering;
import org.pipescore.stats.regression.Covariance.Known;

/** The numbers are arbitrary. Expected values are NumPy's, with the hat matrix and every covariance written out in full. */
class CovarianceTest {
    private static final double[] X = {1, 2, 3, 2, 4, 5, 6, 5, 7, 9};
    private static final double[] Y = {2.9, 4.1, 4.8, 2.2, 4.4, 5.1, 6.3, 7.4, 9.1, 11.3};
    private static final Clusters THREE = Clusters.of(3, new int[] {0, 0, 0, 1, 1, 1, 1, 2, 2, 2});
    private static final Clusters ONE = Clusters.of(1, new int[10]);

    private static Covariance of(LinearFit fit, Clusters clusters, Known known) {
        return new Covariance(fit.design(), fit.residuals(), clusters, known);
    }

    private static List<double[]> shift(double size) {
        return List.of(DoubleStream.generate(() -> size).limit(10).toArray());
    }

    private static Known own(double size) {
        return new Known(shift(size), List.of(), Optional.empty());
    }

    @Test
    void oneClusterGivesOrdinaryLeastSquares() {
        Covariance found = of(LinearFit.of(Y, X), ONE, Known.NONE);
        assertThat(found.clustering()).isEqualTo(Clustering.NONE);
        assertFigures(found.of(1).standardError(), found.of(1).reach(), found.correlation(0, 1), found.clusterSd())
                .areWithin(1e-8, 0.1358241669, 0.3132110905, -0.88, 0);
    }

    /** By hand: the means 2, 5 and 11 have a variance of 21, and the mean square within is 2. */
    @Test
    void balancedClustersGiveTheAnalysisOfVariance() {
        Covariance found = of(
                LinearFit.of(new double[] {1, 3, 4, 6, 10, 12}),
                Clusters.of(3, new int[] {0, 0, 1, 1, 2, 2}),
                Known.NONE);
        assertFigures(found.of(0).standardError(), found.of(0).degreesOfFreedom(), found.clusterSd())
                .areWithin(1e-9, Math.sqrt(7), 2, Math.sqrt(20));
    }

    @Test
    void unbalancedClustersFollowHendersonsThirdMethod() {
        Covariance found = of(LinearFit.of(Y, X), THREE, Known.NONE);
        assertThat(found.clustering()).isEqualTo(Clustering.ESTIMATED);
        assertFigures(
                        found.clusterSd(),
                        found.of(1).standardError(),
                        found.of(1).degreesOfFreedom(),
                        found.correlation(0, 1))
                .areWithin(1e-8, 1.330633841, 0.2516625775, 1.515504867, -0.8202702424);
    }

    @Test
    void theWiderOfTheDeclaredAndTheEstimatedErrorCounts() {
        Covariance found = of(LinearFit.of(Y, X), THREE, own(2));
        assertFigures(found.of(1).standardError(), found.of(1).reach(), found.correlation(0, 1), found.clusterSd())
                .areWithinShare(1e-8, 0.3775704953, 1.492662709, -0.8200764811, 1.330633841);
        Covariance.StandardError larger = of(LinearFit.of(Y, X), THREE, own(6)).of(1);
        assertFigures(larger.standardError(), larger.reach()).areWithinShare(1e-8, 1.131249582, 2.217408635);
    }

    /** The figures are those of Henderson's method above, with nothing declared. */
    @ParameterizedTest
    @CsvSource({"0.1", "0.75", "1.3"})
    void noDeclaredErrorNarrowsWhatTheClustersShow(double declared) {
        Covariance.StandardError found =
                of(LinearFit.of(Y, X), THREE, own(declared)).of(1);
        assertFigures(found.standardError(), found.degreesOfFreedom()).areWithin(1e-8, 0.2516625775, 1.515504867);
    }

    /** A slope within the clusters owes nothing to their levels; the constant and the step between them do. */
    @Test
    void onlyTheCoefficientsThatTakeUpTheClustersHideThem() {
        LinearFit fit = LinearFit.of(
                new double[] {1, 3, 4, 6, 9, 10}, new double[] {0, 0, 0, 1, 1, 1}, new double[] {1, 2, 3, 2, 3, 5});
        Covariance found = of(fit, Clusters.of(2, new int[] {0, 0, 0, 1, 1, 1}), Known.NONE);
        assertThat(IntStream.range(0, 3).filter(found::hides)).containsExactly(0, 1);
        assertThat(of(LinearFit.of(Y, X), THREE, Known.NONE).hides(0)).isFalse();
    }

    @Test
    void aCommonErrorWidensTheConstantAndLeavesTheSlope() {
        Covariance found =
                of(LinearFit.of(Y, X), ONE, new Known(List.of(), shift(0.5), Optional.of(new Noise(3, 4, 5, true))));
        assertFigures(
                        found.of(0).standardError(),
                        found.of(0).reach(),
                        found.of(1).standardError(),
                        found.correlation(0, 1))
                // The common error has the normal multiplier, and the rest that of 4 degrees of freedom.
                .areWithinShare(
                        1e-8,
                        1.256895872,
                        Math.hypot(2.776445105 * Math.sqrt(1.256895872 * 1.256895872 - 0.25), 1.959963985 * 0.5),
                        0.230632802,
                        -0.8073734278);
    }

    @Test
    void aPredictorThatMarksTheClustersHidesTheirError() {
        LinearFit fit = LinearFit.of(new double[] {1, 3, 4, 6}, new double[] {0, 0, 1, 1});
        Covariance found = of(fit, Clusters.of(2, new int[] {0, 0, 1, 1}), Known.NONE);
        assertThat(found.clustering()).isEqualTo(Clustering.HIDDEN);
        // A difference of two means of two readings, each of variance 2.
        assertThat(found.of(1).standardError()).isCloseTo(Math.sqrt(2), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"0.1,0.1358241669", "5,0.6657795516"})
    void withOneReadingToAClusterTheLargerOfScatterAndDeclaredErrorCounts(double declared, double error) {
        Covariance found =
                of(LinearFit.of(Y, X), Clusters.of(10, IntStream.range(0, 10).toArray()), own(declared));
        assertThat(found.clustering()).isEqualTo(Clustering.NONE);
        assertFigures(found.of(1).standardError(), found.correlation(0, 1)).areWithin(1e-9, error, -0.88);
    }

    /** By hand, for a difference of two means of two readings, whose scatter has a variance of 2 on 2 degrees. */
    @ParameterizedTest
    @CsvSource({"8,8", "0.5,2"})
    void withHiddenClustersAGivenNoiseCanOnlyWiden(double given, double used) {
        LinearFit fit = LinearFit.of(new double[] {1, 3, 4, 6}, new double[] {0, 0, 1, 1});
        var known = new Known(List.of(), List.of(), Optional.of(new Noise(given, 2, 4, true)));
        assertFigures(
                        of(fit, Clusters.of(2, new int[] {0, 0, 1, 1}), known)
                                .of(1)
                                .standardError(),
                        of(fit, Clusters.of(1, new int[4]), known).of(1).standardError())
                .areWithin(1e-12, Math.sqrt(used), Math.sqrt(given));
    }
}
