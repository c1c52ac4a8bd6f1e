package org.pipescore.study.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pipescore.InputException;
import org.pipescore.dataset.Background;
import org.pipescore.dataset.Measurements;
import org.pipescore.stats.accuracy.Accuracy;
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
    static List<LossAtFlow> of(
            String group, Measurements data, Background background, List<Double> flows, Consumer<Warning> warn) {
        if (flows.isEmpty()) {
            return List.of();
        }
        if (data.kind() == Measurements.Kind.CHANNEL || data.kind() == Measurements.Kind.DIMENSIONLESS) {
            throw new InputException("a loss at a flow needs readings of a full pipe, with its diameter and the water's"
                    + " temperature. Leave out " + Setting.AT + ".");
        }
        int[][] pipes = data.pipe().rowsByLevel(data.size());
        if (pipes.length > MOST_PIPES) {
            throw new InputException("losses are predicted for at most " + MOST_PIPES + " pipes, and there are "
                    + pipes.length + ". Choose some with " + Setting.WHERE + ".");
        }
        List<LossAtFlow> predictions = new ArrayList<>();
        for (int[] rows : pipes) {
            Measurements pipe = pipes.length == 1 ? data : data.select(rows);
            String name = pipes.length == 1 ? "" : pipe.pipe().get(0);
            String lead = (group + " " + name).isBlank() ? "No" : (group + " " + name).strip() + ": no";
            Optional<String> obstacle = obstacle(pipe);
            if (obstacle.isPresent()) {
                warn.accept(WarningCode.NOT_PREDICTED.warning(lead + " loss is predicted: " + obstacle.get() + "."));
                continue;
            }
            var curve = new LossCurve(pipe, background);
            for (double flow : flows) {
                curve.at(flow)
                        .ifPresentOrElse(
                                point -> predictions.add(new LossAtFlow(
                                        group, name, flow, pipe.length().get(0), point)),
                                () -> warn.accept(WarningCode.NOT_PREDICTED.warning(
                                        lead + " loss is predicted at " + Numbers.significant(1000 * flow, 4)
                                                + " L/s, since that flow is in another regime than the readings.")));
            }
        }
        return predictions;
    }

    private static Optional<String> obstacle(Measurements pipe) {
        if (pipe.size() < Accuracy.FEWEST_FOR_SPREAD) {
            return Optional.of("that needs at least " + Accuracy.FEWEST_FOR_SPREAD + " readings");
        }
        if (pipe.pipeline().isBranched()) {
            return Optional.of("the reaches carry different flows, so one flow does not determine the loss");
        }
        boolean uniform = IntStream.range(0, pipe.size())
                .allMatch(row -> pipe.diameter().get(row) == pipe.diameter().get(0)
                        && Double.compare(pipe.length().get(row), pipe.length().get(0)) == 0);
        return uniform
                ? Optional.empty()
                : Optional.of("the readings differ in diameter or length, so they are not of one pipe");
    }
}
