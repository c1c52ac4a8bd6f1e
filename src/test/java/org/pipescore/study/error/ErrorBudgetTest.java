package org.pipescore.study.error;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.pipescore.stats.Figures.assertFigures;
import static org.pipescore.study.SimulatedReadings.channel;
import static org.pipescore.study.SimulatedReadings.declaring;
import static org.pipescore.study.SimulatedReadings.dimensionless;
import static org.pipescore.study.SimulatedReadings.onBlasius;
import static org.pipescore.study.SimulatedReadings.rig;
import static org.pipescore.study.SimulatedReadings.scaled;
import static org.pipescore.study.SimulatedReadings.wobble;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.InputException;
import org.pipescore.dataset.Background;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Measurements.Kind;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.dataset.Uncertainty.Scope;
import org.pipescore.dataset.Uncertainty.Source;
import org.pipescore.dataset.Values;
import org.pipescore.dataset.Zeroing;
import org.pipescore.study.Predictions;

/** The readings are simulated. Expected values are the table of docs/statistics.md, and arithmetic by hand. */
class ErrorBudgetTest {
    private static final Measurements DATA = onBlasius(row -> 0.02 * wobble(row));

    private static FormulaErrors errors(Measurements data, Background background) {
        var formula = new Predictions(scaled("law", 0), data);
        return ErrorModel.of(data, background)
                .errors(formula, row -> Math.log(formula.at(row) / Predictions.measured(data, row)));
    }

    @Test
    void whatIsNotDeclaredTakesItsTypicalValue() {
        ErrorModel model = ErrorModel.of(DATA, declaring("gauge=2%,meter=0"));
        assertThat(model.sources(Scope.PIPE)).containsExactly(Source.DIAMETER, Source.ZERO);
        assertThat(model.sources(Scope.FILE)).containsExactly(Source.GAUGE);
        assertThat(Stream.of(Source.values()).filter(model::states)).containsExactly(Source.GAUGE);
        assertThat(model.statesNoise()).isFalse();
        assertFigures(
                        model.pipes().get(0).share(Source.DIAMETER, 0),
                        model.pipes().get(0).share(Source.GAUGE, 0))
                .areWithin(0, 0.01, 0.02);
    }

    /** The largest loss is 2 m, so the error that the gauges leave counts from 20 mm. */
    @ParameterizedTest
    @CsvSource({"PIPE,0,0.01,0", "REDUCED,0.0195,0.01,0", "PIPE,0.03,0,0.03", "CHANNEL,0,0,0", "DIMENSIONLESS,0,0,0"})
    void theZeroDependsOnHowTheLossWasRead(Kind kind, double least, double relative, double absolute) {
        Uncertainty.Spread zero = ErrorBudget.of(Background.NONE, kind, 0.2, 10, Zeroing.within(least))
                .all()
                .of(Source.ZERO);
        assertFigures(zero.relative(), zero.absolute()).areWithin(1e-15, relative, absolute);
    }

    /** A reading of 2 m/s, which is 3.927 L/s, that loses 0.5 m where the largest loss is 2 m. */
    @ParameterizedTest
    @CsvSource({
        "FLOW,flow=0.1L/s,0.025464791",
        "HEAD_LOSS,head-loss=2mm,0.004",
        "DIAMETER,diameter=1mm,0.02",
        "LENGTH,length=5cm,0.005",
        "ZERO,zero=5mm,0.01",
        "ZERO,zero=2%,0.08"
    })
    void anAmountBecomesAShareOfItsReading(Source source, String declared, double share) {
        Measurements one = rig(1).build(Values.constant(2), Values.constant(0.05));
        assertThat(ErrorBudget.of(declaring(declared), Kind.PIPE, 0.2, 10, Zeroing.NONE)
                        .share(source, one, 0))
                .isCloseTo(share, within(1e-9));
    }

