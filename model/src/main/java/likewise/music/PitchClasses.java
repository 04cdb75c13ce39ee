package likewise.music;

import java.util.List;

/** Sets of pitch classes as bits, C lowest. */
public final class PitchClasses {
    private static final List<String> SHARPS = List.of("C C# D D# E F F# G G# A A# B".split(" "));
    private static final List<String> FLATS = List.of("C Db D Eb E F Gb G Ab A Bb B".split(" "));

    public static final int C_MAJOR = 0b1010_1011_0101;

    private PitchClasses() {}

    /** The set of one pitch's class. */
    public static int bit(int pitch) {
        return 1 << Math.floorMod(pitch, 12);
    }

    public static boolean has(int classes, int pitch) {
        return (classes & bit(pitch)) != 0;
    }

    /** A set moved up, or by a negative number down. */
    public static int transpose(int classes, int semitones) {
        int shift = Math.floorMod(semitones, 12);
        return (classes << shift | classes >> (12 - shift)) & 0xFFF;
    }

    /** So many of a set's notes up or down from a pitch, in any octave. The set must not be empty. */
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

    static int ofLetter(char letter) {
        return SHARPS.indexOf(String.valueOf(Character.toUpperCase(letter)));
    }

    /** A key's scale. */
    public static int of(Key key) {
        return transpose(C_MAJOR, key.majorTonic());
    }
}
