package org.pipescore.study.method;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.pipescore.dataset.Measurements;
import org.pipescore.stats.Subsample;
import org.pipescore.study.compare.FormulaValues;
import org.pipescore.study.compare.QuantityName;
import org.pipescore.study.score.Ranking;

/** A ranking's predictions as a table of values, in which the formulas can be set against each other. */
public final class ComputedLosses {
    // Every value is held in memory.
    private static final int MOST_VALUES = 1_000_000;

    private ComputedLosses() {}

    /** A point for each reading; of a long record, for an even sample. */
    public static FormulaValues of(Ranking ranking) {
        Measurements data = ranking.data();
        int[] rows = Subsample.rows(data.size(), MOST_VALUES / ranking.entries().size());
        return new FormulaValues(
                new QuantityName(
                        ranking.observable().key(), ranking.observable().label()),
                List.of(new QuantityName("line", "Line")),
                Arrays.stream(rows)
                        .mapToObj(row -> List.<Object>of(data.line().get(row)))
                        .toList(),
                List.of(),
                ranking.entries().stream()
                        .map(entry -> column(ranking, entry, rows))
                        .toList());
    }

    private static FormulaValues.FormulaColumn column(Ranking ranking, Ranking.Entry entry, int[] rows) {
        Measurements data = ranking.data();
        var outOfRange = new BitSet();
        for (int i = 0; i < rows.length; i++) {
            int row = rows[i];
            outOfRange.set(
                    i,
                    !entry.contender()
                            .formulas()
                            .formula(row)
                            .inRange(
                                    data.conduit(row),
                                    data.velocity().get(row),
                                    data.slope().get(row)));
        }
        return new FormulaValues.FormulaColumn(
                entry.label(),
                Arrays.stream(rows)
                        .mapToDouble(row -> ranking.predicted(entry, row))
                        .toArray(),
                outOfRange,
                ranking.provenance(entry));
    }
}
