package org.pipescore.dataset.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pipescore.cli.Json;
import org.pipescore.cli.Scratch;

/** Static readings, levels, zeros and hydrants, on SIMULATED tests. */
class TwoGaugesTest {
    private static final String HDPE = " --diameter 'PE100 DN110 SDR17' --length 850m --temperature 14C";
    private static final String HYDRANT =
            " --diameter 150mm --length 1200ft --temperature 15C --formula hazen-williams";
    // A loss of exactly Q^2 / 100 m, and so any zero that is added to it is known.
    private static final String SQUARE =
            " --diameter 100mm --length 60m --temperature 20C --material pvc --formula manning";

    private Scratch files;

    @BeforeEach
    void copy(@TempDir Path folder) {
        files = Scratch.withFieldTests(folder);
    }

    private void square(String header, IntFunction<String> row, int... flows) {
        files.write("t.csv", header + "\n" + Arrays.stream(flows).mapToObj(row).collect(Collectors.joining("\n")));
    }

    private double[] losses(String options) {
        return files.json("score t.csv --readings" + SQUARE + options)
                .get("readings")
                .numbers("measured");
    }

    /** NumPy gives a bias of -0.52 % with a viscosity of 1.17e-6 m2/s, and -0.5323 % with that of IAPWS, 1.1692e-6. */
    @Test
    void theStaticReadingIsTheTare() {
        Json score = files.json("score two-gauges.csv" + HDPE);
        assertThat(score.get("rows").number("scored")).isEqualTo(6);
        assertThat(score.get("ranking").where("formula", "colebrook").number("bias_pct"))
                .isCloseTo(-0.5323, within(0.0001));
        assertThat(files.json("score two-gauges.csv --viscosity 1.17e-6m2/s" + HDPE)
                        .get("ranking")
                        .where("formula", "colebrook")
                        .number("bias_pct"))
                .isCloseTo(-0.52, within(0.005));
        assertThat(score.text("recommended")).isEqualTo("colebrook");
        assertThat(score.warningCodes()).isEmpty();
        assertThat(files.run("score two-gauges.csv" + HDPE).out())
                .contains("6.296 m, from the static reading on line 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--zero 6.296m", "--zero none --rise 6.296m", "--zero 0.617bar"})
    void anAmountOrALevelDoesTheSame(String options) {
        assertThat(files.json("score two-gauges.csv " + options + HDPE)
                        .get("ranking")
                        .where("formula", "colebrook")
                        .number("bias_pct"))
                .isCloseTo(-0.5323, within(0.005));
    }

    @Test
    void aZeroThatNobodyAllowedForEndsTheVerdict() {
        for (String command : List.of("score", "fit")) {
            Json result = files.json(command + " two-gauges.csv --zero none" + HDPE);
            assertThat(result.warningCodes()).contains("suspect-zero");
            assertThat(result.text("verdict")).endsWith("with --zero fit before you use the result.");
        }
    }

    @Test
    void eachFormulaFindsItsOwnZero() {
        square("flow_l_s,head_loss_m", q -> q + "," + (q * q / 100.0 - 0.2), 6, 8, 10, 12, 14, 16, 20);
        Json ranking = files.json("score t.csv --zero fit --formula blasius --formula manning:n=0.011"
                        + SQUARE.replace("manning", "hazen-williams:c=140"))
                .get("ranking");
        assertThat(ranking.where("formula", "manning:n=0.011").number("zero_m")).isCloseTo(-0.2, within(1e-9));
        // A lower exponent needs a lower zero to bend as the readings do.
        assertThat(ranking.where("formula", "blasius").number("zero_m"))
                .isLessThan(ranking.where("formula", "hazen-williams:c=140").number("zero_m"))
                .isLessThan(-0.3);
        assertThat(files.json("fit t.csv --zero fit" + SQUARE).parameter("zero"))
                .isCloseTo(-0.2, within(1e-6));
    }

    @Test
    void eachPipeHasAZeroOfItsOwn() {
        square(
                "pipe,flow_l_s,head_loss_m",
                q -> "a," + q + "," + (q * q / 100.0 + 1) + "\nb," + q + "," + (q * q / 100.0 + 3),
                6,
                8,
                10,
                12,
                16);
        Json fit = files.json("fit t.csv --zero fit" + SQUARE);
        assertThat(new double[] {fit.parameter("zero of a"), fit.parameter("zero of b")})
                .containsExactly(new double[] {1, 3}, within(1e-6));
    }

