package likewise.realtime.jsyn;

import com.jsyn.unitgen.Circuit;
import com.jsyn.unitgen.EnvelopeDAHDSR;
import com.jsyn.unitgen.Pan;
import com.jsyn.unitgen.SineOscillator;
import com.jsyn.unitgen.SineOscillatorPhaseModulated;
import com.jsyn.unitgen.UnitGenerator;
import java.util.List;
import likewise.midi.Midi;

/**
 * Plays one note at a time. A voice switches itself off once its note has died away, and then takes no processor time.
 */
final class Voice {
    private static final double LEVEL = 0.2;

    private final Circuit circuit = new Circuit();
    private final SineOscillator modulator = new SineOscillator();
    private final SineOscillatorPhaseModulated carrier = new SineOscillatorPhaseModulated();
    private final EnvelopeDAHDSR depth = new EnvelopeDAHDSR();
    private final EnvelopeDAHDSR loudness = new EnvelopeDAHDSR();
    private final Pan pan = new Pan();
    private final FmPatch tone;
    private LaneControls lane = new LaneControls();
    private int noteOn;
    private boolean held;
    private long changedBlock;

    Voice(com.jsyn.Synthesizer synth, MixCollector out, FmPatch tone, double position) {
        this.tone = tone;
        for (UnitGenerator unit : List.of(modulator, carrier, depth, loudness, pan)) {
            circuit.add(unit);
        }
        synth.add(circuit);
        depth.output.connect(modulator.amplitude);
        modulator.output.connect(carrier.modulation);
        loudness.output.connect(carrier.amplitude);
        carrier.output.connect(pan.input);
        pan.output.connect(0, out.input, 0);
        pan.output.connect(1, out.input, 1);
        pan.pan.set(position);
        shape(depth, tone.attack(), tone.depthDecay(), tone.lastingDepth());
        shape(loudness, tone.attack(), tone.decay(), tone.sustain());
        loudness.setupAutoDisable(circuit);
    }

    private void shape(EnvelopeDAHDSR envelope, double attack, double decay, double sustain) {
        envelope.attack.set(attack);
        envelope.decay.set(decay);
        envelope.sustain.set(sustain);
        envelope.release.set(tone.release());
    }

    void strike(LaneControls onLane, int message, long block) {
        lane = onLane;
        noteOn = message;
        held = true;
        changedBlock = block;
        double velocity = Midi.data2(message) / 127.0;
        // High notes get less modulation, whose upper partials would otherwise alias.
        depth.amplitude.set(tone.depth() * (0.3 + 0.7 * velocity) * Math.min(1, (128 - Midi.data1(message)) / 56.0));
        loudness.input.on();
        depth.input.on();
    }

    void release(long block) {
        held = false;
        changedBlock = block;
        loudness.input.off();
        depth.input.off();
    }

    /**
     * Sets how many semitones the voice is from its note's pitch, and the factor that its loudness is multiplied by.
     */
    void setTuningAndVolume(double semitones, double volume) {
        double hertz = 440 * Math.pow(2, (Midi.data1(noteOn) + semitones - 69) / 12);
        double velocity = Midi.data2(noteOn) / 127.0;
        carrier.frequency.set(hertz);
        modulator.frequency.set(hertz * tone.ratio());
        loudness.amplitude.set(LEVEL * volume * velocity * Math.sqrt(velocity));
    }

    /** Returns whether the voice's key is down on a lane, at the pitch of a message. */
    boolean holds(LaneControls onLane, int message) {
        return held && lane.equals(onLane) && Midi.data1(message) == Midi.data1(noteOn);
    }

    boolean isAudible() {
        return held || circuit.isEnabled();
    }

    LaneControls lane() {
        return lane;
    }

    /**
     * Returns how bad it would be to take this voice for a new note. The voice that was released longest ago costs
     * least. If all are held, the one that was struck first does.
     */
    long stealingCost() {
        return held ? Long.MAX_VALUE / 2 + changedBlock : changedBlock;
    }
}
