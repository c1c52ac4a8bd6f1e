package org.pipescore.app.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pipescore.stats.Figures.assertFigures;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pipescore.cli.Json;
import org.pipescore.cli.Simulated;

/** Three simulated pipes of one material. */
class FitSeveralPipesTest {
    private static Json fit(String options) {
        return Simulated.run(
                        "fit", "pipes/three-ac-pipes", options, "--define", "law: J = a*Q^b*D^c; a=0.001, b=2, c=-5")
                .json();
    }

    /** By NumPy, on the logarithms: Henderson's third method, and a t multiplier for each part of the variance. */
    @ParameterizedTest
    @ValueSource(strings = {"exact", "diameter=1%", "diameter=3%,meter=2%"})
    void theExponentOfTheDiameterIsAsUnsureAsThePipesDiffer(String declared) {
        Json result = fit("--uncertainty " + declared);
        Json interval = result.get("parameters").where("name", "c").get("ci");
        assertFigures(interval.get(0).number(), interval.get(1).number())
                .areWithin(0.002, -5.05365 - 3.23982, -5.05365 + 3.23982);
        assertThat(result.warningCodes()).doesNotContain("unreliable-interval");
    }

    @Test
    void twoPipesLeaveNoScatterToJudgeThatExponentBy() {
        assertThat(fit("--where Pipe!='AC-50'")
                        .get("warnings")
                        .where("code", "unreliable-interval")
                        .text("message"))
                .contains("intervals of a and c", "2 pipes");
    }
}