    @Test
    void anAmountOfWhatWasNotMeasuredIsRefused() {
        assertThatThrownBy(() -> ErrorModel.of(dimensionless(row -> 0), declaring("zero=1mm")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("head loss", "zero=1%");
        assertThatThrownBy(() -> ErrorModel.of(channel(row -> 0), declaring("flow=1L/s")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("flow=1%");
        assertThat(ErrorModel.of(channel(row -> 0), declaring("diameter=5mm"))
                        .pipes()
                        .get(0)
                        .share(Source.DIAMETER))
                .isCloseTo(0.01, within(1e-15));
    }

    /** Water near 20 C thins by 2.4 % for each kelvin (IAPWS). The scatter is 0.02 sqrt(8/5). */
    @Test
    void eachLineActsThroughTheFormulasExponent() {
        List<BudgetLine> lines = BudgetLine.of(errors(
                DATA,
                new Background(
                        Uncertainty.parse("flow=0.01L/s,length=5cm,gauge=2%"), true, Uncertainty.NONE, List.of())));
        assertThat(lines)
                .extracting(BudgetLine::id, BudgetLine::unit, BudgetLine::declared, BudgetLine::shared)
                .containsExactly(
                        tuple("flow", "m3/s", true, false),
                        tuple("diameter", "%", false, true),
                        tuple("length", "m", true, true),
                        tuple("meter", "%", false, true),
                        tuple("gauge", "%", true, true),
                        tuple("zero", "m", false, true),
                        tuple("temperature", "K", false, true),
                        tuple("scatter", "%", false, false));
        assertFigures(lines.stream().mapToDouble(BudgetLine::value).toArray())
                .areWithinShare(1e-9, 1e-5, 1, 0.05, 1, 2, 0.1 * DATA.slope().get(7), 5, 2 * Math.sqrt(1.6));
        assertFigures(IntStream.of(1, 2, 3, 4)
                        .mapToDouble(k -> lines.get(k).effect())
                        .toArray())
                .areWithin(1e-9, 0.0475, 0.005, 0.0175, 0.02);
        assertThat(lines.get(6).effect()).isCloseTo(0.25 * 5 * 0.024, within(0.001));
        assertThat(lines.get(1).noun()).isEqualTo("inner diameter");
    }

    /** The mean has a scatter of 0.02 sqrt((2 + 8) / 7 / 8), which is 0.845 %. */
    @ParameterizedTest
    @CsvSource({
        "'gauge=0.84%,exact',",
        "'gauge=0.85%,exact',gauge",
        "'gauge=2%,diameter=1%,head-loss=9%,exact',diameter"
    })
    void theLimitingErrorIsTheLargestSharedOneAboveTheNoise(String declared, String id) {
        assertThat(BudgetLine.limiting(errors(DATA, declaring(declared))).map(BudgetLine::id))
                .isEqualTo(Optional.ofNullable(id));
    }

    @ParameterizedTest
    @CsvSource({"22,false", "23,true"})
    void onePipeDominatesPastTenTimesTheMeanOfTheOthers(int large, boolean lopsided) {
        // Four other pipes hold nine readings.
        int size = large + 9;
        assertThat(ErrorModel.of(onBlasius(rig(size, row -> row < 9 ? row % 4 : 4), size, row -> 0), Background.NONE)
                        .lopsided())
                .isEqualTo(lopsided);
    }

    @ParameterizedTest
    @CsvSource({"1,1,false", "2,2,true", "3,3,true", "6,3,true"})
    void aShapeNeedsEnoughSettings(int size, int terms, boolean shown) {
        ErrorModel model = ErrorModel.of(onBlasius(rig(size), size, row -> 0), Background.NONE);
        assertThat(model.pipes().get(0).polynomials.terms()).isEqualTo(terms);
        assertThat(model.pipes().get(0).showsShape()).isEqualTo(shown);
    }

    @Test
    void aRowThatIsLeftOutIsRepresentedByTheOneBefore() {
        PipeModel pipe = ErrorModel.of(DATA, Background.NONE).pipes().get(0).without(new int[] {0, 3});
        assertThat(IntStream.range(0, 8).map(pipe::place).toArray()).containsExactly(0, 0, 1, 1, 2, 3, 4, 5);
    }
}
