package org.pipescore.dataset.table;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pipescore.InputException;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.Values;
import org.pipescore.dataset.file.LoggerMarks;
import org.pipescore.dataset.file.NumberText;
import org.pipescore.dataset.file.Row;
import org.pipescore.dataset.file.RowSource;
import org.pipescore.dataset.file.RowSources;
import org.pipescore.io.Encodings;
import org.pipescore.io.InputFile;
import org.pipescore.io.Progress;
import org.pipescore.text.Fact;
import org.pipescore.text.Nearest;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.Words;
import org.pipescore.units.Dimension;
import org.pipescore.units.Unit;
import org.pipescore.units.Units;

/**
 * A table in a file, with its header found and its notes, totals and unwanted rows left out. A column is read when it
 * is first asked for, so a large file costs only the columns in use. A header may be given in any case.
 */
public final class DataTable {
    private static final int SAMPLE_ROWS = 400;
    private static final int PROGRESS_STEP = 1 << 15;

    private final String name;
    private final RowSource source;
    private final TableSettings settings;
    private final Progress progress;
    private final FirstRows head;
    private final Layout layout;
    private final List<Row> sample;
    private final List<NumberStyle> styles;
    private final Derivations derivations;
    private final List<String> headers;
    private final Surroundings surroundings;
    private final Map<String, Categories<String>> texts = new HashMap<>();
    private @Nullable Columns latest;
    private FillDown fillDown = FillDown.NONE;

    DataTable(String name, RowSource source, TableSettings settings, Progress progress, Optional<Surroundings> around) {
        this(name, source, FirstRows.of(source), settings, progress, around);
    }

    DataTable(
            String name,
            RowSource source,
            FirstRows head,
            TableSettings settings,
            Progress progress,
            Optional<Surroundings> around) {
        this.name = name;
        this.source = source;
        this.settings = settings;
        this.progress = progress;
        this.head = head;
        this.layout = Layout.of(head, settings);
        List<Row> below = head.rows().subList(layout.firstRow(), head.rows().size());
        int step = 1 + below.size() / SAMPLE_ROWS;
        this.sample = IntStream.range(0, below.size())
                .filter(row -> row % step == 0)
                .mapToObj(below::get)
                .filter(row -> !Layout.isComment(row) || Layout.numbers(row) > 0)
                .toList();
        this.styles =
                NumberStyle.of(sample, layout.headers().size(), source.traits().decimalComma(), settings.decimal());
        this.derivations = new Derivations(settings.derived(), typed -> Heading.lookUp(typed, layout.headers()));
        this.headers = Stream.concat(layout.headers().stream(), derivations.headers().stream())
                .toList();
        this.surroundings = around.orElseGet(
                () -> Surroundings.alone(head, layout, source.traits().shape()));
    }

    /** For a command that can use any columns. */
    public static DataTable read(InputFile file, TableSettings settings, Progress progress) {
        return TableFile.read(file, settings, TableJudge.ANY, progress);
    }

    /** A table in memory. A cell is a Number, a text or null; the header counts as line 1. */
    public static DataTable of(
            String name, List<String> headers, List<? extends List<?>> rows, TableSettings settings) {
        return of(name, headers, rows, row -> row + 2, settings);
    }

    /** The same, for rows that came from these lines of a file. */
    public static DataTable of(
            String name,
            List<String> headers,
            List<? extends List<?>> rows,
            IntUnaryOperator line,
            TableSettings given) {
        var settings =
                new TableSettings(given.form(), given.where(), given.derived(), true).without(Setting.HEADER_LINE);
        try {
            return new DataTable(name, RowSources.of(headers, rows, line), settings, Progress.NONE, Optional.empty());
        } catch (InputException e) {
            throw e.inFile(name);
        }
    }

    /** What messages call the file. */
    public String name() {
        return name;
    }

    /** Each is unique, and carries the unit from a row of units. */
    public List<String> headers() {
        return headers;
    }

    /** The header of a column that is worked out by an expression. */
    public static String derivedHeader(String expression) {
        return "= " + expression.replace("`", "").strip().replaceAll("\\s+", " ");
    }

    /** Whether another column is worked out from this one. */
    public boolean feedsAnother(String header) {
        return derivations.uses(header);
    }

    public int size() {
        return anyColumns().size();
    }

    /** The line of a row in its file. */
    public int line(int row) {
        return anyColumns().line(row);
    }

    /** What there is to say of the file's form, and of the rows left out; nothing for a plain file. */
    public List<Fact> facts() {
        return anyColumns().facts();
    }

