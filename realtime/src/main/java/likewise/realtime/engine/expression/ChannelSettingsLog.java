package likewise.realtime.engine.expression;

import java.util.stream.Stream;
import likewise.midi.Midi;
import likewise.midi.Parameter;
import likewise.midi.PowerOnValues;

/**
 * Records how the player has set up the channels: banks and program numbers, MPE zones, parameters and other
 * controllers. The settings are kept in the order of their last change, since one channel's message can undo another's.
 *
 * <p>A setting is known by its channel and an id: a controller's number, {@link #PROGRAM}, or {@link #FIRST_PARAMETER} plus
 * a parameter's number.
 */
final class ChannelSettingsLog {
    static final int UNSET = -1;

    /** The id of a channel's program number, together with its bank. */
    static final int PROGRAM = 128;

    static final int FIRST_PARAMETER = 129;
    static final int BEND_RANGE = FIRST_PARAMETER + Parameter.BEND_RANGE;
    static final int ZONE = FIRST_PARAMETER + Parameter.MPE_ZONE;

    /** An extra channel number, whose one setting is the bend range of the layers that have a channel of their own. */
    static final int SHARED_CHANNEL = Midi.CHANNELS;

    /** The most entries that are kept, which is more than all the controllers of all the channels. */
    private static final int CAPACITY = 2560;

    /** Which settings a reset affects. */
    enum Scope {
        /** Only bend ranges. */
        RANGES,

        /** Every setting but program numbers, banks and zones. */
        CONTROLS,
        EVERYTHING;

        boolean includes(int id) {
            return switch (this) {
                case RANGES -> id == BEND_RANGE;
                case CONTROLS -> id != PROGRAM && id != ZONE && id != Midi.BANK && id != Midi.BANK + Midi.FINE_OFFSET;
                case EVERYTHING -> true;
            };
        }
    }

    /** One setting of one channel. The object may be reused once the log changes. */
    static final class Entry {
        int channel;
        int id;

        /** The log's stamp when the setting was first made. */
        long createdStamp;

        /** The log's stamp when the setting was last changed. */
        long stamp;

        /**
         * A controller's value, or the high seven bits of a parameter's value or of a program's bank. It may be
         * {@link #UNSET}.
         */
        int coarse;

        /** The low seven bits of a parameter's value or of a program's bank, or {@link #UNSET}. */
        int fine;

        int program;

        /** Whether the setting means nothing on any other channel, as is so for a zone and its bend ranges. */
        boolean staysOnChannel;

        /**
         * Whether a reset has restored the power-on value. Only layers that were told an earlier value need such an
         * entry.
         */
        boolean wasReset;
    }

    private final Entry[] entries = Stream.generate(Entry::new).limit(CAPACITY).toArray(Entry[]::new);
    private final Parameter[] parameters =
            Stream.generate(Parameter::new).limit(Midi.CHANNELS).toArray(Parameter[]::new);
    private int count;
    private long stamp;

    /** Returns a count that grows with each change to the log. */
    long stamp() {
        return stamp;
    }

    int size() {
        return count;
    }

    /** Returns an entry. Index 0 is the one that was changed longest ago. */
    Entry get(int index) {
        return entries[index];
    }

    /** Returns the parameter that a channel's data entry goes to. */
    int parameter(int channel) {
        return parameters[channel].number();
    }

    /**
     * Records a control change or a program change. {@code staysOnChannel} marks a parameter that belongs to a zone.
     */
    void hear(int message, boolean staysOnChannel) {
        int channel = Midi.channel(message);
        int number = Midi.data1(message);
        stamp++;
        parameters[channel].hear(message);
        if (Midi.command(message) == Midi.PROGRAM_CHANGE) {
            Entry entry = moveToEnd(channel, PROGRAM);
            entry.coarse = takeBank(channel, Midi.BANK, entry.coarse);
            entry.fine = takeBank(channel, Midi.BANK + Midi.FINE_OFFSET, entry.fine);
            entry.program = number;
        } else if (Parameter.isDataEntry(message) && parameter(channel) != Parameter.NONE) {
            Entry entry = moveToEnd(channel, FIRST_PARAMETER + parameter(channel));
            applyDataEntry(entry, message);
            entry.staysOnChannel = staysOnChannel;
        } else if (!Parameter.involvesController(number)) {
            moveToEnd(channel, number).coarse = Midi.data2(message);
        }
    }

    /**
     * Removes a bank select that waits for a program change, and returns its value, or {@code before} if there is none.
     */
    private int takeBank(int channel, int controller, int before) {
        int index = find(channel, controller);
        int bank = index == UNSET ? before : entries[index].coarse;
        remove(index);
        return bank;
    }

