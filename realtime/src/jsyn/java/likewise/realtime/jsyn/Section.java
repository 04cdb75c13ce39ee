package likewise.realtime.jsyn;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import likewise.midi.Midi;
import likewise.midi.Parameter;
import likewise.realtime.sound.Sound;

/** The voices of one patch at one place in the stereo field, with the controllers of its sixteen channels. */
final class Section {
    private static final int VOLUME = 7;
    private static final int EXPRESSION = 11;

    private static final double VIBRATO_SEMITONES = 0.4;
    private static final double VIBRATO_HERTZ = 5.5;

    private static final class Channel {
        final Parameter parameter = new Parameter();
        double bendSemitones = 2;
        double bendCents;

        /** From -1 to 1. */
        double bend;

        double modulation;
        double pressure;
        double volume = 1;
        double expression = 1;
    }

    private final List<Voice> voices;
    private final List<Channel> channels =
            Stream.generate(Channel::new).limit(Midi.CHANNELS).toList();
    private long block = 1;

    Section(com.jsyn.Synthesizer synth, Tap out, Tone tone, double position, int voiceCount) {
        voices = Stream.generate(() -> new Voice(synth, out, tone, position))
                .limit(voiceCount)
                .toList();
    }

    void play(int message) {
        Channel channel = channels.get(Midi.channel(message));
        double value = Midi.data2(message) / 127.0;
        channel.parameter.hear(message);
        if (Midi.isNoteOn(message)) {
            Collections.min(voices, Comparator.comparingLong(Voice::claim)).strike(message, block);
        } else if (Midi.isNoteOff(message)) {
            voices.stream().filter(voice -> voice.holds(message)).forEach(voice -> voice.release(block));
        } else if (Midi.command(message) == Midi.BEND) {
            channel.bend = (Midi.wide(message) - 8192) / 8192.0;
        } else if (Midi.isControl(message, Midi.DATA) && channel.parameter.number() == Parameter.BEND_RANGE) {
            channel.bendSemitones = Midi.data2(message);
        } else if (Midi.isControl(message, Midi.DATA + Midi.FINE)
                && channel.parameter.number() == Parameter.BEND_RANGE) {
            channel.bendCents = Midi.data2(message);
        } else if (Midi.isControl(message, Midi.RESET_CONTROLLERS)) {
            channel.bend = 0;
            channel.modulation = 0;
            channel.pressure = 0;
            channel.expression = 1;
        } else if (Midi.command(message) == Midi.PRESSURE) {
            channel.pressure = Midi.data1(message) / 127.0;
        } else if (Midi.isControl(message, Midi.MODULATION)) {
            channel.modulation = value;
        } else if (Midi.isControl(message, VOLUME)) {
            channel.volume = Math.pow(value * 127 / 100, 2);
        } else if (Midi.isControl(message, EXPRESSION)) {
            channel.expression = value * value;
        }
    }

    /** Called before each block. */
    void update() {
        double swing = Math.sin(2 * Math.PI * VIBRATO_HERTZ * block++ * Sound.BLOCK_FRAMES / Sound.SAMPLE_RATE);
        for (int i = 0; i < voices.size(); i++) {
            Voice voice = voices.get(i);
            if (voice.isAudible()) {
                Channel channel = channels.get(voice.channel());
                double vibrato = VIBRATO_SEMITONES * Math.max(channel.modulation, channel.pressure) * swing;
                voice.follow(
                        channel.bend * (channel.bendSemitones + channel.bendCents / 100) + vibrato,
                        channel.volume * channel.expression);
            }
        }
    }
}
