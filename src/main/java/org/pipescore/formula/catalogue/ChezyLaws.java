package org.pipescore.formula.catalogue;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.pipescore.formula.Family.CHANNEL;
import static org.pipescore.formula.Family.PIPE_AND_CHANNEL;

import java.util.List;
import java.util.Optional;
import org.pipescore.formula.Formula;
import org.pipescore.formula.Limit;
import org.pipescore.formula.Purpose;
import org.pipescore.hydraulics.Coefficient;
import org.pipescore.hydraulics.Provenance;

/** The classical laws of channels with rigid walls, most of which also serve for pipes. */
final class ChezyLaws {
    static final String BAZIN_SOURCE = "ezformula.net, formula 1113062";

    private ChezyLaws() {}

    static List<Formula> all() {
        return Catalogue.gather(List.of(pipesAndChannels(), channels()));
    }

    private static List<Formula> pipesAndChannels() {
        return List.of(
                new FormulaBuilder("manning", PIPE_AND_CHANNEL, "V = R^(2/3) * sqrt(J) / n")
                        .purpose(Purpose.USUAL)
                        .by("Manning, Gauckler, Strickler", "1889")
                        .sourced(Citations.FORMULA_SHEET)
                        .parameter(MaterialTable.MANNING_N)
                        .turbulent()
                        .note("Made for rough turbulent flow.")
                        .chezy((c, p) -> pow(c.hydraulicRadius(), 1.0 / 6) / p[0]),
                new FormulaBuilder("kutter", PIPE_AND_CHANNEL, "V = 100*sqrt(R) / (m + sqrt(R)) * sqrt(R*J)")
                        .by("Kutter", "1870")
                        .sourced(Citations.FRANQUET)
                        .parameter(MaterialTable.KUTTER_M)
                        .range(Limit.Variable.SLOPE, 0.0005, Double.POSITIVE_INFINITY)
                        .turbulent()
                        .note("The short form. It gives high losses in small pipes.")
                        .chezy((c, p) -> 100 / (1 + p[0] / sqrt(c.hydraulicRadius()))),
                new FormulaBuilder("bazin", PIPE_AND_CHANNEL, "V = 87 / (1 + gamma/sqrt(R)) * sqrt(R*J)")
                        .by("Bazin", "1897")
                        .sourced(BAZIN_SOURCE)
                        .parameter(MaterialTable.BAZIN_GAMMA)
                        .turbulent()
                        .note(
                                "In channels, gamma is 0.46 for rubble, 0.85 to 1.30 for earth and 1.75 for very rough beds.")
                        .chezy((c, p) -> 87 / (1 + p[0] / sqrt(c.hydraulicRadius()))),
                new FormulaBuilder(
                                "ganguillet-kutter",
                                PIPE_AND_CHANNEL,
                                "c = (23 + 1/n + 0.00155/J) / (1 + (23 + 0.00155/J)*n/sqrt(R)); V = c * sqrt(R*J)")
                        .by("Ganguillet, Kutter", "1869")
                        .sourced(Citations.BRITANNICA + ", converted from feet")
                        .parameter(MaterialTable.MANNING_N)
                        .turbulent()
                        .note("In small pipes the same n gives far more loss than in Manning's law.")
                        .law(new GanguilletKutter()));
    }

    private static List<Formula> channels() {
        return List.of(
                new FormulaBuilder("chezy", CHANNEL, "V = c * sqrt(R*J)")
                        .by("Chezy", "")
                        .sourced(Citations.FRANQUET)
                        .coefficient("c", "Chezy's C, in m^0.5/s", 0.1, 1000, 40, wall -> Optional.empty())
                        .turbulent()
                        .note("C must be given or fitted.")
                        .chezy((c, p) -> p[0]),
                new FormulaBuilder(
                                "pavlovsky",
                                CHANNEL,
                                "y = 2.5*sqrt(n) - 0.13 - 0.75*sqrt(R)*(sqrt(n) - 0.10); V = R^y/n * sqrt(R*J)")
                        .by("Pavlovsky", "1925")
                        .sourced("dell4valt/hydraulic, hydraulic/profile.py")
                        .parameter(MaterialTable.MANNING_N)
                        .range(Limit.Variable.HYDRAULIC_RADIUS, 0.1, 3)
                        .note("For n from 0.011 to 0.04. The source has the mean depth for R.")
                        .chezy((c, p) -> {
                            double radius = c.hydraulicRadius();
                            return pow(radius, 2.5 * sqrt(p[0]) - 0.13 - 0.75 * sqrt(radius) * (sqrt(p[0]) - 0.10))
                                    / p[0];
                        }),
                new FormulaBuilder("forchheimer", CHANNEL, "V = k * R^0.7 * sqrt(J)")
                        .by("Forchheimer", "1923")
                        .coefficient(
                                "k",
                                "Forchheimer's k",
                                1,
                                1000,
                                60,
                                wall -> MaterialTable.manning(wall)
                                        .map(n ->
                                                new Coefficient(1 / n.value(), Provenance.UNCONFIRMED, "taken as 1/n")))
                        .turbulent()
                        .chezy((c, p) -> p[0] * pow(c.hydraulicRadius(), 0.2)),
                new FormulaBuilder("koechlin", CHANNEL, "V = k * (1 + 0.6*sqrt(R)) * sqrt(R*J)")
                        .by("Koechlin", "1924")
                        .coefficient("k", "Koechlin's K", 0.1, 1000, 40, wall -> Optional.empty())
                        .turbulent()
                        .note("No table of K was found, so it must be given or fitted.")
                        .chezy((c, p) -> p[0] * (1 + 0.6 * sqrt(c.hydraulicRadius()))));
    }
}
