package org.pipescore.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.cli.Cli;
import org.pipescore.cli.Scratch;

/** What every command may write, tried on SIMULATED readings. */
class OutputsTest {
    private static final String TEST = "simulated-years.csv --diameter 150mm --length 600m --material asbestos-cement";
    private static final String ADD = "datasets add " + TEST + " --source simulated --licence none --name ";

    @TempDir
    Path folder;

    private Scratch files;

    @BeforeEach
    void prepare() {
        files = Scratch.withFieldTests(folder);
        files.write("r.html", "an earlier report");
    }

    private Map<Path, String> everything() throws IOException {
        Map<Path, String> found = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.toList()) {
                found.put(path, Files.isRegularFile(path) ? Files.readString(path) : "");
            }
        }
        return found;
    }

    private void assumePosix() {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"), "it needs modes and links");
    }

    @ParameterizedTest
    @CsvSource({
        "datasets list --export datasets/measured/mine.csv,stored datasets",
        "datasets check --export datasets/../datasets/measured/mine.csv,stored datasets",
        ADD + "other --allow-duplicates --dry-run --export datasets/measured/mine.csv,stored datasets",
        ADD + "other --allow-duplicates --export simulated-years.csv,this command read",
        "fit " + TEST + " --epanet model.inp --pipes P1 --out model.inp --report r.html,already there",
        "fit " + TEST + " --epanet model.inp --pipes P1 --out a.csv --export a.csv,two different results",
        "fit " + TEST
                + " --epanet model.inp --pipes P1 --out new/m.inp --report r.html --export r.html/a.csv,cannot be written",
        "datasets template new.csv --table nothing,no table"
    })
    void aRefusedCommandChangesNothing(String line, String message) throws IOException {
        assertThat(files.run(ADD + "mine").status()).isZero();
        Map<Path, String> before = everything();

        files.run(line).assertRefused(message);

        assertThat(everything()).isEqualTo(before);
    }

    @Test
    void whatCameOnStandardInputIsNotReplaced() throws IOException {
        Path source = folder.resolve("simulated-years.csv");
        Map<Path, String> before = everything();

        Cli.run(
                        new Workspace(folder, Files.newInputStream(source)),
                        "fit - --diameter 150mm --length 600m --export simulated-years.csv".split(" "))
                .assertRefused("this command read");

        assertThat(everything()).isEqualTo(before);
    }

    @Test
    void aModeIsKeptAndALinkFollowed() throws IOException {
        assumePosix();
        Files.setPosixFilePermissions(folder.resolve("r.html"), PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("latest.html"), Path.of("r.html"));
        Path dangling = Files.createSymbolicLink(folder.resolve("next.csv"), Path.of("kept/first.csv"));

        assertThat(files.run("fit " + TEST + " --report latest.html --export next.csv")
                        .status())
                .isZero();

        assertThat(Stream.of(link, dangling)).allMatch(Files::isSymbolicLink);
        assertThat(files.read("r.html")).contains("<html");
        assertThat(files.read("kept/first.csv")).contains("roughness");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(link)))
                .isEqualTo("rw-------");
    }

    @Test
    void aReadOnlyFileAndALinkIntoTheStoreAreRefused() throws IOException {
        assumePosix();
        files.run(ADD + "mine");
        Files.setPosixFilePermissions(folder.resolve("r.html"), PosixFilePermissions.fromString("r--r--r--"));
        Files.createSymbolicLink(folder.resolve("list.csv"), Path.of("datasets/measured/mine.csv"));
        Map<Path, String> before = everything();

        files.run("fit " + TEST + " --report r.html").assertRefused("read-only");
        files.run("datasets list --export list.csv").assertRefused("stored datasets");

        assertThat(everything()).isEqualTo(before);
    }

    /** Another program takes the second name after the first file has been replaced. */
    @Test
    void aFailureHalfWayPutsBackWhatWasReplaced() throws IOException {
        Path report = folder.resolve("r.html");
        Path late = folder.resolve("late.csv");
        Map<Path, String> expected = everything();
        expected.put(late, "theirs");

        try (var transaction = new FileTransaction()) {
            transaction.prepare("r.html", report, "new".getBytes(StandardCharsets.UTF_8));
            transaction.prepare("late.csv", late, "ours".getBytes(StandardCharsets.UTF_8));
            transaction.place("r.html", report, true);
            files.write("late.csv", "theirs");
            assertThatThrownBy(() -> transaction.place("late.csv", late, false)).hasMessageContaining("already there");
        }

        assertThat(everything()).isEqualTo(expected);
    }
}
