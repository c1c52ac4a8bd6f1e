package org.pipescore.api;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.pipescore.stats.Interval;
import org.pipescore.study.score.Metric;
import org.pipescore.text.Words;

/** The verdict on some readings, and the ranking of the formulas as they are printed. */
public final class Scores extends Result {

    /**
     * One formula's place.
     *
     * @param bestRank with {@code worstRank}, the ranks that the evidence leaves open: all of them with under three
     *     readings
     * @param metrics by JSON key, such as {@code mape_pct}; one that is undefined is absent
     */
    public record Score(
            String formula,
            int rank,
            int bestRank,
            int worstRank,
            double logRmsePct,
            double biasPct,
            Map<String, Double> metrics) {
        /** Whether no other formula has been shown to be better. */
        public boolean tiedWithBest() {
            return bestRank == 1;
        }
    }

    /** Whether a formula's error is the same at every flow. */
    public enum Shape {
        FITS,
        WRONG,
        /** The readings are of one flow. */
        UNTESTED
    }

    /**
     * One formula with its coefficient fitted to the readings, in SI. A figure that it lacks is NaN.
     *
     * @param coefficient its name, such as {@code roughness} or {@code c}; empty if the formula has none
     * @param low with {@code high}, the 95 % interval
     * @param handbookHolds empty if there is no handbook value
     * @param objections why it cannot be recommended, such as {@code wrong-shape}; none if it can
     */
    public record Form(
            String formula,
            String material,
            String coefficient,
            double value,
            double low,
            double high,
            double handbook,
            Optional<Boolean> handbookHolds,
            Shape shape,
            List<String> objections) {}

    /**
     * A pipe's own loss at a flow in m3/s, with its 95 % interval.
     *
     * @param pipe empty if there is only one
     * @param slope in metres for each metre, as are {@code low} and {@code high}
     * @param headLoss in metres; NaN if no length is known
     */
    public record Loss(
            String pipe, double flow, double headLoss, double slope, double low, double high, boolean extrapolated) {}

    private final List<Score> ranking;
    private final Optional<String> recommended;

    Scores(Parts parts) {
        super(parts);
        List<Map<String, Object>> rows = rows("ranking");
        ranking = rows.stream().map(row -> score(row, rows.size())).toList();
        recommended = Optional.ofNullable((String) parts.document().fields().get("recommended"));
    }

    /** The formula to use, with its fitted coefficient; empty if the readings support none, or give several coefficients. */
    public Optional<Form> use() {
        List<Form> own = forms().stream()
                .filter(form -> recommended.equals(Optional.of(form.formula())))
                .toList();
        return own.size() == 1 ? Optional.of(own.get(0)) : Optional.empty();
    }

    /** Every formula that the verdict fitted, in order of preference. */
    public List<Form> forms() {
        return rows("forms").stream().map(Scores::form).toList();
    }

    /** At the flows of {@link Study#at}. */
    public List<Loss> losses() {
        return rows("predictions").stream()
                .map(row -> new Loss(
                        String.valueOf(row.get("pipe")),
                        number(row, "flow_m3_s"),
                        number(row, "head_loss_m"),
                        number(row, "slope"),
                        interval(row, "slope_ci").low(),
                        interval(row, "slope_ci").high(),
                        Objects.equals(row.get("extrapolated"), true)))
                .toList();
    }

    /** The place of the formula to use, as it is printed; empty if the readings support none. The verdict says why. */
    public Optional<Score> recommended() {
        return recommended.flatMap(this::find);
    }

    /** Every formula that could be scored, best first. */
    public List<Score> ranking() {
        return ranking;
    }

    /** The formulas that cannot be told from the best. */
    public List<Score> tiedWithBest() {
        return ranking.stream().filter(Score::tiedWithBest).toList();
    }

    /** The place of the formula with this name; empty if it was not scored. */
    public Optional<Score> find(String formula) {
        return ranking.stream().filter(score -> score.formula().equals(formula)).findFirst();
    }

    private static Form form(Map<String, Object> row) {
        return new Form(
                String.valueOf(row.get("formula")),
                String.valueOf(row.get("material")),
                (String) row.getOrDefault("name", ""),
                number(row, "value"),
                interval(row, "ci").low(),
                interval(row, "ci").high(),
                number(row, "handbook"),
                Optional.ofNullable((Boolean) row.get("handbook_holds")),
                Words.choice(String.valueOf(row.get("shape")), Shape.values()),
                ((List<?>) row.getOrDefault("not_recommended_because", List.of()))
                        .stream().map(String::valueOf).toList());
    }

    private static Score score(Map<String, Object> row, int count) {
        Interval ranks = (Interval) row.getOrDefault("rank_interval", new Interval(1, count));
        Map<String, Double> metrics =
                numbers(row, key -> Stream.of(Metric.values()).map(Metric::key).anyMatch(key::equals));
        return new Score(
                String.valueOf(row.get("formula")),
                (Integer) row.getOrDefault("rank", count),
                (int) ranks.low(),
                (int) ranks.high(),
                metrics.getOrDefault(Metric.LOG_RMSE.key(), Double.NaN),
                metrics.getOrDefault(Metric.BIAS.key(), Double.NaN),
                metrics);
    }
}
