package org.pipescore.format.html;

import static org.pipescore.format.JsonFormat.object;

import com.samskivert.mustache.Template;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pipescore.document.Chart;
import org.pipescore.document.Document;
import org.pipescore.document.ResultTable;
import org.pipescore.text.Fact;
import org.pipescore.text.Words;

/** A document as one page of under 5 MB that needs no network. It holds no date: the same input gives the same bytes. */
public final class HtmlReport {
    /** The scripts of tables and plots, which lie beside this class, in the order in which they load. */
    public static final List<String> SCRIPTS =
            List.of("tables.js", "echarts.min.js", "axes.js", "marks.js", "figure.js", "plots.js");

    private HtmlReport() {}

    public static String render(Document document, RunRecord run) {
        List<Chart> charts = drawable(document);
        List<String> scripts = (charts.isEmpty()
                        ? Stream.of("tables.js", "report.js")
                        : Stream.concat(SCRIPTS.stream(), Stream.of("report.js")))
                .map(Assets::text)
                .toList();
        return Assets.template("page.mustache")
                .execute(object(
                        "title",
                        PageLimits.text(document.title()),
                        "body",
                        body(document, charts),
                        "command",
                        run.arguments().isEmpty() ? "" : PageLimits.text(run.command()),
                        "version",
                        run.version(),
                        "checksums",
                        list(run.checksums()),
                        "style",
                        Assets.text("page.css"),
                        "scripts",
                        scripts,
                        "hashes",
                        scripts.stream().map(Assets::hash).collect(Collectors.joining(" "))));
    }

    /**
     * What a report shows, for another page to hold. {@link #SCRIPTS} bring it to life.
     *
     * @param everyFormula whether to include the points of formulas that are not picked at first, which are most of its size
     */
    public static String body(Document document, boolean everyFormula) {
        List<Chart> charts = drawable(document);
        Picks picks = new Picks(inReadingOrder(document), charts);
        return body(
                document,
                everyFormula ? charts : charts.stream().map(picks::asAtStart).toList());
    }

    private static String body(Document document, List<Chart> charts) {
        List<ResultTable> listed = inReadingOrder(document);
        Picks picks = new Picks(listed, charts);
        Tables tables = Tables.of(listed, picks);
        Plots plots = Plots.of(
                charts, picks, PageLimits.TABLE_AND_PLOT_BYTES - PageLimits.size(tables.main() + tables.others()));
        List<Fact> warnings = document.warnings().stream()
                .map(warning -> new Fact(warning.code().toString(), warning.message()))
                .toList();
        return Assets.template("body.mustache")
                .execute(object(
                        "title",
                        PageLimits.text(document.title()),
                        "verdict",
                        PageLimits.text(document.verdict()),
                        "answer",
                        list(document.answer()),
                        "failed",
                        document.failed(),
                        "warnings",
                        list(warnings),
                        "main",
                        tables.main(),
                        "hasPlots",
                        plots.shown() > 0,
                        "plots",
                        plots.json(),
                        "others",
                        tables.others(),
                        "leftOut",
                        leftOut(tables, plots),
                        "facts",
                        list(document.facts())));
    }

    private static List<Chart> drawable(Document document) {
        return document.charts().get().stream()
                .filter(chart -> chart.series().stream()
                        .anyMatch(series -> !series.points().isEmpty()))
                .toList();
    }

    /** The main table may be meant for programs, so the one that the terminal shows first leads, unless that is a digest. */
    private static List<ResultTable> inReadingOrder(Document document) {
        String lead = document.tables().stream()
                .filter(table -> table.audience() != ResultTable.Audience.FILES)
                .findFirst()
                .map(ResultTable::id)
                .orElse("");
        return document.reportTables().stream()
                .filter(table -> !table.rows().isEmpty())
                .sorted(Comparator.comparing(table -> !table.id().equals(lead) && !Tables.leads(table)))
                .toList();
    }

    /** As many of the entries as fit, and a count of the rest. */
    private static String list(List<Fact> entries) {
        if (entries.isEmpty()) {
            return "";
        }
        Template template = Assets.template("list.mustache");
        int count = entries.size();
        while (true) {
            String html = template.execute(object(
                    "entries",
                    entries.stream()
                            .limit(count)
                            .map(entry -> object(
                                    "label", PageLimits.text(entry.label()), "text", PageLimits.text(entry.text())))
                            .toList(),
                    "rest",
                    count == entries.size() ? "" : String.valueOf(entries.size() - count)));
            if (PageLimits.size(html) <= PageLimits.LIST_BYTES) {
                return html;
            }
            count /= 2;
        }
    }

    private static String leftOut(Tables tables, Plots plots) {
        List<String> parts = new ArrayList<>();
        if (tables.leftOut() > 0) {
            parts.add(Words.count(tables.leftOut(), "table"));
        }
        if (plots.leftOut() > 0) {
            parts.add(Words.count(plots.leftOut(), "plot"));
        }
        return String.join(" and ", parts);
    }
}
