package likewise.midi;

import java.util.HexFormat;

/**
 * The SysEx messages that change the roles of a sound module's channels, by resetting the module or by making a channel
 * play drums or pitched sounds. Each travels through Likewise as a short message with the status {@link Midi#ROLE}.
 */
public enum RoleMessage {
    GM_ON,
    GM2_ON,
    GS_RESET,
    XG_ON,
    GS_PART,
    XG_PART;

    private static final RoleMessage[] ALL = values();

    /**
     * Returns the short message that stands for a SysEx, or 0 if the SysEx is none of these.
     *
     * @param from the index of the byte after the SysEx's F0
     */
    public static int fromSysEx(byte[] bytes, int from, int length) {
        if (length < 4) {
            return 0;
        }
        // The head is the manufacturer's id and the two bytes after the device number, which is ignored.
        int head = bytes[from] << 16 | bytes[from + 2] << 8 | bytes[from + 3];
        if (head == 0x7E0901 || head == 0x7E0903) {
            return (head == 0x7E0901 ? GM_ON : GM2_ON).message(0, 0);
        }
        if (length >= 8 && head == 0x414212) {
            int address = bytes[from + 4] << 16 | bytes[from + 5] << 8 | bytes[from + 6];
            if ((address & ~0xF00) == 0x401015) {
                // Roland counts part 10 first.
                int block = address >> 8 & 0xF;
                return GS_PART.message(
                        block == 0 ? Midi.DRUM_CHANNEL : block <= Midi.DRUM_CHANNEL ? block - 1 : block,
                        bytes[from + 7]);
            }
            return address == 0x40007F || address == 0x7F ? GS_RESET.message(0, 0) : 0;
        }
        if (length >= 7 && head == 0x434C08 && bytes[from + 4] >> 4 == 0 && bytes[from + 5] == 7) {
            return XG_PART.message(bytes[from + 4], bytes[from + 6]);
        }
        // 7E is XG System On, and 7F resets all of XG's parameters.
        return length >= 7 && head == 0x434C00 && bytes[from + 4] == 0 && bytes[from + 5] >= 0x7E
                ? XG_ON.message(0, 0)
                : 0;
    }

    @SuppressWarnings("EnumOrdinal") // The ordinal is never stored.
    private int message(int part, int mode) {
        return Midi.message(Midi.ROLE, ordinal(), Math.min(mode, 7) << 4 | part);
    }

    /** Returns the kind of a role message. MIDI's System Reset counts as GM On. */
    static RoleMessage of(int message) {
        return Midi.status(message) == Midi.RESET ? GM_ON : ALL[Midi.data1(message)];
    }

    /** Returns whether a message, which may be of any kind, is System Reset or one of the resets here. */
    public static boolean isReset(int message) {
        return Midi.status(message) == Midi.RESET
                || (Midi.status(message) == Midi.ROLE && of(message) != GS_PART && of(message) != XG_PART);
    }

    /** Returns the channel that a {@link #GS_PART} or {@link #XG_PART} message is about. */
    static int channelOf(int message) {
        return message & 0xF;
    }

    /** Returns 0 if such a message sets its channel to pitched sounds, and otherwise the number of a drum mode. */
    static int drumModeOf(int message) {
        return Midi.data2(message) >> 4;
    }

    /** Returns the SysEx that a role message stands for, from the byte after its F0 up to and including its F7. */
    public static byte[] toSysEx(int message) {
        int part = channelOf(message);
        int block = part == Midi.DRUM_CHANNEL ? 0 : part < Midi.DRUM_CHANNEL ? part + 1 : part;
        int mode = drumModeOf(message);
        int checksum = -(0x40 + 0x10 + block + 0x15 + mode) & 0x7F;
        String hex = switch (of(message)) {
            case GM_ON -> "7e7f0901";
            case GM2_ON -> "7e7f0903";
            case GS_RESET -> "4110421240007f0041";
            case XG_ON -> "43104c00007e00";
            case GS_PART -> String.format("41104212401%x15%02x%02x", block, mode, checksum);
            case XG_PART -> String.format("43104c08%02x07%02x", part, mode);
        };
        return HexFormat.of().parseHex(hex + "f7");
    }
}
