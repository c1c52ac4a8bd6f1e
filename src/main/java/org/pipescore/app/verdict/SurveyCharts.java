package org.pipescore.app.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pipescore.document.Chart;
import org.pipescore.document.Chart.Axis;
import org.pipescore.document.Chart.Mark;
import org.pipescore.document.Chart.Series;
import org.pipescore.formula.Formula;
import org.pipescore.stats.Interval;
import org.pipescore.stats.Subsample;
import org.pipescore.study.material.MaterialEstimate;
import org.pipescore.study.material.TypicalValue;
import org.pipescore.study.material.UncountedPipe;
import org.pipescore.study.pipe.PipeEstimate;
import org.pipescore.study.pipe.TestedPipe;
import org.pipescore.study.verdict.FittedForm;
import org.pipescore.study.verdict.MaterialVerdict;
import org.pipescore.study.verdict.Survey;
import org.pipescore.text.Words;

/** The pipes of each material, side by side and against their age. */
public final class SurveyCharts {
    private static final int MOST_PIPES = 60;
    private static final int AGES = 40;
    private static final double MILLIMETRES = 1000;
    // A logarithmic axis has no place for zero.
    private static final double SMOOTH = 0.001;
    private static final String TESTED = "Tested pipe";
    private static final String LEFT_OUT = "Left out";
    private static final String TYPICAL = "Typical pipe";
    private static final String UNTESTED = "Untested pipe";

    private final Survey survey;
    private final Set<TestedPipe> uncounted;

    /** A line of a forest plot. */
    private record ForestRow(String label, String series, double value, Interval interval) {}

    private SurveyCharts(Survey survey) {
        this.survey = survey;
        uncounted = survey.uncounted().stream().map(UncountedPipe::pipe).collect(Collectors.toSet());
    }

    /** None, unless pipes were pooled. */
    public static List<Chart> of(Survey survey) {
        if (!survey.isPooled()) {
            return List.of();
        }
        var charts = new SurveyCharts(survey);
        Optional<FittedForm> roughness = survey.usual(Formula.ROUGHNESS);
        return Stream.of(
                        roughness.map(form -> charts.forest(
                                "forest",
                                form,
                                Axis.log("Roughness (mm)"),
                                metres -> Math.max(SMOOTH, MILLIMETRES * metres),
                                "A smooth wall is drawn at " + SMOOTH + " mm.")),
                        survey.usual("c")
                                .map(form -> charts.forest(
                                        "forest-c",
                                        form,
                                        Axis.linear("Hazen-Williams C"),
                                        same -> same,
                                        "A material's C is at its stated velocity and diameter.")),
                        roughness.flatMap(charts::againstAge))
                .flatMap(Optional::stream)
                .toList();
    }

    private Chart forest(String id, FittedForm form, Axis axis, DoubleUnaryOperator scale, String note) {
        int all = survey.verdict().pipes().size();
        List<ForestRow> rows = new ArrayList<>();
        for (MaterialVerdict material : survey.materials()) {
            String name = Words.capitalised(Phrases.material(material.wall()));
            boolean few = material.estimate().counted().size() < MaterialEstimate.FEWEST_FOR_SPREAD;
            List<ForestRow> own = fitted(form, material).stream()
                    .map(one -> new ForestRow(
                            (few ? name + ": " : "") + one.getKey().name(),
                            uncounted.contains(one.getKey()) ? LEFT_OUT : TESTED,
                            one.getValue().value(),
                            one.getValue().interval()))
                    .sorted(Comparator.comparingDouble(ForestRow::value))
                    .toList();
            rows.addAll(Subsample.evenly(own, Math.max(2, MOST_PIPES * own.size() / all)));
            material.typical(form)
                    .ifPresent(typical -> typical.untested().ifPresent(untested -> {
                        rows.add(new ForestRow(name + ": typical", TYPICAL, typical.value(), typical.interval()));
                        rows.add(new ForestRow(name + ": untested", UNTESTED, typical.value(), untested));
                    }));
        }
        Map<String, List<double[]>> points = new LinkedHashMap<>();
        Stream.of(TESTED, TYPICAL, UNTESTED, LEFT_OUT).forEach(name -> points.put(name, new ArrayList<>()));
        for (int i = 0; i < rows.size(); i++) {
            ForestRow row = rows.get(i);
            Interval ends = row.interval.map(scale);
            points.computeIfAbsent(row.series, name -> new ArrayList<>())
                    .add(new double[] {scale.applyAsDouble(row.value), i, ends.low(), ends.high()});
        }
        return new Chart(
                id,
                "The pipes by material: " + axis.label(),
                "Intervals are 95 %. " + note
                        + (all > MOST_PIPES ? " An even sample of the " + all + " pipes is shown." : ""),
                axis,
                Axis.named("", rows.stream().map(ForestRow::label).toList()),
                points.entrySet().stream()
                        .map(one -> Series.of(one.getKey(), Mark.INTERVAL, one.getValue()))
                        .toList());
    }

