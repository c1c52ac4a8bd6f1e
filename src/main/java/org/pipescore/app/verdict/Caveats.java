package org.pipescore.app.verdict;

import java.util.List;
import java.util.Optional;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;

/** Most readers act on the last sentence, so a warning that overturns a verdict is repeated there. */
public final class Caveats {
    static final String LARGER_LOSS = "Test a longer pipe or at a higher flow.";

    private static final List<WarningCode> GRAVEST_FIRST = List.of(
            WarningCode.CIRCULAR_COLUMN,
            WarningCode.CLOCK_OUT,
            WarningCode.SUSPECT_ZERO,
            WarningCode.LOSS_TOO_SMALL,
            WarningCode.ASSUMED_LEVEL,
            WarningCode.INCONSISTENT_COLUMNS,
            WarningCode.SUSPECT_FACTOR);

    private Caveats() {}

    /** The verdict, and after it the gravest caveat. */
    public static String after(String verdict, List<Warning> warnings) {
        return verdict
                + gravest(warnings, false).map(caveat -> " But " + caveat).orElse("");
    }

    /** Where nothing can be recommended, the verdict says already what is wrong with the loss. */
    static Optional<String> gravest(List<Warning> warnings, boolean hasObstacle) {
        return GRAVEST_FIRST.stream()
                .filter(code -> warnings.stream().anyMatch(warning -> warning.code() == code))
                .findFirst()
                .filter(code ->
                        !(hasObstacle && (code == WarningCode.LOSS_TOO_SMALL || code == WarningCode.SUSPECT_FACTOR)))
                .map(Caveats::sentence);
    }

    private static String sentence(WarningCode code) {
        return switch (code) {
            case CIRCULAR_COLUMN ->
                "a column seems to be calculated from the losses, which would make this circular: see the warning.";
            case CLOCK_OUT ->
                "a logger's clock is wrong, so run this again with the " + Setting.CLOCK_SHIFT
                        + " that the warning gives before you use the result.";
            case SUSPECT_ZERO ->
                "a wrong zero of the gauges would explain much of the error, so run this again with "
                        + Setting.ZERO.with("fit") + " before you use the result.";
            case LOSS_TOO_SMALL ->
                "do not use this where the warning applies: the loss is too small, compared with the errors of the gauges, to measure the friction. "
                        + LARGER_LOSS;
            case INCONSISTENT_COLUMNS ->
                "the columns contradict each other, so read the warning before you use the result.";
            case SUSPECT_FACTOR ->
                "a wrong unit or diameter would give these losses too, so read the warning before you use the result.";
            default -> "this is valid only if the two gauges are at the same elevation: see the warning.";
        };
    }
}
