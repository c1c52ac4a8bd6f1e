package org.pipescore.dataset.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pipescore.InputException;
import org.pipescore.cli.Cli;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.read.MeasurementSettings;
import org.pipescore.dataset.store.DataFile;
import org.pipescore.hydraulics.Wall;
import org.pipescore.io.InputFile;
import org.pipescore.io.Progress;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Wording;

/** Sheets of many pipes. All are SIMULATED: src/test/resources/simulated/README.md gives the files' truths, and the rest are typed here. */
class FieldSheetsTest {
    private static final Path CASES =
            Path.of("src/test/resources/simulated/pipes").toAbsolutePath();
    private static final String MAINS =
            "Main ID,Material,Year laid,Diameter (mm),Length (m),Date,Flow (L/s),p1 (bar),p2 (bar)"
                    + "~A,CI,1950,150,500,2026-07-01,0,6,6.1~A,CI,1950,150,500,2026-07-01,20,5.5,4.5~";

    @TempDir
    Path folder;

    /** Each option is NAME=VALUE. */
    private static Dataset read(Path file, String... options) {
        MeasurementSettings settings = MeasurementSettings.DEFAULT;
        for (String option : options) {
            String[] sides = option.split("=", 2);
            settings = settings.with(Setting.named(sides[0]), sides[1]);
        }
        return DataFile.at(new InputFile("sheet", file), unused -> {}).read(settings, Progress.NONE);
    }

    private Path write(String lines) throws IOException {
        return Files.writeString(folder.resolve("typed.csv"), lines.replace('~', '\n') + "\n");
    }

    private static List<String> warnings(Dataset dataset, WarningCode code) {
        return dataset.warnings().stream()
                .filter(warning -> warning.code() == code)
                .map(Warning::message)
                .map(Wording.COMMAND_LINE::of)
                .toList();
    }

    private static String facts(Dataset dataset) {
        return dataset.facts().stream()
                .map(fact -> Wording.COMMAND_LINE.of(fact.text()))
                .collect(Collectors.joining("\n"));
    }

    private static List<List<?>> readings(Dataset dataset) {
        Measurements data = dataset.measurements();
        return IntStream.range(0, data.size())
                .<List<?>>mapToObj(row -> List.of(
                        data.pipe().get(row),
                        data.wall().get(row),
                        data.age().get(row),
                        data.diameter().get(row),
                        data.flow(row),
                        data.loss(row),
                        data.reynolds(row)))
                .toList();
    }

    /** C is worked out here from the textbook form, h = 10.67 L (Q/C)^1.852 / D^4.87. */
    @ParameterizedTest
    @CsvSource({"gauge-heights,95 120 140", "one-test-a-main,78 96 148 131"})
    void eachMainHasItsTrueCoefficient(String name, String truths) {
        Measurements data =
                read(CASES.resolve(name + ".csv"), "temperature=15C").measurements();
        String[] truth = truths.split(" ", -1);

        assertThat(data.pipe().levels()).hasSize(truth.length);
        for (int row = 0; row < data.size(); row++) {
            double c = data.flow(row)
                    * Math.pow(
                            10.67
                                    / data.slope().get(row)
                                    / Math.pow(data.diameter().get(row), 4.87),
                            1 / 1.852);
            assertThat(c).isCloseTo(Double.parseDouble(truth[data.pipe().code(row)]), within(0.7));
        }
    }

    @Test
    void aUtilitysSheetGivesThirtyMainsWithTheirAgesAndNoWarning() {
        Dataset dataset = read(CASES.resolve("utility-tests.csv"), "temperature=15C");

        assertThat(dataset.measurements().pipe().levels()).hasSize(30);
        // From the middle of 1949 to 2 March 2026.
        assertThat(dataset.measurements().age().get(0)).isCloseTo(76.67, within(0.01));
        // (6.12 - 5.15) - (6.72 - 6.96) = 1.21 bar, of water of 999.1 kg/m3.
        assertThat(dataset.measurements().loss(0)).isCloseTo(12.35, within(0.01));
        assertThat(dataset.warnings()).isEmpty();
        assertThat(Cli.run("score", CASES.resolve("utility-tests.csv").toString(), "--temperature", "15C")
                        .err())
                .doesNotContain("suspect-factor", "suspect-zero", "loss-too-small");
    }

