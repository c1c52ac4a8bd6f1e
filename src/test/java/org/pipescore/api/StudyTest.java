package org.pipescore.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pipescore.InputException;
import org.pipescore.cli.Cli;
import org.pipescore.cli.Json;
import org.pipescore.cli.Simulated;

/** The library reaches the same use cases as the command line, and speaks to its caller of methods. */
class StudyTest {
    private static final Study PVC = Study.of(Readings.bundled("tec-pvc"));
    private static final FrictionFormula BLASIUS = FrictionFormula.named("blasius");

    @TempDir
    Path folder;

    @Test
    void groupsPatternsAndReadingsAreThoseOfTheCommandLine() {
        Scores scores = Study.of(Readings.bundled("oregon-2004"))
                .withRegime("all")
                .by("pipe")
                .withPatterns()
                .withReadings()
                .withSeed(7)
                .scoreOnly(BLASIUS);
        Json theirs = Cli.run(
                        "score oregon-2004 --regime all --by pipe --patterns --readings --seed 7 --formula blasius --format json"
                                .split(" ", -1))
                .json();
        assertThat(json(scores).get("patterns")).isEqualTo(theirs.get("patterns"));
        assertThat(json(scores).get("readings")).isEqualTo(theirs.get("readings"));
        assertThat(json(scores).get("groups").texts("group"))
                .isNotEmpty()
                .isEqualTo(theirs.get("groups").texts("group"));
    }

    /** The sheets are SIMULATED. The first pipe of the second was laid in 1961, and the last in 1990. */
    @Test
    void allSheetsAndTheYearOfTheTestsCanBeGiven() {
        Path sheets = Path.of("src/test/resources/simulated/pipes");
        Readings book = Readings.load(sheets.resolve("sheet-per-pipe.xlsx")).sheet("all");
        Readings dated = Readings.load(sheets.resolve("spanish-materials.csv")).with("tested", "2026");

        assertThat(Study.of(book).scoreOnly(BLASIUS).toJson()).contains("9 sheets read");
        assertThat(Study.of(dated).scoreOnly(BLASIUS).toJson()).contains("36 to 65 years");
    }

    @Test
    void theUsualFitAndADesignFlowAreThoseOfTheCommandLine() {
        Coefficients fit = PVC.at(0.001).fit();
        Json theirs =
                Cli.run("fit", "tec-pvc", "--at", "1L/s", "--format", "json").json();
        assertThat(fit.all()).extracting(Coefficients.Fitted::name).containsExactly("roughness", "c", "n");
        assertThat(fit.get("c").high())
                .isEqualTo(theirs.get("parameters")
                        .where("name", "c")
                        .get("ci")
                        .get(1)
                        .number());
        assertThat(json(fit).get("predictions")).isEqualTo(theirs.get("predictions"));
    }

    /** The arrays are y = 3 x^2, exactly. */
    @Test
    void columnsAreFittedInEachOfThreeWays() {
        Study study = Study.of(Readings.of(Map.of("x", new double[] {1, 2, 3, 4}, "y", new double[] {3, 12, 27, 48})));
        assertThat(study.fitPower("y ~ x").get("x").value()).isCloseTo(2, within(1e-9));
        assertThat(study.fitLinear("y ~ x^2 - 1").get("x^2").value()).isCloseTo(3, within(1e-9));
        assertThat(study.fitModel("y = a * x^b", "a=1", "b=1").get("a").value()).isCloseTo(3, within(1e-6));
    }

    @Test
    void aProblemIsDataAndNamesAMethod() {
        InputException problem = catchThrowableOfType(
                InputException.class,
                () -> Study.of(Readings.load(Path.of("docs/examples/readings.csv")))
                        .score());
        assertThat(problem).hasMessageContaining("with(\"length\", \"37m\")").hasMessageNotContaining("--");
        assertThat(problem.settings()).containsExactly("length");
        assertThat(problem.place().file()).isEqualTo("readings.csv");
    }

    @Test
    void aBadCellHasItsPlace() throws IOException {
        Path file = Files.writeString(
                folder.resolve("bad.csv"), "reynolds,darcy_f\n10000,0.031\n20000,0.02x6\n30000,0.024\n");
        assertThat(catchThrowableOfType(
                                InputException.class,
                                () -> Study.of(Readings.load(file)).score())
                        .place())
                .isEqualTo(new InputException.Place("bad.csv", 3, "darcy_f"));
    }

    @Test
    void noResultNamesAnOptionOrShowsAMention() {
        Study bare = Study.of(Readings.of(Map.of(
                        "flow_l_s", new double[] {0.01, 2, 4, 6}, "slope", new double[] {1e-5, 0.01, 0.04, 0.09}))
                .with("diameter", "56mm"));
        assertThat(List.of(
                        PVC.score(),
                        PVC.calibrated().scoreOnly(BLASIUS),
                        PVC.fit(),
                        bare.score(),
                        bare.fit(),
                        Datasets.in(folder).list()))
                .allSatisfy(result -> assertThat(result.toJson() + result)
                        .doesNotContainPattern("--[a-z]|'pipescore |[\ufdd0-\ufdd4]"));
    }

