package org.pipescore.study.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.BoundFormula;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Formula;
import org.pipescore.formula.Law;
import org.pipescore.formula.Parameter;
import org.pipescore.hydraulics.Coefficient;
import org.pipescore.hydraulics.Conduit;
import org.pipescore.hydraulics.Wall;
import org.pipescore.stats.Elementwise;
import org.pipescore.stats.regression.FreeParameter;
import org.pipescore.stats.regression.Model;
import org.pipescore.stats.regression.NonlinearFit;
import org.pipescore.study.Predictions;
import org.pipescore.study.Predictor;
import org.pipescore.study.Stretch;

/** The logarithm of what {@link Predictions} gives, as a function of a formula's free coefficients and then of any zeros. */
final class FormulaModel implements Model {
    // Four to a decade, from 1e-6 to 0.1.
    private static final double[] TRIAL_RELATIVE_ROUGHNESS = IntStream.rangeClosed(-24, -4)
            .mapToDouble(k -> Math.pow(10, k / 4.0))
            .toArray();
    private static final double NEGLIGIBLE_RELATIVE_ROUGHNESS = 1e-7;
    private static final int MOST_TRIAL_READINGS = 200;

    private final FreeCoefficients free;
    private final Measurements data;
    private final double minorLosses;
    private final Sample sample;
    private final FreeZeros zeros;
    private final List<Parameter> parameters;
    // For each free coefficient, its place among the formula's parameters; -1 for the roughness.
    private final int[] places;
    private final double[][] fixedByWall;

    FormulaModel(FreeCoefficients free, Measurements data, double minorLosses) {
        this(free, new Sample(data), minorLosses);
    }

    FormulaModel(FreeCoefficients free, Sample sample, double minorLosses) {
        this.free = free;
        this.sample = sample;
        this.zeros = sample.zeros;
        this.data = sample.data;
        this.minorLosses = minorLosses;
        this.parameters = free.candidate().formula().parameters();
        List<String> names = parameters.stream().map(Parameter::name).toList();
        this.places = free.names().stream().mapToInt(names::indexOf).toArray();
        this.fixedByWall = data.wall().levels().stream().map(this::knownValues).toArray(double[][]::new);
    }

    /** The same formula on other readings. */
    FormulaModel on(Measurements others) {
        return new FormulaModel(free, sample.with(others), minorLosses);
    }

    /** The same formula on an even spread of these readings. */
    FormulaModel thinned(int most) {
        return data.size() <= most ? this : new FormulaModel(free, sample.thinned(most), minorLosses);
    }

    Candidate candidate() {
        return free.candidate();
    }

    Measurements data() {
        return data;
    }

    double[] observed() {
        return sample.observed.clone();
    }

    @Override
    public double[] at(double[] values) {
        Predictor formula = formula(values);
        double[] logs = new double[data.size()];
        double[] spare = new double[data.size()];
        Optional<Stretch.Curve> curve = sample.stretch.curve(free.candidate().formula(), formula);
        if (curve.isPresent() && zeros() == 0 && curve.get().logs(logs, spare)) {
            return logs;
        }
        if (curve.isEmpty() || !curve.get().slopes(logs, spare)) {
            Arrays.setAll(logs, row -> formula.at(data, row));
        }
        zeros.add(logs, data, values);
        Elementwise.log(logs, logs, logs.length);
        return logs;
    }

    /** The prediction by row, as {@link Predictions#at} gives it. */
    IntToDoubleFunction predictor(double[] values) {
        Predictor formula = formula(values);
        return row -> formula.at(data, row);
    }

    /** How many of the unknowns are zeros. They come last. */
    int zeros() {
        return zeros.pipes().size();
    }

