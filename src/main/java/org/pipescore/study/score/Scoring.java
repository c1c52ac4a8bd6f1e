package org.pipescore.study.score;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pipescore.InputException;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.Measurements;
import org.pipescore.io.Progress;
import org.pipescore.study.Selection;
import org.pipescore.study.error.ErrorModel;
import org.pipescore.study.pipe.TestedPipe;
import org.pipescore.study.verdict.Verdict;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Wording;

/** The main job: from datasets and formulas to rankings. */
public final class Scoring {
    private static final int MOST_GROUPS = 100;

    private Scoring() {}

    public static ScoreResult score(List<Dataset> datasets, ScoreSettings settings) {
        return score(datasets, settings, Progress.NONE);
    }

    public static ScoreResult score(List<Dataset> datasets, ScoreSettings given, Progress progress) {
        ScoreSettings settings = given.suitedTo(datasets);
        List<Dataset> chosen = datasets.stream()
                .map(dataset -> Selection.of(dataset, settings.regime()))
                .toList();
        List<Pool> files = chosen.stream()
                .map(dataset -> Pool.of(dataset, settings.uncertainty()))
                .toList();
        Ranking overall = new Ranker(settings, progress).rank("all", Pool.join(files));
        requireRanked(overall);

        List<Warning> warnings = new ArrayList<>(RankingWarnings.of(chosen, overall, settings));
        List<Group> groups = groups(files, settings.grouping());
        if (groups.size() > MOST_GROUPS) {
            warnings.add(WarningCode.TOO_MANY_GROUPS.warning(
                    "There are " + groups.size() + " groups of readings, and at most " + MOST_GROUPS
                            + " get a ranking of their own, so only the overall one is given. The table 'pipes' still has every pipe. For their rankings, choose some with "
                            + Setting.WHERE + ", or group them with " + Setting.BY + "."));
            groups = List.of();
        }
        // A large group already uses every core, and two at once would double the memory.
        Ranker ranker = new Ranker(settings.withRankBy(overall.metric()), progress);
        boolean small = overall.data().size() <= Batch.CAPACITY;
        List<Ranking> rankings = (small ? groups.parallelStream() : groups.stream())
                .map(group -> ranker.rank(group.name(), group.pool().get()))
                .toList();
        return new ScoreResult(
                settings,
                chosen,
                overall,
                rankings,
                MetricAgreement.of(overall),
                warnings.stream().distinct().toList());
    }

    /** The verdict on one dataset, with no ranking. */
    public static Verdict verdict(Dataset dataset, ScoreSettings settings) {
        Measurements data = Selection.of(dataset, settings.regime()).measurements();
        ErrorModel model = ErrorModel.of(data, dataset.background().declaring(settings.uncertainty()));
        return Verdict.of(TestedPipe.all(model, TestedPipe.Extent.LATEST_TEST), settings.choice());
    }

    private record Group(String name, Supplier<Pool> pool) {}

    private static List<Group> groups(List<Pool> files, ScoreSettings.Grouping grouping) {
        return switch (grouping) {
            case NONE -> List.of();
            case PIPES ->
                files.stream()
                        .flatMap(file -> pipes(file, files.size() > 1).stream())
                        .toList();
            case COLUMN ->
                files.stream()
                        .flatMap(file -> file.data().group().levels().stream())
                        .distinct()
                        .map(value -> new Group(value, () -> withValue(files, value)))
                        .toList();
        };
    }

    private static List<Group> pipes(Pool file, boolean amongOthers) {
        List<Group> groups = new ArrayList<>();
        if (amongOthers) {
            groups.add(new Group(file.sources().get(0), () -> file));
        }
        Categories<String> pipe = file.data().pipe();
        if (pipe.levels().size() > 1) {
            IntStream.range(0, pipe.levels().size()).forEach(code -> {
                String name = pipe.levels().get(code);
                groups.add(new Group(amongOthers ? file.qualified(name) : name, () -> file.part(pipe, code)));
            });
        }
        return groups;
    }

    private static Pool withValue(List<Pool> files, String value) {
        return Pool.join(files.stream()
                .filter(file -> file.data().group().levels().contains(value))
                .map(file -> file.part(
                        file.data().group(), file.data().group().levels().indexOf(value)))
                .toList());
    }

    private static void requireRanked(Ranking ranking) {
        if (ranking.entries().isEmpty()) {
            String why = ranking.notScored().stream()
                    .findFirst()
                    .map(first -> first.formula() + " " + first.reason())
                    .orElse("none was chosen");
            throw new InputException("no formula could be scored: " + why + "."
                    + (ranking.verdict().forms().isEmpty()
                            ? ""
                            : " To find its coefficient instead, use " + Wording.command("fit") + "."));
        }
        Metric metric = ranking.metric();
        if (ranking.entries().stream()
                .allMatch(entry -> ranking.whyUndefined(metric, entry).isPresent())) {
            throw new InputException("cannot rank by " + metric.noun() + ": "
                    + ranking.whyUndefined(metric, ranking.entries().get(0)).orElseThrow()
                    + ". Choose another " + Setting.RANK_BY + ".");
        }
    }
}
