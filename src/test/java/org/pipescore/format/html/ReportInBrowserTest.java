package org.pipescore.format.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pipescore.cli.Cli;
import org.pipescore.format.Samples;

/** Reports opened from disk in a real browser. */
class ReportInBrowserTest {
    private static final int WIDE = 1200;
    private static final int PHONE = 360;
    private static final String RANKING = "[data-table=ranking] ";

    @TempDir
    static Path folder;

    private static Browser browser;
    private static Path score;

    private Path opened;

    @BeforeAll
    static void start() {
        browser = Browser.start(folder);
        score = report("score.html", "score", "tec-pvc");
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    private static Path report(String name, String... command) {
        Cli run = Cli.runIn(
                folder,
                Stream.concat(Stream.of(command), Stream.of("--report", name)).toArray(String[]::new));
        assertThat(run.status()).as(run.err()).isZero();
        return folder.resolve(name);
    }

    private void open(Path page, int width, boolean scripts) {
        browser.open(page, width, scripts);
        opened = page;
    }

    @AfterEach
    void theConsoleWasQuietAndOnlyThePageWasFetched() {
        assertThat(browser.console()).isEmpty();
        assertThat(browser.requests()).containsExactly(opened.toUri().toString());
    }

    private static List<String> words(String chart) {
        return browser.texts("[data-chart=" + chart + "] svg text");
    }

    private static String dots(String chart, String colour) {
        return "[data-chart=" + chart + "] svg path[fill='" + colour + "'][transform^=matrix][fill-opacity='0.8']";
    }

    @Test
    void drawsEveryPlotOfAScoreWithItsReadings() {
        open(score, WIDE, true);
        assertThat(browser.texts("figure:has(svg path) figcaption span"))
                .containsExactly(
                        "The readings and the fitted formulas",
                        "Ranks and their intervals",
                        "Moody chart",
                        "Loss against flow",
                        "Predicted against measured",
                        "Errors against Reynolds number",
                        "Lorenz curves of the errors");
        assertThat(words("loss")).contains("Flow (L/s)", "Measured");
        // The file has 11 readings.
        assertThat(browser.texts(dots("moody", "#1b232c"))).hasSize(11);
        assertThat(browser.texts(dots("residuals", "#0072b2"))).hasSize(11);
    }

    @Test
    void sortsByNumberBothWaysAndThenAsRanked() {
        open(score, WIDE, true);
        int column = browser.texts(RANKING + "th")
                        .indexOf(browser.find(RANKING + "th[data-key=bias_pct]").getText())
                + 1;
        Supplier<List<Double>> biases = () -> browser.texts(RANKING + "td:nth-child(" + column + ")").stream()
                .map(Double::valueOf)
                .toList();
        List<Double> ranked = biases.get();
        assertThat(ranked).isNotEqualTo(ranked.stream().sorted().toList());

        browser.click(RANKING + "th[data-key=bias_pct] button");
        assertThat(biases.get()).isSorted().containsExactlyInAnyOrderElementsOf(ranked);
        browser.click(RANKING + "th[data-key=bias_pct] button");
        assertThat(biases.get()).isSortedAccordingTo(Comparator.reverseOrder());
        browser.click(RANKING + "th[data-key=bias_pct] button");
        assertThat(biases.get()).isEqualTo(ranked);
    }

    @Test
    void pickingAFormulaAddsItToThePlotsWithItsEquation() {
        open(score, WIDE, true);
        int row = browser.texts(RANKING + "td:has(input)").indexOf("blasius") + 1;
        String box = RANKING + "tbody tr:nth-child(" + row + ") input";
        assertThat(words("moody")).doesNotContain("blasius");

        browser.click(box);
        assertThat(Stream.of("moody", "loss", "predicted", "residuals", "lorenz"))
                .allMatch(chart -> words(chart).contains("blasius"));
        assertThat(browser.texts(dots("residuals", "#e69f00"))).hasSize(11);
        assertThat(browser.find("#picked li:last-child").getText())
                .contains("blasius", "1913", "Source: ", "Provenance: ");
        assertThat(browser.texts("#picked li:last-child mfrac")).containsExactly("aReb");

        browser.click(box);
        assertThat(words("moody")).doesNotContain("blasius");
        assertThat(browser.texts(dots("residuals", "#e69f00"))).isEmpty();
    }

    @Test
    void tablesWorkWithoutJavaScript() {
        open(score, WIDE, false);
        assertThat(browser.texts("figure")).isEmpty();
        assertThat(browser.find(RANKING + "table").getText()).contains("colebrook");
        assertThat(browser.find(RANKING + "th[data-key=nse]").isDisplayed()).isFalse();
        browser.find(RANKING + ".switch input").click();
        assertThat(browser.find(RANKING + "th[data-key=nse]").getCssValue("display"))
                .isEqualTo("table-cell");
    }

    @Test
    void onAPhoneNothingSpillsAndNoLabelIsClippedOrOverlaid() {
        open(score, PHONE, true);
        assertThat((Long) browser.script("return document.documentElement.scrollWidth"))
                .isLessThanOrEqualTo(PHONE);
        assertThat((List<?>) browser.script("""
                return [...document.querySelectorAll('svg')].flatMap(svg => {
                  const frame = svg.getBoundingClientRect();
                  const labels = [...svg.querySelectorAll('text')].map(text => [text.textContent, text.getBoundingClientRect()]);
                  const clipped = box => box.left < frame.left - 1 || box.right > frame.right + 1 || box.bottom > frame.bottom + 1;
                  const overlap = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
                  return labels.filter(([, box]) => clipped(box) || labels.some(([, other]) => overlap(box, other))).map(([text]) => text);
                });
                """)).isEmpty();
    }

    @Test
    void forPrintEveryTableUnfoldsAndEveryPlotFitsThePaper() {
        open(score, WIDE, true);
        List<String> folded = browser.texts("details:not([open]) h2");
        browser.script("dispatchEvent(new Event('beforeprint'))");
        assertThat(browser.texts("details:not([open])")).isEmpty();
        assertThat(browser.texts("svg[width='680']")).hasSize(7);
        browser.script("dispatchEvent(new Event('afterprint'))");
        assertThat(browser.texts("details:not([open]) h2")).isNotEmpty().isEqualTo(folded);
    }

    @Test
    void markupInAFilesNamesShowsAsText() throws IOException, InterruptedException {
        String file = "<img src=x onerror=alert(1)>.csv";
        String pipe = "<script>alert(2)</script>";
        String header = "<b onclick=alert(3)>remark</b>";
        Files.writeString(
                folder.resolve(file),
                "pipe,reynolds,darcy_f," + header + "\n"
                        + Stream.of(pipe + ",1e4,0.031", pipe + ",1e5,0.018", "other,3e4,0.024", "other,3e5,0.014")
                                .map(row -> row + ",x\n")
                                .collect(Collectors.joining()));
        open(report("names.html", "score", file, "--formula", "blasius"), WIDE, true);

        assertThat(browser.find("h1").getText()).contains(file);
        assertThat(browser.find("#command").getText()).contains(file);
        assertThat(browser.find(".facts").getText()).contains(header);
        assertThat(words("moody")).contains(pipe);
        assertThat(tooltip("moody", dots("moody", "#1b232c"))).startsWith(pipe);
        assertThat(browser.texts("main :is(img, b, script:not(#plot-data))")).isEmpty();
    }

    @Test
    void markupShowsAsTextInEveryKindOfPlotAndItsTooltips() throws IOException, InterruptedException {
        open(allMarkup(), WIDE, true);
        assertThat(browser.texts("h1, .verdict, dt, dd, th, td, figcaption span, #picked strong, #picked code"))
                .as("a warning's code is the one text that cannot be a user's")
                .containsOnly(Samples.MARKUP, "drift");
        assertThat(tooltip("ranks", "[data-chart=ranks] svg path[fill='#1b232c']:not([stroke])"))
                .isEqualTo(Samples.MARKUP + Samples.MARKUP + ": 2 (1 to 4)" + Samples.MARKUP + ": " + Samples.MARKUP);
        assertThat(tooltip("map", "[data-chart=map] svg path[fill^='rgb']")).startsWith(Samples.MARKUP + ": −1");
        browser.hover("figure:first-child svg path[fill-opacity='0.8']");
        Browser.await(
                "a tooltip",
                () -> browser.texts("figure:first-child .tip > :first-child").contains(Samples.MARKUP));
        assertThat(browser.texts("main :is(img, script:not(#plot-data))")).isEmpty();
    }

    @Test
    void savesAPlotAsWellFormedSvgWithItsLegend() throws Exception {
        open(allMarkup(), WIDE, true);
        browser.click("[data-chart=curves] figcaption button");
        Path saved = folder.resolve("curves.svg");
        Browser.await("the saved plot", () -> saved.toFile().length() > 0);
        var svg = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(saved.toFile())
                .getDocumentElement();
        assertThat(svg.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
        assertThat(svg.getTextContent()).contains(Samples.MARKUP);
        assertThat(svg.getElementsByTagName("path").getLength()).isPositive();
        assertThat(svg.getElementsByTagName("img").getLength()).isZero();
    }

    private static Path allMarkup() throws IOException {
        return Files.writeString(
                folder.resolve("markup.html"),
                HtmlReport.render(Samples.allText(Samples.MARKUP), new RunRecord("1", List.of(), List.of())));
    }

    private static String tooltip(String chart, String target) throws InterruptedException {
        String tip = "[data-chart=" + chart + "] .tip";
        browser.hover(target);
        Browser.await("a tooltip on " + chart, () -> !browser.texts(tip).isEmpty());
        return browser.texts(tip).get(0);
    }
}
