package org.pipescore.study.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.pipescore.InputException;
import org.pipescore.stats.Subsample;
import org.pipescore.stats.regression.Clusters;
import org.pipescore.stats.regression.Derivatives;
import org.pipescore.stats.regression.DesignMatrix;
import org.pipescore.stats.regression.FreeParameter;
import org.pipescore.stats.regression.GoodnessOfFit;
import org.pipescore.stats.regression.Influence;
import org.pipescore.stats.regression.Model;
import org.pipescore.stats.regression.NonlinearFit;
import org.pipescore.stats.regression.Precision;
import org.pipescore.stats.regression.ResidualChecks;
import org.pipescore.text.Numbers;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/**
 * A least-squares solution of any kind, and all that follows from it. It is held on the scale of the fit, with
 * derivatives and residuals already weighted.
 */
final class LeastSquaresFit {
    static final int MOST_LISTED = 5000;

    static final int MOST_INFLUENTIAL = 10;
    private static final double WARN_BELOW = 0.01;
    // With thousands of readings any flaw is significant; these keep the warnings for flaws that matter.
    private static final double TREND_WORTH_TELLING = 0.01;
    private static final double SHAPE_WORTH_TELLING = 0.005;
    private static final double SERIAL_WORTH_TELLING = 0.3;
    private static final double ROUNDING = 1e-11;

    private final DesignMatrix design;
    private final double[] observed;
    private final double[] residuals;
    private final Clusters clusters;
    private final Precision precision;
    private final boolean logarithmic;

    LeastSquaresFit(
            DesignMatrix design,
            double[] observed,
            double[] residuals,
            Clusters clusters,
            Precision precision,
            boolean logarithmic) {
        this.design = design;
        this.observed = observed;
        this.residuals = residuals;
        this.clusters = clusters;
        this.precision = precision;
        this.logarithmic = logarithmic;
    }

    /** The derivatives of a fit, less those of any coefficient that was held. */
    static DesignMatrix design(Model model, List<FreeParameter> unknowns, double[] values, boolean[] identified) {
        double[][] slopes = Derivatives.of(model, unknowns, values);
        for (int j = 0; j < slopes.length; j++) {
            if (!identified[j]) {
                Arrays.fill(slopes[j], 0);
            }
        }
        DesignMatrix design = DesignMatrix.of(slopes, NonlinearFit.REDUNDANT_BELOW);
        requireSome(design, unknowns.stream().map(FreeParameter::name).toList());
        return design;
    }

    static void requireSome(DesignMatrix design, List<String> names) {
        if (design.rank() == 0) {
            throw new InputException("these readings cannot identify " + Words.list(names, 10)
                    + ": the fitted values do not depend on " + (names.size() == 1 ? "it" : "them")
                    + " here. Try other readings or another model.");
        }
    }

    /** On the scale of the fit. */
    double fitted(int row) {
        return observed[row] - residuals[row] / clusters.weight()[row];
    }

    /** Back from the scale of the fit. */
    double natural(double value) {
        return logarithmic ? Math.exp(value) : value;
    }

    /** A curve as {x, fitted, low, high}, from its values on the scale of the fit and their columns of derivatives. */
    List<double[]> curve(double[] x, double[] fitted, double[][] slopes) {
        return IntStream.range(0, x.length)
                .mapToObj(i -> band(
                        x[i],
                        fitted[i],
                        Arrays.stream(slopes).mapToDouble(column -> column[i]).toArray()))
                .filter(point -> Arrays.stream(point).allMatch(Double::isFinite))
                .toList();
    }

    private double[] band(double x, double fitted, double[] gradient) {
        double reach = precision.reach(gradient);
        return new double[] {x, natural(fitted), natural(fitted - reach), natural(fitted + reach)};
    }

    /** For a model of several variables, which has no one curve. */
    Plot measuredAgainstFitted(String response) {
        List<double[]> points = Arrays.stream(Subsample.rows(observed.length, Plot.MOST_POINTS))
                .mapToObj(row -> new double[] {natural(fitted(row)), natural(observed[row])})
                .toList();
        List<double[]> curve = Arrays.stream(Subsample.rows(observed.length, 2 * Plot.CURVE_POINTS))
                .mapToObj(row -> band(
                        natural(fitted(row)),
                        fitted(row),
                        Arrays.stream(design.row(row))
                                .map(slope -> slope / clusters.weight()[row])
                                .toArray()))
                .sorted(Comparator.comparingDouble(point -> point[0]))
                .toList();
        return new Plot(
                "curve",
                "Measured against fitted",
                "Fitted " + response,
                "Measured " + response,
                logarithmic,
                List.of(new Plot.Trace("", points, curve)));
    }

