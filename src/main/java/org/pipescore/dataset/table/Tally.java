package org.pipescore.dataset.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The running figures of some readings, and how well a row of numbers agrees with them. */
final class Tally {
    // Past these, the digits of a stored number are the computer's own.
    private static final MathContext DIGITS = new MathContext(12);
    private static final double EXACT = 1e-9;
    private static final double COARSEST = 0.05;
    // Columns whose relative spreads are closer than this may be one quantity in two forms, as flow and velocity are.
    private static final double UNLIKE = 1.25;

    /** What a row may say of the readings above it. */
    enum Figure {
        MEAN,
        /** It may give the mean of what cannot be added up, such as a temperature. */
        SUM,
        DEVIATION,
        LEAST,
        GREATEST
    }

    /**
     * How a row agrees with one figure.
     *
     * @param numbers how many of its numbers agree
     * @param whole whether every number in the row agrees, and not just most
     * @param witnesses how many of the columns that agree vary each in its own way
     * @param chance roughly, that of a reading agreeing so well
     */
    record Match(Figure figure, int readings, int numbers, boolean whole, int witnesses, double chance) {}

    private record Witness(double spread, double chance) {}

    private final Running[] columns;
    private int size;

    Tally(int width) {
        columns = new Running[width];
        Arrays.setAll(columns, column -> new Running());
    }

    /** The largest step of which an earlier step and a number are both multiples: 2.5 for 7.5 and 10. */
    static BigDecimal step(BigDecimal earlier, double number) {
        BigDecimal value = printed(number).abs();
        int scale = Math.max(earlier.scale(), value.scale());
        return new BigDecimal(
                        earlier.setScale(scale)
                                .unscaledValue()
                                .gcd(value.setScale(scale).unscaledValue()),
                        scale)
                .stripTrailingZeros();
    }

    int size() {
        return size;
    }

    void add(double[] numbers) {
        size++;
        for (int c = 0; c < numbers.length; c++) {
            if (!Double.isNaN(numbers[c])) {
                columns[c].add(numbers[c]);
            }
        }
    }

    void clear() {
        size = 0;
        for (Running column : columns) {
            column.count = 0;
        }
    }

    /** Given the step on which the readings of each column lie. Empty if half of the numbers do not agree. */
    Optional<Match> match(Figure figure, double[] numbers, BigDecimal[] steps) {
        List<Witness> witnesses = new ArrayList<>();
        int agreeing = 0;
        int others = 0;
        for (int c = 0; c < numbers.length; c++) {
            Running column = columns[c];
            if (Double.isNaN(numbers[c]) || column.count == 0) {
                continue;
            }
            double chance = column.chance(figure, numbers[c], steps[c]);
            if (!Double.isNaN(chance)) {
                witnesses.add(new Witness(column.deviation() / Math.abs(column.mean()), chance));
            }
            // Any summary may repeat a constant, such as the diameter.
            boolean agrees = !Double.isNaN(chance)
                    || ((figure == Figure.SUM || column.least == column.greatest)
                            && !Double.isNaN(column.chance(Figure.MEAN, numbers[c], steps[c])));
            agreeing += agrees ? 1 : 0;
            others += agrees ? 0 : 1;
        }
        return witnesses.isEmpty() || others >= agreeing
                ? Optional.empty()
                : Optional.of(weighed(figure, agreeing, others == 0, witnesses));
    }

    /** Columns that vary alike count once, and by the weakest of them. */
    private Match weighed(Figure figure, int numbers, boolean whole, List<Witness> witnesses) {
        witnesses.sort(Comparator.comparingDouble(Witness::spread));
        double product = 1;
        double weakest = 0;
        double spread = 0;
        int unlike = 0;
        for (Witness witness : witnesses) {
            if (witness.spread() > UNLIKE * spread) {
                product *= unlike++ == 0 ? 1 : weakest;
                weakest = 0;
            }
            weakest = Math.max(weakest, witness.chance());
            spread = witness.spread();
        }
        return new Match(figure, size, numbers, whole, unlike, unlike == 0 ? 1 : product * weakest);
    }

    private static BigDecimal printed(double number) {
        return BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros();
    }

    /** One column. Its sums are taken about its first number, which keeps the digits of a small spread. */
    private static final class Running {
        private int count;
        private double first;
        private double sum;
        private double squares;
        private double least;
        private double greatest;

        void add(double number) {
            if (count++ == 0) {
                first = number;
                least = number;
                greatest = number;
                sum = 0;
                squares = 0;
            }
            sum += number - first;
            squares += (number - first) * (number - first);
            if (number < least) {
                least = number;
            } else if (number > greatest) {
                greatest = number;
            }
        }

        double mean() {
            return first + sum / count;
        }

        double deviation() {
            return count < 2 ? 0 : Math.sqrt(Math.max(0, squares - sum * sum / count) / (count - 1));
        }

        /** That of a reading lying as near to the figure; NaN if rounding does not explain the distance. */
        double chance(Figure figure, double number, BigDecimal step) {
            double deviation = deviation();
            double root = Math.sqrt(count);
            double distance = switch (figure) {
                case MEAN -> Math.abs(number - mean());
                case SUM -> Math.abs(number - count * mean());
                // That of a sample, or of a population.
                case DEVIATION ->
                    Math.min(Math.abs(number - deviation), Math.abs(number - deviation * Math.sqrt(count - 1) / root));
                case LEAST -> Math.abs(number - least);
                case GREATEST -> Math.abs(number - greatest);
            };
            // However few its digits, a number so far off is another number.
            double farthest = switch (figure) {
                case MEAN -> 0.7 * deviation;
                case SUM -> 0.25 * Math.abs(mean());
                case DEVIATION -> 0.3 * deviation;
                case LEAST, GREATEST -> 0;
            };
            double beyond = distance - EXACT * Math.abs(number);
            if (beyond > farthest) {
                return Double.NaN;
            }
            // A summary may have been worked out before the readings were rounded.
            double ofReadings = Math.min(1, step.ulp().doubleValue()) * (figure == Figure.SUM ? root : 1 / root);
            double ofItself = Math.min(printed(number).ulp().doubleValue() / 2, COARSEST * Math.abs(number));
            // A flow that doubles each time is near the sum of those before it, but not far above the greatest.
            double scale = figure == Figure.SUM ? Math.max(Math.abs(mean()), count * mean() - 3 * greatest) : deviation;
            double window = Math.max(2 * distance, step(step, number).doubleValue());
            return beyond > ofItself + ofReadings ? Double.NaN : window < scale ? window / scale : 1;
        }
    }
}
