package org.pipescore.dataset.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pipescore.InputException;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.Pipeline;
import org.pipescore.dataset.Values;
import org.pipescore.dataset.field.GivenReach;
import org.pipescore.dataset.header.Binding;
import org.pipescore.dataset.header.ColumnRule;
import org.pipescore.dataset.header.HeaderDoubts;
import org.pipescore.dataset.header.Recogniser;
import org.pipescore.dataset.header.Role;
import org.pipescore.dataset.header.Route;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.hydraulics.Bore;
import org.pipescore.hydraulics.CatalogueSize;
import org.pipescore.hydraulics.Conduit;
import org.pipescore.hydraulics.Wall;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;

/** A main of several reaches, and the one pipe that stands for it. With no reaches given, it changes nothing. */
final class MainInSeries {
    private final List<GivenReach> given;
    private final Constants constants;
    private final List<Bore> bores;
    private final List<Wall> walls;
    private final double length;
    private final double diameter;
    private final Wall wall;
    // For each reach, the column of its flow; none while that is still the measured flow.
    private final List<Optional<Binding>> flows = new ArrayList<>();
    private final List<ColumnRule> rules;

    MainInSeries(List<GivenReach> given, Constants constants, DataTable table, List<ColumnRule> stated) {
        if (!given.isEmpty() && (constants.has(Role.DIAMETER) || constants.has(Role.LENGTH))) {
            throw Setting.REACH.refusal("the reaches give the length and the diameter. Leave out " + Setting.LENGTH
                    + " and " + Setting.DIAMETER + ".");
        }
        this.given = given;
        this.constants = constants;
        Wall usual = constants.wall();
        bores = given.stream().map(reach -> reach.bore(usual)).toList();
        walls = given.stream().map(reach -> reach.wall(usual)).toList();
        length = given.stream().mapToDouble(GivenReach::length).sum();
        diameter = Math.pow(length / indices().mapToDouble(this::resistance).sum(), 0.2);
        wall = walls.contains(usual)
                ? usual
                : indices()
                        .boxed()
                        .max(Comparator.comparingDouble(this::resistance))
                        .map(walls::get)
                        .orElse(usual);
        rules = new ArrayList<>(stated);
        for (GivenReach reach : given) {
            Optional<ColumnRule> rule = reach.flow().map(name -> rule(table.header(name), table, stated));
            if (flows.isEmpty()) {
                rule.filter(first -> !stated.contains(first)).ifPresent(rules::add);
                flows.add(Optional.empty());
            } else {
                Optional<Binding> before = flows.get(flows.size() - 1);
                flows.add(rule.map(known -> flow(known, table)).or(() -> before));
            }
        }
    }

    /** Those given, with the equivalent pipe's. */
    Constants constants() {
        return given.isEmpty() ? constants : constants.withMain(diameter, length, wall);
    }

    /** Those given, and one for any column that the first reach names. */
    List<ColumnRule> rules() {
        return rules;
    }

    /** The columns of the flows in later reaches. */
    List<Binding> branches() {
        return flows.stream().flatMap(Optional::stream).distinct().toList();
    }

    /** The reaches as they are typed, with their flows under the headers that a stored copy gives them. */
    List<String> stored(Function<Binding, String> header) {
        return indices()
                .mapToObj(i -> given.get(i).text(flows.get(i).map(header)))
                .toList();
    }

    /** From the tolerances, where every bore is that of a catalogue size. */
    Optional<Double> boreUncertainty() {
        List<Bore> all = given.isEmpty() ? constants.catalogueBore().stream().toList() : bores;
        return all.stream().allMatch(bore -> bore.size().isPresent())
                ? all.stream().flatMap(bore -> bore.uncertainty().stream()).max(Comparator.naturalOrder())
                : Optional.empty();
    }

    void requireFlowAndLoss(ColumnPlan plan) {
        Route velocity = plan.velocity().get(0);
        if (!given.isEmpty()
                && (velocity == Route.VELOCITY
                        || velocity.isReduced()
                        || !plan.slope().get(0).needsLength())) {
            throw Setting.REACH.refusal(
                    "a velocity, a slope or a friction factor belongs to one reach. Give the flow, and the"
                            + " loss of the whole main in metres or as a pressure.");
        }
    }

