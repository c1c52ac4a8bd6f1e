package org.pipescore.analysis.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.expression.RowCondition;
import org.pipescore.text.Nearest;
import org.pipescore.text.Words;

/** Rows of named cells. A row may lack a column, and then its cell is empty. */
public record Frame(List<FrameColumn> fields, List<Map<String, Cell>> rows) {
    /** One row with no columns, from which a product starts. */
    public static final Frame UNIT = new Frame(List.of(), List.of(Map.of()));

    private static final int MOST_ROWS = 200_000;

    public static Cell cell(Map<String, Cell> row, String key) {
        return row.getOrDefault(key, Cell.EMPTY);
    }

    /** What identifies each row among others. */
    public List<List<String>> keysOf(List<String> keys) {
        return rows.stream()
                .map(row -> keys.stream().map(key -> cell(row, key).key()).toList())
                .toList();
    }

    /** The rows for which a condition holds. */
    public Frame where(RowCondition condition) {
        condition.columns().forEach(this::field);
        var holds = condition.on(FrameCells.CELLS);
        return new Frame(
                fields,
                rows.stream().filter(row -> holds.apply(row).orElse(false)).toList());
    }

    /** The rows of each, one after another, under the columns of all. */
    public static Frame stack(List<Frame> frames) {
        Map<String, FrameColumn> fields = new LinkedHashMap<>();
        List<Map<String, Cell>> rows = new ArrayList<>();
        for (Frame frame : frames) {
            frame.fields.forEach(field -> fields.merge(field.key(), field, Frame::merged));
            rows.addAll(frame.rows);
        }
        return new Frame(List.copyOf(fields.values()), rows);
    }

    public List<String> keys() {
        return fields.stream().map(FrameColumn::key).toList();
    }

    /** The column of this name; an {@link InputException} that lists the columns if there is none. */
    public FrameColumn field(String key) {
        return fields.stream()
                .filter(field -> field.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no column " + Words.quote(key) + "."
                        + Nearest.hint(key, keys())
                        + (fields.isEmpty() ? "" : " The columns are " + Words.list(keys(), 40) + ".")));
    }

    /** All that these columns were worked out from. */
    public Set<String> origins(Collection<String> keys) {
        return keys.stream().flatMap(key -> field(key).origins().stream()).collect(Collectors.toSet());
    }

    /** Every row of this with every row of the other, whose columns replace any of the same name. */
    public Frame times(Frame other) {
        if ((long) rows.size() * other.rows.size() > MOST_ROWS) {
            throw new InputException("this makes more than " + MOST_ROWS + " rows. Sweep fewer values.");
        }
        List<Map<String, Cell>> product = new ArrayList<>();
        rows.forEach(left -> other.rows.forEach(right -> product.add(both(left, right))));
        return new Frame(fieldsWith(other.fields), product);
    }

    /** Each row with the columns of the one row of the other that has the same keys, if there is one. */
    public Frame join(Frame other, List<String> on, String prefix) {
        on.forEach(this::field);
        on.forEach(other::field);
        List<FrameColumn> added =
                other.fields.stream().filter(field -> !on.contains(field.key())).toList();
        for (FrameColumn field : added) {
            if (keys().contains(prefix + field.key())) {
                throw new InputException("both tables have a column " + Words.quote(prefix + field.key())
                        + ". Add it to 'on', or give a 'prefix' for the joined columns.");
            }
        }
        int[] matches = RowIndex.join(
                keysOf(on),
                other.keysOf(on),
                key -> new InputException("the joined table has several rows for " + key
                        + ". Add the columns that distinguish them to 'on'."));
        Frame joined = this;
        for (FrameColumn field : added) {
            joined = joined.with(
                    prefix.isEmpty() ? field : field.named(prefix + field.key(), prefix + field.key()),
                    Arrays.stream(matches)
                            .mapToObj(row -> row == RowIndex.NONE ? Cell.EMPTY : cell(other.rows.get(row), field.key()))
                            .toList());
        }
        return joined;
    }

    /** With one more column, or with new values in one that it has. */
    public Frame with(FrameColumn field, List<Cell> cells) {
        return new Frame(
                fieldsWith(List.of(field)),
                IntStream.range(0, rows.size())
                        .mapToObj(r -> both(rows.get(r), Map.of(field.key(), cells.get(r))))
                        .toList());
    }

    /** In rising order of these columns, or falling for a name after a minus sign. Empty cells come last. */
    public Frame sorted(List<String> order) {
        List<List<Cell>> columns = order.stream()
                .map(term -> cells(field(term.replaceFirst("^-", "")).key()))
                .toList();
        return order.isEmpty()
                ? this
                : pick(
                        RowIndex.sort(
                                rows.size(),
                                columns,
                                order.stream().map(term -> term.startsWith("-")).toList())
                                .stream());
    }

    /** Without the rows that repeat an earlier one. */
    public Frame distinct() {
        return pick(RowIndex.groups(keysOf(keys())).stream().map(group -> group.get(0)));
    }

    /** In wide form: one column for each value of {@code across}, holding {@code value}. */
    public Frame spread(String across, String value) {
        FrameColumn spread = field(value);
        List<String> kept = new ArrayList<>(keys());
        kept.removeAll(List.of(field(across).key(), value));
        List<String> names = cells(across).stream().map(Cell::text).toList();
        List<List<String>> lines = keysOf(kept);
        for (List<Integer> same : RowIndex.groups(
                keysOf(Stream.concat(kept.stream(), Stream.of(across)).toList()))) {
            if (same.stream().map(names::get).distinct().count() < same.size()
                    || kept.contains(names.get(same.get(0)))) {
                throw new InputException("there are several values for " + Words.quote(names.get(same.get(0))) + " at "
                        + lines.get(same.get(0)) + ". Show the columns that distinguish them.");
            }
        }
        List<Map<String, Integer>> wide = RowIndex.pivot(lines, names);
        Frame frame = new Frame(kept.stream().map(this::field).toList(), rows)
                .pick(wide.stream().map(line -> Collections.min(line.values())));
        for (String name : names.stream().distinct().toList()) {
            frame = frame.with(
                    spread.named(name, name),
                    wide.stream()
                            .map(line -> line.containsKey(name) ? cell(rows.get(line.get(name)), value) : Cell.EMPTY)
                            .toList());
        }
        return frame;
    }

    public List<Cell> cells(String key) {
        return rows.stream().map(row -> cell(row, key)).toList();
    }

    private Frame pick(Stream<Integer> chosen) {
        return new Frame(fields, chosen.map(rows::get).toList());
    }

    private List<FrameColumn> fieldsWith(List<FrameColumn> more) {
        Map<String, FrameColumn> all = new LinkedHashMap<>();
        Stream.concat(fields.stream(), more.stream()).forEach(field -> all.put(field.key(), field));
        return List.copyOf(all.values());
    }

    private static FrameColumn merged(FrameColumn first, FrameColumn second) {
        Set<String> origins = new HashSet<>(first.origins());
        origins.addAll(second.origins());
        return new FrameColumn(first.column(), first.computed() && second.computed(), origins);
    }

    private static Map<String, Cell> both(Map<String, Cell> left, Map<String, Cell> right) {
        Map<String, Cell> row = new HashMap<>(left);
        row.putAll(right);
        return row;
    }
}
