package org.pipescore.study.pipe;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Purpose;
import org.pipescore.formula.catalogue.Catalogue;
import org.pipescore.study.error.LossCurve;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;

/**
 * One pipe's own loss at a flow, between the taps.
 *
 * @param group empty when the readings are not split
 * @param pipe empty when its group has only one
 * @param length NaN where none is known
 */
public record LossAtFlow(String group, String pipe, double flow, double length, LossCurve.PointLoss point) {
    private static final int MOST_PIPES = 200;

    /** For each pipe of a group at each flow. What cannot be predicted is warned of. */
    public static List<LossAtFlow> of(
            String group, List<TestedPipe> pipes, List<Double> flows, Consumer<Warning> warn) {
        if (flows.isEmpty()) {
            return List.of();
        }
        Measurements data = pipes.get(0).model().data();
        if (data.kind() == Measurements.Kind.CHANNEL || data.kind() == Measurements.Kind.DIMENSIONLESS) {
            throw new InputException("a loss at a flow needs readings of a full pipe, with its diameter and the water's"
                    + " temperature. Leave out " + Setting.AT + ".");
        }
        if (pipes.size() > MOST_PIPES) {
            throw new InputException("losses are predicted for at most " + MOST_PIPES + " pipes, and there are "
                    + pipes.size() + ". Choose some with " + Setting.WHERE + ".");
        }
        var colebrook =
                new FreeFormula(FreeCoefficients.leading(Candidate.of(Catalogue.first(Purpose.REFERENCE))), data);
        List<LossAtFlow> predictions = new ArrayList<>();
        for (TestedPipe pipe : pipes) {
            String name = pipe.name();
            String lead = (group + " " + name).isBlank() ? "No" : (group + " " + name).strip() + ": no";
            Optional<String> obstacle = obstacle(pipe);
            if (obstacle.isPresent()) {
                warn.accept(WarningCode.NOT_PREDICTED.warning(lead + " loss is predicted: " + obstacle.get() + "."));
                continue;
            }
            var curve = new LossCurve(pipe.model(), new PipeEstimate(colebrook, pipe.model()).fitted());
            for (double flow : flows) {
                curve.at(flow)
                        .ifPresentOrElse(
                                point -> predictions.add(new LossAtFlow(
                                        group,
                                        name,
                                        flow,
                                        data.length().get(pipe.model().rows()[0]),
                                        point)),
                                () -> warn.accept(WarningCode.NOT_PREDICTED.warning(
                                        lead + " loss is predicted at " + Numbers.significant(1000 * flow, 4)
                                                + " L/s, since that flow is in another regime than the readings.")));
            }
        }
        return predictions;
    }

    private static Optional<String> obstacle(TestedPipe pipe) {
        Measurements data = pipe.model().data();
        if (data.pipeline().isBranched()) {
            return Optional.of("the reaches carry different flows, so one flow does not determine the loss");
        }
        boolean uniform = Stream.of(data.diameter(), data.length())
                .map(column -> pipe.range(column::get))
                .noneMatch(range -> range.high() > range.low());
        return uniform
                ? Optional.empty()
                : Optional.of("the readings differ in diameter or length, so they are not of one pipe");
    }
}
