package org.pipescore.app.ageing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.pipescore.app.design.DesignParts;
import org.pipescore.document.Chart;
import org.pipescore.document.Column;
import org.pipescore.document.Document;
import org.pipescore.document.Listing;
import org.pipescore.document.ResultTable;
import org.pipescore.document.ResultTable.Audience;
import org.pipescore.sizing.ageing.AgeingCurve;
import org.pipescore.sizing.ageing.AgeingCurve.Period;
import org.pipescore.sizing.ageing.AgeingCurve.Point;
import org.pipescore.sizing.ageing.Remedy;
import org.pipescore.stats.Lorenz;
import org.pipescore.text.Fact;
import org.pipescore.text.Numbers;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** Pipes side by side over their lives. Flows are shown in litres a second. */
public final class AgeingView {
    private static final Column PIPE = Column.text("pipe", "Pipe");

    private AgeingView() {}

    /**
     * Lays out the curves.
     *
     * @param endFlow the part of the first flow that leaves by the far end; NaN if it is not given
     * @param remedies empty if no bore was given
     */
    public static Document of(
            List<AgeingCurve> curves, double endFlow, List<Remedy> remedies, List<Fact> facts, List<Warning> warnings) {
        Document.Builder document = Document.builder("Flow over the life of a pipe")
                .facts(facts)
                .warnings(warnings)
                .verdict(verdict(curves))
                .table(summary(curves));
        if (curves.stream().map(AgeingCurve::life).distinct().count() > 1) {
            document.warnings(List.of(WarningCode.DIFFERENT_LIVES.warning(
                    "The pipes are followed for different times, so their figures do not compare fairly.")));
        }
        if (!remedies.isEmpty()) {
            document.table(remedies(remedies))
                    .warnings(DesignParts.outOfRange(
                            remedies.stream().filter(each -> !each.inRange()).map(Remedy::friction)));
        }
        return document.table(flows(curves, endFlow))
                .table(periods(curves))
                .table(lorenz(curves))
                .charts(() -> charts(curves))
                .build();
    }

    private static String verdict(List<AgeingCurve> curves) {
        Comparator<AgeingCurve> efficiency = Comparator.comparingDouble(AgeingCurve::efficiency);
        AgeingCurve best = Collections.max(curves, efficiency);
        AgeingCurve worst = Collections.min(curves, efficiency);
        return "Over " + Numbers.brief(best.life()) + " years " + Words.quote(best.name()) + " delivers "
                + DesignParts.percent(best.efficiency())
                + " of what it would if it never aged"
                + (best.equals(worst)
                        ? "."
                        : ", against " + DesignParts.percent(worst.efficiency()) + " for " + Words.quote(worst.name())
                                + (worst.life() == best.life()
                                        ? "."
                                        : " over " + Numbers.brief(worst.life()) + " years."));
    }

    private static ResultTable summary(List<AgeingCurve> curves) {
        AgeingCurve first = curves.get(0);
        return Listing.of("pipes", "Capacity and evenness", curves)
                .column(PIPE, AgeingCurve::name)
                .significant("years", "Years", 4, AgeingCurve::life)
                .significant("capacity_l_s_years", "Capacity (L/s x years)", 6, one -> one.capacity() * 1e3)
                .significant("mean_flow_l_s", "Mean (L/s)", 4, one -> one.meanFlow() * 1e3)
                .significant("volume_hm3", "Volume (hm3)", 4, one -> one.volume() / 1e6)
                .decimals("efficiency_pct", "Efficiency (%)", 2, one -> 100 * one.efficiency())
                .decimals("gini", "Gini", 4, one -> one.shares().gini())
                .decimals("gini_corrected", "Corrected", 4, one -> one.shares().correctedGini())
                .decimals(
                        "lorenz_index_published",
                        "Lorenz index, as published",
                        4,
                        one -> one.shares().publishedLorenzIndex())
                .decimals(
                        "efficiency_gain_pct",
                        "Efficiency over the first (points)",
                        2,
                        one -> 100 * (one.efficiency() - first.efficiency()))
                .significant(
                        "volume_gain_hm3",
                        "Volume over the first (hm3)",
                        4,
                        one -> (one.volume() - first.volume()) / 1e6)
                .decimals(
                        "volume_gain_pct",
                        "Volume over the first (%)",
                        2,
                        one -> 100 * (one.volume() / first.volume() - 1))
                .details("capacity_l_s_years", "lorenz_index_published")
                .details("efficiency_gain_pct", "volume_gain_hm3", "volume_gain_pct")
                .note(
                        "The volume is for a pipe that never stops, by trapezoids. Gini is that of the periods' mean flows: 0 if they are all equal. Corrected is Pulido's.")
                .build();
    }

