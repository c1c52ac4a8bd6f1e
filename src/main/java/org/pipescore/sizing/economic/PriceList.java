package org.pipescore.sizing.economic;

import java.util.List;
import org.pipescore.InputException;
import org.pipescore.stats.Interval;
import org.pipescore.stats.regression.PowerLawFit;

/** Prices of a metre of pipe against its bore, and the power law fitted to them on logarithms. */
public record PriceList(List<Item> items, PowerLawFit fit) {
    /** One line of the list. */
    public record Item(double bore, double price) {}

    /** Fits positive bores and prices. */
    public static PriceList of(List<Item> items) {
        if (items.stream().mapToDouble(Item::bore).distinct().count() < 2) {
            throw new InputException("a price curve needs the prices of at least two different diameters.");
        }
        PowerLawFit fit = PowerLawFit.of(
                items.stream().mapToDouble(Item::price).toArray(),
                items.stream().mapToDouble(Item::bore).toArray());
        if (!(fit.exponent(0) > 1e-9)) {
            throw new InputException(
                    "the prices do not rise with the diameter, so no diameter is the cheapest. Check the two columns.");
        }
        return new PriceList(items, fit);
    }

    public CostCurve curve() {
        return new CostCurve(fit.factor(), fit.exponent(0));
    }

    /** Of the logarithms. */
    public double correlation() {
        return Math.sqrt(fit.onLogarithms().goodness().rSquared());
    }

    /** From the narrowest bore in the list to the widest. */
    public Interval bores() {
        return Interval.spanning(items.stream().mapToDouble(Item::bore));
    }
}
