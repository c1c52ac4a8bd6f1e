package org.pipescore.dataset.read;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.dataset.Measurements.Kind;
import org.pipescore.dataset.header.Bindings;
import org.pipescore.dataset.header.Role;
import org.pipescore.dataset.header.Route;

/**
 * Which columns a file will be read by, decided from its headers and the constants before any row is read.
 *
 * @param velocity the way to the velocity, then any others to check it against
 * @param slope the same for the friction slope
 * @param roles every role that will be read
 */
record ColumnPlan(Kind kind, List<Route> velocity, List<Route> slope, Set<Role> roles) {
    private static final List<Role> FLUID = List.of(Role.TEMPERATURE, Role.VISCOSITY, Role.DYNAMIC_VISCOSITY);

    static ColumnPlan of(Bindings columns, Constants constants, boolean outlet, MissingInput missing) {
        Predicate<Role> known = role -> columns.has(role) || constants.has(role);
        boolean boreInFile = columns.has(Role.DIAMETER) || columns.has(Role.SIZE) || hasOuterAndWall(columns);

        List<Route> velocity = open(Route.toVelocity(), columns);
        List<Route> slope = open(Route.toSlope(), columns);
        slope = slope.isEmpty() && constants.has(Role.SLOPE) ? List.of(Route.SLOPE) : slope;
        requireBoth(velocity, slope, missing);
        velocity = keep(velocity, route -> route != Route.PITOT || outlet, missing::noOutlet);
        slope = keep(slope, route -> !route.needsLength() || known.test(Role.LENGTH), missing::noLength);
        boolean radius =
                columns.isExplicit(Role.HYDRAULIC_RADIUS) || (columns.has(Role.HYDRAULIC_RADIUS) && !boreInFile);
        if (!(radius && velocity.contains(Route.VELOCITY)) && hasSection(columns, known, slope.get(0), missing)) {
            return complete(
                    Kind.CHANNEL,
                    keep(velocity, route -> !route.isReduced(), missing::noSection),
                    keep(slope, route -> !route.isReduced(), missing::noSection),
                    columns,
                    missing,
                    true);
        }
        if (radius) {
            return complete(
                    Kind.CHANNEL,
                    keep(velocity, route -> route == Route.VELOCITY, missing::noChannelColumns),
                    keep(slope, route -> !route.isReduced(), missing::noChannelColumns),
                    columns,
                    missing);
        }
        return ofFullPipe(
                velocity,
                slope,
                boreInFile || constants.has(Role.DIAMETER),
                FLUID.stream().anyMatch(known),
                columns,
                missing);
    }

    private static ColumnPlan ofFullPipe(
            List<Route> velocity,
            List<Route> slope,
            boolean bore,
            boolean fluid,
            Bindings columns,
            MissingInput missing) {
        if (!bore || (!fluid && slope.get(0).isReduced() && velocity.stream().allMatch(Route::isReduced))) {
            return complete(
                    Kind.DIMENSIONLESS,
                    keep(velocity, Route::isReduced, missing::noDiameter),
                    keep(slope, Route::isReduced, missing::noDiameter),
                    columns,
                    missing);
        }
        if (!slope.get(0).isReduced()) {
            return complete(Kind.PIPE, velocity, slope, columns, missing);
        }
        // An f belongs with the Re that it was worked out beside.
        List<Route> reynoldsFirst = velocity.stream()
                .sorted(Comparator.comparing((Route route) -> !isExplicit(route, columns))
                        .thenComparing(route -> !route.isReduced()))
                .toList();
        return complete(Kind.REDUCED, reynoldsFirst, slope, columns, missing);
    }

    /** The first route, and those that may fill its gaps, as where two gauges share a range. Re and f are no readings. */
    static List<Route> sharing(List<Route> routes, InputColumns cells) {
        Route first = routes.get(0);
        boolean alone = first.isReduced() || first.roles().stream().anyMatch(cells::isExplicit);
        return routes.stream()
                .filter(route ->
                        route == first || !(alone || route.isReduced() || route.needsLength() != first.needsLength()))
                .toList();
    }

    /** The roles that the result rests on, as against those read only as a check. */
    Set<Role> essential() {
        Set<Role> essential = new HashSet<>(roles);
        Stream.concat(velocity.stream(), slope.stream())
                .forEach(route -> route.roles().forEach(essential::remove));
        essential.addAll(velocity.get(0).roles());
        essential.addAll(slope.get(0).roles());
        return essential;
    }

