package org.pipescore.dataset.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pipescore.InputException;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.Values;
import org.pipescore.dataset.file.Limits;
import org.pipescore.dataset.file.Row;
import org.pipescore.io.Encodings;
import org.pipescore.text.Fact;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.Words;

/** Some columns of a table, read in one pass into arrays, with no object for a row or a cell. */
public final class Columns {
    // So many are a fault of the whole file.
    private static final int MOST_UNREAD = 10_000;

    /** What to do with a cell that should hold a number, and does not. */
    public enum BadCells {
        REFUSE,
        /** Take it as a gap, and list it among the {@link #unread}. */
        LIST
    }

    /** A cell that is no number, with the complaint about it. */
    public record Unread(int row, String header, String text, InputException complaint) {}

    private final Map<Integer, List<Unread>> unread = new LinkedHashMap<>();
    private final Map<String, NumberList> numbers = new LinkedHashMap<>();
    private final Map<String, NumberList> errors = new LinkedHashMap<>();
    private final Map<String, TextList> texts = new LinkedHashMap<>();
    private final Collector[] collectors;
    private final Optional<Dates> dates;
    private int[] lines = new int[64];
    private int size;
    private List<Fact> facts = List.of();
    private List<Warning> warnings = List.of();

    Columns(
            DataTable table,
            Collection<String> numeric,
            Collection<String> textual,
            Optional<Dates> dates,
            BadCells bad) {
        this.dates = dates;
        for (String header : numeric) {
            int column = table.index(header);
            NumberStyle style = table.style(header);
            numbers.put(header, new NumberList(header, row -> read(row, column, header, style, bad)));
            if (style.uncertain()) {
                errors.put(header, new NumberList(header, row -> style.error(row, column)));
            }
        }
        textual.forEach(header -> texts.put(header, new TextList(header, table.index(header))));
        collectors = Stream.of(numbers, errors, texts)
                .flatMap(lists -> lists.values().stream())
                .toArray(Collector[]::new);
    }

    public int size() {
        return size;
    }

    public int line(int row) {
        return lines[row];
    }

    /** As written in the file, with NaN for a gap. */
    public Values numbers(String header) {
        return Objects.requireNonNull(numbers.get(header), header).values(size);
    }

    /** What the cells give after a ±, with NaN where one gives nothing; empty if the column has none. */
    public Optional<Values> errors(String header) {
        return Optional.ofNullable(errors.get(header)).map(list -> list.values(size));
    }

    public Categories<String> texts(String header) {
        return Objects.requireNonNull(texts.get(header), header).categories();
    }

    /** In the order of the rows. */
    public Stream<Unread> unread() {
        return unread.values().stream().flatMap(List::stream);
    }

    /** The text of a cell that is no number; empty for any other. */
    public Optional<String> unread(String header, int row) {
        return unread.getOrDefault(row, List.of()).stream()
                .filter(cell -> cell.header().equals(header))
                .map(Unread::text)
                .findFirst();
    }

    /** Empty unless they were asked for. */
    public Optional<Dates> dates() {
        return dates;
    }

    /** What there is to say of the file's form, and of the rows left out. */
    public List<Fact> facts() {
        return facts;
    }

    public List<Warning> warnings() {
        return warnings;
    }

    void account(List<Fact> found, List<Warning> doubts) {
        facts = List.copyOf(found);
        warnings = List.copyOf(doubts);
    }

    void add(Row row) {
        if (size == Limits.ROWS) {
            throw new InputException("it has more than " + Limits.ROWS / 1_000_000
                    + " million rows, which is the limit. Split the file, or keep part of it with " + Setting.WHERE
                    + ".");
        }
        if (size == lines.length) {
            lines = Arrays.copyOf(lines, size + size / 2);
        }
        lines[size] = row.line();
        for (Collector collector : collectors) {
            collector.add(row, size);
        }
        if (dates.isPresent()) {
            dates.get().add(row);
        }
        size++;
    }

    private double read(Row row, int column, String header, NumberStyle style, BadCells bad) {
        try {
            return style.read(row, column);
        } catch (InputException e) {
            // What an option would settle, such as the decimal mark, is in doubt for the whole file.
            if (bad == BadCells.REFUSE || !e.settings().isEmpty() || unread.size() > MOST_UNREAD) {
                throw e;
            }
            unread.computeIfAbsent(size, unused -> new ArrayList<>())
                    .add(new Unread(size, header, row.text(column), e.atLine(row.line(), header)));
            return Double.NaN;
        }
    }

    private interface Collector {
        void add(Row row, int index);
    }

    /** Grows by blocks, and takes no room while every value is the same. */
    private static final class NumberList implements Collector {
        private static final int BLOCK = 1 << 13;

        private final String header;
        private final ToDoubleFunction<Row> reader;
        private final List<double[]> blocks = new ArrayList<>();
        private double[] block = new double[0];
        private double first = Double.NaN;
        private @Nullable Values values;

        NumberList(String header, ToDoubleFunction<Row> reader) {
            this.header = header;
            this.reader = reader;
        }

        @Override
        public void add(Row row, int index) {
            double value;
            try {
                value = reader.applyAsDouble(row);
            } catch (InputException e) {
                throw e.atLine(row.line(), header);
            }
            first = index == 0 ? value : first;
            if (blocks.isEmpty() && Double.compare(value, first) == 0) {
                return;
            }
            while (blocks.size() <= index / BLOCK) {
                block = new double[BLOCK];
                Arrays.fill(block, first);
                blocks.add(block);
            }
            block[index % BLOCK] = value;
        }

        Values values(int size) {
            if (values == null) {
                double[] all = new double[blocks.isEmpty() ? 0 : size];
                for (int i = 0; i < blocks.size(); i++) {
                    System.arraycopy(blocks.get(i), 0, all, i * BLOCK, Math.min(BLOCK, size - i * BLOCK));
                }
                values = blocks.isEmpty() ? Values.constant(first) : Values.of(all);
                blocks.clear();
            }
            return values;
        }
    }

    /** Keeps each distinct text once. */
    private static final class TextList implements Collector {
        private final String header;
        private final int column;
        private final Map<String, Integer> levels = new LinkedHashMap<>();
        private int[] codes = new int[0];
        private String last = "";
        private int lastCode = -1;

        TextList(String header, int column) {
            this.header = header;
            this.column = column;
        }

        @Override
        public void add(Row row, int index) {
            if (lastCode < 0 || !row.holds(column, last)) {
                try {
                    last = Encodings.legible(row.text(column));
                } catch (InputException e) {
                    throw e.atLine(row.line(), header);
                }
                lastCode = levels.computeIfAbsent(last.replace('\u00a0', ' '), text -> levels.size());
            }
            if (levels.size() > Limits.DISTINCT_TEXTS) {
                throw new InputException("column " + Words.quote(header) + " has more than " + Limits.DISTINCT_TEXTS
                        + " different texts, which is the limit for a column of names. Use another column.");
            }
            if (levels.size() > 1) {
                codes = index < codes.length ? codes : Arrays.copyOf(codes, index + index / 2 + 16);
                codes[index] = lastCode;
            }
        }

        Categories<String> categories() {
            return new Categories<>(List.copyOf(levels.keySet()), codes);
        }
    }
}
