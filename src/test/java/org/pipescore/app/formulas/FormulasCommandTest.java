package org.pipescore.app.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.cli.Cli;
import org.pipescore.cli.Json;
import org.pipescore.formula.catalogue.Catalogue;

class FormulasCommandTest {
    private static final String FILE =
            "# Laws of the café rig\r\nformat = 1\r\n\r\nmine: f = a / Re^0.25; a=0.3  # fitted\r\n";

    @TempDir
    Path folder;

    @Test
    void listsEveryFormulaWithItsOrigin() {
        Json formulas = Cli.run("formulas", "--format", "json").json().get("formulas");
        assertThat(formulas.items()).hasSameSizeAs(Catalogue.all());
        Json cheng = formulas.where("id", "cheng-2008");
        assertThat(cheng.text("equation")).contains("2720");
        assertThat(cheng.get("trained_on").value()).isEqualTo(List.of("nikuradse-1933"));
        assertThat(formulas.where("id", "blasius").text("range")).isEqualTo("Re 3000 to 200000");
        assertThat(formulas.where("id", "ludin").text("provenance")).isEqualTo("unconfirmed");
    }

    @Test
    void theTerminalListFitsItsWidth() {
        assertThat(Cli.run("formulas").out().lines()).hasSizeGreaterThan(200).allMatch(line -> line.length() <= 100);
    }

    @Test
    void oneFormulaShowsEachCoefficientWithItsProvenance() {
        assertThat(Cli.run("formulas", "kutter").out())
                .containsPattern("0.35 +cast-iron:used +recovered")
                .containsPattern("0.12 +pvc, hdpe.* unconfirmed");
    }

    @Test
    void narrowsToAFamily() {
        assertThat(Cli.run("formulas", "--family", "channel", "--format", "json")
                        .json()
                        .get("formulas")
                        .texts("family"))
                .containsOnly("channel");
        Cli.run("formulas", "--family", "chanel").assertRefused("Did you mean 'channel'?");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void readsDefinitionsAsEditorsSaveThem(String encoding, boolean mark) throws IOException {
        Files.writeString(folder.resolve("laws.txt"), (mark ? "\uFEFF" : "") + FILE, Charset.forName(encoding));
        Json answer = Cli.runIn(folder, "solve", "--definitions", "laws.txt", "--reynolds", "1e4", "--format", "json")
                .json();
        assertThat(answer.number("darcy_f")).isCloseTo(0.03, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            format = 2          | line 5: this file has format '2'
            two: f = 1/Ree      | line 5: unknown name 'Ree' at position 12
            mine: f = 1         | line 5: 'mine' is defined twice
            blasius: f = 1      | line 5: 'blasius' is a built-in name
            """)
    void aMistakeInAFileIsGivenItsLine(String line, String message) throws IOException {
        Files.writeString(folder.resolve("laws.txt"), FILE + line);
        Cli.runIn(folder, "formulas", "--definitions", "laws.txt").assertRefused("laws.txt: " + message);
    }

    @Test
    void anEmptyFileIsRefused() throws IOException {
        Files.writeString(folder.resolve("laws.txt"), "# nothing yet\n");
        Cli.runIn(folder, "formulas", "--definitions", "laws.txt").assertRefused("has no definition");
    }
}
