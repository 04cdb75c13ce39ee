package likewise.midi;

import java.util.Arrays;

/** Which channels of one source play drums, and which belong to an MPE zone. It allocates nothing once built. */
public final class ChannelRoles {
    /** As bits. */
    public static final int USUAL_DRUMS = 1 << Midi.DRUMS;

    private static final int NO_BANK = -1;
    private static final int GM2_DRUM_BANK = 120;
    private static final int GM2_MELODIC_BANK = 121;
    private static final int XG_EFFECTS_KIT_BANK = 126;

    public final MpeZones zones = new MpeZones();

    /** By channel: the bank that waits for a program change. */
    private final int[] pendingBanks = new int[Midi.CHANNELS];

    /** These two are channels, as bits. */
    private int drumParts;

    private int drumBanks;
    private RoleMessage lastReset = RoleMessage.GM_ON;

    public ChannelRoles() {
        clear();
    }

    /** Whether a message may change a role. */
    public static boolean concerns(int message) {
        return Midi.command(message) == Midi.SYSTEM
                || Midi.command(message) == Midi.PROGRAM
                || Midi.isControl(message, Midi.BANK)
                || MpeZones.concerns(message);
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
        } else if (Midi.command(message) == Midi.PROGRAM && pendingBanks[channel] != NO_BANK) {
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

    /** Under GS, XG's drum banks hold pitched sounds. */
    private boolean isDrumBank(int bank) {
        return bank == GM2_DRUM_BANK || (bank >= XG_EFFECTS_KIT_BANK && lastReset != RoleMessage.GS_RESET);
    }

    /** Under XG the bank alone decides. Elsewhere, a drum part's kits are in bank 0. */
    private boolean staysDrumPart(int channel) {
        return (drumParts >> channel & 1) == 1
                && pendingBanks[channel] != GM2_MELODIC_BANK
                && lastReset != RoleMessage.XG_ON;
    }

    /** Forgets all that it has heard. */
    public void clear() {
        lastReset = RoleMessage.GM_ON;
        drumParts = USUAL_DRUMS;
        drumBanks = 0;
        Arrays.fill(pendingBanks, NO_BANK);
        zones.reset(Midi.ALL_CHANNELS);
    }

    public boolean isDrums(int channel) {
        return ((drumParts | drumBanks) >> channel & 1) == 1 && zones.zoneOfMember(channel) == 0;
    }

    /** Whether a channel plays drums once a program change has taken up the bank that was chosen. */
    public boolean willBeDrums(int channel) {
        return pendingBanks[channel] == NO_BANK
                ? isDrums(channel)
                : (staysDrumPart(channel) || isDrumBank(pendingBanks[channel])) && zones.zoneOfMember(channel) == 0;
    }
}
