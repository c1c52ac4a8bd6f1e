package org.pipescore.dataset.logger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pipescore.cli.Json;
import org.pipescore.cli.Scratch;
import org.pipescore.dataset.field.Screening;

/** Joining, clocks and screening, on SIMULATED records. */
class LoggerTest {
    private static final String FILES = " simulated-flow.csv --with simulated-pressure.csv";
    private static final String MAIN =
            " --diameter 175.7mm --length 2100m --temperature 12C --material hdpe --rise 7.5m";
    private static final String EXAMPLE =
            FILES + " --series 'Works outlet=upstream:m' --series 'Hill inlet=downstream:m'" + MAIN;
    private static final String JOINED = "fit q.csv --with h.csv" + SimulatedLogger.PIPE;
    private static final String ISO = SimulatedLogger.ISO;

    private final SimulatedLogger logger = new SimulatedLogger(96 * 14, new Random(1));
    private Scratch files;

    @BeforeEach
    void write(@TempDir Path folder) {
        files = Scratch.withFieldTests(folder);
        files.write("q.csv", logger.flows(ISO));
        files.write("h.csv", logger.losses(i -> 0));
    }

    private static String stamp(double step) {
        return SimulatedLogger.stamp(step, ISO);
    }

    private Json exact(String command) {
        Json fit = files.json(command);
        assertThat(fit.parameter("c")).isCloseTo(130, within(0.002));
        assertThat(fit.get("goodness").get(0).number("rms_m")).isLessThan(1e-3);
        return fit;
    }

    private static List<String> reasons(Json result) {
        return result.get("rows").get("set_aside").texts("reason");
    }

    @Test
    void theExampleGivesItsAnswer() {
        Json fit = files.json("fit --formula colebrook --zero fit" + EXAMPLE);
        assertThat(fit.get("rows").number("fitted")).isEqualTo(651);
        assertThat(1000 * fit.parameter("roughness")).isCloseTo(0.060, within(0.0005));
        assertThat(fit.parameter("zero")).isCloseTo(-0.44, within(0.005));
        assertThat(fit.get("goodness").get(0).number("rms_m")).isCloseTo(0.050, within(0.0005));
        assertThat(reasons(fit)).hasSize(9).containsOnly(Screening.SURGE);
        assertThat(fit.warningCodes()).contains("clock-moved");
        assertThat(files.json("fit" + EXAMPLE).text("verdict")).contains("--zero fit");
    }

    @Test
    void aStoredRecordGivesTheSameByName() {
        assertThat(files.run("datasets add --name main --source Simulated --licence CC0-1.0 --zero fit" + EXAMPLE)
                        .status())
                .isZero();
        assertThat(files.read("datasets/measured/main.toml"))
                .startsWith("format = 2")
                .contains("zero = \"fit\"", "-1 h");
        assertThat(files.json("fit main --every day").get("history"))
                .isEqualTo(files.json("fit --zero fit --every day" + EXAMPLE).get("history"));
        assertThat(reasons(files.json("score main"))).hasSize(9);
    }

    @Test
    void aDescriptionCanNameTheOtherFiles() {
        files.write("q.toml", "format = 2\n[reading]\nwith = 'h.csv'\n");
        exact("fit q.csv" + SimulatedLogger.PIPE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ISO,
                "yyyy-MM-dd'T'HH:mm:ss",
                "dd/MM/yyyy HH:mm",
                "M/d/yyyy h:mm a",
                "dd.MM.yyyy HH:mm:ss",
                "d-MMM-yy HH:mm",
                "yyyy/MM/dd HH:mm"
            })
    void datesAreReadInAnySpellingThatLeavesNoDoubt(String pattern) {
        files.write("q.csv", logger.flows(pattern));
        assertThat(exact(JOINED).get("rows").number("fitted")).isEqualTo(logger.flow.length);
    }

    @Test
    void anAmbiguousDayAndMonthIsAskedAbout() {
        files.write("q.csv", new SimulatedLogger(90, new Random(1)).flows("dd/MM/yyyy HH:mm"));
        files.run(JOINED).assertRefused("02/03/2026", "--dates day-first", "month-first");
        exact(JOINED + " --dates day-first");
        files.run(JOINED + " --dates month-first").assertRefused("no times in common", "2026-02-03");
    }

    @Test
    void orderGapsAndOverlappingDownloadsChangeNothing() {
        List<String> rows =
                new ArrayList<>(logger.losses(i -> 0).lines().skip(1).toList());
        rows.addAll(List.copyOf(rows.subList(10, 50)));
        rows.subList(200, 230).clear();
        Collections.shuffle(rows, new Random(2));
        files.write("h.csv", "time,head_loss_m\n" + String.join("\n", rows));
        assertThat(exact(JOINED).get("rows").number("fitted")).isEqualTo(logger.flow.length - 30);
    }

