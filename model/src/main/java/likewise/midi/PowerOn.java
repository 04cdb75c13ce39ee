package likewise.midi;

/** Where a reset puts a channel's controllers and parameters, as General MIDI 2 has it and GS and XG agree. */
public final class PowerOn {
    /** No standard gives it a value. */
    public static final int UNKNOWN = -1;

    private static final int CENTRE = 64;

    private PowerOn() {}

    public static int controller(int number) {
        return switch (number) {
            case Midi.VOLUME -> 100;
            case Midi.EXPRESSION -> 127;
            case 91 -> 40; // Reverb
            case 8, Midi.PAN, 70, 71, 72, 73, Midi.TIMBRE, 75, 76, 77, 78, 79 ->
                CENTRE; // Balance, pan and sound controllers
            case Midi.BANK, Midi.MODULATION, 2, 4, 5, 92, 93, 94, 95 -> 0; // With breath, foot, glide time and effects
            default -> number >= Midi.FINE && number <= 69 ? 0 : UNKNOWN; // Fine parts and pedals
        };
    }

    /** With 14 bits, for a number that {@link Parameter} gives. */
    public static int parameter(int number) {
        return switch (number) {
            case Parameter.BEND_RANGE -> 2 << 7;
            case Parameter.FINE_TUNING, Parameter.COARSE_TUNING -> CENTRE << 7;
            case Parameter.MODULATION_RANGE -> CENTRE;
            case 3, 4, Parameter.MPE_ZONE -> 0; // With the tuning's program and bank
            // GS and XG's offsets to a part's vibrato, filter and envelope, and to a drum's pitch.
            default ->
                number >> 7 == (Parameter.UNREGISTERED >> 7) + 1 || number >> 7 == (Parameter.UNREGISTERED >> 7) + 0x18
                        ? CENTRE << 7
                        : UNKNOWN;
        };
    }
}
