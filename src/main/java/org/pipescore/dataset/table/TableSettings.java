package org.pipescore.dataset.table;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.dataset.file.CellRange;
import org.pipescore.expression.RowCondition;
import org.pipescore.expression.Term;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;

/**
 * What settles the form of a file where it cannot be told, and which rows to keep.
 *
 * @param form by the setting that gave each: as typed, and known to be valid
 * @param where a row must meet one of the "=" conditions on each column, and all the others
 * @param derived the expressions of columns to be worked out
 * @param verbatim whether the first row is the header and every row below is kept, totals too, as for a printed table
 */
public record TableSettings(Map<Setting, String> form, List<String> where, List<String> derived, boolean verbatim) {
    /** Everything is told from the file. */
    public static final TableSettings DEFAULT = new TableSettings(Map.of(), List.of(), List.of(), false);

    /** For a table copied from print, whose totals are wanted as much as its other rows. Commas separate its cells. */
    public static final TableSettings VERBATIM =
            new TableSettings(Map.of(Setting.DELIMITER, "comma"), List.of(), List.of(), true);

    /** Those that {@link #with} takes. */
    public static final List<Setting> SETTINGS = List.of(
            Setting.WHERE,
            Setting.SHEET,
            Setting.DECIMAL,
            Setting.DELIMITER,
            Setting.ENCODING,
            Setting.HEADER_LINE,
            Setting.DATES,
            Setting.BLOCK,
            Setting.RANGE);

    /** With one more, as it is typed. */
    public TableSettings with(Setting setting, String text) {
        if (setting == Setting.WHERE) {
            RowCondition.parts(text);
            return withFilters(Stream.concat(where.stream(), Stream.of(text)).toList());
        }
        var more = new TableSettings(Map.of(setting, text), List.of(), List.of(), verbatim);
        more.block();
        more.range();
        more.decimal();
        more.delimiter();
        more.encoding();
        more.headerLine();
        more.dates();
        return more.over(this);
    }

    /** These, and the others wherever these say nothing. The conditions of both hold. */
    public TableSettings over(TableSettings others) {
        Map<Setting, String> merged = new HashMap<>(others.form);
        merged.putAll(form);
        return new TableSettings(
                Map.copyOf(merged),
                Stream.concat(others.where.stream(), where.stream()).toList(),
                Stream.concat(others.derived.stream(), derived.stream()).toList(),
                verbatim);
    }

    public TableSettings without(Setting setting) {
        Map<Setting, String> rest = new HashMap<>(form);
        rest.remove(setting);
        return new TableSettings(Map.copyOf(rest), where, derived, verbatim);
    }

    /** With these conditions in place of its own. */
    public TableSettings withFilters(List<String> filters) {
        return new TableSettings(form, filters, derived, verbatim);
    }

    /** With one more column, which is headed as {@link DataTable#derivedHeader} says. */
    public TableSettings deriving(String expression) {
        Term.parse(expression);
        return new TableSettings(
                form,
                where,
                Stream.concat(derived.stream(), Stream.of(expression)).toList(),
                verbatim);
    }

    /** For tables that have been read, and put one below another. */
    TableSettings forStack() {
        return new TableSettings(without(Setting.HEADER_LINE).form, where, List.of(), true);
    }

    /** Counted from 1; 0 for all. */
    OptionalInt block() {
        return typed(Setting.BLOCK).stream()
                .mapToInt(text -> {
                    if (!text.matches("(?i)[1-9]\\d{0,5}|all")) {
                        throw new InputException(
                                Words.quote(text) + " is not a table number. Give its number, counted from 1, or all.");
                    }
                    return text.equalsIgnoreCase("all") ? 0 : Integer.parseInt(text);
                })
                .findFirst();
    }

    Optional<CellRange> range() {
        if (form.containsKey(Setting.RANGE) && form.containsKey(Setting.BLOCK)) {
            throw new InputException(Setting.RANGE + " and " + Setting.BLOCK + " each choose a table. Keep one.");
        }
        return typed(Setting.RANGE).map(CellRange::parse);
    }

    Optional<String> sheet() {
        return typed(Setting.SHEET);
    }

    /** '.' or ','. */
    Optional<Character> decimal() {
        return typed(Setting.DECIMAL).map(text -> switch (text.toLowerCase(Locale.ROOT)) {
            case "point", "dot", "." -> '.';
            case "comma", "," -> ',';
            default -> throw new InputException(Words.quote(text) + " is not a decimal mark. Give point or comma.");
        });
    }

    /** A space stands for any run of spaces. */
    Optional<Character> delimiter() {
        return typed(Setting.DELIMITER).map(text -> switch (text.toLowerCase(Locale.ROOT)) {
            case "comma" -> ',';
            case "semicolon" -> ';';
            case "tab", "\\t" -> '\t';
            case "space" -> ' ';
            default -> {
                if (!text.matches("[^\\p{Alnum}\"#.\\r\\n\\x{10000}-\\x{10ffff}]")) {
                    throw new InputException(
                            Words.quote(text)
                                    + " cannot separate cells. Give comma, semicolon, tab, space or one character such as '|'.");
                }
                yield text.charAt(0);
            }
        });
    }

    Optional<Charset> encoding() {
        return typed(Setting.ENCODING).map(name -> {
            try {
                return Charset.forName(name);
            } catch (IllegalArgumentException e) {
                throw new InputException(
                        Words.quote(name) + " is not known. Give one such as utf-8, windows-1252 or cp850.", e);
            }
        });
    }

    /** 0 if there is no header. */
    OptionalInt headerLine() {
        return typed(Setting.HEADER_LINE).stream()
                .mapToInt(text -> {
                    if (!text.matches("\\d{1,9}")) {
                        throw new InputException(
                                text + " is not a line number. Count from 1, or give 0 for no header.");
                    }
                    return Integer.parseInt(text);
                })
                .findFirst();
    }

    Optional<DateOrder> dates() {
        return typed(Setting.DATES).map(text -> Words.choice(text, DateOrder.values()));
    }

    private Optional<String> typed(Setting setting) {
        return Optional.ofNullable(form.get(setting));
    }
}
