package likewise.realtime.controls;

import likewise.midi.Midi;
import likewise.music.Pitch;

/**
 * A controller or a key on the player's gear, which can be assigned to an action.
 *
 * @param number the controller's number, or the key's pitch
 * @param channel counted from 0, or {@link #ANY_CHANNEL}
 * @param reversed whether the controller sends low values when it is pressed
 * @param learnt whether the control was assigned by MIDI learn. Such a control belongs to the gear, so it is kept when
 *     options start a new set-up.
 */
public record Control(boolean isNote, int number, int channel, boolean reversed, boolean learnt) {
    public static final int ANY_CHANNEL = -1;

    public static Control controller(int number) {
        return new Control(false, number, ANY_CHANNEL, false, false);
    }

    /** Returns how far a message presses this control, from 0 to 127, or -1 if the message is for something else. */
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

    /** Whether one message could move both this control and another. */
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
