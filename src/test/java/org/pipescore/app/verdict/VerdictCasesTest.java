package org.pipescore.app.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pipescore.cli.Cli;
import org.pipescore.cli.Json;
import org.pipescore.cli.Simulated;

/** The verdict on the SIMULATED files whose truths src/test/resources/simulated/README.md gives, and on the bundled readings. */
class VerdictCasesTest {
    private static final String MAIN = " --diameter 150mm --length 600m --temperature 20C --material pvc";
    private static final String TUBE = "docs/examples/readings.csv --material copper --diameter 13.84mm --length 1.22m";

    @TempDir
    Path folder;

    private static String file(String name) {
        return Simulated.path("verdict/" + name);
    }

    private static Cli run(String line) {
        return Cli.typed(Path.of(""), line);
    }

    private static Json json(String line) {
        return run(line + " --format json").json();
    }

    private static Json form(Json result, String formula) {
        return result.get("forms").where("formula", formula);
    }

    private static double width(Json form) {
        return form.get("ci").get(1).number() - form.get("ci").get(0).number();
    }

    @Test
    void anAgedMainGetsColebrookWithItsOwnRoughness() {
        Json result = json("score " + file("aged-main") + MAIN.replace("pvc", "asbestos-cement"));
        Json colebrook = form(result, "colebrook");

        assertThat(result.text("recommended")).isEqualTo("colebrook");
        assertThat(colebrook.number("value")).isCloseTo(0.9e-3, withinPercentage(5));
        assertThat(List.of(colebrook.text("name"), colebrook.text("material"), colebrook.text("shape")))
                .containsExactly("roughness", "asbestos-cement", "fits");
        assertThat(colebrook.number("handbook")).isEqualTo(0.075e-3);
        assertThat(colebrook.flag("handbook_holds")).isFalse();
        assertThat(result.text("verdict"))
                .startsWith("Use Colebrook-White with a roughness of 0.8")
                .contains("0.075 mm does not hold", "Age", "an inner diameter of 13", "valve", "flow meter");
        assertThat(result.get("explanations").where("cause", "roughness").number("value"))
                .isCloseTo(colebrook.number("value"), withinPercentage(1e-6));
    }

    /**
     * By hand, the loss is known to sqrt((4.3027 * 0.02)^2 + 1.96^2 (0.04870^2 + 0.01852^2 + 0.01^2 + 0.001^2)) = 0.1350: the
     * prior, the diameter, the meter, the zero and the floor. C goes as its power -0.54.
     */
    @ParameterizedTest
    @ValueSource(strings = {"score", "fit"})
    void oneReadingGivesACoefficientAndNoShape(String command) {
        Json result = json(command + " " + file("one-reading") + MAIN + " --at 20L/s");
        Json c = form(result, "hazen-williams");

        assertThat(c.number("value")).isCloseTo(112, within(0.2));
        assertThat(c.get("ci").get(1).number() / c.number("value")).isCloseTo(Math.exp(0.54 * 0.1350), within(1e-4));
        assertThat(result.get("forms").texts("shape")).hasSize(3).containsOnly("untested");
        assertThat(result.text("verdict")).contains("Shape: untested");
        assertThat(result.get("predictions").get(0).number("head_loss_m")).isCloseTo(7.548, within(1e-6));
    }

    @Test
    void declaringAnErrorWidensTheIntervalOfTwoReadings() {
        String fit = "fit " + file("two-readings") + MAIN + " --uncertainty exact";

        assertThat(json(fit).parameter("c")).isCloseTo(120, within(1.0));
        assertThat(width(json(fit + ",diameter=0.5%").get("parameters").where("name", "c")))
                .isGreaterThan(width(json(fit).get("parameters").where("name", "c")));
    }

