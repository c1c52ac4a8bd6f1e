package org.pipescore.app.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pipescore.app.Input;
import org.pipescore.hydraulics.CatalogueSize;
import org.pipescore.hydraulics.Coefficient;
import org.pipescore.hydraulics.Condition;
import org.pipescore.hydraulics.Conduit;
import org.pipescore.hydraulics.Roughness;
import org.pipescore.hydraulics.Wall;
import org.pipescore.hydraulics.Water;
import org.pipescore.text.Fact;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.units.Dimension;
import org.pipescore.units.Quantity;

/** The wall, the fluid and gravity, for use cases that read no measurements. What was not typed is filled in. */
public record ConduitOptions(
        FluidOptions fluid,

        @Input(label = "ACCELERATION", help = "Such as 9.81m/s2 (default: 9.80665m/s2).") @Nullable
        String gravity) {

    public Wall wall() {
        return fluid.givenWall().orElse(Wall.UNSTATED);
    }

    /** In metres, from what was typed for the diameter. */
    public double bore(String text) {
        return fluid.bore(Setting.DIAMETER, text).diameter();
    }

    /** What the name of a size stands for; nothing for a diameter. */
    public List<Fact> sizeFacts(String text) {
        return fluid.bore(Setting.DIAMETER, text).size().map(CatalogueSize::fact).stream()
                .toList();
    }

    /** A pipe of this bore. What was not given is as {@link #facts} says: water at 20 C, and a smooth wall. */
    public Conduit conduit(double diameter) {
        double height = wallRoughness().map(Coefficient::value).orElse(0.0);
        Roughness.requireWithin(height, diameter);
        return new Conduit(diameter, height, kinematicViscosity(), acceleration(), Double.NaN);
    }

    public double acceleration() {
        return Setting.GRAVITY
                .readIfGiven(gravity, text -> Quantity.positive(text, Dimension.ACCELERATION))
                .orElse(Conduit.STANDARD_GRAVITY);
    }

    /** What {@link #conduit} takes the wall and the fluid to be. The roughness is left out where no formula in use depends on it. */
    public List<Fact> facts(boolean roughnessMatters) {
        String height = wallRoughness()
                .map(value -> "roughness " + Numbers.brief(value.value() * 1e3) + " mm" + basis(value))
                .orElse("taken as smooth");

        List<Fact> facts = new ArrayList<>();
        if (roughnessMatters) {
            facts.add(new Fact(
                    "Wall", (fluid.material() == null ? "material not stated" : wall().label()) + ", " + height));
        } else if (fluid.material() != null) {
            facts.add(new Fact("Wall", wall().label()));
        }
        facts.addAll(fluidFacts());
        return facts;
    }

    public List<Fact> fluidFacts() {
        String nu = "viscosity " + Numbers.significant(kinematicViscosity(), 4) + " m2/s";
        String water = "water at " + Numbers.significant(celsius(), 4) + " C"
                + (fluid.temperature() == null ? " (assumed)" : "");
        Fact fact = new Fact(
                "Fluid",
                (fluid.viscosity() == null ? water + ", " + nu : nu)
                        + (fluid.density() == null
                                ? ""
                                : ", density " + Numbers.significant(fluid.knownDensity(), 4) + " kg/m3"));
        return gravity == null
                ? List.of(fact)
                : List.of(fact, new Fact("Gravity", Numbers.brief(acceleration()) + " m/s2"));
    }

    public boolean temperatureAssumed() {
        return fluid.temperature() == null && fluid.viscosity() == null;
    }

    /** What {@link #conduit} had to assume. The wall is left out where no formula in use depends on its roughness. */
    public List<Warning> warnings(boolean roughnessMatters) {
        List<Warning> warnings = new ArrayList<>();
        if (temperatureAssumed()) {
            warnings.add(WarningCode.ASSUMED_TEMPERATURE.warning(
                    "No temperature was given, so the water is assumed to be at 20 C."));
        }
        if (roughnessMatters && fluid.roughness() == null) {
            Wall wall = wall();
            boolean worn = wall.condition() == Condition.USED || wall.condition() == Condition.SEMI_NEW;
            if (fluid.material() == null) {
                warnings.add(WarningCode.ASSUMED_SMOOTH.warning("Neither " + Setting.MATERIAL + " nor "
                        + Setting.ROUGHNESS + " was given, so the wall is assumed to be smooth."));
            } else if (worn && !Roughness.HANDBOOK.ages(wall.material())) {
                warnings.add(WarningCode.ASSUMED_NEW.warning("The handbook has no roughness for " + wall.label()
                        + ", so that of new pipe is taken. Give " + Setting.ROUGHNESS + " if you know it."));
            }
        }
        return warnings;
    }

    private Optional<Coefficient> wallRoughness() {
        Wall wall = wall();
        return fluid.givenRoughness().map(Coefficient::given).or(wall::roughness);
    }

    public double celsius() {
        return fluid.givenTemperature().orElse(Water.USUAL_TEMPERATURE);
    }

    private double kinematicViscosity() {
        double celsius = celsius();
        return fluid.givenViscosity().orElseGet(() -> Water.at(celsius).kinematicViscosity());
    }

    private static String basis(Coefficient value) {
        return switch (value.provenance()) {
            case USER -> "";
            case UNCONFIRMED -> " (handbook, unconfirmed)";
            default -> " (handbook)";
        };
    }
}
