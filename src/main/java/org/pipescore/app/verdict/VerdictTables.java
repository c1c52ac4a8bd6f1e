package org.pipescore.app.verdict;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pipescore.document.Column;
import org.pipescore.document.Listing;
import org.pipescore.document.ResultTable;
import org.pipescore.hydraulics.Wall;
import org.pipescore.study.error.Explanation;
import org.pipescore.study.error.Validation;
import org.pipescore.study.material.TypicalValue;
import org.pipescore.study.pipe.LossAtFlow;
import org.pipescore.study.pipe.PipeEstimate;
import org.pipescore.study.pipe.TestedPipe;
import org.pipescore.study.verdict.FittedForm;
import org.pipescore.study.verdict.MaterialVerdict;
import org.pipescore.study.verdict.Survey;
import org.pipescore.study.verdict.Verdict;
import org.pipescore.text.Words;

/** The figures of a verdict. */
public final class VerdictTables {
    private VerdictTables() {}

    /** One formula in one pipe, or in the pooled pipes of one material. */
    private record FormRow(
            FittedForm form,
            String pipe,
            Wall wall,
            Optional<TypicalValue> value,
            double handbook,
            Optional<Boolean> holds,
            double shapeP,
            Optional<PipeEstimate> own) {
        static FormRow of(FittedForm form, TestedPipe pipe, PipeEstimate estimate) {
            return new FormRow(
                    form,
                    pipe.name(),
                    pipe.wall(),
                    estimate.coefficient().map(one -> new TypicalValue(one.value(), one.interval(), Optional.empty())),
                    estimate.coefficient()
                            .map(PipeEstimate.FittedValue::handbook)
                            .orElse(Double.NaN),
                    estimate.handbookHolds(),
                    estimate.shapeP(),
                    Optional.of(estimate));
        }

        static FormRow of(FittedForm form, MaterialVerdict material) {
            return new FormRow(
                    form,
                    "",
                    material.wall(),
                    material.typical(form),
                    material.handbook(form),
                    material.handbookHolds(form),
                    form.shapeP(),
                    Optional.empty());
        }
    }

    private static Stream<FormRow> ofEachPipe(Verdict verdict) {
        return verdict.forms().stream()
                .flatMap(form -> IntStream.range(0, verdict.pipes().size())
                        .mapToObj(i -> FormRow.of(
                                form, verdict.pipes().get(i), form.estimates().get(i))));
    }

    private static Stream<FormRow> ofMaterial(MaterialVerdict material) {
        return material.verdict().pipes().size() == 1
                ? ofEachPipe(material.verdict())
                : material.verdict().forms().stream().map(form -> FormRow.of(form, material));
    }

    public static ResultTable.Builder forms(Survey survey) {
        Verdict verdict = survey.verdict();
        Stream<FormRow> rows = survey.isPooled()
                ? survey.materials().stream().flatMap(VerdictTables::ofMaterial)
                : ofEachPipe(verdict);
        return Listing.of("forms", "Each formula with a fitted coefficient", rows.toList())
                .text("formula", "Formula", row -> row.form.candidate().label())
                .columnIf(verdict.pipes().size() > 1 && !survey.isPooled(), Column.text("pipe", "Pipe"), FormRow::pipe)
                .text("material", "Material", row -> row.wall.label())
                .text(
                        "name",
                        "Coefficient",
                        row -> row.value
                                .flatMap(any -> row.form.coefficientName())
                                .orElse(null))
                .significant(
                        "value",
                        "Value",
                        3,
                        row -> row.value.map(TypicalValue::value).orElse(null))
                .significant(
                        "ci",
                        "95 % interval",
                        3,
                        row -> row.value.map(TypicalValue::interval).orElse(null))
                .significant("handbook", "Handbook", 3, FormRow::handbook)
                .text("handbook_holds", "Holds", row -> row.holds.orElse(null))
                .decimals(
                        "resolution_pct",
                        "Resolution %",
                        1,
                        row -> row.own
                                .map(one ->
                                        100 * Math.expm1(one.errors().level().reach()))
                                .orElse(null))
                .text("shape", "Shape", row -> FittedForm.ShapeFinding.of(row.shapeP))
                .significant("shape_p", "Shape p", 2, FormRow::shapeP)
                .significant(
                        "zero_m",
                        "Fitted zero (m)",
                        3,
                        row -> row.own.map(one -> one.zero().orElse(Double.NaN)).orElse(null))
                .text("not_recommended_because", "Cannot be recommended", row -> reasons(row.form))
                .details("resolution_pct", "zero_m", "not_recommended_because")
                .shownIf(survey.isPooled(), "material")
                .note(
                        "In SI, so a roughness is in metres. Resolution: the smallest difference from the handbook that this test would show.");
    }

