package org.pipescore.app.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pipescore.document.Chart;
import org.pipescore.document.Column;
import org.pipescore.document.Document;
import org.pipescore.document.ResultTable;
import org.pipescore.sizing.Friction;
import org.pipescore.sizing.Frictions;
import org.pipescore.sizing.Pipe;
import org.pipescore.stats.Lorenz;
import org.pipescore.stats.Subsample;
import org.pipescore.text.Fact;
import org.pipescore.text.Numbers;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Wording;
import org.pipescore.text.Words;

/** Columns, phrases and curves that the views of the design commands share. */
public final class DesignParts {
    public static final Column FORMULA = Column.text("formula", "Formula");

    /** The most rows that a table of links or pipes puts on the terminal. */
    public static final int TERMINAL_ROWS = 40;

    public static final int CHART_POINTS = 2000;

    private static final int CURVE_STEPS = 60;

    private DesignParts() {}

    public static Document.Builder document(String title, List<Fact> inputs, Frictions frictions) {
        return Document.builder(title).facts(inputs).facts(frictions.facts()).warnings(frictions.warnings());
    }

    public static ResultTable.Audience audienceFor(int rows) {
        return rows <= TERMINAL_ROWS ? ResultTable.Audience.ALL : ResultTable.Audience.FILES;
    }

    public static String metres(double length) {
        return Numbers.significant(length, 4) + " m";
    }

    public static String millimetres(double bore) {
        return Numbers.significant(bore * 1e3, 4) + " mm";
    }

    public static String flow(double flow) {
        return Numbers.significant(flow * 1e3, 4) + " L/s";
    }

    public static String percent(double fraction) {
        return Numbers.significant(fraction * 100, 3) + " %";
    }

    /** " Across the 4 formulas it runs from ...", or nothing when there is one formula. */
    public static <T> String spread(
            List<T> results, Function<T, Friction> by, ToDoubleFunction<T> value, DoubleFunction<String> show) {
        if (results.size() < 2) {
            return "";
        }
        T least = Collections.min(results, Comparator.comparingDouble(value));
        T most = Collections.max(results, Comparator.comparingDouble(value));
        String low = show.apply(value.applyAsDouble(least));
        String high = show.apply(value.applyAsDouble(most));
        return low.equals(high)
                ? " The choice of formula does not move it."
                : " Depending on the formula, it ranges from " + low + " ("
                        + by.apply(least).label() + ") to " + high + " ("
                        + by.apply(most).label() + ").";
    }

    /** A warning that names the formulas used outside their stated range, if there are any. */
    public static List<Warning> outOfRange(Stream<Friction> outside) {
        List<String> labels = outside.map(Friction::label).distinct().toList();
        return labels.isEmpty()
                ? List.of()
                : List.of(WarningCode.OUT_OF_RANGE.warning(Words.list(labels, 6) + (labels.size() == 1 ? " is" : " are")
                        + " used here outside the stated range. " + Wording.command("formulas ID")
                        + " gives the range."));
    }

    public static List<double[]> curve(double from, double to, DoubleUnaryOperator function) {
        return IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToDouble(i -> from + (to - from) * i / CURVE_STEPS)
                .mapToObj(x -> new double[] {x, function.applyAsDouble(x)})
                .filter(point -> Double.isFinite(point[1]))
                .toList();
    }

    /** The fall of the piezometric line through pipes in series. */
    public static Chart.Series headLine(List<Pipe> pipes, Friction friction, double minorShare) {
        List<double[]> points = new ArrayList<>();
        points.add(new double[] {0, 0});
        for (Pipe pipe : pipes) {
            double[] last = points.get(points.size() - 1);
            points.add(new double[] {last[0] + pipe.length(), last[1] - pipe.loss(friction) * (1 + minorShare)});
        }
        return Chart.Series.line(friction.label(), points);
    }

    /** A chart of such lines. */
    public static Chart headLines(String title, List<Chart.Series> lines) {
        return new Chart(
                "piezometric",
                title,
                "",
                Chart.Axis.linear("Distance from the inlet (m)"),
                Chart.Axis.linear("Head, less that at the inlet (m)"),
                lines);
    }

    /** An even choice of a long list, with both its ends. */
    public static <T> List<T> thinned(List<T> items) {
        return Subsample.evenly(items, CHART_POINTS);
    }

    public static String thinningNote(int points) {
        return points > CHART_POINTS ? "Thinned to about " + CHART_POINTS + " points a curve." : "";
    }

    /** Lorenz curves by name, with the diagonal of perfect evenness. */
    public static Chart lorenz(Map<String, Lorenz> curves, String items, String amount, int mostPoints) {
        List<Chart.Series> series = new ArrayList<>();
        curves.forEach((name, curve) -> series.add(Chart.Series.line(
                name,
                curve.points(CHART_POINTS).stream()
                        .map(point -> new double[] {100 * point[0], 100 * point[1]})
                        .toList())));
        series.add(Chart.Series.guide("Perfectly even", List.of(new double[] {0, 0}, new double[] {100, 100})));
        return new Chart(
                "lorenz",
                "Lorenz curve",
                ("The Gini index is twice the area between a curve and the diagonal. " + thinningNote(mostPoints))
                        .strip(),
                Chart.Axis.linear("Share of " + items + ", lowest first (%)"),
                Chart.Axis.linear("Share of " + amount + " (%)"),
                series);
    }
}
