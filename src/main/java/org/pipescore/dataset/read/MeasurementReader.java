package org.pipescore.dataset.read;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.dataset.Background;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.FileUnits;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Pipeline;
import org.pipescore.dataset.SetAside;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.dataset.Values;
import org.pipescore.dataset.field.FieldSettings;
import org.pipescore.dataset.field.Gauged;
import org.pipescore.dataset.header.Binding;
import org.pipescore.dataset.header.Bindings;
import org.pipescore.dataset.header.Role;
import org.pipescore.dataset.header.Route;
import org.pipescore.dataset.header.SplittingColumns;
import org.pipescore.dataset.header.TestColumn;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.dataset.table.Dates;
import org.pipescore.hydraulics.Wall;
import org.pipescore.text.Fact;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** Reads a table as pipe, reduced or open-channel measurements. */
public final class MeasurementReader {
    // A pitot gives a flow to 5 or 10 %. As a limit, the lower is a standard uncertainty of 3 %.
    private static final Uncertainty.Spread PITOT = Uncertainty.Spread.share(0.03);

    private final DataTable table;
    private final MeasurementSettings settings;
    private final ReadingLog log;
    private final Constants constants;
    private final MainInSeries main;
    private final Bindings bindings;
    private final MissingInput missing;
    private final ColumnPlan plan;
    private final Optional<String> groupColumn;
    private final Optional<TestColumn> tests;
    private final InputColumns cells;
    private final BadTests bad;
    private final Optional<Values> times;
    private String making = "";

    /**
     * Finds the columns and loads them.
     *
     * @param described the constants in the file's description, which options overrule with a warning
     */
    public MeasurementReader(DataTable table, MeasurementSettings settings, Constants described) {
        if (table.isEmpty()) {
            throw noReadings(table);
        }
        this.table = table;
        this.settings = settings;
        ReadingLog started = new ReadingLog(table.name());
        log = started;
        Constants given =
                settings.constants().over(described, change -> started.warn(WarningCode.CONSTANT_OVERRIDDEN, change));
        var noted = new NotedConstants(table);
        boolean reaches = !settings.field().reaches().isEmpty();
        Optional<Bindings> named =
                noted.isEmpty() ? Optional.empty() : new ReadingsJudge(settings.columns()).bindings(table);
        constants = noted.under(
                given,
                role -> (reaches && (role == Role.DIAMETER || role == Role.LENGTH))
                        || named.filter(found -> found.has(role)).isPresent(),
                started);
        main = new MainInSeries(settings.field().reaches(), constants, table, settings.columns());
        List<String> branches = main.branches().stream().map(Binding::header).toList();
        bindings = new Bindings(table, main.rules(), Set.copyOf(branches));
        missing = new MissingInput(table, bindings, main.constants(), noted);
        plan = ColumnPlan.of(
                bindings, main.constants(), settings.field().outlet().isPresent(), missing);
        main.requireFlowAndLoss(plan);
        groupColumn =
                settings.by().flatMap(name -> isBuiltIn(name) ? table.lookUp(name) : Optional.of(table.header(name)));
        // A channel's tests are runs in one reach.
        tests = plan.kind() == Measurements.Kind.CHANNEL
                ? Optional.empty()
                : TestColumn.of(
                        table,
                        bindings,
                        InputColumns.headers(bindings, plan, Role::describesPipe),
                        plan.velocity().get(0).roles().get(0));
        cells = new InputColumns(
                table,
                bindings,
                plan,
                main.constants(),
                tests.flatMap(TestColumn::asNames),
                branches,
                groupColumn.stream().toList());
        if (cells.size() == 0) {
            throw noReadings(table);
        }
        bad = new BadTests(cells, settings.field().setAside());
        WorkedOutColumns.drop(cells, plan, started);
        times = cells.columns().dates().flatMap(dates -> times(dates, started));
    }

    /** The measurements in a table that has no description. */
    public static Dataset read(DataTable table, MeasurementSettings settings) {
        return new MeasurementReader(table, settings, Constants.NONE).read();
    }

    /** Adds what there is to say of how the table was made. */
    public MeasurementReader noting(List<Fact> facts, List<Warning> warnings) {
        making = facts.stream()
                .map(fact -> fact.label() + ": " + fact.text() + ".")
                .collect(Collectors.joining(" "));
        log.facts().addAll(facts);
        log.warnings().addAll(warnings);
        return this;
    }

    /** Those facts, as sentences. */
    public String making() {
        return making;
    }

    /** The same readings as they could be stored: with the columns that serve as a check, and then without them. */
    public List<StandardLayout> standardLayouts() {
        List<String> dated =
                cells.columns().dates().map(dates -> dates.column().headers()).orElse(List.of());
        Map<String, IntFunction<String>> notes = new LinkedHashMap<>();
        for (String header : table.headers()) {
            boolean free = Stream.concat(
                            cells.chosen().values().stream(),
                            bindings.all().stream().filter(binding -> binding.role() != Role.TEST))
                    .noneMatch(binding -> binding.header().equals(header) && binding.role() != Role.DATE);
            if (dated.contains(header)
                    ? times.isEmpty()
                    : free && !table.holdsNumbers(header) && !table.isUnfilled(header)) {
                notes.put(header, row -> table.text(header, row));
            }
        }
        return Stream.of(plan.roles(), plan.essential())
                .map(roles -> StandardLayout.of(
                        cells,
                        roles,
                        main.branches(),
                        times,
                        notes,
                        settings.field().setAside()))
                .toList();
    }

