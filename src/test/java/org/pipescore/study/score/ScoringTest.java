package org.pipescore.study.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.pipescore.stats.Figures.assertFigures;
import static org.pipescore.study.SimulatedReadings.channel;
import static org.pipescore.study.SimulatedReadings.codes;
import static org.pipescore.study.SimulatedReadings.dimensionless;
import static org.pipescore.study.SimulatedReadings.message;
import static org.pipescore.study.SimulatedReadings.onBlasius;
import static org.pipescore.study.SimulatedReadings.readings;
import static org.pipescore.study.SimulatedReadings.rig;
import static org.pipescore.study.SimulatedReadings.scaled;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pipescore.InputException;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Measurements.Kind;
import org.pipescore.dataset.read.MeasurementSettings;
import org.pipescore.dataset.store.DatasetStore;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Formula;
import org.pipescore.formula.catalogue.Catalogue;
import org.pipescore.hydraulics.Material;
import org.pipescore.hydraulics.Wall;
import org.pipescore.io.Progress;
import org.pipescore.study.verdict.FormulaChoice;
import org.pipescore.text.WarningCode;

/** Files, groups and warnings. The readings are simulated, but for the bundled training set. */
class ScoringTest {
    private static final ScoreSettings SETTINGS = Scores.settings("", scaled("law", 0));
    private static final Dataset ONE = Dataset.of("one", onBlasius(rig(3), 3, row -> 0.01));
    private static final Dataset TWO = Dataset.of(
            "two",
            onBlasius(
                    rig(8, row -> row / 4).group(Categories.generate(8, row -> row < 2 ? "" : "late")),
                    8,
                    row -> row < 4 ? 0.02 : 0.04));

    private static List<Ranking> groups(ScoreSettings.Grouping grouping, Dataset... datasets) {
        return Scoring.score(List.of(datasets), Scores.with(SETTINGS, ScoreSettings.League.HANDBOOK, grouping))
                .groups();
    }

    private static double[] biases(List<Ranking> rankings) {
        return rankings.stream()
                .mapToDouble(ranking -> ranking.leader().score().accuracy().bias())
                .toArray();
    }

    @Test
    void filesArePooledWithTheirPipesApart() {
        Ranking all = Scoring.score(List.of(ONE, TWO), SETTINGS).overall();
        assertThat(all.data().pipe().levels()).containsExactly("one", "two / p0", "two / p1");
        assertThat(IntStream.range(0, 11).map(all.data().pipe()::code).toArray())
                .containsExactly(0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2);
        assertThat(all.errorModel().files()).containsExactly(0, 1, 1);
        assertThat(all.data().kind()).isEqualTo(Kind.PIPE);
        assertThat(all.leader().score().accuracy().bias()).isCloseTo(0.27 / 11, within(1e-12));
    }

    @Test
    void eachFileAndPipeOrEachValueGetsARanking() {
        List<Ranking> pipes = groups(ScoreSettings.Grouping.PIPES, ONE, TWO);
        assertThat(pipes).extracting(Ranking::name).containsExactly("one", "two", "two / p0", "two / p1");
        assertFigures(biases(pipes)).areWithin(1e-12, 0.01, 0.03, 0.02, 0.04);
        assertFigures(biases(groups(ScoreSettings.Grouping.COLUMN, ONE, TWO))).areWithin(1e-12, 0.07 / 5, 0.2 / 6);
        assertThat(groups(ScoreSettings.Grouping.PIPES, TWO))
                .extracting(Ranking::name)
                .containsExactly("p0", "p1");
    }

    @Test
    void aPoolIsOfTheWeakestKindAndNeverMixesChannelsWithPipes() {
        assertThat(Scoring.score(List.of(ONE, Dataset.of("bare", dimensionless(row -> 0.05))), SETTINGS)
                        .overall()
                        .observable())
                .isEqualTo(Observable.DARCY);
        assertThatThrownBy(() -> Scoring.score(List.of(ONE, Dataset.of("river", channel(row -> 0))), SETTINGS))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("channel");
    }

