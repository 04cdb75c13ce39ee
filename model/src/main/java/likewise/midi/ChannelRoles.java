package likewise.midi;

import java.util.Arrays;

/**
 * Tracks which channels of one source play drums, and which belong to an MPE zone. It allocates nothing once it is
 * built.
 */
public final class ChannelRoles {
    /** The set of channels that play drums at power-on, as bits: only channel 10. */
    public static final int DEFAULT_DRUM_CHANNELS = 1 << Midi.DRUM_CHANNEL;

    private static final int NO_BANK = -1;
    private static final int GM2_DRUM_BANK = 120;
    private static final int GM2_MELODIC_BANK = 121;
    private static final int XG_EFFECTS_KIT_BANK = 126;

    public final MpeZones zones = new MpeZones();

    /** For each channel, the bank that has been selected and waits for a program change, or {@link #NO_BANK}. */
    private final int[] pendingBanks = new int[Midi.CHANNELS];

    /** The channels, as bits, that the sound module treats as drum parts, by default or because a SysEx said so. */
    private int drumParts;

    /** The channels, as bits, whose last program change chose from a bank of drum kits. */
    private int drumBanks;

    private RoleMessage lastReset = RoleMessage.GM_ON;

    public ChannelRoles() {
        clear();
    }

    /** Returns whether a message may change a channel's role. */
    public static boolean isAffectedBy(int message) {
        return Midi.command(message) == Midi.SYSTEM
                || Midi.command(message) == Midi.PROGRAM_CHANGE
                || Midi.isControl(message, Midi.BANK)
                || MpeZones.isAffectedBy(message);
    }

    public void hear(int message) {
        int channel = Midi.channel(message);
        if (RoleMessage.isReset(message)) {
            clear();
            lastReset = RoleMessage.of(message);
        } else if (Midi.status(message) == Midi.ROLE) {
            int part = RoleMessage.channelOf(message);
            drumParts = withBit(drumParts, part, RoleMessage.drumModeOf(message) != 0);
            drumBanks = withBit(drumBanks, part, false);
            pendingBanks[part] = NO_BANK;
        } else if (Midi.isControl(message, Midi.BANK)) {
            pendingBanks[channel] = Midi.data2(message);
        } else if (Midi.command(message) == Midi.PROGRAM_CHANGE && pendingBanks[channel] != NO_BANK) {
            drumParts = withBit(drumParts, channel, staysDrumPart(channel));
            drumBanks = withBit(drumBanks, channel, isDrumBank(pendingBanks[channel]));
            pendingBanks[channel] = NO_BANK;
        } else {
            zones.hear(message);
        }
    }

    private static int withBit(int channels, int channel, boolean on) {
        return on ? channels | 1 << channel : channels & ~(1 << channel);
    }

    /**
     * Returns whether a bank holds drum kits. After a GS reset, the banks that XG uses for drums hold pitched sounds.
     */
    private boolean isDrumBank(int bank) {
        return bank == GM2_DRUM_BANK || (bank >= XG_EFFECTS_KIT_BANK && lastReset != RoleMessage.GS_RESET);
    }

    /**
     * Returns whether a drum part remains one after a program change in its pending bank. Under XG the bank alone
     * decides. Otherwise a drum part's kits are in bank 0, and only GM2's melodic bank ends the part.
     */
    private boolean staysDrumPart(int channel) {
        return (drumParts >> channel & 1) == 1
                && pendingBanks[channel] != GM2_MELODIC_BANK
                && lastReset != RoleMessage.XG_ON;
    }

    /** Puts every channel as it is at power-on. */
    public void clear() {
        lastReset = RoleMessage.GM_ON;
        drumParts = DEFAULT_DRUM_CHANNELS;
        drumBanks = 0;
        Arrays.fill(pendingBanks, NO_BANK);
        zones.reset(Midi.ALL_CHANNELS);
    }

    public boolean isDrums(int channel) {
        return ((drumParts | drumBanks) >> channel & 1) == 1 && zones.membersOfSameZone(channel) == 0;
    }

    /** Returns whether a channel will play drums once a program change has taken up the bank that was selected. */
    public boolean willBeDrums(int channel) {
        return pendingBanks[channel] == NO_BANK
                ? isDrums(channel)
                : (staysDrumPart(channel) || isDrumBank(pendingBanks[channel]))
                        && zones.membersOfSameZone(channel) == 0;
    }
}
