package org.pipescore.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.pipescore.cli.Cli;
import org.pipescore.format.html.Browser;

/** The page in Chromium. Its readings are simulated, with Blasius's law; its numbers must be the command line's. */
class PageInBrowserTest {
    @TempDir
    static Path downloads;

    private static Browser browser;

    @TempDir
    Path folder;

    private PageServer server;
    private Page page;

    @BeforeAll
    static void startBrowser() {
        browser = Browser.start(downloads);
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void open() throws InterruptedException {
        server = new PageServer(folder, Optional.empty(), 0, Cli::document);
        page = new Page(browser);
        browser.open(server.address(), 1440, true);
        page.awaitResult();
    }

    @AfterEach
    void nothingWentWrongOrLeftTheComputer() {
        String address = server.address();
        List<String> console = browser.console();
        List<String> requests = browser.requests();
        server.close();
        assertThat(console).isEmpty();
        assertThat(requests).isNotEmpty().allMatch(url -> url.startsWith(address) || url.matches("(data|blob):.*"));
    }

    /** A pipe of 25 mm by 4 m in A1:B9, whose loss has no unit, and one twice as long in A12:B20. Line 6 is 40 % high. */
    private Path twoTables() throws IOException {
        Path file = folder.resolve("two tables.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", null)) {
            Worksheet sheet = book.newWorksheet("Data");
            for (int table = 0; table < 2; table++) {
                sheet.value(11 * table, 0, "Flow (L/s)");
                sheet.value(10, 0, "A longer pipe");
                sheet.value(11 * table, 1, "Head loss");
                for (int i = 1; i <= 8; i++) {
                    double velocity = 0.2e-3 * i / (Math.PI * 0.025 * 0.025 / 4);
                    double loss = 0.3164
                            / Math.pow(velocity * 0.025 / 1.0034e-6, 0.25)
                            * 160
                            * velocity
                            * velocity
                            / (2 * 9.80665);
                    sheet.value(11 * table + i, 0, 0.2 * i);
                    sheet.value(
                            11 * table + i,
                            1,
                            100 * loss * (1 + table) * (i == 5 ? 1.4 : 1 + 0.004 * Math.sin(7.0 * i)));
                }
            }
        }
        return file;
    }

    @Test
    void fromAWorkbookWithTwoTablesToAReportAndADataset() throws IOException, InterruptedException {
        page.drop(twoTables());
        assertThat(page.text("#problem")).contains("2 tables");
        browser.click("#tables button");
        page.choose("[aria-label='The unit of Head loss']", "cm");
        assertThat(browser.find("#form [name=length]").getDomAttribute("aria-invalid"))
                .isEqualTo("true");
        page.type("length", "4m");
        page.type("diameter", "25mm");
        page.type("temperature", "20C");
        page.choose("[name=material]", "pvc");
        assertThat(page.text("#result .warnings")).contains("line 6");

        clickReading(4);
        page.await("document.querySelector('#aside button')");
        page.awaitResult();
        assertThat(page.text(".verdict dd")).startsWith("Colebrook-White with a roughness of");
        assertThat(page.text(".facts")).contains("7 of 8 scored");
        page.type("define", "mine: f = 0.3164 / Re^0.25");
        page.type("at", "1L/s");
        assertThat(page.text("[data-table=ranking] td:first-child")).contains("mine");
        assertThat(page.text(".verdict")).containsPattern("7\\d\\.?\\d* cm at 1 L/s");

        String command = page.text("#command");
        browser.reload();
        page.awaitResult();
        assertThat(page.text("#command"))
                .isEqualTo(command)
                .contains("--set-aside 6", "--block 1", "'Head loss=head-loss:cm'");
        page.await("document.querySelector('#grid .aside')");
        browser.script("""
    const {options} = await import('./page/state.js');
    const body = new URLSearchParams(options().filter(([name]) => name !== 'file'));
    window.json = await (await fetch('run/score/json/1', {method: 'POST', body})).text();
    """);
        String line = command.substring("pipescore ".length());
        assertThat(browser.script("return window.json"))
                .isEqualTo(Cli.typed(folder, line + " --format json").out());

        browser.click("[data-shape=report]");
        Path report = downloads.resolve("report.html");
        Browser.await("the report is saved", () -> report.toFile().length() > 0);
        Cli.typed(folder, line + " --report same.html");
        assertThat(Files.readString(report))
                .contains("the user chose to leave it out")
                .isEqualTo(Files.readString(folder.resolve("same.html")).replace(" --report same.html", ""));

        browser.click("#store");
        browser.find("#storing [name=name]").sendKeys("simulated", Keys.TAB, "Simulated", Keys.TAB, "none", Keys.ENTER);
        page.await("document.querySelector('#stored.advice')");
        assertThat(Cli.typed(folder, "datasets show simulated").out())
                .contains("7 readings can be used, and 1 cannot", "the user chose to leave it out");
        browser.user().sendKeys(Keys.ESCAPE).perform();
        browser.click("#aside button");
        page.awaitResult();
        assertThat(page.text("#command")).doesNotContain("--set-aside");
    }

