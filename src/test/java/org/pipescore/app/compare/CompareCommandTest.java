package org.pipescore.app.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.cli.Cli;
import org.pipescore.cli.Json;

class CompareCommandTest {
    private static final String TABLE_18 = "datasets/published/franquet-formulations/table-18.csv";
    private static final String SIX = "biel,biegeleisen,darcy,kutter,hazen_williams,franquet";

    @TempDir
    Path folder;

    /** The counts are the paper's, but for its erratum in Table 21; the sums of |z| are NumPy's. */
    @ParameterizedTest
    @CsvSource({
        "biel, 10, 6, 5, 8.2065, 3", "biegeleisen, 12, 5, 3, 8.0232, 2", "darcy, 12, 6, 4, 12.4009, 6",
        "kutter, 12, 10, 6, 17.1701, 8", "hazen_williams, 12, 4, 2, 8.2055, 2", "franquet, 12, 0, 1, 3.7493, 0"
    })
    void ranksThePrintedTable18(String formula, int cells, int outliers, int rank, double sumAbsZ, int rejections) {
        Json row = json("compare " + TABLE_18 + " --keys slope_permille,diameter_m --values " + SIX)
                .get("ranking")
                .where("formula", formula);

        assertThat(row.number("cells")).isEqualTo(cells);
        assertThat(row.number("outliers")).isEqualTo(outliers);
        assertThat(row.number("outlier_rank")).isEqualTo(rank);
        assertThat(row.number("sum_abs_z")).isCloseTo(sumAbsZ, within(5e-5));
        assertThat(row.number("t_rejections")).isEqualTo(rejections);
    }

    @Test
    void saysThatClosenessIsNotAccuracy() {
        Cli run = Cli.run("compare --material cast-iron:used --diameter 0.04m,1m --slope 0.0001,2m/km".split(" ", -1));

        assertThat(run.out().replace('\n', ' ')).contains("is not accuracy");
        assertThat(run.out().lines()).allMatch(line -> line.length() <= 100);
    }

    @Test
    void findsHaalandsErrorOverTheMoodyChart() {
        // fluids 1.3.1 against a 70-digit root, on the same grid: 1.42 % and 0.462 %.
        Json row =
                json("compare --against colebrook --formula haaland --reynolds 4e3..1e8/101 --relative-roughness 1e-6..5e-2/51")
                        .get("ranking")
                        .get(0);

        assertThat(row.number("cells")).isEqualTo(5151);
        assertThat(row.number("max_error_pct")).isCloseTo(1.42, within(0.005));
        assertThat(row.number("mean_error_pct")).isCloseTo(0.462, within(0.0005));
    }

    @Test
    void recoversThePowerLawThatTheFormulasShare() {
        // The mean of 1/n is 75, so Q = 75 (D/4)^(2/3) sqrt(J) pi D^2/4, here in L/s.
        Json law =
                json("compare --formula manning:n=0.01 --formula manning:n=0.02 --diameter 0.1m..1m/4 --slope 0.001,0.01 --power-law")
                        .get("power_law")
                        .get(0);

        assertThat(law.number("factor")).isCloseTo(75_000 * Math.PI / Math.pow(4, 5 / 3.0), withinPercentage(1e-8));
        assertThat(law.number("exponent_diameter_m")).isCloseTo(8 / 3.0, within(1e-10));
        assertThat(law.number("exponent_slope")).isCloseTo(0.5, within(1e-10));
    }

    @Test
    void givesTheLossOfAFlowAndTheVelocityOfAChannel() {
        // V = 1 m/s at R = 1 m, so J = n^2; and V = sqrt(J)/n.
        assertThat(json("compare --formula manning:n=0.02 --diameter 4m --flow " + 4 * Math.PI + "m3/s")
                        .get("values")
                        .get(0)
                        .number("mean"))
                .isCloseTo(4e-4, within(1e-12));
        assertThat(json("compare --formula manning:n=0.02 --hydraulic-radius 1m --slope 0.01")
                        .get("values")
                        .get(0)
                        .number("mean"))
                .isCloseTo(5, within(1e-9));
    }

