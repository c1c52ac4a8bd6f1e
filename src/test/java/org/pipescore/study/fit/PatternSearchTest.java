package org.pipescore.study.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pipescore.stats.Figures.assertFigures;
import static org.pipescore.study.SimulatedReadings.declaring;
import static org.pipescore.study.SimulatedReadings.onBlasius;
import static org.pipescore.study.SimulatedReadings.readings;
import static org.pipescore.study.SimulatedReadings.rig;
import static org.pipescore.study.SimulatedReadings.scaled;
import static org.pipescore.study.SimulatedReadings.wobble;

import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.dataset.Measurements;
import org.pipescore.study.Predictions;
import org.pipescore.study.error.ErrorModel;

/** The errors are simulated with no noise, so that their shares follow by hand. */
class PatternSearchTest {
    private static ResidualPatterns of(Measurements data, String declared, IntToDoubleFunction error) {
        ErrorModel model = ErrorModel.of(data, declaring(declared));
        return ResidualPatterns.of(
                data,
                model,
                model.errors(
                        new Predictions(scaled("law", 0), data),
                        row -> data.slope().get(row) * Math.exp(error.applyAsDouble(row))),
                1);
    }

    private static Measurements sweeps(int size) {
        return onBlasius(rig(size, row -> row / 8), size, row -> 0);
    }

    /** An offset of 0.03 and a step of 0.04 in each of ten pipes hold 9 and 16 parts of 25. */
    @Test
    void anOffsetAndAStepShareTheSquaredError() {
        var found = (ResidualPatterns.Decomposition) of(sweeps(80), "flow=0,exact", row -> row % 8 < 4 ? 0.07 : -0.01);
        assertFigures(found.offsetShare(), found.patternShare(), found.noiseShare())
                .areWithin(1e-5, 0.36, 0.64, 0);
        assertThat(found.importance()).containsOnlyKeys("Reynolds number");
        assertThat(found.sentence()).contains("36 %", "64 %", "under 1 %", "Reynolds number");
        assertThat(found.method()).contains("by pipe", "80 readings").doesNotContain("sample", "budget");
    }

    @Test
    void levelsThatTheBoresExplainAreNoPattern() {
        var found = (ResidualPatterns.Decomposition)
                of(sweeps(50), "diameter=1%,flow=0,exact", row -> row % 16 < 8 ? 0.05 : -0.05);
        assertFigures(found.offsetShare(), found.patternShare(), found.noiseShare())
                .areWithin(1e-12, 1, 0, 0);
        assertThat(found.sentence()).contains("100 %");
        assertThat(found.method()).contains("budget");
    }

    /** With one flow there is nothing to split on. Ten pipes make an offset count from t^2 / (10 + t^2), which is 34 %. */
    @ParameterizedTest
    @CsvSource({"0.03,0.36", "0.028,0"})
    void anOffsetMustBeBeyondChance(double offset, double share) {
        Measurements data = readings(rig(80, row -> row / 8), 80, row -> 1, row -> 0);
        var found = (ResidualPatterns.Decomposition) of(data, "flow=0,exact", row -> offset + 0.04 * wobble(row));
        assertFigures(found.offsetShare(), found.noiseShare()).areWithin(1e-12, share, 1 - share);
        assertThat(found.sentence().contains("%")).isEqualTo(share > 0);
    }

    @Test
    void fourFlowsOrNoErrorLeaveNothingToAnalyse() {
        Measurements repeats = readings(rig(52), 52, row -> 1 + row % 4, row -> 0.01 * Math.pow(-1, row));
        assertThat(((ResidualPatterns.Skipped) of(repeats, "exact", row -> 0.1)).reason())
                .contains("at least 5", "have 4");
        assertThat(((ResidualPatterns.Skipped) of(sweeps(80), "exact", row -> 0)).reason())
                .contains("matches");
    }
}
