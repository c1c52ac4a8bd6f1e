package org.pipescore.study.verdict;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Purpose;
import org.pipescore.study.Predictions;
import org.pipescore.study.error.BudgetLine;
import org.pipescore.study.error.ErrorModel;
import org.pipescore.study.error.Explanation;
import org.pipescore.study.error.FormulaErrors;
import org.pipescore.study.error.Validation;
import org.pipescore.study.pipe.TestedPipe;

/**
 * What some pipes' readings support. Each formula is fitted to each pipe first, so that its shape and the handbook's
 * coefficient are judged apart. docs/statistics.md gives the rule.
 *
 * @param forms in order of preference, whether or not they fit
 */
public record Verdict(List<TestedPipe> pipes, List<FittedForm> forms, FormulaChoice choice) {

    /** Why there is a recommendation, or none. */
    public enum Finding {
        RECOMMENDED,
        TRANSITIONAL,
        LOSS_TOO_SMALL,
        BELOW_SMOOTH_LIMIT,
        /** Each formula that fits has some {@link Doubt}. */
        NONE_QUALIFIES,
        /** The first formula has the shape of the readings, but no coefficient that can bring it to their level. */
        LEVEL_OFF,
        NOTHING_FITS
    }

    // An explanation takes dozens of trials, and is quoted to two digits.
    private static final int READINGS_TO_EXPLAIN = 400;

    // Figures that differ only by rounding must not decide a choice.
    private static final Comparator<FittedForm> PREFERENCE = Comparator.comparingInt(Verdict::standing)
            .thenComparingLong(form -> Math.round(
                    1e6 * (form.formula().purpose() == Purpose.USUAL ? -form.shapeP() : form.typicalError())))
            .thenComparing(form -> !form.estimates().get(0).handbookHolds().orElse(false));

    public static Verdict of(List<TestedPipe> pipes, FormulaChoice choice) {
        Measurements data = pipes.get(0).model().data();
        boolean laminar = pipes.stream().allMatch(TestedPipe::isLaminar);
        return new Verdict(pipes, List.of(), choice)
                .with(choice.first(data, laminar))
                .orReserve();
    }

    /** The verdict on some of the pipes, by their places. They keep the formula of the whole, unless they reject it. */
    Verdict of(List<Integer> places) {
        List<TestedPipe> some = places.stream().map(pipes::get).toList();
        String common = label();
        List<FittedForm> own = forms.stream()
                .map(form -> FittedForm.of(
                        form.candidate(),
                        some,
                        places.stream().map(form.estimates()::get).toList()))
                .sorted(Comparator.comparing(
                                (FittedForm form) -> !form.candidate().label().equals(common))
                        .thenComparing(PREFERENCE))
                .toList();
        return new Verdict(some, own, choice).orReserve();
    }

    private Verdict orReserve() {
        if (pipes.stream().allMatch(TestedPipe::isLaminar)
                || obstacle().isPresent()
                || recommended().isPresent()) {
            return this;
        }
        return with(choice.reserve(data(), TestedPipe.walls(pipes)).stream()
                .filter(candidate -> forms.stream()
                        .noneMatch(form -> form.candidate().label().equals(candidate.label())))
                .toList());
    }

    private Verdict with(List<Candidate> more) {
        Stream<FittedForm> fitted = more.stream().flatMap(candidate -> FittedForm.of(candidate, pipes).stream());
        return new Verdict(
                pipes, Stream.concat(forms.stream(), fitted).sorted(PREFERENCE).toList(), choice);
    }

    private static int standing(FittedForm form) {
        return switch (form.formula().purpose()) {
            case REFERENCE, LAMINAR -> 0;
            case USUAL -> 1;
            case GENERAL, BASELINE, DESIGN_MARGIN -> 2;
            case COPY -> 3;
        };
    }

    public Measurements data() {
        return pipes.get(0).model().data();
    }

    /** The formula to use, with its fitted coefficient. */
    public Optional<FittedForm> recommended() {
        return obstacle().isPresent()
                ? Optional.empty()
                : forms.stream()
                        .filter(form -> form.fits() && form.doubts().isEmpty())
                        .findFirst();
    }

    /** Its label, or null. */
    public @Nullable String label() {
        return recommended().map(form -> form.candidate().label()).orElse(null);
    }

    /** The formula whose errors and handbook value are described; empty if none could be applied. */
    public Optional<FittedForm> subject() {
        return recommended().or(() -> forms.stream().findFirst());
    }

    public Finding finding() {
        if (obstacle().isPresent()) {
            return switch (obstacle().get()) {
                case TRANSITIONAL -> Finding.TRANSITIONAL;
                case LOSS_TOO_SMALL -> Finding.LOSS_TOO_SMALL;
                case BELOW_SMOOTH_LIMIT -> Finding.BELOW_SMOOTH_LIMIT;
            };
        }
        if (forms.stream().anyMatch(FittedForm::fits)) {
            return recommended().isPresent() ? Finding.RECOMMENDED : Finding.NONE_QUALIFIES;
        }
        return subject()
                        .filter(form -> form.shape() != FittedForm.ShapeFinding.WRONG)
                        .isPresent()
                ? Finding.LEVEL_OFF
                : Finding.NOTHING_FITS;
    }

    /** What would bring the subject, as it is printed, to the level of the readings; none unless they are all off it alike. */
    public List<Explanation> explanations() {
        Optional<Candidate> printed = subject()
                .map(FittedForm::candidate)
                .filter(one -> Predictions.obstacle(one, data()).isEmpty()
                        && !one.given().containsValue(Double.NaN));
        if (printed.isEmpty() || finding() == Finding.TRANSITIONAL || finding() == Finding.LOSS_TOO_SMALL) {
            return List.of();
        }
        ErrorModel model = ErrorModel.of(pipes.stream().map(TestedPipe::model).toList(), READINGS_TO_EXPLAIN);
        var formula = new Predictions(printed.get(), data());
        FormulaErrors errors = model.errors(formula);
        return errors.levelIsCommon() && (errors.levelExceedsScatter() || errors.levelP() < Validation.LEVEL)
                ? Explanation.of(model, formula, printed.get().takesWallRoughness())
                : List.of();
    }

    /** Every source of error, with its effect on the subject. */
    public List<BudgetLine> budget() {
        return subject().map(form -> BudgetLine.of(form.errors())).orElse(List.of());
    }

    /** What keeps the readings from supporting any formula, if every pipe has something that does. */
    public Optional<TestedPipe.Obstacle> obstacle() {
        return pipes.stream().allMatch(pipe -> pipe.obstacle().isPresent())
                ? pipes.get(0).obstacle()
                : Optional.empty();
    }
}
