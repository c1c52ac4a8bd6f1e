package org.pipescore.dataset.logger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.Values;
import org.pipescore.dataset.header.ColumnRule;
import org.pipescore.dataset.header.Headers;
import org.pipescore.dataset.header.Role;
import org.pipescore.dataset.table.Columns;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.dataset.table.DateColumn;
import org.pipescore.stats.Medians;
import org.pipescore.text.Nearest;
import org.pipescore.text.Setting;
import org.pipescore.text.Times;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** One logger's file, as the tracks of its sensors. */
final class LoggerFile {
    // An interval holds a surge if its swing is this many times the usual one, and this many robust deviations beyond
    // it.
    private static final double WIDE_SWING = 3;
    private static final double FAR = 8;

    final DataTable table;
    private final List<ColumnRule> series;
    private final DateColumn dates;
    private final List<Track> tracks = new ArrayList<>();
    private final List<String> channels = new ArrayList<>();
    private final List<ColumnRule> named = new ArrayList<>();
    private final List<String> read = new ArrayList<>();
    private final List<ColumnRule> own;
    private final List<String> labels = new ArrayList<>();
    private final boolean screens;
    private int dropouts;
    private int repeated;
    private double firstRepeated = Double.NaN;
    private String order = "";

    /** Reads the columns that are recognised, that a rule names, or that are the flows of reaches; or else its series. */
    LoggerFile(
            DataTable table, List<ColumnRule> rules, List<ColumnRule> series, List<String> branches, boolean screens) {
        this.table = table;
        this.series = series;
        this.screens = screens;
        own = ownRules(rules);
        dates = Headers.dates(table, own)
                .orElseThrow(() -> refusal("no column gives the date and time, so it cannot be joined to another file."
                        + " Add one, written like 2026-05-04 13:15. Its columns are "
                        + DataTable.listed(table.headers()) + "."));
        read.addAll(dates.headers());
        Optional<LongForm> form = LongForm.of(table, dates, name -> rule(name).isPresent());
        if (form.isPresent() && readSeries(form.get())) {
            return;
        }
        List<ColumnRule> all = new ArrayList<>(own);
        series.stream().filter(rule -> table.lookUp(rule.header()).isPresent()).forEach(rule -> {
            if (own.stream().noneMatch(column -> column.header().equals(table.header(rule.header())))) {
                all.add(rule);
            }
            named.add(rule);
        });
        List<ColumnRule> columns = new ArrayList<>(Headers.meanings(table, all));
        columns.stream()
                .filter(column -> column.role().isText() && column.role() != Role.IGNORE)
                .forEach(column -> labels.add(column.header()));
        columns.removeIf(column -> column.role().isText() || read.contains(column.header()));
        branches.stream()
                .flatMap(name -> table.lookUp(name).stream())
                .filter(header ->
                        columns.stream().noneMatch(column -> column.header().equals(header)))
                .forEach(header -> columns.add(new ColumnRule(header, Role.IGNORE, Optional.empty(), 1)));
        readColumns(
                columns, all.stream().map(rule -> table.header(rule.header())).toList());
        if (tracks.isEmpty()) {
            throw unknown(form);
        }
    }

    List<Track> tracks() {
        return tracks;
    }

    /** The names in its column of channels, if it has one. */
    List<String> channels() {
        return channels;
    }

    /** Whether a rule for a series found its channel, column or file here. */
    boolean has(ColumnRule rule) {
        return named.contains(rule);
    }

    /** The columns that are neither times nor sensors. */
    List<String> otherColumns() {
        return table.headers().stream().filter(header -> !read.contains(header)).toList();
    }

    /** Those of them that say something of a reading, such as its pipe. */
    List<String> labels() {
        return otherColumns().stream().filter(labels::contains).toList();
    }

    /** The rules for its columns. */
    List<ColumnRule> rules() {
        return own;
    }

    /** By its path as it was given, or its name with or without the ending. */
    boolean isCalled(String name) {
        return names().anyMatch(name::equalsIgnoreCase);
    }

    /** The column that a rule names, as HEADER or as FILE:HEADER. */
    Optional<String> column(ColumnRule rule) {
        return columnByFile(rule).or(() -> table.lookUp(rule.header()));
    }

    void move(Correction correction) {
        tracks.replaceAll(track -> track.moved(correction::apply));
    }

    /** Puts the file's name before a header that another file has too. */
    void qualify(String header) {
        tracks.replaceAll(track -> {
            ColumnRule was = track.meaning();
            return was.header().equals(header)
                    ? track.holding(new ColumnRule(table.name() + ":" + header, was.role(), was.unit(), was.factor()))
                    : track;
        });
    }

    /** The row that is nearest to a time. */
    int row(double time) {
        int row = 0;
        double least = Double.POSITIVE_INFINITY;
        for (Track track : tracks) {
            int place = track.nearest(time);
            if (Math.abs(track.times()[place] - time) < least) {
                least = Math.abs(track.times()[place] - time);
                row = track.rows()[place];
            }
        }
        return row;
    }

