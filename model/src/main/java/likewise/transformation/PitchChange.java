package likewise.transformation;

import likewise.music.Key;

/** A change in pitch, in C major. */
public sealed interface PitchChange permits Transposition, Inversion, Mode {
    PitchFamily family();

    /** Whether the notes that it gives depend on the key's scale. */
    boolean diatonic();

    default int voices() {
        return 1;
    }

    int apply(int voice, int pitch);

    /** Its name, once C major is moved up by {@code shift} semitones to become {@code key}. */
    String describe(Key key, int shift);
}
