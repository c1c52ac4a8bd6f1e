package org.pipescore.study.check;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.Measurements;
import org.pipescore.hydraulics.Regime;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;

/** Finds a property of the pipe that changes with each reading and makes theory exact, as only one worked out from the loss does. */
final class Circularity {
    private static final int FEWEST = 4;

    private static final double TOO_GOOD = 0.003;

    private Circularity() {}

    static Optional<Warning> check(Dataset dataset, int[] rows) {
        Measurements data = dataset.measurements();

        var readings = new PipeReadings(data.withMinorLosses(0), rows);
        if (rows.length < FEWEST || readings.median(row -> Math.abs(Math.log(readings.overExpected(row)))) > TOO_GOOD) {
            return Optional.empty();
        }
        boolean laminar = Regime.of(readings.median(data::reynolds)) == Regime.LAMINAR;
        return Stream.of(
                        Map.entry("inner diameter", data.diameter()),
                        laminar ? Map.entry("viscosity", data.viscosity()) : Map.entry("roughness", data.roughness()))
                .filter(column -> 2
                                * Arrays.stream(rows)
                                        .mapToDouble(column.getValue()::get)
                                        .distinct()
                                        .count()
                        > rows.length)
                .findFirst()
                .map(column -> WarningCode.CIRCULAR_COLUMN.warning(dataset.name() + ": the " + column.getKey()
                        + " changes from reading to reading, and theory then"
                        + " matches the losses almost exactly. One was probably calculated from the other, so the match proves nothing. Give a "
                        + column.getKey() + " that was measured, and leave that column out with "
                        + Setting.COLUMN.with("HEADER=ignore") + "."));
    }
}
