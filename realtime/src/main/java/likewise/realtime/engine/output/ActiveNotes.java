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
        int asked;

        int sent;
        boolean onMember;
        long serial;

        /** Whether it is a figure's, which no pedal holds, and whether it has ended and only rings. */
        boolean ofFigure;

        boolean ringing;
    }

    private final EngineState state;
    private final MpeAllocator mpe;
    private final Sustain sustain;
    private final NoteMerger merger;
    private final Agenda<Answer> answers = new Agenda<>(4096, Answer::new);
    private long serial;

    public ActiveNotes(EngineState state, MpeAllocator mpe, Sustain sustain) {
        this.sustain = sustain;
        this.state = state;
        this.mpe = mpe;
        merger = new NoteMerger(state.out, EventType.COUNTERPART);
    }

    /** {@code whole} if the note stands for its key from start to end, and is not one of a figure's. */
    public void strike(Keystrokes.Keystroke keystroke, Program.Layer layer, int noteOn, boolean whole) {
        boolean onMember = keystroke.zone != 0 && layer.channel() == Program.SAME_CHANNEL;
        double stretch = onMember && whole ? keystroke.program.stretchOf(layer) : MpeAllocator.LIVE;
        strike(keystroke, noteOn, layer.place() / 2, onMember, stretch, keystroke.program.repeatsIn(layer));
    }

    /** For a key that is passed on as it is. */
    public void pass(Keystrokes.Keystroke keystroke, int noteOn) {
        strike(keystroke, noteOn, 0, false, MpeAllocator.LIVE, true);
    }

    private void strike(
            Keystrokes.Keystroke keystroke, int noteOn, int layer, boolean onMember, double stretch, boolean ofFigure) {
        Answer answer = keystroke.silenced ? null : answers.add();
        if (answer != null) {
            answer.keystroke = keystroke;
            answer.asked = noteOn;
            answer.sent = onMember ? Midi.onChannel(noteOn, mpe.take(keystroke, stretch)) : noteOn;
            answer.onMember = onMember;
            answer.ofFigure = ofFigure;
            answer.ringing = false;
            answer.serial = serial++;
            merger.strike(state.nanos, answer.sent | layer << EventType.LAYER_SHIFT);
        }
    }

    /** The oldest that answers a key so. */
    private @Nullable Answer find(Keystrokes.Keystroke keystroke, int noteOn) {
        Answer found = null;
        for (int i = 0; i < answers.size(); i++) {
            Answer answer = answers.get(i);
            if (answer.asked == noteOn
                    && !answer.ringing
                    && keystroke.equals(answer.keystroke)
                    && (found == null || answer.serial < found.serial)) {
                found = answer;
            }
        }
        return found;
    }

    public void release(Keystrokes.Keystroke keystroke, int noteOn) {
        Answer answer = find(keystroke, noteOn);
        if (answer != null && !answer.ofFigure && sustain.holds(Midi.channel(answer.sent)) && !rings(answer.sent)) {
            answer.ringing = true;
        } else if (answer != null) {
            end(answer);
        }
    }

    private boolean rings(int noteOn) {
        for (int i = 0; i < answers.size(); i++) {
            if (answers.get(i).ringing && Midi.noteIndex(answers.get(i).sent) == Midi.noteIndex(noteOn)) {
                return true;
            }
        }
        return false;
    }

    /** Ends the notes that only ring. */
    public void damp() {
        for (int i = answers.size() - 1; i >= 0; i--) {
            if (answers.get(i).ringing) {
                end(answers.get(i));
            }
        }
    }

    public void press(Keystrokes.Keystroke keystroke, int noteOn, int pressure) {
        Answer answer = find(keystroke, noteOn);
        if (answer != null) {
            state.send(
                    EventType.COUNTERPART,
                    Midi.message(Midi.KEY_PRESSURE | Midi.channel(answer.sent), Midi.data1(noteOn), pressure));
        }
    }

    private void end(Answer answer) {
        answers.remove(answer);
        int noteOff = Midi.noteOff(Midi.channel(answer.sent), Midi.data1(answer.sent));
        merger.release(state.nanos, noteOff | requireNonNull(answer.keystroke).releaseVelocity);
        if (answer.onMember) {
            mpe.giveBack(Midi.channel(answer.sent));
        }
    }

    /** Ends the answers to a source's keys that were given one of some member channels, as bits. */
    public void endOnMembers(int source, int channels) {
        for (int i = answers.size() - 1; i >= 0; i--) {
            Answer answer = answers.get(i);
            if (answer.onMember
                    && requireNonNull(answer.keystroke).isFrom(source, Midi.ALL_CHANNELS)
                    && (channels >> Midi.channel(answer.sent) & 1) == 1) {
                end(answer);
            }
        }
    }

    /** Ends every answer, or only those to keystrokes that are silenced. */
    public void end(boolean all) {
        for (int i = answers.size() - 1; i >= 0; i--) {
            if (all || requireNonNull(answers.get(i).keystroke).silenced) {
                end(answers.get(i));
            }
        }
        if (all) {
            mpe.silence();
        }
    }
}
