package org.pipescore.app.score;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pipescore.app.verdict.Phrases;
import org.pipescore.dataset.Measurements;
import org.pipescore.document.Chart.Mark;
import org.pipescore.document.Chart.Series;
import org.pipescore.stats.Subsample;

/** The readings that the plots of a ranking show, and the series that are drawn through them. */
final class PlottedReadings {
    private static final int MOST_READINGS = 2000;
    private static final int MOST_PIPES = 8;
    private static final int SHAPES = 4;
    private static final int MOST_CURVES = 30;
    private static final int CURVE_POINTS = 160;

    private final Measurements data;
    private final int size;
    private final List<Integer> rows;
    private final Map<Integer, List<Integer>> byPipe;
    private final Map<String, List<Integer>> byShape;

    /** Of some of the rows. */
    PlottedReadings(Measurements data, int[] all) {
        this.data = data;
        size = all.length;
        rows = Arrays.stream(Subsample.rows(size, MOST_READINGS))
                .mapToObj(i -> all[i])
                .toList();
        byPipe = rows.stream().collect(Collectors.groupingBy(data.pipe()::code, TreeMap::new, Collectors.toList()));
        byShape = apart(SHAPES);
    }

    /** A chart's note, followed by word of any thinning. */
    String note(String text) {
        return rows.size() == size
                ? text
                : (text + " Thinned to " + rows.size() + " of the " + size + " readings.").strip();
    }

    DoubleSummaryStatistics range(IntToDoubleFunction value) {
        return rows.stream().mapToDouble(value::applyAsDouble).summaryStatistics();
    }

    /** The readings: each pipe apart, or each material if the pipes are too many to tell apart. */
    List<Series> measured(IntToDoubleFunction x, IntToDoubleFunction y) {
        return apart(MOST_PIPES).entrySet().stream()
                .map(own -> Series.points(
                        own.getKey().isEmpty() ? "Measured" : own.getKey(), readings(own.getValue(), x, y)))
                .toList();
    }

    /** The rows by pipe, if there are at most so many, or else by material. One group has no name. */
    private Map<String, List<Integer>> apart(int mostPipes) {
        boolean materials = data.wall().levels().size() > 1;
        Function<Integer, String> name = row -> {
            String material = materials ? Phrases.material(data.wall().get(row)) : "";
            return byPipe.size() == 1 || byPipe.size() > mostPipes
                    ? material
                    : data.pipe().get(row) + (materials ? " (" + material + ")" : "");
        };
        return rows.stream().collect(Collectors.groupingBy(name, LinkedHashMap::new, Collectors.toList()));
    }

    /** The readings as one series. */
    Series together(String name, IntToDoubleFunction x, IntToDoubleFunction y) {
        return Series.points(name, readings(rows, x, y));
    }

    /** A formula's value at each reading, with a shape for each pipe or material. */
    List<Series> scatter(String formula, IntToDoubleFunction x, IntToDoubleFunction y) {
        return byShape.entrySet().stream()
                .map(own -> new Series(
                        formula + (own.getKey().isEmpty() ? "" : ", " + own.getKey()),
                        Mark.POINTS,
                        readings(own.getValue(), x, y),
                        formula))
                .toList();
    }

    /** A formula as a curve for each pipe; as points where one curve would join conduits that differ. */
    List<Series> curves(String formula, IntToDoubleFunction x, IntToDoubleFunction y) {
        if (byPipe.size() > MOST_CURVES || !byPipe.values().stream().allMatch(this::oneConduit)) {
            return List.of(Series.ofFormula(formula, Mark.POINTS, readings(rows, x, y)));
        }
        int most = CURVE_POINTS / byPipe.size();
        return byPipe.values().stream()
                .map(own -> own.stream()
                        .sorted(Comparator.comparingDouble(x::applyAsDouble))
                        .toList())
                .map(own -> Series.ofFormula(formula, Mark.LINE, points(Subsample.evenly(own, most), x, y)))
                .toList();
    }

    private boolean oneConduit(List<Integer> own) {
        return !data.pipeline().isBranched()
                && Stream.of(data.diameter(), data.length(), data.roughness())
                        .allMatch(column ->
                                own.stream().mapToDouble(column::get).distinct().count() == 1);
    }

    private List<double[]> readings(List<Integer> some, IntToDoubleFunction x, IntToDoubleFunction y) {
        return some.stream()
                .map(row -> new double[] {
                    x.applyAsDouble(row), y.applyAsDouble(row), data.line().get(row)
                })
                .toList();
    }

    private static List<double[]> points(List<Integer> rows, IntToDoubleFunction x, IntToDoubleFunction y) {
        return rows.stream()
                .map(row -> new double[] {x.applyAsDouble(row), y.applyAsDouble(row)})
                .toList();
    }
}
