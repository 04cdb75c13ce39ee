package likewise.realtime.jsyn;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import likewise.realtime.sound.Sound;

/** A fixed number of voices that share one tone and one pan, from -1 on the left to 1 on the right. */
final class VoicePool {

    private static final double VIBRATO_HERTZ = 5.5;

    private final List<Voice> voices;

    /** Counts the blocks rendered, and serves as the clock for the vibrato and for choosing a voice to steal. */
    private long block = 1;

    VoicePool(com.jsyn.Synthesizer synth, MixCollector out, FmPatch tone, double pan, int voiceCount) {
        voices = Stream.generate(() -> new Voice(synth, out, tone, pan))
                .limit(voiceCount)
                .toList();
    }

    void strike(LaneControls lane, int noteOn) {
        Collections.min(voices, Comparator.comparingLong(Voice::stealingCost)).strike(lane, noteOn, block);
    }

    void release(LaneControls lane, int noteOff) {
        voices.stream().filter(voice -> voice.holds(lane, noteOff)).forEach(voice -> voice.release(block));
    }

    /** Sets the pitch and volume of every audible voice. Call it before each block. */
    void update() {
        double vibratoWave = Math.sin(2 * Math.PI * VIBRATO_HERTZ * block++ * Sound.BLOCK_FRAMES / Sound.SAMPLE_RATE);
        for (int i = 0; i < voices.size(); i++) {
            Voice voice = voices.get(i);
            if (voice.isAudible()) {
                voice.lane().applyTo(voice, vibratoWave);
            }
        }
    }
}
