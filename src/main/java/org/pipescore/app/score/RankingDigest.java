package org.pipescore.app.score;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.pipescore.document.Column;
import org.pipescore.document.ResultTable;
import org.pipescore.formula.Formula;
import org.pipescore.stats.accuracy.ChiSquare;
import org.pipescore.study.Doubt;
import org.pipescore.study.error.Validation;
import org.pipescore.study.score.FormulaScore;
import org.pipescore.study.score.Metric;
import org.pipescore.study.score.Ranking;
import org.pipescore.study.score.Recommendation;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;

/** Rankings cut down to what the terminal can show at a glance. */
public final class RankingDigest {
    private RankingDigest() {}

    /** The first {@code top} lines, and after them Colebrook, the recommended and the user's own formulas wherever they came. */
    static ResultTable of(Ranking ranking, Recommendation advice, int top) {
        Metric metric = ranking.metric();
        var table = ResultTable.builder("digest", "Ranking by " + metric.noun(), columns(ranking))
                .audience(ResultTable.Audience.TERMINAL);
        List<Ranking.Entry> folded = ranking.entries().size() > top
                ? ranking.entries().stream().filter(ranking::isStoodFor).toList()
                : List.of();
        Set<String> legend = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        int lines = 0;
        int hidden = 0;
        for (Ranking.Entry entry : ranking.entries()) {
            if (!folded.isEmpty() && ranking.isStoodFor(entry)) {
                continue;
            }
            if (++lines > top && !alwaysShown(entry) && !entry.label().equals(advice.label())) {
                hidden++;
                continue;
            }
            FormulaScore score = entry.score();
            boolean standsForAll = !folded.isEmpty() && entry.label().equals(Formula.COLEBROOK);
            table.row(
                    entry.rank(),
                    entry.label() + (standsForAll ? " +" : ""),
                    Metric.LOG_RMSE.of(score),
                    Metric.BIAS.of(score),
                    metric.of(score),
                    score.weighted().map(ChiSquare::p).orElse(null),
                    entry.bounds() == null ? null : entry.tied(),
                    fits(score.validation()),
                    notes(ranking, entry, legend));
        }
        if (!folded.isEmpty()) {
            legend.add("+ represents its " + Words.count(folded.size(), "approximation") + ", ranked "
                    + folded.get(0).rank() + " to "
                    + folded.get(folded.size() - 1).rank() + ".");
        }
        String more = hidden == 0
                ? ""
                : " " + hidden + " more are not shown: use " + Setting.TOP + ", or another " + Setting.FORMAT + ".";
        return table.note((String.join(" ", legend) + more).strip()).build();
    }

    /** What each group's readings support. */
    static ResultTable ofGroups(List<Ranking> groups) {
        var table = ResultTable.builder(
                        "leaders",
                        "Each group on its own",
                        Column.text("group", "Group"),
                        Column.integer("readings", "Readings"),
                        Column.text("recommended", "Use"),
                        Column.decimals("log_rmse_pct", "Log RMSE %", 1),
                        Column.decimals("colebrook_bias_pct", "Colebrook's bias %", 1)
                                .shownIf(groups.stream()
                                        .anyMatch(group -> group.colebrook().isPresent())),
                        Column.integer("tied", "Tied with best"))
                .audience(ResultTable.Audience.TERMINAL)
                .note(Setting.TABLE.with("groups") + " gives each full ranking.");
        for (Ranking group : groups) {
            if (!group.entries().isEmpty()) {
                Recommendation advice = Recommendation.of(group);
                table.row(
                        group.name(),
                        group.data().size(),
                        ScoreVerdict.brief(advice),
                        advice.formula()
                                .map(entry -> Metric.LOG_RMSE.of(entry.score()))
                                .orElse(null),
                        group.colebrook()
                                .map(entry -> Metric.BIAS.of(entry.score()))
                                .orElse(null),
                        group.resampling().sufficient()
                                ? group.tied().size() + " of " + group.entries().size()
                                : null);
            }
        }
        return table.build();
    }

    public static boolean alwaysShown(Ranking.Entry entry) {
        return entry.label().equals(Formula.COLEBROOK) || entry.candidate().isCustom();
    }

    /** The marks against a formula. Those that need it are explained in the legend. */
    public static String notes(Ranking ranking, Ranking.Entry entry, Set<String> legend) {
        List<String> notes = new ArrayList<>();
        Set<Doubt> doubts = ranking.doubts(entry);
        if (doubts.contains(Doubt.UNCONFIRMED)) {
            notes.add("unconfirmed");
        }
        if (doubts.contains(Doubt.OTHER_MATERIAL)) {
            notes.add("material");
            legend.add(
                    ranking.madeForMaterial(entry).isPresent()
                            ? "material: made for another material."
                            : "material: made for certain materials, and this one is not stated.");
        }
        if (!ranking.trainingData(entry).isEmpty()) {
            notes.add("trained");
            legend.add("trained: fitted to these data by its author.");
        }
        if (doubts.contains(Doubt.OUT_OF_RANGE)) {
            int size = ranking.data().size();
            int out = entry.score().outOfRange();
            notes.add((size < 1000 ? out + "" : Numbers.fixed(Math.ceil(100.0 * out / size), 0) + "%") + " out");
            legend.add("out: readings outside its stated range.");
        } else if (doubts.contains(Doubt.LAMINAR_FLOW)) {
            notes.add("not for laminar flow");
        }
        return String.join(", ", notes);
    }

    private static @Nullable String fits(Validation.@Nullable Outcome outcome) {
        return outcome == null
                ? null
                : outcome == Validation.Outcome.CONSISTENT
                        ? "yes"
                        : Words.id(outcome).replace('-', ' ');
    }

    private static List<Column> columns(Ranking ranking) {
        Metric metric = ranking.metric();

        return List.of(
                Column.integer("rank", "Rank"),
                Column.text("formula", "Formula"),
                Column.decimals("log_rmse_pct", "Log RMSE %", 1),
                Column.decimals("bias_pct", "Bias %", 1),
                RankingTable.column(metric).shownIf(metric != Metric.LOG_RMSE && metric != Metric.BIAS),
                Column.decimals("chi_square_p", "Chi2 p", 3)
                        .shownIf(ranking.entries().get(0).score().weighted().isPresent()),
                Column.text("tied_with_best", "Tied"),
                Column.text("validation", "Fits"),
                Column.text("notes", "Notes"));
    }
}
