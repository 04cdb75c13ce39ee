package likewise.realtime.engine.expression;

import java.util.function.IntConsumer;
import java.util.stream.Stream;
import likewise.midi.Midi;
import likewise.midi.Parameter;

/** How the player has set up one channel: bank and program, parameters and other controllers, in the order of their last change. */
final class SetupLog {
    private static final int CAPACITY = 192;
    private static final int UNSET = -1;

    /** An id is a controller's number, or this, or this plus one plus a parameter's number. */
    private static final int PROGRAM = 128;

    private static final class Entry {
        int id;
        long stamp;

        /** For a program, its bank. */
        int coarse;

        int fine;
        int program;
    }

    private final Entry[] entries = Stream.generate(Entry::new).limit(CAPACITY).toArray(Entry[]::new);
    private final Parameter parameter = new Parameter();
    private int count;
    private int coarseBank = UNSET;
    private int fineBank = UNSET;
    private long stamp;

    /** It grows with each message. */
    long stamp() {
        return stamp;
    }

    /** Whether a message would set up an MPE zone. */
    boolean isZone(int message) {
        return Midi.isControl(message, Midi.DATA) && parameter.number() == Parameter.MPE_ZONE;
    }

    void hear(int message) {
        int number = Midi.data1(message);
        int value = Midi.data2(message);
        stamp++;
        parameter.hear(message);
        if (Midi.command(message) == Midi.PROGRAM) {
            remove(find(Midi.BANK));
            remove(find(Midi.BANK + Midi.FINE));
            Entry entry = renew(PROGRAM);
            entry.coarse = coarseBank;
            entry.fine = fineBank;
            entry.program = number;
        } else if (number == Midi.DATA && parameter.number() != Parameter.NONE) {
            renew(PROGRAM + 1 + parameter.number()).coarse = value;
        } else if (number == Midi.DATA + Midi.FINE && parameter.number() != Parameter.NONE) {
            renew(PROGRAM + 1 + parameter.number()).fine = value;
        } else if (!Parameter.uses(number) && number < Midi.ALL_SOUND_OFF) {
            coarseBank = number == Midi.BANK ? value : coarseBank;
            fineBank = number == Midi.BANK + Midi.FINE ? value : fineBank;
            renew(number).coarse = value;
        }
    }

    private int find(int id) {
        for (int i = count - 1; i >= 0; i--) {
            if (entries[i].id == id) {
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

    /** Moves an id's entry to the end. A full log gives up its oldest non-registered parameter. */
    private Entry renew(int id) {
        int index = find(id);
        remove(index);
        for (int i = 0; count == CAPACITY; i++) {
            if (entries[i].id > PROGRAM + 1 + Parameter.MPE_ZONE) {
                remove(i);
            }
        }
        Entry entry = entries[count++];
        if (index == UNSET) {
            entry.id = id;
            entry.coarse = UNSET;
            entry.fine = UNSET;
        }
        entry.stamp = stamp;
        return entry;
    }

    /** Sends to a channel what has changed since a stamp. An MPE zone goes only to its own. */
    void replay(long since, int channel, boolean own, IntConsumer out) {
        int chosen = since == 0 ? Parameter.NONE : UNSET;
        for (int i = 0; i < count; i++) {
            Entry entry = entries[i];
            if (entry.stamp <= since || (entry.id == PROGRAM + 1 + Parameter.MPE_ZONE && !own)) {
                continue;
            }
            if (entry.id > PROGRAM) {
                chosen = entry.id - PROGRAM - 1;
                choose(channel, chosen, out);
            }
            int controller = entry.id > PROGRAM ? Midi.DATA : entry.id == PROGRAM ? Midi.BANK : entry.id;
            if (entry.coarse != UNSET) {
                out.accept(Midi.control(channel, controller, entry.coarse));
            }
            if (entry.fine != UNSET) {
                out.accept(Midi.control(channel, controller + Midi.FINE, entry.fine));
            }
            if (entry.id == PROGRAM) {
                out.accept(Midi.message(Midi.PROGRAM | channel, entry.program, 0));
            }
        }
        if (chosen != parameter.number() && (chosen != UNSET || parameter.number() != Parameter.NONE)) {
            choose(channel, parameter.number(), out);
        }
    }

    private static void choose(int channel, int number, IntConsumer out) {
        out.accept(Parameter.choose(channel, number, true));
        out.accept(Parameter.choose(channel, number, false));
    }
}
