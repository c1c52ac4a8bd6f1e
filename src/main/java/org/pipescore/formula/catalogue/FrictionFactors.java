package org.pipescore.formula.catalogue;

import static java.lang.Math.log;
import static java.lang.Math.log10;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.pipescore.formula.Family.FRICTION_FACTOR;
import static org.pipescore.formula.catalogue.FactorLaw.fromInverseRoot;

import java.util.List;
import org.pipescore.formula.Colebrook;
import org.pipescore.formula.Formula;
import org.pipescore.formula.Law;
import org.pipescore.formula.Need;
import org.pipescore.formula.Purpose;
import org.pipescore.hydraulics.Conduit;
import org.pipescore.hydraulics.Handbook;
import org.pipescore.hydraulics.Material;
import org.pipescore.hydraulics.Regime;

/** Laws for the Darcy factor in their own right: Colebrook's, and those for laminar flow and smooth pipes. */
final class FrictionFactors {
    private static final double LN10 = log(10);

    private FrictionFactors() {}

    static List<Formula> all() {
        return Catalogue.gather(List.of(basic(), smooth()));
    }

    private static List<Formula> basic() {
        return List.of(
                new FormulaBuilder("colebrook", FRICTION_FACTOR, "1/sqrt(f) = -2*log10(rr/3.7 + 2.51/(Re*sqrt(f)))")
                        .named("Colebrook-White")
                        .purpose(Purpose.REFERENCE)
                        .by("Colebrook", "1939")
                        .sourced(Citations.FLUIDS)
                        .needs(Need.ROUGHNESS)
                        .note("Darcy-Weisbach with the exact root. Below Re 2000 it is the laminar 64/Re.")
                        .law(new ColebrookLaw()),
                new FormulaBuilder("laminar", FRICTION_FACTOR, "f = 64/Re")
                        .named("Hagen-Poiseuille")
                        .purpose(Purpose.LAMINAR)
                        .by("Hagen, Poiseuille", "")
                        .sourced(Citations.FLUIDS)
                        .reynolds(0, Regime.LAMINAR_BELOW)
                        .law((c, v, p) -> 64 / c.reynolds(v)),
                new FormulaBuilder("von-karman", FRICTION_FACTOR, "1/sqrt(f) = -2*log10(rr/3.7)")
                        .named("von Karman")
                        .by("von Karman", "")
                        .sourced(Citations.FLUIDS)
                        .turbulent()
                        .note("The fully rough limit of Colebrook's law. It has no value for a smooth wall.")
                        .factor((re, rr) -> fromInverseRoot(-2 * log10(rr / 3.7))),
                new FormulaBuilder("constant-f", FRICTION_FACTOR, "f = constant")
                        .named("Darcy-Weisbach (constant f)")
                        .purpose(Purpose.BASELINE)
                        .by("Darcy, Weisbach", "")
                        .sourced(Citations.FRANQUET_INTAKE)
                        .coefficient(
                                "f",
                                "Darcy's factor",
                                1e-4,
                                100,
                                0.02,
                                Handbook.builder()
                                        .sourced(Citations.FRANQUET_INTAKE + ", worked example")
                                        .usual(0.02)
                                        .build())
                        .note("The first guess of hand calculation, and a baseline that any law should beat.")
                        .law((c, v, p) -> p[0]));
    }

