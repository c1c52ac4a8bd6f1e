package org.pipescore.study.score;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Formula;
import org.pipescore.formula.Limit;
import org.pipescore.hydraulics.Conduit;

/** Counts the readings of a batch that lie outside a formula's stated range. What all formulas ask is worked out once. */
final class Ranges {
    private final Measurements data;
    private final int first;
    private final int size;
    // Lists are the keys, since the first hashing of each kind of record delays a short run.
    private final Map<List<Object>, BitSet> outside = new ConcurrentHashMap<>();
    private final Map<List<Object>, double[]> values = new ConcurrentHashMap<>();

    Ranges(Measurements data, int first, int size) {
        this.data = data;
        this.first = first;
        this.size = size;
    }

    int countOutside(Candidate candidate) {
        double given = candidate.given().getOrDefault(Formula.ROUGHNESS, Double.NaN);
        var any = new BitSet(size);
        for (Limit limit : candidate.formula().range()) {
            double roughness = limit.variable() == Limit.Variable.RELATIVE_ROUGHNESS ? given : Double.NaN;
            any.or(outside.computeIfAbsent(
                    List.of(limit.variable(), limit.min(), limit.max(), roughness), key -> outside(limit, roughness)));
        }
        return any.cardinality();
    }

    /** A roughness other than NaN takes the place of the wall's. */
    private BitSet outside(Limit limit, double roughness) {
        double[] measured = values.computeIfAbsent(
                List.of(limit.variable(), roughness), key -> values(limit.variable(), roughness));
        long[] words = new long[size / Long.SIZE + 1];
        for (int i = 0; i < size; i++) {
            words[i >> 6] |= limit.holds(measured[i]) ? 0 : 1L << i;
        }
        return BitSet.valueOf(words);
    }

    private double[] values(Limit.Variable variable, double roughness) {
        double[] measured = new double[size];
        for (int i = 0; i < size; i++) {
            Conduit conduit = data.conduit(first + i);
            measured[i] = variable.at(
                    Double.isNaN(roughness) ? conduit : conduit.withRoughness(roughness),
                    data.velocity().get(first + i),
                    data.slope().get(first + i));
        }
        return measured;
    }
}
