package org.pipescore.study.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.pipescore.stats.Figures.assertFigures;
import static org.pipescore.study.SimulatedReadings.blasius;
import static org.pipescore.study.SimulatedReadings.codes;
import static org.pipescore.study.SimulatedReadings.declaring;
import static org.pipescore.study.SimulatedReadings.law;
import static org.pipescore.study.SimulatedReadings.scaled;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.pipescore.InputException;
import org.pipescore.dataset.Uncertainty.Source;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.catalogue.Catalogue;
import org.pipescore.hydraulics.Conduit;
import org.pipescore.hydraulics.Wall;
import org.pipescore.io.Progress;
import org.pipescore.stats.Interval;
import org.pipescore.study.error.BudgetLine;
import org.pipescore.text.WarningCode;

/** A few simulated trials, with rivals so near or so far that their fates are certain. */
class PlannerTest {
    private static final Candidate TRUTH = scaled("truth", 0);
    private static final double AREA = Math.PI / 4 * 0.05 * 0.05;

    private static Planner planner(String declared, double slowest, Candidate truth, Candidate... formulas) {
        var rig = new Rig(
                Conduit.pipe(0.05, 0, 1e-6),
                Wall.UNSTATED,
                10,
                new Interval(slowest * AREA, 3 * AREA),
                0,
                declaring(declared));
        return new Planner(rig, truth, List.of(formulas), 2, 1);
    }

    @Test
    void aFarRivalIsRuledOutAndATwinNever() {
        PlanResult result = planner(
                        "head-loss=1%,exact",
                        1, TRUTH, scaled("far", 0.5), TRUTH, scaled("twin", 0), Catalogue.candidate("chezy"))
                .plan(List.of(4, 8, 9), Progress.NONE);
        assertThat(result.rivals())
                .extracting(
                        PlanResult.Rival::formula,
                        rival -> rival.printed().chances(),
                        rival -> rival.printed().readingsNeeded())
                .containsExactly(
                        tuple("twin", List.of(0.0, 0.0, 0.0), OptionalInt.empty()),
                        tuple("far", List.of(1.0, 1.0, 1.0), OptionalInt.of(4)));
        // Neither has a coefficient to fit, so the verdict too judges their level.
        assertThat(result.rivals().get(1).fitted().chances()).containsOnly(1.0);
        PlanResult.TestSize eight = result.reference();
        assertFigures(
                        eight.readings(),
                        eight.truthFirst(),
                        eight.truthTied(),
                        eight.rivalsOut(),
                        result.rivals().get(1).gap())
                .areWithin(1e-12, 8, 1, 1, 1, 0.5);
        assertThat(eight.truthRejected()).isLessThan(1);
        assertFigures(result.losses().low(), result.losses().high())
                .areWithinShare(1e-12, 10 * blasius(1), 10 * blasius(3));
        assertThat(codes(result.warnings())).containsExactly(WarningCode.NOT_SIMULATED);
    }

    /** A meter good to 3 % moves the loss by 5 %, which hides a rival that is 0.5 % off. */
    @Test
    void theInstrumentThatCostsMostComesFirst() {
        PlanResult result = planner("gauge=0.01%,length=0.01%,meter=3%,exact", 1, TRUTH, scaled("near", 0.005))
                .plan(List.of(4), Progress.NONE);
        assertThat(result.instruments().get(0)).isEqualTo(new PlanResult.Instrument(Source.METER, 1));
        assertThat(result.instruments()).hasSize(3);
        assertThat(result.reference().truthRejected()).isNaN();
        assertThat(result.budget()).extracting(BudgetLine::id).contains("meter").doesNotContain("scatter");
    }

    @Test
    void anImpossibleTestIsRefusedAndASlowOneWarnedOf() {
        Candidate rival = scaled("rival", 0.1);
        assertThatThrownBy(() -> planner("exact", 1, TRUTH, TRUTH))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("no formula");
        assertThatThrownBy(() -> planner("exact", 1, law("none", (pipe, velocity, unused) -> 0), rival))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("--truth");
        // The least loss is 0.216 m.
        assertThatThrownBy(() -> planner("head-loss=0.11m", 1, TRUTH, rival))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("0.216");
        assertThat(codes(planner("exact", 0.07, TRUTH, rival)
                        .plan(List.of(3), Progress.NONE)
                        .warnings()))
                .containsExactly(WarningCode.NOT_TURBULENT);
    }
}
