package org.pipescore.app.league;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pipescore.InputException;
import org.pipescore.app.Request;
import org.pipescore.app.Session;
import org.pipescore.app.options.FormulaOptions;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.store.DatasetStore;
import org.pipescore.dataset.store.StoredDataset;
import org.pipescore.document.Document;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.catalogue.Shortlist;
import org.pipescore.study.score.Division;
import org.pipescore.study.verdict.FormulaChoice;
import org.pipescore.text.Setting;

/** Rank every formula on every stored dataset, by material and regime. */
public record LeagueRequest(FormulaOptions formulas) implements Request {

    @Override
    public Document run(Session session) {
        DatasetStore store = new DatasetStore(session.workspace());
        Map<Boolean, List<Dataset>> byDoubt = store.list().stream()
                .filter(StoredDataset::friction)
                .collect(Collectors.partitioningBy(
                        StoredDataset::doubtful,
                        Collectors.mapping(stored -> store.record(stored).load(), Collectors.toList())));
        Shortlist shortlist = formulas.shortlist(session.workspace());
        List<Candidate> candidates = shortlist.orCatalogue(formula -> true);
        List<Division> divisions = Division.of(
                byDoubt.getOrDefault(false, List.of()),
                byDoubt.getOrDefault(true, List.of()),
                candidates,
                FormulaChoice.of(shortlist),
                session.seed(),
                session.progress());
        if (divisions.isEmpty()) {
            throw new InputException(
                    "no formula could be scored on any dataset. Choose others with " + Setting.FORMULA + ".");
        }
        return LeagueView.of(divisions);
    }
}
