package org.pipescore.app.datasets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pipescore.app.score.RecordView;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Measurements.Kind;
import org.pipescore.dataset.SetAside;
import org.pipescore.dataset.store.Description;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.document.Chart;
import org.pipescore.document.Column;
import org.pipescore.document.Document;
import org.pipescore.document.Listing;
import org.pipescore.document.ResultTable;
import org.pipescore.document.ResultTable.Audience;
import org.pipescore.text.Fact;
import org.pipescore.text.Setting;
import org.pipescore.text.Times;
import org.pipescore.text.Words;

/** One dataset: its description, how it was read, and its readings. */
public final class DatasetView {
    private static final int TERMINAL_ROWS = 15;
    private static final int MOST_ROWS = 100_000;
    private static final int MOST_POINTS = 2000;
    private static final int MOST_SERIES = 12;

    private DatasetView() {}

    /** Measurements of friction, in SI. */
    public static Document of(Dataset dataset, Optional<Description> description) {
        Measurements data = dataset.measurements();
        Document.Builder document = start(dataset.name(), "", description)
                .facts(dataset.facts())
                .warnings(dataset.warnings())
                .field("kind", Words.id(data.kind()));
        addReadings(document, data.size(), listing -> inSi(listing, data));
        return document.table(setAside(dataset.setAside()))
                .charts(() -> Stream.concat(
                                Stream.of(chart(data)), RecordView.charts(data, dataset.setAside()).stream())
                        .toList())
                .verdict(Words.count(data.size(), "reading") + " can be used"
                        + (dataset.setAside().isEmpty()
                                ? "."
                                : ", and " + dataset.setAside().size() + " cannot."))
                .build();
    }

    /** Readings of anything else, as they are written. */
    public static Document of(DataTable table, Description description) {
        Document.Builder document = start(table.name(), description.title(), Optional.of(description))
                .facts(table.facts())
                .field("kind", "other");
        addReadings(
                document,
                table.size(),
                listing -> table.headers()
                        .forEach(header -> listing.text(header, header, row -> table.text(header, row))));
        return document.verdict(Words.count(table.size(), "reading") + ", not of friction.")
                .build();
    }

    /** The readings that could not be used, with their lines. */
    static ResultTable setAside(List<SetAside> all) {
        return RecordView.columns(
                        Listing.of(
                                "set_aside",
                                "Set aside",
                                all.stream().limit(MOST_ROWS).toList()),
                        RecordView.anyDated(all))
                .note(cut(all.size()))
                .audience(Audience.allIf(all.size() <= TERMINAL_ROWS))
                .build();
    }

    private static Document.Builder start(String name, String title, Optional<Description> description) {
        Document.Builder document =
                Document.builder(title.isEmpty() ? name : name + ": " + title).field("name", name);
        description.ifPresent(about -> {
            Stream.concat(
                            Stream.of(
                                    new Fact("Source", about.source()),
                                    new Fact("Licence", about.licence()),
                                    new Fact("Rig", about.rig()),
                                    new Fact("Instruments", about.instruments()),
                                    new Fact("Uncertainty", about.uncertainty().text())),
                            about.doubts().stream().map(doubt -> new Fact("Doubt", doubt)))
                    .filter(fact -> !fact.text().isEmpty())
                    .forEach(fact -> document.fact(fact.label(), fact.text()));
            document.field("source", about.source())
                    .field("licence", about.licence())
                    .field("doubts", about.doubts())
                    .field("doubtful", about.doubtful());
        });
        return document;
    }

    private static void addReadings(Document.Builder document, int size, Consumer<Listing<Integer>> columns) {
        boolean fits = size <= 2 * TERMINAL_ROWS;
        var all = Listing.of("readings", "Readings", Listing.indices(Math.min(size, MOST_ROWS)));
        columns.accept(all);
        document.table(all.note(cut(size)).audience(Audience.allIf(fits)).build());
        if (!fits) {
            var first = Listing.of("first_readings", "Readings", Listing.indices(TERMINAL_ROWS));
            columns.accept(first);
            String note = "The first " + TERMINAL_ROWS + " of " + size + "; " + Setting.TABLE.with("readings")
                    + " gives the rest.";
            document.table(first.note(note).audience(Audience.TERMINAL).build());
        }
    }

    private static String cut(int size) {
        return size > MOST_ROWS ? "The first " + MOST_ROWS + " of " + size + "." : "";
    }

    private static void inSi(Listing<Integer> listing, Measurements data) {
        listing.integer("line", "Line", row -> (int) data.line().get(row))
                .columnIf(
                        data.isDated(),
                        Column.text("time", "Time"),
                        row -> Times.show(data.time().get(row)))
                .text("pipe", data.kind() == Kind.CHANNEL ? "Reach" : "Pipe", data.pipe()::get)
                .shownIf(data.pipe().levels().size() > 1, "pipe");
        if (data.kind() == Kind.CHANNEL) {
            listing.significant(
                            "hydraulic_radius_m",
                            "R (m)",
                            4,
                            row -> data.conduit(row).hydraulicRadius())
                    .significant("d84_m", "D84 (m)", 4, data.d84()::get);
        } else if (data.kind() != Kind.DIMENSIONLESS) {
            listing.significant("diameter_m", "Inner diameter (m)", 4, data.diameter()::get)
                    .significant("flow_m3_s", "Flow (m3/s)", 4, data::flow);
        }
        if (data.kind() != Kind.DIMENSIONLESS) {
            listing.significant("velocity_m_s", "V (m/s)", 4, data.velocity()::get)
                    .significant("slope", "Slope (m/m)", 4, data.slope()::get);
        }
        listing.significant("reynolds", "Re", 4, data::reynolds)
                .significant("darcy_f", "Darcy f", 4, data::darcy)
                .significant(
                        "relative_roughness", "k/D", 4, row -> data.conduit(row).relativeRoughness())
                .shownIf(data.kind() == Kind.DIMENSIONLESS, "relative_roughness");
    }

    private static Chart chart(Measurements data) {
        int step = 1 + (data.size() - 1) / MOST_POINTS;
        boolean byPipe = data.pipe().levels().size() > 1 && data.pipe().levels().size() <= MOST_SERIES;
        Map<String, List<double[]>> points = new LinkedHashMap<>();
        for (int row = 0; row < data.size(); row += step) {
            points.computeIfAbsent(byPipe ? data.pipe().get(row) : "Measured", name -> new ArrayList<>())
                    .add(new double[] {data.reynolds(row), data.darcy(row)});
        }
        return new Chart(
                "moody",
                "Measured friction factor",
                step > 1 ? "One reading in " + step + " is drawn." : "",
                Chart.Axis.log("Reynolds number"),
                Chart.Axis.log("Darcy f"),
                points.entrySet().stream()
                        .map(each -> Chart.Series.points(each.getKey(), each.getValue()))
                        .toList());
    }
}
