package org.pipescore.dataset.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pipescore.InputException;
import org.pipescore.dataset.With;
import org.pipescore.dataset.file.Limits;
import org.pipescore.io.InputFile;
import org.pipescore.io.Progress;
import org.pipescore.units.Dimension;

class DataTableTest {
    @TempDir
    Path folder;

    private DataTable table(String text) throws IOException {
        return table(text.getBytes(StandardCharsets.UTF_8), TableSettings.DEFAULT);
    }

    private DataTable table(byte[] bytes, TableSettings settings) throws IOException {
        return DataTable.read(
                new InputFile("t.csv", Files.write(folder.resolve("t.csv"), bytes)), settings, Progress.NONE);
    }

    private DataTable table(String text, TableSettings settings) throws IOException {
        return table(text.getBytes(StandardCharsets.UTF_8), settings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Média,,3,0.4", ",,3,0.4", ",,12,0.4", "Valor medio,,3,0.4", "Σ,,12,1.6", "P1,Mean,3,0.4"})
    void aLastRowOfMeansOrSumsIsNoReading(String last) throws IOException {
        DataTable table = table("pipe,run,q,h\nP1,1,1,0.1\nP1,2,2,0.2\nP1,3,4,0.5\nP1,4,5,0.8\n" + last);
        assertThat(table.numbers("q")).containsExactly(1, 2, 4, 5);
        assertThat(table.facts().get(0).text()).contains("line 6 (totals)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"half,3,0.4", "max,6,1.1"})
    void aReadingIsKeptThoughItLiesAtTheMeanOrIsNamedMax(String last) throws IOException {
        assertThat(table("valve,q,h\na,1,0.1\nb,2,0.2\nc,4,0.5\nd,5,0.8\n" + last)
                        .size())
                .isEqualTo(5);
    }

    @Test
    void pointsToTheEncodingWhereACodePageIsNotWestern() throws IOException {
        byte[] cyrillic = "Труба,q\nсталь,1\n".getBytes(Charset.forName("windows-1251"));
        DataTable table = table(cyrillic, TableSettings.DEFAULT);
        assertThat(table.warnings())
                .extracting(warning -> warning.code().toString())
                .containsExactly("doubtful-encoding");
        assertThatThrownBy(() -> table.header("Труба")).hasMessageContaining("--encoding");
        byte[] chinese = "pipe,q\n胡舱,1\n".getBytes(Charset.forName("GBK"));
        assertThat(table(chinese, TableSettings.DEFAULT).warnings()).hasSize(1);
        byte[] western = "Tubulação,Größe (m³)\nAçúcar,1\n".getBytes(Charset.forName("windows-1252"));
        assertThat(table(western, TableSettings.DEFAULT).warnings()).isEmpty();
    }

    @Test
    void findsTheTableAmongTitlesUnitsTotalsAndNotes() throws IOException {
        DataTable table = table("""
                Friction test, rig 2
                Bore;56;mm

                Run;Q;hf
                ;l/s;m
                a;1,5;0,25

                b;2,5;n/a
                Run;Q;hf
                c;3;0,9
                Total;7;1,15
                Read by the morning shift
                """);
        assertThat(table.headers()).containsExactly("Run", "Q (l/s)", "hf (m)");
        assertThat(table.numbers("q")).containsExactly(1.5, 2.5, 3);
        assertThat(table.numbers("hf")[1]).isNaN();
        assertThat(table.si("Q", Dimension.FLOW)[0]).isCloseTo(0.0015, within(1e-15));
        assertThat(table.line(2)).isEqualTo(10);
        assertThat(table.text("Q", 0)).isEqualTo("1,5");
        assertThat(table.facts().get(0).text())
                .contains("header on line 4", "decimal comma", "line 11 (totals)", "line 12 (a note)");
        assertThat(table.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 234,5      | 1234.5
            1.234.567    | 1234567
            1,234.5      | 1234.5
            1'234.5      | 1234.5
            12,34,567.5  | 1234567.5
            0,123        | 0.123
            −2.5         | -2.5
            1.5×10⁻³     | 0.0015
            1,5 x 10^3   | 1500
            25.320E+3    | 25320
            1.5D-3       | 0.0015
            .5           | 0.5
            '7.25        | 7.25
            56 mm        | 56
            0.1234567890123456789 | 0.12345678901234568
            """)
    void readsNumbersAsTheyAreWritten(String cell, double value) throws IOException {
        assertThat(table("x\ty\n" + cell + "\t1\n").numbers("x")).containsExactly(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1,2,3", "12 34", "10²", "1.2.3", "1e999", "<0.1", "1-2", "0x10", "1.5f7", "inf", "2026-03-01"})
    void refusesWhatIsNoNumber(String cell) {
        assertThatThrownBy(() -> table("x\ty\n2.5\t1\n" + cell + "\t1\n").numbers("x"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("t.csv: line 3, column 'x'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x;y\n1,234;2\n", "x;y\n1.234;2\n", "x,y\n\"1,234\",2\n", "x\ty\n0.98\t1\n1,234\t2\n"})
    void asksWhenAMarkCouldBeEither(String text) {
        assertThatThrownBy(() -> table(text).numbers("x")).hasMessageContaining("--decimal point or --decimal comma");
    }

    @Test
    void theOptionOrAnotherColumnSettlesTheMark() throws IOException {
        assertThat(table("x;y\n1,234;2\n", With.table("decimal", ",")).numbers("x"))
                .containsExactly(1.234);
        assertThat(table("x;y\n1,234;2\n", With.table("decimal", ".")).numbers("x"))
                .containsExactly(1234);
        DataTable german = table("x;y\n25.320;0,02\n");
        assertThat(german.numbers("x")).containsExactly(25320);
        assertThat(german.facts().get(0).text()).contains("thousands separators in 'x'");
        assertThatThrownBy(
                        () -> table("x;y\n0.5;2\n", With.table("decimal", ",")).numbers("x"))
                .hasMessageContaining("--decimal");
    }

    @Test
    void readsSpacedTextAndOneColumnAndMarkdown() throws IOException {
        assertThat(table("# Q (l/s) hf (m)\n 1.5  0.25\n 2.5  0.5\n").headers()).containsExactly("Q (l/s)", "hf (m)");
        assertThat(table("Flow rate   Head loss\n1,5   0,25\n").numbers("Head loss"))
                .containsExactly(0.25);
        assertThat(table("Flow (l/h)\n1,5\n2,25\n").numbers("Flow")).containsExactly(1.5, 2.25);
        assertThat(table("| a | b |\n|---|---|\n| 1 | 2 |\n").numbers("b")).containsExactly(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a,b~1,5,2,5~                   | line 2 has 4 cells, but the header has 2
            a b c~1 2 3~4 5 6~7 8~         | line 4 has 2 cells
            a,b,c~1,2,"x~3,4,y~5,6,z~      | line 2 opens a quote
            1,2~3,4~                       | --header-line
            a,1,2,3,4~b,5,6,7,8~           | across the columns
            a,b,n~1,2,x~b,a,~3,4,y~        | line 3 ('b, a') looks like the header of another table
            a,b~1 m,2~30 cm,3~             | one unit
            ~~                             | empty
            """)
    void refusesWhatWouldBeMisread(String text, String message) {
        assertThatThrownBy(() -> table(text.replace('~', '\n')).numbers("a")).hasMessageContaining(message);
    }

    @Test
    void leavesOutAnUnlabelledSumButNotAValveSetting() throws IOException {
        assertThat(table("q,h\n1,0.13\n2,0.52\n4,1.81\n7,2.46\n").size()).isEqualTo(3);
        assertThat(table("valve,q\nmin,1\nmedia,2\nmax,4\n").size()).isEqualTo(3);
        assertThat(table("name,q\na,1\nSum,1\n", TableSettings.VERBATIM).size()).isEqualTo(2);
    }

    @Test
    void warnsOfTextAndShortRowsAmongReadings() throws IOException {
        DataTable table = table("q,h,t\n1,2,3\nsecond pipe\n2,5\n# 9,9,9\n4,9,3\n");
        assertThat(table.numbers("q")).containsExactly(1, 2, 4);
        assertThat(table.warnings())
                .extracting(warning -> warning.code().toString())
                .containsExactly("text-among-readings", "short-rows");
        assertThat(table.facts().get(0).text()).contains("line 5 (commented out)");
    }

    @Test
    void filtersRows() throws IOException {
        String text = "pipe,q\nA,1.0\nB,2\nC,3\nA,4\n";
        TableSettings either = With.where("pipe=a", "pipe=C");
        assertThat(table(text, either).numbers("q")).containsExactly(1, 3, 4);
        assertThat(table(text, With.where("pipe=a", "pipe=C", "q>=3")).numbers("q"))
                .containsExactly(3, 4);
        assertThat(table(text, With.where("q!=1")).numbers("q")).containsExactly(2, 3, 4);
        assertThatThrownBy(() -> table(text, With.where("pipe=Z")).size()).hasMessageContaining("'A', 'B' and 'C'");
        assertThatThrownBy(() -> table(text).numbers("pipo")).hasMessageContaining("Did you mean 'pipe'?");
    }

    @Test
    void saysWhenItAssumesACodePage() throws IOException {
        DataTable table =
                table("Diámetro,T (°C)\n1,2\n".getBytes(Charset.forName("windows-1252")), TableSettings.DEFAULT);
        assertThat(table.headers()).containsExactly("Diámetro", "T (°C)");
        assertThat(table.facts().get(0).text()).contains("windows-1252");
    }

    @Test
    void refusesANameThatCannotBeDecoded() {
        byte[] mixed = "pipe,q\nLínea,1\nLínea,2\nL?nea,3\n".getBytes(StandardCharsets.UTF_8);
        mixed[mixed.length - 7] = (byte) 0xED;
        assertThatThrownBy(() -> table(mixed, TableSettings.DEFAULT).text("pipe", 0))
                .hasMessageContainingAll("line 4", "--encoding");
    }

    @Test
    void refusesPastItsLimits() {
        assertThatThrownBy(() -> table("a,b\n1," + "x".repeat(Limits.CELL_LENGTH + 1)))
                .hasMessageContaining("10000 characters");
        assertThatThrownBy(() -> table("a,b\n" + "1,".repeat(Limits.COLUMNS + 1)))
                .hasMessageContaining("1000 columns");
        assertThatThrownBy(() -> table("x".repeat(1 << 20))).hasMessageContaining("too long");
    }

    @Test
    void streamsAFileLongerThanItsHeadAndReportsProgress() throws IOException {
        int rows = 40_000;
        String text = IntStream.range(0, rows)
                .mapToObj(row -> row + "," + (row < 20_000 ? 5 : 6))
                .collect(Collectors.joining("\n", "n,step\n", "\nTotal,220000\n"));
        List<Long> heard = new ArrayList<>();
        DataTable table = DataTable.read(
                new InputFile("t.csv", Files.writeString(folder.resolve("t.csv"), text)),
                TableSettings.DEFAULT,
                (stage, done, total) -> heard.add(done));
        assertThat(Arrays.stream(table.numbers("step")).sum()).isEqualTo(20_000 * 11);
        assertThat(table.numbers("n"))
                .isEqualTo(IntStream.range(0, rows).asDoubleStream().toArray());
        assertThat(heard).isNotEmpty();
    }
}
