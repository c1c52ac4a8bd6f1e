package org.pipescore.study.pipe;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Values;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Formula;
import org.pipescore.formula.Purpose;
import org.pipescore.formula.catalogue.Catalogue;
import org.pipescore.hydraulics.Regime;
import org.pipescore.hydraulics.Wall;
import org.pipescore.stats.Interval;
import org.pipescore.stats.Medians;
import org.pipescore.stats.error.Departure;
import org.pipescore.study.Predictions;
import org.pipescore.study.Predictor;
import org.pipescore.study.error.ErrorModel;
import org.pipescore.study.error.PipeModel;
import org.pipescore.study.error.Validation;
import org.pipescore.text.Times;

/**
 * One pipe, with the readings that count for it. They are the same for every formula, and for its coefficient and its shape.
 *
 * @param name empty if there is no other pipe
 * @param age in years, when it was tested; NaN if it is not known
 * @param model of the readings that count
 * @param earlier the rows that were left out because the pipe has changed since
 * @param smoothLevel that of a smooth pipe against the readings; empty where that sets no limit
 */
public record TestedPipe(
        String name,
        double age,
        PipeModel model,
        List<Outlier> outliers,
        Optional<Drift> drift,
        int[] earlier,
        Optional<Departure> smoothLevel) {
    /** The readings of so many days up to the last are the pipe's latest test. */
    public static final int DAYS_OF_A_TEST = 30;

    /** What keeps a pipe's readings from supporting any formula. */
    public enum Obstacle {
        TRANSITIONAL,
        /** The loss is lost among the errors of the gauges. */
        LOSS_TOO_SMALL,
        BELOW_SMOOTH_LIMIT
    }

    /** Which readings of a dated record count, if the pipe changed during it. */
    public enum Extent {
        LATEST_TEST,
        /** The record is already one period of a longer one. */
        WHOLE
    }

    /** By their codes. */
    public static List<TestedPipe> all(ErrorModel model, Extent extent) {
        Measurements data = model.pipes().get(0).data();
        Optional<Predictor> smooth = data.kind() == Measurements.Kind.CHANNEL
                ? Optional.empty()
                : Optional.of(new Predictions(
                        Candidate.of(Catalogue.first(Purpose.REFERENCE)).with(Formula.ROUGHNESS, 0), data));
        return model.pipes().stream()
                .map(pipe -> of(model.pipes().size() == 1 ? "" : data.pipe().get(pipe.rows()[0]), pipe, smooth, extent))
                .toList();
    }

    /** Those of some pipes, and of any reach that has another. */
    public static List<Wall> walls(List<TestedPipe> pipes) {
        Measurements data = pipes.get(0).model.data();
        return pipes.size() == data.pipe().levels().size()
                ? data.allWalls()
                : Stream.concat(pipes.stream().map(TestedPipe::wall), data.pipeline().otherWalls().stream())
                        .distinct()
                        .toList();
    }

    private static TestedPipe of(String name, PipeModel pipe, Optional<Predictor> smooth, Extent extent) {
        PipeModel whole = pipe.sampled(PipeModel.SAMPLE);
        Values time = whole.data().time();
        // The change comes first, or the few readings of a new test would be taken for outliers.
        Optional<Drift> drift = extent == Extent.WHOLE ? Optional.empty() : Drift.in(whole);
        int[] earlier = drift.flatMap(Drift::times)
                .map(span -> Arrays.stream(whole.allRows())
                        .filter(row -> time.get(row) < span.high() - DAYS_OF_A_TEST * Times.DAY)
                        .toArray())
                .orElse(new int[0]);
        PipeModel latest = whole.without(earlier);
        List<Outlier> outliers = Outlier.in(latest);
        PipeModel kept = latest.without(outliers.stream().mapToInt(Outlier::row).toArray());
        return new TestedPipe(
                name,
                Medians.of(kept.rows().length, i -> pipe.data().age().get(kept.rows()[i])),
                kept,
                outliers,
                drift,
                earlier,
                smooth.filter(law -> !isTransitional(kept))
                        .map(law -> kept.errors(law).level()));
    }

    public Optional<Obstacle> obstacle() {
        if (smoothLevel.isEmpty() && isTransitional(model)) {
            return Optional.of(Obstacle.TRANSITIONAL);
        }
        if (model.lossTooSmall()) {
            return Optional.of(Obstacle.LOSS_TOO_SMALL);
        }
        return isBelowSmoothLimit() ? Optional.of(Obstacle.BELOW_SMOOTH_LIMIT) : Optional.empty();
    }

    /** Whether even a smooth wall is outside the interval of its roughness. */
    public boolean isBelowSmoothLimit() {
        return smoothLevel.filter(level -> level.value() > level.reach()).isPresent();
    }

    /** The same as one of so many pipes, of which a few would otherwise be below it by chance (Bonferroni). */
    public boolean isBelowSmoothLimit(int among) {
        return isBelowSmoothLimit()
                && Departure.probability(List.of(smoothLevel.orElseThrow())) * among <= Validation.LEVEL;
    }

    public Wall wall() {
        return model.wall();
    }

    public boolean isLaminar() {
        return model.data().kind() != Measurements.Kind.CHANNEL && model.laminarRows().length == model.rows().length;
    }

    /** The least and the greatest of something over the readings that count. */
    public Interval range(IntToDoubleFunction value) {
        return Interval.spanning(model.size(), i -> value.applyAsDouble(model.allRows()[i]));
    }

    private static boolean isTransitional(PipeModel pipe) {
        Measurements data = pipe.data();
        return data.kind() != Measurements.Kind.CHANNEL
                && 2
                                * Arrays.stream(pipe.rows())
                                        .filter(row -> Regime.of(data.reynolds(row)) == Regime.TRANSITIONAL)
                                        .count()
                        > pipe.rows().length;
    }
}
