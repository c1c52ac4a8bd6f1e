package org.pipescore.study.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pipescore.stats.Figures.assertFigures;
import static org.pipescore.study.SimulatedReadings.blasius;
import static org.pipescore.study.SimulatedReadings.onBlasius;
import static org.pipescore.study.SimulatedReadings.readings;
import static org.pipescore.study.SimulatedReadings.rig;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.dataset.Background;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Family;
import org.pipescore.formula.Parameter;
import org.pipescore.hydraulics.Material;
import org.pipescore.hydraulics.Wall;
import org.pipescore.study.error.ErrorModel;

/**
 * The readings are simulated, and the formula's coefficient only scales its loss. So a reading is predicted by the mean
 * error of those that it was trained on, which shows which they were. The folds are those of docs/fitting.md.
 */
class FoldsTest {
    private static double error(int row) {
        return 0.05 * Math.sin(2.3 * row);
    }

    private static Calibration.HeldOut calibrate(Measurements data) {
        var coefficient = new Parameter("a", "a", 0.01, 9, 0.3, true, wall -> Optional.empty());
        Candidate formula = Rig.candidate(
                "factor",
                Family.EMPIRICAL,
                List.of(coefficient),
                Set.of(),
                (pipe, v, p) -> p[0] / Math.pow(pipe.reynolds(v), 0.25));
        return (Calibration.HeldOut)
                Calibration.on(data, ErrorModel.of(data, Background.NONE)).apply(formula);
    }

    private static void assertFolds(Measurements data, IntUnaryOperator fold, String scheme) {
        Calibration.HeldOut found = calibrate(data);
        double[] expected = IntStream.range(0, data.size())
                .mapToDouble(row -> blasius(data.velocity().get(row))
                        * Math.exp(-IntStream.range(0, data.size())
                                .filter(other -> fold.applyAsInt(other) != fold.applyAsInt(row))
                                .mapToDouble(FoldsTest::error)
                                .average()
                                .orElseThrow()))
                .toArray();
        assertFigures(IntStream.range(0, data.size())
                        .mapToDouble(found.predicted())
                        .toArray())
                .areWithinShare(1e-7, expected);
        assertThat(found.scheme()).startsWith(scheme).doesNotContain("same", "want", "sample");
    }

    @ParameterizedTest
    @CsvSource({
        "30,1,1,each reading",
        "40,1,4,each of 10 runs of consecutive",
        "60,2,2,each flow setting",
        "80,2,8,each of 10 runs of flow"
    })
    void onePipeIsHeldOutBySettingOrInRuns(int size, int repeats, int together, String scheme) {
        assertFolds(
                readings(rig(size), size, row -> Math.pow(1.05, Math.floorDiv(row, repeats)), FoldsTest::error),
                row -> row / together,
                scheme);
    }

    @ParameterizedTest
    @CsvSource({"20,20,each pipe", "21,10,each of 10 groups of pipes"})
    void pipesAreHeldOutSinglyOrInGroups(int pipes, int folds, String scheme) {
        assertFolds(
                onBlasius(rig(2 * pipes, row -> row / 2), 2 * pipes, FoldsTest::error), row -> row / 2 % folds, scheme);
    }

    @Test
    void aMaterialWithOneReadingIsNotHeldOutAmongOthersThatAre() {
        Measurements.Builder rig =
                rig(4).wall(Categories.generate(4, row -> Wall.of(row < 1 ? Material.STEEL : Material.PVC)));
        Calibration.HeldOut found = calibrate(onBlasius(rig, 4, row -> 0.1 * row));
        assertFigures(found.predicted().applyAsDouble(1), found.inSample().applyAsDouble(1))
                .areWithinShare(1e-7, blasius(0.625) * Math.exp(-0.25), blasius(0.625) * Math.exp(-0.2));
        assertThat(found.predicted().applyAsDouble(0)).isNaN();
        assertThat(found.held().rows()).containsExactly(1, 2, 3);
    }

    /** The logger gives 8 readings, as many as each of the others, so the three errors count alike. */
    @Test
    void aLoggerIsSampledDownToTheOtherPipes() {
        Calibration.HeldOut found =
                calibrate(onBlasius(rig(104, row -> Math.min(2, row / 8)), 104, row -> row < 16 ? 0 : 0.3));
        assertFigures(found.coefficients().get(0).value(), found.predicted().applyAsDouble(0))
                .areWithinShare(1e-7, 0.3164 * Math.exp(-0.1), blasius(0.5) * Math.exp(-0.15));
    }
}
