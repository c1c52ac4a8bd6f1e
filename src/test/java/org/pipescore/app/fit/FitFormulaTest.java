package org.pipescore.app.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.cli.Cli;
import org.pipescore.cli.Json;
import org.pipescore.document.Chart;
import org.pipescore.formula.Colebrook;
import org.pipescore.io.Workspace;

/** The readings are simulated, from laws written out here. */
class FitFormulaTest {
    private static final double[] ERRORS = {0.02, -0.03, 0.01, 0.04, -0.02, -0.01, 0.03, -0.04};
    // NumPy's sum of squares of those about a parabola in ln V, pooled with the prior of 2 %.
    private static final double VARIANCE = (2 * 0.02 * 0.02 + 0.0056915726287994) / 7;

    // With no doubt of the zero, every reading has the same weight.
    private static final String NO_ZERO = "--uncertainty=zero=0";

    // scipy.stats.t.ppf(0.975, 7)
    private static final double T7 = 2.364624251592784;

    @TempDir
    Path folder;

    /** Rows for a 56 mm pipe, from a law of the velocity. The errors have a mean of zero. */
    private static String rows(String material, DoubleUnaryOperator slope) {
        return IntStream.range(0, ERRORS.length)
                .mapToObj(i -> material + "," + material + "," + 0.4 * (i + 1) + ","
                        + 37 * slope.applyAsDouble(0.4 * (i + 1)) * Math.exp(ERRORS[i]) + "\n")
                .collect(Collectors.joining());
    }

    private static DoubleUnaryOperator manning(double n) {
        return v -> Math.pow(n * v / Math.pow(0.014, 2 / 3.0), 2);
    }

    private static DoubleUnaryOperator smooth(double factor) {
        return v -> factor * Colebrook.darcy(v * 0.056 / 1e-6, 0) * v * v / (2 * 9.80665 * 0.056);
    }

    private Cli fit(String rows, String... options) throws IOException {
        Files.writeString(folder.resolve("data.csv"), "pipe,material,velocity_m_s,head_loss_m\n" + rows);
        String common = "fit data.csv --diameter 56mm --length 37m --viscosity 1e-6m2/s --format json";
        return Cli.runIn(
                folder,
                Stream.concat(Stream.of(common.split(" ")), Stream.of(options)).toArray(String[]::new));
    }

    private Json only(String rows, String... options) throws IOException {
        List<Json> parameters = fit(rows, options).json().get("parameters").items();
        assertThat(parameters).hasSize(1);
        return parameters.get(0);
    }

    /** Loss goes as n squared, so ln n has half the interval of the mean log error, with its floor of 0.1 %. */
    @Test
    void manningsNHasTheIntervalOfTheClosedForm() throws IOException {
        double error = Math.sqrt(VARIANCE / 8 + 0.001 * 0.001) / 2;
        double reach = Math.hypot(T7 * Math.sqrt(VARIANCE / 8), 1.959963985 * 0.001) / 2;
        Json n = only(rows("pvc", manning(0.0095)), "--formula", "manning", "--uncertainty", "exact");
        assertThat(n.number("value")).isCloseTo(0.0095, within(1e-11));
        assertThat(n.number("std_error")).isCloseTo(0.0095 * error, within(1e-11));
        assertThat(n.get("ci").get(0).number()).isCloseTo(0.0095 * Math.exp(-reach), within(1e-10));
        assertThat(n.get("ci").get(1).number()).isCloseTo(0.0095 * Math.exp(reach), within(1e-10));
    }

    /** At a given flow n goes as D^(8/3), L^(-1/2), 1/Q and h^(1/2), and none of these errors averages away. */
    @Test
    void declaredErrorsWidenTheIntervalAndLeaveTheValue() throws IOException {
        double noise = (VARIANCE / 8 + 0.001 * 0.001) / 4;
        Json n = only(
                rows("pvc", manning(0.0095)),
                "--formula",
                "manning",
                "--uncertainty",
                "diameter=0.56mm,length=2%,meter=0.5%,gauge=3%,zero=0");
        assertThat(n.number("value")).isCloseTo(0.0095, within(1e-11));
        assertThat(n.number("std_error"))
                .isCloseTo(
                        0.0095 * Math.sqrt(noise + Math.pow(0.08 / 3, 2) + 1e-4 + 0.005 * 0.005 + 0.015 * 0.015),
                        within(1e-9));
    }

    @Test
    void aCoarseGaugeGivesTheSmallestLossLittleWeight() throws IOException {
        String rows = rows("pvc", manning(0.0095)) + "pvc,pvc,0.1,"
                + 37 * 2 * manning(0.0095).applyAsDouble(0.1) + "\n";
        assertThat(only(rows, "--formula", "manning", "--uncertainty", "head-loss=50%,zero=0")
                        .number("value"))
                .isCloseTo(0.0095 * Math.pow(2, 1 / 18.0), within(1e-10));
        assertThat(only(rows, "--formula", "manning", "--uncertainty", "head-loss=1cm,zero=0")
                        .number("value"))
                .isCloseTo(0.0095, withinPercentage(0.3));
    }

