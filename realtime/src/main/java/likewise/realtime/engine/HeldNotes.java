package likewise.realtime.engine;

import java.util.Arrays;
import likewise.midi.Midi;
import likewise.music.Pitch;
import org.jspecify.annotations.Nullable;

/** The keys that are down, on every source, in a fixed pool. */
final class HeldNotes {
    /** A key that is down. It keeps the program that it began with. */
    static final class Held {
        int source;
        int noteOn;

        /** It is unique in its link, and leads to its origin; see {@link Keystrokes#of}. */
        long id;

        long onsetNanos;
        /** The last step that its counterpart has been planned for. */
        long coveredStep;
        /** The slot up to which its counterpart sounds on trust, or {@code NONE}; see {@link Counterpart}. */
        long trustedUntil;

        /** The scale that was being followed when it was struck, as {@link likewise.music.ScaleMap} packs it. */
        int scale;

        /** Whether it is in the zone, and whether it counts for the harmony. */
        boolean heard;

        boolean pitched;

        /** The counterpart's channels that have it unchanged, as bits. */
        int passedTo;

        Program program = Program.SILENT;
        private int index;
    }

    static final long NONE = Long.MIN_VALUE;
    private static final int KEYS = Midi.CHANNELS * Pitch.COUNT;

    /** The first {@code count} are down. */
    private final Held[] pool;

    private final @Nullable Held[] byKey;
    private int count;
    private long nextId;

    HeldNotes(int sources, int capacity) {
        pool = new Held[capacity];
        byKey = new Held[sources * KEYS];
        Arrays.setAll(pool, i -> new Held());
    }

    boolean isFull() {
        return count == pool.length;
    }

    int count() {
        return count;
    }

    /** Removing a note moves the last into its place, so a loop that removes runs from the last to the first. */
    Held get(int index) {
        return pool[index];
    }

    @Nullable
    Held find(int source, int message) {
        return byKey[source * KEYS + Midi.key(message)];
    }

    /** Null if the pool is used up. */
    @Nullable
    Held add(long nanos, int source, int noteOn, Keystrokes.Keystroke keystroke) {
        if (isFull()) {
            return null;
        }
        Held note = pool[count];
        note.index = count++;
        note.source = source;
        note.noteOn = noteOn;
        note.id = nextId++ * Keystrokes.COUNT + keystroke.index;
        note.onsetNanos = nanos;
        note.trustedUntil = NONE;
        note.program = Program.SILENT;
        byKey[source * KEYS + Midi.key(noteOn)] = note;
        return note;
    }

    void remove(Held note) {
        byKey[note.source * KEYS + Midi.key(note.noteOn)] = null;
        Held last = pool[--count];
        last.index = note.index;
        pool[last.index] = last;
        pool[count] = note;
    }
}
