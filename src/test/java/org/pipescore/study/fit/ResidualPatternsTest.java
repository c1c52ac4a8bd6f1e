package org.pipescore.study.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.pipescore.dataset.Background;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.study.Predictions;
import org.pipescore.study.Predictor;
import org.pipescore.study.error.ErrorModel;

class ResidualPatternsTest {
    private static ResidualPatterns.Decomposition split(Measurements data, IntToDoubleFunction pattern, long seed) {
        var random = new Random(seed);
        double[] errors = new double[data.size()];
        Arrays.setAll(errors, row -> pattern.applyAsDouble(row) + 0.03 * random.nextGaussian());
        return (ResidualPatterns.Decomposition) analyse(data, errors);
    }

    private static ResidualPatterns analyse(Measurements data, double[] errors) {
        ErrorModel model = ErrorModel.of(data, Background.NONE.declaring(Uncertainty.parse("exact")));
        Predictor formula = new Predictions(Rig.COLEBROOK, data);
        return ResidualPatterns.of(
                data, model, model.errors(formula, row -> data.slope().get(row) * Math.exp(errors[row])), 1);
    }

    @Tag("simulation")
    @Test
    void pureNoiseIsNotCalledPattern() {
        for (int seed = 0; seed < 4; seed++) {
            ResidualPatterns.Decomposition found = split(Rig.hazenPipes(2, 30, 0, 1), row -> 0, seed);
            assertThat(found.patternShare()).isZero();
            assertThat(found.sentence()).contains("no pattern");
        }
    }

    /** An offset, a square wave and noise of 3 % each hold a third of the mean square. */
    @Tag("simulation")
    @Test
    void findsTheShareAndTheVariableOfAKnownPattern() {
        Measurements data = Rig.hazenPipes(4, 100, 0, 1);
        ResidualPatterns.Decomposition found = split(data, row -> 0.03 + (row / 100 % 2 == 0 ? 0.03 : -0.03), 2);
        assertThat(found.offsetShare()).isCloseTo(1 / 3.0, within(0.07));
        assertThat(found.patternShare()).isCloseTo(1 / 3.0, within(0.07));
        assertThat(found.noiseShare()).isCloseTo(1 / 3.0, within(0.07));
        assertThat(found.importance().get("diameter")).isGreaterThan(0.8);
        assertThat(found.sentence()).contains("along the diameter");
    }

    @Tag("simulation")
    @Test
    void givesTheSameAnswerOnAnyNumberOfThreads() throws Exception {
        Measurements data = Rig.hazenPipes(2, 50, 0, 1);
        Callable<ResidualPatterns.Decomposition> work =
                () -> split(data, row -> 0.1 * Math.log(data.reynolds(row) / 7e4), 3);
        ResidualPatterns.Decomposition here = work.call();
        assertThat(here.patternShare()).isPositive();
        for (int threads : new int[] {1, 5}) {
            var pool = new ForkJoinPool(threads);
            assertThat(pool.submit(work).get()).isEqualTo(here);
            pool.shutdown();
        }
    }

    @Test
    void aSmallSetGetsAReason() {
        assertThat(analyse(Rig.hazenPipes(1, 8, 0, 1), new double[8]))
                .isEqualTo(new ResidualPatterns.Skipped(
                        "Separating pattern from noise needs at least 50 readings, and these data have 8."));
    }
}
