package org.pipescore.study.score;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pipescore.dataset.Dataset;
import org.pipescore.formula.Candidate;
import org.pipescore.io.Progress;
import org.pipescore.stats.accuracy.ChiSquare;

/** The part of a scoring that a simulation repeats: the ranking and its tied set. */
public final class TrialRanker {
    private final Ranker ranker;

    /**
     * How one formula fared.
     *
     * @param first whether no other had a smaller log RMSE
     * @param chiSquareP of the weighted chi-square; NaN where there is none
     */
    public record Placing(boolean first, boolean tied, double chiSquareP) {}

    public TrialRanker(List<Candidate> candidates, double minorLosses, long seed) {
        ranker = new Ranker(
                ScoreSettings.of(candidates).withMinorLosses(minorLosses).withSeed(seed), Progress.NONE);
    }

    /** The outcomes by label, on three readings or more. A formula that gave no value has none. */
    public Map<String, Placing> run(Dataset dataset) {
        var file = new Pool.File(dataset.name(), dataset.background(), Set::of);
        return ranker.rank(dataset.name(), Pool.of(dataset.measurements(), file)).entries().stream()
                .collect(Collectors.toMap(
                        Ranking.Entry::label,
                        entry -> new Placing(
                                entry.rank() == 1,
                                entry.tied(),
                                entry.score().weighted().map(ChiSquare::p).orElse(Double.NaN))));
    }
}
