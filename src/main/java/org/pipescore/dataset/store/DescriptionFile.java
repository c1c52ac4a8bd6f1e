package org.pipescore.dataset.store;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.dataset.RegimeChoice;
import org.pipescore.dataset.StudyChoices;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.dataset.field.FieldSettings;
import org.pipescore.dataset.read.Constants;
import org.pipescore.dataset.read.MeasurementSettings;
import org.pipescore.io.InputFile;
import org.pipescore.io.TomlNode;
import org.pipescore.io.Workspace;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;
import org.pipescore.units.Dimension;
import org.pipescore.units.Quantity;

/** Reads and writes a {@link Description} as TOML. */
final class DescriptionFile {
    // Format 2 adds [reading], catalogue sizes and more constants, and 3 adds [study]. The lowest that will do is
    // written.
    private static final int FORMAT = 3;
    private static final List<String> KEYS =
            List.of("title", "source", "licence", "rig", "instruments", "doubts", "doubtful", "friction");
    private static final String READING_KEYS = Stream.concat(
                    MeasurementSettings.SETTINGS.stream(), Stream.of(Setting.WITH))
            .map(Words::id)
            .collect(Collectors.joining(" "));

    private static final Pattern OWN_SECTION =
            Pattern.compile("(?m)^\\s*format\\s*=\\s*\\d|^\\s*(\\[\\s*\"?)?(dataset|constants)\"?\\s*(]|\\.|=\\s*\\{)");

    private DescriptionFile() {}

    /** Empty if the file is some other kind of TOML, such as an analysis named after its data. */
    static Optional<Description> readIfDescription(InputFile input) {
        return OWN_SECTION.matcher(input.text()).find() ? Optional.of(read(input)) : Optional.empty();
    }

    static Description read(InputFile input) {
        return read(input, "");
    }

    /** It may also have a section that the caller reads. */
    static Description read(InputFile input, String section) {
        TomlNode root = TomlNode.parse(input.name(), input.text());
        TomlNode format = root.get("format");
        if (!format.present()) {
            throw root.mistake("it has no format. Make its first line: format = 1");
        }
        if (format.count() > FORMAT) {
            throw format.mistake("this is format " + format.count() + ", and this pipescore reads up to format "
                    + FORMAT + ". Use a newer pipescore.");
        }
        TomlNode about = root.allowing(("format dataset constants reading uncertainty study " + section).strip())
                .get("dataset")
                .allowing(String.join(" ", KEYS));
        return new Description(
                about.get("title").anyText(),
                about.get("source").anyText(),
                about.get("licence").anyText(),
                about.get("rig").anyText(),
                about.get("instruments").anyText(),
                about.get("doubts").items().stream()
                        .map(doubt -> String.valueOf(doubt.value()))
                        .toList(),
                about.get("doubtful").flag(),
                !about.get("friction").present() || about.get("friction").flag(),
                fold(
                        root.get("constants"),
                        Constants.NONE,
                        (known, entry) -> known.with(entry.name(), entry.anyText())),
                fold(
                        root.get("reading").allowing(READING_KEYS),
                        MeasurementSettings.DEFAULT,
                        (known, entry) -> reading(known, entry, input)),
                fold(
                        root.get("uncertainty"),
                        Uncertainty.NONE,
                        (known, entry) -> known.overriddenBy(Uncertainty.parse(entry.name() + "=" + entry.anyText()))),
                fold(
                        root.get("study").allowing("minor-losses regime"),
                        StudyChoices.NONE,
                        (known, entry) -> choice(entry).over(known)));
    }

    private static StudyChoices choice(TomlNode entry) {
        return Setting.named(entry.name()) == Setting.REGIME
                ? new StudyChoices(OptionalDouble.empty(), RegimeChoice.parse(entry.text()))
                : new StudyChoices(
                        OptionalDouble.of(Quantity.nonNegative(entry.anyText(), Dimension.FRACTION)),
                        RegimeChoice.AUTO);
    }

