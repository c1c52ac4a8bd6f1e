package org.pipescore.dataset.logger;

import java.util.Arrays;
import org.pipescore.InputException;
import org.pipescore.dataset.Values;
import org.pipescore.dataset.table.Columns;
import org.pipescore.text.Times;

/** Times of day that have lost their AM and PM, and so cannot be joined to another logger's. */
final class TwelveHourClock {
    private TwelveHourClock() {}

    /** Such a clock shows no hour but 1 to 12, and goes from the last to the first within one date. */
    static void refuse(int[] rows, Values time, Columns cells, String file) {
        if (!Arrays.stream(rows)
                .mapToDouble(row -> time.get(row) % Times.DAY / Times.HOUR)
                .allMatch(hour -> hour >= 1 && hour < 13)) {
            return;
        }
        for (int i = 1; i < rows.length; i++) {
            double before = time.get(rows[i - 1]);
            double now = time.get(rows[i]);
            if (Math.abs(now - before) >= 10 * Times.HOUR && Times.date(now).equals(Times.date(before))) {
                throw new InputException("the time goes from " + Times.show(before) + " to " + Times.show(now)
                                + ", and no hour is above 12. This is a 12-hour clock, on which each time occurs twice a day."
                                + " Export the file again with a 24-hour clock, or with AM and PM.")
                        .atLine(
                                cells.line(rows[i]),
                                cells.dates().orElseThrow().column().header())
                        .inFile(file);
            }
        }
    }
}
