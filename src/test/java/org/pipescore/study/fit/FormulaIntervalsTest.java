package org.pipescore.study.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pipescore.stats.Figures.assertFigures;
import static org.pipescore.study.SimulatedReadings.blasius;
import static org.pipescore.study.SimulatedReadings.codes;
import static org.pipescore.study.SimulatedReadings.declaring;
import static org.pipescore.study.SimulatedReadings.onBlasius;
import static org.pipescore.study.SimulatedReadings.readings;
import static org.pipescore.study.SimulatedReadings.rig;
import static org.pipescore.study.SimulatedReadings.velocity;
import static org.pipescore.study.SimulatedReadings.wobble;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.dataset.Background;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Family;
import org.pipescore.formula.Parameter;
import org.pipescore.study.error.ErrorModel;
import org.pipescore.study.pipe.FreeCoefficients;
import org.pipescore.text.WarningCode;

/**
 * The readings are simulated from Blasius's law. Its factor only scales the loss, so the fit is a mean of logarithms.
 * Expected values are NumPy's and SciPy's, from the rules in docs/fitting.md.
 */
class FormulaIntervalsTest {
    private static final Candidate FACTOR = Rig.candidate(
                    "factor",
                    Family.USER,
                    List.of(Rig.open("a")),
                    Set.of(),
                    (pipe, v, p) -> p[0] / Math.pow(pipe.reynolds(v), 0.25))
            .with("a", 0.3);
    private static final Measurements DATA = onBlasius(row -> 0.02 * wobble(row));

    private static FormulaFit fit(Candidate formula, Measurements data, Background background) {
        return LeastSquaresSolution.of(new FormulaModel(FreeCoefficients.usual(formula, false), data), background);
    }

    private static Fit finished(Candidate formula, Measurements data, String declared) {
        return fit(formula, data, declaring(declared)).finish("", data.select(new int[0]));
    }

    private static void assertFactor(Estimate estimate, double value, double error, double reach) {
        assertFigures(Tables.figures(estimate))
                .areWithinShare(1e-6, value, value * error, value * Math.exp(-reach), value * Math.exp(reach));
    }

    @ParameterizedTest
    @CsvSource({
        "exact,0.00755928946, 0.01787487918",
        "'diameter=1%,exact',0.04809774274, 0.09479874878",
        "'meter=1%,gauge=2%,exact',0.02762956491, 0.0550685173",
        "'zero=1%,flow=0,exact',0.01228130126, 0.02606545592"
    })
    void sharedErrorsWidenTheIntervalAndLeaveTheValue(String declared, double error, double reach) {
        Fit fit = finished(FACTOR, DATA, declared);
        assertFactor(fit.estimates().get(0), 0.3164, error, reach);
        assertThat(fit.basis().contains("shared")).isEqualTo(!declared.equals("exact"));
        assertThat(codes(fit.warnings())).doesNotContain(WarningCode.NARROW_RANGE, WarningCode.RESIDUAL_TREND);
    }

    @Test
    void anExponentHasTheIntervalOfARegressionOnLogarithms() {
        Fit fit = finished(Rig.POWER, DATA, "exact");
        assertFigures(Tables.figures(fit.estimates().get(1)))
                .areWithin(1e-7, 0.25, 0.01596946542, 0.2109241258, 0.2890758742);
        assertThat(fit.basis()).doesNotContain("corrected", "weighted", "repeats");
        assertThat(codes(fit.warnings())).doesNotContain(WarningCode.NARROW_RANGE, WarningCode.RESIDUAL_TREND);
    }

    /** The loss goes as V^(2 - b), and that exponent is divided by 1 - 0.1^2 / var(ln V). */
    @Test
    void declaredNoiseInTheFlowSteepensTheExponent() {
        Fit fit = finished(Rig.POWER, DATA, "flow=10%,exact");
        assertThat(fit.estimates().get(1).value()).isCloseTo(0.1893956745, within(1e-7));
        assertThat(fit.basis()).contains("corrected");
        assertThat(codes(fit.warnings())).doesNotContain(WarningCode.NARROW_RANGE, WarningCode.RESIDUAL_TREND);
        FlowNoise noise =
                FlowNoise.of(DATA, ErrorModel.of(DATA, declaring("flow=10%"))).orElseThrow();
        assertThat(noise.doubt(7)).isCloseTo(0.009242457451, within(1e-10));
    }

    @Test
    void aNarrowRangeOfFlowsIsWarnedOfWhereAnExponentIsFitted() {
        Measurements narrow = readings(rig(8), 8, row -> 1 + 0.02 * row, row -> 0.03 * wobble(row));
        assertThat(codes(finished(Rig.POWER, narrow, "exact").warnings())).contains(WarningCode.NARROW_RANGE);
        assertThat(codes(finished(Rig.POWER, narrow, "flow=5%,exact").warnings()))
                .contains(WarningCode.NARROW_RANGE);
        assertThat(codes(finished(FACTOR, narrow, "exact").warnings())).doesNotContain(WarningCode.NARROW_RANGE);
    }

