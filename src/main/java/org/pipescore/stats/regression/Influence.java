package org.pipescore.stats.regression;

import org.apache.commons.statistics.distribution.FDistribution;

/** How much each reading bears on a fit. */
public final class Influence {
    private static final double LEVEL = 0.05;

    /**
     * One reading's part.
     *
     * @param studentised its residual in standard deviations, as judged by the other readings alone
     * @param cook Cook's distance; NaN, like the last, for a reading that alone sets a coefficient
     * @param influential whether it moves the coefficients out of their 50 % region, or lies too far off for chance
     */
    public record Measure(double leverage, double studentised, double cook, boolean influential) {}

    private final DesignMatrix design;
    private final double[] residuals;
    private final double squares;
    private final int degrees;
    private final double cookLimit;
    private final double studentLimit;

    /** Needs at least one coefficient. */
    public Influence(DesignMatrix design, double[] residuals) {
        this.design = design;
        this.residuals = residuals;
        squares = DesignMatrix.dot(residuals, residuals);
        degrees = residuals.length - design.rank();
        cookLimit = degrees < 1
                ? Double.POSITIVE_INFINITY
                : FDistribution.of(design.rank(), degrees).inverseCumulativeProbability(0.5);
        // Bonferroni's bound, since the worst of all the readings is being judged. F with 1 degree is t squared.
        studentLimit = degrees < 2
                ? Double.POSITIVE_INFINITY
                : Math.sqrt(FDistribution.of(1, degrees - 1.0).inverseSurvivalProbability(LEVEL / residuals.length));
    }

    public Measure of(int row) {
        double leverage = Math.min(1, design.leverage(design.row(row)));
        if (leverage > 1 - 1e-9) {
            return new Measure(1, Double.NaN, Double.NaN, true);
        }
        double own = residuals[row] * residuals[row] / (1 - leverage);
        double studentised = degrees < 2
                ? Double.NaN
                : Math.copySign(Math.sqrt(own * (degrees - 1) / Math.max(0, squares - own)), residuals[row]);
        double cook = own / (squares / degrees) * leverage / (1 - leverage) / design.rank();
        return new Measure(leverage, studentised, cook, cook > cookLimit || Math.abs(studentised) > studentLimit);
    }
}
