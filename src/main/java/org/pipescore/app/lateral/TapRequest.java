package org.pipescore.app.lateral;

import java.util.ArrayList;
import java.util.List;
import org.pipescore.app.Input;
import org.pipescore.app.Request;
import org.pipescore.app.Session;
import org.pipescore.app.design.DesignParts;
import org.pipescore.app.design.FrictionOptions;
import org.pipescore.app.options.Amounts;
import org.pipescore.document.Chart;
import org.pipescore.document.Document;
import org.pipescore.document.Listing;
import org.pipescore.sizing.Frictions;
import org.pipescore.sizing.lateral.Tap;
import org.pipescore.text.Fact;
import org.pipescore.text.Setting;
import org.pipescore.units.Dimension;

/** The flow left at the free end of a pipe when a tap along it is opened. */
public record TapRequest(
        @Input(required = true, label = "LENGTH", help = "Of the whole pipe.")
        String length,

        @Input(required = true, label = "LENGTH", help = "The inner diameter.")
        String diameter,

        @Input(required = true, label = "LENGTH", help = "The head available for friction from inlet to end.")
        String head,

        @Input(required = true, label = "LENGTH", help = "From the inlet to the tap.")
        String at,

        @Input(required = true, label = "FLOW", help = "What the tap draws.")
        String tapFlow,

        FrictionOptions friction)
        implements Request {

    @Override
    public Document run(Session session) {
        Tap tap = new Tap(
                Amounts.positive(Setting.LENGTH, length, Dimension.LENGTH),
                friction.conduit().bore(diameter),
                Amounts.positive(Setting.AT, at, Dimension.LENGTH),
                Amounts.positive(Setting.TAP_FLOW, tapFlow, Dimension.FLOW),
                Amounts.positive(Setting.HEAD, head, Dimension.LENGTH));
        Frictions frictions = friction.frictions(session, tap.bore(), tap.likelyFlow());
        return view(tap, frictions.map(tap::flows), frictions);
    }

    private static Document view(Tap tap, List<Tap.Flows> results, Frictions frictions) {
        var table = Listing.of("flows", "Flow at the end (m3/s)", results)
                .column(DesignParts.FORMULA, each -> each.friction().label())
                .significant("closed_flow_m3_s", "Tap shut", 4, each -> each.closedFlow())
                .significant("end_flow_m3_s", "Tap open", 4, each -> each.endFlow())
                .significant("quadratic_flow_m3_s", "Closed form", 4, each -> each.quadraticFlow())
                .significant("linear_flow_m3_s", "Q - q L1/L", 4, each -> each.linearFlow())
                .significant("inflow_m3_s", "Inflow", 4, each -> each.inflow())
                .decimals("loss_to_tap_m", "Loss to tap (m)", 3, each -> each.lossToTap())
                .note(
                        "The closed form, sqrt(Q^2 - q^2 L1 L2/L^2) - q L1/L, is exact when the loss goes as the square of the flow."
                                + " Q is the flow with the tap shut and q the tap's; L1 of the length L lies before the tap, and L2 after it.");
        Tap.Flows first = results.get(0);
        List<Fact> facts = List.of(
                new Fact(
                        "Pipe",
                        DesignParts.metres(tap.length()) + ", inner diameter " + DesignParts.millimetres(tap.bore())
                                + ", discharging freely under " + DesignParts.metres(tap.head())),
                new Fact(
                        "Tap",
                        DesignParts.flow(tap.tapFlow()) + ", " + DesignParts.metres(tap.at()) + " from the inlet"));
        return DesignParts.document("Pipe with an intermediate tap", facts, frictions)
                .warnings(DesignParts.outOfRange(results.stream()
                        .filter(each -> !each.friction().inRange(tap.bore(), each.inflow())
                                || !each.friction().inRange(tap.bore(), each.endFlow()))
                        .map(Tap.Flows::friction)))
                .table(table.build())
                .verdict("By " + first.friction().label() + " the tap lowers the flow at the end from "
                        + DesignParts.flow(first.closedFlow())
                        + " to " + DesignParts.flow(first.endFlow()) + "."
                        + DesignParts.spread(results, Tap.Flows::friction, Tap.Flows::endFlow, DesignParts::flow))
                .charts(() -> List.of(chart(tap, results)))
                .build();
    }

    private static Chart chart(Tap tap, List<Tap.Flows> results) {
        double[] inlet = {0, tap.head()};
        double[] end = {tap.length(), 0};
        List<Chart.Series> lines = new ArrayList<>();
        results.forEach(each -> lines.add(Chart.Series.line(
                each.friction().label(), List.of(inlet, new double[] {tap.at(), tap.head() - each.lossToTap()}, end))));
        lines.add(Chart.Series.guide("Tap shut", List.of(inlet, end)));
        return new Chart(
                "piezometric",
                "Piezometric line",
                "",
                Chart.Axis.linear("Distance from the inlet (m)"),
                Chart.Axis.linear("Head above the end (m)"),
                lines);
    }
}
