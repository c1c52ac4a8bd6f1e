package org.pipescore.app.score;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pipescore.app.verdict.BudgetView;
import org.pipescore.app.verdict.PipeFindings;
import org.pipescore.app.verdict.SurveyCharts;
import org.pipescore.app.verdict.SurveyTables;
import org.pipescore.app.verdict.VerdictTables;
import org.pipescore.app.verdict.VerdictView;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.SetAside;
import org.pipescore.document.Column;
import org.pipescore.document.Document;
import org.pipescore.document.Listing;
import org.pipescore.document.ResultTable;
import org.pipescore.document.ResultTable.Audience;
import org.pipescore.format.JsonFormat;
import org.pipescore.formula.Formula;
import org.pipescore.formula.Origin;
import org.pipescore.hydraulics.Provenance;
import org.pipescore.study.Selection;
import org.pipescore.study.pipe.LossAtFlow;
import org.pipescore.study.score.Metric;
import org.pipescore.study.score.MetricAgreement;
import org.pipescore.study.score.Ranking;
import org.pipescore.study.score.ScoreResult;
import org.pipescore.study.score.ScoreSettings;
import org.pipescore.study.verdict.Verdict;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.Words;

/** A scoring as a document. */
public final class ScoreView {
    private static final long MOST_READING_CELLS = 500_000;

    private ScoreView() {}

    /**
     * The document so far, for the caller to add to.
     *
     * @param flows at which to give each pipe's own loss
     * @param top how many lines of the ranking the terminal shows
     */
    public static Document.Builder of(ScoreResult result, List<Double> flows, int top, boolean details) {
        Ranking overall = result.overall();
        Verdict verdict = overall.verdict();
        List<Warning> warnings = new ArrayList<>(result.warnings());
        warnings.addAll(PipeFindings.warnings(overall));
        List<LossAtFlow> losses = LossAtFlow.of("", verdict.pipes(), flows, warnings::add);
        VerdictView view = VerdictView.of(overall).with(losses, warnings);
        Document.Builder document = Document.builder((result.settings().league() == ScoreSettings.League.CALIBRATED
                                ? "Calibrated friction"
                                : "Friction")
                        + " formulas against " + Words.list(overall.pool().sources(), 3))
                .verdict(view.lines())
                .facts(ScoreFacts.of(result, details))
                .warnings(warnings)
                .field("recommended", verdict.label())
                .field("doubts", ScoreFacts.doubts(result.datasets()))
                .field("rows", rows(result))
                .field("league", result.settings().league())
                .field("rank_by", overall.metric().key())
                .field("compared", overall.observable().key())
                .field("resampling", overall.resampling().scheme())
                .field("ranking", RankingTable.json(overall))
                .field(
                        "groups",
                        result.groups().stream()
                                .map(group -> group(group, flows))
                                .toList())
                .table(RankingTable.of(overall))
                .table(RankingDigest.of(overall, top, details))
                .charts(() -> Stream.concat(SurveyCharts.of(view.survey()).stream(), ScoreCharts.of(result).stream())
                        .toList());
        if (result.settings().league() == ScoreSettings.League.CALIBRATED) {
            CalibrationView.addTo(document, overall, RankingDigest.shown(overall, top, details));
        }
        if (!result.groups().isEmpty()) {
            // Pooled pipes have a table of their own.
            if (!view.survey().isPooled() || result.settings().grouping() == ScoreSettings.Grouping.COLUMN) {
                document.table(RankingDigest.ofGroups(result.groups()));
            }
            document.combined(RankingTable.stacked(
                    Stream.concat(Stream.of(overall), result.groups().stream()).toList()));
        }
        new SurveyTables(view.survey()).addTo(document, details);
        if (verdict.pipes().size() > 1) {
            document.table(VerdictTables.predictionsDigest(losses));
        }
        Stream.of(
                        VerdictTables.forms(view.survey()).build(),
                        VerdictTables.predictions(losses),
                        BudgetView.table(verdict.budget()),
                        view.explanations(),
                        agreement(result),
                        notScored(overall),
                        setAside(result))
                .forEach(table -> document.table(table.shownIf(details)));
        return document.table(formulas(overall));
    }

    /** Each reading beside every formula's prediction of it. */
    public static ResultTable readings(Ranking ranking) {
        Measurements data = ranking.data();
        if ((long) data.size() * ranking.entries().size() > MOST_READING_CELLS) {
            throw Setting.READINGS.refusal(data.size() + " readings by "
                    + ranking.entries().size() + " formulas is over the limit of " + MOST_READING_CELLS
                    + " cells. Choose fewer with " + Setting.FORMULA + " or " + Setting.WHERE + ".");
        }
        boolean flows = data.kind() == Measurements.Kind.PIPE || data.kind() == Measurements.Kind.REDUCED;
        var table = Listing.of(
                        "readings",
                        "Measured and predicted " + ranking.observable().label(),
                        Listing.indices(data.size()))
                .integer("line", "Line", row -> (int) data.line().get(row))
                .text("pipe", "Pipe", data.pipe()::get)
                .significant("flow_m3_s", "Flow (m3/s)", 4, row -> flows ? data.flow(row) : null)
                .significant("reynolds", "Re", 4, data::reynolds)
                .significant(
                        "measured", "Measured", 4, row -> ranking.observable().measured(data, row))
                .details("pipe");
        for (Ranking.Entry entry : ranking.entries()) {
            Column column = Column.significant("predicted_" + entry.label(), entry.label(), 4);
            table.column(column.shownIf(ranking.entries().indexOf(entry) < 4), row -> ranking.predicted(entry, row));
        }
        return table.build();
    }

