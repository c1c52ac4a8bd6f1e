package org.pipescore.app.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.SetAside;
import org.pipescore.study.material.UncountedPipe;
import org.pipescore.study.pipe.Drift;
import org.pipescore.study.pipe.Outlier;
import org.pipescore.study.pipe.TestedPipe;
import org.pipescore.study.score.Ranking;
import org.pipescore.study.verdict.Verdict;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Times;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Wording;
import org.pipescore.text.Words;

/** What was found in each pipe's readings, whatever the formula: as warnings, and as readings left out. */
public final class PipeFindings {
    private static final int MOST_LINES = 5;

    private PipeFindings() {}

    /** Each is led by the name of its source, which may be empty, and of its pipe. */
    public static List<Warning> warnings(String source, List<TestedPipe> pipes) {
        List<Warning> found = new ArrayList<>();
        for (TestedPipe pipe : pipes) {
            String place = Stream.of(
                            source, pipe.name().isEmpty() || source.isEmpty() ? pipe.name() : "pipe " + pipe.name())
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(", ", "", ": "));
            if (pipe.isBelowSmoothLimit(pipes.size())) {
                found.add(
                        WarningCode.BELOW_SMOOTH_LIMIT.warning(
                                place + "the losses are " + shortfall(pipe)
                                        + " below those of a perfectly smooth pipe. Check the inner diameter, the flow meter and the units, and that the losses were measured and not computed."));
            }
            if (!pipe.outliers().isEmpty()) {
                found.add(WarningCode.OUTLYING_READING.warning(place + outliers(pipe)));
            }
            pipe.drift().ifPresent(drift -> found.add(WarningCode.DRIFT.warning(place + drift(pipe, drift))));
        }
        return found;
    }

    /** Of a ranking's pipes. In a pool of several files, their names have the file's already. */
    public static List<Warning> warnings(Ranking ranking) {
        List<String> sources = ranking.pool().sources();
        List<Warning> found = Warning.ofFewPipes(warnings(
                sources.size() == 1 ? sources.get(0) : "", ranking.verdict().pipes()));
        if (ranking.verdict().finding() == Verdict.Finding.NOTHING_FITS
                && ranking.verdict().choice().open()) {
            found.add(WarningCode.POOR_FIT.warning(
                    "No formula fits " + Words.list(sources, 3) + ", so first place in the ranking means little."));
        }
        return found;
    }

    /** The readings that do not count for a pipe, with the reason. */
    public static Stream<SetAside> setAside(TestedPipe pipe) {
        Measurements data = pipe.model().data();
        return Stream.concat(
                pipe.outliers().stream().map(one -> data.setAside(one.row(), "an outlier")),
                Arrays.stream(pipe.earlier()).mapToObj(row -> data.setAside(row, "the pipe has changed since")));
    }

    /** The same for a pipe that does not count for its material. */
    public static Stream<SetAside> setAside(UncountedPipe one) {
        return Arrays.stream(one.pipe().model().allRows())
                .mapToObj(row ->
                        one.pipe().model().data().setAside(row, "its test is left out: " + MaterialLines.reason(one)));
    }

    /** Empty if every reading counts. */
    static String leftOut(TestedPipe pipe) {
        List<String> parts = new ArrayList<>();
        if (pipe.earlier().length > 0) {
            Drift drift = pipe.drift().orElseThrow();
            parts.add(Words.count(pipe.earlier().length, "reading") + " before "
                    + Times.date(pipe.range(pipe.model().data().time()::get).low())
                    + ", because the loss has " + (drift.change() > 0 ? "risen" : "fallen") + " by "
                    + Phrases.percent(Math.abs(drift.change()))
                    + " since " + Times.date(drift.times().orElseThrow().low()));
        }
        List<String> lines =
                pipe.outliers().stream().map(one -> line(pipe, one)).toList();
        if (!lines.isEmpty()) {
            parts.add(
                    lines.size() == 1
                            ? "line " + lines.get(0) + ", an outlier"
                            : "the outliers on lines " + Words.list(lines, MOST_LINES));
        }
        return parts.isEmpty() ? "" : String.join("; ", parts) + ".";
    }

    static String shortfall(TestedPipe pipe) {
        return Phrases.percent(-Math.expm1(-pipe.smoothLevel().orElseThrow().value()));
    }

    private static String outliers(TestedPipe pipe) {
        List<String> named = pipe.outliers().stream()
                .limit(MOST_LINES)
                .map(one -> "line " + line(pipe, one) + " (" + Numbers.significant(one.factor(), 3) + " times)")
                .toList();
        return Words.count(pipe.outliers().size(), "reading") + " far from the curve through the others: "
                + String.join(", ", named)
                + (pipe.outliers().size() > named.size() ? " and more. " : ". ")
                + (pipe.outliers().stream().allMatch(Outlier::lowFlow)
                        ? "Check the gauge's zero and resolution."
                        : "Look for a copying mistake, or air in the taps.");
    }

    private static String drift(TestedPipe pipe, Drift drift) {
        String follow = " To follow the change, use "
                + Wording.command("fit "
                        + Setting.EVERY.with(
                                drift.times()
                                                .filter(span -> span.high() - span.low() > 2 * Times.YEAR)
                                                .isPresent()
                                        ? "year"
                                        : pipe.earlier().length > 0 ? "month" : "day"))
                + ".";
        return "at the same flow, the loss " + (drift.change() > 0 ? "rises" : "falls") + " by "
                + Phrases.percent(Math.abs(drift.change()))
                + " from the first reading to the last. "
                + (pipe.earlier().length > 0
                        ? "So only the last " + TestedPipe.DAYS_OF_A_TEST + " days are fitted."
                        : "The result is an average over that time, and its intervals do not allow for the change. Check the gauge's zero and the temperature, or choose a shorter period with "
                                + Setting.WHERE + ".")
                + (drift.times().isPresent() ? follow : "");
    }

    private static String line(TestedPipe pipe, Outlier outlier) {
        return String.valueOf((int) pipe.model().data().line().get(outlier.row()));
    }
}
