package likewise.transformation;

import java.util.stream.IntStream;
import likewise.music.Key;

/** C major, in degrees counted from the lowest C. */
public final class CMajor {
    public static final int MIDDLE_C = 60;

    private static final int[] PITCH_OF_DEGREE = {0, 2, 4, 5, 7, 9, 11};
    private static final int[] DEGREE_AT_OR_BELOW = {0, 0, 1, 1, 2, 3, 3, 4, 4, 5, 5, 6};

    private CMajor() {}

    /** A note outside the scale counts as the scale note below it, with a sharp. */
    public static int degree(int pitch) {
        return 7 * Math.floorDiv(pitch, 12) + DEGREE_AT_OR_BELOW[Math.floorMod(pitch, 12)];
    }

    public static int sharp(int pitch) {
        return pitch - pitch(degree(pitch));
    }

    public static int pitch(int degree) {
        return 12 * Math.floorDiv(degree, 7) + PITCH_OF_DEGREE[Math.floorMod(degree, 7)];
    }

    /** The notes of a key's scale, upwards from its tonic above middle C. */
    public static IntStream ofKey(Key key) {
        return IntStream.range(MIDDLE_C + key.tonic(), MIDDLE_C + key.tonic() + 12)
                .filter(key::contains);
    }
}
