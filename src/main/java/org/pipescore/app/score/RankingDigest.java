package org.pipescore.app.score;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.pipescore.app.verdict.VerdictView;
import org.pipescore.document.Column;
import org.pipescore.document.Listing;
import org.pipescore.document.ResultTable;
import org.pipescore.formula.Purpose;
import org.pipescore.stats.accuracy.ChiSquare;
import org.pipescore.study.Doubt;
import org.pipescore.study.error.Validation;
import org.pipescore.study.score.Metric;
import org.pipescore.study.score.Ranking;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;

/** Rankings cut down to what the terminal can show at a glance. */
public final class RankingDigest {
    private RankingDigest() {}

    /**
     * The best formulas that were made for this material or for any, with Colebrook and the user's own wherever they came.
     *
     * @param top how many lines, unless the user's own are more
     * @param details whether every formula is shown, with its statistics
     */
    static ResultTable of(Ranking ranking, int top, boolean details) {
        Metric metric = ranking.metric();
        boolean whole = details || ranking.entries().size() <= top;
        List<Ranking.Entry> folded = whole
                ? List.of()
                : ranking.entries().stream().filter(ranking::isStoodFor).toList();
        List<Ranking.Entry> shown = shown(ranking, top, details);
        Set<String> legend = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        ResultTable table = Listing.of("digest", RankingTable.title(ranking), shown)
                .integer("rank", "Rank", Ranking.Entry::rank)
                .text(
                        "formula",
                        "Formula",
                        entry -> entry.label()
                                + (!folded.isEmpty() && entry.formula().purpose() == Purpose.REFERENCE ? " +" : ""))
                .decimals("log_rmse_pct", "Log RMSE %", 1, entry -> Metric.LOG_RMSE.of(entry.score()))
                .decimals("bias_pct", "Bias %", 1, entry -> Metric.BIAS.of(entry.score()))
                .columnIf(
                        metric != Metric.LOG_RMSE && metric != Metric.BIAS,
                        RankingTable.column(metric),
                        entry -> metric.of(entry.score()))
                .columnIf(
                        details && metric != Metric.GINI,
                        Column.decimals("gini", "Gini", 2),
                        entry -> entry.score().gini())
                .columnIf(
                        ranking.entries().get(0).score().weighted().isPresent(),
                        Column.decimals("chi_square_p", "Chi2 p", 3),
                        entry -> entry.score().weighted().map(ChiSquare::p).orElse(null))
                .columnIf(ranking.resampling().sufficient(), Column.text("tied_with_best", "Tied"), RankingTable::tied)
                .columnIf(
                        details && ranking.resampling().sufficient(),
                        Column.text("validation", "Fits as printed"),
                        entry -> fits(entry.score().validation()))
                .text("notes", "Notes", entry -> notes(ranking, entry, legend))
                .build();
        if (!folded.isEmpty()) {
            legend.add("+ stands for its " + Words.count(folded.size(), "approximation") + ".");
        }
        String more = whole
                ? ""
                : " " + Setting.DETAILS + " shows all " + ranking.entries().size() + ".";
        return new ResultTable(
                table.id(),
                table.title(),
                (String.join(" ", legend) + more).strip(),
                ResultTable.Audience.TERMINAL,
                table.columns(),
                table.rows(),
                Set.of());
    }

    /** The lines of that table. */
    static List<Ranking.Entry> shown(Ranking ranking, int top, boolean details) {
        List<Ranking.Entry> others = ranking.entries().stream()
                .filter(entry -> !alwaysShown(entry)
                        && !ranking.isStoodFor(entry)
                        && ranking.madeForMaterial(entry).orElse(false))
                .limit(Math.max(
                        1,
                        top
                                - ranking.entries().stream()
                                        .filter(RankingDigest::alwaysShown)
                                        .count()))
                .toList();
        return ranking.entries().stream()
                .filter(entry -> details
                        || ranking.entries().size() <= top
                        || alwaysShown(entry)
                        || others.stream().anyMatch(other -> other.label().equals(entry.label())))
                .toList();
    }

    /** What each group's readings support. */
    static ResultTable ofGroups(List<Ranking> groups) {
        return Listing.of("leaders", "Each group on its own", groups)
                .text("group", "Group", Ranking::name)
                .integer("readings", "Readings", group -> group.data().size())
                .text("recommended", "Use", group -> VerdictView.of(group).headline())
                .text(
                        "handbook_holds",
                        "Handbook holds",
                        group -> group.verdict()
                                .recommended()
                                .filter(form -> form.estimates().size() == 1)
                                .flatMap(form -> form.estimates().get(0).handbookHolds())
                                .orElse(null))
                .note(Setting.TABLE.with("groups") + " gives each full ranking.")
                .audience(ResultTable.Audience.TERMINAL)
                .build();
    }

    public static boolean alwaysShown(Ranking.Entry entry) {
        return entry.formula().purpose() == Purpose.REFERENCE
                || entry.candidate().isCustom();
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
        if (doubts.contains(Doubt.DESIGN_MARGIN)) {
            notes.add("design margin");
        }
        if (!ranking.trainingData(entry.formula()).isEmpty()) {
            notes.add("trained");
            legend.add("trained: fitted to these data by its author.");
        }
        if (doubts.contains(Doubt.OUT_OF_RANGE)) {
            int size = ranking.ranked().size();
            int out = entry.score().outOfRange();
            notes.add((size < 1000 ? out + "" : Numbers.fixed(Math.ceil(100.0 * out / size), 0) + "%") + " out");
            legend.add("out: readings out of its range.");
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
}
