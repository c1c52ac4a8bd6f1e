package org.pipescore.dataset.file;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pipescore.text.Times;

/** What the format of a workbook's cell says of the number that it holds. */
enum CellFormat {
    NUMBER,
    PERCENT,
    /** A date or a time of day. Either is held as a count of days, which must not pass for a reading. */
    DATE,
    DURATION;

    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i:general|standard)");
    private static final Pattern ELAPSED = Pattern.compile("(?i)\\[(h+|m+|s+)]");
    // The built-in [h]:mm:ss.
    private static final int ELAPSED_HOURS = 46;
    private static final double DAYS_BEFORE_1970 = 25_569;
    private static final double DAYS_FROM_1900_TO_1904 = 1462;
    private static final double LAST_DAY = 2_958_465;

    /** By its code if the workbook spells one out, and else by the number of a built-in format. */
    static CellFormat of(int id, @Nullable String code) {
        if (code == null) {
            boolean date = Stream.of(
                            new int[] {14, 22}, new int[] {27, 36}, new int[] {45, 47}, new int[] {50, 58}, new int[] {
                                71, 81
                            })
                    .anyMatch(span -> id >= span[0] && id <= span[1]);
            return id == ELAPSED_HOURS
                    ? DURATION
                    : date ? DATE : Set.of(9, 10, 67, 68).contains(id) ? PERCENT : NUMBER;
        }
        String codes = LITERAL.matcher(code).replaceAll("");
        return ELAPSED.matcher(code).find()
                ? DURATION
                : codes.contains("%") ? PERCENT : codes.matches("(?is).*[dmyhs].*") ? DATE : NUMBER;
    }

    /** What a sheet's row takes for a cell of this format. */
    Consumer<Row> cell(double value, boolean from1904) {
        if (this == NUMBER || !Double.isFinite(value)) {
            return row -> row.addStored(value, "");
        }
        if (this == PERCENT) {
            return row ->
                    row.addStored(BigDecimal.valueOf(value).movePointRight(2).doubleValue(), "%");
        }
        String text = value < 0 || value > LAST_DAY
                ? "a date of " + value
                : this == DURATION || value <= 1
                        ? clock(value * Times.DAY)
                        : Times.show((value + (from1904 ? DAYS_FROM_1900_TO_1904 : 0) - DAYS_BEFORE_1970) * Times.DAY)
                                .replaceFirst(" 00:00$", "");
        return row -> row.add(text);
    }

    /** "00:01:06.666667". */
    static String clock(double seconds) {
        long micros = Math.round(1e6 * seconds);
        return String.format(
                        Locale.ROOT,
                        "%02d:%02d:%09.6f",
                        micros / 3_600_000_000L,
                        micros / 60_000_000 % 60,
                        micros % 60_000_000 / 1e6)
                .replaceFirst("\\.?0{6}$|(?<=\\.\\d{1,5})0+$", "");
    }
}
