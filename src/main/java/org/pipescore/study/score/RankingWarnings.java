package org.pipescore.study.score;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.RegimeChoice;
import org.pipescore.formula.Candidate;
import org.pipescore.study.Doubt;
import org.pipescore.study.Predictions;
import org.pipescore.study.Selection;
import org.pipescore.study.check.DataChecks;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** Reasons to read a ranking with care. */
final class RankingWarnings {

    private static final int FEW_FORMULAS = 10;

    private RankingWarnings() {}

    /** Those of the datasets, and then those of their ranking. */
    static List<Warning> of(List<Dataset> datasets, Ranking ranking, ScoreSettings settings) {
        List<Warning> warnings = new ArrayList<>();
        for (Dataset dataset : datasets) {
            warnings.addAll(dataset.warnings());
            warnings.addAll(DataChecks.of(dataset, settings.uncertainty()));
        }
        warnings.addAll(DuplicateCheck.warnings(datasets));
        warnings.addAll(of(ranking, settings));
        return warnings;
    }

    private static List<Warning> of(Ranking ranking, ScoreSettings settings) {
        List<Warning> warnings = new ArrayList<>();
        Measurements data = ranking.ranked();
        Ranking.Entry best = ranking.leader();
        if (!ranking.resampling().sufficient()) {
            warnings.add(WarningCode.TOO_FEW_READINGS.warning("With " + Words.count(data.size(), "reading")
                    + ", the ranking has no intervals and no tied set. Those need at least 3."));
        }
        List<String> trained = ranking.entries().stream()
                .filter(entry -> !ranking.trainingData(entry.formula()).isEmpty())
                .map(entry -> entry.candidate().name())
                .toList();
        if (!trained.isEmpty()) {
            List<String> files = ranking.entries().stream()
                    .flatMap(entry -> ranking.trainingData(entry.formula()).stream())
                    .distinct()
                    .toList();
            warnings.add(WarningCode.FITTED_TO_THESE_DATA.warning(
                    "The constants of " + Words.list(trained, 8) + " were fitted to the readings of "
                            + Words.list(files, 8) + ", so a good score here is not an independent test."));
        }
        leftOut(ranking, settings).forEach(warnings::add);
        if (settings.league() == ScoreSettings.League.HANDBOOK) {
            Set<String> leading = ranking.entries().stream()
                    .limit(FEW_FORMULAS)
                    .map(Ranking.Entry::label)
                    .collect(Collectors.toSet());
            warnings.addAll(Doubt.takenAsNew(
                    settings.candidates().stream()
                            .filter(one -> leading.contains(one.label()))
                            .toList(),
                    data.allWalls()));
        }
        if (best.score().outOfRange() > 0 && ranking.verdict().recommended().isEmpty()) {
            warnings.add(WarningCode.OUT_OF_RANGE.warning(best.candidate().name() + " has the smallest error, but "
                    + best.score().outOfRange() + " of the " + Words.count(data.size(), "reading")
                    + " lie outside its stated range."));
        }
        if (settings.regime() == RegimeChoice.AUTO && Selection.regimes(data).size() > 1) {
            warnings.add(WarningCode.MIXED_REGIMES.warning(
                    "The files are in different flow regimes, which favours all-regime formulas overall. Read each file's own ranking, or choose one "
                            + Setting.REGIME + "."));
        }
        List<String> unfit = ranking.entries().stream()
                .filter(entry -> !Predictions.suits(entry.formula(), data))
                .map(Ranking.Entry::label)
                .toList();
        warnings.addAll(
                (data.kind() == Measurements.Kind.CHANNEL ? Doubt.PIPE_FORMULA : Doubt.CHANNEL_FORMULA).about(unfit));
        return warnings;
    }

    /** Of the whole catalogue some are always left out, but the user will miss one that they typed or named. */
    private static Stream<Warning> leftOut(Ranking ranking, ScoreSettings settings) {
        Set<String> asked = settings.candidates().stream()
                .filter(one -> settings.candidates().size() <= FEW_FORMULAS || one.isCustom())
                .map(Candidate::label)
                .collect(Collectors.toSet());
        return ranking.notScored().stream()
                .filter(one -> asked.contains(one.formula()))
                .map(one -> WarningCode.NOT_SCORED.warning(one.formula() + " is not ranked: it " + one.reason() + "."));
    }
}
