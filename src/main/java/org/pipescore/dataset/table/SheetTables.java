package org.pipescore.dataset.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.dataset.file.CellRange;
import org.pipescore.dataset.file.RowSource;
import org.pipescore.io.Progress;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** The tables of one sheet or text file, and the choice among them. */
final class SheetTables {
    private static final int MOST_LISTED = 8;
    private static final int NAMES_SHOWN = 4;

    private final String name;
    private final RowSource source;
    private final TableSettings settings;
    private final TableJudge judge;
    private final Progress progress;
    private final FirstRows head;
    private final List<CellRange> ranges = new ArrayList<>();
    private final Map<CellRange, DataTable> bare = new HashMap<>();
    private final SheetNotes notes;
    // The part of the sheet that the latest choice reads.
    private CellRange read = new CellRange(1, CellRange.OPEN, 0, CellRange.OPEN);

    SheetTables(String name, RowSource source, TableSettings settings, TableJudge judge, Progress progress) {
        this.name = name;
        this.source = source;
        this.settings = settings;
        this.judge = judge;
        this.progress = progress;
        head = FirstRows.of(source);
        List<CellRange> found = new ArrayList<>();
        if (!settings.verbatim() && settings.headerLine().orElse(1) > 0) {
            TableFinder.bands(head).forEach(band -> found.addAll(apart(band)));
        }
        // A list of constants, or a single row of them, is a note to the tables around it.
        Map<Boolean, List<CellRange>> real = found.stream()
                .collect(Collectors.partitioningBy(range -> found.size() == 1
                        || !(bare(range).isList() || bare(range).rowsSeen() < 2)
                        || worth(range).compareTo(TableJudge.Worth.PART) > 0));
        ranges.addAll(Objects.requireNonNull(real.get(true)));
        notes = new SheetNotes(head, source.traits().shape(), ranges, Objects.requireNonNull(real.get(false)));
    }

    String sheet() {
        return source.traits().sheet();
    }

    boolean holdsTable() {
        return Layout.holdsTable(head);
    }

    boolean holdsWanted() {
        return holds(TableJudge.Worth.WANTED);
    }

    /** Whether any of its tables is worth so much, or more. */
    boolean holds(TableJudge.Worth least) {
        return ranges.stream().anyMatch(range -> worth(range).compareTo(least) >= 0);
    }

    /** The one that is asked for, or else the one that is wanted. */
    DataTable choose() {
        if (settings.range().isPresent()) {
            return inRange(settings.range().get());
        }
        if (settings.block().isPresent()) {
            return numbered(settings.block().getAsInt());
        }
        List<CellRange> allowed = ranges.stream()
                .filter(range -> settings.headerLine().orElse(range.firstLine()) == range.firstLine())
                .toList();
        if (allowed.isEmpty()) {
            return whole();
        }
        List<CellRange> best = best(allowed);
        if (best.size() > 1 && worth(best.get(0)).compareTo(TableJudge.Worth.DOUBTFUL) >= 0) {
            throw new InputException("it holds " + best.size() + " tables that could be read: " + list(best)
                    + ". Choose one, as in " + Setting.BLOCK.with(String.valueOf(ranges.indexOf(best.get(0)) + 1))
                    + ", or give " + Setting.BLOCK.with("all") + " to read them all.");
        }
        return table(Collections.max(
                best, Comparator.comparingInt(range -> bare(range).rowsSeen())));
    }

    SheetPreview preview(List<String> sheets) {
        Optional<SheetPreview.Placed> placed;
        try {
            DataTable table = choose();
            boolean alone = ranges.size() == 1 && ranges.get(0).firstLine() == table.headerLine();
            placed = Optional.of(new SheetPreview.Placed(
                    table,
                    new CellRange(
                            Math.max(table.headerLine(), read.firstLine()),
                            alone && read.lastLine() == CellRange.OPEN
                                    ? ranges.get(0).lastLine()
                                    : read.lastLine(),
                            read.firstColumn(),
                            read.lastColumn())));
        } catch (InputException e) {
            // The cells are what the user needs most when no table can be chosen. Reading the file tells why.
            placed = Optional.empty();
        }
        return new SheetPreview(sheets, sheet(), head.rows(), head.complete(), List.copyOf(ranges), placed);
    }

    /** Runs with the same rows are one table, unless the judge finds that they are not. */
    private List<CellRange> apart(List<CellRange> band) {
        List<CellRange> parts =
                band.size() > 1 && judge.separates(band.stream().map(this::bare).toList(), false)
                        ? band
                        : List.of(band.get(0).through(band.get(band.size() - 1)));
        return parts.stream()
                .flatMap(part -> {
                    List<CellRange> repeats = TableFinder.repeats(head, part);
                    return repeats.size() > 1
                                    && judge.separates(
                                            repeats.stream().map(this::bare).toList(), true)
                            ? repeats.stream()
                            : Stream.of(part);
                })
                .toList();
    }

    private List<CellRange> best(List<CellRange> among) {
        if (among.size() == 1) {
            return among;
        }
        TableJudge.Worth most = Collections.max(among.stream().map(this::worth).toList());
        return among.stream().filter(range -> worth(range) == most).toList();
    }

