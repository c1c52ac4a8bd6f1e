package org.pipescore.app.lateral;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pipescore.InputException;
import org.pipescore.app.Input;
import org.pipescore.app.Session;
import org.pipescore.app.design.FrictionOptions;
import org.pipescore.app.options.Amounts;
import org.pipescore.app.options.MinorLossOption;
import org.pipescore.document.Document;
import org.pipescore.sizing.Friction;
import org.pipescore.sizing.Frictions;
import org.pipescore.sizing.lateral.Ground;
import org.pipescore.sizing.lateral.Lateral;
import org.pipescore.sizing.lateral.LateralLoss;
import org.pipescore.text.Setting;
import org.pipescore.units.Dimension;

/** What a lateral with outlets and one with uniform outflow have in common. */
public record LateralOptions(
        @Input(label = "LENGTH", help = "The inner diameter, such as 50mm.") @Nullable
        String diameter,

        @Input(label = "LENGTH", help = "In place of --diameter: find the inner diameter that loses this much.")
        @Nullable
        String headLoss,

        @Input(label = "FLOW", help = "If some flow leaves by the far end (default: the outflow alone).") @Nullable
        String inflow,

        @Input(label = "LENGTH", help = "The pressure head at the inlet, such as 30m.") @Nullable
        String inletHead,

        @Input(label = "SLOPE", initial = "0", help = "The rise along the pipe, such as 2%; negative downhill.")
        String groundSlope,

        @Input(help = "Use 64/Re in place of any formula where Re is below 2000.")
        boolean laminarTail,

        MinorLossOption minor,
        FrictionOptions friction) {

    double inflow(double outflow) {
        return inflow == null ? outflow : Amounts.positive(Setting.INFLOW, inflow, Dimension.FLOW);
    }

    Document run(Lateral lateral, Session session) {
        if ((diameter == null) == (headLoss == null)) {
            throw new InputException("give either " + Setting.DIAMETER + ", for the loss, or " + Setting.HEAD_LOSS
                    + ", for the inner diameter.");
        }
        double share = minor.share();
        double allowed = headLoss == null
                ? Double.NaN
                : Amounts.positive(Setting.HEAD_LOSS, headLoss, Dimension.LENGTH) / (1 + share);
        double bore = diameter == null
                ? Friction.boreAt(1, lateral.inflow())
                : friction.conduit().bore(diameter);
        Frictions chosen = friction.frictions(session, bore, lateral.inflow());
        Frictions frictions = laminarTail ? chosen.withLaminarTail() : chosen;
        boolean sized = diameter == null;
        List<LateralLoss> losses = frictions.map(
                each -> LateralLoss.of(lateral, each, sized ? lateral.boreFor(each, allowed) : bore, share));
        return LateralView.of(lateral, ground(), losses, sized, frictions);
    }

    private Ground ground() {
        double slope = Amounts.signed(Setting.GROUND_SLOPE, groundSlope, Dimension.SLOPE);
        if (Math.abs(slope) > 1) {
            throw Setting.GROUND_SLOPE.refusal(
                    "a pipe cannot rise or fall by more than its length. Add a unit, as in 2%.");
        }
        return new Ground(
                inletHead == null ? Double.NaN : Amounts.nonNegative(Setting.INLET_HEAD, inletHead, Dimension.LENGTH),
                slope);
    }
}
