package org.pipescore.app.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.pipescore.document.Column;
import org.pipescore.document.Document;
import org.pipescore.document.Listing;
import org.pipescore.document.ResultTable;
import org.pipescore.stats.Consensus;
import org.pipescore.stats.regression.GoodnessOfFit;
import org.pipescore.study.compare.ConsensusRanking;
import org.pipescore.study.compare.FormulaValues;
import org.pipescore.study.compare.MeanLaw;
import org.pipescore.study.compare.QuantityName;
import org.pipescore.text.Fact;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.Words;

/** The document of {@code compare} when formulas are set against each other. */
public final class ConsensusView {
    private static final String CAVEAT =
            "Closeness to the other formulas is not accuracy: for that, score them against measurements.";

    private ConsensusView() {}

    /** With {@code cellTables}, every point's figures follow the ranking. */
    public static Document of(
            ConsensusRanking agreement,
            Optional<MeanLaw> law,
            List<Fact> facts,
            List<Warning> warnings,
            boolean cellTables) {
        PointTables tables = new PointTables(agreement.estimates());
        boolean ranked = !agreement.ranking().isEmpty();
        Document.Builder document = tables.document("Formulas against each other", facts, cellTables || !ranked)
                .warnings(warnings)
                .warnings(agreement.warnings())
                .verdict(verdict(agreement))
                .charts(() -> CompareCharts.of(agreement));
        List<Consensus> points = agreement.consensus();
        var mean = new PointTables.Margin(
                Column.significant("mean", "Mean", 4),
                point -> points.get(point).mean());
        if (ranked) {
            document.table(ranking(agreement, ""));
            if (cellTables) {
                document.table(tables.values((series, point) -> isOutlier(agreement, series, point), mean));
                criteria(agreement, tables).forEach(document::table);
            }
        } else {
            document.field("ranking", List.of()).table(tables.values((series, point) -> false, mean));
        }
        law.ifPresent(
                fitted -> document.table(powerLaw(fitted, agreement.estimates().quantity())));
        return document.build();
    }

    private static String verdict(ConsensusRanking agreement) {
        if (agreement.ranking().isEmpty()) {
            return "A ranking needs three formulas with values at one point. To set two side by side, use "
                    + Setting.AGAINST + "; for every value, " + Setting.TABLE.with("values") + ".";
        }
        List<String> firsts = Stream.<ToIntFunction<ConsensusRanking.Standing>>of(
                        ConsensusRanking.Standing::outlierRank,
                        ConsensusRanking.Standing::zRank,
                        ConsensusRanking.Standing::tRank)
                .map(rank -> Words.list(
                        agreement.ranking().stream()
                                .filter(standing -> rank.applyAsInt(standing) == 1)
                                .map(standing -> standing.deviations().formula())
                                .toList(),
                        3))
                .toList();
        String closest = Set.copyOf(firsts).size() == 1
                ? "by all three criteria: " + firsts.get(0)
                : "by outliers: " + firsts.get(0) + "; by the sum of |z|: " + firsts.get(1)
                        + "; by the paper's t rule, which is not a statistical test: " + firsts.get(2);
        return "Closest to the mean of the formulas " + closest + ". " + CAVEAT;
    }

    /** The table of counts, with a lead to its note. */
    public static ResultTable ranking(ConsensusRanking agreement, String lead) {
        return Listing.of("ranking", "Closeness to the mean of the formulas", agreement.ranking())
                .text("formula", "Formula", one -> one.deviations().formula())
                .integer("cells", "Cells", one -> one.deviations().cells())
                .integer("outliers", "Outliers", one -> one.deviations().outliers())
                .integer("outlier_rank", "Rank by outliers", one -> one.outlierRank())
                .decimals("sum_abs_z", "Sum |z|", 2, one -> one.deviations().sumAbsZ())
                .integer("z_rank", "Rank by |z|", one -> one.zRank())
                .integer("t_rejections", "Outside t", one -> one.deviations().rejections())
                .integer("t_rank", "Rank by t", one -> one.tRank())
                .decimals("mean_abs_z", "Mean |z|", 3, one -> one.deviations().meanAbsZ())
                .decimals("bias_pct", "Bias (%)", 1, one -> one.deviations().biasPct())
                .decimals("gini", "Gini", 2, one -> one.deviations().gini())
                .integer("out_of_range", "Out of range", one -> one.deviations().outOfRange())
                .column(
                        PointTables.PROVENANCE,
                        one -> agreement
                                .estimates()
                                .formula(one.deviations().formula())
                                .orElseThrow()
                                .provenance())
                .details("outlier_rank", "z_rank", "t_rank", "mean_abs_z")
                .note(
                        lead
                                + "An outlier lies further from a point's mean than the mean deviation. Outside t counts the values "
                                + "beyond the 95 % t interval of that mean: it is the rule of Franquet's paper, and not a statistical test, since formulas are not a random sample. Gini is near 0 when a formula deviates equally everywhere.")
                .build();
    }

