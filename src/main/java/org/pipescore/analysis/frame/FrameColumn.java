package org.pipescore.analysis.frame;

import java.nio.file.Path;
import java.util.Set;
import org.pipescore.document.Column;

/**
 * A column of a {@link Frame}, and where its values come from.
 *
 * @param computed false for values that were only typed in or read from a file
 * @param origins the columns of files that it was worked out from, which it must not be audited against
 */
public record FrameColumn(Column column, boolean computed, Set<String> origins) {
    /** A character that no path or header holds. */
    private static final String END_OF_PATH = "\0";

    /** A column of values that were typed in or read. */
    public static FrameColumn input(String key, Set<String> origins) {
        return new FrameColumn(Column.significant(key, key, 10), false, origins);
    }

    /** The origin that stands for every column of a file. That of one column is this, then its header. */
    public static String origin(Path file) {
        return file.toAbsolutePath().normalize() + END_OF_PATH;
    }

    /** Whether it was worked out from the column with this origin, or from the whole of that column's file. */
    public boolean comesFrom(String column) {
        return origins.stream()
                .anyMatch(origin -> origin.endsWith(END_OF_PATH) ? column.startsWith(origin) : column.equals(origin));
    }

    public String key() {
        return column.key();
    }

    public FrameColumn named(String key, String heading) {
        return new FrameColumn(
                new Column(key, heading, column.style(), column.digits(), Column.Prominence.EVERYWHERE),
                computed,
                origins);
    }
}