    public List<Warning> warnings() {
        return anyColumns().warnings();
    }

    /** A cell as it was typed, less its padding. */
    public String text(String header, int row) {
        return texts.computeIfAbsent(
                        header, typed -> load(List.of(), List.of(header(typed))).texts(header(typed)))
                .get(row);
    }

    /** A column as written, with NaN for a gap. A cell that is no number is refused with its line. */
    public double[] numbers(String header) {
        Values values = load(List.of(header(header)), List.of()).numbers(header(header));
        return IntStream.range(0, size()).mapToDouble(values::get).toArray();
    }

    /** A column in SI, by the unit in its header. Only a slope may come without one. */
    public double[] si(String header, Dimension dimension) {
        String found = header(header);
        if (dimension == Dimension.SLOPE
                && unit(found, dimension).isEmpty()
                && heading(found).asides().isEmpty()) {
            return numbers(found);
        }
        Unit unit = unit(found, dimension)
                .orElseThrow(() -> new InputException(name + ": column " + Words.quote(found) + " has no unit of "
                        + dimension.noun() + ". Put one in its header, as in "
                        + Words.quote(String.join(" ", heading(found).words()) + " (" + dimension.usualSymbol() + ")")
                        + "."));
        return Arrays.stream(numbers(found)).map(unit::toSi).toArray();
    }

    /** The unit of this dimension that a column's header or cells give. */
    public Optional<Unit> unit(String header, Dimension dimension) {
        String found = header(header);
        Optional<Unit> own = Heading.of(found)
                .splits(List.of(dimension))
                .get(0)
                .unit()
                .or(() -> Heading.of(found)
                        .splits(List.of(Dimension.PRESSURE))
                        .get(0)
                        .unit()
                        .flatMap(Units::asHead)
                        .filter(head -> head.dimension() == dimension));
        String inCells = unitInCells(found);
        if (own.isPresent() && !inCells.isEmpty() && !own.equals(Units.find(inCells, dimension))) {
            throw new InputException(name + ": column " + Words.quote(found) + " has " + Words.quote(inCells)
                    + " in its cells, which does not fit its header. Correct one of them.");
        }
        return heading(found).isScaled() ? Optional.empty() : own.or(() -> Units.find(inCells, dimension));
    }

    /** The header that the user means; if there is none, the message suggests the nearest. */
    public String header(String wanted) {
        String typed = derivations.wanted(wanted);
        return lookUp(typed)
                .orElseThrow(() -> new InputException(
                        name + ": there is no column " + Words.quote(typed) + "." + Nearest.hint(typed, headers())
                                + " Its columns are " + listed(headers()) + "." + encodingHint()));
    }

    /** The one header that is this text: exactly, or else but for case, punctuation or a unit. */
    public Optional<String> lookUp(String typed) {
        return Heading.lookUp(typed, headers);
    }

    /** A header taken apart, with any unit that its cells carry as one more aside. */
    public Heading heading(String header) {
        String unit = style(header).unit();
        return Heading.of(unit.isEmpty() ? header : header + " (" + unit + ")");
    }

    /** Whether there is no row below the header. */
    public boolean isEmpty() {
        return head.complete() && sample.isEmpty();
    }

    /** Whether a column is known to have been left unfilled. Of a long file, that is not known before it is read. */
    public boolean isUnfilled(String header) {
        int column = index(header);
        return head.complete() && head.rows().stream().skip(layout.firstRow()).allMatch(row -> isGap(row.text(column)));
    }

    /** Whether the first rows of a column hold text and no number at all. */
    public boolean holdsOnlyText(String header) {
        List<String> cells = sampled(header).toList();
        return !cells.isEmpty() && cells.stream().allMatch(text -> Character.isLetter(text.charAt(0)));
    }

    /** Whether most of the first cells of a column that are filled hold numbers. */
    public boolean holdsNumbers(String header) {
        return 2 * sampled(header).filter(NumberText::isNumber).count()
                > sampled(header).count();
    }

    /** The unit written after the numbers in a column's cells; empty if there is none. */
    public String unitInCells(String header) {
        return style(header).unit();
    }

    /** Whether a column holds a stopwatch's minutes and seconds, which are read as seconds. */
    public boolean holdsStopwatch(String header) {
        return style(header).stopwatch();
    }

    public Surroundings surroundings() {
        return surroundings;
    }

