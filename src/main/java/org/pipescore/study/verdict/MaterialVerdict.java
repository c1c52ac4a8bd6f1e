package org.pipescore.study.verdict;

import java.util.Optional;
import org.pipescore.hydraulics.Wall;
import org.pipescore.study.material.MaterialEstimate;
import org.pipescore.study.material.TypicalValue;
import org.pipescore.study.pipe.PipeEstimate;

/** The formula for one material, judged on its own pipes, and their pooled wall. */
public record MaterialVerdict(Wall wall, Verdict verdict, MaterialEstimate estimate) {
    /** The same wall as any formula's coefficient; empty if it has none, or if no pipe counts. */
    public Optional<TypicalValue> typical(FittedForm form) {
        return own(form).flatMap(estimate::as);
    }

    /** The user's value, or else the handbook's; NaN if there is neither. */
    public double handbook(FittedForm form) {
        return own(form)
                .flatMap(PipeEstimate::coefficient)
                .map(PipeEstimate.FittedValue::handbook)
                .orElse(Double.NaN);
    }

    /** Empty if there is nothing to compare. */
    public Optional<Boolean> handbookHolds(FittedForm form) {
        double handbook = handbook(form);
        return typical(form)
                .filter(unused -> !Double.isNaN(handbook))
                .map(typical -> typical.interval().contains(handbook));
    }

    /** A formula's other coefficients depend on the material, so it takes one of these pipes to evaluate it. */
    private Optional<PipeEstimate> own(FittedForm form) {
        return form.estimates().stream()
                .filter(one ->
                        one.coefficient().isPresent() && one.pipe().wall().equals(wall))
                .findFirst();
    }
}