    /** Whether the flow has a depth in a known section. Beside a pipe's loss of head, a depth may be that of its trench. */
    private static boolean hasSection(Bindings columns, Predicate<Role> known, Route slope, MissingInput missing) {
        boolean banks = known.test(Role.WIDTH) || known.test(Role.SIDE_SLOPE);
        boolean bore = known.test(Role.DIAMETER);
        boolean meant = columns.isExplicit(Role.DEPTH) || slope == Route.SLOPE || banks || !bore;
        if (!meant
                || columns.all().stream()
                        .noneMatch(binding -> binding.role() == Role.DEPTH && !(binding.tentative() && !banks))) {
            return false;
        }
        if (!columns.has(Role.DEPTH) || banks == bore) {
            if (slope.isReduced() || columns.has(Role.HYDRAULIC_RADIUS)) {
                return false;
            }
            throw missing.noSection();
        }
        return true;
    }

    private static ColumnPlan complete(
            Kind kind, List<Route> velocity, List<Route> slope, Bindings columns, MissingInput missing) {
        return complete(kind, velocity, slope, columns, missing, false);
    }

    private static ColumnPlan complete(
            Kind kind,
            List<Route> velocity,
            List<Route> slope,
            Bindings columns,
            MissingInput missing,
            boolean section) {
        Set<Role> roles = EnumSet.of(Role.PIPE, Role.SET_ASIDE, Role.MATERIAL, Role.ROUGHNESS, Role.DIAMETER);
        roles.addAll(
                kind == Kind.CHANNEL
                        ? List.of(Role.D84, Role.CATEGORY)
                        : List.of(Role.RELATIVE_ROUGHNESS, Role.R_OVER_K, Role.SIZE, Role.AGE, Role.LAID));
        if (kind != Kind.DIMENSIONLESS) {
            roles.addAll(FLUID);
            roles.addAll(List.of(Role.DENSITY, Role.LENGTH, Role.HYDRAULIC_RADIUS));
        }
        if (section) {
            roles.addAll(List.of(Role.DEPTH, Role.WIDTH, Role.SIDE_SLOPE));
        } else if (kind == Kind.CHANNEL) {
            roles.remove(Role.DIAMETER);
        } else if (hasOuterAndWall(columns)) {
            roles.addAll(List.of(Role.OUTER_DIAMETER, Role.WALL_THICKNESS));
        }
        if (slope.stream().anyMatch(Route::takesElevations)) {
            roles.addAll(List.of(Role.UPSTREAM_ELEVATION, Role.DOWNSTREAM_ELEVATION));
            if (!columns.has(Role.UPSTREAM_ELEVATION)) {
                roles.add(Role.RISE);
            }
        }
        missing.refuseDoubts(kind, roles, slope.get(0));
        List<Route> velocityRoutes = withClearChecks(velocity, columns);
        List<Route> slopeRoutes = withClearChecks(slope, columns);
        Stream.concat(velocityRoutes.stream(), slopeRoutes.stream()).forEach(route -> roles.addAll(route.roles()));
        roles.removeIf(role -> !columns.has(role));
        return new ColumnPlan(kind, velocityRoutes, slopeRoutes, roles);
    }

    private static void requireBoth(List<Route> velocity, List<Route> slope, MissingInput missing) {
        if (velocity.isEmpty() || slope.isEmpty()) {
            throw missing.noReadings(velocity.isEmpty(), slope.isEmpty());
        }
    }

    private static boolean hasOuterAndWall(Bindings columns) {
        return columns.has(Role.OUTER_DIAMETER) && columns.has(Role.WALL_THICKNESS);
    }

    /** A check is worth making only where it is clear which column to make it with. */
    private static List<Route> withClearChecks(List<Route> routes, Bindings columns) {
        return routes.stream()
                .filter(route -> route == routes.get(0)
                        || route.roles().stream()
                                .allMatch(role -> columns.usable(role).size() == 1))
                .toList();
    }

    private static List<Route> open(List<Route> routes, Bindings columns) {
        return routes.stream()
                .filter(route -> route.roles().stream().allMatch(columns::has))
                .sorted(Comparator.comparing(route -> !isExplicit(route, columns)))
                .toList();
    }

    private static boolean isExplicit(Route route, Bindings columns) {
        return route.roles().stream().anyMatch(columns::isExplicit);
    }

    private static List<Route> keep(List<Route> routes, Predicate<Route> test, Supplier<InputException> ifNone) {
        List<Route> kept = routes.stream().filter(test).toList();
        if (kept.isEmpty()) {
            throw ifNone.get();
        }
        return kept;
    }
}
