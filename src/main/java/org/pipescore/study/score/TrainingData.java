package org.pipescore.study.score;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.Overlap;
import org.pipescore.dataset.read.MeasurementSettings;
import org.pipescore.dataset.store.DatasetStore;
import org.pipescore.formula.catalogue.Catalogue;
import org.pipescore.io.Progress;

/** Recognises the readings that some formula's author fitted it to, under any name and in any units. */
final class TrainingData {
    // Tables are copied with three or four digits.
    private static final double TOLERANCE = 1e-3;
    private static final int FEWEST = 3;
    // Among more readings than this, a few hundred hardly count.
    private static final int MOST_SEARCHED = 20_000;

    /** Read when first needed. */
    private static final class Bundled {
        // The readings alone: their descriptions would add nothing here, and are slow to read.
        private static final List<Dataset> SETS = Catalogue.all().stream()
                .flatMap(formula -> formula.origin().trainedOn().stream())
                .distinct()
                .map(name -> DatasetStore.bundledReadings(name).read(MeasurementSettings.DEFAULT, Progress.NONE))
                .toList();
    }

    private TrainingData() {}

    /** The names of the bundled training sets that a dataset holds, whole or in part. */
    static Set<String> in(Dataset dataset) {
        return dataset.measurements().size() > MOST_SEARCHED
                ? Set.of()
                : Bundled.SETS.stream()
                        .flatMap(training -> Overlap.of(dataset, training, TOLERANCE).stream())
                        .filter(overlap ->
                                overlap.substantial() && overlap.count() >= Math.min(FEWEST, overlap.smaller()))
                        .map(Overlap::other)
                        .collect(Collectors.toSet());
    }
}
