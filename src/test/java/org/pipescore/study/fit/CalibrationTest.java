package org.pipescore.study.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.dataset.Background;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Values;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Colebrook;
import org.pipescore.formula.Family;
import org.pipescore.hydraulics.Conduit;
import org.pipescore.hydraulics.Material;
import org.pipescore.hydraulics.Wall;
import org.pipescore.study.Predictions;
import org.pipescore.study.error.ErrorModel;

class CalibrationTest {
    private static Calibration.HeldOut calibrate(Candidate candidate, Measurements data) {
        Calibration result =
                Calibration.on(data, ErrorModel.of(data, Background.NONE)).apply(candidate);
        assertThat(result).isInstanceOf(Calibration.HeldOut.class);
        return (Calibration.HeldOut) result;
    }

    private static double[] heldOut(Candidate candidate, Measurements data) {
        return IntStream.range(0, data.size())
                .mapToDouble(calibrate(candidate, data).predicted())
                .toArray();
    }

    private static String refusal(Candidate candidate, Measurements data) {
        return ((Calibration.Refused) Calibration.on(data, ErrorModel.of(data, Background.NONE))
                        .apply(candidate))
                .reason();
    }

    /** Spoiling a reading must move other predictions, and leave its own unchanged to the last bit. */
    @Tag("simulation")
    @ParameterizedTest
    @CsvSource({"1,8", "1,45", "3,6", "25,3"})
    void aHeldOutReadingNeverReachesItsOwnFit(int pipes, int each) {
        Measurements data = Rig.hazenPipes(pipes, each, 0.03, 1);
        for (Candidate candidate : List.of(Rig.HAZEN, Rig.COLEBROOK, Rig.POWER)) {
            double[] before = heldOut(candidate, data);
            for (int row = 0; row < data.size(); row += 1 + data.size() / 20) {
                int spoilt = row;
                double[] after = heldOut(
                        candidate, Rig.withSlopes(data, i -> data.slope().get(i) * (i == spoilt ? 3 : 1)));
                assertThat(after).isNotEqualTo(before);
                for (int i = 0; i < data.size(); i++) {
                    if (i == row || (pipes > 1 && i / each == row / each)) {
                        assertThat(after[i])
                                .as("%s, row %d", candidate.label(), i)
                                .isEqualTo(before[i]);
                    }
                }
            }
        }
    }

    @Tag("simulation")
    @Test
    void aLargeSetIsSampledAndStillHeldOut() {
        Measurements data = Rig.hazenPipes(1, 20_000, 0.03, 2);
        double[] before = heldOut(Rig.HAZEN, data);
        double[] after =
                heldOut(Rig.HAZEN, Rig.withSlopes(data, i -> data.slope().get(i) * (i / 2000 == 4 ? 3 : 1)));
        assertThat(Arrays.copyOfRange(after, 8000, 10_000)).isEqualTo(Arrays.copyOfRange(before, 8000, 10_000));
        assertThat(after[0]).isGreaterThan(before[0]);
        assertThat(calibrate(Rig.HAZEN, data).scheme()).contains("runs of consecutive readings", "sample");
    }

    /** C only scales the loss, so the fit without a reading is the geometric mean of the others' ratios. */
    @Test
    void leavingOneOutMatchesTheClosedForm() {
        Measurements data = Rig.hazenPipes(1, 8, 0.03, 3);
        double[] ratio = new double[8];
        Arrays.setAll(
                ratio,
                i -> Math.log(data.slope().get(i)
                        / Rig.hazenSlope(Rig.BORE, data.velocity().get(i), 140)));
        double[] predicted = heldOut(Rig.HAZEN, data);
        for (int i = 0; i < 8; i++) {
            double expected = Rig.hazenSlope(Rig.BORE, data.velocity().get(i), 140)
                    * Math.exp((Arrays.stream(ratio).sum() - ratio[i]) / 7);
            assertThat(predicted[i]).isCloseTo(expected, withinPercentage(1e-5));
        }
    }

