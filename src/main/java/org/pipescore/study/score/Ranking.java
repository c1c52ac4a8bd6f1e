package org.pipescore.study.score;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Family;
import org.pipescore.formula.Formula;
import org.pipescore.hydraulics.Provenance;
import org.pipescore.stats.accuracy.Accuracy;
import org.pipescore.stats.ranking.RankBounds;
import org.pipescore.study.Doubt;
import org.pipescore.study.Predictions;
import org.pipescore.study.error.ErrorModel;
import org.pipescore.study.error.FormulaErrors;
import org.pipescore.study.error.Resampling;
import org.pipescore.study.error.Validation;
import org.pipescore.study.fit.ResidualPatterns;
import org.pipescore.text.Setting;

/**
 * Formulas in order on one pool of readings.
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
        List<NotScored> notScored) {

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

        /** Whether it passes the tests of level and shape. */
        public boolean consistent() {
            return score.validation() == Validation.Outcome.CONSISTENT;
        }

        public boolean tied() {
            return bounds != null && bounds.tiedWithBest();
        }
    }

    public Measurements data() {
        return pool.data();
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

    /** Colebrook's equation as the catalogue has it, if it was ranked. */
    public Optional<Entry> colebrook() {
        return entries.stream()
                .filter(entry -> entry.label().equals(Formula.COLEBROOK))
                .findFirst();
    }

    /** Whether a formula only approximates Colebrook's, which was ranked too and so stands for it. */
    public boolean isStoodFor(Entry entry) {
        return entry.formula().family() == Family.COLEBROOK_APPROXIMATION
                && !entry.candidate().isCustom()
                && colebrook().isPresent();
    }

    /** The first formula, or Colebrook's where it stands for the first. */
    public Entry leader() {
        return colebrook().filter(unused -> isStoodFor(entries.get(0))).orElse(entries.get(0));
    }

    /** A formula's errors, set against the error model. */
    public FormulaErrors errors(Entry entry) {
        return entry.contender().inSample().errors(data(), errorModel);
    }

    /** How much of a formula's error is pattern, and how much is noise. */
    public ResidualPatterns patterns(Entry entry, long seed) {
        return ResidualPatterns.of(data(), errorModel, errors(entry), seed);
    }

    /** Whether it was made for every material here; empty if that depends on one that is not stated. */
    public Optional<Boolean> madeForMaterial(Entry entry) {
        List<Optional<Boolean>> each = data().allWalls().stream()
                .map(wall -> entry.formula().madeFor(wall.material()))
                .toList();
        return each.contains(Optional.of(false))
                ? Optional.of(false)
                : each.contains(Optional.<Boolean>empty()) ? Optional.empty() : Optional.of(true);
    }

    /** The reasons why a formula cannot be recommended, however well it fits. */
    public Set<Doubt> doubts(Entry entry) {
        Set<Doubt> doubts = EnumSet.noneOf(Doubt.class);
        if (provenance(entry) == Provenance.UNCONFIRMED) {
            doubts.add(Doubt.UNCONFIRMED);
        }
        if (entry.score().outOfRange() > 0) {
            doubts.add(Doubt.OUT_OF_RANGE);
        }
        if (!madeForMaterial(entry).orElse(false)) {
            doubts.add(Doubt.OTHER_MATERIAL);
        }
        if (!Predictions.suits(entry.formula(), data())) {
            doubts.add(data().kind() == Measurements.Kind.CHANNEL ? Doubt.PIPE_FORMULA : Doubt.CHANNEL_FORMULA);
        }
        if (failsInLaminarFlow(entry)) {
            doubts.add(Doubt.LAMINAR_FLOW);
        }
        return doubts;
    }

    /** The datasets in this pool that a formula's author fitted it to. */
    public List<String> trainingData(Entry entry) {
        return pool.files().stream()
                .filter(file -> !Collections.disjoint(
                        file.trainingSets().get(), entry.formula().origin().trainedOn()))
                .map(Pool.File::name)
                .toList();
    }

    /** The weakest provenance among a formula's own and that of the coefficients it used. */
    public Provenance provenance(Entry entry) {
        Candidate candidate = entry.candidate();
        Provenance weakest = Collections.max(
                data().allWalls().stream().map(candidate::provenance).toList());
        // A coefficient that was given or fitted does not make the formula the user's own.
        return weakest == Provenance.USER ? candidate.formula().origin().provenance() : weakest;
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

    /** Some laws of turbulent flow state no range. A user's own law is theirs to vouch for. */
    private boolean failsInLaminarFlow(Entry entry) {
        Measurements data = data();
        return data.kind() != Measurements.Kind.CHANNEL
                && entry.formula().family() != Family.USER
                && errorModel.pipes().stream()
                        .flatMapToInt(pipe -> Arrays.stream(pipe.laminarRows()))
                        .anyMatch(row -> !entry.contender()
                                .formulas()
                                .formula(row)
                                .isLaminarAt(data.conduit(row), data.velocity().get(row)));
    }

    private double ratio(Entry entry, int row) {
        return entry.contender().predicted().applyAsDouble(row) / Predictions.measured(data(), row);
    }
}
