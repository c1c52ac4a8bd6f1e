package org.pipescore.dataset.read;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pipescore.dataset.file.NumberText;
import org.pipescore.dataset.header.Binding;
import org.pipescore.dataset.header.Recogniser;
import org.pipescore.dataset.header.Role;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.dataset.table.DateColumn;
import org.pipescore.dataset.table.Heading;
import org.pipescore.dataset.table.Surroundings;
import org.pipescore.hydraulics.WallNames;
import org.pipescore.hydraulics.Water;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;
import org.pipescore.units.Units;

/** The constants that are written around a table, such as "Diameter: 25 mm". */
final class NotedConstants {
    private static final Set<Role> CONSTANT = EnumSet.of(
            Role.DIAMETER,
            Role.LENGTH,
            Role.ROUGHNESS,
            Role.TEMPERATURE,
            Role.VISCOSITY,
            Role.DYNAMIC_VISCOSITY,
            Role.DENSITY,
            Role.WIDTH,
            Role.SIDE_SLOPE,
            Role.SLOPE);
    // Without these, a reading goes on with an assumed value.
    private static final Set<Role> ASSUMED =
            EnumSet.of(Role.TEMPERATURE, Role.VISCOSITY, Role.DYNAMIC_VISCOSITY, Role.DENSITY, Role.ROUGHNESS);
    // A label; perhaps a cell for its symbol or its unit; a number; and what follows that.
    private static final Pattern STATEMENT = Pattern.compile(
            "(\\p{L}[^\\t:=;]{0,60}?)[ \\t]*[:=\\t ][ \\t]*(?:(?<=\\t)([^\\t\\d:=]{1,10})\\t)?"
                    + "([-+−]?(?:\\d{1,2} )?\\d+/\\d+|[-+−]?\\d+(?:[.,]\\d+)?(?:[eE][-+]?\\d+)?)(?: ?± ?[\\d.,]+)?[ \\t]*([^\\t;,]*)");
    private static final String AGE = "age_years";
    private static final Pattern LABELLED =
            Pattern.compile("(\\p{L}[^\\t:=;,]{0,30}?)[ \\t]*[:=\\t][ \\t]*([^\\t;,]+)");
    private static final Pattern ANOTHER_THING = Pattern.compile(
            "(?iu).*(ventur|orific|throat|nozzle|tank|bucket|pump|impeller|valve|bend|elbow|ambient|\\bair\\b|room|outer|outside|nominal|mercury).*");

    /**
     * One of them.
     *
     * @param cell its value in SI, or its material
     */
    record Noted(Role role, String cell, Surroundings.Note note) {
        /** That of a column which holds {@link #cell}. */
        String header() {
            String unit = role.dimensions().stream()
                    .flatMap(dimension -> Units.symbols(dimension).stream())
                    .findFirst()
                    .orElse("");
            return role.id() + (unit.isEmpty() ? "" : " (" + unit + ")");
        }

        String shown() {
            return role == Role.MATERIAL ? cell : role.show(Double.parseDouble(cell), 6);
        }
    }

    private final DataTable table;
    private final List<Noted> all = new ArrayList<>();
    // The first note that names each constant with a number, whether or not that can be read.
    private final Map<Role, Surroundings.Note> named = new EnumMap<>(Role.class);

    NotedConstants(DataTable table) {
        this.table = table;
        table.surroundings().notes().forEach(this::read);
    }

    /** Those that are about this table, and that no other note contradicts. */
    List<Noted> certain() {
        return all.stream()
                .map(Noted::role)
                .distinct()
                .flatMap(role -> {
                    List<Noted> same =
                            all.stream().filter(noted -> noted.role() == role).toList();
                    List<Noted> own = same.stream()
                            .filter(noted -> noted.note().owner() == Surroundings.Owner.THIS_TABLE)
                            .toList();
                    // With one below the last table, each may as well be written below its own.
                    boolean below = same.stream()
                            .anyMatch(noted -> noted.note().owner() == Surroundings.Owner.EVERY_TABLE
                                    && !noted.note().above());
                    List<Noted> shared = same.stream()
                            .filter(noted -> noted.note().owner() == Surroundings.Owner.EVERY_TABLE)
                            .toList();
                    List<Noted> heard = below ? same : own.isEmpty() ? shared : own;
                    return heard.stream().map(Noted::shown).distinct().count() == 1
                            ? Stream.concat(own.stream(), shared.stream()).limit(1)
                            : Stream.empty();
                })
                .toList();
    }

