package org.pipescore.stats;

import java.util.stream.IntStream;

/** Outcomes written out by a test. */
public final class Predicted {
    private Predicted() {}

    public static Outcomes against(double[] observed, double[] predicted) {
        double[] errors = IntStream.range(0, observed.length)
                .mapToDouble(i -> Math.log(predicted[i] / observed[i]))
                .toArray();
        return new Outcomes(observed.length, observed, predicted, errors);
    }

    /** One reading of 1, predicted with this log error. */
    public static Outcomes offBy(double error) {
        return new Outcomes(1, new double[] {1}, new double[] {Math.exp(error)}, new double[] {error});
    }
}
