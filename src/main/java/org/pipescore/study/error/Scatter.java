package org.pipescore.study.error;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.statistics.distribution.FDistribution;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Uncertainty.Source;
import org.pipescore.formula.Colebrook;
import org.pipescore.hydraulics.Regime;
import org.pipescore.stats.error.Noise;
import org.pipescore.stats.error.Polynomials;
import org.pipescore.stats.error.Repeats;
import org.pipescore.stats.error.ZeroLine;
import org.pipescore.study.FittedZeros;

/**
 * The random error of one pipe's readings. It is measured about a smooth curve in the flow, and so is the same for every
 * formula: a formula's misfit cannot pass for noise, and hide itself.
 */
public final class Scatter {
    /** The standard deviation of an ordinary reading, where none is declared. */
    private static final double TYPICAL = 0.02;

    // A long sweep can bend more than a parabola does, and what the curve missed would look like correlation in time.
    private static final int TERMS_OF_A_BENT_CURVE = 6;

    // Such a curve also takes up slow noise, which its test cannot then see. So the evidence must be very strong.
    private static final double BEYOND_DOUBT = 1e-4;

    private final Measurements data;
    private final ErrorBudget budget;
    private final Repeats settings;
    private final boolean inTime;
    private final Optional<ZeroLine> line;
    private final double meanPattern;
    private final double leastDeclared;
    private final boolean unequal;
    private final Polynomials curve;
    private final IntToDoubleFunction excess;
    private final double[] residuals;
    private final Noise noise;

    /** Of some rows, given the logarithms of their flows. */
    Scatter(Measurements data, int[] rows, double[] x, Repeats settings, ErrorBudget budget) {
        this.data = data;
        this.budget = budget;
        this.settings = settings;

        line = FittedZeros.line(data, rows);
        meanPattern = line.isEmpty() ? 1 : StatUtils.mean(each(rows, this::pattern));
        double[] declared = budget.namesNoise() ? each(rows, this::declared) : new double[] {TYPICAL * TYPICAL};
        leastDeclared = StatUtils.min(declared);
        unequal = line.isEmpty() && StatUtils.max(declared) > leastDeclared;
        double[] weights = each(rows, row -> pattern(row) / meanPattern);
        var parabola = new Polynomials(x, weights, Math.min(Polynomials.PARABOLA, settings.count()));
        excess = Collections.min(
                excesses(data, rows),
                Comparator.comparingDouble(one -> StatUtils.sumSq(parabola.residuals(each(rows, one)))));
        double[] values = each(rows, excess);
        inTime = Double.isFinite(data.time().get(rows[0]))
                || Noise.showsOrder(parabola.residuals(values), settings, parabola.terms());
        if (settings.count() < Noise.FEWEST_FOR_CORRELATION) {
            curve = parabola;
        } else {
            var bent = new Polynomials(x, weights, TERMS_OF_A_BENT_CURVE);
            curve = isBetter(bent, parabola, values) ? bent : parabola;
        }
        residuals = curve.residuals(values);
        noise = estimate();
    }

    /** By F, against the noise that it leaves, with any correlation in time. */
    private boolean isBetter(Polynomials bent, Polynomials parabola, double[] values) {
        int added = bent.terms() - parabola.terms();
        double[] left = bent.residuals(values);
        Noise about = Noise.of(inTime, left, settings, bent.terms());
        double f = (StatUtils.sumSq(parabola.residuals(values)) - StatUtils.sumSq(left)) / added / about.variance();
        return added > 0 && FDistribution.of(added, about.degreesOfFreedom()).survivalProbability(f) < BEYOND_DOUBT;
    }

    /** ln(measured/predicted) for two laws at the ends of what walls do. They take out whatever changes besides the flow. */
    private static List<IntToDoubleFunction> excesses(Measurements data, int[] rows) {
        if (data.kind() == Measurements.Kind.CHANNEL) {
            IntToDoubleFunction chezy = row -> Math.log(data.velocity().get(row)) - PipeModel.driver(data, row);
            return List.of(
                    chezy,
                    row -> chezy.applyAsDouble(row) - Math.log(data.diameter().get(row)) / 6);
        }
        IntToDoubleFunction smooth = row -> Math.log(data.slope().get(row)
                / data.pipeline()
                        .slope(
                                row,
                                data.conduit(row),
                                data.velocity().get(row),
                                (wall, reach, speed) ->
                                        reach.slope(speed, Colebrook.orLaminar(reach.reynolds(speed), 0))));
        return Arrays.stream(rows).allMatch(row -> Regime.of(data.reynolds(row)) == Regime.TURBULENT)
                ? List.of(smooth, row -> Math.log(data.slope().get(row) / data.roughSlope(row)))
                : List.of(smooth);
    }

    private Noise estimate() {
        Noise seen = Noise.of(inTime, residuals, settings, curve.terms());
        double typical = leastDeclared * settings.typicalSize();
        if (settings.count() <= curve.terms()) {
            // The curve goes through every setting. Its repeats do not show how far a setting as a whole is out.
            return new Noise(
                    Math.max(typical, seen.variance()),
                    Noise.FREEDOM_OF_PRIOR,
                    seen.effectiveSize(),
                    seen.correlated());
        }
        return seen.correlated() ? seen : seen.withPrior(typical);
    }

    /** Of a reading of average weight, or of the best if their declared errors differ. */
    public Noise noise() {
        return noise;
    }

    /** The standard deviation of single readings about the curve; NaN if they are too few. */
    public double seen() {
        int freedom = residuals.length - curve.terms();
        return freedom > 0 ? Math.sqrt(StatUtils.sumSq(residuals) / freedom) : Double.NaN;
    }

    /** Whether the order of the readings is that of time: they are dated, or clearly alike along the file. */
    public boolean isInTime() {
        return inTime;
    }

    public Polynomials curve() {
        return curve;
    }

    /** What the curve is fitted to, at any of the pipe's rows. */
    public double excess(int row) {
        return excess.applyAsDouble(row);
    }

    /** Whether some readings count for more than others. */
    public boolean isWeighted() {
        return unequal || line.isPresent();
    }

    /** A reading's variance. What its declared error has beyond the best reading's is added, so that it cannot narrow an interval. */
    public double variance(int row) {
        return variance(row, Math.max(1e-18, noise.variance()));
    }

    /** That which a reading is expected to have before any is seen. */
    public double typicalVariance() {
        return leastDeclared;
    }

    /** The least variance that is granted to a reading when it is suspected of a slip. */
    public double grantedVariance(int row) {
        return variance(row, Math.max(TYPICAL * TYPICAL, leastDeclared));
    }

    private double variance(int row, double base) {
        return base * meanPattern / pattern(row) + (unequal ? Math.max(0, declared(row) - leastDeclared) : 0);
    }

    /** A fitted zero rests on the lowest losses, so it matters whether they scatter by an amount or by a share. */
    private double pattern(int row) {
        if (line.isEmpty()) {
            return 1;
        }
        double loss = data.roughSlope(row) * data.length().get(row);
        return Math.pow(loss * line.get().weight(loss), 2);
    }

    private double declared(int row) {
        Exponents usual = Exponents.usual(data, row);
        return Math.pow(usual.flow() * budget.share(Source.FLOW, data, row), 2)
                + Math.pow(usual.slope() * budget.share(Source.HEAD_LOSS, data, row), 2);
    }

    private static double[] each(int[] rows, IntToDoubleFunction value) {
        double[] values = new double[rows.length];
        Arrays.setAll(values, i -> value.applyAsDouble(rows[i]));
        return values;
    }
}
