package org.pipescore.study.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pipescore.study.SimulatedReadings.channel;
import static org.pipescore.study.SimulatedReadings.message;
import static org.pipescore.study.SimulatedReadings.onColebrook;
import static org.pipescore.study.SimulatedReadings.rig;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.dataset.Background;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.FileUnits;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Measurements.Kind;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.dataset.Values;
import org.pipescore.hydraulics.Material;
import org.pipescore.hydraulics.Wall;
import org.pipescore.study.SimulatedReadings;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.units.Dimension;
import org.pipescore.units.Units;

/** The readings are simulated as multiples of a smooth pipe's loss. The limits are those of docs/statistics.md. */
class DataChecksTest {
    private static List<Warning> check(Measurements data) {
        return DataChecks.of(Dataset.of("simulated", data), Uncertainty.NONE);
    }

    private static List<Warning> check(int size, IntToDoubleFunction factor) {
        return check(onColebrook(rig(size), size, factor));
    }

    /** 50 mm is an outer size of plastic pipe, and not of copper. */
    private static List<Warning> copper(Kind kind, double factor) {
        return check(onColebrook(rig(kind, 3).wall(Categories.constant(Wall.of(Material.COPPER))), 3, row -> factor));
    }

    @ParameterizedTest
    @CsvSource({
        "PIPE,0.25,1/4 of,Fanning",
        "REDUCED,4,4 times,darcy_f",
        "REDUCED,0.125,1/8 of,darcy_f*8",
        "PIPE,9.81,9.81 times,kPa read as metres",
        "PIPE,3.1,3.1 times,--roughness",
        "PIPE,0.49,1/2.04 of,wrong unit",
        "PIPE,0.1,1/10 of,m3/h read as L/s"
    })
    void aLargeFactorNamesTheSlipThatWouldGiveIt(Kind kind, double factor, String size, String cause) {
        assertThat(message(copper(kind, factor), WarningCode.SUSPECT_FACTOR)).contains(size, cause);
    }

    @Test
    void aModerateFactorIsSuspectOnlyAtAStandardOuterSize() {
        assertThat(copper(Kind.PIPE, 2.9)).isEmpty();
        assertThat(copper(Kind.PIPE, 0.51)).isEmpty();
        assertThat(check(3, row -> 1.21)).isEmpty();
        // 50 / 2^(1 / 4.8) is 43.3.
        assertThat(message(check(3, row -> 2), WarningCode.SUSPECT_FACTOR)).contains("50 mm", "43.3 mm");
        assertThat(message(check(3, row -> 20), WarningCode.SUSPECT_FACTOR)).doesNotContain("outer", "--roughness");
        assertThat(DataChecks.of(
                        Dataset.of(
                                "fittings", onColebrook(rig(3), 3, row -> 1.5).withMinorLosses(0.5)),
                        Uncertainty.NONE))
                .isEmpty();
    }

    @Test
    void laminarReadingsAreSetAgainstTheirOwnLawAndTransitionalOnesAgainstNone() {
        double slope = SimulatedReadings.slope(0.02, 64 / 1000.0);
        assertThat(message(
                        check(rig(1).build(Values.constant(0.02), Values.constant(0.25 * slope))),
                        WarningCode.SUSPECT_FACTOR))
                .contains("1/4 of");
        assertThat(check(rig(1).build(Values.constant(0.06), Values.constant(slope))))
                .isEmpty();
        assertThat(check(channel(row -> 3))).isEmpty();
    }

    /** Rust can give 3.3 times the loss of a smooth pipe. And a column in bar cannot be feet that were read as metres. */
    @ParameterizedTest
    @CsvSource({"CAST_IRON,m,''", "UNSTATED,bar,''", "UNSTATED,m,feet read as metres", "COPPER,bar,a wrong unit"})
    void oldIronIsNotAccusedAndOnlyAPossibleSlipIsNamed(Material material, String unit, String cause) {
        Measurements data = onColebrook(rig(3).wall(Categories.constant(Wall.of(material))), 3, row -> 3.3);
        var units = FileUnits.of(
                Optional.empty(), Units.find(unit, unit.equals("m") ? Dimension.LENGTH : Dimension.PRESSURE), 1000);
        var background = new Background(Uncertainty.NONE, false, Uncertainty.NONE, List.of(), 1000, units);
        String found = message(
                DataChecks.of(Dataset.of("simulated", data, background), Uncertainty.NONE), WarningCode.SUSPECT_FACTOR);

        assertThat(found).contains(cause);
        assertThat(found.isEmpty()).isEqualTo(cause.isEmpty());
    }

    @Test
    void aFileWithNoColumnInMetresIsNotSaidToBeInFeet() {
        var units = FileUnits.of(Optional.empty(), Optional.empty(), 1000);
        var background = new Background(Uncertainty.NONE, false, Uncertainty.NONE, List.of(), 1000, units);
        Measurements data = onColebrook(rig(3).wall(Categories.constant(Wall.of(Material.COPPER))), 3, row -> 3.3);

        assertThat(message(
                        DataChecks.of(Dataset.of("simulated", data, background), Uncertainty.NONE),
                        WarningCode.SUSPECT_FACTOR))
                .contains("a wrong unit")
                .doesNotContain("feet");
    }

    @ParameterizedTest
    @CsvSource({"ASBESTOS_CEMENT,60,0", "UNSTATED,60,0", "ASBESTOS_CEMENT,2,1", "COPPER,60,1"})
    void aRoughnessThatAgeCanGiveIsNoSlip(Material material, double age, int warnings) {
        var pipe = rig(3).wall(Categories.constant(Wall.of(material))).age(Values.constant(age));
        assertThat(check(onColebrook(pipe, 3, row -> 3.3))).hasSize(warnings);
    }

    @Test
    void onlyFourPipesAreNamed() {
        List<Warning> six = check(onColebrook(rig(6, row -> row), 6, row -> 0.3));
        assertThat(message(six, WarningCode.SUSPECT_FACTOR))
                .contains("pipe p3", "2 more")
                .doesNotContain("p4");
        assertThat(check(onColebrook(rig(4, row -> row), 4, row -> 0.3))).hasSize(4);
    }
}
