package org.pipescore.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Something the user should know before trusting a result. */
public record Warning(WarningCode code, String message) {
    private static final int MOST_PIPES_NAMED = 4;

    /** Of warnings that each name a pipe, the first few of each kind, and a count of the rest. */
    public static List<Warning> ofFewPipes(List<Warning> found) {
        List<Warning> kept = new ArrayList<>();
        found.stream()
                .collect(Collectors.groupingBy(Warning::code, LinkedHashMap::new, Collectors.toList()))
                .forEach((code, same) -> {
                    kept.addAll(same.subList(0, Math.min(MOST_PIPES_NAMED, same.size())));
                    if (same.size() > MOST_PIPES_NAMED) {
                        kept.add(code.warning("The same applies to "
                                + Words.count(same.size() - MOST_PIPES_NAMED, "more pipe") + "."));
                    }
                });
        return kept;
    }
}
