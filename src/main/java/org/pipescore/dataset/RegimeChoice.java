package org.pipescore.dataset;

import org.pipescore.text.Words;

/** Which readings to use, by their regime. */
public enum RegimeChoice {
    /** The laminar ones if they are most of a file; else the turbulent ones, or those of its commonest regime. */
    AUTO,
    TURBULENT,
    TRANSITIONAL,
    LAMINAR,
    ALL;

    /** This, unless it leaves the choice open. */
    public RegimeChoice or(RegimeChoice other) {
        return this == AUTO ? other : this;
    }

    /** Reads one as users type it. */
    public static RegimeChoice parse(String text) {
        return Words.choice(text, values());
    }
}
