package org.pipescore.study;

import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.pipescore.dataset.Background;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Measurements.Kind;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.dataset.Values;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Family;
import org.pipescore.formula.Formula;
import org.pipescore.formula.Law;
import org.pipescore.formula.Origin;
import org.pipescore.hydraulics.Material;
import org.pipescore.hydraulics.Provenance;
import org.pipescore.hydraulics.Wall;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Wording;

/** SIMULATED readings with errors that are set by hand, in a PVC pipe of 50 mm and 10 m. The laws are written out here. */
public final class SimulatedReadings {
    public static final double BORE = 0.05;
    private static final double VISCOSITY = 1e-6;

    private SimulatedReadings() {}

    /** Sweeps of eight velocities from 0.5 m/s, each a quarter above the last. */
    public static double velocity(int row) {
        return 0.5 * Math.pow(1.25, row % 8);
    }

    /** Plus or minus 1, with no level, trend or curvature over a sweep: the Thue-Morse sequence. */
    public static double wobble(int row) {
        return Integer.bitCount(row % 8) % 2 == 0 ? 1 : -1;
    }

    /** The friction slope. Its exponents are 1.75 for the flow, -4.75 for the diameter and 0.25 for the viscosity. */
    public static double blasius(double velocity) {
        return slope(velocity, 0.3164 / Math.pow(velocity * BORE / VISCOSITY, 0.25));
    }

    /** The friction slope. */
    public static double colebrook(double velocity, double roughness) {
        double root = 8;
        for (int i = 0; i < 20; i++) {
            root = -2 * Math.log10(roughness / BORE / 3.7 + 2.51 * root * VISCOSITY / (velocity * BORE));
        }
        return slope(velocity, 1 / (root * root));
    }

    public static double slope(double velocity, double darcy) {
        return darcy * velocity * velocity / (2 * 9.80665 * BORE);
    }

    public static Measurements.Builder rig(int size) {
        return rig(Kind.PIPE, size);
    }

    public static Measurements.Builder rig(Kind kind, int size) {
        return Measurements.builder(kind, size)
                .diameter(Values.constant(BORE))
                .length(Values.constant(10))
                .viscosity(Values.constant(VISCOSITY))
                .wall(Categories.constant(Wall.of(Material.PVC)));
    }

    /** Like pipes, named p0, p1 and so on. */
    public static Measurements.Builder rig(int size, IntUnaryOperator pipe) {
        return rig(size).pipe(Categories.generate(size, row -> "p" + pipe.applyAsInt(row)));
    }

    /** Readings at which Blasius's law has these errors, ln(predicted/measured). */
    public static Measurements readings(
            Measurements.Builder rig, int size, IntToDoubleFunction velocity, IntToDoubleFunction error) {
        return rig.build(
                Values.generate(size, velocity),
                Values.generate(
                        size, row -> blasius(velocity.applyAsDouble(row)) * Math.exp(-error.applyAsDouble(row))));
    }

    public static Measurements onBlasius(Measurements.Builder rig, int size, IntToDoubleFunction error) {
        return readings(rig, size, SimulatedReadings::velocity, error);
    }

    /** One sweep. */
    public static Measurements onBlasius(IntToDoubleFunction error) {
        return onBlasius(rig(8), 8, error);
    }

    /** Readings that are so many times Colebrook's loss in a smooth pipe. */
    public static Measurements onColebrook(Measurements.Builder rig, int size, IntToDoubleFunction factor) {
        return rig.build(
                Values.generate(size, SimulatedReadings::velocity),
                Values.generate(size, row -> colebrook(velocity(row), 0) * factor.applyAsDouble(row)));
    }

    /** Eight readings of a channel with R = 0.5 m, at which Manning's law with n = 0.02 has these errors. */
    public static Measurements channel(IntToDoubleFunction error) {
        return Measurements.builder(Kind.CHANNEL, 8)
                .diameter(Values.constant(2))
                .build(
                        Values.generate(8, row -> velocity(row) * Math.exp(-error.applyAsDouble(row))),
                        Values.generate(8, row -> Math.pow(0.02 * velocity(row) / Math.pow(0.5, 2 / 3.0), 2)));
    }

    /** The sweep as Re and f alone, with these errors of Blasius's law. */
    public static Measurements dimensionless(IntToDoubleFunction error) {
        IntToDoubleFunction reynolds = row -> velocity(row) * BORE / VISCOSITY;
        return Measurements.builder(Kind.DIMENSIONLESS, 8)
                .build(
                        Values.generate(8, reynolds),
                        Values.generate(
                                8,
                                row -> 0.3164
                                        * Math.pow(reynolds.applyAsDouble(row), 1.75)
                                        / (2 * 9.80665)
                                        * Math.exp(-error.applyAsDouble(row))));
    }

    public static Background declaring(String uncertainty) {
        return Background.NONE.declaring(Uncertainty.parse(uncertainty));
    }

    /** A user's formula with no coefficients. */
    public static Candidate law(String id, Law law) {
        var origin = new Origin("", "", "", Provenance.USER, Set.of());
        return Candidate.of(new Formula(id, Family.USER, id, List.of(), Set.of(), List.of(), origin, law));
    }

    /** Blasius's law, with so much added to the logarithm of its loss. */
    public static Candidate scaled(String id, double level) {
        return law(id, (pipe, velocity, unused) -> Math.exp(level) * 0.3164 / Math.pow(pipe.reynolds(velocity), 0.25));
    }

    public static List<WarningCode> codes(List<Warning> warnings) {
        return warnings.stream().map(Warning::code).toList();
    }

    /** The plain text of all the warnings of one kind; empty if there are none. */
    public static String message(List<Warning> warnings, WarningCode code) {
        return warnings.stream()
                .filter(warning -> warning.code() == code)
                .map(warning -> Wording.COMMAND_LINE.of(warning.message()))
                .collect(Collectors.joining("\n"));
    }
}
