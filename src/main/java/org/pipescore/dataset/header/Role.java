package org.pipescore.dataset.header;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pipescore.dataset.table.Heading;
import org.pipescore.text.Numbers;
import org.pipescore.text.Words;
import org.pipescore.units.Dimension;

/** What a column can hold. Its id, such as {@code head-loss}, is the QUANTITY of {@code --column}. */
public enum Role {
    FLOW(Dimension.FLOW),
    MASS_FLOW(Dimension.MASS_FLOW),
    VELOCITY(Dimension.VELOCITY),
    VOLUME(Dimension.VOLUME),
    MASS(Dimension.MASS),
    TIME(Dimension.TIME),
    /** The velocity pressure in the jet of a hydrant. */
    PITOT(Dimension.PRESSURE, Dimension.LENGTH),
    REYNOLDS,
    LOG10_RE,
    /** In any unit, it allows for the levels of the taps already. */
    HEAD_LOSS(Dimension.LENGTH, Dimension.PRESSURE),
    PRESSURE_DROP(Dimension.PRESSURE),
    /** The difference between the two mercury levels, with the flowing water above both. */
    MERCURY_MANOMETER(Dimension.LENGTH),
    UPSTREAM(Dimension.LENGTH, Dimension.PRESSURE),
    DOWNSTREAM(Dimension.LENGTH, Dimension.PRESSURE),
    UPSTREAM_ELEVATION(Dimension.LENGTH),
    DOWNSTREAM_ELEVATION(Dimension.LENGTH),
    /** The downstream tap's elevation less the upstream one's. */
    RISE(Dimension.LENGTH),
    SLOPE(Dimension.SLOPE),
    PRESSURE_GRADIENT(Dimension.PRESSURE_GRADIENT),
    DARCY_F,
    FANNING_F,
    /** A friction factor that does not say whose it is. */
    FRICTION_FACTOR,
    LOG10_100F,
    DIAMETER(Dimension.LENGTH),
    OUTER_DIAMETER(Dimension.LENGTH),
    WALL_THICKNESS(Dimension.LENGTH),
    HYDRAULIC_RADIUS(Dimension.LENGTH),
    /** Of the flow in a channel, or in a pipe that runs part full. */
    DEPTH(Dimension.LENGTH),
    /** Of a channel's bed. */
    WIDTH(Dimension.LENGTH),
    /** How far a bank runs across for each metre that it rises. */
    SIDE_SLOPE,
    LENGTH(Dimension.LENGTH),
    ROUGHNESS(Dimension.LENGTH),
    RELATIVE_ROUGHNESS,
    /** Nikuradse's measure: the radius over the grain size. */
    R_OVER_K,
    D84(Dimension.LENGTH),
    CATEGORY,
    TEMPERATURE(Dimension.TEMPERATURE),
    VISCOSITY(Dimension.KINEMATIC_VISCOSITY),
    DYNAMIC_VISCOSITY(Dimension.DYNAMIC_VISCOSITY),
    DENSITY(Dimension.DENSITY),
    PIPE,
    /** Names the pipes, or only numbers the readings: the data decide which. */
    TEST,
    MATERIAL,
    /** The name of a catalogue size, which stands for the inner diameter. */
    SIZE,
    /** Of the pipe, when it was tested. */
    AGE(Dimension.TIME),
    /** The year or date in which the pipe was laid. */
    LAID,
    /** When the reading was taken. Dates are also found by what the cells hold. */
    DATE,
    /** Any text here keeps the reading out, and is the reason. */
    SET_ASIDE,
    /** This and those below it are for the design commands, and have no bearing on measurements. */
    LINK,
    FROM,
    TO,
    /** A link's rise, under a name that says nothing of the taps of a test. */
    ELEVATION_LOSS(Dimension.LENGTH),
    ELEVATION(Dimension.LENGTH),
    MAJOR_LOSS(Dimension.LENGTH),
    /** An age whose header is its unit. */
    YEARS,
    PRICE,
    IGNORE;

    // A plain list in a field would draw the linter's complaint that an enum is mutable.
    private final @Nullable Dimension dimension;
    private final @Nullable Dimension alternative;

    Role(Dimension... dimensions) {
        this.dimension = dimensions.length > 0 ? dimensions[0] : null;
        this.alternative = dimensions.length > 1 ? dimensions[1] : null;
    }

    /** Of the units it may have; none for a pure number or a text. */
    public List<Dimension> dimensions() {
        return Stream.concat(Stream.ofNullable(dimension), Stream.ofNullable(alternative))
                .toList();
    }

    public boolean isText() {
        return this == PIPE
                || this == TEST
                || this == MATERIAL
                || this == SIZE
                || this == LAID
                || this == DATE
                || this == SET_ASIDE
                || this == LINK
                || this == FROM
                || this == TO
                || this == IGNORE;
    }

    /** Whether it is a fact of the pipe, so that rows which differ in it are of different tests. */
    public boolean describesPipe() {
        return switch (this) {
            case MATERIAL, SIZE, DIAMETER, OUTER_DIAMETER, WALL_THICKNESS, LENGTH, AGE, LAID -> true;
            default -> false;
        };
    }

    public boolean isRoughness() {
        return this == ROUGHNESS || this == RELATIVE_ROUGHNESS || this == R_OVER_K;
    }

    public boolean isElevation() {
        return this == UPSTREAM_ELEVATION || this == DOWNSTREAM_ELEVATION || this == RISE;
    }

    /** Itself, then the roles that go by the same names and differ in their unit: a pressure drop in metres is a head loss. */
    public List<Role> withKin() {
        return switch (this) {
            case FLOW -> List.of(this, MASS_FLOW);
            case HEAD_LOSS -> List.of(this, SLOPE, PRESSURE_GRADIENT);
            case PRESSURE_DROP -> List.of(this, HEAD_LOSS, SLOPE, PRESSURE_GRADIENT);
            case SLOPE -> List.of(this, PRESSURE_GRADIENT);
            case VISCOSITY -> List.of(this, DYNAMIC_VISCOSITY);
            default -> List.of(this);
        };
    }

    public String id() {
        return Words.id(this);
    }

    /** Its name in a sentence. */
    public String noun() {
        return switch (this) {
            case REYNOLDS -> "Re";
            case LOG10_RE -> "log10 Re";
            case DARCY_F, FRICTION_FACTOR -> "Darcy f";
            case FANNING_F -> "Fanning f";
            case LOG10_100F -> "log10 of 100 Darcy f";
            case R_OVER_K -> "radius/roughness";
            case SIZE -> "catalogue size";
            case LAID -> "date laid";
            case MERCURY_MANOMETER -> "mercury under water";
            case UPSTREAM, DOWNSTREAM, PITOT -> id() + " reading";
            default -> id().replace('-', ' ');
        };
    }

    /** The unit to show in an example; empty if it takes none. */
    public String usualUnit() {
        return switch (this) {
            case HEAD_LOSS, UPSTREAM, DOWNSTREAM, UPSTREAM_ELEVATION, DOWNSTREAM_ELEVATION -> "m";
            case RISE, DEPTH, WIDTH, HYDRAULIC_RADIUS, LENGTH, D84 -> "m";
            case SLOPE -> "m/m";
            case AGE -> "years";
            default -> dimension == null ? "" : dimension.usualSymbol();
        };
    }

    /** A value in SI as it would be typed, such as "56 mm". */
    public String show(double si, int digits) {
        return Heading.unit(usualUnit(), dimensions())
                .map(unit -> Numbers.significant(unit.fromSi(si), digits) + " " + unit.symbol())
                .orElseGet(() -> Numbers.significant(si, digits));
    }
}
