package org.pipescore.study.error;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.pipescore.dataset.Background;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.dataset.Uncertainty.Source;
import org.pipescore.dataset.Zeroing;
import org.pipescore.hydraulics.Regime;
import org.pipescore.hydraulics.Wall;
import org.pipescore.stats.Subsample;
import org.pipescore.stats.Tails;
import org.pipescore.stats.error.Noise;
import org.pipescore.stats.error.Polynomials;
import org.pipescore.stats.error.Repeats;
import org.pipescore.stats.error.ZeroLine;
import org.pipescore.study.FittedZeros;
import org.pipescore.study.Predictions;
import org.pipescore.study.Predictor;

/** The errors that one pipe's readings can have, whatever the formula. A long record is represented by a sample. */
public final class PipeModel {
    /** Beyond this many readings, more say nothing new of a level or a shape. */
    public static final int SAMPLE = 4000;

    // With fewer settings, there is no scatter between them to resample.
    private static final int FEWEST_UNITS = 3;
    private static final int TYPICAL_READINGS = 4;
    private static final double SAME_RATIO = 1e-4;
    private static final double FREE_TREND = 1e3;
    // With a zero this unsure beside the largest loss, the readings cannot tell a new pipe from an old one.
    private static final double SWAMPING_ZERO = 0.2;

    final Measurements data;
    final int file;
    final Polynomials polynomials;
    private final Background background;
    private final int[] all;
    private final int[] rows;
    private final Scatter scatter;
    private final Noise noise;
    private final double narrowing;
    private final ErrorBudget budget;
    private final double[] x;
    private final Repeats repeats;
    private final int[] typicalRows;
    private final int[] laminarRows;
    // The mean over the sample, for each source.
    private final double[] shares;
    private final double[] zeroShares;

    /** Of a pipe's rows, in the order in which they were read, of which at most so many are sampled. */
    PipeModel(Measurements data, int[] all, int most, Background background, int file) {
        this(
                data,
                all,
                most,
                background,
                file,
                ErrorBudget.of(
                        background,
                        data.kind(),
                        Arrays.stream(all).mapToDouble(data.slope()::get).max().orElseThrow(),
                        data.length().get(all[0]),
                        zeroing(data, all)));
    }

    private PipeModel(Measurements data, int[] all, int most, Background background, int file, ErrorBudget budget) {
        this.data = data;
        this.all = all;
        this.background = background;
        this.file = file;
        this.budget = budget;
        rows = pick(all, most);
        x = Arrays.stream(rows).mapToDouble(row -> driver(data, row)).toArray();
        typicalRows = typical(rows, x);
        laminarRows = Arrays.stream(rows)
                .filter(row -> Regime.of(data.reynolds(row)) == Regime.LAMINAR)
                .toArray();
        repeats = Repeats.of(x);
        scatter = new Scatter(data, rows, x, repeats, budget);
        double[] weights = Arrays.stream(rows)
                .mapToDouble(row -> 1 / scatter.variance(row))
                .toArray();
        Noise plain = scatter.noise();
        noise = new Noise(
                1 / StatUtils.mean(weights), plain.degreesOfFreedom(), plain.effectiveSize(), plain.correlated());
        polynomials = new Polynomials(
                x, MathArrays.scale(noise.variance(), weights), Math.min(Polynomials.PARABOLA, repeats.count()));
        narrowing = scatter.isWeighted() && showsShape()
                ? polynomials.spread() / Math.sqrt(StatUtils.populationVariance(x))
                : 1;
        zeroShares = Arrays.stream(rows)
                .mapToDouble(row -> budget.share(Source.ZERO, data, row))
                .toArray();
        shares = Stream.of(Source.values())
                .mapToDouble(source -> Arrays.stream(source == Source.TEMPERATURE ? typicalRows : rows)
                        .mapToDouble(row -> budget.share(source, data, row))
                        .average()
                        .orElseThrow())
                .toArray();
    }

