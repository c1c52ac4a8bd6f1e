package org.pipescore.app.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pipescore.stats.Figures.assertFigures;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.cli.Cli;
import org.pipescore.cli.Json;
import org.pipescore.cli.Simulated;

/** Simulated pipes. Expected values are NumPy's: a pipe's n is the geometric mean of n in the others of its material. */
class CalibratedPipesTest {
    @TempDir
    Path folder;

    private static Json calibrated(String name, String... more) {
        return Simulated.run("score", "pipes/" + name, "--calibrate --formula manning,colebrook", more)
                .json();
    }

    @ParameterizedTest
    @CsvSource({
        "three-and-one,25.0925297,0.0106713367,0.0101432513,0.0112331545",
        "six-ac-pipes,20.8739676,0.0108897012,0.0106223931,0.0111501435"
    })
    void onlyHeldOutPipesEnterTheFigure(String name, double rmse, double fitted, double least, double most) {
        Json result = calibrated(name);
        Json n = result.get("calibration").where("formula", "manning");
        assertFigures(
                        result.get("ranking").where("formula", "manning").number("log_rmse_pct"),
                        n.number("fitted"),
                        n.get("scored").get(0).number(),
                        n.get("scored").get(1).number())
                .areWithinShare(1e-6, rmse, fitted, least, most);
        assertThat(result.text("predicted_from")).isEqualTo("other-pipes");
        assertThat(result.text("recommended")).isEqualTo("colebrook");
    }

    @Test
    void aLonePipeIsNamedAndKeepsItsOwnRankingInEveryFormat() {
        Json result = calibrated(
                "three-and-one",
                "--readings",
                "--report",
                folder.resolve("r.html").toString());
        assertThat(result.get("not_ranked").items()).map(Json::value).containsExactly("p3");
        assertThat(result.warningCodes()).contains("not-scored");
        assertThat(result.get("calibration")
                        .where("group", "hdpe")
                        .get("scored")
                        .value())
                .isNull();
        assertThat(result.get("readings")
                        .where("pipe", "p3")
                        .get("predicted_manning")
                        .value())
                .isNull();
        assertThat(result.get("groups").where("group", "p3").get("ranking").items())
                .hasSize(2);
        assertThat(folder.resolve("r.html")).content().contains("leaves out p3");
    }

    @Test
    void withOnePipeOfEachMaterialEveryErrorIsWithinAPipe() {
        Json result = calibrated("three-materials");
        assertThat(result.text("predicted_from")).isEqualTo("same-pipe");
        assertThat(result.get("not_ranked").items()).isEmpty();
    }

    @Test
    void aCoefficientFromAnotherMaterialIsWarnedOf() throws IOException {
        Files.writeString(
                folder.resolve("a.csv"),
                "pipe,material,flow_l_s,head_loss_m\na,pvc,10,1.3\nb,steel,12,2.1\nc,cast-iron,14,3.4\n");
        Json result = Cli.typed(
                        folder,
                        "score a.csv --diameter 150mm --length 600m --calibrate --formula manning --format json")
                .json();
        assertThat(result.text("predicted_from")).isEqualTo("other-materials");
        assertThat(result.get("warnings").where("code", "other-material").text("message"))
                .contains("borrowed");
    }
}
