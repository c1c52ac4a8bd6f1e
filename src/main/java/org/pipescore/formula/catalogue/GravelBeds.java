package org.pipescore.formula.catalogue;

import static java.lang.Math.log;
import static java.lang.Math.log10;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.pipescore.formula.Family.CHANNEL;
import static org.pipescore.formula.Limit.Variable.D84;
import static org.pipescore.formula.Limit.Variable.HYDRAULIC_RADIUS;
import static org.pipescore.formula.Limit.Variable.SLOPE;

import java.util.List;
import org.pipescore.formula.Formula;
import org.pipescore.formula.Need;
import org.pipescore.formula.Parameter;
import org.pipescore.hydraulics.Conduit;
import org.pipescore.hydraulics.Handbook;

/** Laws for rivers, most of which know the bed by its grain size. */
final class GravelBeds {
    private static final String DCASCADE = "dcascade-py/dcascade-py, src/flow_depth.py";

    private GravelBeds() {}

    static List<Formula> all() {
        return Catalogue.gather(List.of(logarithmic(), powers()));
    }

    private static List<Formula> logarithmic() {
        return List.of(
                grain("keulegan", "V = 2.5*ln(11*R/(a*D84)) * sqrt(g*R*J)")
                        .by("Keulegan", "1938")
                        .sourced("cpoli/earthsciencekit, docs/source/guides/geomorphology.rst, for the form")
                        .coefficient(
                                "a",
                                "sand roughness over D84",
                                0.01,
                                100,
                                1,
                                Handbook.builder().usual(1).build())
                        .note(
                                "For wide, fully rough channels. No source gives a = 1: others take 2.5 to 3 grain sizes, which gives a much lower velocity. The source has 1/0.41 for 2.5.")
                        .chezy((c, p) -> 2.5 * log(11 * submergence(c) / p[0]) * sqrt(c.gravity())),
                grain("limerinos", "n = 0.1129*R^(1/6) / (1.16 + 2*log10(R/D84)); V = R^(2/3) * sqrt(J) / n")
                        .by("Limerinos", "1970")
                        .sourced(Citations.HYDROCAL)
                        .range(HYDRAULIC_RADIUS, 0.31, 3.32)
                        .range(D84, 0.019, 0.747)
                        .chezy((c, p) -> (1.16 + 2 * log10(submergence(c))) / 0.1129),
                grain("hey", "1/sqrt(f) = 2.03*log10(a*R/(3.5*D84))")
                        .by("Hey", "1979")
                        .constant("a", "11.1 for a wide section, up to 13.46", 11.1)
                        .note("For R above about D84.")
                        .chezy((c, p) -> 2.03 * log10(p[0] * submergence(c) / 3.5) * sqrt(8 * c.gravity())),
                grain("bathurst", "V = (4 + 5.62*log10(R/D84)) * sqrt(g*R*J)")
                        .by("Bathurst", "1985")
                        .sourced(Citations.HYDROCAL)
                        .range(HYDRAULIC_RADIUS, 0.102, 1.6)
                        .range(D84, 0.113, 0.74)
                        .range(SLOPE, 0.004, 0.04)
                        .note("For mountain rivers. R is here the mean depth.")
                        .chezy((c, p) -> (4 + 5.62 * log10(submergence(c))) * sqrt(c.gravity())));
    }

    private static List<Formula> powers() {
        return List.of(
                grain("strickler", "n = a * (D84/spread)^(1/6); V = R^(2/3) * sqrt(J) / n")
                        .by("Strickler", "1923")
                        .sourced(Citations.HYDROCAL)
                        .constant("a", "leading constant", 0.0474)
                        .parameter(new Parameter(
                                "spread",
                                "D84 over D50",
                                1,
                                100,
                                2,
                                false,
                                Handbook.builder()
                                        .unconfirmed("a usual ratio for gravel")
                                        .usual(2)
                                        .build()))
                        .note("Manning's law with n from the median grain size D50, which is estimated from D84.")
                        .chezy((c, p) -> pow(submergence(c) * p[1], 1.0 / 6) / p[0]),
                new FormulaBuilder("jarrett", CHANNEL, "n = a * J^0.38 / R^0.16; V = R^(2/3) * sqrt(J) / n")
                        .by("Jarrett", "1984")
                        .sourced(Citations.HYDROCAL)
                        .constant("a", "leading constant", 0.32)
                        .range(HYDRAULIC_RADIUS, 0.15, 1.68)
                        .range(SLOPE, 0.002, 0.04)
                        .note("For steep streams. Use it for the velocity: the slope goes as V^8.3.")
                        .law(new PowerLaw(
                                pow(4, (2.0 / 3 + 0.16) / 0.12), 1 / 0.12, 1 / 0.12, (2.0 / 3 + 0.16) / 0.12)),
                grain("ferguson", "x = R/D84; V = a1*a2*x / sqrt(a1^2 + a2^2*x^(5/3)) * sqrt(g*R*J)")
                        .by("Ferguson", "2007")
                        .sourced("bceaton/stochasim, R/stochasim_functions.R, for the form")
                        .coefficient(
                                "a1",
                                "constant of deep flow",
                                0.1,
                                100,
                                6.5,
                                Handbook.builder().sourced(DCASCADE).usual(6.5).build())
                        .coefficient(
                                "a2",
                                "constant of shallow flow",
                                0.1,
                                100,
                                2.5,
                                Handbook.builder().sourced(DCASCADE).usual(2.5).build())
                        .note("The variable-power equation, for shallow and deep flow over gravel and boulders.")
                        .chezy((c, p) -> {
                            double x = submergence(c);
                            return p[0] * p[1] * x * sqrt(c.gravity() / (p[0] * p[0] + p[1] * p[1] * pow(x, 5.0 / 3)));
                        }));
    }

    private static FormulaBuilder grain(String id, String equation) {
        return new FormulaBuilder(id, CHANNEL, equation).needs(Need.D84);
    }

    private static double submergence(Conduit conduit) {
        return conduit.hydraulicRadius() / conduit.d84();
    }
}
