package org.pipescore.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.pipescore.InputException;

/** Changes several files or none. Each is written beside its place first, and then renamed; closing undoes what was not kept. */
final class FileTransaction implements AutoCloseable {
    private final Map<Path, Path> drafts = new HashMap<>();
    private final List<Path> spare = new ArrayList<>();
    private final Deque<Path> newFolders = new ArrayDeque<>();
    private final Deque<Undo> undoing = new ArrayDeque<>();

    private interface Undo {
        void run() throws IOException;
    }

    /** A file that is replaced keeps its mode. */
    void prepare(String name, Path target, byte[] content) {
        try {
            makeFolder(Objects.requireNonNull(target.getParent()));
            Path draft = Files.createFile(beside(target));
            drafts.put(target, draft);
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.write(draft, content);
        } catch (IOException e) {
            throw unwritable(name, e);
        }
    }

    void place(String name, Path target, boolean mayReplace) {
        Path draft = Objects.requireNonNull(drafts.get(target));
        try {
            if (mayReplace && Files.exists(target)) {
                Path before = beside(target);
                duplicate(target, before);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
                undoing.push(() -> Files.move(before, target, StandardCopyOption.ATOMIC_MOVE));
            } else {
                duplicate(draft, target);
                undoing.push(() -> Files.delete(target));
            }
        } catch (FileAlreadyExistsException e) {
            throw taken(name);
        } catch (IOException e) {
            throw unwritable(name, e);
        }
    }

    void keep() {
        undoing.clear();
        newFolders.clear();
    }

    @Override
    public void close() {
        try {
            while (!undoing.isEmpty()) {
                undoing.pop().run();
            }
        } catch (IOException e) {
            throw new InputException(
                    "a file could not be written, and another could not be put back (" + reason(e)
                            + "). The earlier files are kept beside them, with names that start with .pipescore-.",
                    e);
        }
        spare.forEach(file -> file.toFile().delete());
        newFolders.forEach(folder -> folder.toFile().delete());
    }

    static InputException taken(String name) {
        return new InputException(name + " is already there, and is never overwritten. Choose another name.");
    }

    static InputException unwritable(String name, IOException e) {
        return new InputException(
                name + ": cannot be written (" + reason(e) + "). Nothing was changed. Choose another place.", e);
    }

    /** A link, unlike a rename, fails if another program has just taken the name. Not every file system has links. */
    private static void duplicate(Path file, Path name) throws IOException {
        try {
            Files.createLink(name, file);
        } catch (FileAlreadyExistsException e) {
            throw e;
        } catch (IOException | UnsupportedOperationException e) {
            Files.copy(file, name, StandardCopyOption.COPY_ATTRIBUTES);
        }
    }

    private Path beside(Path target) {
        Path file = target.resolveSibling(".pipescore-" + UUID.randomUUID());
        spare.add(file);
        return file;
    }

    private void makeFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            makeFolder(Objects.requireNonNull(folder.getParent()));
            newFolders.push(Files.createDirectories(folder));
        }
    }

    private static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "no permission";
        }
        String reason = e instanceof FileSystemException refusal ? refusal.getReason() : e.getMessage();
        return reason == null ? "its folder cannot be made" : reason;
    }
}
