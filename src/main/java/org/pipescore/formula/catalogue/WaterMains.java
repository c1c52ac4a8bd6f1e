package org.pipescore.formula.catalogue;

import static java.lang.Math.pow;
import static org.pipescore.formula.Family.EMPIRICAL;
import static org.pipescore.formula.Limit.Variable.DIAMETER;
import static org.pipescore.formula.Limit.Variable.VELOCITY;
import static org.pipescore.hydraulics.Material.ASBESTOS_CEMENT;
import static org.pipescore.hydraulics.Material.CAST_IRON;
import static org.pipescore.hydraulics.Material.STEEL;

import java.util.List;
import org.pipescore.formula.Formula;
import org.pipescore.formula.Parameter;
import org.pipescore.formula.Purpose;
import org.pipescore.hydraulics.Handbook;
import org.pipescore.hydraulics.Material;

/** Power laws for water mains in general, and those made for asbestos cement. */
final class WaterMains {
    private static final String JACASE = "DDorch/jacase, lechapt_calmon.config.json";

    private WaterMains() {}

    static List<Formula> all() {
        return Catalogue.gather(List.of(general(), List.of(lechaptCalmon()), shevelev(), asbestosCement()));
    }

    private static List<Formula> general() {
        return List.of(
                new FormulaBuilder("hazen-williams", EMPIRICAL, "V = 0.849*c * R^0.63 * J^0.54")
                        .purpose(Purpose.USUAL)
                        .by("Hazen, Williams", "1905")
                        .sourced("https://www.reviewcivilpe.com/tag/hazen-williams/")
                        .parameter(MaterialTable.HAZEN_WILLIAMS_C)
                        .range(DIAMETER, 0.05, Double.POSITIVE_INFINITY)
                        .range(VELOCITY, 0, 3)
                        .turbulent()
                        .note("For water at ordinary temperatures. The form with 10.67 and Q differs by about 0.3 %.")
                        .law(PowerLaw.velocityOfRadius(0.849, 0.63, 0.54)),
                new FormulaBuilder("modified-hazen-williams", EMPIRICAL, "J = (Q/cr)^1.81 / (994.62*D^4.81)")
                        .named("Hazen-Williams (modified)")
                        .by("Jain and others", "1978")
                        .sourced("monishwaran57/manual_opti, opti_classess.py")
                        .constant("cr", "1 for smooth pipe, and less for old", 1)
                        .turbulent()
                        .note("The source names neither the law nor its authors.")
                        .law(PowerLaw.slopeOfFlow(1 / 994.62, -1.81, 1.81, 4.81)),
                new FormulaBuilder("flamant", EMPIRICAL, "J = 4*b * V^1.75 / D^1.25")
                        .by("Flamant", "1891")
                        .sourced(Citations.LECTURES)
                        .parameter(MaterialTable.FLAMANT_B)
                        .range(DIAMETER, 0.0125, 0.1)
                        .turbulent()
                        .madeFor(Material.GALVANISED, CAST_IRON, STEEL, Material.CONCRETE, Material.PVC, Material.HDPE)
                        .law(PowerLaw.slopeOfVelocity(4, 1.75, 1.25)),
                new FormulaBuilder("scobey", EMPIRICAL, "J = 4.098e-3*k * Q^1.9 / D^4.9")
                        .by("Scobey", "1930")
                        .sourced(Citations.FORMULA_SHEET)
                        .parameter(MaterialTable.SCOBEY_K)
                        .turbulent()
                        .madeFor(STEEL)
                        .note("The source prints D^1.1, which belongs to the form in V; 4.9 is a correction.")
                        .law(PowerLaw.slopeOfFlow(4.098e-3, 1.9, 4.9)));
    }

    private static Formula lechaptCalmon() {
        Handbook flowExponent = lechaptClasses(1.78, 1.84, 1.89, 1.93, 1.96, 1.975, 2);
        Handbook boreExponent = lechaptClasses(4.78, 4.88, 5.01, 5.11, 5.19, 5.25, 5.33);
        return new FormulaBuilder("lechapt-calmon", EMPIRICAL, "J = 0.001*l * Q^m / D^n")
                .by("Lechapt, Calmon", "1965")
                .sourced(JACASE)
                .coefficient(
                        "l",
                        "leading constant",
                        0.01,
                        100,
                        1.1,
                        lechaptClasses(0.916, 1.01, 1.1, 1.16, 1.4, 1.601, 1.863))
                .parameter(new Parameter("m", "exponent of the flow", 1, 3, 1.89, false, flowExponent))
                .parameter(new Parameter("n", "exponent of the diameter", 3, 7, 5.01, false, boreExponent))
                .range(VELOCITY, 0.4, 2)
                .turbulent()
                .note(
                        "Power laws fitted to Colebrook's. Two more classes: spun-lined iron (1.049, 1.86, 4.93), and smooth"
                                + " pipe of 0.25 to 1 m (0.971, 1.81, 4.81).")
                .law((c, v, p) -> c.darcy(v, 0.001 * p[0] * pow(v * c.area(), p[1]) / pow(c.diameter(), p[2])));
    }