    @Test
    void aMissingFileIsNotTakenForTheBundledDatasetOfThatName() {
        assertThatThrownBy(
                        () -> Study.of(Readings.load(folder.resolve("tec-pvc"))).score())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no such file");
    }

    @Test
    void theFormOfAFileCanBeSettled() throws IOException {
        Path file = Files.writeString(
                folder.resolve("odd.txt"),
                "1!2\nreynolds!darcy_f\n10000!0.03164\n160000!0.01582\n",
                StandardCharsets.UTF_16);
        Readings readings = Readings.load(file).delimiter('!').headerLine(2).encoding("utf-16");
        // These are Blasius's own values, 0.3164 / 10 and 0.3164 / 20.
        assertThat(Study.of(readings).scoreOnly(BLASIUS).ranking().get(0).logRmsePct())
                .isCloseTo(0, within(1e-9));
    }

    @Test
    void thePageHasTheVerdictAndTheChecksumsButNoCommand() {
        assertThat(PVC.scoreOnly(BLASIUS).toHtml())
                .contains("Friction formulas against tec-pvc", "tec-pvc.csv", "id=\"plot-data\"")
                .doesNotContain("id=\"command\"");
    }

    @Test
    void twoFormulasAreComparedByTheirValuesWithTheirWarnings() {
        Comparison two = Comparison.ofFlows(
                List.of(FrictionFormula.named("colebrook"), FrictionFormula.named("ludin")),
                "pvc",
                new double[] {0.1},
                new double[] {0.001, 0.01});
        assertThat(two.ranking()).isEmpty();
        assertThat(two.toTable().columnNames()).contains("colebrook", "ludin");
        assertThat(two.warnings()).extracting(Result.Notice::code).containsExactly("unconfirmed");
    }

    @Test
    void aDatasetIsCheckedStoredAndUsedByName() {
        Datasets store = Datasets.in(folder);
        Readings tube = Readings.load(Path.of("docs/examples/readings.csv"))
                .with("material", "copper")
                .with("diameter", "13.84mm")
                .with("length", "1.22m");
        Datasets.NewDataset added = store.add(tube, "tube")
                .with("source", "egb323-tubes")
                .with("licence", "MIT")
                .with("doubt", "A copy.");
        assertThatThrownBy(added::store).hasMessageContaining("allowingDuplicates()");
        assertThat(added.allowingDuplicates().dryRun().verdict()).contains("Dataset: Nothing was written");
        assertThat(folder).isEmptyDirectory();
        added.allowingDuplicates().store();
        assertThat(store.list().toTable().stringColumn("name").asList()).contains("tube", "tec-pvc");
        assertThat(store.check("tube").toTable().booleanColumn("passed").asList())
                .containsExactly(true);
        assertThat(store.show(store.readings("tube")).toString()).contains("A copy.", "5 readings can be used");
        store.template("empty.csv", "channel");
        assertThat(folder.resolve("empty.csv")).content().startsWith("reach,hydraulic_radius_m");
    }

    private static Json json(Result result) {
        return new Cli(0, result.toJson(), "").json();
    }

    /** The readings are simulated with Hazen-Williams and C = 112. */
    @Test
    void theVerdictIsTyped() {
        Readings main = Readings.load(Path.of(Simulated.path("verdict/one-reading")))
                .with("diameter", "150mm")
                .with("length", "600m")
                .with("material", "pvc");
        Scores scores = Study.of(main).at(0.02).score();
        Scores.Form c = scores.forms().stream()
                .filter(form -> form.coefficient().equals("c"))
                .findFirst()
                .orElseThrow();

        assertThat(scores.use().orElseThrow().formula()).isEqualTo("colebrook");
        assertThat(List.of(c.low(), 112.0, c.high(), c.handbook())).isSorted();
        assertThat(c.handbookHolds()).contains(false);
        assertThat(c.shape()).isEqualTo(Scores.Shape.UNTESTED);
        assertThat(scores.losses().get(0).headLoss()).isCloseTo(7.548, within(1e-6));
    }

    @Test
    void anOptionThatDoesNotApplyIsWarnedOf() {
        Study study = Study.of(Readings.bundled("oregon-2004")).withSeed(2);

        assertThat(study.every("year").score().warnings())
                .containsExactly(new Result.Notice(
                        "option-unused", "every(...) does not apply to this result, and was not used."));
        assertThat(study.rankedBy("mape").fit().warnings())
                .anyMatch(notice -> notice.message().startsWith("rankedBy(...)"));
        assertThat(study.rankedBy("mape").score().warnings()).isEmpty();
    }
}
