package org.pipescore.study.score;

import java.util.Comparator;
import java.util.List;
import org.pipescore.hydraulics.Material;
import org.pipescore.hydraulics.Wall;
import org.pipescore.io.Bundle;
import org.pipescore.io.InputFile;

/**
 * How one formula did on one pipe of the field test at Tortosa, as printed. The readings were not published.
 *
 * @param formula as the paper calls it
 * @param mean the mean difference between computed and measured loss, in metres
 * @param size the mean absolute difference, by which the paper ranks
 */
public record PublishedResult(Material material, String formula, double mean, double size) {
    public static final String SOURCE = "Franquet, field test at Tortosa";

    private static final String FILE = "datasets/published/franquet-formulations/discrepancies.csv";

    /** By material, and the best first. */
    public static List<PublishedResult> all() {
        return new InputFile(FILE, Bundle.root().resolve(FILE))
                .text()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> new PublishedResult(
                        Wall.parse(cells[0]).material(),
                        cells[1],
                        Double.parseDouble(cells[2]),
                        Math.abs(Double.parseDouble(cells[cells[3].isEmpty() ? 2 : 3]))))
                .sorted(Comparator.comparing(PublishedResult::material).thenComparingDouble(PublishedResult::size))
                .toList();
    }

    public long rank(List<PublishedResult> among) {
        return 1
                + among.stream()
                        .filter(other -> other.material == material && other.size < size)
                        .count();
    }
}
