package org.pipescore.sizing.economic;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.pipescore.InputException;
import org.pipescore.sizing.Friction;
import org.pipescore.text.Numbers;

/** The price of a metre of laid pipe, A D^a, with the bore D in metres. */
public record CostCurve(double coefficient, double exponent) {
    /** A scan in steps of 5 % reaches 150 times the first guess, either way. */
    private static final double STEP = 0.05;

    private static final int STEPS = 100;

    public double price(double bore) {
        return coefficient * Math.pow(bore, exponent);
    }

    /** The bore at which price + worth J is least, where worth is what a unit of friction slope costs. */
    double cheapestBore(Friction friction, double flow, double worth) {
        DoubleUnaryOperator cost = logBore -> {
            double bore = Math.exp(logBore);
            double total = price(bore) + worth * friction.slope(bore, flow);
            return Double.isNaN(total) ? Double.MAX_VALUE : total;
        };
        return Math.exp(minimumNear(cost, Math.log(Friction.boreAt(1, flow)))
                .orElseThrow(() -> new InputException("by " + friction.label()
                        + " the cost has no minimum at any realistic diameter. Check the prices and the units.")));
    }

    /** Scans before it refines, since a formula with branches can have a second dip. Empty if the least is at an end. */
    private static OptionalDouble minimumNear(DoubleUnaryOperator cost, double guess) {
        int best = -STEPS;
        double least = Double.POSITIVE_INFINITY;
        for (int i = -STEPS; i <= STEPS; i++) {
            double value = cost.applyAsDouble(guess + i * STEP);
            if (value < least) {
                least = value;
                best = i;
            }
        }
        if (Math.abs(best) == STEPS) {
            return OptionalDouble.empty();
        }
        double centre = guess + best * STEP;
        return OptionalDouble.of(new BrentOptimizer(1e-12, 1e-11)
                .optimize(
                        new MaxEval(500),
                        new UnivariateObjectiveFunction(cost::applyAsDouble),
                        GoalType.MINIMIZE,
                        new SearchInterval(centre - STEP, centre + STEP, centre))
                .getPoint());
    }

    public String equation() {
        return Numbers.significant(coefficient, 6) + " D"
                + (exponent == 1 ? "" : "^" + Numbers.significant(exponent, 5));
    }
}
