package org.pipescore.app.datasets;

import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pipescore.app.score.RankingDigest;
import org.pipescore.app.score.RankingTable;
import org.pipescore.app.verdict.PipeFindings;
import org.pipescore.app.verdict.VerdictTables;
import org.pipescore.app.verdict.VerdictView;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.store.Addition;
import org.pipescore.document.Document;
import org.pipescore.document.Listing;
import org.pipescore.document.ResultTable;
import org.pipescore.format.JsonFormat;
import org.pipescore.study.score.Metric;
import org.pipescore.study.score.Ranking;
import org.pipescore.study.score.RankingChange;
import org.pipescore.study.verdict.Survey;
import org.pipescore.study.verdict.Verdict;
import org.pipescore.text.Fact;
import org.pipescore.text.Warning;
import org.pipescore.text.Words;

/** A dataset that was added, and what it does to the ranking for its material. */
public final class AdditionView {
    private static final int TERMINAL_ROWS = 8;

    private AdditionView() {}

    public static Document of(Addition addition, Verdict verdict, List<RankingChange> changes, boolean written) {
        Dataset dataset = addition.dataset();
        Survey survey = Survey.of(verdict);
        String outcome = (written ? "Stored " : "Nothing was written; it would store ")
                + Words.count(dataset.rowsRead(), "reading") + " as " + dataset.name() + ". ";
        String standing = addition.description().doubtful() ? " Being doubtful, it stays out of the league table." : "";
        List<Warning> warnings = Stream.concat(
                        addition.warnings().stream(),
                        Warning.ofFewPipes(PipeFindings.warnings(dataset.name(), verdict.pipes())).stream())
                .toList();
        return Document.builder("New dataset " + dataset.name())
                .facts(dataset.facts())
                .fact("Files", String.join(", ", addition.files()))
                .warnings(warnings)
                .field("name", dataset.name())
                .field("written", written)
                .field(
                        "materials",
                        changes.stream()
                                .map(change -> JsonFormat.object(
                                        "material",
                                        change.material(),
                                        "recommended",
                                        change.after().verdict().label()))
                                .toList())
                .field("files", addition.files())
                .field("recommended", verdict.label())
                .table(ranking("ranking", changes, true)
                        .audience(ResultTable.Audience.FILES)
                        .build())
                .table(ranking("top", changes, false)
                        .audience(ResultTable.Audience.TERMINAL)
                        .build())
                .table(DatasetView.setAside(dataset.setAside()))
                .table(VerdictTables.forms(survey)
                        .audience(ResultTable.Audience.FILES)
                        .build())
                .verdict(Stream.concat(
                                new VerdictView(survey, dataset.background().units())
                                        .with(List.of(), warnings).lines().stream(),
                                Stream.of(new Fact(
                                        "Dataset",
                                        outcome
                                                + changes.stream()
                                                        .map(AdditionView::sentence)
                                                        .collect(Collectors.joining(" "))
                                                + standing)))
                        .toList())
                .build();
    }

    private static ResultTable.Builder ranking(String id, List<RankingChange> changes, boolean whole) {
        Function<RankingChange, Listing<?>> rowsOf = change -> {
            Ranking after = change.after();
            List<Ranking.Entry> top = after.entries().stream()
                    .filter(entry -> !RankingDigest.alwaysShown(entry) && !after.isStoodFor(entry))
                    .limit(TERMINAL_ROWS)
                    .toList();
            List<Ranking.Entry> shown = after.entries().stream()
                    .filter(entry -> whole || RankingDigest.alwaysShown(entry) || top.contains(entry))
                    .toList();
            return Listing.of(id, "Ranking with the new readings", shown)
                    .text("material", "Material", entry -> change.material())
                    .text("formula", "Formula", Ranking.Entry::label)
                    .integer("rank", "Rank", Ranking.Entry::rank)
                    .integer(
                            "rank_before",
                            "Was",
                            entry -> change.was(entry).map(Ranking.Entry::rank).orElse(null))
                    .decimals("log_rmse_pct", "Log RMSE (%)", 2, AdditionView::error)
                    .decimals(
                            "log_rmse_before_pct",
                            "Was (%)",
                            2,
                            entry -> change.was(entry).map(AdditionView::error).orElse(null))
                    .text("tied_with_best", "Tied", RankingTable::tied)
                    .text("notes", "Notes", entry -> RankingDigest.notes(after, entry, new HashSet<>()));
        };
        return Listing.stack(changes, rowsOf);
    }

    private static double error(Ranking.Entry entry) {
        return Metric.LOG_RMSE.of(entry.score());
    }

    private static String sentence(RankingChange change) {
        return change.before()
                .map(before -> "For " + change.material() + ", the stored readings alone supported " + supported(before)
                        + "; with these, they support " + supported(change.after()) + ".")
                .orElse("There are no other readings of "
                        + (change.material().equals("unstated")
                                ? "this pipe's material, which is not stated"
                                : change.material())
                        + ".");
    }

    private static String supported(Ranking ranking) {
        return ranking.verdict()
                .recommended()
                .map(form -> form.formula().name())
                .orElse("no formula");
    }
}
