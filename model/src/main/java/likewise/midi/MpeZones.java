package likewise.midi;

import java.util.Arrays;

/**
 * Tracks one MIDI stream's MPE zones and bend ranges. A zone has a master channel, the first or the last, whose
 * messages are for the whole zone, and member channels for its notes. A set of channels is an int with one bit for
 * each. This allocates nothing once it is built.
 */
public final class MpeZones {
    public static final int LOWER_MASTER = 0;
    public static final int UPPER_MASTER = Midi.CHANNELS - 1;

    private static final int MEMBER_RANGE = 48 << 7;
    private static final int DEFAULT_RANGE = PowerOnValues.parameter(Parameter.BEND_RANGE);

    private final Parameter[] parameters = new Parameter[Midi.CHANNELS];

    /** Each channel's bend range, in the form of the MIDI parameter: semitones * 128 + cents. */
    private final int[] ranges = new int[Midi.CHANNELS];

    /** The lower zone's channels, including its master, or 0 if there is no such zone. */
    private int lowerZone;

    /** The upper zone's channels, including its master, or 0 if there is no such zone. */
    private int upperZone;

    public MpeZones() {
        Arrays.setAll(parameters, i -> new Parameter());
        Arrays.fill(ranges, DEFAULT_RANGE);
    }

    /** Returns whether a message may change a zone or a bend range. */
    public static boolean isAffectedBy(int message) {
        return Midi.command(message) == Midi.CONTROL
                && (Parameter.involvesController(Midi.data1(message)) || Midi.data1(message) == Midi.RESET_CONTROLLERS);
    }

    /** Updates the zones and bend ranges from a channel message. */
    public void hear(int message) {
        int channel = Midi.channel(message);
        if (isConfiguration(message)) {
            setRange(channelsChangedBy(message), DEFAULT_RANGE);
            lowerZone = zoneAfter(message, LOWER_MASTER);
            upperZone = zoneAfter(message, UPPER_MASTER);
            setRange(zoneOf(channel) & channelsClaimedBy(message), DEFAULT_RANGE);
            setRange(membersOfMaster(channel), MEMBER_RANGE);
        } else if (Parameter.isDataEntry(message) && selectedParameter(channel) == Parameter.BEND_RANGE) {
            setRange(
                    1 << channel | membersOfSameZone(channel),
                    Parameter.valueAfter(Parameter.BEND_RANGE, ranges[channel], message));
        } else if (Midi.isControl(message, Midi.RESET_CONTROLLERS)) {
            deselect(channelsReachedFrom(channel));
        } else {
            parameters[channel].hear(message);
        }
    }

    /** Puts a set of channels as they are at power-on. A zone ends if its master is among them. */
    public void reset(int channels) {
        int ended = ((channels >> LOWER_MASTER & 1) == 1 ? lowerZone : 0)
                | ((channels >> UPPER_MASTER & 1) == 1 ? upperZone : 0);
        lowerZone &= ~ended;
        upperZone &= ~ended;
        setRange(ended | (channels & ~zoneChannels()), DEFAULT_RANGE);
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

    /** Returns whether a message would set up or end a zone, given the parameter that its channel has selected. */
    public boolean isConfiguration(int message) {
        int channel = Midi.channel(message);
        return Midi.isControl(message, Midi.DATA_ENTRY)
                && (channel == LOWER_MASTER || channel == UPPER_MASTER)
                && selectedParameter(channel) == Parameter.MPE_ZONE;
    }

    /** Returns the channels of the zone that a configuration message asks for, including its master. */
    public static int channelsClaimedBy(int message) {
        int count = Math.min(Midi.data2(message), UPPER_MASTER);
        int channels = count == 0 ? 0 : (2 << count) - 1;
        return Midi.channel(message) == LOWER_MASTER ? channels : channels << (UPPER_MASTER - count);
    }

    /** Returns the channels that a configuration message would take into a zone or out of one. */
    public int channelsChangedBy(int message) {
        return (lowerZone ^ zoneAfter(message, LOWER_MASTER)) | (upperZone ^ zoneAfter(message, UPPER_MASTER));
    }

    /**
     * Returns the channels that a master's zone would have after a configuration message. The newer zone takes its
     * channels from the other, which ends if it has no member left.
     */
    private int zoneAfter(int message, int master) {
        int left = (master == LOWER_MASTER ? lowerZone : upperZone) & ~channelsClaimedBy(message);
        return master == Midi.channel(message) ? channelsClaimedBy(message) : Integer.bitCount(left) > 1 ? left : 0;
    }

    /** Returns the parameter that a channel's data entry goes to. */
    public int selectedParameter(int channel) {
        return parameters[channel].number();
    }

    /** Returns the channels of both zones, including their masters. */
    public int zoneChannels() {
        return lowerZone | upperZone;
    }

    private int zoneOf(int channel) {
        return (lowerZone >> channel & 1) == 1 ? lowerZone : (upperZone >> channel & 1) == 1 ? upperZone : 0;
    }

    /** Returns the master of a member channel, or -1 if the channel is not a member. */
    public int masterOf(int channel) {
        return (membersOfMaster(LOWER_MASTER) >> channel & 1) == 1
                ? LOWER_MASTER
                : (membersOfMaster(UPPER_MASTER) >> channel & 1) == 1 ? UPPER_MASTER : -1;
    }

    /** Returns all the member channels of the zone that a channel is a member of, or 0 if it is not a member. */
    public int membersOfSameZone(int channel) {
        return membersOfMaster(masterOf(channel));
    }

    /** Returns the member channels that a channel is the master of, or 0 if it is not a master. */
    public int membersOfMaster(int channel) {
        return channel == LOWER_MASTER
                ? lowerZone & ~1
                : channel == UPPER_MASTER ? upperZone & ~(1 << UPPER_MASTER) : 0;
    }

    /** Returns the channels that a channel's messages affect: the channel itself and, for a master, its members. */
    public int channelsReachedFrom(int channel) {
        return 1 << channel | membersOfMaster(channel);
    }

    public int bendRangeCents(int channel) {
        return 100 * (ranges[channel] >> 7) + (ranges[channel] & 0x7F);
    }

    public int widestBendRangeCents() {
        int widest = 0;
        for (int channel = 0; channel < Midi.CHANNELS; channel++) {
            widest = Math.max(widest, bendRangeCents(channel));
        }
        return widest;
    }
}
