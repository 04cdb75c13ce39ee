package likewise.midi;

import java.util.Arrays;

/** Which channels of one source play drums, and which belong to an MPE zone. It allocates nothing once built. */
public final class ChannelRoles {
    /** As bits. */
    public static final int USUAL_DRUMS = 1 << Midi.DRUMS;

    // What a Midi.ROLE message says.
    private static final int RESET = 0;
    private static final int GS_RESET = 1;
    private static final int MELODIC = 2;
    private static final int PERCUSSIVE = 3;

    private static final int GM2_DRUM_BANK = 120;
    private static final int GM2_MELODIC_BANK = 121;
    private static final int XG_EFFECTS_KIT_BANK = 126;
    private static final int UPPER_MASTER = Midi.CHANNELS - 1;

    private final Parameter[] parameters = new Parameter[Midi.CHANNELS];

    /** These four are channels, as bits. */
    private int drumParts = USUAL_DRUMS;

    private int drumBanks;
    private int lowerMembers;
    private int upperMembers;

    /** Under GS, XG's drum banks hold pitched sounds. */
    private boolean gs;

    public ChannelRoles() {
        Arrays.setAll(parameters, i -> new Parameter());
    }

    /** The message that stands for a SysEx, given from the byte after its F0, or 0 if it changes no role. */
    public static int digest(byte[] bytes, int from, int length) {
        if (length < 4) {
            return 0;
        }
        // Without the device's number.
        int head = bytes[from] << 16 | bytes[from + 2] << 8 | bytes[from + 3];
        if (head == 0x7E0901 || head == 0x7E0903) {
            return Midi.message(Midi.ROLE, RESET, 0);
        }
        if (length >= 8 && head == 0x414212) {
            int address = bytes[from + 4] << 16 | bytes[from + 5] << 8 | bytes[from + 6];
            if ((address & ~0xF00) == 0x401015) {
                // Roland counts part 10 first.
                int block = address >> 8 & 0xF;
                return part(block == 0 ? Midi.DRUMS : block <= Midi.DRUMS ? block - 1 : block, bytes[from + 7]);
            }
            return address == 0x40007F || address == 0x7F ? Midi.message(Midi.ROLE, GS_RESET, 0) : 0;
        }
        if (length >= 7 && head == 0x434C08 && bytes[from + 4] >> 4 == 0 && bytes[from + 5] == 7) {
            return part(bytes[from + 4], bytes[from + 6]);
        }
        return length >= 7 && head == 0x434C00 && bytes[from + 4] == 0 && bytes[from + 5] == 0x7E
                ? Midi.message(Midi.ROLE, RESET, 0)
                : 0;
    }

    private static int part(int channel, int mode) {
        return Midi.message(Midi.ROLE, mode == 0 ? MELODIC : PERCUSSIVE, channel);
    }

    /** Whether a message may change a role. */
    public static boolean concerns(int message) {
        return Midi.status(message) == Midi.ROLE
                || Midi.isControl(message, Midi.BANK)
                || (Midi.command(message) == Midi.CONTROL && Parameter.uses(Midi.data1(message)));
    }

    public void hear(int message) {
        int channel = Midi.channel(message);
        int value = Midi.data2(message);
        if (Midi.status(message) == Midi.ROLE) {
            setRole(Midi.data1(message), 1 << value);
        } else if (Midi.isControl(message, Midi.BANK)) {
            boolean kit = value == GM2_DRUM_BANK || (value >= XG_EFFECTS_KIT_BANK && !gs);
            drumBanks = kit ? drumBanks | 1 << channel : drumBanks & ~(1 << channel);
            drumParts &= value == GM2_MELODIC_BANK ? ~(1 << channel) : -1;
        } else if (Midi.isControl(message, Midi.DATA) && parameters[channel].number() == Parameter.MPE_ZONE) {
            setZone(channel, Math.min(value, UPPER_MASTER));
        } else if (Midi.command(message) == Midi.CONTROL) {
            parameters[channel].hear(message);
        }
    }

    /** Forgets all that it has heard. */
    public void clear() {
        setRole(RESET, 0);
        lowerMembers = 0;
        upperMembers = 0;
    }

    private void setRole(int role, int channel) {
        if (role == RESET || role == GS_RESET) {
            gs = role == GS_RESET;
            drumParts = USUAL_DRUMS;
            drumBanks = 0;
        } else {
            drumParts = role == PERCUSSIVE ? drumParts | channel : drumParts & ~channel;
            drumBanks &= ~channel;
        }
    }

    /** The newer zone takes its channels from the other. */
    private void setZone(int master, int count) {
        int members = (1 << count) - 1;
        if (master == 0) {
            lowerMembers = members << 1;
            upperMembers &= count == 0 ? -1 : ~(lowerMembers | 1);
        } else if (master == UPPER_MASTER) {
            upperMembers = members << (UPPER_MASTER - count);
            lowerMembers &= count == 0 ? -1 : ~(upperMembers | 1 << UPPER_MASTER);
        }
    }

    /** As bits. */
    public int drums() {
        return (drumParts | drumBanks) & ~(lowerMembers | upperMembers);
    }

    public boolean isDrums(int channel) {
        return (drums() >> channel & 1) == 1;
    }

    /** The member channels of the MPE zone that a channel is a member of, as bits, or 0. */
    public int zoneOfMember(int channel) {
        return (lowerMembers >> channel & 1) == 1
                ? lowerMembers
                : (upperMembers >> channel & 1) == 1 ? upperMembers : 0;
    }

    /** The member channels that a channel is the master of, as bits, or 0. */
    public int zoneOfMaster(int channel) {
        return channel == 0 ? lowerMembers : channel == UPPER_MASTER ? upperMembers : 0;
    }
}
