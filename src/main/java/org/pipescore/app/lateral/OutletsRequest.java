package org.pipescore.app.lateral;

import org.jspecify.annotations.Nullable;
import org.pipescore.app.Input;
import org.pipescore.app.Request;
import org.pipescore.app.Session;
import org.pipescore.app.options.Amounts;
import org.pipescore.document.Document;
import org.pipescore.sizing.lateral.Outlets;
import org.pipescore.text.Setting;
import org.pipescore.units.Dimension;

/** The loss and the piezometric line of a lateral, outlet by outlet. */
public record OutletsRequest(
        @Input(required = true, label = "N", help = "How many; for over 20000, use 'lateral uniform'.")
        String outlets,

        @Input(required = true, label = "LENGTH", help = "Between outlets, such as 12m.")
        String spacing,

        @Input(label = "LENGTH", help = "From the inlet to the first outlet (default: one spacing).") @Nullable
        String firstOutlet,

        @Input(required = true, label = "FLOW", help = "Of each outlet, such as 4L/h.")
        String outletFlow,

        LateralOptions lateral)
        implements Request {
    private static final int MOST_OUTLETS = 20_000;

    @Override
    public Document run(Session session) {
        int count = Amounts.whole(Setting.OUTLETS, outlets, 1, MOST_OUTLETS);
        double gap = Amounts.positive(Setting.SPACING, spacing, Dimension.LENGTH);
        double first =
                firstOutlet == null ? gap : Amounts.nonNegative(Setting.FIRST_OUTLET, firstOutlet, Dimension.LENGTH);
        double flow = Amounts.positive(Setting.OUTLET_FLOW, outletFlow, Dimension.FLOW);
        return lateral.run(new Outlets(count, gap, first, flow, lateral.inflow(count * flow)), session);
    }
}
