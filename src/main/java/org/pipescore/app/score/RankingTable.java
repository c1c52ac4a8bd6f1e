package org.pipescore.app.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pipescore.app.verdict.VerdictView;
import org.pipescore.dataset.Measurements;
import org.pipescore.document.Column;
import org.pipescore.document.Listing;
import org.pipescore.document.ResultTable;
import org.pipescore.document.ResultTable.Audience;
import org.pipescore.hydraulics.Wall;
import org.pipescore.stats.Interval;
import org.pipescore.stats.accuracy.ChiSquare;
import org.pipescore.stats.ranking.RankBounds;
import org.pipescore.study.fit.Calibration;
import org.pipescore.study.score.Assessment;
import org.pipescore.study.score.Metric;
import org.pipescore.study.score.Observable;
import org.pipescore.study.score.Ranking;
import org.pipescore.text.Numbers;
import org.pipescore.text.Words;

/** A ranking with every statistic, as JSON, CSV and the page give it. */
public final class RankingTable {
    private static final List<Metric> HEADLINE = List.of(Metric.LOG_RMSE, Metric.BIAS, Metric.MAPE);

    private RankingTable() {}

    /** Every column, in its order. A new metric needs a line here. */
    private static Listing<Ranking.Entry> statistics(Listing<Ranking.Entry> table, Ranking ranking) {
        Consumer<Metric> metric = one -> table.column(
                column(one).shownIf(HEADLINE.contains(one) || one == ranking.metric()),
                entry -> one == Metric.OUTLIERS ? (Object) entry.score().outliers() : (Object) one.of(entry.score()));
        boolean inMetres = ranking.observable() == Observable.HEAD_LOSS;
        table.text("formula", "Formula", Ranking.Entry::label)
                .integer("rank", "Rank", Ranking.Entry::rank)
                .integer("rank_interval", "Possible ranks", RankingTable::ranks)
                .text("tied_with_best", "Tied with best", RankingTable::tied);
        List.of(Metric.LOG_RMSE, Metric.BIAS).forEach(metric);
        table.decimals(
                        "bias_ci_pct",
                        "Bias, t interval %",
                        2,
                        entry -> percent(entry.score().accuracy().biasInterval()))
                .significant(
                        "bias_p", "Bias p", 2, entry -> entry.score().accuracy().biasP())
                .decimals(
                        "bias_robust_ci_pct",
                        "Bias, robust interval %",
                        2,
                        entry -> percent(entry.score().robustBias()));
        List.of(Metric.MAPE, Metric.MAX_ERROR, Metric.MEAN_ABS_DISCREPANCY).forEach(metric);
        table.significant(
                "mean_discrepancy_m",
                "Mean discrepancy (m)",
                4,
                entry -> inMetres ? entry.score().accuracy().meanDiscrepancy() : null);
        EnumSet.range(Metric.RMSE, Metric.CHI_SQUARE_WEIGHTED).forEach(metric);
        table.integer(
                        "chi_square_df",
                        "Chi-square d.f.",
                        entry -> entry.score()
                                .weighted()
                                .map(ChiSquare::degreesOfFreedom)
                                .orElse(null))
                .significant(
                        "chi_square_p",
                        "Chi-square p",
                        2,
                        entry -> entry.score().weighted().map(ChiSquare::p).orElse(null));
        metric.accept(Metric.GINI);
        table.dataOnly("bias_p").details("bias_ci_pct", "bias_robust_ci_pct", "mean_discrepancy_m");
        return standing(table.details("chi_square_df", "chi_square_p"), ranking, metric);
    }

    /** What decides whether a formula can be recommended. */
    private static Listing<Ranking.Entry> standing(
            Listing<Ranking.Entry> table, Ranking ranking, Consumer<Metric> metric) {
        table.integer("out_of_range", "Out of range", entry -> entry.score().outOfRange())
                .text("provenance", "Provenance", ranking::provenance)
                .text(
                        "fitted_to_these_data",
                        "Fitted to these data",
                        entry -> !ranking.trainingData(entry.formula()).isEmpty())
                .text("coefficients", "Coefficients", entry -> coefficients(ranking, entry))
                .text("validation", "Level and shape", entry -> entry.score().validation())
                .text(
                        "made_for_material",
                        "Made for the material",
                        entry -> ranking.madeForMaterial(entry).orElse(null))
                .text(
                        "not_recommended_because",
                        "Cannot be recommended",
                        entry -> ranking.doubts(entry).stream().map(Words::id).toList());
        metric.accept(Metric.PIPE_LOG_RMSE);
        return table.significant(
                        "level_p",
                        "Level p",
                        2,
                        assessed(one -> one.validation().levelP()))
                .significant(
                        "shape_p",
                        "Shape p",
                        2,
                        assessed(one -> one.validation().shapeP()))
                .significant("zero_m", "Likely zero (m)", 3, assessed(Assessment::zero))
                .details("fitted_to_these_data", "coefficients", "not_recommended_because")
                .details("level_p", "shape_p", "zero_m");
    }

    private static Listing<Ranking.Entry> listing(Ranking ranking) {
        return statistics(Listing.of("ranking", title(ranking), ranking.entries()), ranking);
    }

    /** The question that a ranking answers, which is not that of the verdict. */
    static String title(Ranking ranking) {
        boolean fitted = ranking.entries().stream()
                .anyMatch(entry -> entry.contender().calibration().isPresent());
        boolean channel = ranking.data().kind() == Measurements.Kind.CHANNEL;
        String subject = ranking.verdict().pipes().size() > 1
                ? "these " + VerdictView.conduits(ranking.data())
                : channel ? "this reach" : "this pipe";
        return (fitted
                        ? "Which formula, once fitted, predicts readings that were held out?"
                        : "Which published formula would have predicted " + subject + "?")
                + " Ranking by " + ranking.metric().noun();
    }

