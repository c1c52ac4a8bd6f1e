package org.pipescore.dataset.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.dataset.table.TableSettings;
import org.pipescore.io.Bundle;
import org.pipescore.io.InputFile;
import org.pipescore.io.Progress;
import org.pipescore.io.Workspace;
import org.pipescore.text.Nearest;
import org.pipescore.text.Wording;
import org.pipescore.text.Words;

/** The bundled datasets, and those in {@code datasets/measured} under the current folder, which win by name. */
public final class DatasetStore {
    private final Workspace workspace;

    public DatasetStore(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Every stored dataset, in order of name. */
    public List<StoredDataset> list() {
        return names().stream().map(this::known).toList();
    }

    /** The name of every description, in order. */
    public List<String> names() {
        return Stream.concat(namesIn(bundledFolder(), ".toml"), namesIn(localFolder(), ".toml"))
                .distinct()
                .sorted()
                .toList();
    }

    private void requireFetched(String name) {
        if (LinkedDataset.all(workspace).stream()
                .anyMatch(linked -> linked.name().equals(name))) {
            throw new InputException(name + ": this dataset must first be fetched from its owner, with "
                    + Wording.command("datasets get " + name) + ".");
        }
    }

    void requireKnown(String name) {
        if (!names().contains(name)) {
            requireFetched(name);
            throw new InputException("there is no dataset " + Words.quote(name) + "." + Nearest.hint(name, names())
                    + " " + Wording.command("datasets list") + " names them all.");
        }
    }

    public StoredDataset get(String name) {
        requireKnown(name);
        return known(name);
    }

    private StoredDataset known(String name) {
        boolean bundled = !Files.isRegularFile(localFolder().resolve(name + ".toml"));
        Path folder = bundled ? bundledFolder() : localFolder();
        String shown = Workspace.STORE + "/" + name;
        if (!Files.isRegularFile(folder.resolve(name + ".csv"))) {
            throw new InputException(
                    shown + ".toml has no " + name + ".csv beside it. Restore that file, or remove the description.");
        }
        Description description = DescriptionFile.read(new InputFile(shown + ".toml", folder.resolve(name + ".toml")));
        return new StoredDataset(name, description, folder.resolve(name + ".csv"), bundled);
    }

    /** A file, standard input for "-", or else the stored dataset of that name, as a plain table, for which no description is needed. */
    public DataTable table(String fileOrName, TableSettings settings, Progress progress) {
        return isStored(fileOrName)
                ? open(fileOrName).table(settings, progress)
                : DataTable.read(input(fileOrName), settings, progress);
    }

    /** Finds a file or a stored dataset, and notes it among the workspace's inputs. */
    public DataFile open(String fileOrName) {
        if (!isStored(fileOrName)) {
            return DataFile.at(input(fileOrName), workspace::record);
        }
        return record(get(fileOrName)).file();
    }

    /** Notes a stored dataset's readings and description among the workspace's inputs. */
    public StoredDataset record(StoredDataset stored) {
        String description = stored.name() + ".toml";
        workspace.record(new InputFile(stored.name() + ".csv", stored.readings()));
        workspace.record(new InputFile(description, stored.readings().resolveSibling(description)));
        stored.description().reading().joined().forEach(workspace::record);
        return stored;
    }

    /** The readings that came with pipescore under a name, without their description. */
    public static DataFile bundledReadings(String name) {
        return new DataFile(new InputFile(name, bundledFolder().resolve(name + ".csv")), Optional.empty());
    }

    Path localFolder() {
        return workspace.resolve(Workspace.STORE);
    }

    /** The names of the files in a folder that end so, less the ending. */
    static Stream<String> namesIn(Path folder, String ending) {
        if (!Files.isDirectory(folder)) {
            return Stream.empty();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files
                    .map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.endsWith(ending) && !name.startsWith("."))
                    .map(name -> name.substring(0, name.length() - ending.length()))
                    .sorted()
                    .toList()
                    .stream();
        } catch (IOException e) {
            throw new InputException(Workspace.STORE + ": cannot be listed. Check its permissions.", e);
        }
    }

    public boolean isStored(String fileOrName) {
        return !fileOrName.equals("-")
                && !Files.isRegularFile(workspace.resolve(fileOrName))
                && names().contains(fileOrName);
    }

    private InputFile input(String name) {
        if (!Files.exists(workspace.resolve(name)) && name.matches("[a-z0-9][a-z0-9-]*")) {
            requireFetched(name);
        }
        if (name.matches("\\w[\\w-]*") && !Files.exists(workspace.resolve(name))) {
            throw new InputException(name + ": no such file or dataset." + Nearest.hint(name, names()) + " "
                    + Wording.command("datasets list") + " names the datasets.");
        }
        return workspace.input(name);
    }

    private static Path bundledFolder() {
        return Bundle.root().resolve(Workspace.STORE);
    }
}
