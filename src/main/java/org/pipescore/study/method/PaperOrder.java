package org.pipescore.study.method;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pipescore.dataset.Measurements;
import org.pipescore.study.score.Ranking;

/**
 * Formulas in the order of Franquet's Table 23: by the sum, over the pipes, of the mean absolute discrepancy.
 *
 * @param places best first
 */
public record PaperOrder(List<SumPlace> places) {
    /** Far below what a gauge can read, and far above rounding error. */
    public static final double SAME_METRES = 1e-9;

    /**
     * One formula's place.
     *
     * @param order equal for equal sums
     * @param pipes in the same order for every formula
     */
    public record SumPlace(String formula, double sum, int order, List<PipeDiscrepancy> pipes) {}

    /** Of a ranking that compares head losses. */
    public static PaperOrder of(Ranking ranking) {
        Measurements data = ranking.data();
        int[][] pipes = data.pipe().rowsByLevel(data.size());
        return of(ranking.entries().stream()
                .map(entry -> Arrays.stream(pipes)
                        .map(rows ->
                                PipeDiscrepancy.of(entry.label(), data, rows, row -> ranking.predicted(entry, row)))
                        .toList())
                .toList());
    }

    static PaperOrder of(List<List<PipeDiscrepancy>> byFormula) {
        double[] sums = byFormula.stream().mapToDouble(PaperOrder::sum).toArray();
        return new PaperOrder(IntStream.range(0, sums.length)
                .mapToObj(j -> new SumPlace(
                        byFormula.get(j).get(0).formula(),
                        sums[j],
                        1
                                + (int) Arrays.stream(sums)
                                        .filter(other -> other < sums[j] - SAME_METRES)
                                        .count(),
                        byFormula.get(j)))
                .sorted(Comparator.comparingInt(SumPlace::order))
                .toList());
    }

    static double sum(List<PipeDiscrepancy> pipes) {
        return pipes.stream().mapToDouble(PipeDiscrepancy::size).sum();
    }

    public SumPlace first() {
        return places.get(0);
    }

    public Optional<SumPlace> place(String formula) {
        return places.stream().filter(one -> one.formula.equals(formula)).findFirst();
    }

    /** On how many pipes no other formula is closer. */
    public int pipesWon(SumPlace place) {
        return (int) IntStream.range(0, place.pipes.size())
                .filter(pipe -> places.stream()
                        .allMatch(other -> other.pipes.get(pipe).size()
                                >= place.pipes.get(pipe).size() - SAME_METRES))
                .count();
    }

    /** The order that the other pipes give, of which there is at least one. */
    PaperOrder without(String pipe) {
        return of(places.stream()
                .map(place -> place.pipes.stream()
                        .filter(one -> !one.pipe().equals(pipe))
                        .toList())
                .toList());
    }
}
