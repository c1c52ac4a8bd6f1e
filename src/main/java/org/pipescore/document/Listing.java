package org.pipescore.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds a table with a row for each of some items, where each column stands beside what it shows of an item. */
public final class Listing<T> {
    private final String id;
    private final String title;
    private final Collection<T> items;
    private final List<Column> columns = new ArrayList<>();
    private final List<Getter<T>> cells = new ArrayList<>();

    /** What a column shows of one item. */
    public interface Getter<T> {
        @Nullable
        Object of(T item);
    }

    private Listing(String id, String title, Collection<T> items) {
        this.id = id;
        this.title = title;
        this.items = items;
    }

    public static <T> Listing<T> of(String id, String title, Collection<T> items) {
        return new Listing<>(id, title, items);
    }

    /** The items of a listing whose columns are looked up by number. */
    public static List<Integer> indices(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    public Listing<T> column(Column column, Getter<T> cell) {
        columns.add(column);
        cells.add(cell);
        return this;
    }

    /** With a column that only some results have. */
    public Listing<T> columnIf(boolean applies, Column column, Getter<T> cell) {
        return applies ? column(column, cell) : this;
    }

    public Listing<T> text(String key, String heading, Getter<T> cell) {
        return column(Column.text(key, heading), cell);
    }

    public Listing<T> integer(String key, String heading, Getter<T> cell) {
        return column(Column.integer(key, heading), cell);
    }

    public Listing<T> decimals(String key, String heading, int decimals, Getter<T> cell) {
        return column(Column.decimals(key, heading, decimals), cell);
    }

    public Listing<T> significant(String key, String heading, int digits, Getter<T> cell) {
        return column(Column.significant(key, heading, digits), cell);
    }

    /** Leaves these columns out of the terminal. */
    public Listing<T> details(String... keys) {
        columns.replaceAll(column -> column.shownIf(!List.of(keys).contains(column.key())));
        return this;
    }

    /** Leaves these columns out of every report too. */
    public Listing<T> dataOnly(String... keys) {
        columns.replaceAll(column -> List.of(keys).contains(column.key()) ? column.in(Column.Prominence.DATA) : column);
        return this;
    }

    /** Leaves these columns out of the terminal, unless they apply. */
    public Listing<T> shownIf(boolean apply, String... keys) {
        return apply ? this : details(keys);
    }

    /** The listings of some groups, of which there is at least one, each below the last. */
    public static <G> ResultTable.Builder stack(Collection<G> groups, Function<G, Listing<?>> listing) {
        List<Listing<?>> all = groups.stream().map(listing).toList();
        ResultTable.Builder table = ResultTable.builder(all.get(0).id, all.get(0).title, all.get(0).columns);
        all.forEach(one -> one.addTo(table));
        return table;
    }

    /** Ends the columns. */
    public ResultTable.Builder note(String text) {
        return stack(List.of(this), same -> same).note(text);
    }

    /** Ends the columns. */
    public ResultTable.Builder audience(ResultTable.Audience who) {
        return note("").audience(who);
    }

    int width() {
        return columns.size();
    }

    public ResultTable build() {
        return note("").build();
    }

    private void addTo(ResultTable.Builder table) {
        items.forEach(
                item -> table.row(cells.stream().map(cell -> cell.of(item)).toArray()));
    }
}
