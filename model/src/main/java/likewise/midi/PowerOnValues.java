package likewise.midi;

/**
 * The values that a reset gives a channel's controllers and parameters. They are General MIDI 2's, and GS and XG agree.
 */
public final class PowerOnValues {
    /** Returned for a controller or a parameter to which no standard gives a value. */
    public static final int UNKNOWN = -1;

    private static final int CENTRE = 64;

    private PowerOnValues() {}

    /** Returns a controller's value at power-on, or {@link #UNKNOWN}. */
    public static int controller(int number) {
        return switch (number) {
            case Midi.VOLUME -> 100;
            case Midi.EXPRESSION -> 127;
            case 91 -> 40; // Reverb
            // Balance, pan and the sound controllers.
            case 8, Midi.PAN, 70, 71, 72, 73, Midi.TIMBRE, 75, 76, 77, 78, 79 -> CENTRE;
            // Controllers 2, 4 and 5 are breath, foot and glide time, and 92 to 95 are the depths of effects.
            case Midi.BANK, Midi.MODULATION, 2, 4, 5, 92, 93, 94, 95 -> 0;
            // From 32 to 69 come the controllers' fine parts and the pedals.
            default -> number >= Midi.FINE_OFFSET && number <= 69 ? 0 : UNKNOWN;
        };
    }

    /**
     * Returns a parameter's 14-bit value at power-on, or {@link #UNKNOWN}. It is numbered as {@link Parameter#number}
     * does.
     */
    public static int parameter(int number) {
        return switch (number) {
            case Parameter.BEND_RANGE -> 2 << 7;
            case Parameter.FINE_TUNING, Parameter.COARSE_TUNING -> CENTRE << 7;
            case Parameter.MODULATION_RANGE -> CENTRE;
            // Parameters 3 and 4 are the tuning program and the tuning bank.
            case 3, 4, Parameter.MPE_ZONE -> 0;
            // GS and XG's offsets to a part's vibrato, filter and envelope, and to a drum's pitch.
            default ->
                number >> 7 == (Parameter.NON_REGISTERED >> 7) + 1
                                || number >> 7 == (Parameter.NON_REGISTERED >> 7) + 0x18
                        ? CENTRE << 7
                        : UNKNOWN;
        };
    }
}
