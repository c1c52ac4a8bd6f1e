package org.pipescore.dataset.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pipescore.cli.Cli;
import org.pipescore.cli.Json;
import org.pipescore.cli.Scratch;
import org.pipescore.io.InputFile;
import org.pipescore.io.Progress;

/** All SIMULATED. src/test/resources/simulated/sheets/README.md gives the truths, which were computed apart from this code. */
class SheetLayoutsTest {
    private static final String MAIN = " --diameter 150mm --length 600m --temperature 20C";
    private static final String TUBE = " --diameter 25mm --length 4m --material pvc";
    private static final String READINGS = "flow_l_s,head_loss_m\n0.3,0.084\n0.55,0.25\n1,0.72\n";

    @TempDir
    Path folder;

    private DataTable table(String text) throws IOException {
        return DataTable.read(
                new InputFile("t", Files.writeString(folder.resolve("t"), text.replace("//", "\n"))),
                TableSettings.DEFAULT,
                Progress.NONE);
    }

    private static Cli score(String options) {
        return Cli.typed(Path.of("src/test/resources/simulated/sheets"), "score " + options + " --format json");
    }

    private static void assertRoughness(String options) {
        Json score = score(options + MAIN + " --formula colebrook").json();
        assertThat(score.get("rows").number("scored")).isEqualTo(8);
        assertThat(score.get("forms").where("formula", "colebrook").number("value"))
                .isCloseTo(0.100e-3, within(0.0005e-3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mean-of-8-runs.xlsx",
                "mean-overall.xlsx",
                "mean-sd-label-right.xlsx",
                "mean-sd-unlabelled.xlsx",
                "subtotals.xlsx",
                "merged-measured.xlsx",
                "merged-unit.xlsx",
                "merged-unit.ods",
                "merged-unit-row.xlsx --column 'Upstream (Pressure)=upstream:m' --column 'Downstream (Pressure)=downstream:m'",
                "valve-min-max.xlsx"
            })
    void eachGivesTheSameEightReadings(String file) {
        assertRoughness(file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"merged-repeats.xlsx", "merged-123.xlsx"})
    void repeatsUnderOneHeaderAreNamedAndTheirMeanIsOffered(String file) {
        Cli refusal = score(file + MAIN);
        refusal.assertRefused("'Head loss (m) (3)' could each be the head loss");
        assertRoughness(file + " "
                + Pattern.compile("--derive '[^']+'")
                        .matcher(refusal.err())
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group());
    }

    @Test
    void whatWasNotMeasuredIsRefused() {
        score("merged-calculated.xlsx" + MAIN).assertRefused("is marked 'calculated'");
        assertRoughness("merged-calculated.xlsx --column Dif=head-loss");
        score("uncalculated.xlsx --diameter 150mm --length 600m").assertRefused("never calculated");
    }

    @ParameterizedTest
    @CsvSource({"error-as-zero.ods,11", "2400-builtin46.xlsx,12", "case.xlsx,12", "backslash.xlsx,12"})
    void workbooksOfOtherProgramsGiveTheirCoefficient(String file, int readings) {
        Json score =
                score(file + MAIN + " --material pvc --formula hazen-williams").json();
        assertThat(score.get("rows").number("scored")).isEqualTo(readings);
        assertThat(score.get("forms").where("name", "c").number("value")).isCloseTo(110, within(0.5));
    }

    @Test
    void tablesSideBySideUnderTitlesAreAskedFor() {
        score("group-titles.xlsx" + TUBE).assertRefused("it holds 2 tables");
    }

    @Test
    void midnightEndsItsDay() {
        assertThat(score("2400-builtin46.xlsx" + MAIN).out()).contains("2026-03-01 13:00 to 2026-03-02");
    }

    @ParameterizedTest
    @CsvSource({
        "two-latex-tables.tex,6,0.43",
        "markdown-empty-first-cell.md,6,-0.16",
        "unit-spelling.csv,6,-0.19",
        "run-labels.csv,6,-0.10",
        "length-label.csv,6,-0.10",
        "group-titles.xlsx --block 1,6,-0.16",
        "group-titles.xlsx --block 2,4,-0.86",
        "viscosity-note.csv,6,-0.68"
    })
    void eachGivesItsBias(String file, int readings, double bias) {
        Json score = score(file + TUBE + " --formula colebrook").json();
        assertThat(score.get("rows").number("scored")).isEqualTo(readings);
        assertThat(score.get("ranking").where("formula", "colebrook").number("bias_pct"))
                .isCloseTo(bias, within(0.005));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Q (L/s),Head (m),//,Upstream,Downstream//1,5,4//2,5,2     # Q (L/s);Head (m) (Upstream);Head (m) (Downstream)
            Measured,,Calculated,//Q,dp,V,hf//1,5,4,3//2,5,2,7        # Q (Measured);dp (Measured);V (Calculated);hf (Calculated)
            Q,h (m),,//,1,2,3//1,5,4,3//2,5,2,7                       # Q;h (m) (1);h (m) (2);h (m) (3)
            Material,PVC,//Run,Q,h//1,5,4//2,5,2                      # Run;Q;h
            Rig two,,//Run,Q,h//1,5,4//2,5,2                          # Run;Q;h
            ` |Q|h//---|---|---//a|5|4//b|6|`                         # column1;Q;h
            """, quoteCharacter = '`')
    void headersOfTwoRowsAreJoinedInTextTooButNotesAreNot(String text, String headers) throws IOException {
        assertThat(String.join(";", table(text).headers())).isEqualTo(headers);
    }

    @Test
    void aRowThatCannotBeReadCanBeSetAsideAndStoredSo() {
        var files = new Scratch(folder);
        files.write("t.csv", READINGS + "0.8,O.47\n");
        files.run("score t.csv" + TUBE).assertRefused("line 5");
        files.run("datasets add t.csv --name copy --source Simulated --licence CC0-1.0 --set-aside 5" + TUBE);
        for (String data : List.of("t.csv --set-aside 5" + TUBE, "copy")) {
            assertThat(files.run("score " + data + " --format json")
                            .json()
                            .get("rows")
                            .number("scored"))
                    .isEqualTo(3);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Viscosity: 0.0042            | --viscosity 1cSt
            Water temperature,18,24      | --temperature 21C
            T = 15 C; T = 25 C           | --temperature 21C
            """)
    void aNoteThatIsNotUsedIsToldUntilItsValueIsGiven(String note, String option) {
        var files = new Scratch(folder);
        files.write("t.csv", note + "\n\n" + READINGS);
        assertThat(files.run("score t.csv --format json" + TUBE).out())
                .contains("note-unused", option.split(" ", -1)[0]);
        assertThat(files.run("score t.csv --format json " + option + TUBE).out())
                .contains("colebrook")
                .doesNotContain("note-unused");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Length between tappings (m),4", "Distance between taps (m),4", "Distance between tappings: 4 m"
            })
    void theLengthIsTakenFromANote(String note) {
        var files = new Scratch(folder);
        files.write("t.csv", note + "\n\n" + READINGS);
        assertThat(files.run("score t.csv --diameter 25mm").out()).contains("length 4 m (line 1)");
    }

    @Test
    void aLatexTableGoesOnUnderItsOwnHeader() throws IOException {
        String page = "\\begin{tabular}{rr}//q & h \\\\//1 & 2 \\\\//2 & 7 \\\\//\\end{tabular}//";
        assertThat(table(page + page).numbers("h")).containsExactly(2, 7, 2, 7);
    }
}
