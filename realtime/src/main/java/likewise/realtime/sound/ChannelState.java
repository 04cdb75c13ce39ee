package likewise.realtime.sound;

import java.util.Map;
import java.util.TreeMap;
import likewise.midi.Midi;
import likewise.midi.Parameter;
import likewise.midi.PowerOn;
import likewise.realtime.engine.expression.Controller;

/** How one channel's controllers, parameters and program stand. */
final class ChannelState {
    /** An id is a controller's number, or this, or {@link #FIRST_PARAMETER} plus a parameter's number. */
    static final int PRESSURE = 128;

    static final int FIRST_PARAMETER = 129;

    /** GS and XG's levels of single drums. */
    private static final int DRUM_LEVELS = Parameter.UNREGISTERED + (0x1A << 7);

    /** By id, what has been set. */
    final Map<Integer, Integer> values = new TreeMap<>();

    /** From -1 to 1. */
    double bend;

    int program = Synth.DEFAULT_PATCH;
    private int bank;

    static int powerOnValue(int id) {
        int number = id - FIRST_PARAMETER;
        return number >> 7 == DRUM_LEVELS >> 7
                ? Midi.CENTRE
                : Math.max(0, number < 0 ? PowerOn.controller(id) : PowerOn.parameter(number));
    }

    int get(int id) {
        return values.getOrDefault(id, powerOnValue(id));
    }

    /** Takes a message that is not a key's, and the parameter that is chosen. */
    void hear(int message, int parameter) {
        int number = Midi.data1(message);
        int value = Midi.data2(message);
        if (Midi.command(message) == Midi.BEND) {
            bend = (double) (Midi.wide(message) - Midi.CENTRE) / Midi.CENTRE;
        } else if (Midi.command(message) == Midi.PRESSURE) {
            values.put(PRESSURE, number);
        } else if (Midi.command(message) == Midi.PROGRAM) {
            program = bank << 7 | number;
        } else if (number == Midi.BANK || number == Midi.BANK + Midi.FINE) {
            bank = number == Midi.BANK ? value << 7 : (bank & ~0x7F) | value;
        } else if (Parameter.isEntry(message)) {
            // What no reset could undo is left out.
            if (powerOnValue(FIRST_PARAMETER + parameter) != 0) {
                values.put(
                        FIRST_PARAMETER + parameter,
                        Parameter.enter(parameter, get(FIRST_PARAMETER + parameter), message));
            }
        } else if (!Parameter.uses(number) && PowerOn.controller(number) != PowerOn.UNKNOWN) {
            values.put(number, value);
        }
    }

    void resetControllers() {
        for (Controller controller : Controller.ALL) {
            if (controller.reset(0) != 0) {
                hear(controller.reset(0), Parameter.NONE);
            }
        }
    }

    /** Keeps only the choice of sound. */
    void clearAllButProgram() {
        values.clear();
        bend = 0;
    }

    double tuningSemitones() {
        return (get(FIRST_PARAMETER + Parameter.COARSE_TUNING) >> 7)
                - 64
                + (double) (get(FIRST_PARAMETER + Parameter.FINE_TUNING) - Midi.CENTRE) / Midi.CENTRE;
    }

    /** A member's value with this, its master's: levels multiply, timbres add, and else the moved one counts. */
    int combineWithMember(int id, int member) {
        int master = get(id);
        return switch (id) {
            case Midi.VOLUME, Midi.EXPRESSION -> Math.min(127, master * member / powerOnValue(id));
            case Midi.TIMBRE -> Math.max(0, Math.min(127, master + member - powerOnValue(id)));
            case Midi.MODULATION, PRESSURE -> Math.max(master, member);
            default -> member == powerOnValue(id) ? master : member;
        };
    }
}
