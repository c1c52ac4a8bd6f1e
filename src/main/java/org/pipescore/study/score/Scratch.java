package org.pipescore.study.score;

/** The arrays in which one thread works out one formula over a batch. They are used again, to stay in the processor's cache. */
final class Scratch {
    /** Predicted over measured. */
    final double[] ratios;

    final double[] errors;
    final double[] predicted;
    final double[] spare;

    /** The declared standard deviation of each reading's own error; zero where there is none. */
    final double[] sd;

    /** For {@link org.pipescore.stats.accuracy.ChiSquareSums}: the zero, a pipe's other errors, a file's, and the formula's. */
    final double[][] columns;

    Scratch(int size) {
        ratios = new double[size];
        errors = new double[size];
        predicted = new double[size];
        spare = new double[size];
        sd = new double[size];
        columns = new double[4][size];
    }
}
