package likewise.midi;

/**
 * Makes and reads short MIDI messages that are packed into the low three bytes of an int: the status, the first data
 * byte and the second. 0x903C40 is a note-on for middle C. Channels are counted from 0.
 */
public final class Midi {
    public static final int NOTE_OFF = 0x80;
    public static final int NOTE_ON = 0x90;
    public static final int KEY_PRESSURE = 0xA0;
    public static final int CONTROL = 0xB0;
    public static final int PROGRAM_CHANGE = 0xC0;
    public static final int PRESSURE = 0xD0;
    public static final int BEND = 0xE0;
    public static final int SYSTEM = 0xF0;
    public static final int SONG_POSITION = 0xF2;

    /** A status that MIDI leaves undefined. Here it marks a {@link RoleMessage}, which stands for a SysEx message. */
    public static final int ROLE = 0xF5;

    public static final int END_OF_SYSEX = 0xF7;
    public static final int CLOCK = 0xF8;
    public static final int START = 0xFA;
    public static final int CONTINUE = 0xFB;
    public static final int STOP = 0xFC;
    public static final int ACTIVE_SENSING = 0xFE;
    public static final int RESET = 0xFF;

    public static final int BANK = 0;
    public static final int MODULATION = 1;
    public static final int DATA_ENTRY = 6;
    public static final int VOLUME = 7;
    public static final int PAN = 10;
    public static final int EXPRESSION = 11;

    /** Added to the number of a controller below 32, this gives the number of the controller for its fine part. */
    public static final int FINE_OFFSET = 32;

    public static final int SUSTAIN = 64;
    public static final int SOSTENUTO = 66;
    public static final int TIMBRE = 74;
    public static final int PORTAMENTO_FROM = 84;
    public static final int VELOCITY_PREFIX = 88;
    public static final int ALL_SOUND_OFF = 120;
    public static final int RESET_CONTROLLERS = 121;
    public static final int ALL_NOTES_OFF = 123;

    public static final int CHANNELS = 16;

    /** The set of all channels, with one bit for each. */
    public static final int ALL_CHANNELS = 0xFFFF;

    /** The middle of the 14-bit range, where a pitch bend rests. */
    public static final int CENTRE_14 = 8192;

    /** How many combinations of channel and pitch there are. */
    public static final int NOTE_INDEXES = CHANNELS * 128;
    /** General MIDI's drum channel, which musicians call 10. */
    public static final int DRUM_CHANNEL = 9;

    private Midi() {}

    public static int message(int status, int data1, int data2) {
        return (status & 0xFF) << 16 | (data1 & 0x7F) << 8 | (data2 & 0x7F);
    }

    public static int noteOn(int channel, int pitch, int velocity) {
        return message(NOTE_ON | channel, pitch, velocity);
    }

    public static int noteOff(int channel, int pitch) {
        return message(NOTE_OFF | channel, pitch, 0);
    }

    public static int control(int channel, int controller, int value) {
        return message(CONTROL | channel, controller, value);
    }

    /**
     * Returns a pitch bend by an amount from the centre, from -8192 to 8191. A greater amount bends as far as it can.
     */
    public static int bend(int channel, long amount) {
        int value = (int) Math.max(0, Math.min(2 * CENTRE_14 - 1, CENTRE_14 + amount));
        return message(BEND | channel, value, value >> 7);
    }

    public static int status(int message) {
        return message >> 16 & 0xFF;
    }

    /** Returns the status without its channel, or {@link #SYSTEM} for every system message. */
    public static int command(int message) {
        return message >> 16 & 0xF0;
    }

    public static int channel(int message) {
        return message >> 16 & 0x0F;
    }

    public static int data1(int message) {
        return message >> 8 & 0x7F;
    }

    public static int data2(int message) {
        return message & 0x7F;
    }

    /** Returns the 14-bit value of a pitch bend or a song position. */
    public static int value14(int message) {
        return data2(message) << 7 | data1(message);
    }

    public static int withChannel(int message, int channel) {
        return (message & ~0x0F0000) | channel << 16;
    }

    public static boolean isNoteOn(int message) {
        return command(message) == NOTE_ON && data2(message) > 0;
    }

    /** Returns whether a message ends a note, as a note-on of velocity 0 also does. */
    public static boolean isNoteOff(int message) {
        return command(message) == NOTE_OFF || (command(message) == NOTE_ON && data2(message) == 0);
    }

    public static boolean isControl(int message, int controller) {
        return command(message) == CONTROL && data1(message) == controller;
    }

    /** Returns a note message's channel and pitch as one index below {@link #NOTE_INDEXES}. */
    public static int noteIndex(int message) {
        return channel(message) << 7 | data1(message);
    }

    /** Returns the note-off for the channel and pitch of a {@link #noteIndex}. */
    public static int noteOffForIndex(int index) {
        return noteOff(index >> 7, index & 0x7F);
    }

    /** Returns whether a status byte from outside begins a message that MIDI defines, other than SysEx. */
    public static boolean isShortStatus(int status) {
        return status >= NOTE_OFF
                && switch (status) {
                    case SYSTEM, 0xF4, ROLE, END_OF_SYSEX, 0xF9, 0xFD -> false;
                    default -> true;
                };
    }

    /** Returns the number of data bytes that follow a status. */
    public static int dataLength(int status) {
        if (status >= SYSTEM) {
            return status == SONG_POSITION ? 2 : status == 0xF1 || status == 0xF3 ? 1 : 0;
        }
        return (status & 0xF0) == PROGRAM_CHANGE || (status & 0xF0) == PRESSURE ? 1 : 2;
    }
}
