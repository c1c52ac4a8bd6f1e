package org.pipescore.app.score;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Formula;
import org.pipescore.hydraulics.Regime;
import org.pipescore.study.Selection;
import org.pipescore.study.error.BudgetLine;
import org.pipescore.study.error.Explanation;
import org.pipescore.study.error.PipeModel;
import org.pipescore.study.error.Validation;
import org.pipescore.study.score.Ranking;
import org.pipescore.study.score.Recommendation;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Wording;
import org.pipescore.text.Words;

/** What a ranking supports: the formula to use, how well it fits, what the readings cannot settle and what to check. */
public final class ScoreVerdict {
    /** Only a few rivals can be named, and these are the ones that readers look for. */
    private static final List<String> FAMILIAR = List.of("colebrook", "hazen-williams", "manning", "blasius");

    private static final int RIVALS_NAMED = 2;
    private static final String FIT_INSTEAD = Wording.command("fit") + " gives the coefficients to use.";

    private final Ranking ranking;
    private final Recommendation advice;
    private final Measurements data;
    private final Ranking.Entry subject;

    private ScoreVerdict(Ranking ranking, Recommendation advice) {
        this.ranking = ranking;
        this.advice = advice;
        data = ranking.data();
        subject = advice.subject();
    }

    public static String of(Ranking ranking, Recommendation advice) {
        return new ScoreVerdict(ranking, advice).text();
    }

    /** In a few words, for a table. */
    public static String brief(Recommendation advice) {
        return switch (advice.finding()) {
            case RECOMMENDED -> Objects.requireNonNull(advice.label());
            case TOO_FEW_READINGS -> "none: too few readings";
            case TRANSITIONAL -> "none: transitional";
            case LOSS_TOO_SMALL -> "none: loss too small";
            case LEVEL_OFF -> "none: wrong level";
            case NONE_QUALIFIES -> "none qualifies";
            case NOTHING_FITS -> "none fits";
        };
    }

    static String conduits(Ranking ranking) {
        return ranking.data().kind() == Measurements.Kind.CHANNEL ? "reaches" : "pipes";
    }

    private String text() {
        return switch (advice.finding()) {
            case RECOMMENDED -> recommended(advice.formula().orElseThrow());
            case TOO_FEW_READINGS ->
                "No formula can be recommended from " + Words.count(data.size(), "reading")
                        + ". Take readings at 3 or more flows; 8 or more are better.";
            case TRANSITIONAL ->
                "No formula can be recommended: these readings lie between laminar and turbulent flow"
                        + " (Re 2000 to 4000), where none is reliable. Test at flows outside that range.";
            case LOSS_TOO_SMALL -> "No formula can be recommended. " + Caveats.TOO_SMALL;
            case LEVEL_OFF ->
                "No formula can be recommended yet: " + evidence()
                        + (showsShape()
                                ? " follow the shape of " + name(subject) + ", but " + offset("it")
                                : " " + offset(name(subject)))
                        + "." + explanations()
                        + (isLaminar()
                                ? " Check these first."
                                : " Check " + (advice.explanations().isEmpty() ? "the instruments" : "these")
                                        + " first; if they are correct, " + FIT_INSTEAD);
            case NONE_QUALIFIES ->
                noneQualifies() + (isLaminar() ? "" : " If the readings are correct, " + FIT_INSTEAD);
            case NOTHING_FITS ->
                "No formula fits " + evidence() + ", so none is recommended. " + reference() + " " + whatNext();
        };
    }

    private String recommended(Ranking.Entry formula) {
        String fit = evidence() + " with a typical error of "
                + percent(formula.score().pipeLogRmse())
                + (ranking.trainingData(formula).isEmpty() ? "" : ", but its author fitted it to them");
        if (advice.explanations().isEmpty()) {
            return "Use " + name(formula) + ": it fits " + fit + ". " + unsettled(formula);
        }
        if (formula.label().equals(subject.label())) {
            return "Use " + name(formula) + ": it fits " + fit + ". The readings " + offset("it")
                    + ", which is within the error budget: " + causes() + " would explain it. "
                    + unsettled(formula);
        }
        // The rival may only share the readings' error of level, so the verdict must not send anyone straight to it.
        return "The formula that fits is " + name(formula) + ", with a typical error of "
                + percent(formula.score().pipeLogRmse())
                + ", but " + evidence() + " also follow the shape of " + subject.label() + ", and " + offset("it") + "."
                + explanations() + " Check these before you use " + formula.label() + ".";
    }

    private String unsettled(Ranking.Entry formula) {
        String better = BudgetView.advice(BudgetLine.limiting(advice.errors()));
        if (isLaminar()) {
            return "Laminar readings give no information about the wall's roughness, or about any formula for turbulent flow.";
        }
        if (!showsShape()) {
            return "With fewer than " + PipeModel.FEWEST_SETTINGS
                    + " different flows only its level is tested, so read more" + " flows before you use it at others.";
        }
        List<Ranking.Entry> rivals = ranking.tied().stream()
                .filter(entry -> !entry.label().equals(formula.label()) && !ranking.isStoodFor(entry))
                .toList();
        if (rivals.isEmpty()) {
            return (ranking.tied().size() < ranking.entries().size() ? "The readings reject the other formulas. " : "")
                    + "This is valid for the flows that were tested.";
        }
        List<String> named = rivals.stream()
                .filter(entry -> rivals.size() <= RIVALS_NAMED
                        || FAMILIAR.contains(entry.label())
                        || entry.candidate().isCustom())
                .map(Ranking.Entry::label)
                .limit(RIVALS_NAMED)
                .toList();
        int more = rivals.size() - named.size();
        List<String> all = more == 0
                ? named
                : Stream.concat(named.stream(), Stream.of(Words.count(more, "other formula")))
                        .toList();
        return "They cannot distinguish it from " + Words.list(all, RIVALS_NAMED + 1) + "; to improve the test, "
                + better + ".";
    }

