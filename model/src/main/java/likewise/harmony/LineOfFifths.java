package likewise.harmony;

import likewise.music.PitchClasses;

/**
 * Arithmetic on the line of fifths, which lists notes as a score spells them, each a fifth above the last. A note's
 * <em>spelling</em> is its number on that line: Bb is -2, F is -1, C is 0, G is 1 and F# is 6. A sharp adds 7, and two
 * spellings that are 12 apart, such as Gb and F#, are one pitch class.
 *
 * <p>A major scale is seven spellings in a row. It is identified by the first of them, which is its fourth degree, so C
 * major is -1. Sets of pitch classes are bits, as in {@link PitchClasses}.
 */
final class LineOfFifths {

    private LineOfFifths() {}

    /** Returns a spelling's letter, whatever its accidental, as a number from 0 to 6 in the order C G D A E B F. */
    static int letter(int spelling) {
        return Math.floorMod(spelling, 7);
    }

    static int pitchClass(int spelling) {
        return Math.floorMod(7 * spelling, 12);
    }

    /** Returns the pitch classes of the major scale that begins at a spelling. */
    static int scale(int firstSpelling) {
        return PitchClasses.transpose(PitchClasses.C_MAJOR, pitchClass(firstSpelling + 1));
    }

    /** Returns whether the major scale that begins at a spelling holds all of some pitch classes. */
    static boolean holds(int firstSpelling, int classes) {
        return (classes & ~scale(firstSpelling)) == 0;
    }

    /**
     * Returns the first spelling of a major scale that holds some pitch classes. Of those that do, it is the one whose
     * middle lies nearest to the spelling {@code middle}. Some major scale must hold them.
     */
    static int scaleNear(int middle, int classes) {
        int firstSpelling = middle - 3;
        for (int i = 1; i < 12 && !holds(firstSpelling, classes); i++) {
            firstSpelling += i % 2 == 0 ? i : -i;
        }
        return firstSpelling;
    }
}
