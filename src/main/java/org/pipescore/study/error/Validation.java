package org.pipescore.study.error;

/**
 * Whether a formula could be the true one, given the errors that the readings can have. Each test has at most a 5 %
 * chance of rejecting a true formula.
 *
 * @param levelP the chance of a mean error so large
 * @param shapeP the chance of so much change in the error with the flow; NaN if the flows are too few to show any
 */
public record Validation(double levelP, double shapeP) {
    /** A test fails below this. */
    public static final double LEVEL = 0.05;

    private static final double BEYOND_DOUBT = 0.001;

    /** What the tests found. A wrong shape comes first, since a level means little without the shape. */
    public enum Outcome {
        CONSISTENT,
        WRONG_LEVEL,
        WRONG_SHAPE
    }

    public Outcome outcome() {
        return shapeP < LEVEL ? Outcome.WRONG_SHAPE : levelP < LEVEL ? Outcome.WRONG_LEVEL : Outcome.CONSISTENT;
    }

    /** Whether either test fails by far. */
    public boolean contradicted() {
        return shapeP < BEYOND_DOUBT || levelP < BEYOND_DOUBT;
    }
}
