package org.pipescore.study.fit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pipescore.formula.Candidate;
import org.pipescore.stats.Interval;
import org.pipescore.stats.regression.GoodnessOfFit;
import org.pipescore.stats.regression.Influence;
import org.pipescore.stats.regression.ResidualChecks;
import org.pipescore.study.error.BudgetLine;
import org.pipescore.study.error.Validation;
import org.pipescore.study.pipe.FittedWall;
import org.pipescore.text.Warning;

/**
 * The fit to one group of readings.
 *
 * @param group empty when the readings are not split
 * @param basis what the intervals allow for, as a phrase
 * @param conditions of a formula's fit; empty for a model of columns
 * @param readings all, or an even sample of many
 * @param influential the weightiest first, and only the first few of many
 */
public record Fit(
        String group,
        List<Estimate> estimates,
        List<Correlation> correlations,
        GoodnessOfFit goodness,
        String basis,
        Optional<Conditions> conditions,
        ResidualChecks checks,
        List<Reading> readings,
        List<Reading> influential,
        int influentialCount,
        List<Plot> plots,
        List<Warning> warnings) {
    /**
     * What a formula was fitted to, and with what errors.
     *
     * @param limiting the shared error that matters most, if any matters more than the scatter
     * @param shapeP the chance of so much shape in the residuals, given those errors; NaN if the flows are too few
     * @param flows those that were tested, where the readings are of a pipe with dimensions
     * @param rmsLoss the root mean square of the residuals in metres; NaN where the readings are not losses
     */
    public record Conditions(
            Candidate candidate,
            List<BudgetLine> budget,
            Optional<BudgetLine> limiting,
            double shapeP,
            Optional<Interval> flows,
            Interval reynolds,
            double rmsLoss,
            FittedWall wall) {
        public boolean wrongShape() {
            return shapeP < Validation.LEVEL;
        }
    }

    /** The same, with readings that were left out at the head of the influential ones. */
    Fit withOutliers(List<Reading> outliers) {
        List<Reading> listed = Stream.concat(outliers.stream(), influential.stream())
                .limit(LeastSquaresFit.MOST_INFLUENTIAL)
                .toList();
        return new Fit(
                group,
                estimates,
                correlations,
                goodness,
                basis,
                conditions,
                checks,
                readings,
                listed,
                influentialCount + outliers.size(),
                plots,
                warnings);
    }

    /** The label of its formula; empty for a model of columns. */
    public String formula() {
        return conditions.map(one -> one.candidate().label()).orElse("");
    }

    /** How the errors of two coefficients go together. */
    public record Correlation(String first, String second, double value) {}

    /**
     * One reading against the fit.
     *
     * @param position what its residual is plotted against
     * @param residual measured less fitted; on logarithms, ln(measured/fitted)
     */
    public record Reading(
            int line, double position, double measured, double fitted, double residual, Influence.Measure influence) {}
}
