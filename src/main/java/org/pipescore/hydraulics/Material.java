package org.pipescore.hydraulics;

import java.util.Optional;

/** What a pipe is made of. */
public enum Material {
    PVC,
    HDPE,
    ASBESTOS_CEMENT,
    COPPER,
    STEEL,
    GALVANISED,
    CAST_IRON,
    DUCTILE_IRON,
    CONCRETE,
    GRP,
    STAINLESS_STEEL,
    PEX,
    POLYPROPYLENE,
    SMOOTH,
    /** Not given: formulas that need a material's coefficient cannot be used. */
    UNSTATED;

    /** Whether it is drawn or extruded, so that the laws of smooth pipes are meant for it. */
    public boolean isSmooth() {
        return this == PVC || this == HDPE || this == COPPER || this == GRP || this == SMOOTH || like().isPresent();
    }

    /** Whether rust can make it many times rougher than it was. */
    public boolean corrodes() {
        return this == STEEL || this == GALVANISED || this == CAST_IRON || this == DUCTILE_IRON;
    }

    /** The material whose coefficients stand in where a handbook has none for this one. */
    public Optional<Material> like() {
        return switch (this) {
            case PEX, POLYPROPYLENE -> Optional.of(HDPE);
            case STAINLESS_STEEL -> Optional.of(COPPER);
            default -> Optional.empty();
        };
    }
}
