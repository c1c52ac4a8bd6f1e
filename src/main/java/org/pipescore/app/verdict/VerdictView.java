package org.pipescore.app.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pipescore.dataset.FileUnits;
import org.pipescore.dataset.Measurements;
import org.pipescore.document.Document;
import org.pipescore.document.ResultTable;
import org.pipescore.formula.Family;
import org.pipescore.formula.Formula;
import org.pipescore.study.Doubt;
import org.pipescore.study.error.BudgetLine;
import org.pipescore.study.pipe.LossAtFlow;
import org.pipescore.study.pipe.PipeEstimate;
import org.pipescore.study.pipe.TestedPipe;
import org.pipescore.study.score.Ranking;
import org.pipescore.study.verdict.FittedForm;
import org.pipescore.study.verdict.Suitability;
import org.pipescore.study.verdict.Survey;
import org.pipescore.study.verdict.Verdict;
import org.pipescore.text.Fact;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** A verdict as labelled lines: the formula to use, the others, the handbook, the limits, and what to do next. */
public final class VerdictView {
    private static final int MOST_NAMED = 3;

    private final Survey survey;
    private final Verdict verdict;
    private final MaterialLines materials;
    private final MaterialFormulas formulas;
    private final Phrases phrases;
    private final LevelView level;
    private final Measurements data;
    private final boolean alone;
    private final TestedPipe first;
    private Predicate<Formula> trained = formula -> false;
    private List<LossAtFlow> losses = List.of();
    private List<Warning> warnings = List.of();

    public VerdictView(Survey survey, FileUnits units) {
        this.survey = survey;
        verdict = survey.verdict();
        phrases = new Phrases(units);
        materials = new MaterialLines(survey, phrases);
        formulas = new MaterialFormulas(survey);
        level = new LevelView(verdict, phrases);
        data = verdict.data();
        alone = verdict.pipes().size() == 1;
        first = verdict.pipes().get(0);
    }

    /** Of a ranking's verdict, which knows whether an author fitted a formula to these very readings. */
    public static VerdictView of(Ranking ranking) {
        var view = new VerdictView(Survey.of(ranking.verdict()), ranking.pool().units());
        view.trained = formula -> !ranking.trainingData(formula).isEmpty();
        return view;
    }

    public VerdictView with(List<LossAtFlow> predictions, List<Warning> found) {
        losses = predictions;
        warnings = found;
        return this;
    }

    /** In a few words, for a table. */
    public static String brief(Verdict verdict) {
        return switch (verdict.finding()) {
            case RECOMMENDED -> verdict.recommended().orElseThrow().formula().name();
            case TRANSITIONAL -> "none: transitional";
            case LOSS_TOO_SMALL -> "none: loss too small";
            case BELOW_SMOOTH_LIMIT -> "none: below smooth";
            case LEVEL_OFF -> "none: wrong level";
            case NONE_QUALIFIES -> "none qualifies";
            case NOTHING_FITS -> "none fits";
        };
    }

    /** The same, with the coefficient. */
    public String headline() {
        return verdict.recommended().map(form -> fitted(form, ", ")).orElseGet(() -> brief(verdict));
    }

    public Survey survey() {
        return survey;
    }

    public ResultTable explanations() {
        return VerdictTables.explanations(verdict, level.explanations());
    }

    public String text() {
        return Document.sentences(lines());
    }

    public List<Fact> lines() {
        boolean pooled = materials.any();
        boolean found = pooled || verdict.finding() == Verdict.Finding.RECOMMENDED;
        Optional<String> caveat = Caveats.gravest(warnings, verdict.obstacle().isPresent());
        List<Fact> lines = new ArrayList<>();
        lines.add(new Fact(
                "Use",
                (pooled ? formulas.use() : use()) + (caveat.isPresent() && found ? " But see the caution." : "")));
        lines.addAll(pooled ? materials.each() : List.of());
        lines.addAll(otherFormulas());
        lines.addAll(pooled ? ofMaterials() : alone ? ofOnePipe() : List.of());
        lines.add(new Fact("Valid for", pooled ? materials.validity() : found ? validity() : ""));
        lines.add(new Fact(
                caveat.isPresent() ? "Caution" : "Next",
                caveat.map(Words::capitalised).orElseGet(pooled ? materials::next : this::next)));
        return lines.stream().filter(line -> !line.text().isEmpty()).toList();
    }

