package org.pipescore.app.solve;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pipescore.InputException;
import org.pipescore.app.Form;
import org.pipescore.app.Input;
import org.pipescore.app.options.Amounts;
import org.pipescore.app.options.ConduitOptions;
import org.pipescore.hydraulics.Conduit;
import org.pipescore.hydraulics.Section;
import org.pipescore.hydraulics.Wall;
import org.pipescore.study.solve.Problem;
import org.pipescore.text.Setting;
import org.pipescore.units.Dimension;
import org.pipescore.units.Quantity;

/** What {@code solve} is told of its pipe or channel. */
public record ProblemOptions(
        @Input(label = "FLOW", help = "Such as 2.5L/s; negative if reversed.") @Nullable
        String flow,

        @Input(label = "VELOCITY", help = "In place of the flow, such as 1m/s.") @Nullable
        String velocity,

        @Input(label = "LENGTH", help = "Inner diameter, such as 56mm, or a size such as 'PE100 DN110 SDR17'.")
        @Nullable
        String diameter,

        @Input(label = "HEAD", help = "Over the length, such as 2m or 20kPa.") @Nullable
        String headLoss,

        @Input(label = "SLOPE", help = "In place of the head loss, such as 5m/km.") @Nullable
        String slope,

        @Input(label = "LENGTH", help = "Such as 37m.") @Nullable
        String length,

        @Input(label = "SHARE", help = "Added for fittings, such as 15%.") @Nullable
        String minorLosses,

        @Input(label = "RE", help = "To find only the friction factor.") @Nullable
        String reynolds,

        @Input(label = "RATIO", help = "Roughness over diameter, with --reynolds.") @Nullable
        String relativeRoughness,

        @Input(label = "LENGTH", help = "Of an open channel; give also --slope or --velocity.") @Nullable
        String hydraulicRadius,

        @Input(label = "LENGTH", help = "Of the flow in a channel, or in a part-full pipe of --diameter.") @Nullable
        String depth,

        @Input(label = "LENGTH", help = "Of a channel's bed. Give two of --flow, --depth and --slope.") @Nullable
        String width,

        @Input(label = "NUMBER", help = "Of a channel's banks: metres across for each metre up (default: 0).") @Nullable
        String sideSlope,

        @Input(help = "The pipe runs part full: find its depth from --flow, --slope and --diameter.")
        boolean partFull,

        @Input(label = "LENGTH", help = "Grain size of a channel's bed, such as 120mm.") @Nullable
        String d84,

        @Input(label = "K", help = "Franquet's roughness category, from 1 to 12.") @Nullable
        String category) {

    Problem problem(ConduitOptions fluid) {
        if (reynolds != null) {
            return factor(reynolds, fluid);
        }
        refuse(
                relativeRoughness != null,
                Setting.RELATIVE_ROUGHNESS + " goes with " + Setting.REYNOLDS + ". For a real pipe, give "
                        + Setting.ROUGHNESS + ".");
        refuse(flow != null && velocity != null, "give " + Setting.FLOW + " or " + Setting.VELOCITY + ", not both.");
        refuse(headLoss != null && slope != null, "give " + Setting.HEAD_LOSS + " or " + Setting.SLOPE + ", not both.");
        refuse(
                diameter != null && hydraulicRadius != null,
                "give " + Setting.DIAMETER + " or " + Setting.HYDRAULIC_RADIUS + ", not both.");
        double metres = positive(Setting.LENGTH, length).orElse(Double.NaN);
        double allowance =
                minorLosses == null ? 0 : Amounts.nonNegative(Setting.MINOR_LOSSES, minorLosses, Dimension.FRACTION);
        if (partFull || Stream.of(depth, width, sideSlope).anyMatch(Objects::nonNull)) {
            return inSection(fluid, slope(fluid, metres)).along(metres, allowance);
        }
        long known = Stream.of(flow, velocity, diameter, hydraulicRadius, headLoss, slope)
                .filter(Objects::nonNull)
                .count();
        refuse(
                known != 2,
                "give two of " + Setting.FLOW + ", " + Setting.DIAMETER + " and " + Setting.HEAD_LOSS
                        + ", and the third is found; "
                        + (known == 3 ? "all three were given" : known == 1 ? "one was given" : "none was given")
                        + ". For a friction factor alone, give " + Setting.REYNOLDS
                        + "; for the depth in a part-full pipe, add " + Setting.PART_FULL + ".");
        return real(fluid, slope(fluid, metres)).along(metres, allowance);
    }

    /** What was given, as it was typed. */
    String given() {
        return Form.given(this).entrySet().stream()
                .map(given -> given.getKey().replace('-', ' ')
                        + (given.getValue() instanceof Boolean ? "" : " " + given.getValue()))
                .collect(Collectors.joining(", "));
    }

    private Problem real(ConduitOptions fluid, Optional<Double> gradient) {
        Problem.Kind kind = hydraulicRadius == null ? Problem.Kind.PIPE : Problem.Kind.CHANNEL;
        Optional<Double> bore = Optional.ofNullable(diameter)
                .map(fluid::bore)
                .or(() -> positive(Setting.HYDRAULIC_RADIUS, hydraulicRadius).map(radius -> 4 * radius));
        Conduit conduit = fluid.conduit(bore.orElse(Double.POSITIVE_INFINITY))
                .withD84(positive(Setting.D84, d84).orElse(Double.NaN));
        Optional<Double> discharge = signed(Setting.FLOW, flow, Dimension.FLOW);
        if (bore.isEmpty()) {
            refuse(
                    discharge.isEmpty(),
                    "a diameter is found from " + Setting.FLOW + ", not from " + Setting.VELOCITY + ".");
            return Problem.diameter(wall(fluid), conduit, discharge.orElseThrow(), gradient.orElseThrow());
        }
        if (gradient.isPresent()) {
            return Problem.flow(kind, wall(fluid), conduit, gradient.get());
        }
        refuse(
                kind == Problem.Kind.CHANNEL && discharge.isPresent(),
                "a hydraulic radius does not give a channel's area, so give " + Setting.VELOCITY + " in place of "
                        + Setting.FLOW + ".");
        double speed = discharge
                .map(q -> q / conduit.area())
                .or(() -> signed(Setting.VELOCITY, velocity, Dimension.VELOCITY))
                .orElseThrow();
        return Problem.loss(kind, wall(fluid), conduit, speed);
    }

    private Problem inSection(ConduitOptions fluid, Optional<Double> gradient) {
        refuse(
                hydraulicRadius != null || (diameter == null) == (width == null && sideSlope == null),
                "give the section: " + Setting.DIAMETER + " for a part-full pipe, or else " + Setting.WIDTH + ", with "
                        + Setting.SIDE_SLOPE + " if the banks slope.");
        Section section = diameter != null
                ? Section.circle(fluid.bore(diameter))
                : Section.trapezoid(
                        width == null ? 0 : Amounts.nonNegative(Setting.WIDTH, width, Dimension.LENGTH),
                        Setting.SIDE_SLOPE
                                .readIfGiven(sideSlope, Section::sideSlope)
                                .orElse(0.0));
        Optional<Double> discharge = signed(Setting.FLOW, flow, Dimension.FLOW);
        refuse(
                Stream.of(flow, velocity, depth, headLoss, slope)
                                        .filter(Objects::nonNull)
                                        .count()
                                != 2
                        || (depth == null && flow == null),
                "give two of " + Setting.FLOW + ", " + Setting.DEPTH + " and " + Setting.SLOPE
                        + ", and the third is found.");
        double height = positive(Setting.DEPTH, depth).orElse(Double.NaN);
        refuse(
                !(section.area(depth == null ? Math.min(1, section.greatestDepth()) : height) > 0),
                section.isCircle()
                        ? "the depth is more than the diameter. For a full pipe, leave out " + Setting.DEPTH + "."
                        : "with upright walls, the width must be above zero.");
        Conduit conduit = fluid.conduit(depth == null ? Double.POSITIVE_INFINITY : 4 * section.hydraulicRadius(height))
                .withD84(positive(Setting.D84, d84).orElse(Double.NaN));
        Problem problem = depth == null
                ? Problem.diameter(wall(fluid), conduit, discharge.orElseThrow(), gradient.orElseThrow())
                : gradient.map(known -> Problem.flow(Problem.Kind.CHANNEL, wall(fluid), conduit, known))
                        .orElseGet(() -> Problem.loss(
                                Problem.Kind.CHANNEL,
                                wall(fluid),
                                conduit,
                                discharge
                                        .map(q -> q / section.area(height))
                                        .or(() -> signed(Setting.VELOCITY, velocity, Dimension.VELOCITY))
                                        .orElseThrow()));
        return problem.in(section, height);
    }

    private Problem factor(String number, ConduitOptions fluid) {
        refuse(
                Form.given(this).size() > (relativeRoughness == null ? 1 : 2)
                        || !Form.given(fluid).isEmpty(),
                Setting.REYNOLDS + " replaces the pipe and the fluid, and goes only with " + Setting.RELATIVE_ROUGHNESS
                        + ".");
        return Problem.factor(
                Wall.UNSTATED,
                Setting.REYNOLDS.read(number, Amounts::reynolds),
                Setting.RELATIVE_ROUGHNESS
                        .readIfGiven(relativeRoughness, Amounts::relativeRoughness)
                        .orElse(0.0));
    }

    private Optional<Double> slope(ConduitOptions fluid, double metres) {
        refuse(
                headLoss != null && length == null,
                Setting.HEAD_LOSS + " needs " + Setting.LENGTH + ". Or give the loss for each metre as " + Setting.SLOPE
                        + ".");
        return Setting.HEAD_LOSS
                .readIfGiven(headLoss, text -> head(text, fluid) / metres)
                .or(() -> signed(Setting.SLOPE, slope, Dimension.SLOPE));
    }

    private static double head(String text, ConduitOptions fluid) {
        Quantity loss = Quantity.parse(text.strip().equals("0") ? "0m" : text, Dimension.LENGTH, Dimension.PRESSURE);
        if (loss.dimension() == Dimension.LENGTH) {
            return loss.si();
        }

        return loss.si() / (fluid.fluid().requiredDensity() * fluid.acceleration());
    }

    private Wall wall(ConduitOptions fluid) {
        Wall wall = fluid.wall();
        return category == null
                ? wall
                : new Wall(
                        wall.material(),
                        wall.condition(),
                        OptionalDouble.of(Amounts.between(Setting.CATEGORY, category, 1, 12)));
    }

    private static Optional<Double> positive(Setting option, @Nullable String text) {
        return Optional.ofNullable(text).map(typed -> Amounts.positive(option, typed, Dimension.LENGTH));
    }

    /** Zero is the same in every unit, so it needs none. */
    private static Optional<Double> signed(Setting option, @Nullable String text, Dimension dimension) {
        return Optional.ofNullable(text)
                .map(typed -> typed.strip().equals("0") ? 0 : Amounts.signed(option, typed, dimension));
    }

    private static void refuse(boolean wrong, String message) {
        if (wrong) {
            throw new InputException(message);
        }
    }
}
