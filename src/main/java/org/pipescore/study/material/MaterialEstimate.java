package org.pipescore.study.material;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.hydraulics.Wall;
import org.pipescore.stats.Interval;
import org.pipescore.stats.Tails;
import org.pipescore.stats.pooling.PooledValue;
import org.pipescore.study.material.UncountedPipe.Exclusion;
import org.pipescore.study.pipe.PipeEstimate;
import org.pipescore.study.pipe.TestedPipe;

/** The wall of one material, pooled from its pipes' estimates. docs/many-pipes.md gives the method. */
public final class MaterialEstimate {
    /** With fewer pipes, their spread is not known. */
    public static final int FEWEST_FOR_SPREAD = WallModel.FEWEST;

    private final StatedFlow flow;
    private final List<UncountedPipe> uncounted = new ArrayList<>();
    private final List<PipeValue> counted;
    // Before and after the suspect tests were taken out.
    private final Optional<WallModel> whole;
    private final Optional<WallModel> model;

    /**
     * From one formula's estimate for each pipe.
     *
     * @param materials how many, with this one, have enough pipes to be searched for suspect tests
     */
    public MaterialEstimate(Wall wall, List<TestedPipe> pipes, List<PipeEstimate> estimates, int materials) {
        flow = StatedFlow.of(pipes.stream().map(TestedPipe::model).toList());
        List<PipeValue> usable = withAgesAlike(usable(pipes, estimates));
        OptionalDouble whenNew = Wall.of(wall.material()).roughness().stream()
                .mapToDouble(known -> known.value())
                .findFirst();
        whole = usable.size() < WallModel.FEWEST ? Optional.empty() : Optional.of(WallModel.of(usable, whenNew));
        Optional<SuspectTests> tests = whole.map(all -> SuspectTests.among(all, whenNew, Math.max(1, materials)));
        model = tests.map(SuspectTests::model);
        counted = model.map(WallModel::pipes).orElse(usable);
        tests.ifPresent(found -> found.suspects().forEach(one -> {
            double factor = one.lossOver(found.model().value(one.pipe().age()), flow);
            uncounted.add(new UncountedPipe(
                    one.pipe(), factor > 1 ? Exclusion.LOSS_TOO_HIGH : Exclusion.LOSS_TOO_LOW, factor));
        }));
    }

    private List<PipeValue> usable(List<TestedPipe> pipes, List<PipeEstimate> estimates) {
        List<PipeValue> usable = new ArrayList<>();
        for (int i = 0; i < pipes.size(); i++) {
            TestedPipe pipe = pipes.get(i);
            if (pipe.isLaminar()
                    || pipe.obstacle().equals(Optional.of(TestedPipe.Obstacle.TRANSITIONAL))
                    || estimates.get(i).coefficient().isEmpty()) {
                leaveOut(pipe, Exclusion.NOT_TURBULENT);
            } else if (pipe.model().lossTooSmall()) {
                leaveOut(pipe, Exclusion.LOSS_TOO_SMALL);
            } else if (pipe.isBelowSmoothLimit(pipes.size())) {
                leaveOut(pipe, Exclusion.BELOW_SMOOTH_LIMIT);
            } else {
                usable.add(PipeValue.of(pipe, estimates.get(i), flow));
            }
        }
        return usable;
    }

    /** If most have an age, those that have none are left out. Otherwise the ages are. */
    private List<PipeValue> withAgesAlike(List<PipeValue> pipes) {
        List<PipeValue> aged =
                pipes.stream().filter(one -> one.pipe().age() >= 0).toList();
        if (aged.size() < WallModel.FEWEST || 2 * aged.size() < pipes.size()) {
            return pipes;
        }
        pipes.stream()
                .filter(one -> Double.isNaN(one.pipe().age()))
                .forEach(one -> leaveOut(one.pipe(), Exclusion.NO_AGE));
        return aged;
    }