    private void clickReading(int index) throws InterruptedException {
        browser.script("document.querySelector('[data-chart=loss]').scrollIntoView({block: 'center'})");
        page.await("document.querySelector('[data-chart=loss] svg')");
        var at = (List<?>) browser.script("""
    const plot = document.querySelector('[data-chart=loss] .plot');
    const chart = echarts.getInstanceByDom(plot);
    const [x, y] = chart.convertToPixel({seriesIndex: 0}, chart.getOption().series[0].data[arguments[0]]);
    const box = plot.getBoundingClientRect();
    return [Math.round(box.left + x), Math.round(box.top + y)];
    """, index);
        browser.user()
                .moveToLocation(((Number) at.get(0)).intValue(), ((Number) at.get(1)).intValue())
                .click()
                .perform();
    }

    @Test
    void theKeyboardSelectsATableAndSetsAReadingAside() throws IOException, InterruptedException {
        page.drop(twoTables());
        page.await("document.querySelector('#grid .tabulator-range-selected')");
        browser.find("#files button").sendKeys(Keys.TAB);
        var keys = browser.user().keyDown(Keys.SHIFT).sendKeys(Keys.ARROW_RIGHT);
        for (int i = 0; i < 6; i++) {
            keys.sendKeys(Keys.ARROW_DOWN);
        }
        keys.keyUp(Keys.SHIFT).sendKeys(Keys.TAB, Keys.ENTER).perform();
        page.await(
                "document.querySelector('[name=range]').value === 'A1:B7' && document.querySelector('#grid .names')");
        browser.user()
                .keyDown(Keys.SHIFT)
                .sendKeys(Keys.TAB)
                .keyUp(Keys.SHIFT)
                .sendKeys(Keys.ARROW_DOWN, Keys.ARROW_DOWN, Keys.TAB, Keys.TAB, Keys.ENTER)
                .perform();
        page.await("document.querySelector('#aside button')");
        assertThat(page.text("#aside")).startsWith("Line 3 is set aside");
    }

    @Test
    void pastedCellsStayTextAndABadOneIsMarked() throws InterruptedException {
        browser.script("""
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', arguments[0]);
    document.body.dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true}));
    """, "<i>note</i>\tRe\tdarcy_f\n<i>a</i>\t1e4\t0.031\nb\t2e4\t<i>x</i>\nc\t4e4\t0.022\n");
        page.await("document.querySelector('#grid .bad')");
        assertThat(page.text("#grid .bad")).isEqualTo("<i>x</i>");
        assertThat(page.text("#problem")).startsWith("Line 3, column 'darcy_f': '<i>x</i>'");
        assertThat(page.text("#meanings span")).contains("<i>note</i>");
        assertThat(browser.texts("i")).isEmpty();
    }

    @Test
    void theCatalogueAndTheDatasetsCanBeBrowsed() throws InterruptedException {
        browser.click("nav [href='#formulas']");
        page.await("document.querySelector('[href=\"#formulas/haaland\"]')");
        browser.click("[href='#formulas/haaland']");
        page.await("document.querySelector('#command').textContent === 'pipescore formulas haaland'");
        assertThat(page.text("#result")).contains("Haaland", "1983");
        browser.script("location.hash = 'datasets/tec-pvc'");
        page.await("document.querySelector('#choices button')");
        browser.click("#choices button");
        page.await("document.querySelector('.verdict dl')");
        assertThat(page.text(".verdict")).contains("0.737 to 1.66 L/s");
    }
}
