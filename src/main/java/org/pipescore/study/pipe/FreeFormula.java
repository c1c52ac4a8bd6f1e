package org.pipescore.study.pipe;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.BoundFormula;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Formula;
import org.pipescore.formula.Law;
import org.pipescore.formula.Parameter;
import org.pipescore.hydraulics.Coefficient;
import org.pipescore.hydraulics.Conduit;
import org.pipescore.hydraulics.Wall;
import org.pipescore.stats.regression.FreeParameter;
import org.pipescore.study.Predictor;

/** A formula on some readings, as a function of its free coefficients. */
public final class FreeFormula {
    private static final double NEGLIGIBLE_RELATIVE_ROUGHNESS = 1e-7;

    private final FreeCoefficients free;
    private final Measurements data;
    private final List<Parameter> parameters;

    // For each free coefficient, its place among the formula's parameters; -1 for the roughness.
    private final int[] places;
    private final double[][] fixedByWall;

    public FreeFormula(FreeCoefficients free, Measurements data) {
        this.free = free;
        this.data = data;
        parameters = free.candidate().formula().parameters();
        List<String> names = parameters.stream().map(Parameter::name).toList();
        places = free.names().stream().mapToInt(names::indexOf).toArray();
        fixedByWall = data.wall().levels().stream().map(this::knownValues).toArray(double[][]::new);
    }

    public FreeCoefficients free() {
        return free;
    }

    /** The value that a free coefficient has at a reading before any fit: the user's, or else the handbook's. NaN if it has none. */
    public double handbook(int index, int row) {
        if (places[index] >= 0) {
            return fixedByWall[data.wall().code(row)][places[index]];
        }
        if (free.scalesRoughness()) {
            return 1;
        }
        double stated = data.roughness().get(row);
        return free.candidate()
                .given()
                .getOrDefault(
                        Formula.ROUGHNESS,
                        stated > 0 || data.wall().get(row).roughness().isPresent() ? stated : Double.NaN);
    }

    /** A free coefficient with its bounds and its start, in the conduit of a reading. */
    public FreeParameter unknown(int index, int row) {
        double known = handbook(index, row);
        if (places[index] >= 0) {
            Parameter parameter = parameters.get(places[index]);
            return FreeParameter.between(
                    parameter.name(),
                    Double.isNaN(known) ? parameter.start() : known,
                    parameter.min(),
                    parameter.max());
        }
        double diameter = data.diameter().get(row);
        return free.scalesRoughness()
                ? new FreeParameter(roughnessName(), 1, 0, Double.POSITIVE_INFINITY, 1e-4)
                : new FreeParameter(roughnessName(), 0, 0, diameter, NEGLIGIBLE_RELATIVE_ROUGHNESS * diameter)
                        .startingAt(Double.isNaN(known) ? 0 : known);
    }

    /** The formula with these values of its free coefficients, along the whole main and with its fittings. */
    public Predictor at(double[] values) {
        Predictor wall = friction(values, data::allowance);
        if (data.pipeline().isPlain()) {
            return wall;
        }
        Map<Wall, BoundFormula> others = data.pipeline().otherWalls().stream()
                .collect(Collectors.toMap(other -> other, other -> ofOtherWall(other, values)));
        return (row, whole, velocity, slope) -> data.pipeline()
                .slope(
                        row,
                        whole,
                        velocity,
                        (other, reach, speed) -> other.map(others::get)
                                .map(known -> data.allowance(row) * known.slope(reach, speed))
                                .orElseGet(() -> wall.at(row, reach, speed, slope)));
    }

    public FittedWall wall(double[] values) {
        boolean listed = data.pipeline().reaches().levels().stream()
                .flatMap(List::stream)
                .anyMatch(reach -> reach.fittings() > 0);
        return new FittedWall(data, friction(values, row -> 1), listed || data.hasMinorLosses());
    }

    /** A reach of another material keeps the handbook's coefficient, if there is one. */
    private BoundFormula ofOtherWall(Wall other, double[] values) {
        Candidate candidate = free.candidate();
        for (int j = 0; j < places.length; j++) {
            if (places[j] >= 0 && (!free.describeWall() || Double.isNaN(knownValues(other)[places[j]]))) {
                candidate = candidate.with(free.names().get(j), values[j]);
            }
        }
        return candidate.bind(other);
    }

    private Predictor friction(double[] values, IntToDoubleFunction allowances) {
        double[][] byWall = Arrays.stream(fixedByWall).map(double[]::clone).toArray(double[][]::new);
        double roughness = free.candidate().given().getOrDefault(Formula.ROUGHNESS, Double.NaN);
        double factor = 1;
        for (int j = 0; j < places.length; j++) {
            if (places[j] >= 0) {
                for (double[] coefficients : byWall) {
                    coefficients[places[j]] = values[j];
                }
            } else if (free.scalesRoughness()) {
                factor = values[j];
            } else {
                roughness = values[j];
            }
        }
        Law law = free.candidate().formula().law();
        boolean own = Double.isNaN(roughness);
        double scale = own ? factor : roughness;
        return (row, stated, velocity, slope) -> {
            Conduit conduit = stated.withRoughness(own ? scale * stated.roughness() : scale);
            double allowance = allowances.applyAsDouble(row);
            double[] coefficients = byWall[data.wall().code(row)];

            return data.kind() == Measurements.Kind.CHANNEL
                    ? law.velocity(conduit, slope / allowance, coefficients)
                    : allowance * conduit.slope(velocity, law.darcy(conduit, velocity, coefficients));
        };
    }

    /** The name of a free coefficient in results. */
    public String name(int index) {
        return places[index] >= 0 ? free.names().get(index) : roughnessName();
    }

    private String roughnessName() {
        if (free.scalesRoughness()) {
            return "roughness_factor";
        }
        return data.kind() == Measurements.Kind.DIMENSIONLESS ? "relative_roughness" : Formula.ROUGHNESS;
    }

    private double[] knownValues(Wall wall) {
        Map<String, Coefficient> known = free.candidate().coefficients(wall);
        return parameters.stream()
                .map(parameter -> known.get(parameter.name()))
                .mapToDouble(value -> value == null ? Double.NaN : value.value())
                .toArray();
    }
}
