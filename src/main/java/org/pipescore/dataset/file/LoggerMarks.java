package org.pipescore.dataset.file;

import java.util.Set;

/** The numbers that loggers write where they have no value. */
public final class LoggerMarks {
    // Each has a minus sign: rows of nines, the limits of Campbell's short numbers, and those of 16 and 32 bits.
    private static final Set<Double> SIZES = Set.of(
            999.0,
            999.9,
            999.99,
            9999.0,
            9999.9,
            9999.99,
            99_999.0,
            999_999.0,
            6999.0,
            7999.0,
            32_767.0,
            32_768.0,
            2_147_483_647.0,
            2_147_483_648.0);

    private LoggerMarks() {}

    public static boolean include(double cell) {
        return cell <= -999 && SIZES.contains(-cell);
    }
}
