package org.pipescore.study.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pipescore.study.SimulatedReadings.channel;
import static org.pipescore.study.SimulatedReadings.colebrook;
import static org.pipescore.study.SimulatedReadings.declaring;
import static org.pipescore.study.SimulatedReadings.onBlasius;
import static org.pipescore.study.SimulatedReadings.onColebrook;
import static org.pipescore.study.SimulatedReadings.readings;
import static org.pipescore.study.SimulatedReadings.rig;
import static org.pipescore.study.SimulatedReadings.scaled;
import static org.pipescore.study.SimulatedReadings.velocity;
import static org.pipescore.study.SimulatedReadings.wobble;

import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Values;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.catalogue.Catalogue;
import org.pipescore.formula.typed.Definition;
import org.pipescore.study.Doubt;
import org.pipescore.study.SimulatedReadings;
import org.pipescore.study.error.ErrorModel;
import org.pipescore.study.pipe.TestedPipe;
import org.pipescore.study.verdict.Verdict.Finding;

/** The readings are simulated. The rules are those of "The verdict" in docs/statistics.md. */
class VerdictRuleTest {
    private static final String GOOD = "head-loss=0.2%,exact";

    private static Verdict of(Measurements data, String declared, Candidate... named) {
        return Verdict.of(
                TestedPipe.all(ErrorModel.of(data, declaring(declared)), TestedPipe.Extent.LATEST_TEST),
                new FormulaChoice(List.of(named), named.length == 0));
    }

    /** A sweep that loses 0.04 m for each metre at 1 m/s, which is rougher than smooth. */
    private static Measurements power(double exponent) {
        return rig(8).build(
                        Values.generate(8, SimulatedReadings::velocity),
                        Values.generate(8, row -> 0.04 * Math.pow(velocity(row), exponent)));
    }

    @Test
    void colebrookIsChosenWhileItIsNotRejectedThoughAnotherFitsBetter() {
        Verdict verdict = of(power(2), "head-loss=3%");

        assertThat(verdict.label()).isEqualTo("colebrook");
        assertThat(verdict.forms())
                .extracting(form -> form.candidate().label())
                .containsExactly("colebrook", "manning", "hazen-williams");
    }

    @ParameterizedTest
    @CsvSource({"1.852,hazen-williams", "2.005,manning", "1.75,flamant"})
    void thenTheUsualFormulaThatSurvivesAndThenTheCatalogue(double exponent, String sameShape) {
        Verdict verdict = of(power(exponent), GOOD);
        FittedForm chosen = verdict.recommended().orElseThrow();

        assertThat(chosen.formula().purpose())
                .isEqualTo(Catalogue.get(sameShape).purpose());
        assertThat(chosen.typicalError())
                .isCloseTo(
                        of(power(exponent), GOOD, Catalogue.candidate(sameShape))
                                .forms()
                                .get(0)
                                .typicalError(),
                        within(1e-9));
        assertThat(verdict.forms()).noneMatch(form -> form.formula().isImitation());
    }

    @Test
    void aShapeThatNoFormulaHasGetsNone() {
        assertThat(of(power(2.4), GOOD).finding()).isEqualTo(Finding.NOTHING_FITS);
        assertThat(of(power(1.75), GOOD, Catalogue.candidate("manning")).forms())
                .hasSize(1)
                .noneMatch(FittedForm::fits);
    }

    @ParameterizedTest
    @CsvSource({"0.05,RECOMMENDED", "0.2,LEVEL_OFF"})
    void aFormulaWithNoCoefficientMustHaveTheLevelToo(double level, Finding finding) {
        assertThat(of(onBlasius(row -> 0.01 * wobble(row)), "zero=0", scaled("law", level))
                        .finding())
                .isEqualTo(finding);
    }

    @Test
    void someReadingsSupportNoFormula() {
        assertThat(of(readings(rig(4), 4, row -> 0.05 + 0.011 * row, row -> 0), "zero=0")
                        .finding())
                .isEqualTo(Finding.TRANSITIONAL);
        assertThat(of(power(2), "zero=30%").finding()).isEqualTo(Finding.LOSS_TOO_SMALL);
        assertThat(of(onColebrook(rig(8), 8, row -> 0.85), "zero=0", Catalogue.candidate("hazen-williams"))
                        .finding())
                .isEqualTo(Finding.BELOW_SMOOTH_LIMIT);
    }

    /** The ranges, materials and sources are those of docs/formulas.md. */
    @ParameterizedTest
    @CsvSource({
        "colebrook,1,",
        "blasius,1,",
        "blasius,9,OUT_OF_RANGE",
        "hazen-williams,9,",
        "scobey,1,OTHER_MATERIAL",
        "iso-10501,1,UNCONFIRMED",
        "shevelev-plastic,1,DESIGN_MARGIN",
        "constant-f,1,",
        "prandtl,0.01,LAMINAR_FLOW OUT_OF_RANGE",
        "colebrook,0.01,"
    })
    void aDoubtBarsAFormulaThatFits(String formula, double speed, String doubts) {
        Verdict verdict = of(readings(rig(1), 1, row -> speed, row -> 0), "zero=0", Catalogue.candidate(formula));

        assertThat(verdict.forms().get(0).doubts())
                .extracting(Doubt::name)
                .containsExactlyInAnyOrder(doubts == null ? new String[0] : doubts.split(" ", -1));
    }

    @Test
    void channelsAndLaminarFlowHaveTheirOwnUsualFormulas() {
        Verdict river = of(channel(row -> 0.01 * wobble(row)), "exact");
        Measurements laminar = rig(3).build(
                        Values.generate(3, row -> 0.01 * (row + 1)),
                        Values.generate(3, row -> SimulatedReadings.slope(0.01 * (row + 1), 64 / (500.0 * (row + 1)))));

        assertThat(river.label()).isEqualTo("manning");
        assertThat(river.forms()
                        .get(0)
                        .estimates()
                        .get(0)
                        .coefficient()
                        .orElseThrow()
                        .value())
                .isCloseTo(0.02, within(1e-9));
        assertThat(of(laminar, "exact").label()).isEqualTo("laminar");
    }

    /** V^b is the same for any b at 1 m/s, which lies inside the sweep. */
    @Test
    void anExponentIsNotFittedToALevel() {
        Verdict verdict = of(power(1.9), GOOD, Candidate.of(Definition.parse("mine: J = 0.04 * V^b; b=1.9")));

        assertThat(verdict.forms().get(0).estimates().get(0).coefficient()).isEmpty();
        assertThat(verdict.label()).isEqualTo("mine");
    }

    @Test
    void oneOddPipeDoesNotRejectAFormulaForAllButMostPipesDo() {
        IntFunction<Measurements> withOdd = odd -> rig(40, row -> row / 8)
                .build(
                        Values.generate(40, SimulatedReadings::velocity),
                        Values.generate(
                                40,
                                row -> colebrook(velocity(row), 2e-4)
                                        * Math.pow(velocity(row), row / 8 >= odd ? 0 : row / 8 % 2 == 0 ? 0.2 : -0.2)));

        assertThat(of(withOdd.apply(1), GOOD, Catalogue.candidate("colebrook")).finding())
                .isEqualTo(Finding.RECOMMENDED);
        assertThat(of(withOdd.apply(4), GOOD, Catalogue.candidate("colebrook")).finding())
                .isEqualTo(Finding.NOTHING_FITS);
    }
}
