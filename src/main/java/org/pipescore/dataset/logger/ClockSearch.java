package org.pipescore.dataset.logger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pipescore.stats.Subsample;
import org.pipescore.text.Times;

/** Tries shifts of each file's clock against the others, and says whether the readings choose one. */
final class ClockSearch {
    // No two time zones are further apart by more than this, and a day's pattern repeats beyond it.
    private static final double FURTHEST = 14 * Times.HOUR;
    private static final int MOST_STEPS = 60;
    private static final int SAMPLE = 1500;
    // A shift must leave at most this share of the misfit, and must make the loss plainly follow the flow.
    private static final double CLEARLY_BETTER = 0.6;
    private static final double FOLLOWS = 0.5;
    // Losses that differ by less than this share give the same coefficient.
    private static final double SAME_LOSS = 0.02;

    /** What the readings say of the clocks. */
    sealed interface ClockFinding {}

    /** Nothing speaks against the times as they are. */
    record Keep() implements ClockFinding {}

    /** One correction is clearly the best, over most of the record. */
    record Move(int file, Correction correction) implements ClockFinding {}

    /**
     * The readings do not decide.
     *
     * @param likely the likeliest first
     * @param mayBeRight whether the times as they are fit about as well
     */
    record Undecided(List<Trial> likely, boolean mayBeRight) implements ClockFinding {
        /** Whether there are several shifts, and the choice among them does not change the coefficient. */
        boolean isHarmless() {
            return likely.size() > 1
                    && !mayBeRight
                    && likely.stream()
                            .allMatch(trial ->
                                    hasSameLoss(trial.fit(), likely.get(0).fit()));
        }
    }

    /** How the loss follows the flow with so many seconds added to the times of one file. */
    record Trial(int file, double shift, Agreement.Closeness fit) {}

    private final List<Track> tracks;
    private final List<Integer> fileOfTrack;
    private final Agreement agreement;
    private final int pace;
    private final double[] sample;
    private final double step;
    private final Agreement.Closeness unmoved;
    private final List<List<Trial>> bySuspect;
    private final int most;

    /** The tracks must hold a flow and a loss. */
    ClockSearch(List<Track> tracks, List<Integer> fileOfTrack) {
        this.tracks = tracks;
        this.fileOfTrack = fileOfTrack;
        agreement = new Agreement(tracks);
        pace = Track.slowest(tracks, agreement.places());
        double[] all = tracks.get(pace).times();
        sample = Arrays.stream(Subsample.rows(all.length, SAMPLE))
                .mapToDouble(i -> all[i])
                .toArray();
        step = agreement
                .places()
                .mapToDouble(place -> tracks.get(place).step())
                .filter(Double::isFinite)
                .min()
                .orElse(Times.HOUR);
        unmoved = trial(-1, 0).fit();
        List<Integer> files =
                agreement.places().mapToObj(fileOfTrack::get).distinct().toList();
        // Of two clocks, nothing tells which is right, so the flow meter's is kept.
        bySuspect =
                files.stream().skip(files.size() < 3 ? 1 : 0).map(this::trials).toList();
        most = bySuspect.stream()
                .flatMap(List::stream)
                .mapToInt(trial -> trial.fit().count())
                .max()
                .orElse(0);
    }

    /** Whether more than one clock can be out. */
    boolean hasSeveralSuspects() {
        return bySuspect.size() > 1;
    }

    /** Whether the loss follows the flow, at the best of the shifts, and clearly better than in the other search. */
    boolean isClearlyBetterThan(ClockSearch other) {
        return leastMisfit() < Math.min(FOLLOWS, CLEARLY_BETTER * other.leastMisfit());
    }

    ClockFinding find() {
        Optional<Trial> found = best(bySuspect.stream().flatMap(List::stream), true);
        boolean sound = isWide(unmoved) && unmoved.misfit() < FOLLOWS;
        if (found.isEmpty()) {
            // A short stretch may agree by chance, so it is only ever offered.
            return best(bySuspect.stream().flatMap(List::stream), false)
                    .filter(trial -> !sound && beats(trial.fit(), unmoved))
                    .<ClockFinding>map(trial -> new Undecided(List.of(trial), false))
                    .orElseGet(Keep::new);
        }
        Trial best = found.get();
        Optional<Move> changing = changing(best.fit().misfit());
        if (changing.isPresent()) {
            return changing.get();
        }
        boolean asGood = !beats(best.fit(), unmoved);
        // Gauges that are named the wrong way round fit closely, with a loss that falls as the flow rises.
        if (sound && (unmoved.rises() ? asGood : beats(unmoved, best.fit()))) {
            return new Keep();
        }
        boolean mayBeRight = asGood && unmoved.rises();
        if (mayBeRight && hasSameLoss(best.fit(), unmoved)) {
            return new Keep();
        }
        List<Trial> likely = bySuspect.stream()
                .sorted(Comparator.comparing(trials -> trials.get(0).file() != best.file()))
                .flatMap(trials -> dips(trials, best).stream())
                .filter(trial -> trial.file() == best.file() || !hasSameLoss(trial.fit(), best.fit()))
                .toList();
        return likely.size() == 1 && !mayBeRight
                ? new Move(best.file(), Correction.of(best.shift()))
                : new Undecided(likely, mayBeRight);
    }

