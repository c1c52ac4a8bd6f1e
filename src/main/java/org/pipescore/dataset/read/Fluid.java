package org.pipescore.dataset.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pipescore.InputException;
import org.pipescore.dataset.header.Role;
import org.pipescore.hydraulics.Water;
import org.pipescore.text.Setting;
import org.pipescore.text.WarningCode;

/** The viscosity and density at each reading: as given, or else those of water at the reading's temperature. */
final class Fluid {
    private static final int REMEMBERED = 1 << 10;
    private static final double WATER = 1000;

    private final InputColumns cells;
    private final Optional<Signal> temperature;
    private final Optional<Signal> density;
    private final Optional<Signal> viscosity;
    // A logger repeats a few temperatures millions of times, and each costs four powers.
    private final double[] remembered = new double[REMEMBERED];
    private final @Nullable Water[] waters = new Water[REMEMBERED];
    private boolean temperatureUsed;
    private boolean densityUsed;
    private int firstAssumed = -1;

    Fluid(InputColumns cells) {
        this.cells = cells;
        this.temperature = cells.quantity(Role.TEMPERATURE);
        this.density = cells.quantity(Role.DENSITY);
        this.viscosity = cells.withConstant(
                Role.VISCOSITY,
                cells.column(Role.VISCOSITY)
                        .or(() -> cells.quantity(Role.DYNAMIC_VISCOSITY)
                                .map(mu -> mu.times(row -> 1 / density(row, mu.at(row) / WATER)))));
    }

    double viscosity(int row) {
        return viscosity.isPresent() ? viscosity.get().at(row) : water(row).kinematicViscosity();
    }

    double density(int row) {
        return density.isEmpty() && viscosity.isPresent()
                ? density(row, viscosity.get().at(row))
                : densityOrWaters(row);
    }

    /** That of a usual reading, without asking for it; NaN if the fluid is not water and none is given. */
    double usualDensity(int row) {
        double celsius =
                temperature.map(known -> known.at(row)).filter(Double::isFinite).orElse(Water.USUAL_TEMPERATURE);
        return density.map(known -> known.at(row))
                .orElseGet(() -> Water.couldHave(viscosity(row), celsius) && celsius >= 0
                        ? Water.at(celsius).density()
                        : Double.NaN);
    }

    private double density(int row, double kinematic) {
        if (density.isEmpty()
                && kinematic > 0
                && !Water.couldHave(
                        kinematic, temperature.isPresent() ? temperature.get().at(row) : 0)) {
            throw cells.refusal(
                    row,
                    "this viscosity is not that of water, so the fluid's density is needed too. Give it with "
                            + Setting.DENSITY + ", such as " + Setting.DENSITY.with("850kg/m3") + ".");
        }
        return densityOrWaters(row);
    }

    /** In degrees Celsius. */
    double temperature(int row) {
        temperatureUsed = true;
        double given = temperature.isPresent() ? temperature.get().at(row) : Double.NaN;
        if (Double.isNaN(given) && firstAssumed < 0) {
            firstAssumed = row;
        }
        return Double.isNaN(given) ? Water.USUAL_TEMPERATURE : given;
    }

    /** Refuses a temperature that water cannot have, where the viscosity would rest on it. */
    void check(int row) {
        if (viscosity.isEmpty()
                && cells.has(Role.TEMPERATURE)
                && !Double.isNaN(cells.get(Role.TEMPERATURE).at(row))) {
            water(row);
        }
    }

    /** The quantities that were given and must be positive. */
    List<Signal> given() {
        return Stream.concat(density.stream(), viscosity.stream()).toList();
    }

    boolean isAssumed() {
        return temperature.isEmpty() && viscosity.isEmpty();
    }

    /** Whether any reading so far took its viscosity from an assumed temperature. */
    boolean viscosityIsAssumed() {
        return firstAssumed >= 0 && viscosity.isEmpty();
    }

    void report(ReadingLog log, int[] rows, String temperatureHint) {
        List<String> parts = new ArrayList<>();
        if (temperatureUsed) {
            parts.add(ReadingLog.range(Role.TEMPERATURE, row -> temperature(rows[row]), rows.length)
                    + (temperature.isEmpty()
                            ? " (assumed)"
                            : temperature(rows[0]) > 100 ? " (liquid, under pressure)" : ""));
        } else {
            cells.markUnused(Role.TEMPERATURE);
        }
        viscosity.ifPresent(given ->
                parts.add("viscosity " + ReadingLog.range(Role.VISCOSITY, row -> given.at(rows[row]), rows.length)));
        if (densityUsed && density.isPresent()) {
            parts.add("density "
                    + ReadingLog.range(Role.DENSITY, row -> density.get().at(rows[row]), rows.length));
        } else {
            cells.markUnused(Role.DENSITY);
        }
        log.fact(viscosity.isPresent() ? "Fluid" : "Water", String.join(", ", parts));
        // With a viscosity given, the temperature sets only the density, which hardly moves.
        if (viscosityIsAssumed()) {
            log.warn(
                    WarningCode.ASSUMED_TEMPERATURE,
                    temperature.isEmpty()
                            ? "no temperature is given, so 20 C is assumed. Give " + Setting.TEMPERATURE
                                    + ", or add a column temperature_c." + temperatureHint
                            : "20 C is assumed where the temperature is empty, first on line "
                                    + cells.columns().line(firstAssumed) + ". Fill in those cells.");
        }
    }

    private double densityOrWaters(int row) {
        densityUsed = true;
        return density.isPresent() ? density.get().at(row) : water(row).density();
    }

    private Water water(int row) {
        double celsius = temperature(row);
        int slot = (int) (celsius * 100) & (REMEMBERED - 1);
        Water water = waters[slot];
        if (water == null || remembered[slot] != celsius) {
            try {
                water = Water.at(celsius);
            } catch (InputException e) {
                throw cells.has(Role.TEMPERATURE) ? cells.refusal(row, e.text()) : e.at(Setting.TEMPERATURE.toString());
            }
            waters[slot] = water;
            remembered[slot] = celsius;
        }
        return water;
    }
}
