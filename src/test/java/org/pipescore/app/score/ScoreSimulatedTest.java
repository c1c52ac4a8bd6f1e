package org.pipescore.app.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pipescore.cli.Cli;
import org.pipescore.cli.Json;
import org.pipescore.cli.SimulatedPipe;

/** {@code score} on simulated readings, whose right answers are known from how they were made. */
class ScoreSimulatedTest {
    @TempDir
    Path folder;

    /** The conversions are the definitions of the units; 998.20715 kg/m3 is IAPWS at 20 C. */
    @Test
    void unitsDoNotChangeTheRanking() throws IOException {
        SimulatedPipe pipe = SimulatedPipe.blasius(1.05);
        List<Json> metric = SimulatedPipe.score(pipe.write(file()), "--material", "pvc")
                .json()
                .get("ranking")
                .items();
        Path us = pipe.write(
                folder.resolve("us.csv"),
                "Flow [gpm],Head loss [ft],Diameter [in],Length [ft],Temperature [F]",
                (q, h) -> q * 60 / 0.003785411784 + "," + h / 0.3048 + "," + 50 / 25.4 + "," + 20 / 0.3048 + ",68");
        Path pressure = pipe.write(
                folder.resolve("kpa.csv"),
                "flow_l_s,pressure_drop_kpa",
                (q, h) -> q * 1000 + "," + h * 998.2071505 * 9.80665 / 1000);
        for (Cli other : List.of(
                Cli.run("score", us.toString(), "--material", "pvc", "--format", "json"),
                SimulatedPipe.score(pressure, "--material", "pvc"))) {
            List<Json> ranking = other.json().get("ranking").items();
            assertThat(ranking).hasSameSizeAs(metric);
            for (int i = 0; i < metric.size(); i++) {
                assertThat(ranking.get(i).text("formula"))
                        .isEqualTo(metric.get(i).text("formula"));
                // Our density differs from IAPWS by up to 7e-7, which is 7e-5 in per cent.
                assertThat(ranking.get(i).number("bias_pct"))
                        .isCloseTo(metric.get(i).number("bias_pct"), within(1e-4));
            }
        }
    }

    /** Manning's loss is n^2 V^2 L / R^(4/3); the coefficients are the handbook's. */
    @ParameterizedTest
    @CsvSource({"pvc,0.009,150,1", "PEAD,0.009,140,1", "fibrocemento,0.010,140,2"})
    void eachMaterialGetsItsOwnCoefficients(String material, double n, double c, double k) throws IOException {
        Path file = new SimulatedPipe(
                        q -> Math.pow(n * SimulatedPipe.velocity(q), 2) * 20 / Math.pow(0.05 / 4, 4 / 3.0), 0, 6)
                .write(file());
        Json ranking = SimulatedPipe.score(file, "--material", material).json().get("ranking");
        assertThat(ranking.where("formula", "manning").number("log_rmse_pct")).isCloseTo(0, within(1e-9));
        assertThat(ranking.where("formula", "hazen-williams")
                        .get("coefficients")
                        .number("c"))
                .isEqualTo(c);
        assertThat(ranking.where("formula", "franquet").get("coefficients").number("k"))
                .isEqualTo(k);
    }

    @Test
    void minorLossesRaiseEveryPrediction() throws IOException {
        Path file = SimulatedPipe.blasius(1.15).with(0, 5).write(file());
        assertThat(first(file, "--formula", "blasius").number("bias_pct"))
                .isCloseTo(-100 * Math.log(1.15), within(0.001));
        assertThat(first(file, "--formula", "blasius", "--minor-losses", "15%").number("bias_pct"))
                .isCloseTo(0, within(0.001));
    }