    private static Handbook lechaptClasses(
            double smooth, double plastic, double rolled, double spun, double lined, double bare, double corroded) {
        return Handbook.builder()
                .sourced(JACASE)
                .usual(smooth, Material.SMOOTH)
                .usual(plastic, Material.PVC, Material.HDPE)
                .usual(rolled, STEEL)
                .usual(spun, Material.CONCRETE)
                .usual(lined, Material.DUCTILE_IRON)
                .usual(bare, CAST_IRON)
                .used(corroded, STEEL, CAST_IRON)
                .build();
    }

    private static List<Formula> shevelev() {
        return List.of(
                new FormulaBuilder(
                                "shevelev",
                                EMPIRICAL,
                                "J = 0.00107*V^2/D^1.3 if V >= 1.2, else 0.000912*(1 + 0.867/V)^0.3*V^2/D^1.3")
                        .by("Shevelev", "1953")
                        .sourced(Citations.SHEVELEV)
                        .range(DIAMETER, 0.05, 1)
                        .turbulent()
                        .madeFor(STEEL, CAST_IRON)
                        .note("For used pipe.")
                        .law((c, v, p) -> 2
                                * c.gravity()
                                * (v >= 1.2 ? 0.00107 : 0.000912 * pow(1 + 0.867 / v, 0.3))
                                / pow(c.diameter(), 0.3)),
                new FormulaBuilder("shevelev-new", EMPIRICAL, "f = a * ((1 + b/V) / D)^m")
                        .by("Shevelev", "1953")
                        .sourced(Citations.SHEVELEV)
                        .coefficient("a", "leading constant", 1e-4, 1, 0.0159, shevelevClasses(0.0159, 0.0144, 0.011))
                        .parameter(
                                new Parameter("b", "in m/s", 0, 100, 0.684, false, shevelevClasses(0.684, 2.36, 3.51)))
                        .parameter(
                                new Parameter("m", "exponent", 0, 1, 0.226, false, shevelevClasses(0.226, 0.284, 0.19)))
                        .turbulent()
                        .madeFor(STEEL, CAST_IRON, ASBESTOS_CEMENT)
                        .note("For new pipe.")
                        .law((c, v, p) -> p[0] * pow((1 + p[1] / v) / c.diameter(), p[2])));
    }

    private static Handbook shevelevClasses(double steel, double castIron, double asbestosCement) {
        return Handbook.builder()
                .sourced(Citations.SHEVELEV)
                .usual(steel, STEEL)
                .usual(castIron, CAST_IRON)
                .usual(asbestosCement, ASBESTOS_CEMENT)
                .build();
    }

    private static List<Formula> asbestosCement() {
        return List.of(
                asbestosCement("scimemi", "V = k * D^0.68 * J^0.56")
                        .by("Scimemi", "1925")
                        .sourced(Citations.FORMULA_SHEET)
                        .constant("k", "leading constant", 61.5)
                        .law(PowerLaw.velocityOfDiameter(1, 0.68, 0.56)),
                asbestosCement("meyer-peter", "V = k * R^0.68 * J^0.526")
                        .by("Meyer-Peter", "1931")
                        .unconfirmed(Citations.EXPONENT_ONLY)
                        .constant("k", "leading constant", 135)
                        .note("Unrelated to the bed-load law of Meyer-Peter and Mueller.")
                        .law(PowerLaw.velocityOfRadius(1, 0.68, 0.526)),
                asbestosCement("ludin", "V = k * R^0.65 * J^0.54")
                        .by("Ludin", "1932")
                        .unconfirmed(Citations.EXPONENT_ONLY)
                        .constant("k", "leading constant", 134)
                        .note("k is 134 for straight pipe, and 122 with fittings.")
                        .law(PowerLaw.velocityOfRadius(1, 0.65, 0.54)),
                asbestosCement("stucky", "V = k * R^0.645 * J^0.555")
                        .by("Stucky", "1943")
                        .unconfirmed(Citations.EXPONENT_ONLY)
                        .constant("k", "leading constant", 140)
                        .law(PowerLaw.velocityOfRadius(1, 0.645, 0.555)));
    }

    private static FormulaBuilder asbestosCement(String id, String equation) {
        return new FormulaBuilder(id, EMPIRICAL, equation)
                .madeFor(ASBESTOS_CEMENT)
                .turbulent();
    }
}
