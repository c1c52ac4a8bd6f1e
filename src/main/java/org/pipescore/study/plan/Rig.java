package org.pipescore.study.plan;

import java.util.Random;
import org.pipescore.dataset.Background;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.dataset.Uncertainty.Source;
import org.pipescore.dataset.Values;
import org.pipescore.dataset.Zeroing;
import org.pipescore.formula.BoundFormula;
import org.pipescore.hydraulics.Conduit;
import org.pipescore.hydraulics.Wall;
import org.pipescore.hydraulics.Water;
import org.pipescore.stats.Interval;
import org.pipescore.study.error.ErrorBudget;

/**
 * A test that is yet to be made, in SI.
 *
 * @param minorLosses the share of the friction loss that fittings add, taken to be known exactly
 * @param background with the uncertainties that were declared; the others take their typical values
 */
public record Rig(
        Conduit conduit, Wall wall, double length, Interval flows, double minorLosses, Background background) {

    private static final double LEAST_SHARE = 0.05;

    /** The same, with one quantity measured perfectly. */
    Rig withPerfect(Uncertainty.Source source) {
        var perfect = Uncertainty.NONE.with(source, Uncertainty.Spread.EXACT);
        return new Rig(conduit, wall, length, flows, minorLosses, background.declaring(perfect));
    }

    /** The errors of the test, if the pipe obeys a formula. */
    ErrorBudget budget(BoundFormula truth) {
        return ErrorBudget.of(
                background, Measurements.Kind.PIPE, headLoss(truth, flows.high()) / length, length, Zeroing.NONE);
    }

    /** The flow of one of so many evenly spaced readings. */
    public double flow(int reading, int readings) {
        return flows.low() + (flows.high() - flows.low()) * reading / (readings - 1);
    }

    double headLoss(BoundFormula formula, double flow) {
        return length * slope(formula, conduit, flow);
    }

    /** Simulated readings: each shared error is drawn once, and flow and loss err again at every reading. */
    Dataset simulate(BoundFormula truth, int readings, Random random) {
        Uncertainty errors = budget(truth).all();
        Errors draw = (source, value) -> {
            double error = errors.relative(source, value) * random.nextGaussian();
            return errors.isAmount(source) ? shifted(value, error * value) : value * Math.exp(error);
        };
        double colder = errors.of(Source.TEMPERATURE).absolute() * random.nextGaussian();
        Conduit real = conduit.withDiameter(draw.of(Source.DIAMETER, conduit.diameter()))
                .withViscosity(conduit.viscosity() * Math.exp(colder * Water.thinningPerKelvin(conduit.viscosity())));
        double realLength = draw.of(Source.LENGTH, length);
        double meter = draw.of(Source.METER, 1);
        double gauge = draw.of(Source.GAUGE, 1);
        double largest = headLoss(truth, flows.high());
        double zero = errors.relative(Source.ZERO, largest) * largest * random.nextGaussian();
        double[] velocity = new double[readings];
        double[] slope = new double[readings];
        for (int i = 0; i < readings; i++) {
            double flow = flow(i, readings);
            double loss = shifted(gauge * realLength * slope(truth, real, flow), zero);
            velocity[i] = draw.of(Source.FLOW, meter * flow) / conduit.area();
            slope[i] = draw.of(Source.HEAD_LOSS, loss) / length;
        }
        Measurements data = Measurements.builder(Measurements.Kind.PIPE, readings)
                .diameter(Values.constant(conduit.diameter()))
                .length(Values.constant(length))
                .viscosity(Values.constant(conduit.viscosity()))
                .roughness(Values.constant(conduit.roughness()))
                .wall(Categories.constant(wall))
                .minorLosses(Values.constant(minorLosses))
                .build(Values.of(velocity), Values.of(slope));
        return Dataset.of("simulated", data, background.declaring(errors));
    }

    private double slope(BoundFormula formula, Conduit pipe, double flow) {
        return (1 + minorLosses) * formula.slope(pipe, flow / pipe.area());
    }

    /** A value with one draw of a source's error. */
    private interface Errors {
        double of(Source source, double value);
    }

    /** An amount adds to a value, short of taking it to zero, which nobody would write down as a reading. */
    private static double shifted(double value, double amount) {
        return Math.max(LEAST_SHARE * value, value + amount);
    }
}
