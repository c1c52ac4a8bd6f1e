package org.pipescore.study.error;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.Roots;
import org.pipescore.hydraulics.Conduit;
import org.pipescore.study.Predictor;

/**
 * One cause that would alone bring a formula's mean error to zero.
 *
 * @param value in {@code unit}: metres, per cent, or none for the K of fittings
 */
public record Explanation(Cause cause, double value, String unit) {

    /** What could be other than it was taken to be. */
    public enum Cause {
        /** The true diameter; for pipes of several sizes, how much wider each is. */
        DIAMETER,
        ROUGHNESS,
        /** The loss coefficient of fittings that nobody listed. */
        FITTINGS,
        /** How much too high the flow meter reads. */
        METER
    }

    /** A reading's prediction, had some quantity had a value. It rises with that value. */
    private interface Changed {
        double at(int row, Conduit conduit, double velocity, double value);

        default Predictor with(double value) {
            return (row, conduit, velocity, slope) -> at(row, conduit, velocity, value);
        }
    }

    /**
     * The causes that can do it, for full pipes that each count alike.
     *
     * @param rough whether the formula takes the wall's roughness from the readings
     */
    public static List<Explanation> of(ErrorModel model, Predictor formula, boolean rough) {
        Measurements data = model.pipes().get(0).data;
        if (data.kind() == Measurements.Kind.CHANNEL) {
            return List.of();
        }
        boolean sized = data.kind() != Measurements.Kind.DIMENSIONLESS;
        double bore = data.diameter().get(model.pipes().get(0).rows()[0]);
        boolean oneBore = sized
                && data.pipeline().isPlain()
                && rows(model).allMatch(row -> data.diameter().get(row) == bore);
        double narrower = solve(
                model,
                1,
                (row, conduit, velocity, factor) -> formula.at(
                        row,
                        conduit.withDiameter(conduit.diameter() / factor),
                        velocity * factor * factor,
                        Double.NaN));

        boolean tooLow = level(model, formula) < 0;
        Changed lined = (row, conduit, velocity, height) ->
                formula.at(row, conduit.withRoughness(height), velocity, Double.NaN);
        double roughness =
                rough && sized && !(level(model, lined.with(0)) > 0) ? solve(model, 1e-4 * bore, lined) : Double.NaN;
        double fittings = !tooLow || Double.isNaN(data.length().get(0))
                ? Double.NaN
                : solve(
                        model,
                        1,
                        (row, conduit, velocity, k) -> formula.at(row, conduit, velocity, Double.NaN)
                                + k
                                        * velocity
                                        * velocity
                                        / (2 * conduit.gravity() * data.length().get(row)));
        double faster = solve(
                model, 1, (row, conduit, velocity, factor) -> formula.at(row, conduit, velocity * factor, Double.NaN));
        return Stream.of(
                        oneBore
                                ? new Explanation(Cause.DIAMETER, bore / narrower, "m")
                                : new Explanation(Cause.DIAMETER, 100 * (1 / narrower - 1), "%"),
                        new Explanation(Cause.ROUGHNESS, roughness < bore / 2 ? roughness : Double.NaN, "m"),
                        new Explanation(Cause.FITTINGS, fittings, ""),
                        new Explanation(Cause.METER, 100 * (1 / faster - 1), "%"))
                .filter(one -> Double.isFinite(one.value))
                .toList();
    }

    private static IntStream rows(ErrorModel model) {
        return model.pipes().stream().flatMapToInt(pipe -> Arrays.stream(pipe.rows()));
    }

    private static double solve(ErrorModel model, double guess, Changed changed) {
        return Roots.increasing(value -> Math.exp(level(model, changed.with(value))), 1, guess);
    }

    private static double level(ErrorModel model, Predictor formula) {
        return model.errors(formula).level();
    }
}
