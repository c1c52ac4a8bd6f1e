package org.pipescore.hydraulics;

import java.util.Optional;
import org.pipescore.units.Dimension;
import org.pipescore.units.Quantity;

/**
 * An inner diameter as it was given: measured, or by the name of a catalogue size.
 *
 * @param diameter in metres; of a catalogue size, at the middle of its tolerances
 */
public record Bore(double diameter, Optional<CatalogueSize> size) {
    /**
     * Reads {@code 56mm}, {@code PE100 DN110 SDR17}, {@code C900 6in DR18} or {@code sch40 2in}.
     *
     * @param material as stated, which a name must not contradict
     */
    public static Bore parse(String text, Material material) {
        return SizeNames.find(text, material)
                .map(size -> new Bore(size.bore(), Optional.of(size)))
                .orElseGet(() -> new Bore(Quantity.positive(text, Dimension.LENGTH), Optional.empty()));
    }

    /** Whether a text is meant as the name of a catalogue size, be it listed or not. */
    public static boolean isNameOfSize(String text) {
        return SizeNames.isName(text) && text.chars().anyMatch(Character::isDigit);
    }

    /** The standard uncertainty that the tolerances give, as a share; empty if it was measured. */
    public Optional<Double> uncertainty() {
        return size.map(known -> known.boreSd() / diameter);
    }
}
