package org.pipescore.app.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pipescore.formula.Formula;
import org.pipescore.hydraulics.Wall;
import org.pipescore.stats.Interval;
import org.pipescore.study.error.Validation;
import org.pipescore.study.material.Growth;
import org.pipescore.study.material.MaterialEstimate;
import org.pipescore.study.material.TypicalValue;
import org.pipescore.study.material.UncountedPipe;
import org.pipescore.study.pipe.TestedPipe;
import org.pipescore.study.verdict.FittedForm;
import org.pipescore.study.verdict.MaterialVerdict;
import org.pipescore.study.verdict.Survey;
import org.pipescore.text.Fact;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;

/** The lines of a verdict that are about materials. A line that has nothing to say is empty. */
record MaterialLines(Survey survey, Phrases phrases) {
    private static final int MOST_NAMED = 4;
    // The error of fewer pipes is mostly luck.
    private static final int FEWEST_FOR_ACCURACY = 5;

    /** Whether any material has a formula. */
    boolean any() {
        return survey.isPooled()
                && survey.materials().stream()
                        .anyMatch(one -> one.verdict().recommended().isPresent());
    }

    List<Fact> each() {
        return survey.materials().stream()
                .map(one -> new Fact(Words.capitalised(Phrases.material(one.wall())), material(one)))
                .toList();
    }

    private String material(MaterialVerdict material) {
        MaterialEstimate estimate = material.estimate();
        if (material.verdict().recommended().isEmpty() || estimate.counted().isEmpty()) {
            return Words.count(material.verdict().pipes().size(), "pipe") + ", and no value"
                    + (estimate.counted().isEmpty() ? ": no test can be used." : ": no formula fits.");
        }
        List<FittedForm> shown = shown(material);
        String flow = " at " + Numbers.significant(estimate.flow().velocity(), 2) + " m/s in "
                + phrases.diameter(estimate.flow().conduit().diameter(), 3);
        String typical = shown.stream()
                .map(form -> coefficient(material, form) + (isRoughness(form) ? "" : flow))
                .collect(Collectors.joining(", or "));
        int count = estimate.counted().size();
        if (count < MaterialEstimate.FEWEST_FOR_SPREAD) {
            return typical + ". This is for " + (count == 1 ? "the one pipe" : "the two pipes")
                    + " only: the spread between pipes is not known.";
        }
        String untested = shown.stream()
                .map(form -> Phrases.range(
                        form.formula(),
                        name(form),
                        typical(material, form).untested().orElseThrow()))
                .collect(Collectors.joining(", or "));
        return typical + ", from " + count + " pipes" + ages(estimate) + ". An untested pipe: " + untested + "."
                + estimate.growth().map(MaterialLines::growth).orElse("");
    }

    /** The formula to use, and beside a roughness the C that engineers know better. */
    private List<FittedForm> shown(MaterialVerdict material) {
        FittedForm main = main(material);
        return isRoughness(main) ? List.of(main, survey.usual("c").orElseThrow()) : List.of(main);
    }

    private FittedForm main(MaterialVerdict material) {
        return material.verdict()
                .recommended()
                .filter(form -> form.coefficientName().isPresent())
                .or(() -> survey.usual(Formula.ROUGHNESS))
                .orElseThrow();
    }

    private static String ages(MaterialEstimate estimate) {
        return Double.isNaN(estimate.age()) ? "" : " aged " + Numbers.fixed(estimate.age(), 0) + " years on average";
    }

    private static String growth(Growth growth) {
        String rate = Phrases.roughness(growth.value()) + " a year ("
                + Phrases.span(growth.interval().times(1000), 2) + ")";
        if (growth.interval().low() == 0) {
            return " No growth with age is shown"
                    + (growth.interval().high() > 0
                            ? " (at most " + Phrases.roughness(growth.interval().high()) + " a year)."
                            : ".");
        }
        return " The roughness grows by " + rate
                + (growth.fittedWhenNew() ? "." : ", if it was " + Phrases.roughness(growth.whenNew()) + " when new.");
    }

    String handbook() {
        List<String> parts = new ArrayList<>();
        for (boolean holds : List.of(true, false)) {
            List<String> named = survey.materials().stream()
                    .filter(one -> one.verdict().recommended().isPresent()
                            && !one.estimate().counted().isEmpty()
                            && one.handbookHolds(main(one)).equals(Optional.of(holds)))
                    .map(one -> Phrases.material(one.wall()) + " ("
                            + Phrases.value(name(main(one)), one.handbook(main(one))) + ")")
                    .toList();
            if (!named.isEmpty()) {
                parts.add(
                        holds
                                ? "is not contradicted for " + Words.list(named, named.size())
                                : "does not hold for " + Words.list(named, named.size())
                                        + ". Age, fittings, or a wrong diameter or meter can explain that");
            }
        }
        return parts.isEmpty() ? "" : String.join("; ", parts) + ".";
    }

    String differences() {
        List<Survey.Difference> all = survey.differences();
        if (all.stream().allMatch(pair -> Double.isNaN(pair.p()))) {
            return all.isEmpty()
                    ? ""
                    : "whether they differ is not known. That takes " + MaterialEstimate.FEWEST_FOR_SPREAD
                            + " pipes of each.";
        }
        Function<Survey.Difference, String> finding = pair -> pair.adjusted() < Validation.LEVEL
                ? "differ"
                : pair.p() < Validation.LEVEL ? "may differ" : "are not shown to differ";
        List<String> pairs = all.stream()
                .filter(pair -> pair.p() >= 0)
                .sorted(Comparator.comparingDouble(Survey.Difference::p))
                .map(pair -> Phrases.material(pair.first().wall()) + " and "
                        + Phrases.material(pair.second().wall()) + " " + finding.apply(pair) + " (p "
                        + (pair.p() < 0.001 ? "< 0.001" : "= " + Numbers.significant(pair.p(), 2)) + ")")
                .toList();
        return some(pairs, "differences");
    }

