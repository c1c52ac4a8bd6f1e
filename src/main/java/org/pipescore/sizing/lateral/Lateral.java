package org.pipescore.sizing.lateral;

import java.util.List;
import org.pipescore.InputException;
import org.pipescore.sizing.Friction;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;

/** A pipe of one bore whose flow falls along its length. */
public interface Lateral {
    /**
     * A place on the pipe.
     *
     * @param flow the flow that arrives there
     * @param loss the head lost to friction since the inlet
     */
    record Station(double distance, double flow, double loss) {}

    double length();

    double inflow();

    /** The flow that is given up along the way. */
    double outflow();

    /** The inlet, then each outlet or each of some evenly spaced places, as far as the end. */
    List<Station> stations(Friction friction, double bore);

    /** The F of a loss that goes as a power of the flow. */
    double factor(double exponent);

    /** The flow that leaves by the far end. */
    default double endFlow() {
        return inflow() - outflow() > 1e-9 * inflow() ? inflow() - outflow() : 0;
    }

    default double loss(Friction friction, double bore) {
        List<Station> stations = stations(friction, bore);
        return stations.get(stations.size() - 1).loss();
    }

    /** The bore that loses so much to friction. */
    default double boreFor(Friction friction, double loss) {
        return friction.solve(
                bore -> 1 / loss(friction, bore), 1 / loss, Friction.boreAt(1, inflow()), "inner diameter");
    }

    /** Refuses a pipe that gives up more than it takes in. */
    static void requireSupply(double inflow, double outflow) {
        if (outflow > inflow * (1 + 1e-9)) {
            throw new InputException("the outflow, " + Numbers.brief(outflow * 1e3)
                    + " L/s in all, is more than the inflow of " + Numbers.brief(inflow * 1e3) + " L/s. Raise "
                    + Setting.INFLOW + ", or leave it out for a closed end.");
        }
    }
}
