package org.pipescore.dataset.header;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pipescore.dataset.table.Heading;
import org.pipescore.text.Words;
import org.pipescore.units.Dimension;
import org.pipescore.units.Unit;
import org.pipescore.units.Units;

/** The reasons not to take a header at its word, each with the option that settles it. */
public final class HeaderDoubts {
    private static final Pattern MANOMETER = Pattern.compile("manomet|mercur|quecksilber|utube");
    private static final Pattern GAUGE_FLUID = Pattern.compile("hg|oil|aceite|oleo|huile|ccl4");
    private static final Pattern OF_WATER = Pattern.compile("h2o|water|agua|m(ca|ce|wc|ws)");
    private static final Pattern HEIGHT = Pattern.compile("^h|head|piezomet");
    private static final Pattern ANY_HEIGHT = Pattern.compile("height|altura|hauteur|hohe");
    // Remarks in brackets that make a column something other than a reading of this pipe.
    private static final Pattern NO_READING =
            Pattern.compile("err(or|o|eur)?|fehler|sd|std|stdev|(uncert|incert|unsich).*|air|aire|luft|room|ambi.*");
    private static final Pattern NO_MEASURED_LOSS = Pattern.compile("th?eor?.*|predi.*|calc.*|berechn.*|model.*"
            + "|blasius|colebrook|moody|haaland|swamee|hazen|manning"
            + "|venturi|orific.*|blende|bend|elbow|codo|valv.*|minor|local.*");

    private static final Pattern WORKED_OUT =
            Pattern.compile("calc.*|berechn.*|fit.*|deriv.*|back|implied|colebrook|moody");

    private HeaderDoubts() {}

    /** The binding, with a problem if its header leaves one. */
    public static Binding of(Binding binding, Heading heading) {
        Role role = binding.role();
        if (role.isText()) {
            return binding;
        }
        Optional<String> remark =
                heading.remarks().stream().filter(word -> disowns(word, role)).findFirst();
        if (remark.isPresent()) {
            return binding.withProblem("is marked " + Words.quote(remark.get()) + ", so it may not be the measured "
                    + role.noun() + ". If it is, give " + ColumnRule.option(binding.header(), meaning(binding))
                    + "; if another column is, name that one.");
        }
        if (binding.header().matches("[~≈].*")) {
            return binding.withProblem("is marked as approximate. To use it, give "
                    + ColumnRule.option(binding.header(), meaning(binding)) + ".");
        }
        if (heading.isScaled()
                || (role.dimensions().isEmpty() && heading.asides().contains("%"))) {
            return binding.withProblem(
                    "has a scale in its header, which can mean either to multiply or to divide. Say what to multiply "
                            + "the cells by, as in " + ColumnRule.option(binding.header(), meaning(binding) + "*0.001")
                            + ".");
        }
        if (role == Role.RISE && Vocabulary.named(split(heading).name()).isEmpty()) {
            return binding.withProblem("may be the difference in level of the taps, which counts with its sign. "
                    + "If it is positive where the pipe climbs, give "
                    + ColumnRule.option(binding.header(), meaning(binding))
                    + "; if where it falls, " + ColumnRule.option(binding.header(), meaning(binding) + "*-1") + ".");
        }
        if (role.isElevation()
                && Vocabulary.levelOfGauge(split(heading).name()).isEmpty()
                && ANY_HEIGHT.matcher(Heading.key(binding.header())).find()) {
            return binding.withProblem("may be a tap's elevation, or a piezometer's reading. For an elevation, give "
                    + ColumnRule.option(binding.header(), meaning(binding)) + ".");
        }
        return binding.unit().isPresent() || role.dimensions().isEmpty() || isPlainSlope(binding, heading)
                ? binding
                : noUnit(binding, heading);
    }

    /** A slope that is named in full, with no unit, is in m/m. */
    private static boolean isPlainSlope(Binding binding, Heading heading) {
        return binding.role() == Role.SLOPE
                && !binding.tentative()
                && heading.asides().stream()
                        .allMatch(aside -> Heading.key(aside).isEmpty()
                                || Vocabulary.named(List.of(Heading.key(aside))).isPresent());
    }

    public static Binding noUnit(Binding binding, Heading heading) {
        boolean bare = heading.asides().isEmpty()
                || Vocabulary.named(heading.remarks()).isPresent();
        if (bare && binding.role() == Role.AGE) {
            // No pipe's age is given in any other unit without saying so.
            return binding.in(Units.find(Role.AGE.usualUnit(), Dimension.TIME), 1);
        }
        String found = bare
                ? "has no unit, and a unit is never guessed"
                : "has no known unit of " + binding.role().noun();
        return binding.withProblem(
                found + ". Put its true unit in its header, or give it as in "
                        + ColumnRule.option(binding.header(), binding.role()) + ".",
                bare);
    }

