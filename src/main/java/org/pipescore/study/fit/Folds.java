package org.pipescore.study.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.Measurements;
import org.pipescore.stats.Subsample;
import org.pipescore.stats.accuracy.Accuracy;
import org.pipescore.stats.error.Repeats;
import org.pipescore.study.error.ErrorModel;
import org.pipescore.study.error.PipeModel;

/** Splits readings into sets to hold out in turn. The split depends on the data alone, so all formulas share it. */
final class Folds {
    static final int MOST_SINGLE_READINGS = 30;
    static final int MOST_SINGLE_PIPES = 20;
    static final int FOLDS = 10;
    private static final int LEAST_SAMPLE = 8;

    /** A stretch of {@link #order}. */
    record Span(int from, int to) {
        int size() {
            return to - from;
        }
    }

    /** Readings held out together, and all those of their surface. */
    record Fold(Span heldOut, Span surface) {}

    // Every row, arranged so that each surface and each fold is one stretch.
    private final int[] order;
    private final int[] foldOfRow;
    private final List<Fold> folds = new ArrayList<>();
    private final Calibration.HeldRows held;
    private final Set<String> schemes = new LinkedHashSet<>();

    // Where one pipe has nearly all the readings, an equal sample of each pipe; otherwise empty, and every row serves.
    private final BitSet balanced = new BitSet();

    Folds(Measurements data, ErrorModel model, WallGroups surfaces) {
        if (model.lopsided()) {
            int[] sizes =
                    model.pipes().stream().mapToInt(PipeModel::size).sorted().toArray();
            int most = Math.max(LEAST_SAMPLE, sizes[sizes.length - 2]);
            model.pipes()
                    .forEach(pipe -> Arrays.stream(Subsample.rows(pipe.rows().length, most))
                            .forEach(i -> balanced.set(pipe.rows()[i])));
        }
        order = new int[data.size()];
        foldOfRow = new int[data.size()];
        Arrays.fill(foldOfRow, -1);
        int[][] bySurface = surfaces.names().rowsByLevel(data.size());
        Calibration.TrainingBasis basis = mostTelling(data, model, bySurface);
        int next = 0;
        for (int[] rows : bySurface) {
            var surface = new Span(next, next + rows.length);
            System.arraycopy(rows, 0, order, next, rows.length);
            for (int[] part : basis(data, model, rows) == basis ? split(data, model, rows) : new int[0][]) {
                System.arraycopy(part, 0, order, next, part.length);
                for (int row : part) {
                    foldOfRow[row] = folds.size();
                }
                folds.add(new Fold(new Span(next, next + part.length), surface));
                next += part.length;
            }
            next = surface.to();
        }
        held = new Calibration.HeldRows(
                basis,
                IntStream.range(0, data.size()).filter(this::holdsOut).toArray(),
                IntStream.range(0, data.size())
                        .filter(row -> !holdsOut(row))
                        .mapToObj(data.pipe()::get)
                        .distinct()
                        .toList());
    }

    /** Of the bases that have enough readings for a ranking, if any has. */
    private static Calibration.TrainingBasis mostTelling(Measurements data, ErrorModel model, int[][] bySurface) {
        Map<Calibration.TrainingBasis, Integer> readings = new EnumMap<>(Calibration.TrainingBasis.class);
        Arrays.stream(bySurface).forEach(rows -> readings.merge(basis(data, model, rows), rows.length, Integer::sum));
        return readings.entrySet().stream()
                .filter(one -> one.getValue() >= Accuracy.FEWEST_FOR_SPREAD)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(Collections.min(readings.keySet()));
    }

