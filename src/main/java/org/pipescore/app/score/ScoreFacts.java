package org.pipescore.app.score;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pipescore.app.verdict.BudgetView;
import org.pipescore.app.verdict.VerdictView;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.Measurements;
import org.pipescore.format.JsonFormat;
import org.pipescore.stats.Interval;
import org.pipescore.study.Selection;
import org.pipescore.study.score.Metric;
import org.pipescore.study.score.NotScored;
import org.pipescore.study.score.Ranking;
import org.pipescore.study.score.ScoreResult;
import org.pipescore.study.score.ScoreSettings;
import org.pipescore.text.Fact;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;

/** The account of what a scoring read and assumed. */
final class ScoreFacts {

    private ScoreFacts() {}

    /** Without details, the terminal shows only what bears on the numbers. */
    static List<Fact> of(ScoreResult result, boolean details) {
        List<Fact> facts = new ArrayList<>();
        for (Dataset dataset : result.datasets()) {
            if (result.datasets().size() > 1) {
                facts.add(new Fact("Data", dataset.name()));
            }
            int doubts = details ? 0 : dataset.background().doubts().size();
            facts.add(new Fact(
                    "Readings",
                    readings(dataset) + (doubts == 0 ? "" : ". " + Words.count(doubts, "doubt") + " recorded")));
            facts.addAll(dataset.facts());
            dataset.background().doubtsAsFact().ifPresent(fact -> facts.add(fact.shownIf(details)));
        }
        Ranking ranking = result.overall();
        ranking.data().minorLossesAsFact().ifPresent(facts::add);
        facts.add(BudgetView.fact(ranking.verdict().budget()));
        facts.add(new Fact(
                        "Formulas",
                        ranking.entries().size() + " ranked, with "
                                + (result.settings().league() == ScoreSettings.League.HANDBOOK
                                        ? "handbook coefficients"
                                        : "coefficients fitted and scored on held-out readings")
                                + notScored(ranking))
                .shownIf(details));
        if (ranking.resampling().sufficient()) {
            facts.add(new Fact("Certainty", certainty(ranking)).shownIf(details));
        }
        agreement(result).ifPresent(text -> facts.add(new Fact("Agreement", text).shownIf(details)));
        return facts;
    }

    static List<Map<String, @Nullable Object>> doubts(List<Dataset> datasets) {
        return datasets.stream()
                .flatMap(dataset -> dataset.background().doubts().stream()
                        .map(doubt -> JsonFormat.object("dataset", dataset.name(), "doubt", doubt)))
                .toList();
    }

    private static String readings(Dataset dataset) {
        Measurements data = dataset.measurements();
        int left = dataset.rowsRead() - data.size();
        String regimes = data.kind() == Measurements.Kind.CHANNEL
                ? ""
                : ", "
                        + Words.list(
                                Selection.regimes(data).stream().map(Words::id).toList(), 3);
        Interval reynolds = data.range(data::reynolds);
        String text = data.size() + (left == 0 ? "" : " of " + dataset.rowsRead()) + " scored" + regimes + ", Re "
                + DoubleStream.of(reynolds.low(), reynolds.high())
                        .mapToObj(end -> Numbers.significant(end, 3))
                        .distinct()
                        .collect(Collectors.joining(" to "));
        return left == 0 ? text : text + ". " + RecordView.account(dataset.setAside(), left);
    }

    private static String notScored(Ranking ranking) {
        List<NotScored> left = ranking.notScored();

        return left.isEmpty()
                ? ""
                : "; " + left.size() + " not scored (" + Setting.TABLE.with("not_scored") + " says why)";
    }

    private static String certainty(Ranking ranking) {
        int pipes = ranking.ranked().pipe().levels().size();
        String unit = switch (ranking.resampling().scheme()) {
            case READINGS -> "resampling readings";
            case SETTINGS -> "resampling " + ranking.resampling().units() + " flow settings, each with its repeats";
            case BLOCKS ->
                "resampling " + ranking.resampling().units()
                        + " blocks of consecutive readings, in case they are correlated in time";
            case PIPES -> "resampling whole " + VerdictView.conduits(ranking.data());
        };

        return "95 %, by " + unit
                + (pipes == 2 ? ", so for these two " + VerdictView.conduits(ranking.data()) + " only" : "")
                + (pipes > 1 ? "; each has the same weight" : "");
    }

    private static Optional<String> agreement(ScoreResult result) {
        Metric metric = result.overall().metric();
        return result.agreement().stream()
                .filter(one -> one.metric() == metric)
                .findFirst()
                .map(one -> {
                    long same = result.agreement().stream()
                            .filter(other -> other.first().equals(one.first()))
                            .count();
                    List<String> taus = Stream.of(Metric.LOG_RMSE, Metric.MAPE, Metric.NSE)
                            .filter(other ->
                                    other != metric && Double.isFinite(one.tau().getOrDefault(other, Double.NaN)))
                            .map(other -> Numbers.fixed(one.tau().getOrDefault(other, Double.NaN), 2) + " with "
                                    + other.noun())
                            .toList();
                    return same + " of " + result.agreement().size() + " criteria put the same formula first"
                            + (taus.isEmpty() ? "" : "; Kendall tau " + String.join(", ", taus));
                });
    }
}
