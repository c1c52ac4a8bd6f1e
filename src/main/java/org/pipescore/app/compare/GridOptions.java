package org.pipescore.app.compare;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pipescore.InputException;
import org.pipescore.app.Form;
import org.pipescore.app.Input;
import org.pipescore.app.options.Amounts;
import org.pipescore.app.options.ConduitOptions;
import org.pipescore.hydraulics.Bore;
import org.pipescore.hydraulics.Material;
import org.pipescore.study.compare.Grid;
import org.pipescore.study.compare.GridAxis;
import org.pipescore.study.compare.GridVariable;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;
import org.pipescore.units.Dimension;
import org.pipescore.units.Quantity;

/** The grid that {@code compare} evaluates formulas on. */
public record GridOptions(
        @Input(
                name = "diameter",
                split = true,
                label = "LENGTH",
                help = "Inner diameters, such as 0.04m,0.1m or 40mm..1m/9.")
        List<String> diameters,

        @Input(
                name = "hydraulic-radius",
                split = true,
                label = "LENGTH",
                help = "For open channels, in place of --diameter.")
        List<String> radii,

        @Input(name = "slope", split = true, label = "SLOPE", help = "Friction slopes, such as 0.001 or 1m/km.")
        List<String> slopes,

        @Input(name = "velocity", split = true, label = "VELOCITY", help = "In place of --slope.")
        List<String> velocities,

        @Input(name = "flow", split = true, label = "FLOW", help = "In place of --slope.")
        List<String> flows,

        @Input(split = true, label = "NUMBER", help = "For friction factors with no pipe, such as 4e3..1e8/101.")
        List<String> reynolds,

        @Input(name = "relative-roughness", split = true, label = "NUMBER", help = "With --reynolds (default: 0).")
        List<String> roughnesses,

        @Input(label = "LENGTH", help = "The grain size of a channel's bed.") @Nullable
        String d84) {

    Grid grid(ConduitOptions conduit) {
        boolean dimensionless = !reynolds.isEmpty();
        List<GridAxis> drives = axes(Map.of(
                GridVariable.SLOPE,
                slopes,
                GridVariable.VELOCITY,
                velocities,
                GridVariable.FLOW,
                flows,
                GridVariable.REYNOLDS,
                reynolds));
        List<String> ratios = dimensionless && roughnesses.isEmpty() ? List.of("0") : roughnesses;
        List<GridAxis> sizes = axes(Map.of(
                GridVariable.DIAMETER,
                diameters,
                GridVariable.HYDRAULIC_RADIUS,
                radii,
                GridVariable.RELATIVE_ROUGHNESS,
                ratios));
        if (drives.size() != 1
                || sizes.size() != 1
                || (!dimensionless && !roughnesses.isEmpty())
                || (!radii.isEmpty() && !flows.isEmpty())) {
            throw new InputException("give one grid: " + Setting.DIAMETER + " with one of " + Setting.SLOPE + ", "
                    + Setting.VELOCITY + " and " + Setting.FLOW + "; " + Setting.HYDRAULIC_RADIUS + " with "
                    + Setting.SLOPE + " or " + Setting.VELOCITY + "; or " + Setting.REYNOLDS + " with "
                    + Setting.RELATIVE_ROUGHNESS + ". Or give a FILE of values with " + Setting.KEYS + ".");
        }
        if (dimensionless && !Form.given(conduit).isEmpty()) {
            throw new InputException(Setting.REYNOLDS + " and " + Setting.RELATIVE_ROUGHNESS
                    + " fully describe the wall and the fluid. " + "Leave out " + Setting.MATERIAL + ", "
                    + Setting.ROUGHNESS + ", " + Setting.TEMPERATURE + ", " + Setting.VISCOSITY + " and "
                    + Setting.GRAVITY + ".");
        }
        double grain = Setting.D84
                .readIfGiven(d84, text -> Quantity.positive(text, Dimension.LENGTH))
                .orElse(Double.NaN);
        return new Grid(
                drives.get(0),
                sizes.get(0),
                conduit.wall(),
                diameter -> conduit.conduit(diameter).withD84(grain));
    }

    private static List<GridAxis> axes(Map<GridVariable, List<String>> typed) {
        return new TreeMap<>(typed)
                .entrySet().stream()
                        .filter(entry -> !entry.getValue().isEmpty())
                        .map(entry -> axis(entry.getKey(), entry.getValue()))
                        .toList();
    }

    private static GridAxis axis(GridVariable variable, List<String> items) {
        return Setting.named(Words.id(variable))
                .read(items, all -> GridAxis.parse(variable, all, text -> value(variable, text)));
    }

    private static double value(GridVariable variable, String text) {
        return switch (variable) {
            case SLOPE, VELOCITY, FLOW -> Quantity.positive(text, Dimension.valueOf(variable.name()));
            case REYNOLDS -> Amounts.reynolds(text);
            case RELATIVE_ROUGHNESS -> Amounts.relativeRoughness(text);
            case DIAMETER -> Bore.parse(text, Material.UNSTATED).diameter();
            default -> Quantity.positive(text, Dimension.LENGTH);
        };
    }
}
