package org.pipescore.app.lateral;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.pipescore.app.design.DesignParts;
import org.pipescore.document.Chart;
import org.pipescore.document.Column;
import org.pipescore.document.Document;
import org.pipescore.document.Listing;
import org.pipescore.document.ResultTable;
import org.pipescore.sizing.Friction;
import org.pipescore.sizing.Frictions;
import org.pipescore.sizing.lateral.Ground;
import org.pipescore.sizing.lateral.Lateral;
import org.pipescore.sizing.lateral.Lateral.Station;
import org.pipescore.sizing.lateral.LateralLoss;
import org.pipescore.sizing.lateral.Outlets;
import org.pipescore.sizing.lateral.UniformOutflow;
import org.pipescore.text.Fact;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** The loss along a lateral by each formula, and its piezometric line. */
public final class LateralView {
    /** A share of the loss that is too small to warn about. */
    private static final double SLIGHT = 0.01;

    private LateralView() {}

    /** With {@code sized}, each loss has the bore that was found for it. */
    public static Document of(
            Lateral lateral, Ground ground, List<LateralLoss> losses, boolean sized, Frictions frictions) {
        LateralLoss first = losses.get(0);
        Document.Builder document = DesignParts.document(
                        lateral instanceof Outlets ? "Lateral with equal outlets" : "Lateral with uniform outflow",
                        facts(lateral, ground, first, sized),
                        frictions)
                .warnings(warnings(ground, losses))
                .verdict(verdict(losses, sized))
                .table(losses(ground, losses, sized))
                .table(profile(ground, losses));
        if (lateral instanceof UniformOutflow uniform) {
            document.table(flows(uniform, first));
        }
        return document.charts(() -> charts(lateral, ground, losses)).build();
    }

