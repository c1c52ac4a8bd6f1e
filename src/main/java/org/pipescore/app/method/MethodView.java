package org.pipescore.app.method;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pipescore.InputException;
import org.pipescore.app.compare.ConsensusView;
import org.pipescore.document.Document;
import org.pipescore.document.Listing;
import org.pipescore.document.ResultTable;
import org.pipescore.document.ResultTable.Audience;
import org.pipescore.format.JsonFormat;
import org.pipescore.stats.Consensus;
import org.pipescore.study.compare.ConsensusRanking;
import org.pipescore.study.method.ComputedLosses;
import org.pipescore.study.method.OrderAndVerdict;
import org.pipescore.study.method.PaperOrder;
import org.pipescore.study.method.PipeDiscrepancy;
import org.pipescore.study.score.Observable;
import org.pipescore.study.score.Ranking;
import org.pipescore.study.score.ScoreResult;
import org.pipescore.study.score.ScoreSettings;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;

/** The tables of Franquet's procedure, for the readings of a score. */
public final class MethodView {
    private static final int MOST_LINES = 35;

    private MethodView() {}

    /** An {@link InputException} if the procedure cannot be applied to these readings. */
    public static void addTo(Document.Builder document, ScoreResult result, boolean details) {
        requireApplicable(result);
        Ranking ranking = result.overall();
        PaperOrder order = PaperOrder.of(ranking);
        OrderAndVerdict both = OrderAndVerdict.of(order, ranking.verdict());
        String reasons = OrderReasons.of(both);
        ResultTable discrepancies = discrepancies(order, ranking.data().hasMinorLosses());
        boolean shown = details || discrepancies.rows().size() <= MOST_LINES;
        document.fact(
                        "Method",
                        "Franquet's: Tables 19 to 23 of his paper, on these readings"
                                + (shown ? "" : ". " + Setting.TABLE.with("discrepancies") + " gives each pipe")
                                + (order.places().size() < Consensus.FEWEST
                                        ? ". The counts of Tables 19 to 21 need " + Consensus.FEWEST + " formulas"
                                        : ""))
                .table(consensus(ranking))
                .table(discrepancies.shownIf(shown))
                .table(sums(order, reasons))
                .field(
                        "order_and_verdict",
                        JsonFormat.object(
                                "agree", both.agree(),
                                "first", order.first().formula(),
                                "fitted_sum_m",
                                        both.chosen()
                                                .flatMap(OrderAndVerdict.FittedChoice::fittedSum)
                                                .orElse(null),
                                "reasons", reasons));
    }

    private static void requireApplicable(ScoreResult result) {
        if (result.overall().observable() != Observable.HEAD_LOSS) {
            String lack = switch (result.overall().data().kind()) {
                case CHANNEL -> "are of open channels. Score them without this option.";
                case PIPE, REDUCED -> "have no length of pipe. Give " + Setting.LENGTH + ".";
                case DIMENSIONLESS ->
                    "give only Re and f. Give " + Setting.DIAMETER + ", " + Setting.LENGTH + " and " + Setting.VISCOSITY
                            + ".";
            };
            throw Setting.METHOD.refusal("the paper compares the head losses of pipes in metres, and "
                    + (result.datasets().size() == 1 ? "these" : "some of these") + " readings " + lack);
        }
        if (result.settings().league() != ScoreSettings.League.HANDBOOK) {
            throw Setting.METHOD.refusal("the paper judges formulas with given coefficients, and the handbook has none"
                    + " for these pipes. Give " + Setting.MATERIAL + ", or a value, as in "
                    + Setting.FORMULA.with("hazen-williams:c=140") + ".");
        }
    }

    private static ResultTable consensus(Ranking ranking) {
        ConsensusRanking agreement = ConsensusRanking.of(ComputedLosses.of(ranking));
        int points = agreement.consensus().size();
        return ConsensusView.ranking(
                        agreement,
                        "These counts compare the computed losses with each other, at the flows of "
                                + (points < ranking.data().size() ? "an even sample of " : "the ")
                                + Words.count(points, "reading") + ", so they do not measure accuracy. ")
                .named("consensus", "Closeness to the mean of the formulas, as in Tables 19 to 21", Audience.ALL);
    }

    private static ResultTable discrepancies(PaperOrder order, boolean allowed) {
        List<PipeDiscrepancy> all =
                order.places().stream().flatMap(place -> place.pipes().stream()).toList();
        return Listing.of("discrepancies", "Computed less measured loss, as in Tables 22 and 23", all)
                .text("formula", "Formula", PipeDiscrepancy::formula)
                .text("pipe", "Pipe", PipeDiscrepancy::pipe)
                .integer("readings", "Readings", PipeDiscrepancy::readings)
                .significant("mean_discrepancy_m", "Mean (m)", 4, PipeDiscrepancy::mean)
                .significant("mean_abs_discrepancy_m", "Mean size (m)", 4, PipeDiscrepancy::size)
                .significant("chi_square_published", "Chi-square", 4, PipeDiscrepancy::chiSquare)
                .text("mark", "Mark", MethodView::mark)
                .shownIf(order.first().pipes().size() > 1, "pipe")
                .note("* is above the 0.90 quantile of chi-square, and ** is between that and the 0.10 quantile. This"
                        + " chi-square changes with the unit of head, so the marks are not significance tests."
                        + (allowed
                                ? ""
                                : " Nothing is added for fittings; for the paper's allowance, give "
                                        + Setting.MINOR_LOSSES.with("15%") + "."))
                .build();
    }

    private static @Nullable String mark(PipeDiscrepancy one) {
        return switch (one.mark()) {
            case DIFFERS -> "*";
            case DOUBTFUL -> "**";
            case AGREES -> "none";
            case UNTESTED -> null;
        };
    }

    private static ResultTable sums(PaperOrder order, String reasons) {
        return Listing.of(
                        "sums",
                        "The paper's order: the sum of the mean sizes over the pipes, as in Table 23",
                        order.places())
                .text("formula", "Formula", PaperOrder.SumPlace::formula)
                .significant("sum_m", "Sum (m)", 4, PaperOrder.SumPlace::sum)
                .integer("order", "Order", PaperOrder.SumPlace::order)
                .integer("best_on_pipes", "Best on pipes", order::pipesWon)
                .shownIf(order.first().pipes().size() > 1, "best_on_pipes")
                .note(reasons)
                .build();
    }
}
