package org.pipescore.hydraulics;

import static org.pipescore.hydraulics.Material.ASBESTOS_CEMENT;
import static org.pipescore.hydraulics.Material.CAST_IRON;
import static org.pipescore.hydraulics.Material.CONCRETE;
import static org.pipescore.hydraulics.Material.COPPER;
import static org.pipescore.hydraulics.Material.DUCTILE_IRON;
import static org.pipescore.hydraulics.Material.GALVANISED;
import static org.pipescore.hydraulics.Material.GRP;
import static org.pipescore.hydraulics.Material.HDPE;
import static org.pipescore.hydraulics.Material.PVC;
import static org.pipescore.hydraulics.Material.SMOOTH;
import static org.pipescore.hydraulics.Material.STEEL;

import org.pipescore.InputException;
import org.pipescore.text.Numbers;

/** The absolute sand roughness of pipe walls, in metres. */
public final class Roughness {
    public static final Handbook HANDBOOK = Handbook.builder()
            .sourced("by definition")
            .usual(0, SMOOTH)
            .sourced("fluids 1.3.1, fluids/friction.py")
            .usual(0.15e-3, GALVANISED)
            .usual(0.26e-3, CAST_IRON)
            .usual(0.3e-3, CONCRETE)
            .used(0.4e-3, STEEL)
            .used(1.4e-3, CAST_IRON)
            .used(0.6e-3, ASBESTOS_CEMENT)
            .sourced("the middle of the range in fluids 1.3.1, fluids/friction.py")
            .usual(0.075e-3, ASBESTOS_CEMENT)
            .sourced("https://www.efunda.com/formulae/fluids/roughness.cfm, after Binder (1973)")
            .usual(0.0015e-3, COPPER)
            .usual(0.045e-3, STEEL)
            .sourced("the ends of the range for plastic pipes, https://caetool.com/tag/surface-roughness")
            .usual(0.0015e-3, PVC)
            .usual(0.007e-3, HDPE, Material.PEX, Material.POLYPROPYLENE)
            .sourced(
                    "the top of the range for turned or blasted stainless steel, https://caetool.com/tag/surface-roughness")
            .usual(0.006e-3, Material.STAINLESS_STEEL)
            .unconfirmed()
            .usual(0.1e-3, DUCTILE_IRON)
            .usual(0.01e-3, GRP)
            .build();

    private Roughness() {}

    /** An {@link InputException} unless a roughness leaves the bore open. */
    public static void requireWithin(double roughness, double diameter) {
        if (!(roughness < diameter / 2)) {
            throw new InputException(
                    "a roughness of " + Numbers.brief(roughness * 1e3) + " mm is too large for an inner diameter of "
                            + Numbers.brief(diameter * 1e3) + " mm. Check the units of both.");
        }
    }
}
