package org.pipescore.stats.error;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Which readings of a series were taken at one setting. They share that setting's error, and so count as one unit. */
public final class Repeats {
    /** In a longer series, a value that comes back later is a logger passing it again, and no repeat. */
    private static final int LONGEST_PLANNED = 200;

    // These are differences of logarithms, and so shares.
    private static final double SAME = 1e-9;
    private static final double WIDEST_SETTING = 0.15;
    private static final double LEAST_WOBBLE = 0.005;
    private static final double ONE_SETTING = 0.02;

    private static final double CLEAR_GAP = 2;

    // Empty when every reading is a setting of its own.
    private final int[] settings;
    private final int count;
    private final int size;

    private Repeats(int[] settings, int count, int size) {
        this.settings = settings;
        this.count = count;
        this.size = size;
    }

    /** So many readings, each at a setting of its own. */
    public static Repeats none(int size) {
        return new Repeats(new int[0], size, size);
    }

    /**
     * Finds the settings: equal values, or tight groups with clear gaps between them.
     *
     * @param x the logarithm of what was set, in the order of the readings
     */
    public static Repeats of(double[] x) {
        double[] sorted = x.clone();
        Arrays.sort(sorted);
        double[] starts = starts(sorted, widestWithin(sorted));
        int[] numbers = new int[starts.length];
        int[] settings = new int[x.length];
        int count = 0;
        for (int i = 0; i < x.length; i++) {
            int found = Arrays.binarySearch(starts, x[i]);
            int group = found >= 0 ? found : -found - 2;
            if (numbers[group] == 0) {
                numbers[group] = ++count;
            }
            settings[i] = numbers[group] - 1;
        }
        var repeats = new Repeats(settings, count, x.length);
        boolean logged = x.length > LONGEST_PLANNED && count > 2 && repeats.interleaved();
        return count == x.length || logged ? none(x.length) : repeats;
    }

    /** The same for a longer series, of which these readings are an even sample. */
    public Repeats over(int readings) {
        return any() ? new Repeats(settings, count, readings) : none(readings);
    }

    /** Whether any setting has several readings. */
    public boolean any() {
        return settings.length > 0;
    }

    /** The number of settings. */
    public int count() {
        return count;
    }

    /** The setting of a reading. They are numbered from zero as they first appear. */
    public int setting(int reading) {
        return any() ? settings[(int) ((long) reading * settings.length / size)] : reading;
    }

    /** Whether some setting was left and later taken up again. */
    boolean interleaved() {
        return IntStream.range(1, settings.length).anyMatch(i -> settings[i] < settings[i - 1]);
    }

    /** The widest gap inside a setting: where the gaps, from wide to narrow, drop most sharply. */
    private static double widestWithin(double[] sorted) {
        int n = sorted.length;
        if (sorted[n - 1] - sorted[0] <= ONE_SETTING) {
            return ONE_SETTING;
        }
        double[] gaps = new double[n - 1];
        Arrays.setAll(gaps, i -> sorted[i + 1] - sorted[i]);
        Arrays.sort(gaps);
        double within = SAME;
        double sharpest = CLEAR_GAP;
        // With these gaps inside them, the settings have two readings each on average, or more.
        for (int inside = (n + 1) / 2; inside < gaps.length; inside++) {
            double drop = gaps[inside] / Math.max(LEAST_WOBBLE, gaps[inside - 1]);
            if (drop >= sharpest && widestGroup(sorted, gaps[inside - 1]) <= WIDEST_SETTING) {
                sharpest = drop;
                within = Math.max(SAME, gaps[inside - 1]);
            }
        }
        return within;
    }

    private static double widestGroup(double[] sorted, double within) {
        double widest = 0;
        int first = 0;
        for (int i = 1; i < sorted.length; i++) {
            first = sorted[i] - sorted[i - 1] > within ? i : first;
            widest = Math.max(widest, sorted[i] - sorted[first]);
        }
        return widest;
    }

    private static double[] starts(double[] sorted, double within) {
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] - sorted[i - 1] > within)
                .mapToDouble(i -> sorted[i])
                .toArray();
    }

    /** The number of readings in the setting of an average reading. */
    public double typicalSize() {
        double[] sizes = new double[count];
        Arrays.stream(settings).forEach(setting -> sizes[setting]++);
        return any() ? StatUtils.sumSq(sizes) / settings.length : 1;
    }
}
