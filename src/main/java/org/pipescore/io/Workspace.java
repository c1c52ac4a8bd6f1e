package org.pipescore.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pipescore.InputException;
import org.pipescore.text.Words;

/** Where one command looks for the files that it is given, the record of those it read, and those it is to write. */
public final class Workspace implements AutoCloseable {
    /** Where datasets are kept, from the current folder. */
    public static final String STORE = "datasets/measured";

    private final Outputs outputs = new Outputs(this);
    private final Path folder;
    private final InputStream standardInput;
    private final Map<String, Path> elsewhere;
    private final Set<InputFile> inputs = new LinkedHashSet<>();
    private final Map<String, InputFile> spooled = new HashMap<>();

    /** Relative names will start from {@code folder}, which may lie inside the jar. */
    public Workspace(Path folder, InputStream standardInput) {
        this(folder, standardInput, Map.of());
    }

    private Workspace(Path folder, InputStream standardInput, Map<String, Path> elsewhere) {
        this.folder = folder;
        this.standardInput = standardInput;
        this.elsewhere = elsewhere;
    }

    /** A workspace in which some names stand for files that lie elsewhere, as uploads do. */
    public static Workspace in(Path folder, Map<String, Path> elsewhere) {
        return new Workspace(folder, InputStream.nullInputStream(), elsewhere);
    }

    /** A workspace with nothing on standard input. */
    public static Workspace in(Path folder) {
        return new Workspace(folder, InputStream.nullInputStream());
    }

    public Path folder() {
        return folder;
    }

    /** Where a name points, whether or not anything is there. */
    public Path resolve(String name) {
        try {
            Path known = elsewhere.get(name);
            return known != null ? known : folder.resolve(name).normalize();
        } catch (InvalidPathException e) {
            throw new InputException(
                    Words.quote(name) + " cannot be a file name here: " + e.getReason()
                            + ". Rename the file, or use a UTF-8 locale.",
                    e);
        }
    }

    /** An existing file, or standard input for "-". Either can be read more than once. */
    public InputFile input(String name) {
        return name.equals("-") ? record(spool("standard input", standardInput)) : input(name, resolve(name));
    }

    /** The same for a path, which goes by a name. */
    public InputFile input(String name, Path path) {
        if (!Files.exists(path)) {
            throw new InputException(name + ": no such file. Check the name and the folder you are in.");
        }
        if (Files.isDirectory(path)) {
            throw new InputException(name + ": this is a folder. Give a file inside it.");
        }
        if (Files.isRegularFile(path) || spooled.containsKey(name)) {
            return record(spooled.getOrDefault(name, new InputFile(name, path)));
        }
        try (InputStream pipe = Files.newInputStream(path)) {
            return record(spool(name, pipe));
        } catch (IOException e) {
            throw new InputException(name + ": cannot be read. Check its permissions.", e);
        }
    }

    /** Notes a file that was found some other way, such as a bundled dataset's. */
    public InputFile record(InputFile file) {
        inputs.add(file);
        return file;
    }

    /** Every file read so far, in order. */
    public List<InputFile> inputs() {
        return List.copyOf(inputs);
    }

    /** The same, less what came through a pipe. */
    public List<InputFile> files() {
        return inputs.stream().filter(file -> !spooled.containsValue(file)).toList();
    }

    /** Whoever opened this workspace commits them, once the result is ready. */
    public Outputs outputs() {
        return outputs;
    }

    /** What came through a pipe has no path, so a file with the same bytes is taken to be its source. */
    boolean wasRead(Path file) throws IOException {
        for (InputFile input : inputs) {
            if (spooled.containsValue(input)
                    ? Files.mismatch(file, input.path()) < 0
                    : Files.exists(input.path()) && Files.isSameFile(file, input.path())) {
                return true;
            }
        }
        return false;
    }

    private InputFile spool(String name, InputStream stream) {
        InputFile earlier = spooled.get(name);
        if (earlier != null) {
            return earlier;
        }
        try {
            var copy = new InputFile(name, Files.createTempFile("pipescore-", ".input"));
            spooled.put(name, copy);
            try (OutputStream out = Files.newOutputStream(copy.path())) {
                stream.transferTo(out);
            }
            return copy;
        } catch (IOException e) {
            throw new InputException(name + ": cannot be copied to the temporary folder. Give a file instead.", e);
        }
    }

    @Override
    public void close() {
        spooled.values().forEach(copy -> copy.path().toFile().delete());
    }
}
