package org.pipescore.app.options;

import java.util.List;
import org.pipescore.app.Input;
import org.pipescore.dataset.RegimeChoice;
import org.pipescore.dataset.StudyChoices;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.text.Setting;

/** How measurements are to be compared with formulas. */
public record StudyOptions(
        MinorLossOption minorLosses,

        @Input(
                label = "REGIME",
                initial = "auto",
                help = "turbulent (the default, unless most readings are laminar), transitional, laminar or all.")
        String regime,

        @Input(label = "LIST", help = StudyOptions.UNCERTAINTY_HELP)
        List<String> uncertainty) {
    /** The help of every {@code --uncertainty}. */
    public static final String UNCERTAINTY_HELP =
            "Standard uncertainties, such as diameter=0.2%,meter=0.5%,zero=2mm. Of each"
                    + " reading: flow, head-loss. Shared by the readings: diameter (default: 1%), length, meter (1%), gauge, zero"
                    + " (1% of the largest loss), temperature (5K if it is not given). 'exact' sets the other shared ones to 0.";

    public RegimeChoice regimeChoice() {
        return Setting.REGIME.read(regime, RegimeChoice::parse);
    }

    /** They override a dataset's own. */
    public StudyChoices choices() {
        return new StudyChoices(minorLosses.given(), regimeChoice());
    }

    /** It overrides a dataset's own. */
    public Uncertainty declared() {
        return uncertainty.isEmpty()
                ? Uncertainty.NONE
                : Setting.UNCERTAINTY.read(String.join(",", uncertainty), Uncertainty::parse);
    }
}
