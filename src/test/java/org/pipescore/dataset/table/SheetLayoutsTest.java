package org.pipescore.dataset.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pipescore.cli.Cli;
import org.pipescore.cli.Json;

/** All SIMULATED. src/test/resources/simulated/sheets/README.md gives the truths, which were computed apart from this code. */
class SheetLayoutsTest {
    private static final String MAIN = " --diameter 150mm --length 600m --temperature 20C";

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
                "valve-min-max.xlsx"
            })
    void eachGivesTheSameEightReadings(String file) {
        assertRoughness(file);
    }
}
