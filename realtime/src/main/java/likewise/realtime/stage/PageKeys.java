package likewise.realtime.stage;

import java.util.Arrays;
import java.util.function.IntConsumer;
import likewise.midi.Midi;
import likewise.music.Pitch;

/**
 * A page's keys and sustain pedal. Each is released on the channel where it went down, even if the page plays on
 * another channel by then.
 */
final class PageKeys {
    private static final int UP = -1;

    private final IntConsumer out;

    /** By pitch, the channel on which the key went down, or {@link #UP}. */
    private final int[] channels = new int[Pitch.COUNT];

    private int sustainChannel = UP;

    PageKeys(IntConsumer out) {
        this.out = out;
        Arrays.fill(channels, UP);
    }

    /**
     * Strikes a key, or releases it if the velocity is 0. If the sustain pedal is down, it moves to the new key's
     * channel.
     */
    synchronized void play(int channel, int pitch, int velocity) {
        if (channels[pitch] != UP) {
            out.accept(Midi.noteOff(channels[pitch], pitch));
            channels[pitch] = UP;
        }
        if (velocity > 0) {
            sustain(channel, sustainChannel != UP);
            channels[pitch] = channel;
            out.accept(Midi.noteOn(channel, pitch, velocity));
        }
    }

    synchronized void sustain(int channel, boolean down) {
        int before = sustainChannel;
        sustainChannel = down ? channel : UP;
        if (before != sustainChannel && before != UP) {
            out.accept(Midi.control(before, Midi.SUSTAIN, 0));
        }
        if (before != sustainChannel && down) {
            out.accept(Midi.control(channel, Midi.SUSTAIN, 127));
        }
    }
}
