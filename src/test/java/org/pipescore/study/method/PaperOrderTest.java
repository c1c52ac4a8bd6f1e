package org.pipescore.study.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.pipescore.study.method.PipeDiscrepancy.ChiSquareMark;

/** Inputs and expected values are those printed in Franquet's section 3.4 and Table 23. */
class PaperOrderTest {
    private static final Map<String, Integer> READINGS = Map.of("pvc", 8, "hdpe", 7, "asbestos-cement", 6);

    private static List<String[]> printed(String table) throws IOException {
        return Files.readAllLines(Path.of("datasets/published/franquet-formulations", table + ".csv")).stream()
                .filter(line -> !line.startsWith("#"))
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }

    @Test
    void thePrintedDiscrepanciesGiveThePrintedSumsAndOrder() throws IOException {
        PaperOrder order = PaperOrder.of(printed("discrepancies").stream()
                .map(cells -> new PipeDiscrepancy(
                        cells[1],
                        cells[0],
                        0,
                        0,
                        0,
                        Math.abs(Double.parseDouble(cells[cells[3].isEmpty() ? 2 : 3])),
                        0))
                .collect(Collectors.groupingBy(PipeDiscrepancy::formula))
                .values()
                .stream()
                .filter(pipes -> pipes.size() == 3)
                .toList());
        assertThat(printed("table-23-sums")).hasSize(7).allSatisfy(cells -> {
            PaperOrder.SumPlace place = order.place(cells[0]).orElseThrow();
            assertThat(place.sum()).isCloseTo(Double.parseDouble(cells[1]), within(1e-9));
            assertThat(place.order()).isEqualTo(Integer.parseInt(cells[2]));
        });
        // Kutter is closest on HDPE, Darcy-Weisbach on PVC and Blasius-Flamant on asbestos cement.
        assertThat(order.pipesWon(order.first())).isZero();
        assertThat(order.without("asbestos-cement").first().sum()).isCloseTo(1.5276 + 0.6860, within(1e-9));
    }

    @Test
    void everyLegibleChiSquareGetsItsPrintedMark() throws IOException {
        var marks = Map.of("*", ChiSquareMark.DIFFERS, "**", ChiSquareMark.DOUBTFUL, "none", ChiSquareMark.AGREES);
        assertThat(printed("table-23").stream().filter(cells -> !cells[4].equals("?")))
                .hasSize(14)
                .allSatisfy(cells -> assertThat(ChiSquareMark.of(Double.parseDouble(cells[3]), READINGS.get(cells[1])))
                        .isEqualTo(marks.get(cells[4])));
    }
}
