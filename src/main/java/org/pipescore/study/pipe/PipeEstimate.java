package org.pipescore.study.pipe;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Formula;
import org.pipescore.hydraulics.Conduit;
import org.pipescore.stats.Interval;
import org.pipescore.stats.error.Departure;
import org.pipescore.stats.error.Noise;
import org.pipescore.stats.regression.FreeParameter;
import org.pipescore.study.FittedZeros;
import org.pipescore.study.Predictor;
import org.pipescore.study.error.FormulaErrors;
import org.pipescore.study.error.PipeErrors;
import org.pipescore.study.error.PipeModel;

/**
 * What one pipe's readings say of one formula. Its coefficient is the value at which its level is that of the readings, and
 * the interval is every value that the test of level would accept. Every answer about a pipe's coefficient comes from here.
 */
public final class PipeEstimate {
    private static final double START_OF_RELATIVE_ROUGHNESS = 1e-3;
    private static final int MOST_STEPS = 80;

    /**
     * A fitted coefficient, in SI.
     *
     * @param range its name and bounds
     * @param interval of 95 %
     * @param perLevel how far it moves for a small rise in the logarithm of the prediction
     * @param handbook the user's value, or else the handbook's; NaN if there is neither
     */
    public record FittedValue(FreeParameter range, double value, Interval interval, double perLevel, double handbook) {
        public String name() {
            return range.name();
        }
    }

    private final FreeFormula formula;
    private final PipeModel pipe;
    private final Optional<FittedValue> coefficient;
    private final double[] values;
    private final PipeErrors errors;
    private final PipeErrors shape;
    private double zero;

    /** Of a formula with one free coefficient, or none. */
    public PipeEstimate(FreeFormula formula, PipeModel pipe) {
        this.formula = formula;
        this.pipe = pipe;
        Optional<FreeParameter> unknown = formula.free().names().isEmpty() ? Optional.empty() : Optional.of(unknown());
        double[] start = unknown.stream().mapToDouble(FreeParameter::start).toArray();
        zero = pipe.zeroFor(formula.at(start));
        coefficient = unknown.flatMap(this::fit);
        values = coefficient.map(found -> new double[] {found.value}).orElse(start);
        errors = errorsAt(values);
        shape = coefficient.map(this::allowingFor).orElse(errors);
    }

    /** A misfit can widen the interval of a record, and must not be excused by that. So only the pipe's own noise counts here. */
    private PipeErrors allowingFor(FittedValue found) {
        Interval ends = errors.noiseOfLevel().equals(pipe.noise())
                ? found.interval
                : interval(found.range, found.value, pipe.noise(), Math.signum(found.perLevel));
        return errors.afterFit(errorsAt(ends.low()), errorsAt(ends.high()));
    }

    public PipeModel pipe() {
        return pipe;
    }

    /** Empty if the formula has none, or none that sets its level here, like a roughness in laminar flow. */
    public Optional<FittedValue> coefficient() {
        return coefficient;
    }

    /** The formula with that value. */
    public Predictor fitted() {
        return formula.at(values);
    }

    /** The same, as a user would name it. */
    public Candidate candidate() {
        Candidate plain = formula.free().candidate();
        return values.length == 0 ? plain : plain.with(formula.free().names().get(0), values[0]);
    }

    /** How far the formula lies above the readings with another value of its coefficient, as a logarithm. */
    public double level(double value) {
        return errorsAt(value).level(pipe.noise()).value();
    }

    /** The loss for each metre that such a value gives in any straight pipe of this material. */
    public double slope(double value, Conduit conduit, double velocity) {
        return candidate()
                .with(formula.free().names().get(0), value)
                .bind(pipe.wall())
                .slope(conduit, velocity);
    }

    /** The reverse. */
    public double valueFor(double slope, Conduit conduit, double velocity) {
        FittedValue found = coefficient.orElseThrow();
        return root(
                trial -> Math.signum(found.perLevel) * Math.log(slope(trial, conduit, velocity) / slope),
                found.range,
                found.value);
    }

    /** What the instruments would show at a row if that were true. */
    public double shown(Predictor predictor, int row) {
        return FittedZeros.shown(
                predictor.at(pipe.data(), row), zero, pipe.data().length().get(row));
    }

    /** The zero of the gauges in metres, if it was fitted too. */
    public OptionalDouble zero() {
        return pipe.budget().fitsZero()
                ? OptionalDouble.of(pipe.data().zeroing().get(pipe.rows()[0]).taken() + zero)
                : OptionalDouble.empty();
    }

    /** Those that the fit leaves. Their level has the variance from noise, and the effect of each shared error. */
    public PipeErrors errors() {
        return errors;
    }

    /** The same, for the test of shape, which allows for the change of shape across the interval. */
    public PipeErrors shape() {
        return shape;
    }