    /** The formula with these values of its free coefficients, along the whole main and with its fittings. */
    Predictor formula(double[] values) {
        Predictor wall = friction(values, 1 + minorLosses);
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
                                .map(known -> (1 + minorLosses) * known.slope(reach, speed))
                                .orElseGet(() -> wall.at(row, reach, speed, slope)));
    }

    FittedWall wall(double[] values) {
        boolean listed = data.pipeline().reaches().levels().stream()
                .flatMap(List::stream)
                .anyMatch(reach -> reach.fittings() > 0);
        return new FittedWall(data, friction(values, 1), listed || minorLosses > 0);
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

    private Predictor friction(double[] values, double allowance) {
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
            double[] coefficients = byWall[data.wall().code(row)];

            return data.kind() == Measurements.Kind.CHANNEL
                    ? law.velocity(conduit, slope / allowance, coefficients)
                    : allowance * conduit.slope(velocity, law.darcy(conduit, velocity, coefficients));
        };
    }

    /** The name of a free coefficient in results. */
    String name(int index) {
        return places[index] >= 0 ? free.names().get(index) : roughnessName();
    }

    /** The value that a free coefficient has before any fit, if it has one and it is the same for every wall. */
    OptionalDouble handbook(int index) {
        if (index >= places.length) {
            return OptionalDouble.empty();
        }
        if (places[index] >= 0) {
            double first = fixedByWall[0][places[index]];
            return Arrays.stream(fixedByWall).allMatch(values -> values[places[index]] == first)
                    ? OptionalDouble.of(first)
                    : OptionalDouble.empty();
        }
        if (free.scalesRoughness()) {
            return OptionalDouble.of(1);
        }
        double stated = data.roughness().get(0);
        return stated > 0 || data.wall().get(0).roughness().isPresent()
                ? OptionalDouble.of(stated)
                : OptionalDouble.empty();
    }

    /** The free coefficients, with their bounds and with starts that owe nothing to any other readings. */
    List<FreeParameter> unknowns() {
        List<FreeParameter> unknowns = new ArrayList<>();
        for (int j = 0; j < places.length; j++) {
            if (places[j] >= 0) {
                Parameter parameter = parameters.get(places[j]);
                double known = fixedByWall[0][places[j]];
                unknowns.add(FreeParameter.between(
                        parameter.name(),
                        Double.isNaN(known) ? parameter.start() : known,
                        parameter.min(),
                        parameter.max()));
            } else {
                unknowns.add(roughness());
            }
        }
        unknowns.addAll(zeros.unknowns());
        int index = free.names().indexOf(Formula.ROUGHNESS);
        if (index >= 0) {
            unknowns.set(index, thinned(MOST_TRIAL_READINGS).bestRoughness(unknowns, index));
        }
        return unknowns;
    }

    private String roughnessName() {
        if (free.scalesRoughness()) {
            return "roughness_factor";
        }
        return data.kind() == Measurements.Kind.DIMENSIONLESS ? "relative_roughness" : Formula.ROUGHNESS;
    }

    private FreeParameter roughness() {
        double bore = IntStream.range(0, data.size())
                .mapToDouble(data.diameter()::get)
                .max()
                .orElse(1);
        return free.scalesRoughness()
                ? new FreeParameter(roughnessName(), 1, 0, Double.POSITIVE_INFINITY, 1e-4)
                : new FreeParameter(roughnessName(), 0, 0, bore, NEGLIGIBLE_RELATIVE_ROUGHNESS * bore)
                        .startingAt(free.candidate()
                                .given()
                                .getOrDefault(
                                        Formula.ROUGHNESS, data.roughness().get(0)));
    }

    /** Some laws are flat near a smooth wall, or have two minima, so the start is the best of a ladder. */
    private FreeParameter bestRoughness(List<FreeParameter> unknowns, int index) {
        FreeParameter best = unknowns.get(index);
        if (free.scalesRoughness()) {
            return best;
        }
        double[] observed = observed();
        double[] values = unknowns.stream().mapToDouble(FreeParameter::start).toArray();
        double least = NonlinearFit.squares(at(values), observed);
        for (double relative : TRIAL_RELATIVE_ROUGHNESS) {
            values[index] = relative * best.max();
            double squares = NonlinearFit.squares(at(values), observed);
            if (squares < least || !Double.isFinite(least)) {
                least = squares;
                best = best.startingAt(values[index]);
            }
        }
        return best;
    }

    private double[] knownValues(Wall wall) {
        Map<String, Coefficient> known = free.candidate().coefficients(wall);
        return parameters.stream()
                .map(parameter -> known.get(parameter.name()))
                .mapToDouble(value -> value == null ? Double.NaN : value.value())
                .toArray();
    }
}
