package org.pipescore.web;

import java.io.IOException;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.pipescore.format.html.Browser;

/** For bench/run: times the page at an address, on the simulated files in a folder. */
public final class PageBenchmark {
    // From a change in a field, with the plots in view, to the second frame after the new result.
    private static final String CHANGE = """
    window.took = undefined;
    document.querySelector('[data-chart=fitted]').scrollIntoView();
    const [field, result] = [document.querySelector('#form [name=length]'), document.querySelector('#result')];
    const frame = () => new Promise(requestAnimationFrame);
    const value = arguments[0];
    frame().then(frame).then(async () => {
      const start = performance.now();
      window.longest = 0;
      field.value = value;
      field.dispatchEvent(new Event('change', {bubbles: true}));
      let last = start;
      while (result.ariaBusy === 'true' || !document.querySelector('[data-chart=fitted] svg')) {
        await frame();
        window.longest = Math.max(window.longest, performance.now() - last);
        last = performance.now();
      }
      window.took = performance.now() - start;
    });
    """;

    private PageBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Path.of(arguments[1]);
        try (Browser browser = Browser.start(folder)) {
            var page = new Page(browser);
            browser.open(arguments[0], 1440, true);
            page.awaitResult();
            // As long as a user takes to find a file.
            Thread.sleep(5000);
            measure(page, folder.resolve("lab.csv"), 30);
            measure(page, folder.resolve("year.csv"), 3);
        }
    }

    private static void measure(Page page, Path file, int changes) throws IOException, InterruptedException {
        page.drop(file);
        page.choose("[name=material]", "pvc");
        page.type("diameter", "56mm");
        page.type("length", "37m");
        var redraws = new StringJoiner(" ", "redraw of " + file.getFileName() + ": ", "");
        var pauses = new StringJoiner(" ", "its longest pause between frames: ", "");
        for (int i = 1; i <= changes; i++) {
            page.browser().script(CHANGE, 3700 + i + "cm");
            // Asking the browser meanwhile would slow it.
            Thread.sleep(500);
            page.await("window.took");
            redraws.add(page.browser().script("return window.took").toString());
            pauses.add(page.browser().script("return window.longest").toString());
        }
        System.out.println(redraws + "\n" + pauses);
    }
}
