package org.pipescore.app.gini;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pipescore.app.design.DesignParts;
import org.pipescore.document.Document;
import org.pipescore.document.Listing;
import org.pipescore.document.ResultTable;
import org.pipescore.stats.Lorenz;
import org.pipescore.stats.inequality.GiniBootstrap;
import org.pipescore.stats.inequality.Inequality;
import org.pipescore.text.Fact;
import org.pipescore.text.Numbers;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** How evenly a column is shared, in all and by group. */
public final class GiniView {
    private static final String WHOLE = "all";

    private GiniView() {}

    /** The groups may be empty. The subject names what was measured, such as "measured / design". */
    public static Document of(
            String subject,
            Inequality whole,
            Map<String, Inequality> groups,
            List<Fact> facts,
            List<Warning> warnings) {
        Map<String, Inequality> rows = new LinkedHashMap<>(groups);
        rows.put(groups.containsKey(WHOLE) ? "all groups together" : WHOLE, whole);
        Map<String, Lorenz> curves = new LinkedHashMap<>();
        rows.forEach((name, each) -> {
            if (each.defined()) {
                curves.put(groups.isEmpty() ? subject : name, each.lorenz());
            }
        });
        return Document.builder("Evenness of " + subject)
                .facts(facts)
                .warnings(warnings)
                .warnings(limits(whole))
                .warnings(distrust(whole, groups))
                .verdict(verdict(whole))
                .field("values", whole.size())
                .field("gini", whole.gini())
                .field("gini_corrected", whole.correctedGini())
                .field("gini_corrected_ci", whole.interval().orElse(null))
                .field("gini_corrected_ci_reliable", reliable(whole))
                .field("christiansen_cu_pct", 100 * whole.christiansenUniformity())
                .field("low_quarter_du_pct", 100 * whole.lowQuarterUniformity())
                .field("lorenz_index_published", whole.publishedLorenzIndex())
                .field("lorenz", curve(whole))
                .table(summary(rows))
                .table(lorenz(whole))
                .charts(() -> curves.isEmpty()
                        ? List.of()
                        : List.of(DesignParts.lorenz(curves, "the values", "their total", whole.size())))
                .build();
    }

    private static List<double[]> curve(Inequality whole) {
        return whole.defined() ? whole.lorenz().points(DesignParts.CHART_POINTS) : List.of();
    }

    private static ResultTable summary(Map<String, Inequality> rows) {
        Function<Map.Entry<String, Inequality>, Listing<?>> rowsOf = row -> Listing.of(
                        "uniformity", "Uniformity", List.of(row.getValue()))
                .text("group", "Group", each -> row.getKey())
                .integer("values", "Values", Inequality::size)
                .significant("mean", "Mean", 4, Inequality::mean)
                .decimals("gini", "Gini", 4, Inequality::gini)
                .decimals("gini_corrected", "Corrected", 4, Inequality::correctedGini)
                .decimals(
                        "gini_corrected_ci",
                        "95 % interval",
                        4,
                        each -> each.interval().orElse(null))
                .text("gini_corrected_ci_reliable", "Reliable", GiniView::reliable)
                .decimals("christiansen_cu_pct", "CU (%)", 1, each -> 100 * each.christiansenUniformity())
                .decimals("low_quarter_du_pct", "DU (%)", 1, each -> 100 * each.lowQuarterUniformity())
                .decimals("lorenz_index_published", "Lorenz index, as published", 4, Inequality::publishedLorenzIndex)
                .details("lorenz_index_published");
        return Listing.stack(rows.entrySet(), rowsOf)
                .note(
                        "Corrected (Pulido) is Gini x n/(n - 1); the interval is for it, and takes the values as"
                                + " independent. CU is Christiansen's coefficient, and DU the lowest quarter's mean over the mean.")
                .build();
    }

    private static ResultTable lorenz(Inequality whole) {
        return Listing.of("lorenz", "Lorenz curve", curve(whole))
                .decimals("p", "Share of the values", 4, point -> point[0])
                .decimals("q", "Share of their total", 4, point -> point[1])
                .note(DesignParts.thinningNote(whole.size()))
                .audience(ResultTable.Audience.FILES)
                .build();
    }

    private static List<Warning> limits(Inequality whole) {
        if (!whole.defined()) {
            return List.of(WarningCode.UNDEFINED.warning("Every value is zero, so there is no total to share."));
        }
        if (whole.interval().isPresent()) {
            return List.of();
        }
        return List.of(WarningCode.NO_INTERVAL.warning(
                whole.size() < GiniBootstrap.FEWEST
                        ? "An interval needs at least " + GiniBootstrap.FEWEST + " values."
                        : "The values are too similar for a bootstrap to give an interval."));
    }

    private static @Nullable Boolean reliable(Inequality one) {
        return one.interval().isEmpty() ? null : !one.tooFewForInterval() && !one.tooUnevenForInterval();
    }

    private static Optional<String> whyUnreliable(Inequality one) {
        if (one.tooFewForInterval()) {
            return Optional.of(
                    "with fewer than " + Inequality.FEWEST_TO_SEE_RARE_VALUES + " values, a rare fault such as a"
                            + " clogged emitter is easily missed, and the true index may then be much higher");
        }
        return one.tooUnevenForInterval()
                ? Optional.of("a few values make most of the spread, and the sample does not show how common they are")
                : Optional.empty();
    }

    private static List<Warning> distrust(Inequality whole, Map<String, Inequality> groups) {
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        whyUnreliable(whole).ifPresent(reason -> byReason.put(reason, new ArrayList<>(List.of("all the values"))));
        groups.forEach((name, one) -> whyUnreliable(one)
                .ifPresent(reason -> byReason.computeIfAbsent(reason, unused -> new ArrayList<>())
                        .add(Words.quote(name))));
        return byReason.entrySet().stream()
                .map(entry ->
                        WarningCode.UNRELIABLE_INTERVAL.warning("The interval for " + Words.list(entry.getValue(), 4)
                                + " cannot be trusted: " + entry.getKey() + ". Measure more values."))
                .toList();
    }

    private static String verdict(Inequality whole) {
        if (!whole.defined()) {
            return "The Gini index is undefined, because every value is zero.";
        }
        return "The Gini index is " + Numbers.fixed(whole.gini(), 4)
                + " (0 is perfectly even), and Christiansen's uniformity is "
                + Numbers.fixed(100 * whole.christiansenUniformity(), 1) + " %."
                + whyUnreliable(whole)
                        .map(reason -> " Do not rely on the interval: " + reason + ".")
                        .orElse("");
    }
}
