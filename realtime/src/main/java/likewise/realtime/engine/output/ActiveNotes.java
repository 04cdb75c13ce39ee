package likewise.realtime.engine.output;

import static java.util.Objects.requireNonNull;

import likewise.midi.Midi;
import likewise.player.TimedPool;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.expression.Keystrokes;
import likewise.realtime.engine.expression.MpeAllocator;
import likewise.realtime.engine.expression.Sustain;
import likewise.realtime.engine.state.EngineState;
import likewise.realtime.engine.state.Program;
import org.jspecify.annotations.Nullable;

/**
 * The counterpart's notes that sound, each with the keystroke that it answers. A note is struck only if there is room
 * to record it here, so every note-on gets its note-off.
 */
public final class ActiveNotes {
    private static final class SoundingNote extends TimedPool.Item {
        Keystrokes.@Nullable Keystroke keystroke;

        /** The note-on as it was asked for, by which its release finds it. */
        int requestedNoteOn;

        /** The note-on as it went out, which in an MPE zone may be on another channel. */
        int sentNoteOn;

        /** Whether the note has a member channel from the {@link MpeAllocator}, which it must give back. */
        boolean onMemberChannel;

        long serial;

        /**
         * Whether the engine never holds this note for the sustain pedal, as it is a repeating figure's or a key passed
         * on.
         */
        boolean ignoresPedal;

        /** Whether the note has been released, and sounds on only because the engine holds it for the sustain pedal. */
        boolean ringing;
    }

    private final EngineState state;
    private final MpeAllocator mpe;
    private final Sustain sustain;
    private final NoteMerger merger;
    private final TimedPool<SoundingNote> notes = new TimedPool<>(4096, SoundingNote::new);
    private long serial;

    public ActiveNotes(EngineState state, MpeAllocator mpe, Sustain sustain) {
        this.sustain = sustain;
        this.state = state;
        this.mpe = mpe;
        merger = new NoteMerger(state.out, EventType.COUNTERPART);
    }

    /**
     * Starts a note of a layer's answer to a keystroke.
     *
     * @param whole whether the note stands for its key from start to end, as a figure's notes do not; in an MPE zone,
     *     such a note replays the key's expression in its own time
     */
    public void strike(Keystrokes.Keystroke keystroke, Program.Layer layer, int noteOn, boolean whole) {
        boolean onMemberChannel = keystroke.zoneMembers != 0 && layer.channel() == Program.SAME_CHANNEL;
        double stretch = onMemberChannel && whole ? keystroke.program.stretchOf(layer) : MpeAllocator.FOLLOW_LIVE;
        strike(keystroke, noteOn, layer.index() / 2, onMemberChannel, stretch, keystroke.program.repeatsIn(layer));
    }

    /** Starts a note for a key that is passed on unchanged, rather than answered by a layer. */
    public void passThrough(Keystrokes.Keystroke keystroke, int noteOn) {
        strike(keystroke, noteOn, 0, false, MpeAllocator.FOLLOW_LIVE, true);
    }

    private void strike(
            Keystrokes.Keystroke keystroke,
            int noteOn,
            int layerIndex,
            boolean onMemberChannel,
            double stretch,
            boolean ignoresPedal) {
        SoundingNote note = keystroke.silenced ? null : notes.add();
        if (note != null) {
            note.keystroke = keystroke;
            note.requestedNoteOn = noteOn;
            note.sentNoteOn =
                    onMemberChannel ? Midi.withChannel(noteOn, mpe.acquireChannel(keystroke, stretch)) : noteOn;
            note.onMemberChannel = onMemberChannel;
            note.ignoresPedal = ignoresPedal;
            note.ringing = false;
            note.serial = serial++;
            merger.strike(state.nanos, note.sentNoteOn | layerIndex << EventType.LAYER_SHIFT);
        }
    }

    /**
     * Returns the oldest unreleased note that was struck for a keystroke with the given note-on, or null if there is
     * none.
     */
    private @Nullable SoundingNote find(Keystrokes.Keystroke keystroke, int noteOn) {
        SoundingNote found = null;
        for (int i = 0; i < notes.size(); i++) {
            SoundingNote note = notes.get(i);
            if (note.requestedNoteOn == noteOn
                    && !note.ringing
                    && keystroke.equals(note.keystroke)
                    && (found == null || note.serial < found.serial)) {
                found = note;
            }
        }
        return found;
    }

    /** Releases the note that a note-on started. It rings on if the engine is holding notes for the sustain pedal. */
    public void release(Keystrokes.Keystroke keystroke, int noteOn) {
        SoundingNote note = find(keystroke, noteOn);
        if (note != null
                && !note.ignoresPedal
                && sustain.engineHoldsNotesOn(Midi.channel(note.sentNoteOn))
                && !isRinging(note.sentNoteOn)) {
            note.ringing = true;
        } else if (note != null) {
            end(note);
        }
    }

    private boolean isRinging(int noteOn) {
        for (int i = 0; i < notes.size(); i++) {
            if (notes.get(i).ringing && Midi.noteIndex(notes.get(i).sentNoteOn) == Midi.noteIndex(noteOn)) {
                return true;
            }
        }
        return false;
    }

    /** Ends the notes that sound only because the engine holds them for the sustain pedal. */
    public void endRinging() {
        for (int i = notes.size() - 1; i >= 0; i--) {
            if (notes.get(i).ringing) {
                end(notes.get(i));
            }
        }
    }

    /** Sends key pressure to the note that a note-on started, if it still sounds. */
    public void sendKeyPressure(Keystrokes.Keystroke keystroke, int noteOn, int pressure) {
        SoundingNote note = find(keystroke, noteOn);
        if (note != null) {
            state.send(
                    EventType.COUNTERPART,
                    Midi.message(Midi.KEY_PRESSURE | Midi.channel(note.sentNoteOn), Midi.data1(noteOn), pressure));
        }
    }

    private void end(SoundingNote note) {
        notes.remove(note);
        int noteOff = Midi.noteOff(Midi.channel(note.sentNoteOn), Midi.data1(note.sentNoteOn));
        merger.release(state.nanos, noteOff | requireNonNull(note.keystroke).releaseVelocity);
        if (note.onMemberChannel) {
            mpe.releaseChannel(Midi.channel(note.sentNoteOn));
        }
    }

    /** Ends the answers to a source's keys that sound on some of an MPE zone's member channels, given as bits. */
    public void endOnMemberChannels(int source, int channels) {
        for (int i = notes.size() - 1; i >= 0; i--) {
            SoundingNote note = notes.get(i);
            if (note.onMemberChannel
                    && requireNonNull(note.keystroke).isFrom(source, Midi.ALL_CHANNELS)
                    && (channels >> Midi.channel(note.sentNoteOn) & 1) == 1) {
                end(note);
            }
        }
    }

    /** Ends every note if {@code all} is true, and otherwise only the answers to keystrokes that are silenced. */
    public void end(boolean all) {
        for (int i = notes.size() - 1; i >= 0; i--) {
            if (all || requireNonNull(notes.get(i).keystroke).silenced) {
                end(notes.get(i));
            }
        }
        if (all) {
            mpe.silence();
        }
    }
}
