package org.pipescore.stats.regression;

import java.util.List;
import org.apache.commons.math3.util.MathArrays;

/** How well the coefficients of a fit are known. */
public interface Precision {
    /** Half the width of the 95 % interval of a function of the coefficients, given its derivatives. */
    double reach(double[] gradient);

    /** The correlation of two coefficients' errors. */
    double correlation(int first, int second);

    /** From independent errors, each given by how far it moves every coefficient at the end of its interval. */
    static Precision ofMoves(List<double[]> moves) {
        return new Precision() {
            @Override
            public double reach(double[] gradient) {
                return MathArrays.safeNorm(moves.stream()
                        .mapToDouble(move -> MathArrays.linearCombination(move, gradient))
                        .toArray());
            }

            @Override
            public double correlation(int first, int second) {
                return MathArrays.cosAngle(
                        moves.stream().mapToDouble(move -> move[first]).toArray(),
                        moves.stream().mapToDouble(move -> move[second]).toArray());
            }
        };
    }
}
