package org.pipescore.study.check;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pipescore.dataset.Measurements;
import org.pipescore.text.Numbers;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** Finds single readings that lie far from those taken at about the same Reynolds number in the same pipe. */
final class StrayReadings {
    private static final int FEWEST = 6;
    private static final int NEIGHBOURS = 7;
    private static final int FEWEST_TO_SHARE = 10_000;
    /** Closer than this, a reading does no harm, however tight the rest are. */
    private static final double LEAST_GAP = Math.log(1.15);

    private static final double MAD_TO_SD = 1.4826;

    private final PipeReadings pipe;
    // In rising order, with the running median of the excess over theory at each.
    private final double[] reynolds;
    private final double[] trend;
    private final double limit;

    private StrayReadings(PipeReadings pipe) {
        this.pipe = pipe;
        Measurements data = pipe.data();
        int[] sample = pipe.sample()
                .boxed()
                .sorted(Comparator.comparingDouble(data::reynolds))
                .mapToInt(row -> row)
                .toArray();
        reynolds = Arrays.stream(sample).mapToDouble(data::reynolds).toArray();
        double[] excess = Arrays.stream(sample)
                .mapToDouble(row -> Math.log(pipe.overExpected(row)))
                .toArray();
        trend = IntStream.range(0, sample.length)
                .mapToDouble(i -> runningMedian(excess, i))
                .toArray();
        // Steps between neighbours give the scatter whatever the trend; each holds the noise of two readings.
        double scatter = MAD_TO_SD
                / Math.sqrt(2)
                * PipeReadings.median(IntStream.range(1, sample.length)
                        .mapToDouble(i -> Math.abs(excess[i] - excess[i - 1]))
                        .toArray());
        // The largest of n normal errors grows as the root of 2 ln n; the rest is for the doubt in the scatter.
        limit = Math.max(LEAST_GAP, scatter * (Math.sqrt(2 * Math.log(pipe.rows().length)) + 3));
    }

    /** The rows of a pipe that are strays. */
    static IntStream in(PipeReadings pipe) {
        return pipe.rows().length < FEWEST ? IntStream.empty() : new StrayReadings(pipe).rows();
    }

    static Optional<Warning> check(PipeReadings pipe) {
        return pipe.rows().length < FEWEST ? Optional.empty() : new StrayReadings(pipe).warning();
    }

    private IntStream rows() {
        return Arrays.stream(pipe.rows()).filter(row -> Math.abs(gap(row)) > limit);
    }

    private double gap(int row) {
        int found = Arrays.binarySearch(reynolds, pipe.data().reynolds(row));
        return Math.log(pipe.overExpected(row)) - trend[Math.min(trend.length - 1, found >= 0 ? found : -found - 1)];
    }

    private Optional<Warning> warning() {
        Measurements data = pipe.data();
        int[] strays = (pipe.rows().length > FEWEST_TO_SHARE ? rows().parallel() : rows()).toArray();
        if (strays.length == 0) {
            return Optional.empty();
        }
        List<String> named = Arrays.stream(strays)
                .limit(5)
                .mapToObj(row -> "line " + (int) data.line().get(row) + " ("
                        + Numbers.significant(Math.exp(gap(row)), 3) + " times)")
                .toList();
        boolean lowFlow = Arrays.stream(strays).allMatch(row -> data.reynolds(row) <= reynolds[reynolds.length / 5]);
        String cause = lowFlow
                ? "This is at the lowest flows, where a gauge's zero or resolution counts most."
                : "Look for a copying mistake, air in the taps or unsteady flow.";
        return Optional.of(WarningCode.OUTLYING_READING.warning(Words.count(strays.length, "reading")
                + " far from the loss that readings at similar flows imply: "
                + String.join(", ", named) + (strays.length > named.size() ? " and more. " : ". ")
                + cause
                + " Such a reading is still scored and fitted, but cannot decide the tests of level and shape."));
    }

    private static double runningMedian(double[] values, int centre) {
        int width = Math.min(NEIGHBOURS, values.length);
        int from = Math.max(0, Math.min(values.length - width, centre - width / 2));
        return PipeReadings.median(Arrays.copyOfRange(values, from, from + width));
    }
}
