package org.pipescore.text;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pipescore.InputException;

/**
 * Something that a user can set. In a text it stands as a mention, which each door puts into its own {@link Wording}: an
 * option on the command line, a method in the library.
 */
public enum Setting {
    AGAINST,
    ALLOW_DUPLICATES,
    AT,
    BLOCK,
    BY,
    CALIBRATE,
    CATEGORY,
    CLOCK_SHIFT,
    CLUSTER,
    COLUMN,
    D84,
    DATES,
    DECIMAL,
    DEFINE,
    DELIMITER,
    DENSITY,
    DEPTH,
    DERIVE,
    DETAILS,
    DIAMETER,
    DOUBT,
    DOUBTFUL,
    DRY_RUN,
    EFFICIENCY,
    ENCODING,
    END_FLOW,
    ENERGY_PRICE,
    EPANET,
    EVERY,
    EXPONENT,
    FAMILY,
    FIRST_OUTLET,
    FIRST_SPACING,
    FLOW,
    FORMAT,
    FORMULA,
    FREE,
    FROM,
    GAUGES,
    GRAVITY,
    GROUND_SLOPE,
    HEAD,
    HEAD_LOSS,
    HEADER_LINE,
    HOURS,
    HYDRAULIC_RADIUS,
    INFLOW,
    INLET_HEAD,
    INTEREST,
    KEYS,
    KIND,
    LAMINAR_TAIL,
    LENGTH,
    LICENCE,
    LIFE,
    LINEAR,
    MATERIAL,
    METHOD,
    MINOR_LOSSES,
    MODEL,
    NAME,
    OF,
    OUT,
    OUTFLOW,
    OUTLET,
    OUTLET_FLOW,
    OUTLETS,
    PART_FULL,
    PATTERNS,
    PIPE,
    PIPE_PRICE,
    PIPES,
    POWER,
    POWER_LAW,
    PRICE_EXPONENT,
    PRICES,
    RANGE,
    RANK_BY,
    REACH,
    REACHES,
    READINGS,
    REGIME,
    RELATIVE_ROUGHNESS,
    RESAMPLES,
    REYNOLDS,
    RISE,
    ROUGHNESS,
    SCREEN,
    SEED,
    SERIES,
    SET_ASIDE,
    SHEET,
    SIDE_SLOPE,
    SIZES,
    SLOPE,
    SOURCE,
    SPACING,
    START,
    TABLE,
    TAP_FLOW,
    TEMPERATURE,
    TESTED,
    TITLE,
    TOP,
    TRIALS,
    TRUTH,
    UNCERTAINTY,
    UNDERSIZE,
    VALUES,
    VELOCITY,
    VISCOSITY,
    WHERE,
    WIDTH,
    WITH,
    ZERO;

    /** A mention of it with a value, as advice: {@code LENGTH.with("37m")}. */
    public String with(String value) {
        return Wording.mention(this, value);
    }

    /** Reads a value that was typed for it, and names it in any complaint. */
    public <S, T> T read(S text, Function<S, T> parser) {
        try {
            return parser.apply(text);
        } catch (InputException e) {
            throw e.at(toString());
        }
    }

    /** The same, if anything was typed. */
    public <T> Optional<T> readIfGiven(@Nullable String text, Function<String, T> parser) {
        return Optional.ofNullable(text).map(typed -> read(typed, parser));
    }

    /** A complaint about its value. */
    public InputException refusal(String message) {
        return new InputException(message).at(toString());
    }

    public static Setting named(String id) {
        return valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** A mention of it. */
    @Override
    public String toString() {
        return with("");
    }
}
