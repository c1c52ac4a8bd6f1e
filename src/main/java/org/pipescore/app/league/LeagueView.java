package org.pipescore.app.league;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pipescore.app.score.RankingDigest;
import org.pipescore.app.score.RankingTable;
import org.pipescore.app.verdict.BudgetView;
import org.pipescore.app.verdict.Phrases;
import org.pipescore.app.verdict.PipeFindings;
import org.pipescore.app.verdict.SurveyTables;
import org.pipescore.app.verdict.VerdictView;
import org.pipescore.document.Document;
import org.pipescore.document.Listing;
import org.pipescore.document.ResultTable;
import org.pipescore.document.ResultTable.Audience;
import org.pipescore.hydraulics.Provenance;
import org.pipescore.hydraulics.Wall;
import org.pipescore.study.error.BudgetLine;
import org.pipescore.study.material.MaterialEstimate;
import org.pipescore.study.score.Division;
import org.pipescore.study.score.Metric;
import org.pipescore.study.score.Pool;
import org.pipescore.study.score.PublishedResult;
import org.pipescore.study.score.Ranking;
import org.pipescore.study.verdict.MaterialVerdict;
import org.pipescore.study.verdict.Survey;
import org.pipescore.study.verdict.Verdict;
import org.pipescore.text.Fact;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.Words;

/** A league table of formulas across datasets, as a document. */
public final class LeagueView {

    private LeagueView() {}

    /** A division with its verdict, for which its pipes are pooled once. */
    private record PooledDivision(Division division, VerdictView view) {
        <T> Listing<T> listing(String id, String title, List<T> items) {
            return LeagueView.listing(division, id, title, items);
        }
    }

    public static Document of(List<Division> divisions) {
        List<String> datasets = divisions.stream()
                .flatMap(one -> one.ranking().pool().sources().stream())
                .distinct()
                .sorted()
                .toList();
        List<PooledDivision> pooled = divisions.stream()
                .map(one -> new PooledDivision(one, VerdictView.of(one.ranking())))
                .toList();
        List<PublishedResult> published = PublishedResult.all();
        return Document.builder("League table of friction formulas")
                .fact("Datasets", String.join(", ", datasets))
                .fact(
                        "Method",
                        "for each material and regime, the verdict on formulas fitted to each pipe, and the ranking by log RMSE with handbook coefficients; doubtful data separately")
                .fact(
                        "Errors",
                        "as each dataset declares, and otherwise typical values; " + Setting.TABLE.with("error_budget")
                                + " lists them")
                .warnings(divisions.stream()
                        .flatMap(one -> warnings(one).stream())
                        .distinct()
                        .toList())
                .table(league(divisions))
                .table(leaders(pooled))
                .table(materials(pooled))
                .table(materialsDigest(pooled))
                .table(published(published))
                .table(cautions(divisions))
                .table(budgets(divisions))
                .verdict(verdict(divisions, published))
                .build();
    }

    private static List<Warning> warnings(Division division) {
        return Stream.concat(division.warnings().stream(), PipeFindings.warnings(division.ranking()).stream())
                .toList();
    }

    private static ResultTable published(List<PublishedResult> all) {
        return Listing.of("published", "Published summaries of a field test, with no readings", all)
                .text("material", "Material", PublishedResult::material)
                .text("source", "Source", PublishedResult::source)
                .integer("rank", "Rank", one -> one.rank(all))
                .text("formula", "Formula", PublishedResult::formula)
                .decimals("mean_discrepancy_m", "Mean discrepancy (m)", 4, PublishedResult::mean)
                .decimals("mean_abs_discrepancy_m", "Its size (m)", 4, PublishedResult::size)
                .shownIf(all.stream().map(PublishedResult::source).distinct().count() > 1, "source")
                .note(all.stream()
                        .map(one -> one.source() + ", as printed: " + one.note())
                        .distinct()
                        .collect(Collectors.joining(" ")))
                .build();
    }

