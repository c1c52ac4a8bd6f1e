package org.pipescore.study.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.formula.BoundFormula;
import org.pipescore.formula.Candidate;
import org.pipescore.hydraulics.Regime;
import org.pipescore.io.Progress;
import org.pipescore.stats.Interval;
import org.pipescore.study.Predictions;
import org.pipescore.study.error.BudgetLine;
import org.pipescore.study.error.ErrorBudget;
import org.pipescore.study.error.ErrorModel;
import org.pipescore.study.score.TrialRanker;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** Simulates a test many times over, and judges each outcome just as {@code score} would. */
public final class Planner {
    private static final int REFERENCE_READINGS = 8;
    private static final int GAP_POINTS = 20;
    private static final double COARSEST = 0.5;

    private final Rig rig;
    private final Candidate truth;
    private final List<Candidate> rivals = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final TrialRanker ranker;
    private final long[] trialSeeds;

    /** The formulas may include the true one. Those that cannot be applied to the rig are left out, with a warning. */
    public Planner(Rig rig, Candidate truth, List<Candidate> formulas, int trials, long seed) {
        this.rig = rig;
        this.truth = truth;
        requireMeasurable();
        List<String> unusable = new ArrayList<>();
        for (Candidate formula : formulas) {
            if (formula.missing(rig.wall()).isPresent() || !Double.isFinite(gap(formula))) {
                unusable.add(formula.label());
            } else if (!formula.label().equals(truth.label())) {
                rivals.add(formula);
            }
        }
        if (!unusable.isEmpty()) {
            warnings.add(WarningCode.NOT_SIMULATED.warning(
                    Words.list(unusable, 6) + ": no coefficient or no value for this pipe. Give " + Setting.MATERIAL
                            + ", or the coefficient as ID:NAME=VALUE."));
        }
        if (rivals.isEmpty()) {
            throw new InputException("there is no formula to compare with " + truth.label() + " on this pipe. Give "
                    + Setting.MATERIAL + ", or add one with " + Setting.FORMULA + ".");
        }
        ranker =
                new TrialRanker(Stream.concat(Stream.of(truth), rivals.stream()).toList(), seed);
        trialSeeds = new SplittableRandom(seed).longs(trials).toArray();
    }

    /** Tries each number of readings, given in rising order. */
    public PlanResult plan(List<Integer> readings, Progress progress) {
        ErrorBudget budget = rig.budget(truth.bind(rig.wall()));
        List<Uncertainty.Source> sources =
                Stream.of(Uncertainty.Source.values()).filter(budget::has).toList();
        int steps = readings.size() + sources.size();
        List<PlanResult.TestSize> sizes = new ArrayList<>();
        for (int count : readings) {
            progress.report("simulating", sizes.size(), steps);
            sizes.add(simulate(rig, count));
        }
        PlanResult.TestSize reference = sizes.stream()
                .filter(size -> size.readings() >= REFERENCE_READINGS)
                .findFirst()
                .orElse(sizes.get(sizes.size() - 1));
        List<PlanResult.Instrument> instruments = new ArrayList<>();
        for (Uncertainty.Source source : sources) {
            progress.report("simulating", sizes.size() + instruments.size(), steps);
            instruments.add(new PlanResult.Instrument(
                    source,
                    simulate(rig.withPerfect(source), reference.readings()).rivalsOut()));
        }
        instruments.sort(Comparator.comparingDouble(instrument -> -instrument.rivalsOut()));
        List<PlanResult.Rival> outcomes = IntStream.range(0, rivals.size())
                .mapToObj(j -> rival(j, sizes))
                .sorted(Comparator.comparingDouble(PlanResult.Rival::gap))
                .toList();
        Interval losses =
                new Interval(trueLoss(rig.flows().low()), trueLoss(rig.flows().high()));
        return new PlanResult(
                rig,
                budgetLines(),
                truth,
                losses,
                trialSeeds.length,
                sizes,
                outcomes,
                reference,
                instruments,
                warnings);
    }

