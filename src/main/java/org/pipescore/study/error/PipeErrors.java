package org.pipescore.study.error;

import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.dataset.Uncertainty.Source;
import org.pipescore.stats.Tails;
import org.pipescore.stats.error.Departure;
import org.pipescore.stats.error.Noise;
import org.pipescore.stats.error.Polynomials;

/**
 * One formula's errors in one pipe, split into a level, a trend and a curvature in the logarithm of the flow.
 *
 * <p>A gauge's zero adds to all three in known proportions. So they are taken in turn, from the curvature down, and each
 * is judged after what the earlier ones have shown of the zero. Under a true formula the three departures are independent,
 * and that of the level is the generalised least-squares mean.
 */
public final class PipeErrors {
    // No instrument is more linear, or better calibrated, than this; it keeps a long record from rejecting everything.
    private static final double[] RESOLUTION = {0.001, 0.003, 0.003};

    // The error of a meter or a gauge is not quite the same at every flow: this share of it may be shape.
    private static final double NONLINEARITY = 0.4;

    // How many standard uncertainties of a shared error still count as explained by it.
    private static final double PLAUSIBLE = 3;

    final PipeModel pipe;
    final Exponents exponents;
    final double[] errors;
    private final double[] coefficients;
    private final double[] zeroCoefficients;
    private final double flowTrend;
    private final double flowTrendSd;
    private final double fitTrendSd;

    /**
     * What is known of the zero, in units of its standard uncertainty.
     *
     * @param estimated the part of its variance that comes from the scatter
     */
    private record Zero(double mean, double estimated, double known) {}

    /** Given how much trend a fit may have put into the errors, as a standard deviation. */
    PipeErrors(PipeModel pipe, Exponents exponents, double[] errors, double fitTrendSd) {
        this.pipe = pipe;
        this.exponents = exponents;
        this.errors = errors;
        this.fitTrendSd = fitTrendSd;
        coefficients = pipe.polynomials.coefficients(errors);
        zeroCoefficients = MathArrays.scale(exponents.slope(), pipe.polynomials.coefficients(pipe.zeroShares()));

        // A flow that reads high moves its reading along the axis and raises its error too, which looks like a trend.
        boolean possible = pipe.showsShape() && pipe.data.kind() != Measurements.Kind.CHANNEL;
        double spread = pipe.polynomials.spread();
        double whole = Math.abs(exponents.flow()) * spread;
        boolean declared = pipe.budget().declared().names(Source.FLOW);
        double relative =
                declared ? pipe.share(Source.FLOW) / spread : pipe.scatter().seen() / whole;
        double trend = possible && whole > 0 && relative > 0
                ? whole * relative * relative / (1 + (declared ? 0 : relative * relative))
                : 0;
        flowTrend = declared ? Math.min(whole, trend) : 0;
        flowTrendSd = declared ? flowTrend * Math.sqrt(2.0 / errors.length) : trend;
    }

    /** The same for a fitted coefficient, which would leave these other errors at the two ends of its interval. */
    public PipeErrors afterFit(PipeErrors atOneEnd, PipeErrors atOtherEnd) {
        double change = atOneEnd.coefficients[Polynomials.TREND] - atOtherEnd.coefficients[Polynomials.TREND];
        return new PipeErrors(pipe, exponents, errors, Math.abs(change) / (2 * Tails.Z95));
    }

    /** The same for coefficients with these derivatives, by row. */
    PipeErrors afterFit(List<double[]> slopes) {
        return new PipeErrors(
                pipe,
                exponents,
                errors,
                pipe.trendPerLevel(slopes) * level(pipe.noise()).standardError());
    }

    /** How far the formula lies above the readings, as a logarithm, and how far their errors would let it. */
    public Departure level() {
        return departure(Polynomials.LEVEL);
    }

    /** The same with the noise that a fit left, since another value of its coefficient cannot change that. */
    public Departure level(Noise noise) {
        return departure(Polynomials.LEVEL, noise);
    }

    public Noise noiseOfLevel() {
        return pipe.noiseOfLevel(errors);
    }

    /** How far one standard deviation of a source moves the mean error. */
    public double shift(Source source) {
        return exponents.of(source) * pipe.share(source);
    }

    /** The same for the level, in which the readings have corrected part of the zero. */
    public double shiftOfLevel(Source source) {
        return source == Source.ZERO
                ? zeroCoefficients[Polynomials.LEVEL] * Math.sqrt(zeroFor(Polynomials.LEVEL).known)
                : shift(source);
    }

    /** The same for all of a scope that scale the readings, added in quadrature. That leaves out the zero. */
    public double levelShift(Uncertainty.Scope scope) {
        double variance = 0;
        for (Source source : Source.values()) {
            variance += source.scope() == scope && source != Source.ZERO ? shift(source) * shift(source) : 0;
        }
        return Math.sqrt(variance);
    }

    public PipeModel pipe() {
        return pipe;
    }

    /** At the sampled readings. */
    public double[] errors() {
        return errors;
    }

    public Exponents exponents() {
        return exponents;
    }

    /** The departure of one of the terms that the pipe's flows can show. */
    Departure departure(int term) {
        return departure(term, term == Polynomials.LEVEL ? noiseOfLevel() : pipe.noise());
    }

    private Departure departure(int term, Noise noise) {
        Zero zero = zeroFor(term);
        double byZero = zeroCoefficients[term] * zeroCoefficients[term];

        return new Departure(
                observed(term) - zeroCoefficients[term] * zero.mean,
                noise.variance() / errors.length + byZero * zero.estimated,
                noise.degreesOfFreedom(),
                ownVariance(term) + byZero * zero.known,
                commonSd(term),
                pipe.file);
    }

