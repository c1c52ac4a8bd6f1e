package org.pipescore.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Objects;

/** The datasets and analyses that travel inside the jar, as ordinary read-only paths. */
public final class Bundle {
    private static final String FOLDER = "org/pipescore/bundle";

    /** Opened when first needed, since that takes a while. */
    private static final class Opened {
        private static final Path ROOT = locate();
    }

    private Bundle() {}

    /** The folder that holds {@code datasets} and {@code analyses}. It may lie in a zip file system. */
    public static Path root() {
        return Opened.ROOT;
    }

    private static Path locate() {
        URL url = Objects.requireNonNull(Bundle.class.getResource("/" + FOLDER), "the build left out " + FOLDER);
        try {
            if (!url.getProtocol().equals("jar")) {
                return Path.of(url.toURI());
            }
            String jar = url.getPath().substring(0, url.getPath().lastIndexOf("!/"));
            // Stays open for the life of the program, as the jar itself does.
            return FileSystems.newFileSystem(Path.of(new URI(jar))).getPath("/" + FOLDER);
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("cannot open the bundled data at " + url, e);
        }
    }

    /** A text that lies in the jar beside a class, with no carriage returns. */
    public static String text(Class<?> beside, String name) {
        try (InputStream in = Objects.requireNonNull(beside.getResourceAsStream(name), "the build left out " + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
