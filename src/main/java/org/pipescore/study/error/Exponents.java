package org.pipescore.study.error;

import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Uncertainty.Source;
import org.pipescore.hydraulics.Conduit;
import org.pipescore.hydraulics.Regime;
import org.pipescore.study.Predictor;

/**
 * The share by which a reading's error, ln(predicted/measured), moves for a share of error in each measured quantity.
 * Flow is taken to be what was measured, so in a pipe the diameter counts about five times.
 *
 * @param slope of the loss of head, and with the opposite sign of the length
 */
public record Exponents(double flow, double slope, double diameter, double viscosity) {
    private static final double STEP = 1e-5;
    // Steeper than any friction law: the step has crossed a jump, such as the change to laminar flow.
    private static final double STEEPEST = 50;

    /** By a formula's own derivatives at a reading. */
    public static Exponents at(Predictor formula, Measurements data, int row) {
        Conduit conduit = data.conduit(row);
        Conduit wider = conduit.withDiameter(conduit.diameter() * (1 + STEP));
        Conduit colder = conduit.withViscosity(conduit.viscosity() * (1 + STEP));
        double velocity = data.velocity().get(row);
        double slope = data.slope().get(row);
        double base = formula.at(row, conduit, velocity, slope);
        double ofViscosity = exponent(formula.at(row, colder, velocity, slope), base, 0);
        if (data.kind() == Measurements.Kind.CHANNEL) {
            return new Exponents(
                    -1,
                    exponent(formula.at(row, conduit, velocity, slope * (1 + STEP)), base, 0.5),
                    exponent(formula.at(row, wider, velocity, slope), base, 2 / 3.0),
                    ofViscosity);
        }
        return new Exponents(
                exponent(formula.at(row, conduit, velocity * (1 + STEP), slope), base, 2),
                -1,
                exponent(formula.at(row, wider, velocity * conduit.area() / wider.area(), slope), base, -5),
                ofViscosity);
    }

    /** Those of any formula, near enough to weigh readings by. */
    static Exponents usual(Measurements data, int row) {
        if (data.kind() == Measurements.Kind.CHANNEL) {
            return new Exponents(-1, 0.5, 2 / 3.0, 0);
        }
        return Regime.of(data.reynolds(row)) == Regime.LAMINAR
                ? new Exponents(1, -1, -4, 1)
                : new Exponents(2, -1, -5, 0);
    }

    /** The exponent of what a source of error acts on. */
    public double of(Source source) {
        return switch (source) {
            case FLOW, METER -> flow;
            case HEAD_LOSS, GAUGE, ZERO -> slope;
            case DIAMETER -> diameter;
            case LENGTH -> -slope;
            case TEMPERATURE -> viscosity;
        };
    }

    private static double exponent(double moved, double base, double usual) {
        double exponent = Math.log(moved / base) / Math.log1p(STEP);
        return Math.abs(exponent) < STEEPEST ? exponent : usual;
    }
}
