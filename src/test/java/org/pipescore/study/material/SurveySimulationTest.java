package org.pipescore.study.material;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pipescore.hydraulics.Material;
import org.pipescore.study.SimulatedRig.Law;
import org.pipescore.study.material.SimulatedSurvey.Population;
import org.pipescore.study.verdict.MaterialVerdict;
import org.pipescore.study.verdict.Survey;
import org.pipescore.text.Words;

/** The figures of docs/many-pipes.md, from 1,000 seeded {@link SimulatedSurvey}s each. The bounds are the project's targets. */
@Tag("simulation")
class SurveySimulationTest {
    private static final int TRIALS = 1000;
    private static final double SPOILED = 0.05;
    private static final Population IRON = Population.of(Material.CAST_IRON, age -> 0.25 + 0.04 * age, 30, 100);
    private static final Map<String, Population> POPULATIONS = Map.of(
            "iron",
            IRON.scattered(0.2),
            "varied-iron",
            IRON,
            "cement",
            Population.of(Material.ASBESTOS_CEMENT, age -> 0.03 + 0.008 * age, 30, 70),
            "pvc",
            Population.of(Material.PVC, age -> 0.005, 0, 30),
            "undated",
            Population.of(Material.STEEL, age -> 1, 0, 0).undated(),
            "no-growth",
            Population.of(Material.CAST_IRON, age -> 2, 30, 100),
            "exponential",
            Population.of(Material.CAST_IRON, age -> 0.26 * Math.exp(age / 30), 30, 100),
            "hazen-williams",
            new Population(Material.CAST_IRON, Law.HAZEN_WILLIAMS, age -> 100, 0.06, 0, 0, false));

    /** In per cent of the surveys. */
    private record Fate(double typical, double untested, double falseFlag, double caught, double kept) {}

    static Stream<Arguments> surveys() {
        return Stream.of("iron", "cement", "pvc", "undated")
                .flatMap(name -> Stream.of(5, 12, 40).map(tests -> Arguments.of(name, tests)));
    }

    @ParameterizedTest
    @MethodSource("surveys")
    void theTypicalAndAnUntestedPipeAreCovered(String name, int tests) {
        Fate fate = fate(name, tests, Double.NaN, Random::nextGaussian);

        assertThat(fate.typical()).isGreaterThanOrEqualTo(88);
        assertThat(fate.untested()).isGreaterThanOrEqualTo(90);
        assertThat(fate.falseFlag()).isLessThanOrEqualTo(10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"iron", "cement", "pvc", "undated"})
    void aDoubledLossIsUsuallyFlagged(String name) {
        assertThat(fate(name, 12, 2, Random::nextGaussian).caught()).isGreaterThanOrEqualTo(65);
        assertThat(fate(name, 40, 2, Random::nextGaussian).caught()).isGreaterThanOrEqualTo(85);
    }

    @Test
    void whatIsCaughtDependsOnTheFaultAndTheSpread() {
        assertThat(fate("iron", 12, 1.3, Random::nextGaussian).caught()).isLessThan(50);
        assertThat(fate("varied-iron", 12, 2, Random::nextGaussian).caught()).isGreaterThan(50);
        assertThat(fate("iron", 12, 0.3, Random::nextGaussian).caught()).isGreaterThan(50);
    }

    /** These break the law of age, or Colebrook's. Among the ages and flows that were tested, a pipe is still covered. */
    @ParameterizedTest
    @ValueSource(strings = {"no-growth", "exponential", "hazen-williams"})
    void anotherLawStillCoversAnUntestedPipe(String name) {
        assertThat(fate(name, 12, Double.NaN, Random::nextGaussian).untested()).isGreaterThanOrEqualTo(90);
    }

