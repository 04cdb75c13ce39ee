package likewise.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rhythm of a step pattern or an accompaniment: a cycle of hits, each with its own length and accent. Hits are
 * numbered on from round to round, so in a cycle of three hits, hit 3 begins the second round. Times are steps.
 */
public final class StepRhythm {
    public static final int MAX_HITS = 128;

    /** The longest that a step pattern's cycle may be, which is four bars of 4/4. */
    public static final int MAX_STEPS = 64;

    /** One hit of the cycle. Its onset and length are steps, and its accent is a factor on the velocity. */
    public record Hit(double onset, double length, double accent) {}

    /** Where the cycle is counted from: each new chord, the first chord after a rest, or the bar line. */
    public enum Start {
        CHORD(""),
        FIRST_CHORD(", running on across chords"),
        BAR(", tied to the bar");

        final String words;

        Start(String words) {
            this.words = words;
        }
    }

    public final List<Hit> hits;

    /** The length of one round of the cycle. */
    public final double period;

    public final Start start;

    /** Whether each chord begins again at the first slot, wherever the rhythm has got to. */
    public final boolean orderRestarts;

    /** Whether each key runs through the rhythm by itself, and so need not wait for its chord. */
    public final boolean perKey;

    private final double[] onsets;

    /** The hits' lengths and accents, so that the note path can compare two rhythms without allocating an iterator. */
    private final double[] lengthsAndAccents;

    /** Makes a rhythm from its hits in order, of which the first must be at time 0. */
    public StepRhythm(List<Hit> hits, double period, Start start, boolean orderRestarts, boolean perKey) {
        this.perKey = perKey;
        this.hits = List.copyOf(hits);
        this.period = period;
        this.start = start;
        this.orderRestarts = orderRestarts;
        onsets = hits.stream().mapToDouble(Hit::onset).toArray();
        lengthsAndAccents = hits.stream()
                .flatMapToDouble(hit -> DoubleStream.of(hit.length, hit.accent))
                .toArray();
    }

    public Hit hit(long number) {
        return hits.get(Math.floorMod(number, onsets.length));
    }

    /** Returns the time of the hit with some number, counted from the start of the first round. */
    public double timeOfHit(long number) {
        return (double) Math.floorDiv(number, onsets.length) * period + onsets[Math.floorMod(number, onsets.length)];
    }

    /** Returns the number of the first hit after a time, which is 0 for any time before the start. */
    public long hitAfter(double steps) {
        double time = steps + Pattern.INSTANT;
        long round = (long) Math.floor(time / period);
        int found = Arrays.binarySearch(onsets, time - (double) round * period);
        return Math.max(0, round * onsets.length + (found >= 0 ? found + 1 : -found - 1));
    }

    /** Whether the hits are evenly spaced, whatever their accents. */
    boolean isEven() {
        return IntStream.range(0, onsets.length).allMatch(i -> Math.abs(onsets[i] - i * period / onsets.length) < 0.01);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StepRhythm rhythm
                && Arrays.equals(onsets, rhythm.onsets)
                && Arrays.equals(lengthsAndAccents, rhythm.lengthsAndAccents)
                && period == rhythm.period
                && start == rhythm.start
                && orderRestarts == rhythm.orderRestarts
                && perKey == rhythm.perKey;
    }

    @Override
    public int hashCode() {
        return Objects.hash(hits, period, start.name(), orderRestarts, perKey);
    }
}