    private Optional<Chart> againstAge(FittedForm form) {
        List<Series> series = new ArrayList<>();
        List<double[]> leftOut = new ArrayList<>();
        for (MaterialVerdict material : survey.materials()) {
            String name = Words.capitalised(Phrases.material(material.wall()));
            List<double[]> counted = new ArrayList<>();
            fitted(form, material).stream()
                    .filter(one -> one.getKey().age() >= 0)
                    .forEach(one -> (uncounted.contains(one.getKey()) ? leftOut : counted).add(new double[] {
                        one.getKey().age(), MILLIMETRES * one.getValue().value()
                    }));
            if (!counted.isEmpty()) {
                series.add(Series.points(name, counted));
            }
            if (material.estimate().growth().isPresent()) {
                series.addAll(
                        law(name, material.estimate(), Interval.spanning(counted.size(), i -> counted.get(i)[0])));
            }
        }
        if (series.isEmpty()) {
            return Optional.empty();
        }
        // One wrong test would squeeze all the others into a corner.
        double top = 2
                * series.stream()
                        .flatMap(one -> one.points().stream())
                        .mapToDouble(point -> point[1])
                        .max()
                        .orElseThrow();
        boolean beyond = leftOut.removeIf(point -> point[1] > top);
        series.add(Series.points(LEFT_OUT, leftOut));
        return Optional.of(new Chart(
                "age",
                "Roughness against age",
                "The line is the typical pipe. The dark band is its 95 % interval, and the light band that of an untested pipe."
                        + (beyond ? " Some that were left out lie above the plot." : ""),
                Axis.linear("Age (years)"),
                Axis.linear("Roughness (mm)"),
                series));
    }

    private static List<Series> law(String name, MaterialEstimate estimate, Interval ages) {
        List<double[]> line = new ArrayList<>();
        List<double[]> typical = new ArrayList<>();
        List<double[]> untested = new ArrayList<>();
        for (int i = 0; i <= AGES; i++) {
            double age = ages.low() + (ages.high() - ages.low()) * i / AGES;
            TypicalValue value = estimate.roughness(age).orElseThrow().map(metres -> MILLIMETRES * metres);
            Interval wide = value.untested().orElseThrow();
            line.add(new double[] {age, value.value()});
            typical.add(
                    new double[] {age, value.interval().low(), value.interval().high()});
            untested.add(new double[] {age, wide.low(), wide.high()});
        }
        return List.of(
                Series.of(name, Mark.BAND, untested), Series.of(name, Mark.BAND, typical), Series.line(name, line));
    }

    /** The pipes of a material for which a formula has a coefficient. */
    private List<Map.Entry<TestedPipe, PipeEstimate.FittedValue>> fitted(FittedForm form, MaterialVerdict material) {
        List<TestedPipe> pipes = survey.verdict().pipes();
        return IntStream.range(0, pipes.size())
                .filter(i -> pipes.get(i).wall().equals(material.wall()))
                .boxed()
                .flatMap(i ->
                        form.estimates().get(i).coefficient().map(value -> Map.entry(pipes.get(i), value)).stream())
                .toList();
    }
}