    @Test
    void eachMaterialGetsItsOwnCoefficientBesideTheHandbooks() {
        var rig = Rig.pipes(2, 6)
                .wall(Categories.generate(12, row -> Wall.of(row < 6 ? Material.PVC : Material.CAST_IRON)));
        Measurements data = Rig.measure(
                rig, 2, 6, (pipe, v) -> Rig.hazenSlope(Rig.bore(pipe), v, pipe == 0 ? 145 : 100), 0, new Random(1));
        List<Calibration.Fitted> fitted = calibrate(Rig.HAZEN, data).coefficients();
        assertThat(fitted).extracting(Calibration.Fitted::group).containsExactly("pvc", "cast-iron");
        assertThat(fitted.get(0).value()).isCloseTo(145, within(1e-6));
        assertThat(fitted.get(0).handbook()).hasValue(150);
        assertThat(fitted.get(1).value()).isCloseTo(100, within(1e-6));
        assertThat(fitted.get(1).handbook()).isEmpty();
    }

    @Test
    void dimensionlessPipesKeepTheirOwnRoughness() {
        double[] relative = {1e-4, 1e-3, 1e-2};
        Values reynolds = Values.generate(18, row -> 1e4 * Math.pow(3, row % 6));
        Values slope = Values.generate(
                18,
                row -> Conduit.dimensionless(0)
                        .slope(reynolds.get(row), Colebrook.darcy(reynolds.get(row), relative[row / 6])));
        var rig = Measurements.builder(Measurements.Kind.DIMENSIONLESS, 18)
                .pipe(Categories.generate(18, row -> "p" + row / 6));

        List<Calibration.Fitted> unstated =
                calibrate(Rig.COLEBROOK, rig.build(reynolds, slope)).coefficients();
        for (int pipe = 0; pipe < 3; pipe++) {
            assertThat(unstated.get(pipe).name()).isEqualTo("relative_roughness");
            assertThat(unstated.get(pipe).value()).isCloseTo(relative[pipe], withinPercentage(1e-4));
        }

        rig.roughness(Values.generate(18, row -> relative[row / 6] / 2));
        Calibration.HeldOut stated = calibrate(Rig.COLEBROOK, rig.build(reynolds, slope));
        assertThat(stated.coefficients().get(0).name()).isEqualTo("roughness_factor");
        assertThat(stated.coefficients().get(0).value()).isCloseTo(2, within(1e-6));
        assertThat(stated.scheme()).startsWith("each pipe");
    }

    @Test
    void aFixedCoefficientPassesThroughAsPredictionsHasIt() {
        Measurements data = Rig.hazenPipes(2, 5, 0.03, 4);
        for (Candidate fixed : List.of(Rig.HAZEN.with("c", 120), Rig.COLEBROOK.with("roughness", 1e-4))) {
            var result = (Calibration.HeldOut)
                    Calibration.on(data.withMinorLosses(0.15), ErrorModel.of(data, Background.NONE))
                            .apply(fixed);
            var plain = new Predictions(fixed, data.withMinorLosses(0.15));
            assertThat(result.coefficients()).isEmpty();
            assertThat(IntStream.range(0, 10).mapToDouble(result.predicted()).toArray())
                    .isEqualTo(IntStream.range(0, 10).mapToDouble(plain::at).toArray());
        }
    }

    @Test
    void roughnessStopsAtZero() {
        Measurements data = Rig.measure(
                Rig.pipes(1, 8), 1, 8, (pipe, v) -> 0.9 * Rig.colebrookSlope(Rig.BORE, v, 0), 0.01, new Random(5));
        assertThat(calibrate(Rig.COLEBROOK, data).coefficients().get(0).value()).isZero();
    }

    @Test
    void aBadFormulaIsRefusedWithItsReason() {
        Measurements data = Rig.hazenPipes(1, 6, 0.03, 6);
        Candidate undefined = Rig.candidate(
                "nan", Family.USER, List.of(Rig.open("a")), Set.of(), (pipe, v, p) -> Math.sqrt(1 - v) * p[0]);
        Candidate throwing = Rig.candidate("throws", Family.USER, List.of(Rig.open("a")), Set.of(), (pipe, v, p) -> {
            throw new IllegalStateException("out of order");
        });
        assertThat(refusal(undefined, data)).contains("no finite", "line 3");
        assertThat(refusal(throwing, data)).contains("out of order");
        assertThat(refusal(Rig.POWER, Rig.hazenPipes(1, 2, 0.03, 6))).contains("2 coefficients", "only 1 reading");
    }
}
