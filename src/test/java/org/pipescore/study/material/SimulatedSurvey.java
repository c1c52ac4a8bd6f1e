package org.pipescore.study.material;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Values;
import org.pipescore.hydraulics.Material;
import org.pipescore.hydraulics.Wall;
import org.pipescore.hydraulics.Water;
import org.pipescore.study.SimulatedRig.Law;
import org.pipescore.study.score.ScoreSettings;
import org.pipescore.study.score.Scoring;
import org.pipescore.study.verdict.FormulaChoice;
import org.pipescore.study.verdict.Survey;

/**
 * SIMULATED tests of mains of 100 to 250 mm, each at 1 to 8 flows from 0.75 to 1.5 m/s. None of the errors is declared:
 * 2 % in each loss, 1 % in each diameter and zero, and 1 % in the one meter.
 */
final class SimulatedSurvey {
    static final double VISCOSITY = Water.at(20).kinematicViscosity();
    private static final double LENGTH = 600;

    /**
     * The mains of one material.
     *
     * @param median its coefficient at an age, in SI
     * @param scatter the standard deviation of the logarithm of that
     */
    record Population(
            Material material,
            Law law,
            DoubleUnaryOperator median,
            double scatter,
            double youngest,
            double oldest,
            boolean dated) {
        static Population of(Material material, DoubleUnaryOperator millimetres, double youngest, double oldest) {
            return new Population(
                    material,
                    Law.COLEBROOK,
                    age -> millimetres.applyAsDouble(age) / 1000,
                    0.35,
                    youngest,
                    oldest,
                    true);
        }

        Population undated() {
            return new Population(material, law, median, scatter, youngest, oldest, false);
        }

        Population scattered(double by) {
            return new Population(material, law, median, by, youngest, oldest, dated);
        }

        double age(Random random) {
            return youngest + (oldest - youngest) * random.nextDouble();
        }
    }

    private record Reading(
            String pipe, Material material, double age, double diameter, double velocity, double slope) {}

    private final Random random;
    private final double meter;
    private final List<Reading> readings = new ArrayList<>();
    private ToDoubleFunction<Random> deviate = Random::nextGaussian;

    SimulatedSurvey(Random random) {
        this.random = random;
        meter = 1 + 0.01 * random.nextGaussian();
    }

    /** With a scatter between pipes that is not normal. */
    SimulatedSurvey drawing(ToDoubleFunction<Random> unit) {
        deviate = unit;
        return this;
    }

    /** A new main's true loss for each metre, at a velocity that is worked out from its stated diameter. */
    DoubleUnaryOperator main(Population population, double age, double stated) {
        double coefficient =
                population.median.applyAsDouble(age) * Math.exp(population.scatter * deviate.applyAsDouble(random));
        double diameter = stated * (1 + 0.01 * random.nextGaussian());
        return velocity ->
                population.law.slope(coefficient, diameter, VISCOSITY, velocity * Math.PI * stated * stated / 4);
    }

    /** Tests a new main. A valve multiplies its largest loss by the factor, and adds to the others as the square of the flow. */
    SimulatedSurvey test(String name, Population population, double factor) {
        double age = population.age(random);
        double stated = 0.1 + 0.05 * random.nextInt(4);
        DoubleUnaryOperator slope = main(population, age, stated);
        double largest = slope.applyAsDouble(1.5);
        double zero = 0.01 * largest * random.nextGaussian();
        int flows = 1 + random.nextInt(8);
        for (int i = 0; i < flows; i++) {
            double velocity = 1.5 - 0.75 * i / Math.max(1, flows - 1);
            double loss = slope.applyAsDouble(velocity) + (factor - 1) * largest * Math.pow(velocity / 1.5, 2);
            readings.add(new Reading(
                    name,
                    population.material,
                    population.dated ? age : Double.NaN,
                    stated,
                    meter * velocity,
                    loss * Math.exp(0.02 * random.nextGaussian()) + zero));
        }
        return this;
    }

    /** Tests so many sound mains. */
    SimulatedSurvey tests(int count, Population population) {
        for (int i = 0; i < count; i++) {
            test("sound " + readings.size(), population, 1);
        }
        return this;
    }

    Survey survey() {
        int size = readings.size();
        Measurements data = Measurements.builder(Measurements.Kind.PIPE, size)
                .pipe(Categories.generate(size, row -> readings.get(row).pipe))
                .wall(Categories.generate(size, row -> Wall.of(readings.get(row).material)))
                .age(column(Reading::age))
                .diameter(column(Reading::diameter))
                .length(Values.constant(LENGTH))
                .build(column(Reading::velocity), column(Reading::slope));
        return Survey.of(Scoring.verdict(
                Dataset.of("simulated", data), ScoreSettings.of(List.of()).withChoice(FormulaChoice.OPEN)));
    }

    private Values column(ToDoubleFunction<Reading> value) {
        return Values.of(readings.stream().mapToDouble(value).toArray());
    }
}
