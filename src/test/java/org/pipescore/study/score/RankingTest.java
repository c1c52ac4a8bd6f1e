package org.pipescore.study.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.pipescore.stats.Figures.assertFigures;
import static org.pipescore.study.SimulatedReadings.blasius;
import static org.pipescore.study.SimulatedReadings.declaring;
import static org.pipescore.study.SimulatedReadings.law;
import static org.pipescore.study.SimulatedReadings.message;
import static org.pipescore.study.SimulatedReadings.onBlasius;
import static org.pipescore.study.SimulatedReadings.rig;
import static org.pipescore.study.SimulatedReadings.scaled;
import static org.pipescore.study.SimulatedReadings.velocity;
import static org.pipescore.study.SimulatedReadings.wobble;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pipescore.InputException;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.catalogue.Catalogue;
import org.pipescore.formula.typed.Definition;
import org.pipescore.stats.ranking.RankBounds;
import org.pipescore.study.error.Validation;
import org.pipescore.text.WarningCode;

/** The readings are simulated. The formulas are Blasius's law with known changes, so their errors are known by hand. */
class RankingTest {
    private static final Measurements DATA = onBlasius(row -> 0.01 * wobble(row));
    private static final Candidate[] FOUR = {
        scaled("far", 0.5), scaled("true", 0), scaled("low", -0.05), scaled("twin", 0)
    };

    @ParameterizedTest
    @EnumSource(names = {"LOG_RMSE", "BIAS", "MAPE", "NSE"})
    void equalFormulasShareARank(Metric metric) {
        Ranking ranking = Scores.rank(DATA, Scores.settings("exact", FOUR).withRankBy(metric));
        assertThat(ranking.entries())
                .extracting(Ranking.Entry::label, Ranking.Entry::rank, Ranking.Entry::bounds)
                .containsExactly(
                        tuple("true", 1, new RankBounds(1, 2)),
                        tuple("twin", 1, new RankBounds(1, 2)),
                        tuple("low", 3, new RankBounds(3, 3)),
                        tuple("far", 4, new RankBounds(4, 4)));
    }

    /** A bore that is 1 % off moves the loss by 4.75 %. */
    @ParameterizedTest
    @EnumSource(names = {"LOG_RMSE", "MAPE"})
    void aLeadWithinTheSharedErrorsIsATie(Metric metric) {
        Ranking ranking =
                Scores.rank(DATA, Scores.settings("diameter=1%,exact", FOUR).withRankBy(metric));
        assertThat(ranking.tied()).extracting(Ranking.Entry::label).containsExactly("true", "twin", "low");
        assertThat(ranking.entries())
                .extracting(entry -> entry.score().validation() == Validation.Outcome.CONSISTENT)
                .containsExactly(true, true, true, false);
    }

    /** The tilted formula's trend is 9 standard errors, while a 3 % bore hides its level and so its loss. */
    @Test
    void aContradictedFormulaIsBeatenByAConsistentOne() {
        Candidate tilted = law(
                "tilted",
                (pipe, velocity, unused) ->
                        1.05 * 0.3164 / Math.pow(pipe.reynolds(velocity), 0.25) * Math.pow(velocity, 0.08));
        Ranking ranking = Scores.rank(DATA, "diameter=3%,exact", tilted, FOUR[1], FOUR[3]);
        assertThat(ranking.entries())
                .extracting(Ranking.Entry::bounds)
                .containsExactly(new RankBounds(1, 3), new RankBounds(1, 3), new RankBounds(3, 3));
    }

    /** The mean miss is 0.17 or so, which only the far formula exceeds. */
    @Test
    void outliersAreCountedAgainstTheOtherFormulas() {
        Ranking ranking = Scores.rank(DATA, "", FOUR);
        assertThat(ranking.entries())
                .extracting(entry -> entry.score().outliers())
                .containsExactly(0, 0, 0, 8);
        Ranking.Entry far = ranking.entries().get(3);
        assertFigures(ranking.predicted(far, 0), ranking.logError(far, 0))
                .areWithin(1e-12, 10 * blasius(0.5) * Math.exp(0.5), 0.51);
    }