    static ResultTable of(Ranking ranking) {
        ResultTable table = listing(ranking).build();
        Map<String, List<String>> headings = new LinkedHashMap<>();
        undefined(ranking, ranking.leader(), table.forReaders().record(0))
                .forEach((key, reason) -> headings.computeIfAbsent(reason, unused -> new ArrayList<>())
                        .add(table.columns().get(table.indexOf(key)).heading()));
        StringBuilder note = new StringBuilder("Errors are ln(predicted/measured) of "
                + ranking.observable().label() + "; positive is over-prediction.");
        headings.forEach((reason, all) -> note.append(" No value for " + String.join(", ", all) + ": " + reason + "."));
        return listing(ranking).note(note.toString()).audience(Audience.FILES).build();
    }

    /** Several rankings in one table, each row led by the name of its group. */
    static ResultTable stacked(List<Ranking> rankings) {
        Function<Ranking, Listing<?>> rowsOf = ranking -> statistics(
                Listing.of("groups", "Ranking of each group", ranking.entries())
                        .text("group", "Group", entry -> ranking.name()),
                ranking);
        return Listing.stack(rankings, rowsOf).audience(Audience.FILES).build();
    }

    /** The rows as JSON objects, with what a table has no room for: the Lorenz curve, and why any value is null. */
    static List<Map<String, @Nullable Object>> json(Ranking ranking) {
        ResultTable table = listing(ranking).build();
        return IntStream.range(0, table.rows().size())
                .mapToObj(r -> {
                    Ranking.Entry entry = ranking.entries().get(r);
                    Map<String, @Nullable Object> row = table.record(r);
                    row.put("undefined", undefined(ranking, entry, row));
                    row.put(
                            "lorenz",
                            entry.score().lorenz().isEmpty()
                                    ? null
                                    : entry.score().lorenz());
                    return row;
                })
                .toList();
    }

    public static Column column(Metric metric) {
        String key = metric.key();
        String heading = Words.capitalised(metric.noun());
        return switch (metric) {
            case LOG_RMSE, PIPE_LOG_RMSE, BIAS, MAPE, MAX_ERROR -> Column.decimals(key, heading + " %", 2);
            case MEAN_ABS_DISCREPANCY -> Column.significant(key, "Mean abs. discrepancy (m)", 4);
            case RMSE, CHI_SQUARE_PUBLISHED, CHI_SQUARE_WEIGHTED -> Column.significant(key, heading, 4);
            case OUTLIERS -> Column.integer(key, "Outliers");
            default -> Column.decimals(key, heading, 4);
        };
    }

    public static @Nullable Interval ranks(Ranking.Entry entry) {
        RankBounds bounds = entry.bounds();
        return bounds == null ? null : new Interval(bounds.best(), bounds.worst());
    }

    static @Nullable Interval percent(@Nullable Interval share) {
        return share == null ? null : share.times(100);
    }

    public static @Nullable Boolean tied(Ranking.Entry entry) {
        return entry.bounds() == null ? null : entry.tied();
    }

    private static Listing.Getter<Ranking.Entry> assessed(ToDoubleFunction<Assessment> value) {
        return entry -> Optional.ofNullable(entry.score().assessment())
                .map(value::applyAsDouble)
                .orElse(null);
    }

    private static Map<String, String> undefined(
            Ranking ranking, Ranking.Entry entry, Map<String, @Nullable Object> row) {
        Map<String, String> reasons = new LinkedHashMap<>();
        for (String key : row.keySet()) {
            if (row.get(key) == null) {
                Optional<Metric> metric = switch (key) {
                    case "mean_discrepancy_m" -> Optional.of(Metric.MEAN_ABS_DISCREPANCY);
                    case "chi_square_df", "chi_square_p" -> Optional.of(Metric.CHI_SQUARE_WEIGHTED);
                    default ->
                        Arrays.stream(Metric.values())
                                .filter(one -> one.key().equals(key))
                                .findFirst();
                };
                reasons.put(
                        key,
                        metric.flatMap(one -> ranking.whyUndefined(one, entry)).orElse(whyNull(ranking, key)));
            }
        }
        return reasons;
    }

    private static String whyNull(Ranking ranking, String key) {
        boolean assessed = ranking.resampling().sufficient();
        return switch (key) {
            case "made_for_material" -> "the material is not stated";
            case "shape_p" -> assessed ? "needs at least 2 different flows in one pipe" : ranking.whyNoSpread();
            case "zero_m" -> assessed ? "needs one pipe, of known length" : ranking.whyNoSpread();
            default -> ranking.whyNoSpread();
        };
    }

    /** By name; with several materials, each name is led by its material. */
    static Map<String, Object> coefficients(Ranking ranking, Ranking.Entry entry) {
        List<Wall> walls = ranking.data().wall().levels();
        Map<String, Object> values = new LinkedHashMap<>();
        List<Calibration.Fitted> fitted = entry.contender().fitted();
        fitted.forEach(one -> values.put((one.group() + " " + one.name()).strip(), one.value()));
        for (Wall wall : fitted.isEmpty() ? walls : List.<Wall>of()) {
            String lead = walls.size() == 1
                    ? ""
                    : wall.label()
                            + (wall.category().isPresent()
                                    ? " category "
                                            + Numbers.brief(wall.category().getAsDouble())
                                    : "")
                            + " ";
            entry.candidate().shown(wall).forEach((name, value) -> values.put(lead + name, value));
        }
        return values;
    }
}
