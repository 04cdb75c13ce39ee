package likewise.realtime.engine;

import likewise.midi.Midi;

/**
 * Lets several notes share a pitch on a channel. Each strikes it again, unless it was struck at that very moment, and
 * it ends with the last of them. What comes out alternates note-on and note-off for every pitch.
 */
public final class NoteMerger {

    private final EventSink out;
    private final EventType type;
    private final int[] holders = new int[Midi.NOTES];
    private final long[] struckNanos = new long[Midi.NOTES];

    public NoteMerger(EventSink out, EventType type) {
        this.out = out;
        this.type = type;
    }

    public void strike(long nanos, int noteOn) {
        int key = Midi.noteIndex(noteOn);
        if (holders[key]++ > 0) {
            if (struckNanos[key] == nanos) {
                return;
            }
            out.accept(nanos, type, off(key));
        }
        struckNanos[key] = nanos;
        out.accept(nanos, type, noteOn);
    }

    /** Takes the note's note-off, or its note-on. */
    public void release(long nanos, int message) {
        int key = Midi.noteIndex(message);
        if (holders[key] > 0 && --holders[key] == 0) {
            out.accept(nanos, type, Midi.isNoteOff(message) ? message : off(key));
        }
    }

    /** Strikes, releases or passes on a message, whichever it calls for. */
    public void play(long nanos, int message) {
        if (Midi.isNoteOn(message)) {
            strike(nanos, message);
        } else if (Midi.isNoteOff(message)) {
            release(nanos, message);
        } else {
            out.accept(nanos, type, message);
        }
    }

    public void releaseAll(long nanos) {
        for (int key = 0; key < Midi.NOTES; key++) {
            if (holders[key] > 0) {
                holders[key] = 0;
                out.accept(nanos, type, off(key));
            }
        }
    }

    private static int off(int key) {
        return Midi.noteOff(key >> 7, key & 0x7F);
    }
}
