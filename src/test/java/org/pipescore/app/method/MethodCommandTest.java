package org.pipescore.app.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pipescore.stats.Figures.assertFigures;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pipescore.cli.Cli;
import org.pipescore.cli.Json;
import org.pipescore.cli.Simulated;

/** Every reading is simulated. Unless said, expected values are NumPy's, with each formula and sum written out. */
class MethodCommandTest {
    private static final String THREE = Simulated.path("pipes/three-materials");
    private static final String FOUR_FORMULAS =
            " --minor-losses 15% --formula manning:n=0.009,hazen-williams:c=140,kutter:m=0.15,flamant:b=0.00014";

    @TempDir
    Path folder;

    private static Cli run(Path in, String line) {
        return Cli.typed(in, "score " + line + " --method franquet");
    }

    private static Cli run(String line) {
        return run(Path.of(""), line);
    }

    private static Json json(String line) {
        return run(line + " --format json").json();
    }

    private static Json line(Json result, String formula, String pipe) {
        return result.get("discrepancies").items().stream()
                .filter(one -> one.text("formula").startsWith(formula)
                        && one.text("pipe").contains(pipe))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theDiscrepanciesSumsAndCountsMatchAnIndependentCalculation() {
        Json result = json(THREE + FOUR_FORMULAS);
        Json manning = line(result, "manning", "asbestos-cement");
        assertFigures(
                        manning.number("mean_discrepancy_m"),
                        manning.number("mean_abs_discrepancy_m"),
                        manning.number("chi_square_published"))
                .areWithin(1e-8, 0.0259318714, 0.0866535614, 0.0092282571);
        // Chi-squares of 19.3, 5.56 and 1.36, against the paper's limits of 12.0 and 2.83.
        assertThat(List.of("kutter", "manning", "hazen"))
                .map(formula -> line(result, formula, "pvc").text("mark"))
                .containsExactly("*", "**", "none");
        assertFigures(result.get("sums").numbers("sum_m"))
                .areWithin(1e-8, 2.2453648085, 3.3455697789, 3.9571957591, 10.0800469607);
        assertThat(result.get("sums").numbers("order")).containsExactly(1, 2, 3, 4);
        assertThat(result.get("consensus").numbers("outliers")).containsExactly(0, 1, 14, 21);
        assertFigures(result.get("consensus").numbers("sum_abs_z"))
                .areWithin(1e-7, 13.15727897, 4.15944243, 17.77198276, 34.87978686);
    }

    /** The truth is Colebrook's law, with roughnesses far from the handbook's in two pipes. */
    @Test
    void theSevenFormulasAreRankedAndTheVerdictIsStillColebrookAndLast() {
        Json result = json(THREE);
        assertThat(result.get("sums").texts("formula"))
                .containsExactlyInAnyOrder(
                        "colebrook", "flamant", "manning", "kutter", "hazen-williams", "scobey", "franquet");
        assertThat(result.get("discrepancies").items()).hasSize(21);
        assertThat(result.text("recommended")).isEqualTo("colebrook");
        assertThat(result.get("order_and_verdict").flag("agree")).isFalse();
        assertThat(run(THREE).out().replaceAll("\\s+", " "))
                .containsSubsequence(
                        "the fitted verdict chooses colebrook",
                        "the readings of hdpe and asbestos-cement contradict",
                        "asbestos-cement, with the largest losses (8.33 m",
                        "Use Colebrook-White");
    }

    /** Manning leads with all three pipes (2.25 m to 3.35 m), and Hazen-Williams without the last (1.53 m to 2.16 m). */
    @Test
    void theVerdictMayChooseAFormulaThatWasNotRanked() {
        assertThat(json(THREE + FOUR_FORMULAS).get("order_and_verdict").text("reasons"))
                .contains(
                        "manning:n=0.009 first (2.25 m)", "makes up 46 %", "Without it, hazen-williams:c=140 is first");
        Json result = json(THREE + " --formula kutter");
        assertThat(result.text("recommended")).isEqualTo("colebrook");
        assertThat(result.get("order_and_verdict").text("reasons")).contains("is not among these formulas");
        assertThat(result.get("consensus").items()).isEmpty();
    }

    @Test
    void onePipeThatFollowsTheHandbookGivesAgreement() {
        Json result =
                json(Simulated.path("clean-colebrook") + " " + Simulated.PIPE + " --formula colebrook,manning,kutter");
        assertThat(result.get("discrepancies").items()).hasSize(3);
        assertThat(result.get("order_and_verdict").text("reasons"))
                .isEqualTo("The paper's order and the fitted verdict agree on colebrook.");
    }

    /** By construction, each loss is 0.5 m above Manning's. */
    @Test
    void morePipesThanGetRankingsAreAllSummed() throws IOException {
        StringBuilder rows = new StringBuilder("pipe,flow_l_s,head_loss_m\n");
        for (int pipe = 0; pipe < 120; pipe++) {
            rows.append("p").append(pipe).append(',').append(reading(0.056, 37, 1 + pipe / 100.0));
        }
        Files.writeString(folder.resolve("many.csv"), rows);
        Json result = run(folder, "many.csv --minor-losses 15% --format json " + Simulated.PIPE)
                .json();
        assertThat(result.get("discrepancies").items())
                .hasSize(7 * 120)
                .allSatisfy(one -> assertThat(one.get("mark").value()).isNull());
        assertThat(result.get("sums").where("formula", "manning").number("sum_m"))
                .isCloseTo(60, within(1e-7));
    }

    @Test
    void theTortosaTemplatesGiveTheTablesOnceFilledIn() throws IOException {
        String line = "tortosa-pvc.csv tortosa-hdpe.csv tortosa-asbestos-cement.csv --format json";
        run(Path.of("datasets/templates"), line).assertRefused("tortosa-pvc.csv");
        for (String rig : List.of("pvc 0.056 37", "hdpe 0.113 316", "asbestos-cement 0.05 95")) {
            String[] parts = rig.split(" ", -1);
            String name = "tortosa-" + parts[0];
            Files.copy(Path.of("datasets/templates", name + ".toml"), folder.resolve(name + ".toml"));
            StringBuilder rows = new StringBuilder(Files.readString(Path.of("datasets/templates", name + ".csv")));
            for (double velocity : new double[] {0.5, 1, 1.5, 2, 2.5, 3}) {
                rows.append(reading(Double.parseDouble(parts[1]), Double.parseDouble(parts[2]), velocity));
            }
            Files.writeString(folder.resolve(name + ".csv"), rows);
        }
        Json result = run(folder, line).json();
        assertThat(result.get("discrepancies").items()).hasSize(21);
        assertThat(line(result, "manning", "hdpe").number("mean_discrepancy_m")).isCloseTo(-0.5, within(1e-9));
    }

    /** Manning's law with n = 0.009 plus 15 %, and 0.5 m more. */
    private static String reading(double bore, double length, double velocity) {
        double loss = 1.15 * length * Math.pow(0.009 * velocity, 2) / Math.pow(bore / 4, 4 / 3.0);
        return 250 * Math.PI * bore * bore * velocity + "," + (loss + 0.5) + "\n";
    }

    @Test
    void whatTheProcedureCannotUseIsRefused() throws IOException {
        Files.writeString(folder.resolve("slope.csv"), "flow_l_s,slope\n2,0.013\n4,0.045\n6,0.094\n");
        run(folder, "slope.csv --diameter 56mm --material pvc").assertRefused("in metres", "--length");
        run("nikuradse-1933").assertRefused("only Re and f");
        run(THREE + " --calibrate").assertRefused("--method", "--calibrate");
        run(Simulated.path("clean-colebrook") + " --diameter 56mm --length 37m --formula hazen-williams")
                .assertRefused("--material");
        Cli.run("score", THREE, "--method", "franket").assertRefused("Did you mean 'franquet'");
    }
}
