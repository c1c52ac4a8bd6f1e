package org.pipescore.app.size;

import org.jspecify.annotations.Nullable;
import org.pipescore.app.Input;
import org.pipescore.app.Request;
import org.pipescore.app.Session;
import org.pipescore.app.design.SizingOptions;
import org.pipescore.app.options.Amounts;
import org.pipescore.document.Document;
import org.pipescore.sizing.Frictions;
import org.pipescore.sizing.ageing.AgeingCurve;
import org.pipescore.sizing.economic.Category;
import org.pipescore.sizing.economic.EconomicStudy;
import org.pipescore.sizing.economic.PumpingMain;
import org.pipescore.text.Setting;
import org.pipescore.units.Dimension;

/** The bore of a pumping main that costs least, and ten closed rules beside it. */
public record EconomicRequest(
        @Input(required = true, label = "FLOW", help = "While the pump runs.")
        String flow,

        @Input(required = true, label = "HOURS", help = "Of pumping in a year.")
        String hours,

        @Input(required = true, label = "PRICE", help = "Of a kWh, in the currency of the pipe's price.")
        String energyPrice,

        @Input(required = true, label = "PERCENT", help = "Of pump and motor together, such as 70%.")
        String efficiency,

        @Input(required = true, label = "PERCENT", help = "A year, such as 6%.")
        String interest,

        @Input(required = true, label = "TIME", help = "Over which the pipe is paid for, such as 40years.")
        String life,

        @Input(label = "K", help = "Franquet's roughness category for the rules, 1 to 6 (default: the material's).")
        @Nullable
        String category,

        @Input(
                label = "PERCENT",
                initial = "0",
                help = "Round a rule's inner diameter down if a size is smaller by no more than this.")
        String undersize,

        PriceOptions prices,
        SizingOptions sizing)
        implements Request {
    private static final double HOURS_A_YEAR = 8784;

    @Override
    public Document run(Session session) {
        PumpingMain main = pumpingMain(session);

        Frictions frictions = sizing.frictions(session, main.flow());
        EconomicStudy study = EconomicStudy.of(
                main,
                frictions,
                category == null
                        ? Category.of(sizing.friction().conduit().wall())
                        : Category.ALL.get(Amounts.whole(Setting.CATEGORY, category, 1, Category.ALL.size()) - 1),
                sizing.range(session, Amounts.share(Setting.UNDERSIZE, undersize)));
        return EconomicView.of(
                study,
                frictions,
                prices.warnings(session, study.optima().stream().mapToDouble(EconomicStudy.Optimum::bore)));
    }

    private PumpingMain pumpingMain(Session session) {
        double delivered = Amounts.share(Setting.EFFICIENCY, efficiency);
        if (delivered == 0) {
            throw Setting.EFFICIENCY.refusal("give more than 0%.");
        }
        double years = Amounts.positive(Setting.LIFE, life, Dimension.TIME) / AgeingCurve.SECONDS_A_YEAR;
        return new PumpingMain(
                Amounts.positive(Setting.FLOW, flow, Dimension.FLOW),
                prices.curve(session),
                Amounts.positive(Setting.ENERGY_PRICE, energyPrice),
                Amounts.between(Setting.HOURS, hours.replaceFirst("h$", ""), 1, HOURS_A_YEAR),
                delivered,
                PumpingMain.annuity(Amounts.share(Setting.INTEREST, interest), years),
                sizing.minor().share());
    }
}
