package org.pipescore.dataset.store;

import java.util.List;
import java.util.stream.Stream;
import org.pipescore.dataset.StudyChoices;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.dataset.field.FieldSettings;
import org.pipescore.dataset.read.Constants;
import org.pipescore.dataset.read.MeasurementSettings;

/**
 * What is known of a dataset beyond its readings. Texts that were not given are empty.
 *
 * @param doubtful whether it is to be kept out of overall rankings
 * @param reading the options that it is read with, other than its constants
 * @param friction false for readings that are not of friction, such as the discharges of sprinklers
 */
public record Description(
        String title,
        String source,
        String licence,
        String rig,
        String instruments,
        List<String> doubts,
        boolean doubtful,
        boolean friction,
        Constants constants,
        MeasurementSettings reading,
        Uncertainty uncertainty,
        StudyChoices study) {
    /** Of a friction dataset about which nothing is known. */
    public static final Description NONE = new Description(
            "",
            "",
            "",
            "",
            "",
            List.of(),
            false,
            true,
            Constants.NONE,
            MeasurementSettings.DEFAULT,
            Uncertainty.NONE,
            StudyChoices.NONE);

    /** Of a copy in the standard layout, with a word on how it was made from several files, if it was. */
    Description ofCopy(Constants inForce, FieldSettings field, String making) {
        return new Description(
                title,
                source,
                licence,
                rig,
                (instruments + " " + making).strip(),
                doubts,
                doubtful,
                friction,
                inForce,
                MeasurementSettings.DEFAULT.withField(field),
                uncertainty,
                study);
    }

    /** The keys that a stored dataset must have and this lacks. */
    List<String> missing() {
        return Stream.of(
                        title.isEmpty() ? "title" : "",
                        source.isEmpty() ? "source" : "",
                        licence.isEmpty() ? "licence" : "")
                .filter(key -> !key.isEmpty())
                .toList();
    }
}
