package org.pipescore.app.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.cli.Cli;
import org.pipescore.cli.Json;
import org.pipescore.cli.Simulated;
import org.pipescore.document.Chart;
import org.pipescore.io.Workspace;

/** The verdict on several SIMULATED pipes, whose truths src/test/resources/simulated/README.md gives. */
class SurveyCasesTest {
    private static final String UTILITY = file("utility-tests") + " --temperature 15C";

    @TempDir
    Path folder;

    private static String file(String name) {
        return Simulated.path("pipes/" + name);
    }

    private static Json json(String line) {
        return Cli.typed(Path.of(""), line + " --format json").json();
    }

    private static Json material(Json result, String name) {
        return result.get("materials").where("material", name);
    }

    private static void assertHolds(Json interval, double truth) {
        assertThat(truth).isBetween(interval.get(0).number(), interval.get(1).number());
    }

    private Path edited(String name, UnaryOperator<String> change) throws IOException {
        return Files.writeString(folder.resolve(name + ".csv"), change.apply(Files.readString(Path.of(file(name)))));
    }

    @Test
    void onePipeOfEachMaterialGivesItsRoughnessAndNoSpread() {
        Json result = json("score " + file("three-materials"));

        assertThat(result.text("recommended")).isEqualTo("colebrook");
        assertHolds(material(result, "pvc").get("roughness_ci"), 0.01e-3);
        assertHolds(material(result, "hdpe").get("roughness_ci"), 0.3e-3);
        assertHolds(material(result, "asbestos-cement").get("roughness_ci"), 0.25e-3);
        assertThat(result.get("materials").items())
                .allSatisfy(
                        one -> assertThat(one.get("roughness_untested").value()).isNull());
        assertThat(result.text("verdict"))
                .contains("the spread between pipes is not known", "whether they differ is not known");
    }

    @Test
    void ninePipesEachGetTheirOwnRoughness() {
        Json result = json("score " + file("nine-pipes"));
        double[] millimetres = {0.002, 0.01, 0.03, 0.005, 0.015, 0.04, 0.12, 0.4, 0.2};

        for (int i = 0; i < millimetres.length; i++) {
            assertHolds(result.get("pipes").get(i).get("roughness_ci"), millimetres[i] / 1000);
        }
        assertThat(result.get("materials").texts("recommended")).hasSize(3).containsOnly("colebrook");
        assertThat(result.get("groups").items()).hasSize(9).allSatisfy(group -> {
            assertThat(group.get("pipes").items()).hasSize(1);
            assertThat(group.get("materials").items()).hasSize(1);
        });
    }

    /** Student's t on the logarithms of 124, 110 and 126 gives 99 to 145. Ages explain part of that spread, so they are hidden. */
    @ParameterizedTest
    @CsvSource({"score", "fit"})
    void threePipesGiveTheIntervalOfThreeValues(String command) throws IOException {
        Json result = json(command + " " + edited("three-ac-pipes", text -> text.replace("Age (years)", "Note")));
        Json c = material(result, "asbestos-cement").get("c_ci");

        assertThat(c.get(0).number()).isCloseTo(99, withinPercentage(3));
        assertThat(c.get(1).number()).isCloseTo(145, withinPercentage(3));
        assertThat(result.get("forms").where("formula", "hazen-williams").get("ci"))
                .isEqualTo(c);
    }

    @Test
    void aTestMayHaveOneFlow() {
        Json result = json("score " + file("one-test-a-main") + " --temperature 15C");

        assertThat(result.get("pipes").numbers("c")).containsExactly(new double[] {78, 96, 148, 131}, within(0.5));
        // Two pipes give no spread, so the interval must at least hold them both.
        assertHolds(material(result, "cast-iron").get("c_ci"), 78);
        assertHolds(material(result, "cast-iron").get("c_ci"), 96);
    }

    @ParameterizedTest
    @CsvSource({"cast-iron,0.25,0.04", "asbestos-cement,0.03,0.008", "pvc,0.005,0"})
    void aUtilitysTestsGiveEachMaterialsLawOfAge(String name, double whenNew, double growth) {
        Json material = material(json("score " + UTILITY), name);

        assertHolds(material.get("roughness_ci"), (whenNew + growth * material.number("age_years")) / 1000);
        assertHolds(material.get("growth_ci"), growth / 1000);
    }