    /**
     * What the caller knows of the readings.
     *
     * @param position what residuals are plotted against, and a trend is sought along (in its logarithm, if the fit is)
     * @param centred whether r-squared is about the mean
     */
    record Context(
            String group,
            String basis,
            IntUnaryOperator line,
            IntToDoubleFunction position,
            String along,
            boolean centred,
            Optional<Fit.Conditions> conditions) {}

    Fit finish(Context context, List<Estimate> estimates, List<Plot> plots, List<Warning> own) {
        GoodnessOfFit goodness =
                GoodnessOfFit.of(observed, clusters.weight(), residuals, design.rank(), context.centred());
        double size =
                logarithmic ? 1 : Arrays.stream(observed).map(Math::abs).max().orElse(0);
        boolean exact = !(goodness.residualSd() > ROUNDING * size);
        double[] along = IntStream.range(0, observed.length)
                .mapToDouble(context.position())
                .map(value -> logarithmic ? Math.log(value) : value)
                .toArray();
        ResidualChecks checks = exact ? ResidualChecks.NONE : ResidualChecks.of(design, residuals, clusters, along);
        var influence = new Influence(design, residuals);
        IntFunction<Fit.Reading> reading = row -> new Fit.Reading(
                context.line().applyAsInt(row),
                context.position().applyAsDouble(row),
                natural(observed[row]),
                natural(fitted(row)),
                residuals[row] / clusters.weight()[row],
                influence.of(row));
        List<Fit.Reading> influential = IntStream.range(0, exact ? 0 : observed.length)
                .filter(row -> influence.of(row).influential())
                .mapToObj(reading)
                .sorted(Comparator.comparingDouble(
                                (Fit.Reading one) -> one.influence().cook())
                        .reversed())
                .toList();
        List<Warning> warnings = new ArrayList<>(own);
        warnings.addAll(unidentified(estimates));
        warnings.addAll(failed(checks, context));
        return new Fit(
                context.group(),
                estimates,
                correlations(estimates),
                goodness,
                context.basis(),
                context.conditions(),
                checks,
                Arrays.stream(Subsample.rows(observed.length, MOST_LISTED))
                        .mapToObj(reading)
                        .toList(),
                influential.stream().limit(MOST_INFLUENTIAL).toList(),
                influential.size(),
                plots,
                warnings);
    }

    private List<Fit.Correlation> correlations(List<Estimate> estimates) {
        List<Fit.Correlation> pairs = new ArrayList<>();
        for (int i = 0; i < estimates.size(); i++) {
            for (int j = i + 1; j < estimates.size(); j++) {
                if (design.keeps(i) && design.keeps(j)) {
                    pairs.add(new Fit.Correlation(
                            estimates.get(i).name(), estimates.get(j).name(), precision.correlation(i, j)));
                }
            }
        }
        return pairs;
    }

    private static List<Warning> unidentified(List<Estimate> estimates) {
        return estimates.stream()
                .filter(estimate -> !estimate.identified())
                .map(estimate -> WarningCode.NOT_IDENTIFIED.warning(
                        "These readings cannot identify the coefficient " + Words.quote(estimate.name())
                                + ": what it acts on does not vary, or varies together with another term. It is held at "
                                + Numbers.brief(estimate.value()) + ", and the others are fitted for that value."))
                .toList();
    }

    private List<Warning> failed(ResidualChecks checks, Context context) {
        List<Warning> warnings = new ArrayList<>();
        boolean trend = context.conditions()
                .map(Fit.Conditions::wrongShape)
                .orElse(checks.trend().probability() < WARN_BELOW
                        && checks.trend().statistic() > TREND_WORTH_TELLING * observed.length);
        if (trend) {
            warnings.add(WarningCode.RESIDUAL_TREND.warning("The residuals follow a trend along " + context.along()
                    + ", so the model misses some of the shape of these"
                    + " readings. Do not use it beyond their range, and take the intervals as rough."));
        } else if (checks.serial().probability() < WARN_BELOW && checks.serial().statistic() > SERIAL_WORTH_TELLING) {
            warnings.add(
                    WarningCode.SERIAL_CORRELATION.warning(
                            "Successive residuals are correlated, so the readings are not independent"
                                    + (context.conditions().isPresent()
                                            ? ". The intervals allow for repeats and for correlation in time, but not for a drift."
                                            : " and the intervals are too narrow. Look for a drift, or average the readings of each steady flow.")));
        }
        if (!trend
                && checks.normality().probability() < WARN_BELOW
                && checks.normality().statistic() > SHAPE_WORTH_TELLING * observed.length) {
            warnings.add(WarningCode.RESIDUALS_NOT_NORMAL.warning(
                    "The residuals are not normally distributed. Look for outliers, or for scatter that"
                            + " changes across the range."));
        }
        return warnings;
    }
}
