package org.pipescore.study.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Values;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Colebrook;
import org.pipescore.formula.Family;
import org.pipescore.formula.Formula;
import org.pipescore.formula.Law;
import org.pipescore.formula.Need;
import org.pipescore.formula.Origin;
import org.pipescore.formula.Parameter;
import org.pipescore.hydraulics.Coefficient;
import org.pipescore.hydraulics.Material;
import org.pipescore.hydraulics.Provenance;

/** Simulated readings, and formulas written out here so that the tests do not lean on the catalogue's values. */
final class Rig {
    static final double VISCOSITY = 1e-6;
    static final double BORE = 0.056;

    static final Candidate COLEBROOK = candidate(
            "colebrook",
            Family.FRICTION_FACTOR,
            List.of(),
            Set.of(Need.ROUGHNESS),
            (pipe, v, p) -> Colebrook.darcy(pipe.reynolds(v), pipe.relativeRoughness()));

    static final Candidate HAZEN = candidate(
            "hazen",
            Family.EMPIRICAL,
            List.of(new Parameter(
                    "c",
                    "C",
                    1,
                    1000,
                    130,
                    true,
                    wall -> wall.material() == Material.PVC ? Optional.of(Coefficient.given(150)) : Optional.empty())),
            Set.of(Need.DIMENSIONS),
            (pipe, v, p) -> pipe.darcy(v, hazenSlope(pipe.diameter(), v, p[0])));

    static final Candidate POWER = candidate(
                    "power",
                    Family.USER,
                    List.of(open("a"), open("b")),
                    Set.of(),
                    (pipe, v, p) -> p[0] / Math.pow(pipe.reynolds(v), p[1]))
            .with("a", 0.3)
            .with("b", 0.25);

    private Rig() {}

    static Candidate candidate(String id, Family family, List<Parameter> parameters, Set<Need> needs, Law law) {
        var origin = new Origin("", "", "", Provenance.USER, Set.of());
        return Candidate.of(new Formula(id, family, id, parameters, needs, List.of(), origin, law));
    }

    static Parameter open(String name) {
        return new Parameter(
                name, name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 1, true, wall -> Optional.empty());
    }

    static double hazenSlope(double bore, double velocity, double c) {
        return Math.pow(velocity / (0.849 * c * Math.pow(bore / 4, 0.63)), 1 / 0.54);
    }

    static double colebrookSlope(double bore, double velocity, double roughness) {
        return Colebrook.darcy(velocity * bore / VISCOSITY, roughness / bore)
                * velocity
                * velocity
                / (2 * 9.80665 * bore);
    }

    /** From 0.5 to 3 m/s, evenly in the logarithm. */
    static double velocity(int reading, int readings) {
        return 0.5 * Math.pow(6, reading / (readings - 1.0));
    }

    /** Pipes of 56 mm and up, each with the same run of velocities. The slope is asked for by row. */
    static Measurements.Builder pipes(int pipes, int each) {
        return Measurements.builder(Measurements.Kind.PIPE, pipes * each)
                .diameter(Values.generate(pipes * each, row -> bore(row / each)))
                .length(Values.constant(37))
                .viscosity(Values.constant(VISCOSITY))
                .pipe(Categories.generate(pipes * each, row -> "p" + row / each));
    }

    static double bore(int pipe) {
        return BORE * (1 + 0.25 * pipe);
    }

    /** A true law: the slope in a pipe, counted from zero, at a velocity. */
    interface Truth {
        double slope(int pipe, double velocity);
    }

    static Measurements measure(
            Measurements.Builder rig, int pipes, int each, Truth truth, double noise, Random random) {
        double[] slopes = new double[pipes * each];
        Arrays.setAll(
                slopes,
                row -> truth.slope(row / each, velocity(row % each, each)) * Math.exp(noise * random.nextGaussian()));
        return rig.build(Values.generate(slopes.length, row -> velocity(row % each, each)), Values.of(slopes));
    }

    static Measurements hazenPipes(int pipes, int each, double noise, long seed) {
        return measure(
                pipes(pipes, each), pipes, each, (pipe, v) -> hazenSlope(bore(pipe), v, 140), noise, new Random(seed));
    }

    static Measurements withSlopes(Measurements data, IntToDoubleFunction slope) {
        return new Measurements(
                data.kind(),
                data.size(),
                data.velocity(),
                Values.generate(data.size(), slope),
                data.diameter(),
                data.length(),
                data.viscosity(),
                data.roughness(),
                data.d84(),
                data.line(),
                data.wall(),
                data.pipe(),
                data.group(),
                data.time(),
                data.age(),
                data.minorLosses(),
                data.zeroing(),
                data.pipeline(),
                data.statedErrors());
    }
}
