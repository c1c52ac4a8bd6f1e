package org.pipescore.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pipescore.study.SimulatedReadings.blasius;
import static org.pipescore.study.SimulatedReadings.channel;
import static org.pipescore.study.SimulatedReadings.dimensionless;
import static org.pipescore.study.SimulatedReadings.message;
import static org.pipescore.study.SimulatedReadings.onBlasius;
import static org.pipescore.study.SimulatedReadings.scaled;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pipescore.InputException;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.catalogue.Catalogue;
import org.pipescore.formula.typed.Definition;
import org.pipescore.hydraulics.Wall;
import org.pipescore.text.WarningCode;

/** The readings are simulated, and lie exactly on their laws. */
class PredictionsTest {
    @Test
    void fittingsRaiseALossAndLowerAVelocity() {
        assertThat(new Predictions(scaled("law", 0), onBlasius(row -> 0).withMinorLosses(0.15)).at(0))
                .isCloseTo(1.15 * blasius(0.5), within(1e-15));
        assertThat(new Predictions(
                                Catalogue.candidate("manning:n=0.02"),
                                channel(row -> 0).withMinorLosses(0.21))
                        .at(0))
                .isCloseTo(0.5 / 1.1, within(1e-12));
    }

    @Test
    void aFormulaThatLacksSomethingIsRefused() {
        Measurements bare = dimensionless(row -> 0);
        assertThat(Predictions.obstacle(Catalogue.candidate("colebrook"), bare)).isEmpty();
        assertThat(Predictions.obstacle(Catalogue.candidate("manning:n=0.01"), bare)
                        .orElseThrow())
                .contains("diameter");
        assertThat(Predictions.obstacle(Catalogue.candidate("colebrook:roughness=1mm"), bare)
                        .orElseThrow())
                .contains("absolute roughness");
        assertThat(Predictions.obstacle(Candidate.of(Definition.parse("q: J = Q^2")), channel(row -> 0))
                        .orElseThrow())
                .contains("full pipe");
        assertThatThrownBy(() -> new Predictions(Catalogue.candidate("hey"), channel(row -> 0)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("d84_m");
    }

    @Test
    void onlyTheWarningOfUnconfirmedFormulasNamesThemAll() {
        List<String> many = List.of("f1", "f2", "f3", "f4", "f5", "f6", "f7");
        assertThat(message(Doubt.UNCONFIRMED.about(many), WarningCode.UNCONFIRMED))
                .contains("f7");
        assertThat(message(Doubt.OUT_OF_RANGE.about(many), WarningCode.OUT_OF_RANGE))
                .contains("f6", "1 more");
        List<Candidate> candidates = List.of(Catalogue.candidate("hey:a=12"), Catalogue.candidate("colebrook"));
        assertThat(message(Doubt.unconfirmed(candidates, List.of(Wall.UNSTATED)), WarningCode.UNCONFIRMED))
                .contains("hey")
                .doesNotContain("a=12", "colebrook");
    }
}
