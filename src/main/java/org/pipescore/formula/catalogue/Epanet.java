package org.pipescore.formula.catalogue;

import static java.lang.Math.log10;
import static java.lang.Math.pow;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pipescore.formula.Family;
import org.pipescore.formula.Formula;
import org.pipescore.formula.Need;
import org.pipescore.formula.Purpose;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;

/** The three laws of EPANET with its own constants, which are in feet and seconds. */
final class Epanet {
    private static final double FOOT = 0.3048;
    private static final double GRAVITY = 32.2 * FOOT;
    private static final double VISCOUS_TERM_AT_4000 = 5.74 / pow(4000, 0.9);

    private Epanet() {}

    static List<Formula> all() {
        return List.of(
                entry(
                                "epanet-darcy-weisbach",
                                Family.FRICTION_FACTOR,
                                "f = 64/Re if Re <= 2000, swamee-jain if Re >= 4000, else Dunlop's cubic between them")
                        .needs(Need.ROUGHNESS)
                        .note(
                                "EPANET takes g as 32.2 ft/s2, so f is scaled by 0.9992 here to give its head loss. For its"
                                        + " default fluid, give " + Setting.VISCOSITY.with("1.1e-5ft2/s") + ".")
                        .law((c, v, p) -> darcy(c.reynolds(v), c.relativeRoughness()) * c.gravity() / GRAVITY),
                entry(
                                "epanet-hazen-williams",
                                Family.EMPIRICAL,
                                "J = 4.727 * (Q/0.3048^3)^1.852 / (c^1.852 * (D/0.3048)^4.871)")
                        .parameter(MaterialTable.HAZEN_WILLIAMS_C)
                        .turbulent()
                        .law(PowerLaw.slopeOfFlow(4.727 * pow(FOOT, 4.871 - 3 * 1.852), -1.852, 1.852, 4.871)),
                entry("epanet-manning", Family.EMPIRICAL, "J = (n * V/0.3048 / 1.49)^2 / (R/0.3048)^1.333")
                        .parameter(MaterialTable.MANNING_N)
                        .turbulent()
                        .law(new PowerLaw(pow(4 * FOOT, 1.333) / pow(1.49 * FOOT, 2), 2, 2, 1.333)));
    }

    private static FormulaBuilder entry(String id, Family family, String equation) {
        return new FormulaBuilder(id, family, equation)
                .named("EPANET's "
                        + Stream.of(id.split("-"))
                                .skip(1)
                                .map(Words::capitalised)
                                .collect(Collectors.joining("-")))
                .purpose(Purpose.COPY)
                .by("EPANET 2.2", "")
                .sourced(Citations.EPANET);
    }

    private static double darcy(double reynolds, double relativeRoughness) {
        if (reynolds <= 2000) {
            return 64 / reynolds;
        }
        if (reynolds >= 4000) {
            return FactorLaw.fromInverseRoot(-2 * log10(relativeRoughness / 3.7 + 5.74 / pow(reynolds, 0.9)));
        }
        // The cubic meets both neighbours in value and in slope.
        double u = relativeRoughness / 3.7 + VISCOUS_TERM_AT_4000;
        double w = -2 * log10(u);
        double p = FactorLaw.fromInverseRoot(w);
        double q = p * (2 - 0.00514214965799094 / (u * w));
        double r = reynolds / 2000;
        return 7 * p
                - q
                + r * (0.128 - 17 * p + 2.5 * q + r * (-0.128 + 13 * p - 2 * q + r * (0.032 - 3 * p + 0.5 * q)));
    }
}
