package org.pipescore.stats;

/** Arithmetic on arrays, in place. Loops as plain as these are compiled to take several values in one instruction. */
public final class Elementwise {
    private Elementwise() {}

    public static void add(double[] values, double[] others, int size) {
        for (int i = 0; i < size; i++) {
            values[i] += others[i];
        }
    }

    public static void multiply(double[] values, double[] by, int from, int to) {
        for (int i = from; i < to; i++) {
            values[i] *= by[i];
        }
    }

    public static void divide(double[] values, double[] by, int size) {
        for (int i = 0; i < size; i++) {
            values[i] /= by[i];
        }
    }

    /** The root of the sum of the two squares. */
    public static void addInQuadrature(double[] values, double[] others, int size) {
        for (int i = 0; i < size; i++) {
            values[i] = Math.sqrt(values[i] * values[i] + others[i] * others[i]);
        }
    }

    /** The sum of the products, in four parts so that no addition waits for the last. */
    public static double dot(double[] one, double[] other, int from, int to) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            first += one[i] * other[i];
            second += one[i + 1] * other[i + 1];
            third += one[i + 2] * other[i + 2];
            fourth += one[i + 3] * other[i + 3];
        }
        for (; i < to; i++) {
            first += one[i] * other[i];
        }
        return first + second + third + fourth;
    }

    public static void log(double[] values, double[] logs, int size) {
        for (int i = 0; i < size; i++) {
            logs[i] = Math.log(values[i]);
        }
    }
}
