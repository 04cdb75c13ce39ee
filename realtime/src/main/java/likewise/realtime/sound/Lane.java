package likewise.realtime.sound;

import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import likewise.midi.Midi;
import likewise.midi.Parameter;
import likewise.realtime.engine.events.EventType;
import org.jspecify.annotations.Nullable;

/**
 * One of a synthesizer's lanes, with the notes that share it: all those of an ordinary channel, or one note of an MPE
 * zone. It holds notes for the sustain pedal, and sends the synthesizer only the controls that have changed.
 */
final class Lane {
    private static final int PLAYER_PAN = 32;
    private static final int COUNTERPART_PAN = 96;

    /** The expression that a note of an MPE zone had when its key went up, which it keeps while it dies away. */
    private record FrozenExpression(double bendSemitones, int pressure, int timbre) {}

    private final Synth synth;
    private final int number;

    /** The pitches whose keys are down. */
    private final BitSet keysDown = new BitSet();

    /** The pitches whose keys are up, but which the sustain pedal holds. */
    private final BitSet sustained = new BitSet();

    /** The pitches that have been sent key pressure. */
    private final BitSet withPressure = new BitSet();

    /** The value that the synthesizer was last sent for each control, keyed by {@link ChannelState}'s ids. */
    private final Map<Integer, Integer> sent = new TreeMap<>(Map.of(Midi.PAN, ChannelState.powerOnValue(Midi.PAN)));

    private @Nullable EventType sentVoiceOf;
    private int sentProgram;
    private double sentSemitones;

    /** The stream whose channel has this lane, or null while the lane is free. */
    private @Nullable SoundChannels stream;

    private int channel;
    private boolean drums;
    private @Nullable FrozenExpression frozen;
    private long lastUsed;

    Lane(Synth synth, int number) {
        this.synth = synth;
        this.number = number;
    }

    /** Ends whatever the lane plays, and gives it to a channel. */
    void assign(SoundChannels newStream, int newChannel, boolean asDrums) {
        unassign();
        stream = newStream;
        channel = newChannel;
        drums = asDrums;
        frozen = null;
        syncControls();
    }

    /** Ends the lane's notes and frees it. The notes die away with the controls that they had. */
    void unassign() {
        if (stream != null) {
            send(Midi.SOSTENUTO, 0);
            stop();
            releasePressure();
            stream = null;
        }
    }

    /** Returns whether the lane plays for a stream, on one of a set of channels given as bits. */
    boolean belongsTo(SoundChannels wanted, int channels) {
        return wanted.equals(stream) && (channels >> channel & 1) == 1;
    }

    boolean isDrums() {
        return drums;
    }

    /**
     * Returns how bad it would be to take this lane for a new note. Silent lanes cost least, then those that only the
     * pedal holds, then those with a key down. Among equals, the lane that was used longest ago costs least.
     */
    long stealingCost() {
        return lastUsed + (!keysDown.isEmpty() ? Long.MAX_VALUE / 2 : !sustained.isEmpty() ? Long.MAX_VALUE / 4 : 0);
    }

    /** Starts a note. {@code now} is a count that grows with every message. */
    void strike(int noteOn, long now) {
        lastUsed = now;
        keysDown.set(Midi.data1(noteOn));
        synth.play(number, noteOn);
    }

    /**
     * Notes that a key has gone up. The pitch sounds on until it is damped, which is at once unless a pedal holds it.
     */
    void release(int pitch, long now) {
        if (stream != null && keysDown.get(pitch)) {
            lastUsed = now;
            keysDown.clear(pitch);
            sustained.set(pitch);
            if (stream.zones.masterOf(channel) >= 0) {
                ChannelState own = stream.state(channel);
                frozen = new FrozenExpression(
                        stream.bendSemitones(channel), own.get(ChannelState.PRESSURE), own.get(Midi.TIMBRE));
            }
        }
    }

    void press(int keyPressure) {
        if (keysDown.get(Midi.data1(keyPressure))) {
            withPressure.set(Midi.data1(keyPressure));
            synth.play(number, keyPressure);
        }
    }

    void releasePressure() {
        withPressure.stream().forEach(pitch -> synth.play(number, Midi.message(Midi.KEY_PRESSURE, pitch, 0)));
        withPressure.clear();
    }

