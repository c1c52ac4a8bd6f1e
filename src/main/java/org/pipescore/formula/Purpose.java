package org.pipescore.formula;

/** What a formula is for, which decides how a verdict treats it. */
public enum Purpose {
    /** The law of turbulent flow that others are measured against. It is used unless the readings reject it. */
    REFERENCE,
    /** The law of laminar flow. */
    LAMINAR,
    /** One whose coefficient engineers quote. */
    USUAL,
    GENERAL,
    /** A program's version of another law, with rounded constants. */
    COPY,
    /** A figure that any law should beat, unless its value is chosen for the pipe. */
    BASELINE,
    /** It gives more loss than a pipe has, on purpose. */
    DESIGN_MARGIN
}