    @Test
    void readingsGivenTwiceAreRefusedOrWarnedOf() {
        Dataset again = Dataset.of("again", ONE.measurements());
        Dataset half = Dataset.of("half", onBlasius(row -> row < 2 ? 0.01 : 0));
        assertThatThrownBy(() -> DuplicateCheck.refuse(List.of(TWO, ONE, again)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("again", "3 readings", "--allow-duplicates");
        assertThatCode(() -> DuplicateCheck.refuse(List.of(ONE, TWO, half))).doesNotThrowAnyException();
        assertThat(message(Scoring.score(List.of(ONE, half), SETTINGS).warnings(), WarningCode.DUPLICATE_READINGS))
                .contains("half", "2 readings");
    }

    @Test
    void eachReasonForCareHasItsWarning() {
        Dataset laminar = Dataset.of("slow", readings(rig(3), 3, row -> 0.01 + 0.01 * row, row -> 0));
        assertThat(Scoring.score(List.of(ONE), SETTINGS).warnings()).isEmpty();
        assertThat(codes(Scores.score(onBlasius(rig(2), 2, row -> 0), SETTINGS).warnings()))
                .containsExactly(WarningCode.TOO_FEW_READINGS);
        assertThat(codes(Scoring.score(List.of(ONE, laminar), SETTINGS).warnings()))
                .contains(WarningCode.MIXED_REGIMES);
        // Blasius's range ends at Re 200000, or 4 m/s.
        Measurements fast = readings(rig(4), 4, row -> 2.5 + row, row -> 0);
        assertThat(message(
                        Scores.score(fast, Scores.settings("", Scores.catalogue("blasius")))
                                .warnings(),
                        WarningCode.OUT_OF_RANGE))
                .contains("2 of the 4");
    }

    @Test
    void aFormulasTrainingDataAreKnownUnderAnyName() {
        Formula trained = Catalogue.all().stream()
                .filter(formula -> formula.origin().trainedOn().contains("princeton-2004"))
                .findFirst()
                .orElseThrow();
        Measurements own = DatasetStore.bundledReadings("princeton-2004")
                .read(MeasurementSettings.DEFAULT, Progress.NONE)
                .measurements();
        ScoreSettings settings = Scores.settings("", Candidate.of(trained), Catalogue.candidate("colebrook"));
        assertThat(message(Scores.score(own, settings).warnings(), WarningCode.FITTED_TO_THESE_DATA))
                .contains(trained.name())
                .doesNotContain("Colebrook");
        assertThat(Scoring.score(List.of(ONE), settings).warnings()).isEmpty();
    }

    @Test
    void aLeagueKeepsKindsAndDoubtfulDataApart() {
        List<Dataset> trusted =
                List.of(Dataset.of("river", channel(row -> 0)), ONE, Dataset.of("bare", dimensionless(row -> 0)));
        List<Division> league = Division.of(
                trusted,
                List.of(TWO),
                List.of(Scores.catalogue("colebrook manning:n=0.02")),
                FormulaChoice.OPEN,
                1,
                Progress.NONE);
        assertThat(league)
                .extracting(
                        Division::data,
                        Division::material,
                        Division::doubtful,
                        division -> division.ranking().entries().size())
                .containsExactly(
                        tuple("pipes", "pvc", false, 2),
                        tuple("channels", "unstated", false, 1),
                        tuple("Re and f", "unstated", false, 1),
                        tuple("pipes", "pvc", true, 2));
    }

    @Test
    void aNewDatasetChangesOnlyItsOwnMaterialsRanking() {
        Dataset river = Dataset.of("river", channel(row -> 0));
        Dataset mixed = Dataset.of(
                "mixed",
                onBlasius(
                        rig(8).wall(Categories.generate(8, row -> Wall.of(row < 5 ? Material.PVC : Material.UNSTATED))),
                        8,
                        row -> 0));
        List<RankingChange> changes =
                RankingChange.of(mixed, List.of(ONE, river, Dataset.of("bare", dimensionless(row -> 0))), SETTINGS);
        assertThat(changes)
                .extracting(
                        RankingChange::material,
                        change -> change.before().isPresent(),
                        change -> change.after().data().size())
                .containsExactly(tuple("pvc", true, 8), tuple("unstated", false, 3));
        assertThat(changes.get(0)
                        .was(changes.get(0).after().leader())
                        .orElseThrow()
                        .score()
                        .accuracy()
                        .bias())
                .isCloseTo(0.01, within(1e-12));
        assertThat(RankingChange.of(river, List.of(ONE), SETTINGS))
                .extracting(RankingChange::material, RankingChange::before)
                .containsExactly(tuple("channels", Optional.empty()));
    }

    @Test
    void ofManyFormulasOnlyTheUsersOwnAreMissed() {
        Candidate[] many = Stream.concat(
                        IntStream.range(0, 9).mapToObj(j -> scaled("law" + j, 0)),
                        Stream.of(Scores.catalogue("chezy hey:a=12")))
                .toArray(Candidate[]::new);
        assertThat(message(
                        Scoring.score(List.of(ONE), Scores.settings("", many)).warnings(), WarningCode.NOT_SCORED))
                .contains("hey")
                .doesNotContain("chezy");
    }
}
