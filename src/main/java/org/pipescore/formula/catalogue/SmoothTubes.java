package org.pipescore.formula.catalogue;

import static java.lang.Math.pow;
import static org.pipescore.formula.Family.EMPIRICAL;
import static org.pipescore.formula.Limit.Variable.DIAMETER;
import static org.pipescore.hydraulics.Material.COPPER;
import static org.pipescore.hydraulics.Material.HDPE;
import static org.pipescore.hydraulics.Material.PVC;

import java.util.List;
import org.pipescore.formula.Family;
import org.pipescore.formula.Formula;
import org.pipescore.formula.Purpose;
import org.pipescore.hydraulics.Material;

/** Laws made for water in plastic, copper and brass. */
final class SmoothTubes {
    private SmoothTubes() {}

    static List<Formula> all() {
        return Catalogue.gather(List.of(plastic(), otherPlastic(), drawnMetal()));
    }

    private static List<Formula> plastic() {
        return List.of(
                new FormulaBuilder("veronese-datei", EMPIRICAL, "J = k * Q^1.8 / D^4.8")
                        .by("Veronese, Datei", "")
                        .sourced(Citations.FORMULA_SHEET)
                        .constant("k", "leading constant", 0.00092)
                        .reynolds(4e4, 1e6)
                        .madeFor(PVC)
                        .law(PowerLaw.slopeOfFlow(1, 1.8, 4.8)),
                new FormulaBuilder("cruciani-margaritora", EMPIRICAL, "J = k * Q^1.75 / D^4.75")
                        .by("Cruciani, Margaritora", "")
                        .sourced(Citations.FORMULA_SHEET)
                        .constant("k", "leading constant", 0.00099)
                        .reynolds(4e3, 1e6)
                        .madeFor(HDPE)
                        .note("It has the exponents of Blasius, and 23 % more loss at 15 C.")
                        .law(PowerLaw.slopeOfFlow(1, 1.75, 4.75)),
                new FormulaBuilder(
                                "watters-keller",
                                EMPIRICAL,
                                "J = 7.89e-4*Q^1.75/D^4.75 if D < 0.125, else 9.58e-4*Q^1.83/D^4.83")
                        .by("Watters, Keller", "1978")
                        .sourced("ozanaydingunes/Irrismart, www/js/hydraulics.js, after Keller and Bliesner (1990)")
                        .turbulent()
                        .madeFor(PVC, HDPE)
                        .note("For water near 20 C.")
                        .law((c, v, p) -> c.darcy(v, wattersKeller(v * c.area(), c.diameter()))),
                new FormulaBuilder("bagarello", Family.FRICTION_FACTOR, "f = a / Re^0.25")
                        .by("Bagarello and others", "1995")
                        .constant("a", "leading constant", 0.302)
                        .reynolds(3000, 36000)
                        .madeFor(HDPE)
                        .note("For low-density polyethylene laterals of 16 to 25 mm.")
                        .law((c, v, p) -> p[0] / pow(c.reynolds(v), 0.25)),
                new FormulaBuilder(
                                "iso-10501",
                                EMPIRICAL,
                                "J = 5.37e-4*V^1.76/D^1.24 if Re < 1.5e5, else 5.79e-4*V^1.8/D^1.2")
                        .named("ISO/TR 10501")
                        .by("ISO/TR 10501", "1993")
                        .reynolds(4e3, 1e6)
                        .madeFor(PVC, HDPE)
                        .note("For water at 20 C; the report's correction for temperature is not applied.")
                        .law((c, v, p) -> c.darcy(
                                v,
                                c.reynolds(v) < 1.5e5
                                        ? 5.37e-4 * pow(v, 1.76) / pow(c.diameter(), 1.24)
                                        : 5.79e-4 * pow(v, 1.8) / pow(c.diameter(), 1.2))),
                new FormulaBuilder("shevelev-plastic", EMPIRICAL, "J = k * V^1.774 / D^1.226")
                        .purpose(Purpose.DESIGN_MARGIN)
                        .by("Shevelev", "")
                        .sourced(Citations.SHEVELEV)
                        .constant("k", "leading constant", 0.000685)
                        .turbulent()
                        .madeFor(PVC, HDPE)
                        .note(
                                "A design law, said to include 15 % for joints and laying, so a rig that reads high favours it, and minor losses count some of that twice. So it is never recommended. For glass, k is 0.000745.")
                        .law(PowerLaw.slopeOfVelocity(1, 1.774, 1.226)));
    }

    private static List<Formula> otherPlastic() {
        return List.of(
                new FormulaBuilder("cardoso-frizzone", Family.FRICTION_FACTOR, "f = a / Re^0.25")
                        .by("Cardoso, Frizzone, Rezende", "2008")
                        .sourced("the paper's abstract, https://pt.scribd.com/document/580394780")
                        .constant("a", "leading constant", 0.300)
                        .reynolds(6000, 72000)
                        .madeFor(HDPE)
                        .note("For low-density polyethylene tubes of 10 to 19.7 mm.")
                        .law((c, v, p) -> p[0] / pow(c.reynolds(v), 0.25)),
                new FormulaBuilder("shevelev-grp", EMPIRICAL, "f = a / (V*D)^0.226")
                        .by("Shevelev", "")
                        .sourced(Citations.SHEVELEV)
                        .constant("a", "leading constant", 0.0146)
                        .turbulent()
                        .madeFor(Material.GRP)
                        .law((c, v, p) -> p[0] / pow(v * c.diameter(), 0.226)));
    }

    private static List<Formula> drawnMetal() {
        return List.of(
                new FormulaBuilder("weston", EMPIRICAL, "f = 0.0126 + (0.01739 - 0.1087*D) / sqrt(V)")
                        .by("Weston", "")
                        .sourced("https://architerial.jp/friction_loss_water_pressure")
                        .range(DIAMETER, 0, 0.05)
                        .turbulent()
                        .madeFor(COPPER)
                        .note(
                                "Japan's usual law for service pipes. The source names no material, and it is listed here for drawn metal.")
                        .law((c, v, p) -> 0.0126 + (0.01739 - 0.1087 * c.diameter()) / Math.sqrt(v)),
                new FormulaBuilder("saph-schoder", EMPIRICAL, "J = k * V^1.75 / D^1.25")
                        .by("Saph, Schoder", "1903")
                        .unconfirmed(Citations.EXPONENT_ONLY)
                        .constant("k", "leading constant", 0.000536)
                        .range(DIAMETER, 0.0025, 0.053)
                        .turbulent()
                        .madeFor(COPPER)
                        .law(PowerLaw.slopeOfVelocity(1, 1.75, 1.25)),
                new FormulaBuilder("fair-whipple-hsiao", EMPIRICAL, "Q = k * D^2.71 * J^0.57")
                        .by("Fair, Whipple, Hsiao", "1930")
                        .sourced(Citations.MULTIVIX)
                        .constant("k", "leading constant", 55.934)
                        .range(DIAMETER, 0.0125, 0.1)
                        .turbulent()
                        .madeFor(COPPER)
                        .note("For cold water; k is 63.281 for hot. For galvanised pipe, see fair-whipple-hsiao-iron.")
                        .law(PowerLaw.flowOfDiameter(2.71, 0.57)));
    }

    private static double wattersKeller(double flow, double bore) {
        return bore < 0.125 ? 7.89e-4 * pow(flow, 1.75) / pow(bore, 4.75) : 9.58e-4 * pow(flow, 1.83) / pow(bore, 4.83);
    }
}
