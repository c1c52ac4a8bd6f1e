package org.pipescore.dataset.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pipescore.cli.Cli;
import org.pipescore.cli.Json;
import org.pipescore.cli.Scratch;

/** Files as people have them, all SIMULATED. src/test/resources/reading/README.md gives their answers, which come from NumPy. */
class ReadingCasesTest {
    private static final String PIPE = " --diameter 25mm --length 4m --material pvc --temperature 20C";
    private static final String WORKBOOK = " --diameter 56mm --length 37m --material pvc --temperature 19C";
    private static final Pattern OPTION =
            Pattern.compile("--(?:column|derive) '[^']+'|--(?:block|range|width) [\\w.:]*\\w");

    private static Cli run(String line) {
        return Cli.typed(
                Path.of("src/test/resources/reading", line.contains(" w-") ? "workbooks" : ""),
                line + " --format json");
    }

    private static Json colebrook(Json score) {
        return score.get("ranking").where("formula", "colebrook");
    }

    private static void assertBias(String options, int readings, double bias) {
        Json score = run("score --formula colebrook " + options).json();
        assertThat(score.get("rows").number("scored")).isEqualTo(readings);
        assertThat(colebrook(score).number("bias_pct")).isCloseTo(bias, within(0.005));
    }

    /** The options that a refusal offers, in order. */
    private static List<String> advice(String line) {
        Cli refusal = run(line);
        refusal.assertRefused("pipescore: ");
        return OPTION.matcher(refusal.err()).results().map(MatchResult::group).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a1-stacked-tables.txt",
                "a2-working-below.xlsx",
                "a4-table-in-a-report.md",
                "c1-tabular.tex",
                "c2-plus-minus.csv",
                "d3-two-gauges.csv",
                "e1-old.xls",
                "e2-calc.ods",
                "f1-spaces-then-tabs.txt",
                "f2-toa5.dat",
                "f3-labview.lvm",
                "g1-russian.csv",
                "g2-chinese.csv",
                "g3-p-diff.csv",
                "a1-stacked-tables.txt --range 15:23",
                "a3-blocks-side-by-side.xlsx --range A1:C9",
                "d1-flow-from-meter-drop.csv --derive 'flow:L/s = 0.42 * sqrt(`Orifice drop (kPa)`)'"
            })
    void eachGivesTheSameEightReadings(String file, @TempDir Path folder) {
        assertBias(file + PIPE, 8, -1.86);
        var files = new Scratch(folder);
        assertThat(files.run("datasets add --name copy --source Simulated --licence CC0-1.0 "
                                + Path.of("src/test/resources/reading").toAbsolutePath() + "/" + file + PIPE)
                        .status())
                .isZero();
        assertThat(colebrook(files.json("score copy --formula colebrook")).number("bias_pct"))
                .isCloseTo(-1.86, within(0.005));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"plain", "strict", "isodate", "shared-name", "stopwatch", "stopwatch2", "pctslope-mm", "dxf"})
    void eachWorkbookGivesTheSameSixReadings(String name) {
        assertBias("w-" + name + ".xlsx" + WORKBOOK, 6, -0.17);
    }

    @Test
    void aWorkbooksPercentIsItsStoredValueAndItsFaultsHaveTheirLines() {
        assertThat(run("score w-pctf.xlsx")
                        .json()
                        .get("ranking")
                        .where("formula", "blasius")
                        .number("log_rmse_pct"))
                .isLessThan(1e-9);
        assertBias("w-pctslope-mm.xlsx --column 'J (m/m)=slope:m/m'" + WORKBOOK, 6, -0.17);
        run("score w-cjkdate.xlsx" + WORKBOOK).assertRefused("line 4", "It is a date");
        run("score w-norefs.xlsx" + WORKBOOK).assertRefused("line 4", "'oops'");
    }

    @Test
    void pressureBecomesHeadByTheDensityOfTheFluidThatFlows() {
        assertBias(
                "s1-inh2o-brine.csv --diameter 25mm --length 4m --material pvc --viscosity 2cSt --density 1190kg/m3",
                8,
                0.63);
        assertBias(
                "s1-inh2o-brine.csv --diameter 25mm --length 4m --material pvc --viscosity 2.38cP --density 1190kg/m3",
                8,
                0.63);
        assertBias("s1-mmh2o-hot-water.csv" + PIPE.replace("20C", "80C"), 8, -0.02);
        Json air =
                run("score s4-air.csv --material pvc --diameter 50mm --length 10m --viscosity 1.5e-5m2/s --density 1.2kg/m3 --uncertainty pressure-drop=5Pa,exact")
                        .json();
        assertThat(colebrook(air).number("chi_square_weighted")).isCloseTo(11.67, within(0.005));
        String oil = "solve --head-loss 20kPa --diameter 50mm --length 100m --roughness 0.045mm --viscosity 2cSt";
        run(oil).assertRefused("--density");
        assertThat(1000 * run(oil + " --density 820kg/m3").json().number("flow_m3_s"))
                .isCloseTo(1.872, within(0.0005));
    }

    @Test
    void aRoughnessThatWasWorkedOutIsNotUsedUnnoticed() {
        assertBias("s2-worked-out-roughness.csv" + PIPE, 8, -33.42);
        assertThat(run("score s2-worked-out-roughness.csv" + PIPE).json().warningCodes())
                .contains("worked-out-column");
        assertThat(run("score s2-worked-out-roughness.csv --column 'Absolute roughness (mm)=roughness'" + PIPE)
                        .json()
                        .text("verdict"))
                .contains("circular");
    }

    @Test
    void theAdviceOnTablesSideBySideIsRight() {
        String file = "a3-blocks-side-by-side.xlsx" + PIPE;
        assertThat(advice("score " + file)).containsExactly("--block 1", "--block all");
        assertBias(file + " --block 1", 8, -1.86);
        Json groups = run("score " + file + " --block all").json().get("groups");
        assertThat(groups.items().stream()
                        .mapToDouble(group -> colebrook(group).number("bias_pct"))
                        .toArray())
                .containsExactly(new double[] {-1.86, 0.28}, within(0.005));
        run("score " + file + " --block 3").assertRefused("no table 3", "D1:F9");
        run("score " + file + " --column 'Flow (L/s)=flow' --column 'Head loss (m) (2)=head-loss'")
                .assertRefused("--block");
    }

    @Test
    void theAdviceOnRepeatsInARowIsRight() {
        assertBias(
                "d2-repeats-in-a-row.csv "
                        + advice("score d2-repeats-in-a-row.csv" + PIPE).get(0) + PIPE,
                8,
                -1.77);
    }

    @ParameterizedTest
    @CsvSource({
        "b1-flume-depth.csv,true,0.01098",
        "b2-river-gaugings.csv,false,0.04471",
        "b3-flume-flow-depth-header.csv,true,0.04471"
    })
    void aChannelIsReadFromItsDepthAfterAnyAdvice(String file, boolean asks, double n) {
        String whole = file + (asks ? " " + String.join(" ", advice("fit " + file)) : "");
        assertThat(run("fit " + whole).json().parameter("n")).isCloseTo(n, within(5e-6));
        Cli score = run("score " + whole);
        assertThat(score.json().text("league")).isEqualTo("calibrated");
        assertThat(score.json().get("ranking").items()).hasSizeGreaterThan(5);
        assertThat(score.json().get("facts").toString() + score.json().get("warnings"))
                .contains("uniform")
                .doesNotContain("smooth");
    }

    @Test
    void constantsBelowTheTableAreReadAndShown() {
        assertBias("a1-stacked-tables.txt --material pvc", 8, -1.86);
        assertThat(run("score a1-stacked-tables.txt").out()).contains("diameter 25 mm (line 26), length 4 m (line 27)");
        assertThat(run("score a1-stacked-tables.txt --length 5m").json().warningCodes())
                .contains("constant-overridden");
    }

    /** The same errors, typed as an option, are the reference. */
    @Test
    void aCellsPlusMinusIsItsUncertainty() {
        double typed = colebrook(run("score c2-plus-minus.csv --uncertainty flow=0.01L/s,head-loss=2mm" + PIPE)
                        .json())
                .number("chi_square_weighted");
        assertThat(colebrook(run("score c2-plus-minus.csv" + PIPE).json()).number("chi_square_weighted"))
                .isCloseTo(typed, withinPercentage(1));
    }
}
