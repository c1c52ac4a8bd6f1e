package org.pipescore.app.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pipescore.app.verdict.BudgetView;
import org.pipescore.document.Chart;
import org.pipescore.document.Document;
import org.pipescore.document.Listing;
import org.pipescore.document.ResultTable;
import org.pipescore.study.plan.Clearance;
import org.pipescore.study.plan.PlanResult;
import org.pipescore.study.plan.Rig;
import org.pipescore.text.Fact;
import org.pipescore.text.Numbers;
import org.pipescore.text.Warning;
import org.pipescore.text.Words;

/** A simulated test plan as a document. */
public final class PlanView {
    private PlanView() {}

    public static Document of(PlanResult plan, List<Fact> facts, List<Warning> warnings, Optional<Clearance> gauges) {
        Rig rig = plan.rig();
        Document.Builder document = Document.builder("Simulated test plan: nothing here is measured")
                .field("simulated", true)
                .field("truth", plan.truth().label())
                .field("trials", plan.trials())
                .field(
                        "limiting_instrument",
                        limiting(plan)
                                .map(instrument -> Words.id(instrument.source()))
                                .orElse(null))
                .fact(
                        "Pipe",
                        Numbers.brief(1000 * rig.conduit().diameter()) + " mm inner diameter, "
                                + Numbers.brief(rig.length())
                                + " m long"
                                + (rig.minorLosses() > 0
                                        ? ", with " + Numbers.brief(100 * rig.minorLosses()) + " % for fittings"
                                        : ""))
                .facts(facts)
                .fact(
                        "Flows",
                        "evenly from " + Numbers.brief(1000 * rig.flows().low()) + " to "
                                + Numbers.brief(1000 * rig.flows().high()) + " L/s, losing "
                                + Numbers.significant(plan.losses().low(), 3) + " to "
                                + Numbers.significant(plan.losses().high(), 3) + " m")
                .facts(List.of(BudgetView.fact(plan.budget())))
                .fact(
                        "Simulated",
                        plan.trials() + " tests of each size, with "
                                + plan.truth().name() + " as the truth")
                .warnings(warnings)
                .warnings(plan.warnings())
                .table(rivals(plan))
                .table(shapes(plan))
                .table(sizes(plan))
                .table(instruments(plan))
                .table(BudgetView.table(plan.budget()))
                .charts(() -> List.of(chart(plan)))
                .verdict(verdict(plan)
                        + gauges.map(clearance -> " " + ClearanceView.sentence(clearance, rig))
                                .orElse(""));
        gauges.ifPresent(clearance -> document.table(ClearanceView.table(clearance, rig)));
        return document.build();
    }

    private static ResultTable.Builder power(
            PlanResult plan,
            Listing<PlanResult.Rival> table,
            Function<PlanResult.Rival, PlanResult.Power> test,
            String note) {
        table.integer(
                "readings_needed",
                "Readings needed",
                rival -> test.apply(rival).readingsNeeded().stream()
                        .boxed()
                        .findFirst()
                        .orElse(null));
        for (var size : plan.sizes()) {
            table.integer(
                    "ruled_out_pct_" + size.readings(),
                    "n=" + size.readings(),
                    rival -> 100 * test.apply(rival).chances().get(plan.sizes().indexOf(size)));
        }
        return table.note(note);
    }

    private static ResultTable rivals(PlanResult plan) {
        var table = Listing.of(
                        "rivals", "Chance (%) of rejecting each other formula as printed (simulated)", plan.rivals())
                .text("formula", "Formula", PlanResult.Rival::formula)
                .decimals("gap_pct", "Gap %", 1, rival -> 100 * rival.gap());
        return power(
                        plan,
                        table,
                        PlanResult.Rival::printed,
                        "Gap: its RMS difference from the true formula. Readings needed: the smallest number tried that gives a chance of "
                                + Numbers.brief(100 * PlanResult.POWER) + " %.")
                .build();
    }

