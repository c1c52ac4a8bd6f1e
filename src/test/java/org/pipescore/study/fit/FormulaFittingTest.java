package org.pipescore.study.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pipescore.stats.Figures.assertFigures;
import static org.pipescore.study.SimulatedReadings.blasius;
import static org.pipescore.study.SimulatedReadings.channel;
import static org.pipescore.study.SimulatedReadings.codes;
import static org.pipescore.study.SimulatedReadings.colebrook;
import static org.pipescore.study.SimulatedReadings.dimensionless;
import static org.pipescore.study.SimulatedReadings.message;
import static org.pipescore.study.SimulatedReadings.onBlasius;
import static org.pipescore.study.SimulatedReadings.onColebrook;
import static org.pipescore.study.SimulatedReadings.readings;
import static org.pipescore.study.SimulatedReadings.rig;
import static org.pipescore.study.SimulatedReadings.velocity;
import static org.pipescore.study.SimulatedReadings.wobble;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.InputException;
import org.pipescore.dataset.Background;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.RegimeChoice;
import org.pipescore.dataset.SetAside;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.dataset.Values;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.catalogue.Catalogue;
import org.pipescore.formula.typed.Definition;
import org.pipescore.hydraulics.Material;
import org.pipescore.hydraulics.Wall;
import org.pipescore.study.pipe.LossAtFlow;
import org.pipescore.study.pipe.TestedPipe;
import org.pipescore.text.Fact;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;

/** The readings are simulated from laws with known coefficients, which the fits must give back. */
class FormulaFittingTest {
    private static FormulaFitting.Settings settings(List<Double> flows, String... free) {
        return new FormulaFitting.Settings(
                List.of(free), RegimeChoice.AUTO, Uncertainty.parse("exact"), flows, TestedPipe.Extent.LATEST_TEST);
    }

    private static FitResult fit(Measurements data, String formula, String... free) {
        return FormulaFitting.fit(
                Dataset.of("simulated", data), Catalogue.candidate(formula), settings(List.of(), free));
    }

    private static Measurements rough(Measurements.Builder rig, int size, IntToDoubleFunction roughness) {
        return onBlasius(
                rig,
                size,
                row -> Math.log(blasius(velocity(row)) / colebrook(velocity(row), roughness.applyAsDouble(row)))
                        + 0.01 * wobble(row));
    }

    private static Estimate first(FitResult result) {
        return result.fits().get(0).estimates().get(0);
    }

    @Test
    void theUsualCoefficientsStandSideBySide() {
        FitResult result =
                FormulaFitting.fitUsual(Dataset.of("simulated", rough(rig(8), 8, row -> 1e-4)), settings(List.of()));
        assertThat(result.fits())
                .extracting(fit -> fit.estimates().get(0))
                .extracting(Estimate::name, Estimate::unit, Estimate::status)
                .containsExactly(
                        tuple("roughness", "m", Estimate.Status.FITTED),
                        tuple("c", "", Estimate.Status.FITTED),
                        tuple("n", "", Estimate.Status.FITTED));
        assertThat(first(result).value()).isCloseTo(1e-4, withinPercentage(0.1));
        assertThat(result.sideBySide()).isTrue();
        assertThat(result.rowsFitted()).isEqualTo(8);
        assertThat(message(result.warnings(), WarningCode.RESIDUAL_TREND))
                .contains("manning")
                .doesNotContain("colebrook");
    }

    /** Fittings of 21 % leave a friction slope 1.21 times smaller, and so an n 1.1 times smaller. */
    @Test
    void aChannelGivesManningsN() {
        FitResult result = FormulaFitting.fitUsual(
                Dataset.of("river", channel(row -> 0.01 * wobble(row)).withMinorLosses(0.21)), settings(List.of()));
        assertThat(first(result).value()).isCloseTo(0.02 / 1.1, within(1e-9));
        assertThat(result.fits().get(0).readings().get(0).position()).isEqualTo(0.5);
        assertThat(result.fits().get(0).conditions().orElseThrow().flows()).isEmpty();
        assertThat(result.fits().get(0).plots()).hasSize(1);
        assertThat(result.response()).contains("velocity");
        assertThat(result.facts()).anyMatch(fact -> fact.text().contains("21 %"));
    }

