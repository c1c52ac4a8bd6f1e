package org.pipescore.dataset;

import java.util.List;
import java.util.Optional;
import org.pipescore.hydraulics.Water;
import org.pipescore.text.Fact;

/**
 * What is known of how a file's readings were taken.
 *
 * @param uncertainty as declared; none for a bare file
 * @param temperatureAssumed whether the viscosity rests on a temperature that nobody gave
 * @param typical what to assume for a source that is not declared, where the kind of pipe or test says more than usual
 * @param doubts those that its description records
 * @param density of the fluid; NaN if it is not known
 * @param regime the readings to use, unless a study chooses others
 */
public record Background(
        Uncertainty uncertainty,
        boolean temperatureAssumed,
        Uncertainty typical,
        List<String> doubts,
        double density,
        FileUnits units,
        RegimeChoice regime) {
    /** With no choice of regime. */
    public Background(
            Uncertainty uncertainty,
            boolean temperatureAssumed,
            Uncertainty typical,
            List<String> doubts,
            double density,
            FileUnits units) {
        this(uncertainty, temperatureAssumed, typical, doubts, density, units, RegimeChoice.AUTO);
    }

    /** Of water at 20 C. */
    public Background(Uncertainty uncertainty, boolean temperatureAssumed, Uncertainty typical, List<String> doubts) {
        this(
                uncertainty,
                temperatureAssumed,
                typical,
                doubts,
                Water.at(Water.USUAL_TEMPERATURE).density(),
                FileUnits.USUAL);
    }

    public static final Background NONE = new Background(Uncertainty.NONE, false, Uncertainty.NONE, List.of());

    /** With these uncertainties in place of its own, wherever they name a source. */
    public Background declaring(Uncertainty more) {
        return new Background(
                uncertainty.overriddenBy(more), temperatureAssumed, typical, doubts, density, units, regime);
    }

    Background preferring(RegimeChoice choice) {
        return new Background(uncertainty, temperatureAssumed, typical, doubts, density, units, choice.or(regime));
    }

    public Background withDoubts(List<String> recorded) {
        return new Background(uncertainty, temperatureAssumed, typical, recorded, density, units, regime);
    }

    /** The recorded doubts as one line of a result, if there are any. */
    public Optional<Fact> doubtsAsFact() {
        return doubts.isEmpty() ? Optional.empty() : Optional.of(new Fact("Doubts", String.join(" ", doubts)));
    }
}
