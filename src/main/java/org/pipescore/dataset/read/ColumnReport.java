package org.pipescore.dataset.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.field.FieldSettings;
import org.pipescore.dataset.header.Binding;
import org.pipescore.dataset.header.Bindings;
import org.pipescore.dataset.header.ColumnRule;
import org.pipescore.dataset.header.Role;
import org.pipescore.dataset.header.Route;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.text.Setting;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** Tells which columns were read and how, and which columns and options had no bearing. */
record ColumnReport(DataTable table, Bindings bindings, ColumnPlan plan, InputColumns cells, ReadingLog log) {
    /** Given the other columns that are in use, each with what to say of it; nothing, if that is empty. Returns the headers of the rest. */
    List<String> columns(Map<String, String> others) {
        Set<Role> essential = plan.essential();
        List<String> used = new ArrayList<>();
        List<String> checks = new ArrayList<>();
        List<String> unused = new ArrayList<>();
        for (String header : table.headers()) {
            Optional<Binding> binding = cells.chosen().values().stream()
                    .filter(each -> each.header().equals(header))
                    .findFirst();
            if (binding.filter(known -> known.role() == Role.SET_ASIDE).isPresent()) {
                continue;
            }
            if (binding.isPresent()) {
                // A standard header already says how it is read.
                boolean plain = header.equals(binding.get().standardHeader())
                        && binding.get().factor() == 1;
                (essential.contains(binding.get().role())
                                        || binding.get().role().isText()
                                ? used
                                : checks)
                        .add(plain ? header : binding.get().describe());
            } else if (others.containsKey(header)) {
                Optional.of(others.get(header)).filter(text -> !text.isEmpty()).ifPresent(used::add);
            } else if (!header.matches("column\\d+")) {
                unused.add(header);
            }
        }
        log.fact(
                "Columns",
                String.join(", ", used)
                        + (checks.isEmpty() ? "" : "; as a check, " + String.join(", ", checks))
                        + (unused.isEmpty()
                                ? ""
                                : "; not used: "
                                        + Words.list(
                                                unused.stream()
                                                        .map(Words::quote)
                                                        .toList(),
                                                6)));
        return unused;
    }

    void unusedOptions(FieldSettings field) {
        String because = switch (plan.kind()) {
            case DIMENSIONLESS ->
                " With Re and f alone, they need both a diameter and a temperature or viscosity to give them dimensions.";
            case CHANNEL -> " They are of an open channel.";
            default -> "";
        };
        for (Role role : cells.unusedOptions()) {
            unused(
                    cells.constants().cite(role),
                    role == Role.RISE
                            ? " Their loss is assumed to include the difference in level already; to subtract an amount from it, give "
                                    + Setting.ZERO + "."
                            : because);
        }
        for (Binding binding : bindings.all()) {
            if (binding.explicit()
                    && binding.role() != Role.IGNORE
                    && binding.role() != Role.DATE
                    && binding.role() != Role.TEST
                    && !cells.chosen().containsValue(binding)) {
                unused("column " + binding.describe(), because);
            }
        }
        if (plan.kind() == Measurements.Kind.PIPE && bindings.has(Role.DEPTH)) {
            String header = bindings.usable(Role.DEPTH).get(0).header();
            log.warn(
                    WarningCode.OPTION_UNUSED,
                    "column " + Words.quote(header)
                            + " is not used, and the pipe is taken as full. If it is the depth of" + " the flow, give "
                            + ColumnRule.option(header, Role.DEPTH.id()) + ".");
        }
        if (field.outlet().isPresent() && !plan.velocity().contains(Route.PITOT)) {
            unused(Setting.OUTLET.toString(), " They have no column of pitot pressures.");
        }
    }

    private void unused(String what, String because) {
        log.warn(WarningCode.OPTION_UNUSED, what + " has no effect on these readings." + because);
    }
}
