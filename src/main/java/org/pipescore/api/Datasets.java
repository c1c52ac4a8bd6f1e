package org.pipescore.api;

import java.nio.file.Path;
import java.util.List;
import org.pipescore.InputException;
import org.pipescore.app.Request;
import org.pipescore.app.datasets.AddRequest;
import org.pipescore.app.datasets.DatasetRequests;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;

/** The stored measurements: those that come with pipescore, and those in {@code datasets/measured} under a folder. */
public final class Datasets {
    private final Path folder;

    private Datasets(Path folder) {
        this.folder = folder;
    }

    public static Datasets in(Path folder) {
        return new Datasets(folder.toAbsolutePath());
    }

    public Summary list() {
        return run(DatasetRequests.ListAll.class, Inputs.NONE);
    }

    /** The readings of one, for a {@link Study}. */
    public Readings readings(String name) {
        return Readings.stored(folder, name);
    }

    /** How any readings are read, and their values in SI. */
    public Summary show(Readings readings) {
        return run(DatasetRequests.Show.class, Inputs.NONE.with("data", readings.source()));
    }

    /** Checks these, or all if none is named. The main table says which passed. */
    public Summary check(String... names) {
        return run(DatasetRequests.Check.class, Inputs.NONE.with("names", List.of(names)));
    }

    /** Writes an empty CSV file or workbook in the folder. The kind is pipe, reduced or channel. */
    public Summary template(String file, String kind) {
        return run(
                DatasetRequests.WriteTemplate.class,
                Inputs.NONE.with("file", file).with(Setting.KIND, kind));
    }

    /** Begins to add readings under a name. A source and a licence must be given. */
    public NewDataset add(Readings readings, String name) {
        return new NewDataset(Inputs.NONE.with("file", readings.source()).with(Setting.NAME, name));
    }

    private Summary run(Class<? extends Request> useCase, Inputs inputs) {
        return new Summary(inputs.run(useCase, folder));
    }

    /** Readings that are about to be stored. */
    public final class NewDataset {
        private static final List<String> TEXTS =
                List.of("source", "licence", "title", "rig", "instruments", "uncertainty", "minor-losses", "regime");
        private final Inputs inputs;

        private NewDataset(Inputs inputs) {
            this.inputs = inputs;
        }

        /** With its source, licence, title, rig, instruments, uncertainty, minor-losses or regime, or with one more doubt. */
        public NewDataset with(String name, String text) {
            if (!name.equals("doubt") && !TEXTS.contains(name)) {
                throw new InputException(
                        Words.quote(name) + " is not known. Use " + String.join(", ", TEXTS) + " or doubt.");
            }
            return new NewDataset(name.equals("doubt") ? inputs.adding(Setting.DOUBT, text) : inputs.with(name, text));
        }

        /** To be kept out of the league table. */
        public NewDataset doubtful() {
            return new NewDataset(inputs.with(Setting.DOUBTFUL, true));
        }

        /** To be stored even if a dataset has the same readings. */
        public NewDataset allowingDuplicates() {
            return new NewDataset(inputs.with(Setting.ALLOW_DUPLICATES, true));
        }

        /** Checks and ranks the readings, but writes nothing. */
        public Summary dryRun() {
            return run(AddRequest.class, inputs.with(Setting.DRY_RUN, true));
        }

        /** Checks, ranks and writes them, and never over another file. */
        public Summary store() {
            return run(AddRequest.class, inputs);
        }
    }
}