    /** "flow.csv (every 15 min, day first)". */
    String describe() {
        double step = tracks.get(0).step();
        String about = Stream.of(step < Times.DAY ? "every " + Times.span(step) : "", order)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return table.name() + (about.isEmpty() ? "" : " (" + about + ")");
    }

    String span() {
        double[] times = tracks.get(0).times();
        return table.name() + " runs from " + Times.show(times[0]) + " to " + Times.show(times[times.length - 1]);
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(table.warnings());
        if (repeated > 0) {
            warnings.add(WarningCode.REPEATED_TIMES.warning(
                    table.name() + ": " + Words.count(repeated, "time") + " came twice with different values, first "
                            + Times.show(firstRepeated) + ", as when summer time ends. Those readings are not used."));
        }
        if (dropouts > 0) {
            warnings.add(WarningCode.SET_ASIDE.warning(table.name() + ": " + Words.count(dropouts, "value")
                    + " jumped to 0 or to a mark such as 9999, as when a logger loses its sensor. They are taken as gaps."
                    + " If they are true readings, give " + Setting.SCREEN.with("none") + "."));
        }
        return warnings;
    }

    private Stream<String> names() {
        String file = table.name().replaceFirst(".*[/\\\\]", "");
        return Stream.of(table.name(), file, file.replaceFirst("\\.[^.]*$", ""));
    }

    private Optional<String> columnByFile(ColumnRule rule) {
        String typed = rule.header();
        return names().filter(name -> typed.regionMatches(true, 0, name + ":", 0, name.length() + 1))
                .flatMap(name -> table.lookUp(typed.substring(name.length() + 1).strip()).stream())
                .findFirst();
    }

    /** A rule that names this file takes the place of one for every file. */
    private List<ColumnRule> ownRules(List<ColumnRule> rules) {
        List<String> byFile =
                rules.stream().flatMap(rule -> columnByFile(rule).stream()).toList();
        return rules.stream()
                .flatMap(rule -> column(rule)
                        .filter(header -> columnByFile(rule).isPresent() || !byFile.contains(header))
                        .map(header -> new ColumnRule(header, rule.role(), rule.unit(), rule.factor()))
                        .stream())
                .toList();
    }

    private Optional<ColumnRule> rule(String name) {
        return series.stream()
                .filter(rule -> rule.header().equalsIgnoreCase(name))
                .findFirst();
    }

    /** False if no series names a channel, nor the file as a whole. */
    private boolean readSeries(LongForm form) {
        form.channel()
                .ifPresent(header -> channels.addAll(
                        table.load(List.of(), List.of(header)).texts(header).levels()));
        Optional<ColumnRule> whole =
                names().flatMap(name -> rule(name).stream()).findFirst().filter(unused -> channels.size() < 2);
        if (whole.isEmpty() && channels.stream().allMatch(name -> rule(name).isEmpty())) {
            if (channels.size() > 1) {
                throw unknown(Optional.of(form));
            }
            return false;
        }
        List<String> numeric =
                Stream.concat(Stream.of(form.value()), form.extremes().stream()).toList();
        Columns cells = load(numeric, form.channel().stream().toList());
        Categories<String> names = form.channel().map(cells::texts).orElse(Categories.constant(""));
        for (int[] rows : names.rowsByLevel(cells.size())) {
            rule(names.get(rows[0])).ifPresent(named::add);
            whole.or(() -> rule(names.get(rows[0]))).ifPresent(rule -> {
                named.add(rule);
                if (rule.role() != Role.IGNORE) {
                    add(withUnitOf(form.value(), rule), true, cells, rows, form.value(), form.extremes());
                }
            });
        }
        return true;
    }

    private ColumnRule withUnitOf(String header, ColumnRule rule) {
        ColumnRule found = rule.unit().isPresent()
                ? rule
                : Headers.meanings(table, List.of(new ColumnRule(header, rule.role(), rule.unit(), rule.factor())))
                        .stream()
                        .filter(column -> column.header().equals(header))
                        .findFirst()
                        .orElseThrow();
        return new ColumnRule(rule.header(), found.role(), found.unit(), found.factor());
    }

    private void readColumns(List<ColumnRule> columns, List<String> ruled) {
        List<String> extremes = columns.size() == 1
                ? LongForm.extremes(
                        otherColumns().stream().filter(table::holdsNumbers).toList())
                : List.of();
        Columns cells = load(
                Stream.concat(columns.stream().map(ColumnRule::header), extremes.stream())
                        .distinct()
                        .toList(),
                List.of());
        for (ColumnRule column : columns) {
            // The joined table has bare numbers, so a unit that stood in the cells must be passed on.
            boolean stated = ruled.contains(column.header())
                    || !table.unitInCells(column.header()).isEmpty();
            add(
                    column,
                    stated && column.role() != Role.IGNORE,
                    cells,
                    IntStream.range(0, cells.size()).toArray(),
                    column.header(),
                    extremes);
        }
    }