    private static ResultTable remedies(List<Remedy> remedies) {
        return Listing.of("remedies", "Keeping the first flow to the last age", remedies)
                .column(PIPE, each -> each.curve().name())
                .column(DesignParts.FORMULA, each -> each.friction().label())
                .decimals("aged_diameter_m", "Aged diameter (m)", 4, each -> each.agedBore())
                .decimals("head_ratio", "Head x", 3, each -> each.headRatio())
                .decimals("larger_diameter_m", "Or diameter (m)", 4, each -> each.largerBore())
                .note(
                        "The decline is taken as a reduction of the inner diameter at a fixed head. To compensate, multiply the friction head, or increase the diameter by the amount lost.")
                .build();
    }

    private static ResultTable flows(List<AgeingCurve> curves, double endFlow) {
        Function<AgeingCurve, Listing<?>> rowsOf = curve -> {
            double first = curve.first().flow();
            var table = Listing.of("flows", "Flow at each age", curve.points())
                    .column(PIPE, at -> curve.name())
                    .significant("years", "Age (years)", 4, Point::years)
                    .significant("flow_l_s", "Flow (L/s)", 4, at -> at.flow() * 1e3)
                    .significant("decline_l_s", "Decline (L/s)", 4, at -> (first - at.flow()) * 1e3);
            return Double.isNaN(endFlow)
                    ? table
                    : table.significant("end_flow_l_s", "At the end (L/s)", 4, at -> endFlow * at.flow() / first * 1e3)
                            .significant(
                                    "outflow_l_s",
                                    "On the way (L/s)",
                                    4,
                                    at -> (at.flow() - endFlow * at.flow() / first) * 1e3);
        };
        return Listing.stack(curves, rowsOf).audience(Audience.FILES).build();
    }

    private static ResultTable periods(List<AgeingCurve> curves) {
        ResultTable.Builder table = ResultTable.builder(
                "periods",
                "Capacity of each period",
                PIPE,
                Column.significant("years", "To age (years)", 4),
                Column.decimals("capacity_l_s_years", "Capacity (L/s x years)", 2),
                Column.decimals("cumulative_l_s_years", "So far", 2),
                Column.decimals("time_pct", "Time (%)", 2),
                Column.decimals("p_pct", "Time so far, p (%)", 2),
                Column.decimals("capacity_pct", "Capacity (%)", 2),
                Column.decimals("q_pct", "Capacity so far, q (%)", 2),
                Column.decimals("gap_pct", "|p - q| (%)", 2));
        for (AgeingCurve curve : curves) {
            double whole = curve.capacity();
            for (Period period : curve.periods()) {
                double p = 100 * (period.to().years() - curve.first().years()) / curve.life();
                double q = 100 * period.cumulative() / whole;
                table.row(
                        curve.name(),
                        period.to().years(),
                        period.capacity() * 1e3,
                        period.cumulative() * 1e3,
                        100 * period.years() / curve.life(),
                        p,
                        100 * period.capacity() / whole,
                        q,
                        Math.abs(p - q));
            }
        }
        return table.audience(Audience.FILES).build();
    }

    private static ResultTable lorenz(List<AgeingCurve> curves) {
        ResultTable.Builder table = ResultTable.builder(
                "lorenz",
                "Lorenz curve, from the period of least flow",
                PIPE,
                Column.integer("rank", "Period"),
                Column.decimals("p_pct", "Time so far, p (%)", 2),
                Column.decimals("capacity_pct", "Capacity (%)", 2),
                Column.decimals("q_pct", "Capacity so far, q (%)", 2));
        for (AgeingCurve curve : curves) {
            List<double[]> points = curve.shares().lorenz().points(Integer.MAX_VALUE);
            for (int i = 1; i < points.size(); i++) {
                table.row(
                        curve.name(),
                        i,
                        100 * points.get(i)[0],
                        100 * (points.get(i)[1] - points.get(i - 1)[1]),
                        100 * points.get(i)[1]);
            }
        }
        return table.audience(Audience.FILES).build();
    }

    private static List<Chart> charts(List<AgeingCurve> curves) {
        Map<String, Lorenz> lorenz = new LinkedHashMap<>();
        List<Chart.Series> lines = new ArrayList<>();
        for (AgeingCurve curve : curves) {
            lorenz.put(curve.name(), curve.shares().lorenz());
            lines.add(Chart.Series.line(
                    curve.name(),
                    DesignParts.thinned(curve.points()).stream()
                            .map(point -> new double[] {point.years(), point.flow() * 1e3})
                            .toList()));
        }
        int most =
                curves.stream().mapToInt(curve -> curve.points().size()).max().orElse(0);
        return List.of(
                new Chart(
                        "ageing",
                        "Ageing curve",
                        DesignParts.thinningNote(most),
                        Chart.Axis.linear("Age (years)"),
                        Chart.Axis.linear("Flow (L/s)"),
                        lines),
                DesignParts.lorenz(lorenz, "the life", "the capacity", most));
    }
}