    private static Calibration.TrainingBasis basis(Measurements data, ErrorModel model, int[] rows) {
        int first = data.pipe().code(rows[0]);
        if (Arrays.stream(rows).anyMatch(row -> data.pipe().code(row) != first)) {
            return Calibration.TrainingBasis.OTHER_PIPES;
        }
        Repeats settings = model.pipes().get(first).units();
        return (settings.any() ? settings.count() : rows.length) > 1
                ? Calibration.TrainingBasis.SAME_PIPE
                : Calibration.TrainingBasis.OTHER_MATERIALS;
    }

    Calibration.HeldRows held() {
        return held;
    }

    boolean holdsOut(int row) {
        return foldOfRow[row] >= 0;
    }

    List<Fold> all() {
        return folds;
    }

    Span everything() {
        return new Span(0, order.length);
    }

    /** The place in {@link #all} of the fold that holds a row out. */
    int indexOf(int row) {
        return foldOfRow[row];
    }

    /** At most so many rows of a span, none of them in the fold, which lies within it. */
    int[] training(Span span, Fold fold, int most) {
        Span out = fold.heldOut();
        IntUnaryOperator row =
                i -> order[span.from() + i < out.from() ? span.from() + i : span.from() + i + out.size()];
        int size = span.size() - out.size();
        if (balanced.isEmpty()) {
            return Arrays.stream(Subsample.rows(size, most)).map(row).toArray();
        }
        int[] rows = IntStream.range(0, size).map(row).filter(balanced::get).toArray();
        return Arrays.stream(Subsample.rows(rows.length, most))
                .map(i -> rows[i])
                .toArray();
    }

    /** Whether a row may be among those that a fit is made to. */
    boolean trains(int row) {
        return balanced.isEmpty() || balanced.get(row);
    }

    /** "each reading", "each pipe" and the like. */
    String describe() {
        return String.join(", or ", schemes);
    }

    private int[][] split(Measurements data, ErrorModel model, int[] rows) {
        Categories<String> pipes = data.pipe().levels().size() == 1
                ? data.pipe()
                : Categories.generate(rows.length, i -> data.pipe().get(rows[i]));
        int count = pipes.levels().size();
        PipeModel only = model.pipes().get(data.pipe().code(rows[0]));
        if (count == 1 && only.units().any()) {
            return bySetting(only, rows);
        }
        if (count == 1) {
            boolean singly = rows.length <= MOST_SINGLE_READINGS;
            schemes.add(singly ? "each reading" : "each of " + FOLDS + " runs of consecutive readings");
            int runs = singly ? rows.length : FOLDS;
            return IntStream.range(0, runs)
                    .mapToObj(k -> Arrays.copyOfRange(
                            rows, (int) ((long) k * rows.length / runs), (int) ((k + 1L) * rows.length / runs)))
                    .toArray(int[][]::new);
        }
        boolean channel = data.kind() == Measurements.Kind.CHANNEL;
        boolean singly = count <= MOST_SINGLE_PIPES;
        schemes.add(
                singly
                        ? "each " + (channel ? "reach" : "pipe")
                        : "each of " + FOLDS + " groups of " + (channel ? "reaches" : "pipes"));
        int groups = singly ? count : FOLDS;
        return IntStream.range(0, groups)
                .mapToObj(k -> IntStream.range(0, rows.length)
                        .filter(i -> pipes.code(i) % groups == k)
                        .map(i -> rows[i])
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Repeats share an error, so one that stayed in the fit would give away the others. */
    private int[][] bySetting(PipeModel pipe, int[] rows) {
        Repeats settings = pipe.units();
        boolean singly = settings.count() <= MOST_SINGLE_READINGS;
        schemes.add(singly ? "each flow setting, with its repeats," : "each of " + FOLDS + " runs of flow settings");
        int runs = singly ? settings.count() : FOLDS;
        return Arrays.stream(Categories.generate(
                                rows.length, i -> settings.setting(pipe.place(rows[i])) * runs / settings.count())
                        .rowsByLevel(rows.length))
                .map(places -> Arrays.stream(places).map(i -> rows[i]).toArray())
                .toArray(int[][]::new);
    }
}
