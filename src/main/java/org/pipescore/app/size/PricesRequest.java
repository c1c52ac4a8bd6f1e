package org.pipescore.app.size;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pipescore.app.DataSource;
import org.pipescore.app.Input;
import org.pipescore.app.Request;
import org.pipescore.app.Session;
import org.pipescore.app.design.DesignParts;
import org.pipescore.app.design.DesignTable;
import org.pipescore.app.options.TableOptions;
import org.pipescore.document.Chart;
import org.pipescore.document.Column;
import org.pipescore.document.Document;
import org.pipescore.document.Listing;
import org.pipescore.document.ResultTable;
import org.pipescore.sizing.economic.CostCurve;
import org.pipescore.sizing.economic.PriceList;
import org.pipescore.text.Fact;
import org.pipescore.text.Warning;
import org.pipescore.text.Words;

/** Fit the cost curve A D^a to a price list. */
public record PricesRequest(
        @Input(
                positional = true,
                required = true,
                label = "FILE",
                help = "A table of inner diameters, and the price of a metre of each.")
        DataSource file,

        @Input(name = "of", label = "COLUMN", help = "The prices (default: the column that begins with price or cost).")
        @Nullable
        String column,

        TableOptions tables)
        implements Request {

    @Override
    public Document run(Session session) {
        DesignTable input = new DesignTable(tables.read(file, session));
        PriceList list = PriceOptions.read(input, column);
        return view(
                list,
                input.facts("Read", Words.count(list.items().size(), "price")),
                input.table().warnings());
    }

    private static Document view(PriceList list, List<Fact> facts, List<Warning> warnings) {
        CostCurve curve = list.curve();
        ResultTable fit = ResultTable.builder(
                        "curve",
                        "Price = A D^a, with D in metres",
                        Column.significant("coefficient", "A", 6),
                        Column.decimals("exponent", "a", 5),
                        Column.decimals("exponent_std_error", "Standard error", 6),
                        Column.decimals("exponent_ci", "95 % interval", 3),
                        Column.decimals("r", "r", 6))
                .row(
                        curve.coefficient(),
                        curve.exponent(),
                        list.fit().exponentError(0),
                        list.items().size() > 2 ? list.fit().onLogarithms().interval(1) : null,
                        list.correlation())
                .note("Fitted by least squares on logarithms; r is their correlation.")
                .build();
        var prices = Listing.of("prices", "The list beside the curve", list.items())
                .decimals("diameter_m", "Inner diameter (m)", 4, item -> item.bore())
                .significant("price", "Price", 5, item -> item.price())
                .significant("fitted", "Fitted", 5, item -> curve.price(item.bore()))
                .decimals("error_pct", "Error (%)", 2, item -> 100 * (curve.price(item.bore()) / item.price() - 1));
        return Document.builder("Cost curve")
                .facts(facts)
                .warnings(warnings)
                .table(fit)
                .table(prices.audience(DesignParts.audienceFor(list.items().size()))
                        .build())
                .verdict("A metre of pipe costs " + curve.equation() + " with D in metres, for inner diameters from "
                        + DesignParts.millimetres(list.bores().low()) + " to "
                        + DesignParts.millimetres(list.bores().high()) + ".")
                .charts(() -> List.of(new Chart(
                        "prices",
                        "Price against inner diameter",
                        DesignParts.thinningNote(list.items().size()),
                        Chart.Axis.linear("Inner diameter (mm)"),
                        Chart.Axis.linear("Price of a metre"),
                        List.of(
                                Chart.Series.points(
                                        "Price list",
                                        DesignParts.thinned(list.items()).stream()
                                                .map(item -> new double[] {item.bore() * 1e3, item.price()})
                                                .toList()),
                                Chart.Series.line(
                                        "Fitted curve",
                                        DesignParts.curve(
                                                list.bores().low() * 1e3,
                                                list.bores().high() * 1e3,
                                                mm -> curve.price(mm / 1e3)))))))
                .build();
    }
}