    private double leastMisfit() {
        return Stream.concat(
                        Stream.of(unmoved),
                        bySuspect.stream().flatMap(List::stream).map(Trial::fit))
                .filter(fit -> fit.rises() && isWide(fit))
                .mapToDouble(Agreement.Closeness::misfit)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private boolean isWide(Agreement.Closeness fit) {
        return 2 * fit.count() > most;
    }

    /** A gauge that is out of step can swell the loss, which shrinks the misfit and leaves the misses as they were. */
    private static boolean beats(Agreement.Closeness one, Agreement.Closeness other) {
        return one.misfit() < CLEARLY_BETTER * other.misfit()
                && (other.misfit() >= FOLLOWS || one.miss() < CLEARLY_BETTER * other.miss());
    }

    private static boolean hasSameLoss(Agreement.Closeness one, Agreement.Closeness other) {
        return Math.abs(one.slope() / other.slope() - 1) < SAME_LOSS;
    }

    /** Of two that fit alike, the one that joins more of the record. */
    private Optional<Trial> best(Stream<Trial> trials, boolean wide) {
        return trials.filter(trial -> trial.fit().rises() && trial.fit().misfit() < FOLLOWS)
                .filter(trial -> isWide(trial.fit()) == wide)
                .min(Comparator.comparingDouble(
                        trial -> trial.fit().misfit() / trial.fit().count()));
    }

    /** The best of each run of shifts that fit about as well as the given one, the least shift first. */
    private List<Trial> dips(List<Trial> trials, Trial best) {
        List<List<Trial>> runs = new ArrayList<>(List.of(new ArrayList<>()));
        for (Trial trial : trials) {
            if (trial.fit().rises() && !beats(best.fit(), trial.fit())) {
                runs.get(runs.size() - 1).add(trial);
            } else if (Math.abs(trial.shift() - best.shift()) > tracks.get(pace).step()) {
                runs.add(new ArrayList<>());
            }
        }
        return runs.stream()
                .flatMap(run -> best(run.stream(), true).stream())
                .sorted(Comparator.comparingDouble(trial -> Math.abs(trial.shift())))
                .toList();
    }

    /** In order of shift: whole steps of the fastest logger nearby, and quarters of an hour further off. */
    private List<Trial> trials(int file) {
        double quarter = step <= Times.HOUR / 4 ? Times.HOUR / 4 : Times.HOUR / 2;
        NavigableMap<Double, Trial> tried = new TreeMap<>();
        // A short record costs so little that more steps can be tried.
        DoubleStream.concat(
                        IntStream.rangeClosed(0, MOST_STEPS * SAMPLE / sample.length)
                                .mapToDouble(i -> i * step),
                        DoubleStream.iterate(quarter, shift -> shift <= FURTHEST, shift -> shift + quarter))
                .filter(shift -> shift <= FURTHEST)
                .flatMap(shift -> DoubleStream.of(0 - shift, shift))
                .forEach(shift -> tried.computeIfAbsent(shift, unused -> trial(file, shift)));
        int widest = tried.values().stream()
                .mapToInt(trial -> trial.fit().count())
                .max()
                .orElse(0);
        // The true shift may lie between two quarters: close in on it by halving.
        for (long steps = Math.round(quarter / step); steps > 1; ) {
            steps = (steps + 1) / 2;
            double centre = tried.values().stream()
                    .filter(trial -> trial.fit().rises() && 2 * trial.fit().count() > widest)
                    .min(Comparator.comparingDouble(trial -> trial.fit().misfit()))
                    .map(Trial::shift)
                    .orElse(0.0);
            DoubleStream.of(centre - steps * step, centre + steps * step)
                    .forEach(shift -> tried.computeIfAbsent(shift, unused -> trial(file, shift)));
        }
        return List.copyOf(tried.values());
    }

    /** Every trial has the same stamps, so that their counts can be compared. */
    private Trial trial(int file, double shift) {
        double ofStamps = fileOfTrack.get(pace) == file ? shift : 0;
        return new Trial(file, shift, agreement.of(sample.length, sampler(sample, ofStamps, file, shift)));
    }

    private Agreement.Sampler sampler(double[] stamps, double ofStamps, int file, double shift) {
        double[] offsets = fileOfTrack.stream()
                .mapToDouble(own -> ofStamps - (own == file ? shift : 0))
                .toArray();
        return (track, i) -> tracks.get(track).at(stamps[i] + offsets[track]);
    }

    /** A clock that changes by an hour on the way, if that fits better than any one shift. */
    private Optional<Move> changing(double steady) {
        Optional<Move> found = Optional.empty();
        double least = steady;
        for (List<Trial> trials : bySuspect) {
            Optional<Move> move = best(trials.stream(), true).flatMap(best -> changing(best, dips(trials, best)));
            double misfit = move.map(this::misfit).orElse(Double.POSITIVE_INFINITY);
            if (misfit < least) {
                least = misfit;
                found = move;
            }
        }
        return found;
    }

    /** Where the record repeats itself, shifts far apart fit alike, and then the clock must be right for a part of it. */
    private Optional<Move> changing(Trial best, List<Trial> dips) {
        int file = best.file();
        boolean alone = dips.stream().allMatch(dip -> Math.abs(dip.shift() - best.shift()) <= Times.HOUR);
        Track other = tracks.get(Track.slowest(tracks, agreement.places().filter(i -> fileOfTrack.get(i) != file)));
        double[] stamps = other.times();
        return Correction.withSummerTime(
                        other,
                        (alone ? best : dips.get(0)).shift(),
                        shift -> agreement.misses(stamps.length, sampler(stamps, 0, file, shift)))
                .filter(path -> alone || path.shifts().containsValue(0.0))
                .map(path -> new Move(file, path));
    }

    private double misfit(Move move) {
        List<Track> moved = IntStream.range(0, tracks.size())
                .mapToObj(i -> fileOfTrack.get(i) == move.file()
                        ? tracks.get(i).moved(move.correction()::apply)
                        : tracks.get(i))
                .toList();
        return agreement
                .of(sample.length, (track, i) -> moved.get(track).at(sample[i]))
                .misfit();
    }
}
