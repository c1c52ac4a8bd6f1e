package org.pipescore.dataset.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.pipescore.InputException;
import org.pipescore.dataset.header.Bindings;
import org.pipescore.dataset.header.ColumnRule;
import org.pipescore.dataset.header.Role;
import org.pipescore.dataset.header.Route;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.dataset.table.TableJudge;

/** Looks among a file's tables for one that holds both a flow and a loss. */
public record ReadingsJudge(List<ColumnRule> rules) implements TableJudge {
    @Override
    public Worth of(DataTable table) {
        Optional<Bindings> found = bindings(table);
        if (found.isEmpty()) {
            return Worth.DOUBTFUL;
        }
        Predicate<Role> usable = found.get()::has;
        Predicate<Role> likely = usable.or(
                role -> found.get().doubtful(List.of(role)).stream().anyMatch(binding -> !binding.tentative()));
        if (hasFlow(likely) && hasLoss(likely)) {
            return hasFlow(usable) && hasLoss(usable) ? Worth.WANTED : Worth.DOUBTFUL;
        }
        return hasFlow(likely) || hasLoss(likely) ? Worth.PART : Worth.NOTHING;
    }

    /**
     * They are apart if one is complete, and another has a flow or a loss that is not the same. Where they touch, and repeat
     * their headers, two must be complete.
     */
    @Override
    public boolean separates(List<DataTable> parts, boolean touching) {
        List<DataTable> complete = parts.stream()
                .filter(part -> of(part).compareTo(Worth.DOUBTFUL) >= 0)
                .toList();
        if (touching || complete.isEmpty()) {
            return complete.size() > 1;
        }
        DataTable first = complete.get(0);
        return parts.stream()
                .filter(part -> part != first && of(part) != Worth.NOTHING)
                .anyMatch(part -> !bindings(first)
                        .flatMap(own -> bindings(part).map(others -> SameReadings.agree(first, own, part, others)))
                        .orElse(false));
    }

    /** Each table is a pipe unless it names its own, and brings the constants that are written with it. */
    @Override
    public Map<String, String> labels(DataTable table, String name) {
        Map<String, String> labels = new LinkedHashMap<>();
        Predicate<Role> inColumn =
                role -> bindings(table).filter(found -> found.has(role)).isPresent();
        if (!inColumn.test(Role.PIPE)) {
            labels.put("pipe", name);
        }
        var notes = new NotedConstants(table);
        if (!inColumn.test(Role.AGE) && !inColumn.test(Role.LAID)) {
            labels.putAll(notes.age());
        }
        notes.certain().stream()
                .filter(noted -> !inColumn.test(noted.role()))
                .forEach(noted -> labels.put(noted.header(), noted.cell()));
        return labels;
    }

    /** By the rules that name its columns; empty if one of those is at fault. */
    public Optional<Bindings> bindings(DataTable table) {
        try {
            return Optional.of(new Bindings(
                    table,
                    rules.stream()
                            .filter(rule -> table.lookUp(rule.header()).isPresent())
                            .toList(),
                    Set.of()));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private static boolean hasFlow(Predicate<Role> has) {
        return Route.toVelocity().stream()
                .anyMatch(route -> route.roles().stream().allMatch(has));
    }

    private static boolean hasLoss(Predicate<Role> has) {
        return has.test(Role.DEPTH)
                || Route.toSlope().stream()
                        .anyMatch(route -> route.roles().stream().allMatch(has));
    }
}
