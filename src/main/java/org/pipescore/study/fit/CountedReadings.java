package org.pipescore.study.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pipescore.dataset.Background;
import org.pipescore.dataset.Measurements;
import org.pipescore.study.pipe.FreeCoefficients;
import org.pipescore.study.pipe.FreeFormula;
import org.pipescore.study.pipe.Outlier;
import org.pipescore.study.pipe.PipeEstimate;
import org.pipescore.study.pipe.TestedPipe;
import org.pipescore.study.verdict.MaterialVerdict;

/** The readings that count for some pipes, and the way to fit a formula to any of them. */
final class CountedReadings {
    private final Measurements all;
    private final Map<String, TestedPipe> byName;
    private final List<MaterialVerdict> materials;
    private final Background background;
    private final Measurements data;

    CountedReadings(List<TestedPipe> pipes, Background background) {
        this(pipes, List.of(), background);
    }

    /** Of pipes that were pooled into these materials, if there are any. */
    CountedReadings(List<TestedPipe> tested, List<MaterialVerdict> materials, Background background) {
        this.materials = materials;
        List<TestedPipe> pooled = materials.stream()
                .flatMap(material -> material.estimate().counted().stream())
                .toList();
        List<TestedPipe> pipes = pooled.isEmpty() ? tested : pooled;
        this.background = background;
        all = pipes.get(0).model().data();
        byName = pipes.stream()
                .collect(Collectors.toMap(pipe -> all.pipe().get(pipe.model().rows()[0]), pipe -> pipe));
        var counted = new BitSet(all.size());
        pipes.forEach(pipe -> Arrays.stream(pipe.model().allRows()).forEach(counted::set));
        data = all.filter(counted::get);
    }

    Measurements data() {
        return data;
    }

    /** Those of a model's pipes. */
    Measurements outliers(FormulaModel model) {
        return all.select(model.data().pipe().levels().stream()
                .flatMap(name -> Objects.requireNonNull(byName.get(name)).outliers().stream())
                .mapToInt(Outlier::row)
                .toArray());
    }

    /** One coefficient of one pipe is that pipe's estimate, and that of pooled pipes is their material's. Anything more takes least squares. */
    FormulaFit fit(FormulaModel model) {
        FreeCoefficients free = model.formula().free();
        return Optional.ofNullable(byName.get(model.data().pipe().get(0)))
                .map(TestedPipe::model)
                .filter(pipe -> free.names().size() == 1
                        && model.data().pipe().levels().size() == 1
                        && model.data().size() == pipe.size())
                // A loss that does not change with the flow is a wrong column, which least squares refuses.
                .filter(pipe -> !pipe.showsShape()
                        || Arrays.stream(model.observed())
                                .distinct()
                                .skip(1)
                                .findAny()
                                .isPresent())
                .filter(pipe -> model.zeros() == (pipe.budget().fitsZero() ? 1 : 0))
                .map(pipe -> new PipeEstimate(new FreeFormula(free, all), pipe))
                .filter(estimate -> estimate.coefficient().isPresent())
                .map(estimate -> FormulaFit.of(model, estimate))
                .or(() -> pooled(model))
                .orElseGet(() -> LeastSquaresSolution.of(model, background));
    }

    private Optional<FormulaFit> pooled(FormulaModel model) {
        return materials.stream()
                .filter(material -> material.wall().equals(model.data().wall().get(0)))
                .flatMap(material -> material.verdict().forms().stream()
                        .filter(form -> form.candidate().equals(model.candidate())
                                && material.typical(form).isPresent()
                                && model.zeros() == 0
                                && !model.formula().free().scalesRoughness())
                        .map(form -> FormulaFit.of(model, material, form)))
                .findFirst();
    }
}
