package likewise.realtime.engine.state;

import likewise.midi.Midi;
import likewise.music.Pitch;
import likewise.realtime.settings.NoteRange;
import org.jspecify.annotations.Nullable;

/**
 * The part of the keyboard that the instrument listens to. Drums are never in it.
 *
 * @param channels as bits, channel 1 lowest
 * @param answersTen whether channel 10 was named, and so is not taken for drums
 * @param passed the keys that go to the counterpart unchanged, such as keyswitches
 * @param chordChannels those whose notes are one chord, as a MIDI guitar's strings are, as bits
 */
public record Zone(
        int channels,
        int lowestPitch,
        int highestPitch,
        boolean answersTen,
        @Nullable NoteRange passed,
        int chordChannels) {
    public static final int ALL_CHANNELS = 0xFFFF;
    public static final Zone EVERYTHING = new Zone(ALL_CHANNELS, 0, Pitch.COUNT - 1, false, null);

    /** With each channel a chord of its own. */
    public Zone(int channels, int lowestPitch, int highestPitch, boolean answersTen, @Nullable NoteRange passed) {
        this(channels, lowestPitch, highestPitch, answersTen, passed, 0);
    }

    /** The channel that stands for the chord which a channel's notes belong to. */
    public int chordOf(int channel) {
        return (chordChannels >> channel & 1) == 1 ? Integer.numberOfTrailingZeros(chordChannels) : channel;
    }

    public boolean hasPitch(int message) {
        return Midi.data1(message) >= lowestPitch && Midi.data1(message) <= highestPitch;
    }

    public boolean passes(int message) {
        return passed != null && Midi.data1(message) >= passed.lowest() && Midi.data1(message) <= passed.highest();
    }
}