    /** The chance of so much shape in this pipe alone; NaN if it was read at one flow. */
    public double shapeP() {
        return new FormulaErrors(List.of(shape)).shapeP();
    }

    /** Whether any value that the coefficient can take, or the formula as it stands, has the level of the readings. */
    public boolean matchesLevel() {
        return Math.abs(errors.level().value()) <= errors.level().reach();
    }

    /** Those of the handbook's value; empty if there is none. */
    public Optional<PipeErrors> handbookErrors() {
        return coefficient.isEmpty()
                ? Optional.of(errors)
                : coefficient.filter(found -> !Double.isNaN(found.handbook)).map(found -> errorsAt(found.handbook));
    }

    /** Empty if there is no handbook value. */
    public Optional<Boolean> handbookHolds() {
        return coefficient.isEmpty()
                ? Optional.of(matchesLevel())
                : coefficient
                        .filter(found -> !Double.isNaN(found.handbook))
                        .map(found -> matchesLevel() && found.interval.contains(found.handbook));
    }

    private boolean isRoughness() {
        return formula.free().names().contains(Formula.ROUGHNESS)
                && !formula.free().scalesRoughness();
    }

    /** Some laws are flat near a smooth wall, so the search for a roughness starts well away from one. */
    private FreeParameter unknown() {
        FreeParameter unknown = formula.unknown(0, pipe.rows()[0]);
        return isRoughness() ? unknown.startingAt(START_OF_RELATIVE_ROUGHNESS * unknown.max()) : unknown;
    }

    private Optional<FittedValue> fit(FreeParameter range) {
        double start = range.start();
        double step = Math.max(Math.abs(start) / 4, range.small());
        double other = isRoughness() ? range.max() / 10 : start + step <= range.max() ? start + step : start - step;
        PipeErrors atStart = errorsAt(start);
        PipeErrors atOther = errorsAt(other);
        double[] moves = MathArrays.ebeSubtract(atOther.errors(), atStart.errors());
        double rise = atOther.level().value() - atStart.level().value();
        // An exponent can raise one end of the curve and lower the other, so the level does not determine it.
        if (!(Math.abs(rise) > 1e-9) || (!isRoughness() && StatUtils.min(moves) * StatUtils.max(moves) < 0)) {
            return Optional.empty();
        }
        double sign = Math.signum(rise * (other - start));
        // A fitted zero depends on the shape of the curve, and so on a roughness. Across the interval it is held.
        double value = root(
                trial -> sign
                        * pipe.errors(formula.at(new double[] {trial}))
                                .level(pipe.noise())
                                .value(),
                range,
                start);
        zero = pipe.zeroFor(formula.at(new double[] {value}));
        Interval interval = interval(range, value, errorsAt(value).noiseOfLevel(), sign);
        double below = range.clamp(value - range.small() / 10);
        double above = range.clamp(value + range.small() / 10);
        return Optional.of(new FittedValue(
                range,
                value,
                interval,
                (above - below) / (level(above) - level(below)),
                formula.handbook(0, pipe.rows()[0])));
    }

    private Interval interval(FreeParameter range, double value, Noise noise, double sign) {
        return new Interval(end(range, value, noise, sign, -1), end(range, value, noise, sign, 1));
    }

    /** The lower end of the interval for a side of -1, and the upper for 1. */
    private double end(FreeParameter range, double value, Noise noise, double sign, int side) {
        return root(
                trial -> {
                    Departure level = errorsAt(trial).level(noise);
                    return sign * level.value() - side * level.reach();
                },
                range,
                value);
    }

    private PipeErrors errorsAt(double... coefficients) {
        return pipe.errors(formula.at(coefficients), zero);
    }

    /** Where a rising function is zero, sought outwards from a value. If it is nowhere, the search ends at a bound, or where the function does. */
    private static double root(DoubleUnaryOperator rising, FreeParameter range, double from) {
        double inner = from;
        double direction = -Math.signum(rising.applyAsDouble(from));
        double step = Math.max(Math.max(Math.abs(from), Math.abs(range.start())) / 4, range.small());
        for (int i = 0;
                i < MOST_STEPS && Math.abs(direction) == 1 && range.clamp(inner + direction * step) != inner;
                i++) {
            double outer = range.clamp(inner + direction * step);
            double there = rising.applyAsDouble(outer);
            if (!Double.isFinite(there)) {
                step = Math.abs(outer - inner) / 2;
            } else if (direction * there >= 0) {
                return new BrentSolver(1e-11, 1e-8 * range.small(), 0)
                        .solve(1000, rising::applyAsDouble, Math.min(inner, outer), Math.max(inner, outer));
            } else {
                inner = outer;
                step *= 2;
            }
        }
        return inner;
    }
}
