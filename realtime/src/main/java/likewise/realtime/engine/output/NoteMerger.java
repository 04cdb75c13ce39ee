package likewise.realtime.engine.output;

import likewise.midi.Midi;
import likewise.realtime.engine.events.EventSink;
import likewise.realtime.engine.events.EventType;

/**
 * Lets several notes share one pitch on one channel. Each new note strikes the pitch again, unless it was struck at
 * that very moment, and the pitch ends with the last of the notes. So note-ons and note-offs always alternate in what
 * comes out.
 */
public final class NoteMerger {
    private final EventSink out;
    private final EventType type;
    private final int[] holderCounts = new int[Midi.NOTE_INDEXES];
    private final long[] struckNanos = new long[Midi.NOTE_INDEXES];

    public NoteMerger(EventSink out, EventType type) {
        this.out = out;
        this.type = type;
    }

    public void strike(long nanos, int noteOn) {
        int note = Midi.noteIndex(noteOn);
        if (holderCounts[note]++ > 0) {
            if (struckNanos[note] == nanos) {
                return;
            }
            out.accept(nanos, type, Midi.noteOffForIndex(note));
        }
        struckNanos[note] = nanos;
        out.accept(nanos, type, noteOn);
    }

    /** Releases one of the notes on a pitch. The message may be the note's note-off, or its note-on. */
    public void release(long nanos, int message) {
        int note = Midi.noteIndex(message);
        if (holderCounts[note] > 0 && --holderCounts[note] == 0) {
            out.accept(nanos, type, Midi.isNoteOff(message) ? message : Midi.noteOffForIndex(note));
        }
    }

    /** Strikes a note-on, releases a note-off, and passes any other message on. */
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
        for (int note = 0; note < Midi.NOTE_INDEXES; note++) {
            if (holderCounts[note] > 0) {
                holderCounts[note] = 0;
                out.accept(nanos, type, Midi.noteOffForIndex(note));
            }
        }
    }
}
