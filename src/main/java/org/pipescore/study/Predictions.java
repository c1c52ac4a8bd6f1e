package org.pipescore.study;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pipescore.InputException;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.BoundFormula;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Formula;
import org.pipescore.formula.Need;
import org.pipescore.hydraulics.Conduit;
import org.pipescore.hydraulics.Wall;
import org.pipescore.text.Setting;

/**
 * A formula applied to measurements. It predicts the friction slope of a pipe and the velocity of a channel, so the
 * error of a reading is ln({@link #at} / {@link #measured}).
 */
public final class Predictions implements Predictor {
    private final Measurements data;
    private final BoundFormula[] byWall;
    private final Map<Wall, BoundFormula> ofOtherWalls;

    /** Binds a formula to each wall of the data; an {@link InputException} if {@link #obstacle} has a reason. */
    public Predictions(Candidate candidate, Measurements data) {
        obstacle(candidate, data).ifPresent(reason -> {
            throw new InputException(candidate.label() + " " + reason + ".");
        });
        this.data = data;
        this.byWall = data.wall().levels().stream().map(candidate::bind).toArray(BoundFormula[]::new);
        this.ofOtherWalls =
                data.pipeline().otherWalls().stream().collect(Collectors.toMap(wall -> wall, candidate::bind));
    }

    /** Why a formula cannot be applied to these data, if it cannot. */
    public static Optional<String> obstacle(Candidate candidate, Measurements data) {
        Set<Need> needs = candidate.formula().needs();
        if (needs.contains(Need.DIMENSIONS) && data.kind() == Measurements.Kind.DIMENSIONLESS) {
            return Optional.of("needs a diameter and a viscosity, and these data give only Re and f");
        }
        if (needs.contains(Need.FULL_PIPE) && data.kind() == Measurements.Kind.CHANNEL) {
            return Optional.of("is written in the flow of a full pipe; write it in V for a channel");
        }
        if (candidate.given().getOrDefault(Formula.ROUGHNESS, 0.0) > 0
                && data.kind() == Measurements.Kind.DIMENSIONLESS) {
            return Optional.of("has an absolute roughness, and these data have no diameter; give " + Setting.DIAMETER
                    + " and " + Setting.VISCOSITY);
        }
        if (needs.contains(Need.D84) && data.d84().any(data.size(), Double::isNaN)) {
            return Optional.of("needs the bed's grain size at every reading; add a column d84_m");
        }
        return data.allWalls().stream()
                .flatMap(wall -> candidate.missing(wall).stream())
                .findFirst();
    }

    /** Whether a formula was made for this kind of conduit. */
    public static boolean suits(Formula formula, Measurements data) {
        return data.kind() == Measurements.Kind.CHANNEL
                ? formula.family().servesChannels()
                : formula.family().servesPipes();
    }

    /** What {@link #at} is to be compared with. */
    public static double measured(Measurements data, int row) {
        return data.kind() == Measurements.Kind.CHANNEL
                ? data.velocity().get(row)
                : data.slope().get(row);
    }

    /** The prediction for a reading; not positive and finite where the formula has none. */
    public double at(int row) {
        return at(data, row);
    }

    @Override
    public double at(int row, Conduit conduit, double velocity, double slope) {
        double allowance = data.allowance(row);
        if (!data.pipeline().isPlain()) {
            return data.pipeline()
                    .slope(
                            row,
                            conduit,
                            velocity,
                            (wall, reach, speed) -> allowance
                                    * wall.map(ofOtherWalls::get)
                                            .orElse(formula(row))
                                            .slope(reach, speed));
        }
        return data.kind() == Measurements.Kind.CHANNEL
                ? formula(row).velocity(conduit, slope / allowance)
                : allowance * formula(row).slope(conduit, velocity);
    }

    /** The formula with the coefficients of a reading's wall. */
    public BoundFormula formula(int row) {
        return byWall[data.wall().code(row)];
    }
}
