package likewise.realtime.engine;

import java.util.Arrays;
import likewise.midi.Midi;
import org.jspecify.annotations.Nullable;

/** The keys that are down, on every source, in a fixed pool. */
final class HeldNotes {
    /** A key that is down.  */
    static final class Held {
        int source;
        int noteOn;

        /** It is unique in its link, and leads to its origin; see {@link Keystrokes#of}. */
        long id;

        long onsetNanos;

        /** Whether it is in the zone, and whether it counts for the harmony. */
        boolean heard;

        boolean pitched;

        /** The counterpart's channels that have it unchanged, as bits. */
        int passedTo;

        private int index;
    }

    /** The first {@code count} are down. */
    private final Held[] pool;

    private final @Nullable Held[] byKey;
    private int count;
    private long nextId;

    HeldNotes(int sources, int capacity) {
        pool = new Held[capacity];
        byKey = new Held[sources * Midi.NOTES];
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
        return byKey[source * Midi.NOTES + Midi.noteIndex(message)];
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

        byKey[source * Midi.NOTES + Midi.noteIndex(noteOn)] = note;
        return note;
    }

    void remove(Held note) {
        byKey[note.source * Midi.NOTES + Midi.noteIndex(note.noteOn)] = null;
        Held last = pool[--count];
        last.index = note.index;
        pool[last.index] = last;
        pool[count] = note;
    }
}
