package org.pipescore.study.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pipescore.InputException;
import org.pipescore.stats.Consensus;
import org.pipescore.stats.Lorenz;
import org.pipescore.stats.Tails;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/**
 * Formulas ranked by their closeness to the mean of all, in the three ways of Franquet's paper.
 *
 * @param consensus one for each point
 * @param ranking best first by outliers; empty with fewer than three formulas
 */
public record ConsensusRanking(FormulaValues estimates, List<Consensus> consensus, List<Standing> ranking) {

    /**
     * How one formula fares at the points where it and two others have values.
     *
     * @param biasPct its mean deviation, as a share of each point's mean
     * @param gini of the sizes of those shares: near 0 when it strays evenly, near 1 when at a few points only
     */
    public record Deviations(
            String formula,
            int cells,
            int outliers,
            double sumAbsZ,
            int rejections,
            double biasPct,
            double gini,
            int outOfRange) {
        public double meanAbsZ() {
            return sumAbsZ / cells;
        }
    }

    /** A tally with its three ranks. A tie goes to the formula with more cells, and is otherwise shared. */
    public record Standing(Deviations deviations, int outlierRank, int zRank, int tRank) {}

    public static ConsensusRanking of(FormulaValues estimates) {
        Map<Integer, Double> multipliers = new HashMap<>();
        List<Consensus> consensus = estimates
                .indices()
                .mapToObj(point -> Consensus.of(
                        estimates.formulas().stream()
                                .mapToDouble(series -> series.at(point))
                                .toArray(),
                        freedom -> multipliers.computeIfAbsent(freedom, Tails::t95)))
                .toList();
        if (consensus.stream().allMatch(point -> point.size() == 0)) {
            throw new InputException("no formula has a value at any point. Check the grid or the table.");
        }
        List<Deviations> allDeviations = estimates.formulas().stream()
                .map(series -> deviations(series, consensus))
                .filter(deviations -> deviations.cells() > 0)
                .toList();
        List<Standing> ranking = allDeviations.stream()
                .map(deviations -> new Standing(
                        deviations,
                        rank(deviations, allDeviations, Deviations::outliers),
                        // Rounded, so that formulas which mirror each other tie.
                        rank(deviations, allDeviations, other -> Math.rint(other.sumAbsZ() * 1e9)),
                        rank(deviations, allDeviations, Deviations::rejections)))
                .sorted(Comparator.comparingInt(Standing::outlierRank).thenComparingInt(Standing::zRank))
                .toList();
        return new ConsensusRanking(estimates, consensus, ranking);
    }

    /** What was left out, or makes the ranks less than fair. */
    public List<Warning> warnings() {
        if (estimates.formulas().size() < Consensus.FEWEST) {
            return List.of();
        }
        List<Warning> warnings = new ArrayList<>();
        long thin = consensus.stream().filter(point -> !point.canJudge()).count();
        if (thin > 0) {
            warnings.add(WarningCode.TOO_FEW_VALUES.warning("Fewer than three formulas have a value at "
                    + Words.count(thin, "point") + ", which the rankings omit."));
        }
        long judged = consensus.size() - thin;
        List<String> gappy = estimates.formulas().stream()
                .filter(series -> judged(series, consensus).length < judged)
                .map(FormulaValues.FormulaColumn::name)
                .toList();
        if (!gappy.isEmpty()) {
            warnings.add(WarningCode.UNEQUAL_CELLS.warning("Some points have no value for " + Words.list(gappy, 5)
                    + ". With fewer cells, a formula's counts and sum look better than they are."));
        }
        return warnings;
    }

    private static int[] judged(FormulaValues.FormulaColumn series, List<Consensus> consensus) {
        return IntStream.range(0, consensus.size())
                .filter(point -> series.has(point) && consensus.get(point).canJudge())
                .toArray();
    }

    private static Deviations deviations(FormulaValues.FormulaColumn series, List<Consensus> consensus) {
        int[] points = judged(series, consensus);
        double[] shares = Arrays.stream(points)
                .mapToDouble(point -> consensus.get(point).deviation(series.at(point))
                        / Math.abs(consensus.get(point).mean()))
                .toArray();
        return new Deviations(
                series.name(),
                points.length,
                count(points, point -> consensus.get(point).isOutlier(series.at(point))),
                Arrays.stream(points)
                        .mapToDouble(point -> Math.abs(consensus.get(point).z(series.at(point))))
                        .sum(),
                count(points, point -> consensus.get(point).rejects(series.at(point))),
                100 * Arrays.stream(shares).average().orElse(Double.NaN),
                Lorenz.of(Arrays.stream(shares).map(Math::abs).toArray()).gini(),
                count(points, point -> !series.inRange(point)));
    }

    private static int count(int[] points, IntPredicate test) {
        return (int) Arrays.stream(points).filter(test).count();
    }

    private static int rank(Deviations deviations, List<Deviations> all, ToDoubleFunction<Deviations> score) {
        Comparator<Deviations> order = Comparator.comparingDouble(score).thenComparingInt(other -> -other.cells());
        return 1
                + (int) all.stream()
                        .filter(other -> order.compare(other, deviations) < 0)
                        .count();
    }
}
