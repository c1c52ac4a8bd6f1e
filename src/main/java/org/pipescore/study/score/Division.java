package org.pipescore.study.score;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.RegimeChoice;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.formula.Candidate;
import org.pipescore.hydraulics.Regime;
import org.pipescore.hydraulics.Wall;
import org.pipescore.io.Progress;
import org.pipescore.study.Predictions;
import org.pipescore.study.Selection;
import org.pipescore.study.verdict.FormulaChoice;
import org.pipescore.text.Warning;

/**
 * One division of a league table: the readings of one material and regime, from every dataset that has any.
 *
 * @param data "pipes", "channels", or "Re and f" for data with no dimensions, which fewer formulas can be scored on
 * @param doubtful whether its datasets are marked doubtful, and so kept apart
 * @param warnings all that {@code score} would warn of
 */
public record Division(
        String material, Regime regime, String data, boolean doubtful, Ranking ranking, List<Warning> warnings) {

    private record Key(boolean doubtful, String data, String material, Regime regime) {}

    /** The divisions of a league, the doubtful last. Each ranks the formulas made for its kind of conduit. */
    public static List<Division> of(
            List<Dataset> trusted,
            List<Dataset> doubtful,
            List<Candidate> candidates,
            FormulaChoice choice,
            long seed,
            Progress progress) {
        Map<Key, List<Dataset>> parts = new TreeMap<>(Comparator.comparing(Key::doubtful)
                .thenComparing(Key::data, Comparator.reverseOrder())
                .thenComparing(Key::material)
                .thenComparing(Key::regime, Comparator.reverseOrder()));
        trusted.forEach(dataset -> split(dataset, false, parts));
        doubtful.forEach(dataset -> split(dataset, true, parts));
        List<Division> divisions = new ArrayList<>();
        parts.forEach((key, datasets) -> {
            Pool pool = Pool.join(datasets.stream()
                    .map(dataset -> Pool.of(dataset, Uncertainty.NONE))
                    .toList());
            List<Candidate> suited = candidates.stream()
                    .filter(one -> Predictions.suits(one.formula(), pool.data()))
                    .toList();
            ScoreSettings settings =
                    ScoreSettings.of(suited).withChoice(choice).withSeed(seed).suitedTo(datasets);
            Ranking ranking = new Ranker(settings, progress).rank(key.material(), pool);
            if (!ranking.entries().isEmpty()) {
                divisions.add(new Division(
                        key.material(),
                        key.regime(),
                        key.data(),
                        key.doubtful(),
                        ranking,
                        RankingWarnings.of(datasets, ranking, settings)));
            }
        });
        return divisions;
    }

    private static void split(Dataset stored, boolean doubtful, Map<Key, List<Dataset>> parts) {
        // Each regime has a division, unless the dataset was stored for only one.
        Dataset dataset = Selection.of(stored, stored.background().regime().or(RegimeChoice.ALL));
        Measurements all = dataset.measurements();
        String kind = switch (all.kind()) {
            case PIPE, REDUCED -> "pipes";
            case DIMENSIONLESS -> "Re and f";
            case CHANNEL -> "channels";
        };
        List<String> materials = all.wall().levels().stream().map(Wall::label).toList();
        Categories<Key> keys = Categories.generate(
                all.size(),
                row -> new Key(doubtful, kind, materials.get(all.wall().code(row)), Regime.of(all.reynolds(row))));
        for (int[] rows : keys.rowsByLevel(all.size())) {
            parts.computeIfAbsent(keys.get(rows[0]), key -> new ArrayList<>())
                    .add(dataset.narrowedTo(all.select(rows)));
        }
    }
}
