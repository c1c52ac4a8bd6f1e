package org.pipescore.app.datasets;

import java.util.List;
import org.pipescore.app.DataSource;
import org.pipescore.app.Input;
import org.pipescore.app.Request;
import org.pipescore.app.Session;
import org.pipescore.app.options.MeasurementOptions;
import org.pipescore.dataset.read.MeasurementSettings;
import org.pipescore.dataset.store.DataFile;
import org.pipescore.dataset.store.DatasetStore;
import org.pipescore.dataset.store.Inventory;
import org.pipescore.dataset.store.LinkedDataset;
import org.pipescore.dataset.store.StoreCheck;
import org.pipescore.dataset.store.Template;
import org.pipescore.document.Document;
import org.pipescore.document.Listing;
import org.pipescore.text.Wording;
import org.pipescore.text.Words;

/** The small requests about stored datasets. */
public final class DatasetRequests {
    private DatasetRequests() {}

    /** Lists them. */
    public record ListAll() implements Request {
        @Override
        public Document run(Session session) {
            DatasetStore store = new DatasetStore(session.workspace());
            return list(
                    store.list().stream().map(Inventory::of).toList(),
                    LinkedDataset.all(session.workspace()).stream()
                            .filter(linked -> !store.names().contains(linked.name()))
                            .toList());
        }
    }

    /** Shows a dataset or a file: its source and doubts, how it is read, and its readings in SI. */
    public record Show(
            @Input(
                    positional = true,
                    required = true,
                    label = "DATA",
                    help = "A stored dataset's name, a file, or - for standard input.")
            DataSource data,

            MeasurementOptions measurements)
            implements Request {
        @Override
        public Document run(Session session) {
            MeasurementSettings settings = data.settings(measurements.settings(session.workspace()));
            DataFile file = data.open(session.workspace());
            return file.description()
                    .filter(about -> !about.friction()
                            && settings.equals(MeasurementSettings.DEFAULT.withTable(settings.table())))
                    .map(about -> DatasetView.of(file.table(settings.table(), session.progress()), about))
                    .orElseGet(() -> DatasetView.of(file.read(settings, session.progress()), file.description()));
        }
    }

    /** Checks that they can be read and are described. */
    public record Check(
            @Input(positional = true, label = "NAME", help = "The datasets to check (default: all).")
            List<String> names)
            implements Request {
        @Override
        public Document run(Session session) {
            return check(StoreCheck.of(new DatasetStore(session.workspace()), names));
        }
    }

    /** Writes an empty table to fill in. */
    public record WriteTemplate(
            @Input(
                    positional = true,
                    required = true,
                    label = "FILE",
                    help = "Ending in .csv or .xlsx. It is never overwritten.")
            String file,

            @Input(label = "KIND", initial = "pipe", help = "pipe (the default), reduced or channel.")
            Template kind)
            implements Request {
        @Override
        public Document run(Session session) {
            kind.addTo(session.workspace().outputs(), file);
            return template(kind, file);
        }
    }

    private static Document list(List<Inventory> all, List<LinkedDataset> available) {
        var table = Listing.of("datasets", "Datasets", all)
                .text("name", "Name", each -> each.stored().name())
                .text("kind", "Kind", each -> each.kind().map(Words::id).orElse("other"))
                .text("materials", "Material", each -> each.materials().isEmpty() ? null : each.materials())
                .integer("readings", "Readings", Inventory::readings)
                .significant("reynolds", "Re", 2, each -> each.reynolds().orElse(null))
                .text("doubtful", "Doubtful", each -> each.stored().doubtful())
                .text("bundled", "Bundled", each -> each.stored().bundled())
                .text("title", "Title", each -> each.stored().description().title())
                .text("source", "Source", each -> each.stored().description().source())
                .text("licence", "Licence", each -> each.stored().description().licence())
                .details("title", "source", "licence");
        return Document.builder("Stored measurements")
                .table(table.build())
                .table(Listing.of("available", "Available from their owners", available)
                        .text("name", "Name", LinkedDataset::name)
                        .text("title", "Title", one -> one.description().title())
                        .text("source", "Source", one -> one.description().source())
                        .text("licence", "Licence", one -> one.description().licence())
                        .text("address", "Address", one -> one.address().toString())
                        .details("source", "licence", "address")
                        .note(Wording.command("datasets get NAME") + " fetches one.")
                        .build())
                .verdict(Words.count(all.size(), "dataset") + ", "
                        + Words.count(
                                all.stream().mapToLong(Inventory::readings).sum(), "reading")
                        + ". " + Wording.command("datasets show NAME") + " gives the source and the doubts of one.")
                .build();
    }

    private static Document check(StoreCheck check) {
        var table = Listing.of("datasets", "Datasets", check.verdicts())
                .text("name", "Name", verdict -> verdict.name())
                .integer("readings", "Readings", verdict -> verdict.readings())
                .integer("set_aside", "Set aside", verdict -> verdict.setAside())
                .text("passed", "Passed", verdict -> verdict.problems().isEmpty())
                .text("problems", "Problems", verdict -> verdict.problems())
                .details("problems");
        List<StoreCheck.Checked> failures = check.failures();
        Document.Builder document =
                Document.builder("Check of the stored datasets").warnings(check.warnings());
        failures.forEach(verdict -> verdict.problems().forEach(problem -> document.fact(verdict.name(), problem)));
        return document.table(table.build())
                .failed(!failures.isEmpty())
                .verdict(
                        failures.isEmpty()
                                ? Words.count(check.verdicts().size(), "dataset") + " checked, and none failed."
                                : "The check fails for "
                                        + Words.list(
                                                failures.stream()
                                                        .map(StoreCheck.Checked::name)
                                                        .toList(),
                                                5) + ".")
                .build();
    }

    private static Document template(Template template, String file) {
        var table = Listing.of("columns", "Columns", template.fields())
                .text("header", "Header", field -> field.header())
                .text("meaning", "Meaning", field -> field.meaning())
                .note("To use another unit, change it in the header: flow_gpm, pressure_drop_kpa.");
        return Document.builder("Template for " + Words.id(template) + " measurements")
                .field("file", file)
                .table(table.build())
                .verdict("Wrote " + file + ". Fill in one reading per row, then run: pipescore score "
                        + Words.forShell(file))
                .build();
    }
}
