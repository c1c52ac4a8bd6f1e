package org.pipescore.study.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.dataset.Background;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.typed.Definition;
import org.pipescore.study.error.ErrorModel;
import org.pipescore.study.pipe.FreeCoefficients;
import org.pipescore.study.pipe.TestedPipe;

/**
 * How often 95 % intervals hold the true coefficient, in seeded simulations with 3 % noise. The figures in
 * docs/fitting.md come from {@code mvn test -Psimulations -Dtest=CoverageTest -Dtrials=5000}.
 */
@Tag("simulation")
class CoverageTest {
    private static final int USUAL_TRIALS = 1000;
    private static final int TRIALS = Integer.getInteger("trials", USUAL_TRIALS);
    private static final double NOISE = 0.03;

    private record Case(Candidate candidate, double[] truth) {
        /** The loss of a flow in the true bore, which is not quite the stated one. */
        double slope(double stated, double actual, double statedVelocity) {
            double velocity = statedVelocity * Math.pow(stated / actual, 2);
            return switch (candidate.label()) {
                case "hazen" -> Rig.hazenSlope(actual, velocity, truth[0]);
                case "colebrook" -> Rig.colebrookSlope(actual, velocity, truth[0]);
                default ->
                    truth[0]
                            * Math.pow(velocity * actual / Rig.VISCOSITY, -truth[1])
                            * velocity
                            * velocity
                            / (2 * 9.80665 * actual);
            };
        }
    }

    private static final Case HAZEN = new Case(Rig.HAZEN, new double[] {140});
    private static final Case ROUGH = new Case(Rig.COLEBROOK, new double[] {1.5e-4});
    private static final Case SMOOTH = new Case(Rig.COLEBROOK, new double[] {1.5e-6});
    private static final Case POWER = new Case(Rig.POWER, new double[] {0.3164, 0.25});

    /**
     * A declared scatter that is exactly right counts for only 2 degrees of freedom, so one coefficient is covered more often than
     * claimed where nothing else is uncertain. SciPy gives the mean of P(|Z| < t sqrt((2 + chi2) / (n - 1))).
     */
    @ParameterizedTest
    @CsvSource({"6,0,97.5", "8,0,96.4", "20,0,95.2", "60,0,95.0", "6,0.01,95", "8,0.01,95", "20,0.01,95", "60,0.01,95"})
    void onePipeIsCoveredAsClaimed(int readings, double boreError, double expected) {
        // Two coefficients take several times as long, so an ordinary run tries them at one size only.
        for (Case one : readings == 8 || TRIALS > USUAL_TRIALS ? List.of(HAZEN, ROUGH, POWER) : List.of(HAZEN, ROUGH)) {
            for (double share : coverage(one, 1, readings, boreError, boreError > 0)) {
                assertThat(share)
                        .as(one.candidate().label())
                        .isCloseTo(one.truth().length == 1 ? expected : 95, within(2.0));
            }
        }
    }

    /** Next to a bound an interval can miss on one side only, so it covers more than it claims. */
    @ParameterizedTest
    @CsvSource({"8,0", "8,0.01", "60,0", "60,0.01"})
    void aSmoothPipesBoundHolds(int readings, double boreError) {
        assertThat(coverage(SMOOTH, 1, readings, boreError, boreError > 0)[0]).isGreaterThan(93);
    }

    @ParameterizedTest
    @CsvSource({"2,0.01,false", "4,0,false", "4,0.01,false", "4,0.01,true", "12,0.01,false"})
    void severalPipesAreCoveredEvenWhenTheirErrorIsDenied(int pipes, double boreError, boolean declared) {
        assertThat(coverage(HAZEN, pipes, 8, boreError, declared)[0]).isGreaterThan(93);
    }

    /** How the pipes' levels scatter, with a mean of 0 and a standard deviation of 1. */
    enum Differences {
        NORMAL(Random::nextGaussian),
        SKEWED(random -> -Math.log(random.nextDouble()) - 1),
        /** One pipe in ten strays five times as far. */
        STRAYS(random -> random.nextGaussian() * (random.nextInt(10) == 0 ? 5 : 1) / Math.sqrt(3.4));

