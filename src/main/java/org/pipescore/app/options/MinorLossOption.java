package org.pipescore.app.options;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.pipescore.app.Input;
import org.pipescore.text.Setting;
import org.pipescore.units.Dimension;

/** The allowance for bends, valves and other fittings. */
public record MinorLossOption(
        @Input(label = "PERCENT", help = "Added to the friction, such as 10% (default: none).") @Nullable
        String minorLosses) {

    /** 0.15 for 15 %. */
    public double share() {
        return given().orElse(0);
    }

    OptionalDouble given() {
        return minorLosses == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(Amounts.nonNegative(Setting.MINOR_LOSSES, minorLosses, Dimension.FRACTION));
    }
}
