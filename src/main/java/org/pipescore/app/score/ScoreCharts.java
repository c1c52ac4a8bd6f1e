package org.pipescore.app.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pipescore.dataset.Measurements;
import org.pipescore.document.Chart;
import org.pipescore.document.Chart.Axis;
import org.pipescore.document.Chart.Mark;
import org.pipescore.document.Chart.Series;
import org.pipescore.formula.Family;
import org.pipescore.stats.ranking.RankBounds;
import org.pipescore.study.Predictions;
import org.pipescore.study.Predictor;
import org.pipescore.study.Selection;
import org.pipescore.study.pipe.Outlier;
import org.pipescore.study.pipe.PipeEstimate;
import org.pipescore.study.score.Observable;
import org.pipescore.study.score.Ranking;
import org.pipescore.study.score.Ranking.Entry;
import org.pipescore.study.score.ScoreResult;
import org.pipescore.study.verdict.FittedForm;
import org.pipescore.study.verdict.Verdict;
import org.pipescore.text.Words;

/** The plots of a scoring. */
final class ScoreCharts {
    private static final int MOST_RANKS = 20;
    private static final int MOST_FITTED = 3;

    private static final int NEAR_THE_TOP = 10;
    private static final double LITRES = 1000;
    private static final Axis REYNOLDS = Axis.log("Reynolds number");

    private final Ranking ranking;
    private final Measurements data;
    private final PlottedReadings readings;
    private final List<Entry> entries;
    private final boolean channel;

    private ScoreCharts(Ranking ranking) {
        this.ranking = ranking;
        data = ranking.data();
        readings = new PlottedReadings(data, IntStream.range(0, data.size()).toArray());
        entries = variedFirst(ranking);
        channel = data.kind() == Measurements.Kind.CHANNEL;
    }

    static List<Chart> of(ScoreResult result) {
        List<Chart> charts = new ScoreCharts(result.overall()).all();
        charts.addAll(RecordView.charts(
                result.overall().data(),
                result.datasets().stream()
                        .flatMap(dataset -> dataset.setAside().stream().limit(Selection.MOST_LISTED))
                        .toList()));
        return charts;
    }

    private List<Chart> all() {
        List<Chart> charts = new ArrayList<>(List.of(fitted()));
        if (entries.size() > 1 && ranking.resampling().sufficient()) {
            charts.add(ranks());
        }
        charts.add(moody());
        if (data.kind() != Measurements.Kind.DIMENSIONLESS) {
            charts.add(channel ? velocity() : loss());
        }
        charts.addAll(List.of(predicted(), residuals(), lorenz()));
        return charts;
    }

    /**
     * A page opens on the formulas that its charts name first. The top of a ranking is often several copies of
     * Colebrook's curve, so the recommended formula, Colebrook itself and the best of each kind go ahead of them.
     */
    private static List<Entry> variedFirst(Ranking ranking) {
        List<Entry> ranked = ranking.entries();
        Map<Family, Entry> leaders = new LinkedHashMap<>();
        for (Entry entry : ranked) {
            Family family = entry.formula().family();
            if (entry.rank() <= NEAR_THE_TOP || family == Family.USER || family == Family.FRICTION_FACTOR) {
                leaders.putIfAbsent(family == Family.COLEBROOK_APPROXIMATION ? Family.FRICTION_FACTOR : family, entry);
            }
        }
        Set<String> seen = new HashSet<>();
        Stream<Entry> rivals = leaders.values().stream().filter(entry -> !ranking.isStoodFor(entry));
        return Stream.of(ranking.recommended().stream(), ranking.reference().stream(), rivals, ranked.stream())
                .flatMap(part -> part)
                .filter(entry -> seen.add(entry.label()))
                .toList();
    }

    /** The verdict's own picture. On the friction factor a difference of shape shows, where on the loss it would not. */
    private Chart fitted() {
        Verdict verdict = ranking.verdict();
        var counted = new PlottedReadings(
                data,
                verdict.pipes().stream()
                        .flatMapToInt(pipe -> Arrays.stream(pipe.model().allRows()))
                        .toArray());
        int[] leftOut = verdict.pipes().stream()
                .flatMapToInt(pipe -> IntStream.concat(
                        pipe.outliers().stream().mapToInt(Outlier::row), Arrays.stream(pipe.earlier())))
                .toArray();
        List<Series> series = new ArrayList<>(counted.measured(data::reynolds, data::darcy));
        Stream.concat(verdict.recommended().stream(), verdict.forms().stream())
                .filter(new HashSet<FittedForm>()::add)
                .limit(verdict.pipes().size() == 1 ? MOST_FITTED : 1)
                .forEach(form -> {
                    List<Predictor> laws =
                            form.estimates().stream().map(PipeEstimate::fitted).toList();
                    IntToDoubleFunction ratio = row -> form.estimates()
                                    .get(data.pipe().code(row))
                                    .shown(laws.get(data.pipe().code(row)), row)
                            / Predictions.measured(data, row);
                    counted.curves(
                                    "",
                                    data::reynolds,
                                    row -> data.darcy(row) * Math.pow(ratio.applyAsDouble(row), channel ? -2 : 1))
                            .forEach(curve ->
                                    series.add(Series.of(form.formula().name(), curve.mark(), curve.points())));
                });
        if (leftOut.length > 0) {
            series.add(new PlottedReadings(data, leftOut).together("Left out", data::reynolds, data::darcy));
        }
        return new Chart(
                "fitted",
                "The readings and the fitted formulas",
                counted.note("Each formula has its fitted coefficient here. The other plots show them as printed."),
                REYNOLDS,
                Axis.log("Darcy friction factor f"),
                series);
    }