    @Test
    void takesAColumnAsTheReferenceAndLeavesOutThinRows() throws IOException {
        Files.writeString(folder.resolve("v.csv"), "case,a,b,c\nfirst,10,11,12\nsecond,20,,15\n");

        Json against = Cli.runIn(folder, "compare", "v.csv", "--keys", "case", "--against", "a", "--format", "json")
                .json()
                .get("ranking")
                .where("formula", "c");
        assertThat(against.number("max_error_pct")).isEqualTo(25);
        assertThat(against.number("bias_pct")).isEqualTo(-2.5);
        assertThat(against.text("worst_case")).isEqualTo("second");

        Json ranked = Cli.runIn(folder, "compare", "v.csv", "--keys", "case", "--format", "json")
                .json();
        assertThat(ranked.get("warnings").texts("code")).containsExactly("too-few-values");
        assertThat(ranked.get("ranking").where("formula", "a").number("cells")).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "compare | give one grid",
                "compare --diameter 0.1 --slope 0.01 | has no unit",
                "compare --diameter 1m,1m --slope 0.01 | each value once",
                "compare --diameter 1m --slope 0.01 --velocity 1m/s | give one grid",
                "compare --reynolds 4e3..1e8 | FROM..TO/COUNT",
                "compare --reynolds 1e5 --relative-roughness 0..0.01/5 | above zero",
                "compare --reynolds 1e5 --material pvc | Leave out --material",
                "compare --reynolds 1e5 --formula hazen-williams:c=140 | needs a real pipe",
                "compare --reynolds 1e5 --of flow | darcy-f and fanning-f",
                "compare --reynolds 1e5 --against colbrook | colebrook",
                "compare --reynolds 4e3..1e8/9999 --relative-roughness 1e-6..0.01/9999 | Use fewer",
                "compare --diameter 1m --slope 0.01 --formula manning | needs n",
                "compare --diameter 1m --slope 0.01 --formula colebrook --power-law | too few points",
                "compare " + TABLE_18 + " | --keys",
                "compare " + TABLE_18 + " --keys slope_permille,diameter_m | --values"
            })
    void refusesMistakes(String line, String message) {
        Cli.run(line.split(" ", -1)).assertRefused(message);
    }

    @ParameterizedTest
    @CsvSource({"--formula colebrook", "--against colebrook"})
    void aRankingMarksWhatIsUnconfirmed(String colebrook) {
        Json result = json("compare --formula haaland --formula biberg --reynolds 1e4,1e5 " + colebrook);
        assertThat(result.get("ranking").where("formula", "biberg").text("provenance"))
                .isEqualTo("unconfirmed");
        assertThat(result.get("ranking").where("formula", "haaland").text("provenance"))
                .isEqualTo("sourced");
        assertThat(result.get("warnings").where("code", "unconfirmed").text("message"))
                .endsWith(": biberg.");
    }

    @Test
    void aRoughnessOfItsOwnIsNotCalledSmoothAndMustFitTheBore() {
        String grid = "compare --slope 0.01 --diameter 40mm --temperature 20C --formula colebrook:roughness=";
        assertThat(json(grid + "1mm").get("warnings").items()).isEmpty();
        Cli.run((grid + "100mm").split(" ", -1)).assertRefused("is too large for an inner diameter of 40 mm");
    }

    @Test
    void aPipeLawOnAChannelIsFlaggedOrRefused() {
        String grid = "compare --slope 0.001 --hydraulic-radius 1m ";
        assertThat(json(grid + "--formula colebrook").get("warnings").texts("code"))
                .contains("pipe-formula");
        Cli.run((grid + "--define mine:Q=40*D^2.6*J^0.5").split(" ", -1)).assertRefused("flow of a full pipe");
    }

    @Test
    void aReferenceOfZeroGivesNoErrorAndSaysSo() throws IOException {
        Files.writeString(folder.resolve("t.csv"), "k,a,b\n1,0,1\n2,2,3\n");
        assertThat(Cli.runIn(folder, "compare", "t.csv", "--keys", "k", "--against", "a")
                        .err())
                .contains("zero");
    }

    private static Json json(String line) {
        return Cli.run((line + " --format json").split(" ", -1)).json();
    }
}
