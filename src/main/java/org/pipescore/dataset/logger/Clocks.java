package org.pipescore.dataset.logger;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pipescore.dataset.field.FieldSettings;
import org.pipescore.text.Fact;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** Puts the clocks of the joined files right, and gives an account of it. */
final class Clocks {
    private final List<LoggerFile> files;
    private final List<Track> tracks = new ArrayList<>();
    private final List<Integer> fileOfTrack = new ArrayList<>();
    private final List<Fact> facts = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    /** The first file keeps its clock. */
    Clocks(List<LoggerFile> files, FieldSettings settings) {
        this.files = files;
        for (int file = 0; file < files.size(); file++) {
            tracks.addAll(files.get(file).tracks());
            fileOfTrack.addAll(Collections.nCopies(files.get(file).tracks().size(), file));
        }
        if (files.size() == 1) {
            return;
        }
        List<Integer> others = IntStream.range(1, files.size()).boxed().toList();
        Optional<Double> given = settings.clockShift();
        given.ifPresent(shift -> move(others, ClockSearch.Correction.of(shift), "as given"));
        List<List<Integer>> suspects = Stream.concat(
                        Stream.of(others), others.stream().map(List::of))
                .distinct()
                .toList();
        // One logger may be out, or all, or each by its own amount.
        for (int round = 0; round < (given.isPresent() ? 1 : others.size()); round++) {
            Optional<Map.Entry<List<Integer>, ClockSearch.Correction>> found = suspects.stream()
                    .flatMap(suspect -> new ClockSearch(tracks, track -> suspect.contains(fileOfTrack.get(track)))
                            .find().map(correction -> Map.entry(suspect, correction)).stream())
                    .min(Comparator.comparingDouble(one -> misfit(moved(one.getKey(), one.getValue()))));
            if (found.isEmpty()) {
                break;
            }
            settle(found.get().getKey(), found.get().getValue(), settings);
        }
    }

    /** Those of every file, in order. */
    List<Track> tracks() {
        return tracks;
    }

    List<Fact> facts() {
        return facts;
    }

    List<Warning> warnings() {
        return warnings;
    }

    private void settle(List<Integer> suspects, ClockSearch.Correction correction, FieldSettings settings) {
        String out = "the clock of " + names(suspects)
                + " is wrong, perhaps because of summer time: the loss follows the flow best with "
                + correction.describe() + " added to its times";
        if (settings.clockShift().isPresent()) {
            warnings.add(WarningCode.CLOCK_OUT.warning(
                    Words.capitalised(out) + (settings.clockShift().get() == 0 ? "" : ", beyond what was given")
                            + ". To apply this shift, give " + Setting.CLOCK_SHIFT.with("auto") + "."));
            return;
        }
        move(suspects, correction, "at which the loss follows the flow best");
        if (settings.all(Setting.CLOCK_SHIFT).isEmpty()) {
            warnings.add(WarningCode.CLOCK_MOVED.warning(Words.capitalised(out)
                    + ". That was done. To keep the times as they are, give " + Setting.CLOCK_SHIFT.with("0") + "."));
        }
    }

    private void move(List<Integer> which, ClockSearch.Correction correction, String why) {
        List<Track> moved = moved(which, correction);
        tracks.clear();
        tracks.addAll(moved);
        facts.add(new Fact("Clock", correction.describe() + " added to the times of " + names(which) + ", " + why));
    }

    private List<Track> moved(List<Integer> which, ClockSearch.Correction correction) {
        return IntStream.range(0, tracks.size())
                .mapToObj(i ->
                        which.contains(fileOfTrack.get(i)) ? tracks.get(i).moved(correction::apply) : tracks.get(i))
                .toList();
    }

    private static double misfit(List<Track> trial) {
        double[] stamps = trial.get(0).times();
        return new Agreement(trial)
                .of(stamps.length, (track, i) -> trial.get(track).at(stamps[i]))
                .misfit();
    }

    private String names(List<Integer> which) {
        return Words.list(
                which.stream().map(file -> files.get(file).table.name()).toList(), 4);
    }
}
