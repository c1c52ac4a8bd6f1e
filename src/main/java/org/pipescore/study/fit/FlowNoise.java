package org.pipescore.study.fit;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Uncertainty.Source;
import org.pipescore.dataset.Values;
import org.pipescore.study.error.ErrorModel;
import org.pipescore.study.error.PipeModel;

/**
 * Undoes what declared noise in the flow does to a fit. Noise spreads the flows out, which flattens a fitted exponent by
 * the reliability, 1 - var(noise) / var(ln Q). Drawing each flow towards its pipe's mean by that factor restores it
 * (regression calibration; for a power law it is the method of moments).
 */
final class FlowNoise {
    // Where the flows vary by little more than their noise, a full correction would be all guesswork.
    private static final double LEAST_RELIABILITY = 0.2;

    private final Measurements data;
    private final double[] centres;
    private final double[] reliabilities;
    private final int[] sizes;

    private FlowNoise(Measurements data, ErrorModel errors) {
        this.data = data;
        int[][] rows = data.pipe().rowsByLevel(data.size());
        centres = new double[rows.length];
        reliabilities = new double[rows.length];
        sizes = Arrays.stream(rows).mapToInt(own -> own.length).toArray();
        for (int code = 0; code < rows.length; code++) {
            PipeModel pipe = errors.pipes().get(code);
            double[] logs = Arrays.stream(rows[code])
                    .mapToDouble(row -> Math.log(data.velocity().get(row)))
                    .toArray();
            double noise = Arrays.stream(rows[code])
                            .mapToDouble(row -> Math.pow(pipe.share(Source.FLOW, row), 2))
                            .sum()
                    / logs.length;
            centres[code] = StatUtils.mean(logs);
            reliabilities[code] = Math.max(LEAST_RELIABILITY, 1 - noise / StatUtils.variance(logs));
        }
    }

    /** Empty unless noise was declared in the flow of a pipe. In a channel the velocity is what is fitted. */
    static Optional<FlowNoise> of(Measurements data, ErrorModel errors) {
        return errors.states(Source.FLOW) && data.kind() != Measurements.Kind.CHANNEL
                ? Optional.of(new FlowNoise(data, errors))
                : Optional.empty();
    }

    /** The readings, each with the flow that it most likely had. */
    Measurements corrected() {
        return data.withVelocity(Values.generate(
                data.size(), row -> Math.exp(centres[data.pipe().code(row)] + offset(row))));
    }

    /** How far a corrected ln Q moves with one standard error of its pipe's reliability. */
    double doubt(int row) {
        int code = data.pipe().code(row);
        return offset(row) * (1 / reliabilities[code] - 1) / Math.sqrt(sizes[code]);
    }

    /** Whether in every pipe the flows vary too little for the correction to be made in full. */
    boolean swampsRange() {
        return StatUtils.max(reliabilities) <= LEAST_RELIABILITY;
    }

    private double offset(int row) {
        int code = data.pipe().code(row);
        return reliabilities[code] * (Math.log(data.velocity().get(row)) - centres[code]);
    }
}
