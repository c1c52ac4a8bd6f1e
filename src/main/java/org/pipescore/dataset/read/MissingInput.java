package org.pipescore.dataset.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.dataset.Measurements.Kind;
import org.pipescore.dataset.field.HydrantOutlet;
import org.pipescore.dataset.header.Binding;
import org.pipescore.dataset.header.Bindings;
import org.pipescore.dataset.header.ColumnRule;
import org.pipescore.dataset.header.Recogniser;
import org.pipescore.dataset.header.Role;
import org.pipescore.dataset.header.Route;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.dataset.table.DateColumn;
import org.pipescore.dataset.table.Heading;
import org.pipescore.text.Setting;
import org.pipescore.text.Wording;
import org.pipescore.text.Words;

/** The messages for a file that lacks something, each with the option that would supply it. */
final class MissingInput {
    private final DataTable table;
    private final Bindings columns;

    private final Constants constants;
    private final NotedConstants noted;

    MissingInput(DataTable table, Bindings columns, Constants constants, NotedConstants noted) {
        this.constants = constants;
        this.noted = noted;
        this.table = table;
        this.columns = columns;
    }

    InputException noReadings(boolean noFlow, boolean noLoss) {
        Optional<String> across = table.surroundings().rowLabels().get().stream()
                .filter(label -> Recogniser.recognise(label, Heading.of(label))
                        .filter(Binding::usable)
                        .isPresent())
                .findFirst();
        if (across.isPresent()) {
            return refusal("this is not a table of readings: the runs are laid across the columns, as in the row "
                    + Words.quote(across.get()) + ". Give each run a row of its own, in one block, like this:\n"
                    + "  pipe,material,diameter_mm,length_m,flow_l_s,head_loss_m,temperature_c\n"
                    + "  (one row for each flow through each pipe)\n"
                    + Wording.command("datasets template readings.xlsx") + " writes a sheet to fill in.");
        }
        if (!noFlow
                && (columns.has(Role.DEPTH) || columns.has(Role.HYDRAULIC_RADIUS))
                && columns.doubtful(List.of(Role.SLOPE)).isEmpty()) {
            return refusal("a channel needs its slope. Give " + Setting.SLOPE + ", such as "
                    + Setting.SLOPE.with("0.002") + ", or add a column slope." + hint(Role.SLOPE));
        }
        List<Role> wanted = new ArrayList<>(List.of(Role.HYDRAULIC_RADIUS, Role.D84));
        Stream.concat(
                        noFlow ? Route.toVelocity().stream() : Stream.empty(),
                        noLoss ? Route.toSlope().stream() : Stream.empty())
                .filter(route -> route.roles().stream()
                        .allMatch(role -> columns.has(role)
                                || !columns.doubtful(List.of(role)).isEmpty()))
                .forEach(route -> wanted.addAll(route.roles()));
        boolean channel = columns.has(Role.HYDRAULIC_RADIUS)
                || !columns.doubtful(List.of(Role.HYDRAULIC_RADIUS)).isEmpty();
        if (channel && wanted.contains(Role.SLOPE)) {
            // In a channel's file, H is a depth and Q gives no velocity.
            wanted.retainAll(List.of(Role.HYDRAULIC_RADIUS, Role.D84, Role.SLOPE, Role.VELOCITY));
        }
        List<Binding> doubts = columns.doubtful(wanted);
        if (wanted.size() > 2 && doubts.size() == 1) {
            return refusal(doubts.get(0).problem());
        }
        if (wanted.size() > 2) {
            return refusal(several(doubts));
        }
        return unnamed(noFlow);
    }

    private InputException unnamed(boolean noFlow) {
        String lacking = noFlow
                ? "the flow. Name one flow_l_s, velocity_m_s or reynolds, or say which it is, as in "
                        + Setting.COLUMN.with("HEADER=flow:L/s")
                : "the loss. Name one head_loss_m, pressure_drop_kpa, slope or darcy_f, or say which it is, as in "
                        + Setting.COLUMN.with("HEADER=head-loss:m");
        return refusal("no column gives " + lacking + ". Its columns are " + DataTable.listed(table.headers())
                + ". To calculate it from them, use " + Setting.DERIVE + "."
                + (DateColumn.find(table, header -> true).isPresent()
                        ? " If another logger recorded it, add that file with " + Setting.WITH + "."
                        : ""));
    }

    InputException noLength() {
        return lacking(
                Role.LENGTH,
                "the length between the taps is not known. Give " + Setting.LENGTH + ", such as "
                        + Setting.LENGTH.with("37m") + ", " + "or add a column length_m.");
    }

    InputException noOutlet() {
        return refusal("a pitot reading gives a flow only with the hydrant's outlet. " + HydrantOutlet.ADVICE);
    }

