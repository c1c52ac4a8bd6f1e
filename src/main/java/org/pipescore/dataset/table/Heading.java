package org.pipescore.dataset.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pipescore.units.Dimension;
import org.pipescore.units.Unit;
import org.pipescore.units.Units;

/**
 * A header taken apart: "Head loss [m] (gauge 2)" has the words "head" and "loss", and two asides.
 *
 * @param words those outside brackets, as written
 * @param asides what stands in each pair of brackets
 */
public record Heading(List<String> words, List<String> asides) {
    private static final Pattern BRACKETS = Pattern.compile("\\(([^()]*)\\)|\\[([^\\[\\]]*)]|\\{([^{}]*)}");
    private static final Pattern WORD_BREAK = Pattern.compile(
            "[\\s\\p{Z}_,:;/.]+|(?<=\\p{Ll}{3})(?=\\p{Lu})|-(?=\\p{L})|(?<=[\\p{L}\\d])(?=[°º%℃])|(?<=\\p{IsHan})(?=[\\p{IsLatin}\\p{IsGreek}])");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d]+");
    private static final Set<String> BEFORE_UNIT = Set.of("in", "en", "em", "в");
    private static final Set<String> IMPERIAL = Set.of("imperial", "imp", "uk");
    private static final int MOST_WORDS = 16;

    /**
     * One way to part a header into a name and a unit.
     *
     * @param name its words, each as a {@link #key}
     * @param unit empty if the header gives none that fits
     */
    public record Split(List<String> name, Optional<Unit> unit) {}

    public static Heading of(String header) {
        List<String> asides = new ArrayList<>();
        String outside = BRACKETS.matcher(header.replace('（', '(')
                        .replace('）', ')')
                        .replace('［', '[')
                        .replace('］', ']'))
                .replaceAll(found -> {
                    asides.add(found.group()
                            .substring(1, found.group().length() - 1)
                            .strip());
                    return " ";
                });
        List<String> words = Arrays.stream(WORD_BREAK.split(outside, -1))
                .filter(word -> !word.isEmpty() && !word.equals("-"))
                .limit(MOST_WORDS)
                .toList();
        return new Heading(words, List.copyOf(asides));
    }

    /** Text as it is compared: lower case, with no accents, spaces or punctuation, and Greek letters spelt out. */
    public static String key(String text) {
        StringBuilder key = new StringBuilder();
        for (char c : Normalizer.normalize(text.replace("ª", ""), Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .toCharArray()) {
            switch (c) {
                case 'δ', '∆' -> key.append("delta");
                case 'λ' -> key.append("lambda");
                case 'ε' -> key.append("epsilon");
                case 'ν' -> key.append("nu");
                case 'μ' -> key.append("mu");
                case 'ρ' -> key.append("rho");
                case 'ø', '⌀', '∅' -> key.append("diameter");
                case '±' -> key.append("plusminus");
                case '√' -> key.append("sqrt");
                case 'ß' -> key.append("ss");
                case 'ı' -> key.append('i');
                default -> key.append(Character.isLetterOrDigit(c) ? String.valueOf(c) : "");
            }
        }
        return key.toString();
    }

    /** The one header that is this text: exactly, or else but for case, punctuation or a unit. */
    static Optional<String> lookUp(String typed, List<String> headers) {
        String key = typed.startsWith("= ") ? "" : key(typed);
        return Stream.<Predicate<String>>of(
                        typed::equals,
                        typed.strip()::equalsIgnoreCase,
                        header -> !key.isEmpty()
                                && !header.startsWith("= ")
                                && key(header).equals(key),
                        header -> !key.isEmpty()
                                && !header.startsWith("= ")
                                && key(String.join("", of(header).words())).equals(key),
                        // A merged header above it has added a remark.
                        header -> header.startsWith(typed.strip() + " ("))
                .map(test -> headers.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0));
    }

    /** Every reading of the header with a unit of these dimensions, the longest unit first; last, the one with none. */
    public List<Split> splits(List<Dimension> dimensions) {
        List<String> keys = words.stream().map(Heading::key).toList();
        List<Split> splits = new ArrayList<>();
        for (int cut = 1; cut < words.size(); cut++) {
            int start = cut + 1 < words.size() && BEFORE_UNIT.contains(keys.get(cut)) ? cut + 1 : cut;
            Optional<Unit> unit = unit(String.join(" ", words.subList(cut, words.size())), dimensions)
                    .or(() -> unit(String.join(" ", words.subList(start, words.size())), dimensions));
            Optional<Unit> aside = asideUnit(dimensions);
            // Where brackets give a unit, a last word such as "in" belongs to the name, unless it is that same unit.
            if (unit.isPresent() && (aside.isEmpty() || aside.equals(unit))) {
                splits.add(new Split(keys.subList(0, cut), unit));
            }
        }
        splits.add(new Split(keys, asideUnit(dimensions)));
        boolean imperial = Stream.concat(keys.stream(), remarks().stream()).anyMatch(IMPERIAL::contains);
        return imperial
                ? splits.stream()
                        .map(split -> new Split(split.name(), split.unit().map(Units::imperial)))
                        .toList()
                : splits;
    }

    /** The words in brackets that hold no unit, each as a {@link #key}. */
    public List<String> remarks() {
        return asides.stream()
                .filter(aside -> !Units.isKnown(aside))
                .flatMap(BETWEEN_WORDS::splitAsStream)
                .map(Heading::key)
                .toList();
    }

    /** Whether an aside such as "x 1000" scales the column, which authors mean in opposite ways. */
    public boolean isScaled() {
        return asides.stream()
                .anyMatch(aside ->
                        aside.matches("(?iu)(.*[\\s/])?([x×*·/÷]\\s*1[0e]|10\\s*[-^⁻⁰¹²³⁴-⁹]|10+\\b|1?e[-+]?\\d"
                                        + "|thousand|million|log|ln\\b).*")
                                && !Units.isKnown(aside));
    }

    private Optional<Unit> asideUnit(List<Dimension> dimensions) {
        List<Unit> units = asides.stream()
                .flatMap(aside ->
                        unit(aside, dimensions)
                                .or(() -> unit(aside.replaceFirst("^(in|en|em) ", ""), dimensions))
                                .stream())
                .distinct()
                .toList();
        return units.size() == 1 ? Optional.of(units.get(0)) : Optional.empty();
    }

    /** The unit so spelt, of the first of these dimensions that has one. */
    public static Optional<Unit> unit(String spelling, List<Dimension> dimensions) {
        return dimensions.stream()
                .flatMap(dimension -> Units.find(spelling, dimension).stream())
                .findFirst();
    }
}