    @ParameterizedTest
    @CsvSource({"1.002,false", "0.95,true"})
    void aSmoothPipeGivesOnlyAnUpperBound(double factor, boolean beyond) {
        FitResult result = fit(onColebrook(rig(8), 8, row -> factor * (1 + 0.01 * wobble(row))), "colebrook");
        assertThat(first(result).status()).isEqualTo(Estimate.Status.UPPER_BOUND);
        assertThat(first(result).interval().low()).isZero();
        assertThat(Double.isNaN(first(result).standardError())).isEqualTo(beyond);
        assertThat(codes(result.warnings()).contains(WarningCode.BEYOND_BOUND)).isEqualTo(beyond);
    }

    @Test
    void eachMaterialAndGroupHasItsOwnRoughness() {
        Measurements.Builder rig = rig(16).wall(
                        Categories.generate(16, row -> Wall.of(row < 8 ? Material.PVC : Material.STEEL)))
                .group(Categories.constant("lab"));
        List<Fit> fits =
                fit(rough(rig, 16, row -> row < 8 ? 1e-4 : 4e-4), "colebrook").fits();
        assertThat(fits).extracting(Fit::group).containsExactly("lab, pvc", "lab, steel");
        assertFigures(Tables.values(fits.get(0))[0], Tables.values(fits.get(1))[0])
                .areWithinShare(1e-3, 1e-4, 4e-4);
    }

    @Test
    void severalStatedRoughnessesShareOneFactor() {
        Measurements.Builder rig = rig(16, row -> row / 8).roughness(Values.generate(16, row -> row < 8 ? 1e-4 : 2e-4));
        FitResult result = fit(rough(rig, 16, row -> row < 8 ? 3e-4 : 6e-4), "colebrook", "roughness");
        assertThat(first(result).name()).isEqualTo("roughness_factor");
        assertFigures(first(result).value(), first(result).handbook()).areWithinShare(1e-3, 3, 1);
        assertThat(result.fits().get(0).plots().get(0).traces())
                .extracting(Plot.Trace::name)
                .containsExactly("p0", "p1");
    }

    @Test
    void onlyTheNamedCoefficientsAreFreed() {
        var settings = settings(List.of(), "a");
        FitResult result = FormulaFitting.fit(
                Dataset.of("simulated", dimensionless(row -> 0.01 * wobble(row)).withMinorLosses(0.25)),
                Catalogue.candidate("blasius"),
                settings);
        assertFigures(Tables.values(result.fits().get(0))).areWithin(1e-8, 0.3164 / 1.25);
        assertThat(first(result).handbook()).isEqualTo(0.3164);
        assertThat(result.facts()).contains(new Fact("Held", "b = 0.25"));
        assertThat(result.fits().get(0).plots()).extracting(Plot::id).containsExactly("curve");
    }

    @Test
    void theExponentOfOneDiameterIsNotIdentified() {
        Candidate typed = Candidate.of(Definition.parse("mine: J = a * V^1.75 / D^m; a=0.001, m=1.25"));
        FitResult result = FormulaFitting.fit(
                Dataset.of("simulated", onBlasius(row -> 0.01 * wobble(row))), typed, settings(List.of()));
        assertFigures(Tables.values(result.fits().get(0)))
                .areWithinShare(1e-7, 0.3164 * Math.pow(1e-6, 0.25) / (2 * 9.80665), 1.25);
        assertThat(message(result.warnings(), WarningCode.NOT_IDENTIFIED)).contains("'m'", "1.25");
    }

