package org.pipescore.app.datasets;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pipescore.app.DataSource;
import org.pipescore.app.Input;
import org.pipescore.app.Request;
import org.pipescore.app.Session;
import org.pipescore.app.options.MeasurementOptions;
import org.pipescore.app.options.StudyOptions;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.store.Addition;
import org.pipescore.dataset.store.DataFile;
import org.pipescore.dataset.store.DatasetStore;
import org.pipescore.dataset.store.Description;
import org.pipescore.dataset.store.StoredDataset;
import org.pipescore.document.Document;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.catalogue.Shortlist;
import org.pipescore.study.score.RankingChange;
import org.pipescore.study.score.ScoreSettings;
import org.pipescore.study.score.Scoring;
import org.pipescore.study.verdict.FormulaChoice;
import org.pipescore.study.verdict.Verdict;

/** Check a file, store it under datasets/measured, and show how the ranking for its material changes. */
public record AddRequest(
        @Input(positional = true, required = true, label = "FILE", help = "The readings, or - for standard input.")
        DataSource file,

        @Input(required = true, label = "NAME", help = "Lower-case letters, digits and hyphens.")
        String name,

        @Input(label = "TEXT", help = "Who measured it, or its citation. Needed.") @Nullable
        String source,

        @Input(name = "licence", alias = "license", label = "TEXT", help = "Such as CC-BY-4.0. Needed.") @Nullable
        String licence,

        @Input(label = "TEXT", help = "One line that says what it is (default: the name).") @Nullable
        String title,

        @Input(label = "TEXT", help = "The pipe, its age, its fittings and the taps.") @Nullable
        String rig,

        @Input(label = "TEXT", help = "How flow and loss were measured.") @Nullable
        String instruments,

        StudyOptions study,

        @Input(name = "doubt", label = "TEXT", help = "What a user of the data should know. Repeatable.")
        List<String> doubts,

        @Input(help = "Rank it separately in the league table.")
        boolean doubtful,

        @Input(help = "Store it even if a dataset has the same readings.")
        boolean allowDuplicates,

        @Input(help = "Check and rank, but write nothing.") boolean dryRun,
        MeasurementOptions measurements)
        implements Request {

    @Override
    public Document run(Session session) {
        DatasetStore store = new DatasetStore(session.workspace());
        DataFile data = file.open(session.workspace());
        Addition addition = new Addition(
                store,
                name,
                data,
                file.settings(measurements.settings(session.workspace())),
                description(data.description().orElse(Description.NONE)),
                allowDuplicates ? Addition.Duplicates.ALLOW : Addition.Duplicates.REFUSE,
                session.progress());
        List<Dataset> stored = store.list().stream()
                .filter(each -> each.friction() && !each.doubtful())
                .map(StoredDataset::load)
                .toList();
        boolean channel = addition.dataset().measurements().kind() == Measurements.Kind.CHANNEL;
        List<Candidate> candidates = new Shortlist()
                .orCatalogue(formula -> channel
                        ? formula.family().servesChannels()
                        : formula.family().servesPipes());
        ScoreSettings settings = ScoreSettings.of(candidates).withChoice(FormulaChoice.OPEN);
        List<RankingChange> changes = RankingChange.of(addition.dataset(), stored, settings);
        Verdict verdict = Scoring.verdict(addition.dataset(), settings);
        if (!dryRun) {
            addition.addTo(session.workspace().outputs());
        }
        return AdditionView.of(addition, verdict, changes, !dryRun);
    }

    /** The options, over any description that lies beside the file. */
    private Description description(Description beside) {
        return new Description(
                first(title, first(beside.title(), name)),
                first(source, beside.source()),
                first(licence, beside.licence()),
                first(rig, beside.rig()),
                first(instruments, beside.instruments()),
                Stream.concat(beside.doubts().stream(), doubts.stream()).toList(),
                doubtful || beside.doubtful(),
                true,
                beside.constants(),
                beside.reading(),
                beside.uncertainty().overriddenBy(study.declared()),
                study.choices().over(beside.study()));
    }

    private static String first(@Nullable String text, String otherwise) {
        return text == null || text.isBlank() ? otherwise : text.strip();
    }
}
