package likewise.transformation;

/** The kinds of change in pitch, simplest first. */
public enum PitchFamily {
    CHROMATIC,
    DIATONIC,
    MODE,
    INVERSION,
    DIATONIC_INVERSION,
    TWO_VOICES,
    THREE_VOICES
}
