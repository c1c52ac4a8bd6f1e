package org.pipescore.study.pipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pipescore.stats.Figures.assertFigures;
import static org.pipescore.study.SimulatedReadings.channel;
import static org.pipescore.study.SimulatedReadings.colebrook;
import static org.pipescore.study.SimulatedReadings.declaring;
import static org.pipescore.study.SimulatedReadings.onColebrook;
import static org.pipescore.study.SimulatedReadings.readings;
import static org.pipescore.study.SimulatedReadings.rig;
import static org.pipescore.study.SimulatedReadings.velocity;
import static org.pipescore.study.SimulatedReadings.wobble;

import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.dataset.Background;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Values;
import org.pipescore.study.error.ErrorModel;
import org.pipescore.study.error.PipeModel;
import org.pipescore.text.Times;

/** The readings are simulated as multiples of a smooth pipe's loss. The rules are those of docs/statistics.md. */
class TestedPipeTest {
    private static TestedPipe of(Measurements data, String declared) {
        return TestedPipe.all(ErrorModel.of(data, declaring(declared)), TestedPipe.Extent.LATEST_TEST)
                .get(0);
    }

    private static int[] outliers(Measurements data, String declared) {
        return of(data, declared).outliers().stream().mapToInt(Outlier::row).toArray();
    }

    /** With no scatter, the variance is 2 * 0.02^2 / 7. So the reach is hypot(2.3646 sqrt(0.0008 / 56), 1.96 hypot(0.05, 0.001)) = 0.0984. */
    @ParameterizedTest
    @CsvSource({"0.098,false", "0.099,true"})
    void theSmoothLimitIsTheEndOfTheInterval(double shortfall, boolean below) {
        assertThat(of(onColebrook(rig(8), 8, row -> Math.exp(-shortfall)), "gauge=5%,exact")
                        .isBelowSmoothLimit())
                .isEqualTo(below);
    }

    @ParameterizedTest
    @CsvSource({"8,1.05,false", "8,1.2,true", "8,0.8,true", "4,2,true", "3,2,false"})
    void anOutlierIsFarBeyondTheScatterOfOrdinaryInstruments(int size, double factor, boolean found) {
        TestedPipe pipe = of(onColebrook(rig(size), size, row -> row == 2 ? factor : 1), "exact");

        assertThat(pipe.outliers())
                .hasSize(found ? 1 : 0)
                .allSatisfy(one -> assertFigures(one.row(), one.factor()).areWithin(0.02, 2, factor));
        assertThat(pipe.model().size()).isEqualTo(found ? size - 1 : size);
    }

    @Test
    void aDeclaredErrorOrAZeroCanExplainAReading() {
        Measurements slip = onColebrook(rig(8), 8, row -> row == 2 ? 1.2 : 1);
        Measurements offset =
                onColebrook(rig(8), 8, row -> 1 + 0.02 * colebrook(velocity(7), 0) / colebrook(velocity(row), 0));

        assertThat(outliers(slip, "head-loss=10%")).isEmpty();
        assertThat(outliers(offset, "zero=1%")).isEmpty();
    }

    @Test
    void outliersDoNotHideEachOther() {
        assertThat(outliers(onColebrook(rig(16), 16, row -> row % 5 == 3 ? 1.5 : 1 + 0.01 * wobble(row)), "exact"))
                .containsExactly(3, 8, 13);
        assertThat(outliers(channel(row -> row == 3 ? 1 : 0), "exact")).isEmpty();
    }

    @Test
    void inALongRecordEveryReadingIsExaminedThoughFewAreSampled() {
        int size = 3 * PipeModel.SAMPLE;
        var random = new Random(1);
        double[] errors = IntStream.range(0, size)
                .mapToDouble(row -> 0.02 * random.nextGaussian() + (row % 40 == 7 ? 0.4 : 0))
                .toArray();

        assertThat(outliers(readings(rig(size), size, row -> 0.5 + row % 997 / 500.0, row -> errors[row]), "exact"))
                .containsExactly(
                        IntStream.range(0, size).filter(row -> row % 40 == 7).toArray());
    }

    /** Each flow comes back at times that mirror each other, so the flow explains none of the time. */
    private static Measurements drifting(Measurements.Builder rig, int size, double change, double noise) {
        IntUnaryOperator mirrored = row -> Math.min(row, size - 1 - row);
        return readings(
                rig,
                size,
                row -> velocity(mirrored.applyAsInt(row)),
                row -> -change * row / (size - 1) + noise * Math.pow(-1, mirrored.applyAsInt(row)));
    }

    @ParameterizedTest
    @CsvSource({
        "20,0.021,0.001,true",
        "20,-0.05,0.001,true",
        "20,0.019,0.001,false",
        "19,0.05,0.001,false",
        "20,0.1,0.02,true",
        "20,0.1,0.1,false"
    })
    void aDriftOfOverTwoPerCentIsFoundAmongTwentyUndatedReadings(int size, double change, double noise, boolean found) {
        TestedPipe pipe = of(drifting(rig(size), size, change, noise), "head-loss=0.1%");

        assertThat(pipe.drift().stream())
                .hasSize(found ? 1 : 0)
                .allSatisfy(drift -> assertThat(drift.change()).isCloseTo(Math.expm1(change), within(1e-9)));
        assertThat(pipe.earlier()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1,0", "20,6", "400,7"})
    void ofADatedRecordThatChangesOnlyTheLastThirtyDaysCount(double daysApart, int leftOut) {
        Measurements data =
                drifting(rig(8).time(Values.generate(8, row -> row * daysApart * Times.DAY)), 8, 0.3, 0.005);

        assertThat(of(data, "exact").drift()).isPresent();
        assertThat(of(data, "exact").earlier()).hasSize(leftOut);
        assertThat(TestedPipe.all(ErrorModel.of(data, Background.NONE), TestedPipe.Extent.WHOLE)
                        .get(0)
                        .model()
                        .size())
                .isEqualTo(8);
    }
}
