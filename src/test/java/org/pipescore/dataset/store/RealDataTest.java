package org.pipescore.dataset.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.With;
import org.pipescore.dataset.read.MeasurementSettings;
import org.pipescore.formula.Colebrook;
import org.pipescore.io.InputFile;
import org.pipescore.io.Progress;
import org.pipescore.io.Workspace;
import org.pipescore.text.WarningCode;

/** The bundled datasets, and other people's files where they are at hand. Expected figures were worked out with NumPy. */
class RealDataTest {
    private static final Path OUTSIDE = Path.of("../shared/outside");
    private static final DatasetStore STORE = new DatasetStore(Workspace.in(Path.of("no-such-folder")));

    private static double median(Measurements data, IntToDoubleFunction value) {
        double[] sorted =
                IntStream.range(0, data.size()).mapToDouble(value).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private static double overColebrook(Measurements data, int row) {
        return data.darcy(row)
                / Colebrook.darcy(data.reynolds(row), data.conduit(row).relativeRoughness());
    }

    private static Dataset outside(String name, MeasurementSettings settings) {
        assumeTrue(Files.exists(OUTSIDE.resolve(name)));
        return DataFile.at(new InputFile(name, OUTSIDE.resolve(name)), found -> {})
                .read(settings, Progress.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        "tec-pvc,11,1",
        "tec-copper,26,1",
        "egb323-tubes,16,4",
        "nikuradse-1933,362,6",
        "oregon-2004,59,1",
        "princeton-2004,26,1"
    })
    void aBundledDatasetLoadsWholeAndWithNoWarning(String name, int readings, int pipes) {
        Dataset dataset = STORE.get(name).load();
        assertThat(dataset.measurements().size()).isEqualTo(readings);
        assertThat(dataset.measurements().pipe().levels()).hasSize(pipes);
        assertThat(dataset.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"nikuradse-1933,8.1728", "princeton-2004,-1.9738"})
    void colebrookHasItsKnownBias(String name, double percent) {
        Measurements data = STORE.get(name).load().measurements();
        double bias = -100
                * IntStream.range(0, data.size())
                        .mapToDouble(row -> Math.log(overColebrook(data, row)))
                        .average()
                        .orElseThrow();
        assertThat(bias).isCloseTo(percent, within(5e-5));
    }

    @ParameterizedTest
    @CsvSource({"tec-pvc,1.13", "tec-pvc-doubtful,1.32", "egb323-tubes,0.92"})
    void theMedianThatADescriptionStatesIsTrue(String name, double ratio) {
        Measurements data = STORE.get(name).load().measurements();
        assertThat(median(data, row -> overColebrook(data, row))).isCloseTo(ratio, within(0.005));
        assertThat(String.join(" ", STORE.get(name).description().doubts())).contains(String.valueOf(ratio));
    }

    @Test
    void theDoubtfulPipeGivesAwayItsBore() {
        assertThat(STORE.get("tec-pvc-doubtful").load().warnings())
                .anyMatch(warning -> warning.code() == WarningCode.INCONSISTENT_COLUMNS
                        && warning.message().contains("an inner diameter of 15.8 mm"));
    }

    @Test
    void stantonsCoefficientIsAnEighthOfDarcys() {
        MeasurementSettings water = MeasurementSettings.DEFAULT.withTable(With.where("Working fluid=Water"));
        Measurements all = outside("stanton_pannell_1914.csv", With.column(water, "Friction coefficient=darcy-f*8"))
                .measurements();
        Measurements turbulent = all.filter(row -> all.reynolds(row) > 4000);
        assertThat(List.of(all.size(), turbulent.size())).containsExactly(191, 172);
        assertThat(median(turbulent, row -> overColebrook(turbulent, row))).isCloseTo(1.011, within(5e-4));
        assertThatThrownBy(() -> outside("stanton_pannell_1914.csv", water)).hasMessageContaining("near 8");
    }

    @Test
    void theBucketWorkbookIsReadWithItsOwnConstants() {
        Dataset dataset = outside(
                "ucsb_bucket_transducer.xlsx",
                With.constant(
                        With.constant(
                                MeasurementSettings.DEFAULT.withTable(With.where("Bend=0°")), "density", "1000kg/m3"),
                        "viscosity",
                        "1.0016e-6m2/s"));
        Measurements data = dataset.measurements();
        assertThat(data.size()).isEqualTo(6);
        assertThat(median(data, row -> overColebrook(data, row))).isCloseTo(1.137, within(5e-4));
        assertThat(dataset.warnings())
                .extracting(warning -> warning.code().toString())
                .containsExactly("assumed-smooth");
    }

    @Test
    void runsAcrossColumnsAreRefusedWithTheLayoutToUse() {
        assumeTrue(Files.exists(OUTSIDE));
        assertThatThrownBy(() -> outside("utah_pvc_galvanised.xlsx", MeasurementSettings.DEFAULT))
                .hasMessageContainingAll("across the columns", "flow_l_s,head_loss_m");
    }

    @Test
    void theRiversNeedOnlyTheirUnits() {
        Dataset dataset = outside(
                "rivers_field_hydraulics.xlsx",
                With.column(
                        With.column(
                                With.column(
                                        With.column(MeasurementSettings.DEFAULT, "R=hydraulic-radius:m"), "S=slope"),
                                "U=velocity:m/s"),
                        "D84=d84:m"));
        Measurements data = dataset.measurements();
        assertThat(List.of(dataset.rowsRead(), data.pipe().levels().size())).containsExactly(3737, 37);
        IntToDoubleFunction manning = row -> Math.pow(data.diameter().get(row) / 4, 2 / 3.0)
                * Math.sqrt(data.slope().get(row))
                / data.velocity().get(row);
        assertThat(median(data, manning)).isCloseTo(0.063, within(5e-4));
    }
}
