package likewise.realtime.settings;

/** The instruments that the player and the counterpart can be given. Each synthesizer has its own version of each. */
public enum Patch {
    PIANO(0),
    ELECTRIC(4),
    VIBES(11),
    ORGAN(16),
    PAD(89);

    private final int program;

    Patch(int program) {
        this.program = program;
    }

    /** Returns the General MIDI program number, counted from 0. */
    public int program() {
        return program;
    }
}
