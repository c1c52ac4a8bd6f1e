package org.pipescore.stats.regression;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.ValueAndJacobianFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;

/**
 * One run of Levenberg-Marquardt on some of a model's parameters. It stops early when a step reaches a bound, which
 * the optimiser knows nothing of, so that the caller can pin that parameter.
 */
final class LevenbergMarquardt implements ValueAndJacobianFunction {
    private static final double COST_TOLERANCE = 1e-14;
    private static final double TOLERANCE = 1e-11;
    private static final int TRIALS_PER_STEP = 10;

    /** Why a run ended. */
    enum End {
        MINIMUM,
        BOUND,
        EXHAUSTED
    }

    private final Model model;
    private final double[] observed;
    private final List<FreeParameter> unknowns;
    private final double[] origin;
    private final double[][] slopesAtOrigin;
    private final int[] moving;
    private double[] best;
    private double leastSquares = Double.POSITIVE_INFINITY;
    private boolean reachedBound;
    // The optimiser asks for each trial's values more than once.
    private double[] lastPoint = {};
    private RealVector lastValues = new ArrayRealVector();

    LevenbergMarquardt(
            Model model,
            double[] observed,
            List<FreeParameter> unknowns,
            double[] origin,
            double[][] slopesAtOrigin,
            int[] moving) {
        this.origin = origin;
        this.slopesAtOrigin = slopesAtOrigin;
        this.model = model;
        this.observed = observed;
        this.unknowns = unknowns;
        this.moving = moving;
        this.best = origin;
    }

    /** Runs with a limit on the first step, as a multiple of the size of the parameters. */
    End run(double firstStep, int steps) {
        var problem = new LeastSquaresBuilder()
                .model(this)
                .target(observed)
                .start(movingPart(best))
                .lazyEvaluation(true)
                .parameterValidator(point -> movingPart(whole(point.toArray())))
                .checker((step, before, after) -> stopsAtBound(before.getPoint(), after.getPoint()))
                .maxIterations(steps)
                .maxEvaluations(TRIALS_PER_STEP * steps)
                .build();
        try {
            new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(firstStep)
                    .withCostRelativeTolerance(COST_TOLERANCE)
                    .withParameterRelativeTolerance(TOLERANCE)
                    .withOrthoTolerance(TOLERANCE)
                    .optimize(problem);
        } catch (MathIllegalStateException e) {
            return End.EXHAUSTED;
        }
        return reachedBound ? End.BOUND : End.MINIMUM;
    }

    /** Every parameter at the lowest point found. */
    double[] best() {
        return best;
    }

    @Override
    public RealVector computeValue(double[] point) {
        if (!Arrays.equals(point, lastPoint)) {
            double[] values = whole(point);
            double[] fitted = model.at(values);
            double squares = NonlinearFit.squares(fitted, observed);
            if (squares < leastSquares) {
                leastSquares = squares;
                best = values;
            } else if (Double.isNaN(squares)) {
                // Outside the model's domain: an infinite cost makes the optimiser step back.
                Arrays.fill(fitted, Double.POSITIVE_INFINITY);
            }
            lastPoint = point.clone();
            lastValues = new ArrayRealVector(fitted, false);
        }
        return lastValues;
    }

    @Override
    public RealMatrix computeJacobian(double[] point) {
        double[] values = whole(point);
        var jacobian = new BlockRealMatrix(observed.length, moving.length);
        boolean atOrigin = Arrays.equals(values, origin);
        for (int k = 0; k < moving.length; k++) {
            int j = moving[k];
            jacobian.setColumn(k, atOrigin ? slopesAtOrigin[j] : Derivatives.column(model, unknowns.get(j), values, j));
        }
        return jacobian;
    }

    @Override
    public Pair<RealVector, RealMatrix> value(RealVector point) {
        return new Pair<>(computeValue(point.toArray()), computeJacobian(point.toArray()));
    }

    private double[] whole(double[] point) {
        double[] values = best.clone();
        for (int k = 0; k < moving.length; k++) {
            values[moving[k]] = unknowns.get(moving[k]).clamp(point[k]);
        }
        return values;
    }

    private RealVector movingPart(double[] values) {
        return new ArrayRealVector(
                Arrays.stream(moving).mapToDouble(j -> values[j]).toArray(), false);
    }

    private boolean stopsAtBound(RealVector before, RealVector after) {
        reachedBound = IntStream.range(0, moving.length)
                .anyMatch(k ->
                        unknowns.get(moving[k]).onBound(after.getEntry(k)) && after.getEntry(k) != before.getEntry(k));
        return reachedBound;
    }
}
