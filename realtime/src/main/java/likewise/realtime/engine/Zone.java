package likewise.realtime.engine;

import likewise.midi.Midi;
import likewise.music.Pitch;

/**
 * The part of the keyboard that the instrument listens to. The drum channel is never in it.
 *
 * @param channels as bits, channel 1 lowest
 */
public record Zone(int channels, int lowestPitch, int highestPitch) {
    public static final int ALL_CHANNELS = 0xFFFF;
    public static final Zone EVERYTHING = new Zone(ALL_CHANNELS, 0, Pitch.COUNT - 1);

    boolean hasChannel(int message) {
        return (channels >> Midi.channel(message) & 1) == 1 && Midi.channel(message) != Midi.DRUMS;
    }

    boolean hasNote(int message) {
        return hasChannel(message) && Midi.data1(message) >= lowestPitch && Midi.data1(message) <= highestPitch;
    }
}
