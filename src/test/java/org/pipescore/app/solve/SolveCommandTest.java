package org.pipescore.app.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pipescore.cli.Cli;
import org.pipescore.cli.Json;

class SolveCommandTest {
    /** Re 1e5 and a relative roughness of 0.001, where friction-factors.csv has Colebrook's f. */
    private static final String PIPE = " --length 100m --roughness 0.1mm --viscosity 1e-6m2/s";

    private static final double DARCY = 0.022174535944515;
    private static final double FLOW = Math.PI / 400;
    private static final double LOSS = DARCY * 1000 / (2 * 9.80665);

    @Test
    void anyTwoGiveTheThird() {
        String flow = " --flow " + FLOW + "m3/s";
        String loss = " --head-loss " + LOSS + "m";
        for (String two : List.of(flow + loss, flow + " --diameter 100mm", loss + " --diameter 100mm")) {
            Json answer = solve("colebrook" + two + PIPE).json();
            assertThat(answer.number("flow_m3_s")).isCloseTo(FLOW, withinPercentage(1e-9));
            assertThat(answer.number("diameter_m")).isCloseTo(0.1, withinPercentage(1e-9));
            assertThat(answer.number("head_loss_m")).isCloseTo(LOSS, withinPercentage(1e-9));
            assertThat(answer.number("darcy_f")).isCloseTo(DARCY, withinPercentage(1e-9));
            assertThat(answer.number("reynolds")).isCloseTo(1e5, withinPercentage(1e-9));
            assertThat(answer.text("regime")).isEqualTo("turbulent");
            assertThat(answer.get("warnings").items()).isEmpty();
        }
    }

    @Test
    void fittingsAddToTheLossInBothDirections() {
        String rest = " --diameter 0.1m --minor-losses 15%" + PIPE;
        assertThat(solve("--velocity 1m/s" + rest).json().number("head_loss_m"))
                .isCloseTo(1.15 * LOSS, withinPercentage(1e-9));
        assertThat(solve("--head-loss " + 1.15 * LOSS + "m" + rest).json().number("flow_m3_s"))
                .isCloseTo(FLOW, withinPercentage(1e-9));
    }

    @Test
    void aPressureBecomesAHeadOfWater() {
        // 998.207 kg/m3 at 20 C is from water-iapws.csv.
        assertThat(solve("--head-loss 1bar --diameter 0.1m --length 100m")
                        .json()
                        .number("head_loss_m"))
                .isCloseTo(1e5 / 998.207 / 9.80665, withinPercentage(1e-3));
    }

