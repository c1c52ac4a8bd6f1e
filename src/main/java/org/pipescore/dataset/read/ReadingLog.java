package org.pipescore.dataset.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.pipescore.dataset.header.Role;
import org.pipescore.stats.Interval;
import org.pipescore.text.Fact;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;

/** What the user is to be told of one file. */
final class ReadingLog {
    private final String file;
    private final List<Fact> facts = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    ReadingLog(String file) {
        this.file = file;
    }

    void fact(String label, String text) {
        facts.add(new Fact(label, text));
    }

    void warn(WarningCode code, String message) {
        warnings.add(new Warning(code, file + ": " + message));
    }

    List<Fact> facts() {
        return facts;
    }

    List<Warning> warnings() {
        return warnings;
    }

    /** "56 mm", or "10.92 to 26 mm", over some rows. */
    static String range(Role role, IntToDoubleFunction value, int size) {
        Interval known = Interval.spanning(size, value);
        String low = role.show(known.low(), 4);
        String high = role.show(known.high(), 4);
        return known.low() > known.high() ? "unknown" : low.equals(high) ? low : low.split(" ", -1)[0] + " to " + high;
    }
}
