package org.pipescore.study.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Formula;
import org.pipescore.stats.Elementwise;
import org.pipescore.stats.regression.FreeParameter;
import org.pipescore.stats.regression.Model;
import org.pipescore.stats.regression.NonlinearFit;
import org.pipescore.study.Predictions;
import org.pipescore.study.Predictor;
import org.pipescore.study.Stretch;
import org.pipescore.study.pipe.FreeCoefficients;
import org.pipescore.study.pipe.FreeFormula;

/** The logarithm of what {@link Predictions} gives, as a function of a formula's free coefficients and then of any zeros. */
final class FormulaModel implements Model {
    // Four to a decade, from 1e-6 to 0.1.
    private static final double[] TRIAL_RELATIVE_ROUGHNESS = IntStream.rangeClosed(-24, -4)
            .mapToDouble(k -> Math.pow(10, k / 4.0))
            .toArray();

    private static final int MOST_TRIAL_READINGS = 200;

    private final FreeCoefficients free;
    private final Measurements data;
    private final Sample sample;
    private final FreeZeros zeros;
    private final FreeFormula formula;

    FormulaModel(FreeCoefficients free, Measurements data) {
        this(free, new Sample(data));
    }

    FormulaModel(FreeCoefficients free, Sample sample) {
        this.free = free;
        this.sample = sample;
        this.zeros = sample.zeros;
        this.data = sample.data;
        formula = new FreeFormula(free, data);
    }

    FreeFormula formula() {
        return formula;
    }

    /** The same formula on other readings. */
    FormulaModel on(Measurements others) {
        return new FormulaModel(free, sample.with(others));
    }

    /** The same formula on an even spread of these readings. */
    FormulaModel thinned(int most) {
        return data.size() <= most ? this : new FormulaModel(free, sample.thinned(most));
    }

    Candidate candidate() {
        return free.candidate();
    }

    Measurements data() {
        return data;
    }

    double[] observed() {
        return sample.observed.clone();
    }

    @Override
    public double[] at(double[] values) {
        Predictor fitted = formula.at(values);
        double[] logs = new double[data.size()];
        double[] spare = new double[data.size()];
        Optional<Stretch.Curve> curve = sample.stretch.curve(free.candidate().formula(), fitted);
        if (curve.isPresent() && zeros() == 0 && curve.get().logs(logs, spare)) {
            return logs;
        }
        if (curve.isEmpty() || !curve.get().slopes(logs, spare)) {
            Arrays.setAll(logs, row -> fitted.at(data, row));
        }
        zeros.add(logs, data, values);
        Elementwise.log(logs, logs, logs.length);
        return logs;
    }

    /** The prediction by row, as {@link Predictions#at} gives it. */
    IntToDoubleFunction predictor(double[] values) {
        Predictor fitted = formula.at(values);
        return row -> fitted.at(data, row);
    }

    /** How many of the unknowns are zeros. They come last. */
    int zeros() {
        return zeros.pipes().size();
    }

    /** The value that an unknown has before any fit, if it has one and it is the same for every wall. */
    OptionalDouble handbook(int index) {
        double first = index < free.names().size() ? formula.handbook(index, 0) : Double.NaN;
        boolean same = !Double.isNaN(first)
                && (data.wall().levels().size() == 1
                        || IntStream.range(0, data.size()).allMatch(row -> formula.handbook(index, row) == first));
        return same ? OptionalDouble.of(first) : OptionalDouble.empty();
    }

    /** The free coefficients, with their bounds and with starts that owe nothing to any other readings. */
    List<FreeParameter> unknowns() {
        int widest = IntStream.range(0, data.size())
                .reduce((a, b) -> data.diameter().get(b) > data.diameter().get(a) ? b : a)
                .orElse(0);
        List<FreeParameter> unknowns = new ArrayList<>();
        IntStream.range(0, free.names().size()).forEach(j -> unknowns.add(formula.unknown(j, widest)));
        unknowns.addAll(zeros.unknowns());
        int index = free.names().indexOf(Formula.ROUGHNESS);
        if (index >= 0) {
            unknowns.set(index, thinned(MOST_TRIAL_READINGS).bestRoughness(unknowns, index));
        }
        return unknowns;
    }

    /** Some laws are flat near a smooth wall, or have two minima, so the start is the best of a ladder. */
    private FreeParameter bestRoughness(List<FreeParameter> unknowns, int index) {
        FreeParameter best = unknowns.get(index);
        if (free.scalesRoughness()) {
            return best;
        }
        double[] observed = observed();
        double[] values = unknowns.stream().mapToDouble(FreeParameter::start).toArray();
        double least = NonlinearFit.squares(at(values), observed);
        for (double relative : TRIAL_RELATIVE_ROUGHNESS) {
            values[index] = relative * best.max();
            double squares = NonlinearFit.squares(at(values), observed);
            if (squares < least || !Double.isFinite(least)) {
                least = squares;
                best = best.startingAt(values[index]);
            }
        }
        return best;
    }
}