    private DataTable numbered(int number) {
        if (ranges.isEmpty() && number <= 1) {
            return whole();
        }
        if (number > ranges.size()) {
            throw Setting.BLOCK.refusal("there is no table " + number + ". "
                    + (ranges.size() < 2
                            ? "Only one was found: leave the option out, or give " + Setting.RANGE + "."
                            : "The tables are " + list(ranges) + "."));
        }
        List<CellRange> chosen = number > 0 ? List.of(ranges.get(number - 1)) : best(ranges);
        if (chosen.size() == 1) {
            return table(chosen.get(0));
        }
        RowSource stacked = StackedTables.of(
                chosen.stream().map(this::table).toList(),
                chosen.stream()
                        .map(range -> judge.labels(table(range), label(range, chosen)))
                        .toList());
        return new DataTable(
                name,
                stacked.with(source.traits()),
                settings.forStack(),
                progress,
                Optional.of(new Surroundings(
                        List.of(),
                        "tables " + Words.list(chosen.stream().map(this::place).toList(), MOST_LISTED))));
    }

    private String label(CellRange range, List<CellRange> chosen) {
        String title = notes.title(range);
        return !title.isEmpty()
                        && chosen.stream()
                                        .map(notes::title)
                                        .filter(title::equals)
                                        .count()
                                == 1
                ? title
                : "table " + (ranges.indexOf(range) + 1);
    }

    private DataTable inRange(CellRange range) {
        read = range;
        RowSource part = range.of(source);
        FirstRows first = FirstRows.of(part);
        if (first.rows().isEmpty()) {
            throw Setting.RANGE.refusal(
                    range.text() + " is empty." + (ranges.isEmpty() ? "" : " The tables are " + list(ranges) + "."));
        }
        List<CellRange> met = ranges.stream()
                .filter(table -> table.sharesColumns(range) && range.hasLine(table.firstLine()))
                .toList();
        Optional<Surroundings> around = Optional.of(met)
                .filter(tables -> tables.size() == 1)
                .map(tables -> new Surroundings(notes.of(tables.get(0)), "range " + range.text()));
        return new DataTable(name, part, first, settings, progress, around);
    }

    private DataTable whole() {
        return new DataTable(name, source, head, settings, progress, Optional.empty());
    }

    private DataTable table(CellRange range) {
        if (ranges.size() == 1 && notes.leaveAlone(range)) {
            return whole();
        }
        read = range;
        String remark = ranges.size() == 1
                ? "the table is " + extent(range) + ", and the rest is left out"
                : "table " + place(range) + " of " + ranges.size() + " is read, and the rest left out";
        // A note that was taken for a header would cut a table in two.
        List<Warning> warnings = ranges.stream()
                .filter(next -> next.firstLine() > range.lastLine()
                        && next.firstColumn() == range.firstColumn()
                        && next.lastColumn() == range.lastColumn())
                .limit(1)
                .filter(next -> settings.block().isEmpty()
                        && worth(next) == TableJudge.Worth.NOTHING
                        && bare(next).headers().stream().noneMatch(Layout::hasUnit))
                .map(next -> WarningCode.TEXT_AMONG_READINGS.warning(
                        name + ": line " + next.firstLine() + " is taken as the header of another table, which is"
                                + " left out. If it is only a note, put # before it."))
                .toList();
        return window(
                range,
                settings,
                new Surroundings(
                        notes.of(range), remark, ranges.size() == 1 ? "" : list(ranges), warnings, head::rowLabels));
    }

    private DataTable bare(CellRange range) {
        // A filter may name a column that this part of the sheet lacks.
        return bare.computeIfAbsent(
                range, unused -> window(range, settings.withFilters(List.of()), new Surroundings(List.of(), "")));
    }

    private DataTable window(CellRange range, TableSettings settings, Surroundings around) {
        RowSource known = RowSource.of(head.rows()).with(source.traits());
        FirstRows first = FirstRows.of(range.of(known));
        return new DataTable(
                name,
                range.of(source),
                new FirstRows(first.rows(), head.complete() || range.lastLine() != CellRange.OPEN),
                settings.with(Setting.HEADER_LINE, String.valueOf(range.firstLine())),
                progress,
                Optional.of(around));
    }

    private TableJudge.Worth worth(CellRange range) {
        return judge.of(bare(range));
    }

    private String list(List<CellRange> some) {
        return some.stream()
                        .limit(MOST_LISTED)
                        .map(range -> place(range) + " with "
                                + Words.list(
                                        bare(range).headers().stream()
                                                .map(Words::quote)
                                                .toList(),
                                        NAMES_SHOWN))
                        .collect(Collectors.joining("; "))
                + (some.size() > MOST_LISTED ? "; and more" : "");
    }

    /** "2 (A14:F22, 'Pipe B')". */
    private String place(CellRange range) {
        return (ranges.indexOf(range) + 1) + " (" + extent(range)
                + (notes.title(range).isEmpty() ? "" : ", " + Words.quote(notes.title(range))) + ")";
    }

    private String extent(CellRange range) {
        return sheet().isEmpty()
                        && range.firstColumn() == 0
                        && ranges.stream().allMatch(other -> other.firstColumn() == 0)
                ? "lines " + new CellRange(range.firstLine(), range.lastLine(), 0, CellRange.OPEN).text()
                : range.text();
    }
}
