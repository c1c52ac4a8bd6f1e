package org.pipescore.api;

import java.util.List;
import java.util.Map;
import org.pipescore.InputException;
import org.pipescore.stats.Interval;
import org.pipescore.text.Words;

/** Coefficients, fitted to readings. */
public final class Coefficients extends Result {
    /**
     * One coefficient in SI, with its 95 % interval. A figure that the readings cannot give is NaN.
     *
     * @param group the material or the group that it is for; empty when the readings have only one
     */
    public record Fitted(String name, String group, double value, double standardError, double low, double high) {}

    private final List<Fitted> all;

    Coefficients(Parts parts) {
        super(parts);
        all = rows("parameters").stream().map(Coefficients::fitted).toList();
    }

    public List<Fitted> all() {
        return all;
    }

    /** The one coefficient with this name, such as {@code c} or {@code roughness}. */
    public Fitted get(String name) {
        List<Fitted> named = all.stream().filter(one -> one.name().equals(name)).toList();
        if (named.size() != 1) {
            throw new InputException(Words.count(named.size(), "fitted coefficient") + " go by " + Words.quote(name)
                    + ". Choose from all(): "
                    + all.stream()
                            .map(one -> (one.group() + " " + one.name()).strip())
                            .toList() + ".");
        }
        return named.get(0);
    }

    private static Fitted fitted(Map<String, Object> row) {
        Interval interval = interval(row, "ci");
        return new Fitted(
                String.valueOf(row.get("name")),
                (String) row.getOrDefault("group", ""),
                number(row, "value"),
                number(row, "std_error"),
                interval.low(),
                interval.high());
    }
}