    private void leaveOut(TestedPipe pipe, Exclusion reason) {
        uncounted.add(new UncountedPipe(pipe, reason, Double.NaN));
    }

    public StatedFlow flow() {
        return flow;
    }

    public List<TestedPipe> counted() {
        return counted.stream().map(PipeValue::pipe).toList();
    }

    public List<UncountedPipe> uncounted() {
        return uncounted;
    }

    /** The mean of those that count; NaN unless all are known. */
    public double age() {
        return counted.stream().mapToDouble(one -> one.pipe().age()).average().orElse(Double.NaN);
    }

    /** Any formula's coefficient at that age and the stated flow, given its estimate for one of the pipes; empty if no pipe counts. */
    public Optional<TypicalValue> as(PipeEstimate formula) {
        return uncut(age()).map(typical -> typical.map(roughness -> flow.coefficient(formula, roughness)));
    }

    /** At any age. */
    public Optional<TypicalValue> roughness(double years) {
        return uncut(years).map(typical -> typical.map(flow::possible));
    }

    /** What the roughness would be if the suspect tests counted; empty if the others showed none. */
    public Optional<TypicalValue> roughnessWithSuspects() {
        return whole.filter(all -> all.pipes().size() > counted.size())
                .map(all -> typical(all, age()).map(flow::possible));
    }

    /** Empty if the ages, or the spread, are not known. */
    public Optional<Growth> growth() {
        return model.flatMap(WallModel::growth);
    }

    /** The root mean square of ln(measured/predicted), when each pipe's loss is predicted from the others; NaN if they are too few. */
    public double heldOutError() {
        return model.map(fitted -> Math.sqrt(IntStream.range(0, counted.size())
                        .mapToDouble(i -> Math.log(counted.get(i).lossOver(fitted.withoutItself(i), flow)))
                        .map(error -> error * error)
                        .average()
                        .orElseThrow()))
                .orElse(Double.NaN);
    }

    /** Whether the instruments that the tests share limit the typical value more than the number of pipes does. */
    public boolean isLimitedByInstruments() {
        return middle().filter(value -> value.sharedVariance() > value.variance())
                .isPresent();
    }

    /** The chance that two materials with the same median pipe would differ so much; NaN if a spread is not known. */
    public double chanceOfDifference(MaterialEstimate other) {
        return middle().flatMap(own -> other.middle().map(own::minus))
                .map(PooledValue::chance)
                .orElse(Double.NaN);
    }

    private Optional<PooledValue> middle() {
        return model.map(fitted -> fitted.at(age()));
    }

    private Optional<TypicalValue> uncut(double years) {
        return model.map(fitted -> typical(fitted, years)).or(this::ofFewPipes);
    }

    /** An untested pipe's loss also depends on how far its own diameter is out. */
    private TypicalValue typical(WallModel fitted, double years) {
        PooledValue median = fitted.at(years);
        double roughness = RoughnessScale.roughness(median.value());
        double ofDiameter = counted.stream()
                .mapToDouble(one -> Math.pow(one.estimate().errors().shift(Uncertainty.Source.DIAMETER), 2))
                .average()
                .orElseThrow();
        return new TypicalValue(
                roughness,
                median.interval().map(RoughnessScale::roughness),
                Optional.of(flow.widened(
                        roughness,
                        median.widenedBy(fitted.fit().between()).map(RoughnessScale::roughness),
                        Tails.Z95 * Math.sqrt(ofDiameter))));
    }

    private Optional<TypicalValue> ofFewPipes() {
        return counted.stream().mapToDouble(PipeValue::value).average().stream()
                .mapToObj(mean -> new TypicalValue(
                        RoughnessScale.roughness(mean),
                        Interval.spanning(counted.stream()
                                .map(PipeValue::roughness)
                                .flatMapToDouble(own -> DoubleStream.of(own.low(), own.high()))),
                        Optional.empty()))
                .findFirst();
    }
}
