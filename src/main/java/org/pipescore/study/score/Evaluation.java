package org.pipescore.study.score;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.Need;
import org.pipescore.io.Progress;
import org.pipescore.stats.ranking.Loss;
import org.pipescore.study.error.ErrorModel;
import org.pipescore.study.error.Resampling;
import org.pipescore.text.Numbers;

/**
 * One pass of every formula over a pool of readings, a batch at a time, so that memory does not grow with readings
 * times formulas. Each formula's sums are added in the order of the readings, whichever thread does it.
 *
 * @param accumulators of the formulas that gave a value at every reading
 */
record Evaluation(Observable observable, List<Accumulator> accumulators, List<NotScored> failed) {
    /** With fewer readings, a second thread costs more than it saves. */
    static final int FEWEST_TO_SHARE = 256;

    static Evaluation run(
            Measurements data,
            ErrorModel model,
            Resampling resampling,
            List<Contender> contenders,
            Loss loss,
            Progress progress) {
        Observable observable = Observable.of(data);

        double mean = IntStream.range(0, data.size())
                        .mapToDouble(row -> observable.measured(data, row))
                        .sum()
                / data.size();
        List<Scratch> scratches = Stream.generate(() -> new Scratch(Math.min(Batch.CAPACITY, data.size())))
                .limit(data.size() < FEWEST_TO_SHARE ? 1 : Runtime.getRuntime().availableProcessors())
                .toList();
        List<Contender> running = contenders;
        List<NotScored> failed = new ArrayList<>();
        while (true) {
            List<Accumulator> accumulators = running.stream()
                    .map(one -> new Accumulator(one, data, model, resampling.units(), loss, mean))
                    .toList();
            boolean whole = true;
            // A failure in the first batch ends the pass at once. After a later one the pass goes on, so that it finds
            // every other formula that fails and only one more pass is needed.
            for (int first = 0; first < data.size() && (whole || first > Batch.CAPACITY); first += Batch.CAPACITY) {
                Batch batch = new Batch(data, model, observable, resampling, first);
                add(batch, accumulators, scratches);
                Accumulator.countOutliers(accumulators, batch.size);
                whole = accumulators.stream()
                        .allMatch(accumulator -> accumulator.failedRow().isEmpty());
                progress.report("scoring", first + batch.size, data.size());
            }
            if (whole) {
                return new Evaluation(observable, accumulators, failed);
            }
            // Outliers are counted against the other formulas, so the rest start again without those that failed.
            accumulators.forEach(accumulator ->
                    accumulator.failedRow().ifPresent(row -> failed.add(failure(accumulator.contender(), data, row))));
            running = accumulators.stream()
                    .filter(accumulator -> accumulator.failedRow().isEmpty())
                    .map(Accumulator::contender)
                    .toList();
        }
    }

    /** Each thread has a scratch, and takes the next formula that is free. */
    private static void add(Batch batch, List<Accumulator> accumulators, List<Scratch> scratches) {
        var next = new AtomicInteger();
        (scratches.size() == 1 ? scratches.stream() : scratches.parallelStream()).forEach(scratch -> {
            for (int j = next.getAndIncrement(); j < accumulators.size(); j = next.getAndIncrement()) {
                accumulators.get(j).add(batch, scratch);
            }
        });
    }

    private static NotScored failure(Contender contender, Measurements data, int row) {
        boolean needsRoughness = contender.candidate().formula().needs().contains(Need.ROUGHNESS)
                && data.roughness().get(row) == 0;
        return new NotScored(
                contender.candidate().label(),
                "gives no positive, finite value at line " + (int) data.line().get(row) + " (Re "
                        + Numbers.significant(data.reynolds(row), 4) + (needsRoughness ? ", roughness 0)" : ")"));
    }
}
