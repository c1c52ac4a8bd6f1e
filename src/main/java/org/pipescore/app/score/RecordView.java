package org.pipescore.app.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.SetAside;
import org.pipescore.document.Chart;
import org.pipescore.document.Column;
import org.pipescore.document.Listing;
import org.pipescore.stats.Interval;
import org.pipescore.stats.Subsample;
import org.pipescore.study.Selection;
import org.pipescore.text.Setting;
import org.pipescore.text.Times;

/** Dated readings against time, and the readings that were set aside. */
public final class RecordView {
    private static final int MOST_POINTS = 3000;
    private static final int MOST_REASONS = 5;
    private static final int LINES_NAMED = 2;
    private static final double LITRES = 1000;

    private RecordView() {}

    /** The loss and the flow against time; none unless the readings are dated losses. */
    public static List<Chart> charts(Measurements data, List<SetAside> setAside) {
        if (data.kind() != Measurements.Kind.PIPE || !(span(data) > 0) || Double.isNaN(data.loss(0))) {
            return List.of();
        }
        return List.of(
                chart("record", "Head loss (m)", data, data::loss, setAside, SetAside::loss),
                chart(
                        "record-flow",
                        "Flow (L/s)",
                        data,
                        row -> LITRES * data.flow(row),
                        setAside,
                        one -> LITRES * one.flow()));
    }

    /** The columns that every list of readings set aside ends with. */
    public static Listing<SetAside> columns(Listing<SetAside> listing, boolean dated) {
        return listing.integer("line", "Line", SetAside::line)
                .columnIf(
                        dated,
                        Column.text("time", "Time"),
                        one -> Double.isNaN(one.time()) ? null : Times.show(one.time()))
                .text("reason", "Reason", SetAside::reason);
    }

    public static boolean anyDated(List<SetAside> setAside) {
        return setAside.stream().limit(Selection.MOST_LISTED).anyMatch(one -> !Double.isNaN(one.time()));
    }

    /** "Set aside: line 2, a static reading": a few by their lines, and more by the count of each reason. */
    public static String account(List<SetAside> setAside, int count) {
        if (count <= LINES_NAMED) {
            return "Set aside: "
                    + setAside.stream()
                            .map(one -> "line " + one.line() + ", " + one.reason())
                            .collect(Collectors.joining(". "));
        }
        List<List<SetAside>> commonest =
                byReason(setAside).stream().limit(MOST_REASONS).toList();
        int others = count - commonest.stream().mapToInt(List::size).sum();
        return "Set aside: "
                + commonest.stream()
                        .map(same -> (same.size() == 1 ? "line " : same.size() + " from line ")
                                + same.get(0).line() + ", " + same.get(0).reason())
                        .collect(Collectors.joining(". "))
                + (others > 0 ? ". And " + others + " more" : "") + ". For each: " + Setting.TABLE.with("set_aside");
    }

    /** The commonest first. Reasons that differ only by a figure in brackets are one. */
    private static List<List<SetAside>> byReason(List<SetAside> setAside) {
        return setAside.stream()
                .limit(Selection.MOST_LISTED)
                .collect(Collectors.groupingBy(RecordView::kind, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(same -> -same.size()))
                .toList();
    }

    private static String kind(SetAside one) {
        return one.reason().replaceFirst(" \\(Re .*", "");
    }

    private static Chart chart(
            String id,
            String label,
            Measurements data,
            IntToDoubleFunction used,
            List<SetAside> setAside,
            ToDoubleFunction<SetAside> unused) {
        List<Chart.Series> series = new ArrayList<>(List.of(Chart.Series.points(
                "Used",
                Arrays.stream(Subsample.rows(data.size(), MOST_POINTS))
                        .mapToObj(row -> new double[] {data.time().get(row), used.applyAsDouble(row)})
                        .filter(point -> !Double.isNaN(point[0]))
                        .toList())));
        byReason(setAside.stream()
                        .filter(one -> Double.isFinite(one.time() + unused.applyAsDouble(one)))
                        .limit(Selection.MOST_LISTED)
                        .toList())
                .stream()
                .limit(MOST_REASONS)
                .forEach(same -> series.add(Chart.Series.points(
                        "Set aside: " + kind(same.get(0)),
                        Subsample.evenly(same, MOST_POINTS).stream()
                                .map(one -> new double[] {one.time(), unused.applyAsDouble(one)})
                                .toList())));
        return new Chart(
                id,
                label.replaceFirst(" \\(.*", "") + " against time",
                data.size() > MOST_POINTS ? "Thinned to " + MOST_POINTS + " of the " + data.size() + " readings." : "",
                Chart.Axis.time(),
                Chart.Axis.linear(label),
                series);
    }

    private static double span(Measurements data) {
        Interval times = data.range(data.time()::get);
        return times.high() - times.low();
    }
}
