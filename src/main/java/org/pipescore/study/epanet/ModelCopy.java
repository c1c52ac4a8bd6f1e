package org.pipescore.study.epanet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Pipeline;
import org.pipescore.hydraulics.Conduit;
import org.pipescore.hydraulics.Regime;
import org.pipescore.stats.Interval;
import org.pipescore.study.fit.Fit;
import org.pipescore.study.fit.FitResult;
import org.pipescore.study.pipe.FittedWall;
import org.pipescore.study.pipe.TestedPipe;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/**
 * A model with a fitted wall in some of its pipes.
 *
 * @param name of the copy
 * @param formula the name of the one that was fitted
 */
public record ModelCopy(InpFile model, String name, String formula, List<PipeChange> changes, List<Warning> warnings) {
    private static final int DIGITS = 5;
    // EPANET refuses a height of zero. This one, in a model's own unit, is as smooth.
    private static final double SMOOTH = 1e-4;
    private static final double CLOSE_ENOUGH = 0.01;
    private static final double SAME_BORE = 0.002;

    /**
     * One pipe's new coefficient.
     *
     * @param written in the model's unit
     * @param bore of the reach that was tested, with the velocity at which the two laws agree
     * @param miss the share by which the model's law is off there
     * @param largestMiss the same, at the lowest or the highest flow that was tested
     */
    public record PipeChange(
            InpFile.ModelPipe pipe, String written, double bore, double velocity, double miss, double largestMiss) {}

    /** From the fit whose law is the model's, if several were made. An {@link InputException} if the fit is of no use. */
    public static ModelCopy of(FitResult result, InpFile model, List<String> ids, String name) {
        Fit fit = result.fits().stream()
                .filter(one -> one.formula().equals(model.law().textbook()))
                .findFirst()
                .orElse(result.fits().get(0));
        FittedWall wall = fit.conditions().orElseThrow().wall();
        requireUsable(result, fit, wall);
        List<PipeChange> changes = ids.stream()
                .distinct()
                .map(id -> change(model, model.pipe(id), wall))
                .toList();
        return new ModelCopy(
                model,
                name,
                fit.conditions().orElseThrow().candidate().name(),
                changes,
                differences(model, changes, wall));
    }

    public byte[] bytes() {
        return model.with(changes.stream().collect(Collectors.toMap(PipeChange::pipe, PipeChange::written)));
    }

    private static void requireUsable(FitResult result, Fit fit, FittedWall wall) {
        Measurements data = wall.data();
        String fault = "";
        if (result.fits().stream().map(Fit::group).distinct().count() > 1) {
            fault = "the readings give several coefficients, and a pipe takes one. Choose the readings with "
                    + Setting.WHERE + ".";
        } else if (data.kind() == Measurements.Kind.CHANNEL
                || data.kind() == Measurements.Kind.DIMENSIONLESS
                || Regime.of(data.reynolds(wall.middle())) != Regime.TURBULENT) {
            fault = "it needs readings of turbulent flow in a full pipe of known diameter.";
        } else if (fit.warnings().stream().anyMatch(warning -> warning.code() == WarningCode.BEYOND_BOUND)) {
            fault = "no coefficient of " + fit.formula()
                    + " can match these readings. Check the inner diameter, the flow meter and the units.";
        } else if (result.warnings().stream().anyMatch(warning -> warning.code() == WarningCode.LOSS_TOO_SMALL)) {
            fault =
                    "the loss is too small, compared with the errors of the gauges, to give a coefficient. Test a longer pipe or at a higher flow.";
        } else if (result.tested().orElseThrow().pipes().values().stream()
                .flatMap(List::stream)
                .anyMatch(TestedPipe::isBelowSmoothLimit)) {
            fault =
                    "the losses are below those of a smooth pipe. Check the inner diameter, the flow meter and the units.";
        }
        if (!fault.isEmpty()) {
            throw Setting.EPANET.refusal("nothing was written: " + fault);
        }
    }

