package org.pipescore.formula.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Formula;
import org.pipescore.formula.Purpose;
import org.pipescore.text.Nearest;
import org.pipescore.text.Wording;
import org.pipescore.text.Words;

/** Every built-in formula. */
public final class Catalogue {
    private static final List<Formula> ALL = gather(List.of(
            FrictionFactors.all(),
            RoughPipes.all(),
            EarlyApproximations.all(),
            LaterApproximations.all(),
            WaterMains.all(),
            SmoothTubes.all(),
            IronPipes.all(),
            ChezyLaws.all(),
            Franquet.all(),
            GravelBeds.all(),
            Epanet.all()));

    private static final Map<String, String> OTHER_NAMES = Map.of(
            "darcy-weisbach",
            "colebrook",
            "colebrook-white",
            "colebrook",
            "clamond",
            "colebrook",
            "prandtl-von-karman-nikuradse",
            "prandtl",
            "hagen-poiseuille",
            "laminar",
            "poiseuille",
            "laminar",
            "manning-strickler",
            "manning",
            "blasius-flamant",
            "flamant",
            "biegeleisen-bukowsky",
            "biegeleisen-bukowski");

    private Catalogue() {}

    public static List<Formula> all() {
        return ALL;
    }

    /** The first formula that has a purpose. */
    public static Formula first(Purpose purpose) {
        return ALL.stream()
                .filter(formula -> formula.purpose() == purpose)
                .findFirst()
                .orElseThrow();
    }

    /** The formula with this id or other name, in any case. Its year may be added, or left off if no other shares the name. */
    public static Optional<Formula> find(String id) {
        String name = id.strip().toLowerCase(Locale.ROOT).replace('_', '-');
        String wanted = OTHER_NAMES.getOrDefault(name, name);
        Optional<Formula> exact =
                ALL.stream().filter(formula -> formula.id().equals(wanted)).findFirst();
        if (exact.isPresent()) {
            return exact;
        }
        boolean shared = ALL.stream()
                        .filter(formula -> formula.id().startsWith(wanted + "-"))
                        .count()
                > 1;
        return ALL.stream()
                .filter(formula -> {
                    String year = "-" + formula.origin().year();
                    return wanted.equals(formula.id() + year)
                            || (!shared && formula.id().equals(wanted + year));
                })
                .findFirst();
    }

    /** The formula with this id; an {@link InputException} suggests the nearest if there is none. */
    public static Formula get(String id) {
        return find(id).orElseThrow(() -> unknown(id, List.of()));
    }

    /** A formula with any coefficients that follow its id: {@code hazen-williams:c=140}. */
    public static Candidate candidate(String text) {
        return Candidate.parse(text, Catalogue::get);
    }

    static InputException unknown(String id, List<Formula> typed) {
        List<String> ids =
                Stream.concat(ALL.stream(), typed.stream()).map(Formula::id).toList();
        return new InputException("unknown formula " + Words.quote(id) + "." + Nearest.hint(id, ids) + " "
                + Wording.command("formulas") + " lists them.");
    }

    static List<Formula> gather(List<List<Formula>> groups) {
        List<Formula> formulas = new ArrayList<>();
        groups.forEach(formulas::addAll);
        return List.copyOf(formulas);
    }

    /** The one of these candidates that has a label, or else the catalogue's. */
    public static Candidate among(List<Candidate> candidates, String label) {
        return candidates.stream()
                .filter(one -> one.label().equals(label))
                .findFirst()
                .orElseGet(() -> candidate(label));
    }
}