    String suspects() {
        List<UncountedPipe> suspects =
                survey.uncounted().stream().filter(UncountedPipe::isSuspect).toList();
        if (suspects.isEmpty()) {
            String unchecked =
                    names(survey, one -> one.estimate().counted().size() <= MaterialEstimate.FEWEST_FOR_SPREAD);
            return survey.materials().stream()
                            .allMatch(one -> one.estimate().counted().size() <= MaterialEstimate.FEWEST_FOR_SPREAD)
                    ? "not checked: the pipes are too few to show a wrong test."
                    : "none found, but a small fault would not show"
                            + (unchecked.isEmpty() ? "." : "; " + unchecked + " had too few pipes to check.");
        }
        List<String> changes = survey.materials().stream()
                .flatMap(one -> one.estimate().roughnessWithSuspects().stream()
                        .map(with -> Phrases.material(one.wall()) + " would have "
                                + Phrases.roughness(with.value()) + " (untested: "
                                + Phrases.values(
                                        Formula.ROUGHNESS, with.untested().orElseThrow()) + ")"))
                .toList();
        boolean one = suspects.size() == 1;
        return listed(suspects) + (one ? " It is" : " They are") + " left out."
                + (changes.isEmpty()
                        ? ""
                        : (one ? " With it, " : " With them, ") + Words.list(changes, changes.size()) + ".");
    }

    /** Those that are not suspect, and still do not count. */
    String leftOut() {
        return listed(
                survey.uncounted().stream().filter(one -> !one.isSuspect()).toList());
    }

    private static String listed(List<UncountedPipe> pipes) {
        return some(
                pipes.stream()
                        .map(one -> one.pipe().name() + ": " + reason(one))
                        .toList(),
                "pipes");
    }

    static String reason(UncountedPipe pipe) {
        return switch (pipe.reason()) {
            case LOSS_TOO_HIGH, LOSS_TOO_LOW -> Numbers.significant(pipe.factor(), 2) + " times the expected loss";
            case BELOW_SMOOTH_LIMIT -> "less loss than a smooth pipe";
            case LOSS_TOO_SMALL -> "loss too small to measure";
            case NOT_TURBULENT -> "flow not turbulent";
            case NO_AGE -> "no age";
        };
    }

    String accuracy() {
        List<String> each = survey.materials().stream()
                .filter(one -> one.estimate().counted().size() >= FEWEST_FOR_ACCURACY)
                .map(one -> Phrases.percent(one.estimate().heldOutError())
                        + (survey.materials().size() == 1 ? "" : " for " + Phrases.material(one.wall())))
                .toList();
        return each.isEmpty()
                ? ""
                : "predicted from the other pipes, a loss is typically out by " + Words.list(each, each.size()) + ".";
    }

    String validity() {
        List<TestedPipe> counted = survey.materials().stream()
                .flatMap(one -> one.estimate().counted().stream())
                .toList();
        Interval ages = Interval.spanning(counted.size(), i -> counted.get(i).age());
        return (survey.materials().stream()
                                .anyMatch(one -> one.estimate().counted().size() >= MaterialEstimate.FEWEST_FOR_SPREAD)
                        ? "pipes like these" + (ages.high() >= 0 ? ", at the ages that were tested" : "")
                        : "these pipes")
                + ". Intervals are 95 %.";
    }

    String next() {
        List<String> suspects = survey.uncounted().stream()
                .filter(UncountedPipe::isSuspect)
                .map(one -> one.pipe().name())
                .toList();
        if (!suspects.isEmpty()) {
            return "Check the valves and the inner diameter of " + Words.list(suspects, MOST_NAMED)
                    + ", and test again.";
        }
        if (survey.materials().stream().anyMatch(one -> one.wall().equals(Wall.UNSTATED))) {
            return "Give each pipe's material, in a column or with " + Setting.MATERIAL
                    + ". Pipes without one were pooled as if they were alike.";
        }
        String few = names(survey, one -> one.estimate().counted().size() < MaterialEstimate.FEWEST_FOR_SPREAD);
        if (!few.isEmpty()) {
            return "Test at least " + MaterialEstimate.FEWEST_FOR_SPREAD + " pipes each of " + few
                    + ", to learn about the pipes that were not tested.";
        }
        String more = names(survey, one -> !one.estimate().isLimitedByInstruments());
        return more.isEmpty()
                ? "Check the flow meter's calibration. All the tests share its error, so more pipes would add little."
                : "Test more pipes of " + more + ". That narrows the intervals more than further readings of these.";
    }

    static String names(Survey survey, Predicate<MaterialVerdict> test) {
        List<String> names = survey.materials().stream()
                .filter(test)
                .map(one -> Phrases.material(one.wall()))
                .toList();
        return Words.list(names, names.size());
    }

    private static String some(List<String> items, String table) {
        return Phrases.some(items, MOST_NAMED, "; ", table, ".");
    }

    private static String coefficient(MaterialVerdict material, FittedForm form) {
        TypicalValue typical = typical(material, form);
        return Phrases.coefficient(form.formula(), name(form), typical.value(), typical.interval());
    }

    private static TypicalValue typical(MaterialVerdict material, FittedForm form) {
        return material.typical(form).orElseThrow();
    }

    private static String name(FittedForm form) {
        return form.coefficientName().orElseThrow();
    }

    private static boolean isRoughness(FittedForm form) {
        return name(form).equals(Formula.ROUGHNESS);
    }
}