        @SuppressWarnings("ImmutableEnumChecker")
        private final ToDoubleFunction<Random> draw;

        Differences(ToDoubleFunction<Random> draw) {
            this.draw = draw;
        }
    }

    /** The pipes' losses differ by 10 %, which is about twice what the declared diameter's error would explain. */
    @ParameterizedTest
    @CsvSource({
        "NORMAL,exact,93",
        "NORMAL,'exact,diameter=1%,head-loss=3%',93",
        "SKEWED,'exact,diameter=1%,head-loss=3%',90",
        "STRAYS,exact,90"
    })
    void aTypedLawIsCoveredHoweverItsPipesDiffer(Differences differences, String declared, double least) {
        Candidate law = Candidate.of(Definition.parse("law: J = a*Q^b*D^c; a=0.001, b=2, c=-5"));
        double[] truth = {0.0012, 1.85, -4.87};
        Background background = Background.NONE.declaring(Uncertainty.parse(declared));
        for (int pipes : new int[] {3, 5, 12}) {
            var random = new Random(pipes);
            double[] shares = coverage(new Case(law, truth), background, () -> {
                double[] levels = new double[pipes];
                Arrays.setAll(levels, pipe -> truth[0] * Math.exp(0.1 * differences.draw.applyAsDouble(random)));
                Rig.Truth slope = (pipe, v) -> levels[pipe]
                        * Math.pow(v * Math.PI / 4 * Math.pow(Rig.bore(pipe), 2), truth[1])
                        * Math.pow(Rig.bore(pipe), truth[2]);
                return Rig.measure(Rig.pipes(pipes, 6), pipes, 6, slope, NOISE, random);
            });
            System.out.printf(
                    Locale.ROOT,
                    "%2d pipes, %s, %s: a, b and c covered %.1f, %.1f and %.1f %%%n",
                    pipes,
                    differences,
                    declared,
                    shares[0],
                    shares[1],
                    shares[2]);
            assertThat(Arrays.stream(shares).min().orElseThrow()).isGreaterThan(least);
        }
    }

    /** The control: the same simulation does show a fault where there is one. */
    @Test
    void anErrorInOneBoreIsMissedIfItIsDeclaredExact() {
        assertThat(coverage(HAZEN, 1, 20, 0.01, false)[0]).isLessThan(40);
    }

    private static double[] coverage(Case one, int pipes, int each, double boreError, boolean declared) {
        var random = new Random(31L * pipes + each);
        Background background = Background.NONE.declaring(
                Uncertainty.parse("exact,head-loss=" + 100 * NOISE + "%" + (declared ? ",diameter=1%" : "")));
        double[] shares = coverage(one, background, () -> {
            double[] bores = new double[pipes];
            Arrays.setAll(bores, pipe -> Rig.bore(pipe) * (1 + boreError * random.nextGaussian()));
            return Rig.measure(
                    Rig.pipes(pipes, each),
                    pipes,
                    each,
                    (pipe, v) -> one.slope(Rig.bore(pipe), bores[pipe], v),
                    NOISE,
                    random);
        });
        for (int j = 0; j < shares.length; j++) {
            System.out.printf(
                    Locale.ROOT,
                    "%-9s %-7s %2d x %2d readings, inner diameter error %.0f %% %-10s covered %.1f %%%n",
                    one.candidate().label(),
                    one.truth()[j],
                    pipes,
                    each,
                    100 * boreError,
                    declared ? "declared" : "as exact",
                    shares[j]);
        }
        return shares;
    }

    private static double[] coverage(Case one, Background background, Supplier<Measurements> campaign) {
        double[] shares = new double[one.truth().length];
        for (int trial = 0; trial < TRIALS; trial++) {
            var readings = new CountedReadings(
                    TestedPipe.all(ErrorModel.of(campaign.get(), background), TestedPipe.Extent.WHOLE), background);
            List<Estimate> estimates = readings.fit(
                            new FormulaModel(FreeCoefficients.usual(one.candidate(), false), readings.data()))
                    .estimates();
            for (int j = 0; j < shares.length; j++) {
                shares[j] += estimates.get(j).interval().contains(one.truth()[j]) ? 100.0 / TRIALS : 0;
            }
        }
        return shares;
    }
}
