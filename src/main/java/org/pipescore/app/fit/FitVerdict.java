package org.pipescore.app.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.pipescore.app.verdict.BudgetView;
import org.pipescore.app.verdict.Phrases;
import org.pipescore.app.verdict.VerdictView;
import org.pipescore.document.Column;
import org.pipescore.stats.Interval;
import org.pipescore.study.fit.Estimate;
import org.pipescore.study.fit.Fit;
import org.pipescore.study.fit.FitResult;
import org.pipescore.study.pipe.LossAtFlow;
import org.pipescore.text.Numbers;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** What a fit found, in a sentence. */
final class FitVerdict {
    private static final int MOST_NAMED = 4;
    private static final int MOST_PREDICTIONS = 2;

    private FitVerdict() {}

    static String of(FitResult result) {
        List<Fit> fits = result.fits();
        long groups = fits.stream().map(Fit::group).distinct().count();
        if (groups == 1) {
            String found = fits.size() == 1
                    ? one(result, fits.get(0))
                    : sideBySide(fits, new Phrases(result.tested().orElseThrow().units()));
            return found
                    + fits.get(0)
                            .conditions()
                            .map(conditions -> " " + lastWord(result, conditions))
                            .orElse("");
        }
        if (result.sideBySide()
                || fits.size() > MOST_NAMED
                || fits.get(0).estimates().size() > 1
                || result.kind() != FitResult.Kind.FORMULA) {
            return "Each of the " + groups + " groups has a fit of its own, which the table of coefficients gives.";
        }
        return fits.stream()
                .map(fit -> "For " + fit.group() + ", "
                        + phrase(fit.estimates().get(0).name(), fit.estimates().get(0), 4) + ".")
                .collect(Collectors.joining(" "));
    }

    private static String sideBySide(List<Fit> fits, Phrases phrases) {
        List<String> values = new ArrayList<>();
        List<String> misfits = new ArrayList<>();
        List<String> impossible = new ArrayList<>();
        for (Fit fit : fits) {
            Estimate estimate = fit.estimates().get(0);
            String name = DesignCoefficients.name(fit, estimate);
            if (warns(fit, WarningCode.BEYOND_BOUND)) {
                impossible.add("no " + name + " can match them");
            } else {
                values.add(phrase(name, estimate, 3));
                if (warns(fit, WarningCode.RESIDUAL_TREND)) {
                    misfits.add(name);
                }
            }
        }
        values.addAll(impossible);
        List<Estimate> zeros = fits.stream()
                .flatMap(fit -> fit.estimates().stream())
                .filter(one -> one.name().equals(Estimate.ZERO))
                .toList();
        if (!zeros.isEmpty()) {
            values.add("the gauges' zero is "
                    + Column.significant("", "", 2)
                            .show(Interval.spanning(zeros.stream().mapToDouble(Estimate::value)))
                    + " m, depending on the formula");
        }
        String range = fits.get(0)
                .conditions()
                .flatMap(Fit.Conditions::flows)
                .map(phrases::flows)
                .orElse("the flows that were tested");
        return "From these readings, " + String.join("; ", values) + ". They are valid for " + range
                + (misfits.isEmpty()
                        ? "."
                        : ", but one value of " + String.join(" or ", misfits) + " does not fit that whole range.");
    }

    /** The loss that was asked for, or else what would make the answer surer. */
    private static String lastWord(FitResult result, Fit.Conditions conditions) {
        List<LossAtFlow> predictions = result.predictions();
        var phrases = new Phrases(result.tested().orElseThrow().units());
        if (result.fits().stream().anyMatch(fit -> warns(fit, WarningCode.BEYOND_BOUND))) {
            return "Check the inner diameter, the flow meter and the units before you use any of this.";
        }
        if (warns(result.fits().get(0), WarningCode.NARROW_RANGE)) {
            return "An exponent from so narrow a range of flows may be far too low: see the warning.";
        }
        int pipes = conditions.wall().data().pipe().levels().size();
        if (warns(result.fits().get(0), WarningCode.UNRELIABLE_INTERVAL)) {
            return "Some of these intervals may be far too narrow: see the warning.";
        }
        if (pipes > 1) {
            return "The intervals allow for the differences between the " + pipes + " "
                    + VerdictView.conduits(conditions.wall().data()) + ". To narrow them, test more.";
        }
        if (predictions.isEmpty() || predictions.size() > MOST_PREDICTIONS) {
            return BudgetView.nextStep(conditions.limiting(), phrases);
        }
        return "This pipe loses "
                + Words.list(predictions.stream().map(phrases::loss).toList(), MOST_PREDICTIONS) + ".";
    }

