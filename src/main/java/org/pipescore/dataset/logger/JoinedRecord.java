package org.pipescore.dataset.logger;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.dataset.field.Screening;
import org.pipescore.dataset.header.ColumnRule;
import org.pipescore.dataset.header.Headers;
import org.pipescore.dataset.header.Role;
import org.pipescore.dataset.read.MeasurementSettings;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.dataset.table.TableSettings;
import org.pipescore.io.Progress;
import org.pipescore.text.Fact;
import org.pipescore.text.Nearest;
import org.pipescore.text.Setting;
import org.pipescore.text.Times;
import org.pipescore.text.Warning;
import org.pipescore.text.Words;

/**
 * The files of several loggers, or the channels of one, as one table with a row for each time.
 *
 * @param rules what each of its columns holds
 */
public record JoinedRecord(DataTable table, List<ColumnRule> rules, List<Fact> facts, List<Warning> warnings) {
    private static final String DATE = "date";
    private static final String SET_ASIDE = "set_aside";

    /** Whether these settings ask for one. */
    public static boolean isAskedFor(MeasurementSettings settings) {
        return !settings.joined().isEmpty()
                || !settings.field().all(Setting.SERIES).isEmpty();
    }

    /** The channels of a logger's file in long form; none for any other file. */
    public static List<String> channels(DataTable table) {
        return Headers.dates(table, List.of())
                .flatMap(dates -> LongForm.of(table, dates, name -> false))
                .flatMap(LongForm::channel)
                .map(header ->
                        table.load(List.of(), List.of(header)).texts(header).levels())
                .orElse(List.of());
    }

    /** Joins the other files to the first, whose lines the rows keep. Conditions on rows apply to the joined table. */
    public static JoinedRecord of(
            Function<TableSettings, DataTable> first, MeasurementSettings settings, Progress progress) {
        TableSettings form = settings.table().withFilters(List.of());
        List<ColumnRule> series = settings.field().all(Setting.SERIES).stream()
                .map(ColumnRule::parse)
                .toList();
        List<String> branches = settings.field().reaches().stream()
                .flatMap(reach -> reach.flow().stream())
                .toList();
        List<LoggerFile> files = Stream.concat(
                        Stream.of(first.apply(form)),
                        settings.joined().stream()
                                .map(file -> DataTable.read(
                                        file,
                                        form.without(Setting.SHEET)
                                                .without(Setting.BLOCK)
                                                .without(Setting.RANGE),
                                        progress)))
                .map(table -> new LoggerFile(
                        table,
                        settings.columns(),
                        series,
                        branches,
                        settings.field().screens()))
                .toList();
        requireKnown(files, series, settings.columns());
        SharedHeaders.settle(files);
        var clocks = new Clocks(files, settings.field());
        var grid = new TimeGrid(clocks.tracks());
        if (grid.isEmpty()) {
            throw new InputException("the records have no times in common. "
                    + String.join(", and ", files.stream().map(LoggerFile::span).toList())
                    + ". Check the files and their dates, or say what to add to the times of one, with "
                    + Setting.CLOCK_SHIFT.with("FILE=AMOUNT") + ".");
        }
        List<Fact> facts = new ArrayList<>(List.of(new Fact(
                "Joined",
                Words.list(files.stream().map(LoggerFile::describe).toList(), files.size()) + ": " + grid.describe())));
        facts.addAll(clocks.facts());
        List<Warning> warnings = Stream.concat(
                        files.stream().flatMap(file -> file.warnings().stream()), clocks.warnings().stream())
                .toList();
        List<ColumnRule> rules = new ArrayList<>();
        DataTable table = table(files, clocks.tracks(), grid, settings, rules);
        return new JoinedRecord(table, rules, facts, warnings);
    }

    private static void requireKnown(List<LoggerFile> files, List<ColumnRule> series, List<ColumnRule> columns) {
        List<String> channels =
                files.stream().flatMap(file -> file.channels().stream()).toList();
        List<String> names = channels.isEmpty()
                ? files.stream().map(file -> file.table.name()).toList()
                : channels;
        for (ColumnRule rule : series) {
            if (files.stream().noneMatch(file -> file.has(rule))) {
                throw Setting.SERIES.refusal(
                        "there is no channel " + Words.quote(rule.header()) + "." + Nearest.hint(rule.header(), names)
                                + (channels.isEmpty() ? " The files are " : " The channels are ")
                                + DataTable.listed(names) + ".");
            }
        }
        for (ColumnRule rule : columns) {
            if (files.stream().allMatch(file -> file.column(rule).isEmpty())) {
                List<String> headers = files.stream()
                        .flatMap(file -> file.table.headers().stream())
                        .distinct()
                        .toList();
                throw Setting.COLUMN.refusal("no file has a column " + Words.quote(rule.header()) + "."
                        + Nearest.hint(rule.header(), headers) + " Their columns are " + DataTable.listed(headers)
                        + ".");
            }
        }
    }

    private static DataTable table(
            List<LoggerFile> files,
            List<Track> tracks,
            TimeGrid grid,
            MeasurementSettings settings,
            List<ColumnRule> rules) {
        Map<String, IntFunction<Object>> columns = new LinkedHashMap<>();
        columns.put(DATE, row -> Times.show(grid.time(row)));
        rules.add(new ColumnRule(DATE, Role.DATE, Optional.empty(), 1));
        for (Track track : tracks) {
            ColumnRule meaning = track.meaning();

            columns.put(meaning.header(), row -> rounded(grid.value(track, row)));
            if (track.stated()) {
                rules.add(meaning);
            }
        }
        LoggerFile first = files.get(0);
        for (LoggerFile file : files) {
            for (String header : file.equals(first) ? file.otherColumns() : file.labels()) {
                if (columns.putIfAbsent(header, row -> file.table.text(header, file.row(grid.time(row)))) == null) {
                    file.rules().stream()
                            .filter(rule ->
                                    rule.header().equals(header) && rule.role().isText() && rule.role() != Role.DATE)
                            .forEach(rules::add);
                }
            }
        }
        int[] source = IntStream.range(0, grid.size())
                .map(row -> first.row(grid.time(row)))
                .toArray();
        IntFunction<Object> marked = columns.getOrDefault(SET_ASIDE, row -> "");
        if (settings.field().screens() && IntStream.range(0, grid.size()).anyMatch(grid::surged)) {
            columns.put(SET_ASIDE, row -> grid.surged(row) ? Screening.SURGE : marked.apply(row));
        }
        List<List<Object>> rows = IntStream.range(0, grid.size())
                .mapToObj(row -> columns.values().stream()
                        .map(column -> column.apply(row))
                        .toList())
                .toList();
        return DataTable.of(
                first.table.name(),
                List.copyOf(columns.keySet()),
                rows,
                row -> first.table.line(source[row]),
                TableSettings.DEFAULT.withFilters(settings.table().where()));
    }

    /** Twelve digits are more than any sensor has, and drop the last bits of a mean. */
    private static Object rounded(double value) {
        return Double.isNaN(value) ? "" : (Object) new BigDecimal(value).round(new MathContext(12));
    }
}
