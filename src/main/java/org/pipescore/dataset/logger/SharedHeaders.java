package org.pipescore.dataset.logger;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pipescore.InputException;
import org.pipescore.dataset.header.ColumnRule;
import org.pipescore.dataset.header.Role;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;
import org.pipescore.units.Unit;

/** Loggers of one make write the same header, whatever they were fitted to. */
final class SharedHeaders {
    private final List<LoggerFile> files;
    private final List<Track> tracks;
    private final List<Integer> fileOfTrack;

    private SharedHeaders(List<LoggerFile> files) {
        this.files = files;
        tracks = files.stream().flatMap(file -> file.tracks().stream()).toList();
        fileOfTrack = Clocks.fileOfTrack(files);
    }

    /** Columns with one header and different meanings get their files' names. With one meaning, they are refused. */
    static void settle(List<LoggerFile> files) {
        var shared = new SharedHeaders(files);
        for (int second = 0; second < shared.tracks.size(); second++) {
            for (int first = 0; first < second; first++) {
                shared.settle(first, second);
            }
        }
    }

    private void settle(int first, int second) {
        String header = meaning(first).header();
        if (!header.equals(meaning(second).header())) {
            return;
        }
        if (meaning(first).role() == meaning(second).role()) {
            throw new InputException(name(first) + " and " + name(second) + " both have " + Words.quote(header)
                    + ". If they are two sensors, " + advice(first, second)
                    + " If they are two periods of one sensor, put them in one file.");
        }
        file(first).qualify(header);
        file(second).qualify(header);
    }

    /** The upstream gauge is the one that makes the loss rise with the flow. Its pressure need not be the higher. */
    private String advice(int first, int second) {
        if (file(first).channels().size() > 1 || file(second).channels().size() > 1) {
            return "rename the channel in one file.";
        }
        Role role = meaning(first).role();
        if (role == Role.UPSTREAM || role == Role.DOWNSTREAM) {
            Optional<ClockSearch> forward = search(first, second);
            Optional<ClockSearch> backward = search(second, first);
            if (forward.isPresent() && backward.isPresent()) {
                if (forward.get().isClearlyBetterThan(backward.get())) {
                    return gauges(first, second);
                }
                if (backward.get().isClearlyBetterThan(forward.get())) {
                    return gauges(second, first);
                }
            }
        }
        return "say what each contains, with " + option(first, "QUANTITY") + " " + option(second, "QUANTITY")
                + ". QUANTITY is, for example, upstream, downstream or ignore.";
    }

    private String gauges(int upstream, int downstream) {
        return "give " + option(upstream, Role.UPSTREAM.id()) + " " + option(downstream, Role.DOWNSTREAM.id())
                + ": that way round, the loss rises with the flow.";
    }

    private Optional<ClockSearch> search(int upstream, int downstream) {
        List<Track> trial = new ArrayList<>(tracks);
        trial.set(upstream, as(upstream, Role.UPSTREAM));
        trial.set(downstream, as(downstream, Role.DOWNSTREAM));
        return new Agreement(trial).exists() ? Optional.of(new ClockSearch(trial, fileOfTrack)) : Optional.empty();
    }

    private Track as(int track, Role role) {
        ColumnRule was = meaning(track);
        return tracks.get(track).holding(new ColumnRule(was.header(), role, was.unit(), was.factor()));
    }

    /** A channel has no column of its own, so its file is named as a series. */
    private String option(int track, String quantity) {
        ColumnRule was = meaning(track);
        String meaning = quantity
                + was.unit().map(Unit::symbol).map(unit -> ":" + unit).orElse("")
                + (was.factor() == 1 ? "" : "*" + was.factor());
        return file(track).table.headers().contains(was.header())
                ? ColumnRule.option(name(track) + ":" + was.header(), meaning)
                : Setting.SERIES.with(name(track) + "=" + meaning);
    }

    private ColumnRule meaning(int track) {
        return tracks.get(track).meaning();
    }

    private LoggerFile file(int track) {
        return files.get(fileOfTrack.get(track));
    }

    private String name(int track) {
        return file(track).table.name();
    }
}