    /** By the rows of the file, given the measured flow. */
    Pipeline pipeline(InputColumns cells, IntToDoubleFunction flow) {
        List<Pipeline.Reach> reaches = indices()
                .mapToObj(i -> new Pipeline.Reach(
                        given.get(i).length() / length,
                        bores.get(i).diameter() / diameter,
                        given.get(i).k() / length,
                        Optional.of(walls.get(i)).filter(own -> !own.equals(wall))))
                .toList();
        List<Values> shares = flows.stream()
                .map(column -> column.map(binding -> signal(cells, binding))
                        .map(own -> Values.generate(
                                cells.size(), row -> own.at(row) == 0 ? 0 : own.at(row) / flow.applyAsDouble(row)))
                        .orElse(Values.constant(1)))
                .toList();
        return new Pipeline(Categories.constant(reaches), shares);
    }

    void requireFlows(InputColumns cells, IntToDoubleFunction flow, ReadingFilter filter) {
        for (Binding binding : branches()) {
            Signal own = signal(cells, binding);
            filter.requireValue(own);
            filter.reject(
                    row -> own.at(row) != 0 && own.at(row) * flow.applyAsDouble(row) <= 0,
                    own.label() + " does not run the same way as the flow in the first reach");
        }
    }

    /** Gauges read piezometric heads, so where the velocity changes the loss is their difference plus (V1^2 - V2^2)/2g. */
    Signal withVelocityHeads(Signal slope, Signal velocity, Pipeline pipeline) {
        IntToDoubleFunction regained = row -> {
            double first = pipeline.velocity(row, 0, velocity.at(row));
            double last = pipeline.velocity(row, given.size() - 1, velocity.at(row));
            return (first * first - last * last) / (2 * Conduit.STANDARD_GRAVITY * length);
        };
        return given.isEmpty()
                ? slope
                : new Signal(slope.label(), row -> slope.at(row) + regained.applyAsDouble(row), slope.rounding());
    }

    void report(ReadingLog log) {
        if (given.isEmpty()) {
            return;
        }
        boolean mixed = walls.stream().distinct().count() > 1;
        String each = indices()
                .mapToObj(i -> Role.LENGTH.show(given.get(i).length(), 5) + " of "
                        + Role.DIAMETER.show(bores.get(i).diameter(), 4)
                        + (mixed ? " " + walls.get(i).label() : "")
                        + (given.get(i).k() > 0
                                ? " with K = " + Numbers.brief(given.get(i).k())
                                : "")
                        + flows.get(i)
                                .map(column -> ", carrying " + Words.quote(column.header()))
                                .orElse(""))
                .collect(Collectors.joining("; then "));
        log.fact(
                "Reaches",
                each
                        + (given.size() == 1
                                ? ""
                                : ". Each is calculated by itself, and the change in velocity head is allowed for. The inner diameter, Re and f that are shown are those of one equivalent pipe")
                        + (mixed
                                ? ". A fit changes only the coefficient of " + wall.label()
                                        + ", and the rest keep the handbook's"
                                : ""));
        bores.stream()
                .flatMap(bore -> bore.size().stream())
                .distinct()
                .map(CatalogueSize::fact)
                .forEach(size -> log.fact(size.label(), size.text()));
    }

    private static Signal signal(InputColumns cells, Binding binding) {
        return Signal.of(binding, cells.columns().numbers(binding.header()), cells.size());
    }

    private static ColumnRule rule(String header, DataTable table, List<ColumnRule> stated) {
        return stated.stream()
                .filter(rule ->
                        rule.role() == Role.FLOW && table.header(rule.header()).equals(header))
                .findFirst()
                .orElse(new ColumnRule(header, Role.FLOW, Optional.empty(), 1));
    }

    private static Binding flow(ColumnRule rule, DataTable table) {
        String header = table.header(rule.header());
        Binding binding = Recogniser.apply(rule, header, table.heading(header));
        if (!binding.usable() || binding.role() != Role.FLOW) {
            throw new InputException(HeaderDoubts.noUnit(
                                    Binding.found(header, Role.FLOW, Optional.empty()), table.heading(header))
                            .problem())
                    .inFile(table.name());
        }
        return binding;
    }

    private double resistance(int reach) {
        return given.get(reach).length() / Math.pow(bores.get(reach).diameter(), 5);
    }

    private IntStream indices() {
        return IntStream.range(0, given.size());
    }
}
