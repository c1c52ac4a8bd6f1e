package org.pipescore.app.size;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pipescore.app.design.DesignParts;
import org.pipescore.document.Chart;
import org.pipescore.document.Column;
import org.pipescore.document.Document;
import org.pipescore.document.Listing;
import org.pipescore.document.ResultTable;
import org.pipescore.sizing.Friction;
import org.pipescore.sizing.Frictions;
import org.pipescore.sizing.PipeSize;
import org.pipescore.sizing.economic.Category;
import org.pipescore.sizing.economic.EconomicStudy;
import org.pipescore.sizing.economic.EconomicStudy.Optimum;
import org.pipescore.sizing.economic.EconomicStudy.RuleSize;
import org.pipescore.sizing.economic.PumpingMain;
import org.pipescore.text.Fact;
import org.pipescore.text.Numbers;
import org.pipescore.text.Warning;

/** The economic bore of a pumping main: the true minimum, and the closed rules beside it. */
public final class EconomicView {
    private static final Column RULE = Column.text("rule", "Rule");
    private static final Column BORE = Column.decimals("diameter_m", "Inner diameter (m)", 4);
    private static final Column VELOCITY = Column.decimals("velocity_m_s", "V (m/s)", 2);
    private static final Column EXCESS = Column.decimals("excess_pct", "Excess (%)", 2);
    private static final Column SIZE = Column.text("size", "Size (mm)");
    private static final Column SIZE_BORE = Column.decimals("size_diameter_m", "Its inner diameter (m)", 4);
    private static final Column SIZE_EXCESS = Column.decimals("size_excess_pct", "Its excess (%)", 2);

    private EconomicView() {}

    public static Document of(EconomicStudy study, Frictions frictions, List<Warning> warnings) {
        PumpingMain main = study.main();
        Optimum first = study.optima().get(0);
        List<Fact> facts = List.of(
                new Fact(
                        "Pumping",
                        DesignParts.flow(main.flow()) + " for " + Numbers.brief(main.hours())
                                + " h a year, at an efficiency of " + DesignParts.percent(main.efficiency()) + " and "
                                + Numbers.brief(main.energyPrice()) + " a kWh"),
                new Fact(
                        "Pipe price",
                        main.prices().equation() + " a metre, of which " + Numbers.significant(main.annuity(), 4)
                                + " is paid each year"),
                new Fact("Minor losses", DesignParts.percent(main.minorShare()) + " of the friction"),
                new Fact("Sizes", study.range().name()));

        return DesignParts.document("Economic diameter of a pumping main", facts, frictions)
                .warnings(warnings)
                .warnings(DesignParts.outOfRange(study.optima().stream()
                        .filter(each -> !each.friction().inRange(each.bore(), main.flow()))
                        .map(Optimum::friction)))
                .verdict("By " + first.friction().label() + " the cheapest size is "
                        + first.size().name() + " mm, and the annual cost is least at an inner diameter of "
                        + DesignParts.millimetres(first.bore()) + "."
                        + DesignParts.spread(
                                study.optima(), Optimum::friction, Optimum::bore, DesignParts::millimetres))
                .table(optima(study))
                .table(rules(study))
                .table(excess(study))
                .table(categories(study))
                .table(terms(study))
                .charts(() -> List.of(chart(study)))
                .build();
    }

    private static ResultTable optima(EconomicStudy study) {
        PumpingMain main = study.main();
        return Listing.of("optimum", "The true minimum, and the cheapest size", study.optima())
                .column(DesignParts.FORMULA, each -> each.friction().label())
                .column(BORE, each -> each.bore())
                .column(VELOCITY, each -> Friction.velocity(each.bore(), main.flow()))
                .significant("annual_cost", "Cost a year", 4, each -> each.cost())
                .significant("pipe_cost", "Of which pipe", 4, each -> main.pipeCost(each.bore()))
                .significant("energy_cost", "Of which energy", 4, each -> main.energyCost(each.friction(), each.bore()))
                .column(SIZE, each -> each.size().name())
                .column(SIZE_BORE.asDetail(), each -> each.size().bore())
                .column(SIZE_EXCESS, each -> 100 * each.excess(each.size().bore()))
                .details("pipe_cost", "energy_cost")
                .note(
                        "Costs are for a metre of pipe, with water at 1000 kg/m3. They leave out the static lift, which does not depend on the diameter.")
                .build();
    }

