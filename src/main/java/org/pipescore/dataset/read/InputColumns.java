package org.pipescore.dataset.read;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.header.Binding;
import org.pipescore.dataset.header.Bindings;
import org.pipescore.dataset.header.ColumnRule;
import org.pipescore.dataset.header.Role;
import org.pipescore.dataset.header.Route;
import org.pipescore.dataset.table.Columns;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.dataset.table.DateColumn;
import org.pipescore.dataset.table.FillDown;
import org.pipescore.dataset.table.Heading;
import org.pipescore.text.Words;
import org.pipescore.units.Unit;

/** The columns that a plan calls for, loaded, with the constants that stand in for the others. */
final class InputColumns {
    // Two columns of one quantity, or a column and an option, may differ by this much from a conversion of units.
    private static final double SAME = 0.005;
    private static final double TWO_GAUGES = 0.05;

    private static final Pattern UNKNOWN =
            Pattern.compile("unk(nown)?|notknown|nk|desconocid[oa]|sindatos?|sd|inconnue?|unbekannt|desconhecid[oa]|");

    private final String file;
    private final Columns columns;
    private final Constants constants;
    private final Map<Role, Binding> chosen = new EnumMap<>(Role.class);
    private final Map<Role, Signal> signals = new EnumMap<>(Role.class);
    private final Map<Role, Categories<String>> texts = new EnumMap<>(Role.class);
    private final Set<Role> constantsUsed = EnumSet.noneOf(Role.class);

    InputColumns(
            DataTable table,
            Bindings bindings,
            ColumnPlan plan,
            Constants constants,
            Optional<Binding> names,
            List<String> moreNumbers,
            List<String> moreTexts) {
        this.file = table.name();
        this.constants = constants;
        Set<String> numeric = new LinkedHashSet<>(moreNumbers);
        Set<String> textual = new LinkedHashSet<>(moreTexts);
        for (Role role : plan.roles()) {
            bindings.usable(role).forEach(binding -> (role.isText() ? textual : numeric).add(binding.header()));
        }
        names.ifPresent(binding -> textual.add(binding.header()));
        Optional<DateColumn> dates = bindings.dates(table);
        table.fill(new FillDown(
                names.map(binding -> List.of(binding.header()))
                        .orElseGet(() -> headers(bindings, plan, Role.PIPE::equals)),
                headers(bindings, plan, Role::describesPipe),
                Stream.concat(
                                headers(
                                        bindings,
                                        plan,
                                        role -> role.isElevation() || role.isRoughness() || role == Role.TEMPERATURE)
                                        .stream(),
                                dates.map(DateColumn::header).stream())
                        .toList()));
        this.columns = table.load(numeric, textual, dates, Columns.BadCells.LIST);
        names.ifPresent(binding -> choose(Role.PIPE, List.of(binding)));
        plan.roles().forEach(role -> choose(role, bindings.usable(role)));
        if (plan.slope().get(0) == Route.SLOPE) {
            signals.put(Role.SLOPE, quantity(Role.SLOPE).orElseThrow());
        }
    }

    /** A copy in which each cell of one column is higher by the uncertainty that it states. */
    private InputColumns(InputColumns original, Role role, Signal error) {
        file = original.file;
        columns = original.columns;
        constants = original.constants;
        chosen.putAll(original.chosen);
        signals.putAll(original.signals);
        texts.putAll(original.texts);
        Signal plain = original.get(role);
        signals.put(
                role,
                new Signal(
                        plain.label(),
                        row -> plain.at(row) + (error.at(row) > 0 ? error.at(row) : 0),
                        plain.rounding()));
    }

    /** Those of the columns that a plan reads in some roles. */
    static List<String> headers(Bindings bindings, ColumnPlan plan, Predicate<Role> wanted) {
        return plan.roles().stream()
                .filter(wanted)
                .flatMap(role -> bindings.usable(role).stream())
                .map(Binding::header)
                .toList();
    }

    /** Whether a cell that describes a pipe says that nobody knows. */
    static boolean saysUnknown(String text) {
        return DataTable.isGap(text) || UNKNOWN.matcher(Heading.key(text)).matches();
    }

