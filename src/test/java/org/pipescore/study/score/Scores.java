package org.pipescore.study.score;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.pipescore.dataset.Background;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.catalogue.Catalogue;
import org.pipescore.io.Progress;

/** Short ways to score simulated readings. */
final class Scores {
    private Scores() {}

    static ScoreSettings settings(String uncertainty, Candidate... formulas) {
        return ScoreSettings.of(List.of(formulas))
                .withUncertainty(uncertainty.isEmpty() ? Uncertainty.NONE : Uncertainty.parse(uncertainty));
    }

    static ScoreSettings with(ScoreSettings base, ScoreSettings.League league, ScoreSettings.Grouping grouping) {
        return new ScoreSettings(
                base.candidates(),
                base.choice(),
                base.regime(),
                base.rankBy(),
                base.uncertainty(),
                league,
                grouping,
                base.seed());
    }

    static Candidate[] catalogue(String ids) {
        return Stream.of(ids.split(" ", -1)).map(Catalogue::candidate).toArray(Candidate[]::new);
    }

    static ScoreResult score(Measurements data, ScoreSettings settings) {
        return Scoring.score(List.of(Dataset.of("simulated", data)), settings);
    }

    /** The ranking alone, without the checks of the data. */
    static Ranking rank(Measurements data, ScoreSettings settings) {
        var file = new Pool.File("simulated", Background.NONE.declaring(settings.uncertainty()), Set::of);
        return new Ranker(settings, Progress.NONE).rank("all", Pool.of(data, file));
    }

    static Ranking rank(Measurements data, String uncertainty, Candidate... formulas) {
        return rank(data, settings(uncertainty, formulas));
    }
}
