package org.pipescore.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pipescore.dataset.Background;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.dataset.Values;
import org.pipescore.hydraulics.Material;
import org.pipescore.hydraulics.Wall;
import org.pipescore.hydraulics.Water;

/**
 * A SIMULATED test of a PVC pipe of 56 mm and 37 m, from 2 to 8 L/s. Each shared error is drawn once in a trial from a
 * normal distribution of the size that is set, and none of them is declared. The laws are written out here.
 */
public final class SimulatedRig {
    public static final double DIAMETER = 0.056;
    public static final double LENGTH = 37;
    public static final double ROUGHNESS = 1.5e-6;

    /** A true friction slope, given its coefficient. */
    public enum Law {
        COLEBROOK(ROUGHNESS, 1e-4, 3e-3),
        HAZEN_WILLIAMS(150, 80, 130),
        MANNING(0.009, 0.010, 0.016);

        private final double whenNew;
        private final double least;
        private final double most;

        Law(double whenNew, double least, double most) {
            this.whenNew = whenNew;
            this.least = least;
            this.most = most;
        }

        public double slope(double coefficient, double diameter, double viscosity, double flow) {
            double velocity = flow / (Math.PI * diameter * diameter / 4);
            if (this == HAZEN_WILLIAMS) {
                return Math.pow(velocity / (0.849 * coefficient * Math.pow(diameter / 4, 0.63)), 1 / 0.54);
            }
            if (this == MANNING) {
                return Math.pow(velocity * coefficient, 2) / Math.pow(diameter / 4, 4 / 3.0);
            }
            double root = 8;
            for (int i = 0; i < 20; i++) {
                root = -2 * Math.log10(coefficient / diameter / 3.7 + 2.51 * root * viscosity / (velocity * diameter));
            }
            return velocity * velocity / (root * root * 2 * 9.80665 * diameter);
        }
    }

    private final Map<String, Double> sizes = new HashMap<>(
            Map.of("flows", 12.0, "repeats", 1.0, "noise", 0.02, "low", 0.002, "high", 0.008, "size", DIAMETER));

    /** The settings of a main of 150 mm, tested from 10 to 30 L/s with the errors that the defaults assume. */
    public static final String MAIN = "size=0.15 low=0.01 high=0.03 diameter=0.01 meter=0.01 zero=0.01 temperature=5 ";

    /**
     * From settings such as {@code "diameter=0.01 flows=4 repeats=10"}. The errors are diameter, meter, zero (a share of
     * the largest loss), temperature (K), noise (of each flow setting), correlation (of that noise), wobble (of each
     * flow reading), drift (over the test) and fittings (their K, always present). With shuffled=1 the order is random, and with dated=1 it is that of time. With aged=1
     * the coefficient is drawn log-uniformly from those of old mains. With slip=2, one reading in the middle is doubled.
     */
    public SimulatedRig(String settings) {
        for (String setting : settings.strip().split(" +", -1)) {
            if (!setting.isEmpty()) {
                sizes.put(setting.split("=", -1)[0], Double.valueOf(setting.split("=", -1)[1]));
            }
        }
    }

    /** The readings of one trial, and the pipe's true head loss at any flow. */
    public record Trial(Dataset dataset, DoubleUnaryOperator trueLoss, double coefficient) {}

    /** The per cent of so many seeded trials in which each of several things happened. */
    public double[] shares(Law law, int trials, Function<Trial, boolean[]> events) {
        List<boolean[]> outcomes = Arrays.stream(
                        new SplittableRandom(12).longs(trials).toArray())
                .parallel()
                .mapToObj(seed -> events.apply(trial(law, new Random(seed))))
                .toList();
        return IntStream.range(0, outcomes.get(0).length)
                .mapToDouble(k ->
                        100.0 * outcomes.stream().filter(outcome -> outcome[k]).count() / trials)
                .toArray();
    }

    public Trial trial(Law law, Random random) {
        double coefficient =
                size("aged") > 0 ? law.least * Math.pow(law.most / law.least, random.nextDouble()) : law.whenNew;
        double stated = size("size");
        double diameter = stated * (1 + size("diameter") * random.nextGaussian());
        double meter = 1 + size("meter") * random.nextGaussian();
        double viscosity = Water.at(Math.max(0, 20 + size("temperature") * random.nextGaussian()))
                .kinematicViscosity();
        DoubleUnaryOperator loss = flow -> LENGTH * law.slope(coefficient, diameter, viscosity, flow)
                + size("fittings") * Math.pow(flow / (Math.PI * diameter * diameter / 4), 2) / (2 * 9.80665);
        double zero = size("zero") * loss.applyAsDouble(size("high")) * random.nextGaussian();
        int repeats = (int) size("repeats");
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, (int) size("flows")).boxed().toList());
        if (size("shuffled") > 0) {
            Collections.shuffle(order, random);
        }
        int count = order.size() * repeats;
        double[] velocity = new double[count];
        double[] slope = new double[count];
        double rho = size("correlation");
        double noise = size("noise") * random.nextGaussian();
        for (int i = 0; i < count; i++) {
            if (i > 0 && i % repeats == 0) {
                noise = rho * noise + Math.sqrt(1 - rho * rho) * size("noise") * random.nextGaussian();
            }
            double flow = order.size() == 1
                    ? size("high")
                    : size("low") + (size("high") - size("low")) * order.get(i / repeats) / (order.size() - 1);
            double error = noise
                    + (repeats > 1 ? 0.005 * random.nextGaussian() : 0)
                    + size("drift") * i / Math.max(1, count - 1)
                    + (i == count / 2 && size("slip") > 0 ? Math.log(size("slip")) : 0);
            velocity[i] =
                    flow * meter * Math.exp(size("wobble") * random.nextGaussian()) / (Math.PI * stated * stated / 4);
            // Nobody writes down a loss of zero or less.
            slope[i] =
                    Math.max(loss.applyAsDouble(flow) / 20, loss.applyAsDouble(flow) * Math.exp(error) + zero) / LENGTH;
        }
        Measurements data = Measurements.builder(Measurements.Kind.PIPE, count)
                .diameter(Values.constant(stated))
                .length(Values.constant(LENGTH))
                .roughness(Values.constant(ROUGHNESS))
                .wall(Categories.constant(Wall.of(Material.PVC)))
                .time(size("dated") > 0 ? Values.generate(count, row -> 900.0 * row) : Values.UNKNOWN)
                .build(Values.of(velocity), Values.of(slope));
        var background = new Background(Uncertainty.NONE, size("temperature") > 0, Uncertainty.NONE, List.of());
        return new Trial(Dataset.of("simulated", data, background), loss, coefficient);
    }

    private double size(String name) {
        return sizes.getOrDefault(name, 0.0);
    }
}
