package org.pipescore.dataset;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pipescore.hydraulics.Conduit;
import org.pipescore.units.Dimension;
import org.pipescore.units.Unit;
import org.pipescore.units.Units;

/**
 * The units in which a file gives its readings, and in which a result speaks of them.
 *
 * @param loss with the factor that gives metres of the flowing fluid, even if it is a pressure
 * @param written the symbols of those that the file itself has: one of velocities and slopes has neither
 */
public record FileUnits(Unit flow, Unit loss, List<String> written) {
    private static final Unit MILLIMETRE = known("mm", Dimension.LENGTH);
    public static final FileUnits USUAL =
            new FileUnits(known("L/s", Dimension.FLOW), known("m", Dimension.LENGTH), List.of("L/s", "m"));

    /** From the units of its columns, where it has them. The density may be NaN. */
    public static FileUnits of(Optional<Unit> flow, Optional<Unit> loss, double density) {
        return new FileUnits(
                flow.orElse(
                        loss.filter(unit -> List.of("psi", "ft").contains(unit.symbol()))
                                        .isPresent()
                                ? known("gpm", Dimension.FLOW)
                                : USUAL.flow),
                loss.map(unit -> unit.dimension() == Dimension.PRESSURE
                                ? new Unit(
                                        unit.symbol(),
                                        Dimension.LENGTH,
                                        unit.factor() / (density * Conduit.STANDARD_GRAVITY),
                                        0)
                                : unit)
                        .filter(unit -> unit.factor() > 0)
                        .orElse(USUAL.loss),
                Stream.concat(flow.stream(), loss.stream()).map(Unit::symbol).toList());
    }

    /** Inches go with US flows. */
    public Unit diameter() {
        return List.of("gpm", "gph", "mgd", "ft3/s").contains(flow.symbol())
                ? known("in", Dimension.LENGTH)
                : MILLIMETRE;
    }

    private static Unit known(String symbol, Dimension dimension) {
        return Units.find(symbol, dimension).orElseThrow();
    }
}
