package org.pipescore.study.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.hydraulics.Regime;
import org.pipescore.stats.Subsample;
import org.pipescore.study.error.ErrorModel;
import org.pipescore.text.Warning;
import org.pipescore.text.Words;

/** Looks for signs that measurements are not what they are said to be. */
public final class DataChecks {
    private static final int MOST_PIPES_NAMED = 4;
    private static final int SAMPLE = 500;

    private DataChecks() {}

    /** Warnings that name the likely cause, pipe by pipe. Channels have no law firm enough to check against. */
    public static List<Warning> of(Dataset dataset, Uncertainty declared, double minorLosses) {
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
                String place = dataset.name()
                        + (pipes.length > 1 ? ", pipe " + data.pipe().levels().get(code) : "") + ": ";
                PipeReadings pipe = new PipeReadings(data, pipes[code], minorLosses);
                Stream.of(
                                GaugeChecks.tooSmall(pipe, model.pipes().get(code)),
                                GaugeChecks.zero(pipe),
                                SuspectFactor.check(pipe),
                                SmoothLimit.check(pipe),
                                StrayReadings.check(pipe),
                                Drift.check(pipe, model.pipes().get(code)))
                        .flatMap(Optional::stream)
                        .forEach(warning -> found.add(new Warning(warning.code(), place + warning.message())));
            }
        }
        Circularity.check(dataset, settled(data, Subsample.rows(data.size(), SAMPLE)))
                .ifPresent(found::add);
        return abridged(found);
    }

    /** The model less the readings that {@code outlying-reading} warns of, so that one slip cannot reject a formula. */
    public static ErrorModel withoutStrays(Measurements data, ErrorModel model) {
        BitSet strays = new BitSet();
        if (data.kind() != Measurements.Kind.CHANNEL) {
            model.pipes()
                    .forEach(pipe -> StrayReadings.in(new PipeReadings(data, settled(data, pipe.rows()), 0))
                            .forEach(strays::set));
        }
        return strays.isEmpty() ? model : model.without(strays);
    }

    /** Transitional readings are left out: any friction between the laminar and the turbulent is possible there. */
    private static int[] settled(Measurements data, int[] rows) {
        return Arrays.stream(rows)
                .filter(row -> Regime.of(data.reynolds(row)) != Regime.TRANSITIONAL)
                .toArray();
    }

    private static List<Warning> abridged(List<Warning> found) {
        List<Warning> kept = new ArrayList<>();
        found.stream()
                .collect(Collectors.groupingBy(Warning::code, LinkedHashMap::new, Collectors.toList()))
                .forEach((code, same) -> {
                    kept.addAll(same.subList(0, Math.min(MOST_PIPES_NAMED, same.size())));
                    if (same.size() > MOST_PIPES_NAMED) {
                        kept.add(new Warning(
                                code,
                                "The same applies to " + Words.count(same.size() - MOST_PIPES_NAMED, "more pipe")
                                        + "."));
                    }
                });
        return kept;
    }
}
