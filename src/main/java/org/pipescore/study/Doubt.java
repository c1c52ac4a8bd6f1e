package org.pipescore.study;

import java.util.List;
import org.pipescore.formula.Candidate;
import org.pipescore.hydraulics.Provenance;
import org.pipescore.hydraulics.Wall;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** A reason not to trust what a formula gives. Every command that meets one words it the same way. */
public enum Doubt {
    TRANSITIONAL("Re lies between 2000 and 4000, where flow may be laminar or turbulent and no formula is reliable:"),
    LAMINAR_FLOW("The flow is laminar, so f is 64/Re, as colebrook and laminar give it. These are far from that:"),
    OUT_OF_RANGE("Used outside the stated range:"),
    NO_EXACT_SOLUTION("The loss falls within a jump of the law, as at Re 2000, so the answer is the jump itself:"),
    CHANNEL_FORMULA("Made for open channels, and used here on a full pipe:"),
    PIPE_FORMULA("Made for full pipes, and used here on a channel with D = 4R:"),
    OTHER_MATERIAL("Made for another material:"),
    ASSUMED_NEW("The pipe is not new, but these have only a coefficient for new pipe, so their loss may be too low:"),
    UNCONFIRMED("No citable source was read for the formula or for a coefficient:"),
    // These two only bar a recommendation. No command warns of them.
    DESIGN_MARGIN(""),
    BASELINE("");

    private static final int MOST_NAMED = 6;

    private final String sentence;

    Doubt(String sentence) {
        this.sentence = sentence;
    }

    /** A warning that names these formulas, or nothing if there are none. */
    public List<Warning> about(List<String> formulas) {
        // Where a table has no room for the provenance, this warning is a formula's only mark, so it names them all.
        int most = this == UNCONFIRMED ? formulas.size() : MOST_NAMED;
        return formulas.isEmpty()
                ? List.of()
                : List.of(WarningCode.valueOf(name()).warning(sentence + " " + Words.list(formulas, most) + "."));
    }

    /** A warning of the formulas that take any of these walls as new. */
    public static List<Warning> takenAsNew(List<Candidate> candidates, List<Wall> walls) {
        return ASSUMED_NEW.about(candidates.stream()
                .filter(each -> walls.stream().anyMatch(each::takesAsNew))
                .map(Candidate::label)
                .toList());
    }

    /** A warning of the formulas that are unconfirmed on any of these walls; by id, where no coefficient is to blame. */
    public static List<Warning> unconfirmed(List<Candidate> candidates, List<Wall> walls) {
        return UNCONFIRMED.about(candidates.stream()
                .filter(each -> walls.stream().anyMatch(wall -> each.provenance(wall) == Provenance.UNCONFIRMED))
                .map(each -> each.formula().origin().provenance() == Provenance.UNCONFIRMED
                        ? each.formula().id()
                        : each.label())
                .distinct()
                .toList());
    }
}
