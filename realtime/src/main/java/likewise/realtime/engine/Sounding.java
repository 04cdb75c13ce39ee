package likewise.realtime.engine;

import static java.util.Objects.requireNonNull;

import likewise.midi.Midi;
import likewise.playing.Agenda;
import org.jspecify.annotations.Nullable;

/** The counterpart's notes that sound, each with the key that it answers. A note is struck only if it has a place here. */
final class Sounding {
    private static final class Answer extends Agenda.Item {
        Origins.@Nullable Origin origin;

        /** As it was asked for, and as it went out. */
        int asked;

        int sent;
        boolean onMember;
        long serial;
    }

    private final EventSink out;
    private final Position now;
    private final Members members;
    private final Voices voices;
    private final Agenda<Answer> answers = new Agenda<>(4096, Answer::new);
    private long serial;

    Sounding(EventSink out, Position now, Members members) {
        this.out = out;
        this.now = now;
        this.members = members;
        voices = new Voices(out, Lane.COUNTERPART);
    }

    /** {@code whole} as in {@link likewise.playing.Sink}. */
    void strike(Origins.Origin origin, Program.Layer layer, int noteOn, boolean whole) {
        boolean onMember = origin.zone != 0 && layer.channel() == Program.SAME_CHANNEL;
        out.accept(now.nanos, Lane.LAYER, layer.place() / 2);
        strike(origin, noteOn, onMember, onMember && whole ? origin.program.stretchOf(layer) : Members.LIVE);
    }

    /** For a key that is passed on as it is. */
    void pass(Origins.Origin origin, int noteOn) {
        strike(origin, noteOn, false, Members.LIVE);
    }

    private void strike(Origins.Origin origin, int noteOn, boolean onMember, double stretch) {
        Answer answer = origin.silenced ? null : answers.add();
        if (answer != null) {
            answer.origin = origin;
            answer.asked = noteOn;
            answer.sent = onMember ? Midi.onChannel(noteOn, members.take(origin, stretch)) : noteOn;
            answer.onMember = onMember;
            answer.serial = serial++;
            voices.strike(now.nanos, answer.sent);
        }
    }

    /** The oldest that answers a key so. */
    private @Nullable Answer find(Origins.Origin origin, int noteOn) {
        Answer found = null;
        for (int i = 0; i < answers.size(); i++) {
            Answer answer = answers.get(i);
            if (answer.asked == noteOn
                    && origin.equals(answer.origin)
                    && (found == null || answer.serial < found.serial)) {
                found = answer;
            }
        }
        return found;
    }

    void release(Origins.Origin origin, int noteOn) {
        Answer answer = find(origin, noteOn);
        if (answer != null) {
            end(answer);
        }
    }

    void press(Origins.Origin origin, int noteOn, int pressure) {
        Answer answer = find(origin, noteOn);
        if (answer != null) {
            out.accept(
                    now.nanos,
                    Lane.COUNTERPART,
                    Midi.message(Midi.KEY_PRESSURE | Midi.channel(answer.sent), Midi.data1(noteOn), pressure));
        }
    }

    private void end(Answer answer) {
        answers.remove(answer);
        voices.release(
                now.nanos,
                Midi.message(
                        Midi.NOTE_OFF | Midi.channel(answer.sent),
                        Midi.data1(answer.sent),
                        requireNonNull(answer.origin).releaseVelocity));
        if (answer.onMember) {
            members.giveBack(Midi.channel(answer.sent));
        }
    }

    /** Ends the answers to keys that are silenced. */
    void endSilenced() {
        for (int i = answers.size() - 1; i >= 0; i--) {
            if (requireNonNull(answers.get(i).origin).silenced) {
                end(answers.get(i));
            }
        }
    }

    void endAll() {
        while (answers.size() > 0) {
            end(answers.get(answers.size() - 1));
        }
        members.silence();
    }
}
