package likewise.realtime.engine.chain;

import java.util.Arrays;
import likewise.midi.Midi;
import likewise.realtime.engine.expression.Keystrokes;
import org.jspecify.annotations.Nullable;

/** The keys that are down, on every source, in a fixed pool. */
public final class HeldNotes {
    /** A key that is down.  */
    public static final class Held {
        public int source;
        public int noteOn;

        /** It is unique in its link, and leads to its origin; see {@link Keystrokes#of}. */
        public long id;

        long onsetNanos;

        /** Whether it is in the zone, and whether it counts for the harmony. */
        public boolean heard;

        public boolean pitched;

        /** The counterpart's channels that have it unchanged, as bits. */
        public int passedTo;

        private int index;
    }

    /** The first {@code count} are down. */
    private final Held[] pool;

    private final @Nullable Held[] byNote;
    private int count;
    private long nextId;

    HeldNotes(int sources, int capacity) {
        pool = new Held[capacity];
        byNote = new Held[sources * Midi.NOTES];
        Arrays.setAll(pool, i -> new Held());
    }

    public boolean isFull() {
        return count == pool.length;
    }

    public int count() {
        return count;
    }

    /** Removing a note moves the last into its place, so a loop that removes runs from the last to the first. */
    public Held get(int index) {
        return pool[index];
    }

    @Nullable
    public Held find(int source, int message) {
        return byNote[source * Midi.NOTES + Midi.noteIndex(message)];
    }

    /** Null if the pool is used up. */
    @Nullable
    public Held add(long nanos, int source, int noteOn, Keystrokes.Keystroke keystroke) {
        if (isFull()) {
            return null;
        }
        Held note = pool[count];
        note.index = count++;
        note.source = source;
        note.noteOn = noteOn;
        note.id = nextId++ * Keystrokes.COUNT + keystroke.index;
        note.onsetNanos = nanos;

        byNote[source * Midi.NOTES + Midi.noteIndex(noteOn)] = note;
        return note;
    }

    public void remove(Held note) {
        byNote[note.source * Midi.NOTES + Midi.noteIndex(note.noteOn)] = null;
        Held last = pool[--count];
        last.index = note.index;
        pool[last.index] = last;
        pool[count] = note;
    }
}
