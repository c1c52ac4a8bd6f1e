package org.pipescore.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Expected values are those of the functions themselves. */
class ChebyshevTest {
    private static Optional<Chebyshev> series(DoubleUnaryOperator function) {
        return Chebyshev.through(IntStream.range(0, Chebyshev.NODES)
                .mapToDouble(Chebyshev::node)
                .map(function)
                .toArray());
    }

    @Test
    void aSmoothFunctionIsGivenBetweenAndBeyondTheNodes() {
        double[] x = {-1, -0.77, 0, 0.123, 1};
        for (DoubleUnaryOperator function :
                new DoubleUnaryOperator[] {Math::exp, v -> 1 / (v + 4), v -> 3, v -> 3 + v}) {
            double[] values = new double[x.length];
            series(function).orElseThrow().at(x, values, new double[x.length]);
            for (int i = 0; i < x.length; i++) {
                assertThat(values[i]).isCloseTo(function.applyAsDouble(x[i]), within(2e-14));
            }
        }
    }

    @Test
    void aJumpACornerASharpBendOrAGapIsRefused() {
        assertThat(series(x -> x < 0.3 ? 1 : 1 + 1e-9)).isEmpty();
        assertThat(series(x -> 1 + Math.abs(x - 0.3))).isEmpty();
        assertThat(series(x -> 1 / (1 + 25 * x * x))).isEmpty();
        assertThat(series(Math::log)).isEmpty();
    }
}