    @Test
    void valvesPartShutAreFoundAndWhatTheyChangedIsSaid() {
        Json result = json("score " + UTILITY);

        assertThat(result.get("pipes").items().stream()
                        .filter(one -> one.flag("suspect"))
                        .map(one -> one.text("pipe")))
                .containsExactly("M005", "M026");
        assertThat(material(result, "pvc").number("roughness_with_suspects_m"))
                .isGreaterThan(
                        material(result, "pvc").get("roughness_ci").get(1).number());
        assertThat(result.text("verdict"))
                .contains("With them, cast iron would have")
                .endsWith("Check the valves and the inner diameter of M005 and M026, and test again.");
        assertThat(result.get("differences").items()).hasSize(3).allMatch(pair -> pair.number("p_adjusted") < 0.05);
    }

    @Test
    void fitGivesTheSameAnswerAndListsWhatItLeftOut() {
        Json score = json("score " + UTILITY);
        Json fit = json("fit " + UTILITY);

        assertThat(fit.text("verdict")).isEqualTo(score.text("verdict"));
        assertThat(fit.get("parameters").where("group", "cast-iron").number("value"))
                .isEqualTo(material(score, "cast-iron").number("roughness_m"));
        assertThat(fit.get("rows").get("set_aside").texts("reason"))
                .filteredOn(reason -> reason.startsWith("its test is left out"))
                .hasSize(2);
    }

    @Test
    void aPipeWithNoAgeAmongOthersIsListed() throws IOException {
        Json result =
                json("score " + edited("utility-tests", text -> text.replace("M003,Cast iron,1969", "M003,Cast iron,"))
                        + " --temperature 15C");

        assertThat(result.get("pipes").where("pipe", "M003").text("left_out_because"))
                .isEqualTo("no-age");
        assertThat(result.text("verdict")).contains("Left out: M003: no age.");
    }

    /** A smooth wall loses as about Q^1.8, like Hazen-Williams, and a rough one as Q^2, like Manning. */
    @Test
    void eachMaterialHasItsOwnOtherFormulas() {
        assertThat(json("score docs/examples/field/simulated-mains.csv").text("verdict"))
                .contains("Also fits: Hazen-Williams for PVC and HDPE; Manning for asbestos cement.")
                .contains("Rejected: Manning for PVC and HDPE; Hazen-Williams for asbestos cement:");
    }

    @Test
    void aNamedFormulaIsPooledToo() {
        Json result = json("score " + UTILITY + " --formula manning");

        assertThat(result.get("forms").texts("formula")).containsOnly("manning");
        assertThat(result.text("verdict")).contains("Cast iron: n = 0.01");
        assertThat(result.get("pipes").numbers("roughness_m")).hasSize(30);
    }

    @Test
    void theChartsTellMaterialsApart() {
        List<Chart> charts = Cli.document(
                        List.of(("score " + UTILITY).split(" ")), new Workspace(Path.of(""), System.in))
                .charts()
                .get();

        assertThat(charts.stream().map(Chart::id)).startsWith("forest", "forest-c", "age");
        assertThat(charts.get(0).y().categories()).hasSize(30 + 3 * 2).contains("M005", "PVC: untested");
        assertThat(charts.get(2).series())
                .filteredOn(one -> one.mark() == Chart.Mark.BAND)
                .hasSize(3 * 2);
        assertThat(charts.stream().flatMap(chart -> chart.series().stream()).map(Chart.Series::name))
                .contains("cast iron", "colebrook, asbestos cement");
    }

    @Test
    void aLeaguePoolsStoredPipesAsScoreDoes() {
        Cli.typed(
                folder,
                "datasets add " + Path.of(file("three-ac-pipes")).toAbsolutePath()
                        + " --name mains --source simulated --licence none");
        Json league = Cli.typed(folder, "league --format json").json();

        assertThat(material(league, "asbestos-cement").get("c_untested"))
                .isEqualTo(material(json("score " + file("three-ac-pipes")), "asbestos-cement")
                        .get("c_untested"));
    }
}
