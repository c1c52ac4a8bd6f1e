package org.pipescore.app.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pipescore.cli.Cli;
import org.pipescore.cli.Json;
import org.pipescore.cli.Scratch;
import org.pipescore.cli.Simulated;
import org.pipescore.io.Workspace;

/** The readings here are simulated. */
class DatasetsCommandTest {
    private static final String READINGS = """
            Simulated readings
            Tubería;Caudal (m3/h);Pérdida de carga (cm);Nota
            =A1;5,4;29,1;x
            =A1;7,2;48,3;
            =A1;10,8;99,5;
            =A1;0;0;
            """;

    @TempDir
    Path folder;

    private Cli run(String... arguments) {
        return Cli.runIn(folder, arguments);
    }

    private Cli add(String name, String... more) throws IOException {
        Files.writeString(folder.resolve("lab.csv"), READINGS);
        return run(Stream.concat(
                        Stream.of(
                                "datasets",
                                "add",
                                "lab.csv",
                                "--name",
                                name,
                                "--source",
                                "Simulated \"test\"\\",
                                "--licence",
                                "CC0-1.0",
                                "--material",
                                "pvc",
                                "--diameter",
                                "56mm",
                                "--length",
                                "37m"),
                        Stream.of(more))
                .toArray(String[]::new));
    }

    private Path stored(String name) {
        return folder.resolve("datasets/measured").resolve(name);
    }

    @Test
    void nothingIsStoredIfAnExportCannotBeWritten() throws IOException {
        Files.createDirectory(folder.resolve("taken.json"));
        add("mine", "--export", "taken.json").assertRefused("cannot be written");
        assertThat(stored("mine.csv")).doesNotExist();
        assertThat(add("mine", "--export", "free.md").status()).isZero();
        assertThat(folder.resolve("free.md")).content(StandardCharsets.UTF_8).contains("Stored 4 readings");
    }

    @Test
    void everyDatasetOfTheProjectPassesItsCheck() {
        Cli check = Cli.run("datasets", "check", "--format", "json");
        assertThat(check.status()).as(check.out()).isZero();
        assertThat(check.err()).isEmpty();
        assertThat(check.json().get("datasets").texts("name")).contains("tec-pvc", "pivot-emitters");
    }

    @Test
    void addsInTheStandardLayoutAndShowsTheChangeOfRanking() throws IOException {
        // Asked of the league, so that the test holds as more PVC datasets are bundled.
        List<String> pvc = run("league", "--format", "json")
                .json()
                .get("divisions")
                .where("material", "pvc")
                .get("datasets")
                .items()
                .stream()
                .map(name -> (String) name.value())
                .toList();
        Json before = best(pvc.stream());
        Json added = add("mine", "--temperature", "19C", "--uncertainty", "flow=1%", "--format", "json")
                .json();
        Json after = best(Stream.concat(pvc.stream(), Stream.of("mine")));
        assertThat(added.get("ranking").where("formula", before.text("formula")).number("log_rmse_before_pct"))
                .isEqualTo(before.number("log_rmse_pct"));
        assertThat(added.get("ranking").get(0).number("log_rmse_pct")).isEqualTo(after.number("log_rmse_pct"));
        assertThat(stored("mine.csv")).hasContent("""
                pipe,flow_m3_h,head_loss_cm,Nota
                '=A1,5.4,29.1,x
                '=A1,7.2,48.3,
                '=A1,10.8,99.5,
                '=A1,0,0,
                """);
        Json shown = run("datasets", "show", "mine", "--format", "json").json();
        assertThat(shown.text("source")).isEqualTo("Simulated \"test\"\\");
        assertThat(shown.get("readings").get(1).text("pipe")).isEqualTo("=A1");
        assertThat(shown.get("readings").get(1).number("slope")).isCloseTo(0.483 / 37, withinPercentage(1e-6));
        assertThat(run("datasets", "show", "mine").out()).contains("flow=1%", "19 C");
        assertThat(run("datasets", "list", "--format", "json")
                        .json()
                        .get("datasets")
                        .where("name", "mine")
                        .flag("bundled"))
                .isFalse();
        assertThat(run("datasets", "check").status()).isZero();
    }

    @Test
    void neverOverwritesAndNoticesReadingsThatAreAlreadyThere() throws IOException {
        assertThat(add("mine").status()).isZero();
        String first = Files.readString(stored("mine.toml"));
        add("mine", "--title", "Other").assertRefused("never overwritten");
        add("tec-pvc").assertRefused("already a dataset");
        add("../escape").assertRefused("cannot name a dataset");
        add("again", "--temperature", "30C").assertRefused("3 readings are already in mine");
        assertThat(stored("mine.toml")).hasContent(first);
        try (Stream<Path> files = Files.list(stored(""))) {
            assertThat(files).containsExactlyInAnyOrder(stored("mine.csv"), stored("mine.toml"));
        }
        assertThat(add("again", "--allow-duplicates").err()).contains("duplicate-readings");
    }

    @Test
    void aStoredDatasetRestsOnTheColumnThatWasChosen() throws IOException {
        Files.writeString(folder.resolve("two.csv"), "flow_l_s,meter,slope\n2.00,0.82,0.013\n3.00,1.23,0.027\n");
        Cli added = run(
                "datasets",
                "add",
                "two.csv",
                "--name",
                "two",
                "--source",
                "Simulated",
                "--licence",
                "CC0-1.0",
                "--diameter",
                "56mm",
                "--column",
                "meter=velocity:m/s");
        assertThat(added.status()).as(added.err()).isZero();
        Json readings =
                run("datasets", "show", "two", "--format", "json").json().get("readings");
        assertThat(readings.get(0).number("velocity_m_s")).isEqualTo(0.82);
    }

