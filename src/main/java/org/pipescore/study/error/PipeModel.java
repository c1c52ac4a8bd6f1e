package org.pipescore.study.error;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pipescore.dataset.Background;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Uncertainty.Source;
import org.pipescore.dataset.Zeroing;
import org.pipescore.hydraulics.Regime;
import org.pipescore.stats.Subsample;
import org.pipescore.stats.error.Noise;
import org.pipescore.stats.error.Polynomials;
import org.pipescore.stats.error.Repeats;
import org.pipescore.study.FittedZeros;
import org.pipescore.study.Predictions;
import org.pipescore.study.Predictor;

/** The errors that one pipe's readings can have, whatever the formula. A long record is represented by a sample. */
public final class PipeModel {
    /** With fewer settings, no shape can be seen. */
    public static final int FEWEST_SETTINGS = 3;

    private static final int FEWEST_FOR_CURVATURE = 6;
    private static final int TYPICAL_READINGS = 4;
    private static final double SAME_RATIO = 1e-4;
    private static final double FREE_TREND = 1e3;
    // With a zero this unsure beside the largest loss, the readings cannot tell a new pipe from an old one.
    private static final double SWAMPING_ZERO = 0.2;

    final Measurements data;
    final int file;
    final Polynomials polynomials;
    private final int size;
    private final int[] rows;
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
                pick(all, most),
                all.length,
                ErrorBudget.of(
                        background,
                        data.kind(),
                        Arrays.stream(all).mapToDouble(data.slope()::get).max().orElseThrow(),
                        data.length().get(all[0]),
                        zeroing(data, all)),
                file);
    }

    /** A part of a record may be too short, or too steady, for its own zero. It then keeps that of the whole. */
    private static Zeroing zeroing(Measurements data, int[] rows) {
        Zeroing stated = data.zeroing().get(rows[0]);
        return FittedZeros.line(data, rows)
                .map(line -> new Zeroing(true, stated.taken(), line.zeroError()))
                .orElse(Zeroing.within(stated.leastError()));
    }

    private PipeModel(Measurements data, int[] rows, int size, ErrorBudget budget, int file) {
        this.data = data;
        this.rows = rows;
        this.size = size;
        this.budget = budget;
        this.file = file;
        typicalRows = pick(rows, TYPICAL_READINGS);
        laminarRows = Arrays.stream(rows)
                .filter(row -> Regime.of(data.reynolds(row)) == Regime.LAMINAR)
                .toArray();
        x = Arrays.stream(rows).mapToDouble(row -> driver(data, row)).toArray();
        repeats = Repeats.of(x);
        int settings = repeats.count();
        polynomials = new Polynomials(x, settings >= FEWEST_FOR_CURVATURE ? 3 : settings >= FEWEST_SETTINGS ? 2 : 1);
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

    PipeModel without(BitSet left) {
        return new PipeModel(
                data, Arrays.stream(rows).filter(row -> !left.get(row)).toArray(), size, budget, file);
    }

    /** The logarithm of what the tester sets: the velocity in a pipe, and the shear velocity in a channel. */
    static double driver(Measurements data, int row) {
        return data.kind() == Measurements.Kind.CHANNEL
                ? Math.log(data.diameter().get(row) * data.slope().get(row)) / 2
                : Math.log(data.velocity().get(row));
    }

    /** The number of its readings, sampled or not. */
    public int size() {
        return size;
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
                budget.all().relative(Source.HEAD_LOSS, largest) / Math.sqrt(size));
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
        return repeats.count() < FEWEST_SETTINGS ? Repeats.none(rows.length) : repeats;
    }

    /** The place among the sampled readings that stands for any of the pipe's rows. */
    public int place(int row) {
        int found = Arrays.binarySearch(rows, row);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    /** The scatter of the readings about a smooth curve, which needs no formula. */
    public Noise noise() {
        return noise(Arrays.stream(rows)
                .mapToDouble(row -> Math.log(Predictions.measured(data, row)))
                .toArray());
    }

    /** The scatter of some values of the sampled readings about a smooth curve. */
    public Noise noise(double[] values) {
        return Noise.of(polynomials.residuals(values), units(), polynomials.terms());
    }

    /** What a smooth curve in the flow leaves of some values of the sampled readings. */
    public double[] detrended(double[] values) {
        return polynomials.residuals(values);
    }

    /** A source's uncertainty as a share of what it acts on, on average. */
    public double share(Source source) {
        return shares[source.ordinal()];
    }

    /** The same at any of the pipe's rows, if it was declared; otherwise zero. */
    public double declaredShare(Source source, int row) {
        return !budget.states(source)
                ? 0
                : source == Source.TEMPERATURE ? share(source) : budget.share(source, data, row);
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
    Exponents exponents(Predictor formula) {
        List<Exponents> each = Arrays.stream(typicalRows)
                .mapToObj(row -> Exponents.at(formula, data, row))
                .toList();
        ToDoubleFunction<ToDoubleFunction<Exponents>> mean =
                part -> each.stream().mapToDouble(part).sum() / each.size();
        return new Exponents(
                mean.applyAsDouble(Exponents::flow),
                mean.applyAsDouble(Exponents::slope),
                mean.applyAsDouble(Exponents::diameter),
                mean.applyAsDouble(Exponents::viscosity));
    }

    private static int[] pick(int[] rows, int most) {
        return Arrays.stream(Subsample.rows(rows.length, most))
                .map(i -> rows[i])
                .toArray();
    }
}
