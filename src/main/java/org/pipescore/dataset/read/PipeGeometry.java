package org.pipescore.dataset.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Measurements.Kind;
import org.pipescore.dataset.header.Role;
import org.pipescore.hydraulics.Bore;
import org.pipescore.hydraulics.CatalogueSize;
import org.pipescore.hydraulics.Coefficient;
import org.pipescore.hydraulics.Condition;
import org.pipescore.hydraulics.Material;
import org.pipescore.hydraulics.Provenance;
import org.pipescore.hydraulics.Roughness;
import org.pipescore.hydraulics.Wall;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** The bore, length and wall at each reading. For data with no dimensions, the bore is 1 and the roughness relative. */
final class PipeGeometry {

    private final InputColumns cells;
    private final Kind kind;
    private final Optional<ChannelSection> section;
    private final List<Signal> boresInFile;
    private final Optional<Signal> bore;
    private final Signal diameter;
    private final Optional<Signal> length;
    private final List<Signal> roughnesses = new ArrayList<>();
    private final Categories<Wall> walls;
    private final double[] handbook;
    private boolean assumedSmooth;
    private boolean fromHandbook;

    PipeGeometry(InputColumns cells, Kind kind, RowWalls named) {
        this.cells = cells;
        this.kind = kind;
        this.section = cells.has(Role.DEPTH) ? Optional.of(new ChannelSection(cells)) : Optional.empty();
        this.boresInFile = Stream.of(
                        section.map(known -> known.hydraulicRadius().times(row -> 4))
                                .or(() -> cells.column(Role.DIAMETER)),
                        cells.column(Role.OUTER_DIAMETER)
                                .map(outer -> outer.minus(
                                        cells.get(Role.WALL_THICKNESS).times(row -> 2))),
                        cells.column(Role.HYDRAULIC_RADIUS).map(radius -> radius.times(row -> 4)))
                .flatMap(Optional::stream)
                .toList();
        // A bore that was measured is better than the catalogue's, and need not agree with it.
        Optional<Signal> inFile = Stream.concat(boresInFile.stream().limit(1), named.bores().stream())
                .reduce(Signal::orElse);
        this.bore = kind == Kind.CHANNEL ? inFile : cells.withConstant(Role.DIAMETER, inFile);
        this.diameter = kind == Kind.DIMENSIONLESS ? Signal.constant("", 1) : bore.orElseThrow();
        this.length = kind == Kind.DIMENSIONLESS ? Optional.empty() : cells.quantity(Role.LENGTH);
        this.walls = named.walls();
        this.handbook = walls.levels().stream()
                .mapToDouble(wall -> wall.roughness().map(Coefficient::value).orElse(Double.NaN))
                .toArray();
        readRoughness();
    }

    Signal diameter() {
        return diameter;
    }

    Optional<ChannelSection> section() {
        return section;
    }

    /** Through which the water flows. */
    double area(int row) {
        if (section.isPresent()) {
            return section.get().area(row);
        }
        double across = diameter.at(row);
        return Math.PI / 4 * across * across;
    }

    /** The true bore, which data with no dimensions may lack. */
    Optional<Signal> bore() {
        return bore;
    }

    /** Each way in which the file gives the bore. */
    List<Signal> boresInFile() {
        return boresInFile;
    }

    /** Each way in which the roughness is given. */
    List<Signal> roughnesses() {
        return roughnesses;
    }

    /** NaN where it is not known. */
    double length(int row) {
        double given = length.isPresent() ? length.get().at(row) : Double.NaN;
        return given > 0 ? given : Double.NaN;
    }

    Optional<Signal> length() {
        return length;
    }

    Wall wall(int row) {
        return walls.get(row);
    }

    Categories<Wall> walls(int[] rows) {
        return walls.levels().size() == 1 ? walls : Categories.generate(rows.length, row -> walls.get(rows[row]));
    }

    double roughness(int row) {
        double value = roughnessIfKnown(row);
        assumedSmooth |= Double.isNaN(value);
        fromHandbook |= value > 0 && Double.isNaN(givenRoughness(row));
        return Double.isNaN(value) ? 0 : value;
    }

    private double givenRoughness(int row) {
        return roughnesses.isEmpty() ? Double.NaN : roughnesses.get(0).at(row);
    }

    /** As given, or else the handbook's; NaN if there is neither. It is refused if it does not leave the bore open. */
    double roughnessIfKnown(int row) {
        double value = givenRoughness(row);
        if (Double.isNaN(value)) {
            double absolute = handbook[walls.code(row)];
            value = kind == Kind.DIMENSIONLESS && absolute != 0 ? absolute / boreAt(row) : absolute;
        }
        if (value < 0 || value >= diameter.at(row) / 2) {
            throw cells.refusal(
                    row,
                    "the roughness is " + Numbers.significant(value / diameter.at(row), 3)
                            + " times the inner diameter. It must be zero or more, and less than half the inner diameter: check both, and their units.");
        }
        return value;
    }

