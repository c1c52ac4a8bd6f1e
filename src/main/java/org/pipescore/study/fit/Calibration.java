package org.pipescore.study.fit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.Candidate;
import org.pipescore.stats.Interval;
import org.pipescore.study.error.ErrorModel;

/** A formula's predictions with coefficients fitted to other readings than the one predicted, or why it has none. */
public sealed interface Calibration {
    /** Calibrates formulas on the same folds. Safe on several threads; a formula that fails is {@link Refused}. */
    static Function<Candidate, Calibration> on(Measurements data, ErrorModel model) {
        return CrossValidator.on(data, model);
    }

    /** What a reading that is held out is predicted from. The first is the most telling. */
    enum TrainingBasis {
        /** Other pipes of its material. */
        OTHER_PIPES,
        /** Other readings of its own pipe, which is the only one of its material. */
        SAME_PIPE,
        /** Other materials, since its own has only one flow setting. */
        OTHER_MATERIALS
    }

    /**
     * The readings that are held out in turn. They have one basis, so that their errors can share a figure.
     *
     * @param leftOut the pipes of the other readings
     */
    record HeldRows(TrainingBasis basis, int[] rows, List<String> leftOut) {}

    /**
     * A formula that was calibrated.
     *
     * @param predicted by row, in the terms of {@code Predictions.at}, and not stored; NaN for a row that is not held out
     * @param inSample the same from the fit to all the readings, which no ranking may use
     * @param coefficients fitted to all the readings; empty when the formula has none to fit and passed through
     * @param scheme what was held out, as a phrase that can follow "Calibration:"
     */
    record HeldOut(
            IntToDoubleFunction predicted,
            IntToDoubleFunction inSample,
            List<Fitted> coefficients,
            String scheme,
            HeldRows held)
            implements Calibration {
        /** The same, for data that have only the rows that are held out. */
        public HeldOut narrowed() {
            int[] rows = held.rows();
            return new HeldOut(
                    row -> predicted.applyAsDouble(rows[row]),
                    row -> inSample.applyAsDouble(rows[row]),
                    coefficients.stream()
                            .filter(one -> one.scored().isPresent())
                            .toList(),
                    scheme,
                    held);
        }
    }

    /**
     * A formula that could not be calibrated.
     *
     * @param reason a phrase that can follow the formula's name
     */
    record Refused(String reason) implements Calibration {}

    /**
     * One coefficient, in SI.
     *
     * @param name a parameter's, or {@code roughness}, {@code relative_roughness} or {@code roughness_factor}
     * @param group the material or pipe that it is for; empty when it serves every reading
     * @param value NaN when the readings cannot identify it
     * @param scored the range of the values that predicted the held-out readings; empty if its group has none
     * @param handbook the value that an uncalibrated score uses, if there is one
     */
    record Fitted(String name, String group, double value, Optional<Interval> scored, OptionalDouble handbook) {}
}