    /** The budget as {@code score} would list it for readings that had no error. */
    private List<BudgetLine> budgetLines() {
        Rig perfect = rig;
        for (Uncertainty.Source source : Uncertainty.Source.values()) {
            perfect = perfect.withPerfect(source);
        }
        Measurements data = perfect.simulate(truth.bind(rig.wall()), GAP_POINTS, new Random(0))
                .measurements();
        return BudgetLine.of(ErrorModel.of(data, rig.background()).errors(new Predictions(truth, data))).stream()
                .filter(line -> line.source().isPresent())
                .toList();
    }

    /** Every variant of the rig meets the same random draws, so that differences between them are not luck. */
    private PlanResult.TestSize simulate(Rig variant, int readings) {
        BoundFormula law = truth.bind(rig.wall());
        List<Map<String, TrialRanker.Placing>> trials = Arrays.stream(trialSeeds)
                .parallel()
                .mapToObj(seed -> ranker.run(variant.simulate(law, readings, new Random(seed))))
                .toList();
        boolean weighted = share(trials, truth, outcome -> Double.isNaN(outcome.chiSquareP())) == 0;
        return new PlanResult.TestSize(
                readings,
                share(trials, truth, TrialRanker.Placing::first),
                share(trials, truth, TrialRanker.Placing::tied),
                weighted ? share(trials, truth, outcome -> outcome.chiSquareP() < 0.05) : Double.NaN,
                share(trials, truth, TrialRanker.Placing::recommended),
                rivals.stream()
                        .map(rival -> share(trials, rival, outcome -> !outcome.tied()))
                        .toList(),
                rivals.stream()
                        .map(rival -> share(trials, rival, TrialRanker.Placing::rejected))
                        .toList());
    }

    private static double share(
            List<Map<String, TrialRanker.Placing>> trials, Candidate formula, Predicate<TrialRanker.Placing> event) {
        return (double) trials.stream()
                        .map(trial -> trial.get(formula.label()))
                        .filter(Objects::nonNull)
                        .filter(event)
                        .count()
                / trials.size();
    }

    private PlanResult.Rival rival(int index, List<PlanResult.TestSize> sizes) {
        Candidate rival = rivals.get(index);
        return new PlanResult.Rival(
                rival,
                gap(rival),
                PlanResult.Power.of(sizes, size -> size.ruledOut().get(index)),
                PlanResult.Power.of(sizes, size -> size.rejected().get(index)));
    }

    private double gap(Candidate rival) {
        BoundFormula formula = rival.bind(rig.wall());
        return Math.sqrt(IntStream.range(0, GAP_POINTS)
                        .mapToDouble(i -> rig.flow(i, GAP_POINTS))
                        .map(flow -> Math.pow(Math.log(rig.headLoss(formula, flow) / trueLoss(flow)), 2))
                        .sum()
                / GAP_POINTS);
    }

    private double trueLoss(double flow) {
        return rig.headLoss(truth.bind(rig.wall()), flow);
    }

    private void requireMeasurable() {
        double flow = rig.flows().low();
        double loss = trueLoss(flow);
        if (!(loss > 0 && trueLoss(rig.flows().high()) < Double.POSITIVE_INFINITY)) {
            throw new InputException(truth.label() + " gives no head loss for this pipe. Choose another "
                    + Setting.TRUTH + ", or give " + Setting.ROUGHNESS + ".");
        }
        Map<Uncertainty.Source, Double> least = new EnumMap<>(Map.of(
                Uncertainty.Source.FLOW,
                flow,
                Uncertainty.Source.HEAD_LOSS,
                loss,
                Uncertainty.Source.DIAMETER,
                rig.conduit().diameter(),
                Uncertainty.Source.LENGTH,
                rig.length()));
        least.forEach((source, value) -> {
            if (rig.background().uncertainty().relative(source, value) > COARSEST) {
                throw new InputException("the uncertainty of " + Words.id(source)
                        + " is over half of the smallest value to be read (" + Numbers.significant(value, 3)
                        + " in SI). Raise the lowest flow, lengthen the pipe or use a finer instrument.");
            }
        });
        if (Regime.of(rig.conduit().reynolds(flow / rig.conduit().area())) != Regime.TURBULENT) {
            warnings.add(
                    WarningCode.NOT_TURBULENT.warning(
                            "The lowest flow is not turbulent. It is simulated, but score would set such readings aside. Raise it."));
        }
    }
}
