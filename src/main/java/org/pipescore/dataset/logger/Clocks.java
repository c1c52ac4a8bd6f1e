package org.pipescore.dataset.logger;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pipescore.InputException;
import org.pipescore.dataset.field.FieldSettings;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.text.Fact;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** Puts the clocks of the joined files right, and gives an account of it; or asks, where the readings do not decide. */
final class Clocks {
    // Two clocks of three may be out, and the first shift may need mending once the second is made.
    private static final int ROUNDS = 3;
    private static final int MOST_OFFERED = 3;

    private final List<LoggerFile> files;
    private final double[] added;
    private final List<Fact> facts = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    /** Moves the files' times. */
    Clocks(List<LoggerFile> files, FieldSettings settings) {
        this.files = files;
        added = new double[files.size()];
        List<FieldSettings.ClockShift> given = settings.clockShifts();
        obey(given);
        for (int round = 0; round < ROUNDS && files.size() > 1 && new Agreement(tracks()).exists(); round++) {
            var search = new ClockSearch(tracks(), fileOfTrack(files));
            ClockSearch.ClockFinding finding = search.find();
            if (!settings.findsClocks()) {
                warnOf(finding);
                return;
            }
            if (finding instanceof ClockSearch.Undecided doubt) {
                throw new InputException(question(doubt));
            }
            if (!(finding instanceof ClockSearch.Move move)) {
                return;
            }
            move(move.file(), move.correction(), "at which the loss follows the flow best");
            if (settings.all(Setting.CLOCK_SHIFT).isEmpty()) {
                warnings.add(WarningCode.CLOCK_MOVED.warning(
                        isOut(move) + ". That was done. If you know that the clocks agree, give "
                                + Setting.CLOCK_SHIFT.with("0") + "."));
            }
            if (!search.hasSeveralSuspects()) {
                return;
            }
        }
    }

    /** The place among the files of each of their tracks. */
    static List<Integer> fileOfTrack(List<LoggerFile> files) {
        return IntStream.range(0, files.size())
                .boxed()
                .flatMap(file -> Collections.nCopies(files.get(file).tracks().size(), file).stream())
                .toList();
    }

    /** Those of every file, in order. */
    List<Track> tracks() {
        return files.stream().flatMap(file -> file.tracks().stream()).toList();
    }

    List<Fact> facts() {
        return facts;
    }

    List<Warning> warnings() {
        return warnings;
    }

    /** An amount that names no file is for all but the first. */
    private void obey(List<FieldSettings.ClockShift> given) {
        for (FieldSettings.ClockShift shift : given) {
            long named =
                    files.stream().filter(file -> file.isCalled(shift.file())).count();
            if (!shift.file().isEmpty() && named != 1) {
                throw Setting.CLOCK_SHIFT.refusal((named == 0 ? "no file is" : "several files are") + " called "
                        + Words.quote(shift.file()) + ". Name one of "
                        + DataTable.listed(
                                files.stream().map(file -> file.table.name()).toList()) + ".");
            }
        }
        for (int i = 0; i < files.size(); i++) {
            int file = i;
            last(given.stream()
                            .filter(shift -> files.get(file).isCalled(shift.file()))
                            .toList())
                    .or(() -> last(given.stream()
                            .filter(shift -> file > 0 && shift.file().isEmpty())
                            .toList()))
                    .ifPresent(seconds -> move(file, Correction.of(seconds), "as given"));
        }
    }

    private static Optional<Double> last(List<FieldSettings.ClockShift> shifts) {
        return shifts.stream().map(FieldSettings.ClockShift::seconds).reduce((earlier, later) -> later);
    }

    private void move(int file, Correction correction, String why) {
        files.get(file).move(correction);
        added[file] += correction.steady().orElse(0.0);
        facts.add(new Fact("Clock", correction.describe() + " added to the times of " + name(file) + ", " + why));
    }

    /** The user's word stands, even against the readings. */
    private void warnOf(ClockSearch.ClockFinding finding) {
        if (finding instanceof ClockSearch.Move move) {
            warnings.add(WarningCode.CLOCK_OUT.warning(isOut(move)
                    + (added[move.file()] == 0 ? "" : ", beyond what was given") + ". To apply this shift, give "
                    + move.correction()
                            .steady()
                            .map(shift -> advice(move.file(), shift))
                            .orElse(Setting.CLOCK_SHIFT.with("auto"))
                    + "."));
        } else if (finding instanceof ClockSearch.Undecided doubt && !doubt.mayBeRight()) {
            warnings.add(WarningCode.CLOCK_OUT.warning(Words.capitalised(question(doubt))));
        }
    }

    private String isOut(ClockSearch.Move move) {
        return "The clock of " + name(move.file())
                + " differs from the rest, perhaps because of summer time: the loss follows the flow best with "
                + move.correction().describe() + " added to its times";
    }

    /** Shifts are offered ready to paste only where none of them can give a wrong result. */
    private String question(ClockSearch.Undecided doubt) {
        int file = doubt.likely().get(0).file();
        List<ClockSearch.Trial> offered =
                doubt.likely().stream().limit(MOST_OFFERED).toList();
        String lead = "the clock of " + name(file) + (doubt.mayBeRight() ? " may be" : " seems to be")
                + " wrong, but the readings do not show by how much. ";
        if (doubt.isHarmless()) {
            return lead
                    + "Several shifts fit about as well. Compare the loggers' clocks, and give what must be added to the times: "
                    + offered.stream()
                            .map(trial -> advice(trial.file(), trial.shift()))
                            .collect(Collectors.joining(", or "))
                    + ".";
        }
        return lead + "The loss follows the flow with "
                + offered.stream()
                        .map(trial -> Correction.typed(added[trial.file()] + trial.shift()) + " added to "
                                + name(trial.file()))
                        .collect(Collectors.joining(", or "))
                + (doubt.mayBeRight() ? ", or as the times are" : "")
                + (offered.size() > 1 || doubt.mayBeRight()
                        ? ", and these give different results"
                        : ", but only over a short part of the record")
                + ". Compare the loggers' clocks, and give the true shift (0 if there is none) with "
                + advice(file, "AMOUNT") + ".";
    }

    private String advice(int file, double shift) {
        return advice(file, Correction.typed(added[file] + shift));
    }

    /** An amount that is given ends the search, so the advice holds every shift made so far. */
    private String advice(int moved, String amount) {
        return IntStream.range(0, files.size())
                .filter(file -> file == moved || added[file] != 0)
                .mapToObj(file -> Setting.CLOCK_SHIFT.with(
                        name(file) + "=" + (file == moved ? amount : Correction.typed(added[file]))))
                .collect(Collectors.joining(" "));
    }

    private String name(int file) {
        return files.get(file).table.name();
    }
}
