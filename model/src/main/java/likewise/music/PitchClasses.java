package likewise.music;

import java.util.List;

/**
 * Works with sets of pitch classes that are held in an int, so that the note path allocates nothing. Bit 0 is C and bit
 * 11 is B, so the triad C E G is {@code 0b0000_1001_0001}.
 */
public final class PitchClasses {
    private static final List<String> SHARPS = List.of("C C# D D# E F F# G G# A A# B".split(" "));
    private static final List<String> FLATS = List.of("C Db D Eb E F Gb G Ab A Bb B".split(" "));

    public static final int C_MAJOR = 0b1010_1011_0101;

    private PitchClasses() {}

    /** Returns the set that holds only the class of a pitch. */
    public static int bit(int pitch) {
        return 1 << Math.floorMod(pitch, 12);
    }

    public static boolean has(int classes, int pitch) {
        return (classes & bit(pitch)) != 0;
    }

    /** Transposes a set up by some semitones, or down if the number is negative. */
    public static int transpose(int classes, int semitones) {
        int shift = Math.floorMod(semitones, 12);
        return (classes << shift | classes >> (12 - shift)) & 0xFFF;
    }

    /**
     * Walks up from a pitch by a number of a set's notes, or down if the number is negative, and returns the pitch
     * reached. Two steps up from C4 in C major is E4. The set must not be empty.
     */
    public static int step(int classes, int from, int steps) {
        int to = from;
        for (int left = Math.abs(steps); left > 0; left -= has(classes, to) ? 1 : 0) {
            to += Integer.signum(steps);
        }
        return to;
    }

    /** Names a pitch without its octave, such as "F#", or "Gb" with flats. */
    public static String name(int pitch, boolean flats) {
        return (flats ? FLATS : SHARPS).get(Math.floorMod(pitch, 12));
    }

    /** Returns the pitch class of a white key, given its letter from A to G in either case. */
    static int ofLetter(char letter) {
        return SHARPS.indexOf(String.valueOf(Character.toUpperCase(letter)));
    }

    /** Returns the seven pitch classes of a key's scale. */
    public static int of(Key key) {
        return transpose(C_MAJOR, key.majorTonic());
    }
}
