package org.pipescore.dataset.table;

import org.pipescore.InputException;
import org.pipescore.text.Times;
import org.pipescore.text.Words;

/**
 * A date that is wanted only to within a year, such as that on which a pipe was laid.
 *
 * @param time in seconds since 1970; the middle of the year, if no more is known
 */
public record RoughDate(double time) {
    private static final int EARLIEST = 1800;
    private static final int LATEST = 2099;

    /** Of a date whose day and month could be either way round, the year alone is taken. */
    public static RoughDate parse(String text) {
        double time = new DateText(true).read(text).rough();
        int year = Double.isNaN(time) ? 0 : Times.date(time).getYear();
        if (year < EARLIEST || year > LATEST) {
            throw new InputException(Words.quote(text)
                    + " is not a possible year or date. Write the year in four digits, or a date like 2026-04-01.");
        }
        return new RoughDate(time);
    }

    /** Negative if this is the later. In one year, a date that is only a year is not later than another. */
    public double yearsUntil(double later) {
        int year = Times.date(later).getYear();
        double middle = DateText.middleOf(year);
        double years = (later - time) / Times.YEAR;
        return Times.date(time).getYear() == year && (time == middle || later == middle) ? Math.max(0, years) : years;
    }
}
