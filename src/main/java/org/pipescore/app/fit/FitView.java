package org.pipescore.app.fit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pipescore.app.score.RecordView;
import org.pipescore.app.verdict.BudgetView;
import org.pipescore.app.verdict.Caveats;
import org.pipescore.app.verdict.PipeFindings;
import org.pipescore.app.verdict.SurveyCharts;
import org.pipescore.app.verdict.SurveyTables;
import org.pipescore.app.verdict.VerdictTables;
import org.pipescore.app.verdict.VerdictView;
import org.pipescore.dataset.SetAside;
import org.pipescore.document.Chart;
import org.pipescore.document.Document;
import org.pipescore.document.ResultTable;
import org.pipescore.format.JsonFormat;
import org.pipescore.study.Selection;
import org.pipescore.study.epanet.ModelCopy;
import org.pipescore.study.error.BudgetLine;
import org.pipescore.study.fit.Fit;
import org.pipescore.study.fit.FitResult;
import org.pipescore.study.history.History;
import org.pipescore.study.verdict.Survey;
import org.pipescore.text.Fact;
import org.pipescore.text.Warning;
import org.pipescore.text.Words;

/** Lays out the result of {@code fit}. */
final class FitView {

    private FitView() {}

    /** With the history of the coefficients, and the model that they are written into, if those were asked for. */
    static Document of(FitResult result, List<History> histories, Optional<ModelCopy> copy) {
        List<SetAside> setAside = setAside(result);
        List<Warning> warnings = warnings(result);
        Optional<Survey> judged =
                result.tested().flatMap(FitResult.Tested::survey).filter(found -> histories.isEmpty());
        var tables = new FitTables(result, setAside);
        var document = Document.builder("Fit of " + subject(result) + " to " + result.source())
                .fact("Readings", readings(result, setAside))
                .facts(result.facts())
                .fact("Method", method(result));
        Map<String, List<BudgetLine>> budgets = new LinkedHashMap<>();
        result.fits().forEach(fit -> fit.conditions().ifPresent(one -> budgets.putIfAbsent(fit.group(), one.budget())));
        budgets.entrySet().stream().findFirst().ifPresent(first -> {
            Fact fact = BudgetView.fact(first.getValue());
            document.fact(fact.label(), (first.getKey().isEmpty() ? "" : "for " + first.getKey() + ", ") + fact.text());
        });
        firstOfEachGroup(result).stream()
                .map(Fit::basis)
                .distinct()
                .limit(histories.isEmpty() ? Long.MAX_VALUE : 0)
                .forEach(basis -> document.fact("Intervals", whose(result, basis) + "from " + basis));
        Optional<String> copied = copy.map(ModelCopyView::sentence);
        if (judged.filter(found -> found.isPooled() || found.verdict().pipes().size() == 1)
                .isPresent()) {
            List<Fact> lines = new VerdictView(
                            judged.get(), result.tested().orElseThrow().units())
                    .with(result.predictions(), warnings)
                    .lines();
            document.verdict(Stream.concat(lines.stream(), copied.map(text -> new Fact("Model", text)).stream())
                    .toList());
        } else {
            document.verdict(Caveats.after(
                    (histories.isEmpty() ? FitVerdict.of(result) : HistoryView.verdict(histories))
                            + copied.map(text -> " " + text).orElse(""),
                    warnings));
        }
        judged.ifPresent(found -> document.field("recommended", found.verdict().label()));
        document.warnings(warnings)
                .warnings(copy.map(ModelCopy::warnings).orElse(List.of()))
                .field("model", result.subject())
                .field("kind", result.kind())
                .field(
                        "rows",
                        JsonFormat.object(
                                "read", result.rowsRead(),
                                "fitted", result.rowsFitted(),
                                "set_aside_count", result.rowsRead() - result.rowsFitted(),
                                "set_aside", tables.setAside()));
        HistoryView.tables(histories).forEach(document::table);
        // A history says enough for the terminal.
        details(result, tables, budgets)
                .forEach(table -> document.table(
                        histories.isEmpty() || table.audience() == ResultTable.Audience.TERMINAL
                                ? table
                                : table.named(table.id(), table.title(), ResultTable.Audience.FILES)));
        judged.ifPresent(found -> new SurveyTables(found).addTo(document, false));
        judged.ifPresent(found -> document.table(
                VerdictTables.forms(found).audience(ResultTable.Audience.FILES).build()));
        copy.map(ModelCopyView::table).ifPresent(document::table);
        return document.charts(() -> Stream.of(
                                judged.map(SurveyCharts::of).orElse(List.of()),
                                HistoryView.charts(histories),
                                histories.isEmpty() ? FitCharts.of(result) : List.<Chart>of(),
                                result.tested()
                                        .map(tested -> RecordView.charts(tested.data(), result.setAside()))
                                        .orElse(List.of()))
                        .flatMap(List::stream)
                        .toList())
                .build();
    }

