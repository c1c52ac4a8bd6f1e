package org.pipescore.dataset.store;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.Precision;
import org.pipescore.InputException;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Overlap;
import org.pipescore.dataset.read.MeasurementReader;
import org.pipescore.dataset.read.MeasurementSettings;
import org.pipescore.dataset.read.StandardLayout;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.dataset.table.TableSettings;
import org.pipescore.io.Outputs;
import org.pipescore.io.Progress;
import org.pipescore.io.Workspace;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.Words;

/** A file that has been checked and put in the standard layout, and is ready to be stored under a name. */
public final class Addition {
    private static final double SAME = 1e-9;

    private final String name;
    private final Description description;
    private final Dataset dataset;
    private final byte[] csv;
    private final List<Warning> warnings;

    /** What to do about readings that a stored dataset already has. */
    public enum Duplicates {
        REFUSE,
        ALLOW
    }

    /** Reads and checks the file. Nothing is written. The description's constants are taken from the reading. */
    public Addition(
            DatasetStore store,
            String name,
            DataFile file,
            MeasurementSettings settings,
            Description about,
            Duplicates duplicates,
            Progress progress) {
        requireFree(store, name);
        if (!about.missing().isEmpty()) {
            throw new InputException("a stored dataset says where it comes from and how it may be used. Give "
                    + Words.list(
                            about.missing().stream()
                                    .map(key -> Setting.named(key).toString())
                                    .toList(),
                            3) + ".");
        }
        MeasurementReader reader = file.reader(settings, progress);
        Dataset read = reader.read();
        this.name = name;
        this.description = about.ofCopy(reader.constants(), reader.fieldOfCopy(), reader.making());
        this.csv = faithfulCopy(reader.standardLayouts(), read, description);
        this.warnings = new ArrayList<>(read.warnings());
        this.dataset = about.study()
                .applyTo(new Dataset(
                        name,
                        read.measurements(),
                        read.rowsRead(),
                        read.setAside(),
                        read.facts(),
                        List.of(),
                        read.background().declaring(about.uncertainty()).withDoubts(about.doubts())));
        StoreCheck.disqualifying(read, about).ifPresent(warning -> {
            throw new InputException(warning.message() + " Correct the file, leave one column out with "
                    + Setting.COLUMN.with("HEADER=ignore") + ", " + "or store it with " + Setting.DOUBTFUL + ".");
        });
        for (StoredDataset stored : store.list()) {
            if (stored.friction()) {
                Overlap.of(read, stored.load()).ifPresent(overlap -> notice(overlap, read.name(), duplicates));
            }
        }
    }

    /** The measurements under their new name, with the lines of the original file. */
    public Dataset dataset() {
        return dataset;
    }

    public Description description() {
        return description;
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    /** The two files, from the current folder. */
    public List<String> files() {
        return List.of(Workspace.STORE + "/" + name + ".csv", Workspace.STORE + "/" + name + ".toml");
    }

    /** The readings come first, and then the description, which is what makes the dataset count. */
    public void addTo(Outputs outputs) {
        outputs.create(files().get(0), csv);
        outputs.create(files().get(1), DescriptionFile.write(description).getBytes(StandardCharsets.UTF_8));
    }

    private static void requireFree(DatasetStore store, String name) {
        if (!name.matches("[a-z0-9][a-z0-9-]{0,63}")) {
            throw Setting.NAME.refusal(Words.quote(name) + " cannot name a dataset. Use up to 64 lower-case "
                    + "letters, digits and hyphens, such as ebro-hdpe-2026.");
        }
        if (store.names().contains(name) || Files.exists(store.localFolder().resolve(name + ".csv"))) {
            throw Setting.NAME.refusal("there is already a dataset " + Words.quote(name)
                    + ", and it is never overwritten. Choose another name.");
        }
    }

    private void notice(Overlap overlap, String file, Duplicates duplicates) {
        if (overlap.substantial() && duplicates == Duplicates.REFUSE) {
            throw new InputException(
                    file + ": " + overlap.sentence() + " They would count double. Leave them out, or give "
                            + Setting.ALLOW_DUPLICATES + " if they are new readings that came out the same.");
        }
        warnings.add(overlap.warning(file));
    }

    /** The first layout that gives the same measurements back. A column kept as a check could outrank the one chosen. */
    private static byte[] faithfulCopy(List<StandardLayout> layouts, Dataset original, Description about) {
        return layouts.stream()
                .map(Addition::csv)
                .filter(copy -> readsBackAs(copy, original.measurements(), about))
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                original.name() + ": its readings would not be read back the same from "
                                        + "the standard layout. Rename any pipe whose name starts with # or is a word such as Total."));
    }

    private static boolean readsBackAs(byte[] copy, Measurements original, Description about) {
        try (Workspace scratch = new Workspace(Path.of(""), new ByteArrayInputStream(copy))) {
            DataTable table = DataTable.read(scratch.input("-"), TableSettings.DEFAULT, Progress.NONE);
            Measurements again = new MeasurementReader(table, about.reading(), about.constants())
                    .read()
                    .measurements();
            return again.kind() == original.kind()
                    && again.size() == original.size()
                    && IntStream.range(0, again.size())
                            .allMatch(row -> Math.abs(again.darcy(row) / original.darcy(row) - 1) < SAME
                                    && Math.abs(again.reynolds(row) / original.reynolds(row) - 1) < SAME
                                    && again.pipe().code(row) == original.pipe().code(row)
                                    && again.wall()
                                            .get(row)
                                            .equals(original.wall().get(row))
                                    && Precision.equalsIncludingNaN(
                                            again.age().get(row), original.age().get(row), SAME));
        }
    }

    private static byte[] csv(StandardLayout layout) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(bytes, StandardCharsets.UTF_8)) {
            csv.writeRecord(layout.headers());
            for (int row = 0; row < layout.size(); row++) {
                csv.writeRecord(layout.cells().apply(row));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
