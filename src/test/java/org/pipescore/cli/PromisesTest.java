package org.pipescore.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.pipescore.InputException;
import org.pipescore.formula.Formula;
import org.pipescore.formula.catalogue.Catalogue;
import picocli.CommandLine;

/** Holds the two promises: what was released keeps working, and what it stored still opens. Add a folder for each release. */
@ParameterizedClass
@ValueSource(strings = {"c816458", "933d3f4"})
class PromisesTest {
    private final Path release;

    @TempDir
    Path folder;

    PromisesTest(String commit) {
        release = Path.of("src/test/resources/released", commit);
    }

    @BeforeEach
    void copyTheUsersFolder() throws IOException {
        try (Stream<Path> files = Files.walk(release.resolve("folder"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(
                        release.resolve("folder").relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    @Test
    void everyCommandKeepsItsOptions() throws IOException {
        assertThat(lines("options.txt")).isNotEmpty().allSatisfy(line -> {
            CommandLine command = Commands.parse(List.of()).commandSpec().commandLine();
            for (String word :
                    Stream.of(line.split(":", -1)[0].split(" ", -1)).skip(1).toList()) {
                command = command.getSubcommands().get(word);
            }
            assertThat(command.getCommandSpec().optionsMap())
                    .as(line)
                    .containsKeys(line.split(": ", -1)[1].split(" ", -1));
        });
    }

    @Test
    void everyFormulaKeepsItsId() throws IOException {
        assertThat(Catalogue.all()).extracting(Formula::id).containsAll(lines("formulas.txt"));
    }

    @Test
    void theLibraryKeepsItsMembers() throws IOException {
        Stream<Class<?>> types = new ClassFileImporter()
                .importPackages("org.pipescore.api").stream().map(JavaClass::reflect);
        assertThat(Stream.concat(types, Stream.of(InputException.class))
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .flatMap(type -> Stream.<Executable>concat(
                                Stream.of(type.getMethods()), Stream.of(type.getConstructors())))
                        .map(Executable::toGenericString))
                .containsAll(lines("members.txt"));
    }

    @Test
    void jsonKeepsItsKeys() throws IOException {
        Map<String, Set<Object>> keys = new HashMap<>();
        String command = "";
        for (String line : lines("keys.txt")) {
            if (line.startsWith("$ ")) {
                command = line.substring(2);
                keys.clear();
                collect(
                        Cli.runIn(folder, (command + " --format json").split(" ", -1))
                                .json()
                                .value(),
                        "",
                        keys);
            } else {
                List<String> parts = List.of(line.split(" \\| ", -1));
                assertThat(keys.get(parts.get(0).equals(".") ? "" : parts.get(0)))
                        .as(command + ": " + parts.get(0))
                        .containsAll(parts.subList(1, parts.size()));
            }
        }
    }

    @Test
    void everyStoredDatasetOpensWhole() throws IOException {
        try (Stream<Path> files = Files.list(release)) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".json")))
                    .contains("tube.json")
                    .allSatisfy(name -> opensWhole(name.replace(".json", "")));
        }
    }

    private void opensWhole(String name) throws IOException {
        Json then = new Cli(0, Files.readString(release.resolve(name + ".json")), "").json();
        Json now =
                Cli.runIn(folder, "datasets", "show", name, "--format", "json").json();

        assertThat(List.of("source", "licence", "doubts", "doubtful", "kind", "readings"))
                .allSatisfy(key -> assertThat(now.get(key)).isEqualTo(then.get(key)));
        // The values are promised, but not the words around them.
        assertThat(now.get("facts").texts("text"))
                .isNotEmpty()
                .containsAll(then.get("facts").texts("text").stream()
                        .map(text -> text.replace("bore", "inner diameter"))
                        .toList());
    }

    @Test
    void aStoredAnalysisAndItsDefinitionsGiveTheSameTablesInTheSameFolder() throws IOException {
        Cli run = Cli.runIn(folder, "run", "paper/study.toml", "--out", "results", "--check");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(List.of("factors", "blasius", "blasius.audit", "wide", "sizes"))
                .allSatisfy(table -> assertThat(folder.resolve("results/paper/" + table + ".csv"))
                        .hasSameTextualContentAs(release.resolve("folder/results/paper/" + table + ".csv")));
    }

    private List<String> lines(String file) throws IOException {
        return Files.readAllLines(release.resolve(file));
    }

    private static void collect(Object value, String path, Map<String, Set<Object>> keys) {
        if (value instanceof List<?> items) {
            items.forEach(item -> collect(item, path, keys));
        } else if (value instanceof Map<?, ?> object) {
            keys.computeIfAbsent(path, unused -> new HashSet<>()).addAll(object.keySet());
            object.forEach((key, inner) -> collect(inner, path + "." + key, keys));
        }
    }
}
