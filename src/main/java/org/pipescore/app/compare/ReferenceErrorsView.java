package org.pipescore.app.compare;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pipescore.document.Column;
import org.pipescore.document.Document;
import org.pipescore.document.Listing;
import org.pipescore.document.ResultTable;
import org.pipescore.study.compare.FormulaValues;
import org.pipescore.study.compare.ReferenceErrors;
import org.pipescore.study.compare.ReferenceErrors.FormulaError;
import org.pipescore.text.Fact;
import org.pipescore.text.Numbers;
import org.pipescore.text.Warning;

/** The document of {@code compare --against}. */
public final class ReferenceErrorsView {
    private ReferenceErrorsView() {}

    /** With {@code cellTables}, every point's figures follow the ranking. */
    public static Document of(
            ReferenceErrors departures, List<Fact> facts, List<Warning> warnings, boolean cellTables) {
        PointTables tables = new PointTables(departures.estimates());
        String reference = departures.reference().name();
        FormulaError best = departures.ranking().get(0);
        Document.Builder document = tables.document("Formulas against " + reference, facts, cellTables)
                .field("reference", reference)
                .warnings(warnings)
                .warnings(departures.warnings())
                .table(ranking(departures))
                .verdict(best.series().name() + (departures.ranking().size() > 1 ? " is closest: it" : "")
                        + " stays within "
                        + Numbers.significant(best.maxPct(), 3) + " % of " + reference
                        + (best.maxPct() == 0 ? "" : ", and differs most at " + tables.place(best.worst()))
                        + ". Closeness to another formula is not accuracy against measurements.")
                .charts(() -> CompareCharts.of(departures));
        if (cellTables) {
            Map<String, Integer> worst = departures.ranking().stream()
                    .collect(Collectors.toMap(one -> one.series().name(), FormulaError::worst));
            document.table(tables.values((series, point) -> false))
                    .table(tables.table(
                                    "errors",
                                    "Errors against " + reference + " (%)",
                                    Column.significant("", "", 3),
                                    departures::errorPct,
                                    (series, point) -> point.equals(worst.get(series.name())))
                            .note("Each formula's largest is marked.")
                            .build());
        }
        return document.build();
    }

    private static ResultTable ranking(ReferenceErrors departures) {
        var table = Listing.of(
                        "ranking",
                        "Size of the error against " + departures.reference().name(),
                        departures.ranking())
                .text("formula", "Formula", one -> one.series().name())
                .integer("cells", "Cells", FormulaError::cells)
                .significant("max_error_pct", "Max (%)", 3, FormulaError::maxPct)
                .significant("mean_error_pct", "Mean (%)", 3, FormulaError::meanPct)
                .significant("bias_pct", "Bias (%)", 3, FormulaError::biasPct)
                .significant("max_error_in_range_pct", "Max in range (%)", 3, FormulaError::maxInRangePct)
                .integer("out_of_range", "Out of range", FormulaError::outOfRange)
                .details("cells", "bias_pct", "max_error_in_range_pct", "out_of_range");
        FormulaValues values = departures.estimates();
        for (int k : Listing.indices(values.keys().size())) {
            String key = values.keys().get(k).key();
            table.significant(
                    "worst_" + key,
                    "Max at " + key,
                    3,
                    one -> values.points().get(one.worst()).get(k));
        }
        return table.column(PointTables.PROVENANCE, one -> one.series().provenance())
                .note("The largest and the mean are over every point, in a formula's stated range or not.")
                .build();
    }
}
