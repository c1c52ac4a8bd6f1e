package org.pipescore.app.lateral;

import java.util.List;
import org.pipescore.app.Input;
import org.pipescore.app.Request;
import org.pipescore.app.Session;
import org.pipescore.app.design.DesignParts;
import org.pipescore.app.design.FrictionOptions;
import org.pipescore.app.options.Amounts;
import org.pipescore.document.Document;
import org.pipescore.document.Listing;
import org.pipescore.sizing.Frictions;
import org.pipescore.sizing.lateral.LocalPowerLaw;
import org.pipescore.text.Fact;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.units.Dimension;

/** The powers of the flow and the bore that each formula amounts to near a working point. */
public record ExponentsRequest(
        @Input(required = true, label = "FLOW", help = "Such as 6L/s.")
        String flow,

        @Input(required = true, label = "LENGTH", help = "The inner diameter.")
        String diameter,

        FrictionOptions friction)
        implements Request {

    @Override
    public Document run(Session session) {
        double through = Amounts.positive(Setting.FLOW, flow, Dimension.FLOW);
        double bore = friction.conduit().bore(diameter);
        Frictions frictions = friction.frictions(session, bore, through);
        return view(bore, through, frictions.map(each -> LocalPowerLaw.of(each, bore, through)), frictions);
    }

    private static Document view(double bore, double flow, List<LocalPowerLaw> laws, Frictions frictions) {
        var table = Listing.of("exponents", "J = K Q^m / D^b, in SI", laws)
                .column(DesignParts.FORMULA, law -> law.friction().label())
                .significant("coefficient", "K", 4, law -> law.coefficient())
                .decimals("flow_exponent", "m", 4, law -> law.flowExponent())
                .decimals("diameter_exponent", "b", 4, law -> law.diameterExponent())
                .decimals("darcy_f", "f here", 5, law -> law.darcy())
                .significant("slope", "J here", 4, law -> law.slope())
                .significant(
                        "velocity_form_coefficient", "c of J = c V^m / D^e", 4, law -> law.velocityFormCoefficient())
                .decimals("velocity_form_exponent", "e", 4, law -> law.velocityFormExponent())
                .significant("conveyance", "Q at D = J = 1", 4, law -> law.conveyance())
                .significant("velocity_coefficient", "V at D = J = 1", 4, law -> law.velocityCoefficient())
                .details("velocity_form_coefficient", "velocity_form_exponent", "conveyance", "velocity_coefficient")
                .note(
                        "m is the exponent for Christiansen's F, and b that for pipes in series. They are constant only for a power law.");
        List<Fact> facts = List.of(new Fact(
                "Near",
                DesignParts.flow(flow) + " in an inner diameter of " + DesignParts.millimetres(bore) + ": Re = "
                        + Numbers.fixed(frictions.first().reynolds(bore, flow), 0)));
        LocalPowerLaw first = laws.get(0);
        return DesignParts.document("Exponents of the flow and the diameter", facts, frictions)
                .warnings(DesignParts.outOfRange(
                        frictions.all().stream().filter(friction -> !friction.inRange(bore, flow))))
                .table(table.build())
                .verdict("By " + first.friction().label() + " the loss goes as the flow to the power "
                        + Numbers.fixed(first.flowExponent(), 3) + "."
                        + DesignParts.spread(
                                laws, LocalPowerLaw::friction, LocalPowerLaw::flowExponent, m -> Numbers.fixed(m, 3)))
                .build();
    }
}
