package org.pipescore.app.network;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pipescore.app.design.DesignParts;
import org.pipescore.document.Chart;
import org.pipescore.document.Column;
import org.pipescore.document.Document;
import org.pipescore.document.Listing;
import org.pipescore.document.ResultTable;
import org.pipescore.document.ResultTable.Audience;
import org.pipescore.sizing.Friction;
import org.pipescore.sizing.network.Link;
import org.pipescore.sizing.network.Losses;
import org.pipescore.sizing.network.Network;
import org.pipescore.text.Fact;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** The losses in a table of links, and whether the stated ones are possible. */
public final class NetworkView {
    private static final Column LINK = Column.text("link", "Link");

    private NetworkView() {}

    public static Document of(Network network, List<Fact> facts, List<Warning> warnings) {
        List<Link> stated = network.links().stream()
                .filter(link -> !Double.isNaN(link.statedLoss()))
                .toList();
        List<String> impossible =
                stated.stream().filter(Link::belowSmoothLimit).map(Link::name).toList();
        Document.Builder document = Document.builder("Losses in a network")
                .facts(facts)
                .warnings(warnings)
                .warnings(DesignParts.outOfRange(network.links().stream()
                        .flatMap(link -> link.frictions().stream()
                                .filter(friction -> !friction.inRange(
                                        link.pipe().bore(), link.pipe().flow())))))
                .table(links(network, "links", formulas(network).size(), Audience.FILES));
        if (network.links().size() <= DesignParts.TERMINAL_ROWS) {
            document.table(links(network, "first", 1, Audience.TERMINAL));
        }
        document.table(totals(network, stated.size() == network.links().size()));
        if (network.hasNodes()) {
            document.table(nodes(network));
        }
        if (!stated.isEmpty()) {
            document.table(stated(network, stated));
        }
        List<String> overdrawn = network.overdrawn().stream().map(Words::quote).toList();
        if (!overdrawn.isEmpty()) {
            document.warnings(
                    List.of(WarningCode.UNBALANCED_FLOWS.warning("More flow leaves " + Words.list(overdrawn, 10)
                            + " than reaches it. Check the flows, unless the branches operate at different times.")));
        }
        String finding = "";
        if (!impossible.isEmpty()) {
            document.warnings(
                    List.of(
                            WarningCode.BELOW_SMOOTH_LIMIT.warning(
                                    "The stated loss of " + Words.list(impossible, 15)
                                            + " is less than a perfectly smooth pipe would lose. Check the inner diameter, the flow and how the loss was calculated.")));
            finding = "The stated loss is physically impossible in " + impossible.size() + " of "
                    + Words.count(stated.size(), "link") + ". ";
        }
        return document.verdict(finding + verdict(network))
                .charts(() -> List.of(chart(network, stated)))
                .build();
    }

    private static List<Friction> formulas(Network network) {
        return network.links().get(0).frictions();
    }

    private static String verdict(Network network) {
        List<Friction> formulas = formulas(network);
        IntToDoubleFunction answer = formula -> network.critical(formula)
                .map(Network.Node::losses)
                .orElseGet(() -> network.sum(link -> network.losses(link, formula)))
                .total();
        String amount = DesignParts.metres(answer.applyAsDouble(0));
        return "By " + formulas.get(0).label() + " "
                + network.critical(0)
                        .map(node -> "node " + Words.quote(node.name()) + " needs the most head at the source: "
                                + amount + ".")
                        .orElse("the losses of all the links add up to " + amount + ".")
                + DesignParts.spread(
                        Listing.indices(formulas.size()), formulas::get, answer::applyAsDouble, DesignParts::metres);
    }

    private static ResultTable links(Network network, String id, int formulas, Audience audience) {
        boolean terminal = audience == Audience.TERMINAL;
        String title = terminal ? "Each link, by " + formulas(network).get(0).label() : "Each link";
        Function<Integer, Listing<?>> rowsOf = f -> {
            var links = Listing.of(id, title, network.links())
                    .column(
                            DesignParts.FORMULA.shownIf(!terminal),
                            link -> link.frictions().get(f).label())
                    .column(LINK, Link::name)
                    .significant(
                            "length_m", "Length (m)", 6, link -> link.pipe().length())
                    .significant(
                            "flow_m3_s", "Flow (m3/s)", 4, link -> link.pipe().flow())
                    .text("size", "Size (mm)", link -> link.size().isEmpty() ? null : link.size())
                    .decimals(
                            "diameter_m",
                            "Inner diameter (m)",
                            4,
                            link -> link.pipe().bore())
                    .decimals("velocity_m_s", "V (m/s)", 2, Link::velocity)
                    .integer("reynolds", "Re", Link::reynolds)
                    .decimals(
                            "darcy_f",
                            "f",
                            4,
                            link -> link.frictions()
                                    .get(f)
                                    .darcy(link.pipe().bore(), link.pipe().flow()))
                    .details("length_m", "flow_m3_s", "reynolds", "darcy_f")
                    .shownIf(!network.links().get(0).size().isEmpty(), "size");
            return withLosses(links, link -> network.losses(link, f));
        };
        return Listing.stack(Listing.indices(formulas), rowsOf)
                .audience(audience)
                .build();
    }

