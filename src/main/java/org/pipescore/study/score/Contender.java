package org.pipescore.study.score;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Formula;
import org.pipescore.formula.Parameter;
import org.pipescore.stats.Elementwise;
import org.pipescore.study.FittedZeros;
import org.pipescore.study.Predictions;
import org.pipescore.study.Stretch;
import org.pipescore.study.error.ErrorModel;
import org.pipescore.study.error.FormulaErrors;
import org.pipescore.study.fit.Calibration;

/**
 * A formula entered in a ranking.
 *
 * @param formulas the formula with its coefficients, for its range and its exponents
 * @param predicted what it is scored on, by row, in the terms of {@link Predictions#at}
 * @param calibration how it was fitted, if it had anything to fit
 * @param zeros those of the gauges that it was allowed, which are part of what it predicts
 */
public record Contender(
        Candidate candidate,
        Predictions formulas,
        IntToDoubleFunction predicted,
        Optional<Calibration.HeldOut> calibration,
        FittedZeros zeros) {
    private static Contender of(
            Candidate candidate,
            Predictions formulas,
            IntToDoubleFunction friction,
            Optional<Calibration.HeldOut> calibration,
            Measurements data) {
        var zeros = new FittedZeros(
                data, calibration.map(Calibration.HeldOut::inSample).orElse(friction));
        return new Contender(candidate, formulas, zeros.addedTo(friction), calibration, zeros);
    }

    static Contender handbook(Candidate candidate, Measurements data) {
        Predictions predictions = new Predictions(candidate, data);
        return of(candidate, predictions, predictions::at, Optional.empty(), data);
    }

    static Contender calibrated(Candidate candidate, Calibration.HeldOut calibration, Measurements data) {
        if (calibration.coefficients().isEmpty()) {
            return handbook(candidate, data);
        }
        // One set of fitted values is enough for a range and for exponents, even where each material has its own.
        Candidate fitted = candidate;
        for (Calibration.Fitted coefficient : calibration.coefficients()) {
            for (Parameter parameter : candidate.formula().parameters()) {
                if (parameter.name().equals(coefficient.name())) {
                    fitted = fitted.with(
                            parameter.name(),
                            Double.isNaN(coefficient.value()) ? parameter.start() : coefficient.value());
                }
            }
            if (coefficient.name().equals(Formula.ROUGHNESS) && coefficient.value() >= 0) {
                fitted = fitted.with(Formula.ROUGHNESS, coefficient.value());
            }
        }
        return of(fitted, new Predictions(fitted, data), calibration.predicted(), Optional.of(calibration), data);
    }

    /** That of the first one that has any. All the formulas of a ranking have the same folds. */
    static Optional<Calibration.HeldOut> firstCalibration(Stream<Contender> contenders) {
        return contenders.flatMap(one -> one.calibration.stream()).findFirst();
    }

    /** The same, on data that have only the rows that a calibration holds out. */
    Contender narrowedTo(Measurements held) {
        var narrowed = new Predictions(candidate, held);
        Optional<Calibration.HeldOut> fit = calibration.map(Calibration.HeldOut::narrowed);
        return of(candidate, narrowed, fit.map(Calibration.HeldOut::predicted).orElse(narrowed::at), fit, held);
    }

    /** The same, predicting from its fit to all the readings. */
    Contender inSample() {
        return calibration
                .map(fit -> new Contender(candidate, formulas, zeros.addedTo(fit.inSample()), calibration, zeros))
                .orElse(this);
    }

    /** The coefficients that were fitted; none in the handbook league. */
    public List<Calibration.Fitted> fitted() {
        return calibration.map(Calibration.HeldOut::coefficients).orElse(List.of());
    }

    /** Puts each reading's predicted over measured value, and the logarithm of that, into the scratch. */
    void compare(Batch batch, Scratch scratch) {
        double[] ratios = scratch.ratios;
        double[] errors = scratch.errors;
        Optional<Stretch.Curve> curve = calibration.isPresent()
                ? Optional.empty()
                : batch.stretch
                        .curve(candidate.formula(), formulas)
                        .filter(found -> found.slopes(ratios, scratch.spare));
        if (curve.isPresent()) {
            zeros.addTo(ratios, batch.first, batch.size);
        } else {
            predict(batch, ratios);
        }
        Elementwise.multiply(ratios, batch.reciprocal, 0, batch.size);
        if (curve.isPresent() && zeros.isEmpty() && curve.get().logs(errors, scratch.spare)) {
            Elementwise.add(errors, batch.logReciprocal, batch.size);
        } else {
            Elementwise.log(ratios, errors, batch.size);
        }
    }

    private void predict(Batch batch, double[] values) {
        for (int i = 0; i < batch.size; i++) {
            values[i] = predicted.applyAsDouble(batch.first + i);
        }
    }

    FormulaErrors errors(ErrorModel model) {
        return model.errors(formulas, predicted);
    }
}
