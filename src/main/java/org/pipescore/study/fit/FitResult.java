package org.pipescore.study.fit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pipescore.dataset.FileUnits;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.SetAside;
import org.pipescore.study.pipe.LossAtFlow;
import org.pipescore.study.pipe.TestedPipe;
import org.pipescore.study.verdict.Survey;
import org.pipescore.text.Fact;
import org.pipescore.text.Warning;

/**
 * All that one {@code fit} found.
 *
 * @param subject the formula's label, or the model as it was typed
 * @param source the name of the data
 * @param response what was fitted, such as "friction slope"
 * @param position what residuals are plotted against
 * @param fits one for each material or group that could be fitted, and for each formula
 * @param predictions each pipe's own loss at the flows that were asked for
 * @param tested what a formula was fitted to; empty for a model of columns
 */
public record FitResult(
        String subject,
        Kind kind,
        String source,
        String response,
        String position,
        int rowsRead,
        List<SetAside> setAside,
        List<Fact> facts,
        List<Warning> warnings,
        List<Fit> fits,
        List<LossAtFlow> predictions,
        Optional<Tested> tested) {

    /**
     * The readings of a formula's fit.
     *
     * @param data with any that their pipes leave out
     * @param pipes by group; one empty name when the readings are not split
     * @param surveys if no formula was named: of all the readings, or of each group that has several pipes
     */
    public record Tested(
            Measurements data, FileUnits units, Map<String, List<TestedPipe>> pipes, List<Survey> surveys) {
        /** That of all the readings, unless they are split. */
        public Optional<Survey> survey() {
            return surveys.stream().findFirst().filter(unused -> pipes.size() == 1);
        }
    }

    /** What kind of model it is. */
    public enum Kind {
        FORMULA,
        POWER,
        LINEAR,
        MODEL;

        /** Whether it is fitted on the logarithm of the response. */
        public boolean logarithmic() {
            return this == FORMULA || this == POWER;
        }
    }

    /** How many readings the fits used. */
    public int rowsFitted() {
        return fits.stream()
                .collect(Collectors.groupingBy(
                        Fit::formula,
                        Collectors.summingInt(fit -> fit.goodness().size())))
                .values()
                .stream()
                .reduce(0, Math::max);
    }

    /** Whether several formulas were fitted to the same readings. */
    public boolean sideBySide() {
        return fits.stream().map(Fit::formula).distinct().count() > 1;
    }

    public boolean grouped() {
        return fits.stream().anyMatch(fit -> !fit.group().isEmpty());
    }

    public boolean anyEstimate(Predicate<Estimate> test) {
        return fits.stream().anyMatch(fit -> fit.estimates().stream().anyMatch(test));
    }
}