    @Test
    void eachDayTakesItsOwnStaticReading() {
        files.write(
                "t.csv",
                "date,flow_l_s,h1_m,h2_m\n2026-03-01,0,50,45\n2026-03-01,10,50,44\n2026-09-01,0,50,43\n2026-09-01,20,50,39\n");
        assertThat(losses("")).containsExactly(new double[] {1, 4}, within(1e-9));
    }

    @Test
    void aStaticReadingThatDriftsIsWarnedOfAndThenRefused() {
        String flows = "flow_l_s,h1_m,h2_m\n0,50.01,45.01\n10,50.01,44.01\n15,50.01,42.76\n20,50.01,41.01\n";
        files.write("t.csv", flows + "0,50.01,45.21\n");
        assertThat(files.json("score t.csv" + SQUARE).warningCodes()).contains("static-drift");
        assertThat(losses("")).containsExactly(new double[] {1.1, 2.35, 4.1}, within(1e-9));
        files.write("t.csv", flows + "0,50.01,46.01\n");
        files.run("score t.csv" + SQUARE).assertRefused("drifts by 1 m", "line 2", "line 6", "--zero fit");
    }

    @Test
    void gaugesAtUnknownLevelsAreSaidToBeTakenAsLevel() {
        square("flow_l_s,p1_kpa,p2_kpa", q -> q + ",200," + (200 - q * q / 10.0), 10, 15, 20, 25);
        assertThat(files.json("fit t.csv" + SQUARE).text("verdict"))
                .contains("only if the two gauges are at the same elevation");
        assertThat(files.json("fit t.csv --rise 0m" + SQUARE).warningCodes()).doesNotContain("assumed-level");
    }

    /** 0.5 % of 8 bar is 0.41 m, and the largest loss is 0.64 m. */
    @Test
    void aLossThatIsLostAmongTheGaugesSupportsNothing() {
        square("flow_l_s,p1_kpa,p2_kpa", q -> q + ",800," + (800 - q * q / 10.0), 4, 5, 6, 7, 8);
        String test = " t.csv --rise 0m" + SQUARE.replace("manning", "colebrook");
        Json score = files.json("score" + test);
        assertThat(score.get("recommended").value()).isNull();
        assertThat(score.text("verdict")).containsOnlyOnce("too small");
        assertThat(files.json("fit" + test).text("verdict")).contains("too small");
        assertThat(files.json("score --uncertainty zero=5mm" + test).warningCodes())
                .doesNotContain("loss-too-small");
    }

    @Test
    void aHydrantTestGivesC() {
        assertThat(files.json("fit hydrant.csv --outlet 2.5in:0.9 --uncertainty zero=0" + HYDRANT)
                        .parameter("c"))
                .isCloseTo(135.0, within(0.05));
        assertThat(files.run("fit hydrant.csv --outlet 2.5in:0.9" + HYDRANT).out())
                .contains("504 to 979 US gal/min");
    }

    /** Printed in Eng-Tips thread 333286 (the first two), tkolb.net's Water Supply slides and allfirefighter.com's calculator. */
    @ParameterizedTest
    @CsvSource({"2.5in:0.9,40,1061", "4in:0.747,10,1127", "2.5in:0.8,28,789", "2.5in:0.9,50,1186"})
    void pitotFlowsAgreeWithPublishedOnes(String outlet, int psi, double gallons) {
        files.write("t.csv", "Pitot (psi),head_loss_m\n" + psi + ",20\n");
        double flow = files.json("score t.csv --readings --outlet " + outlet + " --material pvc" + HYDRANT)
                .get("readings")
                .get(0)
                .number("flow_m3_s");
        assertThat(flow * 60_000 / 3.785411784).isCloseTo(gallons, within(1.0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "hydrant.csv|--outlet 2.5in:0.9",
                "hydrant.csv --outlet 2.5in|'2.5in' is not an outlet",
                "hydrant.csv --outlet 2.5in:9|cannot be the coefficient",
                "two-gauges.csv --zero auto|Give static, fit, none",
                "simulated-years.csv --zero static|there is no static reading",
                "two-gauges.csv --zero fit --where '`Flow (L/s)` < 8'|at least 4 readings"
            })
    void badInputIsExplained(String test, String message) {
        files.run("fit " + test + HYDRANT).assertRefused(message);
    }
}
