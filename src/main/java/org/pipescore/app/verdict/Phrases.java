package org.pipescore.app.verdict;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.pipescore.dataset.FileUnits;
import org.pipescore.formula.Formula;
import org.pipescore.formula.Purpose;
import org.pipescore.hydraulics.Condition;
import org.pipescore.hydraulics.Wall;
import org.pipescore.stats.Interval;
import org.pipescore.study.pipe.LossAtFlow;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;
import org.pipescore.units.Dimension;
import org.pipescore.units.Unit;

/** Numbers for a sentence, in the units of the user's file. */
public record Phrases(FileUnits units) {
    private static final double METRES_IN_A_KILOMETRE = 1000;

    /** "7.5 %", or "70 %". */
    public static String percent(double share) {
        return (share < 5e-4 ? "under 0.1" : Numbers.fixed(100 * share, share < 0.0995 ? 1 : 0)) + " %";
    }

    /** "a, b or c". */
    static String either(List<String> items) {
        int last = items.size() - 1;
        return (last == 0 ? "" : String.join(", ", items.subList(0, last)) + " or ") + items.get(last);
    }

    /** The first few items as a sentence, and the table that has the rest; empty if there are none. */
    static String some(List<String> items, int most, String joint, String table, String end) {
        return items.isEmpty()
                ? ""
                : String.join(joint, items.subList(0, Math.min(most, items.size())))
                        + (items.size() > most
                                ? joint + (items.size() - most) + " more are in " + Setting.TABLE.with(table)
                                : "")
                        + end;
    }

    /** "cast iron", "PVC (used)". */
    public static String material(Wall wall) {
        String name = switch (wall.material()) {
            case PVC, HDPE, GRP, PEX -> wall.material().name();
            case UNSTATED -> "unstated material";
            default -> Words.id(wall.material()).replace('-', ' ');
        };
        return name + (wall.condition() == Condition.UNSTATED ? "" : " (" + Words.id(wall.condition()) + ")");
    }

    /** "10 to 30", or one number if the ends are the same. */
    static String span(Interval range, int digits) {
        return DoubleStream.of(range.low(), range.high())
                .mapToObj(end -> Numbers.significant(end, digits))
                .distinct()
                .collect(Collectors.joining(" to "));
    }

    public String flows(Interval range) {
        return span(range.times(1 / units.flow().factor()), 3) + " "
                + units.flow().symbol();
    }

    public String diameter(double metres, int digits) {
        return in(units.diameter(), metres, digits);
    }

    /** Handbooks give it in millimetres, whatever was measured. */
    static String roughness(double metres) {
        return Numbers.significant(1000 * metres, 2) + " mm";
    }

    public String head(double metres, int digits) {
        return in(units.loss(), metres, digits);
    }

    /** "12.3 m at 24 L/s (11.8 to 12.9, extrapolated)". */
    public String loss(LossAtFlow one) {
        Unit unit = one.length() > 0 ? units.loss() : new Unit("m/km", Dimension.SLOPE, 1 / METRES_IN_A_KILOMETRE, 0);
        double length = one.length() > 0 ? one.length() : 1;
        return in(unit, one.point().slope() * length, 3) + " at " + in(units.flow(), one.flow(), 4) + " ("
                + span(one.point().interval().times(length / unit.factor()), 3)
                + (one.point().extrapolated() ? ", extrapolated)" : ")");
    }

    /** A coefficient's name as engineers write it. */
    static String symbol(Formula formula, String name) {
        return formula.purpose() == Purpose.USUAL && name.equals("c") ? "C" : name.replace('_', ' ');
    }

    /** "0.91 mm", or "112". */
    static String value(String name, double value) {
        return name.equals(Formula.ROUGHNESS) ? roughness(value) : Numbers.significant(value, 3);
    }

    /** The same without its unit. */
    static String values(String name, Interval range) {
        return name.equals(Formula.ROUGHNESS) ? span(range.times(1000), 2) : span(range, 3);
    }

    /** "0.6 to 1.3 mm", or "C = 106 to 118". */
    static String range(Formula formula, String name, Interval range) {
        return name.equals(Formula.ROUGHNESS)
                ? values(name, range) + " mm"
                : symbol(formula, name) + " = " + values(name, range);
    }

    /** "0.91 (0.6 to 1.3)", for a table whose heading has the unit. */
    static String estimate(String name, double value, Interval interval) {
        return values(name, Interval.around(value, 0)) + " (" + values(name, interval) + ")";
    }

    /** "a roughness of 0.91 mm (0.6 to 1.3)", or "C = 112 (106 to 118)". */
    static String coefficient(Formula formula, String name, double value, Interval interval) {
        String symbol = symbol(formula, name);
        return (name.endsWith(Formula.ROUGHNESS) ? "a " + symbol + " of " : symbol + " = ") + value(name, value) + " ("
                + values(name, interval) + ")";
    }

    private static String in(Unit unit, double si, int digits) {
        return Numbers.significant(unit.fromSi(si), digits) + " " + unit.symbol();
    }
}
