package org.pipescore.api;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.app.DataSource;
import org.pipescore.app.fit.FitRequest;
import org.pipescore.app.score.ScoreRequest;
import org.pipescore.dataset.RegimeChoice;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.study.score.Metric;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;

/** Readings to be set against formulas, with the choices of {@code score} and {@code fit}. */
public final class Study {
    private final List<Readings> readings;
    private final Inputs inputs;

    private Study(List<Readings> readings, Inputs inputs) {
        this.readings = readings;
        this.inputs = inputs;
    }

    /** Of one set of readings or several, with the command line's defaults. */
    public static Study of(Readings first, Readings... more) {
        return new Study(Stream.concat(Stream.of(first), Stream.of(more)).toList(), Inputs.NONE);
    }

    /** Adds a share to each predicted loss, for fittings: 0.15 for 15 %. */
    public Study withMinorLosses(double share) {
        if (!(share >= 0 && Double.isFinite(share))) {
            throw new InputException("minor losses are a fraction of zero or more, such as 0.15, not " + share + ".");
        }
        return with(
                Setting.MINOR_LOSSES,
                BigDecimal.valueOf(share).movePointRight(2).toPlainString() + "%");
    }

    /** Uses the readings of one regime: turbulent, transitional, laminar or all. */
    public Study withRegime(String regime) {
        return with(Setting.REGIME, Words.id(RegimeChoice.parse(regime)));
    }

    /** Declares standard uncertainties in place of the typical ones: {@code "diameter=0.2%,zero=2mm"}, or {@code "exact"}. */
    public Study withUncertainty(String list) {
        LibraryWording.guard(() -> Uncertainty.parse(list));
        return with(Setting.UNCERTAINTY, list);
    }

    public Study withSeed(long seed) {
        return with(Setting.SEED, seed);
    }

    /** Ranks by another metric than log RMSE, such as {@code "mape"}. */
    public Study rankedBy(String metric) {
        return with(Setting.RANK_BY, Metric.parse(metric).key());
    }

    /** Fits each formula's coefficients, and scores it on held-out readings. */
    public Study calibrated() {
        return with(Setting.CALIBRATE, true);
    }

    /** Scores sets of readings even if one repeats another, which is otherwise refused. */
    public Study allowingDuplicates() {
        return with(Setting.ALLOW_DUPLICATES, true);
    }

    /** Also ranks, or fits, the readings of each value of a column. */
    public Study by(String column) {
        return with(Setting.BY, column);
    }

    /** Also asks how much of the recommended formula's error is pattern: the table {@code error_parts}. */
    public Study withPatterns() {
        return with(Setting.PATTERNS, true);
    }

    /** Also lists each reading beside its predictions: the table {@code readings}. */
    public Study withReadings() {
        return with(Setting.READINGS, true);
    }

    /** Also gives the pipe's own loss at these flows in m3/s: {@link Scores#losses}, or a fit's table {@code predictions}. */
    public Study at(double... flows) {
        return with(
                Setting.AT, Arrays.stream(flows).mapToObj(flow -> flow + "m3/s").toList());
    }

    /** A fit is made for each day, week, month or year: the tables {@code history} and {@code trend}. */
    public Study every(String period) {
        return with(Setting.EVERY, period);
    }

    /** A fit also writes its coefficient for these pipes into a copy of an EPANET model, which must not exist yet. */
    public Study intoEpanet(Path model, Path copy, String... pipes) {
        return with(Setting.EPANET, model.toAbsolutePath().toString())
                .with(Setting.OUT, copy.toAbsolutePath().toString())
                .with(Setting.PIPES, List.of(pipes));
    }

    /** In a fit of columns, rows with one value of this column share an error. */
    public Study clusteredBy(String column) {
        return with(Setting.CLUSTER, column);
    }

    /** Ranks the whole catalogue, and any formulas given here beside it. */
    public Scores score(FrictionFormula... extra) {
        return with(Setting.FORMULA, "all").rank(extra);
    }

    /** Ranks these formulas alone. */
    public Scores scoreOnly(FrictionFormula... formulas) {
        if (formulas.length == 0) {
            throw new InputException("give one formula or more, or call score() for the catalogue.");
        }
        return rank(formulas);
    }

    /** Fits the roughness, Hazen-Williams C and Manning n side by side, to one set of readings. */
    public Coefficients fit() {
        return fit(inputs);
    }

    /** Fits the named coefficients of a formula, or its usual ones if none is named, to one set of readings. */
    public Coefficients fit(FrictionFormula formula, String... free) {
        return fit(inputs.with(Stream.of(formula)).with(Setting.FREE, List.of(free)));
    }

    /** Fits a power law to columns as they are written: {@code "darcy_f ~ reynolds"}. */
    public Coefficients fitPower(String model) {
        return fit(inputs.with(Setting.POWER, model));
    }

    /** Fits a linear model to columns as they are written: {@code "y ~ x + x^2"}. */
    public Coefficients fitLinear(String model) {
        return fit(inputs.with(Setting.LINEAR, model));
    }

    /** Fits any expression of columns, from a start for each parameter: {@code fitModel("y = a*x^b", "a=1", "b=2")}. */
    public Coefficients fitModel(String model, String... starts) {
        return fit(inputs.with(Setting.MODEL, model).with(Setting.START, List.of(starts)));
    }

    private Study with(Setting setting, Object value) {
        return new Study(readings, inputs.with(setting, value));
    }

    private Scores rank(FrictionFormula... formulas) {
        List<DataSource> data = readings.stream().map(Readings::source).toList();
        return new Scores(inputs.with("data", data).with(Stream.of(formulas)).run(ScoreRequest.class));
    }

    private Coefficients fit(Inputs how) {
        if (readings.size() > 1) {
            throw new InputException("a fit takes one set of readings, and this study has " + readings.size()
                    + ". Fit each in a study of its own.");
        }
        return new Coefficients(how.with("data", readings.get(0).source()).run(FitRequest.class));
    }
}