    private static List<Fact> facts(Lateral lateral, Ground ground, LateralLoss first, boolean sized) {
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact(
                "Pipe",
                DesignParts.metres(lateral.length())
                        + (sized ? "" : ", inner diameter " + DesignParts.millimetres(first.bore()))
                        + (ground.slope() == 0 ? ", level" : ", ground slope " + DesignParts.percent(ground.slope()))));
        facts.add(new Fact(
                "Flow",
                DesignParts.flow(lateral.inflow()) + " in, "
                        + (lateral.endFlow() == 0
                                ? "end closed"
                                : DesignParts.flow(lateral.endFlow()) + " out at the end")));
        if (lateral instanceof Outlets outlets) {
            facts.add(new Fact(
                    "Outlets",
                    outlets.count() + " of " + DesignParts.flow(outlets.outletFlow()) + " whatever the pressure, every "
                            + DesignParts.metres(outlets.spacing()) + ", the first at "
                            + DesignParts.metres(outlets.first())));
        }
        facts.add(new Fact("Minor losses", DesignParts.percent(first.minorShare()) + " of the friction"));
        if (first.friction().laminarTail()) {
            facts.add(new Fact("Laminar tail", "f = 64/Re wherever Re is below 2000"));
        }
        return facts;
    }

    private static List<Warning> warnings(Ground ground, List<LateralLoss> losses) {
        List<Warning> warnings = new ArrayList<>(DesignParts.outOfRange(
                losses.stream().filter(loss -> loss.outsideShare() > SLIGHT).map(LateralLoss::friction)));
        LateralLoss first = losses.get(0);
        if (Math.abs(first.laminarChange()) > SLIGHT) {
            warnings.add(WarningCode.LAMINAR_TAIL.warning("The flow turns laminar towards the end. "
                    + Setting.LAMINAR_TAIL + " uses 64/Re there, which changes the loss by "
                    + first.friction().label() + " by " + DesignParts.percent(first.laminarChange()) + "."));
        }
        List<String> dry = losses.stream()
                .filter(loss -> ground.pressureRange(loss).low() < 0)
                .map(loss -> loss.friction().label())
                .toList();
        if (!dry.isEmpty()) {
            warnings.add(
                    WarningCode.NEGATIVE_PRESSURE.warning(
                            "By " + Words.list(dry, 6)
                                    + " the pressure falls below zero, so the outlets cannot give this flow. Raise the inlet head or the inner diameter."));
        }
        return warnings;
    }

    private static String verdict(List<LateralLoss> losses, boolean sized) {
        LateralLoss first = losses.get(0);
        String lead = "By " + first.friction().label();
        return sized
                ? lead + " an inner diameter of " + DesignParts.millimetres(first.bore()) + " loses "
                        + DesignParts.metres(first.totalLoss()) + "."
                        + DesignParts.spread(losses, LateralLoss::friction, LateralLoss::bore, DesignParts::millimetres)
                : lead + " the lateral loses " + DesignParts.metres(first.totalLoss()) + "."
                        + DesignParts.spread(
                                losses, LateralLoss::friction, LateralLoss::totalLoss, DesignParts::metres);
    }

    private static ResultTable losses(Ground ground, List<LateralLoss> losses, boolean sized) {
        Column bore = Column.decimals("diameter_m", "Inner diameter (m)", 4);
        Column pressure = Column.decimals("pressure_head_m", "Pressure (m)", 2);
        return Listing.of("losses", "Loss by each formula", losses)
                .column(DesignParts.FORMULA, loss -> loss.friction().label())
                .column(sized ? bore : bore.asDetail(), loss -> loss.bore())
                .decimals("head_loss_m", "Loss (m)", 3, loss -> loss.totalLoss())
                .decimals("friction_loss_m", "Friction (m)", 3, loss -> loss.frictionLoss())
                .decimals("factor", "F", 4, loss -> loss.factor())
                .decimals("exponent", "m", 3, loss -> loss.exponent())
                .decimals("shortcut_loss_m", "F(m) J L (m)", 3, loss -> loss.shortcutLoss())
                .decimals("power_law_factor", "F(m)", 4, loss -> loss.powerLawFactor())
                .significant("inlet_slope", "J at the inlet", 4, loss -> loss.inletSlope())
                .significant("mean_slope", "Mean J", 4, loss -> loss.meanSlope())
                .significant("equivalent_flow_m3_s", "Equivalent flow (m3/s)", 4, loss -> loss.equivalentFlow())
                .column(
                        Double.isNaN(ground.inletHead()) ? pressure.asDetail() : pressure,
                        loss -> Double.isNaN(ground.inletHead()) ? null : ground.pressureRange(loss))
                .details("friction_loss_m", "power_law_factor", "inlet_slope", "mean_slope", "equivalent_flow_m3_s")
                .note(
                        "The loss is added up along the pipe. F is its friction over J L, and m the formula's power of the flow at the"
                                + " inlet. F(m) J L is the hand calculation of the friction, exact for a power law. "
                                + Setting.TABLE.with("profile") + " gives each station.")
                .build();
    }

    private static ResultTable profile(Ground ground, List<LateralLoss> losses) {
        return Listing.stack(losses, loss -> profile(ground, loss, loss.stations()))
                .note("Station 0 is the inlet. The flow is that which arrives. The velocity head is neglected.")
                .audience(ResultTable.Audience.FILES)
                .build();
    }

    private static Listing<Integer> profile(Ground ground, LateralLoss loss, List<Station> at) {
        return Listing.of("profile", "Along the pipe", Listing.indices(at.size()))
                .column(DesignParts.FORMULA, i -> loss.friction().label())
                .integer("station", "Station", i -> i)
                .decimals("distance_m", "Distance (m)", 2, i -> at.get(i).distance())
                .significant("flow_m3_s", "Flow (m3/s)", 4, i -> at.get(i).flow())
                .decimals(
                        "velocity_m_s",
                        "V (m/s)",
                        3,
                        i -> Friction.velocity(loss.bore(), at.get(i).flow()))
                .integer(
                        "reynolds",
                        "Re",
                        i -> loss.friction().reynolds(loss.bore(), at.get(i).flow()))
                .decimals("head_loss_m", "Loss (m)", 3, i -> loss.lossTo(at.get(i)))
                .decimals("piezometric_head_m", "Piezometric (m)", 3, i -> ground.piezometricHead(loss, at.get(i)))
                .decimals("pressure_head_m", "Pressure (m)", 3, i -> ground.pressureHead(loss, at.get(i)));
    }

    private static ResultTable flows(UniformOutflow lateral, LateralLoss first) {
        return Listing.of(
                        "flows",
                        "Flows, by " + first.friction().label(),
                        List.of(
                                Map.entry("outflow", lateral.outflow()),
                                Map.entry("end", lateral.endFlow()),
                                Map.entry("mean", lateral.meanFlow()),
                                Map.entry("design", lateral.designFlow()),
                                Map.entry("equivalent", first.equivalentFlow())))
                .text("name", "Flow", flow -> flow.getKey())
                .significant("flow_m3_s", "Q (m3/s)", 4, flow -> flow.getValue())
                .decimals("share_of_inflow", "Of the inflow", 3, flow -> flow.getValue() / lateral.inflow())
                .decimals("velocity_m_s", "V (m/s)", 3, flow -> Friction.velocity(first.bore(), flow.getValue()))
                .integer("reynolds", "Re", flow -> first.friction().reynolds(first.bore(), flow.getValue()))
                .note(
                        "The equivalent flow, if steady, would lose as much. The customary design flow, the end flow plus 0.55 of the outflow, approximates it.")
                .build();
    }

    private static List<Chart> charts(Lateral lateral, Ground ground, List<LateralLoss> losses) {
        List<Chart.Series> lines = new ArrayList<>();
        for (LateralLoss loss : losses) {
            lines.add(Chart.Series.line(loss.friction().label(), along(loss, at -> ground.piezometricHead(loss, at))));
        }
        boolean fed = !Double.isNaN(ground.inletHead());
        if (fed && ground.slope() != 0) {
            lines.add(Chart.Series.guide("Ground", List.of(new double[] {0, 0}, new double[] {
                lateral.length(), ground.height(lateral.length())
            })));
        }
        LateralLoss first = losses.get(0);
        String note = DesignParts.thinningNote(first.stations().size());
        Chart.Axis distance = Chart.Axis.linear("Distance from the inlet (m)");
        return List.of(
                new Chart(
                        "piezometric",
                        "Piezometric line",
                        note,
                        distance,
                        Chart.Axis.linear(fed ? "Head above the inlet (m)" : "Head, less that at the inlet (m)"),
                        lines),
                new Chart(
                        "reynolds",
                        "Reynolds number along the pipe",
                        note,
                        distance,
                        Chart.Axis.linear("Re"),
                        List.of(Chart.Series.line(
                                "Re", along(first, at -> first.friction().reynolds(first.bore(), at.flow()))))));
    }

    private static List<double[]> along(LateralLoss loss, ToDoubleFunction<Station> value) {
        return DesignParts.thinned(loss.stations()).stream()
                .map(at -> new double[] {at.distance(), value.applyAsDouble(at)})
                .toList();
    }
}