    private static List<Formula> smooth() {
        return List.of(
                smooth("blasius", "f = a / Re^b")
                        .by("Blasius", "1913")
                        .sourced(Citations.FLUIDS)
                        .constant("a", "leading constant", 0.3164)
                        .constant("b", "exponent of Re", 0.25)
                        .reynolds(3e3, 2e5)
                        .note("Many books end its range at Re 1e5.")
                        .law((c, v, p) -> p[0] / pow(c.reynolds(v), p[1])),
                smooth("prandtl", "1/sqrt(f) = -2*log10(2.51/(Re*sqrt(f)))")
                        .by("Prandtl, von Karman, Nikuradse", "")
                        .sourced(Citations.FLUIDS)
                        .turbulent()
                        .note("The smooth limit of Colebrook's law, often written 2*log10(Re*sqrt(f)) - 0.8.")
                        .law((c, v, p) -> logarithmic(2 / LN10, log(c.reynolds(v) / 2.51))),
                smooth("mckeon-2005", "1/sqrt(f) = 1.930*log10(Re*sqrt(f)) - 0.537")
                        .named("McKeon (2005)")
                        .by("McKeon, Zagarola, Smits", "2005")
                        .sourced("Wikipedia, Darcy-Weisbach equation, which gives the constants without their authors")
                        .reynolds(3.1e4, 3.6e7)
                        .trainedOn("princeton-2004")
                        .law((c, v, p) -> logarithmic(1.930 / LN10, log(c.reynolds(v)) - 0.537 * LN10 / 1.930)),
                smooth("konakov", "f = 1 / (1.8*log10(Re) - 1.5)^2")
                        .by("Konakov", "1946")
                        .sourced("modelica/ModelicaStandardLibrary, Modelica/Fluid/Dissipation.mo")
                        .turbulent()
                        .law((c, v, p) -> fromInverseRoot(1.8 * log10(c.reynolds(v)) - 1.5)),
                smooth("franquet-smooth", "f = 1.32556 / (0.875*ln(Re) - 1.495647)^2")
                        .by("Franquet", "2019")
                        .sourced(Citations.FRANQUET_INTAKE)
                        .reynolds(4e3, 1e5)
                        .law((c, v, p) -> 1.32556 * fromInverseRoot(0.875 * log(c.reynolds(v)) - 1.495647)),
                smooth("kozeny-smooth", "f = 2*9.80665 / (7.78*log10(Re) - 5.95)^2")
                        .by("Kozeny", "")
                        .sourced(Citations.FRANQUET_INTAKE)
                        .reynolds(4e3, 1e5)
                        .note(
                                "Printed with 2g above the line; g is held at its standard value, since f cannot depend on gravity.")
                        .law((c, v, p) ->
                                2 * Conduit.STANDARD_GRAVITY * fromInverseRoot(7.78 * log10(c.reynolds(v)) - 5.95)),
                smooth("colebrook-smooth", "f = 0.835 / log10(Re)^2.38")
                        .by("after Colebrook and White", "")
                        .sourced(Citations.FRANQUET_INTAKE)
                        .reynolds(4e3, 1e5)
                        .note("An explicit form of the smooth-pipe law.")
                        .law((c, v, p) -> 0.835 / pow(log10(c.reynolds(v)), 2.38)));
    }

    private static FormulaBuilder smooth(String id, String equation) {
        return new FormulaBuilder(id, FRICTION_FACTOR, equation).madeFor(Material.SMOOTH);
    }

    /** f where x = 1/sqrt(f) obeys x = slope (b - ln x). With z = x / slope, that is z + ln z = b - ln slope. */
    private static double logarithmic(double slope, double b) {
        double target = b - log(slope);
        if (!(target > 1)) {
            return Double.NaN;
        }
        double z = target - log(target) * (1 - 1 / target);
        // Each step of Fritsch's iteration raises the error to the fourth power.
        for (int step = 0; step < 2; step++) {
            double residual = target - z - log(z);
            double q = 2 * (1 + z) * (1 + z + 2 * residual / 3);
            z *= 1 + residual / (1 + z) * (q - residual) / (q - 2 * residual);
        }
        return fromInverseRoot(slope * z);
    }

    /** Colebrook's law above Re 2000 and the laminar law below. Given the slope, both are explicit in the velocity. */
    private static final class ColebrookLaw implements Law {
        @Override
        public double darcy(Conduit conduit, double velocity, double[] p) {
            double reynolds = conduit.reynolds(velocity);
            if (Regime.of(reynolds) == Regime.LAMINAR) {
                return 64 / reynolds;
            }
            double relative = conduit.relativeRoughness();
            return relative < 3.7 ? Colebrook.darcy(reynolds, relative) : Double.NaN;
        }

        @Override
        public double velocity(Conduit conduit, double slope, double[] p) {
            double laminar = slope / conduit.slope(1, 64 / conduit.reynolds(1));
            if (Regime.of(conduit.reynolds(laminar)) == Regime.LAMINAR) {
                return laminar;
            }
            double scale = sqrt(slope / conduit.slope(1, 1));
            double turbulent = -2 * scale * log10(conduit.relativeRoughness() / 3.7 + 2.51 / conduit.reynolds(scale));
            // The loss jumps at Re 2000, and a slope within the jump holds the flow there.
            return turbulent > 0 ? Math.max(turbulent, Regime.LAMINAR_BELOW / conduit.reynolds(1)) : Double.NaN;
        }
    }
}
