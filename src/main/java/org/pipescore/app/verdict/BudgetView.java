package org.pipescore.app.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pipescore.dataset.Uncertainty.Source;
import org.pipescore.document.Column;
import org.pipescore.document.Listing;
import org.pipescore.document.ResultTable;
import org.pipescore.document.ResultTable.Audience;
import org.pipescore.study.error.BudgetLine;
import org.pipescore.text.Fact;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;

/** An error budget, as a line of text, a table and a piece of advice. */
public final class BudgetView {
    private BudgetView() {}

    /** The lines that are not zero, each marked declared or assumed. */
    public static Fact fact(List<BudgetLine> lines) {
        List<String> parts = new ArrayList<>();
        for (BudgetLine.Basis basis : BudgetLine.Basis.values()) {
            String named = lines.stream()
                    .filter(line -> line.source().isPresent() && line.basis() == basis && line.value() > 0)
                    .map(line -> line.id() + " " + size(line))
                    .distinct()
                    .collect(Collectors.joining(", "));
            if (!named.isEmpty()) {
                parts.add((basis == BudgetLine.Basis.FITTED ? "remaining after the fit" : Words.id(basis)) + ": "
                        + named);
            }
        }
        if (lines.stream().noneMatch(line -> line.shared() && line.value() > 0)) {
            parts.add("no shared error, as declared");
        }
        lines.stream()
                .filter(line -> line.source().isEmpty())
                .findFirst()
                .ifPresent(line -> parts.add("scatter: " + size(line)));
        return new Fact("Errors", String.join("; ", parts));
    }

    public static ResultTable table(List<BudgetLine> lines) {
        return table(Map.of("", lines));
    }

    /** By group, which is named unless it is empty. */
    public static ResultTable table(Map<String, List<BudgetLine>> groups) {
        boolean grouped = !groups.keySet().equals(Set.of(""));
        Function<Map.Entry<String, List<BudgetLine>>, Listing<?>> rowsOf =
                group -> Listing.of("error_budget", "Error budget", group.getValue())
                        .columnIf(grouped, Column.text("group", "Group"), line -> group.getKey())
                        .text("source", "Source", BudgetLine::id)
                        .significant("value", "Standard uncertainty", 3, BudgetLine::value)
                        .text("unit", "Unit", BudgetLine::unit)
                        .text("shared", "Shared", BudgetLine::shared)
                        .text("declared", "Declared", BudgetLine::declared)
                        .decimals("effect_pct", "Effect on the error %", 1, line -> 100 * line.effect());
        return Listing.stack(groups.entrySet(), rowsOf)
                .audience(Audience.FILES)
                .note(
                        "More readings do not reduce a shared error. One that is not declared has a typical value; give your own with "
                                + Setting.UNCERTAINTY + ". The scatter is that of the readings about a smooth curve.")
                .build();
    }

    /** What to do about the largest error, in a sentence or two. */
    public static String nextStep(Optional<BudgetLine> limiting, Phrases phrases) {
        if (limiting.isEmpty()) {
            return "Take more readings, over a wider range of flows. Their scatter limits this test most.";
        }
        BudgetLine line = limiting.get();
        if (line.basis() == BudgetLine.Basis.FITTED) {
            return "Take a static reading, or read a wider range of flows. The fitted zero limits this test most.";
        }
        Source source = line.source().orElseThrow();
        boolean instrument = source == Source.METER || source == Source.GAUGE || source == Source.ZERO;
        String size = !line.unit().equals("m")
                ? size(line)
                : instrument
                        ? phrases.head(line.value(), 2)
                        : source == Source.DIAMETER ? phrases.diameter(line.value(), 2) : size(line);
        return (instrument ? "Check the " : "Measure the ")
                + line.noun()
                + (line.declared()
                        ? (instrument ? "" : " more accurately") + ". Its error of " + size + " limits this test most."
                        : " and give its " + Setting.UNCERTAINTY + ". The assumed " + size + " limits this test.");
    }

    /** "1 %", "59 mm". */
    private static String size(BudgetLine line) {
        return switch (line.unit()) {
            case "m" -> line.value() < 1 ? number(1000 * line.value()) + " mm" : number(line.value()) + " m";
            case "m3/s" -> number(1000 * line.value()) + " L/s";
            default ->
                number(line.value()) + " " + line.unit()
                        + (line.source().equals(Optional.of(Source.ZERO)) ? " of the largest loss" : "");
        };
    }

    private static String number(double value) {
        return value < 1e-6 ? "0" : Numbers.significant(value, 2);
    }
}
