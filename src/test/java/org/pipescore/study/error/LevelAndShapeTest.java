package org.pipescore.study.error;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pipescore.stats.Figures.assertFigures;
import static org.pipescore.study.SimulatedReadings.blasius;
import static org.pipescore.study.SimulatedReadings.channel;
import static org.pipescore.study.SimulatedReadings.declaring;
import static org.pipescore.study.SimulatedReadings.onBlasius;
import static org.pipescore.study.SimulatedReadings.rig;
import static org.pipescore.study.SimulatedReadings.scaled;
import static org.pipescore.study.SimulatedReadings.velocity;
import static org.pipescore.study.SimulatedReadings.wobble;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.dataset.Background;
import org.pipescore.dataset.Measurements;
import org.pipescore.stats.error.Polynomials;
import org.pipescore.study.Predictions;

/**
 * The readings are simulated. Expected values are from NumPy and SciPy, by the method of docs/statistics.md, but with the
 * covariance of the three terms written out and each term conditioned on those above it.
 */
class LevelAndShapeTest {
    /** The logarithm of the flow about its mean. */
    private static double centred(int row) {
        return (row % 8 - 3.5) * Math.log(1.25);
    }

    private static double bent(int row) {
        return 0.09 + 0.03 * centred(row) + 0.04 * centred(row) * centred(row) + 0.02 * wobble(row);
    }

    private static FormulaErrors errors(Measurements data, String declared) {
        var formula = new Predictions(scaled("law", 0), data);
        return ErrorModel.of(data, declaring(declared)).errors(formula);
    }

    @ParameterizedTest
    @CsvSource({
        "'flow=0,exact',3.220406706e-06,0.120608903,0,1",
        "'flow=0',0.03402915362,0.2900088439,0.0020139964,0.3238434599",
        "'flow=0,zero=0.2%,meter=3%',0.1554000168,0.6410790822,0.0003015562822,0.9422596217",
        "'exact',6.823898192e-06,0.1596037389,0,1",
        "'flow=5%,exact',0.001688400245,0.9447269529,0,1"
    })
    void eachTermIsJudgedByNoiseAndBudget(String declared, double levelP, double shapeP, double zero, double left) {
        FormulaErrors errors = errors(onBlasius(LevelAndShapeTest::bent), declared);
        assertFigures(
                        errors.validation().levelP(),
                        errors.validation().shapeP(),
                        errors.pipes().get(0).zeroLeft())
                .areWithinShare(1e-6, levelP, shapeP, left);
        assertThat(errors.zero()).isCloseTo(zero, within(1e-9));
    }

    @Test
    void theCurvatureHasAFifthOfTheTestOfShape() {
        assertThat(errors(onBlasius(row -> 0.02 * wobble(row) + 0.2 * centred(row) * centred(row)), "flow=0,exact")
                        .validation()
                        .shapeP())
                .isCloseTo(0.00305270218, within(1e-9));
    }

    /** With no scatter the floors of 0.1 % and 0.3 % remain. Each departure is twice its floor, and 2 P(Z > 2) is 0.0455. */
    @Test
    void noInstrumentIsPerfect() {
        Validation found = errors(onBlasius(row -> 0.002 + 0.006 * (row - 3.5) / Math.sqrt(5.25)), "flow=0,exact")
                .validation();
        assertFigures(found.levelP(), found.shapeP()).areWithin(1e-6, 0.0455003, 0.0455003 / 0.8);
    }

    @ParameterizedTest
    @CsvSource({
        "0.05,0.05,CONSISTENT,false",
        "0.049,0.5,WRONG_LEVEL,false",
        "0.001,0.001,WRONG_SHAPE,false",
        "0.0009,NaN,WRONG_LEVEL,true",
        "0.5,0.0009,WRONG_SHAPE,true"
    })
    void theOutcomeFollowsTheTableOfLevels(
            double levelP, double shapeP, Validation.Outcome outcome, boolean contradicted) {
        assertThat(new Validation(levelP, shapeP).outcome()).isEqualTo(outcome);
        assertThat(new Validation(levelP, shapeP).contradicted()).isEqualTo(contradicted);
    }

    /** By hand, the limit is 1.96 * 0.02 / sqrt(5) = 0.01753. */
    @ParameterizedTest
    @CsvSource({"-0.0176,true", "0.0175,false"})
    void aLevelIsBeyondTheScatterOfItsMean(double level, boolean beyond) {
        FormulaErrors errors = errors(onBlasius(row -> level + 0.02 * wobble(row)), "exact");
        assertThat(errors.level()).isCloseTo(level, within(1e-12));
        assertThat(errors.levelExceedsScatter()).isEqualTo(beyond);
    }

    @Test
    void twoPipesAreTestedTogether() {
        FormulaErrors errors = errors(twoPipes(), "exact");
        assertThat(errors.validation().levelP()).isCloseTo(0.0002408342663, within(1e-9));
        assertThat(errors.zero()).isNaN();
        assertThat(errors.levelIsCommon()).isFalse();
        assertThat(errors(twoPipes(), "diameter=1%,exact").levelIsCommon()).isTrue();
        assertThat(errors(onBlasius(rig(16, row -> row / 8), 16, row -> 0.3 + 0.01 * wobble(row)), "exact")
                        .levelIsCommon())
                .isTrue();
    }

