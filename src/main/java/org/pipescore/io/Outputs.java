package org.pipescore.io;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pipescore.InputException;
import org.pipescore.text.Words;

/**
 * The files that one command is to write. They are gathered while it runs, and written together once its result is ready.
 * This is the one place that decides whether a path may be written.
 */
public final class Outputs {
    private static final int MOST_LINKS = 40;

    private final Workspace workspace;
    private final List<Output> planned = new ArrayList<>();
    private final List<Runnable> tidying = new ArrayList<>();

    /** One file, under the name that the user knows. */
    private record Output(String name, Path path, byte[] content, boolean mayReplace) {}

    Outputs(Workspace workspace) {
        this.workspace = workspace;
    }

    /** A file that must not be there yet. */
    public void create(String name, byte[] content) {
        planned.add(new Output(name, workspace.resolve(name), content, false));
    }

    /** A file that may take the place of an earlier result. */
    public void replace(String name, byte[] content) {
        planned.add(new Output(name, workspace.resolve(name), content, true));
    }

    /** Something to do once all are written. */
    public void afterwards(Runnable step) {
        tidying.add(step);
    }

    /** Writes them all, in order, or changes nothing. */
    public void commit() {
        Map<Path, Output> targets = new LinkedHashMap<>();
        for (Output output : planned) {
            Path target = allowed(output);
            Output same = targets.put(target, output);
            if (same != null && !Arrays.equals(same.content, output.content)) {
                throw refusal(output, "is named for two different results");
            }
        }
        try (var transaction = new FileTransaction()) {
            targets.forEach((target, output) -> transaction.prepare(output.name, target, output.content));
            targets.forEach((target, output) -> transaction.place(output.name, target, output.mayReplace));
            transaction.keep();
        }
        tidying.forEach(Runnable::run);
        planned.clear();
        tidying.clear();
    }

    /** Where the file really is, after any links. */
    private Path allowed(Output output) {
        try {
            if (!output.mayReplace) {
                if (Files.exists(output.path, LinkOption.NOFOLLOW_LINKS)) {
                    throw FileTransaction.taken(output.name);
                }
                return followed(output.path);
            }
            Path target = followed(output.path);
            if (isInStore(output.path.toAbsolutePath()) || isInStore(target)) {
                throw refusal(output, "is in the folder of the stored datasets, which no result may change");
            }
            if (Files.exists(target)) {
                requireReplaceable(output, target);
            }
            return target;
        } catch (IOException e) {
            throw FileTransaction.unwritable(output.name, e);
        }
    }

    private void requireReplaceable(Output output, Path target) throws IOException {
        if (!Files.isRegularFile(target)) {
            throw new FileSystemException(
                    null, null, Files.isDirectory(target) ? "a folder has that name" : "it is not an ordinary file");
        }
        if (workspace.wasRead(target)) {
            throw refusal(output, "is a file that this command read, and would be lost");
        }
        // The owner's mark counts even for an administrator, who could write anyway.
        var posix = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (!Files.isWritable(target)
                || (posix != null && !posix.readAttributes().permissions().contains(PosixFilePermission.OWNER_WRITE))) {
            throw refusal(output, "is read-only");
        }
    }

    private boolean isInStore(Path file) throws IOException {
        Path folder = file.getParent();
        return folder != null
                && (folder.endsWith(Workspace.STORE) || folder.equals(followed(workspace.resolve(Workspace.STORE))));
    }

    /** The real path, even if its last parts are not there yet. */
    private static Path followed(Path given) throws IOException {
        Path path = given.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(path); links++) {
            if (links > MOST_LINKS) {
                throw new FileSystemException(null, null, "its links lead in a circle");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        Path folder = path.getParent();
        return folder == null || Files.exists(path)
                ? path.toRealPath()
                : followed(folder).resolve(Objects.requireNonNull(path.getFileName()));
    }

    private static InputException refusal(Output output, String why) {
        return new InputException(Words.quote(output.name) + " " + why + ". Nothing was written. Choose another name.");
    }
}
