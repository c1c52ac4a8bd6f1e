package org.pipescore.stats.accuracy;

import org.pipescore.stats.Interval;
import org.pipescore.stats.Outcomes;
import org.pipescore.stats.Tails;

/** The running sums behind {@link Accuracy}. */
public final class ErrorSums {
    // A spread this small beside the values themselves is rounding error.
    private static final double NO_SPREAD = 1e-24;

    private final double observedMean;
    private int count;
    // Sums are taken about the first values, so that a small spread is not lost in a large mean.
    private double firstError;
    private double firstPredicted;
    private double errors;
    private double errorSquares;
    private double predictions;
    private double predictionSquares;
    private double observationSquares;
    private double products;
    private double relative;
    private double largest;
    private double absolute;
    private double squares;
    private double potential;
    private double chiSquare;

    /** For observations whose mean is already known. */
    public ErrorSums(double observedMean) {
        this.observedMean = observedMean;
    }

    public void add(Outcomes run) {
        if (count == 0) {
            firstError = run.logErrors()[0];
            firstPredicted = run.predicted()[0];
        }
        count += run.size();
        addMoments(run.size(), run.observed(), run.predicted(), run.logErrors());
        addGaps(run.size(), run.observed(), run.predicted());
    }

    // Local sums stay in the processor's registers, which hold only about half of them at once.
    private void addMoments(int size, double[] observed, double[] predicted, double[] logErrors) {
        double sumE = 0;
        double sumEe = 0;
        double sumP = 0;
        double sumPp = 0;
        double sumOo = 0;
        double sumOp = 0;
        for (int i = 0; i < size; i++) {
            double e = logErrors[i] - firstError;
            double p = predicted[i] - firstPredicted;
            double o = observed[i] - observedMean;
            sumE += e;
            sumEe += e * e;
            sumP += p;
            sumPp += p * p;
            sumOo += o * o;
            sumOp += o * p;
        }
        errors += sumE;
        errorSquares += sumEe;
        predictions += sumP;
        predictionSquares += sumPp;
        observationSquares += sumOo;
        products += sumOp;
    }

    private void addGaps(int size, double[] observed, double[] predicted) {
        double shares = 0;
        double gaps = 0;
        double gapSquares = 0;
        double reaches = 0;
        double pearson = 0;
        for (int i = 0; i < size; i++) {
            double gap = Math.abs(predicted[i] - observed[i]);
            double share = gap / observed[i];
            double reach = Math.abs(predicted[i] - observedMean) + Math.abs(observed[i] - observedMean);
            if (share > largest) {
                largest = share;
            }
            shares += share;
            gaps += gap;
            gapSquares += gap * gap;
            reaches += reach * reach;
            pearson += gap * gap / predicted[i];
        }
        relative += shares;
        absolute += gaps;
        squares += gapSquares;
        potential += reaches;
        chiSquare += pearson;
    }

    public Accuracy accuracy() {
        double n = count;
        double bias = firstError + errors / n;
        double errorScatter = Math.max(0, errorSquares - errors * errors / n);
        double predictedMean = firstPredicted + predictions / n;
        double observedScatter = spread(observationSquares, observedMean);
        double predictedScatter = spread(predictionSquares - predictions * predictions / n, predictedMean);
        double r = Math.max(-1, Math.min(1, products / Math.sqrt(observedScatter * predictedScatter)));
        double variability = Math.sqrt(predictedScatter / observedScatter) - 1;
        double level = predictedMean / observedMean - 1;
        double willmott = Double.isNaN(observedScatter) ? Double.NaN : 1 - squares / potential;
        double standardError = Math.sqrt(spread(errorScatter, 1) / (n - 1) / n);
        return new Accuracy(
                Math.sqrt(bias * bias + errorScatter / n),
                bias,
                Double.isNaN(standardError) ? null : Interval.around(bias, Tails.t95(n - 1) * standardError),
                Double.isNaN(standardError) ? Double.NaN : 2 * Tails.tAbove(Math.abs(bias) / standardError, n - 1),
                relative / n,
                largest,
                predictedMean - observedMean,
                absolute / n,
                Math.sqrt(squares / n),
                1 - squares / observedScatter,
                r * r,
                1 - Math.sqrt((r - 1) * (r - 1) + variability * variability + level * level),
                willmott,
                r * willmott,
                chiSquare);
    }

    /** A sum of squared deviations, or NaN where there are too few readings or they are all alike. */
    private double spread(double scatter, double size) {
        return count >= Accuracy.FEWEST_FOR_SPREAD && scatter > NO_SPREAD * count * size * size ? scatter : Double.NaN;
    }
}
