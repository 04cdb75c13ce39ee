package likewise.realtime.engine.chain;

import likewise.midi.Midi;
import likewise.player.TimedPool;
import likewise.realtime.engine.expression.Keystrokes;
import org.jspecify.annotations.Nullable;

/** The keys that are down in one link, from every source, in a fixed pool. */
public final class HeldNotes {
    /** A key that is down. */
    public static final class HeldNote extends TimedPool.Item {
        public int source;
        public int noteOn;

        /** A number that is unique within the link, and that leads to the keystroke; see {@link Keystrokes#forNoteId}. */
        public long id;

        long onsetNanos;

        /** Whether the key is in the zone that Likewise answers. */
        public boolean inZone;

        /** Whether only the split keeps the key out of that zone. */
        public boolean isOtherHand;

        /** Whether the key counts for the harmony, as a drum's does not. */
        public boolean countsForHarmony;

        /** The counterpart's channels to which this key has been passed unchanged, as bits. */
        public int passedToChannels;
    }

    public final TimedPool<HeldNote> all;
    private final @Nullable HeldNote[] byNote;
    private long nextId;

    HeldNotes(int sources, int capacity) {
        all = new TimedPool<>(capacity, HeldNote::new);
        byNote = new HeldNote[sources * Midi.NOTE_INDEXES];
    }

    /**
     * Returns the key that is down on the channel and pitch of a note message from a source, or null if there is none.
     */
    public @Nullable HeldNote find(int source, int message) {
        return byNote[source * Midi.NOTE_INDEXES + Midi.noteIndex(message)];
    }

    /** Adds a key that has gone down. Returns null if the pool is used up. */
    public @Nullable HeldNote add(long nanos, int source, int noteOn, Keystrokes.Keystroke keystroke) {
        HeldNote note = all.add();
        if (note != null) {
            note.source = source;
            note.noteOn = noteOn;
            note.id = nextId++ * Keystrokes.CAPACITY + keystroke.index;
            note.onsetNanos = nanos;
            byNote[source * Midi.NOTE_INDEXES + Midi.noteIndex(noteOn)] = note;
        }
        return note;
    }

    public void remove(HeldNote note) {
        byNote[note.source * Midi.NOTE_INDEXES + Midi.noteIndex(note.noteOn)] = null;
        all.remove(note);
    }
}
