package likewise.player;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import likewise.pattern.Pattern;
import likewise.pattern.Selector;
import likewise.pattern.Strand;
import org.jspecify.annotations.Nullable;

/** Keys that a figure runs over: one key by itself, or a chord from low to high. It is reused. */
final class NoteGroup<L> extends Agenda.Item {

    /** A figure that began late, while its chord was gathered, catches up over this many steps. */
    private static final double CATCH_UP_STEPS = 8;

    final InputNote[] keys = new InputNote[Pattern.MAX_KEYS];
    int count;
    boolean isChord;
    Pattern figure = Pattern.NONE;
    int place;
    int channel;

    /** For one key: whether it fell on the beat. */
    boolean onBeat;

    /** For a chord: the onsets of the first and last of its newest keys, and whether more are awaited. */
    double firstOnset;

    double lastOnset;
    boolean gathering;

    /** When the figure began, how late its first note was, and how far into it everything has been played. */
    double start;

    double lag;
    double played;

    /** When a repeat last sounded. */
    double repeated;

    private @Nullable L layer;

    NoteGroup() {
        Arrays.setAll(keys, i -> new InputNote());
    }

    L layer() {
        return requireNonNull(layer);
    }

    void use(Pattern newFigure, L newLayer) {
        figure = newFigure;
        layer = newLayer;
    }

    Pattern.Line[] lines() {
        return isChord ? figure.ofChord(count) : figure.ofKey();
    }

    boolean takes(Pattern.Line line, int rank) {
        Selector selector = line.strand().selector();
        return (line.ranks() >> rank & 1) == 1 && (!selector.needsBeat() || onBeat == (selector == Selector.BEAT));
    }

    /** Adds a key in its place by pitch, unless the group is full. */
    void add(long id, int noteOn, int fit, double steps) {
        if (count < keys.length) {
            InputNote key = keys[count];
            key.set(id, noteOn, fit, steps);
            int rank = count++;
            for (; rank > 0 && keys[rank - 1].pitch() > key.pitch(); rank--) {
                keys[rank] = keys[rank - 1];
            }
            keys[rank] = key;
        }
    }

    void remove(int rank) {
        InputNote key = keys[rank];
        System.arraycopy(keys, rank + 1, keys, rank, --count - rank);
        keys[count] = key;
    }

    /** Whether a key came with the newest ones. */
    boolean isNew(int rank) {
        return keys[rank].onset >= firstOnset;
    }

    int newKeys() {
        int found = 0;
        for (int rank = 0; rank < count; rank++) {
            found += isNew(rank) ? 1 : 0;
        }
        return found;
    }

    /** Begins the figure at the newest keys. */
    void restart(double now) {
        start = firstOnset;
        lag = now - start;
        played = -1;
        repeated = Double.NEGATIVE_INFINITY;
    }

    /** When a moment of a figure falls, so that a late start neither limps nor lags for good. */
    static double timeOf(double start, double lag, double steps) {
        return start + steps + lag * Math.max(0, 1 - steps / CATCH_UP_STEPS);
    }

    /** How far into the figure a strand next repeats. */
    double nextTurn(Strand strand) {
        double turns = Math.floor((played - strand.delay()) / strand.period() + PatternPlayer.INSTANT) + 1;
        return strand.delay() + Math.max(0, turns) * strand.period();
    }

    /** How far into the figure anything next repeats, which may be never. */
    double nextTurn() {
        double next = Double.POSITIVE_INFINITY;
        for (Pattern.Line line : lines()) {
            next = line.strand().repeats() ? Math.min(next, nextTurn(line.strand())) : next;
        }
        return next;
    }

    void shift(double later) {
        firstOnset += later;
        lastOnset += later;
        start += later;
        repeated += later;
        for (int rank = 0; rank < count; rank++) {
            keys[rank].onset += later;
            keys[rank].release += later;
        }
    }
}
