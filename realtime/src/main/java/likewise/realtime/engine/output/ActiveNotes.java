package likewise.realtime.engine.output;

import static java.util.Objects.requireNonNull;

import likewise.midi.Midi;
import likewise.player.Agenda;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.expression.Keystrokes;
import likewise.realtime.engine.expression.MpeAllocator;
import likewise.realtime.engine.expression.Sustain;
import likewise.realtime.engine.state.EngineState;
import likewise.realtime.engine.state.Program;
import org.jspecify.annotations.Nullable;

/** The counterpart's notes that sound, each with the key that it answers. A note is struck only if it has a place here. */
public final class ActiveNotes {
    private static final class Answer extends Agenda.Item {
        Keystrokes.@Nullable Keystroke keystroke;

        /** As it was asked for, and as it went out. */
        int requestedNoteOn;

        int sentNoteOn;
        boolean onMemberChannel;
        long serial;

        /** Whether it is a figure's, which no pedal holds, and whether it has ended and only rings. */
        boolean ignoresPedal;

        boolean ringing;
    }

    private final EngineState state;
    private final MpeAllocator mpe;
    private final Sustain sustain;
    private final NoteMerger merger;
    private final Agenda<Answer> notes = new Agenda<>(4096, Answer::new);
    private long serial;

    public ActiveNotes(EngineState state, MpeAllocator mpe, Sustain sustain) {
        this.sustain = sustain;
        this.state = state;
        this.mpe = mpe;
        merger = new NoteMerger(state.out, EventType.COUNTERPART);
    }

    /** {@code whole} if the note stands for its key from start to end, and is not one of a figure's. */
    public void strike(Keystrokes.Keystroke keystroke, Program.Layer layer, int noteOn, boolean whole) {
        boolean onMemberChannel = keystroke.zone != 0 && layer.channel() == Program.SAME_CHANNEL;
        double stretch = onMemberChannel && whole ? keystroke.program.stretchOf(layer) : MpeAllocator.LIVE;
        strike(keystroke, noteOn, layer.place() / 2, onMemberChannel, stretch, keystroke.program.repeatsIn(layer));
    }

    /** For a key that is passed on as it is. */
    public void pass(Keystrokes.Keystroke keystroke, int noteOn) {
        strike(keystroke, noteOn, 0, false, MpeAllocator.LIVE, true);
    }

    private void strike(
            Keystrokes.Keystroke keystroke,
            int noteOn,
            int layerIndex,
            boolean onMemberChannel,
            double stretch,
            boolean ignoresPedal) {
        Answer note = keystroke.silenced ? null : notes.add();
        if (note != null) {
            note.keystroke = keystroke;
            note.requestedNoteOn = noteOn;
            note.sentNoteOn = onMemberChannel ? Midi.onChannel(noteOn, mpe.take(keystroke, stretch)) : noteOn;
            note.onMemberChannel = onMemberChannel;
            note.ignoresPedal = ignoresPedal;
            note.ringing = false;
            note.serial = serial++;
            merger.strike(state.nanos, note.sentNoteOn | layerIndex << EventType.LAYER_SHIFT);
        }
    }

    /** The oldest that answers a key so. */
    private @Nullable Answer find(Keystrokes.Keystroke keystroke, int noteOn) {
        Answer found = null;
        for (int i = 0; i < notes.size(); i++) {
            Answer note = notes.get(i);
            if (note.requestedNoteOn == noteOn
                    && !note.ringing
                    && keystroke.equals(note.keystroke)
                    && (found == null || note.serial < found.serial)) {
                found = note;
            }
        }
        return found;
    }

    public void release(Keystrokes.Keystroke keystroke, int noteOn) {
        Answer note = find(keystroke, noteOn);
        if (note != null
                && !note.ignoresPedal
                && sustain.holds(Midi.channel(note.sentNoteOn))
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

    /** Ends the notes that only ring. */
    public void damp() {
        for (int i = notes.size() - 1; i >= 0; i--) {
            if (notes.get(i).ringing) {
                end(notes.get(i));
            }
        }
    }

    public void press(Keystrokes.Keystroke keystroke, int noteOn, int pressure) {
        Answer note = find(keystroke, noteOn);
        if (note != null) {
            state.send(
                    EventType.COUNTERPART,
                    Midi.message(Midi.KEY_PRESSURE | Midi.channel(note.sentNoteOn), Midi.data1(noteOn), pressure));
        }
    }

    private void end(Answer note) {
        notes.remove(note);
        int noteOff = Midi.noteOff(Midi.channel(note.sentNoteOn), Midi.data1(note.sentNoteOn));
        merger.release(state.nanos, noteOff | requireNonNull(note.keystroke).releaseVelocity);
        if (note.onMemberChannel) {
            mpe.giveBack(Midi.channel(note.sentNoteOn));
        }
    }

    /** Ends the answers to a source's keys that were given one of some member channels, as bits. */
    public void endOnMembers(int source, int channels) {
        for (int i = notes.size() - 1; i >= 0; i--) {
            Answer note = notes.get(i);
            if (note.onMemberChannel
                    && requireNonNull(note.keystroke).isFrom(source, Midi.ALL_CHANNELS)
                    && (channels >> Midi.channel(note.sentNoteOn) & 1) == 1) {
                end(note);
            }
        }
    }

    /** Ends every answer, or only those to keystrokes that are silenced. */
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