    /** The constants in force: the options, over the description's. */
    public Constants constants() {
        return constants;
    }

    /** What must be said of a copy in the standard layout, for which any loggers' files are already joined. */
    public FieldSettings fieldOfCopy() {
        return settings.field()
                .with(Setting.SERIES, List.of())
                .with(Setting.CLOCK_SHIFT, List.of())
                .with(Setting.SET_ASIDE, List.of())
                .with(Setting.REACH, main.stored(binding -> StandardLayout.branchHeader(main.branches(), binding)));
    }

    /** Converts the readings. To be called once. */
    public Dataset read() {
        var walls = new RowWalls(cells, bad);
        var ages = new Ages(cells, times, settings.field().tested(), bad);
        PipeGeometry pipework = new PipeGeometry(cells, plan.kind(), walls);
        Optional<Fluid> fluid =
                plan.kind() == Measurements.Kind.DIMENSIONLESS ? Optional.empty() : Optional.of(new Fluid(cells));
        Conversions conversions =
                new Conversions(cells, pipework, fluid, settings.field().outlet());
        Route toSlope = plan.slope().get(0);
        Signal velocity = conversions.velocity(plan);
        IntToDoubleFunction flow = row -> velocity.at(row) * conversions.area(row);
        Pipeline pipeline = main.pipeline(cells, flow);
        Signal gauged = main.withVelocityHeads(conversions.slope(plan, velocity), velocity, pipeline);
        var all = new Gauged(
                new int[0],
                times.orElse(Values.UNKNOWN)::get,
                flow,
                row -> gauged.at(row) * pipework.length(row),
                row -> pipeline.roughSlope(row, pipework.diameter().at(row), velocity.at(row)) * pipework.length(row));

        var sifting = new Sifting(cells, plan, pipework, fluid, velocity, gauged, bad);
        sifting.obey(settings.field().setAside(), log);
        sifting.checkTests(fluid);
        main.requireFlows(cells, flow, sifting.filter());
        if (times.isPresent() && toSlope.needsLength() && settings.field().screens()) {
            sifting.screen(sifting.pipes(all, ages), velocity.label(), conversions.gauges(toSlope));
        }
        var taring = new Taring(cells, conversions, toSlope, settings.field().zero(), log);
        if (taring.applies()) {
            taring.find(sifting.pipes(all, ages), pipework::length, bad);
        }
        Signal slope = taring.apply(gauged, pipework::length, sifting.filter());
        ReadingFilter.Filtered filtered = sifting.finish(
                velocity,
                slope,
                times.isEmpty() ? List.of() : List.of(all.time(), flow, row -> slope.at(row) * pipework.length(row)));
        int[] rows = filtered.rows();
        if (rows.length < cells.size()) {
            taring.mentionUnusedStatic(all.withFirst(cells.size()).where(row -> !bad.has(row)));
        }

        Function<IntToDoubleFunction, Values> kept =
                value -> Values.generate(rows.length, row -> value.applyAsDouble(rows[row]));
        Categories<String> pipes = PipeNames.of(cells, pipework, ages, plan.kind(), rows, log);
        StatedErrors stated = StatedErrors.of(cells, plan, conversions, slope, rows, log);
        Measurements data = start(rows, kept, pipes, pipework)
                .statedErrors(stated.shares())
                .age(kept.apply(ages::at))
                .viscosity(kept.apply(conversions::viscosity))
                .pipeline(pipeline.select(rows))
                .zeroing(taring.zeroing(rows, pipes))
                .build(kept.apply(row -> Math.abs(velocity.at(row))), kept.apply(row -> Math.abs(slope.at(row))));
        check(data, rows, pipework, conversions, fluid);
        report(data, rows, pipework, fluid, velocity);
        walls.report(log, rows);
        ages.report(log, data, rows);
        Stream.of(velocity, gauged)
                .filter(Signal::isFilled)
                .forEach(signal -> log.fact("Gaps", "each reading comes from whichever has it: " + signal.label()));
        taring.report(data);
        return dataset(data, filtered.setAside(), background(stated, fluid, rows, walls));
    }

    private void check(
            Measurements data, int[] rows, PipeGeometry pipework, Conversions conversions, Optional<Fluid> fluid) {
        if (plan.slope().get(0) == Route.FRICTION_FACTOR) {
            FrictionCheck.requireDarcy(
                    data,
                    table.name(),
                    bindings.usable(Role.FRICTION_FACTOR).get(0).header());
        }
        new Consistency(cells, rows, log)
                .checkAll(
                        plan,
                        pipework,
                        conversions,
                        fluid.filter(Fluid::isAssumed).isPresent());
    }