    @Test
    void minorLossesAreTakenOutFirst() throws IOException {
        assertThat(only(rows("pvc", manning(0.011)), "--formula", "manning", "--minor-losses", "21%", NO_ZERO)
                        .number("value"))
                .isCloseTo(0.01, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"colebrook,1,false", "haaland,0.99,false", "colebrook,0.9,true"})
    void aSmoothPipeGetsAnUpperBound(String formula, double factor, boolean impossible) throws IOException {
        Json result = fit(rows("pvc", smooth(factor)), "--formula", formula, "--uncertainty", "exact")
                .json();
        Json roughness = result.get("parameters").where("name", "roughness");
        assertThat(roughness.text("status")).isEqualTo("upper-bound");
        assertThat(roughness.number("value")).isBetween(0.0, 1e-6);
        assertThat(roughness.get("ci").get(0).number()).isZero();
        assertThat(roughness.get("ci").get(1).number()).isBetween(impossible ? 0 : 1e-6, impossible ? 0 : 1e-4);
        assertThat(result.text("verdict")).contains(impossible ? "at its limit" : "at most");
        assertThat(result.get("warnings").texts("code").contains("beyond-bound"))
                .isEqualTo(impossible);
    }

    @Test
    void eachMaterialIsFittedApart() throws IOException {
        Json result = fit(
                        rows("pvc", manning(0.009)) + rows("concrete", manning(0.014))
                                + "stuck,steel,1,2\nstuck,steel,2,2\n",
                        "--formula",
                        "manning",
                        NO_ZERO)
                .json();
        assertThat(result.get("parameters").where("group", "pvc").number("value"))
                .isCloseTo(0.009, within(1e-10));
        assertThat(result.get("parameters").where("group", "concrete").number("value"))
                .isCloseTo(0.014, within(1e-10));
        assertThat(result.get("warnings").where("code", "group-not-fitted").text("message"))
                .startsWith("steel: the friction slope (m/m) is constant");
    }

    @Test
    void theExponentOfASingleDiameterIsNotIdentified() throws IOException {
        Json parameters = fit(rows("pvc", manning(0.009)), "--define", "mine: J = a * V^b / D^c; c=1.3, b=1.8, a=0.001")
                .json()
                .get("parameters");
        assertThat(parameters.texts("status")).containsExactly("not-identified", "fitted", "fitted");
        assertThat(parameters.where("name", "b").number("value")).isCloseTo(2, within(0.03));
    }

    @Test
    void freeChoosesTheCoefficients() throws IOException {
        String rows = rows("pvc", manning(0.009));
        assertThat(only(rows, "--define", "mine: J = a * V^b; a=1, b=2", "--free", "a", NO_ZERO)
                        .number("value"))
                .isCloseTo(manning(0.009).applyAsDouble(1), within(1e-10));
        fit(rows, "--formula", "manning:n=0.01").assertRefused("no coefficient to fit", "--free n");
        fit(rows, "--formula", "manning", "--free", "c").assertRefused("no coefficient 'c'");
    }

    @Test
    void saysWhyThereIsNoFit() throws IOException {
        assertThat(fit("a,pvc,1,0.9\n", "--formula", "colebrook").json().text("verdict"))
                .contains("One reading cannot test");
        fit("a,pvc,1,0.5\n", "--formula", "blasius").assertRefused("data.csv", "too few readings");
        fit("a,pvc,1,0.5\na,pvc,2,0.5\na,pvc,3,0.5\n", "--formula", "colebrook").assertRefused("is constant");
        fit("a,pvc,0.01,0.001\na,pvc,0.02,0.002\n", "--formula", "colebrook")
                .assertRefused("cannot identify roughness");
        fit(rows("pvc", manning(0.009)), "--formula", "manning", "--formula", "colebrook")
                .assertRefused("one formula");
    }

    @Test
    void theBandHoldsTheCurveAndTheResidualsArePlotted() {
        List<Chart> charts = Cli.document(
                        List.of("fit", "tec-pvc", "--formula", "hazen-williams"), Workspace.in(folder))
                .charts()
                .get();
        assertThat(charts).extracting(Chart::id).containsExactly("curve", "loss", "residuals");
        List<double[]> band = charts.get(0).series().get(0).points();
        List<double[]> line = charts.get(0).series().get(1).points();
        assertThat(band).isNotEmpty();
        for (int i = 0; i < band.size(); i++) {
            assertThat(line.get(i)[1]).isStrictlyBetween(band.get(i)[1], band.get(i)[2]);
        }
        assertThat(charts.get(2).series().stream()
                        .filter(series -> series.mark() == Chart.Mark.POINTS)
                        .flatMap(series -> series.points().stream()))
                .hasSize(11);
    }
}
