package likewise.realtime.sound;

import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import likewise.midi.Midi;
import likewise.midi.Parameter;
import likewise.realtime.engine.events.EventType;
import org.jspecify.annotations.Nullable;

/** One of a synthesizer's lanes, and the notes that share it: those of a channel, or one note of an MPE zone. */
final class Lane {
    private static final int PLAYER_PAN = 32;
    private static final int COUNTERPART_PAN = 96;

    /** A note of a zone keeps the expression that it had when its key went up. */
    private record Released(double bendSemitones, int pressure, int timbre) {}

    private final Synth synth;
    private final int number;

    /** These three are pitches. A ringing one's key is up, and the pedal holds it. */
    private final BitSet down = new BitSet();

    private final BitSet ringing = new BitSet();
    private final BitSet pressed = new BitSet();

    /** What the synthesizer has been told, by {@link ChannelState}'s ids. */
    private final Map<Integer, Integer> sent = new TreeMap<>(Map.of(Midi.PAN, ChannelState.initial(Midi.PAN)));

    private @Nullable EventType sentSound;
    private int sentProgram;
    private double sentSemitones;

    private @Nullable SoundPart part;
    private int channel;
    private boolean drums;
    private @Nullable Released released;
    private long used;

    Lane(Synth synth, int number) {
        this.synth = synth;
        this.number = number;
    }

    void take(SoundPart newPart, int newChannel, boolean asDrums) {
        leave();
        part = newPart;
        channel = newChannel;
        drums = asDrums;
        released = null;
        follow();
    }

    /** Ends its notes, which die away as they were. */
    void leave() {
        if (part != null) {
            send(Midi.SOSTENUTO, 0);
            stop();
            releasePressure();
            part = null;
        }
    }

    /** The channels are bits. */
    boolean isOn(SoundPart wanted, int channels) {
        return wanted.equals(part) && (channels >> channel & 1) == 1;
    }

    boolean isDrums() {
        return drums;
    }

    /** The lane that is lowest in this is taken for new notes: the one silent longest, else the oldest. */
    long claim() {
        return used + (!down.isEmpty() ? Long.MAX_VALUE / 2 : !ringing.isEmpty() ? Long.MAX_VALUE / 4 : 0);
    }

    /** {@code now} grows with every message. */
    void strike(int noteOn, long now) {
        used = now;
        down.set(Midi.data1(noteOn));
        synth.play(number, noteOn);
    }

    void release(int pitch, long now) {
        if (part != null && down.get(pitch)) {
            used = now;
            down.clear(pitch);
            ringing.set(pitch);
            if (part.zones.masterOf(channel) >= 0) {
                ChannelState own = part.state(channel);
                released =
                        new Released(part.bendSemitones(channel), own.get(ChannelState.PRESSURE), own.get(Midi.TIMBRE));
            }
        }
    }

    void press(int keyPressure) {
        if (down.get(Midi.data1(keyPressure))) {
            pressed.set(Midi.data1(keyPressure));
            synth.play(number, keyPressure);
        }
    }

    void releasePressure() {
        pressed.stream().forEach(pitch -> synth.play(number, Midi.message(Midi.KEY_PRESSURE, pitch, 0)));
        pressed.clear();
    }

    /** Ends a pitch that the pedal holds. */
    void damp(int pitch) {
        if (ringing.get(pitch)) {
            ringing.clear(pitch);
            synth.play(number, Midi.noteOff(0, pitch));
        }
    }

    /** Ends all that the pedal holds. */
    void damp() {
        while (!ringing.isEmpty()) {
            damp(ringing.nextSetBit(0));
        }
    }

    void stop() {
        ringing.or(down);
        down.clear();
        damp();
    }

    /** Passes on a message that is for its next note only. */
    void pass(int message) {
        synth.play(number, message);
    }

    /** Brings the synthesizer up to date with the lane's channel, and that channel's master. */
    void follow() {
        if (part == null) {
            return;
        }
        ChannelState own = part.state(channel);
        int masterChannel = part.zones.masterOf(channel);
        ChannelState master = masterChannel < 0 ? null : part.state(masterChannel);
        choose(
                drums ? EventType.CLICK : part.type,
                master != null && own.program == Synth.OWN_PATCH ? master.program : own.program);

        double semitones = (released == null ? part.bendSemitones(channel) : released.bendSemitones())
                + (drums ? 0 : own.tuningSemitones())
                + (master == null ? 0 : part.bendSemitones(masterChannel) + master.tuningSemitones());
        if (semitones != sentSemitones) {
            sentSemitones = semitones;
            synth.tune(number, semitones);
        }

        own.values.keySet().forEach(this::note);
        if (master != null) {
            master.values.keySet().forEach(this::note);
        }
        for (int id : sent.keySet()) {
            int value = released != null && (id == ChannelState.PRESSURE || id == Midi.TIMBRE)
                    ? (id == Midi.TIMBRE ? released.timbre() : released.pressure())
                    : own.get(id);
            if (id == Midi.PAN && !drums) {
                send(id, part.type == EventType.PLAYER ? PLAYER_PAN : COUNTERPART_PAN);
            } else {
                send(id, master == null ? value : master.combine(id, value));
            }
        }
    }

    private void choose(EventType sound, int program) {
        int heeded = sound == EventType.COUNTERPART ? Synth.OWN_PATCH : program;
        if (sound != sentSound || heeded != sentProgram) {
            sentSound = sound;
            sentProgram = heeded;
            synth.choose(number, sound, heeded);
        }
    }

    /** Sustain and pitch are done here, and not by the synthesizer. */
    private void note(int id) {
        if (id != Midi.SUSTAIN
                && (id < ChannelState.PARAMETERS || id > ChannelState.PARAMETERS + Parameter.COARSE_TUNING)) {
            sent.putIfAbsent(id, ChannelState.initial(id));
        }
    }

    private void send(int id, int value) {
        Integer before = sent.replace(id, value);
        if (before == null || before == value) {
            return;
        }
        if (id >= ChannelState.PARAMETERS) {
            synth.play(number, Parameter.choose(0, id - ChannelState.PARAMETERS, true));
            synth.play(number, Parameter.choose(0, id - ChannelState.PARAMETERS, false));
            synth.play(number, Midi.control(0, Midi.DATA, value >> 7));
            synth.play(number, Midi.control(0, Midi.DATA + Midi.FINE, value));
        } else {
            synth.play(
                    number,
                    id == ChannelState.PRESSURE ? Midi.message(Midi.PRESSURE, value, 0) : Midi.control(0, id, value));
        }
    }
}
