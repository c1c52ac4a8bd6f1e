package org.pipescore.study.method;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pipescore.dataset.Measurements;
import org.pipescore.study.Predictor;
import org.pipescore.study.pipe.PipeEstimate;
import org.pipescore.study.verdict.FittedForm;
import org.pipescore.study.verdict.Verdict;

/**
 * The paper's order beside the fitted verdict, with the figures that explain a difference.
 *
 * @param chosen empty if the verdict supports no formula
 * @param heaviest empty with one pipe or one formula
 */
public record OrderAndVerdict(PaperOrder order, Optional<FittedChoice> chosen, Optional<HeaviestPipe> heaviest) {

    /**
     * The verdict's formula, measured in the paper's way.
     *
     * @param place as it is printed; empty if it was not ranked
     * @param fittedSum the paper's sum, with each pipe's fitted coefficient; empty if it has none to fit
     * @param readings those that the verdict counts, on which that sum is taken
     * @param contradicted the pipes whose readings contradict its printed coefficient
     */
    public record FittedChoice(
            String formula,
            Optional<PaperOrder.SumPlace> place,
            Optional<Double> fittedSum,
            int readings,
            List<String> contradicted) {}

    /**
     * The pipe with the largest losses.
     *
     * @param share its part of all the formulas' sums
     * @param otherFirst the formula that is first without it, if the first then loses its place
     */
    public record HeaviestPipe(String pipe, double meanLoss, double share, Optional<String> otherFirst) {}

    public static OrderAndVerdict of(PaperOrder order, Verdict verdict) {
        boolean several = order.places().size() > 1 && order.first().pipes().size() > 1;
        return new OrderAndVerdict(
                order,
                verdict.recommended().map(form -> chosen(order, form)),
                several ? Optional.of(heaviest(order)) : Optional.empty());
    }

    /** Whether the verdict's formula is first in the paper's order too. */
    public boolean agree() {
        return chosen.flatMap(FittedChoice::place)
                .filter(place -> place.order() == 1)
                .isPresent();
    }

    private static FittedChoice chosen(PaperOrder order, FittedForm form) {
        String label = form.candidate().label();
        List<PipeDiscrepancy> fitted =
                form.estimates().stream().map(one -> discrepancy(label, one)).toList();
        return new FittedChoice(
                label,
                order.place(label),
                form.estimates().stream().anyMatch(one -> one.coefficient().isPresent())
                        ? Optional.of(PaperOrder.sum(fitted))
                        : Optional.empty(),
                fitted.stream().mapToInt(PipeDiscrepancy::readings).sum(),
                form.estimates().stream()
                        .filter(one -> !one.handbookHolds().orElse(true))
                        .map(one -> one.pipe().data().pipe().get(one.pipe().rows()[0]))
                        .toList());
    }

    private static PipeDiscrepancy discrepancy(String label, PipeEstimate estimate) {
        Measurements data = estimate.pipe().data();
        Predictor law = estimate.fitted();
        return PipeDiscrepancy.of(
                label,
                data,
                estimate.pipe().allRows(),
                row -> estimate.shown(law, row) * data.length().get(row));
    }

    private static HeaviestPipe heaviest(PaperOrder order) {
        List<PipeDiscrepancy> pipes = order.first().pipes();
        PipeDiscrepancy heaviest = Collections.max(pipes, Comparator.comparingDouble(PipeDiscrepancy::meanLoss));
        PaperOrder rest = order.without(heaviest.pipe());
        boolean stays = rest.place(order.first().formula()).orElseThrow().order() == 1;
        return new HeaviestPipe(
                heaviest.pipe(),
                heaviest.meanLoss(),
                1 - total(rest) / total(order),
                stays ? Optional.empty() : Optional.of(rest.first().formula()));
    }

    private static double total(PaperOrder order) {
        return order.places().stream().mapToDouble(PaperOrder.SumPlace::sum).sum();
    }
}
