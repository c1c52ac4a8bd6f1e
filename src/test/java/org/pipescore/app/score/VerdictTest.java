package org.pipescore.app.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pipescore.InputException;
import org.pipescore.api.Readings;
import org.pipescore.api.Study;
import org.pipescore.cli.Cli;
import org.pipescore.cli.Json;
import org.pipescore.cli.Simulated;
import org.pipescore.formula.Family;
import org.pipescore.formula.catalogue.Catalogue;

/** What {@code score} concludes from readings with the errors that any rig has. */
class VerdictTest {
    @TempDir
    Path folder;

    private static Json score(String name, String options) {
        return Simulated.run("score", name, (Simulated.PIPE + " " + options).strip())
                .json();
    }

    private static Json row(Json result, String formula) {
        return result.get("ranking").where("formula", formula);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "clean-colebrook",
                "bore-0.5mm-narrow",
                "joints-K0.6",
                "four-flows-ten-repeats",
                "pattern-10",
                "pattern-ar0.9"
            })
    void aColebrookPipeGetsColebrook(String name) {
        Json result = score(name, "");
        assertThat(result.text("recommended")).isEqualTo("colebrook");
        assertThat(result.text("verdict"))
                .startsWith("Use Colebrook-White with a roughness of")
                .contains("0.0015 mm holds");
        assertThat(row(result, "colebrook").text("validation")).isEqualTo("consistent");
        assertThat(row(result, "kutter").flag("tied_with_best")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"log-rmse", "mape", "rmse", "mean-abs-discrepancy"})
    void theTiedSetIsTheTopOfTheRankingAndHoldsTheTruth(String metric) {
        Json result = score("bore-0.5mm-narrow", "--rank-by " + metric);
        assertThat(result.get("ranking").items().stream()
                        .map(one -> one.flag("tied_with_best"))
                        .toList())
                .isSortedAccordingTo(Comparator.reverseOrder())
                .contains(true, false);
        assertThat(row(result, "colebrook").flag("tied_with_best")).isTrue();
    }

    /** Each value brings the mean log error to zero; they were found apart, with SciPy's root finder. */
    @Test
    void aWrongLevelIsExplained() {
        Json result = score("joints-K0.6", "--uncertainty exact --formula colebrook --formula stucky");
        assertThat(row(result, "colebrook").text("validation")).isEqualTo("wrong-level");
        assertThat(result.text("recommended")).isEqualTo("colebrook");
        Json causes = result.get("explanations");
        assertThat(causes.where("cause", "diameter").number("value")).isCloseTo(0.05550856, withinPercentage(0.001));
        assertThat(causes.where("cause", "roughness").number("value")).isCloseTo(9.55968e-6, withinPercentage(0.1));
        assertThat(causes.where("cause", "fittings").number("value")).isCloseTo(0.513499, withinPercentage(0.1));
        assertThat(causes.where("cause", "meter").number("value")).isCloseTo(-2.32799, withinPercentage(0.1));
        assertThat(result.text("verdict"))
                .contains("0.0015 mm does not hold", "55.5 mm", "K = 0.51", "reads 2.3 % low");
    }

    @Test
    void aFormulaThatOnlySharesTheErrorOfLevelDoesNotDisplaceColebrook() {
        Json result = Simulated.run(
                        "score",
                        "bore-0.5mm-narrow",
                        Simulated.PIPE + " --formula colebrook",
                        "--define",
                        "higher: f = 1.055 * 0.25 / log10(rr/3.7 + 5.74/Re^0.9)^2")
                .json();
        assertThat(result.text("recommended")).isEqualTo("colebrook");
        assertThat(result.text("verdict")).contains("Also fits: higher");
    }

    @Test
    void whenNothingFitsNoFormulaIsNamed() {
        Json result = score("clean-colebrook", "--formula manning --formula kutter");
        assertThat(result.get("ranking").texts("validation")).containsOnly("wrong-shape");
        assertThat(result.get("recommended").value()).isNull();
        assertThat(result.text("verdict")).startsWith("Use no formula").contains("Rejected: Manning and Kutter");
        assertThat(result.text("verdict")).endsWith("Add --formula all to try the other formulas too.");
    }

    /** Each of these fits the narrow pipe, and each has one mark against it. */
    @ParameterizedTest
    @CsvSource({"scimemi,other-material", "iso-10501,unconfirmed", "lechapt-calmon,out-of-range"})
    void aMarkedFormulaIsRankedButNeverRecommended(String formula, String mark) {
        Json result = score("bore-0.5mm-narrow", "--formula " + formula);
        assertThat(row(result, formula).text("validation")).isEqualTo("consistent");
        assertThat(row(result, formula).get("not_recommended_because").value()).isEqualTo(List.of(mark));
        assertThat(row(result, formula).flag("made_for_material")).isEqualTo(!mark.equals("other-material"));
        assertThat(result.get("recommended").value()).isNull();
    }

    @Test
    void anApproximationIsRecommendedOnlyInColebrooksAbsence() {
        assertThat(score("clean-colebrook", "--formula manadilli --formula colebrook")
                        .text("recommended"))
                .isEqualTo("colebrook");
        assertThat(score("clean-colebrook", "--formula manadilli --formula kutter")
                        .text("recommended"))
                .isEqualTo("manadilli");
    }

    /** The largest loss in the file is 5.855376 m. */
    @Test
    void theBudgetMarksWhatWasAssumedAndTheVerdictNamesItsLargestLine() {
        Json budget = score("clean-colebrook", "--uncertainty meter=4%").get("error_budget");
        assertThat(budget.where("source", "diameter").number("value")).isEqualTo(1);
        assertThat(budget.where("source", "diameter").flag("declared")).isFalse();
        assertThat(budget.where("source", "meter").flag("declared")).isTrue();
        assertThat(budget.where("source", "meter").flag("shared")).isTrue();
        assertThat(budget.where("source", "zero").number("value")).isCloseTo(0.05855376, within(1e-12));
        assertThat(budget.where("source", "temperature").number("value")).isZero();
        assertThat(score("clean-colebrook", "--uncertainty meter=4%").text("verdict"))
                .contains("Check the flow meter");
        assertThat(score("clean-colebrook", "").text("verdict")).contains("Measure the inner diameter");
    }

    /** 0.5 % of 500 kPa is 0.2554 m of water at 20 C, which is more than 1 % of a loss of 3 m. */
    @Test
    void twoGaugesAndAnUnknownTemperatureWidenTheBudget() throws IOException {
        Path file = Files.writeString(
                folder.resolve("simulated.csv"),
                "flow_l_s,upstream_kpa,downstream_kpa\n2,500,495.3\n4,490,474\n6,480,447\n");
        Json budget = Cli.run("score", file.toString(), "--diameter", "56mm", "--length", "37m", "--format", "json")
                .json()
                .get("error_budget");
        assertThat(budget.where("source", "zero").number("value")).isCloseTo(0.2554, within(1e-4));
        assertThat(budget.where("source", "temperature").number("value")).isEqualTo(5);
    }

    /** A shared error of 1 % in the diameter is 4.8 % in the loss, and the interval reaches about twice that. */
    @Test
    void onlyTheRobustIntervalOfTheBiasTakesInAssumedErrors() {
        Json usual = row(score("clean-colebrook", "--formula colebrook --uncertainty head-loss=2%"), "colebrook");
        Json exact = row(score("clean-colebrook", "--formula colebrook --uncertainty head-loss=2%,exact"), "colebrook");
        for (String key : List.of("bias_ci_pct", "bias_p")) {
            assertThat(usual.get(key)).isEqualTo(exact.get(key));
        }
        assertThat(exact.get("bias_robust_ci_pct").get(1).number()).isLessThan(1);
        assertThat(row(score("clean-colebrook", "--formula colebrook --uncertainty diameter=1%,exact"), "colebrook")
                        .get("bias_robust_ci_pct")
                        .get(1)
                        .number())
                .isCloseTo(1.96 * 4.8, within(0.2));
    }

    @Test
    void repeatsAreResampledBySettingAndARecordInBlocks() {
        assertThat(score("four-flows-ten-repeats", "--formula colebrook").text("resampling"))
                .isEqualTo("settings");
        assertThat(score("pattern-ar0.9", "--formula colebrook").text("resampling"))
                .isEqualTo("blocks");
        assertThat(score("clean-colebrook", "--formula colebrook").text("resampling"))
                .isEqualTo("readings");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pattern-10", "pattern-ar0.9", "narrow-range-noisy-flow"})
    void sharedNoiseIsNoPattern(String name) {
        Json patterns = score(name, "--formula colebrook --patterns --uncertainty exact")
                .get("patterns");
        assertThat(patterns.number("pattern_share")).isZero();
    }

    @Test
    void calibrationHoldsOutWholeSettings() {
        Json result = Simulated.run(
                        "score",
                        "calibrate-leak",
                        Simulated.PIPE + " --calibrate --formula colebrook",
                        "--define",
                        "p3: J = exp(a + b*ln(V/1.8) + c*ln(V/1.8)^2); a=-2.9, b=1.8, c=0")
                .json();
        assertThat(result.get("ranking").texts("formula")).containsExactly("colebrook", "p3");
    }

    /** Five pipes follow Colebrook within 2.5 %, and the logged one lies 10 % above it. */
    @Test
    void aLoggedPipeCountsAsOnePipe() {
        String options = "--material pvc --length 37m --temperature 20C --formula colebrook --formula ludin";
        Json result = Simulated.run("score", "five-pipes-and-a-logger", options).json();
        assertThat(result.text("rank_by")).isEqualTo("pipe_log_rmse_pct");
        assertThat(result.get("ranking").texts("formula")).containsExactly("colebrook", "ludin");
        assertThat(result.text("recommended")).isEqualTo("colebrook");
        assertThat(result.get("groups").texts("recommended")).containsOnly("colebrook");
        Json pooled = Simulated.run("score", "five-pipes-and-a-logger", options + " --rank-by log-rmse")
                .json();
        assertThat(pooled.get("ranking").texts("formula")).containsExactly("ludin", "colebrook");
        assertThat(pooled.text("recommended")).isEqualTo("colebrook");
    }

    @Test
    void noTurbulentFormulaWinsInLaminarFlow() {
        Json result =
                Simulated.run("score", "v1-laminar-low-loss", Simulated.TUBE).json();
        assertThat(row(result, "laminar").number("bias_pct")).isCloseTo(36.05, within(0.005));
        assertThat(result.get("recommended").value()).isNull();
        assertThat(result.text("verdict")).contains("64/Re", "% below those of a perfectly smooth pipe");
        assertThat(row(result, "constant-f").get("not_recommended_because").value())
                .isEqualTo(List.of("laminar-flow", "baseline"));
    }

    @Test
    void aMostlyLaminarFileIsRankedAsLaminar() {
        Json result =
                Simulated.run("score", "v2-mostly-laminar", Simulated.TUBE).json();
        assertThat(result.get("rows").number("scored")).isEqualTo(10);
        assertThat(row(result, "colebrook").number("bias_pct")).isCloseTo(-0.22, within(0.005));
        assertThat(result.get("warnings").texts("code")).contains("mostly-laminar");
        assertThat(result.text("verdict")).startsWith("Use Hagen-Poiseuille (in laminar flow, f = 64/Re)");
    }

    @Test
    void noFormulaIsRecommendedInTheTransition() {
        Json transition = Cli.run("score", "oregon-2004", "--regime", "transitional", "--format", "json")
                .json();
        assertThat(transition.get("recommended").value()).isNull();
        assertThat(transition.text("verdict")).contains("Re 2000 to 4000");
    }

    /** Colebrook's law is known to miss the dip of Nikuradse's curves, which must not pass for noise. */
    @Test
    void aMissedBendIsAWrongShape() {
        Json result = Cli.run("score", "nikuradse-1933", "--format", "json").json();
        assertThat(Stream.of("colebrook", "von-karman"))
                .allMatch(id -> row(result, id).text("validation").equals("wrong-shape"));
        assertThat(result.text("verdict"))
                .startsWith("Use Bellos (2018)")
                .contains("Its author fitted it to these readings");
    }

    /** Its lowest reading is a stray, which must not turn a level that is off into a wrong shape. */
    @Test
    void theBundledPvcPipeIsExplainedAndShowsItsDoubts() {
        Json result = Cli.run("score", "tec-pvc", "--format", "json").json();
        assertThat(row(result, "colebrook").text("validation")).isEqualTo("wrong-level");
        assertThat(result.text("recommended")).isEqualTo("colebrook");
        assertThat(result.text("verdict"))
                .contains("0.0015 mm does not hold", "an inner diameter of 22.9 mm", "line 12, an outlier");
        assertThat(result.get("doubts").texts("doubt")).contains("The point of lowest flow looks like an outlier.");
    }

    @Test
    void theSameReadingsAreRefusedByAnyPath() throws IOException {
        String original = Simulated.path("clean-colebrook");
        List<String> lines = Files.readAllLines(Path.of(original));
        List<String> converted = new ArrayList<>(List.of("flow_l_min,head_loss_mm"));
        lines.stream()
                .skip(5)
                .map(line -> line.split(",", -1))
                .forEach(cells -> converted.add(
                        1, 60 * Double.parseDouble(cells[1]) + "," + 1000 * Double.parseDouble(cells[2])));
        for (String copy : List.of(
                "./" + original,
                Files.write(folder.resolve("part.csv"), converted).toString())) {
            Simulated.run("score", "clean-colebrook", Simulated.PIPE, copy)
                    .assertRefused("already in", "--allow-duplicates");
            assertThat(Simulated.run("score", "clean-colebrook", Simulated.PIPE + " --allow-duplicates", copy)
                            .json()
                            .get("warnings")
                            .texts("code"))
                    .contains("duplicate-readings");
        }
        Cli.run("score", "tec-pvc", "datasets/measured/tec-pvc.csv")
                .assertRefused("11 readings are already in tec-pvc");
        assertThat(Simulated.run("score", "clean-colebrook", Simulated.PIPE, Simulated.path("joints-K0.6"))
                        .status())
                .isZero();
        Study twice = Study.of(Readings.bundled("tec-pvc"), Readings.load(Path.of("datasets/measured/tec-pvc.csv")));
        assertThatThrownBy(twice::score)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("allowingDuplicates()");
        assertThat(twice.allowingDuplicates().score().recommended()).isPresent();
    }

    @Test
    void trainingDataAreKnownByTheirContent() throws IOException {
        Files.copy(Path.of("datasets/measured/princeton-2004.csv"), folder.resolve("mine.csv"));
        Files.copy(Path.of("datasets/measured/oregon-2004.csv"), folder.resolve("princeton-2004"));
        for (String file : List.of("mine.csv", "princeton-2004")) {
            Json result = Cli.runIn(folder, "score", file, "--formula", "mckeon-2005", "--format", "json")
                    .json();
            assertThat(row(result, "mckeon-2005").flag("fitted_to_these_data")).isEqualTo(file.equals("mine.csv"));
        }
    }

    @Test
    void theLeagueLetsColebrookStandForItsApproximationsAndKeepsEveryCaution() {
        Json league = Cli.run("league", "--format", "json").json();
        assertThat(league.get("divisions").texts("first"))
                .noneMatch(id -> Catalogue.get(id).family() == Family.COLEBROOK_APPROXIMATION);
        assertThat(league.get("divisions").where("material", "copper").text("recommended"))
                .isEqualTo("colebrook");
        assertThat(league.get("warnings").texts("code"))
                .contains("below-smooth-limit", "outlying-reading", "fitted-to-these-data");
        assertThat(league.get("cautions").texts("message")).contains("oregon-2004: The fluid is not water.");
    }

    @Test
    void aNewDatasetIsToldWhatItSupports() {
        Path file = Path.of(Simulated.path("clean-colebrook")).toAbsolutePath();
        String options = "datasets add " + file.getFileName()
                + " --name x --source simulated --licence none --dry-run --format json "
                + Simulated.PIPE.replace("pvc", "grp") + " --roughness 0.0015mm --uncertainty zero=2mm";
        Json result = Cli.runIn(file.getParent(), options.split(" ")).json();
        assertThat(result.get("materials").where("material", "grp").text("recommended"))
                .isEqualTo("colebrook");
        assertThat(result.text("verdict"))
                .contains("Use Colebrook-White with a roughness")
                .doesNotContain("manadilli");
    }

    @Test
    void solveMarksAFormulaForAnotherMaterialAndLeavesItOutOfTheAnswer() {
        String pipe = " --flow 4L/s --diameter 56mm --length 37m --material pvc --temperature 20C --format json";
        Json both = Cli.run(("solve colebrook scimemi" + pipe).split(" ")).json();
        assertThat(both.get("solutions").where("formula", "scimemi").flag("made_for_material"))
                .isFalse();
        assertThat(both.get("warnings").where("code", "other-material").text("message"))
                .contains("scimemi (asbestos-cement)");
        assertThat(both.text("verdict")).startsWith("By colebrook").doesNotContain("scimemi");
        assertThat(Cli.run(("solve scimemi" + pipe).split(" ")).json().text("verdict"))
                .endsWith("made for another material.");
    }
}
