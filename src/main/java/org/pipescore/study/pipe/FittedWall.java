package org.pipescore.study.pipe;

import java.util.Arrays;
import java.util.Comparator;
import org.pipescore.dataset.Measurements;
import org.pipescore.hydraulics.Conduit;
import org.pipescore.stats.Subsample;
import org.pipescore.study.Predictor;
import org.pipescore.study.error.PipeModel;

/**
 * A wall with its fitted coefficients, for use beyond the fit.
 *
 * @param data the readings that it was fitted to
 * @param friction of a straight pipe with this wall, without fittings
 * @param fittingsApart whether any were listed, so that the coefficients do not include them
 */
public record FittedWall(Measurements data, Predictor friction, boolean fittingsApart) {
    /** The reading at the median flow. */
    public int middle() {
        return Arrays.stream(Subsample.rows(data.size(), PipeModel.SAMPLE))
                .boxed()
                .sorted(Comparator.comparingDouble(data::flow))
                .skip(Math.min(data.size(), PipeModel.SAMPLE) / 2)
                .findFirst()
                .orElseThrow();
    }

    /** The loss for each metre of a full pipe. */
    public double slope(Conduit conduit, double velocity) {
        return friction.at(0, conduit, velocity, Double.NaN);
    }
}