    private static ResultTable shapes(PlanResult plan) {
        var table = Listing.of(
                        "shapes",
                        "Chance (%) that the verdict rejects it with a fitted coefficient (simulated)",
                        plan.rivals())
                .text("formula", "Formula", PlanResult.Rival::formula);
        return power(
                        plan,
                        table,
                        PlanResult.Rival::fitted,
                        "Only its shape then counts, so a wider range of flows helps most.")
                .build();
    }

    private static ResultTable sizes(PlanResult plan) {
        return Listing.of("sizes", "Results for the true formula (simulated)", plan.sizes())
                .integer("readings", "Readings", size -> size.readings())
                .decimals("truth_recommended_pct", "Recommended %", 1, size -> 100 * size.truthRecommended())
                .decimals("truth_first_pct", "First %", 1, size -> 100 * size.truthFirst())
                .decimals("truth_tied_pct", "In tied set %", 1, size -> 100 * size.truthTied())
                .decimals("truth_rejected_pct", "Rejected by chi-square %", 1, size -> 100 * size.truthRejected())
                .decimals("rivals_ruled_out", "Formulas rejected", 1, size -> size.rivalsOut())
                .build();
    }

    private static ResultTable instruments(PlanResult plan) {
        return Listing.of(
                        "instruments",
                        "With " + plan.reference().readings() + " readings, if one quantity had no error (simulated)",
                        plan.instruments())
                .text("quantity", "Quantity", one -> one.source())
                .decimals("rivals_ruled_out", "Formulas rejected", 1, one -> one.rivalsOut())
                .decimals(
                        "gain",
                        "Gain",
                        1,
                        one -> one.rivalsOut() - plan.reference().rivalsOut())
                .build();
    }

    /** A gain of under a twentieth of a rival is within the noise of the simulation. */
    private static Optional<PlanResult.Instrument> limiting(PlanResult plan) {
        return plan.instruments().stream()
                .findFirst()
                .filter(one -> one.rivalsOut() - plan.reference().rivalsOut() >= 0.05);
    }

    private static String verdict(PlanResult plan) {
        return "In simulation, the verdict on " + plan.reference().readings() + " readings recommends "
                + plan.truth().name() + " in "
                + Numbers.fixed(100 * plan.reference().truthRecommended(), 0)
                + " % of tests. With fitted coefficients, " + outcome(plan, PlanResult.Rival::fitted)
                + ". With the handbook's, " + outcome(plan, PlanResult.Rival::printed)
                + limiting(plan)
                        .map(one -> "; the error of the " + one.source().noun() + " limits the test most")
                        .orElse("")
                + ".";
    }

    private static String outcome(PlanResult plan, Function<PlanResult.Rival, PlanResult.Power> test) {
        List<String> left = plan.rivals().stream()
                .filter(rival -> test.apply(rival).readingsNeeded().isEmpty())
                .map(rival -> rival.candidate().name())
                .toList();
        int needed = plan.rivals().stream()
                .mapToInt(rival -> test.apply(rival).readingsNeeded().orElse(0))
                .max()
                .orElse(0);
        int most = plan.sizes().get(plan.sizes().size() - 1).readings();
        String enough = needed + " readings distinguish it from ";
        return left.isEmpty()
                ? enough + "every other formula"
                : needed == 0
                        ? most + " readings do not distinguish it from any other formula"
                        : enough + (plan.rivals().size() - left.size()) + " of the "
                                + plan.rivals().size() + " other formulas, but " + most + " are too few for "
                                + Words.list(left, 3);
    }

    private static Chart chart(PlanResult plan) {
        List<Chart.Series> series = plan.rivals().stream()
                .map(rival -> Chart.Series.ofFormula(
                        rival.formula(),
                        Chart.Mark.LINE,
                        IntStream.range(0, plan.sizes().size())
                                .mapToObj(i -> new double[] {
                                    plan.sizes().get(i).readings(),
                                    100 * rival.printed().chances().get(i)
                                })
                                .toList()))
                .toList();
        return new Chart(
                "power",
                "Chance of rejecting each other formula (simulated)",
                "",
                Chart.Axis.linear("Readings"),
                Chart.Axis.linear("Rejected (% of tests)"),
                series);
    }
}
