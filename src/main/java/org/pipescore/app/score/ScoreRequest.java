package org.pipescore.app.score;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pipescore.InputException;
import org.pipescore.app.DataSource;
import org.pipescore.app.Input;
import org.pipescore.app.Request;
import org.pipescore.app.Session;
import org.pipescore.app.method.MethodView;
import org.pipescore.app.options.FlowsOption;
import org.pipescore.app.options.FormulaOptions;
import org.pipescore.app.options.MeasurementOptions;
import org.pipescore.app.options.StudyOptions;
import org.pipescore.dataset.Dataset;
import org.pipescore.document.Document;
import org.pipescore.formula.Formula;
import org.pipescore.formula.catalogue.Shortlist;
import org.pipescore.study.Predictions;
import org.pipescore.study.method.PaperMethod;
import org.pipescore.study.score.DuplicateCheck;
import org.pipescore.study.score.Metric;
import org.pipescore.study.score.Ranking;
import org.pipescore.study.score.ScoreResult;
import org.pipescore.study.score.ScoreSettings;
import org.pipescore.study.score.Scoring;
import org.pipescore.study.verdict.FormulaChoice;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.Words;

/** Say which formula and coefficient the measurements support, and rank the formulas as they are printed. */
public record ScoreRequest(
        @Input(
                positional = true,
                required = true,
                label = "DATA",
                help = "A file, - for standard input, or a stored dataset's name.")
        List<DataSource> data,

        FlowsOption at,

        @Input(help = "Also show what the short answer leaves out.")
        boolean details,

        @Input(label = "COLUMN", help = "Also rank the readings of each value of this column.") @Nullable
        String by,

        @Input(
                label = "METRIC",
                help =
                        "log-rmse (the default), pipe-log-rmse, bias, mape, max-error, mean-abs-discrepancy, rmse, nse, pearson-r2, kge, willmott-d, camargo-sentelhas, outliers, chi-square-published, chi-square-weighted or gini.")
        @Nullable
        String rankBy,

        @Input(label = "PAPER", help = "franquet: also rank as that paper does, by default its seven formulas.")
        @Nullable
        String method,

        @Input(help = "Fit each formula's coefficients, and score it on held-out readings.")
        boolean calibrate,

        @Input(help = "Estimate, with boosted trees, how much of the recommended formula's error is pattern.")
        boolean patterns,

        @Input(help = "Score files even if they contain the same readings.")
        boolean allowDuplicates,

        @Input(help = "Also list each reading with its predictions.")
        boolean readings,

        @Input(label = "N", initial = "10", help = "Lines of the ranking to show in the terminal (default: 10).")
        int top,

        MeasurementOptions measurements,
        StudyOptions study,
        FormulaOptions formulas)
        implements Request {

    @Override
    public Document run(Session session) {
        if (top < 1) {
            throw Setting.TOP.refusal("give 1 or more, not " + top + ".");
        }
        Optional<PaperMethod> paper = paper();
        // One file is spared the comparison, since the first comparing of records delays a short run.
        data.stream()
                .filter(one -> data.size() > 1 && one.supplied().isEmpty() && Collections.frequency(data, one) > 1)
                .findFirst()
                .ifPresent(one -> {
                    throw new InputException(Words.quote(one.name())
                            + " is given twice, which would count its readings twice. Give it once.");
                });
        List<Dataset> datasets = measurements.load(data, session, by).stream()
                .map(study.choices()::applyTo)
                .toList();

        if (!allowDuplicates) {
            DuplicateCheck.refuse(datasets);
        }
        Shortlist shortlist = formulas.shortlist(session.workspace());
        FormulaChoice choice = FormulaChoice.of(shortlist);
        List<Double> flows = at.flows();
        ScoreSettings settings = new ScoreSettings(
                shortlist.orCatalogue(unlessNamed(paper, datasets.get(0))),
                // A paper's order is set against the verdict on the usual formulas, whichever are ranked.
                paper.isPresent() ? new FormulaChoice(choice.named(), true) : choice,
                study.regimeChoice(),
                Setting.RANK_BY.readIfGiven(rankBy, Metric::parse),
                study.declared(),
                calibrate ? ScoreSettings.League.CALIBRATED : ScoreSettings.League.HANDBOOK,
                by == null ? ScoreSettings.Grouping.PIPES : ScoreSettings.Grouping.COLUMN,
                session.seed());
        ScoreResult result = Scoring.score(datasets, settings, session.progress());
        Document.Builder view = ScoreView.of(result, flows, top, details);
        if (paper.isPresent()) {
            MethodView.addTo(view, result, details);
        }
        view.warnings(Warning.ofFewPipes(result.groups().stream()
                .flatMap(group -> CalibrationView.warnings("The ranking of " + group.name(), group).stream())
                .toList()));
        if (patterns || session.page()) {
            Ranking.Entry examined =
                    result.overall().recommended().orElse(result.overall().leader());
            PatternView.addTo(
                    view, examined.label(), result.overall().patterns(examined, session.seed()), patterns || details);
        }
        if (readings || session.table().equals(Optional.of("readings"))) {
            view.table(ScoreView.readings(result.overall()));
        }

        return view.build();
    }

    /** The catalogue formulas to rank. With a paper, naming "all" still gives every one that suits. */
    private Predicate<Formula> unlessNamed(Optional<PaperMethod> paper, Dataset dataset) {
        if (paper.isPresent() && formulas.names().isEmpty()) {
            return paper.get()::ranks;
        }
        return formula -> Predictions.suits(formula, dataset.measurements());
    }

    private Optional<PaperMethod> paper() {
        Optional<PaperMethod> paper =
                Setting.METHOD.readIfGiven(method, text -> Words.choice(text, PaperMethod.values()));
        if (paper.isPresent() && calibrate) {
            throw new InputException(Setting.METHOD + " judges formulas with given coefficients, and "
                    + Setting.CALIBRATE + " fits them. Give one of the two.");
        }
        return paper;
    }
}