    private static Map<String, @Nullable Object> rows(ScoreResult result) {
        int read = result.datasets().stream().mapToInt(Dataset::rowsRead).sum();
        int scored = result.overall().data().size();

        return JsonFormat.object(
                "read", read, "scored", scored, "set_aside_count", read - scored, "set_aside", setAside(result));
    }

    private static Stream<SetAside> listed(Dataset dataset) {
        return dataset.setAside().stream().limit(Selection.MOST_LISTED);
    }

    private static Map<String, @Nullable Object> group(Ranking group, List<Double> flows) {
        Verdict verdict = group.verdict();
        // The overall result has warned of whatever cannot be predicted.
        List<LossAtFlow> losses = LossAtFlow.of(group.name(), verdict.pipes(), flows, warning -> {});
        VerdictView view = VerdictView.of(group).with(losses, List.of());
        Map<String, @Nullable Object> keys = JsonFormat.object(
                "group", group.name(),
                "readings", group.data().size(),
                "compared", group.observable().key(),
                "verdict", view.text(),
                "recommended", verdict.label(),
                "forms", VerdictTables.forms(view.survey()).build(),
                "predictions", VerdictTables.predictions(losses),
                "error_budget", BudgetView.table(verdict.budget()),
                "explanations", view.explanations(),
                "not_scored", notScored(group),
                "ranking", RankingTable.json(group));
        keys.putAll(new SurveyTables(view.survey()).all());
        return keys;
    }

    private static ResultTable agreement(ScoreResult result) {
        var table = Listing.of("agreement", "How far the criteria agree (Kendall's tau-b)", result.agreement())
                .text("criterion", "Criterion", one -> one.metric().key())
                .text("first", "Puts first", MetricAgreement::first);
        for (Metric other :
                result.agreement().stream().map(MetricAgreement::metric).toList()) {
            Column column = Column.decimals("tau_" + other.key(), "Tau with " + other.noun(), 2);
            table.column(
                    column.shownIf(other == result.overall().metric()),
                    one -> one.tau().get(other));
        }
        return table.note("1 is the same order of formulas, 0 no relation and -1 the reverse.")
                .audience(Audience.FILES)
                .build();
    }

    private static ResultTable notScored(Ranking ranking) {
        return Listing.of("not_scored", "Not scored", ranking.notScored())
                .text("formula", "Formula", one -> one.formula())
                .text("reason", "Reason", one -> one.reason())
                .audience(Audience.FILES)
                .build();
    }

    private static ResultTable setAside(ScoreResult result) {
        boolean dated = result.datasets().stream().anyMatch(one -> RecordView.anyDated(one.setAside()));
        boolean cut = result.datasets().stream()
                .anyMatch(one ->
                        one.rowsRead() - one.measurements().size() > listed(one).count());
        Function<Dataset, Listing<?>> rowsOf = dataset -> RecordView.columns(
                Listing.of("set_aside", "Readings set aside", listed(dataset).toList())
                        .text("file", "File", one -> dataset.name()),
                dated);
        return Listing.stack(result.datasets(), rowsOf)
                .note(cut ? "Only the first of a long file's are listed." : "")
                .audience(Audience.FILES)
                .build();
    }

    private static ResultTable formulas(Ranking ranking) {
        var table = ResultTable.builder(
                        "formulas",
                        "The formulas",
                        Column.text("formula", "Formula"),
                        Column.text("equation", "Equation"),
                        Column.text("coefficients", "Coefficients"),
                        Column.text("author", "Author"),
                        Column.text("source", "Source"),
                        Column.text("provenance", "Provenance"))
                .audience(Audience.FILES);
        for (Ranking.Entry entry : ranking.entries()) {
            Formula formula = entry.formula();
            Origin origin = formula.origin();
            String coefficient =
                    ranking.provenance(entry) == Provenance.UNCONFIRMED && origin.provenance() != Provenance.UNCONFIRMED
                            ? ", with an unconfirmed coefficient"
                            : "";
            table.row(
                    entry.label(),
                    formula.equation(),
                    RankingTable.coefficients(ranking, entry),
                    (origin.author() + " " + origin.year()).strip(),
                    origin.source(),
                    Words.id(origin.provenance()) + coefficient);
        }
        return table.build();
    }
}
