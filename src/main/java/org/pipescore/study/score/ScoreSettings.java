package org.pipescore.study.score;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.RegimeChoice;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.formula.Candidate;
import org.pipescore.stats.accuracy.Accuracy;
import org.pipescore.study.verdict.FormulaChoice;

/**
 * The choices of one scoring.
 *
 * @param candidates those that are ranked
 * @param choice those that the verdict chooses among
 * @param rankBy empty for log RMSE, with each pipe counting alike if one pipe has nearly all the readings
 * @param uncertainty overrides what each dataset declares
 * @param grouping which rankings to give beside the overall one
 */
public record ScoreSettings(
        List<Candidate> candidates,
        FormulaChoice choice,
        RegimeChoice regime,
        Optional<Metric> rankBy,
        Uncertainty uncertainty,
        League league,
        Grouping grouping,
        long seed) {

    /** Where the coefficients come from. */
    public enum League {
        /** The material table; nothing is fitted. */
        HANDBOOK,
        /** Fitted, and scored only on readings that were held out of the fit. */
        CALIBRATED
    }

    /** How readings are split for rankings of their own. */
    public enum Grouping {
        NONE,
        /** Each file and each pipe. */
        PIPES,
        /** The values of {@link Measurements#group}. */
        COLUMN
    }

    /** The defaults of the command line, but with the overall ranking alone. */
    public static ScoreSettings of(List<Candidate> candidates) {
        return new ScoreSettings(
                candidates,
                new FormulaChoice(candidates, false),
                RegimeChoice.AUTO,
                Optional.empty(),
                Uncertainty.NONE,
                League.HANDBOOK,
                Grouping.NONE,
                1);
    }

    /** With no handbook to go by, as for a channel's unknown bed or a C of no material, the ranking's coefficients are fitted too. */
    ScoreSettings suitedTo(List<Dataset> datasets) {
        boolean fitted = datasets.stream().map(Dataset::measurements).allMatch(data -> {
            Predicate<Candidate> lacking = candidate -> data.wall().levels().stream()
                    .anyMatch(wall -> candidate.missing(wall).isPresent());
            return data.size() >= Accuracy.FEWEST_FOR_SPREAD
                    && (data.hasUnknownBed()
                            ? candidates.stream().anyMatch(lacking)
                            : candidates.stream().allMatch(lacking));
        });
        return fitted
                ? new ScoreSettings(candidates, choice, regime, rankBy, uncertainty, League.CALIBRATED, grouping, seed)
                : this;
    }

    public ScoreSettings withChoice(FormulaChoice value) {
        return new ScoreSettings(candidates, value, regime, rankBy, uncertainty, league, grouping, seed);
    }

    public ScoreSettings withRankBy(Metric value) {
        return new ScoreSettings(candidates, choice, regime, Optional.of(value), uncertainty, league, grouping, seed);
    }

    public ScoreSettings withUncertainty(Uncertainty value) {
        return new ScoreSettings(candidates, choice, regime, rankBy, value, league, grouping, seed);
    }

    public ScoreSettings withSeed(long value) {
        return new ScoreSettings(candidates, choice, regime, rankBy, uncertainty, league, grouping, value);
    }
}
