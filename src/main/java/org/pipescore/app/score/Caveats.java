package org.pipescore.app.score;

import java.util.List;
import java.util.stream.Stream;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;

/** Most readers act on the last sentence, so a warning that overturns a verdict is repeated there. */
public final class Caveats {
    static final String TOO_SMALL =
            "The loss is too small, compared with the errors of the gauges, to measure the friction."
                    + " Test a longer pipe or at a higher flow.";

    private Caveats() {}

    /** The verdict, and after it the gravest caveat. */
    public static String after(String verdict, List<Warning> warnings) {
        return after(verdict, warnings, false);
    }

    /** The same, for a verdict that may say already that the loss is too small. */
    public static String after(String verdict, List<Warning> warnings, boolean saysTooSmall) {
        return Stream.of(
                        WarningCode.CIRCULAR_COLUMN,
                        WarningCode.CLOCK_OUT,
                        WarningCode.SUSPECT_ZERO,
                        WarningCode.LOSS_TOO_SMALL,
                        WarningCode.ASSUMED_LEVEL)
                .filter(code -> warnings.stream().anyMatch(warning -> warning.code() == code))
                .findFirst()
                .filter(code -> !(saysTooSmall && code == WarningCode.LOSS_TOO_SMALL))
                .map(code -> verdict + " " + sentence(code))
                .orElse(verdict);
    }

    private static String sentence(WarningCode code) {
        return switch (code) {
            case CIRCULAR_COLUMN ->
                "But a column seems to be calculated from the losses, which would make this circular: see the warning.";
            case CLOCK_OUT ->
                "But a logger's clock is wrong, so run this again with " + Setting.CLOCK_SHIFT.with("auto")
                        + " before you use the result.";
            case SUSPECT_ZERO ->
                "But a wrong zero of the gauges would explain much of the error, so run this again with "
                        + Setting.ZERO.with("fit") + " before you use the result.";
            case LOSS_TOO_SMALL -> "Do not use this where the warning applies. " + TOO_SMALL;
            default -> "This is valid only if the two gauges are at the same elevation: see the warning.";
        };
    }
}
