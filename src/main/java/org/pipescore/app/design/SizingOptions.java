package org.pipescore.app.design;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pipescore.app.DataSource;
import org.pipescore.app.Input;
import org.pipescore.app.Session;
import org.pipescore.app.options.MinorLossOption;
import org.pipescore.dataset.header.Role;
import org.pipescore.dataset.table.TableSettings;
import org.pipescore.sizing.CommercialSizes;
import org.pipescore.sizing.Friction;
import org.pipescore.sizing.Frictions;
import org.pipescore.sizing.PipeSize;
import org.pipescore.sizing.SizeRange;
import org.pipescore.text.Setting;
import org.pipescore.units.Dimension;

/** What the commands that choose a bore share: the sizes on sale, the fittings and the formulas. */
public record SizingOptions(
        @Input(
                label = "RANGE|FILE",
                help =
                        "A range that 'size commercial' lists, such as pvc-pn10; dn, for nominal diameters; or a table of diameter_mm, or of outer_mm and wall_mm.")
        @Nullable
        String sizes,

        MinorLossOption minor,
        FrictionOptions friction) {
    /** In m/s. Before there is a bore, the formulas are tried in the one that has this velocity. */
    private static final double USUAL_VELOCITY = 1;

    private static final String NOMINAL = "dn";

    public Frictions frictions(Session session, double flow) {
        return friction.frictions(session, Friction.boreAt(USUAL_VELOCITY, flow), flow);
    }

    /** The range that was named, or else the usual one for the material. */
    public SizeRange range(Session session, double undersize) {
        String usual = switch (friction.conduit().wall().material()) {
            case HDPE -> "pe100-pn10";
            case PVC, SMOOTH, UNSTATED -> "pvc-pn10";
            default -> NOMINAL;
        };
        String chosen = Objects.requireNonNullElse(sizes, usual);
        String label = chosen.equals(NOMINAL) ? "the nominal diameters, taken as inner diameters" : chosen;
        return new SizeRange(label + (sizes == null ? " (assumed)" : ""), sizes(chosen, session), undersize);
    }

    private static List<PipeSize> sizes(String name, Session session) {
        if (name.equals(NOMINAL)) {
            return CommercialSizes.nominal();
        }
        boolean fileLike = name.matches("-|.*[./\\\\].*")
                || Files.isRegularFile(session.workspace().resolve(name));
        if (CommercialSizes.names().contains(name) || !fileLike) {
            return Setting.SIZES.read(name, CommercialSizes::of).stream()
                    .map(CommercialSizes.ListedSize::size)
                    .toList();
        }
        DesignTable input = new DesignTable(DataSource.named(name).table(TableSettings.DEFAULT, session));
        Optional<String> wall = input.find(Role.WALL_THICKNESS);
        if (wall.isEmpty()) {
            return Arrays.stream(input.diameters()).mapToObj(PipeSize::ofBore).toList();
        }
        double[] outers = input.si(
                input.require("outer_mm", Role.OUTER_DIAMETER), Dimension.LENGTH, DesignTable.Allowed.POSITIVE);
        double[] walls = input.si(wall.get(), Dimension.LENGTH, DesignTable.Allowed.POSITIVE);
        List<PipeSize> sizes = new ArrayList<>();
        for (int row = 0; row < outers.length; row++) {
            if (2 * walls[row] >= outers[row]) {
                throw input.fault(
                        wall.get(),
                        row,
                        "this wall is too thick for the outer diameter. Check the units of both columns.");
            }
            sizes.add(PipeSize.ofWall(outers[row], walls[row]));
        }
        return sizes;
    }
}
