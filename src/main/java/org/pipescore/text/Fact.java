package org.pipescore.text;

/** One line of what was read or assumed, such as "Temperature: 20 C, assumed". */
public record Fact(String label, String text, boolean detail) {
    public Fact(String label, String text) {
        this(label, text, false);
    }

    /** The same, but left out of the terminal unless it is asked for. */
    public Fact shownIf(boolean asked) {
        return new Fact(label, text, !asked);
    }
}
