package likewise.transformation;

/** The kinds of change in pitch, simplest first. */
public enum PitchFamily {
    /** A transposition by semitones. */
    CHROMATIC,
    /** A transposition by scale steps. */
    DIATONIC,
    MODE,
    /** A mirror in semitones. */
    INVERSION,
    DIATONIC_INVERSION,
    /** A harmony of two transpositions at once. */
    TWO_VOICES,
    THREE_VOICES
}
