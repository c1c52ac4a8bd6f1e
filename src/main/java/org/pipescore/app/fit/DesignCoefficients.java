package org.pipescore.app.fit;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pipescore.document.Column;
import org.pipescore.document.Listing;
import org.pipescore.document.ResultTable;
import org.pipescore.study.fit.Estimate;
import org.pipescore.study.fit.Fit;
import org.pipescore.study.fit.FitResult;

/** What an engineer takes from a formula's fit: the coefficients in the units that people use, and the losses asked for. */
final class DesignCoefficients {
    private static final double THOUSAND = 1000;

    private DesignCoefficients() {}

    /** A coefficient's name where several formulas are shown together. */
    static String name(Fit fit, Estimate estimate) {
        return switch (fit.formula() + " " + estimate.name()) {
            case "hazen-williams c" -> "Hazen-Williams C";
            case "manning n" -> "Manning n";
            default ->
                estimate.isZero() ? estimate.name().replaceFirst(Estimate.ZERO, "gauges' zero") : estimate.name();
        };
    }

    /** The same with its unit, if it has one. */
    static String heading(Fit fit, Estimate estimate) {
        return name(fit, estimate) + (estimate.unit().isEmpty() ? "" : " (" + unit(estimate) + ")");
    }

    /** People give a roughness in millimetres, and a zero in metres. */
    static String unit(Estimate estimate) {
        return scale(estimate) == 1 ? estimate.unit() : "mm";
    }

    static ResultTable coefficients(FitResult result) {
        List<Fit> fits = result.fits();
        boolean flows = conditions(fits.get(0)).flows().isPresent();
        int digits = result.sideBySide() ? 3 : 5;
        Function<Fit, Listing<?>> rowsOf = fit -> Listing.of("coefficients", "Coefficients", fit.estimates())
                .columnIf(result.grouped(), Column.text("group", "Group"), one -> fit.group())
                .text(
                        "coefficient",
                        "Coefficient",
                        one -> heading(fit, one)
                                + (one.isZero() && result.sideBySide() ? " with " + fit.formula() : ""))
                .significant("value", "Value", digits, one -> one.identified() ? scale(one) * one.value() : null)
                .significant(
                        "ci",
                        "95 % interval",
                        Math.min(4, digits),
                        one -> one.identified() ? one.interval().times(scale(one)) : null)
                .significant("handbook", "Before the fit", 5, one -> scale(one) * one.handbook())
                .significant(
                        "flow_l_s",
                        "Valid for (L/s)",
                        3,
                        one -> conditions(fit)
                                .flows()
                                .map(range -> range.times(THOUSAND))
                                .orElse(null))
                .significant(
                        "reynolds", "Valid for Re", 3, one -> conditions(fit).reynolds())
                .decimals(
                        "scatter_pct",
                        "Scatter %",
                        1,
                        one -> 100 * fit.goodness().residualSd())
                .text("shape", "Shape", one -> shape(conditions(fit)))
                .details(flows ? "reynolds" : "flow_l_s")
                .shownIf(result.anyEstimate(one -> !Double.isNaN(one.handbook())), "handbook")
                .shownIf(result.sideBySide(), "scatter_pct", "shape");
        return Listing.stack(fits, rowsOf).build();
    }

    private static Fit.Conditions conditions(Fit fit) {
        return fit.conditions().orElseThrow();
    }

    static double scale(Estimate estimate) {
        return estimate.unit().equals("m") && !estimate.isZero() ? THOUSAND : 1;
    }

    private static @Nullable String shape(Fit.Conditions conditions) {
        return Double.isNaN(conditions.shapeP()) ? null : conditions.wrongShape() ? "wrong" : "fits";
    }
}
