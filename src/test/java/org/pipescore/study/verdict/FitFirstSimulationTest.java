package org.pipescore.study.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.hydraulics.Conduit;
import org.pipescore.study.SimulatedRig;
import org.pipescore.study.SimulatedRig.Law;
import org.pipescore.study.score.ScoreSettings;
import org.pipescore.study.score.Scoring;
import org.pipescore.text.Words;

/**
 * The figures of the verdict in docs/statistics.md, from 2,000 seeded trials each of a {@link SimulatedRig} with default
 * options. The bounds are the project's targets.
 */
@Tag("simulation")
class FitFirstSimulationTest {
    private static final int TRIALS = 2000;
    private static final double TWICE_THE_FLOW = 0.06;

    /** In per cent of the trials. */
    private record Fate(
            double kept,
            double covered,
            double recommended,
            double none,
            double wrong,
            double othersRejected,
            double outlier) {}

    static Stream<Arguments> pipes() {
        return Stream.of(Law.values())
                .flatMap(law -> Stream.of(0, 1)
                        .flatMap(aged -> Stream.of(1, 3, 8)
                                .map(flows -> Arguments.of(law, "aged=" + aged + " flows=" + flows))));
    }

    @ParameterizedTest
    @MethodSource("pipes")
    void theTruthIsKeptAndItsCoefficientCovered(Law law, String pipe) {
        Fate fate = fate(law, pipe, "");

        assertThat(fate.kept()).isGreaterThanOrEqualTo(93);
        assertThat(fate.covered()).isGreaterThanOrEqualTo(92);
        if (law == Law.COLEBROOK) {
            assertThat(100 * fate.wrong() / (100 - fate.none())).isLessThanOrEqualTo(5);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "flows=4 repeats=10",
                "flows=300 correlation=0.9",
                "flows=300 correlation=0.9 shuffled=1",
                "flows=8 slip=1.5",
                "flows=8 noise=0.04",
                "flows=8 wobble=0.01"
            })
    void soTheyAreWithRepeatsRecordsSlipsAndMoreNoise(String errors) {
        Fate fate = fate(Law.COLEBROOK, "aged=1 " + errors, "");

        assertThat(fate.kept()).isGreaterThanOrEqualTo(93);
        assertThat(fate.covered()).isGreaterThanOrEqualTo(92);
    }

    @Test
    void goodInstrumentsRejectMoreOfTheOtherFormulas() {
        Fate good = fate(
                Law.COLEBROOK,
                "aged=1 flows=8 noise=0.005 diameter=0.002 meter=0.003 zero=0.001 temperature=0",
                "head-loss=0.5%,diameter=0.2%,meter=0.3%,zero=0.1%");

        assertThat(good.kept()).isGreaterThanOrEqualTo(93);
        assertThat(good.covered()).isGreaterThanOrEqualTo(92);
        assertThat(good.othersRejected())
                .isGreaterThan(2 * fate(Law.COLEBROOK, "aged=1 flows=8", "").othersRejected());
    }

    /** Without dates, the order of a file counts only on strong evidence, which a short record cannot give. */
    @Test
    void aShortCorrelatedRecordNeedsItsDates() {
        String record = "aged=1 flows=30 correlation=0.5 diameter=0 meter=0 zero=0 temperature=0";

        assertThat(fate(Law.COLEBROOK, record + " dated=1", "exact").covered())
                .isGreaterThanOrEqualTo(92)
                .isGreaterThan(fate(Law.COLEBROOK, record, "exact").covered());
    }

    /** These break the model. The coefficient takes up a fault of level, so the loss at a flow is still right. */
    @ParameterizedTest
    @ValueSource(strings = {"flows=8 diameter=0.02", "flows=8 zero=0.02", "flows=3 noise=0.05", "flows=8 fittings=2"})
    void beyondTheBudgetTheLossIsStillSeldomWrong(String errors) {
        Fate fate = fate(Law.COLEBROOK, "aged=1 " + errors, "");

        assertThat(fate.wrong()).isLessThanOrEqualTo(10);
    }

    private static Fate fate(Law law, String settings, String declared) {
        String id = law == Law.COLEBROOK ? "colebrook" : Words.id(law);
        ScoreSettings options = ScoreSettings.of(List.of())
                .withChoice(FormulaChoice.OPEN)
                .withUncertainty(declared.isEmpty() ? Uncertainty.NONE : Uncertainty.parse(declared));
        double[] shares = new SimulatedRig(SimulatedRig.MAIN + settings).shares(law, TRIALS, trial -> {
            Verdict verdict = Scoring.verdict(trial.dataset(), options);
            FittedForm truth = verdict.forms().stream()
                    .filter(form -> form.candidate().label().equals(id))
                    .findFirst()
                    .orElseThrow();
            return new boolean[] {
                truth.fits() && verdict.obstacle().isEmpty(),
                truth.estimates().get(0).coefficient().orElseThrow().interval().contains(trial.coefficient()),
                id.equals(verdict.label()),
                verdict.recommended().isEmpty(),
                verdict.recommended()
                        .filter(form -> Math.abs(loss(form, verdict.data())
                                                / trial.trueLoss().applyAsDouble(TWICE_THE_FLOW)
                                        - 1)
                                > 0.1)
                        .isPresent(),
                verdict.forms().stream().filter(form -> form.fits()).count() == 1 && truth.fits(),
                !verdict.pipes().get(0).outliers().isEmpty()
            };
        });
        var fate = new Fate(shares[0], shares[1], shares[2], shares[3], shares[4], shares[5], shares[6]);
        System.out.println("simulated verdict " + law + " " + settings + " " + declared + ": " + fate);
        return fate;
    }

    private static double loss(FittedForm form, Measurements data) {
        Conduit conduit = data.conduit(0);
        return SimulatedRig.LENGTH
                * form.estimates().get(0).fitted().at(0, conduit, TWICE_THE_FLOW / conduit.area(), Double.NaN);
    }
}
