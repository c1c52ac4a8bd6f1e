package org.pipescore.sizing;

import java.util.List;
import org.pipescore.InputException;
import org.pipescore.hydraulics.MetricWalls;
import org.pipescore.hydraulics.Provenance;
import org.pipescore.text.Nearest;
import org.pipescore.text.Numbers;
import org.pipescore.text.Words;

/** The sizes of pipe that a design can be rounded to. A bore here is that at the least wall. */
public final class CommercialSizes {
    /** A size, and how well its wall is attested. */
    public record ListedSize(String series, PipeSize size, Provenance provenance, String source) {}

    /** The usual nominal diameters of iron, steel and concrete pipe. Unconfirmed, and only roughly their bores. */
    private static final List<Integer> NOMINAL = List.of(
            15, 20, 25, 32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800, 900, 1000,
            1200, 1400, 1600, 1800, 2000);

    private static final List<ListedSize> ALL = MetricWalls.all().stream()
            .map(one -> new ListedSize(
                    one.series(), PipeSize.ofWall(one.outer() / 1e3, one.wall() / 1e3), one.provenance(), one.source()))
            .toList();

    private CommercialSizes() {}

    /** The names of the pressure classes, such as {@code pvc-pn10}. */
    public static List<String> names() {
        return ALL.stream().map(ListedSize::series).distinct().toList();
    }

    /** Nominal diameters taken as bores, for materials whose walls are not listed. */
    public static List<PipeSize> nominal() {
        return NOMINAL.stream().map(size -> PipeSize.ofBore(size / 1e3)).toList();
    }

    /** The sizes of one class, narrowest first. */
    public static List<ListedSize> of(String series) {
        if (!names().contains(series)) {
            throw new InputException("there is no range of sizes called " + Words.quote(series) + "."
                    + Nearest.hint(series, names()) + " The ranges are " + Words.list(names(), 20) + ".");
        }
        return ALL.stream().filter(entry -> entry.series().equals(series)).toList();
    }

    /** The narrowest size of each class that has this bore; an {@link InputException} if none has. */
    public static List<ListedSize> atLeast(List<String> names, double bore) {
        List<ListedSize> chosen = names.stream()
                .flatMap(name -> of(name).stream()
                        .filter(entry -> entry.size().bore() >= bore * (1 - 1e-12))
                        .limit(1))
                .toList();
        if (chosen.isEmpty()) {
            List<PipeSize> all = names.stream()
                    .flatMap(name -> of(name).stream())
                    .map(ListedSize::size)
                    .toList();
            throw new SizeRange(Words.list(names, 8), all, 0)
                    .tooNarrow("an inner diameter of " + Numbers.brief(bore * 1e3) + " mm");
        }
        return chosen;
    }
}
