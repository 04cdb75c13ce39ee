package likewise.harmony;

import static likewise.music.PitchClasses.transpose;

/**
 * Tells what kind of chord a set of pitch classes makes, on any root. Sets are bits, as in {@code PitchClasses}. The
 * answers for all 4,096 sets are worked out in advance, so that the note path only looks them up.
 */
final class ChordKinds {
    static final int MAJOR = of(0, 4, 7);
    static final int MAJOR_SEVENTH = of(0, 4, 7, 11);
    private static final int MINOR = of(0, 3, 7);
    private static final int DOMINANT_SEVENTH = of(0, 4, 7, 10);
    private static final int DIMINISHED_SEVENTH = of(0, 3, 6, 9);
    private static final int HARMONIC_MINOR = of(0, 2, 3, 5, 7, 8, 11);
    private static final int FIFTH = of(7);
    private static final int MINOR_SIXTH = of(8);
    private static final int SET_COUNT = 1 << 12;

    private static final boolean[] DIATONIC = subsetTable(LineOfFifths.scale(0));
    private static final boolean[] IN_TRIAD = subsetTable(MAJOR, MINOR);
    private static final boolean[] IN_DOMINANT = subsetTable(DOMINANT_SEVENTH, DIMINISHED_SEVENTH);
    private static final boolean[] IN_SEVENTH =
            subsetTable(DOMINANT_SEVENTH, DIMINISHED_SEVENTH, MAJOR_SEVENTH, of(0, 3, 7, 10), of(0, 3, 6, 10));

    /**
     * Indexed by the pitch classes that a set lacks. A set contains a chord exactly if everything that it lacks lies
     * outside that chord, which lets {@link #subsetTable} build this table from the chords' complements.
     */
    private static final boolean[] HAS_CHORD_BY_COMPLEMENT =
            subsetTable(~MAJOR, ~MINOR, ~of(0, 3, 6), ~of(0, 4, 10), ~of(0, 3, 10), ~of(0, 4, 11));

    private ChordKinds() {}

    static int of(int... pitchClasses) {
        int classes = 0;
        for (int pitchClass : pitchClasses) {
            classes |= 1 << pitchClass;
        }
        return classes;
    }

    /** Builds a table that is true for every subset of the given sets, in any transposition. */
    private static boolean[] subsetTable(int... sets) {
        boolean[] table = new boolean[SET_COUNT];
        table[0] = true;
        for (int set : sets) {
            for (int root = 0; root < 12; root++) {
                int whole = transpose(set & (SET_COUNT - 1), root);
                for (int subset = whole; subset != 0; subset = (subset - 1) & whole) {
                    table[subset] = true;
                }
            }
        }
        return table;
    }

    /** Returns whether some major scale holds all the notes. */
    static boolean isDiatonic(int classes) {
        return DIATONIC[classes];
    }

    /** Returns whether the notes include a major, minor or diminished triad, or a seventh chord without its fifth. */
    static boolean hasChord(int classes) {
        return HAS_CHORD_BY_COMPLEMENT[~classes & (SET_COUNT - 1)];
    }

    /** Returns whether the notes are exactly a major or minor triad. */
    static boolean isTriad(int classes) {
        return Integer.bitCount(classes) == 3 && IN_TRIAD[classes];
    }

    /** Returns whether one seventh chord holds all the notes: dominant, major, minor, half-diminished or diminished. */
    static boolean isInSeventh(int classes) {
        return IN_SEVENTH[classes];
    }

    /** Returns whether one dominant seventh or diminished seventh chord holds all the notes. */
    static boolean isInDominant(int classes) {
        return IN_DOMINANT[classes];
    }

    /**
     * Returns whether some notes are foreign to a chord. They are not if a major scale holds both them and the chord,
     * or if a harmonic minor scale does in which the chord is the tonic or the dominant.
     */
    static boolean clash(int chord, int notes) {
        boolean fits = isDiatonic(chord | notes);
        for (int shift = 0; shift < 12 && !fits; shift++) {
            boolean tonicOrDominant = (transpose(chord, shift) & (FIFTH | MINOR_SIXTH)) == FIFTH;
            fits = tonicOrDominant && (transpose(chord | notes, shift) & ~HARMONIC_MINOR) == 0;
        }
        return !fits;
    }
}