    private static ResultTable league(List<Division> divisions) {
        return Listing.stack(divisions, LeagueView::league)
                .audience(Audience.FILES)
                .build();
    }

    private static Listing<Ranking.Entry> league(Division division) {
        Ranking ranking = division.ranking();
        return listing(division, "league", "Every formula in every division", ranking.entries())
                .integer("rank", "Rank", Ranking.Entry::rank)
                .text("formula", "Formula", Ranking.Entry::label)
                .column(RankingTable.column(Metric.LOG_RMSE), entry -> Metric.LOG_RMSE.of(entry.score()))
                .column(RankingTable.column(Metric.BIAS), entry -> Metric.BIAS.of(entry.score()))
                .integer("rank_interval", "Possible ranks", RankingTable::ranks)
                .text("tied_with_best", "Tied with best", RankingTable::tied)
                .integer("out_of_range", "Out of range", entry -> entry.score().outOfRange())
                .text("provenance", "Provenance", ranking::provenance)
                .text(
                        "fitted_to_these_data",
                        "Fitted to these data",
                        entry -> !ranking.trainingData(entry.formula()).isEmpty())
                .text("validation", "Level and shape", entry -> entry.score().validation())
                .text(
                        "made_for_material",
                        "Made for the material",
                        entry -> ranking.madeForMaterial(entry).orElse(null));
    }

    private static ResultTable leaders(List<PooledDivision> pooled) {
        return Listing.stack(pooled, LeagueView::leader)
                .note("Colebrook represents its approximations. The table 'cautions' has each warning and recorded"
                        + " doubt, and the table 'league' has every formula.")
                .build();
    }

    private static Listing<Ranking> leader(PooledDivision each) {
        Division division = each.division;
        Verdict verdict = division.ranking().verdict();
        return listing(division, "divisions", "What each division supports", List.of(division.ranking()))
                .text("datasets", "Datasets", ranking -> ranking.pool().sources())
                .integer("readings", "Readings", ranking -> ranking.data().size())
                .text("first", "Least error", ranking -> ranking.leader().label())
                .decimals(
                        "log_rmse_pct",
                        "Its log RMSE %",
                        1,
                        ranking -> Metric.LOG_RMSE.of(ranking.leader().score()))
                .integer(
                        "tied",
                        "Tied",
                        one -> one.resampling().sufficient() ? one.tied().size() : null)
                .integer("ranked", "Of", ranking -> ranking.entries().size())
                .text("recommended", "Recommended", ranking -> verdict.label())
                .text("finding", "Use", ranking -> VerdictView.brief(verdict))
                .text("caution", "Caution", ranking -> caution(division))
                .text("verdict", "Verdict", ranking -> each.view.text())
                .details("datasets", "first", "log_rmse_pct", "tied", "ranked", "recommended", "verdict");
    }

    private static ResultTable materials(List<PooledDivision> pooled) {
        return Listing.stack(
                        pooled,
                        one -> new SurveyTables(one.view.survey())
                                .materials(one.listing(
                                        "materials",
                                        SurveyTables.MATERIALS,
                                        one.view.survey().materials())))
                .note(SurveyTables.MATERIALS_NOTE)
                .audience(Audience.FILES)
                .build();
    }

    private static ResultTable materialsDigest(List<PooledDivision> pooled) {
        return Listing.stack(pooled, LeagueView::materialsDigest)
                .note("With one or two pipes, the spread is not known.")
                .audience(Audience.TERMINAL)
                .build();
    }

    private static Listing<MaterialVerdict> materialsDigest(PooledDivision each) {
        Survey survey = each.view.survey();
        List<MaterialVerdict> shown = survey.materials().stream()
                .filter(one ->
                        !each.division.doubtful() && !one.estimate().counted().isEmpty())
                .toList();
        return new SurveyTables(survey)
                .materialsDigest(each.listing("materials_digest", "The pooled pipes of trusted data", shown)
                        .details("regime", "data", "doubtful"));
    }

