package org.pipescore.stats.pooling;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.pipescore.stats.Interval;
import org.pipescore.stats.regression.DesignMatrix;

/**
 * The model y = x'b + u + e, where e has a known variance and u has the variance tau^2, found by restricted maximum
 * likelihood (REML). Variances carry Hartung and Knapp's factor, which is never taken below 1.
 */
public final class RandomEffects {
    private final List<Effect> effects;
    private final double[][] design;
    private final WeightedSolution solution;

    /**
     * One estimate.
     *
     * @param variance from the errors that it alone has
     * @param shift how far one standard deviation of its family's shared error moves it
     */
    public record Effect(double value, double variance, double shift, int family) {
        public Effect less(double amount) {
            return new Effect(value - amount, variance, shift, family);
        }
    }

    /** Weighted least squares at one value of tau^2, with the restricted log-likelihood there. */
    private record WeightedSolution(
            double between, double[] coefficients, RealMatrix inverse, double squares, double likelihood) {}

    /** The design has a row for each effect, and fewer columns than rows. They must be independent. */
    public RandomEffects(List<Effect> effects, double[][] design) {
        this.effects = effects;
        this.design = design;
        Interval values = Interval.spanning(effects.stream().mapToDouble(Effect::value));
        // No model leaves a spread of more than twice the range.
        double most = 2 * (values.high() - values.low()) + 1e-9;
        UnivariatePointValuePair best = new BrentOptimizer(1e-8, 1e-7 * most)
                .optimize(
                        new MaxEval(500),
                        new UnivariateObjectiveFunction(tau -> solve(tau * tau).likelihood),
                        GoalType.MAXIMIZE,
                        new SearchInterval(0, most, most / 8));
        WeightedSolution alike = solve(0);
        solution = alike.likelihood >= best.getValue() ? alike : solve(best.getPoint() * best.getPoint());
    }

    /** Tau^2. */
    public double between() {
        return solution.between;
    }

    public double[] coefficients() {
        return solution.coefficients.clone();
    }

    /** A combination x'b of the coefficients. A shared error is followed through the fit, since pooling cannot reduce it. */
    public PooledValue at(double... x) {
        double[] direction = solution.inverse.operate(x);
        Map<Integer, Double> shifts = new TreeMap<>();
        for (int i = 0; i < design.length; i++) {
            Effect effect = effects.get(i);
            shifts.merge(effect.family, DesignMatrix.dot(direction, design[i]) / total(i) * effect.shift, Double::sum);
        }
        return new PooledValue(DesignMatrix.dot(x, solution.coefficients), variance(x), degreesOfFreedom(), shifts);
    }

    /** Of such a combination, without the shared errors. */
    public double variance(double... x) {
        return Math.max(1, solution.squares / degreesOfFreedom()) * DesignMatrix.dot(x, solution.inverse.operate(x));
    }

    public int degreesOfFreedom() {
        return design.length - design[0].length;
    }

    /** How far an effect lies above a fit to the others, with tau^2 held. */
    public double deletedResidual(int i) {
        return residual(i, solution.coefficients) / (1 - leverage(i));
    }

    /** The same, over its standard deviation. */
    public double standardisedResidual(int i) {
        return deletedResidual(i) * Math.sqrt((1 - leverage(i)) / total(i));
    }

    /** The best linear unbiased prediction of an effect's true value. */
    public double shrunk(int i) {
        return effects.get(i).value - residual(i, solution.coefficients) * effects.get(i).variance / total(i);
    }

    private double leverage(int i) {
        return DesignMatrix.dot(design[i], solution.inverse.operate(design[i])) / total(i);
    }

    private double total(int i) {
        return effects.get(i).variance + solution.between;
    }

    private double residual(int i, double[] coefficients) {
        return effects.get(i).value - DesignMatrix.dot(design[i], coefficients);
    }

    private WeightedSolution solve(double between) {
        int columns = design[0].length;
        double[][] normal = new double[columns][columns];
        double[] right = new double[columns];
        double[] weights = new double[design.length];
        Arrays.setAll(weights, i -> 1 / (effects.get(i).variance + between));
        for (int i = 0; i < design.length; i++) {
            for (int j = 0; j < columns; j++) {
                right[j] += weights[i] * design[i][j] * effects.get(i).value;
                for (int k = 0; k < columns; k++) {
                    normal[j][k] += weights[i] * (design[i][j] * design[i][k]);
                }
            }
        }
        var factors = new CholeskyDecomposition(MatrixUtils.createRealMatrix(normal), 0, 0);
        RealMatrix inverse = factors.getSolver().getInverse();
        double[] coefficients = inverse.operate(right);
        double squares = 0;
        double logs = Math.log(factors.getDeterminant());
        for (int i = 0; i < design.length; i++) {
            double residual = residual(i, coefficients);
            squares += weights[i] * residual * residual;
            logs -= Math.log(weights[i]);
        }
        return new WeightedSolution(between, coefficients, inverse, squares, -(logs + squares) / 2);
    }
}
