package likewise.realtime.engine.expression;

import java.util.stream.Stream;
import likewise.midi.Midi;
import likewise.midi.Parameter;
import likewise.midi.PowerOn;

/**
 * How the player has set up the channels: banks and programs, zones, parameters and other controllers. They are kept in
 * the order of their last change, since one channel's message can undo another's.
 */
final class ChannelSetupLog {
    static final int UNSET = -1;

    /** An id is a controller's number, or this, or {@link #FIRST_PARAMETER} plus a parameter's number. */
    static final int PROGRAM = 128;

    static final int FIRST_PARAMETER = 129;
    static final int BEND_RANGE = FIRST_PARAMETER + Parameter.BEND_RANGE;
    static final int ZONE = FIRST_PARAMETER + Parameter.MPE_ZONE;

    /** As an entry's channel: it is the bend range of the layers that have a channel of their own. */
    static final int SHARED_CHANNEL = Midi.CHANNELS;

    /** More than all channels' controllers. */
    private static final int CAPACITY = 2560;

    /** What is undone. Controls are all but programs, banks and zones. */
    enum Scope {
        RANGES,
        CONTROLS,
        EVERYTHING;

        boolean includes(int id) {
            return switch (this) {
                case RANGES -> id == BEND_RANGE;
                case CONTROLS -> id != PROGRAM && id != ZONE && id != Midi.BANK && id != Midi.BANK + Midi.FINE;
                case EVERYTHING -> true;
            };
        }
    }

    /** It is valid until the log changes. */
    static final class Entry {
        int channel;
        int id;

        /** When it was first set, and last changed. */
        long createdStamp;

        long stamp;

        /** For a program, its bank. */
        int coarse;

        int fine;
        int program;

        /** Whether it means nothing off its own channel, as a zone and its bend ranges do. */
        boolean staysOnChannel;

        /** Whether a reset has put it back, so that only those need it who were told otherwise. */
        boolean wasReset;
    }

    private final Entry[] entries = Stream.generate(Entry::new).limit(CAPACITY).toArray(Entry[]::new);
    private final Parameter[] parameters =
            Stream.generate(Parameter::new).limit(Midi.CHANNELS).toArray(Parameter[]::new);
    private int count;
    private long stamp;

    /** It grows with each change. */
    long stamp() {
        return stamp;
    }

    int size() {
        return count;
    }

    /** The oldest is first. */
    Entry get(int index) {
        return entries[index];
    }

    /** The parameter that a channel's data entry goes to. */
    int parameter(int channel) {
        return parameters[channel].number();
    }

    void hear(int message, boolean staysOnChannel) {
        int channel = Midi.channel(message);
        int number = Midi.data1(message);
        stamp++;
        parameters[channel].hear(message);
        if (Midi.command(message) == Midi.PROGRAM) {
            Entry entry = moveToEnd(channel, PROGRAM);
            entry.coarse = takeBank(channel, Midi.BANK, entry.coarse);
            entry.fine = takeBank(channel, Midi.BANK + Midi.FINE, entry.fine);
            entry.program = number;
        } else if (Parameter.isEntry(message) && parameter(channel) != Parameter.NONE) {
            Entry entry = moveToEnd(channel, FIRST_PARAMETER + parameter(channel));
            applyDataEntry(entry, message);
            entry.staysOnChannel = staysOnChannel;
        } else if (!Parameter.uses(number)) {
            moveToEnd(channel, number).coarse = Midi.data2(message);
        }
    }

    private int takeBank(int channel, int controller, int before) {
        int index = find(channel, controller);
        int bank = index == UNSET ? before : entries[index].coarse;
        remove(index);
        return bank;
    }

    /** A half that was never sent stays unset. */
    private static void applyDataEntry(Entry entry, int message) {
        int parameter = entry.id - FIRST_PARAMETER;
        int initial = Math.max(0, PowerOn.parameter(parameter));
        int before = (entry.coarse == UNSET ? initial : entry.coarse << 7) | Math.max(0, entry.fine);
        int value = Parameter.enter(parameter, before, message);
        entry.coarse = entry.coarse == UNSET && Midi.data1(message) == Midi.DATA + Midi.FINE ? UNSET : value >> 7;
        entry.fine = entry.fine == UNSET && Midi.data1(message) == Midi.DATA ? UNSET : value & 0x7F;
    }

    /** Sets a channel's bend range, or the {@link #SHARED_CHANNEL} one. */
    void setRange(int channel, int cents) {
        stamp++;
        Entry entry = moveToEnd(channel, BEND_RANGE);
        entry.coarse = Math.min(127, cents / 100);
        entry.fine = cents % 100;
        entry.staysOnChannel = channel != SHARED_CHANNEL;
    }

    /** For a zone that loses members to the other. */
    void shrinkZone(int master, int members) {
        stamp++;
        Entry entry = moveToEnd(master, ZONE);
        entry.coarse = members;
        entry.staysOnChannel = true;
    }

    /** Moves every setting in force to after the zones, since a zone that comes late resets its channels. */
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

    void deselect(int channels) {
        stamp++;
        for (int left = channels; left != 0; left &= left - 1) {
            parameters[Integer.numberOfTrailingZeros(left)].clear();
        }
    }

    /** Puts the settings of channels, as bits, as they are at power-on, and forgets those with no such value. */
    void reset(int channels, Scope scope) {
        stamp++;
        for (int i = 0; i < count && entries[i].stamp < stamp; ) {
            Entry entry = entries[i];

            int initial = entry.id >= FIRST_PARAMETER
                    ? PowerOn.parameter(entry.id - FIRST_PARAMETER)
                    : entry.id == PROGRAM ? 0 : PowerOn.controller(entry.id) << 7;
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

    /** The entry stays just past the end. */
    private void remove(int index) {
        if (index != UNSET) {
            Entry entry = entries[index];
            System.arraycopy(entries, index + 1, entries, index, --count - index);
            entries[count] = entry;
        }
    }

    /** Moves an entry to the end. A full log gives up its oldest non-registered parameter. */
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
