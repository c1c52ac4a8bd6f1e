package org.pipescore.study.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.pipescore.InputException;
import org.pipescore.dataset.Background;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.RegimeChoice;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Formula;
import org.pipescore.hydraulics.Regime;
import org.pipescore.hydraulics.Wall;
import org.pipescore.stats.accuracy.Accuracy;
import org.pipescore.study.Selection;
import org.pipescore.study.check.DataChecks;
import org.pipescore.study.error.ErrorModel;
import org.pipescore.study.pipe.FreeCoefficients;
import org.pipescore.study.pipe.LossAtFlow;
import org.pipescore.study.pipe.TestedPipe;
import org.pipescore.study.verdict.FormulaChoice;
import org.pipescore.study.verdict.Survey;
import org.pipescore.study.verdict.Verdict;
import org.pipescore.text.Fact;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Wording;
import org.pipescore.text.Words;

/** Fits a formula's coefficients to measurements: apart for each material, where they describe the wall. */
public final class FormulaFitting {
    /**
     * How to fit.
     *
     * @param free the coefficients to fit; empty for the formula's usual ones
     * @param uncertainty overrides the dataset's own
     * @param flows at which to give each pipe's own loss
     */
    public record Settings(
            List<String> free,
            RegimeChoice regime,
            Uncertainty uncertainty,
            List<Double> flows,
            TestedPipe.Extent extent) {}

    private FormulaFitting() {}

    /** The fit; an {@link InputException} says why if there can be none. */
    public static FitResult fit(Dataset whole, Candidate candidate, Settings settings) {
        return fit(select(whole, settings), List.of(candidate), settings, false);
    }

    /** The coefficients that engineers use, side by side: those of roughness, Hazen-Williams C and Manning n that apply. */
    public static FitResult fitUsual(Dataset whole, Settings settings) {
        Dataset dataset = select(whole, settings);
        Measurements data = dataset.measurements();
        if (Selection.regimes(data).equals(List.of(Regime.LAMINAR))) {
            throw new InputException(
                    dataset.name() + ": these readings are laminar, so the roughness has no effect and they"
                            + " give no roughness, C or n. Use " + Wording.command("score")
                            + " to compare them with f = 64/Re.");
        }
        return fit(dataset, FormulaChoice.usual(data), settings, true);
    }

    /** A wall's coefficients show only in turbulent flow, so those readings are preferred even where they are few. */
    private static Dataset select(Dataset whole, Settings settings) {
        Measurements data = whole.measurements();
        boolean turbulent = settings.regime().or(whole.background().regime()) == RegimeChoice.AUTO
                && Selection.count(data, Regime.TURBULENT) >= Accuracy.FEWEST_FOR_SPREAD;
        return Selection.of(whole, turbulent ? RegimeChoice.TURBULENT : settings.regime());
    }

    private static FitResult fit(Dataset dataset, List<Candidate> candidates, Settings settings, boolean judged) {
        Measurements data = dataset.measurements();
        List<FreeCoefficients> frees = candidates.stream()
                .map(candidate -> free(candidate, settings, false))
                .toList();
        frees.forEach(free -> requireFittable(free, data));
        Background background = dataset.background().declaring(settings.uncertainty());
        List<Warning> warnings = new ArrayList<>(dataset.warnings());
        if (frees.stream().noneMatch(FreeCoefficients::takesWallRoughness)) {
            warnings.removeIf(warning -> warning.code() == WarningCode.ASSUMED_SMOOTH);
        }
        warnings.addAll(DataChecks.of(dataset, settings.uncertainty()));
        var groups = new GroupFits();
        List<LossAtFlow> predictions = new ArrayList<>();
        Map<String, List<TestedPipe>> tested = new LinkedHashMap<>();
        List<Survey> surveys = new ArrayList<>();
        boolean undivided = data.group().levels().size() == 1;
        try {
            split(data, data.group()).forEach((level, part) -> {
                List<TestedPipe> pipes = TestedPipe.all(ErrorModel.of(part, background), settings.extent());
                tested.put(level, pipes);
                Optional<Survey> survey = judged && (undivided || pipes.size() > 1)
                        ? Optional.of(Survey.of(Verdict.of(pipes, FormulaChoice.OPEN)))
                        : Optional.empty();
                survey.ifPresent(surveys::add);
                var counted = new CountedReadings(
                        pipes,
                        survey.filter(Survey::isPooled).map(Survey::materials).orElse(List.of()),
                        background);
                candidates.forEach(candidate -> fitSurfaces(counted.data(), candidate, settings, (surface, model) -> {
                    String name = level.isEmpty() || surface.isEmpty() ? level + surface : level + ", " + surface;
                    String formula = candidates.size() > 1 ? candidate.label() : "";
                    groups.fit(name, formula, () -> counted.fit(model).finish(name, counted.outliers(model)));
                }));
                predictions.addAll(LossAtFlow.of(level, pipes, settings.flows(), warnings::add));
            });
            return new FitResult(
                    Words.list(candidates.stream().map(Candidate::label).toList(), candidates.size()),
                    FitResult.Kind.FORMULA,
                    dataset.name(),
                    FormulaFit.response(data),
                    FormulaFit.position(data),
                    dataset.rowsRead(),
                    dataset.setAside(),
                    facts(dataset, frees),
                    groups.warningsAfter(warnings),
                    groups.fits(),
                    predictions,
                    Optional.of(new FitResult.Tested(data, background.units(), tested, surveys)));
        } catch (InputException e) {
            throw e.at(dataset.name());
        }
    }

