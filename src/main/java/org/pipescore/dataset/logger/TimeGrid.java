package org.pipescore.dataset.logger;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pipescore.stats.Subsample;
import org.pipescore.text.Words;

/** The times at which some tracks are read together: those of the slowest, over the period that all cover. */
final class TimeGrid {
    private static final int SAMPLE = 1500;

    private final List<Track> tracks;
    private final double[] stamps;
    private final double interval;
    private final int outside;
    private final Track.Window window;

    TimeGrid(List<Track> tracks) {
        this.tracks = tracks;
        var agreement = new Agreement(tracks);
        // A thermometer that is read once a day must not thin out the flow and the loss.
        int[] places = (agreement.exists() ? agreement.places() : IntStream.range(0, tracks.size())).toArray();
        List<Track> needed = Arrays.stream(places).mapToObj(tracks::get).toList();
        Track slowest = tracks.get(Track.slowest(tracks, Arrays.stream(places)));
        interval = slowest.step();
        double[] all = slowest.times();
        IntSummaryStatistics common = IntStream.range(0, all.length)
                .filter(i -> needed.stream().noneMatch(track -> Double.isNaN(track.at(all[i]))))
                .summaryStatistics();
        stamps = common.getCount() == 0 ? new double[0] : Arrays.copyOfRange(all, common.getMin(), common.getMax() + 1);
        outside = all.length - stamps.length;
        window = agreement.exists() && averages() ? best(agreement) : Track.Window.CENTRED;
    }

    boolean isEmpty() {
        return stamps.length == 0;
    }

    int size() {
        return stamps.length;
    }

    double time(int row) {
        return stamps[row];
    }

    /** NaN in a gap. */
    double value(Track track, int row) {
        return track.over(stamps[row], interval, window);
    }

    boolean surged(int row) {
        return tracks.stream().anyMatch(track -> track.surgedIn(stamps[row], interval, window));
    }

    String describe() {
        return Words.count(stamps.length, "time") + " in the period that all cover"
                + (outside > 0 ? ", and " + outside + " outside it" : "")
                + (averages() ? "; of a faster logger, " + window.phrase : "");
    }

    private boolean averages() {
        return tracks.stream().anyMatch(track -> track.isFasterThan(interval));
    }

    /** Files do not say whether a stamp is a moment, or the start or the end of an interval. */
    private Track.Window best(Agreement agreement) {
        int[] sample = Subsample.rows(stamps.length, SAMPLE);
        return Stream.of(Track.Window.values())
                .min(Comparator.comparingDouble(each -> agreement
                        .of(sample.length, (track, i) -> tracks.get(track).over(stamps[sample[i]], interval, each))
                        .misfit()))
                .orElseThrow();
    }
}