    private List<Fact> otherFormulas() {
        boolean tested = verdict.pipes().stream().anyMatch(pipe -> pipe.model().showsShape());
        return verdict.obstacle().isPresent()
                ? List.of()
                : List.of(
                        new Fact(tested ? "Also fits" : "Or", materials.any() ? formulas.others() : others()),
                        new Fact("Rejected", materials.any() ? formulas.rejected() : rejected()),
                        new Fact("Excluded", excluded()),
                        new Fact("Shape", tested ? "" : "untested: one flow cannot show which formula is right."));
    }

    private List<Fact> ofOnePipe() {
        return List.of(
                new Fact("Handbook", verdict.recommended().map(level::handbook).orElse("")),
                new Fact(
                        "Loss",
                        losses.isEmpty()
                                ? ""
                                : losses.stream().map(phrases::loss).collect(Collectors.joining("; ", "", "."))),
                new Fact("Left out", PipeFindings.leftOut(first)));
    }

    private List<Fact> ofMaterials() {
        return List.of(
                new Fact("Handbook", materials.handbook()),
                new Fact("Materials", materials.differences()),
                new Fact("Suspect", materials.suspects()),
                new Fact("Left out", (materials.leftOut() + unread()).strip()),
                new Fact("Accuracy", materials.accuracy()));
    }

    private String unread() {
        return warnings.stream().anyMatch(warning -> warning.code() == WarningCode.TEST_LEFT_OUT)
                ? " Some tests could not be read: see the warnings."
                : "";
    }

    private String use() {
        return switch (verdict.finding()) {
            case RECOMMENDED -> recommended(verdict.recommended().orElseThrow());
            case TRANSITIONAL ->
                "no formula: the flow is between laminar and turbulent (Re 2000 to 4000), where none is reliable.";
            case LOSS_TOO_SMALL ->
                "no formula: the loss is too small, compared with the errors of the gauges, to measure the friction.";
            case BELOW_SMOOTH_LIMIT ->
                "no formula: the losses are " + (alone ? PipeFindings.shortfall(first) + " " : "")
                        + "below those of a perfectly smooth pipe" + (first.isLaminar() ? " (f = 64/Re)" : "")
                        + ", which is not possible.";
            case LEVEL_OFF -> "no formula: " + level.levelOff(verdict.subject().orElseThrow());
            case NONE_QUALIFIES -> "no formula: each one that fits is excluded.";
            case NOTHING_FITS ->
                verdict.forms().isEmpty()
                        ? "no formula: none could be applied to these readings."
                        : "no formula: none that was tried has the shape of these readings, even with a fitted coefficient.";
        };
    }

    private String recommended(FittedForm form) {
        PipeEstimate estimate = form.estimates().get(0);
        Formula formula = form.formula();
        List<String> held = formula.parameters().stream()
                .filter(one -> one.fitted()
                        && estimate.coefficient()
                                .filter(own -> !own.name().equals(one.name()))
                                .isPresent())
                .map(one -> one.name() + " = "
                        + Numbers.significant(
                                Objects.requireNonNull(estimate.candidate()
                                                .coefficients(data.wall().get(0))
                                                .get(one.name()))
                                        .value(),
                                4))
                .toList();
        String zero = alone && estimate.zero().isPresent()
                ? ". The gauges' zero is " + phrases.head(estimate.zero().getAsDouble(), 2)
                : "";
        return fitted(form, " with ")
                + (first.isLaminar() && formula.family() != Family.USER ? " (in laminar flow, f = 64/Re)" : "")
                + (held.isEmpty() ? "" : ", for " + Words.list(held, held.size())) + zero + "."
                + (trained.test(formula) ? " Its author fitted it to these readings." : "");
    }

    /** A formula's name, and its coefficient if it has one. */
    private String fitted(FittedForm form, String joint) {
        return name(form)
                + form.estimates()
                        .get(0)
                        .coefficient()
                        .map(one -> joint
                                + (alone
                                        ? Phrases.coefficient(form.formula(), one.name(), one.value(), one.interval())
                                        : "each " + conduit(data) + "'s own "
                                                + Phrases.symbol(form.formula(), one.name())))
                        .orElse("");
    }

    /** With any variant that the user chose. A value for the coefficient that is fitted makes no other formula. */
    static String name(FittedForm form) {
        String variant = form.formula().parameters().stream()
                .filter(one -> !one.fitted() && form.candidate().given().containsKey(one.name()))
                .map(one -> one.name() + " = "
                        + one.show(
                                Objects.requireNonNull(form.candidate().given().get(one.name()))))
                .collect(Collectors.joining(", "));
        return form.formula().name() + (variant.isEmpty() ? "" : " (" + variant + ")");
    }

