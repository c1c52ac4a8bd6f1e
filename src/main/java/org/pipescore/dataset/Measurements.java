package org.pipescore.dataset;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pipescore.hydraulics.Conduit;
import org.pipescore.hydraulics.Wall;
import org.pipescore.hydraulics.Water;
import org.pipescore.stats.Interval;
import org.pipescore.text.Fact;
import org.pipescore.text.Numbers;

/**
 * Usable readings in SI, in the order of their file. Velocity, slope, diameter and viscosity are positive.
 *
 * <p>Reduced data with no dimensions are held as {@link Conduit#dimensionless} has it: diameter and viscosity are 1,
 * the velocity is the Reynolds number and the roughness is relative.
 *
 * @param slope the measured loss of head for each metre, fittings included
 * @param diameter the bore, or four times a channel's hydraulic radius
 * @param length NaN where no length is known
 * @param roughness as given, else the handbook's for the material, else zero
 * @param line the line of each reading in its file
 * @param time in seconds since 1970; NaN where the readings are not dated
 * @param age of the pipe at that reading, in years; NaN where it is not known
 * @param minorLosses the share of the friction loss that fittings add: 0.15 for 15 %
 * @param pipeline where the pipe is a main of several reaches; the diameter is then that of an equivalent pipe
 * @param pipe the pipe or reach of each reading: readings of one pipe share their errors of diameter and length
 * @param group the value of the column that results are to be split by; one empty level when there is none
 * @param statedErrors each reading's own uncertainty of flow and of loss, as a share, where its cells give one
 */
