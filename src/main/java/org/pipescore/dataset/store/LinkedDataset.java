package org.pipescore.dataset.store;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pipescore.InputException;
import org.pipescore.io.Bundle;
import org.pipescore.io.InputFile;
import org.pipescore.io.TomlNode;
import org.pipescore.io.Workspace;
import org.pipescore.text.Nearest;
import org.pipescore.text.Wording;
import org.pipescore.text.Words;

/**
 * An open dataset that its owner keeps. pipescore holds only this description, until the user asks for the file.
 *
 * @param bytes the size of the file
 */
public record LinkedDataset(String name, Description description, URI address, String sha256, int bytes) {
    private static final String FOLDER = "datasets/linked";

    /** Those that came with pipescore, and any that are described under the current folder, which win by name. */
    public static List<LinkedDataset> all(Workspace workspace) {
        Map<String, LinkedDataset> found = new TreeMap<>();
        for (Path folder : List.of(Bundle.root().resolve(FOLDER), workspace.resolve(FOLDER))) {
            DatasetStore.namesIn(folder, ".toml")
                    .forEach(name -> found.put(
                            name,
                            read(name, new InputFile(FOLDER + "/" + name + ".toml", folder.resolve(name + ".toml")))));
        }
        return List.copyOf(found.values());
    }

    public static LinkedDataset named(String name, Workspace workspace) {
        List<LinkedDataset> all = all(workspace);
        List<String> names = all.stream().map(LinkedDataset::name).toList();
        if (!names.contains(name)) {
            throw new InputException("there is no dataset " + Words.quote(name) + " to fetch."
                    + Nearest.hint(name, names) + " Those that can be fetched are " + Words.list(names, 12) + ".");
        }
        return all.get(names.indexOf(name));
    }

    private static LinkedDataset read(String name, InputFile file) {
        TomlNode download =
                TomlNode.parse(file.name(), file.text()).get("download").allowing("address sha256 bytes");
        String address = download.get("address").text();
        if (!address.matches("https?://[\\w.:-]+/[\\w./~-]*")) {
            throw download.get("address").mistake("give an address that starts with https://.");
        }
        return new LinkedDataset(
                name,
                DescriptionFile.read(file, "download"),
                URI.create(address),
                download.get("sha256").text(),
                download.get("bytes").count());
    }

    /** Reads the owner's file into memory. */
    public byte[] download() {
        return new Download(address, bytes, System.getenv()).content();
    }

    /** An {@link InputException} unless it is the very file that was described. */
    public void requireSame(InputFile copy, String origin) {
        if (!copy.sha256().equalsIgnoreCase(sha256)) {
            throw new InputException(origin + ": this is not the file that " + name + " describes: its SHA-256 is "
                    + copy.sha256() + ", and not " + sha256 + ". Nothing was stored. A changed file can be stored with "
                    + Wording.command("datasets add") + ".");
        }
    }
}
