package org.pipescore.dataset.file;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pipescore.InputException;

/** A text file whose cells are parted by commas, semicolons, tabs, bars or spaces. */
final class TextSource implements RowSource {
    private static final char SPACE = ' ';
    // A character that no text holds, for a file of one column.
    private static final char NONE = '\u001f';
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',', SPACE);
    private static final int SAMPLE_LINES = 150;
    private static final int MOST_WAITING = 100;
    // Its day and year would pass for cells of their own.
    private static final Pattern SPELT_DATE =
            Pattern.compile("\\b(\\d{1,2} \\p{L}{3,10}\\.?|\\p{L}{3,10} \\d{1,2},?) \\d{4}\\b");

    private final TextFile file;
    private final char separator;
    private final int usualWidth;
    // A header that was typed with spaces, above readings that a program wrote with tabs; 0 if there is none.
    private final int spacedHeader;

    TextSource(TextFile file, Optional<Character> delimiter) {
        this.file = file;
        List<String> lines = file.firstLines().stream().limit(SAMPLE_LINES).toList();
        separator = delimiter.orElseGet(() -> separatorOf(lines));
        usualWidth = separator == SPACE || separator == '\t' ? usualWidth(lines) : 0;
        int untabbed =
                (int) lines.stream().takeWhile(line -> line.indexOf('\t') < 0).count();
        spacedHeader = separator == '\t' && untabbed < lines.size() && isNumeric(SpacedLine.words(lines.get(untabbed)))
                ? untabbed
                : 0;
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        if (separator == SPACE) {
            scanSpaced(visitor);
        } else {
            file.read(text -> scanDelimited(
                    text,
                    separator,
                    row -> visitor.test(
                            row.line() == spacedHeader
                                    ? Row.of(row.line(), SpacedLine.cells(row.text(0), usualWidth))
                                    : row)));
        }
    }

    @Override
    public Traits traits() {
        return file.traits(separator == SPACE ? Shape.SPACED : Shape.DELIMITED, separator == ';');
    }

    /** A line with no number waits for the next that has one, since a header is as wide as the readings below it. */
    private void scanSpaced(Predicate<Row> visitor) {
        Map<Integer, String> waiting = new LinkedHashMap<>();

        boolean whole = file.eachLine((number, line) -> {
            List<String> cells = SpacedLine.cells(line, usualWidth);
            if (waiting.size() < MOST_WAITING && cells.stream().noneMatch(NumberText::isNumber)) {
                waiting.put(number, line);
                return true;
            }
            return (waiting.isEmpty() || release(waiting, cells.size(), visitor))
                    && visitor.test(Row.of(number, cells));
        });
        if (whole) {
            release(waiting, usualWidth, visitor);
        }
    }

    /** Hands on lines of names, cut to the width of the numbers below them. Returns whether the visitor wants more. */
    private boolean release(Map<Integer, String> waiting, int width, Predicate<Row> visitor) {
        boolean more = waiting.entrySet().stream().allMatch(line -> {
            List<String> usual = SpacedLine.cells(line.getValue(), usualWidth);
            List<String> fitted = SpacedLine.cells(line.getValue(), width);
            return visitor.test(Row.of(line.getKey(), fitted.size() == width ? fitted : usual));
        });
        waiting.clear();
        return more;
    }

    private static boolean isNumeric(List<String> words) {
        return 2 * words.stream().filter(NumberText::isNumber).count() >= Math.max(1, words.size());
    }

    private static void scanDelimited(Reader text, char separator, Predicate<Row> visitor) {
        Filler filler = new Filler();
        CsvReader<Row> rows = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .maxBufferSize(TextFile.LONGEST_LINE)
                .build(filler, text);
        try {
            for (Row row : rows) {
                if (!visitor.test(row)) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            if (e.getCause() instanceof InputException refusal) {
                throw refusal;
            }
            throw new InputException(
                    "line " + filler.row.line()
                            + " has a cell that does not end. Look for a quote that is never closed.",
                    e);
        }
    }

    /** The separator that leaves the most digits standing in cells that are whole numbers. */
    private static char separatorOf(List<String> lines) {
        if (!lines.isEmpty() && lines.get(0).matches("(?i)\"?sep=[^\"]\"?")) {
            return lines.get(0).charAt(lines.get(0).indexOf('=') + 1);
        }
        char best = NONE;
        long most = 0;
        for (char separator : SEPARATORS) {
            long digits = digitsInNumbers(lines, separator);
            // Splitting at spaces also splits at tabs, and would take 12 34 for two cells.
            if (digits > (separator == SPACE && best == '\t' ? 2 * most : most)) {
                best = separator;
                most = digits;
            }
        }
        if (best != NONE || lines.stream().anyMatch(NumberText::isNumber)) {
            return best;
        }
        String all = String.join("\n", lines);
        return (char)
                "\t;|,".chars().filter(c -> all.indexOf(c) >= 0).findFirst().orElse(NONE);
    }

    private static long digitsInNumbers(List<String> lines, char separator) {
        long digits = 0;
        boolean someLineIsNoNumber = false;
        for (String line : lines) {
            List<String> cells = separator == SPACE
                    ? SpacedLine.words(SPELT_DATE.matcher(line).replaceAll("date"))
                    : roughCells(line, separator);
            if (cells.size() > 1) {
                someLineIsNoNumber |= !NumberText.isNumber(line.strip());
                digits += cells.stream()
                        .filter(NumberText::isNumber)
                        .flatMapToInt(String::chars)
                        .filter(Character::isDigit)
                        .count();
            }
        }
        // Otherwise it is one column of numbers such as 1,5.
        return someLineIsNoNumber ? digits : 0;
    }

    private static List<String> roughCells(String line, char separator) {
        List<String> cells = new ArrayList<>();
        if (line.indexOf(separator) >= 0) {
            scanDelimited(new StringReader(line), separator, row -> cells.addAll(row.texts()));
        }
        return cells;
    }

    private static int usualWidth(List<String> lines) {
        Map<Integer, Long> counts = lines.stream()
                .map(SpacedLine::words)
                .filter(TextSource::isNumeric)
                .collect(Collectors.groupingBy(List::size, TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    /** Copies the parser's fields into one row, with no string for each. */
    private static final class Filler extends AbstractBaseCsvCallbackHandler<Row> {
        private final Row row = new Row();

        @Override
        protected void handleBegin(long line) {
            row.begin((int) line);
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            if (quoted) {
                refuseSwallowedRows(buffer, offset, length);
                row.add(buffer, offset, length);
                return;
            }
            int from = offset;
            int to = offset + length;
            while (from < to && buffer[from] == ' ') {
                from++;
            }
            while (to > from && buffer[to - 1] == ' ') {
                to--;
            }
            // Padding before a quote hides it from the parser.
            int quotes = to - from > 1 && buffer[from] == '"' && buffer[to - 1] == '"' ? 1 : 0;
            row.add(buffer, from + quotes, to - from - 2 * quotes);
        }

        /** A stray quote makes one cell of the rows that follow it, and they would be lost unseen. */
        private void refuseSwallowedRows(char[] buffer, int offset, int length) {
            for (int i = offset; i < offset + length; i++) {
                if (buffer[i] == '\n' || buffer[i] == '\r') {
                    String rest = new String(buffer, i, offset + length - i);
                    if (rest.lines().anyMatch(Filler::looksLikeReadings)) {
                        throw new InputException("line " + row.line()
                                + " opens a quote that includes the rows below it. Close the quote or remove it.");
                    }
                    return;
                }
            }
        }

        private static boolean looksLikeReadings(String line) {
            return Arrays.stream(line.split("[,;\t|]", -1))
                            .filter(cell -> NumberText.isNumber(cell.strip()))
                            .count()
                    > 1;
        }

        @Override
        protected Row buildRecord() {
            return row;
        }
    }
}
