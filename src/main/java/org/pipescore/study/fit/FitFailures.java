package org.pipescore.study.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pipescore.InputException;
import org.pipescore.stats.regression.FreeParameter;
import org.pipescore.stats.regression.Model;
import org.pipescore.stats.regression.NonlinearFit;
import org.pipescore.text.Numbers;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** The reasons why no fit can be given, in words. */
final class FitFailures {
    private FitFailures() {}

    static void requireEnough(double[] response, String what, int coefficients) {
        if (response.length <= coefficients) {
            throw new InputException("too few readings: fitting " + Words.count(coefficients, "coefficient")
                    + " with intervals needs at least " + (coefficients + 1) + ", and there "
                    + (response.length == 1 ? "is 1" : "are " + response.length) + ". Add readings, or fit fewer.");
        }
        if (Arrays.stream(response).allMatch(value -> value == response[0])) {
            throw new InputException(what + " is constant: it is the same in all " + response.length
                    + " readings, so there is nothing to fit. Check that the right column was read.");
        }
    }

    static Warning beyondBound(String name, double limit) {
        return WarningCode.BEYOND_BOUND.warning(
                "The readings require a value of " + name + " beyond its limit of " + Numbers.brief(limit)
                        + ", so this formula cannot match them. Check the diameter and the units, or try another formula.");
    }

    /** Searches thoroughly, and refuses anything but a minimum. The advice says how to give other starts. */
    static NonlinearFit.Iterate solve(
            Model model, double[] observed, List<FreeParameter> unknowns, IntUnaryOperator line, String advice) {
        NonlinearFit.Iterate solution = NonlinearFit.solve(model, observed, unknowns, NonlinearFit.Effort.THOROUGH);
        String values = IntStream.range(0, unknowns.size())
                .mapToObj(j -> unknowns.get(j).name() + "=" + Numbers.significant(solution.values()[j], 4))
                .collect(Collectors.joining(", "));
        String complaint = switch (solution.outcome()) {
            case CONVERGED -> "";
            case NO_START -> {
                double[] fitted = model.at(solution.values());
                int row = IntStream.range(0, fitted.length)
                        .filter(i -> !Double.isFinite(fitted[i] * fitted[i]))
                        .findFirst()
                        .orElse(0);
                yield "the fit cannot start: with " + values + " there is no usable value for line "
                        + line.applyAsInt(row);
            }
            case STRANDED ->
                "the fit did not converge: it diverged to " + values + ", where a coefficient has lost its effect";
            case UNSETTLED -> "the fit did not converge: it was still moving at " + values;
        };
        if (!complaint.isEmpty()) {
            throw new InputException(complaint + ". " + advice);
        }
        return solution;
    }
}