    private Background background(StatedErrors stated, Optional<Fluid> fluid, int[] rows, RowWalls walls) {
        double density =
                fluid.map(known -> known.usualDensity(rows[rows.length / 2])).orElse(Double.NaN);
        return new Background(
                stated.usual(),
                fluid.filter(Fluid::viscosityIsAssumed).isPresent(),
                typical(walls.boreUncertainty(rows)),
                List.of(),
                density,
                FileUnits.of(
                        cells.unit(Role.FLOW), cells.unit(Role.HEAD_LOSS, Role.PRESSURE_DROP, Role.UPSTREAM), density));
    }

    private Dataset dataset(Measurements data, List<SetAside> setAside, Background background) {
        return new Dataset(
                table.name(),
                data,
                cells.size(),
                setAside,
                Stream.concat(cells.columns().facts().stream(), log.facts().stream())
                        .toList(),
                bad.after(Stream.concat(cells.columns().warnings().stream(), log.warnings().stream())
                        .toList()),
                background);
    }

    private static InputException noReadings(DataTable table) {
        return new InputException(table.name() + ": it has a header but no readings. Add one reading per row.");
    }

    private static boolean isBuiltIn(String by) {
        return by.equalsIgnoreCase("pipe") || by.equalsIgnoreCase("material");
    }

    /** Most results need no dates, so dates that cannot be read stop only what does. */
    private static Optional<Values> times(Dates dates, ReadingLog log) {
        try {
            return Optional.of(dates.times());
        } catch (InputException e) {
            if (dates.vary()) {
                log.warnings().add(WarningCode.DATES_NOT_READ.warning(e.text()));
            }
            return Optional.empty();
        }
    }

    private Uncertainty typical(Optional<Double> ofSizes) {
        Uncertainty bore = main.boreUncertainty()
                .or(() -> ofSizes)
                .map(share -> Uncertainty.NONE.with(Uncertainty.Source.DIAMETER, Uncertainty.Spread.share(share)))
                .orElse(Uncertainty.NONE);
        return plan.velocity().get(0) == Route.PITOT ? bore.with(Uncertainty.Source.METER, PITOT) : bore;
    }

    private Measurements.Builder start(
            int[] rows, Function<IntToDoubleFunction, Values> kept, Categories<String> pipes, PipeGeometry pipework) {
        Categories<Wall> walls = pipework.walls(rows);
        Measurements.Builder builder = Measurements.builder(plan.kind(), rows.length)
                .diameter(kept.apply(pipework.diameter()::at))
                .length(kept.apply(pipework::length))
                .roughness(kept.apply(pipework::roughness))
                .line(kept.apply(cells.columns()::line))
                .wall(walls)
                .pipe(pipes);
        times.ifPresent(known -> builder.time(kept.apply(known::get)));
        cells.column(Role.D84)
                .ifPresent(d84 -> builder.d84(kept.apply(row -> d84.at(row) > 0 ? d84.at(row) : Double.NaN)));
        if (groupColumn.isPresent()) {
            builder.group(PipeNames.select(cells.columns().texts(groupColumn.get()), rows));
        } else if (settings.by().isPresent()) {
            builder.group(
                    settings.by().get().equalsIgnoreCase("pipe")
                            ? pipes
                            : Categories.generate(
                                    rows.length, row -> walls.get(row).label()));
        }
        return builder;
    }

    private void report(Measurements data, int[] rows, PipeGeometry pipework, Optional<Fluid> fluid, Signal velocity) {
        var report = new ColumnReport(table, bindings, plan, cells, log);
        Map<String, String> others = new HashMap<>();
        groupColumn.ifPresent(header -> others.put(header, ""));
        main.branches()
                .forEach(binding ->
                        others.put(binding.header(), Words.quote(binding.header()) + " = flow in a later reach"));
        Optional<Dates> dates = cells.columns().dates().filter(unused -> data.isDated());
        dates.ifPresent(known -> known.column().headers().forEach(header -> others.put(header, "")));
        SplittingColumns.check(table, bindings, report.columns(others), cells.has(Role.PIPE), data, rows)
                .ifPresent(log.warnings()::add);
        tests.map(TestColumn::fact).ifPresent(log.facts()::add);
        dates.ifPresent(known -> log.fact("Dates", known.describe(data.range(data.time()::get))));
        pipework.report(log, data, rows);
        main.report(log);
        settings.field()
                .outlet()
                .filter(unused -> plan.velocity().get(0) == Route.PITOT)
                .ifPresent(outlet -> log.fact("Hydrant", outlet.describe(data.range(data::flow))));
        fluid.ifPresent(known -> known.report(log, rows, missing.hint(Role.TEMPERATURE)));
        if (fluid.isEmpty() && pipework.bore().isPresent()) {
            log.fact(
                    "Fluid",
                    "not known; with " + Setting.TEMPERATURE + " or " + Setting.VISCOSITY
                            + " the dimensional formulas apply too");
        }
        long reversed = Arrays.stream(rows).filter(row -> velocity.at(row) < 0).count();
        if (reversed > 0) {
            log.fact("Reversed", Words.count(reversed, "reading") + " with negative flow and loss, taken as positive");
        }
        report.unusedOptions(settings.field());
    }
}
