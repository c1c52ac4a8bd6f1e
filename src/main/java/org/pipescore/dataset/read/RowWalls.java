package org.pipescore.dataset.read;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.header.ColumnRule;
import org.pipescore.dataset.header.Role;
import org.pipescore.hydraulics.Bore;
import org.pipescore.hydraulics.CatalogueSize;
import org.pipescore.hydraulics.Condition;
import org.pipescore.hydraulics.Material;
import org.pipescore.hydraulics.Wall;
import org.pipescore.text.Numbers;
import org.pipescore.text.Words;

/** The wall of each row, and the catalogue size that it names. Each may settle the other. */
final class RowWalls {
    private static final double LAST_CATEGORY = 12;
    private static final int SIZES_NAMED = 3;

    private final InputColumns cells;
    private final BadTests bad;
    private final Categories<Build> builds;

    private record Build(Wall wall, Optional<Bore> bore) {}

    RowWalls(InputColumns cells, BadTests bad) {
        this.cells = cells;
        this.bad = bad;
        cells.markUsed(Role.MATERIAL);
        Map<List<String>, Build> known = new HashMap<>();
        boolean varies = Stream.of(Role.MATERIAL, Role.SIZE)
                .flatMap(role -> cells.texts(role).stream())
                .anyMatch(column -> column.levels().size() > 1);
        IntFunction<Build> build = row -> {
            List<String> texts = List.of(cells.text(Role.MATERIAL, row), cells.text(Role.SIZE, row));
            Build found = known.get(texts);
            return withCategory(found == null ? read(row, whole -> known.put(texts, whole)) : found, row);
        };
        builds = varies || cells.has(Role.CATEGORY) || cells.has(Role.SIZE)
                ? Categories.generate(cells.size(), build)
                : Categories.constant(new Build(withOption(named(0), 0), Optional.empty()));
    }

    Categories<Wall> walls() {
        return builds.levels().size() == 1
                ? Categories.constant(builds.get(0).wall())
                : Categories.generate(cells.size(), row -> builds.get(row).wall());
    }

    /** The inner diameters of the sizes; empty if no column names any. */
    Optional<Signal> bores() {
        return cells.texts(Role.SIZE)
                .map(unused -> Signal.exact(
                        Words.quote(cells.header(Role.SIZE)),
                        row -> builds.get(row).bore().map(Bore::diameter).orElse(Double.NaN)));
    }

    /** The largest that the sizes' tolerances give, as a share; empty unless they give the bore of all these rows. */
    Optional<Double> boreUncertainty(int[] rows) {
        return cells.has(Role.SIZE)
                        && Arrays.stream(rows).allMatch(row -> size(row).isPresent())
                ? Arrays.stream(rows)
                        .mapToObj(row -> builds.get(row)
                                .bore()
                                .flatMap(Bore::uncertainty)
                                .orElseThrow())
                        .max(Comparator.naturalOrder())
                : Optional.empty();
    }

    void report(ReadingLog log, int[] rows) {
        List<String> sizes = Arrays.stream(cells.has(Role.SIZE) ? rows : new int[0])
                .mapToObj(this::size)
                .flatMap(Optional::stream)
                .distinct()
                .map(size -> size.name() + " is " + Role.DIAMETER.show(size.bore(), 4) + " ("
                        + Words.id(size.provenance()) + ")")
                .toList();
        if (!sizes.isEmpty()) {
            log.fact("Sizes", "inside, at the middle of the tolerances: " + Words.list(sizes, SIZES_NAMED));
        }
    }

    private Optional<CatalogueSize> size(int row) {
        return isMeasured(row) ? Optional.empty() : builds.get(row).bore().flatMap(Bore::size);
    }

    /** Only a build with no fault is remembered, since a fault counts against each test that has it. */
    private Build read(int row, Consumer<Build> remember) {
        Build none = new Build(Wall.UNSTATED, Optional.empty());
        if (bad.has(row)) {
            return none;
        }
        Wall wall;
        try {
            wall = named(row);
        } catch (InputException e) {
            bad.add(row, "its material is not known", e);
            return none;
        }
        wall = withOption(wall, row);
        String name = cells.text(Role.SIZE, row);
        try {
            Optional<Bore> bore =
                    InputColumns.saysUnknown(name) ? Optional.empty() : Optional.of(Bore.parse(name, wall.material()));
            Material implied =
                    bore.flatMap(Bore::size).map(CatalogueSize::material).orElse(Material.UNSTATED);
            var build = new Build(wall.equals(Wall.UNSTATED) ? Wall.of(implied) : wall, bore);
            remember.accept(build);
            return build;
        } catch (InputException e) {
            if (!isMeasured(row) && !cells.constants().has(Role.DIAMETER)) {
                bad.add(row, "its size is not in the catalogue", cells.refusal(row, Role.SIZE, e.text()));
            }
            return new Build(wall, Optional.empty());
        }
    }

    private boolean isMeasured(int row) {
        return Stream.of(Role.DIAMETER, Role.WALL_THICKNESS)
                .flatMap(role -> cells.column(role).stream())
                .anyMatch(column -> !Double.isNaN(column.at(row)));
    }

    private Wall named(int row) {
        String name = cells.text(Role.MATERIAL, row);
        try {
            return InputColumns.saysUnknown(name) ? cells.constants().wall() : Wall.parse(name);
        } catch (InputException e) {
            throw cells.refusal(
                    row,
                    e.text() + " To ignore the column, give " + ColumnRule.option(cells.header(Role.MATERIAL), "ignore")
                            + ".");
        }
    }

    private Wall withOption(Wall wall, int row) {
        Optional<Wall> given = cells.constants().material();
        if (given.isEmpty() || given.get().equals(wall)) {
            return wall;
        }
        // An option may add a state to a material that the column names without one, and the other way round.
        boolean oneLacksState =
                wall.condition() == Condition.UNSTATED || given.get().condition() == Condition.UNSTATED;
        if (wall.material() != given.get().material() || !oneLacksState) {
            throw cells.contradiction(Role.MATERIAL, Words.quote(cells.header(Role.MATERIAL)), wall.label(), row);
        }
        return wall.condition() == Condition.UNSTATED ? given.get() : wall;
    }

    private Build withCategory(Build build, int row) {
        double category = cells.has(Role.CATEGORY) ? cells.get(Role.CATEGORY).at(row) : Double.NaN;
        if (category < 1 || category > LAST_CATEGORY) {
            throw cells.refusal(
                    row, "there is no roughness category " + Numbers.brief(category) + ". Give one from 1 to 12.");
        }
        return Double.isNaN(category)
                ? build
                : new Build(
                        new Wall(build.wall().material(), build.wall().condition(), OptionalDouble.of(category)),
                        build.bore());
    }
}
