package org.pipescore.study.score;

import java.util.List;
import org.pipescore.dataset.Measurements;
import org.pipescore.study.error.ErrorModel;
import org.pipescore.study.error.FormulaErrors;
import org.pipescore.study.error.Resampling;
import org.pipescore.study.error.Validation;

/**
 * What the error model says of one formula.
 *
 * @param zero the gauge's zero in metres that best explains its errors; NaN unless there is one pipe, of known length
 * @param moves how its mean squared error moves with one standard deviation of each shared error
 */
public record Assessment(Validation validation, double zero, double[] moves, double varianceOfBias) {
    /**
     * One for each tally, of which there is at least one.
     *
     * @param counted the model of the readings that count in the verdict, on which level and shape are tested
     */
    static List<Assessment> of(
            List<Accumulator> accumulators, Measurements data, ErrorModel model, ErrorModel counted) {
        boolean whole = counted.pipes().equals(model.pipes());
        return (data.size() < Evaluation.FEWEST_TO_SHARE ? accumulators.stream() : accumulators.parallelStream())
                .map(Accumulator::contender)
                .map(contender -> {
                    FormulaErrors scored = contender.errors(model);
                    // Held-out errors exaggerate a trend, so level and shape are those of the fit to all the readings.
                    boolean same = contender.calibration().isEmpty() && whole;
                    FormulaErrors tested = same ? scored : contender.inSample().errors(counted);
                    return new Assessment(
                            tested.validation(),
                            contender.zeros().only().orElseGet(tested::zero),
                            scored.movesOfMeanSquare(Resampling.MOST_UNITS),
                            scored.varianceOfBias(Resampling.MOST_UNITS));
                })
                .toList();
    }
}
