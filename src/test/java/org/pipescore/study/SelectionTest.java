package org.pipescore.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pipescore.study.SimulatedReadings.codes;
import static org.pipescore.study.SimulatedReadings.readings;
import static org.pipescore.study.SimulatedReadings.rig;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.InputException;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.RegimeChoice;
import org.pipescore.dataset.SetAside;
import org.pipescore.hydraulics.Regime;
import org.pipescore.text.WarningCode;

/** The readings are simulated. */
class SelectionTest {
    private static Dataset of(int laminar, int transitional, int turbulent) {
        int size = laminar + transitional + turbulent;
        return Dataset.of(
                "test",
                readings(
                        rig(size),
                        size,
                        row -> row < laminar ? 0.02 : row < laminar + transitional ? 0.06 : 1,
                        row -> 0));
    }

    @ParameterizedTest
    @CsvSource({
        "0,0,4,TURBULENT,4,",
        "3,0,3,TURBULENT,3,",
        "4,0,3,LAMINAR,4,MOSTLY_LAMINAR",
        "3,2,2,LAMINAR,3,MOSTLY_LAMINAR",
        "2,2,2,TURBULENT,2,",
        "4,2,3,TURBULENT,3,",
        "2,2,0,LAMINAR,2,NO_TURBULENT_READINGS",
        "2,3,0,TRANSITIONAL,3,NO_TURBULENT_READINGS"
    })
    void turbulentReadingsAreUsedUnlessMostAreLaminar(
            int laminar, int transitional, int turbulent, Regime regime, int kept, WarningCode code) {
        Dataset chosen = Selection.of(of(laminar, transitional, turbulent), RegimeChoice.AUTO);
        assertThat(Selection.regimes(chosen.measurements())).containsExactly(regime);
        assertThat(Selection.count(chosen.measurements(), regime)).isEqualTo(kept);
        assertThat(chosen.setAside()).hasSize(laminar + transitional + turbulent - kept);
        assertThat(codes(chosen.warnings())).isEqualTo(Stream.ofNullable(code).toList());
    }

    @Test
    void aChosenRegimeListsWhatItLeavesOut() {
        Dataset chosen = Selection.of(of(1, 1, 1), RegimeChoice.parse("Transitional"));
        assertThat(chosen.setAside()).extracting(SetAside::line).containsExactly(1, 3);
        assertThat(chosen.setAside().get(0).reason()).contains("Re 1000");
        assertThat(chosen.warnings()).isEmpty();
        assertThat(Selection.of(of(1, 1, 1), RegimeChoice.ALL).measurements().size())
                .isEqualTo(3);
    }

    @Test
    void anEmptyChoiceIsRefused() {
        assertThatThrownBy(() -> Selection.of(of(2, 0, 0), RegimeChoice.TURBULENT))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("--regime laminar");
        assertThatThrownBy(() -> Selection.of(of(0, 0, 0), RegimeChoice.ALL))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("no usable");
        assertThatThrownBy(() -> RegimeChoice.parse("rapid"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'rapid'");
    }
}
