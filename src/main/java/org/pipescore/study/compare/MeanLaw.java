package org.pipescore.study.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pipescore.stats.regression.PowerLawFit;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;

/**
 * A power law of the keys, fitted to the formulas' mean by least squares on logarithms. This is how Franquet derived
 * his formulas from the classical ones.
 *
 * @param keys those that vary, in the order of the exponents
 * @param maxErrorPct how far the law strays from the mean
 */
public record MeanLaw(List<QuantityName> keys, PowerLawFit law, double maxErrorPct) {

    public static MeanLaw of(ConsensusRanking agreement) {
        FormulaValues estimates = agreement.estimates();
        int[] points = estimates
                .indices()
                .filter(point -> agreement.consensus().get(point).size() > 0)
                .toArray();
        double[] means = positive(
                "mean",
                Arrays.stream(points)
                        .mapToObj(point -> agreement.consensus().get(point).mean()));
        List<QuantityName> keys = new ArrayList<>();
        List<double[]> predictors = new ArrayList<>();
        for (int k = 0; k < estimates.keys().size(); k++) {
            int key = k;
            List<Object> values = Arrays.stream(points)
                    .mapToObj(point -> estimates.points().get(point).get(key))
                    .toList();
            if (Set.copyOf(values).size() > 1) {
                keys.add(estimates.keys().get(k));
                predictors.add(positive(estimates.keys().get(k).key(), values.stream()));
            }
        }
        if (keys.isEmpty() || points.length <= keys.size() + 1) {
            throw Setting.POWER_LAW.refusal("there are too few points to fit. Give more values of what varies.");
        }
        PowerLawFit law = PowerLawFit.of(means, predictors.toArray(double[][]::new));
        if (IntStream.range(0, keys.size()).anyMatch(k -> Double.isNaN(law.exponent(k)))) {
            throw Setting.POWER_LAW.refusal(
                    "the keys vary together, so their exponents cannot be separated. Name fewer with " + Setting.KEYS
                            + ".");
        }
        double worst = Arrays.stream(law.onLogarithms().residuals())
                .map(residual -> Math.abs(Math.expm1(-residual)))
                .max()
                .orElseThrow();
        return new MeanLaw(keys, law, 100 * worst);
    }

    private static double[] positive(String name, Stream<Object> values) {
        return values.mapToDouble(value -> {
                    if (value instanceof Double number && number > 0) {
                        return number;
                    }
                    throw Setting.POWER_LAW.refusal("it needs numbers above zero, and " + Words.quote(name) + " is "
                            + Words.quote(value.toString()) + " at one point. Leave that point out.");
                })
                .toArray();
    }
}
