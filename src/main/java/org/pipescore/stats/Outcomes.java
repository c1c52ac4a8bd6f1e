package org.pipescore.stats;

/**
 * What a model predicted for a run of readings, beside what was observed. The arrays may be longer than the run.
 *
 * @param logErrors ln(predicted/observed)
 */
public record Outcomes(int size, double[] observed, double[] predicted, double[] logErrors) {}
