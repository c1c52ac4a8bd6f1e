package org.pipescore.dataset.logger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pipescore.cli.Cli;
import org.pipescore.cli.Json;
import org.pipescore.cli.Scratch;

/** SIMULATED files, whose truths src/test/resources/simulated/loggers/README.md gives. */
class LoggerCasesTest {
    private static final Path CASES = Path.of("src/test/resources/simulated/loggers");
    private static final String PIPE = " --diameter 150mm --length 600m --temperature 20C";
    private static final String MAIN = " --diameter 200mm --length 2000m --rise 5m --temperature 12C";
    private static final String FOR_C = " --formula hazen-williams";
    private static final String STEPS = " flow.csv --with upstream.csv --with downstream.csv" + MAIN;

    private Scratch files;

    @BeforeEach
    void copy(@TempDir Path folder) throws IOException {
        files = new Scratch(folder);
        copy("");
    }

    private void copy(String folder) throws IOException {
        try (Stream<Path> all = Files.list(CASES.resolve(folder))) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                files.write(String.valueOf(file.getFileName()), Files.readString(file));
            }
        }
    }

    private static String pair(String name) {
        return "fit " + name + "-f.csv --with " + name + "-p.csv --rise 0m --formula colebrook" + PIPE;
    }

    private Json givesC(String command, double c) {
        Json fit = files.json(command + FOR_C);
        assertThat(fit.parameter("c")).isCloseTo(c, within(0.5));
        return fit;
    }

    private Json givesRoughness(String command) {
        Json fit = files.json(command);
        assertThat(1000 * fit.parameter("roughness")).isCloseTo(0.1, within(0.002));
        return fit;
    }

    /** Each use of an option in a message, ready to add to a command. */
    private static List<String> advice(String message, String option) {
        return Pattern.compile(" --" + option + " ('[^']*'|[^ ,]*[^ ,.])")
                .matcher(message)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"flow-fast,flow.csv,-1h", "flow-slow,flow.csv,1h", "downstream-fast,downstream.csv,-1h"})
    void theLoggerThatIsOutIsNamedInAnyOrder(String folder, String wrong, String shift) throws IOException {
        copy("steps-" + folder);
        for (String order : List.of("fud", "fdu", "ufd", "udf", "dfu", "duf")) {
            String command = "fit "
                    + order.chars()
                            .mapToObj(c -> c == 'f' ? "flow.csv" : c == 'u' ? "upstream.csv" : "downstream.csv")
                            .collect(Collectors.joining(" --with "))
                    + MAIN;
            assertThat(givesC(command, 130)
                            .get("warnings")
                            .where("code", "clock-moved")
                            .text("message"))
                    .contains("clock of " + wrong, shift.replace("h", " h"));
            assertThat(givesC(command + " --clock-shift " + wrong + "=" + shift, 130)
                            .warningCodes())
                    .doesNotContain("clock-moved", "clock-out");
        }
    }

    @Test
    void aShiftByNameIsStoredAndDescribed() throws IOException {
        copy("steps-flow-fast");
        String named = STEPS + " --clock-shift flow=-1h";
        double c = givesC("fit" + named, 130).parameter("c");
        assertThat(files.run("datasets add --name main --material pvc --source Simulated --licence CC0-1.0" + named)
                        .status())
                .isZero();
        assertThat(files.json("fit main" + FOR_C).parameter("c")).isCloseTo(c, within(1e-6));
        files.write("flow.toml", "format = 2\n[reading]\nclock-shift = ['flow.csv=-1h']\n");
        assertThat(givesC("fit" + STEPS, 130).warningCodes()).doesNotContain("clock-moved");
        files.run("fit" + STEPS + " --clock-shift meter.csv=1h")
                .assertRefused("no file is called 'meter.csv'", "'flow.csv'");
    }

    @Test
    void aPumpOnATimerIsAskedAboutAndEachAnswerIsRight() {
        Cli asked = files.run(pair("pump"));
        asked.assertRefused("clock of pump-p.csv", "times: --clock-shift pump-p.csv=-1h");
        assertThat(advice(asked.err(), "clock-shift"))
                .hasSize(3)
                .allSatisfy(answer -> assertThat(
                                givesRoughness(pair("pump") + answer).warningCodes())
                        .doesNotContain("clock-out"));
        assertThat(files.json(pair("pump") + " --clock-shift 0").warningCodes()).contains("clock-out");
    }

    @Test
    void dropoutsAreGapsBeforeAveraging() {
        assertThat(givesRoughness(pair("zeros"))
                        .get("warnings")
                        .where("code", "set-aside")
                        .text("message"))
                .contains("zeros-p.csv: 35 values");
        assertThat(files.run(pair("zeros") + " --screen none").err()).doesNotContain("35 values");
    }

    @Test
    void aShortYearComesFirstIfTheRecordRunsOnSo() {
        givesRoughness(pair("yymmdd"));
        assertThat(files.run(pair("yymmdd")).out()).contains("2026-05-04 to 2026-05-05");
    }

    @Test
    void withinOneDayTheOrderIsAskedFor() {
        files.write("yymmdd-f.csv", files.read("yymmdd-f.csv").replaceAll("26-05-05.*\\R", ""));
        files.run(pair("yymmdd")).assertRefused("2004-05-26 or 2026-05-04", "--dates day-first or --dates year-first");
        givesRoughness(pair("yymmdd") + " --dates year-first");
    }

    @Test
    void oneMistypedDayDoesNotPutTheYearFirst() {
        files.write("yymmdd-f.csv", "date,flow_l_s\n15/03/24,10\n31/04/24,12\n");
        files.run(pair("yymmdd")).assertRefused("line 3", "'31/04/24'", "Correct it");
    }

    @Test
    void aTwelveHourClockIsNamed() {
        files.run(pair("h12")).assertRefused("h12-p.csv: line 6", "12-hour clock", "twice");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "toa5-7999-both.dat",
                "toa5-7999-gauge.dat",
                "toa5-appended.dat",
                "toa5-inf.dat",
                "toa5-long.dat",
                "special.lvm"
            })
    void marksAndNotesOfALoggerAreNoReadings(String name) {
        givesC("fit " + name + PIPE, 110);
    }

    @Test
    void aDownloadInOtherUnitsIsRefused() {
        files.write("t.dat", files.read("toa5-appended.dat").replaceFirst("L/s", "m3/h"));
        files.run("fit t.dat" + PIPE).assertRefused("line 11", "other columns or units");
    }

    @ParameterizedTest
    @ValueSource(strings = {"upstream.csv --with downstream.csv", "downstream.csv --with upstream.csv"})
    void twoGaugesWithOneHeaderAreToldApart(String gauges) throws IOException {
        copy("steps-downstream-fast");
        for (String name : List.of("upstream.csv", "downstream.csv")) {
            files.write(name, files.read(name).replaceFirst("\\w+ pressure", "Pressure"));
        }
        String command = "fit flow.csv --with " + gauges + MAIN + " --column 'Pressure (bar)=upstream'";
        Cli asked = files.run(command);
        asked.assertRefused(
                "'upstream.csv:Pressure (bar)=upstream:bar'", "'downstream.csv:Pressure (bar)=downstream:bar'");
        givesC(command + String.join("", advice(asked.err(), "column")), 130);
        givesC(command + " --column 'downstream.csv:Pressure (bar)=downstream'", 130);
    }
}
