package org.pipescore.study.error;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.dataset.Uncertainty.Source;
import org.pipescore.hydraulics.Conduit;
import org.pipescore.hydraulics.Regime;
import org.pipescore.stats.Interval;
import org.pipescore.stats.Tails;
import org.pipescore.stats.error.Polynomials;
import org.pipescore.stats.error.ZeroLine;
import org.pipescore.study.FittedZeros;
import org.pipescore.study.Predictor;

/**
 * One pipe's own loss at any flow. It is Colebrook's curve with a level, an exponent and a curvature that the readings
 * set, so it holds also for a pipe that obeys another law. Errors of diameter and length cancel, since the pipe that is
 * predicted is the pipe that was measured.
 */
public final class LossCurve {
    // Standard deviations, before any reading is heard: of the flow exponent about Colebrook's, and of its change as
    // the flow grows e times. Hazen-Williams and Manning differ from a smooth pipe by 0.05 and 0.2, and by 0.02.
    public static final double EXPONENT = 0.25;
    public static final double CHANGE_OF_EXPONENT = 0.04;

    private final PipeModel pipe;
    private final PipeErrors errors;
    private final Predictor colebrook;
    private final int middle;

    /**
     * The loss for each metre at one flow.
     *
     * @param interval of 95 %
     * @param extrapolated whether the flow lies outside those that were measured
     */
    public record PointLoss(double slope, Interval interval, boolean extrapolated) {}

    /** Of a full pipe, given Colebrook's law with about its roughness. */
    public LossCurve(PipeModel readings, Predictor colebrook) {
        this.colebrook = colebrook;
        Measurements data = readings.data;
        pipe = readings.budget().fitsZero() ? withAnyExponent(readings) : readings;
        errors = pipe.errors(colebrook, 0);
        middle = Arrays.stream(pipe.rows())
                .boxed()
                .sorted(Comparator.comparingDouble(data.viscosity()::get))
                .toList()
                .get(pipe.rows().length / 2);
    }

    /** A fitted zero trades against the exponent of the flow, which lies between 1.75 and 2 and is here not known. */
    private static PipeModel withAnyExponent(PipeModel pipe) {
        double[] zeros = DoubleStream.of(1.75, 2)
                .map(exponent -> FittedZeros.line(
                                pipe.data,
                                pipe.rows(),
                                row -> Math.pow(pipe.data.velocity().get(row), exponent))
                        .map(ZeroLine::zero)
                        .orElse(0.0))
                .toArray();
        return pipe.declaring(Source.ZERO, Uncertainty.Spread.metres(Math.abs(zeros[1] - zeros[0]) / 2));
    }

    /** For the test's median temperature; empty if the flow is in a regime that was not measured. */
    public Optional<PointLoss> at(double flow) {
        Measurements data = pipe.data;
        Conduit conduit = data.conduit(middle);
        double velocity = flow / conduit.area();
        Regime regime = Regime.of(conduit.reynolds(velocity));
        if (Arrays.stream(pipe.rows()).noneMatch(row -> Regime.of(data.reynolds(row)) == regime)) {
            return Optional.empty();
        }
        int shapes = pipe.polynomials.terms() - 1;
        double x = Math.log(velocity) - pipe.polynomials.centre();
        // Each unknown has a variance of 1. The level is free, so the mean error is spent on it, and the trend and the
        // curvature are left to correct these.
        double[][] unknowns = {terms(EXPONENT, 1), terms(CHANGE_OF_EXPONENT / 2, 2), zeroTerms()};
        RealVector direct = new ArrayRealVector(new double[] {EXPONENT * x, CHANGE_OF_EXPONENT / 2 * x * x, 0});
        RealMatrix effects = MatrixUtils.createRealMatrix(unknowns);
        RealVector gradient = direct.subtract(effects.getColumnVector(Polynomials.LEVEL));
        RealMatrix precision = MatrixUtils.createRealIdentityMatrix(unknowns.length);
        RealVector pull = new ArrayRealVector(unknowns.length);
        for (int term = 1; term <= shapes; term++) {
            RealVector effect = effects.getColumnVector(term);
            precision = precision.add(effect.outerProduct(effect).scalarMultiply(1 / variance(term)));
            pull = pull.add(effect.mapMultiply(errors.observed(term) / variance(term)));
        }
        RealVector gain = new QRDecomposition(precision).getSolver().solve(gradient);
        double error = errors.observed(Polynomials.LEVEL) + gain.dotProduct(pull);
        double known = gain.dotProduct(gain)
                + Math.pow(errors.shift(Source.METER), 2)
                + Math.pow(errors.shift(Source.GAUGE), 2);
        double estimated = variance(Polynomials.LEVEL) + Math.max(0, gain.dotProduct(gradient.subtract(gain)));
        double reach = Tails.reach(estimated, pipe.noise().degreesOfFreedom(), known);
        double slope = colebrook.at(middle, conduit, velocity, Double.NaN) * Math.exp(-error);
        Interval measured = Interval.spanning(Arrays.stream(pipe.allRows()).mapToDouble(data::flow));
        return Optional.of(new PointLoss(
                slope,
                new Interval(slope * Math.exp(-reach), slope * Math.exp(reach)),
                flow < measured.low() * (1 - 1e-9) || flow > measured.high() * (1 + 1e-9)));
    }

    /** Readings with no scatter at all would make the equations singular. */
    private double variance(int term) {
        return Math.max(1e-12, errors.noiseVariance() + (term == Polynomials.TREND ? errors.flowTrendVariance() : 0));
    }

    /** The level, trend and curvature of a multiple of a power of the centred ln(flow). */
    private double[] terms(double factor, int power) {
        return pipe.polynomials.coefficients(IntStream.range(0, pipe.rows().length)
                .mapToDouble(place -> factor * Math.pow(pipe.fromCentre(place), power))
                .toArray());
    }

    private double[] zeroTerms() {
        return IntStream.range(0, Polynomials.PARABOLA)
                .mapToDouble(errors::zeroCoefficient)
                .toArray();
    }
}
