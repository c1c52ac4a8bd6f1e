package org.pipescore.study.pipe;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Family;
import org.pipescore.formula.Formula;
import org.pipescore.formula.Need;
import org.pipescore.formula.Parameter;
import org.pipescore.hydraulics.Coefficient;
import org.pipescore.hydraulics.Material;
import org.pipescore.hydraulics.Wall;
import org.pipescore.study.Predictions;
import org.pipescore.text.Nearest;
import org.pipescore.text.Words;

/**
 * The coefficients of a formula that a fit may change.
 *
 * @param names parameters of the formula, and perhaps the roughness
 * @param scalesRoughness whether the readings state several roughnesses, so that one factor on them all is fitted
 */
public record FreeCoefficients(Candidate candidate, List<String> names, boolean scalesRoughness) {
    /** Those that the user left open; of a typed formula, all. Roughness is freed only if nothing else is. */
    public static FreeCoefficients usual(Candidate candidate, boolean scalesRoughness) {
        Formula formula = candidate.formula();
        List<String> names = formula.parameters().stream()
                .filter(Parameter::fitted)
                .map(Parameter::name)
                .filter(name ->
                        formula.family() == Family.USER || !candidate.given().containsKey(name))
                .toList();
        if (names.isEmpty()
                && formula.needs().contains(Need.ROUGHNESS)
                && !candidate.given().containsKey(Formula.ROUGHNESS)) {
            names = List.of(Formula.ROUGHNESS);
        }
        return new FreeCoefficients(candidate, names, scalesRoughness);
    }

    /** The one that describes the wall, or else sets the level, if there is any. A value given for it is only its handbook value. */
    public static FreeCoefficients leading(Candidate candidate) {
        Formula formula = candidate.formula();
        List<Parameter> fitted =
                formula.parameters().stream().filter(Parameter::fitted).toList();
        Stream<String> names = formula.needs().contains(Need.ROUGHNESS)
                ? Stream.of(Formula.ROUGHNESS)
                : Stream.concat(fitted.stream().filter(one -> fitted.size() > 1 && variesByWall(one)), fitted.stream())
                        .map(Parameter::name);
        return new FreeCoefficients(candidate, names.limit(1).toList(), false);
    }

    /** Those that the user names. A value given for one of them is its start. */
    public static FreeCoefficients named(Candidate candidate, List<String> names, boolean scalesRoughness) {
        List<String> known = all(candidate.formula());
        for (String name : names) {
            if (!known.contains(name)) {
                throw new InputException(candidate.label() + " has no coefficient " + Words.quote(name) + "."
                        + Nearest.hint(name, known)
                        + (known.isEmpty() ? "" : " It has " + Words.list(known, 20) + "."));
            }
        }
        return new FreeCoefficients(
                candidate,
                known.stream().filter(names::contains).toList(),
                scalesRoughness && !candidate.given().containsKey(Formula.ROUGHNESS));
    }

    /** Every one that could be fitted: a switch between variants cannot. */
    public static List<String> all(Formula formula) {
        return Stream.concat(
                        formula.parameters().stream()
                                .filter(parameter -> parameter.words().isEmpty())
                                .map(Parameter::name),
                        formula.needs().contains(Need.ROUGHNESS) ? Stream.of(Formula.ROUGHNESS) : Stream.empty())
                .toList();
    }

    /** Whether they describe a wall, so that each material needs its own. A typed formula's serve every material. */
    public boolean describeWall() {
        return names.contains(Formula.ROUGHNESS)
                || (candidate.formula().family() != Family.USER
                        && candidate.formula().parameters().stream()
                                .anyMatch(parameter -> names.contains(parameter.name()) && variesByWall(parameter)));
    }

    /** Whether the roughness that the readings state, or that was assumed, plays a part. */
    public boolean takesWallRoughness() {
        return !names.contains(Formula.ROUGHNESS) && candidate.formula().needs().contains(Need.ROUGHNESS);
    }

    /** Why the formula cannot be applied even with these fitted, if it cannot. */
    public Optional<String> obstacle(Measurements data) {
        Candidate supplied = candidate;
        for (String name : names) {
            // Only its presence counts, and zero is a roughness that suits data with no diameter too.
            supplied = supplied.with(name, 0);
        }
        return Predictions.obstacle(supplied, data);
    }

    private static boolean variesByWall(Parameter parameter) {
        Set<Optional<Double>> values = Arrays.stream(Material.values())
                .map(material -> parameter.handbook().apply(Wall.of(material)).map(Coefficient::value))
                .collect(Collectors.toSet());
        return values.size() > 1 || values.contains(Optional.<Double>empty());
    }
}