    private static String method(FitResult result) {
        return result.tested().stream()
                        .flatMap(tested -> tested.surveys().stream())
                        .anyMatch(Survey::isPooled)
                ? "each pipe is fitted, and those of a material are pooled by a random-effects model"
                : "least squares on " + (result.kind().logarithmic() ? "the logarithm of " : "")
                        + (result.kind() == FitResult.Kind.FORMULA ? "the " : "") + result.response();
    }

    private static List<ResultTable> details(
            FitResult result, FitTables tables, Map<String, List<BudgetLine>> budgets) {
        List<ResultTable> all = new ArrayList<>(List.of(tables.parameters()));
        if (result.kind() == FitResult.Kind.FORMULA) {
            all.addAll(List.of(
                    DesignCoefficients.coefficients(result),
                    VerdictTables.predictions(result.predictions()),
                    VerdictTables.predictionsDigest(result.predictions()),
                    BudgetView.table(budgets)));
        }
        all.addAll(List.of(
                tables.goodness(),
                tables.correlations(),
                tables.checks(),
                tables.influential(),
                tables.residuals(),
                tables.setAside()));
        return all;
    }

    private static List<Fit> firstOfEachGroup(FitResult result) {
        Set<String> seen = new HashSet<>();
        return result.fits().stream().filter(fit -> seen.add(fit.group())).toList();
    }

    private static String whose(FitResult result, String basis) {
        List<Fit> fits = firstOfEachGroup(result);
        List<String> groups = fits.stream()
                .filter(fit -> fit.basis().equals(basis))
                .map(Fit::group)
                .toList();
        return groups.size() == fits.size() ? "" : "for " + Words.list(groups, 4) + ", ";
    }

    private static String readings(FitResult result, List<SetAside> setAside) {
        int left = result.rowsRead() - result.rowsFitted();
        int count = Math.min(left, setAside.size());
        return result.rowsFitted() + " fitted" + (left == 0 ? "" : " of " + result.rowsRead())
                + (count == 0 ? "" : ". " + RecordView.account(setAside, count));
    }

    private static List<SetAside> setAside(FitResult result) {
        Stream<SetAside> byPipes = result.tested().stream()
                .flatMap(tested -> Stream.concat(
                        tested.pipes().values().stream().flatMap(List::stream).flatMap(PipeFindings::setAside),
                        tested.surveys().stream()
                                .filter(Survey::isPooled)
                                .flatMap(survey -> survey.uncounted().stream())
                                .flatMap(PipeFindings::setAside)))
                .limit(Selection.MOST_LISTED);
        return Stream.concat(result.setAside().stream(), byPipes).toList();
    }

    private static List<Warning> warnings(FitResult result) {
        List<Warning> ofPipes = new ArrayList<>();
        result.tested()
                .ifPresent(tested -> tested.pipes()
                        .forEach((group, pipes) -> ofPipes.addAll(PipeFindings.warnings(
                                result.source() + (group.isEmpty() ? "" : ", " + group), pipes))));
        return Stream.concat(Warning.ofFewPipes(ofPipes).stream(), result.warnings().stream())
                .toList();
    }

    private static String subject(FitResult result) {
        List<String> names = result.fits().stream()
                .flatMap(fit -> fit.conditions().stream())
                .map(one -> one.candidate().name())
                .distinct()
                .toList();
        return names.isEmpty() ? result.subject() : Words.list(names, names.size());
    }
}