    @ParameterizedTest
    @CsvSource({"slip-in-12,2.99 times", "slip-in-5,1.5 times"})
    void aSlipIsLeftOutOfTheVerdictAndTheCoefficientAlike(String name, String size) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(Path.of(file(name))));
        lines.remove(3);
        Json without = json("score " + Files.write(folder.resolve("without.csv"), lines) + MAIN);
        Json result = json("score " + file(name) + MAIN);
        Json fit = json("fit " + file(name) + MAIN + " --formula hazen-williams");

        assertThat(result.text("recommended")).isEqualTo("colebrook");
        assertThat(result.get("warnings").where("code", "outlying-reading").text("message"))
                .contains("1 reading", "line 4 (" + size);
        assertThat(result.get("forms")).isEqualTo(without.get("forms"));
        assertThat(form(result, "colebrook").flag("handbook_holds")).isTrue();
        assertThat(fit.parameter("c")).isCloseTo(form(without, "hazen-williams").number("value"), within(1e-7));
        assertThat(fit.get("set_aside").numbers("line")).containsExactly(4);
    }

    @Test
    void aRoughPipeHasNoOutlierForDifferingFromTheHandbook() {
        Json result = json("score " + file("clean-and-rough") + MAIN);

        assertThat(result.warningCodes()).isEmpty();
        assertThat(form(result, "colebrook").number("value")).isCloseTo(1e-3, withinPercentage(2));
    }

    @Test
    void theChiSquareAllowsForTheAssumedErrorsToo() {
        String score = "score " + file("diameter-1pct") + MAIN + " --formula colebrook --uncertainty head-loss=2%";

        assertThat(json(score).get("ranking").get(0).number("chi_square_p")).isGreaterThan(0.05);
        assertThat(json(score + ",exact").get("ranking").get(0).number("chi_square_p"))
                .isLessThan(1e-4);
    }

    @Test
    void aPipeThatAgedIsJudgedByItsLatestTest() throws IOException {
        String years = file("twenty-years") + MAIN.replace("600m", "500m");
        Json result = json("score " + years);
        Path model = Files.writeString(
                folder.resolve("model.inp"),
                "[PIPES]\nP1 A B 500 150 0.1 0 Open\n[OPTIONS]\nUnits LPS\nHeadloss D-W\n");

        assertThat(form(result, "colebrook").number("value")).isCloseTo(2.25e-3, withinPercentage(5));
        assertThat(result.warningCodes()).containsExactly("drift");
        assertThat(result.text("verdict")).contains("12 readings before 2025-07-01");
        assertThat(json("fit " + years + " --epanet " + model + " --pipes P1 --out " + folder.resolve("new.inp"))
                        .get("epanet")
                        .get(0)
                        .number("roughness"))
                .isCloseTo(2.25, withinPercentage(5));
        assertThat(json("fit " + years + " --every year").get("history").get(0).number("roughness_mm"))
                .isCloseTo(0.65, withinPercentage(5));
    }

    @Test
    void aDesignLawIsExcludedForItsMarginAndNothingElse() {
        Json result = json("score " + file("shevelev") + " --material pvc --formula shevelev-plastic");

        assertThat(result.get("recommended").value()).isNull();
        assertThat(result.text("verdict")).contains("Shevelev (plastic): it includes a design margin.");
        assertThat(List.of("ranking", "forms"))
                .allSatisfy(table -> assertThat(result.get(table)
                                .get(0)
                                .get("not_recommended_because")
                                .value())
                        .isEqualTo(List.of("design-margin")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"colebrook", "colebrook:roughness=0.0015mm", "darcy-weisbach", "Colebrook-White:roughness=1.5um"
            })
    void aFormulasSpellingChangesNothing(String spelling) {
        String score = "score " + TUBE + " --formula blasius,haaland --formula ";
        Json result = json(score + spelling);

        assertThat(result.text("recommended")).startsWith("colebrook");
        assertThat(result.text("verdict")).isEqualTo(json(score + "colebrook").text("verdict"));
    }

    @Test
    void aGivenValueTakesTheHandbooksPlace() {
        String score =
                "score " + file("aged-main") + MAIN + " --formula hazen-williams:c=140 --formula hazen-williams:c=105";
        Json result = json(score);

        assertThat(result.text("recommended")).isEqualTo("hazen-williams:c=105");
        assertThat(form(result, "hazen-williams:c=140").flag("handbook_holds")).isFalse();
        assertThat(result.text("verdict")).contains("C = 105 holds").doesNotContain("Also fits");
    }

    /** Sand roughness has a dip that Colebrook's curve does not. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void nikuradsesPipeRejectsColebrookInAnyOrder(int seed) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(Path.of("datasets/measured/nikuradse-1933.csv")));
        if (seed > 0) {
            Collections.shuffle(lines.subList(1, lines.size()), new Random(seed));
        }
        String data = Files.write(folder.resolve("sand.csv"), lines) + " --where r_over_k=60";

        assertThat(form(json("score " + data), "colebrook").number("shape_p")).isLessThan(0.001);
        assertThat(json("fit " + data).get("coefficients").texts("shape")).containsExactly("wrong");
        assertThat(form(json("fit " + data + " --diameter 50mm --temperature 15C"), "hazen-williams")
                        .text("shape"))
                .isEqualTo("wrong");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tec-pvc --at 2L/s",
                "tec-copper --uncertainty head-loss=1%",
                TUBE + " --uncertainty head-loss=1mmHg --at 30L/min",
                TUBE + " --zero fit"
            })
    void fitShowsTheNumbersOfScore(String data) {
        Json score = json("score " + data);
        Json fit = json("fit " + data);

        assertThat(List.of("verdict", "recommended", "forms", "predictions"))
                .allSatisfy(key -> assertThat(fit.get(key)).isEqualTo(score.get(key)));
        assertThat(score.get("forms").items()).isNotEmpty().allSatisfy(form -> {
            Json parameter = fit.get("parameters").where("name", form.text("name"));
            assertThat(List.of(parameter.get("value"), parameter.get("ci")))
                    .containsExactly(form.get("value"), form.get("ci"));
        });
    }

    @Test
    void belowTheSmoothLimitNothingIsRecommendedOrWritten() throws IOException {
        String data = file("slip-in-5") + MAIN.replace("150mm", "140mm");
        Path model = Files.writeString(
                folder.resolve("model.inp"), "[PIPES]\nP1 A B 600 140 130 0 Open\n[OPTIONS]\nUnits LPS\n");
        Json result = json("score " + data + " --formula hazen-williams,colebrook");

        assertThat(result.get("recommended").value()).isNull();
        assertThat(json("score " + data + " --formula manning,hazen-williams")
                        .get("recommended")
                        .value())
                .isNull();
        assertThat(result.text("verdict"))
                .contains("below those of a perfectly smooth pipe", "an inner diameter of 150 mm");
        run("fit " + data + " --epanet " + model + " --pipes P1 --out " + folder.resolve("new.inp"))
                .assertRefused("nothing was written");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tec-pvc",
                "tec-copper",
                "oregon-2004",
                TUBE,
                TUBE + " --at 30L/min",
                "docs/examples/field/simulated-hydrant.csv --outlet 2.5in:0.9 --diameter 'C900 6in DR18' --length 1200ft --temperature 15C",
                "src/test/resources/simulated/verdict/slip-in-12.csv" + MAIN,
                "src/test/resources/simulated/verdict/aged-main.csv" + MAIN
            })
    void theAnswerForOnePipeFitsOnAScreen(String data) {
        Cli run = run("score " + data);

        assertThat((run.err() + run.out()).lines())
                .hasSizeLessThanOrEqualTo(34)
                .anyMatch(line -> line.startsWith("Use        Colebrook-White with a "));
        assertThat(run.out())
                .contains("Which published formula would have predicted this pipe?")
                .doesNotContain("Tortosa", "scimemi");
        assertThat(run("score " + data + " --details").out())
                .contains("Error budget", "Certainty", "Each formula with a fitted coefficient");
    }

    @Test
    void proseHasTheUnitsOfTheFile() throws IOException {
        Path file = Files.writeString(
                folder.resolve("simulated.csv"), "flow (gpm),pressure drop (psi)\n300,7.6\n450,16.9\n600,29.8\n");

        assertThat(json("score " + file + " --diameter 6in --length 1000ft --material cast-iron --at 600gpm")
                        .text("verdict"))
                .contains("psi at 600 gpm", "300 to 600 gpm")
                .containsPattern("an inner diameter of [\\d.]+ in")
                .doesNotContain("L/s");
    }

    @Test
    void everyFormatHoldsTheVerdictAndOnlyDataHoldWhatAssumesNoSharedError() throws IOException {
        Path report = folder.resolve("report.html");
        Cli markdown = run("score tec-pvc --format markdown --report " + report);

        assertThat(List.of(markdown.out(), Files.readString(report)))
                .allSatisfy(text -> assertThat(text)
                        .contains("Colebrook-White with a roughness of", "Each formula with a fitted coefficient")
                        .doesNotContain("Bias p"));
        assertThat(run("score tec-pvc --format csv").out()).contains("bias_p,");
        assertThat(run("fit tec-pvc --formula colebrook").out())
                .contains("Scatter")
                .doesNotContain("AICc");
    }

    @ParameterizedTest
    @ValueSource(strings = {"egb323-tubes", "flu-pvc", "oregon-2004", "princeton-2004", "tec-copper", "tec-pvc"})
    void smoothLaboratoryPipesFollowColebrook(String dataset) {
        assertThat(json("score " + dataset).text("recommended")).isEqualTo("colebrook");
    }

    @Test
    void aFormulaWithNoHandbookValueIsStillFitted() {
        String data = file("aged-main") + MAIN.replace(" --material pvc", "");

        assertThat(json("score " + data + " --formula hazen-williams")
                        .get("forms")
                        .get(0)
                        .get("ci"))
                .isEqualTo(form(json("score " + data), "hazen-williams").get("ci"));
    }

    /** The main is rough, so its exponent is far from Blasius's. */
    @Test
    void aTypedFormulaKeepsItsOtherConstantsUnlessTheyAreCalibrated() {
        String score = "score " + file("aged-main") + MAIN + " --define 'mine: f = a / Re^b; a=0.3, b=0.25'";
        Json calibrated = json(score + " --calibrate");

        assertThat(json(score).get("forms").texts("shape")).containsExactly("wrong");
        assertThat(calibrated.text("verdict")).startsWith("Use mine with a = ").contains(", for b = 0.0");
        assertThat(form(calibrated, "mine").get("handbook").value()).isNull();
    }

    @Test
    void aLengthThatIsTenTimesOutIsCautionedAgainstOnTheFirstLine() {
        assertThat(json("score " + file("aged-main") + MAIN.replace("600m", "60m"))
                        .text("verdict"))
                .contains("). But see the caution. Also", "Caution: A wrong unit");
    }
}