public record Measurements(
        Kind kind,
        int size,
        Values velocity,
        Values slope,
        Values diameter,
        Values length,
        Values viscosity,
        Values roughness,
        Values d84,
        Values line,
        Categories<Wall> wall,
        Categories<String> pipe,
        Categories<String> group,
        Values time,
        Values age,
        Values minorLosses,
        Categories<Zeroing> zeroing,
        Pipeline pipeline,
        Map<Uncertainty.Source, Values> statedErrors) {

    /** What was measured. */
    public enum Kind {
        /** Flow and loss in a full pipe. */
        PIPE,
        /** Re and f, with a diameter and a viscosity. */
        REDUCED,
        /** Re and f alone. */
        DIMENSIONLESS,
        /** Slope and velocity in an open channel. */
        CHANNEL
    }

    /** Starts measurements of one smooth pipe of unstated material and unknown length, with water at 20 C. */
    public static Builder builder(Kind kind, int size) {
        return new Builder(kind, size);
    }

    public Conduit conduit(int row) {
        return new Conduit(
                diameter.get(row), roughness.get(row), viscosity.get(row), Conduit.STANDARD_GRAVITY, d84.get(row));
    }

    public double reynolds(int row) {
        // Not through conduit(row), which would build a record for every reading.
        return velocity.get(row) * diameter.get(row) / viscosity.get(row);
    }

    /** Of a full pipe. */
    public double flow(int row) {
        return velocity.get(row) * conduit(row).area();
    }

    /** The same readings at other velocities. */
    public Measurements withVelocity(Values others) {
        return with(others, group, minorLosses);
    }

    /** The same readings, split another way. */
    public Measurements withGroup(Categories<String> others) {
        return with(velocity, others, minorLosses);
    }

    public Measurements withMinorLosses(double share) {
        return with(velocity, group, Values.constant(share));
    }

    private Measurements with(Values velocities, Categories<String> groups, Values shares) {
        return new Measurements(
                kind,
                size,
                velocities,
                slope,
                diameter,
                length,
                viscosity,
                roughness,
                d84,
                line,
                wall,
                pipe,
                groups,
                time,
                age,
                shares,
                zeroing,
                pipeline,
                statedErrors);
    }

    /** What a reading's friction loss is multiplied by, for its fittings. */
    public double allowance(int row) {
        return 1 + minorLosses.get(row);
    }

    /** As one line of a result, if there are any. */
    public Optional<Fact> minorLossesAsFact() {
        if (!hasMinorLosses()) {
            return Optional.empty();
        }
        Interval range = range(minorLosses::get);
        String shares = DoubleStream.of(range.low(), range.high())
                .distinct()
                .mapToObj(share -> Numbers.brief(100 * share))
                .collect(Collectors.joining(" to "));
        return Optional.of(new Fact("Minor losses", shares + " % added to each predicted loss"));
    }

    public boolean hasMinorLosses() {
        return minorLosses.any(size, share -> share > 0);
    }

    /** The walls of the readings, and then those of any reach that has another. */
    public List<Wall> allWalls() {
        return Stream.concat(wall.levels().stream(), pipeline.otherWalls().stream())
                .distinct()
                .toList();
    }

    /** In metres; NaN where no length is known. */
    public double loss(int row) {
        return slope.get(row) * length.get(row);
    }

    /** About what an ordinary pipe would lose for each metre at a reading's flow. */
    public double roughSlope(int row) {
        return pipeline.roughSlope(row, diameter.get(row), velocity.get(row));
    }

    /** Whether some rows are of one full pipe, and differ only in flow, loss and viscosity. */
    public boolean isOneConduit(int from, int to) {
        return kind != Kind.CHANNEL
                && !pipeline.isBranched()
                && Stream.of(diameter, roughness, d84, minorLosses).allMatch(column -> column.isSame(from, to))
                && Stream.of(wall, pipeline.reaches()).allMatch(column -> column.isSame(from, to));
    }

    /** Whether the zero of any pipe's gauges is left for each formula to find. */
    public boolean fitsZero() {
        return zeroing.levels().stream().anyMatch(Zeroing::fitted);
    }

    /** A reading that is not to be used after all. */
    public SetAside setAside(int row, String reason) {
        return new SetAside((int) line.get(row), reason, time.get(row), flow(row), loss(row));
    }

    /** Whether these are of a channel of which no formula could look up a coefficient. */
    public boolean hasUnknownBed() {
        return kind == Kind.CHANNEL && wall.levels().equals(List.of(Wall.UNSTATED)) && d84.any(size, Double::isNaN);
    }

    public boolean isDated() {
        return time.any(size, Double::isFinite);
    }

    /** The measured Darcy factor. */
    public double darcy(int row) {
        return conduit(row).darcy(velocity.get(row), slope.get(row));
    }

    public Measurements filter(IntPredicate keep) {
        int[] rows = IntStream.range(0, size).filter(keep).toArray();
        return rows.length == size ? this : select(rows);
    }

    public Measurements select(int[] rows) {
        return new Measurements(
                kind,
                rows.length,
                velocity.select(rows),
                slope.select(rows),
                diameter.select(rows),
                length.select(rows),
                viscosity.select(rows),
                roughness.select(rows),
                d84.select(rows),
                line.select(rows),
                wall.select(rows),
                pipe.select(rows),
                group.select(rows),
                time.select(rows),
                age.select(rows),
                minorLosses.select(rows),
                zeroing.select(rows),
                pipeline.select(rows),
                statedErrors.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, entry -> entry.getValue().select(rows))));
    }

    /** Gathers the columns of {@link Measurements}. */
    public static final class Builder {
        private final Kind kind;
        private final int size;
        private Values diameter = Values.constant(1);
        private Values length = Values.UNKNOWN;
        private Values viscosity;
        private Values roughness = Values.constant(0);
        private Values d84 = Values.UNKNOWN;
        private @Nullable Values line;
        private Categories<Wall> wall = Categories.constant(Wall.UNSTATED);
        private Categories<String> pipe = Categories.constant("");
        private Categories<String> group = Categories.constant("");

        private Values time = Values.UNKNOWN;
        private Values age = Values.UNKNOWN;
        private Values minorLosses = Values.constant(0);
        private Categories<Zeroing> zeroing = Categories.constant(Zeroing.NONE);
        private Pipeline pipeline = Pipeline.PLAIN;
        private Map<Uncertainty.Source, Values> statedErrors = Map.of();

        private Builder(Kind kind, int size) {
            this.kind = kind;
            this.size = size;
            this.viscosity = Values.constant(
                    kind == Kind.DIMENSIONLESS
                            ? 1
                            : Water.at(Water.USUAL_TEMPERATURE).kinematicViscosity());
        }

        public Builder diameter(Values values) {
            diameter = values;
            return this;
        }

        public Builder length(Values values) {
            length = values;
            return this;
        }

        public Builder viscosity(Values values) {
            viscosity = values;
            return this;
        }

        public Builder roughness(Values values) {
            roughness = values;
            return this;
        }

        public Builder d84(Values values) {
            d84 = values;
            return this;
        }

        public Builder line(Values values) {
            line = values;
            return this;
        }

        public Builder wall(Categories<Wall> values) {
            wall = values;
            return this;
        }

        public Builder pipe(Categories<String> values) {
            pipe = values;
            return this;
        }

        public Builder group(Categories<String> values) {
            group = values;
            return this;
        }

        public Builder time(Values values) {
            time = values;
            return this;
        }

        public Builder age(Values values) {
            age = values;
            return this;
        }

        public Builder minorLosses(Values shares) {
            minorLosses = shares;
            return this;
        }

        public Builder zeroing(Categories<Zeroing> values) {
            zeroing = values;
            return this;
        }

        public Builder pipeline(Pipeline reaches) {
            pipeline = reaches;
            return this;
        }

        public Builder statedErrors(Map<Uncertainty.Source, Values> shares) {
            statedErrors = shares;
            return this;
        }

        public Measurements build(Values velocity, Values slope) {
            Values lines = line == null ? Values.generate(size, row -> row + 1) : line;
            return new Measurements(
                    kind,
                    size,
                    velocity,
                    slope,
                    diameter,
                    length,
                    viscosity,
                    roughness,
                    d84,
                    lines,
                    wall,
                    pipe,
                    group,
                    time,
                    age,
                    minorLosses,
                    zeroing,
                    pipeline,
                    statedErrors);
        }
    }

    /** The least and the greatest of something over the readings, where it is finite. */
    public Interval range(IntToDoubleFunction value) {
        return Interval.spanning(size, value);
    }
}
