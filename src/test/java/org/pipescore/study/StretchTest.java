package org.pipescore.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Values;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Formula;
import org.pipescore.formula.catalogue.Catalogue;
import org.pipescore.hydraulics.Material;
import org.pipescore.hydraulics.Wall;

/** The readings are simulated. Expected values are each formula's own, calculated one reading at a time. */
class StretchTest {
    private static final int SIZE = 2 * Stretch.FEWEST;

    private static Measurements readings(Measurements.Builder rig, double slowest, double fastest) {
        var random = new Random(1);
        double[] velocities =
                random.doubles(SIZE, Math.log(slowest), Math.log(fastest)).toArray();
        double[] viscosities = random.doubles(SIZE, 0.9e-6, 1.3e-6).toArray();
        return SimulatedReadings.readings(
                rig.viscosity(Values.generate(SIZE, row -> viscosities[row])),
                SIZE,
                row -> Math.exp(velocities[row]),
                row -> 0);
    }

    /** The ranges cross Re 2000 and 4000, the jumps of Shevelev's and ISO 10501's laws, and none of them. */
    @ParameterizedTest
    @CsvSource({
        "PVC, 0, 0.5, 2.5, 75",
        "PVC, 1.5e-6, 1, 1.000001, 75",
        "PVC, 1.5e-6, 1, 12, 60",
        "CAST_IRON, 2.6e-4, 0.4, 1.21, 60",
        "STEEL, 1e-3, 0.02, 3, 10",
        "STEEL, 5e-5, 0.0505, 0.2, 30"
    })
    void aSeriesIsExactOrIsNotUsed(Material material, double roughness, double slowest, double fastest, int fewest) {
        Measurements data = readings(
                SimulatedReadings.rig(SIZE)
                        .wall(Categories.constant(Wall.of(material)))
                        .roughness(Values.constant(roughness)),
                slowest,
                fastest);
        var stretch = new Stretch(data, 0, SIZE);
        List<String> interpolated = new ArrayList<>();
        for (Formula formula : Catalogue.all()) {
            Candidate candidate = Candidate.of(formula);
            if (Predictions.obstacle(candidate, data).isPresent()) {
                continue;
            }
            var exact = new Predictions(candidate, data.withMinorLosses(0.1));
            Stretch.Curve curve = stretch.curve(formula, exact).orElseThrow();
            double[] values = new double[SIZE];
            if (curve.slopes(values, new double[SIZE])) {
                interpolated.add(formula.id());
                for (int row = 0; row < SIZE; row++) {
                    assertThat(values[row] / exact.at(row)).as(formula.id()).isCloseTo(1, within(1e-12));
                }
            }
            if (curve.logs(values, new double[SIZE])) {
                for (int row = 0; row < SIZE; row++) {
                    assertThat(values[row]).as(formula.id()).isCloseTo(Math.log(exact.at(row)), within(1e-12));
                }
            }
        }
        assertThat(interpolated).hasSizeGreaterThan(fewest).contains("hazen-williams", "blasius");
    }

    @Test
    void colebrooksJumpToLaminarFlowIsNotSmoothed() {
        Measurements data = readings(SimulatedReadings.rig(SIZE), 0.03, 0.3);
        Candidate colebrook = Catalogue.candidate("colebrook");
        Stretch.Curve curve = new Stretch(data, 0, SIZE)
                .curve(colebrook.formula(), new Predictions(colebrook, data))
                .orElseThrow();
        assertThat(curve.slopes(new double[SIZE], new double[SIZE])).isFalse();
    }

    @Test
    void aUsersFormulaAChangingPipeAndAShortRunHaveNoSeries() {
        Measurements data = readings(SimulatedReadings.rig(SIZE), 1, 2);
        Candidate blasius = Catalogue.candidate("blasius");
        assertThat(hasCurve(data, SIZE, blasius)).isTrue();
        assertThat(hasCurve(data, Stretch.FEWEST - 1, blasius)).isFalse();
        assertThat(hasCurve(data, SIZE, SimulatedReadings.scaled("mine", 0))).isFalse();
        Values oneDiffers = Values.generate(SIZE, row -> row == 77 ? 0.051 : 0.05);
        assertThat(hasCurve(readings(SimulatedReadings.rig(SIZE).diameter(oneDiffers), 1, 2), SIZE, blasius))
                .isFalse();
    }

    private static boolean hasCurve(Measurements data, int size, Candidate candidate) {
        return new Stretch(data, 0, size)
                .curve(candidate.formula(), new Predictions(candidate, data))
                .isPresent();
    }
}
