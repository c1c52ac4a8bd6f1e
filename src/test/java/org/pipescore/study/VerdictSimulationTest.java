package org.pipescore.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pipescore.dataset.RegimeChoice;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.catalogue.Catalogue;
import org.pipescore.formula.typed.Definition;
import org.pipescore.stats.Interval;
import org.pipescore.study.SimulatedRig.Law;
import org.pipescore.study.SimulatedRig.Trial;
import org.pipescore.study.error.Validation;
import org.pipescore.study.fit.FitResult;
import org.pipescore.study.fit.FormulaFitting;
import org.pipescore.study.fit.ResidualPatterns;
import org.pipescore.study.pipe.LossAtFlow;
import org.pipescore.study.pipe.TestedPipe;
import org.pipescore.study.score.Ranking;
import org.pipescore.study.score.ScoreSettings;
import org.pipescore.study.score.Scoring;
import org.pipescore.study.verdict.FormulaChoice;

/**
 * The figures of docs/statistics.md, from 1,000 seeded trials each of a {@link SimulatedRig}. The bounds are the project's
 * targets. {@code mvn test -Psimulations} runs these, and prints the figures.
 */
@Tag("simulation")
class VerdictSimulationTest {
    private static final int TRIALS = 1000;
    private static final Candidate COLEBROOK = Catalogue.candidate("colebrook");
    private static final Candidate HAZEN = Catalogue.candidate("hazen-williams");
    private static final List<Candidate> CATALOGUE = Catalogue.all().stream()
            .filter(formula -> formula.family().servesPipes())
            .map(Candidate::of)
            .toList();

    /** Of the true formula, in per cent of the trials. */
    private record Fate(double ruledOut, double recommended, double covered, double trendWarned) {}

