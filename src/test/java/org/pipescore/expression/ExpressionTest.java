package org.pipescore.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.InputException;

class ExpressionTest {
    private static final List<String> NAMES = List.of("x", "x1", "Re", "ν", "e");
    private static final double[] VALUES = {2, 3, 100, 0.5, 7};

    /** Worked by hand, with the precedence of ordinary algebra. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + x*x1 - 4/x            | 5
            -x^2                      | -4
            x^x1^2                    | 512
            x^-1*x1                   | 1.5
            x1 - -x                   | 5
            8/x/x                     | 2
            x**x1                     | 8
            (-x)^2                    | 4
            1e2/Re + .5 + 1.          | 2.5
            2 × ν − e                 | -6
            log10(Re) + lg(Re)        | 4
            log(exp(x)) + ln (1)      | 2
            max(x, -x1) * min(-x, x1) | -4
            pow(x + 1, min(x, x1))    | 9
            -sqrt(Re)^2               | -100
            cos(pi)                   | -1
            """)
    void evaluatesAsAlgebraDoes(String text, double expected) {
        assertThat(Expression.parse(text, NAMES).evaluate(VALUES)).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1/Ree       | 'Ree' at position 3. Did you mean 'Re'?
            sqr(x)      | 'sqr' at position 1. Did you mean 'sqrt'?
            2x          | missing before 'x' at position 2
            2(x)        | missing before '(' at position 2
            x*/2        | missing before '/' at position 3
            (x + 1      | '(' at position 1 is never closed
            x + 1)      | ')' at position 6 closes nothing
            x +         | ends too early, after '+' at position 3
            0,25*x      | ',' at position 2 is out of place
            min(x)      | min takes two values
            sqrt()      | missing before ')' at position 6
            sqrt * 2    | is a function
            x % 2       | '%' at position 3
            1e999       | too large
            " "         | is empty
            """)
    void saysWhereAMistakeIs(String text, String message) {
        assertThatThrownBy(() -> Expression.parse(text, NAMES))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesWhatIsTooLongOrTooDeep() {
        assertThatThrownBy(() -> Expression.parse("x+".repeat(100_000) + "x", NAMES))
                .hasMessageContaining("too long");
        assertThatThrownBy(() -> Expression.parse("(".repeat(500) + "x" + ")".repeat(500), NAMES))
                .hasMessageContaining("too deep");
        assertThat(Expression.parse("-".repeat(1998) + "x", NAMES).evaluate(VALUES))
                .isEqualTo(2);
    }

    @Test
    void listsItsVariablesOnce() {
        assertThat(Expression.names("b1*exp(-b2*x) + pi*b1")).containsExactly("b1", "b2", "x");
    }

    @Test
    void divisionByZeroIsAValueAndNotACrash() {
        assertThat(Expression.parse("1/(x - 2)", NAMES).evaluate(VALUES)).isInfinite();
    }

    @Test
    void manyThreadsShareOneExpression() {
        Expression twice = Expression.parse("x + x", NAMES);
        assertThat(IntStream.range(0, 100_000).parallel().allMatch(i -> twice.evaluate(new double[] {i}) == 2 * i))
                .isTrue();
    }

    /** Whatever the grammar lets through, exp4j must parse to its end. */
    @Property(seed = "1", tries = 5000)
    void anyTextIsRefusedOrUsesAllItsParts(@ForAll @Size(max = 7) List<@IntRange(max = 10) Integer> picks) {
        List<String> pieces = List.of("x", "2", "-", "+", "*", "^", "(", ")", ",", "min(", "exp(");
        String text = picks.stream().map(pieces::get).collect(Collectors.joining(" "));
        try {
            double value = Expression.parse(text, NAMES).evaluate(new double[] {Double.NaN});
            assertThat(Double.isNaN(value) || !text.contains("x ") || text.contains("^"))
                    .as(text)
                    .isTrue();
        } catch (InputException e) {
            assertThat(e).hasMessageMatching(".*(position|empty).*");
        }
    }
}
