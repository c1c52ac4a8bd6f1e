package org.pipescore.study.material;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.pipescore.formula.Colebrook;
import org.pipescore.formula.Formula;
import org.pipescore.hydraulics.Conduit;
import org.pipescore.hydraulics.Regime;
import org.pipescore.stats.Interval;
import org.pipescore.stats.Medians;
import org.pipescore.study.error.PipeModel;
import org.pipescore.study.pipe.PipeEstimate;

/** A roughness is the same in any pipe, but C and n are not. This is the flow at which they are taken to be equivalent. */
public record StatedFlow(Conduit conduit, double velocity) {
    private static final double USUAL_VELOCITY = 1;
    private static final double SMALL_RELATIVE_ROUGHNESS = 1e-8;

    /** At 1 m/s in the middle one of some pipes; at their own velocity, if that would not be turbulent. */
    static StatedFlow of(List<PipeModel> pipes) {
        double[] diameters = pipes.stream()
                .mapToDouble(pipe -> pipe.data().diameter().get(pipe.rows()[0]))
                .sorted()
                .toArray();
        Conduit conduit = Conduit.pipe(
                diameters[(diameters.length - 1) / 2],
                0,
                median(pipes, pipe -> pipe.data().viscosity().get(pipe.rows()[0])));
        return new StatedFlow(
                conduit,
                Regime.of(conduit.reynolds(USUAL_VELOCITY)) == Regime.TURBULENT
                        ? USUAL_VELOCITY
                        : median(pipes, pipe -> pipe.data().velocity().get(pipe.rows()[0])));
    }

    /** The value of a formula's coefficient that loses as much here as a roughness does. */
    double coefficient(PipeEstimate formula, double roughness) {
        return isRoughness(formula)
                ? possible(roughness)
                : formula.valueFor(conduit.slope(velocity, darcy(roughness)), conduit, velocity);
    }

    /** An estimate can be negative, and the interval of very few pipes can reach beyond any wall. */
    double possible(double roughness) {
        return Math.max(0, Math.min(conduit.diameter(), roughness));
    }

    /** The reverse of {@link #coefficient}. It is negative if the formula loses less than a smooth pipe, as one that is wider than stated does. */
    double roughness(PipeEstimate formula, double coefficient) {
        return isRoughness(formula)
                ? coefficient
                : roughness(conduit.darcy(velocity, formula.slope(coefficient, conduit, velocity)));
    }

    /** A range about a roughness, with another error of the loss added: half its 95 % interval, as a logarithm. */
    Interval widened(double centre, Interval range, double reach) {
        DoubleUnaryOperator away = end -> Math.hypot(Math.log(darcy(end) / darcy(centre)), reach);
        return new Interval(
                roughness(darcy(centre) * Math.exp(-away.applyAsDouble(range.low()))),
                roughness(darcy(centre) * Math.exp(away.applyAsDouble(range.high()))));
    }

    private double roughness(double darcy) {
        return darcy < darcy(0)
                ? Math.log(darcy / darcy(0)) / riseAtSmooth()
                : conduit.diameter() * Colebrook.relativeRoughness(conduit.reynolds(velocity), darcy);
    }

    private double darcy(double roughness) {
        return roughness < 0
                ? darcy(0) * Math.exp(roughness * riseAtSmooth())
                : Colebrook.darcy(conduit.reynolds(velocity), possible(roughness) / conduit.diameter());
    }

    /** The slope of ln f on the roughness, along which the law is continued below zero. */
    private double riseAtSmooth() {
        double step = SMALL_RELATIVE_ROUGHNESS * conduit.diameter();
        return Math.log(darcy(step) / darcy(0)) / step;
    }

    private static boolean isRoughness(PipeEstimate formula) {
        return formula.coefficient().orElseThrow().name().equals(Formula.ROUGHNESS);
    }

    private static double median(List<PipeModel> pipes, ToDoubleFunction<PipeModel> value) {
        return Medians.of(pipes.size(), i -> value.applyAsDouble(pipes.get(i)));
    }
}
