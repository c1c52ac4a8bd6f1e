import java.util.List;
import java.util.Map;
import org.pipescore.api.Coefficients;
import org.pipescore.api.Comparison;
import org.pipescore.api.FrictionFormula;
import org.pipescore.api.Readings;
import org.pipescore.api.Scores;
import org.pipescore.api.Study;

/** Scores, fits and compares. The readings are those of the 13.84 mm tube in the dataset egb323-tubes. */
public class Example {
    public static void main(String[] args) {
        Readings tube = Readings.of(Map.of(
                        "flow_l_min", new double[] {8, 16, 24, 32, 40},
                        "pressure_drop_mmhg", new double[] {8.1, 25.2, 48.3, 85, 120.6}))
                .with("material", "copper")
                .with("diameter", "13.84mm")
                .with("length", "1.22m")
                .with("temperature", "27.8C");
        Study study = Study.of(tube).withUncertainty("flow=2%,head-loss=1mmHg,diameter=0.5%");

        FrictionFormula mine = FrictionFormula.ofFactor("mine", (re, k) -> 0.184 / Math.pow(re, 0.2));
        Scores scores = study.score(mine);
        System.out.println(scores.verdict());
        scores.use().ifPresent(form -> System.out.println(form.coefficient() + " is at most " + form.high()));
        System.out.println(scores.find("mine").orElseThrow().logRmsePct());
        System.out.println(scores.toTable().selectColumns("rank", "formula").first(3));

        Coefficients.Fitted c = study.fit(FrictionFormula.named("hazen-williams")).get("c");
        System.out.println("C = " + c.value() + ", from " + c.low() + " to " + c.high());

        Comparison errors = Comparison.against(
                FrictionFormula.named("colebrook"), List.of(mine), new double[] {2e4, 1e5, 1e6}, new double[] {0});
        System.out.println(errors.ranking().get(0).measures().get("max_error_pct"));
    }
}