    /** Each pipe has its own diameter and zero, and both have one meter. A mean square moves by 2 mean(e de). */
    @Test
    void sharedErrorsMoveTheMeanSquareAndTheBias() {
        FormulaErrors errors = errors(twoPipes(), "flow=0");
        assertFigures(errors.movesOfMeanSquare(2))
                .areWithin(1e-9, -0.05 * 0.0475, -0.002906607586, 0.01 * 0.0475, 0.0004520518529, 0.04 * 0.0175);
        assertFigures(errors.movesOfMeanSquare(1)).areWithin(1e-9, 0.04 * 0.0175);
        assertFigures(errors.varianceOfBias(2), errors.varianceOfBias(1))
                .areWithin(1e-9, 0.003122308638, 0.0175 * 0.0175);
    }

    /** Three standard deviations of the diameter and the meter together are 3 hypot(0.0475, 0.0175) = 0.15186. */
    @ParameterizedTest
    @CsvSource({"0.1,0", "-0.2,-0.04813657452"})
    void theBudgetExplainsALevelUpToThreeStandardDeviations(double level, double left) {
        assertFigures(errors(onBlasius(row -> level + 0.02 * wobble(row)), "flow=0,zero=0")
                        .pipes()
                        .get(0)
                        .unexplained())
                .areWithin(
                        1e-9,
                        IntStream.range(0, 8)
                                .mapToDouble(row -> left + 0.02 * wobble(row))
                                .toArray());
    }

    /** Noise of 5 % in the flow makes a false slope of 1.75 * 0.05^2 / var(ln Q), known to sqrt(2/8) of itself. */
    @Test
    void noiseInTheFlowExplainsATrend() {
        double slope = 1.75 * 0.0025 / (5.25 * Math.pow(Math.log(1.25), 2));
        PipeErrors pipe = errors(onBlasius(row -> 0.1 * centred(row)), "flow=5%,exact")
                .pipes()
                .get(0);
        assertFigures(pipe.unexplained())
                .areWithin(
                        1e-9,
                        IntStream.range(0, 8)
                                .mapToDouble(row -> (0.1 - 1.5 * slope) * centred(row))
                                .toArray());
        assertThat(pipe.attenuation()).isZero();
        assertThat(errors(onBlasius(row -> 0.02 * wobble(row)), "exact")
                        .pipes()
                        .get(0)
                        .attenuation())
                .isCloseTo(0.001397870356, within(1e-9));
    }

    /** The gauge reads 1 mm high, which is 1.4 % of the least loss. */
    @Test
    void aZeroIsFoundAndTakenOff() {
        FormulaErrors errors =
                errors(onBlasius(row -> -Math.log1p(0.001 / (10 * blasius(velocity(row))))), "flow=0,zero=20mm,exact");
        assertThat(errors.zero()).isCloseTo(0.001, within(2e-5));
        assertFigures(errors.pipes().get(0).unexplained()).areWithin(3e-4, new double[8]);
    }

    /** A coefficient whose effect is 2 + x puts sd(x) / 2 of trend in with each unit of level. */
    @Test
    void aFitThatTiltsTheCurveWidensTheTestOfTrend() {
        Measurements data = onBlasius(row -> 0);
        ErrorModel model = ErrorModel.of(data, declaring("flow=0,gauge=0,diameter=1%,exact"));
        double[] tilting =
                IntStream.range(0, 8).mapToDouble(row -> 2 + centred(row)).toArray();
        double[] level = IntStream.range(0, 8).mapToDouble(row -> 1).toArray();
        PipeModel pipe = model.pipes().get(0);
        assertFigures(pipe.trendPerLevel(List.of(tilting, tilting)), pipe.trendPerLevel(List.of(level)))
                .areWithin(1e-9, 0.2556430537, 0);
        assertThat(pipe.trendPerLevel(List.of(tilting, level))).isGreaterThan(100);
        FormulaErrors plain = model.errors(new Predictions(scaled("law", 0), data));
        double added = plain.afterFit(List.of(tilting))
                        .pipes()
                        .get(0)
                        .departure(Polynomials.TREND)
                        .known()
                - plain.pipes().get(0).departure(Polynomials.TREND).known();
        // That ratio, times the 4.75 % that the diameter leaves in the level and its floor of 0.1 %.
        assertThat(added).isCloseTo(Math.pow(0.2556430537 * Math.hypot(0.0475, 0.001), 2), within(1e-9));
    }

    private static Measurements twoPipes() {
        return onBlasius(
                rig(16, row -> row / 8), 16, row -> row < 8 ? 0.05 + 0.01 * wobble(row) : -0.01 + 0.03 * wobble(row));
    }

    @Test
    void eachFileHasItsOwnMeterAndGauge() {
        Measurements data = twoPipes();
        var model = new ErrorModel(
                data,
                List.of(declaring("meter=1%,gauge=2%,exact"), declaring("meter=3%,gauge=4%,exact")),
                new int[] {0, 1});
        assertFigures(model.errors(
                                new Predictions(scaled("law", 0), data),
                                row -> Math.exp(0.1) * data.slope().get(row))
                        .movesOfMeanSquare(2))
                .areWithin(1e-9, 0.00175, -0.002, 0.00525, -0.004);
    }

    @Test
    void aPipeWithOneReadingHasNoPartInTheTestOfShape() {
        Measurements data = onBlasius(rig(9, row -> row / 8), 9, LevelAndShapeTest::bent);
        assertThat(errors(data, "flow=0,exact").validation().shapeP()).isCloseTo(0.120608903, within(1e-9));
    }

    /** With one radius and one n, the shear velocity sqrt(g R J) is proportional to the velocity. */
    @Test
    void aChannelsShapeIsTakenAlongItsShearVelocity() {
        assertThat(ErrorModel.of(channel(row -> 0.1 * wobble(row)), Background.NONE)
                        .pipes()
                        .get(0)
                        .fromCentre(7))
                .isCloseTo(centred(7), within(1e-12));
    }
}