    private static ResultTable rules(EconomicStudy study) {
        Optimum first = study.optima().get(0);
        double flow = study.main().flow();
        ToDoubleFunction<RuleSize> laid =
                choice -> choice.size().map(PipeSize::bore).orElse(Double.NaN);
        return Listing.of(
                        "rules",
                        "The classical rules, and their excess cost by "
                                + first.friction().label(),
                        study.rules())
                .column(RULE, RuleSize::rule)
                .text("equation", "Equation", choice -> choice.rule().equation())
                .column(BORE, RuleSize::bore)
                .column(VELOCITY, choice -> Friction.velocity(choice.bore(), flow))
                .column(EXCESS, choice -> 100 * first.excess(choice.bore()))
                .column(SIZE, choice -> choice.size().map(PipeSize::name).orElse("too wide"))
                .column(SIZE_BORE.asDetail(), laid::applyAsDouble)
                .decimals(
                        "size_outer_m",
                        "Its outer diameter (m)",
                        3,
                        choice -> choice.size().map(PipeSize::outer).orElse(null))
                .decimals(
                        "size_velocity_m_s",
                        "Its V (m/s)",
                        2,
                        choice -> Friction.velocity(laid.applyAsDouble(choice), flow))
                .column(SIZE_EXCESS, choice -> 100 * first.excess(laid.applyAsDouble(choice)))
                .details("equation", "size_outer_m")
                .note("Each inner diameter is rounded up to a size. The rules take the price as c D, here with c = "
                        + Numbers.significant(study.unitPrice(), 4) + ", and the loss of roughness category "
                        + study.category().k() + " with no minor losses.")
                .build();
    }

    private static ResultTable excess(EconomicStudy study) {
        ResultTable.Builder table = ResultTable.builder(
                "excess", "Excess cost of each rule by each formula", DesignParts.FORMULA, RULE, EXCESS);
        for (Optimum optimum : study.optima()) {
            study.rules()
                    .forEach(choice ->
                            table.row(optimum.friction().label(), choice.rule(), 100 * optimum.excess(choice.bore())));
        }
        return table.audience(ResultTable.Audience.FILES).build();
    }

    private static ResultTable categories(EconomicStudy study) {
        return Listing.of("categories", "Franquet's rule for every roughness category", Category.ALL)
                .integer("k", "k", each -> each.k())
                .significant("coefficient", "K", 3, each -> each.coefficient())
                .decimals("exponent", "b", 4, each -> each.exponent())
                .decimals("darcy_f", "f", 4, each -> each.darcy())
                .decimals("factor", "9.81 b K", 4, each -> each.factor())
                .decimals("power", "1/(b + 1)", 4, each -> each.power())
                .decimals("unit_diameter_m", "Diameter at T = 1 (m)", 3, each -> each.unitBore())
                .column(BORE, each -> each.bore(study.costTerm()))
                .note("J = K Q^2 / D^b, and the inner diameter is (9.81 b K T)^(1/(b + 1)).")
                .audience(ResultTable.Audience.FILES)
                .build();
    }

    private static ResultTable terms(EconomicStudy study) {
        return ResultTable.builder(
                        "terms",
                        "What the rules were given",
                        Column.text("term", "Term"),
                        Column.text("meaning", "Meaning"),
                        Column.significant("value", "Value", 5))
                .row(
                        "a",
                        "share of the pipe's price paid each year",
                        study.main().annuity())
                .row("c", "price of a metre of pipe over its inner diameter", study.unitPrice())
                .row("T", "p n Q^3 / (c a eta), with the energy price p, hours n and efficiency eta", study.costTerm())
                .audience(ResultTable.Audience.FILES)
                .build();
    }

    private static Chart chart(EconomicStudy study) {
        PumpingMain main = study.main();
        Optimum first = study.optima().get(0);
        double from = 0.65e3 * first.bore();
        double to = 1.6e3 * first.bore();
        List<Chart.Series> series = new ArrayList<>();
        study.optima()
                .forEach(each -> series.add(Chart.Series.line(
                        each.friction().label(),
                        DesignParts.curve(from, to, mm -> main.cost(each.friction(), mm / 1e3)))));
        series.add(Chart.Series.guide("Pipe alone", DesignParts.curve(from, to, mm -> main.pipeCost(mm / 1e3))));
        series.add(Chart.Series.guide(
                "Energy alone", DesignParts.curve(from, to, mm -> main.energyCost(first.friction(), mm / 1e3))));
        series.add(Chart.Series.points(
                "Closed rules",
                study.rules().stream()
                        .filter(choice -> choice.bore() * 1e3 >= from && choice.bore() * 1e3 <= to)
                        .map(choice -> new double[] {choice.bore() * 1e3, main.cost(first.friction(), choice.bore())})
                        .toList()));
        return new Chart(
                "cost",
                "Annual cost against inner diameter",
                "The rising grey line is the pipe and the falling one the energy. That line, and the rules that fall within the plot, are costed by "
                        + first.friction().label() + ".",
                Chart.Axis.linear("Inner diameter (mm)"),
                Chart.Axis.linear("Cost of a metre for a year"),
                series);
    }
}