    @ParameterizedTest
    @CsvSource({
        "laminar,,--define",
        "hazen-williams:c=140,,--free c",
        "colebrook:roughness=1mm,,--free roughness",
        "hazen-williams,k,has c",
        "hey,,open channels"
    })
    void aFormulaWithNothingToFitIsRefused(String formula, String free, String advice) {
        assertThatThrownBy(() -> fit(
                        onBlasius(row -> 0), formula, Stream.ofNullable(free).toArray(String[]::new)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(advice);
    }

    @Test
    void unsuitableReadingsAreRefused() {
        Dataset laminar = Dataset.of("slow", readings(rig(3), 3, row -> 0.01 + 0.01 * row, row -> 0));
        assertThatThrownBy(() -> FormulaFitting.fitUsual(laminar, settings(List.of())))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("laminar");
        assertThatThrownBy(() -> fit(dimensionless(row -> 0), "manning"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("diameter");
        assertThatThrownBy(() -> fit(onBlasius(rig(1), 1, row -> 0), "blasius"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("at least 3");
        assertThatThrownBy(
                        () -> FormulaFitting.fitUsual(Dataset.of("river", channel(row -> 0)), settings(List.of(0.001))))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("--at");
    }

    /** 2 L/s is 1.0186 m/s. The second pipe has two readings, and 0.01 L/s is laminar. */
    @Test
    void eachPipeGetsItsOwnLossAtAFlow() {
        Dataset dataset = Dataset.of("simulated", rough(rig(10, row -> row / 8), 10, row -> 1e-4));
        FitResult result = FormulaFitting.fit(dataset, Catalogue.candidate("manning"), settings(List.of(0.002, 1e-5)));
        assertThat(result.predictions())
                .extracting(LossAtFlow::pipe, LossAtFlow::flow, LossAtFlow::length)
                .containsExactly(tuple("p0", 0.002, 10.0), tuple("p1", 0.002, 10.0));
        assertThat(result.predictions().get(0).point().slope())
                .isCloseTo(colebrook(1.0185916, 1e-4), withinPercentage(0.01));
        assertThat(message(result.warnings(), WarningCode.NOT_PREDICTED)).contains("p0", "0.01 L/s", "p1");
    }

    @Test
    void threeTurbulentReadingsArePreferredToMoreLaminarOnes() {
        Measurements data =
                readings(rig(7), 7, row -> row < 4 ? 0.01 + 0.005 * row : row - 3, row -> 0.01 * wobble(row));
        assertThat(fit(data, "manning").setAside()).extracting(SetAside::line).containsExactly(1, 2, 3, 4);
    }

    @Test
    void anAssumedSmoothWallIsNoConcernOnceItsRoughnessIsFitted() {
        List<Warning> warnings =
                List.of(WarningCode.ASSUMED_SMOOTH.warning("smooth"), WarningCode.ASSUMED_NEW.warning("new"));
        var dataset = new Dataset(
                "simulated",
                rough(rig(5).roughness(Values.constant(3e-5)), 5, row -> 1e-4),
                5,
                List.of(),
                List.of(),
                warnings,
                Background.NONE.withDoubts(List.of("A leak.")));
        FitResult result = FormulaFitting.fit(dataset, Catalogue.candidate("colebrook"), settings(List.of()));
        assertThat(codes(result.warnings())).containsExactly(WarningCode.ASSUMED_NEW);
        assertThat(result.facts()).extracting(Fact::text).contains("A leak.");
        assertThat(first(result).handbook()).isEqualTo(3e-5);
    }

    @ParameterizedTest
    @CsvSource({"hazen-williams,2", "blasius,1"})
    void onlyCoefficientsThatDescribeAWallAreFittedForEachMaterial(String formula, int fits) {
        Measurements.Builder rig =
                rig(8).wall(Categories.generate(8, row -> Wall.of(row < 4 ? Material.PVC : Material.STEEL)));
        assertThat(fit(onBlasius(rig, 8, row -> 0.01 * wobble(row)), formula).fits())
                .hasSize(fits);
    }
}
