package org.pipescore.dataset.header;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pipescore.InputException;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.dataset.table.DateColumn;
import org.pipescore.dataset.table.Heading;
import org.pipescore.hydraulics.Bore;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;
import org.pipescore.units.Dimension;
import org.pipescore.units.Units;

/** What each column of a table is taken to hold. */
public final class Bindings {
    private static final Pattern LAST_WORD_IN = Pattern.compile("(?i)(?<=[ _])in$");

    private static final Pattern NUMBERED =
            Pattern.compile("[ _#-]*(?:(?i:run|trial|rep|no)[ _.]*)?\\d{1,2}(?= *[(\\[_]|$)");
    private static final double PER_CENT = 0.01;

    private final List<Binding> all = new ArrayList<>();

    /** Spare columns are the flows in later reaches, which stand for the measured flow only if nothing else does. */
    public Bindings(DataTable table, List<ColumnRule> rules, Set<String> spare) {
        Map<String, ColumnRule> ruled = new HashMap<>();
        for (ColumnRule rule : rules) {
            if (ruled.put(table.header(rule.header()), rule) != null) {
                throw new InputException(table.name() + ": " + Setting.COLUMN + " is given twice for "
                        + Words.quote(rule.header()) + ". Keep one.");
            }
        }
        for (String header : table.headers()) {
            ColumnRule rule = ruled.get(header);
            if (rule == null) {
                // A drop that gives an orifice's flow is not the pipe's loss as well.
                withCellsSeen(header, recognise(header, table), table)
                        .filter(found ->
                                !(table.feedsAnother(header) && Route.anyUses(List.of(Route.values()), found.role())))
                        .flatMap(found -> checked(withCellsHeard(found, table), table))
                        .ifPresent(all::add);
            } else {
                all.add(withCellsHeard(Recogniser.apply(rule, header, table.heading(header)), table));
            }
        }
        if (all.stream()
                .anyMatch(binding -> !spare.contains(binding.header())
                        && Route.anyUses(Route.toVelocity(), binding.role())
                        && binding.usable())) {
            all.removeIf(binding -> spare.contains(binding.header()));
        }
        all.addAll(numberedRepeats(table));
        List<Binding> alone = List.copyOf(all);
        all.replaceAll(binding -> HeaderDoubts.besideLimbs(binding, alone));
        for (Binding binding : all) {
            if (binding.explicit() && !binding.usable()) {
                throw new InputException(table.name() + ": " + binding.problem());
            }
        }
    }

    /** The columns that can serve in a role: those that the user named, if any. */
    public List<Binding> usable(Role role) {
        List<Binding> found = all.stream()
                .filter(binding -> binding.role() == role && binding.usable())
                .toList();
        return isExplicit(role) ? found.stream().filter(Binding::explicit).toList() : found;
    }

    public boolean has(Role role) {
        return !usable(role).isEmpty();
    }

    public boolean isExplicit(Role role) {
        return all.stream().anyMatch(binding -> binding.role() == role && binding.explicit());
    }

    /** The columns that would serve in one of these roles but for a doubt, the likelier first. */
    public List<Binding> doubtful(Collection<Role> roles) {
        return all.stream()
                .filter(binding -> roles.contains(binding.role()) && !binding.usable() && !has(binding.role()))
                .sorted(Comparator.comparing(Binding::tentative))
                .toList();
    }

    public List<Binding> all() {
        return List.copyOf(all);
    }

    /** Where the times of the readings are, if anywhere. */
    public Optional<DateColumn> dates(DataTable table) {
        Set<String> taken = all.stream()
                .filter(binding -> binding.explicit()
                        || binding.role() == Role.LAID
                        || (binding.usable() && binding.unit().isPresent()))
                .map(Binding::header)
                .collect(Collectors.toSet());
        return isExplicit(Role.DATE)
                ? Optional.of(DateColumn.at(table, usable(Role.DATE).get(0).header()))
                : DateColumn.find(table, header -> !taken.contains(header));
    }

    /** By its header, the unit in its cells, and what the headers beside it show. */
    private static Optional<Binding> recognise(String header, DataTable table) {
        Matcher in = LAST_WORD_IN.matcher(header);
        // Beside h_out, h_in is at the inlet and not in inches.
        if (in.find()
                && table.unitInCells(header).isEmpty()
                && table.lookUp(in.replaceFirst("out")).isPresent()) {
            return Recogniser.recognise(header, Heading.of(in.replaceFirst("inlet")));
        }
        return Recogniser.recognise(header, Heading.of(header))
                .filter(found -> found.unit().isPresent()
                        || (found.role().dimensions().isEmpty()
                                && table.unitInCells(header).equals("%")))
                .or(() -> Recogniser.recognise(header, table.heading(header)))
                .map(found -> withTapsCounted(found, table));
    }

