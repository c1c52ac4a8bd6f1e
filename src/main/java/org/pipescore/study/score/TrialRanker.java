package org.pipescore.study.score;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pipescore.dataset.Dataset;
import org.pipescore.formula.Candidate;
import org.pipescore.io.Progress;
import org.pipescore.stats.accuracy.ChiSquare;
import org.pipescore.study.verdict.FittedForm;

/** The part of a scoring that a simulation repeats: the ranking with its tied set, and the verdict. */
public final class TrialRanker {
    private final Ranker ranker;

    /**
     * How one formula fared.
     *
     * @param first whether no other had a smaller log RMSE
     * @param rejected whether it fails even with a fitted coefficient
     * @param chiSquareP of the weighted chi-square; NaN where there is none
     */
    public record Placing(boolean first, boolean tied, double chiSquareP, boolean rejected, boolean recommended) {}

    public TrialRanker(List<Candidate> candidates, long seed) {
        ranker = new Ranker(ScoreSettings.of(candidates).withSeed(seed), Progress.NONE);
    }

    /** The outcomes by label, on three readings or more. A formula that gave no value has none. */
    public Map<String, Placing> run(Dataset dataset) {
        var file = new Pool.File(dataset.name(), dataset.background(), Set::of);
        Ranking ranking = ranker.rank(dataset.name(), Pool.of(dataset.measurements(), file));
        Set<String> fitting = ranking.verdict().forms().stream()
                .filter(FittedForm::fits)
                .map(form -> form.candidate().label())
                .collect(Collectors.toSet());
        String recommended = ranking.verdict().label();
        return ranking.entries().stream()
                .collect(Collectors.toMap(
                        Ranking.Entry::label,
                        entry -> new Placing(
                                entry.rank() == 1,
                                entry.tied(),
                                entry.score().weighted().map(ChiSquare::p).orElse(Double.NaN),
                                !fitting.contains(entry.label()),
                                entry.label().equals(recommended))));
    }
}
