package org.pipescore.formula;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.pipescore.InputException;
import org.pipescore.hydraulics.Coefficient;
import org.pipescore.hydraulics.Condition;
import org.pipescore.hydraulics.Material;
import org.pipescore.hydraulics.Provenance;
import org.pipescore.hydraulics.Wall;
import org.pipescore.text.Numbers;

/**
 * A formula as a user chose it, with any coefficients that they fixed. The rest come from the handbook.
 *
 * @param label its name in results, such as {@code hazen-williams:c=140}
 * @param given values in SI by parameter name, or by {@link Formula#ROUGHNESS}
 */
public record Candidate(String label, Formula formula, Map<String, Double> given) {
    public static Candidate of(Formula formula) {
        return new Candidate(formula.id(), formula, Map.of());
    }

    /** Reads {@code ID[:NAME=VALUE,...]}, given a way to find a formula by its id. */
    public static Candidate parse(String text, Function<String, Formula> byId) {
        String[] parts = text.split(":", 2);
        Formula formula = byId.apply(parts[0].strip());
        try {
            return parts.length == 1 ? of(formula) : GivenCoefficients.apply(formula, parts[1]);
        } catch (InputException e) {
            throw e.at(formula.id());
        }
    }

    /** Whether the user typed it or gave it coefficients, as against its being a catalogue entry as it stands. */
    public boolean isCustom() {
        return formula.family() == Family.USER || !label.equals(formula.id());
    }

    /** In a sentence: the formula's name, with any values that the user gave. */
    public String name() {
        return formula.name() + (label.contains(":") ? " (" + label.substring(label.indexOf(':') + 1) + ")" : "");
    }

    /** Whether its result depends on the wall's roughness: it uses one, and was not given its own. */
    public boolean takesWallRoughness() {
        return formula.needs().contains(Need.ROUGHNESS) && !given.containsKey(Formula.ROUGHNESS);
    }

    /** The same, under the same label, with one more coefficient fixed. */
    public Candidate with(String name, double value) {
        Map<String, Double> values = new LinkedHashMap<>(given);
        values.put(name, value);
        return new Candidate(label, formula, values);
    }

    /** The coefficients that are known for a wall, in the formula's order, then any roughness that was given. */
    public Map<String, Coefficient> coefficients(Wall wall) {
        Map<String, Coefficient> known = new LinkedHashMap<>();
        for (Parameter parameter : formula.parameters()) {
            parameter.handbook().apply(wall).ifPresent(value -> known.put(parameter.name(), value));
        }
        given.forEach((name, value) -> known.put(name, Coefficient.given(value)));
        return known;
    }

    /**
     * The worst provenance among the formula and its coefficients on a wall. The wall's own roughness is not among them,
     * since the measurements may state it: see {@link Wall#roughness}.
     */
    public Provenance provenance(Wall wall) {
        return coefficients(wall).values().stream()
                .map(Coefficient::provenance)
                .reduce(formula.origin().provenance(), (a, b) -> a.compareTo(b) >= 0 ? a : b);
    }

    /** The same on several walls. A coefficient that was given or fitted does not make the formula the user's own. */
    public Provenance provenance(List<Wall> walls) {
        Provenance weakest =
                Collections.max(walls.stream().map(this::provenance).toList());
        return weakest == Provenance.USER ? formula.origin().provenance() : weakest;
    }

    /** Whether the wall is worn, and the formula has for it only the coefficients of a new one. */
    public boolean takesAsNew(Wall wall) {
        return (wall.condition() == Condition.USED || wall.condition() == Condition.SEMI_NEW)
                && !isCustom()
                && !formula.needs().contains(Need.ROUGHNESS)
                && !formula.parameters().isEmpty()
                && shown(wall).equals(shown(new Wall(wall.material(), Condition.NEW, wall.category())));
    }

    /** Why it cannot be used on this wall, if it lacks a coefficient. */
    public Optional<String> missing(Wall wall) {
        Set<String> known = coefficients(wall).keySet();
        return formula.parameters().stream()
                .filter(parameter -> !known.contains(parameter.name()))
                .findFirst()
                .map(parameter -> "needs " + parameter.name() + " (" + parameter.meaning() + "), and " + cause(wall)
                        + "; give it as " + formula.id() + ":" + parameter.name() + "=VALUE");
    }

    /** Ready to evaluate on this wall; an {@link InputException} if a coefficient is missing. */
    public BoundFormula bind(Wall wall) {
        missing(wall).ifPresent(reason -> {
            throw new InputException(label + " " + reason + ".");
        });
        Map<String, Coefficient> known = coefficients(wall);
        double[] values = formula.parameters().stream()
                .mapToDouble(parameter ->
                        Objects.requireNonNull(known.get(parameter.name())).value())
                .toArray();
        return new BoundFormula(formula, values, given.getOrDefault(Formula.ROUGHNESS, Double.NaN));
    }

    private String cause(Wall wall) {
        if (formula.family() == Family.USER) {
            return "its definition has no value";
        }
        if (wall.category().isPresent()) {
            return "the handbook has none for category "
                    + Numbers.brief(wall.category().getAsDouble());
        }
        if (wall.material() != Material.UNSTATED) {
            return "the handbook has none for " + wall.label();
        }
        return formula.family().servesPipes() ? "the material is not stated" : "the wall is not described";
    }

    /** Its coefficients for people: a switch between variants is held as a number, and shown as its word. */
    public Map<String, Object> shown(Wall wall) {
        Map<String, Object> shown = new LinkedHashMap<>();
        coefficients(wall).forEach((name, coefficient) -> shown.put(name, coefficient.value()));
        formula().parameters().stream()
                .filter(parameter -> !parameter.words().isEmpty())
                .forEach(one -> shown.computeIfPresent(one.name(), (name, value) -> one.show((Double) value)));
        return shown;
    }
}
