package org.pipescore.study.verdict;

import java.util.List;
import java.util.stream.Stream;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Formula;
import org.pipescore.formula.Purpose;
import org.pipescore.formula.catalogue.Catalogue;
import org.pipescore.formula.catalogue.Shortlist;
import org.pipescore.hydraulics.Wall;
import org.pipescore.study.Predictions;
import org.pipescore.study.pipe.FreeCoefficients;

/**
 * The formulas that a verdict chooses among.
 *
 * @param named by the user
 * @param open whether the usual formulas are tried too, and the rest of the catalogue if none will do
 */
public record FormulaChoice(List<Candidate> named, boolean open) {
    public static final FormulaChoice OPEN = new FormulaChoice(List.of(), true);

    public static FormulaChoice of(Shortlist shortlist) {
        return new FormulaChoice(shortlist.chosen(formula -> false), shortlist.isOpen());
    }

    /** Those whose coefficients engineers expect, for readings that are not laminar. */
    public static List<Candidate> usual(Measurements data) {
        return Catalogue.all().stream()
                .filter(formula -> formula.purpose() == Purpose.REFERENCE || formula.purpose() == Purpose.USUAL)
                .filter(formula -> Predictions.suits(formula, data))
                .map(Candidate::of)
                .filter(candidate ->
                        FreeCoefficients.leading(candidate).obstacle(data).isEmpty())
                .toList();
    }

    /** Those that are always fitted. One that the user named, with any value, takes the place of the catalogue's. */
    List<Candidate> first(Measurements data, boolean laminar) {
        List<Candidate> usual =
                !open ? List.of() : laminar ? List.of(Candidate.of(Catalogue.first(Purpose.LAMINAR))) : usual(data);
        return Stream.concat(usual.stream().filter(one -> !isNamed(one.formula())), named.stream())
                .toList();
    }

    /** The rest that suit the pipes. An imitation of a law that was rejected could pass only by chance. */
    List<Candidate> reserve(Measurements data, List<Wall> walls) {
        return Catalogue.all().stream()
                .filter(formula ->
                        open && formula.purpose() == Purpose.GENERAL && !formula.isImitation() && !isNamed(formula))
                .map(Candidate::of)
                .filter(candidate -> Suitability.doubts(candidate, data, walls).isEmpty())
                .toList();
    }

    private boolean isNamed(Formula formula) {
        return named.stream().anyMatch(one -> one.formula().id().equals(formula.id()));
    }
}
