package org.pipescore.study.fit;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.pipescore.dataset.Measurements;
import org.pipescore.stats.Subsample;
import org.pipescore.study.Predictions;
import org.pipescore.study.Stretch;

/** Readings to fit, with what every formula needs of them worked out once. Safe on several threads. */
final class Sample {
    final Measurements data;
    final FreeZeros zeros;
    final Stretch stretch;

    /** The logarithm of what was measured. */
    final double[] observed;

    private final Map<Integer, Sample> thinned = new ConcurrentHashMap<>();

    Sample(Measurements data) {
        this(data, FreeZeros.of(data));
    }

    private Sample(Measurements data, FreeZeros zeros) {
        this.data = data;
        this.zeros = zeros;
        stretch = new Stretch(data, 0, data.size());
        observed = new double[data.size()];
        Arrays.setAll(observed, row -> Math.log(Predictions.measured(data, row)));
    }

    /** Other readings of the same pipes. */
    Sample with(Measurements others) {
        return new Sample(others, zeros);
    }

    /** An even spread of at most so many. */
    Sample thinned(int most) {
        return thinned.computeIfAbsent(most, size -> with(data.select(Subsample.rows(data.size(), size))));
    }
}
