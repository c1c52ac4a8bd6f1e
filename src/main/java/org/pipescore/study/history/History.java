package org.pipescore.study.history;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.Roots;
import org.pipescore.hydraulics.Conduit;
import org.pipescore.stats.Interval;
import org.pipescore.stats.Tails;
import org.pipescore.stats.accuracy.Accuracy;
import org.pipescore.stats.error.Noise;
import org.pipescore.stats.error.Repeats;
import org.pipescore.study.fit.Estimate;
import org.pipescore.study.fit.Fit;
import org.pipescore.study.fit.FitResult;
import org.pipescore.study.pipe.FittedWall;
import org.pipescore.text.Times;

/**
 * One formula's fits to one pipe, period by period.
 *
 * @param pipe empty if there is no other
 * @param visits in order of time; there is at least one
 */
public record History(String pipe, List<Visit> visits) {
    /**
     * The fit to one period.
     *
     * @param time the mean of its readings'
     */
    public record Visit(String period, double time, Fit fit) {
        FittedWall wall() {
            return fit.conditions().orElseThrow().wall();
        }
    }

    /**
     * A straight line through one coefficient, by least squares, with each period counting alike.
     *
     * @param first its value at the first period
     * @param interval of 95 %, for the change in a year
     */
    public record Trend(double first, double perYear, Interval interval) {
        public boolean isClear() {
            return !interval.contains(0);
        }
    }

    /** For each pipe and formula, from fits to the groups that {@link CalendarUnit#split} made. */
    public static List<History> of(FitResult result, CalendarUnit period) {
        boolean several = result.tested().orElseThrow().data().pipe().levels().size() > 1;
        Map<List<String>, List<Visit>> series = new LinkedHashMap<>();
        for (Fit fit : result.fits()) {
            Measurements data = fit.conditions().orElseThrow().wall().data();
            double time = IntStream.range(0, data.size())
                    .mapToDouble(data.time()::get)
                    .average()
                    .orElseThrow();
            series.computeIfAbsent(
                            List.of(several ? data.pipe().get(0) : "", fit.formula()), unused -> new ArrayList<>())
                    .add(new Visit(period.label(data.time().get(0)), time, fit));
        }
        return series.entrySet().stream()
                .map(each -> new History(each.getKey().get(0), each.getValue()))
                .toList();
    }

    /** Since the first period. */
    public double years(Visit visit) {
        return (visit.time() - visits.get(0).time()) / Times.YEAR;
    }

    public double span() {
        return years(visits.get(visits.size() - 1));
    }

    /** The flow that would now lose as much by friction as the first period's median flow did then, in the same water. */
    public double capacity(Visit visit) {
        FittedWall first = visits.get(0).wall();
        int row = first.middle();
        Conduit conduit = first.data().conduit(row);
        double velocity = first.data().velocity().get(row);
        return first.data().kind() == Measurements.Kind.PIPE || first.data().kind() == Measurements.Kind.REDUCED
                ? conduit.area()
                        * Roots.increasing(
                                trial -> visit.wall().slope(conduit, trial), first.slope(conduit, velocity), velocity)
                : Double.NaN;
    }

    /** Empty with fewer than three periods in which the coefficient was found. Like periods in a row count as fewer. */
    public Optional<Trend> trend(String coefficient) {
        List<double[]> points = visits.stream()
                .flatMap(visit ->
                        estimate(visit, coefficient).map(one -> new double[] {years(visit), one.value()}).stream())
                .toList();
        if (points.size() < Accuracy.FEWEST_FOR_SPREAD) {
            return Optional.empty();
        }
        var line = new SimpleRegression();
        points.forEach(point -> line.addData(point[0], point[1]));
        Noise noise = Noise.of(
                points.stream()
                        .mapToDouble(point -> point[1] - line.predict(point[0]))
                        .toArray(),
                Repeats.none(points.size()),
                2);
        double reach = Tails.t95(noise.degreesOfFreedom()) * Math.sqrt(noise.variance() / line.getXSumSquares());
        return Optional.of(new Trend(line.getIntercept(), line.getSlope(), Interval.around(line.getSlope(), reach)));
    }

    /** Empty where that period could not identify it. */
    public static Optional<Estimate> estimate(Visit visit, String coefficient) {
        return visit.fit().estimates().stream()
                .filter(one -> one.name().equals(coefficient) && one.identified())
                .findFirst();
    }
}
