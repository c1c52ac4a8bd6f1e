package org.pipescore.study.verdict;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.BoundFormula;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Family;
import org.pipescore.formula.Formula;
import org.pipescore.formula.Purpose;
import org.pipescore.hydraulics.Provenance;
import org.pipescore.hydraulics.Wall;
import org.pipescore.study.Doubt;
import org.pipescore.study.Predictions;
import org.pipescore.study.error.PipeModel;

/** The reasons why a formula cannot be recommended for some pipes, however well it fits them. */
public final class Suitability {
    private Suitability() {}

    /** All but those that depend on its values at the readings. */
    public static Set<Doubt> doubts(Candidate candidate, Measurements data) {
        return doubts(candidate, data, data.allWalls());
    }

    /** The same for the pipes of some walls. */
    static Set<Doubt> doubts(Candidate candidate, Measurements data, List<Wall> walls) {
        Formula formula = candidate.formula();
        Set<Doubt> doubts = EnumSet.noneOf(Doubt.class);
        if (candidate.provenance(walls) == Provenance.UNCONFIRMED) {
            doubts.add(Doubt.UNCONFIRMED);
        }
        if (!madeForMaterial(formula, walls).orElse(false)) {
            doubts.add(Doubt.OTHER_MATERIAL);
        }
        if (!Predictions.suits(formula, data)) {
            doubts.add(data.kind() == Measurements.Kind.CHANNEL ? Doubt.PIPE_FORMULA : Doubt.CHANNEL_FORMULA);
        }
        if (formula.purpose() == Purpose.DESIGN_MARGIN) {
            doubts.add(Doubt.DESIGN_MARGIN);
        }
        if (formula.purpose() == Purpose.BASELINE && candidate.given().isEmpty()) {
            doubts.add(Doubt.BASELINE);
        }
        return doubts;
    }

    /** Whether it was made for every material here; empty if that depends on one that is not stated. */
    public static Optional<Boolean> madeForMaterial(Formula formula, List<Wall> walls) {
        List<Optional<Boolean>> each =
                walls.stream().map(wall -> formula.madeFor(wall.material())).toList();
        return each.contains(Optional.of(false))
                ? Optional.of(false)
                : each.contains(Optional.<Boolean>empty()) ? Optional.empty() : Optional.of(true);
    }

    /** Some laws of turbulent flow state no range. A user's own law is theirs to vouch for. */
    public static boolean failsInLaminarFlow(BoundFormula formula, PipeModel pipe) {
        Measurements data = pipe.data();
        return data.kind() != Measurements.Kind.CHANNEL
                && formula.formula().family() != Family.USER
                && Arrays.stream(pipe.laminarRows())
                        .anyMatch(row -> !formula.isLaminarAt(
                                data.conduit(row), data.velocity().get(row)));
    }
}
