package org.pipescore.document;

import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pipescore.stats.Interval;
import org.pipescore.text.Numbers;

/**
 * A column of a {@link ResultTable}.
 *
 * @param key its name in JSON and CSV, with the unit in it: {@code head_loss_m}
 * @param heading its name for people, with the unit: "Head loss (m)"
 * @param digits how far a number is rounded for people; JSON and CSV keep more
 * @param prominence which formats give it
 */
public record Column(String key, String heading, Style style, int digits, Prominence prominence) {

    /** Which formats give a column. */
    public enum Prominence {
        EVERYWHERE,
        /** Not in the terminal. */
        DETAIL,
        /** Only in JSON, CSV and workbooks, since a reader could be misled by it. */
        DATA
    }

    /** How a cell is written for people. */
    public enum Style {
        TEXT,
        DECIMALS,
        SIGNIFICANT
    }

    public static Column text(String key, String heading) {
        return new Column(key, heading, Style.TEXT, 6, Prominence.EVERYWHERE);
    }

    public static Column integer(String key, String heading) {
        return decimals(key, heading, 0);
    }

    public static Column decimals(String key, String heading, int decimals) {
        return new Column(key, heading, Style.DECIMALS, decimals, Prominence.EVERYWHERE);
    }

    public static Column significant(String key, String heading, int digits) {
        return new Column(key, heading, Style.SIGNIFICANT, digits, Prominence.EVERYWHERE);
    }

    Column part(String name) {
        return new Column(key + "_" + name, heading + ", " + name, style, digits, prominence);
    }

    public Column asDetail() {
        return prominence == Prominence.DATA ? this : in(Prominence.DETAIL);
    }

    public Column in(Prominence where) {
        return new Column(key, heading, style, digits, where);
    }

    /** Whether the terminal leaves it out. */
    public boolean detail() {
        return prominence != Prominence.EVERYWHERE;
    }

    /** The same, but left out of the terminal unless it applies. */
    public Column shownIf(boolean applies) {
        return applies ? this : asDetail();
    }

    public boolean numeric() {
        return style != Style.TEXT;
    }

    /** A cell of this column as people read it, before any escaping. */
    public String show(@Nullable Object cell) {
        if (cell == null) {
            return "-";
        }
        if (cell instanceof Boolean flag) {
            return flag ? "yes" : "no";
        }
        if (cell instanceof Double value) {
            return style == Style.DECIMALS ? Numbers.fixed(value, digits) : Numbers.significant(value, digits);
        }
        if (cell instanceof Interval range) {
            return show(range.low()) + " to " + show(range.high());
        }
        if (cell instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> entry.getKey() + "=" + show(entry.getValue()))
                    .collect(Collectors.joining("; "));
        }
        if (cell instanceof Collection<?> items) {
            return items.stream().map(this::show).collect(Collectors.joining("; "));
        }
        return cell.toString();
    }
}
