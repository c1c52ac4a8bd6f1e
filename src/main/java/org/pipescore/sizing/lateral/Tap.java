package org.pipescore.sizing.lateral;

import org.pipescore.InputException;
import org.pipescore.hydraulics.Conduit;
import org.pipescore.sizing.Friction;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;

/**
 * A pipe that discharges freely under a fixed head, with one tap part of the way along.
 *
 * @param at the distance from the inlet to the tap
 * @param head what friction may use up between the inlet and the end
 */
public record Tap(double length, double bore, double at, double tapFlow, double head) {
    /**
     * The flows by one formula.
     *
     * @param closedFlow the flow at the end with the tap shut
     * @param endFlow the flow at the end with the tap open, by the formula itself
     * @param quadraticFlow the same by the closed form, which takes the loss to go as the square of the flow
     * @param linearFlow the same by the rule for a small tap, Q - q L1/L
     * @param lossToTap the head lost before the open tap
     */
    public record Flows(
            Friction friction,
            double closedFlow,
            double endFlow,
            double inflow,
            double quadraticFlow,
            double linearFlow,
            double lossToTap) {}

    public Tap {
        if (at > length * (1 + 1e-12)) {
            throw new InputException("the tap at " + Numbers.brief(at) + " m lies past the end of a pipe of "
                    + Numbers.brief(length) + " m. Measure " + Setting.AT + " from the inlet.");
        }
    }

    /** The flow with the tap shut and f = 0.02: a first guess. */
    public double likelyFlow() {
        return Math.sqrt(2 * Conduit.STANDARD_GRAVITY * bore * head / (0.02 * length)) / Friction.velocity(bore, 1);
    }

    public Flows flows(Friction friction) {
        double guess = likelyFlow();
        double closed = friction.solve(flow -> friction.slope(bore, flow), head / length, guess, "flow");
        if (loss(friction, 0) >= head) {
            double most = friction.solve(flow -> friction.slope(bore, flow), head / at, guess, "flow");
            throw new InputException("the tap's outflow of " + Numbers.brief(tapFlow * 1e3)
                    + " L/s is more than the inflow that the head can drive that far: "
                    + Numbers.significant(most * 1e3, 4)
                    + " L/s by " + friction.label() + ". Lower " + Setting.TAP_FLOW
                    + ", or raise the head or the inner diameter.");
        }
        double end = friction.solve(flow -> loss(friction, flow), head, closed, "flow");
        double before = at / length;
        double quadratic = Math.sqrt(closed * closed - before * (1 - before) * tapFlow * tapFlow) - before * tapFlow;
        return new Flows(
                friction,
                closed,
                end,
                end + tapFlow,
                quadratic >= 0 ? quadratic : Double.NaN,
                closed >= before * tapFlow ? closed - before * tapFlow : Double.NaN,
                at * friction.slope(bore, end + tapFlow));
    }

    private double loss(Friction friction, double endFlow) {
        return at * friction.slope(bore, endFlow + tapFlow) + (length - at) * friction.slope(bore, endFlow);
    }
}
