package org.pipescore.app.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pipescore.cli.Cli;
import org.pipescore.cli.Json;

/** {@code score} on the bundled, real measurements. */
class ScoreMeasuredTest {
    /** Expected values were worked out independently with NumPy, to four decimals. */
    @ParameterizedTest
    @CsvSource({
        "nikuradse-1933,colebrook,11.8202,8.1728,9.1118,false",
        "nikuradse-1933,cheng-2008,1.8317,-0.7086,1.4243,true",
        "nikuradse-1933,bellos-2018,1.4954,-0.0829,1.1425,true",
        "princeton-2004,colebrook,2.2264,-1.9738,1.9492,false",
        "princeton-2004,blasius,27.8831,-21.4219,18.0740,false",
        "princeton-2004,mckeon-2005,0.6781,-0.2708,0.5045,true"
    })
    void agreesWithNumpy(String dataset, String formula, double rmse, double bias, double mape, boolean trained) {
        Json row = score(dataset, "--formula", formula).get("ranking").get(0);
        assertThat(row.number("log_rmse_pct")).isCloseTo(rmse, within(5e-5));
        assertThat(row.number("bias_pct")).isCloseTo(bias, within(5e-5));
        assertThat(row.number("mape_pct")).isCloseTo(mape, within(5e-5));
        assertThat(row.flag("fitted_to_these_data")).isEqualTo(trained);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nikuradse-1933", "oregon-2004", "princeton-2004"})
    void noDataCheckFiresOnTheClassicSets(String dataset) {
        assertThat(score(dataset, "--regime", "all", "--formula", "colebrook")
                        .get("warnings")
                        .texts("code"))
                .doesNotContain("below-smooth-limit", "suspect-factor", "inconsistent-columns", "outlying-reading");
    }

    @Test
    void typedBlasiusScoresExactlyAsTheBuiltIn() {
        Json ranking = score("tec-pvc", "--formula", "blasius", "--define", "mine: f = a / Re^b; a=0.3164, b=0.25")
                .get("ranking");
        for (String key : List.of("rank", "log_rmse_pct", "bias_pct", "nse", "gini", "rank_interval")) {
            assertThat(ranking.where("formula", "mine").get(key))
                    .isEqualTo(ranking.where("formula", "blasius").get(key));
        }
    }

    /** Of the Oregon set's 59 rows, 18 have Re of 4000 or more and 29 are under 2000. */
    @Test
    void regimesSetReadingsAsideWithTheirLines() {
        Json rows = score("oregon-2004").get("rows");
        assertThat(rows.number("read")).isEqualTo(59);
        assertThat(rows.number("scored")).isEqualTo(18);
        assertThat(rows.get("set_aside").items()).hasSize(41);
        assertThat(rows.get("set_aside").get(0).number("line")).isEqualTo(2);
        assertThat(score("oregon-2004", "--regime", "laminar").get("rows").number("scored"))
                .isEqualTo(29);
        Cli.run("score", "princeton-2004", "--regime", "laminar").assertRefused("none of its readings is laminar");
    }

    @Test
    void eachFileIsRankedAsItWouldBeAlone() {
        Json both = score("tec-pvc", "princeton-2004");
        assertThat(both.get("rows").number("scored")).isEqualTo(11 + 26);
        assertThat(both.get("not_scored").where("formula", "manning").text("reason"))
                .contains("diameter");
        assertThat(both.get("groups").where("group", "tec-pvc").get("ranking"))
                .isEqualTo(score("tec-pvc").get("ranking"));
    }

    @Test
    void byAgreesWithWhere() {
        Json pump = score("tec-copper", "--by", "feeding").get("groups").where("group", "pump");
        assertThat(pump.number("readings")).isEqualTo(12);
        assertThat(pump.get("ranking"))
                .isEqualTo(score("tec-copper", "--where", "feeding=pump").get("ranking"));
    }

    @Test
    void severalPipesAreResampledWholeAndListedInCsv() {
        Json result = score("nikuradse-1933", "--formula", "colebrook", "--formula", "blasius");
        assertThat(result.text("resampling")).isEqualTo("pipes");
        Json blasius = result.get("ranking").where("formula", "blasius");
        assertThat(blasius.get("bias_robust_ci_pct").get(0).number())
                .isLessThan(blasius.get("bias_ci_pct").get(0).number() - 10);
        assertThat(Cli.run("score", "nikuradse-1933", "--formula", "colebrook", "--format", "csv")
                        .out()
                        .lines())
                .hasSize(1 + 1 + 6);
    }

    @Test
    void rankByOrdersByThatMetric() {
        List<Double> values = score("tec-pvc", "--rank-by", "kge").get("ranking").items().stream()
                .filter(row -> row.get("kge").value() != null)
                .map(row -> (double) Math.round(row.number("kge") * 1e6))
                .toList();
        assertThat(values).hasSizeGreaterThan(10).isSortedAccordingTo(Comparator.reverseOrder());
        Cli.run("score", "tec-pvc", "--rank-by", "mpae").assertRefused("Did you mean 'mape'");
        Cli.run("score", "princeton-2004", "--rank-by", "mean_abs_discrepancy_m")
                .assertRefused("needs head losses in metres");
    }

    @Test
    void theTerminalFoldsApproximationsAndEndsWithTheVerdict() {
        List<String> lines = Cli.run("score", "tec-pvc").out().lines().toList();

        assertThat(lines).allMatch(line -> line.length() <= 100);
        assertThat(lines)
                .filteredOn(line -> line.matches(" +\\d+ +colebrook \\+.*"))
                .hasSize(1);
        assertThat(lines).noneMatch(line -> line.contains("zigrang"));
        assertThat(lines).filteredOn(line -> line.matches(" +\\d+  .*")).hasSize(10);
        assertThat(lines.get(lines.size() - 1)).startsWith("Next ");
    }

    @Test
    void theLeagueKeepsDoubtfulDataApartAndPicksUpANewDataset(@TempDir Path folder) throws IOException {
        Path measured = Files.createDirectories(folder.resolve("datasets/measured"));
        for (String ending : List.of(".csv", ".toml")) {
            Files.copy(Path.of("datasets/measured/tec-pvc" + ending), measured.resolve("copy" + ending));
        }
        List<Json> pvc = Cli.runIn(folder, "league", "--formula", "colebrook", "--format", "json")
                .json()
                .get("divisions")
                .items()
                .stream()
                .filter(one -> one.text("material").equals("pvc"))
                .toList();
        Map<Boolean, List<Object>> byDoubt = pvc.stream()
                .collect(Collectors.partitioningBy(
                        one -> one.flag("doubtful"),
                        Collectors.flatMapping(
                                one -> one.get("datasets").items().stream().map(Json::value), Collectors.toList())));
        assertThat(byDoubt.get(false)).contains("copy", "tec-pvc").doesNotContain("tec-pvc-doubtful");
        assertThat(byDoubt.get(true)).contains("tec-pvc-doubtful").doesNotContain("copy", "tec-pvc");
    }

    private static Json score(String... arguments) {
        return Cli.run(Stream.concat(Stream.of("score", "--format", "json"), Stream.of(arguments))
                        .toArray(String[]::new))
                .json();
    }
}
