package org.pipescore.study.check;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Pipeline;
import org.pipescore.formula.Colebrook;
import org.pipescore.hydraulics.Regime;
import org.pipescore.stats.Subsample;
import org.pipescore.stats.Tails;
import org.pipescore.stats.error.ZeroLine;
import org.pipescore.study.FittedZeros;
import org.pipescore.study.error.PipeModel;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;

/** Finds losses that the gauges have spoilt: by a zero that nobody allowed for, or by errors as large as the loss. */
final class GaugeChecks {
    private static final int FEWEST = 5;
    private static final int SAMPLE = 400;
    private static final double LEVEL = 0.005;
    // A zero explains the errors if it leaves at most this share of their squares.
    private static final double LEFT = 0.6;
    // As a share of the median loss.
    private static final double WORTH_TELLING = 0.03;

    private GaugeChecks() {}

    /** How well one law matches with a zero and a free level, as the sum of squares of the log errors. */
    private record ZeroTrial(ZeroLine line, double squares) {}

    static Optional<Warning> tooSmall(PipeReadings readings, PipeModel pipe) {
        if (!pipe.lossTooSmall()) {
            return Optional.empty();
        }
        double largest = largestLoss(readings.data(), pipe.rows());
        return Optional.of(WarningCode.LOSS_TOO_SMALL.warning("the largest loss is " + Numbers.significant(largest, 2)
                + " m, and the error of the gauges may be " + Numbers.significant(pipe.gaugeDoubt() * largest, 2)
                + " m, so these readings give no information about the friction. Test a longer pipe or at a higher flow, or take a static"
                + " reading. If the gauges are better than that, say so, as in " + Setting.UNCERTAINTY.with("zero=10mm")
                + "."));
    }

    /** Sets the best of many laws at a free level against the best of them with a zero too, so that no one law decides. */
    static Optional<Warning> zero(PipeReadings pipe) {
        Measurements data = pipe.data();
        int[] turbulent = pipe.sample()
                .filter(row -> Regime.of(data.reynolds(row)) == Regime.TURBULENT)
                .toArray();
        int[] rows = Arrays.stream(Subsample.rows(turbulent.length, SAMPLE))
                .map(i -> turbulent[i])
                .toArray();
        if (data.kind() != Measurements.Kind.PIPE
                || rows.length < FEWEST
                || data.zeroing().get(rows[0]).fitted()
                || !(largestLoss(data, rows) > 0)) {
            return Optional.empty();
        }
        List<IntToDoubleFunction> laws = laws(data);
        double without = laws.stream()
                .mapToDouble(law -> squares(rows, row -> data.slope().get(row) / law.applyAsDouble(row)))
                .min()
                .orElseThrow();
        int freedom = rows.length - 3;
        return laws.stream()
                .flatMap(law -> FittedZeros.trial(data, rows, law).stream()
                        .map(line -> new ZeroTrial(
                                line,
                                squares(
                                        rows,
                                        row -> data.loss(row)
                                                / line.at(law.applyAsDouble(row)
                                                        * data.length().get(row))))))
                .filter(trial -> trial.line.scale() > 0)
                .min(Comparator.comparingDouble(ZeroTrial::squares))
                .filter(best -> best.squares < LEFT * without
                        && 2 * Tails.tAbove(Math.sqrt(freedom * (without / best.squares - 1)), freedom) < LEVEL
                        && Math.abs(best.line.zero()) > WORTH_TELLING * pipe.median(data::loss))
                .map(best -> WarningCode.SUSPECT_ZERO.warning("every loss seems to read about "
                        + Numbers.significant(Math.abs(best.line.zero()), 2) + " m too "
                        + (best.line.zero() > 0 ? "high" : "low")
                        + ", as when a gauge's zero or level is wrong. Allowing for that cuts the typical error from "
                        + percent(without, rows) + " to " + percent(best.squares, rows) + ". Give "
                        + Setting.ZERO.with("fit")
                        + ", or take a static reading."));
    }

    /** Colebrook's from a smooth wall to a very rough one, and powers of the flow. */
    private static List<IntToDoubleFunction> laws(Measurements data) {
        Stream<Pipeline.ReachFriction> colebrook = Stream.of(0.0, 1e-4, 3e-4, 1e-3, 3e-3, 1e-2)
                .map(relative -> (wall, reach, speed) -> reach.slope(
                        speed, Colebrook.darcy(Math.max(Regime.TURBULENT_FROM, reach.reynolds(speed)), relative)));
        Stream<Pipeline.ReachFriction> powers = Stream.of(1.75, 1.85, 2.0)
                .map(exponent -> (wall, reach, speed) ->
                        reach.slope(speed, 0.02 * Math.pow(reach.reynolds(speed) / 1e5, exponent - 2)));
        return Stream.concat(colebrook, powers)
                .<IntToDoubleFunction>map(law -> row -> data.pipeline()
                        .slope(row, data.conduit(row), data.velocity().get(row), law))
                .toList();
    }

    /** About their mean. It is NaN, which sorts last, if a ratio is negative. */
    private static double squares(int[] rows, IntToDoubleFunction ratio) {
        return rows.length
                * StatUtils.populationVariance(
                        Arrays.stream(rows).mapToDouble(ratio).map(Math::log).toArray());
    }

    private static double largestLoss(Measurements data, int[] rows) {
        return Arrays.stream(rows).mapToDouble(data::loss).max().orElseThrow();
    }

    private static String percent(double squares, int[] rows) {
        return Numbers.fixed(100 * Math.sqrt(squares / rows.length), 1) + " %";
    }
}
