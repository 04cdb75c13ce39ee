package likewise.realtime.controls;

import likewise.midi.Midi;
import likewise.music.Pitch;

/**
 * A controller or a key on the player's gear.
 *
 * @param channel from 0, or {@link #ANY_CHANNEL}
 * @param reversed whether a controller sends low values when it is pressed
 * @param learnt whether the player showed it, which outlasts a set-up as the gear does
 */
public record Control(boolean isNote, int number, int channel, boolean reversed, boolean learnt) {
    public static final int ANY_CHANNEL = -1;

    public static Control controller(int number) {
        return new Control(false, number, ANY_CHANNEL, false, false);
    }

    /** How far a message presses it, from 0 to 127, or -1 if the message is not its own. */
    public int value(int message) {
        if (Midi.data1(message) != number || (channel != ANY_CHANNEL && Midi.channel(message) != channel)) {
            return -1;
        }
        if (isNote) {
            return Midi.isNoteOn(message) ? 127 : Midi.isNoteOff(message) ? 0 : -1;
        }
        if (Midi.command(message) != Midi.CONTROL) {
            return -1;
        }
        return reversed ? 127 - Midi.data2(message) : Midi.data2(message);
    }

    /** Whether one message could move both. */
    public boolean overlaps(Control other) {
        return isNote == other.isNote
                && number == other.number
                && (!isNote || channel == other.channel || Math.min(channel, other.channel) == ANY_CHANNEL);
    }

    @Override
    public String toString() {
        return isNote
                ? "key " + Pitch.name(number) + (channel == ANY_CHANNEL ? "" : " on channel " + (channel + 1))
                : "CC " + number + (reversed ? ", reversed" : "");
    }
}
