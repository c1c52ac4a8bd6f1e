package org.pipescore.app.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pipescore.cli.Cli;
import org.pipescore.cli.Json;

class PlanCommandTest {
    private static final List<String> RIG = List.of(
            "plan",
            "--material",
            "pvc",
            "--diameter",
            "56mm",
            "--length",
            "37m",
            "--flow",
            "2L/s..8L/s",
            "--format",
            "json");

    /** The bounds are the project's targets for its tied set and its chi-square; docs/statistics.md has a longer run. */
    @Tag("simulation")
    @ParameterizedTest
    @ValueSource(strings = {"head-loss=3%", "head-loss=3%,diameter=1%"})
    void theTiedSetKeepsTheTruthAndDropsAFormulaFarOff(String uncertainty) {
        Json plan = plan(
                        "--uncertainty",
                        uncertainty,
                        "--readings",
                        "6,8,20,60",
                        "--trials",
                        "1000",
                        "--truth",
                        "blasius",
                        "--formula",
                        "blasius:a=0.42714",
                        "--formula",
                        "colebrook",
                        "--formula",
                        "hazen-williams",
                        "--formula",
                        "scobey",
                        "--formula",
                        "scimemi")
                .json();
        assertThat(plan.flag("simulated")).isTrue();
        assertThat(plan.get("sizes").items()).hasSize(4).allSatisfy(size -> {
            assertThat(size.number("truth_tied_pct")).isGreaterThanOrEqualTo(93);
            assertThat(size.number("truth_rejected_pct")).isBetween(3.0, 7.0);
        });
        Json off = plan.get("rivals").where("formula", "blasius:a=0.42714");
        assertThat(off.number("gap_pct")).isCloseTo(100 * Math.log(1.35), within(1e-9));
        assertThat(Stream.of(6, 8, 20, 60)).allMatch(n -> off.number("ruled_out_pct_" + n) >= 90);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"flow=0.1%,head-loss=0.1%,diameter=2%|diameter", "flow=8%,head-loss=0.1%,diameter=0.02%|flow"})
    void namesTheInstrumentThatLimitsTheTest(String uncertainty, String limiting) {
        assertThat(plan("--uncertainty", uncertainty, "--readings", "8", "--trials", "50")
                        .json()
                        .text("limiting_instrument"))
                .isEqualTo(limiting);
    }

    @Test
    void refusesWhatCannotBeSimulated() {
        plan().assertRefused("give --uncertainty flow=1%");
        plan("--uncertainty", "head-loss=1m").assertRefused("over half of the smallest value");
        plan("--uncertainty", "flow=1%", "--readings", "2").assertRefused("--readings", "from 3");
        plan("--uncertainty", "flow=1").assertRefused("--uncertainty", "has no unit");
        plan("--uncertainty", "flow=1%", "--formula", "colebrook").assertRefused("no formula to compare with");
    }

    private static Cli plan(String... more) {
        return Cli.run(Stream.concat(RIG.stream(), Stream.of(more)).toArray(String[]::new));
    }

    /**
     * By hand: 0.25 % of 10 bar is 0.25539 m of water, and two such errors have a standard deviation of 0.20852 m. With f = 0.02,
     * 10 L/s in 100 mm loses 0.016531 m in a metre, so 20 times that error takes 252.3 m.
     */
    @Test
    void aFieldTestNeedsALossThatStandsClearOfItsGauges() {
        String plan =
                "plan --diameter 100mm --flow 5L/s..10L/s --material pvc --define 'flat: f = 0.02' --truth flat --trials 10 --readings 4 --gauges ";
        Json shortMain = Cli.typed(Path.of(""), plan + "10bar:0.25% --length 100m --format json")
                .json();
        assertThat(shortMain.get("clearance").get(4).number("length_needed_m")).isCloseTo(252.3, within(0.05));
        assertThat(shortMain.text("verdict")).endsWith("use 252 m of pipe at 10 L/s, or 15.9 L/s in these 100 m.");
        assertThat(Cli.typed(Path.of(""), plan + "10bar:0.25% --format json")
                        .json()
                        .text("verdict"))
                .endsWith("Over 450 m, that needs a flow of at least 7.49 L/s.");
        Cli.typed(Path.of(""), plan + "10bar").assertRefused("10bar:0.25%");
    }
}
