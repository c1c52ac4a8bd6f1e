package org.pipescore.sizing.lateral;

import java.util.List;
import org.pipescore.sizing.Friction;
import org.pipescore.sizing.Pipe;

/** Pipes joined end to end, and the one bore that would lose as much over the same length. */
public record SeriesPipes(List<Pipe> pipes) {
    /** The exponent of the bore when the friction factor is constant. */
    public static final double DARCY_EXPONENT = 5;

    /** The mean of the exponents of Franquet's categories. */
    public static final double FRANQUET_EXPONENT = 5.3;

    public double length() {
        return pipes.stream().mapToDouble(Pipe::length).sum();
    }

    /** (L / the sum of Li/Di^b)^(1/b), which holds at any flow for a power law. */
    public double equivalentBore(double exponent) {
        double resistance = pipes.stream()
                .mapToDouble(pipe -> pipe.length() / Math.pow(pipe.bore(), exponent))
                .sum();
        return Math.pow(length() / resistance, 1 / exponent);
    }

    /** By the formula itself, at the pipes' flow. */
    public double equivalentBore(Friction friction) {
        double flow = pipes.get(0).flow();
        return friction.solve(
                bore -> 1 / friction.slope(bore, flow),
                length() / loss(friction),
                equivalentBore(DARCY_EXPONENT),
                "inner diameter");
    }

    public double loss(Friction friction) {
        return pipes.stream().mapToDouble(pipe -> pipe.loss(friction)).sum();
    }
}