    /** What a column's cells give after a ±, in SI. */
    Optional<Signal> error(Role role) {
        return Optional.ofNullable(chosen.get(role))
                .flatMap(binding -> columns.errors(binding.header())
                        .map(errors -> Signal.exact(
                                Words.quote(binding.header()),
                                row -> errors.get(row)
                                        * Math.abs(binding.factor())
                                        * binding.unit().map(Unit::factor).orElse(1.0))));
    }

    /** Empty if the column states no uncertainty. */
    Optional<InputColumns> raised(Role role) {
        return error(role).map(error -> new InputColumns(this, role, error));
    }

    boolean isExplicit(Role role) {
        return chosen.containsKey(role) && chosen.get(role).explicit();
    }

    /** Leaves a column unused after all. */
    void drop(Role role) {
        chosen.remove(role);
        signals.remove(role);
    }

    String file() {
        return file;
    }

    Columns columns() {
        return columns;
    }

    Constants constants() {
        return constants;
    }

    int size() {
        return columns.size();
    }

    /** The column that serves in each role. */
    Map<Role, Binding> chosen() {
        return chosen;
    }

    /** That of the first column that holds any of these. */
    Optional<Unit> unit(Role... roles) {
        return Stream.of(roles)
                .flatMap(role -> Optional.ofNullable(chosen().get(role)).flatMap(Binding::unit).stream())
                .findFirst();
    }

    boolean has(Role role) {
        return chosen.containsKey(role);
    }

    /** A column that the plan is known to have. */
    Signal get(Role role) {
        return Objects.requireNonNull(signals.get(role), role.id());
    }

    Optional<Signal> column(Role role) {
        return Optional.ofNullable(signals.get(role));
    }

    Optional<Categories<String>> texts(Role role) {
        return Optional.ofNullable(texts.get(role));
    }

    /** Empty if there is no such column. */
    String text(Role role, int row) {
        Categories<String> column = texts.get(role);
        return column == null ? "" : column.get(row);
    }

    /** What a row says of its pipe, as far as that tells one pipe from another where they have no names. */
    List<Object> pipeKey(int row) {
        return Stream.<Object>concat(
                        Stream.of(Role.PIPE, Role.MATERIAL, Role.SIZE, Role.LAID)
                                .map(role -> text(role, row)),
                        Stream.of(Role.DIAMETER, Role.OUTER_DIAMETER)
                                .flatMap(role -> column(role).stream())
                                .map(bore -> bore.at(row)))
                .toList();
    }

    /** The header of the column in a role that the plan is known to have. */
    String header(Role role) {
        return Objects.requireNonNull(chosen.get(role), role.id()).header();
    }

    /** From its column or its constant. */
    Optional<Signal> quantity(Role role) {
        return withConstant(role, column(role));
    }

    /** What the file gives, with a constant filling its gaps. A constant that contradicts the file is refused. */
    Optional<Signal> withConstant(Role role, Optional<Signal> inFile) {
        if (!constants.has(role)) {
            return inFile;
        }
        constantsUsed.add(role);
        double value = constants.get(role);
        Signal constant = Signal.constant(Constants.setting(role).toString(), value);
        inFile.ifPresent(signal -> {
            double slack = role == Role.TEMPERATURE ? 0.051 : SAME * Math.abs(value);
            for (int row = 0; row < size(); row++) {
                if (Math.abs(signal.at(row) - value) > slack) {
                    throw contradiction(role, signal.label(), role.show(signal.at(row), 6), row);
                }
            }
        });
        return Optional.of(inFile.map(signal -> signal.orElse(constant)).orElse(constant));
    }

    InputException contradiction(Role role, String label, String found, int row) {
        Binding column = chosen.get(role);
        return refusal(
                row,
                constants.cite(role) + " contradicts " + label + ", which gives " + found + ". Drop one of them"
                        + (column == null
                                ? "."
                                : ": to overrule the column, add " + ColumnRule.option(column.header(), "ignore")
                                        + "."));
    }

    void markUsed(Role constant) {
        constantsUsed.add(constant);
    }

    void markUnused(Role constant) {
        constantsUsed.remove(constant);
    }

    /** The options that had no bearing on the measurements. */
    List<Role> unusedOptions() {
        return constants.options().stream()
                .filter(role -> !constantsUsed.contains(role))
                .toList();
    }