    private Chart ranks() {
        List<Entry> top = ranking.entries().stream().limit(MOST_RANKS).toList();
        List<double[]> tied = new ArrayList<>();
        List<double[]> worse = new ArrayList<>();
        for (int row = 0; row < top.size(); row++) {
            Entry entry = top.get(row);
            RankBounds bounds = entry.bounds();
            if (bounds != null) {
                (entry.tied() ? tied : worse).add(new double[] {entry.rank(), row, bounds.best(), bounds.worst()});
            }
        }
        return new Chart(
                "ranks",
                "Ranks and their intervals",
                "Each end of an interval is a one-sided 95 % bound."
                        + (top.size() < entries.size()
                                ? " The first " + top.size() + " of " + entries.size() + " formulas are shown."
                                : ""),
                Axis.linear("Rank by " + ranking.metric().noun() + " (1 is best)"),
                Axis.named("", top.stream().map(Entry::label).toList()),
                List.of(
                        Series.of("Could be the best", Mark.INTERVAL, tied),
                        Series.of("Ruled out", Mark.INTERVAL, worse)));
    }

    private Chart moody() {
        List<Series> series = new ArrayList<>(readings.measured(data::reynolds, data::darcy));
        // At a given slope f goes as 1/V^2; at a given velocity it goes as the loss.
        double power = channel ? -2 : 1;
        for (Entry entry : entries) {
            series.addAll(readings.curves(
                    entry.label(),
                    data::reynolds,
                    row -> data.darcy(row) * Math.exp(power * ranking.logError(entry, row))));
        }
        if (!channel) {
            series.addAll(MoodyGuides.around(
                    readings.range(data::reynolds), readings.range(data::darcy).getMax()));
        }
        String note = channel
                ? "Re and f are taken with four times the hydraulic radius as the diameter."
                : "Readings are points, formulas are coloured, and the chart's own curves are grey.";
        return new Chart(
                "moody", "Moody chart", readings.note(note), REYNOLDS, Axis.log("Darcy friction factor f"), series);
    }

    private Chart loss() {
        Observable loss = ranking.observable() == Observable.HEAD_LOSS ? Observable.HEAD_LOSS : Observable.SLOPE;
        return response("loss", "Loss against flow", "Flow (L/s)", row -> LITRES * data.flow(row), loss);
    }

    private Chart velocity() {
        return response(
                "velocity",
                "Velocity against radius and slope",
                "Hydraulic radius × slope (m)",
                row -> data.conduit(row).hydraulicRadius() * data.slope().get(row),
                Observable.VELOCITY);
    }

    /** What was measured and what each formula predicts, against what drives it. */
    private Chart response(String id, String title, String xLabel, IntToDoubleFunction x, Observable y) {
        List<Series> series = new ArrayList<>(readings.measured(x, row -> y.measured(data, row)));
        for (Entry entry : entries) {
            series.addAll(readings.curves(
                    entry.label(), x, row -> y.measured(data, row) * Math.exp(ranking.logError(entry, row))));
        }
        String yLabel = Words.capitalised(y.label());
        return new Chart(
                id, title, readings.note("Predictions are in colour."), Axis.log(xLabel), Axis.log(yLabel), series);
    }

    private Chart predicted() {
        IntToDoubleFunction measured = row -> ranking.observable().measured(data, row);
        DoubleSummaryStatistics range = readings.range(measured);
        return new Chart(
                "predicted",
                "Predicted against measured",
                readings.note("A point above the line is over-predicted."),
                Axis.log("Measured " + ranking.observable().label()),
                Axis.log("Predicted " + ranking.observable().label()),
                withGuide(
                        entry -> readings.scatter(entry.label(), measured, row -> ranking.predicted(entry, row)),
                        guide("Equal", range.getMin(), range.getMin(), range.getMax(), range.getMax())));
    }

    private Chart residuals() {
        DoubleSummaryStatistics range = readings.range(data::reynolds);
        return new Chart(
                "residuals",
                "Errors against Reynolds number",
                readings.note(
                        "An offset suggests a wrong coefficient or inner diameter; a trend suggests a wrong form."),
                REYNOLDS,
                Axis.linear("Error, 100 ln(predicted/measured) (%)"),
                withGuide(
                        entry -> readings.scatter(
                                entry.label(), data::reynolds, row -> 100 * ranking.logError(entry, row)),
                        guide("No error", range.getMin(), 0, range.getMax(), 0)));
    }

    private Chart lorenz() {
        return new Chart(
                "lorenz",
                "Lorenz curves of the errors",
                "The lower a curve lies, the more of the error comes from a few readings.",
                Axis.linear("Share of readings, smallest errors first"),
                Axis.linear("Share of absolute log error"),
                withGuide(
                        entry -> List.of(Series.ofFormula(
                                entry.label(), Mark.LINE, entry.score().lorenz())),
                        guide("Equal errors", 0, 0, 1, 1)));
    }

    private List<Series> withGuide(Function<Entry, List<Series>> series, Series guide) {
        return Stream.concat(entries.stream().map(series).flatMap(List::stream), Stream.of(guide))
                .toList();
    }

    private static Series guide(String name, double x1, double y1, double x2, double y2) {
        return Series.guide(name, List.of(new double[] {x1, y1}, new double[] {x2, y2}));
    }
}
