package likewise.music;

/**
 * Plays a reading in a seven-note scale that the reading does not know. A reading knows only the major scale of its
 * key, which is called its frame. So a played note goes in as the frame's note of the same degree, and each answer
 * comes out with the accidental that the scale has for its degree. In A harmonic minor, whose frame is C major, G# goes
 * in as G, and an answer of G sounds as G#.
 *
 * <p>Two kinds of value are packed into ints, so that the note path allocates nothing. A <em>scale</em> holds seven
 * pitch classes. A <em>fit</em> lines a scale up with a frame, and holds the accidental of each degree.
 */
public final class ScaleMap {
    /** As a scale, this stands for the frame's own major scale. As a fit, it changes no pitch. */
    public static final int NONE = -1;

    private static final int[] MAJOR_SCALE = {0, 2, 4, 5, 7, 9, 11};
    private static final int[] DEGREE_AT_OR_BELOW = {0, 0, 1, 1, 2, 3, 3, 4, 4, 5, 5, 6};

    /**
     * Where the frame's tonic begins in a fit. Below it, each of the seven degrees has a signed accidental of three
     * bits.
     */
    private static final int TONIC_BIT = 21;

    /** Where a fit holds the degree of the frame on which the scale begins. */
    private static final int FIRST_DEGREE_BIT = 25;

    private ScaleMap() {}

    /**
     * Packs a scale from seven pitch classes, one for each letter in rising order. If two letters have the same pitch
     * class, as E# and F do, a played note is taken for the one that comes first.
     */
    public static int pack(int... pitchClasses) {
        int scale = 0;
        for (int degree = 0; degree < 7; degree++) {
            scale |= Math.floorMod(pitchClasses[degree], 12) << (4 * degree);
        }
        return scale;
    }

    private static int pitchClass(int scale, int degree) {
        return scale >> (4 * (degree % 7)) & 0xF;
    }

    /** Returns a packed scale's notes as a set of {@link PitchClasses}. */
    public static int pitchClasses(int scale) {
        int classes = 0;
        for (int degree = 0; degree < 7; degree++) {
            classes |= 1 << pitchClass(scale, degree);
        }
        return classes;
    }

    /**
     * Returns the fit that lines a scale up with the major scale on a tonic, using the fewest and smallest accidentals.
     */
    public static int fit(int scale, int tonic) {
        int best = NONE;
        int leastDistance = Integer.MAX_VALUE;
        for (int firstDegree = 0; firstDegree < 7 && scale != NONE; firstDegree++) {
            int fit = tonic << TONIC_BIT | firstDegree << FIRST_DEGREE_BIT;
            int distance = 0;
            for (int degree = 0; degree < 7; degree++) {
                int accidental =
                        Math.floorMod(pitchClass(scale, degree + 7 - firstDegree) - tonic - MAJOR_SCALE[degree] + 6, 12)
                                - 6;
                distance += accidental * accidental;
                fit |= (accidental & 7) << (3 * degree);
            }
            if (distance < leastDistance) {
                leastDistance = distance;
                best = fit;
            }
        }
        return best;
    }

    /** Returns the semitones by which a fit raises a degree of the frame. A flat is -1. */
    private static int accidental(int fit, int degree) {
        return fit << (29 - 3 * degree) >> 29;
    }

    /**
     * Converts a played pitch to the frame's pitch of the same degree. A note outside the scale counts as the scale
     * note below it with a sharp, and keeps that sharp in the frame.
     */
    public static int toFrame(int fit, int pitch) {
        for (int sharp = 0; fit != NONE && sharp < 12; sharp++) {
            for (int i = 0; i < 7; i++) {
                int degree = ((fit >> FIRST_DEGREE_BIT) + i) % 7;
                int natural = pitch - accidental(fit, degree);
                if (Math.floorMod(natural - sharp - (fit >> TONIC_BIT & 0xF), 12) == MAJOR_SCALE[degree]) {
                    return natural;
                }
            }
        }
        return pitch;
    }

    /** Converts a pitch of the frame to the pitch that should sound in the scale. */
    public static int fromFrame(int fit, int pitch) {
        return fit == NONE
                ? pitch
                : pitch + accidental(fit, DEGREE_AT_OR_BELOW[Math.floorMod(pitch - (fit >> TONIC_BIT & 0xF), 12)]);
    }

    /** Applies {@link #fromFrame} to each note of a set of the frame's pitch classes. */
    public static int classesFromFrame(int fit, int frameClasses) {
        int classes = 0;
        for (int left = frameClasses; left != 0; left &= left - 1) {
            classes |= PitchClasses.bit(fromFrame(fit, Integer.numberOfTrailingZeros(left)));
        }
        return classes;
    }
}
