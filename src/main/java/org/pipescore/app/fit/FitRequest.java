package org.pipescore.app.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pipescore.InputException;
import org.pipescore.app.DataSource;
import org.pipescore.app.Form;
import org.pipescore.app.Input;
import org.pipescore.app.Request;
import org.pipescore.app.Session;
import org.pipescore.app.options.FlowsOption;
import org.pipescore.app.options.FormulaOptions;
import org.pipescore.app.options.MeasurementOptions;
import org.pipescore.app.options.StudyOptions;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.document.Document;
import org.pipescore.formula.Candidate;
import org.pipescore.study.epanet.InpFile;
import org.pipescore.study.epanet.ModelCopy;
import org.pipescore.study.fit.ColumnFitting;
import org.pipescore.study.fit.FitResult;
import org.pipescore.study.fit.FormulaFitting;
import org.pipescore.study.history.CalendarUnit;
import org.pipescore.study.history.History;
import org.pipescore.study.pipe.TestedPipe;
import org.pipescore.text.Setting;
import org.pipescore.text.Wording;

/** Fit a pipe's roughness, C and n, any formula's coefficients, or a model to any columns. */
public record FitRequest(
        @Input(positional = true, required = true, label = "DATA", help = "A file, or the name of a bundled dataset.")
        DataSource data,

        FormulaOptions formulas,

        @Input(split = true, label = "NAME", help = "The formula's coefficients to fit, if not the usual ones.")
        List<String> free,

        FlowsOption at,

        @Input(label = "PERIOD", help = "day, week, month or year: the coefficients over time, with their trend.")
        @Nullable
        CalendarUnit every,

        EpanetOptions epanet,
        ModelOptions models,

        @Input(label = "COLUMN", help = "Fit separately for each value of a column.") @Nullable
        String by,

        MeasurementOptions measurements,
        StudyOptions study)
        implements Request {

    @Override
    public Document run(Session session) {
        if (models.option().isPresent()) {
            return FitView.of(fitColumns(session), List.of(), Optional.empty());
        }
        if (every != null && by != null) {
            throw Setting.EVERY.refusal("each pipe gets its own history, so leave out " + Setting.BY + ".");
        }
        Optional<InpFile> model = epanet.model(session.workspace());
        FitResult result = fitFormula(session);
        Optional<ModelCopy> copy = model.map(file -> epanet.copy(result, file));
        copy.ifPresent(made -> session.workspace().outputs().create(made.name(), made.bytes()));
        return FitView.of(result, every == null ? List.of() : History.of(result, every), copy);
    }

    private FitResult fitColumns(Session session) {
        List<String> ignored = new ArrayList<>(Form.given(this).keySet());
        ignored.removeAll(Form.given(models).keySet());
        ignored.removeAll(Form.given(measurements.table()).keySet());
        ignored.removeAll(List.of("data", "by"));
        if (!ignored.isEmpty()) {
            throw new InputException(Setting.named(ignored.get(0)) + " has no effect with "
                    + models.option().orElseThrow()
                    + ", which fits columns as they are written. Leave one of them out.");
        }
        DataTable table = measurements.table().read(data, session);
        return ColumnFitting.fit(
                table, models.parse(table), Optional.ofNullable(by), Optional.ofNullable(models.cluster()));
    }

    private FitResult fitFormula(Session session) {
        List<Candidate> chosen = formulas.chosen(session.workspace());
        if (chosen.isEmpty() && !free.isEmpty()) {
            throw new InputException(Setting.FREE + " names coefficients of a formula. Add one, as in "
                    + Setting.FORMULA.with("blasius") + " " + Setting.FREE.with("a") + ".");
        }
        if (chosen.size() > 1) {
            throw new InputException("fit takes one formula, not " + chosen.size()
                    + ". To fit several and compare them, use " + Wording.command("score " + Setting.CALIBRATE) + ".");
        }
        var settings = new FormulaFitting.Settings(
                free,
                study.regimeChoice(),
                study.declared(),
                at.flows(),
                every == null ? TestedPipe.Extent.LATEST_TEST : TestedPipe.Extent.WHOLE);
        Dataset whole = study.choices()
                .applyTo(measurements.load(List.of(data), session, by).get(0));
        Dataset dataset = every == null ? whole : every.split(whole);
        session.progress().report("Fitting", 0, 0);
        return chosen.isEmpty()
                ? FormulaFitting.fitUsual(dataset, settings)
                : FormulaFitting.fit(dataset, chosen.get(0), settings);
    }
}