    private Columns load(List<String> numeric, List<String> textual) {
        Columns cells = table.load(numeric, textual, Optional.of(dates), Columns.BadCells.REFUSE);
        read.addAll(numeric);
        read.addAll(textual);
        order = cells.dates().orElseThrow().remark();
        return cells;
    }

    private void add(
            ColumnRule meaning, boolean stated, Columns cells, int[] all, String column, List<String> extremes) {
        Values time = cells.dates().orElseThrow().times();
        Values values = cells.numbers(column);
        int[] filled = Arrays.stream(all)
                .filter(row -> !Double.isNaN(time.get(row) + DataTable.unlessMissing(values.get(row))))
                .toArray();
        TwelveHourClock.refuse(filled, time, cells, table.name());
        List<Integer> sorted = Arrays.stream(filled)
                .boxed()
                .sorted(Comparator.comparingDouble(time::get))
                .toList();
        int[] rows = withoutDropouts(once(sorted, time, values), values, meaning.role());
        if (rows.length == 0) {
            throw refusal(Words.quote(meaning.header())
                    + " has no value at any one time. If the file has several channels, name each with "
                    + Setting.SERIES + ".");
        }
        BitSet surged = new BitSet();
        // A flow swings whenever someone opens a tap.
        if (!extremes.isEmpty() && meaning.role() != Role.FLOW) {
            IntToDoubleFunction swing =
                    i -> Math.abs(cells.numbers(extremes.get(0)).get(rows[i])
                            - cells.numbers(extremes.get(1)).get(rows[i]));
            double usual = Medians.of(rows.length, swing);
            double limit = Math.max(
                    WIDE_SWING * usual, usual + FAR * Medians.spread(rows.length, i -> swing.applyAsDouble(i) - usual));
            double least = 0.01 * Math.abs(Medians.of(rows.length, i -> values.get(rows[i])));
            IntStream.range(0, rows.length)
                    .filter(i -> swing.applyAsDouble(i) > Math.max(limit, least))
                    .forEach(surged::set);
        }
        tracks.add(Track.of(
                meaning,
                stated,
                Arrays.stream(rows).mapToDouble(time::get).toArray(),
                Arrays.stream(rows).mapToDouble(values::get).toArray(),
                rows,
                surged));
    }

    private int[] withoutDropouts(int[] rows, Values values, Role role) {
        BitSet lost = screens
                ? Dropouts.in(Arrays.stream(rows).mapToDouble(values::get).toArray(), role)
                : new BitSet();
        dropouts += lost.cardinality();
        return IntStream.range(0, rows.length)
                .filter(i -> !lost.get(i))
                .map(i -> rows[i])
                .toArray();
    }

    /** Downloads overlap, so a time may come twice. If its values differ, neither can be trusted. */
    private int[] once(List<Integer> sorted, Values time, Values values) {
        IntStream.Builder kept = IntStream.builder();
        for (int start = 0, end = 0; start < sorted.size(); start = end) {
            int first = sorted.get(start);
            boolean agree = true;
            while (end < sorted.size() && time.get(sorted.get(end)) == time.get(first)) {
                agree &= values.get(sorted.get(end++)) == values.get(first);
            }
            if (agree) {
                kept.add(first);
            } else if (repeated++ == 0) {
                firstRepeated = time.get(first);
            }
        }
        return kept.build().toArray();
    }

    private InputException unknown(Optional<LongForm> form) {
        String meanings = " QUANTITY:UNIT is, for example, flow:L/s, upstream:m or downstream:bar.";
        if (channels.size() > 1) {
            String hint = series.stream()
                    .map(rule -> Nearest.hint(rule.header(), channels))
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .orElse("");
            return refusal("its channels are " + DataTable.listed(channels) + ", and "
                    + (series.isEmpty()
                            ? "none is named."
                            : "none is "
                                    + Words.list(
                                            series.stream()
                                                    .map(rule -> Words.quote(rule.header()))
                                                    .toList(),
                                            4) + "." + hint)
                    + " Say what each one that you need contains, with "
                    + Setting.SERIES.with(channels.get(0) + "=QUANTITY:UNIT") + "." + meanings);
        }
        return refusal("no column is known as a flow, a pressure or a loss. Its columns are "
                + DataTable.listed(table.headers()) + ". Say what "
                + (form.isPresent()
                        ? "the file contains, with " + Setting.SERIES.with(table.name() + "=QUANTITY:UNIT")
                        : "one holds, with " + Setting.COLUMN.with("HEADER=QUANTITY:UNIT"))
                + "." + meanings);
    }

    private InputException refusal(String message) {
        return new InputException(message).inFile(table.name());
    }
}