    /** A part of a record may be too short, or too steady, for its own zero. It then keeps that of the whole. */
    private static Zeroing zeroing(Measurements data, int[] rows) {
        Zeroing stated = data.zeroing().get(rows[0]);
        return FittedZeros.line(data, rows)
                .map(line -> new Zeroing(true, stated.taken(), line.zeroError()))
                .orElse(Zeroing.within(stated.leastError()));
    }

    /** A few rows, spread over the flows whatever their order. */
    private static int[] typical(int[] rows, double[] x) {
        double[] sorted = x.clone();
        double[] inOrder = Arrays.stream(rows).asDoubleStream().toArray();
        MathArrays.sortInPlace(sorted, inOrder);
        return pick(Arrays.stream(inOrder).mapToInt(row -> (int) row).toArray(), TYPICAL_READINGS);
    }

    /** The same pipe, less some of its rows, which are in order. One must be left. */
    public PipeModel without(int[] left) {
        return left.length == 0
                ? this
                : new PipeModel(
                        data,
                        Arrays.stream(all)
                                .filter(row -> Arrays.binarySearch(left, row) < 0)
                                .toArray(),
                        rows.length,
                        background,
                        file);
    }

    /** The same pipe, with a sample of at most so many rows. */
    public PipeModel sampled(int most) {
        return rows.length == Math.min(most, all.length)
                ? this
                : new PipeModel(data, all, most, background, file, budget);
    }

    /** The same readings, with another uncertainty of one source. */
    public PipeModel declaring(Source source, Uncertainty.Spread spread) {
        return new PipeModel(data, all, rows.length, background.declaring(Uncertainty.NONE.with(source, spread)), file);
    }

    /** A formula's errors in this pipe, when the gauges add a zero, in metres, to what it predicts. */
    public PipeErrors errors(Predictor formula, double zero) {
        return errors(
                formula,
                row -> FittedZeros.shown(
                        formula.at(data, row), zero, data.length().get(row)));
    }

    /** The same, with the zero that goes with its shape if one is to be fitted. */
    public PipeErrors errors(Predictor formula) {
        return errors(formula, zeroFor(formula));
    }

    /** The same, given by row what it predicts that the instruments will show. */
    PipeErrors errors(Predictor formula, IntToDoubleFunction predicted) {
        double[] errors = new double[rows.length];
        Arrays.setAll(errors, i -> Math.log(predicted.applyAsDouble(rows[i]) / Predictions.measured(data, rows[i])));
        return new PipeErrors(this, exponents(formula), errors, 0);
    }

    /** The zero that goes with a formula's shape, beyond any that was taken off the losses; 0 unless it is to be fitted. */
    public double zeroFor(Predictor formula) {
        return FittedZeros.line(data, rows, row -> formula.at(data, row))
                .map(ZeroLine::zero)
                .orElse(0.0);
    }

    /** Those of all the pipes that were read together. Rows are counted in these. */
    public Measurements data() {
        return data;
    }

    public Wall wall() {
        return data.wall().get(rows[0]);
    }

    /** Its rows, sampled or not. */
    public int[] allRows() {
        return all;
    }

    /** The logarithm of what the tester sets: the velocity in a pipe, and the shear velocity in a channel. */
    public static double driver(Measurements data, int row) {
        return data.kind() == Measurements.Kind.CHANNEL
                ? Math.log(data.diameter().get(row) * data.slope().get(row)) / 2
                : Math.log(data.velocity().get(row));
    }

    /** The number of its readings, sampled or not. */
    public int size() {
        return all.length;
    }

    /** The sampled rows, in order. */
    public int[] rows() {
        return rows;
    }

    /** Those of them that are in laminar flow. */
    public int[] laminarRows() {
        return laminarRows;
    }

    public ErrorBudget budget() {
        return budget;
    }

    /** The standard uncertainty that the gauges leave in its losses, as a share of the largest. */
    public double gaugeDoubt() {
        double largest = budget.largestSlope() * data.length().get(rows[0]);
        return Math.hypot(
                budget.all().relative(Source.ZERO, largest),
                budget.all().relative(Source.HEAD_LOSS, largest) / Math.sqrt(size()));
    }

