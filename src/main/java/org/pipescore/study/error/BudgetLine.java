package org.pipescore.study.error;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.dataset.Uncertainty.Source;
import org.pipescore.text.Words;

/**
 * One source of error, as a result lists it.
 *
 * @param source empty for the scatter, which stands for random errors that were not declared
 * @param noun its name in a sentence
 * @param value a standard uncertainty, in {@code unit}: per cent, or SI
 * @param effect the share by which it moves the level of the readings
 */
public record BudgetLine(Optional<Source> source, String noun, double value, String unit, Basis basis, double effect) {
    /** Where a value comes from. */
    public enum Basis {
        DECLARED,
        ASSUMED,
        FITTED
    }

    private record Amount(Source source, double value, String unit, Basis basis) {}

    /** Every line, with the effects that one formula's exponents give. Pipes that differ in a source get a line each. */
    public static List<BudgetLine> of(FormulaErrors errors) {
        boolean channel = errors.pipes().get(0).pipe.data.kind() == Measurements.Kind.CHANNEL;
        List<BudgetLine> lines = new ArrayList<>();
        for (Source source : Source.values()) {
            errors.pipes().stream()
                    .filter(pipe -> pipe.pipe.budget().all().names(source))
                    .collect(Collectors.groupingBy(
                            pipe -> size(source, pipe.pipe, errors.pipes().size() == 1),
                            LinkedHashMap::new,
                            Collectors.averagingDouble(pipe -> Math.abs(pipe.shiftOfLevel(source)))))
                    .forEach((size, effect) -> lines.add(new BudgetLine(
                            Optional.of(source),
                            channel && source == Source.DIAMETER ? "hydraulic radius" : source.noun(),
                            size.value(),
                            size.unit(),
                            size.basis(),
                            effect)));
        }
        if (Double.isFinite(errors.scatter())) {
            lines.add(new BudgetLine(
                    Optional.empty(), "scatter", 100 * errors.scatter(), "%", Basis.FITTED, errors.scatter()));
        }
        return lines;
    }

    /** The shared error that matters most; empty if the scatter of the mean matters more than any. */
    public static Optional<BudgetLine> limiting(FormulaErrors errors) {
        double noise = Math.sqrt(errors.mean(pipe -> pipe.level().estimated()));
        return of(errors).stream()
                .filter(line -> line.shared() && line.effect() > noise)
                .max(Comparator.comparingDouble(BudgetLine::effect));
    }

    /** As {@code --uncertainty} names it. */
    public String id() {
        return source.map(Words::id).orElse("scatter");
    }

    public boolean declared() {
        return basis == Basis.DECLARED;
    }

    public boolean shared() {
        return source.filter(Source::shared).isPresent();
    }

    private static Amount size(Source source, PipeModel pipe, boolean alone) {
        ErrorBudget budget = pipe.budget();
        Uncertainty.Spread spread = budget.all().of(source);
        Basis basis = source == Source.ZERO && budget.fitsZero()
                ? Basis.FITTED
                : budget.declared().names(source) ? Basis.DECLARED : Basis.ASSUMED;
        double largestLoss = budget.largestSlope() * pipe.data.length().get(pipe.rows()[0]);
        if (source == Source.TEMPERATURE) {
            return new Amount(source, spread.absolute(), "K", basis);
        }
        if (spread.absolute() > 0) {
            return new Amount(source, spread.absolute(), source == Source.FLOW ? "m3/s" : "m", basis);
        }
        return source == Source.ZERO && alone && largestLoss > 0
                ? new Amount(source, spread.relative() * largestLoss, "m", basis)
                : new Amount(source, 100 * spread.relative(), "%", basis);
    }
}
