package org.pipescore.dataset.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.Measurements.Kind;
import org.pipescore.dataset.header.Role;
import org.pipescore.hydraulics.Material;
import org.pipescore.hydraulics.Wall;
import org.pipescore.text.Numbers;
import org.pipescore.text.WarningCode;

/** Says which pipe each reading belongs to. */
final class PipeNames {
    private static final int MOST_PIPES = 10_000;

    private PipeNames() {}

    /** The names in the file; or else one for each bore, wall, roughness and age. A channel with no names is one reach. */
    static Categories<String> of(
            InputColumns cells, PipeGeometry pipework, Ages ages, Kind kind, int[] rows, ReadingLog log) {
        Optional<Categories<String>> named = cells.texts(Role.PIPE);
        if (named.isPresent()) {
            Categories<String> pipes = select(named.get(), rows);
            if (pipes.levels().size() > 1 && pipes.levels().contains("")) {
                log.warn(
                        WarningCode.PIPE_UNNAMED,
                        "some readings have no pipe name, and are taken together as one more pipe. "
                                + "Write the name in every row.");
            }
            return pipes;
        }
        if (kind == Kind.CHANNEL) {
            return Categories.constant("");
        }
        Signal bore = pipework.bore().orElse(Signal.constant("", Double.NaN));
        Map<Key, Integer> seen = new LinkedHashMap<>();
        int[] codes = new int[0];
        Key last = null;
        int code = 0;
        for (int index = 0; index < rows.length && seen.size() <= MOST_PIPES; index++) {
            int row = rows[index];
            if (last == null
                    || !last.is(bore.at(row), pipework.wall(row), pipework.roughness(row), ages.vintage(row))) {
                last = new Key(bore.at(row), pipework.wall(row), pipework.roughness(row), ages.vintage(row));
                code = seen.computeIfAbsent(last, key -> seen.size());
                codes = seen.size() > 1 && codes.length == 0 ? new int[rows.length] : codes;
            }
            if (code > 0) {
                codes[index] = code;
            }
        }
        if (seen.size() > MOST_PIPES) {
            log.warn(
                    WarningCode.PIPES_MERGED,
                    "the readings have more than " + MOST_PIPES + " different inner diameters or walls, "
                            + "so they are taken as one pipe. Add a column pipe to say which belong together.");
            return Categories.constant("");
        }
        return new Categories<>(names(List.copyOf(seen.keySet()), kind), codes);
    }

    static Categories<String> select(Categories<String> texts, int[] rows) {
        return texts.levels().size() == 1 ? texts : Categories.generate(rows.length, row -> texts.get(rows[row]));
    }

    private static List<String> names(List<Key> keys, Kind kind) {
        boolean sameBuild = keys.stream()
                        .map(key -> new Key(key.bore(), key.wall(), 0, key.vintage()))
                        .distinct()
                        .count()
                < keys.size();
        boolean sameAge = keys.stream().map(Key::vintage).distinct().count() == 1;
        Set<String> names = new LinkedHashSet<>();
        for (Key key : keys) {
            List<String> parts = new ArrayList<>();
            if (key.wall().material() != Material.UNSTATED) {
                parts.add(key.wall().label());
            }
            if (!Double.isNaN(key.bore())) {
                parts.add(Role.DIAMETER.show(key.bore(), 6));
            }
            if (!sameAge && !key.vintage().isEmpty()) {
                parts.add(key.vintage());
            }
            if (sameBuild) {
                parts.add(
                        kind == Kind.DIMENSIONLESS
                                ? "k/D " + Numbers.significant(key.roughness(), 4)
                                : "k " + Role.ROUGHNESS.show(key.roughness(), 4));
            }
            String name = String.join(" ", parts);
            names.add(names.contains(name) ? name + " #" + (names.size() + 1) : name);
        }
        return List.copyOf(names);
    }

    private record Key(double bore, Wall wall, double roughness, String vintage) {
        boolean is(double otherBore, Wall otherWall, double otherRoughness, String otherVintage) {
            return Double.compare(bore, otherBore) == 0
                    && roughness == otherRoughness
                    && wall.equals(otherWall)
                    && vintage.equals(otherVintage);
        }
    }
}
