package org.pipescore.sizing.ageing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pipescore.InputException;
import org.pipescore.stats.inequality.Shares;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;

/**
 * The flow of one pipe against its age, taken as straight between the ages that are given. Ages are in years and
 * flows in m3/s, so a capacity is in m3/s times years.
 */
public record AgeingCurve(String name, List<Point> points) {
    public static final double SECONDS_A_YEAR = 365.25 * 86_400;

    /** The flow at one age. */
    public record Point(double years, double flow) {}

    /**
     * The time between two ages.
     *
     * @param cumulative the capacity from the first age to the end of this period
     */
    public record Period(Point from, Point to, double capacity, double cumulative) {
        public double years() {
            return to.years() - from.years();
        }
    }

    public AgeingCurve {
        points =
                points.stream().sorted(Comparator.comparingDouble(Point::years)).toList();
        if (points.size() < 2) {
            throw new InputException(
                    Words.quote(name) + " has a flow at " + Words.count(points.size(), "age") + ". Give at least two.");
        }
        for (int i = 1; i < points.size(); i++) {
            if (points.get(i).years() == points.get(i - 1).years()) {
                throw new InputException(Words.quote(name) + " has two flows at "
                        + Numbers.brief(points.get(i).years())
                        + " years. Give one for each age, or separate the pipes with " + Setting.BY.with("COLUMN")
                        + ".");
            }
        }
        if (!(points.get(0).flow() > 0)) {
            throw new InputException(Words.quote(name)
                    + " has no flow at its first age, so there is nothing to measure its decline against.");
        }
    }

    public Point first() {
        return points.get(0);
    }

    public Point last() {
        return points.get(points.size() - 1);
    }

    public double life() {
        return last().years() - first().years();
    }

    public List<Period> periods() {
        List<Period> periods = new ArrayList<>();
        double cumulative = 0;
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            double capacity = (from.flow() + to.flow()) / 2 * (to.years() - from.years());
            cumulative += capacity;
            periods.add(new Period(from, to, capacity, cumulative));
        }
        return periods;
    }

    /** The area under the curve. */
    public double capacity() {
        return periods().get(points.size() - 2).cumulative();
    }

    /** In cubic metres, if the pipe never stops. */
    public double volume() {
        return capacity() * SECONDS_A_YEAR;
    }

    public double meanFlow() {
        return capacity() / life();
    }

    /** The capacity as a fraction of that of a pipe that never ages. */
    public double efficiency() {
        return meanFlow() / first().flow();
    }

    /** The mean flow of each period, weighted by its length. */
    public Shares shares() {
        List<Period> periods = periods();
        return Shares.of(
                periods.stream()
                        .mapToDouble(period -> period.capacity() / period.years())
                        .toArray(),
                periods.stream().mapToDouble(Period::years).toArray());
    }
}
