package org.pipescore.app.compare;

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
import org.pipescore.app.options.ConduitOptions;
import org.pipescore.app.options.FormulaOptions;
import org.pipescore.app.options.TableOptions;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.document.Document;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.catalogue.Catalogue;
import org.pipescore.study.compare.ConsensusRanking;
import org.pipescore.study.compare.FormulaValues;
import org.pipescore.study.compare.Grid;
import org.pipescore.study.compare.GridVariable;
import org.pipescore.study.compare.MeanLaw;
import org.pipescore.study.compare.ReferenceErrors;
import org.pipescore.text.Fact;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.Words;

/** Set formulas against each other or a reference, on a grid or in a table of values. */
public record CompareRequest(
        @Input(
                positional = true,
                label = "FILE",
                help = "A table with a row for each case and a column for each formula.")
        @Nullable
        DataSource file,

        @Input(split = true, label = "COLUMN", help = "The columns of FILE that say which case a row is.")
        List<String> keys,

        @Input(split = true, label = "COLUMN", help = "The formulas' columns in FILE (default: all the others).")
        List<String> values,

        @Input(label = "ID", help = "Give errors against this formula or column.") @Nullable
        String against,

        @Input(
                name = "of",
                label = "QUANTITY",
                help = "What to compare on a grid: flow, velocity, slope, darcy-f, fanning-f or chezy.")
        @Nullable
        String quantity,

        @Input(help = "Fit a power law to the formulas' mean.")
        boolean powerLaw,

        GridOptions gridOptions,
        ConduitOptions conduit,
        FormulaOptions formulas,
        TableOptions tableOptions)
        implements Request {
    private static final int MOST_CELLS_UNASKED = 20_000;

    @Override
    public Document run(Session session) {
        if (against != null && powerLaw) {
            throw new InputException(Setting.POWER_LAW + " fits the formulas' mean, which " + Setting.AGAINST
                    + " does not use. Give one of them.");
        }
        return file == null ? onGrid(session) : fromFile(file, session);
    }

    private Document fromFile(DataSource source, Session session) {
        if (!Form.given(gridOptions).isEmpty()
                || !Form.given(conduit).isEmpty()
                || quantity != null
                || !formulas.chosen(session.workspace()).isEmpty()) {
            throw new InputException("a FILE has its own values, so it takes no grid, formula, wall, fluid or "
                    + Setting.OF + ". Choose its columns with " + Setting.VALUES + ".");
        }
        DataTable table = tableOptions.read(source, session);
        if (keys.isEmpty()) {
            throw new InputException(table.name() + ": say with " + Setting.KEYS
                    + " which columns are not formulas. Its columns are " + DataTable.listed(table.headers()) + ".");
        }
        List<String> columns = new ArrayList<>(values);
        if (against != null && !columns.isEmpty()) {
            columns.add(against);
        }
        FormulaValues estimates = FormulaValues.of(table, keys, columns);
        List<Fact> facts = new ArrayList<>(List.of(new Fact("Read", table.name())));
        facts.addAll(table.facts());
        return document(session, estimates, Optional.ofNullable(against).map(table::header), facts, table.warnings());
    }

    private Document onGrid(Session session) {
        if (!keys.isEmpty() || !values.isEmpty()) {
            throw new InputException(
                    Setting.KEYS + " and " + Setting.VALUES + " name the columns of a FILE. Give the file too.");
        }
        Grid grid = gridOptions.grid(conduit);
        boolean againstColebrook = "colebrook".equals(against);
        List<Candidate> candidates = new ArrayList<>(
                formulas.orCatalogue(session.workspace(), formula -> grid.suits(formula, againstColebrook)));
        Optional<Candidate> reference = Setting.AGAINST.readIfGiven(against, name -> Catalogue.among(candidates, name));
        reference.ifPresent(chosen -> {
            candidates.removeIf(candidate -> candidate.label().equals(chosen.label()));
            candidates.add(0, chosen);
        });
        if (candidates.isEmpty()) {
            throw new InputException("no formula has coefficients for this material. Give " + Setting.MATERIAL
                    + ", or name some with " + Setting.FORMULA + ".");
        }
        FormulaValues estimates = grid.evaluate(
                candidates,
                Setting.OF
                        .readIfGiven(quantity, text -> Words.choice(text, GridVariable.values()))
                        .orElse(grid.answer()));
        List<Fact> facts = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>();
        if (!grid.dimensionless()) {
            boolean roughnessMatters = candidates.stream().anyMatch(Candidate::takesWallRoughness);
            facts.addAll(conduit.facts(roughnessMatters));
            warnings.addAll(conduit.warnings(roughnessMatters));
        }
        warnings.addAll(grid.warnings(candidates));
        return document(session, estimates, reference.map(Candidate::label), facts, warnings);
    }

    private Document document(
            Session session,
            FormulaValues estimates,
            Optional<String> reference,
            List<Fact> facts,
            List<Warning> warnings) {
        boolean cellTables =
                estimates.cells() <= MOST_CELLS_UNASKED || session.table().isPresent();
        if (reference.isPresent()) {
            return ReferenceErrorsView.of(ReferenceErrors.of(estimates, reference.get()), facts, warnings, cellTables);
        }
        ConsensusRanking agreement = ConsensusRanking.of(estimates);
        return ConsensusView.of(
                agreement,
                powerLaw ? Optional.of(MeanLaw.of(agreement)) : Optional.empty(),
                facts,
                warnings,
                cellTables);
    }
}
