package org.pipescore.study.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.hydraulics.Regime;
import org.pipescore.stats.Subsample;
import org.pipescore.study.error.ErrorModel;
import org.pipescore.text.Warning;

/** Looks for signs that measurements are not what they are said to be. */
public final class DataChecks {

    private static final int SAMPLE = 500;

    private DataChecks() {}

    /** Warnings that name the likely cause, pipe by pipe. Channels have no law firm enough to check against. */
    public static List<Warning> of(Dataset dataset, Uncertainty declared) {
        Measurements data = dataset.measurements();
        if (data.kind() == Measurements.Kind.CHANNEL) {
            return List.of();
        }
        List<Warning> found = new ArrayList<>();
        int[][] pipes = Arrays.stream(data.pipe().rowsByLevel(data.size()))
                .map(rows -> settled(data, rows))
                .toArray(int[][]::new);
        ErrorModel model = ErrorModel.of(data, dataset.background().declaring(declared));
        for (int code = 0; code < pipes.length; code++) {
            if (pipes[code].length > 0) {
                String name = data.pipe().levels().get(code);
                String place = dataset.name() + (pipes.length > 1 ? ", pipe " + name : "") + ": ";
                PipeReadings pipe = new PipeReadings(data, pipes[code]);
                Stream.of(
                                GaugeChecks.tooSmall(pipe, model.pipes().get(code)),
                                GaugeChecks.zero(pipe),
                                SuspectFactor.check(pipe, dataset.background().units()))
                        .flatMap(Optional::stream)
                        .forEach(warning -> found.add(new Warning(warning.code(), place + warning.message())));
            }
        }
        Circularity.check(dataset, settled(data, Subsample.rows(data.size(), SAMPLE)))
                .ifPresent(found::add);
        return Warning.ofFewPipes(found);
    }

    /** Transitional readings are left out: any friction between the laminar and the turbulent is possible there. */
    private static int[] settled(Measurements data, int[] rows) {
        return Arrays.stream(rows)
                .filter(row -> Regime.of(data.reynolds(row)) != Regime.TRANSITIONAL)
                .toArray();
    }
}
