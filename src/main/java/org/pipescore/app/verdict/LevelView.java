package org.pipescore.app.verdict;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.Family;
import org.pipescore.formula.Formula;
import org.pipescore.hydraulics.Wall;
import org.pipescore.stats.error.Departure;
import org.pipescore.study.error.Explanation;
import org.pipescore.study.error.PipeErrors;
import org.pipescore.study.pipe.PipeEstimate;
import org.pipescore.study.verdict.FittedForm;
import org.pipescore.study.verdict.Verdict;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;

/** How far the readings lie from a formula as it is printed, and what would explain that. */
final class LevelView {
    private final Verdict verdict;
    private final Phrases phrases;
    private final Measurements data;
    private @Nullable List<Explanation> explanations;

    LevelView(Verdict verdict, Phrases phrases) {
        this.verdict = verdict;
        this.phrases = phrases;
        data = verdict.data();
    }

    /** Each takes a search, so the sentences and the table share them. */
    List<Explanation> explanations() {
        if (explanations == null) {
            explanations = verdict.explanations();
        }
        return explanations;
    }

    /** What to look for when no coefficient gives the level of the readings. */
    String check() {
        List<String> causes = causes();
        return causes.isEmpty() ? "Check the instruments and the units." : "Check for " + Phrases.either(causes) + ".";
    }

    String levelOff(FittedForm form) {
        return "the readings lie " + offset(form.errors().level(), "above ", "below ")
                + form.formula().name() + (verdict.pipes().get(0).isLaminar() ? " (f = 64/Re)" : "")
                + ", and no coefficient can make up for that.";
    }

    String handbook(FittedForm form) {
        PipeEstimate estimate = form.estimates().get(0);
        Optional<PipeErrors> printed = estimate.handbookErrors();
        if (printed.isEmpty()) {
            return data.wall().get(0).equals(Wall.UNSTATED)
                            && data.kind() != Measurements.Kind.CHANNEL
                            && form.formula().family() != Family.USER
                    ? "not tested: give " + Setting.MATERIAL + ", or a value to test."
                    : "not tested: there is no value for this " + VerdictView.conduit(data) + ".";
        }
        Departure level = printed.get().level();
        String value = estimate.coefficient()
                .map(one ->
                        (one.name().equals(Formula.ROUGHNESS) ? "" : Phrases.symbol(form.formula(), one.name()) + " = ")
                                + Phrases.value(one.name(), one.handbook()))
                .orElse("the formula");
        String quantity = data.kind() == Measurements.Kind.CHANNEL ? "velocities" : "losses";
        if (estimate.handbookHolds().orElseThrow()) {
            return value + " holds: the " + quantity + " are " + offset(level.value(), "higher", "lower")
                    + ", within this test's error of "
                    + Phrases.percent(Math.expm1(estimate.errors().level().reach())) + ".";
        }
        List<String> causes = causes();
        boolean rougher = level.value() < 0 != (data.kind() == Measurements.Kind.CHANNEL);
        return value + " does not hold: the " + quantity + " are " + offset(level.value(), "higher", "lower") + ". "
                + (rougher ? "Age" : "A smoother wall") + " would explain it"
                + (causes.isEmpty() ? "." : "; so would " + Phrases.either(causes) + ".");
    }

    /** "15 % above", given the logarithm of predicted over measured. */
    private static String offset(double level, String above, String below) {
        return Phrases.percent(Math.abs(Math.expm1(-level))) + " " + (level < 0 ? above : below);
    }

    /** What else than the wall would give the same readings. */
    private List<String> causes() {
        return explanations().stream()
                .filter(one -> one.cause() != Explanation.Cause.ROUGHNESS)
                .map(this::cause)
                .toList();
    }

    private String cause(Explanation one) {
        double value = one.value();
        return switch (one.cause()) {
            case DIAMETER ->
                one.unit().equals("m")
                        ? "an inner diameter of " + phrases.diameter(value, 3)
                        : "an inner diameter " + Phrases.percent(Math.abs(value) / 100)
                                + (value < 0 ? " smaller" : " larger");
            case ROUGHNESS -> "a roughness of " + Phrases.roughness(value);
            case FITTINGS -> "fittings or a valve part shut (K = " + Numbers.significant(value, 2) + ")";
            case METER ->
                "a flow meter that reads " + Phrases.percent(Math.abs(value) / 100) + (value < 0 ? " low" : " high");
        };
    }
}
