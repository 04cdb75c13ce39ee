package likewise.realtime.sound;

import java.util.Map;
import java.util.TreeMap;
import likewise.midi.Midi;
import likewise.midi.Parameter;
import likewise.midi.PowerOnValues;
import likewise.realtime.engine.expression.ExpressiveController;

/**
 * The present values of one channel's controllers, pressure, parameters, bend and program. A control is known by an id:
 * a controller's number, {@link #PRESSURE}, or {@link #FIRST_PARAMETER} plus a parameter's number.
 */
final class ChannelState {
    /** The id of channel pressure. */
    static final int PRESSURE = 128;

    static final int FIRST_PARAMETER = 129;

    /** The first of the non-registered parameters with which GS and XG set the level of each drum. */
    private static final int DRUM_LEVELS = Parameter.NON_REGISTERED + (0x1A << 7);

    /** The value of each control that has been set, keyed by its id. */
    final Map<Integer, Integer> values = new TreeMap<>();

    /** The pitch bend, from -1 to 1. */
    double bend;

    /** The 14-bit bank * 128 + the program number, or {@link Synth#DEFAULT_PATCH} if no program change has come. */
    int program = Synth.DEFAULT_PATCH;

    private int bank;

    static int powerOnValue(int id) {
        int number = id - FIRST_PARAMETER;
        return number >> 7 == DRUM_LEVELS >> 7
                ? Midi.CENTRE_14
                : Math.max(0, number < 0 ? PowerOnValues.controller(id) : PowerOnValues.parameter(number));
    }

    int get(int id) {
        return values.getOrDefault(id, powerOnValue(id));
    }

    /** Takes a controller, program change, pressure or bend. {@code parameter} is the one that data entry goes to. */
    void hear(int message, int parameter) {
        int number = Midi.data1(message);
        int value = Midi.data2(message);
        if (Midi.command(message) == Midi.BEND) {
            bend = (double) (Midi.value14(message) - Midi.CENTRE_14) / Midi.CENTRE_14;
        } else if (Midi.command(message) == Midi.PRESSURE) {
            values.put(PRESSURE, number);
        } else if (Midi.command(message) == Midi.PROGRAM_CHANGE) {
            program = bank << 7 | number;
        } else if (number == Midi.BANK || number == Midi.BANK + Midi.FINE_OFFSET) {
            bank = number == Midi.BANK ? value << 7 : (bank & ~0x7F) | value;
        } else if (Parameter.isDataEntry(message)) {
            // A parameter with no known power-on value is left out, since no reset could undo it.
            if (powerOnValue(FIRST_PARAMETER + parameter) != 0) {
                values.put(
                        FIRST_PARAMETER + parameter,
                        Parameter.valueAfter(parameter, get(FIRST_PARAMETER + parameter), message));
            }
        } else if (!Parameter.involvesController(number) && PowerOnValues.controller(number) != PowerOnValues.UNKNOWN) {
            values.put(number, value);
        }
    }

    /** Does what MIDI's Reset All Controllers asks for. */
    void resetControllers() {
        for (ExpressiveController controller : ExpressiveController.ALL) {
            if (controller.resetMessage(0) != 0) {
                hear(controller.resetMessage(0), Parameter.NONE);
            }
        }
    }

    /** Puts every control and the bend as they are at power-on, and keeps only the bank and the program. */
    void clearAllButProgram() {
        values.clear();
        bend = 0;
    }

    double tuningSemitones() {
        return (get(FIRST_PARAMETER + Parameter.COARSE_TUNING) >> 7)
                - 64
                + (double) (get(FIRST_PARAMETER + Parameter.FINE_TUNING) - Midi.CENTRE_14) / Midi.CENTRE_14;
    }

    /**
     * Combines this master channel's value of a control with that of a member of its zone. Volume and expression
     * multiply, timbres add, and the greater modulation or pressure counts. For other controls, the member's value
     * counts if it has moved.
     */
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
