package org.pipescore.app.ageing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pipescore.InputException;
import org.pipescore.app.DataSource;
import org.pipescore.app.Form;
import org.pipescore.app.Input;
import org.pipescore.app.Request;
import org.pipescore.app.Session;
import org.pipescore.app.design.DesignTable;
import org.pipescore.app.design.FrictionOptions;
import org.pipescore.app.options.Amounts;
import org.pipescore.app.options.TableOptions;
import org.pipescore.dataset.header.Role;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.dataset.table.Heading;
import org.pipescore.document.Document;
import org.pipescore.sizing.Frictions;
import org.pipescore.sizing.ageing.AgeingCurve;
import org.pipescore.sizing.ageing.AgeingCurve.Point;
import org.pipescore.sizing.ageing.Remedy;
import org.pipescore.text.Fact;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.Words;
import org.pipescore.units.Dimension;
import org.pipescore.units.Unit;

/** From flow against age: what each pipe delivers over its life, and how evenly. */
public record AgeingRequest(
        @Input(
                positional = true,
                required = true,
                label = "FILE",
                help = "A table with a column of years, and one of flow for each pipe.")
        DataSource file,

        @Input(label = "COLUMN", help = "The ages (default: the column called years or age).") @Nullable
        String years,

        @Input(
                name = "of",
                label = "COLUMN",
                help = "A column of flow. Repeatable (default: every column with a unit of flow).")
        List<String> columns,

        @Input(label = "COLUMN", help = "The column that names the pipe, when the pipes are listed one below another.")
        @Nullable
        String by,

        @Input(label = "FLOW", help = "How much of the first flow reaches the far end; it declines in proportion.")
        @Nullable
        String endFlow,

        @Input(
                label = "LENGTH",
                help =
                        "Inner diameter of the new pipe. Each formula then gives the head or diameter that compensates for the decline.")
        @Nullable
        String diameter,

        FrictionOptions friction,
        TableOptions tables)
        implements Request {

    @Override
    public Document run(Session session) {
        DesignTable input = new DesignTable(tables.read(file, session));
        List<AgeingCurve> curves = curves(input);
        List<Fact> facts = new ArrayList<>(input.facts(
                "Read",
                Words.count(curves.size(), "pipe") + ", "
                        + Words.count(
                                curves.stream()
                                        .mapToInt(curve -> curve.points().size())
                                        .sum(),
                                "flow")));
        List<Warning> warnings = new ArrayList<>(input.table().warnings());
        double end = endFlow == null ? Double.NaN : Amounts.nonNegative(Setting.END_FLOW, endFlow, Dimension.FLOW);
        if (curves.stream().anyMatch(curve -> end > curve.first().flow() * (1 + 1e-9))) {
            throw Setting.END_FLOW.refusal(
                    "the outflow at the end is more than the inflow. Give no more than the first flow.");
        }
        List<Remedy> remedies = new ArrayList<>();
        if (diameter != null) {
            double bore = friction.conduit().bore(diameter);
            Frictions frictions =
                    friction.frictions(session, bore, curves.get(0).first().flow());
            curves.forEach(curve -> remedies.addAll(frictions.map(each -> Remedy.of(curve, each, bore))));
            facts.addAll(frictions.facts());
            warnings.addAll(frictions.warnings());
        } else if (!Form.given(friction).isEmpty()) {
            throw new InputException(
                    "a formula needs the pipe's inner diameter, and only a formula uses the wall and the fluid. Add "
                            + Setting.DIAMETER + ".");
        }
        return AgeingView.of(curves, end, remedies, facts, warnings);
    }

    private List<AgeingCurve> curves(DesignTable input) {
        DataTable table = input.table();
        String ageColumn =
                years == null ? input.require("years", Role.AGE, Role.YEARS, Role.TIME) : table.header(years);
        double[] ages = input.numbers(ageColumn, DesignTable.Allowed.OPTIONAL);
        double toYears = yearsIn(input, ageColumn);
        List<String> headers = flowColumns(table);
        Map<String, List<Point>> points = new LinkedHashMap<>();
        for (String header : headers) {
            double[] flows = input.si(header, Dimension.FLOW, DesignTable.Allowed.OPTIONAL);
            String own = headers.stream()
                                    .filter(other -> name(table, other).equals(name(table, header)))
                                    .count()
                            > 1
                    ? header
                    : name(table, header);
            for (int row = 0; row < flows.length; row++) {
                String name = by == null ? own : table.text(by, row) + (headers.size() == 1 ? "" : ", " + own);
                List<Point> curve = points.computeIfAbsent(name, key -> new ArrayList<>());
                if (!Double.isNaN(flows[row])) {
                    if (Double.isNaN(ages[row])) {
                        throw input.fault(ageColumn, row, "the cell is empty, so the flow beside it has no age.");
                    }
                    curve.add(new Point(ages[row] * toYears, flows[row]));
                }
            }
        }
        return input.located(() -> points.entrySet().stream()
                .map(each -> new AgeingCurve(each.getKey(), each.getValue()))
                .toList());
    }

    /** The years in one unit of the column of ages, which must be called years if it gives no unit. */
    private double yearsIn(DesignTable input, String header) {
        DataTable table = input.table();
        Optional<Unit> unit = table.unit(header, Dimension.TIME);
        boolean saysYears = unit.isEmpty() && input.find(Role.YEARS).equals(Optional.of(header));
        if (unit.isEmpty()
                && !saysYears
                && (years == null || !table.heading(header).asides().isEmpty())) {
            throw new InputException(table.name() + ": column " + Words.quote(header)
                    + " has no unit of time that is known. Give the ages in years, and head it 'years'.");
        }
        return unit.map(found -> found.factor() / AgeingCurve.SECONDS_A_YEAR).orElse(1.0);
    }

    private List<String> flowColumns(DataTable table) {
        List<String> headers = columns.isEmpty()
                ? table.headers().stream()
                        .filter(header -> table.unit(header, Dimension.FLOW).isPresent())
                        .toList()
                : columns.stream().map(table::header).distinct().toList();
        if (headers.isEmpty()) {
            throw new InputException(table.name()
                    + ": no column has a unit of flow. Put one in each pipe's header, as in 'plastic (L/s)'. Its columns are "
                    + DataTable.listed(table.headers()) + ".");
        }
        return headers;
    }

    /** A header less its unit. */
    private static String name(DataTable table, String header) {
        Heading heading = table.heading(header);
        int words = heading.splits(List.of(Dimension.FLOW)).get(0).name().size();
        return words == 0 ? header : String.join(" ", heading.words().subList(0, words));
    }
}
