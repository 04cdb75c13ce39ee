package likewise.realtime.jsyn;

import com.jsyn.devices.AudioDeviceManager;
import com.jsyn.engine.SynthesisEngine;
import java.util.List;
import java.util.stream.Stream;
import likewise.midi.Midi;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.sound.Sound;
import likewise.realtime.sound.Synth;
import likewise.realtime.sound.Timbre;

/**
 * The synthesizer made with JSyn. JSyn is not run in real time, but is asked for each block. So its own audio thread,
 * which has a 40 ms buffer and hangs if the device is missing, is never started.
 */
final class JsynSynth implements Synth {
    private static final int VOICES_PER_PART = 32;
    /** The share of full scale above which samples are rounded off, so that loud chords do not clip. */
    private static final double KNEE = 0.7;

    private final SynthesisEngine synth = new SynthesisEngine();
    private final MixCollector out = new MixCollector();
    private final VoicePool player;
    private final VoicePool counterpart;
    private final VoicePool click;
    private final VoicePool[] poolByLane = new VoicePool[LANES];
    private final List<LaneControls> lanes =
            Stream.generate(LaneControls::new).limit(LANES).toList();

    JsynSynth(Timbre timbre) {
        synth.setRealTime(false);

        synth.add(out);
        synth.start(
                Sound.SAMPLE_RATE, AudioDeviceManager.USE_DEFAULT_DEVICE, 0, AudioDeviceManager.USE_DEFAULT_DEVICE, 2);
        player = new VoicePool(synth, out, FmPatch.of(timbre.player()), -0.5, VOICES_PER_PART);
        counterpart = new VoicePool(synth, out, FmPatch.of(timbre.counterpart()), 0.5, VOICES_PER_PART);
        click = new VoicePool(synth, out, FmPatch.WOOD_BLOCK, 0, 4);
        out.start();
    }

    @Override
    public void chooseInstrument(int lane, EventType voiceOf, int program) {
        poolByLane[lane] = voiceOf == EventType.CLICK ? click : voiceOf == EventType.PLAYER ? player : counterpart;
    }

    @Override
    public void play(int lane, int message) {
        if (Midi.isNoteOn(message)) {
            poolByLane[lane].strike(lanes.get(lane), message);
        } else if (Midi.isNoteOff(message)) {
            poolByLane[lane].release(lanes.get(lane), message);
        } else {
            lanes.get(lane).hear(message);
        }
    }

    @Override
    public void tune(int lane, double semitones) {
        lanes.get(lane).semitones = semitones;
    }

    @Override
    public void render(byte[] block) {
        player.update();
        counterpart.update();
        click.update();
        synth.generateNextBuffer();
        double[] samples = out.takeBlock();
        for (int i = 0; i < Sound.BLOCK_BYTES / 2; i++) {
            double size = Math.abs(samples[i]);
            double rounded = size <= KNEE ? size : KNEE + (1 - KNEE) * Math.tanh((size - KNEE) / (1 - KNEE));
            int sample = (int) (Math.copySign(rounded, samples[i]) * Short.MAX_VALUE);
            block[2 * i] = (byte) sample;
            block[2 * i + 1] = (byte) (sample >> 8);
        }
    }

    @Override
    public void close() {
        synth.stop();
    }
}