    /** Dates of laying and catalogue sizes go by too many headers to list, and show in their cells. */
    private static Optional<Binding> withCellsSeen(String header, Optional<Binding> named, DataTable table) {
        Role role = named.map(Binding::role).orElse(Role.PIPE);
        if (role != Role.AGE && DateColumn.isOfLaying(table, header)) {
            return Optional.of(Binding.found(header, Role.LAID, Optional.empty()));
        }
        // With numbers, ID may be the inner diameter.
        if (Heading.key(header).equals("id")
                && table.sampled(header).findAny().isPresent()
                && !table.holdsNumbers(header)
                && table.sampled(header).noneMatch(Bore::isNameOfSize)) {
            return Optional.of(Binding.found(header, Role.TEST, Optional.empty()));
        }
        boolean ofBore = role == Role.DIAMETER || role == Role.OUTER_DIAMETER || role == Role.IGNORE;
        if ((role == Role.SIZE || (ofBore && !table.holdsNumbers(header)))
                && table.sampled(header).anyMatch(Bore::isNameOfSize)) {
            return Optional.of(Binding.found(header, Role.SIZE, Optional.empty()));
        }
        // A size that is a plain number is a nominal one.
        return role == Role.SIZE ? Optional.empty() : named;
    }

    /** Columns such as "dP 1", "dP 2" and "dP 3", which may be repeats of one reading, or readings of several pipes. */
    private List<Binding> numberedRepeats(DataTable table) {
        Map<String, List<Binding>> alike = new LinkedHashMap<>();
        for (String header : table.headers()) {
            String plain = NUMBERED.matcher(header).replaceFirst("");
            if (!plain.equals(header)
                    && !table.feedsAnother(header)
                    && all.stream().noneMatch(known -> known.header().equals(header))) {
                Recogniser.recognise(header, Heading.of(plain))
                        .filter(found -> found.usable()
                                && !found.tentative()
                                && Route.anyUses(List.of(Route.values()), found.role()))
                        .ifPresent(found -> alike.computeIfAbsent(plain, unused -> new ArrayList<>())
                                .add(found));
            }
        }
        return alike.values().stream()
                .filter(same -> same.size() > 1)
                .map(same -> same.get(0)
                        .withProblem("is one of " + same.size()
                                + " numbered columns. If they are repeats of one reading, give "
                                + ColumnRule.meanOption(same) + ". To use it alone, give "
                                + ColumnRule.option(same.get(0).header(), HeaderDoubts.meaning(same.get(0))) + "."))
                .toList();
    }

    /** A stopwatch's reading is in seconds whatever its header says, and a cell of 3 % holds 0.03. */
    private static Binding withCellsHeard(Binding binding, DataTable table) {
        if (binding.role() == Role.TIME && table.holdsStopwatch(binding.header())) {
            return binding.in(Units.find("s", Dimension.TIME), 1);
        }
        boolean ratio = binding.unit()
                .map(unit -> unit.symbol().equals("m/m"))
                .orElse(binding.role().dimensions().isEmpty());
        return ratio
                        && !binding.role().isText()
                        && binding.factor() == 1
                        && table.unitInCells(binding.header()).equals("%")
                ? binding.in(binding.unit(), PER_CENT)
                : binding;
    }

    /** The second of a row of taps is seldom where the length ends. */
    private static Binding withTapsCounted(Binding binding, DataTable table) {
        String third = binding.header().replaceFirst("2", "3");
        if (binding.role() != Role.DOWNSTREAM
                || third.equals(binding.header())
                || !table.headers().contains(third)) {
            return binding;
        }
        return binding.withProblem("is one of three or more taps. Name the one at which the length ends, as in "
                + ColumnRule.option(third, Role.DOWNSTREAM.id()) + ".");
    }

    /** An unfilled column, as a template leaves, counts as absent, unless it is one of the readings themselves. */
    private static Optional<Binding> checked(Binding binding, DataTable table) {
        if (!binding.role().isText() && table.holdsOnlyText(binding.header())) {
            return binding.tentative() || binding.role() == Role.AGE
                    ? Optional.empty()
                    : Optional.of(binding.withProblem(
                            "is named as the " + binding.role().noun() + ", but has text and no numbers."));
        }
        if (!table.isUnfilled(binding.header())) {
            return Optional.of(withUnitsChecked(binding, table));
        }
        boolean reading = Route.anyUses(List.of(Route.values()), binding.role());
        return reading ? Optional.of(binding.withProblem("has no values. Fill it in.")) : Optional.empty();
    }

    /** A unit in the cells that is not the header's must not be passed over. */
    private static Binding withUnitsChecked(Binding binding, DataTable table) {
        String inCells = table.unitInCells(binding.header());
        if (inCells.isEmpty()
                || binding.factor() == PER_CENT
                || binding.role().isText()
                || (binding.unit().isPresent()
                        && Heading.unit(inCells, binding.role().dimensions()).equals(binding.unit()))) {
            return binding;
        }
        return binding.withProblem("has " + Words.quote(inCells) + " in its cells, which does not fit its header. "
                + "Correct one of them."
                + Heading.unit(inCells, binding.role().dimensions())
                        .map(unit -> " If the cells are right, give "
                                + ColumnRule.option(
                                        binding.header(), binding.role().id() + ":" + unit.symbol()) + ".")
                        .orElse(""));
    }
}
