package org.pipescore.app.fit;

import java.util.List;
import java.util.function.Function;
import org.pipescore.app.score.RecordView;
import org.pipescore.dataset.SetAside;
import org.pipescore.document.Column;
import org.pipescore.document.Listing;
import org.pipescore.document.ResultTable;
import org.pipescore.document.ResultTable.Audience;
import org.pipescore.stats.regression.GoodnessOfFit;
import org.pipescore.study.fit.Estimate;
import org.pipescore.study.fit.Fit;
import org.pipescore.study.fit.FitResult;

/** The tables of a fit. The terminal shows only the columns that apply, and a group is named only if there are any. */
final class FitTables {
    private static final int MOST_CORRELATIONS_SHOWN = 10;

    private final FitResult result;
    private final List<SetAside> setAside;
    private final boolean logarithmic;
    private final boolean formula;

    FitTables(FitResult result, List<SetAside> setAside) {
        this.result = result;
        this.setAside = setAside;
        logarithmic = result.kind().logarithmic();
        formula = result.kind() == FitResult.Kind.FORMULA;
    }

    ResultTable parameters() {
        String title = formula ? "Coefficients, in SI" : "Coefficients";
        Function<Fit, Listing<?>> rowsOf = fit -> listing(fit, "parameters", title, fit.estimates())
                .text("name", "Name", Estimate::name)
                .significant("value", "Value", 5, one -> one.identified() ? one.value() : null)
                .significant("std_error", "Std. error", 3, Estimate::standardError)
                .significant("ci", "95 % interval", 4, one -> one.identified() ? one.interval() : null)
                .text("unit", "Unit", Estimate::unit)
                .significant("p", "p (zero)", 2, Estimate::probability)
                .significant("handbook", "Before the fit", 5, Estimate::handbook)
                .text("status", "Status", Estimate::status)
                .shownIf(result.anyEstimate(one -> !one.unit().isEmpty()), "unit")
                .shownIf(!formula, "p")
                .shownIf(result.anyEstimate(one -> !Double.isNaN(one.handbook())), "handbook")
                .shownIf(result.anyEstimate(one -> one.status() != Estimate.Status.FITTED), "status");
        return Listing.stack(result.fits(), rowsOf)
                .note(result.kind() == FitResult.Kind.POWER ? "Beside each column is its exponent." : "")
                .audience(Audience.allIf(!formula))
                .build();
    }

    ResultTable goodness() {
        boolean tested = result.fits().stream()
                .anyMatch(fit -> Double.isFinite(fit.goodness().f()));
        String note = !result.fits().get(0).goodness().centred()
                ? "With no constant, r2 and F are taken about zero, not about the mean."
                : formula ? "r2 is near 1 for almost any formula over a wide range of flow: judge by the scatter." : "";
        Function<Fit, Listing<?>> rowsOf = fit -> listing(fit, "goodness", "Goodness of fit", List.of(fit.goodness()))
                .integer("readings", "Readings", GoodnessOfFit::size)
                .integer("degrees_of_freedom", "Degrees of freedom", GoodnessOfFit::degreesOfFreedom)
                .decimals("scatter_pct", "Scatter (%)", 2, one -> logarithmic ? 100 * one.residualSd() : null)
                .significant("residual_sd", "Residual sd", 4, GoodnessOfFit::residualSd)
                .significant("residual_sum_of_squares", "Sum of squares", 6, GoodnessOfFit::residualSquares)
                .decimals("r2", "r2", 5, GoodnessOfFit::rSquared)
                .decimals("adjusted_r2", "Adjusted r2", 5, GoodnessOfFit::adjustedRSquared)
                .significant("f", "F", 4, GoodnessOfFit::f)
                .significant("f_p", "p", 2, GoodnessOfFit::fProbability)
                .decimals("aicc", "AICc", 1, GoodnessOfFit::aicc)
                .columnIf(
                        formula,
                        Column.significant("rms_m", "RMS (m)", 3).shownIf(result.anyEstimate(Estimate::isZero)),
                        one -> fit.conditions().orElseThrow().rmsLoss())
                .details("degrees_of_freedom", "residual_sum_of_squares", "adjusted_r2")
                .details(logarithmic ? "residual_sd" : "scatter_pct")
                .dataOnly(formula ? new String[] {"aicc"} : new String[0])
                .shownIf(tested, "f", "f_p");
        return table(rowsOf).note(note).build();
    }

