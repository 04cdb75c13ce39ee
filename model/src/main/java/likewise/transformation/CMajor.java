package likewise.transformation;

import java.util.stream.IntStream;
import likewise.music.Key;

/**
 * Converts between pitches and degrees of C major. Degrees are counted in scale steps from MIDI's lowest C, so middle C
 * is degree 35.
 */
public final class CMajor {
    public static final int MIDDLE_C = 60;

    private static final int[] PITCH_OF_DEGREE = {0, 2, 4, 5, 7, 9, 11};
    private static final int[] DEGREE_AT_OR_BELOW = {0, 0, 1, 1, 2, 3, 3, 4, 4, 5, 5, 6};

    private CMajor() {}

    /** Returns the degree of a pitch. A black key counts as the white key below it, with a {@link #sharp}. */
    public static int degree(int pitch) {
        return 7 * Math.floorDiv(pitch, 12) + DEGREE_AT_OR_BELOW[Math.floorMod(pitch, 12)];
    }

    /** Returns 1 for a black key and 0 for a white one: the semitones by which a pitch lies above its degree. */
    public static int sharp(int pitch) {
        return pitch - pitch(degree(pitch));
    }

    public static int pitch(int degree) {
        return 12 * Math.floorDiv(degree, 7) + PITCH_OF_DEGREE[Math.floorMod(degree, 7)];
    }

    /** Returns the seven pitches of any key's scale, rising from its first tonic at or above middle C. */
    public static IntStream scaleOf(Key key) {
        return IntStream.range(MIDDLE_C + key.tonic(), MIDDLE_C + key.tonic() + 12)
                .filter(key::contains);
    }
}
