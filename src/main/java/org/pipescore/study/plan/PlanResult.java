package org.pipescore.study.plan;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.formula.Candidate;
import org.pipescore.stats.Interval;
import org.pipescore.study.error.BudgetLine;
import org.pipescore.text.Warning;

/**
 * What simulated tests showed. Every chance is a share of the trials, from 0 to 1.
 *
 * @param losses the true head loss at the least and the greatest flow
 * @param reference the number of readings at which instruments were compared
 * @param instruments the one whose error costs most comes first
 */
public record PlanResult(
        Rig rig,
        List<BudgetLine> budget,
        Candidate truth,
        Interval losses,
        int trials,
        List<TestSize> sizes,
        List<Rival> rivals,
        TestSize reference,
        List<Instrument> instruments,
        List<Warning> warnings) {
    /** A test counts as enough when it rules a rival out this often. */
    public static final double POWER = 0.8;

    /**
     * The outcome with one number of readings.
     *
     * @param truthRejected by the weighted chi-square at the 5 % level; NaN if there is none
     * @param ruledOut the chance for each other formula as it is printed, in the order in which they were given
     * @param rejected the same when its coefficient is fitted, as in a verdict
     */
    public record TestSize(
            int readings,
            double truthFirst,
            double truthTied,
            double truthRejected,
            double truthRecommended,
            List<Double> ruledOut,
            List<Double> rejected) {
        /** The mean number of rivals ruled out. */
        public double rivalsOut() {
            return ruledOut.stream().mapToDouble(chance -> chance).sum();
        }
    }

    /**
     * A formula other than the true one.
     *
     * @param gap the root mean square of its log difference from the true one over the flows
     * @param printed against its handbook coefficient, in the ranking
     * @param fitted against its shape, in the verdict
     */
    public record Rival(Candidate candidate, double gap, Power printed, Power fitted) {
        public String formula() {
            return candidate.label();
        }
    }

    /**
     * How surely tests rule a formula out.
     *
     * @param chances at each size
     * @param readingsNeeded the least size that is enough, if any is
     */
    public record Power(List<Double> chances, OptionalInt readingsNeeded) {
        static Power of(List<TestSize> sizes, ToDoubleFunction<TestSize> chance) {
            return new Power(
                    sizes.stream().map(chance::applyAsDouble).toList(),
                    sizes.stream()
                            .filter(size -> chance.applyAsDouble(size) >= POWER)
                            .mapToInt(TestSize::readings)
                            .findFirst());
        }
    }

    /** The mean number of rivals that would be ruled out if one quantity had no error. */
    public record Instrument(Uncertainty.Source source, double rivalsOut) {}
}
