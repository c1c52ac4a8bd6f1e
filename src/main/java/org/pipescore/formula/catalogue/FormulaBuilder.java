package org.pipescore.formula.catalogue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Function;
import org.pipescore.formula.Family;
import org.pipescore.formula.Formula;
import org.pipescore.formula.Law;
import org.pipescore.formula.Limit;
import org.pipescore.formula.Need;
import org.pipescore.formula.Origin;
import org.pipescore.formula.Parameter;
import org.pipescore.formula.Purpose;
import org.pipescore.hydraulics.Coefficient;
import org.pipescore.hydraulics.Material;
import org.pipescore.hydraulics.Provenance;
import org.pipescore.hydraulics.Regime;
import org.pipescore.hydraulics.Wall;
import org.pipescore.text.Words;

/** Writes one formula of the catalogue. It is unconfirmed until it is given a source. */
final class FormulaBuilder {
    /** How far from its published value a constant may be set or fitted, as a factor. */
    private static final double LATITUDE = 100;

    private final String id;
    private final Family family;
    private final String equation;
    private final List<Parameter> parameters = new ArrayList<>();
    private final Set<Need> needs = EnumSet.noneOf(Need.class);
    private final List<Limit> range = new ArrayList<>();
    private final Set<Material> materials = EnumSet.noneOf(Material.class);
    private final Set<String> trainedOn = new TreeSet<>();
    private String author = "";
    private String year = "";
    private String source = Coefficient.NO_SOURCE;
    private Provenance provenance = Provenance.UNCONFIRMED;
    private String note = "";
    private String name = "";
    private Purpose purpose = Purpose.GENERAL;

    /** The equation is written as for {@code --define}, after any steps that it needs, each ended by "; ". */
    FormulaBuilder(String id, Family family, String equation) {
        this.id = id;
        this.family = family;
        this.equation = equation;
        if (family != Family.FRICTION_FACTOR && family != Family.COLEBROOK_APPROXIMATION) {
            needs.add(Need.DIMENSIONS);
        }
    }

    /** The year is empty where it is not known. */
    FormulaBuilder by(String who, String when) {
        author = who;
        year = when;
        return this;
    }

    FormulaBuilder sourced(String citation) {
        return from(Provenance.SOURCED, citation);
    }

    FormulaBuilder recovered(String table) {
        return from(Provenance.RECOVERED, table);
    }

    /** Says how much of an unconfirmed formula has been seen. */
    FormulaBuilder unconfirmed(String basis) {
        return from(Provenance.UNCONFIRMED, basis);
    }

    /** A positive constant of the equation, which a fit frees. It shares the source already given. */
    FormulaBuilder constant(String name, String meaning, double value) {
        return published(name, meaning, value, true);
    }

    /** The same, but a fit leaves it alone unless it is asked for. */
    FormulaBuilder heldConstant(String name, String meaning, double value) {
        return published(name, meaning, value, false);
    }

    /** A coefficient that depends on the wall, and that a fit frees. */
    FormulaBuilder coefficient(
            String name,
            String meaning,
            double min,
            double max,
            double start,
            Function<Wall, Optional<Coefficient>> handbook) {
        return parameter(new Parameter(name, meaning, min, max, start, true, handbook));
    }

    /** A switch between variants, which the law sees as 0, 1, 2 and so on. The first is the default. */
    FormulaBuilder choice(String name, String meaning, String... words) {
        Optional<Coefficient> first = Optional.of(new Coefficient(0, provenance, source));
        return parameter(new Parameter(name, meaning, 0, words.length - 1, 0, false, wall -> first, List.of(words)));
    }

    FormulaBuilder parameter(Parameter parameter) {
        parameters.add(parameter);
        return this;
    }

    FormulaBuilder needs(Need need) {
        needs.add(need);
        return this;
    }

    FormulaBuilder range(Limit.Variable variable, double min, double max) {
        range.add(new Limit(variable, min, max));
        return this;
    }

    FormulaBuilder reynolds(double min, double max) {
        return range(Limit.Variable.REYNOLDS, min, max);
    }

    /** For a law of turbulent flow whose author set no narrower range. */
    FormulaBuilder turbulent() {
        return reynolds(Regime.TURBULENT_FROM, Double.POSITIVE_INFINITY);
    }

    FormulaBuilder madeFor(Material... walls) {
        materials.addAll(List.of(walls));
        return this;
    }

    FormulaBuilder trainedOn(String dataset) {
        trainedOn.add(dataset);
        return this;
    }

    /** Where its id does not give its name. */
    FormulaBuilder named(String text) {
        name = text;
        return this;
    }

    FormulaBuilder purpose(Purpose what) {
        purpose = what;
        return this;
    }

    FormulaBuilder note(String text) {
        note = text;
        return this;
    }

    Formula law(Law law) {
        return new Formula(
                id,
                name.isEmpty() ? nameFromId() : name,
                purpose,
                family,
                equation,
                List.copyOf(parameters),
                Collections.unmodifiableSet(needs),
                List.copyOf(range),
                Collections.unmodifiableSet(materials),
                new Origin(author, year, source, provenance, Collections.unmodifiableSet(trainedOn)),
                note,
                law);
    }

    Formula chezy(ChezyLaw law) {
        return law(law);
    }

    /** A law of the Reynolds number and the relative roughness alone. */
    Formula factor(FactorLaw law) {
        return needs(Need.ROUGHNESS).law(law);
    }

    private FormulaBuilder published(String name, String meaning, double value, boolean fitted) {
        Optional<Coefficient> fixed = Optional.of(new Coefficient(value, provenance, source));
        return parameter(
                new Parameter(name, meaning, value / LATITUDE, value * LATITUDE, value, fitted, wall -> fixed));
    }

    private FormulaBuilder from(Provenance attested, String citation) {
        provenance = attested;
        source = citation;
        return this;
    }

    /** The authors that the id names, and the rest of it in brackets: "Swamee-Jain", "Cheng (2008)". */
    private String nameFromId() {
        StringJoiner authors = new StringJoiner("-");
        StringJoiner rest = new StringJoiner("-", " (", ")").setEmptyValue("");
        for (String word : id.split("-", -1)) {
            if (authors.length() == 0 || author.contains(Words.capitalised(word))) {
                authors.add(Words.capitalised(word));
            } else {
                rest.add(word);
            }
        }
        return authors.toString() + rest;
    }
}