    @Test
    void aFormulaWithNoValueIsLeftOutAndCountsForNothing() {
        Candidate broken = law("broken", (pipe, velocity, unused) -> velocity < 0.7 ? 9 : -1);
        ScoreResult result =
                Scores.score(DATA, Scores.settings("", broken, FOUR[0], FOUR[1], Catalogue.candidate("chezy")));
        assertThat(result.overall().notScored()).extracting(NotScored::formula).containsExactly("chezy", "broken");
        assertThat(result.overall().entries())
                .extracting(entry -> entry.score().outliers())
                .containsExactly(0, 8);
        assertThat(message(result.warnings(), WarningCode.NOT_SCORED))
                .contains("line 3", "Re 39060", "chezy")
                .doesNotContain("roughness");
        assertThat(result.agreement()).isEmpty();
        assertThatThrownBy(() -> Scores.score(DATA, Scores.settings("", broken)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("broken", "line 3");
        assertThatThrownBy(() -> Scores.score(DATA, Scores.settings("", FOUR).withRankBy(Metric.CHI_SQUARE_WEIGHTED)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("weighted chi-square", "--uncertainty");
    }

    /** MAPE favours the formula that under-predicts: 18 against 21 %. One pair of three is turned, so tau is 1/3. */
    @Test
    void criteriaMayDisagree() {
        List<MetricAgreement> all = Scores.score(
                        DATA, Scores.settings("", scaled("high", 0.19), scaled("low", -0.2), FOUR[0]))
                .agreement();
        assertThat(all)
                .extracting(MetricAgreement::metric)
                .doesNotContain(Metric.PIPE_LOG_RMSE, Metric.CHI_SQUARE_WEIGHTED);
        assertThat(all.subList(0, 3)).extracting(MetricAgreement::first).containsExactly("high", "high", "low");
        assertFigures(
                        all.get(0).tau().get(Metric.MAPE),
                        all.get(2).tau().get(Metric.LOG_RMSE),
                        all.get(0).tau().get(Metric.BIAS))
                .areWithin(1e-12, 1 / 3.0, 1 / 3.0, 1);
    }

    /** Each error is 0.02. The flow's exponent is 1.75 in the slower half of a sweep, and 2 in the faster. */
    @Test
    void aRecordOfSeveralBatchesIsScoredWhole() {
        Candidate kinked = law(
                "kinked",
                (pipe, velocity, unused) -> 0.3164 / Math.pow(Math.min(55_000, pipe.reynolds(velocity)), 0.25));
        Measurements data = onBlasius(
                rig(4104), 4104, row -> 0.02 * wobble(row) - 0.25 * Math.log(Math.max(1, velocity(row) / 1.1)));
        FormulaScore score = Scores.rank(data, "flow=1%,exact", kinked).leader().score();
        assertFigures(score.accuracy().logRmse(), score.weighted().orElseThrow().value())
                .areWithinShare(1e-8, 0.02, 2052 * (1 + Math.pow(2 / 1.75, 2)));
    }

    /** Leaving one of 8 out makes each error 8/7 as large. The chi-square is of the fit to all, 8 (0.01 / 0.02)^2. */
    @Test
    void aCalibratedFormulaIsScoredOnHeldOutReadings() {
        ScoreSettings settings = Scores.settings(
                "head-loss=2%,exact",
                Candidate.of(Definition.parse("mine: f = a / Re^0.25; a=1")), FOUR[0], Catalogue.candidate("hey"));
        Ranking ranking =
                Scores.rank(DATA, Scores.with(settings, ScoreSettings.League.CALIBRATED, ScoreSettings.Grouping.NONE));
        FormulaScore score = ranking.leader().score();
        assertFigures(
                        score.accuracy().logRmse(),
                        score.weighted().orElseThrow().value(),
                        score.weighted().orElseThrow().degreesOfFreedom(),
                        score.contender().candidate().given().get("a"))
                .areWithinShare(1e-6, 0.08 / 7, 2, 7, 0.3164);
        assertThat(ranking.entries().get(1).score().contender().calibration()).isEmpty();
        assertThat(ranking.notScored()).extracting(NotScored::formula).containsExactly("hey");
    }

    /** The chi-square is 8 on 8 degrees of freedom, and SciPy gives its tail. */
    @Test
    void aTrialGivesEachFormulasPlacing() {
        Map<String, TrialRanker.Placing> placings =
                new TrialRanker(List.of(FOUR), 1).run(Dataset.of("simulated", DATA, declaring("head-loss=1%")));
        assertThat(Stream.of("true", "low", "far").map(placings::get))
                .extracting(TrialRanker.Placing::first, TrialRanker.Placing::tied)
                .containsExactly(tuple(true, true), tuple(false, true), tuple(false, false));
        assertThat(new TrialRanker(List.of(FOUR), 1)
                        .run(Dataset.of("simulated", DATA, declaring("head-loss=1%,exact")))
                        .get("true")
                        .chiSquareP())
                .isCloseTo(0.4334701204, within(1e-9));
    }

    /** By hand: the misses are 0.39, 0.1 and 0.11 or so, and their mean is 0.2. */
    @Test
    void aMissCountsInEitherDirection() {
        Ranking ranking = Scores.rank(DATA, "", scaled("low", -0.5), scaled("near", -0.1), scaled("high", 0.11));
        assertThat(ranking.entries())
                .extracting(entry -> entry.score().outliers())
                .containsExactly(0, 0, 8);
    }

    /** With no scatter, 18.1 % under beats 20.9 % over in MAPE, though it loses in log RMSE. */
    @Test
    void theBoundsAreOfTheLossThatIsRankedBy() {
        Ranking ranking = Scores.rank(
                onBlasius(row -> 0),
                Scores.settings("exact", scaled("high", 0.19), scaled("low", -0.2))
                        .withRankBy(Metric.MAPE));
        assertThat(ranking.entries())
                .extracting(Ranking.Entry::label, Ranking.Entry::bounds)
                .containsExactly(tuple("low", new RankBounds(1, 1)), tuple("high", new RankBounds(2, 2)));
    }
}