    /** The age or the year laid that stands above the table, under the header of a column for it. */
    Map<String, String> age() {
        Map<String, String> cells = new LinkedHashMap<>();
        table.surroundings().notes().stream()
                .filter(note -> note.above() && note.owner() != Surroundings.Owner.ANOTHER_TABLE)
                .flatMap(note -> LABELLED.matcher(note.text()).results())
                .forEach(found -> {
                    String label = found.group(1).strip();
                    String value = found.group(2).strip();
                    Optional<Binding> named =
                            Recogniser.recognise(label, Heading.of(label)).filter(Binding::usable);
                    if (named.filter(binding -> binding.standardHeader().equals(AGE))
                            .isPresent()) {
                        cells.put(AGE, value.replaceFirst("(?iu) *(years?|yrs?|años?)$", ""));
                    } else if (DateColumn.isLaying(label, Stream.of(value))) {
                        cells.put(Role.LAID.id(), value);
                    }
                });
        return cells;
    }

    /** For a message about a constant that is lacking; empty if no note gives it. */
    String hint(Role role) {
        List<String> seen = all.stream()
                .filter(noted -> noted.role() == role)
                .map(noted -> noted.shown() + " on line " + noted.note().line())
                .toList();
        return seen.isEmpty()
                ? Optional.ofNullable(named.get(role))
                        .map(note -> " The note on " + unclear(role, note))
                        .orElse("")
                : " The file has " + Words.list(seen, 4) + ", but it is not clear that this is about these readings.";
    }

    /** Whether any note bears on the constants. */
    boolean isEmpty() {
        return all.isEmpty() && named.isEmpty();
    }

    /** The constants that were given, and those of the notes wherever neither they nor a column say anything. */
    Constants under(Constants given, Predicate<Role> taken, ReadingLog log) {
        Constants constants = given;
        List<String> used = new ArrayList<>();
        for (Noted noted : certain()) {
            Role role = noted.role();
            if (given.has(role)) {
                if (given.differs(role, noted.cell())) {
                    log.warn(
                            WarningCode.CONSTANT_OVERRIDDEN,
                            given.cite(role) + " is used in place of the " + noted.shown() + " on line "
                                    + noted.note().line() + ".");
                }
            } else if (!isSettled(noted, other -> given.has(other) || taken.test(other))) {
                constants = constants.noting(role, noted.cell());
                used.add(role.noun() + " " + noted.shown() + " (line "
                        + noted.note().line() + ")");
            }
        }
        if (!used.isEmpty()) {
            log.fact("Constants", "from the file: " + String.join(", ", used));
        }
        Constants known = constants;
        Predicate<Role> settled = role -> known.has(role) || taken.test(role);
        named.forEach((role, note) -> {
            boolean heard = certain().stream().anyMatch(noted -> noted.role() == role);
            boolean replaced = switch (role) {
                case ROUGHNESS -> settled.test(Role.RELATIVE_ROUGHNESS) || settled.test(Role.R_OVER_K);
                case DENSITY -> false;
                default -> settled.test(Role.VISCOSITY) || settled.test(Role.DYNAMIC_VISCOSITY);
            };
            if (ASSUMED.contains(role) && !heard && !replaced && !settled.test(role)) {
                log.warn(
                        WarningCode.NOTE_UNUSED,
                        unclear(role, note) + " To use it, give " + Constants.setting(role) + ".");
            }
        });
        return constants;
    }

    private static String unclear(Role role, Surroundings.Note note) {
        return "line " + note.line() + " (" + Words.quote(note.text().replace('\t', ' ')) + ") seems to give the "
                + role.noun() + ", but is not used: the file must give one value, with its unit.";
    }

