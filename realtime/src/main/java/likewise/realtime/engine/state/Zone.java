package likewise.realtime.engine.state;

import likewise.midi.Midi;
import likewise.music.Pitch;
import likewise.realtime.settings.NoteRange;
import org.jspecify.annotations.Nullable;

/**
 * The channels and keys that the instrument answers. Drums are never answered.
 *
 * @param channels the channels that are answered, as bits with channel 1 lowest
 * @param answersTen whether the player named channel 10, which is then not taken for drums
 * @param passedKeys the keys that go to the counterpart unchanged, such as keyswitches
 * @param chordChannels the channels whose notes make one chord, as the six strings of a MIDI guitar do, as bits
 */
public record Zone(
        int channels,
        int lowestPitch,
        int highestPitch,
        boolean answersTen,
        @Nullable NoteRange passedKeys,
        int chordChannels) {
    public static final int ALL_CHANNELS = 0xFFFF;
    public static final Zone EVERYTHING = new Zone(ALL_CHANNELS, 0, Pitch.COUNT - 1, false, null);

    /** Makes a zone in which each channel's notes are a chord of their own. */
    public Zone(int channels, int lowestPitch, int highestPitch, boolean answersTen, @Nullable NoteRange passed) {
        this(channels, lowestPitch, highestPitch, answersTen, passed, 0);
    }

    /**
     * Returns the channel under which a channel's notes are gathered into a chord: the lowest of the chord channels if
     * it is one of them, and otherwise itself.
     */
    public int chordChannelOf(int channel) {
        return (chordChannels >> channel & 1) == 1 ? Integer.numberOfTrailingZeros(chordChannels) : channel;
    }

    public boolean hasPitch(int message) {
        return Midi.data1(message) >= lowestPitch && Midi.data1(message) <= highestPitch;
    }

    public boolean passes(int message) {
        return passedKeys != null
                && Midi.data1(message) >= passedKeys.lowest()
                && Midi.data1(message) <= passedKeys.highest();
    }
}
