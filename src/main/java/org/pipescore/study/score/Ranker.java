package org.pipescore.study.score;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.Candidate;
import org.pipescore.io.Progress;
import org.pipescore.stats.accuracy.ChiSquare;
import org.pipescore.stats.ranking.Loss;
import org.pipescore.stats.ranking.Multipliers;
import org.pipescore.stats.ranking.RankBounds;
import org.pipescore.study.Predictions;
import org.pipescore.study.error.ErrorModel;
import org.pipescore.study.error.Resampling;
import org.pipescore.study.fit.Calibration;
import org.pipescore.study.pipe.FreeCoefficients;
import org.pipescore.study.pipe.TestedPipe;
import org.pipescore.study.verdict.FormulaChoice;
import org.pipescore.study.verdict.Verdict;

/** Makes rankings under one set of choices. */
final class Ranker {
    private final ScoreSettings settings;
    private final Progress progress;
    private final Multipliers multipliers;

    Ranker(ScoreSettings settings, Progress progress) {
        this.settings = settings;
        this.progress = progress;
        multipliers = new Multipliers(settings.seed());
    }

    Ranking rank(String name, Pool pool) {
        ErrorModel ofAll = pool.errorModel();
        List<TestedPipe> pipes = tested(ofAll);
        List<NotScored> notScored = new ArrayList<>();
        List<Contender> contenders = settings.league() == ScoreSettings.League.HANDBOOK
                ? handbook(pool.data(), notScored)
                : calibrated(pool.data(), ofAll, notScored);
        // Errors within a pipe and between pipes must not share a figure, so only the rows held out are scored.
        Optional<Pool> part = Contender.firstCalibration(contenders.stream())
                .map(Calibration.HeldOut::held)
                .filter(held -> !held.leftOut().isEmpty())
                .map(held -> pool.select(held.rows()));
        Measurements data = part.orElse(pool).data();
        ErrorModel model = part.map(Pool::errorModel).orElse(ofAll);
        Map<String, Contender> byLabel = contenders.stream()
                .collect(Collectors.toMap(one -> one.candidate().label(), one -> one));
        List<Contender> entered = contenders.stream()
                .map(one -> part.isEmpty() ? one : one.narrowedTo(data))
                .toList();
        Resampling resampling = Resampling.forRanking(model);
        Metric metric = settings.rankBy().orElse(model.lopsided() ? Metric.PIPE_LOG_RMSE : Metric.LOG_RMSE);
        Evaluation evaluation = Evaluation.run(data, model, resampling, entered, metric.loss(), progress);
        notScored.addAll(evaluation.failed());
        List<Accumulator> accumulators = evaluation.accumulators();
        List<Assessment> assessments = resampling.sufficient() && !accumulators.isEmpty()
                ? Assessment.of(
                        accumulators,
                        data,
                        model,
                        ErrorModel.of((part.isEmpty() ? pipes : tested(model))
                                .stream().map(TestedPipe::model).toList()))
                : List.of();
        Map<String, ChiSquare> chiSquares = chiSquares(accumulators, data, model, resampling);
        List<FormulaScore> scores = IntStream.range(0, accumulators.size())
                .mapToObj(j -> {
                    String label = accumulators.get(j).contender().candidate().label();
                    return accumulators
                            .get(j)
                            .score(
                                    Objects.requireNonNull(byLabel.get(label)),
                                    evaluation.observable(),
                                    assessments.isEmpty() ? null : assessments.get(j),
                                    Optional.ofNullable(chiSquares.get(label)));
                })
                .toList();
        List<RankBounds> bounds = assessments.isEmpty()
                ? List.of()
                : TiedSet.of(accumulators, assessments, badness(scores, metric.tested()), multipliers);
        return new Ranking(
                name,
                pool,
                metric,
                evaluation.observable(),
                ofAll,
                resampling,
                ordered(scores, metric, bounds),
                notScored,
                Verdict.of(pipes, choice(contenders)));
    }