    static String write(Description description) {
        Constants constants = description.constants();
        FieldSettings field = description.reading().field();
        boolean first = field.typed().isEmpty()
                && constants.size().isEmpty()
                && Set.of("material", "diameter", "length", "roughness", "temperature", "viscosity", "density")
                        .containsAll(constants.texts().keySet());
        Map<String, List<String>> study = new TreeMap<>();
        description
                .study()
                .minorLosses()
                .ifPresent(share ->
                        study.put(Words.id(Setting.MINOR_LOSSES), List.of(Numbers.significant(100 * share, 12) + "%")));
        if (description.study().regime() != RegimeChoice.AUTO) {
            study.put(
                    Words.id(Setting.REGIME),
                    List.of(Words.id(description.study().regime())));
        }
        StringBuilder toml =
                new StringBuilder("format = " + (!study.isEmpty() ? FORMAT : first ? 1 : 2) + "\n\n[dataset]\n");
        List<String> texts = List.of(
                description.title(),
                description.source(),
                description.licence(),
                description.rig(),
                description.instruments());
        for (int i = 0; i < texts.size(); i++) {
            toml.append(texts.get(i).isEmpty() ? "" : KEYS.get(i) + " = " + quoted(texts.get(i)) + "\n");
        }
        if (!description.doubts().isEmpty()) {
            toml.append("doubts = [\n");
            description.doubts().forEach(doubt -> toml.append("  " + quoted(doubt) + ",\n"));
            toml.append("]\n");
        }
        toml.append(description.doubtful() ? "doubtful = true\n" : "")
                .append(description.friction() ? "" : "friction = false\n");
        Map<String, List<String>> spreads = new TreeMap<>();
        description
                .uncertainty()
                .spreads()
                .forEach((source, spread) -> spreads.put(Words.id(source), List.of(spread.text())));
        Map<String, List<String>> values = new LinkedHashMap<>();
        constants.texts().forEach((name, text) -> values.put(name, List.of(text)));
        Map<String, List<String>> options = new TreeMap<>();
        field.typed().forEach((setting, typed) -> options.put(Words.id(setting), typed));
        return toml
                + section("constants", values)
                + section("reading", options)
                + section("uncertainty", spreads)
                + section("study", study);
    }

    /** A file to be joined is looked for beside the description. */
    private static MeasurementSettings reading(MeasurementSettings known, TomlNode entry, InputFile description) {
        Setting setting = Setting.named(entry.name());
        MeasurementSettings settings = known;
        for (TomlNode item : entry.items()) {
            String text = item.value() instanceof Long number ? number.toString() : item.text();
            settings = setting == Setting.WITH
                    ? settings.joining(
                            Workspace.in(description.path().toAbsolutePath().resolveSibling("."))
                                    .input(text.equals("-") ? "./-" : text))
                    : settings.with(setting, text);
        }
        return settings;
    }

    private static String section(String name, Map<String, List<String>> entries) {
        Function<List<String>, String> value = texts -> texts.size() == 1
                ? quoted(texts.get(0))
                : texts.stream().map(DescriptionFile::quoted).collect(Collectors.joining(", ", "[", "]"));
        return entries.isEmpty()
                ? ""
                : entries.entrySet().stream()
                        .map(entry -> entry.getKey() + " = " + value.apply(entry.getValue()) + "\n")
                        .collect(Collectors.joining("", "\n[" + name + "]\n", ""));
    }

    private static String quoted(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c)) {
                out.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                out.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return out.append('"').toString();
    }

    private static <T> T fold(TomlNode section, T start, BiFunction<T, TomlNode, T> step) {
        T result = start;
        for (TomlNode entry : section.members()) {
            try {
                result = step.apply(result, entry);
            } catch (InputException e) {
                throw e.place().line() > 0 ? e : entry.mistake(e.text());
            }
        }
        return result;
    }
}
