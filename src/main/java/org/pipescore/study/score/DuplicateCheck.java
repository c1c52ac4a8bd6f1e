package org.pipescore.study.score;

import java.util.List;
import java.util.stream.IntStream;
import org.pipescore.InputException;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.Overlap;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;

/** Finds readings that are given twice, which would count double. */
public final class DuplicateCheck {
    // In longer records of one pipe, half of the values can agree by chance.
    private static final int LONGEST_TO_WARN = 2000;

    private DuplicateCheck() {}

    /** An {@link InputException} if one dataset is a copy of another or of a part of it. */
    public static void refuse(List<Dataset> datasets) {
        List<List<Overlap>> overlaps = Overlap.withEarlier(datasets);
        for (int i = 1; i < datasets.size(); i++) {
            Dataset dataset = datasets.get(i);
            overlaps.get(i).stream().filter(Overlap::copied).findFirst().ifPresent(overlap -> {
                throw new InputException(dataset.name() + ": " + overlap.sentence()
                        + " Readings that are given twice would count double. Give them once, or add "
                        + Setting.ALLOW_DUPLICATES + " if they are new readings that came out the same.");
            });
        }
    }

    /** A warning for each dataset that shares many readings with an earlier one. */
    static List<Warning> warnings(List<Dataset> datasets) {
        List<Dataset> brief = datasets.stream()
                .filter(dataset -> dataset.measurements().size() <= LONGEST_TO_WARN)
                .toList();
        List<List<Overlap>> overlaps = Overlap.withEarlier(brief);
        return IntStream.range(1, brief.size())
                .boxed()
                .flatMap(i -> overlaps.get(i).stream()
                        .filter(Overlap::substantial)
                        .map(overlap -> overlap.warning(brief.get(i).name())))
                .toList();
    }
}
