package org.pipescore.app.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pipescore.InputException;
import org.pipescore.app.Input;
import org.pipescore.app.Request;
import org.pipescore.app.Session;
import org.pipescore.app.options.Amounts;
import org.pipescore.app.options.ConduitOptions;
import org.pipescore.app.options.FluidOptions;
import org.pipescore.app.options.FormulaOptions;
import org.pipescore.app.options.MinorLossOption;
import org.pipescore.app.options.StudyOptions;
import org.pipescore.dataset.Background;
import org.pipescore.dataset.FileUnits;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.document.Document;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.catalogue.Catalogue;
import org.pipescore.hydraulics.Bore;
import org.pipescore.hydraulics.Conduit;
import org.pipescore.stats.Interval;
import org.pipescore.stats.ranking.RankConfidence;
import org.pipescore.study.plan.Clearance;
import org.pipescore.study.plan.PlanResult;
import org.pipescore.study.plan.Planner;
import org.pipescore.study.plan.Rig;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;
import org.pipescore.units.Dimension;
import org.pipescore.units.Quantity;

/** Simulate a test: how many readings tell the formulas apart? */
public record PlanRequest(
        @Input(
                required = true,
                label = "LENGTH",
                help = "The inner diameter, such as 56mm, or a size such as 'PE100 DN110 SDR17'.")
        String diameter,

        @Input(
                label = "LENGTH",
                help = "Between the taps: 37m. With --gauges, the default is long enough for the middle flow.")
        @Nullable
        String length,

        @Input(required = true, label = "LOW..HIGH", help = "The range of flows: 2L/s..8L/s.")
        String flow,

        @Input(label = "RANGE:ACCURACY", help = "For a field test between two pressure gauges, such as 10bar:0.25%.")
        @Nullable
        String gauges,

        @Input(label = "LIST", help = StudyOptions.UNCERTAINTY_HELP) @Nullable
        String uncertainty,

        MinorLossOption minorLosses,

        @Input(
                label = "ID",
                initial = "colebrook",
                help = "The formula that the simulated pipe obeys (default: colebrook).")
        String truth,

        @Input(
                split = true,
                label = "N",
                initial = "4,6,8,12,20,40",
                help = "The sizes of test to try (default: 4,6,8,12,20,40).")
        List<String> readings,

        @Input(label = "N", initial = "400", help = "Simulated tests of each size (default: 400).")
        String trials,

        FluidOptions fluid,
        FormulaOptions formulas)
        implements Request {
    private static final List<String> USUAL_RIVALS =
            List.of("blasius", "flamant", "hazen-williams", "manning", "kutter", "scobey", "scimemi", "franquet");
    private static final int MOST_READINGS = 1000;
    private static final int MOST_TRIALS = 20_000;

    @Override
    public Document run(Session session) {
        List<Integer> sizes = readings.stream()
                .map(text -> Amounts.whole(Setting.READINGS, text, RankConfidence.FEWEST_UNITS, MOST_READINGS))
                .distinct()
                .sorted()
                .toList();
        var conduit = new ConduitOptions(fluid, null);
        if (gauges == null && (length == null || uncertainty == null)) {
            String missing =
                    length == null ? Setting.LENGTH.with("37m") : Setting.UNCERTAINTY.with("flow=1%,head-loss=2mm");
            throw new InputException(
                    "give " + missing + "; or, for a field test, " + Setting.GAUGES.with("10bar:0.25%") + ".");
        }
        Bore bore = fluid.bore(Setting.DIAMETER, diameter);
        Conduit pipe = conduit.conduit(bore.diameter());
        Interval flows = Setting.FLOW.read(flow, PlanRequest::flows);
        List<Candidate> rivals = formulas.chosen(session.workspace()).isEmpty()
                ? USUAL_RIVALS.stream().map(Catalogue::candidate).toList()
                : formulas.orCatalogue(
                        session.workspace(), formula -> formula.family().servesPipes());
        Candidate law = Setting.TRUTH.read(truth, name -> Catalogue.among(rivals, name));
        Optional<Clearance> clearance = Setting.GAUGES
                .readIfGiven(gauges, text -> Clearance.ofGauges(text, fluid::requiredDensity))
                .map(error -> new Clearance(error, law.bind(conduit.wall()), pipe, minorLosses.share()));
        double metres = length == null
                ? 10 * Math.ceil(clearance.orElseThrow().lengthNeeded((flows.low() + flows.high()) / 2) / 10)
                : Amounts.positive(Setting.LENGTH, length, Dimension.LENGTH);
        Rig rig =
                new Rig(pipe, conduit.wall(), metres, flows, minorLosses.share(), background(bore, clearance, conduit));
        PlanResult plan = new Planner(
                        rig, law, rivals, Amounts.whole(Setting.TRIALS, trials, 10, MOST_TRIALS), session.seed())
                .plan(sizes, session.progress());
        return PlanView.of(
                plan,
                Stream.concat(conduit.sizeFacts(diameter).stream(), conduit.facts(true).stream())
                        .toList(),
                conduit.warnings(true),
                clearance);
    }

    /** What the gauges' maker allows counts as their zero, the error that does most harm. */
    private Background background(Bore bore, Optional<Clearance> clearance, ConduitOptions conduit) {
        Uncertainty ofGauges = clearance
                .map(known -> Uncertainty.NONE.with(Uncertainty.Source.ZERO, Uncertainty.Spread.metres(known.error())))
                .orElse(Uncertainty.NONE);
        Uncertainty ofSize = bore.uncertainty()
                .map(share -> Uncertainty.NONE.with(Uncertainty.Source.DIAMETER, Uncertainty.Spread.share(share)))
                .orElse(Uncertainty.NONE);
        return new Background(
                ofGauges.overriddenBy(Setting.UNCERTAINTY
                        .readIfGiven(uncertainty, Uncertainty::parse)
                        .orElse(Uncertainty.NONE)),
                conduit.temperatureAssumed(),
                ofSize,
                List.of(),
                fluid.knownDensity(),
                FileUnits.USUAL);
    }

    private static Interval flows(String text) {
        String[] ends = text.split(text.contains("..") ? "\\.\\." : ",", -1);
        if (ends.length != 2) {
            throw new InputException(Words.quote(text) + " is not a range. Write it as 2L/s..8L/s.");
        }
        double low = Quantity.positive(ends[0], Dimension.FLOW);
        double high = Quantity.positive(ends[1], Dimension.FLOW);
        return new Interval(Math.min(low, high), Math.max(low, high));
    }
}
