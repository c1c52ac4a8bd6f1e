package org.pipescore.study.score;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Family;
import org.pipescore.formula.Formula;
import org.pipescore.formula.Purpose;
import org.pipescore.hydraulics.Provenance;
import org.pipescore.stats.accuracy.Accuracy;
import org.pipescore.stats.ranking.RankBounds;
import org.pipescore.study.Doubt;
import org.pipescore.study.Predictions;
import org.pipescore.study.error.ErrorModel;
import org.pipescore.study.error.FormulaErrors;
import org.pipescore.study.error.Resampling;
import org.pipescore.study.fit.Calibration;
import org.pipescore.study.fit.ResidualPatterns;
import org.pipescore.study.verdict.Suitability;
import org.pipescore.study.verdict.Verdict;
import org.pipescore.text.Setting;

/**
 * Formulas as they are printed, in order on one pool of readings; and the verdict on the same readings.
 *
 * @param name the file, pipe or value that the readings belong to; "all" for the overall ranking
 */
public record Ranking(
        String name,
        Pool pool,
        Metric metric,
        Observable observable,
        ErrorModel errorModel,
        Resampling resampling,
        List<Entry> entries,
        List<NotScored> notScored,
        Verdict verdict) {

    /**
     * A place in a ranking.
     *
     * @param rank equal for formulas that score the same
     * @param bounds null when there are too few readings
     */
    public record Entry(
            int rank, FormulaScore score, @Nullable RankBounds bounds) {
        public String label() {
            return score.label();
        }

        public Contender contender() {
            return score.contender();
        }

        public Candidate candidate() {
            return contender().candidate();
        }

        public Formula formula() {
            return candidate().formula();
        }

        public boolean tied() {
            return bounds != null && bounds.tiedWithBest();
        }
    }

    public Measurements data() {
        return pool.data();
    }

    /** How readings were held out, if formulas were calibrated. */
    public Optional<Calibration.HeldOut> calibration() {
        return Contender.firstCalibration(entries.stream().map(Entry::contender));
    }

    /** The readings that were ranked. A calibration may hold out only some. */
    public Measurements ranked() {
        return calibration()
                .map(Calibration.HeldOut::held)
                .filter(held -> !held.leftOut().isEmpty())
                .map(held -> data().select(held.rows()))
                .orElse(data());
    }

    /** The formulas that cannot be told from the best, best first. */
    public List<Entry> tied() {
        return entries.stream().filter(Entry::tied).toList();
    }

    /** A formula's prediction for a reading, in the terms of {@link #observable}. */
    public double predicted(Entry entry, int row) {
        return observable.measured(data(), row) * ratio(entry, row);
    }

    /** ln(predicted/measured). */
    public double logError(Entry entry, int row) {
        return Math.log(ratio(entry, row));
    }

    /** The place of the formula that the verdict recommends, if it was ranked. */
    public Optional<Entry> recommended() {
        String label = verdict.label();
        return entries.stream().filter(entry -> entry.label().equals(label)).findFirst();
    }

    /** The reference law, if it was ranked: the best, if it was given several roughnesses. */
    public Optional<Entry> reference() {
        return entries.stream()
                .filter(entry -> entry.formula().purpose() == Purpose.REFERENCE)
                .findFirst();
    }

    /** Whether a formula only approximates Colebrook's, which was ranked too and so stands for it. */
    public boolean isStoodFor(Entry entry) {
        return entry.formula().family() == Family.COLEBROOK_APPROXIMATION
                && !entry.candidate().isCustom()
                && reference().isPresent();
    }

    /** The first formula, or Colebrook's where it stands for the first. */
    public Entry leader() {
        return reference().filter(unused -> isStoodFor(entries.get(0))).orElse(entries.get(0));
    }

    /** A formula's errors, set against the error model. */
    public FormulaErrors errors(Entry entry) {
        return entry.contender().inSample().errors(errorModel);
    }

    /** How much of a formula's error is pattern, and how much is noise. */
    public ResidualPatterns patterns(Entry entry, long seed) {
        return ResidualPatterns.of(data(), errorModel, errors(entry), seed);
    }

    /** Whether it was made for every material here; empty if that depends on one that is not stated. */
    public Optional<Boolean> madeForMaterial(Entry entry) {
        return Suitability.madeForMaterial(entry.formula(), data().allWalls());
    }

    /** The reasons why a formula cannot be recommended as it is printed, however well it fits. */
    public Set<Doubt> doubts(Entry entry) {
        Set<Doubt> doubts = Suitability.doubts(entry.candidate(), data());
        if (entry.score().outOfRange() > 0) {
            doubts.add(Doubt.OUT_OF_RANGE);
        }
        if (errorModel.pipes().stream()
                .anyMatch(pipe -> Suitability.failsInLaminarFlow(
                        entry.contender().formulas().formula(pipe.rows()[0]), pipe))) {
            doubts.add(Doubt.LAMINAR_FLOW);
        }
        return doubts;
    }

    /** The datasets in this pool that a formula's author fitted it to. */
    public List<String> trainingData(Formula formula) {
        return pool.files().stream()
                .filter(file -> !Collections.disjoint(
                        file.trainingSets().get(), formula.origin().trainedOn()))
                .map(Pool.File::name)
                .toList();
    }

    /** The weakest provenance among a formula's own and that of the coefficients it used. */
    public Provenance provenance(Entry entry) {
        return entry.candidate().provenance(data().allWalls());
    }

    /** Why a metric is undefined for a formula; empty if it has a value. */
    public Optional<String> whyUndefined(Metric wanted, Entry entry) {
        if (Double.isFinite(wanted.of(entry.score()))) {
            return Optional.empty();
        }
        return Optional.of(
                switch (wanted) {
                    case MEAN_ABS_DISCREPANCY, CHI_SQUARE_PUBLISHED ->
                        "needs head losses in metres, and these data are compared as " + observable.label();
                    case CHI_SQUARE_WEIGHTED ->
                        "needs the uncertainty of flow or head loss for every reading (" + Setting.UNCERTAINTY
                                + "), and more readings than fitted coefficients";
                    case GINI -> data().size() < 2 ? "needs at least 2 readings" : "every error is zero";
                    default -> whyNoSpread();
                });
    }

    /** Why a statistic of scatter is undefined, given that it is. */
    public String whyNoSpread() {
        return data().size() < Accuracy.FEWEST_FOR_SPREAD
                ? "needs at least " + Accuracy.FEWEST_FOR_SPREAD + " readings"
                : "the values do not vary";
    }

    private double ratio(Entry entry, int row) {
        return entry.contender().predicted().applyAsDouble(row) / Predictions.measured(data(), row);
    }
}
