package org.pipescore.dataset.logger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pipescore.cli.Cli;
import org.pipescore.cli.Scratch;

/** One SIMULATED main with C = 130, by {@link SimulatedLogger#loss}, logged in many ways. */
class LoggerPropertyTest {
    private static final int TRIALS = 40;

    @Test
    void anyOrderAndAnyClockGiveTheTruthOrAQuestion(@TempDir Path folder) {
        var files = new Scratch(folder);
        int asked = 0;
        for (int seed = 0; seed < TRIALS; seed++) {
            var test = new LoggedTest(seed);
            List<String> names = test.write(files);
            Cli one = files.run(command(names));
            Collections.rotate(names, 1);
            Cli other = files.run(command(names));
            assertThat(other.status()).as("%s", test).isEqualTo(one.status());
            if (one.status() == 0) {
                double c = one.json().parameter("c");
                assertThat(c).as("%s", test).isCloseTo(130, withinPercentage(1));
                assertThat(other.json().parameter("c")).as("%s", test).isEqualTo(c);
            } else {
                one.assertRefused("--clock-shift");
                assertThat(files.run(command(names) + test.answer()).json().parameter("c"))
                        .as("%s", test)
                        .isCloseTo(130, withinPercentage(1));
                asked++;
            }
        }
        System.out.println("simulated logger files: " + asked + " of " + TRIALS + " were asked about");
        // A third are pumps on a timer, and only those must be asked about.
        assertThat(asked).isLessThan(TRIALS / 3);
    }

    static String command(List<String> names) {
        return "fit " + String.join(" --with ", names) + " --rise 0m --format json" + SimulatedLogger.PIPE;
    }

    /** The flow goes up in steps, or follows the day, or comes from a pump on a timer. */
    static final class LoggedTest {
        private enum Kind {
            STEPS,
            DAILY,
            TIMER
        }

        private final Random random;
        private final Kind kind;
        private final int minutes;
        private final double[] flow;
        private final List<String> names;
        private final String wrong;
        private final int late;

        LoggedTest(int seed) {
            random = new Random(new SplittableRandom(seed).nextLong());
            kind = Kind.values()[seed % 3];
            minutes = kind == Kind.STEPS ? 1 : 15;
            int hold = 10 + random.nextInt(15);
            int levels = 3 + random.nextInt(3);
            flow = switch (kind) {
                case STEPS ->
                    IntStream.range(0, hold * (levels + 2))
                            .mapToDouble(i -> i / hold == 0 || i / hold > levels ? 0 : 4 + 5 * (i / hold))
                            .toArray();
                case DAILY -> new SimulatedLogger(96 * (1 + random.nextInt(3)), random).flow;
                case TIMER ->
                    IntStream.range(0, 192)
                            .mapToDouble(i -> i / hold % 2 == 0 ? 25 : 12)
                            .toArray();
            };
            names = random.nextBoolean() ? List.of("q.csv", "p.csv") : List.of("q.csv", "u.csv", "d.csv");
            wrong = names.get(random.nextInt(names.size()));
            late = List.of(0, 60, -60, 120, minutes * (random.nextInt(81) - 40)).get(random.nextInt(5));
        }

        /** The files' names, shuffled. */
        List<String> write(Scratch files) {
            // The upstream head may be a reservoir's, or may fall as the flow rises.
            double droop = random.nextBoolean() ? 0 : 0.6 * random.nextDouble();
            IntToDoubleFunction up = i -> 60 - droop * SimulatedLogger.loss(flow[i]);
            IntToDoubleFunction down = i -> up.applyAsDouble(i) - SimulatedLogger.loss(flow[i]);
            write(files, "q.csv", "flow_l_s", List.of(i -> flow[i]));
            write(files, "p.csv", "upstream_m,downstream_m", List.of(up, down));
            write(files, "u.csv", "upstream_m", List.of(up));
            write(files, "d.csv", "downstream_m", List.of(down));
            List<String> shuffled = new ArrayList<>(names);
            Collections.shuffle(shuffled, random);
            return shuffled;
        }

        String answer() {
            return " --clock-shift " + wrong + "=" + -late + "min";
        }

        private void write(Scratch files, String name, String header, List<IntToDoubleFunction> sensors) {
            String lost = List.of("", "NAN", "-7999", "-9999", "0").get(random.nextInt(5));
            StringBuilder text = new StringBuilder("time," + header + "\n");
            // Loggers are not started or stopped together.
            for (int i = random.nextInt(6), end = flow.length - random.nextInt(6); i < end; i++) {
                int row = i;
                text.append(SimulatedLogger.stamp(
                                (i * minutes + (name.equals(wrong) ? late : 0)) / 15.0, SimulatedLogger.ISO))
                        .append(sensors.stream()
                                .map(sensor -> random.nextInt(50) == 0 ? lost : noisy(sensor.applyAsDouble(row)))
                                .collect(Collectors.joining(",", ",", "\n")));
            }
            files.write(name, text.toString());
        }

        private String noisy(double value) {
            return String.format(Locale.ROOT, "%.3f", value == 0 ? 0 : value + 0.03 * random.nextGaussian());
        }

        @Override
        public String toString() {
            return kind + ", " + flow.length + " readings in " + names + ", with " + wrong + " " + late + " min ahead";
        }
    }
}
