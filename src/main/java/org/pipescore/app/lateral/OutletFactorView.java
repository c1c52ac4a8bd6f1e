package org.pipescore.app.lateral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.pipescore.app.design.DesignParts;
import org.pipescore.document.Chart;
import org.pipescore.document.Column;
import org.pipescore.document.Document;
import org.pipescore.document.Listing;
import org.pipescore.document.ResultTable;
import org.pipescore.sizing.lateral.OutletFactor;
import org.pipescore.sizing.lateral.OutletFactor.Approximation;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;

/** Christiansen's F for lists of outlets and exponents. */
public final class OutletFactorView {
    private OutletFactorView() {}

    /** Every factor has the same first spacing. The grid has a row for each count of outlets, and in it each exponent. */
    public static Document of(List<List<OutletFactor>> grid) {
        List<OutletFactor> all = grid.stream().flatMap(List::stream).toList();
        Document.Builder document = Document.builder("Christiansen's F")
                .fact(
                        "Meaning",
                        "the loss with n equal outlets is F J L, where J is the slope at the whole inflow and goes as Q^m")
                .fact(
                        "First outlet",
                        "r = " + Numbers.brief(all.get(0).firstSpacing()) + " of a spacing from the inlet")
                .verdict(verdict(all))
                .table(factors(all));
        if (all.size() > DesignParts.TERMINAL_ROWS) {
            document.table(digest(grid));
        }
        return document.table(series(grid.get(0)))
                .charts(() -> List.of(chart(
                        grid.get(0),
                        all.stream()
                                .mapToDouble(OutletFactor::outlets)
                                .filter(Double::isFinite)
                                .max()
                                .orElse(1))))
                .build();
    }

    private static Object outlets(OutletFactor factor) {
        return Double.isInfinite(factor.outlets()) ? "inf" : (Object) (long) factor.outlets();
    }

    private static ResultTable factors(List<OutletFactor> all) {
        var table = Listing.of("factors", "Exact and approximate F", all)
                .integer("outlets", "Outlets", OutletFactorView::outlets)
                .significant("exponent", "m", 6, OutletFactor::exponent)
                .decimals("exact", "Exact F", 5, OutletFactor::exact);
        for (Approximation each : Approximation.values()) {
            String id = Words.id(each);
            table.decimals(id, Words.capitalised(id), 5, factor -> factor.by(each))
                    .decimals(id + "_error_pct", "Error (%)", 3, factor -> 100 * factor.errorOf(each));
        }
        return table.note(
                        "Each approximation is 1/(m + 1) + 1/(2n) + c/n^2, moved to the first spacing. Christiansen's c is"
                                + " sqrt(m - 1)/6, and with r = 0.5 his is Jensen and Fratini's F; Franquet's has the root 1.71; the"
                                + " integral's is m/8.")
                .audience(DesignParts.audienceFor(all.size()))
                .build();
    }

    private static ResultTable digest(List<List<OutletFactor>> grid) {
        List<Column> columns = new ArrayList<>(List.of(Column.integer("outlets", "Outlets")));
        grid.get(0).forEach(factor -> columns.add(Column.decimals(name(factor), name(factor), 4)));
        ResultTable.Builder table = ResultTable.builder("grid", "Exact F", columns);
        grid.forEach(row -> table.row(
                Stream.concat(Stream.of(outlets(row.get(0))), row.stream().map(OutletFactor::exact))
                        .toArray()));
        return table.note(Setting.TABLE.with("factors") + " gives the approximations and their errors.")
                .audience(ResultTable.Audience.TERMINAL)
                .build();
    }

    private static ResultTable series(List<OutletFactor> exponents) {
        return Listing.of("terms", "Terms of Christiansen's approximation", exponents)
                .significant("exponent", "m", 6, factor -> factor.exponent())
                .decimals("limit", "1/(m + 1)", 4, factor -> factor.limit())
                .decimals(
                        "second_order",
                        "sqrt(m - 1)/6",
                        4,
                        factor -> Approximation.CHRISTIANSEN.secondOrder(factor.exponent()))
                .decimals(
                        "second_order_franquet",
                        "With the root 1.71",
                        4,
                        factor -> Approximation.FRANQUET.secondOrder(factor.exponent()))
                .audience(ResultTable.Audience.FILES)
                .build();
    }

    private static String verdict(List<OutletFactor> all) {
        OutletFactor worst = Collections.max(
                all, Comparator.comparingDouble(factor -> Math.abs(factor.errorOf(Approximation.CHRISTIANSEN))));
        String error = Numbers.fixed(100 * Math.abs(worst.errorOf(Approximation.CHRISTIANSEN)), 3) + " %";
        return all.size() == 1
                ? "F is " + Numbers.fixed(worst.exact(), 4) + ", and Christiansen's approximation has an error of "
                        + error + "."
                : "Christiansen's approximation has an error of at most " + error + " here, at n = " + outlets(worst)
                        + " and " + name(worst) + ".";
    }

    private static String name(OutletFactor factor) {
        return "m = " + Numbers.brief(factor.exponent());
    }

    private static Chart chart(List<OutletFactor> exponents, double mostOutlets) {
        double[] counts = DesignParts.curve(0, Math.log(Math.max(100, mostOutlets)), Math::exp).stream()
                .mapToDouble(point -> Math.rint(point[1]))
                .distinct()
                .toArray();
        List<Chart.Series> series = exponents.stream()
                .map(factor -> Chart.Series.line(
                        name(factor),
                        Arrays.stream(counts)
                                .mapToObj(n -> new double[] {
                                    n, new OutletFactor(n, factor.exponent(), factor.firstSpacing()).exact()
                                })
                                .toList()))
                .toList();
        return new Chart(
                "factor",
                "F against the number of outlets",
                "F tends to 1/(m + 1).",
                Chart.Axis.log("Outlets"),
                Chart.Axis.linear("Exact F"),
                series);
    }
}