    /** The share of the zero's uncertainty that the shape of the readings leaves, as a root mean square. */
    public double zeroLeft() {
        Zero zero = zeroFor(Polynomials.LEVEL);
        return Math.min(1, Math.sqrt(zero.mean * zero.mean + zero.estimated + zero.known));
    }

    /** The most likely zero in metres, positive when the loss reads high; NaN where no length is known. */
    double zeroInMetres() {
        return zeroFor(Polynomials.LEVEL).mean * metresOfZero();
    }

    /** The standard error of a zero that was fitted, in metres. */
    public double errorOfFittedZero() {
        return Math.sqrt(zeroFor(Polynomials.LEVEL).known) * metresOfZero();
    }

    private double metresOfZero() {
        return pipe.zeroShares()[0] * pipe.data.loss(pipe.rows()[0]);
    }

    /** The sampled errors, less as much of them as the budget's shared errors and noise in the flow can explain. */
    public double[] unexplained() {
        double zero = within(zeroFor(Polynomials.LEVEL).mean, PLAUSIBLE);
        double level = within(
                coefficients[Polynomials.LEVEL] - zero * zeroCoefficients[Polynomials.LEVEL],
                PLAUSIBLE * Math.hypot(levelShift(Uncertainty.Scope.PIPE), levelShift(Uncertainty.Scope.FILE)));
        double trend = flowTrend
                + within(observed(Polynomials.TREND) - zero * zeroCoefficients[Polynomials.TREND], flowTrendSd);
        double[] left = errors.clone();
        for (int i = 0; i < left.length; i++) {
            left[i] -= level + zero * exponents.slope() * pipe.zeroShares()[i];
            left[i] -= trend == 0 ? 0 : trend * pipe.fromCentre(i) / pipe.polynomials.spread();
        }
        return left;
    }

    /** A term's coefficient, less what declared noise in the flow adds to it. */
    double observed(int term) {
        return coefficients[term] - (term == Polynomials.TREND ? flowTrend : 0);
    }

    /** How a term's coefficient moves with one standard deviation of the zero. */
    double zeroCoefficient(int term) {
        return zeroCoefficients[term];
    }

    /** The variance of any term's coefficient from the scatter. */
    double noiseVariance() {
        return pipe.noise().variance() / errors.length;
    }

    /** That of the trend from noise in the flow, beside what the scatter gives it. */
    double flowTrendVariance() {
        return flowTrendSd * flowTrendSd;
    }

    /** How much the flow exponent would be too low if all the scatter came from undeclared noise in the flow. */
    public double attenuation() {
        return pipe.budget().declared().names(Source.FLOW) || flowTrendSd == 0
                ? 0
                : flowTrendSd / pipe.polynomials.spread();
    }

    /** From errors of known size that this pipe alone has, but for the zero. */
    private double ownVariance(int term) {
        double sd = term == Polynomials.LEVEL
                ? levelShift(Uncertainty.Scope.PIPE)
                : term == Polynomials.TREND ? Math.hypot(flowTrendSd, fitTrendSd) : 0;
        return sd * sd + Math.pow(RESOLUTION[term] * ofWholeRange(term), 2);
    }

    /** From the instruments, which every pipe of the file shares. */
    private double commonSd(int term) {
        return term == Polynomials.LEVEL
                ? levelShift(Uncertainty.Scope.FILE)
                : NONLINEARITY * Math.hypot(shift(Source.METER), shift(Source.GAUGE)) * ofWholeRange(term);
    }

    /** An instrument's error is spread over all the flows, and weights may dwell on a few. */
    private double ofWholeRange(int term) {
        return Math.pow(pipe.narrowing(), term);
    }

    /** How far the least trend that instruments can have moves the error of any of the pipe's rows. */
    public double trendDoubt(int row) {
        double spread = pipe.polynomials.spread();
        return spread > 0
                ? Math.hypot(RESOLUTION[Polynomials.TREND] * pipe.narrowing(), commonSd(Polynomials.TREND))
                        * (PipeModel.driver(pipe.data, row) - pipe.polynomials.centre())
                        / spread
                : 0;
    }

    /**
     * Bayes's rule for the zero, given the terms above one. In its variance the scatter counts for as much more as Student's t
     * exceeds the normal. Otherwise a larger error could narrow an interval, by taking weight from the few degrees of freedom.
     */
    private Zero zeroFor(int term) {
        double widening = Math.pow(Tails.t95(pipe.noise().degreesOfFreedom()) / Tails.Z95, 2);
        double precision = 1;
        double pull = 0;
        double shown = 0;
        double fromNoise = 0;
        for (int higher = term + 1; higher < pipe.polynomials.terms(); higher++) {
            double effect = zeroCoefficients[higher];
            double known = ownVariance(higher) + commonSd(higher) * commonSd(higher);
            precision += effect * effect / (noiseVariance() + known);
            pull += effect * observed(higher) / (noiseVariance() + known);
            double gain = effect / (widening * noiseVariance() + known);
            shown += gain * effect;
            fromNoise += gain * gain * noiseVariance();
        }
        if (pipe.budget().fitsZero()) {
            // One that was fitted has no more to learn. But it took up any shape that the instruments have.
            return new Zero(0, 0, term == Polynomials.LEVEL && shown > 0 ? Math.max(1, 1 / shown) : 1);
        }
        double variance = 1 / (1 + shown);
        double estimated = fromNoise * variance * variance;
        return new Zero(pull / precision, estimated, variance - widening * estimated);
    }

    private static double within(double value, double limit) {
        return Math.max(-limit, Math.min(limit, value));
    }
}
