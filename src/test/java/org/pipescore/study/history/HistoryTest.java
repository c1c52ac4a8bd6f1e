package org.pipescore.study.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.cli.Cli;
import org.pipescore.cli.Json;
import org.pipescore.cli.Scratch;
import org.pipescore.text.Times;

/** The coefficient over time, on SIMULATED tests. */
class HistoryTest {
    private static final String PIPE = " --diameter 150mm --length 600m --temperature 15C --uncertainty zero=0";
    private static final String YEARS = "fit simulated-years.csv --every year" + PIPE;
    private static final double[] C = {141.7, 140.3, 136.4, 134.9, 132.8, 130.5, 127.8};

    private Scratch files;

    @BeforeEach
    void copy(@TempDir Path folder) {
        files = Scratch.withFieldTests(folder);
    }

    /** Through those seven values the slope has a standard error of 0.05, and t is 2.571. */
    @Test
    void eachYearHasItsCAndTheTrendItsInterval() {
        Json fit = files.json(YEARS + " --formula hazen-williams");
        assertThat(fit.get("history").numbers("c")).containsExactly(C, within(0.05));
        assertThat(fit.get("parameters").numbers("value")).containsExactly(C, within(0.05));
        Json trend = fit.get("trend").get(0);
        assertThat(trend.number("per_year")).isCloseTo(-1.15, within(0.005));
        assertThat(trend.get("ci").get(1).number() - trend.number("per_year")).isCloseTo(2.571 * 0.05, within(0.01));
        assertThat(fit.text("verdict")).contains("fell", "-1.15 a year");
    }

    /** At one loss, the flow by Hazen-Williams is in proportion to C. */
    @Test
    void ageingReadsTheHistory() {
        double[] flows = files.json(YEARS).get("history").numbers("flow_l_s");
        assertThat(flows)
                .containsExactly(Arrays.stream(C).map(c -> 16 * c / C[0]).toArray(), within(0.012));
        files.write("history.csv", files.run(YEARS + " --format csv").out());
        Cli ageing = files.run("ageing history.csv");
        assertThat(ageing.status()).as(ageing.err()).isZero();
        assertThat(ageing.out()).contains("1 pipe, 7 flows");
    }

    @Test
    void pipesAreKeptApartAndRowsMayComeInAnyOrder() {
        List<String> rows = files.read("simulated-years.csv")
                .lines()
                .skip(2)
                .flatMap(row -> Stream.of("a," + row, "b," + row.replaceFirst("^2014", "2030")))
                .sorted(Comparator.reverseOrder())
                .toList();
        files.write("t.csv", "pipe,date,flow_l_s,head_loss_m\na,,9,1\n" + String.join("\n", rows));
        Json fit = files.json("fit t.csv --every year --formula hazen-williams" + PIPE);
        assertThat(fit.get("trend").where("pipe", "a").number("per_year")).isCloseTo(-1.15, within(0.005));
        assertThat(fit.text("verdict")).contains("From 2016 to 2030, in pipe b", "no clear trend");
        assertThat(fit.get("set_aside").texts("reason")).containsExactly("it has no date");
    }

    /** 2026-01-01 is a Thursday. */
    @ParameterizedTest
    @CsvSource({"DAY,2026-01-01", "WEEK,2025-12-29", "MONTH,2026-01", "YEAR,2026"})
    void periodsFollowTheCalendar(CalendarUnit unit, String label) {
        assertThat(unit.label(LocalDate.of(2026, 1, 1).toEpochDay() * Times.DAY + 23 * Times.HOUR))
                .isEqualTo(label);
    }

    @Test
    void whatCannotGiveATrendIsExplained() {
        assertThat(files.json(YEARS + " --where date<2017-01-01").text("verdict"))
                .contains("at least 3 periods");
        files.run("fit branch.csv --every year" + PIPE).assertRefused("has no dates");
        files.run(YEARS + " --by date").assertRefused("leave out --by");
        files.run(YEARS.replace("every year", "every decade")).assertRefused("--every", "month");
    }
}