    private String others() {
        List<FittedForm> fitting = verdict.forms().stream()
                .filter(form -> form.fits() && form.doubts().isEmpty())
                .toList();
        // Two spellings of one formula have the same fit.
        return some(
                fitting.stream()
                        .map(form -> fitted(form, ", "))
                        .distinct()
                        .skip(1)
                        .toList(),
                "; ");
    }

    private String rejected() {
        List<String> byShape = names(form -> form.shape() == FittedForm.ShapeFinding.WRONG);
        List<String> byLevel = names(form -> form.shape() != FittedForm.ShapeFinding.WRONG
                && !form.matchesLevel()
                && verdict.finding() != Verdict.Finding.LEVEL_OFF);
        return ((byShape.isEmpty()
                                ? ""
                                : Words.list(byShape, MOST_NAMED)
                                        + (byShape.size() == 1 ? ": its error changes" : ": their errors change")
                                        + " with the flow. ")
                        + (byLevel.isEmpty()
                                ? ""
                                : Words.list(byLevel, MOST_NAMED) + ": too high or too low at every flow."))
                .strip();
    }

    private List<String> names(Predicate<FittedForm> test) {
        return verdict.forms().stream()
                .filter(test)
                .map(VerdictView::name)
                .distinct()
                .toList();
    }

    private String excluded() {
        return some(
                verdict.forms().stream()
                        .filter(form -> form.fits() && !form.doubts().isEmpty())
                        .map(form -> name(form) + ": it "
                                + Words.list(
                                        form.doubts().stream()
                                                .map(doubt -> reason(form, doubt))
                                                .toList(),
                                        Doubt.values().length))
                        .toList(),
                ". ");
    }

    private String reason(FittedForm form, Doubt doubt) {
        return switch (doubt) {
            case UNCONFIRMED -> "has no confirmed source";
            case OUT_OF_RANGE -> "is outside its stated range";
            case OTHER_MATERIAL ->
                Suitability.madeForMaterial(form.formula(), data.allWalls()).isPresent()
                        ? "was made for another material"
                        : "was made for certain materials (give " + Setting.MATERIAL + ")";
            case LAMINAR_FLOW -> "is not for laminar flow";
            case CHANNEL_FORMULA -> "is for open channels";
            case PIPE_FORMULA -> "is for full pipes";
            case DESIGN_MARGIN -> "includes a design margin";
            case BASELINE -> "is only a baseline";
            case TRANSITIONAL, NO_EXACT_SOLUTION, ASSUMED_NEW -> "is not reliable here";
        };
    }

    private static String some(List<String> items, String joint) {
        return Phrases.some(items, MOST_NAMED, joint, "forms", ".");
    }

    private String validity() {
        boolean flows = data.kind() == Measurements.Kind.PIPE || data.kind() == Measurements.Kind.REDUCED;
        String where = !alone
                ? "these " + verdict.pipes().size() + " " + conduits(data) + ", at the flows that were tested"
                : flows
                        ? "this diameter, at " + phrases.flows(first.range(data::flow))
                        : "this " + conduit(data) + ", at Re " + Phrases.span(first.range(data::reynolds), 3);
        return where + ". Intervals are 95 %.";
    }

    private String next() {
        return switch (verdict.finding()) {
            case TRANSITIONAL -> "Test at flows outside that range.";
            case LOSS_TOO_SMALL -> Caveats.LARGER_LOSS;
            case BELOW_SMOOTH_LIMIT ->
                level.check()
                        + (data.hasMinorLosses()
                                ? " The fittings may also lose less than " + Setting.MINOR_LOSSES + " says."
                                : "");
            case LEVEL_OFF -> level.check();
            case NONE_QUALIFIES, NOTHING_FITS ->
                !verdict.choice().open()
                        ? "Add " + Setting.FORMULA.with("all") + " to try the other formulas too."
                        : "Check the instruments, above all at the lowest flows."
                                + (data.kind() == Measurements.Kind.PIPE && losses.isEmpty()
                                        ? " If they are correct, " + Setting.AT.with("FLOW")
                                                + " gives the loss from the readings themselves."
                                        : "");
            case RECOMMENDED ->
                first.isLaminar()
                        ? "Test in turbulent flow. Laminar readings say nothing of the wall's roughness."
                        : BudgetView.nextStep(
                                BudgetLine.limiting(
                                        verdict.recommended().orElseThrow().errors()),
                                phrases);
        };
    }

    static String conduit(Measurements data) {
        return data.kind() == Measurements.Kind.CHANNEL ? "reach" : "pipe";
    }

    public static String conduits(Measurements data) {
        return data.kind() == Measurements.Kind.CHANNEL ? "reaches" : "pipes";
    }
}