    private static void fitSurfaces(
            Measurements part, Candidate candidate, Settings settings, BiConsumer<String, FormulaModel> fit) {
        WallGroups surfaces = WallGroups.of(part);
        FreeCoefficients free = free(candidate, settings, surfaces.roughnessVaries());
        split(part, free.describeWall() ? surfaces.names() : Categories.constant(""))
                .forEach((surface, readings) -> fit.accept(surface, new FormulaModel(free, readings)));
    }

    private static FreeCoefficients free(Candidate candidate, Settings settings, boolean scalesRoughness) {
        return settings.free().isEmpty()
                ? FreeCoefficients.usual(candidate, scalesRoughness)
                : FreeCoefficients.named(candidate, settings.free(), scalesRoughness);
    }

    private static void requireFittable(FreeCoefficients free, Measurements data) {
        Candidate candidate = free.candidate();
        if (free.names().isEmpty()) {
            List<String> all = FreeCoefficients.all(candidate.formula());
            throw new InputException(
                    all.isEmpty()
                            ? candidate.label() + " has no coefficient to fit. To fit its constants, type it with "
                                    + Setting.DEFINE + "."
                            : candidate.label() + " leaves no coefficient to fit. Add "
                                    + Setting.FREE.with(String.join(",", all))
                                    + "; a value that you gave is then only a start.");
        }
        if (data.kind() != Measurements.Kind.CHANNEL
                && !candidate.formula().family().servesPipes()) {
            throw new InputException(
                    candidate.label() + " is a law for open channels, and these readings are of a pipe.");
        }
        free.obstacle(data).ifPresent(reason -> {
            throw new InputException(candidate.label() + " " + reason + ".");
        });
    }

    private static Map<String, Measurements> split(Measurements data, Categories<String> column) {
        if (column.levels().size() == 1) {
            return Map.of(column.levels().get(0), data);
        }
        Map<String, Measurements> parts = new LinkedHashMap<>();
        for (int[] rows : column.rowsByLevel(data.size())) {
            parts.put(column.get(rows[0]), data.select(rows));
        }
        return parts;
    }

    private static List<Fact> facts(Dataset dataset, List<FreeCoefficients> frees) {
        List<Fact> facts = new ArrayList<>(dataset.facts());
        dataset.background().doubtsAsFact().ifPresent(facts::add);
        if (frees.size() == 1) {
            facts.addAll(formulaFacts(dataset, frees.get(0)));
        }
        dataset.measurements().minorLossesAsFact().ifPresent(facts::add);
        return facts;
    }

    private static List<Fact> formulaFacts(Dataset dataset, FreeCoefficients free) {
        List<Fact> facts = new ArrayList<>();
        Formula formula = free.candidate().formula();
        facts.add(new Fact("Formula", formula.equation()));
        List<Wall> walls = dataset.measurements().wall().levels();
        List<String> held = formula.parameters().stream()
                .filter(parameter -> !free.names().contains(parameter.name()))
                .map(parameter -> parameter.name() + " = "
                        + walls.stream()
                                .map(wall -> Objects.requireNonNull(
                                        free.candidate().coefficients(wall).get(parameter.name())))
                                .map(known -> parameter.show(known.value()))
                                .distinct()
                                .collect(Collectors.joining(" or ")))
                .toList();
        if (!held.isEmpty()) {
            facts.add(new Fact("Held", String.join(", ", held)));
        }
        return facts;
    }
}