    @Test
    void aDryRunOrARefusalWritesNothing() throws IOException {
        assertThat(add("mine", "--dry-run").out()).contains("Nothing was written");
        add("mine", "--table", "nonesuch").assertRefused("no table");
        run("datasets", "add", "lab.csv", "--name", "mine").assertRefused("--source and --licence");
        assertThat(folder.resolve("datasets")).doesNotExist();
        Files.writeString(folder.resolve("datasets"), "a file in the folder's place");
        add("mine").assertRefused("cannot be written");
    }

    /** The SIMULATED tube has laminar and turbulent readings, so each setting changes its result. */
    @Test
    void minorLossesAndTheRegimeAreStoredAndCanBeOverridden() {
        var files = new Scratch(folder);
        String tube = Path.of(Simulated.path("v2-mostly-laminar")).toAbsolutePath() + " " + Simulated.TUBE;
        String settings = " --minor-losses 12.5% --regime all";
        files.run("datasets add " + tube + settings + " --name tube --source simulated --licence none");
        Function<String, Json> ranking =
                line -> files.json("score " + line + " --formula colebrook").get("ranking");

        assertThat(files.read("datasets/measured/tube.toml"))
                .startsWith("format = 3")
                .contains("minor-losses = \"12.5%\"");
        assertThat(ranking.apply("tube")).isEqualTo(ranking.apply(tube + settings));
        assertThat(ranking.apply("tube --minor-losses 0 --regime laminar"))
                .isEqualTo(ranking.apply(tube))
                .isNotEqualTo(ranking.apply("tube"));
        // Beside another dataset, each keeps its own.
        assertThat(files.json("score tube tec-pvc --formula colebrook")
                        .get("groups")
                        .where("group", "tec-pvc")
                        .get("ranking"))
                .isEqualTo(ranking.apply("tec-pvc"));
    }

    @Test
    void theCheckFailsOnEachKindOfFault() throws IOException {
        Files.createDirectories(stored(""));
        String about = "format = 1\n[dataset]\ntitle = 't'\nsource = 's'\nlicence = 'l'\n";
        Map<String, String> descriptions = Map.of(
                "newer",
                "format = 4\n",
                "bare",
                "format = 1\n",
                "typo",
                about + "[constants]\ndiamter = '56mm'\n",
                "clash",
                about + "[constants]\ndiameter = '56mm'\ntemperature = '20C'\n");
        for (Map.Entry<String, String> each : descriptions.entrySet()) {
            Files.writeString(stored(each.getKey() + ".toml"), each.getValue());
            Files.writeString(stored(each.getKey() + ".csv"), "flow_l_s,reynolds,darcy_f\n1.001,50000,0.021\n");
        }
        Files.writeString(stored("orphan.csv"), "x\n1\n");
        Cli check = run("datasets", "check", "--format", "json");
        assertThat(check.status()).isEqualTo(1);
        assertThat(check.out())
                .contains(
                        "Use a newer pipescore",
                        "no title, source and licence",
                        "line 7: 'diamter'",
                        "set doubtful = true",
                        "no orphan.toml");
    }

    @Test
    void aFilledTemplateIsReadWithTheDescriptionBesideIt() throws IOException {
        assertThat(run("datasets", "template", "rig.csv").status()).isZero();
        run("datasets", "template", "rig.csv").assertRefused("never overwritten");
        run("datasets", "show", "rig.csv").assertRefused("no readings");
        Files.writeString(folder.resolve("rig.csv"), Files.readString(folder.resolve("rig.csv")) + ",,,,2,0.483,,\n");
        Files.writeString(folder.resolve("rig.toml"), "format = 1\n[constants]\ndiameter = '56mm'\nlength = '37m'\n");
        assertThat(run("datasets", "show", "rig.csv").out()).contains("inner diameter 56 mm, length 37 m");
        Cli changed = run("datasets", "show", "rig.csv", "--diameter", "50mm");
        assertThat(changed.out()).contains("inner diameter 50 mm");
        assertThat(changed.err()).contains("constant-overridden");
        assertThat(run("datasets", "template", "rig.xlsx", "--kind", "channel").status())
                .isZero();
        run("datasets", "show", "rig.xlsx").assertRefused("no readings");
    }

    @Test
    void readsStandardInputAndNamesTheNearestDataset() {
        var input = new ByteArrayInputStream("Re\tf\n50000\t0.021\n".getBytes(StandardCharsets.UTF_8));
        assertThat(Cli.run(new Workspace(folder, input), "datasets", "show", "-")
                        .out())
                .contains("1 reading can be used");
        run("datasets", "show", "tec-pcv").assertRefused("Did you mean 'tec-pvc'?");
        run("score", "pivot-emitters").assertRefused("not measurements of friction");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR"})
    void theOutputIsTheSameInAnyLocale(String tag) throws IOException {
        Files.writeString(
                folder.resolve("caps.csv"),
                "PIPE;VELOCITY (M/S);DP (PSI);DIAMETER (IN);LENGTH (FT)\nI;1,5;1.234,5;2;90000\n");
        Supplier<List<Cli>> outputs =
                () -> List.of(run("datasets", "show", "caps.csv", "--where", "pipe=i"), run("datasets", "list"));
        List<Cli> usual = outputs.get();
        Locale original = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(outputs.get()).isEqualTo(usual).allMatch(run -> run.status() == 0);
        } finally {
            Locale.setDefault(original);
        }
    }

    private Json best(Stream<String> datasets) {
        return run(Stream.concat(Stream.of("score", "--format", "json"), datasets)
                        .toArray(String[]::new))
                .json()
                .get("ranking")
                .get(0);
    }
}