    private List<TestedPipe> tested(ErrorModel model) {
        return TestedPipe.all(model, TestedPipe.Extent.LATEST_TEST);
    }

    /** A verdict fits one coefficient. Where all were calibrated, a named formula's others take their fitted values. */
    private FormulaChoice choice(List<Contender> contenders) {
        Map<String, Candidate> calibrated = new HashMap<>();
        for (Contender contender : contenders) {
            if (contender.fitted().stream()
                            .map(Calibration.Fitted::name)
                            .distinct()
                            .count()
                    > 1) {
                // Its printed value went with the printed values of the others, so there is none left to test.
                Candidate fitted = contender.candidate();
                calibrated.put(
                        fitted.label(),
                        fitted.with(FreeCoefficients.leading(fitted).names().get(0), Double.NaN));
            }
        }
        List<Candidate> named = settings.choice().named().stream()
                .map(one -> calibrated.getOrDefault(one.label(), one))
                .toList();
        return new FormulaChoice(named, settings.choice().open());
    }

    private List<Contender> handbook(Measurements data, List<NotScored> notScored) {
        List<Contender> contenders = new ArrayList<>();
        for (Candidate candidate : settings.candidates()) {
            Predictions.obstacle(candidate, data)
                    .ifPresentOrElse(
                            reason -> notScored.add(new NotScored(candidate.label(), reason)),
                            () -> contenders.add(Contender.handbook(candidate, data)));
        }
        return contenders;
    }

    private List<Contender> calibrated(Measurements data, ErrorModel model, List<NotScored> notScored) {
        List<Candidate> candidates = settings.candidates();
        Function<Candidate, Calibration> calibration = Calibration.on(data, model);
        AtomicInteger done = new AtomicInteger();
        List<Calibration> outcomes = candidates.parallelStream()
                .map(candidate -> {
                    progress.report("calibrating", done.getAndIncrement(), candidates.size());
                    return calibration.apply(candidate);
                })
                .toList();
        List<Contender> contenders = new ArrayList<>();
        for (int j = 0; j < candidates.size(); j++) {
            if (outcomes.get(j) instanceof Calibration.HeldOut heldOut) {
                contenders.add(Contender.calibrated(candidates.get(j), heldOut, data));
            } else if (outcomes.get(j) instanceof Calibration.Refused refused) {
                notScored.add(new NotScored(candidates.get(j).label(), refused.reason()));
            }
        }
        return contenders;
    }

    /** Held-out errors have no simple distribution, so a fitted formula's chi-square is that of its fit to all readings. */
    private Map<String, ChiSquare> chiSquares(
            List<Accumulator> scored, Measurements data, ErrorModel model, Resampling resampling) {
        List<Accumulator> accumulators = settings.league() == ScoreSettings.League.CALIBRATED && model.statesNoise()
                ? Evaluation.run(
                                data,
                                model,
                                resampling,
                                scored.stream()
                                        .map(accumulator ->
                                                accumulator.contender().inSample())
                                        .toList(),
                                Loss.SQUARED_LOG,
                                progress)
                        .accumulators()
                : scored;
        Map<String, ChiSquare> byLabel = new HashMap<>();
        accumulators.forEach(accumulator -> accumulator
                .weighted()
                .ifPresent(
                        value -> byLabel.put(accumulator.contender().candidate().label(), value)));
        return byLabel;
    }

    private static double[] badness(List<FormulaScore> scores, Metric metric) {
        return scores.stream().mapToDouble(metric::badness).toArray();
    }

    private static List<Ranking.Entry> ordered(List<FormulaScore> scores, Metric metric, List<RankBounds> bounds) {
        double[] badness = badness(scores, metric);
        return IntStream.range(0, scores.size())
                .mapToObj(j -> new Ranking.Entry(
                        TiedSet.rank(badness, j), scores.get(j), bounds.isEmpty() ? null : bounds.get(j)))
                .sorted(Comparator.comparingInt(Ranking.Entry::rank))
                .toList();
    }
}