    private static boolean warns(Fit fit, WarningCode code) {
        return fit.warnings().stream().anyMatch(warning -> warning.code() == code);
    }

    private static String one(FitResult result, Fit fit) {
        double sd = fit.goodness().residualSd();
        String scatter = result.anyEstimate(Estimate::isZero)
                ? Numbers.significant(fit.conditions().orElseThrow().rmsLoss(), 2) + " m"
                : result.kind().logarithmic() ? Numbers.significant(100 * sd, 2) + " %" : Numbers.significant(sd, 3);
        String found;
        if (result.kind() == FitResult.Kind.POWER) {
            found = "The fit is " + result.response() + " = " + power(fit);
        } else if (fit.estimates().size() > MOST_NAMED) {
            found = "The table gives the " + Words.count(fit.goodness().parameters(), "fitted coefficient");
        } else if (result.kind() == FitResult.Kind.LINEAR) {
            found = "The fit is " + result.response() + " = " + sum(fit);
        } else {
            found = "From these readings, "
                    + Words.list(
                            fit.estimates().stream()
                                    .map(each -> phrase(
                                            each.isZero() ? "the " + DesignCoefficients.name(fit, each) : each.name(),
                                            each,
                                            4))
                                    .toList(),
                            MOST_NAMED);
        }
        if (Double.isNaN(sd)) {
            return found + ". One reading cannot test the formula's shape.";
        }
        String caveat = warns(fit, WarningCode.RESIDUAL_TREND) ? ", and part of that is systematic." : ".";
        return found + ". The readings scatter by " + scatter + " about the fit"
                + (warns(fit, WarningCode.BEYOND_BOUND) ? ", which no allowed value can bring to match them." : caveat);
    }

    private static String power(Fit fit) {
        return equation(fit, " * ", (term, value) -> term + "^" + value, "exponent");
    }

    private static String sum(Fit fit) {
        return equation(fit, " + ", (term, value) -> value + " * " + term, "coefficient")
                .replace(" + -", " - ");
    }

    private static String equation(Fit fit, String joint, BinaryOperator<String> write, String noun) {
        List<String> parts = new ArrayList<>();
        for (Estimate one : fit.estimates()) {
            String value = Numbers.significant(one.value(), 5);
            if (parts.isEmpty() && fit.goodness().centred()) {
                parts.add(value);
            } else if (one.identified()) {
                parts.add(write.apply(one.name().matches("[\\p{L}\\w]+") ? one.name() : "(" + one.name() + ")", value));
            }
        }
        List<String> unknown = fit.estimates().stream()
                .filter(one -> !one.identified())
                .map(Estimate::name)
                .toList();
        return String.join(joint, parts)
                + (unknown.isEmpty()
                        ? ""
                        : "; the " + noun + " of " + Words.list(unknown, MOST_NAMED) + " cannot be identified");
    }

    private static String phrase(String name, Estimate one, int digits) {
        boolean length = one.unit().equals("m");
        DoubleFunction<String> number =
                value -> Numbers.significant(DesignCoefficients.scale(one) * value, length ? digits - 1 : digits);
        String unit = length ? " " + DesignCoefficients.unit(one) : "";
        Interval range = one.interval();
        return name
                + switch (one.status()) {
                    case FITTED ->
                        " is " + number.apply(one.value()) + unit + " (95 % interval " + number.apply(range.low())
                                + " to " + number.apply(range.high()) + ")";
                    case UPPER_BOUND ->
                        range.high() == range.low()
                                ? " is at its limit of " + number.apply(range.low()) + unit
                                : " is at most " + number.apply(range.high()) + unit + " and may be "
                                        + number.apply(range.low());
                    case LOWER_BOUND ->
                        " is at least " + number.apply(range.low()) + unit + " and may be at its limit of "
                                + number.apply(range.high());
                    case NOT_IDENTIFIED -> " cannot be identified";
                };
    }
}
