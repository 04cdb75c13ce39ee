package likewise.midi;

import java.util.Arrays;

/** One MIDI stream's MPE zones and bend ranges. Sets of channels are bits. It allocates nothing once built. */
public final class MpeZones {
    public static final int LOWER_MASTER = 0;
    public static final int UPPER_MASTER = Midi.CHANNELS - 1;

    private static final int MEMBER_RANGE = 48 << 7;
    private static final int DEFAULT_RANGE = PowerOn.parameter(Parameter.BEND_RANGE);

    private final Parameter[] parameters = new Parameter[Midi.CHANNELS];

    /** As the parameter has them: semitones * 128 + cents. */
    private final int[] ranges = new int[Midi.CHANNELS];

    /** Each zone's channels, with its master. */
    private int lowerZone;

    private int upperZone;

    public MpeZones() {
        Arrays.setAll(parameters, i -> new Parameter());
        Arrays.fill(ranges, DEFAULT_RANGE);
    }

    /** Whether a message may change a zone or a range. */
    public static boolean concerns(int message) {
        return Midi.command(message) == Midi.CONTROL
                && (Parameter.uses(Midi.data1(message)) || Midi.data1(message) == Midi.RESET_CONTROLLERS);
    }

    public void hear(int message) {
        int channel = Midi.channel(message);
        if (isConfiguration(message)) {
            setRange(changedBy(message), DEFAULT_RANGE);
            lowerZone = zoneAfter(message, LOWER_MASTER);
            upperZone = zoneAfter(message, UPPER_MASTER);
            setRange(zoneOf(channel) & claimedBy(message), DEFAULT_RANGE);
            setRange(zoneOfMaster(channel), MEMBER_RANGE);
        } else if (Parameter.isEntry(message) && parameter(channel) == Parameter.BEND_RANGE) {
            setRange(
                    1 << channel | zoneOfMember(channel),
                    Parameter.enter(Parameter.BEND_RANGE, ranges[channel], message));
        } else if (Midi.isControl(message, Midi.RESET_CONTROLLERS)) {
            deselect(reach(channel));
        } else {
            parameters[channel].hear(message);
        }
    }

    /** Puts channels as they are at power-on. A zone ends with its master. */
    public void reset(int channels) {
        int ended = ((channels >> LOWER_MASTER & 1) == 1 ? lowerZone : 0)
                | ((channels >> UPPER_MASTER & 1) == 1 ? upperZone : 0);
        lowerZone &= ~ended;
        upperZone &= ~ended;
        setRange(ended | (channels & ~channels()), DEFAULT_RANGE);
        deselect(channels);
    }

    private void setRange(int channels, int range) {
        for (int left = channels; left != 0; left &= left - 1) {
            ranges[Integer.numberOfTrailingZeros(left)] = range;
        }
    }

    private void deselect(int channels) {
        for (int left = channels; left != 0; left &= left - 1) {
            parameters[Integer.numberOfTrailingZeros(left)].clear();
        }
    }

    /** Whether a message would set up or end a zone. */
    public boolean isConfiguration(int message) {
        int channel = Midi.channel(message);
        return Midi.isControl(message, Midi.DATA)
                && (channel == LOWER_MASTER || channel == UPPER_MASTER)
                && parameter(channel) == Parameter.MPE_ZONE;
    }

    /** The channels of the zone that a configuration message asks for, with its master. */
    public static int claimedBy(int message) {
        int count = Math.min(Midi.data2(message), UPPER_MASTER);
        int channels = count == 0 ? 0 : (2 << count) - 1;
        return Midi.channel(message) == LOWER_MASTER ? channels : channels << (UPPER_MASTER - count);
    }

    /** The channels that a configuration message would take into a zone or out of one. */
    public int changedBy(int message) {
        return (lowerZone ^ zoneAfter(message, LOWER_MASTER)) | (upperZone ^ zoneAfter(message, UPPER_MASTER));
    }

    /** The newer zone takes its channels from the other, which ends if it has no member left. */
    private int zoneAfter(int message, int master) {
        int left = (master == LOWER_MASTER ? lowerZone : upperZone) & ~claimedBy(message);
        return master == Midi.channel(message) ? claimedBy(message) : Integer.bitCount(left) > 1 ? left : 0;
    }

    /** The parameter that a channel's data entry goes to. */
    public int parameter(int channel) {
        return parameters[channel].number();
    }

    /** Those of both zones, with their masters. */
    public int channels() {
        return lowerZone | upperZone;
    }

    private int zoneOf(int channel) {
        return (lowerZone >> channel & 1) == 1 ? lowerZone : (upperZone >> channel & 1) == 1 ? upperZone : 0;
    }

    /** The master of a member channel, or -1. */
    public int masterOf(int channel) {
        return (zoneOfMaster(LOWER_MASTER) >> channel & 1) == 1
                ? LOWER_MASTER
                : (zoneOfMaster(UPPER_MASTER) >> channel & 1) == 1 ? UPPER_MASTER : -1;
    }

    /** The members of the zone that a channel is a member of, or 0. */
    public int zoneOfMember(int channel) {
        return zoneOfMaster(masterOf(channel));
    }

    /** The members that a channel is the master of, or 0. */
    public int zoneOfMaster(int channel) {
        return channel == LOWER_MASTER
                ? lowerZone & ~1
                : channel == UPPER_MASTER ? upperZone & ~(1 << UPPER_MASTER) : 0;
    }

    /** The channels that a channel's messages are for: itself, and a master's members. */
    public int reach(int channel) {
        return 1 << channel | zoneOfMaster(channel);
    }

    public int rangeCents(int channel) {
        return 100 * (ranges[channel] >> 7) + (ranges[channel] & 0x7F);
    }

    public int widestRangeCents() {
        int widest = 0;
        for (int channel = 0; channel < Midi.CHANNELS; channel++) {
            widest = Math.max(widest, rangeCents(channel));
        }
        return widest;
    }
}
