package org.pipescore.study.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.catalogue.Catalogue;
import org.pipescore.stats.Figures;
import org.pipescore.stats.Interval;
import org.pipescore.study.SimulatedReadings;
import org.pipescore.study.SimulatedRig;
import org.pipescore.study.error.ErrorModel;
import org.pipescore.study.error.FormulaErrors;
import org.pipescore.study.pipe.PipeEstimate;
import org.pipescore.study.pipe.TestedPipe;

/** What must hold of any verdict, on seeded tests of a {@link SimulatedRig}. */
class VerdictPropertiesTest {
    private static final List<String> SOURCES =
            List.of("diameter", "length", "meter", "gauge", "zero", "flow", "head-loss");

    private static Measurements test(long seed, int flows, double lowest) {
        return new SimulatedRig(SimulatedRig.MAIN + "aged=1 flows=" + flows + " low=" + lowest)
                .trial(SimulatedRig.Law.COLEBROOK, new Random(seed))
                .dataset()
                .measurements();
    }

    private static Verdict of(Measurements data, String declared, String formula) {
        return Verdict.of(
                TestedPipe.all(
                        ErrorModel.of(data, SimulatedReadings.declaring(declared)), TestedPipe.Extent.LATEST_TEST),
                new FormulaChoice(List.of(Catalogue.candidate(formula)), false));
    }

    private static PipeEstimate.FittedValue fitted(Verdict verdict) {
        return verdict.forms().get(0).estimates().get(0).coefficient().orElseThrow();
    }

    private static double[] figures(Verdict verdict) {
        PipeEstimate.FittedValue found = fitted(verdict);
        return new double[] {
            found.value(),
            found.interval().low(),
            found.interval().high(),
            verdict.forms().get(0).shapeP()
        };
    }

    /** The width is taken as a ratio, since a zero moves the value too. */
    @Property(tries = 400, seed = "1")
    void aLargerDeclaredErrorNeverNarrowsAnInterval(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 12) int flows,
            @ForAll @IntRange(min = 10, max = 28) int lowest,
            @ForAll @IntRange(max = 7) int source,
            @ForAll @DoubleRange(max = 4) double zero,
            @ForAll @DoubleRange(max = 3) double size,
            @ForAll @DoubleRange(min = 0.01, max = 2) double more) {
        Measurements data = test(seed, flows, lowest / 1000.0);
        DoubleUnaryOperator width = amount -> {
            String declared =
                    source == SOURCES.size() ? "head-loss=" + amount + "cm" : SOURCES.get(source) + "=" + amount + "%";
            Interval c = fitted(of(
                            data,
                            declared + (declared.startsWith("zero") ? "" : ",zero=" + zero + "%") + ",exact",
                            "hazen-williams"))
                    .interval();
            return c.high() / c.low();
        };

        assertThat(width.applyAsDouble(size + more)).isGreaterThanOrEqualTo(width.applyAsDouble(size));
    }

    @Property(tries = 100, seed = "2")
    void theOrderOfUndatedIndependentReadingsChangesNothing(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 120) int flows) {
        Measurements data = test(seed, flows, 0.01);
        List<Integer> order = new ArrayList<>(IntStream.range(0, flows).boxed().toList());
        Collections.shuffle(order, new Random(seed));
        Measurements shuffled = data.select(order.stream().mapToInt(row -> row).toArray());

        Figures.assertFigures(figures(of(shuffled, "meter=1%", "colebrook")))
                .areWithinShare(1e-5, figures(of(data, "meter=1%", "colebrook")));
    }

    @Property(tries = 60, seed = "3")
    void aValueInAFormulasNameIsOnlyItsHandbookValue(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 12) int flows,
            @ForAll @IntRange(min = 60, max = 160) int given) {
        Measurements data = test(seed, flows, 0.01);

        for (String spelling : List.of("hazen-williams:c=" + given, "colebrook:roughness=" + given / 100.0 + "mm")) {
            Verdict verdict = of(data, "meter=1%", spelling);
            Figures.assertFigures(figures(verdict))
                    .areWithinShare(1e-5, figures(of(data, "meter=1%", spelling.split(":", -1)[0])));
            // It is contradicted exactly when the test of its level fails.
            PipeEstimate estimate = verdict.forms().get(0).estimates().get(0);
            assertThat(estimate.handbookHolds())
                    .contains(
                            new FormulaErrors(List.of(estimate.handbookErrors().orElseThrow())).levelP() >= 0.05);
        }
    }
}
