package org.pipescore.dataset;

import java.util.OptionalDouble;

/**
 * How a dataset is to be compared with formulas.
 *
 * @param minorLosses the share of the friction loss that fittings add: 0.15 for 15 %; empty if none was given
 */
public record StudyChoices(OptionalDouble minorLosses, RegimeChoice regime) {
    public static final StudyChoices NONE = new StudyChoices(OptionalDouble.empty(), RegimeChoice.AUTO);

    /** These, and the others' wherever these say nothing. */
    public StudyChoices over(StudyChoices others) {
        return new StudyChoices(minorLosses.isPresent() ? minorLosses : others.minorLosses, regime.or(others.regime));
    }

    /** The dataset with these in place of its own, wherever they say anything. */
    public Dataset applyTo(Dataset dataset) {
        Measurements data = dataset.measurements();
        return new Dataset(
                dataset.name(),
                minorLosses.isPresent() ? data.withMinorLosses(minorLosses.getAsDouble()) : data,
                dataset.rowsRead(),
                dataset.setAside(),
                dataset.facts(),
                dataset.warnings(),
                dataset.background().preferring(regime));
    }
}