    InputException refusal(int row, String message) {
        return new InputException(message).atLine(columns.line(row), "").inFile(file);
    }

    /** A complaint about one cell. */
    InputException refusal(int row, Role role, String message) {
        return new InputException(message)
                .atLine(columns.line(row), header(role))
                .inFile(file);
    }

    private void chooseText(Role role, List<Binding> candidates) {
        List<Categories<String>> all = candidates.stream()
                .map(binding -> columns.texts(binding.header()))
                .toList();
        // Stacked sheets may each head the same column in their own way.
        boolean takeTurns = all.size() > 1
                && IntStream.range(0, size())
                        .allMatch(row -> all.stream()
                                        .filter(column -> !column.get(row).isEmpty())
                                        .count()
                                <= 1);
        // A river with several sites: any of them names a reach, but a material must be settled.
        if (all.size() > 1
                && !takeTurns
                && (role.describesPipe() || candidates.get(0).explicit())) {
            throw ambiguous(role, candidates, "");
        }
        Categories<String> fullest = Collections.max(
                all, Comparator.comparingInt(column -> column.levels().size()));
        chosen.put(role, candidates.get(all.indexOf(fullest)));
        texts.put(
                role,
                takeTurns
                        ? Categories.generate(
                                size(),
                                row -> all.stream()
                                        .map(column -> column.get(row))
                                        .collect(Collectors.joining()))
                        : fullest);
    }

    /** Of several columns for one quantity, the most finely written, so long as they all agree. */
    private void choose(Role role, List<Binding> candidates) {
        if (role.isText()) {
            chooseText(role, candidates);
            return;
        }
        List<Signal> all = candidates.stream()
                .map(binding -> Signal.of(binding, columns.numbers(binding.header()), size()))
                .toList();
        int best = all.size() == 1
                ? 0
                : IntStream.range(0, all.size())
                        .boxed()
                        .min(Comparator.comparingDouble(index -> coarseness(all.get(index))))
                        .orElseThrow();
        Signal joined = all.get(best);
        for (Signal other : all) {
            Signal kept = joined;
            // Gauges that share a range have each some readings alone, and may differ by their errors where they
            // overlap.
            boolean shares = !other.equals(all.get(best))
                    && IntStream.range(0, size())
                            .anyMatch(row -> Double.isNaN(kept.at(row)) && !Double.isNaN(other.at(row)));
            for (int row = 0; !other.equals(all.get(best)) && row < size(); row++) {
                if (differ(kept, other, row, shares ? TWO_GAUGES : SAME / 5)) {
                    throw ambiguous(role, candidates, ", and they differ on line " + columns.line(row));
                }
            }
            joined = shares ? kept.filledFrom(other) : kept;
        }
        chosen.put(role, candidates.get(best));
        signals.put(role, joined);
    }

    private double coarseness(Signal signal) {
        return Signal.sample(size())
                .mapToDouble(row -> Double.isNaN(signal.at(row)) ? 2 : Math.min(1, signal.roundingAt(row)))
                .sum();
    }

    private static boolean differ(Signal kept, Signal other, int row, double allowed) {
        // No allowance for rounding beyond a little: repeated gaugings of one flow are close, and are not one column.
        double slack = allowed + Math.min(0.02, other.roundingAt(row));
        return Math.abs(kept.at(row) - other.at(row)) > slack * Math.abs(kept.at(row));
    }

    private InputException ambiguous(Role role, List<Binding> candidates, String evidence) {
        Binding first = candidates.get(0);
        String unit = first.unit().map(known -> ":" + known.symbol()).orElse("");
        return new InputException(file + ": "
                + DataTable.listed(candidates.stream().map(Binding::header).toList())
                + " could each be the " + role.noun() + evidence + ". Choose one alone, as in "
                + ColumnRule.option(first.header(), role.id() + unit) + "."
                + (!role.isText()
                                && candidates.stream()
                                                .map(Binding::unit)
                                                .distinct()
                                                .count()
                                        == 1
                        ? " If they are repeats of one reading, give " + ColumnRule.meanOption(candidates) + "."
                        : ""));
    }
}
