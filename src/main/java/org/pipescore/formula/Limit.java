package org.pipescore.formula;

import org.pipescore.hydraulics.Conduit;
import org.pipescore.text.Numbers;

/** One side or both of a formula's stated range, in SI. An open side is infinite. */
public record Limit(Variable variable, double min, double max) {
    /** What a range can be stated in. */
    public enum Variable {
        REYNOLDS("Re", ""),
        RELATIVE_ROUGHNESS("rr", ""),
        DIAMETER("D", " m"),
        HYDRAULIC_RADIUS("R", " m"),
        VELOCITY("V", " m/s"),
        SLOPE("J", ""),
        D84("D84", " m");

        private final String symbol;
        private final String unit;

        Variable(String symbol, String unit) {
            this.symbol = symbol;
            this.unit = unit;
        }

        /** As equations write it. */
        public String symbol() {
            return symbol;
        }

        public double at(Conduit conduit, double velocity, double slope) {
            return switch (this) {
                case REYNOLDS -> conduit.reynolds(velocity);
                case RELATIVE_ROUGHNESS -> conduit.relativeRoughness();
                case DIAMETER -> conduit.diameter();
                case HYDRAULIC_RADIUS -> conduit.hydraulicRadius();
                case VELOCITY -> velocity;
                case SLOPE -> slope;
                case D84 -> conduit.d84();
            };
        }
    }

    /** In words: "Re 3000 to 200000", "V up to 3 m/s". */
    public String text() {
        String span = Double.isInfinite(max)
                ? "from " + Numbers.brief(min)
                : (min == 0 ? "up" : Numbers.brief(min)) + " to " + Numbers.brief(max);
        return variable.symbol + " " + span + variable.unit;
    }

    public boolean holds(Conduit conduit, double velocity, double slope) {
        return holds(variable.at(conduit, velocity, slope));
    }

    public boolean holds(double value) {
        // A value on the limit stays inside however its units were converted.
        return value >= min * (1 - 1e-12) && value <= max * (1 + 1e-12);
    }
}
