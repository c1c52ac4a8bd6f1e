package org.pipescore.dataset.logger;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.pipescore.dataset.header.ColumnRule;
import org.pipescore.dataset.header.Role;
import org.pipescore.units.Dimension;

/** How closely the loss follows the flow, which it does best when their clocks agree. */
final class Agreement {
    private static final Set<Role> FLOWS = EnumSet.of(Role.FLOW, Role.MASS_FLOW, Role.VELOCITY, Role.PITOT);
    private static final Set<Role> LOSSES =
            EnumSet.of(Role.HEAD_LOSS, Role.PRESSURE_DROP, Role.MERCURY_MANOMETER, Role.SLOPE, Role.PRESSURE_GRADIENT);
    private static final double PASCALS_IN_A_METRE = 9800;
    // Misfits below this differ only by rounding.
    private static final double EXACT = 1e-6;
    static final int FEWEST = 24;

    // The place of the flow among the tracks, and then those of the loss or of the two gauges; -1 for one that is
    // missing.
    private final int[] places;
    private final double[] scales;
    private final double power;

    /** What one of the tracks read at one of some stamps. */
    interface Sampler {
        double at(int track, int stamp);
    }

    /**
     * How far the loss lies from a straight line in a power of the flow.
     *
     * @param count the stamps at which every sensor has a value
     * @param miss the usual one, in the unit of the loss
     * @param misfit the same, as a share of the usual change in the loss; infinite if the stamps are too few
     */
    record Closeness(int count, double slope, double miss, double misfit) {
        boolean rises() {
            return slope > 0;
        }
    }

    Agreement(List<Track> tracks) {
        int loss = place(tracks, LOSSES);
        places = loss >= 0
                ? new int[] {place(tracks, FLOWS), loss}
                : new int[] {
                    place(tracks, FLOWS), place(tracks, Set.of(Role.UPSTREAM)), place(tracks, Set.of(Role.DOWNSTREAM))
                };
        scales = Arrays.stream(places)
                .mapToDouble(place -> place < 0 ? 1 : scale(tracks.get(place).meaning()))
                .toArray();
        power = places[0] >= 0 && tracks.get(places[0]).meaning().role() == Role.PITOT ? 0.925 : 1.85;
    }

    /** Whether there are a flow and a loss to compare. */
    boolean exists() {
        return Arrays.stream(places).allMatch(place -> place >= 0);
    }

    /** Those of the tracks that it compares, in an order that does not depend on that of the files. */
    IntStream places() {
        return Arrays.stream(places);
    }

    Closeness of(int stamps, Sampler sampler) {
        double[] x = new double[stamps];
        double[] y = new double[stamps];
        SimpleRegression line = line(sampler, x, y);
        double slope = line.getSlope();
        double intercept = line.getIntercept();
        double centre = 0;
        for (int i = 0; i < stamps; i++) {
            centre += Double.isNaN(x[i]) ? 0 : y[i] / line.getN();
        }
        // Means of sizes, since a pump that is mostly off would leave a median nothing to see.
        double missed = 0;
        double changed = 0;
        for (int i = 0; i < stamps; i++) {
            if (!Double.isNaN(x[i])) {
                missed += Math.abs(y[i] - intercept - slope * x[i]);
                changed += Math.abs(y[i] - centre);
            }
        }
        double misfit = missed / changed;
        return new Closeness(
                (int) line.getN(),
                slope,
                missed / line.getN(),
                line.getN() >= FEWEST && misfit >= 0 ? Math.max(EXACT, misfit) : Double.POSITIVE_INFINITY);
    }

    /** How far the loss lies from the line at each stamp; NaN where a sensor has no value. */
    double[] misses(int stamps, Sampler sampler) {
        double[] x = new double[stamps];
        double[] y = new double[stamps];
        SimpleRegression line = line(sampler, x, y);
        Arrays.setAll(y, i -> Math.abs(y[i] - line.predict(x[i])));
        return y;
    }

    /** Fills y with the loss, and x with the power of the flow, or NaN where either is missing. */
    private SimpleRegression line(Sampler sampler, double[] x, double[] y) {
        var line = new SimpleRegression();
        for (int i = 0; i < x.length; i++) {
            y[i] = scales[1] * sampler.at(places[1], i)
                    - (places.length > 2 ? scales[2] * sampler.at(places[2], i) : 0);
            double flow = Double.isNaN(y[i]) ? Double.NaN : scales[0] * sampler.at(places[0], i);
            x[i] = Math.signum(flow) * Math.pow(Math.abs(flow), power);
            if (!Double.isNaN(x[i])) {
                line.addData(x[i], y[i]);
            }
        }
        return line;
    }

    private static int place(List<Track> tracks, Set<Role> roles) {
        return IntStream.range(0, tracks.size())
                .filter(i -> roles.contains(tracks.get(i).meaning().role()))
                .findFirst()
                .orElse(-1);
    }

    private static double scale(ColumnRule meaning) {
        return meaning.factor()
                * meaning.unit()
                        .map(unit -> unit.factor() / (unit.dimension() == Dimension.PRESSURE ? PASCALS_IN_A_METRE : 1))
                        .orElse(1.0);
    }
}