    private static List<String> reasons(FittedForm form) {
        Stream<Validation.Outcome> failed = form.fits()
                ? Stream.empty()
                : Stream.of(
                        form.shape() == FittedForm.ShapeFinding.WRONG
                                ? Validation.Outcome.WRONG_SHAPE
                                : Validation.Outcome.WRONG_LEVEL);
        return Stream.<Enum<?>>concat(failed, form.doubts().stream())
                .map(Words::id)
                .toList();
    }

    static ResultTable explanations(Verdict verdict, List<Explanation> found) {
        return Listing.of(
                        "explanations",
                        "What would bring "
                                + verdict.subject()
                                        .map(form -> form.formula().name())
                                        .orElse("a formula") + ", as printed, to the level of the readings",
                        found)
                .text("cause", "Cause", Explanation::cause)
                .significant("value", "Value", 3, Explanation::value)
                .text("unit", "Unit", Explanation::unit)
                .note(
                        "Any one of them is enough. The value for fittings is their K; for the meter, how much too high it reads.")
                .build();
    }

    public static ResultTable predictions(List<LossAtFlow> predictions) {
        return Listing.of("predictions", "The pipe's own loss, in SI", predictions)
                .text("group", "Group", LossAtFlow::group)
                .text("pipe", "Pipe", LossAtFlow::pipe)
                .significant("flow_m3_s", "Flow (m3/s)", 4, LossAtFlow::flow)
                .significant(
                        "head_loss_m", "Head loss (m)", 4, one -> one.point().slope() * one.length())
                .significant(
                        "ci",
                        "95 % interval (m)",
                        4,
                        one -> one.length() > 0 ? one.point().interval().times(one.length()) : null)
                .significant("slope", "Slope (m/m)", 4, one -> one.point().slope())
                .significant(
                        "slope_ci", "95 % interval (m/m)", 4, one -> one.point().interval())
                .text("extrapolated", "Extrapolated", one -> one.point().extrapolated())
                .note("Between the taps, with any fittings, at the temperature of the test.")
                .audience(ResultTable.Audience.FILES)
                .build();
    }

    public static ResultTable predictionsDigest(List<LossAtFlow> predictions) {
        boolean lengths = predictions.stream().allMatch(one -> one.length() > 0);
        ToDoubleFunction<LossAtFlow> length = one -> lengths ? one.length() : 1000;
        return Listing.of("predictions_digest", "The pipe's own loss", predictions)
                .text("pipe", "For", one -> (one.group() + " " + one.pipe()).strip())
                .significant("flow", "Flow (L/s)", 4, one -> 1000 * one.flow())
                .significant(
                        "loss",
                        lengths ? "Head loss (m)" : "Loss (m/km)",
                        3,
                        one -> one.point().slope() * length.applyAsDouble(one))
                .significant(
                        "ci", "95 % interval", 3, one -> one.point().interval().times(length.applyAsDouble(one)))
                .text("extrapolated", "Extrapolated", one -> one.point().extrapolated())
                .shownIf(predictions.stream().anyMatch(one -> !(one.group() + one.pipe()).isEmpty()), "pipe")
                .note("From a curve through the readings, whatever formula was fitted.")
                .audience(ResultTable.Audience.TERMINAL)
                .build();
    }
}
