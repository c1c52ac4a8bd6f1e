package org.pipescore.app.fit;

import org.pipescore.document.Listing;
import org.pipescore.document.ResultTable;
import org.pipescore.study.epanet.ModelCopy;
import org.pipescore.text.Words;

/** What was written into a copy of an EPANET model. */
final class ModelCopyView {
    private ModelCopyView() {}

    static ResultTable table(ModelCopy copy) {
        String unit = copy.model().unit();
        return Listing.of(
                        "epanet",
                        "Roughness in " + copy.name() + " ("
                                + copy.model().law().keyword() + (unit.isEmpty() ? "" : ", " + unit) + ")",
                        copy.changes())
                .text("pipe", "Pipe", one -> one.pipe().id())
                .integer("line", "Line", one -> one.pipe().line())
                .significant(
                        "before",
                        "Was",
                        5,
                        one -> Double.valueOf(one.pipe().roughness().group()))
                .significant("roughness", "Now", 5, one -> Double.valueOf(one.written()))
                .text("unit", "Unit", one -> unit)
                .significant("velocity_m_s", "Converted at (m/s)", 3, ModelCopy.PipeChange::velocity)
                .decimals("largest_difference_pct", "Largest difference %", 1, one -> 100 * one.largestMiss())
                .details("unit")
                .note("The model's law agrees with the fitted " + copy.formula()
                        + " at the median velocity of the test."
                        + " The last column is how much they differ at its lowest or highest flow.")
                .build();
    }

    static String sentence(ModelCopy copy) {
        return copy.name() + " is a copy of " + copy.model().name() + " with this roughness in "
                + Words.count(copy.changes().size(), "pipe")
                + (copy.warnings().isEmpty()
                        ? "."
                        : ", but the model differs from the test: read the warning before you run it.");
    }
}