    /** Ends one pitch, if its key is up and it is still sounding. */
    void damp(int pitch) {
        if (sustained.get(pitch)) {
            sustained.clear(pitch);
            synth.play(number, Midi.noteOff(0, pitch));
        }
    }

    /** Ends every pitch whose key is up. */
    void damp() {
        while (!sustained.isEmpty()) {
            damp(sustained.nextSetBit(0));
        }
    }

    /** Ends every pitch, whether or not its key is down. */
    void stop() {
        sustained.or(keysDown);
        keysDown.clear();
        damp();
    }

    /**
     * Passes a message straight to the synthesizer. This is for portamento control, which affects only the next note.
     */
    void pass(int message) {
        synth.play(number, message);
    }

    /** Brings the synthesizer up to date with the lane's channel, and in an MPE zone with the master channel too. */
    void syncControls() {
        if (stream == null) {
            return;
        }
        ChannelState own = stream.state(channel);
        int masterChannel = stream.zones.masterOf(channel);
        ChannelState master = masterChannel < 0 ? null : stream.state(masterChannel);
        chooseInstrument(
                drums ? EventType.CLICK : stream.type,
                master != null && own.program == Synth.DEFAULT_PATCH ? master.program : own.program);

        double semitones = (frozen == null ? stream.bendSemitones(channel) : frozen.bendSemitones())
                + (drums ? 0 : own.tuningSemitones())
                + (master == null ? 0 : stream.bendSemitones(masterChannel) + master.tuningSemitones());
        if (semitones != sentSemitones) {
            sentSemitones = semitones;
            synth.tune(number, semitones);
        }

        own.values.keySet().forEach(this::trackControl);
        if (master != null) {
            master.values.keySet().forEach(this::trackControl);
        }
        for (int id : sent.keySet()) {
            int value = frozen != null && (id == ChannelState.PRESSURE || id == Midi.TIMBRE)
                    ? (id == Midi.TIMBRE ? frozen.timbre() : frozen.pressure())
                    : own.get(id);
            if (id == Midi.PAN && !drums) {
                send(id, stream.type == EventType.PLAYER ? PLAYER_PAN : COUNTERPART_PAN);
            } else {
                send(id, master == null ? value : master.combineWithMember(id, value));
            }
        }
    }

    /** Sends a change of instrument. The counterpart keeps its own patch, whatever program changes the player sends. */
    private void chooseInstrument(EventType voiceOf, int program) {
        int effectiveProgram = voiceOf == EventType.COUNTERPART ? Synth.DEFAULT_PATCH : program;
        if (voiceOf != sentVoiceOf || effectiveProgram != sentProgram) {
            sentVoiceOf = voiceOf;
            sentProgram = effectiveProgram;
            synth.chooseInstrument(number, voiceOf, effectiveProgram);
        }
    }

    /**
     * Starts to pass a control on to the synthesizer. Sustain, bend range and tuning are left out, as the lane applies
     * them.
     */
    private void trackControl(int id) {
        if (id != Midi.SUSTAIN
                && (id < ChannelState.FIRST_PARAMETER || id > ChannelState.FIRST_PARAMETER + Parameter.COARSE_TUNING)) {
            sent.putIfAbsent(id, ChannelState.powerOnValue(id));
        }
    }

    private void send(int id, int value) {
        Integer before = sent.replace(id, value);
        if (before == null || before == value) {
            return;
        }
        if (id >= ChannelState.FIRST_PARAMETER) {
            synth.play(number, Parameter.selectMessage(0, id - ChannelState.FIRST_PARAMETER, true));
            synth.play(number, Parameter.selectMessage(0, id - ChannelState.FIRST_PARAMETER, false));
            synth.play(number, Midi.control(0, Midi.DATA_ENTRY, value >> 7));
            synth.play(number, Midi.control(0, Midi.DATA_ENTRY + Midi.FINE_OFFSET, value));
        } else {
            synth.play(
                    number,
                    id == ChannelState.PRESSURE ? Midi.message(Midi.PRESSURE, value, 0) : Midi.control(0, id, value));
        }
    }
}