    private String noneQualifies() {
        String marked = " is unconfirmed, outside its range or not made for this material.";
        return "No formula can be recommended for " + evidence() + ". "
                + ranking.colebrook()
                        .map(colebrook -> "They reject " + colebrook.label() + " (" + misfit(colebrook)
                                + "), and any formula that does clearly better" + marked)
                        .orElse("Each one that fits" + marked);
    }

    /** How far off the formulas are, naming none that might be taken for a winner. */
    private String reference() {
        double least = ranking.entries().stream()
                .mapToDouble(entry -> entry.score().pipeLogRmse())
                .min()
                .orElseThrow();
        return "The smallest typical error is " + percent(least)
                + ranking.colebrook()
                        .map(colebrook -> "; Colebrook's equation has a " + misfit(colebrook))
                        .orElse("") + ".";
    }

    private static String misfit(Ranking.Entry entry) {
        return "typical error of " + percent(entry.score().pipeLogRmse())
                + (entry.score().validation() == Validation.Outcome.WRONG_SHAPE ? " that changes with the flow" : "");
    }

    private String whatNext() {
        if (data.pipe().levels().size() > 1) {
            return "The " + conduits(ranking) + " may differ from each other: check any warnings, and fit each with "
                    + Wording.command("fit " + Setting.BY.with("pipe")) + ".";
        }
        return "Check any warnings and the instruments"
                + switch (data.kind()) {
                    case PIPE, REDUCED ->
                        isLaminar()
                                ? "."
                                : "; if they are correct, " + Wording.command("fit " + Setting.AT.with("FLOW"))
                                        + " gives the loss from the readings themselves.";
                    case CHANNEL -> "; if they are correct, " + FIT_INSTEAD;
                    case DIMENSIONLESS -> ".";
                };
    }

    private String explanations() {
        return advice.explanations().isEmpty() ? "" : " That would be explained by " + causes() + ".";
    }

    private String causes() {
        List<String> causes = advice.explanations().stream().map(this::cause).toList();
        int last = causes.size() - 1;
        return (last == 0 ? "" : String.join(", ", causes.subList(0, last)) + " or ") + causes.get(last);
    }

    private String cause(Explanation one) {
        double value = one.value();
        return switch (one.cause()) {
            case DIAMETER ->
                one.unit().equals("m")
                        ? "an inner diameter of " + Numbers.significant(1000 * value, 3) + " mm (not "
                                + Numbers.significant(1000 * data.diameter().get(0), 4) + ")"
                        : "an inner diameter " + percent(Math.abs(value) / 100) + (value < 0 ? " smaller" : " larger");
            case ROUGHNESS -> "a roughness of " + Numbers.significant(1000 * value, 2) + " mm";
            case FITTINGS -> "fittings with K = " + Numbers.significant(value, 2);
            case METER -> "a flow meter that reads " + percent(Math.abs(value) / 100) + (value < 0 ? " low" : " high");
        };
    }

    /** "lie 15 % above it". */
    private String offset(String formula) {
        double share = Math.expm1(-advice.errors().level());
        return "lie " + percent(Math.abs(share)) + (share > 0 ? " above " : " below ") + formula;
    }

    /** With what an engineer must enter to use it. */
    private String name(Ranking.Entry entry) {
        boolean colebrook = entry.label().equals(Formula.COLEBROOK);
        if (colebrook && isLaminar()) {
            return entry.label() + " (in laminar flow, f = 64/Re)";
        }
        Candidate candidate = entry.candidate();
        List<String> values = new ArrayList<>();
        if (data.wall().levels().size() == 1
                && data.pipe().levels().size() == 1
                && data.kind() != Measurements.Kind.DIMENSIONLESS) {
            RankingTable.coefficients(ranking, entry).forEach((key, value) -> values.add(coefficient(key, value)));
            if (candidate.takesWallRoughness()) {
                values.add(coefficient(Formula.ROUGHNESS, data.roughness().get(0)));
            }
        }
        entry.contender()
                .zeros()
                .only()
                .ifPresent(zero -> values.add("gauges' zero " + Numbers.significant(zero, 2) + " m"));
        boolean fitted = !entry.contender().fitted().isEmpty();
        return values.isEmpty() || (candidate.isCustom() && !fitted)
                ? entry.label()
                : entry.label() + " (" + (fitted ? "fitted " : "") + String.join(", ", values) + ")";
    }

    private static String coefficient(String name, Object value) {
        if (name.equals(Formula.ROUGHNESS) && value instanceof Double metres) {
            return "roughness " + Numbers.significant(1000 * metres, 2) + " mm";
        }
        return name + " = " + (value instanceof Double number ? Numbers.significant(number, 4) : value);
    }

    private String evidence() {
        int pipes = data.pipe().levels().size();
        return "these " + (pipes > 1 ? pipes + " " + conduits(ranking) : data.size() + " readings");
    }

    private boolean showsShape() {
        return ranking.errorModel().showsShape();
    }

    private boolean isLaminar() {
        return Selection.regimes(data).equals(List.of(Regime.LAMINAR));
    }

    private static String percent(double share) {
        return (share < 5e-4
                        ? "under 0.1"
                        : share < 0.0995 ? Numbers.fixed(100 * share, 1) : Numbers.fixed(100 * share, 0))
                + " %";
    }
}