    /** Applies data entry to a parameter. A coarse or fine half that the player never sent stays unset. */
    private static void applyDataEntry(Entry entry, int message) {
        int parameter = entry.id - FIRST_PARAMETER;
        int initial = Math.max(0, PowerOnValues.parameter(parameter));
        int before = (entry.coarse == UNSET ? initial : entry.coarse << 7) | Math.max(0, entry.fine);
        int value = Parameter.valueAfter(parameter, before, message);
        entry.coarse =
                entry.coarse == UNSET && Midi.data1(message) == Midi.DATA_ENTRY + Midi.FINE_OFFSET ? UNSET : value >> 7;
        entry.fine = entry.fine == UNSET && Midi.data1(message) == Midi.DATA_ENTRY ? UNSET : value & 0x7F;
    }

    /** Sets the bend range of a channel, or of {@link #SHARED_CHANNEL}. */
    void setRange(int channel, int cents) {
        stamp++;
        Entry entry = moveToEnd(channel, BEND_RANGE);
        entry.coarse = Math.min(127, cents / 100);
        entry.fine = cents % 100;
        entry.staysOnChannel = channel != SHARED_CHANNEL;
    }

    /** Records the smaller number of members that a zone has after the other zone has taken some. */
    void shrinkZone(int master, int members) {
        stamp++;
        Entry entry = moveToEnd(master, ZONE);
        entry.coarse = members;
        entry.staysOnChannel = true;
    }

    /** Moves every setting in force to after the zones, since a zone that is replayed late would reset its channels. */
    void putZonesFirst() {
        stamp++;
        for (int i = 0; i < count && entries[i].stamp < stamp; ) {
            if (entries[i].id == ZONE || entries[i].wasReset) {
                i++;
            } else {
                moveToEnd(entries[i].channel, entries[i].id);
            }
        }
    }

    /** Notes that some channels, given as bits, have no parameter selected. */
    void deselect(int channels) {
        stamp++;
        for (int left = channels; left != 0; left &= left - 1) {
            parameters[Integer.numberOfTrailingZeros(left)].clear();
        }
    }

    /**
     * Gives the settings of some channels, given as bits, their power-on values, and forgets the settings that have
     * none.
     */
    void reset(int channels, Scope scope) {
        stamp++;
        for (int i = 0; i < count && entries[i].stamp < stamp; ) {
            Entry entry = entries[i];

            int initial = entry.id >= FIRST_PARAMETER
                    ? PowerOnValues.parameter(entry.id - FIRST_PARAMETER)
                    : entry.id == PROGRAM ? 0 : PowerOnValues.controller(entry.id) << 7;
            if ((channels >> entry.channel & 1) == 0 || entry.wasReset || !scope.includes(entry.id)) {
                i++;
            } else if (initial < 0) {
                remove(i);
            } else {
                moveToEnd(entry.channel, entry.id);
                entry.coarse = entry.coarse == UNSET ? UNSET : initial >> 7;
                entry.fine = entry.fine == UNSET && (initial & 0x7F) == 0 ? UNSET : initial & 0x7F;
                entry.program = 0;
                entry.wasReset = true;
            }
        }
    }

    private int find(int channel, int id) {
        for (int i = count - 1; i >= 0; i--) {
            if (entries[i].id == id && entries[i].channel == channel) {
                return i;
            }
        }
        return UNSET;
    }

    /**
     * Removes an entry, if the index is not {@link #UNSET}. Its object is left just past the end, to be reused next.
     */
    private void remove(int index) {
        if (index != UNSET) {
            Entry entry = entries[index];
            System.arraycopy(entries, index + 1, entries, index, --count - index);
            entries[count] = entry;
        }
    }

    /**
     * Moves a setting's entry to the end, or adds one there. A full log drops its oldest parameter numbered above
     * MPE's.
     */
    private Entry moveToEnd(int channel, int id) {
        int index = find(channel, id);
        remove(index);
        for (int i = 0; count == CAPACITY; i++) {
            if (entries[i].id > ZONE) {
                remove(i);
            }
        }
        Entry entry = entries[count++];
        if (index == UNSET) {
            entry.channel = channel;
            entry.id = id;
            entry.createdStamp = stamp;
            entry.coarse = UNSET;
            entry.fine = UNSET;
            entry.staysOnChannel = false;
        }
        entry.stamp = stamp;
        entry.wasReset = false;
        return entry;
    }
}
