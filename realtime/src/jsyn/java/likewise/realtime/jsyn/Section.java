package likewise.realtime.jsyn;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import likewise.realtime.sound.Sound;

/** The voices of one patch at one place in the stereo field. */
final class Section {

    private static final double VIBRATO_HERTZ = 5.5;

    private final List<Voice> voices;

    private long block = 1;

    Section(com.jsyn.Synthesizer synth, Tap out, Tone tone, double pan, int voiceCount) {
        voices = Stream.generate(() -> new Voice(synth, out, tone, pan))
                .limit(voiceCount)
                .toList();
    }

    void strike(Controls lane, int noteOn) {
        Collections.min(voices, Comparator.comparingLong(Voice::stealingCost)).strike(lane, noteOn, block);
    }

    void release(Controls lane, int noteOff) {
        voices.stream().filter(voice -> voice.holds(lane, noteOff)).forEach(voice -> voice.release(block));
    }

    /** Called before each block. */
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
