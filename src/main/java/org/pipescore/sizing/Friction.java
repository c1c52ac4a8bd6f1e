package org.pipescore.sizing;

import java.util.function.DoubleUnaryOperator;
import org.pipescore.InputException;
import org.pipescore.formula.BoundFormula;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Roots;
import org.pipescore.hydraulics.Conduit;
import org.pipescore.hydraulics.Regime;
import org.pipescore.hydraulics.Wall;
import org.pipescore.text.Numbers;

/**
 * One formula, on one wall and with one fluid, as a function of bore and flow.
 *
 * @param conduit gives all but the bore
 * @param laminarTail whether 64/Re takes the formula's place below Re = 2000
 */
public record Friction(String label, BoundFormula formula, Conduit conduit, boolean laminarTail) {
    /** The relative step of the differences that give local exponents. */
    private static final double STEP = 1e-4;

    public static Friction of(Candidate candidate, Wall wall, Conduit conduit) {
        return new Friction(candidate.label(), candidate.bind(wall), conduit, false);
    }

    public Friction withLaminarTail() {
        return new Friction(label, formula, conduit, true);
    }

    public static double velocity(double bore, double flow) {
        return flow / (Math.PI / 4 * bore * bore);
    }

    /** The bore in which a flow has a velocity. */
    public static double boreAt(double velocity, double flow) {
        return Math.sqrt(4 * flow / (Math.PI * velocity));
    }

    public double reynolds(double bore, double flow) {
        return velocity(bore, flow) * bore / conduit.viscosity();
    }

    /** The Darcy factor; NaN where the formula has no positive value. */
    public double darcy(double bore, double flow) {
        double reynolds = reynolds(bore, flow);
        double darcy = formula.darcy(conduit.withDiameter(bore), velocity(bore, flow));
        boolean defined = darcy > 0 && Double.isFinite(darcy);
        // Turbulent laws have no value in the trickle at a dead end, where the laminar law is the true one anyway.
        if (Regime.of(reynolds) == Regime.LAMINAR && (laminarTail || !defined)) {
            return 64 / reynolds;
        }
        return defined ? darcy : Double.NaN;
    }

    /** Head loss for each metre; NaN where the formula has none. */
    public double slope(double bore, double flow) {
        return flow == 0 ? 0 : conduit.withDiameter(bore).slope(velocity(bore, flow), darcy(bore, flow));
    }

    /** The same, or an {@link InputException} that names the place where the formula fails. */
    public double requireSlope(double bore, double flow) {
        double slope = slope(bore, flow);
        if (!Double.isFinite(slope)) {
            throw new InputException(label + " has no positive value at " + Numbers.significant(flow * 1e3, 4)
                    + " L/s in an inner diameter of " + Numbers.significant(bore * 1e3, 4)
                    + " mm. Check the units, or use another formula.");
        }
        return slope;
    }

    public boolean inRange(double bore, double flow) {
        return formula.inRange(conduit.withDiameter(bore), velocity(bore, flow), slope(bore, flow));
    }

    /** Whether it has a value here, within its stated range. */
    public boolean suits(double bore, double flow) {
        return Double.isFinite(slope(bore, flow)) && inRange(bore, flow);
    }

    /** The m of J = K Q^m / D^b near this point. */
    public double flowExponent(double bore, double flow) {
        return elasticity(trial -> slope(bore, trial), flow);
    }

    /** The b of J = K Q^m / D^b near this point. */
    public double diameterExponent(double bore, double flow) {
        return -elasticity(trial -> slope(trial, flow), bore);
    }

    /** The positive x at which a loss that rises with x reaches a target; an {@link InputException} if none does. */
    public double solve(DoubleUnaryOperator rising, double target, double guess, String unknown) {
        double root = Roots.increasing(rising, target, guess);
        if (!Double.isFinite(root)) {
            throw new InputException(
                    label + " gives no " + unknown + " for these values. Check the units, or use another formula.");
        }
        return root;
    }

    private static double elasticity(DoubleUnaryOperator function, double x) {
        double ratio = function.applyAsDouble(x * Math.exp(STEP)) / function.applyAsDouble(x * Math.exp(-STEP));
        // Differences are good to about nine digits; beyond those, an exponent of 2 would not print as 2.
        return Math.rint(Math.log(ratio) / (2 * STEP) * 1e8) / 1e8;
    }
}
