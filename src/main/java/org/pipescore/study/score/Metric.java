package org.pipescore.study.score;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pipescore.stats.accuracy.Accuracy;
import org.pipescore.stats.accuracy.ChiSquare;
import org.pipescore.stats.ranking.Loss;
import org.pipescore.text.Words;

/** What formulas can be ranked by. */
public enum Metric {
    LOG_RMSE("log_rmse_pct", "log RMSE", Better.LOWER, Loss.SQUARED_LOG),
    PIPE_LOG_RMSE("pipe_log_rmse_pct", "pipe log RMSE", Better.LOWER, Loss.SQUARED_LOG),
    BIAS("bias_pct", "bias", Better.NEARER_ZERO, null),
    MAPE("mape_pct", "MAPE", Better.LOWER, Loss.RELATIVE),
    MAX_ERROR("max_error_pct", "largest error", Better.LOWER, null),
    MEAN_ABS_DISCREPANCY("mean_abs_discrepancy_m", "mean absolute discrepancy", Better.LOWER, Loss.ABSOLUTE),
    RMSE("rmse", "RMSE", Better.LOWER, Loss.SQUARED),
    NSE("nse", "Nash-Sutcliffe", Better.HIGHER, Loss.SQUARED),
    PEARSON_R2("pearson_r2", "Pearson r2", Better.HIGHER, null),
    KGE("kge", "Kling-Gupta", Better.HIGHER, null),
    WILLMOTT_D("willmott_d", "Willmott d", Better.HIGHER, null),
    CAMARGO_SENTELHAS("camargo_sentelhas", "Camargo-Sentelhas", Better.HIGHER, null),
    OUTLIERS("outliers", "mean-deviation outliers", Better.LOWER, null),
    CHI_SQUARE_PUBLISHED("chi_square_published", "chi-square as published", Better.LOWER, Loss.PEARSON),
    CHI_SQUARE_WEIGHTED("chi_square_weighted", "weighted chi-square", Better.LOWER, null),
    GINI("gini", "Gini", Better.LOWER, null);

    /** Rounding these bits off a double leaves nine digits. */
    private static final int NOISE_BITS = 22;

    /** These leave six, since a fit stops short of its minimum in about the eighth. */
    private static final int NOISE_BITS_OF_A_FIT = 32;

    private enum Better {
        LOWER,
        HIGHER,
        NEARER_ZERO
    }

    private final String key;
    private final String noun;
    private final Better better;
    private final @Nullable Loss loss;

    Metric(String key, String noun, Better better, @Nullable Loss loss) {
        this.key = key;
        this.noun = noun;
        this.better = better;
        this.loss = loss;
    }

    /** Reads a metric by its JSON key or its short name: {@code mape_pct} or {@code mape}. */
    public static Metric parse(String text) {
        return Stream.of(values())
                .filter(metric -> metric.key.equalsIgnoreCase(text.replace('-', '_')))
                .findFirst()
                .orElseGet(() -> Words.choice(text, values()));
    }

    /** Its key in JSON and CSV. */
    public String key() {
        return key;
    }

    /** Its name in a sentence. */
    public String noun() {
        return noun;
    }

    /** The metric that rank intervals are of: this one if it is a mean of losses, else log RMSE. */
    public Metric tested() {
        return loss == null ? LOG_RMSE : this;
    }

    Loss loss() {
        return loss == null ? Loss.SQUARED_LOG : loss;
    }

    /** Its value for a formula, in the unit of its key; NaN where it is undefined. */
    public double of(FormulaScore score) {
        Accuracy accuracy = score.accuracy();
        boolean inMetres = score.observable() == Observable.HEAD_LOSS;
        return switch (this) {
            case LOG_RMSE -> 100 * accuracy.logRmse();
            case PIPE_LOG_RMSE -> 100 * score.pipeLogRmse();
            case BIAS -> 100 * accuracy.bias();
            case MAPE -> 100 * accuracy.mape();
            case MAX_ERROR -> 100 * accuracy.largestError();
            case MEAN_ABS_DISCREPANCY -> inMetres ? accuracy.meanAbsDiscrepancy() : Double.NaN;
            case RMSE -> accuracy.rmse();
            case NSE -> accuracy.nashSutcliffe();
            case PEARSON_R2 -> accuracy.pearsonR2();
            case KGE -> accuracy.klingGupta();
            case WILLMOTT_D -> accuracy.willmott();
            case CAMARGO_SENTELHAS -> accuracy.camargoSentelhas();
            case OUTLIERS -> score.outliers();
            case CHI_SQUARE_PUBLISHED -> inMetres ? accuracy.chiSquare() : Double.NaN;
            case CHI_SQUARE_WEIGHTED -> score.weighted().map(ChiSquare::value).orElse(Double.NaN);
            case GINI -> score.gini();
        };
    }

    /** A value to sort by: less is better, and an undefined one is worst. */
    double badness(FormulaScore score) {
        double value = of(score);
        if (!Double.isFinite(value)) {
            return Double.POSITIVE_INFINITY;
        }
        double signed = better == Better.NEARER_ZERO ? Math.abs(value) : better == Better.HIGHER ? -value : value;
        int bits = score.contender().fitted().isEmpty() ? NOISE_BITS : NOISE_BITS_OF_A_FIT;
        // Formulas that are the same but for rounding error must tie, whatever units the file was in.
        return Math.abs(signed) < 1e-11
                ? 0
                : Double.longBitsToDouble((Double.doubleToRawLongBits(signed) + (1L << (bits - 1))) >> bits << bits);
    }
}