    @Test
    void aFasterLoggerIsAveraged() {
        files.write(
                "h.csv",
                logger.csv(
                        "time,head_loss_m",
                        i -> IntStream.of(-1, 0, 1)
                                .mapToObj(third -> stamp(i + third / 3.0) + ","
                                        + (SimulatedLogger.loss(logger.flow[i])
                                                + Math.sin(i) * (third == 0 ? 0.2 : -0.1)))
                                .collect(Collectors.joining("\n"))));
        exact(JOINED);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, -4, 1, 22})
    void aClockThatIsOutIsFoundAndReported(int steps) {
        files.write("h.csv", logger.losses(i -> steps));
        assertThat(exact(JOINED).warningCodes()).contains("clock-moved");
        assertThat(exact(JOINED + " --clock-shift=" + -15 * steps + "min").warningCodes())
                .doesNotContain("clock-moved", "clock-out");
        Json kept = files.json(JOINED + " --clock-shift 0");
        assertThat(kept.text("verdict")).contains("clock is wrong", "--clock-shift");
        String advice =
                kept.get("warnings").where("code", "clock-out").text("message").replaceAll(".* give|\\.$", "");
        assertThat(exact(JOINED + " --clock-shift 0" + advice).warningCodes()).doesNotContain("clock-out");
    }

    /** At one reading in 10 seconds: the shift is neither near, nor a whole quarter of an hour. */
    @Test
    void aShiftBetweenTheQuartersIsFoundExactly() {
        var fast = new SimulatedLogger(3000, new Random(3));
        IntToDoubleFunction flow = i -> 8 + i / 400 * 5 % 17 + fast.flow[i] / 20;
        files.write(
                "q.csv",
                fast.csv(
                        "time,flow_l_s",
                        i -> SimulatedLogger.stamp(i / 90.0, ISO + ":ss") + "," + flow.applyAsDouble(i)));
        files.write(
                "h.csv",
                fast.csv(
                        "time,head_loss_m",
                        i -> SimulatedLogger.stamp((i + 402) / 90.0, ISO + ":ss") + ","
                                + SimulatedLogger.loss(flow.applyAsDouble(i))));
        assertThat(exact(JOINED).get("warnings").where("code", "clock-moved").text("message"))
                .contains("-67 min");
    }

    @Test
    void twoClocksOfThreeMayBeOut() {
        files.write("u.csv", logger.csv("time,upstream_m", i -> stamp(i + 4) + "," + (60 - logger.flow[i] / 5)));
        files.write(
                "d.csv",
                logger.csv(
                        "time,downstream_m",
                        i -> stamp(i - 8) + "," + (60 - logger.flow[i] / 5 - SimulatedLogger.loss(logger.flow[i]))));
        exact("fit u.csv --with d.csv --with q.csv --rise 0m" + SimulatedLogger.PIPE);
    }

    @Test
    void aReadingIsSetAsideByAColumnOfAnyFile() {
        files.write(
                "h.csv",
                logger.csv(
                        "time,head_loss_m,set_aside",
                        i -> stamp(i + 4) + "," + SimulatedLogger.loss(logger.flow[i])
                                + (i == 50 ? ",flushing" : ",")));
        for (String command : List.of(JOINED, "fit h.csv --with q.csv" + SimulatedLogger.PIPE)) {
            assertThat(exact(command)
                            .get("set_aside")
                            .where("reason", "flushing")
                            .text("time"))
                    .isEqualTo(stamp(50));
        }
    }

    @Test
    void summerTimeThatBeginsOnTheWayIsFound() {
        files.write("h.csv", logger.losses(i -> i < 700 ? 0 : 4));
        assertThat(exact(JOINED).get("warnings").where("code", "clock-moved").text("message"))
                .contains("-1 h from 2026-03-09");
    }

    @Test
    void soIsSummerTimeInAnotherTimeZone() {
        files.write("h.csv", logger.losses(i -> i < 700 ? 8 : 12));
        assertThat(exact(JOINED).get("warnings").where("code", "clock-moved").text("message"))
                .contains("-2 h, then -3 h from 2026-03-09");
    }

    @Test
    void aStuckSensorAndASurgeAreSetAsideAndListed() {
        files.write(
                "h.csv",
                logger.csv(
                        "time,head_loss_m",
                        i -> stamp(i) + ","
                                + (SimulatedLogger.loss(logger.flow[i > 300 && i < 340 ? 300 : i])
                                        + (i == 900 ? 9 : 0))));
        Json fit = exact(JOINED);
        assertThat(reasons(fit))
                .hasSize(41)
                .filteredOn(reason -> reason.contains("stuck"))
                .hasSize(40);
        assertThat(fit.get("set_aside").where("reason", Screening.SURGE).text("time"))
                .isEqualTo(stamp(900));
        assertThat(reasons(files.json(JOINED + " --screen none"))).containsOnly("an outlier");
    }

    /** In the interval of a start the pump runs half the time, so the mean loss is far above that of the mean flow. */
    @Test
    void theIntervalsInWhichAPumpStartsAreSetAside() {
        files.write("t.csv", logger.csv("time,flow_l_s,head_loss_m", i -> {
            double running = i % 48 == 0 ? 0.5 : i % 48 < 30 ? 1 : 0;
            double flow = 20 + logger.flow[i] / 10;
            return stamp(i) + "," + running * flow + "," + running * SimulatedLogger.loss(flow);
        }));
        assertThat(reasons(exact("fit t.csv" + SimulatedLogger.PIPE))).contains("a pump or a valve starts or stops");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "|--series 'Works outlet=QUANTITY:UNIT'",
                "--series 'Works outlet=upstream:m' --series 'Hil inlet=downstream:m'|Hill inlet",
                "--series 'Works outlet=upstream:m' --series 'Hill inlet=downstream:m' --with missing.csv|no such file",
                "--series 'Works outlet=upstream:m' --series 'Hill inlet=downstream:m' --with branch.csv|no column gives the date",
                "--series 'Works outlet=upstream:m' --series 'Hill inlet=downstream:m' --clock-shift 900h|no times in common"
            })
    void badRecordsAreExplained(String options, String message) {
        files.run("score" + FILES + MAIN + " " + Objects.requireNonNullElse(options, ""))
                .assertRefused(message);
    }
}
