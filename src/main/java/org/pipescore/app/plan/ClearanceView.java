package org.pipescore.app.plan;

import java.util.List;
import java.util.stream.IntStream;
import org.pipescore.document.Listing;
import org.pipescore.document.ResultTable;
import org.pipescore.study.plan.Clearance;
import org.pipescore.study.plan.Rig;
import org.pipescore.text.Numbers;

/** The length and the flow that a test between two gauges needs. */
final class ClearanceView {
    private static final int FLOWS = 5;
    private static final double THOUSAND = 1000;

    private ClearanceView() {}

    static ResultTable table(Clearance clearance, Rig rig) {
        List<Double> flows = IntStream.range(0, FLOWS)
                .mapToObj(i -> rig.flow(i, FLOWS))
                .distinct()
                .toList();
        return Listing.of("clearance", "What makes the loss large enough for the gauges", flows)
                .significant("flow_l_s", "Flow (L/s)", 3, flow -> THOUSAND * flow)
                .decimals(
                        "velocity_m_s",
                        "V (m/s)",
                        2,
                        flow -> flow / rig.conduit().area())
                .significant(
                        "head_loss_m",
                        "Loss in " + metres(rig.length()),
                        3,
                        flow -> rig.length() * clearance.slope(flow))
                .decimals(
                        "times_error",
                        "Times the error",
                        1,
                        flow -> rig.length() * clearance.slope(flow) / clearance.error())
                .significant("length_needed_m", "Length needed (m)", 3, clearance::lengthNeeded)
                .note("A loss of " + Numbers.brief(Clearance.TIMES)
                        + " times the gauges' error gives the friction to 5 %."
                        + " The levels of the gauges are taken as known, so take a static reading.")
                .build();
    }

    static String sentence(Clearance clearance, Rig rig) {
        double highest = rig.flows().high();
        String needed = "The gauges' uncertainty is " + metres(clearance.error()) + ", so the loss must reach "
                + metres(clearance.lossNeeded());
        String flow = Numbers.significant(THOUSAND * clearance.flowNeeded(rig.length()), 3) + " L/s";
        return clearance.lengthNeeded(highest) <= rig.length()
                ? needed + ". Over " + metres(rig.length()) + ", that needs a flow of at least " + flow + "."
                : needed + ", and this test does not reach it: use " + metres(clearance.lengthNeeded(highest))
                        + " of pipe at " + Numbers.brief(THOUSAND * highest) + " L/s, or " + flow + " in these "
                        + metres(rig.length()) + ".";
    }

    private static String metres(double value) {
        return Numbers.significant(value, value < 100 ? 2 : 3) + " m";
    }
}
