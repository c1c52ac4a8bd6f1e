package org.pipescore.study.verdict;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.BoundFormula;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Formula;
import org.pipescore.formula.Purpose;
import org.pipescore.study.Doubt;
import org.pipescore.study.error.FormulaErrors;
import org.pipescore.study.error.Validation;
import org.pipescore.study.pipe.FreeCoefficients;
import org.pipescore.study.pipe.FreeFormula;
import org.pipescore.study.pipe.PipeEstimate;
import org.pipescore.study.pipe.TestedPipe;

/**
 * One formula, fitted to each of some pipes.
 *
 * @param estimates one for each pipe
 * @param errors those that the fits leave in the pipes that can be judged
 * @param shapeP the chance of so much change in them with the flow; NaN if it is not tested
 * @param matchesLevel whether its coefficient, if it has one, can bring it to the level of those pipes
 * @param doubts the reasons why it cannot be recommended, however well it fits
 */
public record FittedForm(
        Candidate candidate,
        List<PipeEstimate> estimates,
        FormulaErrors errors,
        double shapeP,
        boolean matchesLevel,
        Set<Doubt> doubts) {

    /** Whether its error is the same at every flow, as far as the readings can show. */
    public enum ShapeFinding {
        FITS,
        WRONG,
        UNTESTED;

        public static ShapeFinding of(double chance) {
            return Double.isNaN(chance) ? UNTESTED : chance < Validation.LEVEL ? WRONG : FITS;
        }
    }

    /** Empty if it cannot be applied to these readings. It is judged on the pipes that have no obstacle, if there are any. */
    static Optional<FittedForm> of(Candidate candidate, List<TestedPipe> pipes) {
        Measurements data = pipes.get(0).model().data();
        FreeCoefficients free = FreeCoefficients.leading(candidate);
        if (free.obstacle(data).isPresent()) {
            return Optional.empty();
        }
        var formula = new FreeFormula(free, data);
        List<PipeEstimate> estimates = pipes.stream()
                .map(pipe -> new PipeEstimate(formula, pipe.model()))
                .toList();
        if (!estimates.stream()
                .allMatch(one -> Double.isFinite(one.errors().level().value()))) {
            return Optional.empty();
        }
        return Optional.of(of(candidate, pipes, estimates));
    }

    /** From its estimate for each of the pipes. */
    static FittedForm of(Candidate candidate, List<TestedPipe> pipes, List<PipeEstimate> estimates) {
        List<PipeEstimate> sound = IntStream.range(0, pipes.size())
                .filter(i -> pipes.get(i).obstacle().isEmpty())
                .mapToObj(estimates::get)
                .toList();
        List<PipeEstimate> judged = sound.isEmpty() ? estimates : sound;
        var errors = new FormulaErrors(judged.stream().map(PipeEstimate::errors).toList());
        return new FittedForm(
                candidate,
                estimates,
                errors,
                new FormulaErrors(judged.stream().map(PipeEstimate::shape).toList()).shapeP(),
                judged.stream().allMatch(PipeEstimate::matchesLevel) || errors.levelP() >= Validation.LEVEL,
                doubts(judged, pipes));
    }

    private static Set<Doubt> doubts(List<PipeEstimate> estimates, List<TestedPipe> pipes) {
        Measurements data = pipes.get(0).model().data();
        Set<Doubt> doubts = Suitability.doubts(estimates.get(0).candidate(), data, TestedPipe.walls(pipes));
        for (PipeEstimate estimate : estimates) {
            int[] rows = estimate.pipe().rows();
            BoundFormula fitted = estimate.candidate().bind(data.wall().get(rows[0]));
            if (Suitability.failsInLaminarFlow(fitted, estimate.pipe())) {
                doubts.add(Doubt.LAMINAR_FLOW);
            }
            // Engineers fit the usual formulas to any pipe, and the test of shape says whether they may.
            Purpose purpose = fitted.formula().purpose();
            if (purpose != Purpose.REFERENCE
                    && purpose != Purpose.USUAL
                    && Arrays.stream(rows)
                            .anyMatch(row -> !fitted.inRange(
                                    data.conduit(row),
                                    data.velocity().get(row),
                                    data.slope().get(row)))) {
                doubts.add(Doubt.OUT_OF_RANGE);
            }
        }
        return doubts;
    }

    public Formula formula() {
        return candidate.formula();
    }

    /** That of the coefficient that was fitted, if there is one. */
    public Optional<String> coefficientName() {
        return estimates.stream()
                .flatMap(one -> one.coefficient().stream())
                .map(PipeEstimate.FittedValue::name)
                .findFirst();
    }

    public ShapeFinding shape() {
        return ShapeFinding.of(shapeP);
    }

    /** Whether the readings do not reject it. */
    public boolean fits() {
        return shape() != ShapeFinding.WRONG && matchesLevel;
    }

    /** The root mean square of the errors that it leaves, with each pipe counting alike. */
    public double typicalError() {
        return Math.sqrt(errors.pipes().stream()
                .mapToDouble(pipe -> StatUtils.sumSq(pipe.errors()) / pipe.errors().length)
                .average()
                .orElseThrow());
    }
}
