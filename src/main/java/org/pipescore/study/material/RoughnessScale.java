package org.pipescore.study.material;

/**
 * The scale on which pipes are pooled: ln(k + 0.1 mm). A test's error is then about the same for smooth and rough walls,
 * and a smooth pipe's estimate may be negative, as half of them must be.
 */
final class RoughnessScale {
    static final double OFFSET = 0.1e-3;
    /** The least that the roughness and the offset may add up to. */
    static final double FLOOR = 0.01e-3;

    private RoughnessScale() {}

    static double of(double roughness) {
        return Math.log(Math.max(FLOOR, roughness + OFFSET));
    }

    /** In metres. It may be negative. */
    static double roughness(double value) {
        return Math.exp(value) - OFFSET;
    }
}