    /** The doubt over a loss or a tap that may be the height of some fluid other than the flowing water. */
    public static Optional<Binding> manometer(String header, Heading heading, Optional<Role> named) {
        Role role = named.orElse(Role.HEAD_LOSS);
        if (!isTap(role) && role != Role.HEAD_LOSS && role != Role.PRESSURE_DROP) {
            return Optional.empty();
        }
        Heading.Split split = split(heading);
        boolean saysSo = MANOMETER.matcher(Heading.key(header)).find()
                || (named.isPresent() && heading.remarks().stream().anyMatch(GAUGE_FLUID.asMatchPredicate()));
        // A height in mmHg is most likely read off a manometer, where the water above the mercury counts.
        boolean height = isTap(role)
                ? HEIGHT.matcher(String.join("", split.name())).find()
                : Vocabulary.meanings(split.name()).contains(Role.HEAD_LOSS);
        return split.unit()
                .filter(unit -> unit.symbol().endsWith("Hg")
                        ? saysSo || height
                        : saysSo
                                && (unit.dimension() == Dimension.LENGTH
                                        || (named.isEmpty()
                                                && Units.asHead(unit).isPresent())))
                .map(unit -> whichFluid(header, role, unit.symbol().replaceFirst("Hg|H2O", "")));
    }

    private static Binding whichFluid(String header, Role role, String length) {
        Role head = isTap(role) ? role : Role.HEAD_LOSS;
        Role pressure = isTap(role) ? role : Role.PRESSURE_DROP;
        String mercury = length.equals("m") ? "mmHg*1000" : length + "Hg";
        // One limb has no route of its own; 12.57 is mercury's density over water's, less 1, at 20 C.
        String underWater = isTap(role) ? role.id() + ":" + length + "*12.57" : "mercury-manometer:" + length;
        return Binding.found(header, head, Optional.empty())
                .withProblem("may be a manometer's reading, and its fluids matter. For mercury under water give "
                        + ColumnRule.option(header, underWater) + "; for a true pressure, "
                        + ColumnRule.option(header, pressure.id() + ":" + mercury)
                        + "; for a column of the flowing fluid, " + ColumnRule.option(header, head.id() + ":" + length)
                        + "; for another fluid, that with a *FACTOR.");
    }

    private static boolean isTap(Role role) {
        return role == Role.UPSTREAM || role == Role.DOWNSTREAM;
    }

    /** Beside limbs that are read in mmHg, a loss in plain mm is most likely their difference. */
    public static Binding besideLimbs(Binding binding, List<Binding> all) {
        String length = binding.unit().map(Unit::symbol).orElse("m");
        if (binding.role() != Role.HEAD_LOSS
                || binding.unit()
                        .filter(unit -> unit.dimension() == Dimension.PRESSURE)
                        .isPresent()
                || binding.explicit()
                || length.equals("m")
                || OF_WATER.matcher(Heading.key(binding.header())).find()) {
            return binding;
        }
        boolean limbs = all.stream()
                .anyMatch(tap -> tap.role() == Role.UPSTREAM
                        && !tap.usable()
                        && Heading.key(tap.header()).contains(length + "hg"));
        return limbs
                ? binding.withProblem("may be the difference of the mercury levels beside it. If so, give "
                        + ColumnRule.option(binding.header(), "mercury-manometer:" + length)
                        + "; for a column of water, " + ColumnRule.option(binding.header(), meaning(binding)) + ".")
                : binding;
    }

    private static boolean disowns(String remark, Role role) {
        boolean loss = Route.anyUses(Route.toSlope(), role);
        // After f, Darcy says whose factor it is; after a head loss, whose formula gave it.
        boolean formula = remark.equals("darcy") && !role.dimensions().isEmpty();
        return NO_READING.matcher(remark).matches()
                || (!loss
                        && WORKED_OUT.matcher(remark).matches()
                        && (role == Role.ROUGHNESS || role == Role.RELATIVE_ROUGHNESS))
                || (loss && (formula || NO_MEASURED_LOSS.matcher(remark).matches()));
    }

    private static Heading.Split split(Heading heading) {
        return heading.splits(List.of(Dimension.LENGTH, Dimension.PRESSURE)).get(0);
    }

    /** As --column would say it. */
    static String meaning(Binding binding) {
        String unit = binding.unit().map(Unit::symbol).orElse(binding.role().usualUnit());
        return binding.role().id() + (unit.isEmpty() ? "" : ":" + unit);
    }
}
