package org.pipescore.app.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pipescore.cli.Cli;
import org.pipescore.cli.Json;
import org.pipescore.cli.Simulated;
import org.pipescore.stats.Interval;

/** What {@code fit} gives for simulated readings with the errors that any rig has. */
class FitWithErrorsTest {
    private static Json fit(String name, String options, String... whole) {
        return Simulated.run("fit", name, (Simulated.PIPE + " " + options).strip(), whole)
                .json();
    }

    private static Interval interval(Json row) {
        return new Interval(row.get("ci").get(0).number(), row.get("ci").get(1).number());
    }

    private static Interval interval(Json result, String name) {
        return interval(result.get("parameters").where("name", name));
    }

    @Test
    void withNoFormulaTheUsualCoefficientsStandSideBySide() {
        Json result = fit("clean-colebrook", "");
        assertThat(result.get("parameters").texts("name")).containsExactly("roughness", "c", "n");
        assertThat(result.get("rows").number("fitted")).isEqualTo(12);
        assertThat(interval(result, "c")).isEqualTo(interval(fit("clean-colebrook", "--formula hazen-williams"), "c"));
        Json millimetres = result.get("coefficients").where("coefficient", "roughness (mm)");
        assertThat(interval(millimetres))
                .isEqualTo(interval(result, "roughness").times(1000));
        assertThat(result.get("coefficients").texts("shape")).containsExactly("fits", "fits", "wrong");
        assertThat(result.text("verdict")).contains("Hazen-Williams, C = 15", "at 2 to 8 L/s", "Rejected: Manning");
    }

    @Test
    void aMetersErrorIsShared() {
        assertThat(interval(fit("meter-2pct-high", "--formula hazen-williams --uncertainty exact"), "c")
                        .contains(150))
                .isFalse();
        assertThat(interval(fit("meter-2pct-high", "--formula hazen-williams --uncertainty meter=2%,exact"), "c")
                        .contains(150))
                .isTrue();
        assertThat(interval(fit("meter-2pct-high", "--formula hazen-williams"), "c")
                        .contains(150))
                .isTrue();
    }

    @Test
    void aFewJointsNoLongerExcludeTheTrueRoughness() {
        assertThat(interval(fit("joints-K0.6", "--formula colebrook"), "roughness")
                        .contains(1.5e-6))
                .isTrue();
    }

    /** Four flows leave a parabola 1 degree of freedom, and the prior adds 2. Student's t is then 3.182446, and 0.1 % is known. */
    @Test
    void repeatsGiveTheDegreesOfFreedomOfTheirSettings() {
        Json n = fit("four-flows-ten-repeats", "--formula manning --uncertainty exact")
                .get("parameters")
                .get(0);
        double noise = Math.pow(2 * n.number("std_error") / n.number("value"), 2) - 0.001 * 0.001;

        assertThat(2 * Math.log(interval(n).high() / n.number("value")))
                .isCloseTo(Math.sqrt(3.182446 * 3.182446 * noise + Math.pow(0.001959964, 2)), withinPercentage(0.003));
    }

    /** The true losses, by Colebrook's equation in NumPy, are 5.7387 and 20.2843 m. */
    @ParameterizedTest
    @ValueSource(strings = {"", " --formula hazen-williams", " --formula manning"})
    void theLossAtAFlowDoesNotDependOnTheFormula(String formula) {
        Json predictions = fit("clean-colebrook", "--at 8L/s,16L/s" + formula).get("predictions");
        assertThat(interval(predictions.get(0)).contains(5.7387)).isTrue();
        assertThat(interval(predictions.get(0)).high()).isLessThan(1.06 * 5.7387);
        assertThat(interval(predictions.get(1)).contains(20.2843)).isTrue();
        assertThat(predictions.items())
                .extracting(row -> row.flag("extrapolated"))
                .containsExactly(false, true);
    }

    @Test
    void anErrorInTheDiameterCancelsInThePipesOwnLoss() {
        assertThat(fit("clean-colebrook", "--at 8L/s --uncertainty diameter=5%").get("predictions"))
                .isEqualTo(fit("clean-colebrook", "--at 8L/s --uncertainty diameter=0")
                        .get("predictions"));
    }

    @Test
    void eachPipeGetsItsOwnLossAndCountsAlike() {
        Json result = Simulated.run(
                        "fit", "five-pipes-and-a-logger", "--material pvc --length 37m --temperature 20C --at 4L/s")
                .json();
        assertThat(result.get("predictions").texts("pipe")).containsExactly("p0", "p1", "p2", "p3", "p4", "p5");
        // The logged pipe alone lies 10 % above Colebrook, which would take a roughness of about 0.02 mm.
        assertThat(result.get("parameters").where("name", "roughness").number("value"))
                .isLessThan(7e-6);
        assertThat(interval(result, "roughness").contains(1.5e-6)).isTrue();
    }

    /** NumPy gives a slope of 1.43414 by least squares without line 9, which is then an outlier. With it, and with 0.03 squared taken off the variance of ln Q, it gives 1.78372. */
    @Test
    void declaredNoiseInTheFlowIsTakenOutOfTheExponent() {
        String law = "power: J = a * V^b; a=0.02, b=2";
        Json declared = fit("narrow-range-noisy-flow", "--uncertainty flow=3%", "--define", law);
        assertThat(declared.get("parameters").where("name", "b").number("value"))
                .isCloseTo(1.78372, within(1e-5));
        assertThat(interval(declared, "b").contains(1.852)).isTrue();
        assertThat(declared.get("warnings").texts("code")).doesNotContain("narrow-range", "residual-trend");
        Json undeclared = fit("narrow-range-noisy-flow", "", "--define", law);
        assertThat(undeclared.get("parameters").where("name", "b").number("value"))
                .isCloseTo(1.43414, within(1e-5));
        assertThat(undeclared.text("verdict")).contains("may be far too low");
    }

    @Test
    void whatCannotBeGivenIsRefusedOrWarnedOf() {
        Simulated.run("fit", "clean-colebrook", Simulated.PIPE + " --at 8").assertRefused("--at", "has no unit");
        Simulated.run("fit", "clean-colebrook", Simulated.PIPE + " --free c").assertRefused("--free", "--formula");
        Simulated.run("fit", "v1-laminar-low-loss", Simulated.TUBE).assertRefused("laminar", "no roughness");
        Cli.run("fit", "princeton-2004", "--at", "1L/s").assertRefused("Leave out --at");
        Json laminar = fit("clean-colebrook", "--at 0.01L/s");
        assertThat(laminar.get("predictions").items()).isEmpty();
        assertThat(laminar.get("warnings").where("code", "not-predicted").text("message"))
                .contains("another regime");
    }
}
