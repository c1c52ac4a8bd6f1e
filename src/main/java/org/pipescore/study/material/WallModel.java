package org.pipescore.study.material;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.pipescore.stats.Interval;
import org.pipescore.stats.pooling.PooledValue;
import org.pipescore.stats.pooling.RandomEffects;
import org.pipescore.study.error.Validation;

/**
 * The median wall of a material, on the {@link RoughnessScale}, and how its pipes scatter about that. Where ages are known it
 * follows k = k_new + a age. That is not linear on the scale, so it is fitted by Gauss and Newton's method.
 */
final class WallModel {
    /** With fewer pipes, their spread is not known. */
    static final int FEWEST = 3;

    private static final int MOST_STEPS = 40;
    private static final double SETTLED = 1e-5;
    // Ages that span less than this share of their mean cannot show what the wall was when new.
    private static final double LEAST_SPAN = 0.01;

    private final List<PipeValue> pipes;
    private final AgeLine line;
    private final RandomEffects fit;
    private final Optional<Growth> growth;

    /**
     * The roughness with its offset, as a straight line in age.
     *
     * @param age the mean of those tested; NaN for a line that is level
     * @param middle the logarithm of its value at that age: the first coefficient
     * @param whenNew its value at the age of zero, over the offset: the second coefficient, if it is free
     */
    private record AgeLine(double age, double middle, double whenNew, boolean free) {
        double at(double years) {
            return share(years) * Math.exp(middle) + (1 - share(years)) * whenNew * RoughnessScale.OFFSET;
        }

        /** Of its logarithm. */
        double[] gradient(double years) {
            double value = Math.max(RoughnessScale.FLOOR, at(years));
            double byMiddle = share(years) * Math.exp(middle) / value;
            return free
                    ? new double[] {byMiddle, (1 - share(years)) * RoughnessScale.OFFSET / value}
                    : new double[] {byMiddle};
        }

        AgeLine moved(double[] step, double part) {
            return new AgeLine(age, middle + part * step[0], whenNew + (free ? part * step[1] : 0), free);
        }

        private double share(double years) {
            return Double.isNaN(age) ? 1 : years / age;
        }
    }

    private WallModel(List<PipeValue> pipes, AgeLine start, Optional<Growth> known) {
        this.pipes = pipes;
        AgeLine trial = start;
        RandomEffects step = linearised(trial);
        for (int i = 0; i < MOST_STEPS && size(step) > SETTLED; i++) {
            // Shorter steps end a see-saw between the line and the spread about it.
            trial = advanced(trial, step.coefficients(), i < MOST_STEPS / 4 ? 1 : 0.3);
            step = linearised(trial);
        }
        line = trial;
        fit = step;
        growth = Double.isNaN(line.age) ? known : Optional.of(growthOfLine());
    }

    /**
     * Of at least {@link #FEWEST} pipes. Their ages count if all are known.
     *
     * @param handbook the roughness when new. It is kept unless the pipes contradict it, since freeing it makes a forecast much less sure.
     */
    static WallModel of(List<PipeValue> pipes, OptionalDouble handbook) {
        double mean = pipes.stream().mapToDouble(PipeValue::value).average().orElseThrow();
        var level = new AgeLine(Double.NaN, mean, 0, false);
        double age =
                pipes.stream().mapToDouble(one -> one.pipe().age()).average().orElseThrow();
        Interval ages =
                Interval.spanning(pipes.stream().mapToDouble(one -> one.pipe().age()));
        boolean canFree = pipes.size() > FEWEST && ages.high() - ages.low() > LEAST_SPAN * age;
        if (!(age > 0) || (handbook.isEmpty() && !canFree)) {
            return new WallModel(pipes, level, Optional.empty());
        }
        double whenNew = handbook.isPresent() ? RoughnessScale.of(handbook.getAsDouble()) : mean;
        var model = new WallModel(
                pipes,
                new AgeLine(
                        age, Math.max(mean, whenNew), Math.exp(whenNew) / RoughnessScale.OFFSET, handbook.isEmpty()),
                Optional.empty());
        var freed = new AgeLine(age, model.line.middle, model.line.whenNew, true);
        if (canFree && !model.line.free && model.linearised(freed).at(0, 1).chance() < Validation.LEVEL) {
            model = new WallModel(pipes, freed, Optional.empty());
        }
        // No wall gets smoother with age.
        return model.growth.orElseThrow().value() > 0 ? model : new WallModel(pipes, level, model.growth);
    }

    List<PipeValue> pipes() {
        return pipes;
    }

    /** The median pipe at an age. */
    PooledValue at(double years) {
        return fit.at(line.gradient(years)).about(value(years));
    }

    Optional<Growth> growth() {
        return growth;
    }

    /** What the other pipes expect of one. */
    double withoutItself(int place) {
        return pipes.get(place).value() - fit.deletedResidual(place);
    }

    RandomEffects fit() {
        return fit;
    }

    /** Of the median pipe at an age, without the errors that the tests share. */
    double variance(double years) {
        return fit.variance(line.gradient(years));
    }

    double value(double years) {
        return RoughnessScale.of(line.at(years) - RoughnessScale.OFFSET);
    }

    private Growth growthOfLine() {
        double middle = Math.exp(line.middle);
        double whenNew = line.whenNew * RoughnessScale.OFFSET;
        Interval rise = line.free
                ? fit.at(middle, -RoughnessScale.OFFSET).about(middle - whenNew).interval()
                : at(line.age).interval().map(end -> Math.exp(end) - whenNew);
        return new Growth(
                Math.max(0, middle - whenNew) / line.age,
                rise.map(end -> Math.max(0, end) / line.age),
                whenNew - RoughnessScale.OFFSET,
                line.free);
    }

    /** A fit of the residuals to the line's gradient, whose coefficients are the next step. */
    private RandomEffects linearised(AgeLine trial) {
        return new RandomEffects(
                pipes.stream()
                        .map(one ->
                                one.effect().less(Math.log(trial.at(one.pipe().age()))))
                        .toList(),
                pipes.stream().map(one -> trial.gradient(one.pipe().age())).toArray(double[][]::new));
    }

    private static double size(RandomEffects step) {
        return Arrays.stream(step.coefficients()).map(Math::abs).sum();
    }

    /** As much of a step as keeps the line on the scale at every tested age. */
    private AgeLine advanced(AgeLine from, double[] step, double part) {
        return IntStream.range(0, MOST_STEPS)
                .mapToObj(halvings -> from.moved(step, Math.scalb(part, -halvings)))
                .filter(next ->
                        pipes.stream().allMatch(one -> next.at(one.pipe().age()) >= RoughnessScale.FLOOR))
                .findFirst()
                .orElse(from);
    }
}