    @Test
    void reversedFlowLosesHeadTheOtherWay() {
        Json answer = solve("--velocity -1m/s --diameter 0.1m" + PIPE).json();
        assertThat(answer.number("head_loss_m")).isCloseTo(-LOSS, withinPercentage(1e-9));
        assertThat(answer.number("reynolds")).isPositive();
        assertThat(answer.text("verdict")).contains("reversed");
        assertThat(solve("--head-loss -" + LOSS + "m --diameter 0.1m" + PIPE)
                        .json()
                        .number("flow_m3_s"))
                .isCloseTo(-FLOW, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--flow 0", "--flow -0L/s", "--head-loss 0m"})
    void stillWaterHasNoLossAndNoFactor(String known) {
        Json answer = solve(known + " --diameter 0.1m" + PIPE).json();
        assertThat(answer.get("head_loss_m").value()).isEqualTo(0.0);
        assertThat(answer.get("flow_m3_s").value()).isEqualTo(0.0);
        assertThat(answer.get("darcy_f").value()).isNull();
        assertThat(answer.text("regime")).isEqualTo("no-flow");
    }

    @Test
    void colebrookIsLaminarBelowTwoThousandAndSaysSo() {
        Json answer = solve("colebrook --reynolds 1000").json();
        assertThat(answer.number("darcy_f")).isEqualTo(0.064);
        assertThat(answer.text("regime")).isEqualTo("laminar");
        assertThat(answer.text("verdict")).contains("64/Re");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            colebrook --reynolds 3000                                           | transitional
            haaland --reynolds 1e5                                              | assumed-smooth
            blasius --reynolds 1e6                                              | out-of-range
            franquet:k=1 --velocity 0.01m/s --diameter 20mm                     | laminar-flow
            colebrook --slope 8.5e-6 --diameter 0.1m                            | no-exact-solution
            ludin --flow 5L/s --diameter 0.1m                                   | unconfirmed
            jarrett --flow 5L/s --diameter 0.1m                                 | channel-formula
            colebrook --flow 5L/s --diameter 0.1m --material galvanised:used    | assumed-new
            """)
    void warns(String arguments, String code) {
        assertThat(solve(arguments).json().get("warnings").texts("code")).contains(code);
    }

    @Test
    void severalFormulasStandSideBySide() {
        Json answer = solve("blasius kutter --formula manning:n=0.01 --velocity 1m/s --diameter 0.1m" + PIPE)
                .json();
        assertThat(answer.get("solutions").texts("formula")).containsExactlyInAnyOrder("blasius", "manning:n=0.01");
        assertThat(answer.get("solutions").where("formula", "manning:n=0.01").number("slope"))
                .isCloseTo(1e-4 / Math.pow(0.025, 4.0 / 3), withinPercentage(1e-9));
        assertThat(answer.get("not_solved").get(0).text("reason")).contains("kutter:m=VALUE");
    }

    @Test
    void aChannelHasAVelocityButNoFlow() {
        Json answer =
                solve("manning --hydraulic-radius 1m --slope 0.01 --category 9").json();
        assertThat(answer.number("velocity_m_s")).isCloseTo(0.1 / 0.050, within(1e-12));
        assertThat(answer.get("flow_m3_s").value()).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --flow 1L/s                                                     | one was given
            --flow 1L/s --diameter 1m --slope 0.1                           | all three were given
            --flow 1 --diameter 1m                                          | --flow: '1' has no unit
            --flow 1L/s --head-loss 1m                                      | needs --length
            --flow 0 --slope 0.1                                            | no diameter follows
            --flow 1L/s --slope 0                                           | no loss
            --flow -1L/s --slope 0.1                                        | opposite signs
            --velocity 1m/s --slope 0.1                                     | not from --velocity
            --flow 1L/s --diameter 0mm                                      | not above zero
            --flow 1L/s --diameter 10mm --roughness 1m                      | is too large for an inner diameter
            colebrook:roughness=9mm --flow 1L/s --diameter 10mm             | is too large for an inner diameter
            --flow 1L/s --diameter 1m --temperature 220C                    | from 0 to 200 C
            --flow 1L/s --diameter 1m --material pcv                        | Did you mean 'pvc'?
            --flow 1e300m3/s --diameter 1mm                                 | too large or too small
            manning --flow 1L/s --diameter 1m                               | the material is not stated
            hey --hydraulic-radius 1m --slope 0.01                          | give --d84
            manning:n=0.01 --reynolds 1e5                                   | needs a real pipe
            --reynolds 1e5 --roughness 1mm                                  | only with --relative-roughness
            --reynolds -5                                                   | above zero
            """)
    void refuses(String arguments, String message) {
        solve(arguments).assertRefused(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--flow 2.5L/s", "--slope 0.01"})
    void aBoreThatWouldOverflowIsRefused(String known) {
        solve(known + " --diameter 1e300mm").assertRefused("--diameter", "too large or too small");
    }

    @Test
    void formulasThatAgreeGiveOneAnswer() {
        assertThat(solve("colebrook prandtl --reynolds 1e5").json().text("verdict"))
                .isEqualTo("The Darcy f is 0.01799 by each formula.");
    }

    @Test
    void aFlowIsNamedOnce() {
        assertThat(solve("--diameter 0.1m --head-loss " + LOSS + "m" + PIPE)
                        .json()
                        .text("verdict"))
                .endsWith("the flow is 7.854 L/s, and is turbulent.");
    }

    @Test
    void aTypedLawWithNoAnswerIsItselfSuspected() {
        solve("--define mine:f=-0.02 --reynolds 1e5").assertRefused("its equation");
    }

    private static Cli solve(String arguments) {
        return Cli.run(("solve --format json " + arguments).split(" ", -1));
    }
}
