package org.pipescore.formula;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pipescore.hydraulics.Conduit;
import org.pipescore.hydraulics.Material;

/**
 * One entry of the catalogue, or a user's own.
 *
 * @param name in a sentence, such as "Colebrook-White"
 * @param range empty when none is stated
 * @param materials what it was made for; empty when it is general
 */
public record Formula(
        String id,
        String name,
        Purpose purpose,
        Family family,
        String equation,
        List<Parameter> parameters,
        Set<Need> needs,
        List<Limit> range,
        Set<Material> materials,
        Origin origin,
        String note,
        Law law) {
    /** The name under which the wall's absolute roughness is given and fitted. */
    public static final String ROUGHNESS = "roughness";

    /** The id of the formula that others are measured against, and that stands for its approximations. */
    public static final String COLEBROOK = "colebrook";

    /** A general formula that goes by its id, as a user's own does. */
    public Formula(
            String id,
            Family family,
            String equation,
            List<Parameter> parameters,
            Set<Need> needs,
            List<Limit> range,
            Origin origin,
            Law law) {
        this(id, id, Purpose.GENERAL, family, equation, parameters, needs, range, Set.of(), origin, "", law);
    }

    /** Whether it only imitates another law of the catalogue. */
    public boolean isImitation() {
        return family == Family.COLEBROOK_APPROXIMATION || purpose == Purpose.COPY;
    }

    /** Whether it was made for this material or for any; empty if that depends on a material that is not stated. */
    public Optional<Boolean> madeFor(Material material) {
        if (materials.isEmpty() || materials.contains(material)) {
            return Optional.of(true);
        }
        return material == Material.UNSTATED
                ? Optional.empty()
                : Optional.of(materials.contains(Material.SMOOTH) && material.isSmooth());
    }

    public boolean inRange(Conduit conduit, double velocity, double slope) {
        for (int i = 0; i < range.size(); i++) {
            if (!range.get(i).holds(conduit, velocity, slope)) {
                return false;
            }
        }
        return true;
    }
}