    InputException noDiameter() {
        if (columns.has(Role.OUTER_DIAMETER)
                && columns.doubtful(List.of(Role.WALL_THICKNESS)).isEmpty()) {
            return refusal(
                    Words.quote(columns.usable(Role.OUTER_DIAMETER).get(0).header())
                            + " is the outer diameter, and the formulas need the inner diameter. Add a column wall_thickness_mm, "
                            + "or give the inner diameter with " + Setting.DIAMETER + ".");
        }
        return columns.doubtful(List.of(Role.DIAMETER, Role.WALL_THICKNESS, Role.HYDRAULIC_RADIUS)).stream()
                .findFirst()
                .map(binding -> refusal(binding.problem()))
                .orElseGet(() -> lacking(
                        Role.DIAMETER,
                        "the inner diameter is not known. Give " + Setting.DIAMETER + ", such as "
                                + Setting.DIAMETER.with("56mm")
                                + ", "
                                + "or add a column diameter_mm (for a channel, depth_m or hydraulic_radius_m)."));
    }

    /** For readings with a depth. */
    InputException noSection() {
        List<Binding> doubts = columns.doubtful(List.of(Role.DEPTH, Role.WIDTH));
        if (!doubts.isEmpty()) {
            return refusal(doubts.size() == 1 ? doubts.get(0).problem() : several(doubts));
        }
        return refusal(
                columns.has(Role.DIAMETER) || constants.has(Role.DIAMETER)
                        ? "a section has either a diameter, or a width and a side slope, and here are both. Leave one out."
                        : "these readings have a depth, and need the section that it is in. For a channel give "
                                + Setting.WIDTH + ", such as "
                                + Setting.WIDTH.with("0.15m") + ", and " + Setting.SIDE_SLOPE
                                + " if its banks slope. For a pipe that runs part full, give "
                                + Setting.DIAMETER + "." + hint(Role.WIDTH));
    }

    InputException noChannelColumns() {
        String radius = columns.usable(Role.HYDRAULIC_RADIUS).get(0).header();
        return columns.doubtful(List.of(Role.VELOCITY, Role.SLOPE)).stream()
                .findFirst()
                .map(binding -> refusal(binding.problem()))
                .orElseGet(() ->
                        refusal(Words.quote(radius) + " is a channel's hydraulic radius, so the file needs the columns "
                                + "velocity_m_s and slope. If it is a full pipe, give "
                                + ColumnRule.option(radius, "ignore") + "."));
    }

    /** Refuses a column that plainly bears on the result and cannot be read, rather than go on without it. */
    void refuseDoubts(Kind kind, Set<Role> roles, Route slope) {
        for (Binding binding : columns.doubtful(roles)) {
            boolean idle = (binding.role() == Role.LENGTH && !slope.needsLength())
                    || (binding.role() == Role.DIAMETER && kind == Kind.DIMENSIONLESS)
                    || binding.role() == Role.HYDRAULIC_RADIUS;
            if (!idle && (!binding.tentative() || binding.role().isElevation())) {
                throw refusal(binding.problem() + " To ignore it, give " + ColumnRule.option(binding.header(), "ignore")
                        + ".");
            }
        }
        if (roles.contains(Role.UPSTREAM_ELEVATION)
                && columns.has(Role.UPSTREAM_ELEVATION) != columns.has(Role.DOWNSTREAM_ELEVATION)) {
            throw refusal(
                    "only one tap has an elevation. Give both, as upstream_elevation_m and downstream_elevation_m, or neither.");
        }
    }

    /** Points to a column or a note that seems to give a quantity; empty if none does. */
    String hint(Role role) {
        for (Binding binding : columns.doubtful(List.of(role))) {
            if (binding.tentative()) {
                return " If " + Words.quote(binding.header()) + " holds it, give "
                        + ColumnRule.option(binding.header(), role) + ".";
            }
        }
        return noted.hint(role);
    }

    private InputException lacking(Role role, String message) {
        return columns.doubtful(List.of(role)).stream()
                .filter(binding -> !binding.tentative())
                .findFirst()
                .map(binding -> refusal(binding.problem()))
                .orElseGet(() ->
                        refusal(message + hint(role) + " Its columns are " + DataTable.listed(table.headers()) + "."));
    }

    private static String several(List<Binding> doubts) {
        Optional<Binding> other =
                doubts.stream().filter(binding -> !binding.lacksOnlyUnit()).findFirst();
        return other.map(Binding::problem)
                .orElseGet(() -> "columns "
                        + DataTable.listed(doubts.stream().map(Binding::header).toList())
                        + " have no unit, and a unit is never guessed. Put units in the header, or say what each column "
                        + "you need contains, with its true unit: "
                        + doubts.stream()
                                .map(binding -> ColumnRule.option(binding.header(), binding.role()))
                                .collect(Collectors.joining(" ")));
    }

    private InputException refusal(String message) {
        String tables = table.surroundings().tables();
        return new InputException(message
                        + table.encodingHint()
                        + (tables.isEmpty()
                                ? ""
                                : " The file has several tables, which " + Setting.BLOCK + " chooses by number: "
                                        + tables + "."))
                .inFile(table.name());
    }
}
