package org.pipescore.api;

import java.nio.file.Path;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.app.DataSource;
import org.pipescore.app.Form;
import org.pipescore.app.options.MeasurementOptions;
import org.pipescore.app.options.TableOptions;
import org.pipescore.dataset.header.ColumnRule;
import org.pipescore.dataset.read.Constants;
import org.pipescore.dataset.read.MeasurementSettings;
import org.pipescore.dataset.store.DataFile;
import org.pipescore.dataset.store.DatasetStore;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.io.Bundle;
import org.pipescore.io.Workspace;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;
import tech.tablesaw.api.Table;

/**
 * Measurements, and how to read them. They are read and checked when a study uses them, exactly as the command line
 * reads a file: each column's name gives its quantity and its unit, as in {@code flow_l_s} or {@code Head loss (ft)}.
 */
public final class Readings {
    private final Function<Workspace, DataFile> file;
    private final Inputs inputs;
    private final List<Path> joined;

    private Readings(Function<Workspace, DataFile> file, Inputs inputs) {
        this(file, inputs, List.of());
    }

    private Readings(Function<Workspace, DataFile> file, Inputs inputs, List<Path> joined) {
        this.joined = joined;
        this.file = file;
        this.inputs = inputs;
    }

    /** From a text file or a workbook. */
    public static Readings load(Path file) {
        Path whole = file.toAbsolutePath();
        return new Readings(
                workspace ->
                        DataFile.at(workspace.input(String.valueOf(whole.getFileName()), whole), workspace::record),
                Inputs.NONE);
    }

    /** A dataset that comes with pipescore, such as {@code tec-pvc}. */
    public static Readings bundled(String name) {
        return stored(Bundle.root(), name);
    }

    static Readings stored(Path folder, String name) {
        return new Readings(
                workspace -> new DatasetStore(workspace)
                        .record(new DatasetStore(Workspace.in(folder)).get(name))
                        .file(),
                Inputs.NONE);
    }

    /** From arrays of one length, by column name. NaN is an empty cell. The arrays are copied. */
    public static Readings of(Map<String, double[]> columns) {
        List<String> names = columns.keySet().stream().sorted().toList();
        List<double[]> arrays = names.stream()
                .map(name -> Objects.requireNonNull(columns.get(name)).clone())
                .toList();
        int[] lengths =
                arrays.stream().mapToInt(array -> array.length).distinct().toArray();
        if (lengths.length != 1) {
            throw new InputException("the columns " + names + " have the lengths " + Arrays.toString(lengths)
                    + ". Give at least one, all of the same length.");
        }
        return inMemory(
                "arrays",
                names,
                lengths[0],
                row -> arrays.stream()
                        .map(array -> Double.isNaN(array[row]) ? "" : array[row])
                        .toList());
    }

    /** From a tablesaw table, which is copied. */
    public static Readings of(Table table) {
        Table copy = table.copy();
        return inMemory(
                Objects.requireNonNullElse(copy.name(), "table"),
                copy.columnNames(),
                copy.rowCount(),
                row -> copy.columns().stream()
                        .map(column -> column.isMissing(row) ? "" : column.get(row))
                        .toList());
    }

    /**
     * With something that is the same for every reading: {@code with("diameter", "56mm")}.
     *
     * @param name material, diameter, length, roughness, temperature, viscosity, density, width, side-slope or slope; block, range or derive; or, for a field test, rise, zero,
     *     outlet, reach, series, clock-shift, dates, tested or screen. Each reach, series, clock-shift and derive is added to those before it.
     */
    public Readings with(String name, String value) {
        Optional<Setting> option = MeasurementSettings.SETTINGS.stream()
                .filter(setting -> Words.id(setting).equals(name))
                .findFirst();
        LibraryWording.guard(() -> option.isPresent()
                ? MeasurementSettings.DEFAULT.with(option.get(), value)
                : Constants.NONE.with(name, value));
        boolean repeats = option.filter(Set.of(
                        Setting.DERIVE,
                        Setting.REACH,
                        Setting.SERIES,
                        Setting.CLOCK_SHIFT,
                        Setting.COLUMN,
                        Setting.WHERE)::contains)
                .isPresent();
        return new Readings(file, repeats ? inputs.adding(option.get(), value) : inputs.with(name, value), joined);
    }

    /** With another logger's file, joined on time as {@code --with} does. */
    public Readings joinedWith(Path other) {
        return new Readings(
                file,
                inputs,
                Stream.concat(joined.stream(), Stream.of(other.toAbsolutePath()))
                        .toList());
    }

    /** Says what a column holds, as {@code --column} does: {@code "Q=flow:L/s"}. */
    public Readings column(String rule) {
        LibraryWording.guard(() -> ColumnRule.parse(rule));
        return new Readings(file, inputs.adding(Setting.COLUMN, rule), joined);
    }

    /** Only the rows that meet a condition, as {@code --where} does: {@code "pipe=A"}. */
    public Readings where(String condition) {
        return withTable(inputs.adding(Setting.WHERE, condition));
    }

    /** From this sheet of a workbook; or from {@code "all"}, each as a pipe. */
    public Readings sheet(String name) {
        return withTable(inputs.with(Setting.SHEET, name));
    }

    /** With this decimal mark, for a file that leaves it in doubt. */
    public Readings decimal(char mark) {
        return withTable(inputs.with(Setting.DECIMAL, String.valueOf(mark)));
    }

    /** With cells that this character separates, for a file that leaves it in doubt. */
    public Readings delimiter(char separator) {
        return withTable(inputs.with(Setting.DELIMITER, String.valueOf(separator)));
    }

    /** In this encoding, such as {@code windows-1250}. */
    public Readings encoding(String name) {
        return withTable(inputs.with(Setting.ENCODING, name));
    }

    /** With the column names on this line, counted from 1; or 0 for none. */
    public Readings headerLine(int line) {
        return withTable(inputs.with(Setting.HEADER_LINE, line));
    }

    DataSource source() {
        Workspace anywhere = Workspace.in(Path.of(""));
        var settings = LibraryWording.guard(() -> {
            MeasurementSettings all =
                    Form.fill(MeasurementOptions.class, inputs.values()).settings(anywhere);
            for (Path other : joined) {
                all = all.joining(anywhere.input(String.valueOf(other.getFileName()), other));
            }
            return all;
        });
        return new DataSource("", Optional.of(new DataSource.Supplied(file, settings)));
    }

    /** A mistake is told at once. */
    private Readings withTable(Inputs changed) {
        LibraryWording.guard(
                () -> Form.fill(TableOptions.class, changed.values()).settings());
        return new Readings(file, changed, joined);
    }

    /** Rows are made as they are read, so that a long record is not held a second time as objects. */
    private static Readings inMemory(String name, List<String> headers, int count, IntFunction<List<?>> row) {
        List<List<?>> rows = new AbstractList<>() {
            @Override
            public List<?> get(int index) {
                return row.apply(index);
            }

            @Override
            public int size() {
                return count;
            }
        };
        var file =
                new DataFile(name, (how, judge, progress) -> DataTable.of(name, headers, rows, how), Optional.empty());
        return new Readings(workspace -> file, Inputs.NONE);
    }
}
