package org.pipescore.api;

import java.util.List;
import java.util.Set;
import org.pipescore.InputException;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Colebrook;
import org.pipescore.formula.Family;
import org.pipescore.formula.Formula;
import org.pipescore.formula.Law;
import org.pipescore.formula.Need;
import org.pipescore.formula.Origin;
import org.pipescore.formula.catalogue.Catalogue;
import org.pipescore.formula.typed.Definition;
import org.pipescore.hydraulics.Provenance;

/** A formula from the catalogue, or one of your own. A lambda may be called from several threads at once. */
public final class FrictionFormula {
    /** A law for Darcy's friction factor. */
    @FunctionalInterface
    public interface FactorLaw {
        double darcy(double reynolds, double relativeRoughness);
    }

    /** A law for the loss of head for each metre of a full pipe, from its velocity in m/s and its bore in m. */
    @FunctionalInterface
    public interface SlopeLaw {
        double slope(double velocity, double diameter);
    }

    private final Candidate candidate;

    private FrictionFormula(Candidate candidate) {
        this.candidate = candidate;
    }

    /** A catalogue formula, with any coefficients: {@code "hazen-williams:c=140"}. */
    public static FrictionFormula named(String id) {
        return new FrictionFormula(LibraryWording.guard(() -> Catalogue.candidate(id)));
    }

    /** A typed law whose parameters can be fitted: {@code "mine: f = a / Re^b; a=0.3, b=0.25"}. */
    public static FrictionFormula define(String definition) {
        return new FrictionFormula(Candidate.of(Definition.parse(definition)));
    }

    /** Your own law for the friction factor. A fit frees its roughness. */
    public static FrictionFormula ofFactor(String name, FactorLaw law) {
        return own(
                name,
                Need.ROUGHNESS,
                (conduit, velocity, p) -> law.darcy(conduit.reynolds(velocity), conduit.relativeRoughness()));
    }

    /** Your own law for the friction slope. */
    public static FrictionFormula ofSlope(String name, SlopeLaw law) {
        return own(
                name,
                Need.DIMENSIONS,
                (conduit, velocity, p) -> conduit.darcy(velocity, law.slope(velocity, conduit.diameter())));
    }

    /** The root of Colebrook's equation: the Darcy factor of turbulent flow. */
    public static double colebrook(double reynolds, double relativeRoughness) {
        if (!(reynolds > 0 && Double.isFinite(reynolds) && relativeRoughness >= 0 && relativeRoughness < 1)) {
            throw new InputException(
                    "Colebrook's equation needs Re above 0 and a relative roughness from 0 to below 1, not " + reynolds
                            + " and " + relativeRoughness + ".");
        }
        return Colebrook.darcy(reynolds, relativeRoughness);
    }

    /** Its name in results. */
    public String name() {
        return candidate.label();
    }

    @Override
    public String toString() {
        return name();
    }

    Candidate candidate() {
        return candidate;
    }

    private static FrictionFormula own(String name, Need need, Law law) {
        Origin origin = new Origin("", "", "a Java lambda", Provenance.USER, Set.of());
        return new FrictionFormula(
                Candidate.of(new Formula(name, Family.USER, "", List.of(), Set.of(need), List.of(), origin, law)));
    }
}
