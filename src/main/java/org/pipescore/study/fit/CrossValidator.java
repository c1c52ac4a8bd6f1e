package org.pipescore.study.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.pipescore.InputException;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.Candidate;
import org.pipescore.stats.Interval;
import org.pipescore.stats.Subsample;
import org.pipescore.stats.regression.NonlinearFit;
import org.pipescore.stats.regression.NonlinearFit.Effort;
import org.pipescore.stats.regression.NonlinearFit.Iterate;
import org.pipescore.stats.regression.NonlinearFit.Termination;
import org.pipescore.study.error.ErrorModel;
import org.pipescore.study.pipe.FreeCoefficients;
import org.pipescore.text.Words;

/** Fits a formula once for each fold, and predicts the readings that were held out. */
final class CrossValidator {
    static final int MOST_TRAINING = 1000;
    static final int MOST_FOR_COEFFICIENTS = 5000;

    private final FreeCoefficients free;
    private final Measurements data;
    private final WallGroups surfaces;
    private final Folds folds;
    private final boolean bySurface;
    private final Samples samples;

    /** The readings of each fit, which every formula shares. */
    private record Samples(Sample whole, Map<Object, Sample> byKey) {
        Sample of(Object key, Supplier<int[]> rows) {
            return byKey.computeIfAbsent(key, unused -> new Sample(whole.data.select(rows.get())));
        }
    }

    private CrossValidator(Candidate candidate, Samples samples, WallGroups surfaces, Folds folds) {
        this.samples = samples;
        this.surfaces = surfaces;
        this.folds = folds;
        this.free = FreeCoefficients.usual(candidate, surfaces.roughnessVaries());
        this.data = samples.whole.data;
        this.bySurface = free.describeWall() && surfaces.names().levels().size() > 1;
    }

    static Function<Candidate, Calibration> on(Measurements data, ErrorModel model) {
        WallGroups surfaces = WallGroups.of(data);
        Folds folds = new Folds(data, model, surfaces);
        var samples = new Samples(new Sample(data), new ConcurrentHashMap<>());
        return candidate -> guarded(() -> new CrossValidator(candidate, samples, surfaces, folds).calibrate());
    }

    private static Calibration guarded(Supplier<Calibration> calibration) {
        try {
            return calibration.get();
        } catch (InputException e) {
            return new Calibration.Refused(e.text());
        } catch (RuntimeException e) {
            // A law can be anyone's lambda, and one that throws must not end the ranking of the rest.
            return new Calibration.Refused(
                    "failed while it was being fitted" + (e.getMessage() == null ? "" : ": " + e.getMessage()));
        }
    }

    private Calibration calibrate() {
        free.obstacle(data).ifPresent(reason -> {
            throw new InputException(reason);
        });
        FormulaModel whole = new FormulaModel(free, samples.whole);
        if (free.names().isEmpty()) {
            IntToDoubleFunction predicted = whole.predictor(new double[0]);
            requireFinite(predicted, data);
            return new Calibration.HeldOut(predicted, predicted, List.of(), "nothing to fit", folds.held());
        }
        List<double[]> values = folds.all().stream().map(this::fitWithout).toList();
        List<Calibration.Fitted> coefficients = new ArrayList<>();
        IntToDoubleFunction inSample = fitToAll(whole, values, coefficients);
        List<IntToDoubleFunction> byFold = values.stream().map(whole::predictor).toList();
        IntToDoubleFunction heldOut =
                row -> folds.holdsOut(row) ? byFold.get(folds.indexOf(row)).applyAsDouble(row) : Double.NaN;
        requireFinite(row -> (folds.holdsOut(row) ? heldOut : inSample).applyAsDouble(row), data);
        return new Calibration.HeldOut(heldOut, inSample, List.copyOf(coefficients), scheme(), folds.held());
    }

    /** A wall's coefficients come from other materials only where the basis says so. */
    private double[] fitWithout(Folds.Fold fold) {
        boolean own = bySurface && folds.held().basis() != Calibration.TrainingBasis.OTHER_MATERIALS;
        Folds.Span span = own ? fold.surface() : folds.everything();
        Sample training =
                samples.of(new Folds.Fold(fold.heldOut(), span), () -> folds.training(span, fold, MOST_TRAINING));
        int others = training.data.size();
        if (others < free.names().size()) {
            throw new InputException("has " + Words.count(free.names().size(), "coefficient")
                    + " to fit, and holding readings out leaves only " + Words.count(others, "reading"));
        }
        // The search starts afresh: beginning at the fit to all readings would let the held-out ones in.
        return solve(new FormulaModel(free, training)).values();
    }

    /** Fits each surface to all its readings, adding the coefficients to a list, and gives that fit's predictions. */
    private IntToDoubleFunction fitToAll(FormulaModel whole, List<double[]> byFold, List<Calibration.Fitted> fitted) {
        Categories<String> groups = bySurface ? surfaces.names() : Categories.constant("");
        int[][] rows = groups.rowsByLevel(data.size());
        List<IntToDoubleFunction> byGroup = new ArrayList<>();
        for (int g = 0; g < rows.length; g++) {
            int[] all = rows[g];
            Sample sample = samples.of(List.of(bySurface, g), () -> {
                int[] own = Arrays.stream(all).filter(folds::trains).toArray();
                return Arrays.stream(Subsample.rows(own.length, MOST_FOR_COEFFICIENTS))
                        .map(i -> own[i])
                        .toArray();
            });
            var model = new FormulaModel(free, sample);
            Iterate solution = solve(model);
            if (solution.outcome() == Termination.UNSETTLED) {
                throw new InputException("did not converge when its coefficients were fitted");
            }
            byGroup.add(whole.predictor(solution.values()));
            List<double[]> scored = Arrays.stream(all)
                    .filter(folds::holdsOut)
                    .map(folds::indexOf)
                    .distinct()
                    .mapToObj(byFold::get)
                    .toList();
            for (int j = 0; j < free.names().size(); j++) {
                fitted.add(new Calibration.Fitted(
                        model.formula().name(j),
                        groups.levels().get(g),
                        solution.identified()[j] ? solution.values()[j] : Double.NaN,
                        range(scored, j),
                        model.handbook(j)));
            }
        }
        return row -> byGroup.get(groups.code(row)).applyAsDouble(row);
    }

    private static Optional<Interval> range(List<double[]> fits, int index) {
        return fits.isEmpty()
                ? Optional.empty()
                : Optional.of(Interval.spanning(fits.stream().mapToDouble(values -> values[index])));
    }

    private static Iterate solve(FormulaModel model) {
        Iterate solution = NonlinearFit.solve(model, model.observed(), model.unknowns(), Effort.QUICK);
        if (solution.outcome() == Termination.NO_START) {
            requireFinite(model.predictor(solution.values()), model.data());
        }
        return solution;
    }

    /** A long record is only sampled here: whoever goes on to use every prediction meets any that fails. */
    private static void requireFinite(IntToDoubleFunction predicted, Measurements readings) {
        for (int row : Subsample.rows(readings.size(), MOST_FOR_COEFFICIENTS)) {
            double value = predicted.applyAsDouble(row);
            if (!(value > 0 && Double.isFinite(value))) {
                throw new InputException("gives no finite, positive value for the reading on line "
                        + (int) readings.line().get(row));
            }
        }
    }

    private String scheme() {
        return folds.describe() + " is predicted from a fit to the others"
                + (data.size() > MOST_TRAINING
                        ? "; each fit takes an even sample of at most " + MOST_TRAINING
                                + " readings, and the coefficients shown at most " + MOST_FOR_COEFFICIENTS
                        : "");
    }
}
