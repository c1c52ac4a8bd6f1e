package org.pipescore.dataset.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pipescore.dataset.file.Row;

/**
 * The columns that people write only on the first row of each test. An empty cell takes the one above it in the same
 * test, unless that column was being written on every row: then the cell is a true gap.
 *
 * @param names a new text in one of these starts a test
 * @param builds so does one in these, on a row with no name
 * @param others these may change within a test
 */
public record FillDown(List<String> names, List<String> builds, List<String> others) {
    static final FillDown NONE = new FillDown(List.of(), List.of(), List.of());

    /** One pass over the rows of a table with these headers. */
    static final class Pass {
        private final List<String> headers;
        private final Carried[] names;
        private final Carried[] builds;
        private final Carried[] all;
        private final Row filled = new Row();

        Pass(FillDown columns, List<String> headers) {
            this.headers = headers;
            names = carried(columns.names);
            builds = carried(columns.builds);
            all = Stream.of(names, builds, carried(columns.others))
                    .flatMap(Arrays::stream)
                    .toArray(Carried[]::new);
        }

        /** What it returns is valid until the next call. */
        Row apply(Row row) {
            boolean starts = starts(row);
            boolean gaps = false;
            Row copy = null;
            for (Carried column : all) {
                if (column.see(row, starts)) {
                    copy = copy == null ? row.copy() : copy;
                    column.source = copy;
                }
                gaps |= column.source != null && row.isEmpty(column.index);
            }
            if (!gaps) {
                return row;
            }
            Row[] sources = new Row[headers.size()];
            Arrays.fill(sources, row);
            for (Carried column : all) {
                if (column.source != null && row.isEmpty(column.index)) {
                    sources[column.index] = column.source;
                    column.used = true;
                }
            }
            filled.begin(row.line());
            for (int index = 0; index < sources.length; index++) {
                filled.addFrom(sources[index], index);
            }
            return filled;
        }

        /** The headers of the columns in which a cell was filled. */
        List<String> used() {
            return Arrays.stream(all)
                    .filter(column -> column.used)
                    .mapToInt(column -> column.index)
                    .sorted()
                    .mapToObj(headers::get)
                    .toList();
        }

        private boolean starts(Row row) {
            boolean named = false;
            for (Carried name : names) {
                if (!row.isEmpty(name.index) && !row.holds(name.index, name.first)) {
                    return true;
                }
                named |= !row.isEmpty(name.index);
            }
            for (Carried build : builds) {
                if (!named
                        && !build.first.isEmpty()
                        && !row.isEmpty(build.index)
                        && !row.holds(build.index, build.first)) {
                    return true;
                }
            }
            return false;
        }

        private Carried[] carried(List<String> some) {
            return some.stream()
                    .filter(headers::contains)
                    .map(header -> new Carried(headers.indexOf(header)))
                    .toArray(Carried[]::new);
        }
    }

    /** What one column has held in the present test. */
    private static final class Carried {
        final int index;
        String first = "";

        @Nullable
        Row source;

        boolean used;
        private boolean justWritten;
        private boolean onEveryRow;

        Carried(int index) {
            this.index = index;
        }

        /** Whether the row's cell may be needed below it. */
        boolean see(Row row, boolean starts) {
            if (starts) {
                first = "";
                source = null;
                justWritten = false;
                onEveryRow = false;
            }
            boolean written = !row.isEmpty(index);
            if (written) {
                first = first.isEmpty() ? row.text(index) : first;
                onEveryRow |= justWritten;
                source = null;
            }
            justWritten = written;
            return written && !onEveryRow;
        }
    }
}
