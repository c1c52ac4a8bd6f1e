package org.pipescore.study.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.pipescore.hydraulics.Material;
import org.pipescore.study.SimulatedRig.Law;
import org.pipescore.study.material.SimulatedSurvey.Population;
import org.pipescore.study.material.UncountedPipe.Exclusion;
import org.pipescore.study.verdict.MaterialVerdict;
import org.pipescore.study.verdict.Survey;

/** On {@link SimulatedSurvey}s, whose truths are the expected values. */
class MaterialEstimateTest {
    private static final Population PVC = Population.of(Material.PVC, age -> 0.005, 0, 30);

    private static SimulatedSurvey simulated() {
        return new SimulatedSurvey(new Random(1));
    }

    private static MaterialEstimate only(SimulatedSurvey simulated) {
        return simulated.survey().materials().get(0).estimate();
    }

    @Test
    void theHandbooksNewWallIsKeptUnlessThePipesContradictIt() {
        Growth usual = only(simulated().tests(60, Population.of(Material.CAST_IRON, age -> 0.26 + 0.04 * age, 5, 100)))
                .growth()
                .orElseThrow();
        Growth rough = only(simulated().tests(60, Population.of(Material.CAST_IRON, age -> 2 + 0.04 * age, 5, 100)))
                .growth()
                .orElseThrow();

        assertThat(usual.fittedWhenNew()).isFalse();
        assertThat(usual.interval().contains(0.04e-3)).isTrue();
        assertThat(rough.fittedWhenNew()).isTrue();
        assertThat(rough.interval().contains(0.04e-3)).isTrue();
        assertThat(rough.whenNew()).isCloseTo(2e-3, withinPercentage(25));
    }

    /** The older mains were relined, say. */
    @Test
    void noForecastGetsSmootherWithAge() {
        MaterialEstimate estimate =
                only(simulated().tests(30, Population.of(Material.CAST_IRON, age -> 5 - 0.04 * age, 5, 100)));

        assertThat(estimate.growth().orElseThrow().value()).isZero();
        assertThat(estimate.roughness(120)).isEqualTo(estimate.roughness(10));
    }

    @Test
    void twoWrongTestsDoNotHideEachOther() {
        MaterialEstimate estimate =
                only(simulated().tests(7, PVC).test("first", PVC, 2).test("second", PVC, 2));

        assertThat(estimate.uncounted()).extracting(one -> one.pipe().name()).containsOnly("first", "second");
        assertThat(estimate.uncounted())
                .allSatisfy(one -> assertThat(one.factor()).isCloseTo(2, withinPercentage(15)));
    }

    @Test
    void aPipeThatLosesLessThanASmoothOneIsSuspectEvenAmongFew() {
        MaterialEstimate estimate = only(simulated().tests(1, PVC).test("wider", PVC, 0.6));

        assertThat(estimate.uncounted())
                .extracting(UncountedPipe::reason)
                .containsExactly(Exclusion.BELOW_SMOOTH_LIMIT);
        assertThat(estimate.counted()).hasSize(1);
    }

    /** Pipes of one C have unlike roughnesses. That must not be taken for a spread of C, nor move its value. */
    @Test
    void eachMaterialGetsTheFormulaThatItsPipesFollow() {
        Survey survey = simulated()
                .tests(40, Population.of(Material.CONCRETE, age -> 2, 0, 0).undated())
                .tests(40, new Population(Material.CAST_IRON, Law.HAZEN_WILLIAMS, age -> 100, 0, 0, 0, false))
                .survey();
        MaterialVerdict iron = survey.materials().get(1);
        TypicalValue c =
                iron.typical(iron.verdict().recommended().orElseThrow()).orElseThrow();

        assertThat(survey.materials())
                .extracting(one -> one.verdict().label())
                .containsExactly("colebrook", "hazen-williams");
        assertThat(c.interval().contains(100)).isTrue();
        // The diameter's 1 % alone gives 1.96 x 2.63 % on each side.
        assertThat(c.untested().orElseThrow().low()).isBetween(92.0, 96.0);
    }

    @Property(seed = "1", tries = 150)
    void anySurveyGivesRangesThatLieWithinEachOther(
            @ForAll long seed,
            @ForAll @IntRange(min = 3, max = 9) int pipes,
            @ForAll @DoubleRange(max = 4) double whenNew,
            @ForAll @DoubleRange(max = 100) double oldest,
            @ForAll @DoubleRange(max = 1.2) double scatter,
            @ForAll Material material) {
        Survey survey = new SimulatedSurvey(new Random(seed))
                .tests(
                        pipes,
                        Population.of(material, age -> whenNew * Math.exp(-age / 30), 0, oldest)
                                .scattered(scatter))
                .survey();
        MaterialVerdict only = survey.materials().get(0);

        assertThat(survey.usual()).hasSize(3).allSatisfy(form -> {
            TypicalValue typical = only.typical(form).orElseThrow();
            assertThat(typical.value())
                    .isBetween(typical.interval().low(), typical.interval().high());
            typical.untested().ifPresent(wide -> {
                assertThat(wide.low()).isLessThanOrEqualTo(typical.interval().low());
                assertThat(wide.high())
                        .isGreaterThanOrEqualTo(typical.interval().high());
            });
        });
    }
}