    /** With 1 mm the scatter is more than was declared, and Paule and Mandel's extra variance is added. */
    @ParameterizedTest
    @CsvSource({"1mm,0.3069764713,0.005254710528", "20mm,0.3073395724,0.002359626357"})
    void anErrorThatIsAnAmountGivesSmallLossesLessWeight(String amount, double value, double error) {
        Fit fit =
                finished(FACTOR, onBlasius(row -> 0.03 + 0.04 * wobble(row) / (1 + row)), "exact,head-loss=" + amount);
        assertFactor(fit.estimates().get(0), value, error, 2.364624252 * error);
        assertFigures(fit.readings().get(0).residual(), fit.readings().get(0).fitted())
                .areWithinShare(1e-6, Math.log(0.3164 / value) - 0.07, blasius(0.5) * value / 0.3164);
        assertThat(fit.basis()).contains("weighted");
    }

    /** Four settings with errors of 0.02 have a mean good to 0.02 / sqrt(3), however often each is read. */
    @Test
    void repeatsCountOnce() {
        Fit fit = finished(
                FACTOR, readings(rig(12), 12, row -> velocity(row / 3), row -> 0.02 * wobble(row / 3)), "exact");
        assertFactor(fit.estimates().get(0), 0.3164, 0.02 / Math.sqrt(3), 0.03674772462);
        assertThat(fit.basis()).contains("repeats");
    }

    /** Three pipes at -0.05, 0 and 0.05 give a mean good to 0.05 / sqrt(3), on 2 degrees of freedom. */
    @Test
    void pipesThatDifferAreTheUnits() {
        Measurements data = onBlasius(rig(24, row -> row % 3), 24, row -> 0.05 * (row % 3 - 1) + 0.01 * wobble(row));
        Fit fit = finished(FACTOR, data, "exact");
        assertFactor(fit.estimates().get(0), 0.3164, 0.05 / Math.sqrt(3), 0.1242068856);
        assertThat(fit.basis()).contains("3 pipes", "5.0 %");
        // Their declared bores could account for that, but three pipes cannot show that nothing else does.
        assertFactor(
                finished(FACTOR, data, "diameter=1%,exact").estimates().get(0),
                0.3164,
                0.05 / Math.sqrt(3),
                0.1242068856);
    }

    @Test
    void aPipeWithNearlyAllTheReadingsCountsOnce() {
        Fit fit = finished(
                FACTOR,
                onBlasius(rig(26, row -> row / 24), 26, row -> (row < 24 ? 0 : 0.1) + 0.01 * wobble(row)),
                "exact");
        assertThat(fit.estimates().get(0).value()).isCloseTo(0.3164 * Math.exp(-0.05), within(1e-8));
        assertThat(fit.readings().get(0).residual()).isCloseTo(0.04, within(1e-7));
        assertThat(fit.basis()).contains("same weight");
    }

    @Test
    void aWrongExponentIsATrend() {
        Fit fit = finished(FACTOR, onBlasius(row -> 0.03 * row + 0.005 * wobble(row)), "exact");
        assertThat(codes(fit.warnings())).containsExactly(WarningCode.RESIDUAL_TREND);
    }

    /** The least flow is 0.5 m/s, which is Re 25000 and 0.9817 L/s. */
    @Test
    void thePlotsShowTheCurveAndItsBand() {
        Fit fit = fit(FACTOR, DATA, declaring("exact")).finish("", DATA.select(new int[0]));
        double band = Math.exp(0.01787487918);
        double darcy = 0.3164 / Math.pow(25_000, 0.25);
        double slope = blasius(0.5);
        Plot.Trace factors = fit.plots().get(0).traces().get(0);
        Plot.Trace losses = fit.plots().get(1).traces().get(0);
        assertFigures(factors.curve().get(0)).areWithinShare(1e-7, 25_000, darcy, darcy / band, darcy * band);
        assertFigures(losses.curve().get(0)).areWithinShare(1e-7, 0.9817477, slope, slope / band, slope * band);
        assertFigures(losses.points().get(0)).areWithinShare(1e-7, 0.9817477, slope * Math.exp(-0.02));
        Fit.Conditions conditions = fit.conditions().orElseThrow();
        assertFigures(
                        conditions.reynolds().high(),
                        conditions.flows().orElseThrow().low())
                .areWithinShare(1e-7, 25_000 * Math.pow(1.25, 7), 0.0009817477);
    }

    /** One standard error of the reliability r moves the exponent by (1/r - 1) / sqrt(8) of itself. */
    @Test
    void theDoubtInThatCorrectionWidensTheExponentsInterval() {
        assertThat(finished(Rig.POWER, DATA, "flow=10%,exact")
                        .estimates()
                        .get(1)
                        .standardError())
                .isCloseTo(0.03767934977, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"0.32,false", "0.3,true"})
    void anIntervalThatReachesTheGreatestValueIsALowerBound(double most, boolean beyond) {
        var capped = new Parameter("a", "a", 0.1, most, 0.2, true, wall -> Optional.empty());
        Fit fit = finished(
                Rig.candidate(
                        "capped",
                        Family.USER,
                        List.of(capped),
                        Set.of(),
                        FACTOR.formula().law()),
                DATA,
                "exact");
        assertThat(fit.estimates().get(0).status()).isEqualTo(Estimate.Status.LOWER_BOUND);
        assertThat(fit.estimates().get(0).interval().high()).isEqualTo(most);
        assertThat(codes(fit.warnings()).contains(WarningCode.BEYOND_BOUND)).isEqualTo(beyond);
        assertThat(fit.readings()).extracting(Fit.Reading::line).startsWith(1, 2);
    }
}
