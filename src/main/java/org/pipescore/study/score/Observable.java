package org.pipescore.study.score;

import org.pipescore.dataset.Measurements;

/** The quantity in which predictions and readings are compared. The log error is the same in each of the first three. */
public enum Observable {
    HEAD_LOSS("head_loss_m", "head loss", "m"),
    SLOPE("slope", "friction slope", "m/m"),
    DARCY("darcy_f", "Darcy f", ""),
    VELOCITY("velocity_m_s", "velocity", "m/s");

    private final String key;
    private final String noun;
    private final String unit;

    Observable(String key, String noun, String unit) {
        this.key = key;
        this.noun = noun;
        this.unit = unit;
    }

    static Observable of(Measurements data) {
        boolean lengths = !data.length().any(data.size(), length -> !(length > 0));
        return switch (data.kind()) {
            case CHANNEL -> VELOCITY;
            case DIMENSIONLESS -> DARCY;
            case REDUCED -> lengths ? HEAD_LOSS : DARCY;
            case PIPE -> lengths ? HEAD_LOSS : SLOPE;
        };
    }

    public String key() {
        return key;
    }

    /** With its unit, for an axis or a heading. */
    public String label() {
        return unit.isEmpty() ? noun : noun + " (" + unit + ")";
    }

    public double measured(Measurements data, int row) {
        return switch (this) {
            case HEAD_LOSS -> data.slope().get(row) * data.length().get(row);
            case SLOPE -> data.slope().get(row);
            case DARCY -> data.darcy(row);
            case VELOCITY -> data.velocity().get(row);
        };
    }
}
