package org.pipescore.study.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pipescore.stats.Figures.assertFigures;
import static org.pipescore.study.SimulatedReadings.dimensionless;
import static org.pipescore.study.SimulatedReadings.onBlasius;
import static org.pipescore.study.SimulatedReadings.rig;
import static org.pipescore.study.SimulatedReadings.scaled;
import static org.pipescore.study.SimulatedReadings.wobble;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.InputException;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Measurements.Kind;
import org.pipescore.dataset.Values;
import org.pipescore.formula.Candidate;
import org.pipescore.stats.Interval;
import org.pipescore.stats.accuracy.ChiSquare;

/** The readings are simulated. Expected values are NumPy's and SciPy's, from the definitions in docs/statistics.md. */
class FormulaScoreTest {
    private static final Measurements DATA = onBlasius(row -> 0.03 + 0.02 * wobble(row) + 0.01 * row);
    private static final Candidate LAW = scaled("law", 0);

    private static FormulaScore of(Measurements data, String declared) {
        return Scores.rank(data, declared, LAW).leader().score();
    }

    @Test
    void everyMetricIsInTheUnitOfItsKey() {
        FormulaScore score = of(DATA, "head-loss=2%,exact");
        assertFigures(Stream.of(Metric.values())
                        .mapToDouble(metric -> metric.of(score))
                        .toArray())
                .areWithinShare(
                        1e-8,
                        7.176350047,
                        7.176350047,
                        6.5,
                        6.765264883,
                        11.62780705,
                        0.02855612602,
                        0.04024214187,
                        0.978503562,
                        0.9993284623,
                        0.8690647276,
                        0.9951351067,
                        0.9948009152,
                        0,
                        0.01943797273,
                        103,
                        0.2644230769);
        assertThat(score.lorenz()).hasSize(9);
    }

    /** The mean error is 0.065. The variance of the diameter, the meter and the zero is added to that of the mean. */
    @ParameterizedTest
    @CsvSource({"exact,0.02718216133", "'diameter=1%,exact',0.09583650711", "'',0.1484049357"})
    void theRobustIntervalOfTheBiasAllowsForSharedErrors(String declared, double reach) {
        Interval interval = of(DATA, declared).robustBias();
        assertFigures(interval.low(), interval.high()).areWithin(1e-8, 0.065 - reach, 0.065 + reach);
    }

    /** With the covariance matrix in full. An amount weighs p - o. */
    @ParameterizedTest
    @CsvSource({
        "'flow=1%,head-loss=2%,exact',58.33628319",
        "'flow=1%,diameter=0.5%,gauge=1%,exact',30.17883816",
        "'head-loss=20mm,zero=30mm,exact',16.93792385"
    })
    void theWeightedChiSquareSharesEachErrorOfTheBudget(String declared, double value) {
        ChiSquare found = of(DATA, declared).weighted().orElseThrow();
        assertThat(found.value()).isCloseTo(value, withinPercentage(1e-6));
        assertThat(found.degreesOfFreedom()).isEqualTo(8);
    }

    /** By hand: one pipe has 22 errors of 0.1, and the other 2 of 0.2. */
    @Test
    void whereOnePipeDominatesEachCountsAlike() {
        Ranking ranking = Scores.rank(onBlasius(rig(24, row -> row / 22), 24, row -> row < 22 ? 0.1 : 0.2), "", LAW);
        assertThat(ranking.metric()).isEqualTo(Metric.PIPE_LOG_RMSE);
        assertFigures(
                        ranking.leader().score().pipeLogRmse(),
                        ranking.leader().score().accuracy().logRmse())
                .areWithin(1e-12, Math.sqrt(0.025), Math.sqrt(0.3 / 24));
    }

    @Test
    void anUndefinedMetricHasAReason() {
        Ranking exact = Scores.rank(dimensionless(row -> 0), "", LAW);
        Ranking single = Scores.rank(onBlasius(rig(1), 1, row -> 0.1), "", LAW);
        assertThat(exact.whyUndefined(Metric.RMSE, exact.leader())).isEmpty();
        assertThat(exact.whyUndefined(Metric.CHI_SQUARE_PUBLISHED, exact.leader())
                        .orElseThrow())
                .contains("Darcy f");
        assertThat(exact.whyUndefined(Metric.GINI, exact.leader()).orElseThrow())
                .contains("zero");
        assertThat(single.whyUndefined(Metric.GINI, single.leader()).orElseThrow())
                .contains("2 readings");
        assertThat(single.whyUndefined(Metric.NSE, single.leader()).orElseThrow())
                .contains("3 readings");
        assertThat(single.leader().score().robustBias()).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "PIPE,10,HEAD_LOSS,0.5",
        "PIPE,NaN,SLOPE,0.05",
        "REDUCED,10,HEAD_LOSS,0.5",
        "REDUCED,NaN,DARCY,0.0122583125",
        "CHANNEL,10,VELOCITY,2"
    })
    void whatIsComparedDependsOnWhatIsKnown(Kind kind, double length, Observable observable, double measured) {
        Measurements data =
                rig(kind, 1).length(Values.constant(length)).build(Values.constant(2), Values.constant(0.05));
        assertThat(Observable.of(data)).isEqualTo(observable);
        assertThat(observable.measured(data, 0)).isCloseTo(measured, within(1e-12));
    }

    @Test
    void aMetricIsReadByItsKeyOrItsName() {
        assertThat(Stream.of(Metric.values()).map(metric -> Metric.parse(metric.key())))
                .containsExactly(Metric.values());
        assertThat(Metric.parse("Max-Error")).isEqualTo(Metric.MAX_ERROR);
        assertThatThrownBy(() -> Metric.parse("best"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'best'", "log-rmse");
    }

    @Test
    void rankIntervalsAreOfLogRmseUnlessTheMetricIsAMeanLoss() {
        assertThat(Stream.of(Metric.MAPE, Metric.NSE, Metric.KGE).map(Metric::tested))
                .containsExactly(Metric.MAPE, Metric.NSE, Metric.LOG_RMSE);
    }
}