    @ParameterizedTest
    @ValueSource(
            strings = {
                "noise=0.02",
                "diameter=0.01",
                "meter=0.02",
                "zero=0.01",
                "temperature=5",
                "flows=4 repeats=10",
                "flows=300 correlation=0.9",
                "correlation=0.9",
                "diameter=0.005 meter=0.01 zero=0.005 temperature=2.5 flows=4 repeats=10 correlation=0.45",
                "diameter=0.005 meter=0.01 zero=0.005 temperature=2.5 flows=300 correlation=0.9"
            })
    void byDefaultTheTruthSurvivesErrorsThatNobodyDeclared(String errors) {
        Fate fate = fate(errors, Uncertainty.NONE);
        assertThat(fate.ruledOut()).isLessThanOrEqualTo(7);
        assertThat(fate.covered()).isGreaterThanOrEqualTo(92);
        assertThat(fate.trendWarned()).isLessThanOrEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "noise=0.02",
                "flows=4 repeats=10",
                "flows=4 repeats=10 wobble=0.01",
                "flows=300 correlation=0.9",
                "flows=60 correlation=0.9"
            })
    void withExactInstrumentsRepeatsAndCorrelationAreStillAllowedFor(String errors) {
        Fate fate = fate(errors, Uncertainty.parse("exact"));
        assertThat(fate.ruledOut()).isLessThanOrEqualTo(7);
        assertThat(fate.covered()).isGreaterThanOrEqualTo(90);
        assertThat(fate.trendWarned()).isLessThanOrEqualTo(5);
    }

    /** Errors beyond the budget have no target. The same trials with exact instruments are the control. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "diameter=0.02",
                "meter=0.04",
                "zero=0.02",
                "temperature=10",
                "drift=0.1 flows=300 shuffled=1",
                "fittings=0.6",
                "fittings=2"
            })
    void beyondItsBudgetTheModelIsNoWorseThanNone(String errors) {
        assertThat(fits(errors, Uncertainty.parse("exact"))[0])
                .isLessThanOrEqualTo(fate(errors, Uncertainty.NONE).covered());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "noise=0.02|0.35||95",
                "diameter=0.01|0.35||95",
                "diameter=0.001 meter=0.002 zero=0.00017|0.1|diameter=0.1%,meter=0.2%,zero=1mm|85"
            })
    void aWrongFormulaIsStillRuledOut(String errors, double off, String declared, double target) {
        List<Candidate> wrong = List.of(scaled("high", 1 + off), scaled("low", 1 - off));
        Uncertainty uncertainty = declared == null ? Uncertainty.NONE : Uncertainty.parse(declared);
        double[] out = new SimulatedRig(errors).shares(Law.COLEBROOK, TRIALS, trial -> {
            Ranking all = rank(
                    trial, Stream.concat(CATALOGUE.stream(), wrong.stream()).toList(), uncertainty);
            Ranking few = rank(trial, List.of(COLEBROOK, wrong.get(0)), uncertainty);
            return new boolean[] {isOut(all, "high"), isOut(all, "low"), isOut(few, "high")};
        });
        print(off + " off, " + errors, "ruled out when high, when low, and as the only rival", out);
        assertThat(Arrays.stream(out).min().orElseThrow()).isGreaterThanOrEqualTo(target);
    }

    @Test
    void theShapeOfHazenWilliamsIsRejectedOnceTheInstrumentsAreGood() {
        double[] rejected = new SimulatedRig("")
                .shares(Law.COLEBROOK, TRIALS, trial -> new boolean[] {
                    hasWrongShape(trial, Uncertainty.parse("exact")), hasWrongShape(trial, Uncertainty.NONE)
                });
        print("Hazen-Williams on a Colebrook pipe", "wrong shape when exact, and by default", rejected);
        assertThat(rejected[0]).isGreaterThan(80);
    }

    /** Hazen-Williams is what is fitted, so on the Colebrook pipe it is the wrong law. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "diameter=0.01 meter=0.01 zero=0.01|",
                "noise=0.02|exact",
                "flows=4 repeats=10|exact",
                "flows=300 correlation=0.9|exact"
            })
    void theLossAtAFlowIsCoveredWhateverTheLaw(String errors, String declared) {
        for (Law law : Law.values()) {
            double[] covered = new SimulatedRig(errors).shares(law, TRIALS, trial -> {
                List<LossAtFlow> at = fit(
                                trial,
                                HAZEN,
                                declared == null ? Uncertainty.NONE : Uncertainty.parse(declared),
                                List.of(0.008, 0.016))
                        .predictions();
                return new boolean[] {holds(at.get(0), trial), holds(at.get(1), trial)};
            });
            print(errors + ", " + declared + ", " + law, "loss covered at 8 and 16 L/s", covered);
            assertThat(Math.min(covered[0], covered[1])).isGreaterThanOrEqualTo(92);
        }
    }

    @Test
    void declaredNoiseInTheFlowDoesNotBiasAnExponent() {
        Candidate power = Candidate.of(Definition.parse("power: J = a * V^b; a=0.02, b=2"));
        double[] covered = new SimulatedRig("flows=200 low=0.0045 high=0.0055 wobble=0.03")
                .shares(Law.HAZEN_WILLIAMS, TRIALS, trial -> {
                    FitResult undeclared = fit(trial, power, Uncertainty.parse("exact"), List.of());
                    return new boolean[] {
                        exponent(fit(trial, power, Uncertainty.parse("flow=3%,exact"), List.of()))
                                .contains(1 / 0.54),
                        exponent(undeclared).contains(1 / 0.54),
                        warns(undeclared, "narrow-range")
                    };
                });
        print(
                "3 % noise in a narrow range of flows",
                "exponent covered when declared, when not, and warned of", covered);
        assertThat(covered[0]).isGreaterThanOrEqualTo(92);
        assertThat(covered[2]).isGreaterThanOrEqualTo(95);
    }

    @ParameterizedTest
    @CsvSource({
        "flows=300 shuffled=1 drift=0.1,95,100",
        "flows=300 shuffled=1 correlation=0.9,0,5",
        "flows=300 shuffled=1,0,5"
    })
    void aDriftIsWarnedOf(String errors, double least, double most) {
        double[] warned = new SimulatedRig(errors).shares(Law.COLEBROOK, TRIALS, trial -> new boolean[] {
            rank(trial, List.of(COLEBROOK), Uncertainty.NONE)
                    .verdict()
                    .pipes()
                    .get(0)
                    .drift()
                    .isPresent()
        });
        print(errors, "drift warned of", warned);
        assertThat(warned[0]).isBetween(least, most);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "flows=10 repeats=10|exact",
                "flows=100 correlation=0.9|exact",
                "flows=60 diameter=0.01 meter=0.01 zero=0.01|"
            })
    void treesSeldomFindAPatternUnderTheTrueFormula(String errors, String declared) {
        double[] found = new SimulatedRig(errors).shares(Law.COLEBROOK, TRIALS, trial -> {
            Ranking ranking =
                    rank(trial, List.of(COLEBROOK), declared == null ? Uncertainty.NONE : Uncertainty.parse(declared));
            return new boolean[] {
                ((ResidualPatterns.Decomposition) ranking.patterns(ranking.leader(), 1)).patternShare() > 0
            };
        });
        print(errors + ", " + declared, "pattern found", found);
        assertThat(found[0]).isLessThanOrEqualTo(5);
    }

    private static Fate fate(String errors, Uncertainty declared) {
        double[] ranks = new SimulatedRig(errors).shares(Law.COLEBROOK, TRIALS, trial -> {
            Ranking ranking = rank(trial, CATALOGUE, declared);
            return new boolean[] {
                isOut(ranking, "colebrook"),
                "colebrook".equals(ranking.verdict().label())
            };
        });
        double[] fits = fits(errors, declared);
        print(
                errors + ", " + declared.text(),
                "ruled out, recommended, C covered, trend warned of",
                ranks[0],
                ranks[1],
                fits[0],
                fits[1]);
        return new Fate(ranks[0], ranks[1], fits[0], fits[1]);
    }

    private static double[] fits(String errors, Uncertainty declared) {
        return new SimulatedRig(errors).shares(Law.HAZEN_WILLIAMS, TRIALS, trial -> {
            FitResult fit = fit(trial, HAZEN, declared, List.of());
            return new boolean[] {
                fit.fits().get(0).estimates().get(0).interval().contains(150), warns(fit, "residual-trend")
            };
        });
    }

    private static Ranking rank(Trial trial, List<Candidate> candidates, Uncertainty declared) {
        return Scoring.score(
                        List.of(trial.dataset()),
                        ScoreSettings.of(candidates)
                                .withChoice(FormulaChoice.OPEN)
                                .withUncertainty(declared))
                .overall();
    }

    private static FitResult fit(Trial trial, Candidate formula, Uncertainty declared, List<Double> flows) {
        return FormulaFitting.fit(
                trial.dataset(),
                formula,
                new FormulaFitting.Settings(
                        List.of(), RegimeChoice.AUTO, declared, flows, TestedPipe.Extent.LATEST_TEST));
    }

    private static Candidate scaled(String name, double factor) {
        return Candidate.of(Definition.parse(name + ": f = " + factor + " * 0.25 / log10(rr/3.7 + 5.74/Re^0.9)^2"));
    }

    private static boolean isOut(Ranking ranking, String label) {
        return ranking.tied().stream().noneMatch(entry -> entry.label().equals(label));
    }

    private static boolean hasWrongShape(Trial trial, Uncertainty declared) {
        return rank(trial, List.of(HAZEN), declared).leader().score().validation() == Validation.Outcome.WRONG_SHAPE;
    }

    private static boolean holds(LossAtFlow prediction, Trial trial) {
        return prediction
                .point()
                .interval()
                .contains(trial.trueLoss().applyAsDouble(prediction.flow()) / SimulatedRig.LENGTH);
    }

    private static Interval exponent(FitResult fit) {
        return fit.fits().get(0).estimates().get(1).interval();
    }

    private static boolean warns(FitResult fit, String code) {
        return fit.warnings().stream()
                .anyMatch(warning -> warning.code().toString().equals(code));
    }

    private static void print(String scenario, String what, double... shares) {
        System.out.println("simulated " + scenario + ": " + what + " " + Arrays.toString(shares));
    }
}