    /** Laplace's tails put sound pipes where only spoiled ones should be. */
    @Test
    void heavyTailsKeepTheCoverageAndRaiseFalseFlags() {
        Fate fate = fate(
                "iron",
                12,
                Double.NaN,
                random -> (random.nextBoolean() ? 1 : -1) * random.nextExponential() / Math.sqrt(2));

        assertThat(fate.typical()).isGreaterThanOrEqualTo(88);
        assertThat(fate.untested()).isGreaterThanOrEqualTo(90);
    }

    @Test
    void materialsWithOneMedianAndUnlikeSpreadsAreSeldomSaidToDiffer() {
        Population wide = POPULATIONS.get("undated").scattered(0.6);
        Population narrow =
                Population.of(Material.CONCRETE, age -> 1, 0, 0).undated().scattered(0.1);
        double[] alarms = shares(random -> {
            Survey survey =
                    new SimulatedSurvey(random).tests(5, wide).tests(15, narrow).survey();
            boolean alarm = survey.differences().get(0).p() < 0.05;
            return new boolean[] {alarm, alarm && survey.uncounted().isEmpty()};
        });
        System.out.println("simulated survey, false differences: " + Arrays.toString(alarms));

        // Welch's own 5 %, within two standard errors. The rest follow a false flag, which narrows a spread.
        assertThat(alarms[1]).isLessThanOrEqualTo(6.4);
    }

    /** A spoiled test has 1.3 to 3 times the loss. The first has the given factor, unless that is NaN. */
    private static Fate fate(String name, int tests, double first, ToDoubleFunction<Random> deviate) {
        Population population = POPULATIONS.get(name);
        double[] shares = shares(random -> {
            var simulated = new SimulatedSurvey(random).drawing(deviate);
            for (int i = 0; i < tests; i++) {
                if (i == 0 && first > 0) {
                    simulated.test("first", population, first);
                } else if (random.nextDouble() < SPOILED) {
                    simulated.test("spoiled " + i, population, 1.3 + 1.7 * random.nextDouble());
                } else {
                    simulated.tests(1, population);
                }
            }
            Survey survey = simulated.survey();
            MaterialVerdict material = survey.materials().get(0);
            MaterialEstimate estimate = material.estimate();
            double age = population.dated() ? estimate.age() : 0;
            double diameter = estimate.flow().conduit().diameter();
            double loss = simulated.main(population, age, diameter).applyAsDouble(1);
            double c = 1 / (0.849 * Math.pow(diameter / 4, 0.63) * Math.pow(loss, 0.54));
            List<String> flagged = estimate.uncounted().stream()
                    .filter(UncountedPipe::isSuspect)
                    .map(one -> one.pipe().name())
                    .toList();
            return new boolean[] {
                material.typical(survey.usual(population.law() == Law.COLEBROOK ? "roughness" : "c")
                                .orElseThrow())
                        .filter(typical ->
                                typical.interval().contains(population.median().applyAsDouble(age)))
                        .isPresent(),
                material.typical(survey.usual("c").orElseThrow())
                        .flatMap(TypicalValue::untested)
                        .filter(range -> range.contains(c))
                        .isPresent(),
                flagged.stream().anyMatch(pipe -> pipe.startsWith("sound")),
                flagged.contains("first"),
                Words.id(population.law()).equals(material.verdict().label())
            };
        });
        var fate = new Fate(shares[0], shares[1], shares[2], shares[3], shares[4]);
        System.out.println("simulated survey " + name + ", " + tests + " tests, first " + first + ": " + fate);
        return fate;
    }

    private static double[] shares(Function<Random, boolean[]> trial) {
        List<boolean[]> outcomes = Arrays.stream(
                        new SplittableRandom(23).longs(TRIALS).toArray())
                .parallel()
                .mapToObj(seed -> trial.apply(new Random(seed)))
                .toList();
        return IntStream.range(0, outcomes.get(0).length)
                .mapToDouble(
                        k -> 100.0 * outcomes.stream().filter(one -> one[k]).count() / TRIALS)
                .toArray();
    }
}
