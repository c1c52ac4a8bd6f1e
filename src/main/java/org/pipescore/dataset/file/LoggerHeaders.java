package org.pipescore.dataset.file;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pipescore.InputException;

/** Turns the headers of Campbell's TOA5 files and of LabVIEW's measurement files into one row of names with their units. */
final class LoggerHeaders {
    // The lines of a TOA5 header, after the one that describes the logger.
    private static final int TOA5_NAMES = 1;
    private static final int TOA5_UNITS = 2;
    private static final int TOA5_LAST = 3;

    private LoggerHeaders() {}

    /** The source itself, if it is neither. */
    static RowSource of(RowSource text, List<String> firstLines) {
        String first = firstLines.isEmpty() ? "" : firstLines.get(0);
        if (first.matches("\"?TOA5\"?[,;\t].*")) {
            RowSource rows = visitor -> toa5(text, visitor);
            return rows.with(text.traits());
        }
        if (first.startsWith("LabVIEW Measurement")) {
            RowSource rows = visitor -> labView(text, visitor);
            return rows.with(text.traits());
        }
        return text;
    }

    /** Each download that was added to the file brings its header again. */
    private static void toa5(RowSource text, Predicate<Row> visitor) {
        List<String> names = new ArrayList<>();
        List<String> first = new ArrayList<>();
        int[] start = {1};
        text.scan(row -> {
            start[0] = row.holds(0, "TOA5") ? row.line() : start[0];
            int place = row.line() - start[0];
            if (place == TOA5_NAMES) {
                names.clear();
                names.addAll(row.texts());
            } else if (place == TOA5_UNITS) {
                Row header = named(
                        row.line() - 1,
                        names,
                        row.texts().stream()
                                .map(unit -> unit.matches("TS|RN") ? "" : unit)
                                .toList());
                if (first.isEmpty()) {
                    first.addAll(header.texts());
                    return visitor.test(header);
                }
                if (!first.equals(header.texts())) {
                    throw new InputException(
                                    "a second header has other columns or units than the first. Split the file here.")
                            .atLine(start[0], "");
                }
            }
            return place <= TOA5_LAST || visitor.test(withoutInfinities(row));
        });
    }

    /** These loggers write INF where a measurement is out of range. */
    private static Row withoutInfinities(Row row) {
        for (int c = 0; c < row.size(); c++) {
            if (row.holds(c, "INF") || row.holds(c, "-INF") || row.holds(c, "+INF")) {
                return Row.of(
                        row.line(),
                        row.texts().stream()
                                .map(cell -> cell.matches("[-+]?INF") ? "NAN" : cell)
                                .toList());
            }
        }
        return row;
    }

    /** Each segment may have a header of its own. The last column is for comments, which most rows leave out. */
    private static void labView(RowSource text, Predicate<Row> visitor) {
        List<String> units = new ArrayList<>();
        int[] width = {0};
        boolean[] special = {false};
        text.scan(row -> {
            // A special block holds notes, whose numbers are no readings.
            if (special[0] || row.holds(0, "***Start_Special***")) {
                special[0] = !row.holds(0, "***End_Special***");
                return true;
            }
            if (row.holds(0, "Channels")) {
                width[0] = 0;
                units.clear();
            } else if (row.holds(0, "Y_Unit_Label")) {
                units.addAll(row.texts());
                units.set(0, "");
            } else if (row.holds(0, "X_Value")) {
                width[0] = row.size();
                return visitor.test(named(row.line(), row.texts(), units));
            }
            while (row.size() < width[0]) {
                row.add("");
            }
            return width[0] == 0 || visitor.test(row);
        });
    }

    private static Row named(int line, List<String> names, List<String> units) {
        return Row.of(
                line,
                IntStream.range(0, names.size())
                        .mapToObj(c -> names.get(c)
                                + (c < units.size() && !units.get(c).isEmpty() ? " (" + units.get(c) + ")" : ""))
                        .toList());
    }
}
