package org.pipescore.study.score;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.dataset.table.TableSettings;
import org.pipescore.hydraulics.Material;
import org.pipescore.hydraulics.Wall;
import org.pipescore.io.Bundle;
import org.pipescore.io.InputFile;
import org.pipescore.io.Progress;
import org.pipescore.io.TomlNode;

/**
 * How one formula did on one material in a paper's field test, as printed. datasets/published/README.md has the format.
 *
 * @param note what a reader must know of that test
 * @param formula as the paper calls it
 * @param mean the mean difference between computed and measured loss, in metres
 * @param size the mean absolute difference, by which formulas are ranked
 */
public record PublishedResult(String source, String note, Material material, String formula, double mean, double size) {
    private static final String FOLDER = "datasets/published";
    private static final String DESCRIPTION = "field-test.toml";

    /** Those of the bundled papers. */
    public static List<PublishedResult> all() {
        return in(Bundle.root().resolve(FOLDER));
    }

    /** Of a folder that has one for each paper: by material and source, and the best first. */
    static List<PublishedResult> in(Path folder) {
        try (Stream<Path> papers = Files.list(folder)) {
            return papers.filter(paper -> Files.isRegularFile(paper.resolve(DESCRIPTION)))
                    .flatMap(PublishedResult::read)
                    .sorted(Comparator.comparing(PublishedResult::material)
                            .thenComparing(PublishedResult::source)
                            .thenComparingDouble(PublishedResult::size))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Stream<PublishedResult> read(Path paper) {
        InputFile description = file(paper, DESCRIPTION);
        TomlNode test = TomlNode.parse(description.name(), description.text()).allowing("source note rows columns");
        TomlNode columns = test.get("columns").allowing("material formula mean size");
        DataTable table = DataTable.read(file(paper, test.get("rows").text()), TableSettings.DEFAULT, Progress.NONE);
        String material = table.header(columns.get("material").text());
        String formula = table.header(columns.get("formula").text());
        double[] means = table.numbers(table.header(columns.get("mean").text()));
        double[] sizes = columns.get("size").present()
                ? table.numbers(table.header(columns.get("size").text()))
                : means;
        return IntStream.range(0, table.size())
                .mapToObj(row -> new PublishedResult(
                        test.get("source").text(),
                        test.get("note").prose(),
                        Wall.parse(table.text(material, row)).material(),
                        table.text(formula, row),
                        means[row],
                        Math.abs(Double.isNaN(sizes[row]) ? means[row] : sizes[row])))
                .filter(one -> !Double.isNaN(one.size));
    }

    private static InputFile file(Path paper, String name) {
        return new InputFile(FOLDER + "/" + paper.getFileName() + "/" + name, paper.resolve(name));
    }

    /** Among the formulas of its own test and material. */
    public long rank(List<PublishedResult> among) {
        return 1
                + among.stream()
                        .filter(other -> other.source.equals(source) && other.material == material && other.size < size)
                        .count();
    }
}
