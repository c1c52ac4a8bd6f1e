package org.pipescore.study.error;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.dataset.Uncertainty.Source;
import org.pipescore.stats.Subsample;
import org.pipescore.stats.Tails;
import org.pipescore.stats.error.Departure;
import org.pipescore.stats.error.Polynomials;

/** One formula's errors in every pipe, set against the error model. */
public record FormulaErrors(List<PipeErrors> pipes) {
    // A wrong exponent of the flow is the usual fault, so the trend gets most of the test of shape.
    private static final double SHARE_OF_TREND = 0.8;
    private static final int MOST_FOR_MEDIAN = 25;

    /**
     * The same, as the errors that a fit leaves.
     *
     * @param slopes for each fitted coefficient, the derivative of every row's ln(predicted)
     */
    public FormulaErrors afterFit(List<double[]> slopes) {
        return new FormulaErrors(
                pipes.stream().map(pipe -> pipe.afterFit(slopes)).toList());
    }

    public Validation validation() {
        return new Validation(levelP(), shapeP());
    }

    /** The chance of a mean error so large. */
    public double levelP() {
        return Departure.probability(levels());
    }

    /**
     * The chance of so much change in the error with the flow; NaN if every pipe was read at one flow. Several pipes are tested
     * by their pooled terms, and by the median of their own chances (Wilkinson), with Bonferroni's allowance.
     */
    public double shapeP() {
        List<PipeErrors> shown =
                pipes.stream().filter(pipe -> pipe.pipe.showsShape()).toList();
        if (shown.size() < 2) {
            return shown.isEmpty() ? Double.NaN : pooledShapeP(shown);
        }
        double[] own = Arrays.stream(Subsample.rows(shown.size(), MOST_FOR_MEDIAN))
                .mapToDouble(i -> pooledShapeP(List.of(shown.get(i))))
                .sorted()
                .toArray();
        int middle = own.length / 2;
        double ofMost = BetaDistribution.of(middle + 1, own.length - middle).cumulativeProbability(own[middle]);
        return Math.min(1, 2 * Math.min(pooledShapeP(shown), ofMost));
    }

    private static double pooledShapeP(List<PipeErrors> pipes) {
        List<PipeErrors> curved = pipes.stream()
                .filter(pipe -> pipe.pipe.polynomials.terms() > Polynomials.CURVATURE)
                .toList();
        double trend = pooledP(pipes, Polynomials.TREND);
        return curved.isEmpty()
                ? trend
                : Math.min(
                        1,
                        Math.min(
                                trend / SHARE_OF_TREND, pooledP(curved, Polynomials.CURVATURE) / (1 - SHARE_OF_TREND)));
    }

    /** Each pipe's term is taken for each unit of ln(flow), since pipes are tested over different ranges. */
    private static double pooledP(List<PipeErrors> pipes, int term) {
        return Departure.probabilityOfMean(pipes.stream()
                .map(pipe -> pipe.departure(term).times(Math.pow(pipe.pipe.polynomials.spread(), -term)))
                .toList());
    }

    /** The mean error, with each pipe counting alike. */
    public double level() {
        return mean(pipe -> pipe.level().value());
    }

    /** Whether the scatter that the readings show cannot explain the level. */
    public boolean levelExceedsScatter() {
        return Math.abs(level()) > Tails.Z95 * scatter() / Math.sqrt(pipes.size() * mean(pipe -> pipe.errors.length));
    }

    /** Whether the pipes are all off by one level, as far as their own errors let that be seen. */
    public boolean levelIsCommon() {
        List<Departure> levels = levels();
        double mean = levels.stream().mapToDouble(Departure::value).sum() / levels.size();
        double chance = Departure.probability(levels.stream()
                .map(one -> new Departure(
                        one.value() - mean,
                        one.estimated(),
                        one.degreesOfFreedom(),
                        one.known(),
                        one.common(),
                        one.family()))
                .toList());
        return chance >= Validation.LEVEL;
    }

    /** The most likely zero of the gauge in metres; NaN unless there is one pipe, of known length. */
    public double zero() {
        return pipes.size() == 1 ? pipes.get(0).zeroInMetres() : Double.NaN;
    }

    /**
     * How the mean squared error, with each pipe counting alike, moves with one standard deviation of each shared error.
     *
     * @param mostPipes with more, their own errors are left to the scatter between them
     */
    public double[] movesOfMeanSquare(int mostPipes) {
        return moves(pipes.size() <= mostPipes, pipe -> 1.0 / pipes.size(), (pipe, place) -> 2 * pipe.errors[place]);
    }

    /** The variance that the shared errors give the mean error of all the readings. */
    public double varianceOfBias(int mostPipes) {
        double readings = pipes.stream().mapToDouble(pipe -> pipe.pipe.size()).sum();
        return StatUtils.sumSq(
                moves(pipes.size() <= mostPipes, pipe -> pipe.pipe.size() / readings, (pipe, place) -> 1));
    }

    /** The standard deviation of single readings about a smooth curve; NaN if they are too few. */
    double scatter() {
        return Math.sqrt(pipes.stream()
                .mapToDouble(pipe -> Math.pow(pipe.pipe.scatter().seen(), 2))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN));
    }

    double mean(ToDoubleFunction<PipeErrors> value) {
        return pipes.stream().mapToDouble(value).sum() / pipes.size();
    }

    /** The derivative of a statistic with respect to the error of one sampled reading. */
    private interface Slope {
        double at(PipeErrors pipe, int place);
    }

    private double[] moves(boolean withOwn, ToDoubleFunction<PipeErrors> weight, Slope slope) {
        List<Source> own = withOwn ? sources(Uncertainty.Scope.PIPE) : List.of();
        List<Source> common = sources(Uncertainty.Scope.FILE);
        int first = own.size() * pipes.size();
        int files = pipes.stream().mapToInt(pipe -> pipe.pipe.file).max().orElse(0) + 1;
        double[] moves = new double[first + common.size() * files];
        for (int code = 0; code < pipes.size(); code++) {
            PipeErrors pipe = pipes.get(code);
            double each = weight.applyAsDouble(pipe) / pipe.errors.length;
            double byLevel = 0;
            double byZero = 0;
            for (int place = 0; place < pipe.errors.length; place++) {
                byLevel += each * slope.at(pipe, place);
                byZero += each
                        * slope.at(pipe, place)
                        * pipe.exponents.slope()
                        * pipe.pipe.zeroShares()[place];
            }
            for (int k = 0; k < own.size(); k++) {
                moves[code * own.size() + k] = own.get(k) == Source.ZERO ? byZero : byLevel * pipe.shift(own.get(k));
            }
            for (int k = 0; k < common.size(); k++) {
                moves[first + pipe.pipe.file * common.size() + k] += byLevel * pipe.shift(common.get(k));
            }
        }
        return moves;
    }

    private List<Departure> levels() {
        return pipes.stream().map(PipeErrors::level).toList();
    }

    private List<Source> sources(Uncertainty.Scope scope) {
        return ErrorModel.sources(pipes.stream().map(pipe -> pipe.pipe).toList(), scope);
    }
}