    /** Of a main, the reach whose bore is nearest to the pipe's stands for it. */
    private static PipeChange change(InpFile model, InpFile.ModelPipe pipe, FittedWall wall) {
        Measurements data = wall.data();
        int row = wall.middle();
        double whole = data.diameter().get(row);
        double velocity = data.velocity().get(row);
        List<Pipeline.Reach> reaches = data.pipeline().reaches().get(row);
        Optional<Integer> nearest = IntStream.range(0, reaches.size())
                .boxed()
                .filter(i ->
                        reaches.get(i).otherWall().isEmpty() && data.pipeline().velocity(row, i, velocity) > 0)
                .min(Comparator.comparingDouble(
                        i -> Math.abs(whole * reaches.get(i).boreRatio() - pipe.diameter())));
        Conduit tested = data.conduit(row)
                .withDiameter(
                        whole * nearest.map(i -> reaches.get(i).boreRatio()).orElse(1.0));
        double speed =
                nearest.map(i -> data.pipeline().velocity(row, i, velocity)).orElse(velocity);
        Conduit modelled = tested.withViscosity(model.viscosity());
        double exact = model.law().coefficient(modelled, speed, wall.slope(tested, speed)) / model.factor();
        String written = new BigDecimal(exact > SMOOTH ? exact : SMOOTH)
                .round(new MathContext(DIGITS))
                .stripTrailingZeros()
                .toPlainString();
        DoubleUnaryOperator miss = v ->
                model.law().slope(Double.parseDouble(written) * model.factor(), modelled, v) / wall.slope(tested, v)
                        - 1;
        Interval range = data.range(data.velocity()::get).times(speed / velocity);
        return new PipeChange(
                pipe,
                written,
                tested.diameter(),
                speed,
                miss.applyAsDouble(speed),
                Math.max(Math.abs(miss.applyAsDouble(range.low())), Math.abs(miss.applyAsDouble(range.high()))));
    }

    /** Whatever would keep the model from giving the loss that was measured. */
    private static List<Warning> differences(InpFile model, List<PipeChange> changes, FittedWall wall) {
        List<String> found = new ArrayList<>();
        List<PipeChange> others = changes.stream()
                .filter(one -> Math.abs(one.pipe().diameter() / one.bore() - 1) > SAME_BORE)
                .toList();
        if (!others.isEmpty()) {
            PipeChange first = others.get(0);
            found.add("the diameter of " + ids(others) + " is not that of the test ("
                    + millimetres(first.pipe().diameter()) + " against "
                    + millimetres(first.bore()) + "). If it is the pipe that was tested, correct it: the loss changes "
                    + Numbers.significant(Math.pow(first.bore() / first.pipe().diameter(), 4.87), 3) + " times.");
        }
        List<PipeChange> withFittings =
                changes.stream().filter(one -> one.pipe().k() > 0).toList();
        if (wall.fittingsApart() && withFittings.isEmpty()) {
            found.add("no minor loss is given for " + ids(changes)
                    + ", and the coefficient leaves out the fittings that you listed. Add them to the model.");
        } else if (!wall.fittingsApart() && !withFittings.isEmpty()) {
            found.add("a minor loss is given for " + ids(withFittings)
                    + ", and the coefficient already includes any fittings between the gauges."
                    + " Remove it, or list them for the fit with " + Setting.REACH.with("LENGTH:DIAMETER,k=K") + ".");
        }
        changes.stream()
                .filter(one -> Math.abs(one.miss()) > CLOSE_ENOUGH)
                .findFirst()
                .ifPresent(one -> found.add("even a smooth wall loses " + Numbers.fixed(100 * one.miss(), 1)
                        + " % more than was fitted. For the water of the test, set Viscosity to "
                        + Numbers.significant(
                                InpFile.relativeViscosity(
                                        wall.data().viscosity().get(wall.middle())),
                                3) + " under [OPTIONS]."));
        return found.stream()
                .map(text -> WarningCode.MODEL_DIFFERS.warning(model.name() + ": " + text))
                .toList();
    }

    private static String ids(List<PipeChange> changes) {
        return (changes.size() == 1 ? "pipe " : "pipes ")
                + Words.list(changes.stream().map(one -> one.pipe().id()).toList(), 6);
    }

    private static String millimetres(double metres) {
        return Numbers.significant(1000 * metres, 4) + " mm";
    }
}
