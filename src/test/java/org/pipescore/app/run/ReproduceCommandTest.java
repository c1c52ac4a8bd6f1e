package org.pipescore.app.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.cli.Cli;
import org.pipescore.io.InputFile;

class ReproduceCommandTest {
    private static final String PAPER = "franquet-formulations";
    private static final String PRINTED = "datasets/published/" + PAPER;

    @TempDir
    Path folder;

    @Test
    void theCorePaperPassesAndShowsItsErrata() {
        Cli run = Cli.runIn(folder, "reproduce", PAPER, "--check", "--format", "json");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.json().get("tables").items()).allMatch(table -> table.number("unexplained") == 0);
        assertThat(run.json().get("errata").texts("printed")).contains("2950", "13700", "NO", "3.2067");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "table-17.csv | 1.071429 | 1.071430 | table-17, alpha1 at diameter_m = 1.00: printed 1.071430",
                "table-18.csv | 2950 | 2960 | table-18, darcy at slope_permille = 46.42, diameter_m = 1.00: printed 2960"
            })
    void aChangedPrintedNumberFailsTheCheck(String file, String before, String after, String named) throws IOException {
        checkout();
        replace(PRINTED + "/" + file, before, after);

        assertFailsNaming(named);
    }

    @Test
    void aChangedFormulaConstantFailsTheCheck() throws IOException {
        checkout();
        replace("analyses/" + PAPER + "/3-cast-iron.toml", "c=86.3", "c=86.4");

        assertFailsNaming("table-18, hazen_williams at slope_permille = 46.42, diameter_m = 1.00: printed 4579");
    }

    @Test
    void aCheckoutGetsTheSameBytesAsTheBundle() throws IOException {
        Cli.runIn(folder, "reproduce", PAPER, "--out", "bundled");
        checkout();

        Cli.runIn(folder, "reproduce");

        try (Stream<Path> files = Files.walk(folder.resolve("output"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .hasSizeGreaterThan(30)
                    .allSatisfy(file -> assertThat(file)
                            .hasSameBinaryContentAs(folder.resolve("bundled")
                                    .resolve(folder.resolve("output").relativize(file))));
        }
        assertThat(Files.readString(folder.resolve("output/" + PAPER + "/3-cast-iron.md")))
                .contains(
                        "pipescore compare --material cast-iron:used",
                        new InputFile("", Path.of(PRINTED, "table-18.csv")).sha256())
                .doesNotContain(folder.toString());
    }

    @Test
    void suggestsThePaperThatWasMeant() {
        Cli.runIn(folder, "reproduce", "franquet-formulation").assertRefused("Did you mean '" + PAPER + "'");
    }

    private void assertFailsNaming(String cell) {
        Cli run = Cli.runIn(folder, "reproduce", PAPER, "--check");

        assertThat(run.status()).as(run.err()).isEqualTo(1);
        assertThat(run.err().replaceAll("\\s+", " ")).contains(cell);
    }

    private void checkout() throws IOException {
        Files.createFile(folder.resolve("pom.xml"));
        Files.createFile(folder.resolve("pipescore"));
        copy("analyses/" + PAPER);
        copy(PRINTED);
    }

    private void copy(String name) throws IOException {
        Files.createDirectories(folder.resolve(name));
        try (Stream<Path> files = Files.list(Path.of(name))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file));
            }
        }
    }

    private void replace(String file, String before, String after) throws IOException {
        Files.writeString(
                folder.resolve(file), Files.readString(folder.resolve(file)).replace(before, after));
    }
}