    ResultTable correlations() {
        int pairs = result.fits().stream()
                .mapToInt(fit -> fit.correlations().size())
                .sum();
        Function<Fit, Listing<?>> rowsOf =
                fit -> listing(fit, "correlations", "Correlations of the coefficients", fit.correlations())
                        .text("first", "Of", Fit.Correlation::first)
                        .text("second", "With", Fit.Correlation::second)
                        .decimals("correlation", "Correlation", 4, Fit.Correlation::value);
        return table(rowsOf)
                .audience(Audience.allIf(pairs <= MOST_CORRELATIONS_SHOWN && !result.sideBySide()))
                .build();
    }

    ResultTable checks() {
        Function<Fit, Listing<?>> rowsOf = fit -> listing(
                        fit, "checks", "Checks of the residuals", List.of(fit.checks()))
                .decimals(
                        "anderson_darling",
                        "Anderson-Darling",
                        3,
                        one -> one.normality().statistic())
                .significant(
                        "normality_p",
                        "Normality (p)",
                        2,
                        one -> one.normality().probability())
                .significant("trend_f", "Trend (F)", 3, one -> one.trend().statistic())
                .significant("trend_p", "No trend (p)", 2, one -> one.trend().probability())
                .decimals(
                        "serial_correlation",
                        "Serial correlation",
                        2,
                        one -> one.serial().statistic())
                .significant(
                        "serial_p", "Independence (p)", 2, one -> one.serial().probability())
                .integer("influential", "Influential readings", one -> fit.influentialCount())
                .significant(
                        "shape_p",
                        "Shape (p)",
                        2,
                        one -> fit.conditions().map(Fit.Conditions::shapeP).orElse(null))
                .details("anderson_darling", "trend_f", "serial_correlation", formula ? "trend_p" : "shape_p");
        return table(rowsOf)
                .note("A small p is evidence against the assumption. A dash: these readings cannot test it.")
                .build();
    }

    ResultTable influential() {
        boolean cut = result.fits().stream().anyMatch(fit -> fit.influential().size() < fit.influentialCount());
        return readings("influential", "Influential readings", Fit::influential)
                .note(cut ? "Only the most influential are listed." : "")
                .build();
    }

    ResultTable residuals() {
        boolean cut = result.fits().stream()
                .anyMatch(fit -> fit.readings().size() < fit.goodness().size());
        return readings("residuals", "Residuals", Fit::readings)
                .note(cut ? "An even sample of the readings is listed." : "")
                .audience(Audience.FILES)
                .build();
    }

    ResultTable setAside() {
        return RecordView.columns(
                        Listing.of("set_aside", "Readings set aside", setAside), RecordView.anyDated(setAside))
                .audience(Audience.FILES)
                .build();
    }

    private ResultTable.Builder readings(String id, String title, Function<Fit, List<Fit.Reading>> which) {
        Column residual = logarithmic
                ? Column.decimals("residual_pct", "Residual (%)", 2)
                : Column.significant("residual", "Residual", 3);
        Function<Fit, Listing<?>> rowsOf = fit -> listing(fit, id, title + " of " + result.response(), which.apply(fit))
                .integer("line", "Line", Fit.Reading::line)
                .significant("measured", "Measured", 5, Fit.Reading::measured)
                .significant("fitted", "Fitted", 5, Fit.Reading::fitted)
                .column(residual, one -> one.residual() * (logarithmic ? 100 : 1))
                .decimals(
                        "studentised", "Studentised", 2, one -> one.influence().studentised())
                .decimals("leverage", "Leverage", 2, one -> one.influence().leverage())
                .decimals(
                        "cooks_distance",
                        "Cook's distance",
                        2,
                        one -> one.influence().cook());
        return table(rowsOf);
    }

    private <T> Listing<T> listing(Fit fit, String id, String title, List<T> items) {
        return Listing.of(id, title, items)
                .columnIf(result.sideBySide(), Column.text("formula", "Formula"), one -> fit.formula())
                .columnIf(result.grouped(), Column.text("group", "Group"), one -> fit.group());
    }

    /** With several formulas, the table of coefficients says enough for the terminal. */
    private ResultTable.Builder table(Function<Fit, Listing<?>> listing) {
        return Listing.stack(result.fits(), listing).audience(Audience.allIf(!result.sideBySide()));
    }
}