    /** A number that is written outside the table; NaN if it is none, or could be read in two ways. */
    public double number(String text) {
        NumberText.Interpretations both = NumberText.read(text);
        boolean comma = source.traits().decimalComma() || styles.stream().anyMatch(style -> style.mark() == ',');
        return both.isAmbiguous() && (comma || text.contains(",")) ? Double.NaN : both.either();
    }

    /** 0 if it has no header. */
    int headerLine() {
        return layout.headerRows().isEmpty() ? 0 : layout.headerRows().get(0).line();
    }

    /** How many rows below the header have been looked at: all of a short table's. */
    int rowsSeen() {
        return head.rows().size() - layout.firstRow();
    }

    /** Whether it is a column of labels with one of numbers, as a list of constants is. */
    boolean isList() {
        return holdsOnlyText(headers.get(0))
                && headers.stream().filter(this::holdsNumbers).count() <= 1;
    }

    /** From now on, reads these columns as if they were written in every row. Conditions on rows see them so too. */
    public void fill(FillDown columns) {
        fillDown = columns;
        texts.clear();
        latest = null;
    }

    /** Reads several columns, named by their exact headers, in one pass over the file. */
    public Columns load(Collection<String> numeric, Collection<String> textual) {
        return load(numeric, textual, Optional.empty(), Columns.BadCells.REFUSE);
    }

    /** The same, with the time of each row. */
    public Columns load(
            Collection<String> numeric, Collection<String> textual, Optional<DateColumn> dated, Columns.BadCells bad) {
        return load(
                new Columns(this, numeric, textual, dated.map(this::dates), bad),
                new RowFilter(this).of(settings.where()));
    }

    Dates dates(DateColumn column) {
        return new Dates(this, column, settings.dates());
    }

    Columns load(Columns columns, Predicate<Row> wanted) {
        int[] readings = {0};
        var filling = new FillDown.Pass(fillDown, layout.headers());
        RowClassifier sorter;
        try {
            sorter = eachReading(filling::apply, row -> {
                if (++readings[0] % PROGRESS_STEP == 0) {
                    progress.report("Reading " + name, readings[0], 0);
                }
                if (wanted.test(row)) {
                    columns.add(row);
                }
                return true;
            });
        } catch (InputException e) {
            throw e.inFile(name);
        }
        var account = new TableAccount(this, source, sample, sorter, settings.where());
        if (columns.size() == 0 && readings[0] > 0) {
            throw account.noneMatch();
        }
        columns.account(account.facts(layout, filling.used(), columns.size(), readings[0]), account.warnings());
        latest = columns;
        return columns;
    }

    /** Hands on each row that is a reading, until the visitor answers false, and returns the account of the others. */
    RowClassifier eachReading(Predicate<Row> visitor) {
        return eachReading(row -> row, visitor);
    }

    private RowClassifier eachReading(UnaryOperator<Row> filling, Predicate<Row> visitor) {
        var sorter = new RowClassifier(head, layout, styles, source.traits().shape(), settings.verbatim());
        int headerEnd = layout.firstRow() == 0
                ? 0
                : head.rows().get(layout.firstRow() - 1).line();
        UnaryOperator<Row> extension = derivations.extension(layout.headers().size(), new RowFilter(this));
        sorter.scan(
                head.complete() ? RowSource.of(head.rows()) : source,
                headerEnd,
                row -> visitor.test(extension.apply(filling.apply(row))));
        return sorter;
    }

    /** What to add to a message about a name that may have been decoded wrongly; empty if none can have been. */
    public String encodingHint() {
        return source.traits().codePageAssumed() ? " " + Encodings.ADVICE : "";
    }

    /** Whether a cell says that there is no value: empty, a dash, n/a, or a spreadsheet's error. */
    public static boolean isGap(String text) {
        return NumberText.isGap(text);
    }

    /** Loggers write these for a missing value. In both flow and loss, they would pass for a reversed flow. */
    public static double unlessMissing(double cell) {
        return LoggerMarks.include(cell) ? Double.NaN : cell;
    }

    /** Names in quotes, for a message. */
    public static String listed(List<String> names) {
        return Words.list(names.stream().map(Words::quote).toList(), 12);
    }

    /** The filled cells of a column, in a sample of the first rows. */
    public Stream<String> sampled(String header) {
        int column = index(header);
        return sample.stream().map(row -> row.text(column)).filter(text -> !isGap(text));
    }

    int index(String header) {
        return headers().indexOf(header);
    }

    NumberStyle style(String header) {
        return index(header) < styles.size() ? styles.get(index(header)) : NumberStyle.PLAIN;
    }

    private Columns anyColumns() {
        return latest == null ? load(List.of(), List.of()) : latest;
    }
}
