package org.pipescore.dataset;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** Gathers warnings about single pipes, and gives one of each kind: the first in full, with the names of the other pipes. */
public final class PipeWarnings {
    private static final int PIPES_NAMED = 5;

    private final Map<WarningCode, Warning> first = new LinkedHashMap<>();
    private final Map<WarningCode, List<String>> others = new EnumMap<>(WarningCode.class);

    /** The message already says which pipe it is about. */
    public void add(String pipe, Warning warning) {
        if (first.putIfAbsent(warning.code(), warning) != null) {
            others.computeIfAbsent(warning.code(), code -> new ArrayList<>()).add(pipe);
        }
    }

    public List<Warning> merged() {
        return first.values().stream()
                .map(warning -> {
                    List<String> names = others.getOrDefault(warning.code(), List.of());
                    return names.isEmpty()
                            ? warning
                            : warning.code()
                                    .warning(warning.message() + " Check " + (names.size() == 1 ? "pipe " : "pipes ")
                                            + Words.list(names, PIPES_NAMED) + " for the same kind of fault.");
                })
                .toList();
    }
}
