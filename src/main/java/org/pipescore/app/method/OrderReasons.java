package org.pipescore.app.method;

import java.util.ArrayList;
import java.util.List;
import org.pipescore.app.verdict.Phrases;
import org.pipescore.study.method.OrderAndVerdict;
import org.pipescore.study.method.OrderAndVerdict.FittedChoice;
import org.pipescore.study.method.OrderAndVerdict.HeaviestPipe;
import org.pipescore.study.method.PaperOrder;
import org.pipescore.study.method.PaperOrder.SumPlace;
import org.pipescore.study.method.PipeDiscrepancy;
import org.pipescore.text.Numbers;
import org.pipescore.text.Words;

/** Where the paper's order and the fitted verdict differ, and why, in sentences. */
final class OrderReasons {
    private static final int MOST_NAMED = 3;

    private OrderReasons() {}

    static String of(OrderAndVerdict both) {
        PaperOrder order = both.order();
        List<String> sentences = new ArrayList<>(List.of(places(both)));
        both.chosen().ifPresent(chosen -> {
            if (!both.agree() || !chosen.contradicted().isEmpty()) {
                sentences.add(coefficients(chosen, order.first()));
            }
        });
        both.heaviest()
                .filter(pipe -> pipe.otherFirst().isPresent() || (!both.agree() && pipe.share() > 0.5))
                .ifPresent(pipe -> sentences.add(metres(pipe, order.first())));
        return String.join(" ", sentences);
    }

    private static String places(OrderAndVerdict both) {
        SumPlace first = both.order().first();
        String lead = "The paper's order puts " + first.formula() + " first (" + inMetres(first.sum()) + ")";
        if (both.chosen().isEmpty()) {
            return lead + ", but the fitted verdict supports no formula. The order always has a first, however badly"
                    + " it fits; the verdict also tests it.";
        }
        FittedChoice chosen = both.chosen().get();
        if (both.agree()) {
            return "The paper's order and the fitted verdict agree on " + chosen.formula() + ".";
        }
        return lead + ", but the fitted verdict chooses " + chosen.formula() + ", which "
                + chosen.place()
                        .map(place -> "is number " + place.order() + " of "
                                + both.order().places().size() + " (" + inMetres(place.sum()) + ").")
                        .orElse("is not among these formulas.");
    }

    private static String coefficients(FittedChoice chosen, SumPlace first) {
        int pipes = first.pipes().size();
        int readings =
                first.pipes().stream().mapToInt(PipeDiscrepancy::readings).sum();
        String counted = chosen.readings() < readings
                ? ", on the " + chosen.readings() + " of the " + readings + " readings that the verdict counts."
                : ".";
        String fitted = chosen.fittedSum()
                .map(sum -> " Fitted to " + (pipes == 1 ? "this" : "each") + " pipe, " + chosen.formula()
                        + " has a sum of " + inMetres(sum) + counted
                        + (sum > first.sum()
                                ? " That is still larger, but the verdict chooses by how the error changes with the flow."
                                : ""))
                .orElse("");
        if (!chosen.contradicted().isEmpty()) {
            return "The order judges handbook or given coefficients, and the readings"
                    + (pipes == 1 ? "" : " of " + some(chosen.contradicted(), pipes))
                    + " contradict that of " + chosen.formula() + "." + fitted;
        }
        return "The order judges handbook or given coefficients, and does not allow for errors of measurement."
                + (chosen.place().isPresent()
                        ? " Within those errors, the readings do not contradict " + chosen.formula() + "."
                        : "")
                + fitted;
    }

    private static String some(List<String> names, int pipes) {
        return names.size() > MOST_NAMED ? names.size() + " of the " + pipes + " pipes" : Words.list(names, MOST_NAMED);
    }

    private static String metres(HeaviestPipe heaviest, SumPlace first) {
        return "The sums are in metres: " + heaviest.pipe() + ", with the largest losses ("
                + inMetres(heaviest.meanLoss()) + " on average), makes up " + Phrases.percent(heaviest.share())
                + " of them"
                + heaviest.otherFirst()
                        .map(other -> ", and decides the order. Without it, " + other + " is first.")
                        .orElse(", but " + first.formula() + " is first without it too.");
    }

    private static String inMetres(double value) {
        return Numbers.significant(value < PaperOrder.SAME_METRES ? 0 : value, 3) + " m";
    }
}
