package likewise.transformation;

import likewise.music.Key;

/** A change in pitch, in C major. */
public sealed interface PitchChange permits Transposition, Inversion, Mode {
    PitchFamily family();

    /** Returns whether the notes that this change gives depend on the key's scale. */
    boolean diatonic();

    /** Returns how many notes this change gives for each note. */
    default int voices() {
        return 1;
    }

    /** Returns the pitch that one of the voices, counted from 0, gives for a pitch. */
    int apply(int voice, int pitch);

    /** Names this change for the player. C major transposed by {@code shift} semitones is {@code key}. */
    String describe(Key key, int shift);
}
