package org.pipescore.app.score;

import java.util.List;
import org.pipescore.document.Column;
import org.pipescore.document.Document;
import org.pipescore.document.ResultTable;
import org.pipescore.format.JsonFormat;
import org.pipescore.study.fit.ResidualPatterns;
import org.pipescore.text.Fact;

/** What boosted trees found in the errors of the best formula. */
public final class PatternView {
    private PatternView() {}

    /** A report always has it, and the terminal only if it was asked for. */
    public static void addTo(Document.Builder document, String formula, ResidualPatterns patterns, boolean asked) {
        if (patterns instanceof ResidualPatterns.Decomposition split) {
            document.facts(List.of(new Fact("Patterns", formula + ": " + split.sentence()).shownIf(asked)));
            document.field(
                    "patterns",
                    JsonFormat.object(
                            "formula",
                            formula,
                            "readings",
                            split.readings(),
                            "offset_share",
                            split.offsetShare(),
                            "pattern_share",
                            split.patternShare(),
                            "noise_share",
                            split.noiseShare(),
                            "importance",
                            split.importance(),
                            "method",
                            split.method()));
            var table = ResultTable.builder(
                            "error_parts",
                            "What the squared error of " + formula + " is made of",
                            Column.text("part", "Part"),
                            Column.decimals("share_pct", "Share %", 1))
                    .note(split.method());
            table.row("constant offset", 100 * split.offsetShare());
            split.importance()
                    .forEach((variable, share) ->
                            table.row("pattern along " + variable, 100 * share * split.patternShare()));
            document.table(table.row("noise", 100 * split.noiseShare()).build().shownIf(asked));
        } else if (patterns instanceof ResidualPatterns.Skipped skipped) {
            document.facts(List.of(new Fact("Patterns", skipped.reason()).shownIf(asked)));
            document.field("patterns", JsonFormat.object("formula", formula, "skipped", skipped.reason()));
        }
    }
}
