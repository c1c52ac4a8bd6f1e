package org.pipescore.app.size;

import java.util.List;
import java.util.function.Function;
import org.pipescore.app.Input;
import org.pipescore.app.Request;
import org.pipescore.app.Session;
import org.pipescore.app.design.DesignParts;
import org.pipescore.app.design.SizingOptions;
import org.pipescore.app.options.Amounts;
import org.pipescore.document.Document;
import org.pipescore.document.Listing;
import org.pipescore.document.ResultTable;
import org.pipescore.sizing.Friction;
import org.pipescore.sizing.Frictions;
import org.pipescore.sizing.Pipe;
import org.pipescore.sizing.PipeSize;
import org.pipescore.sizing.SizeRange;
import org.pipescore.sizing.economic.CostCurve;
import org.pipescore.sizing.economic.Rule;
import org.pipescore.sizing.economic.SeriesDesign;
import org.pipescore.text.Fact;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.Words;
import org.pipescore.units.Dimension;

/** The cheapest pipes in series that lose no more than a given head. */
public record SeriesDesignRequest(
        @Input(
                name = "pipe",
                required = true,
                label = "LENGTH:FLOW",
                help = "Such as 1500m:150L/s. Repeat it for each pipe, from the inlet.")
        List<String> pipes,

        @Input(required = true, label = "LENGTH", help = "The most that they may lose together.")
        String headLoss,

        PriceOptions prices,
        SizingOptions sizing)
        implements Request {

    @Override
    public Document run(Session session) {
        List<Pipe> unsized = pipes.stream()
                .map(text -> Amounts.pipe(
                        text, Dimension.FLOW, flow -> Amounts.positive(Setting.PIPE, flow, Dimension.FLOW)))
                .map(pipe -> new Pipe(pipe[0], Double.NaN, pipe[1]))
                .toList();
        double head = Amounts.positive(Setting.HEAD_LOSS, headLoss, Dimension.LENGTH);
        CostCurve curve = prices.curve(session);
        SizeRange range = sizing.range(session, 0);
        Frictions frictions = sizing.frictions(session, unsized.get(0).flow());
        List<SeriesDesign> designs = frictions.map(each ->
                SeriesDesign.of(unsized, head, each, curve, sizing.minor().share(), range));
        return view(
                designs,
                head,
                range,
                frictions,
                prices.warnings(
                        session,
                        designs.stream()
                                .flatMap(design -> design.sizes().stream())
                                .mapToDouble(PipeSize::bore)));
    }

    private static Document view(
            List<SeriesDesign> designs, double head, SizeRange range, Frictions frictions, List<Warning> warnings) {
        SeriesDesign first = designs.get(0);
        List<Fact> facts = List.of(
                new Fact(
                        "Allowed loss",
                        DesignParts.metres(head) + ", with minor losses of " + DesignParts.percent(first.minorShare())
                                + " of the friction"),
                new Fact("Pipe price", first.prices().equation() + " a metre"),
                new Fact("Sizes", range.name()));
        return DesignParts.document("Economic design of pipes in series", facts, frictions)
                .warnings(warnings)
                .warnings(DesignParts.outOfRange(designs.stream()
                        .filter(design -> design.laid().stream()
                                .anyMatch(pipe -> !design.friction().inRange(pipe.bore(), pipe.flow())))
                        .map(SeriesDesign::friction)))
                .table(pipes(designs))
                .table(designs(designs, head))
                .verdict("By " + first.friction().label() + " the cheapest sizes are "
                        + Words.list(first.sizes().stream().map(PipeSize::name).toList(), 8) + " mm, at a cost of "
                        + Numbers.significant(first.cost(first.laid()), 6) + "."
                        + DesignParts.spread(
                                designs,
                                SeriesDesign::friction,
                                design -> design.cost(design.laid()),
                                cost -> Numbers.significant(cost, 6)))
                .charts(() -> List.of(DesignParts.headLines(
                        "Piezometric line in the sizes chosen",
                        designs.stream()
                                .map(design ->
                                        DesignParts.headLine(design.laid(), design.friction(), design.minorShare()))
                                .toList())))
                .build();
    }

    private static ResultTable pipes(List<SeriesDesign> designs) {
        int count = designs.get(0).sizes().size();
        Function<SeriesDesign, Listing<?>> rowsOf = design -> {
            List<Pipe> laid = design.laid();
            return Listing.of("pipes", "Each pipe", Listing.indices(count))
                    .column(DesignParts.FORMULA, i -> design.friction().label())
                    .integer("pipe", "Pipe", i -> i + 1)
                    .significant("length_m", "Length (m)", 6, i -> laid.get(i).length())
                    .significant("flow_m3_s", "Flow (m3/s)", 4, i -> laid.get(i).flow())
                    .decimals(
                            "diameter_m",
                            "Ideal diameter (m)",
                            4,
                            i -> design.ideal().get(i).bore())
                    .text("size", "Size (mm)", i -> design.sizes().get(i).name())
                    .decimals(
                            "size_diameter_m",
                            "Its inner diameter (m)",
                            4,
                            i -> laid.get(i).bore())
                    .decimals(
                            "velocity_m_s",
                            "V (m/s)",
                            2,
                            i -> Friction.velocity(
                                    laid.get(i).bore(), laid.get(i).flow()))
                    .decimals("head_loss_m", "Loss (m)", 2, i -> design.totalLoss(List.of(laid.get(i))))
                    .decimals(
                            "weyrauch_diameter_m",
                            "Weyrauch's diameter (m)",
                            4,
                            i -> Rule.weyrauch(laid.get(i).flow()))
                    .details("length_m", "size_diameter_m", "weyrauch_diameter_m");
        };
        return Listing.stack(designs, rowsOf)
                .audience(DesignParts.audienceFor(designs.size() * count))
                .build();
    }

    private static ResultTable designs(List<SeriesDesign> designs, double head) {
        return Listing.of("designs", "Each design", designs)
                .column(DesignParts.FORMULA, design -> design.friction().label())
                .significant("ideal_cost", "Ideal cost", 6, design -> design.cost(design.ideal()))
                .significant("cost", "Cost in sizes", 6, design -> design.cost(design.laid()))
                .decimals("head_loss_m", "Loss (m)", 2, design -> design.totalLoss(design.laid()))
                .decimals("spare_head_m", "Spare (m)", 2, design -> head - design.totalLoss(design.laid()))
                .decimals("scale", "K of D = K Q^p", 4, design -> design.scale())
                .decimals("flow_power", "p", 4, design -> design.flowPower())
                .details("scale", "flow_power")
                .note(
                        "The sizes are the cheapest set that stays within the allowed loss, so one may be smaller than its ideal diameter.")
                .build();
    }
}