    private static ResultTable totals(Network network, boolean allStated) {
        int count = formulas(network).size();
        var sums = Listing.of("totals", "Sum over the links", Listing.indices(count + (allStated ? 1 : 0)))
                .text("formula", "By", f -> f < count ? formulas(network).get(f).label() : "as stated");
        return withLosses(sums, f -> network.sum(link -> f < count ? network.losses(link, f) : network.stated(link)))
                .note("If a network has branches, this sum is more than the pump must give: "
                        + (network.hasNodes()
                                ? Setting.TABLE.with("nodes") + " gives the loss to each node."
                                : "add from and to columns for the loss to each node."))
                .build();
    }

    private static ResultTable nodes(Network network) {
        String title = "From the source, " + Words.quote(network.source()) + ", to each node";
        Function<Integer, Listing<?>> rowsOf = f -> withLosses(
                Listing.of("nodes", title, network.nodes(f))
                        .column(
                                DesignParts.FORMULA,
                                node -> formulas(network).get(f).label())
                        .text("node", "Node", Network.Node::name),
                Network.Node::losses);
        return Listing.stack(Listing.indices(formulas(network).size()), rowsOf)
                .audience(Audience.FILES)
                .build();
    }

    private static <T> Listing<T> withLosses(Listing<T> listing, Function<T, Losses> losses) {
        return listing.decimals(
                        "friction_loss_m",
                        "Friction (m)",
                        3,
                        item -> losses.apply(item).friction())
                .decimals(
                        "minor_loss_m",
                        "Minor (m)",
                        3,
                        item -> losses.apply(item).minor())
                .decimals(
                        "elevation_loss_m",
                        "Rise (m)",
                        3,
                        item -> losses.apply(item).elevation())
                .decimals(
                        "total_loss_m",
                        "Total (m)",
                        3,
                        item -> losses.apply(item).total());
    }

    private static ResultTable stated(Network network, List<Link> stated) {
        ResultTable.Builder table = ResultTable.builder(
                "stated",
                "Stated friction compared with the minimum possible",
                LINK,
                Column.decimals("stated_loss_m", "Stated (m)", 3),
                Column.decimals("smooth_loss_m", "Smooth pipe (m)", 3),
                Column.decimals("ratio_to_smooth", "Ratio", 3),
                Column.decimals(
                                "ratio_to_formula",
                                "Ratio to " + formulas(network).get(0).label(),
                                3)
                        .asDetail(),
                Column.text("below_smooth_limit", "Impossible"));
        for (Link link : stated) {
            table.row(
                    link.name(),
                    link.statedLoss(),
                    link.smoothLoss(),
                    link.statedLoss() / link.smoothLoss(),
                    link.statedLoss() / network.losses(link, 0).friction(),
                    link.belowSmoothLimit());
            if (link.belowSmoothLimit()) {
                table.mark(1);
            }
        }
        return table.note("A loss is flagged when it is more than " + DesignParts.percent(Link.MARGIN)
                        + " below that of a smooth pipe (64/Re below Re = 4000).")
                .audience(DesignParts.audienceFor(stated.size()))
                .build();
    }

    private static Chart chart(Network network, List<Link> stated) {
        List<Link> links = DesignParts.thinned(network.links());
        Function<ToDoubleFunction<Link>, List<double[]>> points = value -> IntStream.range(0, links.size())
                .mapToObj(i -> new double[] {i, value.applyAsDouble(links.get(i))})
                .filter(point -> Double.isFinite(point[1]))
                .toList();
        List<Chart.Series> series = new ArrayList<>();
        for (int f = 0; f < formulas(network).size(); f++) {
            int formula = f;
            series.add(Chart.Series.points(
                    formulas(network).get(f).label(),
                    points.apply(link -> network.losses(link, formula).friction())));
        }
        if (!stated.isEmpty()) {
            series.add(Chart.Series.points("As stated", points.apply(Link::statedLoss)));
            series.add(Chart.Series.guide("Smooth pipe", points.apply(Link::smoothLoss)));
        }
        return new Chart(
                "losses",
                "Friction in each link",
                DesignParts.thinningNote(network.links().size()),
                Chart.Axis.named("Link", links.stream().map(Link::name).toList()),
                Chart.Axis.linear("Friction loss (m)"),
                series);
    }
}
