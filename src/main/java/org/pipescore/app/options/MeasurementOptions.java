package org.pipescore.app.options;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pipescore.app.DataSource;
import org.pipescore.app.Form;
import org.pipescore.app.Input;
import org.pipescore.app.Session;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.read.MeasurementSettings;
import org.pipescore.dataset.store.DatasetStore;
import org.pipescore.io.Workspace;
import org.pipescore.text.Setting;

/** The options of every command that reads measurements: what is constant in a file, and what its columns hold. */
public record MeasurementOptions(
        FluidOptions fluid,
        TableOptions table,

        @Input(
                label = "LENGTH",
                help =
                        "The inner diameter, such as 56mm; or a size: 'PE100 DN110 SDR17', 'C900 6in DR18', 'sch40 2in'.")
        @Nullable
        String diameter,

        @Input(label = "LENGTH", help = "Between the taps, such as 37m.") @Nullable
        String length,

        @Input(
                label = "LENGTH",
                help = "Of a channel's bed, for readings with a depth. For a part-full pipe, give --diameter.")
        @Nullable
        String width,

        @Input(label = "NUMBER", help = "Of a channel's banks: metres across for each metre up (default: 0).") @Nullable
        String sideSlope,

        @Input(label = "SLOPE", help = "Of a channel, if no column gives it, such as 0.002.") @Nullable
        String slope,

        @Input(
                name = "column",
                label = "HEADER=QUANTITY[:UNIT][*FACTOR]",
                help = "What a column contains: 'Q=flow:L/s', 'f=fanning-f', 'T=ignore'. Repeatable.")
        List<String> columns,

        @Input(
                label = "'QUANTITY:UNIT = EXPRESSION'",
                help =
                        "A quantity calculated from columns: 'flow:L/s = 0.42*sqrt(`Drop (kPa)`)'. mean(a, b, c) averages repeats. Repeatable.")
        List<String> derive,

        FieldOptions field) {

    /**
     * The options describe the user's files. A stored dataset beside them keeps its own pipe, and obeys only the conditions.
     *
     * @param by fills {@code Measurements.group}: any column of the file, or pipe or material
     */
    public List<Dataset> load(List<DataSource> sources, Session session, @Nullable String by) {
        DatasetStore store = new DatasetStore(session.workspace());
        MeasurementSettings given = settings(session.workspace());
        if (sources.size() > 1 && !field.with().isEmpty()) {
            throw Setting.WITH.refusal("its files are joined to one file, and " + sources.size()
                    + " are given. Give each further" + " logger's file after a " + Setting.WITH + " of its own.");
        }
        if (sources.size() > 1 && !field.setAside().isEmpty()) {
            throw Setting.SET_ASIDE.refusal("its lines are those of one file, and " + sources.size()
                    + " are given. Mark the readings in a column headed set_aside.");
        }
        boolean mixed = !sources.stream().map(DataSource::name).allMatch(store::isStored);
        return sources.stream()
                .map(source -> {
                    MeasurementSettings settings =
                            source.settings(mixed && store.isStored(source.name()) ? given.filtersOnly() : given);
                    return source.open(session.workspace())
                            .read(by == null ? settings : settings.groupedBy(by), session.progress());
                })
                .toList();
    }

    /** Files to be joined are looked for in the workspace. */
    public MeasurementSettings settings(Workspace workspace) {
        return Form.fold(
                this,
                MeasurementSettings.DEFAULT,
                (settings, setting, text) -> setting == Setting.WITH
                        ? settings.joining(workspace.input(text))
                        : settings.with(setting, text));
    }
}