    @Test
    void whatIsWrittenOnATestsFirstRowHoldsForTheRestEvenUnderACondition() throws IOException {
        Path full = CASES.resolve("utility-tests.csv");
        Path sparse = write(Files.readAllLines(full).stream()
                .map(line -> line.startsWith("Main") || line.contains(",0.0,")
                        ? line
                        : line.replaceFirst("([^,]*,){6}", ",,,,,,"))
                .collect(Collectors.joining("~")));

        assertThat(readings(read(sparse))).isEqualTo(readings(read(full)));
        assertThat(readings(read(sparse, "where=Flow>20"))).isEqualTo(readings(read(full, "where=Flow>20")));
        assertThat(facts(read(sparse))).contains("from the row above");
    }

    @Test
    void nothingIsCarriedIntoAnotherPipe() throws IOException {
        Dataset dataset = read(
                write("pipe,material,age,diameter_mm,flow_l_s,slope~A,pvc,9,100,5,0.01~B,,,100,5,0.01~,,,80,5,0.02"));

        assertThat(dataset.measurements().pipe().levels()).containsExactly("A", "B", "");
        assertThat(dataset.measurements().wall().get(1)).isEqualTo(Wall.UNSTATED);
        assertThat(dataset.measurements().age().get(0)).isEqualTo(9);
        assertThat(dataset.measurements().age().get(1)).isNaN();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Main ID", "Asset", "Asset ID", "Test", "Test no.", "Tramo", "Nº de ensayo", "ID", "Pipe ref"})
    void aNameIsFoundUnderItsUsualHeaders(String header) throws IOException {
        Path file =
                write(header + ",diameter_mm,flow_l_s,slope~M1,100,5,0.01~M1,100,7,0.02~M2,100,5,0.02~M2,100,7,0.04");
        assertThat(read(file).measurements().pipe().levels()).containsExactly("M1", "M2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,100,50,5,1~2,100,50,6,1.4~3,100,50,7,2              | 1 | number the readings
            1,100,50,5,1~2,,,6,1.4~3,,,7,2                        | 1 | number the readings
            1,100,50,5,1~1,100,50,5.1,1~2,100,50,7,2~2,100,50,7,2 | 1 | number the readings
            1,100,50,5,1~2,100,50,6,1.4~1,80,50,5,3~2,80,50,6,4   | 2 | number the readings
            1,100,50,5,1~2,100,64,6,1.4~3,100,71,7,2              | 3 | taken as a pipe
            """)
    void theDataDecideWhetherATestIsAPipe(String rows, int pipes, String said) throws IOException {
        Dataset dataset = read(write("Test,diameter_mm,length_m,flow_l_s,head_loss_m~" + rows));

        assertThat(dataset.measurements().pipe().levels()).hasSize(pipes);
        assertThat(dataset.setAside()).isEmpty();
        assertThat(facts(dataset)).contains(said);
    }

    @ParameterizedTest
    @CsvSource({"Street,Oak,Oak,Elm,Elm,1", "Name,Oak,,Elm,,1", "Speed range,low,high,low,high,0", "Note,,noisy,,leak,0"
    })
    void anUnusedColumnThatWouldSplitAPipeIsPointedOut(
            String header, String a, String b, String c, String d, int warnings) throws IOException {
        Path file =
                write((header + ",flow_l_s,slope~" + a + ",5,0.01~" + b + ",7,0.02~" + c + ",5,0.02~" + d + ",7,0.04")
                        .replace("null", ""));

        assertThat(warnings(read(file, "diameter=100mm"), WarningCode.COLUMN_SPLITS_PIPES))
                .hasSize(warnings)
                .allMatch(message -> message.contains(header + "=pipe"));
        assertThat(warnings(
                        read(file, "diameter=100mm", "column=" + header + "=ignore"), WarningCode.COLUMN_SPLITS_PIPES))
                .isEmpty();
    }

    @Test
    void theDateLaidIsNotTheDateOfTheTest() {
        Dataset undated = read(CASES.resolve("install-date.csv"), "diameter=150mm", "length=600m");
        Dataset dated = read(CASES.resolve("install-date.csv"), "diameter=150mm", "length=600m", "tested=2026");

        assertThat(undated.measurements().isDated()).isFalse();
        assertThat(undated.measurements().age().get(0)).isNaN();
        assertThat(warnings(undated, WarningCode.AGE_UNKNOWN))
                .singleElement()
                .asString()
                .contains("--tested 2026");
        // From 1 April 1961 to the middle of 2026.
        assertThat(dated.measurements().age().get(0)).isCloseTo(65.25, within(0.01));
        assertThat(facts(dated)).contains("65 years");
    }

    @ParameterizedTest
    @CsvSource({
        "Year laid,1949,Test year,2026,77",
        "Installed,1889,Date,2026-07-01,137",
        "Laid (year),2026,Date,2026-02-01,0",
        "Fecha de instalación,01/04/1961,Año de ensayo,2026,65",
        "Age,30,Date,2026-07-01,30",
        "Year laid,1949.0,Date,03/04/2026,77",
        "Year laid,1 949,Date,2026-07-01,77",
        "Edad (años),30,Date,2026-07-01,30",
        "Age,unknown,Date,2026-07-01,NaN",
        "Year built,n/a,Date,2026-07-01,NaN"
    })
    void anAgeIsGivenOrWorkedOut(String header, String cell, String dated, String date, double age) throws IOException {
        Path file = write(header + "," + dated + ",diameter_mm,flow_l_s,slope~" + cell + "," + date + ",100,5,0.01");
        assertThat(read(file).measurements().age().get(0)).isCloseTo(age, within(0.01));
    }

    @Test
    void sizesAndSpanishMaterialsAreRead() {
        Measurements sized = read(CASES.resolve("size-column.csv")).measurements();

        // The walls are at least 4.2 and 9.5 mm, and up to about a tenth more.
        assertThat(sized.diameter().get(0)).isBetween(0.1005, 0.110 - 2 * 0.0042);
        assertThat(sized.diameter().get(2)).isBetween(0.139, 0.160 - 2 * 0.0095);
        assertThat(read(CASES.resolve("spanish-materials.csv"))
                        .measurements()
                        .wall()
                        .levels())
                .extracting(Wall::label)
                .containsExactly("cast-iron", "asbestos-cement", "ductile-iron");
    }

    @Test
    void aMeasuredDiameterIsBetterThanASizeAndASizeGivesTheMaterial() throws IOException {
        Dataset dataset = read(
                write(
                        "pipe,size,diameter_mm,flow_l_s,slope~A,PE100 DN160 SDR17,139,20,0.01~B,AC DN150,144,20,0.01~C,PVC DN111 PN10,,9,0.01"));

        assertThat(dataset.measurements().diameter().get(0)).isCloseTo(0.139, within(1e-12));
        assertThat(dataset.measurements().wall().get(0).label()).isEqualTo("hdpe");
        assertThat(warnings(dataset, WarningCode.TEST_LEFT_OUT))
                .singleElement()
                .asString()
                .contains("pipe C", "line 4", "111");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CI,1950,150,     | 5.5,4.5 | 'Length (m)' has no value
            CI,1950,six,500  | 5.5,4.5 | 'six' is not a number
            CI,1950,0.15,500 | 5.5,4.5 | the roughness is
            CI,1950,150,500  | 5.5,6.5 | opposite signs
            clay,1950,150,500| 5.5,4.5 | unknown material 'clay'
            iron,1950,150,500| 5.5,4.5 | may be cast-iron, ductile-iron
            CI,2031,150,500  | 5.5,4.5 | age would be negative
            CI,195,150,500   | 5.5,4.5 | not a possible year
            """)
    void aBadTestIsLeftOutAndAloneIsRefused(String pipe, String pressures, String reason) throws IOException {
        String bad = "B," + pipe + ",2026-07-01,0,6,6.1~B," + pipe + ",2026-07-01,20," + pressures;
        Dataset dataset = read(write(MAINS + bad));

        assertThat(dataset.measurements().pipe().levels()).containsExactly("A");
        assertThat(warnings(dataset, WarningCode.TEST_LEFT_OUT))
                .singleElement()
                .asString()
                .contains("pipe B", "line ", reason);
        assertThat(dataset.setAside())
                .filteredOn(row -> row.reason().startsWith("pipe B"))
                .extracting(row -> row.line())
                .containsExactly(4, 5);
        assertThat(readings(stored(folder.resolve("typed.csv")))).isEqualTo(readings(dataset));

        String header = MAINS.substring(0, MAINS.indexOf('~') + 1);
        for (String rows : List.of(bad, bad + "~" + bad.replace("B,", "C,"))) {
            Path file = write(header + rows);
            assertThatThrownBy(() -> read(file)).isInstanceOf(InputException.class);
        }
    }

    @Test
    void testsWithNoStaticReadingAreLeftOutAndOnlyTenAreTold() throws IOException {
        Path file = write(MAINS
                + IntStream.range(0, 13)
                        .mapToObj(i -> "B" + i + ",CI,1950,150,500,2026-07-01,20,5.5,4.5")
                        .collect(Collectors.joining("~")));
        List<String> told = warnings(read(file), WarningCode.TEST_LEFT_OUT);

        assertThat(told).hasSize(11);
        assertThat(told.get(0)).contains("pipe B0", "line 4", "no static reading");
        assertThat(told.get(10)).contains("3 more tests");
        assertThat(read(file, "rise=0m").measurements().pipe().levels()).hasSize(14);
    }

    @Test
    void aSheetForEachPipeIsTheSameAsOneTable() {
        Path book = CASES.resolve("sheet-per-pipe.xlsx");

        assertThat(readings(read(book, "sheet=all"))).isEqualTo(readings(read(CASES.resolve("nine-pipes.csv"))));
        assertThatThrownBy(() -> read(book)).hasMessageContaining("--sheet all");
    }

    @Test
    void sheetsMayDifferAndOneMayBeUnreadable() throws IOException {
        Path file = folder.resolve("book.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            sheet(book, "Read me", "Tests of spring~Ask Ann");
            sheet(book, "North", "Material: FC~Diameter: 100 mm~Year laid: 1976~~Flow (L/s),Slope~5,0.01~7,0.02");
            sheet(book, "South", "Main ID,Material,Age,D (mm),Flow (m3/h),Slope~S1,uPVC,9,80,18,0.02~,,,,36,0.07");
            sheet(book, "East", "Flow (L/s),Loss~5,1~7,2");
        }
        Dataset dataset = read(file, "sheet=all", "tested=2026");
        Measurements data = dataset.measurements();

        assertThat(data.pipe().levels()).containsExactly("North", "S1");
        assertThat(data.wall().levels()).extracting(Wall::label).containsExactly("asbestos-cement", "pvc");
        assertThat(data.age().get(1)).isCloseTo(50, within(0.01));
        assertThat(data.age().get(3)).isEqualTo(9);
        assertThat(data.flow(3)).isCloseTo(0.01, within(1e-12));
        assertThat(warnings(dataset, WarningCode.TEST_LEFT_OUT))
                .singleElement()
                .asString()
                .contains("sheet 'East'");
        assertThat(stored(file, "--sheet", "all", "--tested", "2026")
                        .measurements()
                        .pipe()
                        .levels())
                .containsExactly("North", "S1");
    }

    @ParameterizedTest
    @CsvSource({
        "utility-tests.csv,temperature,15C",
        "spanish-materials.csv,tested,2026",
        "size-column.csv,temperature,15C",
        "gauge-heights.csv,temperature,15C",
        "sheet-per-pipe.xlsx,sheet,all"
    })
    void aStoredCopyKeepsEverything(String name, String option, String value) {
        assertThat(readings(stored(CASES.resolve(name), "--" + option, value)))
                .isEqualTo(readings(read(CASES.resolve(name), option + "=" + value)));
    }

    private Dataset stored(Path file, String... options) {
        List<String> line = new ArrayList<>(List.of(
                "datasets", "add", file.toString(), "--name", "copy", "--source", "Simulated", "--licence", "CC0-1.0"));
        line.addAll(List.of(options));
        Cli added = Cli.runIn(folder, line.toArray(String[]::new));
        assertThat(added.status()).as(added.err()).isZero();
        return read(folder.resolve("datasets/measured/copy.csv"));
    }

    private static void sheet(Workbook book, String name, String lines) {
        Worksheet sheet = book.newWorksheet(name);
        String[] rows = lines.split("~", -1);
        for (int row = 0; row < rows.length; row++) {
            String[] cells = rows[row].split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column, cells[column]);
            }
        }
    }
}