    /** Whether even its largest loss does not stand clear of that. */
    public boolean lossTooSmall() {
        return data.kind() == Measurements.Kind.PIPE && gaugeDoubt() > SWAMPING_ZERO;
    }

    /** The settings of the sampled readings, however few. */
    public Repeats settings() {
        return repeats;
    }

    /** What stands for one independent reading: a setting, unless they are too few to have a scatter. */
    public Repeats units() {
        return repeats.count() < FEWEST_UNITS ? Repeats.none(rows.length) : repeats;
    }

    /** The place among the sampled readings that stands for any of the pipe's rows. */
    public int place(int row) {
        int found = Arrays.binarySearch(rows, row);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    public Scatter scatter() {
        return scatter;
    }

    /** The random error of the weighted mean of the sampled readings. */
    public Noise noise() {
        return noise;
    }

    /**
     * The same for the level of a formula's errors. The slowest part of a correlated noise moves the level most, and a smooth
     * curve takes it up. So the errors about their mean are used if they show more: a misfit can then only widen an interval.
     */
    Noise noiseOfLevel(double[] errors) {
        if (!scatter.isInTime() || repeats.count() < Noise.FEWEST_FOR_CORRELATION) {
            return noise;
        }
        Noise own = Noise.of(polynomials.residuals(errors, 1), repeats, 1);
        return own.correlated()
                        && Tails.reach(own.variance(), own.degreesOfFreedom(), 0)
                                > Tails.reach(noise.variance(), noise.degreesOfFreedom(), 0)
                ? own
                : noise;
    }

    /** How far its weights narrow the range of flows: 1 if all are equal. */
    double narrowing() {
        return narrowing;
    }

    /** Whether it was read at more than one flow. */
    public boolean showsShape() {
        return polynomials.terms() > 1;
    }

    /** A source's uncertainty as a share of what it acts on, on average. */
    public double share(Source source) {
        return shares[source.ordinal()];
    }

    /** The same at any of the pipe's rows. */
    public double share(Source source, int row) {
        return source == Source.TEMPERATURE ? share(source) : budget.share(source, data, row);
    }

    /** The zero's uncertainty as a share of each sampled loss. */
    double[] zeroShares() {
        return zeroShares;
    }

    /** How far a sampled reading's flow lies from the pipe's geometric mean, as a logarithm. */
    double fromCentre(int place) {
        return x[place] - polynomials.centre();
    }

    /**
     * How much trend a fit can put into its residuals for each unit of level that it takes up, as a roughness does. It
     * is very large if the coefficients can change the trend by itself.
     */
    double trendPerLevel(List<double[]> slopes) {
        DoubleSummaryStatistics ratios = slopes.stream()
                .map(column -> polynomials.coefficients(
                        Arrays.stream(rows).mapToDouble(row -> column[row]).toArray()))
                .mapToDouble(terms -> terms[Polynomials.TREND] / terms[Polynomials.LEVEL])
                .filter(ratio -> !Double.isNaN(ratio))
                .summaryStatistics();
        return ratios.getCount() == 0
                ? 0
                : ratios.getMax() - ratios.getMin() < SAME_RATIO
                        ? Math.min(FREE_TREND, Math.abs(ratios.getMax()))
                        : FREE_TREND;
    }

    /** A formula's exponents, averaged over a few readings. They change little within a regime. */
    private Exponents exponents(Predictor formula) {
        double[] sums = new double[4];
        for (int row : typicalRows) {
            Exponents own = Exponents.at(formula, data, row);
            sums[0] += own.flow();
            sums[1] += own.slope();
            sums[2] += own.diameter();
            sums[3] += own.viscosity();
        }
        MathArrays.scaleInPlace(1.0 / typicalRows.length, sums);
        return new Exponents(sums[0], sums[1], sums[2], sums[3]);
    }

    private static int[] pick(int[] rows, int most) {
        return Arrays.stream(Subsample.rows(rows.length, most))
                .map(i -> rows[i])
                .toArray();
    }
}