    private static List<ResultTable> criteria(ConsensusRanking agreement, PointTables tables) {
        List<Consensus> points = agreement.consensus();
        BiPredicate<FormulaValues.FormulaColumn, Integer> outlier =
                (series, point) -> isOutlier(agreement, series, point);
        BiPredicate<FormulaValues.FormulaColumn, Integer> rejected = (series, point) ->
                points.get(point).canJudge() && points.get(point).rejects(series.at(point));
        IntFunction<Long> accepted = point -> agreement.estimates().formulas().stream()
                .filter(series -> series.has(point) && !rejected.test(series, point))
                .count();
        return List.of(
                tables.table(
                                "deviations",
                                "Deviations from the mean",
                                Column.significant("", "", 3),
                                (series, point) -> points.get(point).deviation(series.at(point)),
                                outlier,
                                new PointTables.Margin(
                                        Column.significant("mean_deviation", "Mean deviation", 3),
                                        point -> points.get(point).meanDeviation()))
                        .note("Outliers are marked.")
                        .build(),
                tables.table(
                                "z",
                                "Standardised values",
                                Column.decimals("", "", 2),
                                (series, point) -> points.get(point).canJudge()
                                        ? points.get(point).z(series.at(point))
                                        : null,
                                (series, point) -> false,
                                new PointTables.Margin(
                                        Column.significant("sd", "Standard deviation", 3),
                                        point -> points.get(point).sd()))
                        .note("The standard deviation has divisor n.")
                        .build(),
                tables.table(
                                "t_interval",
                                "Inside the 95 % t interval of the mean",
                                Column.text("", ""),
                                (series, point) -> points.get(point).canJudge() ? !rejected.test(series, point) : null,
                                rejected,
                                new PointTables.Margin(
                                        Column.significant("interval", "Interval", 4),
                                        point -> points.get(point).canJudge()
                                                ? points.get(point).interval()
                                                : null),
                                new PointTables.Margin(
                                        Column.integer("accepted", "Inside"),
                                        point -> points.get(point).canJudge() ? accepted.apply(point) : null))
                        .note(
                                "The interval is for the mean, and narrows as formulas are added. These marks are the rule of Franquet's paper, and not a test of a formula.")
                        .build());
    }

    private static boolean isOutlier(ConsensusRanking agreement, FormulaValues.FormulaColumn series, int point) {
        Consensus consensus = agreement.consensus().get(point);
        return consensus.canJudge() && consensus.isOutlier(series.at(point));
    }

    private static ResultTable powerLaw(MeanLaw fitted, QuantityName quantity) {
        List<Column> columns = new ArrayList<>(List.of(Column.significant("factor", "Factor", 5)));
        List<Object> row = new ArrayList<>(List.of(fitted.law().factor()));
        StringBuilder equation = new StringBuilder(
                quantity.key() + " = " + Numbers.significant(fitted.law().factor(), 5));
        for (int k = 0; k < fitted.keys().size(); k++) {
            String key = fitted.keys().get(k).key();
            columns.add(Column.decimals("exponent_" + key, "Power of " + key, 4));
            row.add(fitted.law().exponent(k));
            equation.append(" * " + key + "^" + Numbers.fixed(fitted.law().exponent(k), 4));
        }
        GoodnessOfFit goodness = fitted.law().onLogarithms().goodness();
        columns.addAll(List.of(
                Column.decimals("r2_of_logarithms", "r2 of logs", 4),
                Column.significant("f_statistic", "F", 6).asDetail(),
                Column.decimals("max_error_pct", "Largest error (%)", 2)));
        row.addAll(List.of(goodness.rSquared(), goodness.f(), fitted.maxErrorPct()));
        return ResultTable.builder("power_law", "Power law fitted to the mean", columns)
                .row(row.toArray())
                .note(equation + ". The points are computed, so r2 and F show only how nearly the mean is a power law.")
                .build();
    }
}