    /** Whether something better gives it. The temperature of water is better than its viscosity out of a book. */
    private boolean isSettled(Noted noted, Predicate<Role> known) {
        return known.test(noted.role())
                || switch (noted.role()) {
                    case DIAMETER -> known.test(Role.OUTER_DIAMETER) && known.test(Role.WALL_THICKNESS);
                    case ROUGHNESS -> known.test(Role.RELATIVE_ROUGHNESS) || known.test(Role.R_OVER_K);
                    case VISCOSITY ->
                        known.test(Role.DYNAMIC_VISCOSITY)
                                || (known.test(Role.TEMPERATURE)
                                        && Water.couldHave(Double.parseDouble(noted.cell()), 0));
                    case DYNAMIC_VISCOSITY ->
                        known.test(Role.VISCOSITY)
                                || all.stream().anyMatch(other -> other.role() == Role.VISCOSITY)
                                || (known.test(Role.TEMPERATURE)
                                        && Water.couldHave(Double.parseDouble(noted.cell()) / 1000, 0));
                    case WIDTH, SIDE_SLOPE, SLOPE -> !known.test(Role.DEPTH) && !known.test(Role.HYDRAULIC_RADIUS);
                    default -> false;
                };
    }

    private void read(Surroundings.Note note) {
        Matcher statement = STATEMENT.matcher(note.text());
        for (int from = 0; statement.find(from); from = statement.end(3)) {
            // What follows a word such as "orifice" in a line is not about the pipe, unless it has a cell of its own.
            String before = note.text()
                    .substring(from == 0 ? 0 : note.text().lastIndexOf('\t', statement.start()) + 1, statement.end(1));
            if (!ANOTHER_THING.matcher(before).matches()) {
                Optional<Noted> noted = quantity(statement.toMatchResult(), note);
                noted.ifPresent(all::add);
                noted.map(Noted::role)
                        .or(() -> Recogniser.byName(statement.group(1), Heading.of(statement.group(1)))
                                .filter(binding -> !binding.tentative())
                                .map(Binding::role))
                        .filter(role -> CONSTANT.contains(role) && isOwn(role, note))
                        .ifPresent(role -> named.putIfAbsent(role, note));
            }
        }
        LABELLED.matcher(note.text())
                .results()
                .filter(found -> Recogniser.recognise(found.group(1), Heading.of(found.group(1)))
                        .filter(binding -> binding.role() == Role.MATERIAL)
                        .isPresent())
                .forEach(found -> WallNames.find(found.group(2))
                        .ifPresent(wall -> all.add(new Noted(Role.MATERIAL, wall.label(), note))));
    }

    private static boolean isOwn(Role role, Surroundings.Note note) {
        return note.owner() != Surroundings.Owner.ANOTHER_TABLE && (note.above() || role != Role.ROUGHNESS);
    }

    private Optional<Noted> quantity(MatchResult found, Surroundings.Note note) {
        double value = table.number(found.group(3));
        String next = found.group(4).strip();
        // Words in a cell of their own are a remark, even if they start with a number.
        boolean remark = note.text().startsWith("\t", found.end(3))
                && next.matches("\\d.*\\p{L}{2}.*")
                && !NumberText.isNumber(next);
        String after = remark ? "" : next;
        if (Double.isNaN(value) || after.matches("[-–\\d.,:/x×*^].*")) {
            return Optional.empty();
        }
        List<String> units = Stream.of(
                        after,
                        after.replaceFirst("\\.$", ""),
                        after.split(" ", -1)[0],
                        Objects.requireNonNullElse(found.group(2), "").replaceAll("[()\\[\\]]", ""))
                .filter(unit -> !unit.isEmpty() && Units.isKnown(unit))
                .toList();
        // The label may start with the unit of the statement before it, or follow a title.
        Stream<String> labels = Stream.of(
                found.group(1),
                found.group(1).replaceFirst("^.*[,.] ", ""),
                found.group(1)
                        .replaceFirst("^(\\S+) ", Units.isKnown(found.group(1).split(" ", -1)[0]) ? "" : "$1 "));
        return labels.flatMap(
                        label -> Stream.concat(units.stream().map(unit -> label + " (" + unit + ")"), Stream.of(label)))
                .flatMap(header -> Recogniser.recognise(header, Heading.of(header)).stream())
                .filter(binding -> binding.usable() && !binding.tentative() && CONSTANT.contains(binding.role()))
                .findFirst()
                // A roughness below or beside the readings is likely to be worked out from them.
                .filter(binding -> (value > 0 || binding.role() == Role.TEMPERATURE)
                        && (note.above() || binding.role() != Role.ROUGHNESS))
                .map(binding -> new Noted(
                        binding.role(),
                        String.format(
                                Locale.ROOT,
                                "%.11e",
                                binding.unit().map(unit -> unit.toSi(value)).orElse(value)),
                        note));
    }
}
