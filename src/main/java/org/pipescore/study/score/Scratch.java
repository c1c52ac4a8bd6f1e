package org.pipescore.study.score;

import org.pipescore.dataset.Uncertainty.Source;

/** The arrays in which one thread works out one formula over a batch. They are used again, to stay in the processor's cache. */
final class Scratch {
    /** Predicted over measured. */
    final double[] ratios;

    final double[] errors;
    final double[] predicted;
    final double[] spare;

    /** The declared standard deviation of each reading's own error; zero where there is none. */
    final double[] sd;

    /** For {@link org.pipescore.stats.accuracy.ChiSquareSums}. */
    final double[][] columns;

    Scratch(int size) {
        ratios = new double[size];
        errors = new double[size];
        predicted = new double[size];
        spare = new double[size];
        sd = new double[size];
        columns = new double[Source.values().length + 1][size];
    }
}