    void report(ReadingLog log, Measurements data, int[] rows) {
        List<String> parts = new ArrayList<>();
        int pipes = data.pipe().levels().size();
        if (pipes > 1) {
            parts.add(pipes + (kind == Kind.CHANNEL ? " reaches" : " pipes"));
        }
        List<String> materials = data.wall().levels().stream()
                .filter(wall -> wall.material() != Material.UNSTATED)
                .map(Wall::label)
                .distinct()
                .toList();
        if (!materials.isEmpty()) {
            parts.add(Words.list(materials, 4));
        }
        section.ifPresent(known -> parts.add(known.describe(rows)));
        if (kind == Kind.CHANNEL) {
            parts.add("hydraulic radius "
                    + ReadingLog.range(
                            Role.HYDRAULIC_RADIUS, row -> data.diameter().get(row) / 4, data.size()));
        } else {
            bore.ifPresent(known -> parts.add(
                    "inner diameter " + ReadingLog.range(Role.DIAMETER, row -> known.at(rows[row]), rows.length)));
        }
        length.ifPresent(
                known -> parts.add("length " + ReadingLog.range(Role.LENGTH, data.length()::get, data.size())));
        // A channel's own laws go by its bed or its category, and not by a sand roughness.
        boolean channel = kind == Kind.CHANNEL;
        if (!(channel && assumedSmooth)) {
            Role role = kind == Kind.DIMENSIONLESS ? Role.RELATIVE_ROUGHNESS : Role.ROUGHNESS;
            parts.add(role.noun() + " " + ReadingLog.range(role, data.roughness()::get, data.size())
                    + (assumedSmooth
                            ? " (assumed)"
                            : fromHandbook ? handbookNote(data.wall().levels()) : ""));
        }
        log.fact(
                kind == Kind.CHANNEL ? "Channel" : "Pipe",
                String.join(", ", parts) + (channel ? "; the flow is taken as uniform" : ""));
        cells.constants()
                .catalogueBore()
                .flatMap(Bore::size)
                .map(CatalogueSize::fact)
                .ifPresent(size -> log.fact(size.label(), size.text()));
        warnIfTakenAsNew(log, data.wall().levels());
        if (assumedSmooth && !channel) {
            log.warn(WarningCode.ASSUMED_SMOOTH, smoothWarning(materials.isEmpty()));
        }
    }

    private static String handbookNote(List<Wall> walls) {
        boolean unconfirmed = walls.stream()
                .flatMap(wall -> wall.roughness().stream())
                .anyMatch(height -> height.provenance() == Provenance.UNCONFIRMED);
        return unconfirmed ? " (handbook, unconfirmed)" : " (handbook)";
    }

    private void warnIfTakenAsNew(ReadingLog log, List<Wall> inUse) {
        inUse.stream()
                .filter(wall -> wall.condition() == Condition.USED || wall.condition() == Condition.SEMI_NEW)
                .filter(wall -> fromHandbook && !Roughness.HANDBOOK.ages(wall.material()))
                .findFirst()
                .ifPresent(wall -> log.warn(
                        WarningCode.ASSUMED_NEW,
                        "the handbook has no roughness for " + wall.label() + ", so that of new pipe is taken. Give "
                                + Setting.ROUGHNESS + " if you know it."));
    }

    private String smoothWarning(boolean noMaterial) {
        if (kind == Kind.DIMENSIONLESS && bore.isEmpty()) {
            return "the wall is taken as smooth where no relative roughness is given. Add a column relative_roughness; "
                    + (noMaterial
                            ? "or give " + Setting.MATERIAL.with("smooth") + ", or " + Setting.DIAMETER
                                    + " with a material."
                            : "or give " + Setting.DIAMETER + ".");
        }
        return "the wall is taken as smooth where " + (noMaterial ? "no material or" : "no") + " roughness is known. "
                + "Give " + Setting.MATERIAL + " or " + Setting.ROUGHNESS + ".";
    }

    private double boreAt(int row) {
        return bore.isPresent() ? bore.get().at(row) : Double.NaN;
    }

    private void readRoughness() {
        Stream.concat(
                        cells.column(Role.RELATIVE_ROUGHNESS).stream(),
                        cells
                                .column(Role.R_OVER_K)
                                .map(ratio -> new Signal(ratio.label(), row -> 0.5 / ratio.at(row), ratio.rounding()))
                                .stream())
                .forEach(relative -> roughnesses.add(relative.times(diameter::at)));
        boolean absoluteGiven = cells.has(Role.ROUGHNESS) || cells.constants().has(Role.ROUGHNESS);
        if (!absoluteGiven) {
            return;
        }
        // A roughness of zero needs no bore to make it relative.
        IntToDoubleFunction scale = row -> kind != Kind.DIMENSIONLESS || bore.isEmpty() ? 1 : boreAt(row);
        Optional<Signal> inFile = cells.column(Role.ROUGHNESS)
                .or(() -> roughnesses.stream().findFirst().map(first -> first.times(scale)));
        if (bore.isEmpty() && (cells.has(Role.ROUGHNESS) || cells.constants().get(Role.ROUGHNESS) > 0)) {
            throw new InputException(
                    cells.file() + ": a roughness is given, but no inner diameter to divide it by. Give "
                            + Setting.DIAMETER + ", " + "or a column relative_roughness in its place.");
        }
        Signal absolute = cells.withConstant(Role.ROUGHNESS, inFile).orElseThrow();
        roughnesses.add(0, absolute.times(row -> 1 / scale.applyAsDouble(row)));
    }
}
