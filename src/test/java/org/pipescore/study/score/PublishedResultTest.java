package org.pipescore.study.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pipescore.InputException;

/** The papers and their numbers are made up for the test. */
class PublishedResultTest {
    @TempDir
    Path folder;

    private void paper(String name, String mean, String rows) throws IOException {
        Path paper = Files.createDirectory(folder.resolve(name));
        Files.writeString(paper.resolve("results.csv"), "wall,law,gap_m\n" + rows);
        Files.writeString(
                paper.resolve("field-test.toml"),
                "source = '" + name + "'\nrows = 'results.csv'\n"
                        + "columns = { material = 'wall', formula = 'law', mean = '" + mean + "' }\n");
    }

    @Test
    void eachPaperIsFoundAndRankedApart() throws IOException {
        paper("first", "gap_m", "pvc,manning,-3\npvc,\"darcy, used\",2\n");
        paper("second", "gap_m", "pvc,manning,1\npvc,kutter,-4\n");
        Files.createDirectory(folder.resolve("no-field-test"));
        List<PublishedResult> all = PublishedResult.in(folder);
        assertThat(all)
                .map(one -> one.source() + " " + one.rank(all) + " " + one.formula() + " " + one.size())
                .containsExactly(
                        "first 1 darcy, used 2.0",
                        "first 2 manning 3.0",
                        "second 1 manning 1.0",
                        "second 2 kutter 4.0");
    }

    @Test
    void aWrongHeaderIsNamedWithItsFile() throws IOException {
        paper("first", "mean_m", "pvc,manning,-3\npvc,kutter,2\n");
        assertThatThrownBy(() -> PublishedResult.in(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("first/results.csv", "mean_m");
    }
}
