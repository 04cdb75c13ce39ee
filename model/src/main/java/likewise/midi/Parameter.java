package likewise.midi;

/**
 * Tracks which registered or non-registered parameter (RPN or NRPN) is selected on one channel, and so receives its
 * data entry. The static methods read and make the messages for parameters.
 */
public final class Parameter {
    public static final int BEND_RANGE = 0;
    public static final int FINE_TUNING = 1;
    public static final int COARSE_TUNING = 2;
    public static final int MODULATION_RANGE = 5;
    public static final int MPE_ZONE = 6;

    /** The number that selects no parameter. */
    public static final int NONE = 0x3FFF;

    /** Added to the number of a non-registered parameter, to tell it from the registered one of the same number. */
    public static final int NON_REGISTERED = 0x4000;

    private static final int INCREMENT = 96;
    private static final int NRPN_FINE = 98;
    private static final int RPN_FINE = 100;

    private int number = NONE;

    /** Returns whether a controller number is one of those that select a parameter or change its value. */
    public static boolean involvesController(int controller) {
        return controller == Midi.DATA_ENTRY
                || controller == Midi.DATA_ENTRY + Midi.FINE_OFFSET
                || (controller >= INCREMENT && controller <= RPN_FINE + 1);
    }

    /** Returns whether a message changes the selected parameter's value, by data entry, increment or decrement. */
    public static boolean isDataEntry(int message) {
        return Midi.command(message) == Midi.CONTROL
                && involvesController(Midi.data1(message))
                && Midi.data1(message) < NRPN_FINE;
    }

    /**
     * Returns a parameter's 14-bit value after a data entry message. A coarse part clears the fine one, and increments
     * and decrements follow MIDI's RP-018.
     */
    public static int valueAfter(int parameter, int value, int message) {
        int controller = Midi.data1(message);
        if (controller < INCREMENT) {
            return controller == Midi.DATA_ENTRY ? Midi.data2(message) << 7 : (value & ~0x7F) | Midi.data2(message);
        }
        int direction = controller == INCREMENT ? 1 : -1;
        if (parameter == BEND_RANGE) {
            int cents = Math.max(0, Math.min(12_799, 100 * (value >> 7) + (value & 0x7F) + direction));
            return (cents / 100) << 7 | (cents % 100);
        }
        boolean coarse = parameter >= COARSE_TUNING && parameter < MODULATION_RANGE;
        return Math.max(0, Math.min(0x3FFF, value + (coarse ? direction << 7 : direction)));
    }

    /**
     * Returns the message that selects the coarse or the fine half of a parameter's number. Both are needed to select
     * it.
     */
    public static int selectMessage(int channel, int parameter, boolean coarse) {
        int fine = parameter >= NON_REGISTERED ? NRPN_FINE : RPN_FINE;
        return coarse ? Midi.control(channel, fine + 1, parameter >> 7) : Midi.control(channel, fine, parameter);
    }

    /** Updates the selection from a message on this object's channel. */
    public void hear(int message) {
        int controller = Midi.command(message) == Midi.CONTROL ? Midi.data1(message) : -1;
        if (controller == Midi.RESET_CONTROLLERS) {
            clear();
        } else if (controller >= NRPN_FINE && controller <= RPN_FINE + 1) {
            int selected = controller % 2 == 1
                    ? Midi.data2(message) << 7 | (number & 0x7F)
                    : (number & 0x3F80) | Midi.data2(message);
            number = selected | (controller < RPN_FINE && selected != NONE ? NON_REGISTERED : 0);
        }
    }

    /** Selects no parameter. */
    public void clear() {
        number = NONE;
    }

    public int number() {
        return number;
    }
}