    /** Misses of 0, 10 and 50 % have a mean of 20 %, which only the last exceeds. */
    @Test
    void outliersMissByMoreThanTheMeanMiss() throws IOException {
        Path file = SimulatedPipe.blasius(1).with(0, 5).write(file());
        Json ranking = SimulatedPipe.score(
                        file,
                        "--formula",
                        "blasius",
                        "--formula",
                        "blasius:a=0.348",
                        "--formula",
                        "blasius:a=0.4746",
                        "--formula",
                        "von-karman")
                .json()
                .get("ranking");
        assertThat(ranking.items()).extracting(row -> row.number("outliers")).containsExactly(0.0, 0.0, 5.0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void oneOrTwoReadingsGiveNullsWithReasons(int count) throws IOException {
        Cli run = SimulatedPipe.score(SimulatedPipe.blasius(1).with(0.01, count).write(file()), "--material", "pvc");
        Json best = run.json().get("ranking").get(0);
        assertThat(run.out()).doesNotContain("NaN");
        for (String key : List.of("bias_ci_pct", "bias_p", "nse", "pearson_r2", "rank_interval", "tied_with_best")) {
            assertThat(best.get(key).value()).isNull();
            assertThat(best.get("undefined").text(key)).contains("at least 3 readings");
        }
    }

    @Test
    void aDoubtfulBoreWidensTheTiedSet() throws IOException {
        Path file = SimulatedPipe.blasius(1).write(file());
        String[] formulas = {"--formula", "blasius", "--formula", "blasius:a=0.335", "--uncertainty"};
        assertThat(tied(file, formulas, "head-loss=1%,exact")).containsExactly(true, false);
        assertThat(tied(file, formulas, "head-loss=1%,diameter=1%,exact")).containsExactly(true, true);
    }

    /**
     * With one offset b in n readings of own variance v and shared variance s, the chi-square is n b^2 / (v + n s).
     * Blasius's loss goes as Q^1.75 / D^4.75. The long record takes the path that reuses exponents.
     */
    @ParameterizedTest
    @ValueSource(ints = {8, 9000})
    void theWeightedChiSquareSharesTheDiameterError(int n) throws IOException {
        Json row = first(
                SimulatedPipe.blasius(1.1).with(0, n).write(file()),
                "--formula",
                "blasius",
                "--uncertainty",
                "flow=1%,diameter=0.5mm,length=1%,exact");
        double expected = n * Math.pow(Math.log(1.1), 2) / (Math.pow(0.0175, 2) + n * (Math.pow(0.0475, 2) + 1e-4));
        assertThat(row.number("chi_square_weighted")).isCloseTo(expected, withinPercentage(0.05));
        assertThat(row.number("chi_square_df")).isEqualTo(n);
    }

    /** A law of 3 m against readings of 2 m is one metre off, which is two standard deviations at each of 5 readings. */
    @Test
    void aGaugesAmountWeighsTheDifferenceInMetres() throws IOException {
        Path file = new SimulatedPipe(flow -> 2, 0, 5).write(file());
        Json row =
                first(file, "--define", "flat: J = 0.15", "--formula", "flat", "--uncertainty", "head-loss=0.5m,exact");
        assertThat(row.number("chi_square_weighted")).isCloseTo(5 * 2 * 2, within(1e-9));
    }

    @Test
    void aLongRecordIsResampledInBlocksAndRepeatsExactly() throws IOException {
        Path file = SimulatedPipe.blasius(1).with(0.03, 9000).write(file());
        Cli run = SimulatedPipe.score(file, "--material", "pvc");
        assertThat(run.json().text("resampling")).isEqualTo("blocks");
        assertThat(run.json().get("ranking").where("formula", "blasius").flag("tied_with_best"))
                .isTrue();
        assertThat(run.json().get("ranking").where("formula", "blasius").number("log_rmse_pct"))
                .isCloseTo(3, within(0.1));
        assertThat(SimulatedPipe.score(file, "--material", "pvc").out()).isEqualTo(run.out());
    }

    /** At this bore Re passes 80000 only after the first 8192 readings. */
    @Test
    void aFormulaThatFailsLateIsLeftOutWithoutATrace() throws IOException {
        Path file = SimulatedPipe.blasius(1).with(0.03, 12_000).write(file());
        Json with = SimulatedPipe.score(
                        file, "--formula", "blasius", "--formula", "laminar", "--define", "late: f = sqrt(80000 - Re)")
                .json();
        assertThat(with.get("not_scored").where("formula", "late").text("reason"))
                .contains("no positive, finite value at line");
        assertThat(with.get("ranking"))
                .isEqualTo(SimulatedPipe.score(file, "--formula", "blasius", "--formula", "laminar")
                        .json()
                        .get("ranking"));
    }

    @Test
    void calibrationRecoversTheCoefficientAndSpendsADegreeOfFreedom() throws IOException {
        Path file = new SimulatedPipe(
                        q -> Math.pow(0.011 * SimulatedPipe.velocity(q), 2) * 20 / Math.pow(0.05 / 4, 4 / 3.0),
                        0.01,
                        12)
                .write(file());
        Json result = SimulatedPipe.score(
                        file,
                        "--material",
                        "pvc",
                        "--formula",
                        "manning",
                        "--formula",
                        "flamant",
                        "--calibrate",
                        "--uncertainty",
                        "head-loss=1%")
                .json();
        Json n = result.get("calibration").where("formula", "manning");
        assertThat(n.number("fitted")).isCloseTo(0.011, withinPercentage(1));
        assertThat(n.number("handbook")).isEqualTo(0.009);
        Json best = result.get("ranking").get(0);
        assertThat(best.text("formula")).isEqualTo("manning");
        assertThat(best.number("chi_square_df")).isEqualTo(11);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.8|below-smooth-limit|20 % below",
                "0.25|suspect-factor|Fanning",
                "9.8|suspect-factor|kPa read as metres",
                "1000|suspect-factor|mm read as metres",
                "1.5|suspect-factor|50 mm is the outer diameter"
            })
    void slipsAreNamed(double factor, String code, String cause) throws IOException {
        Json warnings = SimulatedPipe.score(SimulatedPipe.blasius(factor).write(file()), "--material", "pvc")
                .json()
                .get("warnings");
        assertThat(warnings.where("code", code).text("message")).contains(cause);
    }

    @Test
    void oneStrayReadingIsNamedAndSoundDataRaiseNothing() throws IOException {
        SimulatedPipe pipe = SimulatedPipe.blasius(1).with(0.03, 10);
        assertThat(SimulatedPipe.score(pipe.write(file()), "--material", "pvc", "--formula", "colebrook")
                        .json()
                        .get("warnings")
                        .items())
                .isEmpty();
        Path slipped = pipe.write(
                file(), "flow_m3_s,head_loss_m", (q, h) -> q + "," + (Math.abs(q - 0.002) < 1e-9 ? 1.6 * h : h));
        assertThat(SimulatedPipe.score(slipped, "--material", "pvc")
                        .json()
                        .get("warnings")
                        .where("code", "outlying-reading")
                        .text("message"))
                .contains("1 reading", "line 6");
    }

    @Test
    void optionsDescribeTheFileAndNotAStoredDatasetBesideIt() throws IOException {
        Json groups = SimulatedPipe.score(SimulatedPipe.blasius(1).write(file()), "tec-copper", "--material", "pvc")
                .json()
                .get("groups");
        assertThat(groups.where("group", "tec-copper").get("ranking"))
                .isEqualTo(Cli.run("score", "tec-copper", "--format", "json")
                        .json()
                        .get("ranking"));
    }

    @Test
    void aTypedFormulaThatCannotBeRankedIsWarnedOf() throws IOException {
        Json warnings = SimulatedPipe.score(
                        SimulatedPipe.blasius(1).write(file()), "--define", "mine: f = 0.02 - 1e-6*Re")
                .json()
                .get("warnings");
        assertThat(warnings.where("code", "not-scored").text("message")).startsWith("mine is not ranked");
    }

    private Path file() {
        return folder.resolve("simulated.csv");
    }

    private static Json first(Path file, String... options) {
        return SimulatedPipe.score(file, options).json().get("ranking").get(0);
    }

    private static List<Boolean> tied(Path file, String[] options, String last) {
        return SimulatedPipe.score(
                        file, Stream.concat(Stream.of(options), Stream.of(last)).toArray(String[]::new))
                .json()
                .get("ranking")
                .items()
                .stream()
                .map(row -> row.flag("tied_with_best"))
                .toList();
    }
}