    /** How many cautions there are. The marks are those of the formula with the least error. */
    private static String caution(Division division) {
        Ranking ranking = division.ranking();
        long doubts = ranking.pool().files().stream()
                .mapToLong(file -> file.background().doubts().size())
                .sum();
        return Stream.of(
                        division.doubtful() ? "doubtful" : "",
                        ranking.trainingData(ranking.leader().formula()).isEmpty() ? "" : "trained",
                        ranking.provenance(ranking.leader()) == Provenance.UNCONFIRMED ? "unconfirmed" : "",
                        warnings(division).isEmpty()
                                ? ""
                                : Words.count(warnings(division).size(), "warning"),
                        doubts == 0 ? "" : Words.count(doubts, "doubt"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private static ResultTable cautions(List<Division> divisions) {
        return Listing.stack(divisions, LeagueView::cautions)
                .audience(Audience.FILES)
                .build();
    }

    private static Listing<Fact> cautions(Division division) {
        Ranking ranking = division.ranking();
        List<Fact> all = new ArrayList<>();
        String marks = RankingDigest.notes(ranking, ranking.leader(), new HashSet<>());
        if (!marks.isEmpty()) {
            all.add(new Fact(
                    "first-is-marked",
                    ranking.leader().label() + " has the smallest error, and is marked: " + marks + "."));
        }
        warnings(division).forEach(warning -> all.add(new Fact(warning.code().toString(), warning.message())));
        for (Pool.File file : ranking.pool().files()) {
            file.background().doubts().forEach(doubt -> all.add(new Fact("doubt", file.name() + ": " + doubt)));
        }
        return listing(division, "cautions", "Cautions", all)
                .text("code", "Code", Fact::label)
                .text("message", "Caution", Fact::text);
    }

    private static ResultTable budgets(List<Division> divisions) {
        Map<String, List<BudgetLine>> budgets = new LinkedHashMap<>();
        divisions.forEach(one -> budgets.put(
                String.join(", ", one.material(), Words.id(one.regime()), one.data())
                        + (one.doubtful() ? ", doubtful" : ""),
                one.ranking().verdict().budget()));
        return BudgetView.table(budgets);
    }

    private static String verdict(List<Division> divisions, List<PublishedResult> published) {
        List<Division> trusted =
                divisions.stream().filter(one -> !one.doubtful()).toList();
        Map<String, Long> counts = trusted.stream()
                .flatMap(one -> one.ranking().verdict().recommended().stream())
                .collect(Collectors.groupingBy(form -> form.formula().name(), TreeMap::new, Collectors.counting()));
        List<String> parts = new ArrayList<>();
        counts.forEach((formula, count) -> parts.add(formula + " in " + count));
        long none = trusted.size()
                - counts.values().stream().mapToLong(Long::longValue).sum();
        if (none > 0) {
            parts.add("no formula in " + none);
        }
        List<String> unread = published.stream()
                .map(one -> Wall.of(one.material()))
                .distinct()
                .filter(wall ->
                        divisions.stream().noneMatch(one -> one.material().equals(wall.label())))
                .map(Phrases::material)
                .toList();
        return "Of the " + Words.count(trusted.size(), "division") + " of trusted data, the readings support "
                + Words.list(parts, 6)
                + ". A result says something of untested pipes only if it rests on "
                + MaterialEstimate.FEWEST_FOR_SPREAD + " or more, and then only of pipes like those."
                + (unread.isEmpty()
                        ? ""
                        : " For " + Words.list(unread, unread.size()) + " there are only published summaries.");
    }

    private static <T> Listing<T> listing(Division division, String id, String title, List<T> items) {
        return Listing.of(id, title, items)
                .text("material", "Material", one -> division.material())
                .text("regime", "Regime", one -> division.regime())
                .text("data", "Data", one -> division.data())
                .text("doubtful", "Doubtful", one -> division.doubtful())
                .details("doubtful");
    }
}
