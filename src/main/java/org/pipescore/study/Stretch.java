package org.pipescore.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.Family;
import org.pipescore.formula.Formula;
import org.pipescore.hydraulics.Conduit;
import org.pipescore.stats.Chebyshev;
import org.pipescore.stats.Elementwise;

/**
 * Consecutive readings, predicted together. In one pipe a friction factor is a smooth function of the Reynolds number
 * alone, or of the velocity alone, so a few dozen exact values give it at thousands of readings. Where that does not
 * hold to 13 digits, each reading is worked out by itself.
 */
public final class Stretch {
    /** With fewer readings a series saves nothing. */
    static final int FEWEST = 200;

    private static final double TOLERANCE = 1e-13;

    private final Measurements data;
    private final int first;
    private final double[] squares;
    private final double[] logSquares;

    // By velocity and by Reynolds number; none where the readings are few, or differ in more than flow and viscosity.
    private final List<Argument> arguments;

    /**
     * A quantity that a friction factor may depend on.
     *
     * @param nodes the velocities at which a formula is worked out, in the conduit of the first reading
     * @param places of the readings, by its logarithm, from -1 to 1
     * @param ends the readings at which it is least and greatest
     */
    private record Argument(double[] nodes, double[] places, int[] ends) {
        static Argument of(double[] logs, double firstVelocity) {
            int least = 0;
            int greatest = 0;
            for (int i = 0; i < logs.length; i++) {
                least = logs[i] < logs[least] ? i : least;
                greatest = logs[i] > logs[greatest] ? i : greatest;
            }
            double centre = (logs[least] + logs[greatest]) / 2;
            double reach = Math.max(1e-6, logs[greatest] - centre);
            double[] nodes = new double[Chebyshev.NODES];
            Arrays.setAll(nodes, j -> firstVelocity * Math.exp(centre + reach * Chebyshev.node(j) - logs[0]));
            double[] places = new double[logs.length];
            Arrays.setAll(places, i -> (logs[i] - centre) / reach);
            return new Argument(nodes, places, new int[] {least, greatest});
        }
    }

    public Stretch(Measurements data, int first, int size) {
        this.data = data;
        this.first = first;
        squares = new double[size];
        logSquares = new double[size];
        arguments = size >= FEWEST && data.isOneConduit(first, first + size) ? arguments() : List.of();
    }

    private List<Argument> arguments() {
        double[] byVelocity = new double[squares.length];
        double[] byReynolds = new double[squares.length];
        double viscosity = data.viscosity().get(first);
        for (int i = 0; i < squares.length; i++) {
            double velocity = data.velocity().get(first + i);
            byVelocity[i] = Math.log(velocity);
            byReynolds[i] =
                    byVelocity[i] + Math.log(viscosity / data.viscosity().get(first + i));
            squares[i] = velocity * velocity;
            logSquares[i] = 2 * byVelocity[i];
        }
        double velocity = data.velocity().get(first);
        return List.of(Argument.of(byVelocity, velocity), Argument.of(byReynolds, velocity));
    }

    /** A formula's friction factor along these readings; empty where each must be worked out by itself. */
    public Optional<Curve> curve(Formula formula, Predictor predictor) {
        // A user's formula may have a step so narrow that it falls between the nodes.
        if (arguments.isEmpty() || formula.family() == Family.USER) {
            return Optional.empty();
        }
        Conduit conduit = data.conduit(first);
        Conduit colder = conduit.withViscosity(1.1 * conduit.viscosity());
        double velocity = data.velocity().get(first);
        boolean viscous = predictor.at(first, colder, velocity, 1) != predictor.at(first, conduit, velocity, 1);
        Argument argument = arguments.get(viscous ? 1 : 0);
        double[] factors = new double[Chebyshev.NODES];
        for (int j = 0; j < factors.length; j++) {
            double node = argument.nodes[j];
            factors[j] = predictor.at(first, conduit, node, 1) / (node * node);
        }
        return Optional.of(new Curve(predictor, argument, factors));
    }

    /** The exact values of slope over velocity squared at the nodes, from which those at the readings follow. */
    public final class Curve {
        private final Predictor predictor;
        private final Argument argument;
        private final double[] factors;

        private Curve(Predictor predictor, Argument argument, double[] factors) {
            this.predictor = predictor;
            this.argument = argument;
            this.factors = factors;
        }

        /** Fills in each reading's friction slope, and says whether that could be done. */
        public boolean slopes(double[] slopes, double[] spare) {
            if (!interpolate(factors, slopes, spare)) {
                return false;
            }
            Elementwise.multiply(slopes, squares, 0, squares.length);
            return holdsAtEnds(i -> slopes[i]);
        }

        /** The same for its logarithm. */
        public boolean logs(double[] logs, double[] spare) {
            double[] atNodes = new double[factors.length];
            Elementwise.log(factors, atNodes, factors.length);
            if (!interpolate(atNodes, logs, spare)) {
                return false;
            }
            Elementwise.add(logs, logSquares, logSquares.length);
            return holdsAtEnds(i -> Math.exp(logs[i]));
        }

        private boolean interpolate(double[] atNodes, double[] values, double[] spare) {
            Optional<Chebyshev> series = Chebyshev.through(atNodes);
            series.ifPresent(found -> found.at(argument.places, values, spare));
            return series.isPresent();
        }

        /** This finds a jump beyond the outermost nodes, and a law that depends on both arguments. */
        private boolean holdsAtEnds(IntToDoubleFunction slope) {
            for (Argument each : arguments) {
                for (int i : each.ends) {
                    if (!(Math.abs(slope.applyAsDouble(i) / predictor.at(data, first + i) - 1) < TOLERANCE)) {
                        return false;
                    }
                }
            }
            return true;
        }
    }
}
