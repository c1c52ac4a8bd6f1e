package org.pipescore.study.verdict;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.Purpose;
import org.pipescore.hydraulics.Wall;
import org.pipescore.stats.Tails;
import org.pipescore.study.material.MaterialEstimate;
import org.pipescore.study.material.UncountedPipe;
import org.pipescore.study.pipe.PipeEstimate;
import org.pipescore.study.pipe.TestedPipe;

/**
 * A verdict, taken on from the pipes to their materials.
 *
 * @param usual the formulas whose coefficients engineers expect, whether or not the verdict chose among them
 * @param materials in the order of the readings; none where pipes cannot be pooled
 */
public record Survey(Verdict verdict, List<FittedForm> usual, List<MaterialVerdict> materials) {
    /**
     * Welch's test of two materials' median pipes, each at its own age.
     *
     * @param p NaN if either spread is not known
     * @param adjusted the same, with Holm's allowance for the number of pairs
     */
    public record Difference(MaterialVerdict first, MaterialVerdict second, double p, double adjusted) {}

    public static Survey of(Verdict verdict) {
        List<FittedForm> usual = FormulaChoice.usual(verdict.data()).stream()
                .flatMap(candidate -> verdict.forms().stream()
                        .filter(form ->
                                form.formula().id().equals(candidate.formula().id()))
                        .findFirst()
                        .or(() -> FittedForm.of(candidate, verdict.pipes()))
                        .stream())
                .toList();
        Map<Wall, List<Integer>> byWall = IntStream.range(0, verdict.pipes().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> verdict.pipes().get(i).wall(), LinkedHashMap::new, Collectors.toList()));
        Optional<FittedForm> reference = usual.stream()
                .filter(form -> form.formula().purpose() == Purpose.REFERENCE)
                .findFirst();
        if (reference.isEmpty() || !canBePooled(verdict, byWall)) {
            return new Survey(verdict, usual, List.of());
        }
        int searched = (int) byWall.values().stream()
                .filter(places -> places.size() > MaterialEstimate.FEWEST_FOR_SPREAD)
                .count();
        List<MaterialVerdict> materials = new ArrayList<>();
        byWall.forEach((wall, places) -> {
            Verdict own = byWall.size() == 1 ? verdict : verdict.of(places);
            // The formula to use carries each test to the stated flow, if it has a coefficient to do that with.
            List<PipeEstimate> basis = own.recommended()
                    .filter(form -> form.coefficientName().isPresent())
                    .map(FittedForm::estimates)
                    .orElse(places.stream()
                            .map(reference.get().estimates()::get)
                            .toList());
            materials.add(new MaterialVerdict(wall, own, new MaterialEstimate(wall, own.pipes(), basis, searched)));
        });
        return new Survey(verdict, usual, materials);
    }

    /** A roughness needs a diameter. And pipes that were each given their own, as in a laboratory, are not a sample of a material. */
    private static boolean canBePooled(Verdict verdict, Map<Wall, List<Integer>> byWall) {
        Measurements data = verdict.data();
        return (data.kind() == Measurements.Kind.PIPE || data.kind() == Measurements.Kind.REDUCED)
                && !verdict.pipes().stream().allMatch(TestedPipe::isLaminar)
                && byWall.entrySet().stream()
                                .filter(group -> group.getKey().equals(Wall.UNSTATED))
                                .flatMap(group -> group.getValue().stream())
                                .mapToDouble(i -> data.roughness()
                                        .get(verdict.pipes().get(i).model().rows()[0]))
                                .distinct()
                                .count()
                        <= 1;
    }

    /** The usual formula whose coefficient has this name. */
    public Optional<FittedForm> usual(String coefficient) {
        return usual.stream()
                .filter(form -> form.coefficientName().equals(Optional.of(coefficient)))
                .findFirst();
    }

    /** Whether the answer is about materials, and not about one pipe or each pipe. */
    public boolean isPooled() {
        return verdict.pipes().size() > 1 && !materials.isEmpty();
    }

    /** The pipes that do not count for their materials. */
    public List<UncountedPipe> uncounted() {
        return materials.stream()
                .flatMap(material -> material.estimate().uncounted().stream())
                .toList();
    }

    /** One for each pair of materials. */
    public List<Difference> differences() {
        List<List<MaterialVerdict>> pairs = IntStream.range(0, materials.size())
                .boxed()
                .flatMap(i -> materials.stream().skip(i + 1L).map(second -> List.of(materials.get(i), second)))
                .toList();
        double[] chances = pairs.stream()
                .mapToDouble(pair ->
                        pair.get(0).estimate().chanceOfDifference(pair.get(1).estimate()))
                .toArray();
        double[] adjusted = Tails.holm(chances);
        return IntStream.range(0, pairs.size())
                .mapToObj(k -> new Difference(pairs.get(k).get(0), pairs.get(k).get(1), chances[k], adjusted[k]))
                .toList();
    }
}
