package org.pipescore.dataset.read;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.header.Role;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** One pipe has one roughness. A column that gives it another in nearly every row was worked out from the readings. */
final class WorkedOutColumns {
    private static final int FEWEST = 3;

    private WorkedOutColumns() {}

    /** Takes any such column out of use, unless the user named it. Re and f alone do not say which readings are of one pipe. */
    static void drop(InputColumns cells, ColumnPlan plan, ReadingLog log) {
        if (plan.kind() == Measurements.Kind.DIMENSIONLESS && !cells.has(Role.PIPE)) {
            return;
        }
        for (Role role : List.of(Role.ROUGHNESS, Role.RELATIVE_ROUGHNESS, Role.R_OVER_K, Role.CATEGORY)) {
            if (cells.has(role)
                    && !cells.isExplicit(role)
                    && (plan.kind() != Measurements.Kind.CHANNEL || cells.has(Role.PIPE) || cells.has(Role.DEPTH))
                    && variesInOnePipe(cells, cells.get(role))) {
                String header = cells.header(role);
                log.warn(
                        WarningCode.WORKED_OUT_COLUMN,
                        "column " + Words.quote(header)
                                + " changes from reading to reading, so it was probably calculated from"
                                + " them, and using it would be circular. It is not used. If each row really is another pipe, name them in a column headed pipe.");
                cells.drop(role);
            }
        }
    }

    private static boolean variesInOnePipe(InputColumns cells, Signal value) {
        Map<List<Object>, List<Double>> byPipe = Signal.sample(cells.size())
                .filter(row -> !Double.isNaN(value.at(row)))
                .boxed()
                .collect(Collectors.groupingBy(cells::pipeKey, Collectors.mapping(value::at, Collectors.toList())));
        long readings =
                byPipe.values().stream().mapToLong(values -> values.size() - 1).sum();
        long changes = byPipe.values().stream()
                .mapToLong(values -> values.stream().distinct().count() - 1)
                .sum();
        return changes >= FEWEST - 1 && 2 * changes > readings;
    }
}
