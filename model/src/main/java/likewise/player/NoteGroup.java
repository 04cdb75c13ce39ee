package likewise.player;

import java.util.Arrays;
import likewise.pattern.Pattern;

/** Notes that a pattern runs over: one by itself, or a chord from low to high. It is reused. */
@SuppressWarnings("NullAway.Init") // It is given a pattern and a layer before it is used.
final class NoteGroup<L> extends Agenda.Item {
    /** A figure that began late, while its chord was gathered, catches up over this many steps. */
    private static final double CATCH_UP_STEPS = 8;

    final InputNote[] notes;
    int count;
    boolean isChord;
    Pattern pattern;
    L layer;
    int place;
    int channel;

    /** For a chord: the onsets of the first and last of its newest notes, and whether more are awaited. */
    double firstOnset;

    double lastOnset;
    boolean gathering;

    /** When the figure began, how late its first note was, and how far into it everything has been played. */
    double start;

    double lag;
    double played;

    /** When a repeat last sounded. */
    double repeated;

    /** On the grid, the last step that the note is known to cover, and whether it has had an answer on trust. */
    long covered;

    boolean onTrust;

    NoteGroup(int capacity) {
        notes = new InputNote[capacity];
        Arrays.setAll(notes, i -> new InputNote());
    }

    void begin(boolean chord, int newPlace, int newChannel) {
        isChord = chord;
        place = newPlace;
        channel = newChannel;
        count = 0;
        onTrust = false;
        gathering = false;
    }

    Pattern.Voice[] voices() {
        return pattern.voices(isChord ? count : 0);
    }

    boolean takes(Pattern.Voice voice, int rank) {
        return isChord
                ? (voice.ranks() >> rank & 1) == 1
                : voice.strand().selector().takes(notes[0]);
    }

    /** Adds a note in its place by pitch, unless the group is full. */
    void add(long id, int pitch, int velocity, int scale, double steps) {
        if (count < notes.length) {
            InputNote note = notes[count];
            note.id = id;
            note.pitch = pitch;
            note.velocity = velocity;
            note.scale = scale;
            note.onset = steps;
            note.release = Double.POSITIVE_INFINITY;
            note.latched = false;
            note.answered = false;
            int rank = count++;
            for (; rank > 0 && notes[rank - 1].pitch > pitch; rank--) {
                notes[rank] = notes[rank - 1];
            }
            notes[rank] = note;
        }
    }

    void remove(int rank) {
        InputNote note = notes[rank];
        System.arraycopy(notes, rank + 1, notes, rank, --count - rank);
        notes[count] = note;
    }

    /** Whether a note came with the newest ones. */
    boolean isNew(int rank) {
        return notes[rank].onset >= firstOnset;
    }

    int newNotes() {
        int found = 0;
        for (int rank = 0; rank < count; rank++) {
            found += isNew(rank) ? 1 : 0;
        }
        return found;
    }

    /** Begins the figure at the newest notes. */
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

    /** How far into the figure anything next repeats, which may be never. */
    double nextTurn() {
        double next = Double.POSITIVE_INFINITY;
        for (Pattern.Voice voice : voices()) {
            next = Math.min(next, voice.strand().timing().nextTurn(played));
        }
        return next;
    }

    void shift(double later) {
        firstOnset += later;
        lastOnset += later;
        start += later;
        repeated += later;
        for (int rank = 0; rank < count; rank++) {
            notes[rank].onset += later;
            notes[rank].release += later;
        }
    }
}
