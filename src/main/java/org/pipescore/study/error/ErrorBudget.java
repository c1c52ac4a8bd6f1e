package org.pipescore.study.error;

import java.util.Map;
import org.pipescore.InputException;
import org.pipescore.dataset.Background;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.dataset.Uncertainty.Source;
import org.pipescore.dataset.Values;
import org.pipescore.dataset.Zeroing;
import org.pipescore.hydraulics.Water;
import org.pipescore.text.Words;

/**
 * The uncertainties of one pipe's readings: those that were declared, and typical values for the rest.
 *
 * @param all with a value for every shared source
 * @param largestSlope the pipe's largest measured slope, of which a zero may be a share
 * @param fitsZero whether the zero is fitted, so that its uncertainty comes from the readings
 */
public record ErrorBudget(Uncertainty declared, Uncertainty all, double largestSlope, boolean fitsZero) {
    private static final Uncertainty.Spread ONE_PER_CENT = new Uncertainty.Spread(0.01, 0, "1%");
    private static final Uncertainty.Spread UNMEASURED_TEMPERATURE = new Uncertainty.Spread(0, 5, "5K");

    /**
     * Of one pipe.
     *
     * @param length NaN where it is not known
     * @param zeroing with the standard error of the zero as its least error, if it is fitted
     */
    public static ErrorBudget of(
            Background background, Measurements.Kind kind, double largestSlope, double length, Zeroing zeroing) {
        // Re and f do not say how large the losses were, and a channel's slope is not read on a gauge.
        boolean gauged = kind == Measurements.Kind.PIPE || kind == Measurements.Kind.REDUCED;
        double largestLoss = largestSlope * length;
        Uncertainty.Spread zero = zeroing.leastError() > ONE_PER_CENT.relative() * largestLoss
                ? Uncertainty.Spread.metres(zeroing.leastError())
                : gauged ? ONE_PER_CENT : Uncertainty.Spread.EXACT;
        var typical = new Uncertainty(Map.of(
                Source.DIAMETER,
                ONE_PER_CENT,
                Source.LENGTH,
                Uncertainty.Spread.EXACT,
                Source.METER,
                ONE_PER_CENT,
                Source.GAUGE,
                Uncertainty.Spread.EXACT,
                Source.ZERO,
                zero,
                Source.TEMPERATURE,
                background.temperatureAssumed() ? UNMEASURED_TEMPERATURE : Uncertainty.Spread.EXACT));
        Uncertainty declared = background.uncertainty().inFluid(background.density());
        Uncertainty all = typical.overriddenBy(background.typical()).overriddenBy(declared);
        if (zeroing.fitted()) {
            double beyond = declared.relative(Source.ZERO, largestLoss) * largestLoss;
            all = all.with(Source.ZERO, Uncertainty.Spread.metres(Math.hypot(zeroing.leastError(), beyond)));
        }
        return new ErrorBudget(declared, all, largestSlope, zeroing.fitted());
    }

    /** Whether a source has any error. */
    public boolean has(Source source) {
        return !all.of(source).isExact();
    }

    /** Whether the error of single readings was declared, even as zero. */
    boolean namesNoise() {
        return declared.names(Source.FLOW) || declared.names(Source.HEAD_LOSS);
    }

    /** Whether it has one that was declared. */
    public boolean states(Source source) {
        return !declared.of(source).isExact();
    }

    /**
     * An uncertainty as a share of what it acts on at a reading: for the zero the loss, and for the temperature the
     * viscosity. An {@link InputException} if it is an amount of something that the data do not give.
     */
    public double share(Source source, Measurements data, int row) {
        Uncertainty.Spread spread = all.of(source);
        if (spread.statement() == Uncertainty.Statement.IN_CELLS) {
            double own =
                    data.statedErrors().getOrDefault(source, Values.UNKNOWN).get(row);
            return Double.isNaN(own) ? spread.relative() : own;
        }
        if (spread.absolute() == 0) {
            return spread.relative()
                    * (source == Source.ZERO ? largestSlope / data.slope().get(row) : 1);
        }
        if (source == Source.TEMPERATURE) {
            return spread.absolute() * Water.thinningPerKelvin(data.viscosity().get(row));
        }
        double share = spread.absolute() / measured(source, data, row);
        if (Double.isNaN(share)) {
            throw new InputException(
                    "the uncertainty of " + Words.id(source) + " is an amount, but these data do not give the "
                            + Words.id(source == Source.ZERO ? Source.HEAD_LOSS : source)
                                    .replace('-', ' ')
                            + " itself. Give it as a percentage, such as " + Words.id(source) + "=1%.");
        }
        return share;
    }

    private static double measured(Source source, Measurements data, int row) {
        if (data.kind() == Measurements.Kind.DIMENSIONLESS) {
            return Double.NaN;
        }
        boolean channel = data.kind() == Measurements.Kind.CHANNEL;
        return switch (source) {
            case FLOW, METER -> channel ? Double.NaN : data.flow(row);
            case HEAD_LOSS, GAUGE, ZERO -> data.slope().get(row) * data.length().get(row);
            case DIAMETER ->
                channel ? data.conduit(row).hydraulicRadius() : data.diameter().get(row);
            case LENGTH -> data.length().get(row);
            case TEMPERATURE -> Double.NaN;
        };
    }
}
