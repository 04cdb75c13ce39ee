package likewise.harmony;

import likewise.music.PitchClasses;

/**
 * The line of fifths, on which a note has the place that a score spells it by: F is -1, C is 0 and F# is 6. A major
 * scale is seven places in a row. Sets of pitch classes are bits, C lowest.
 */
final class LineOfFifths {

    private LineOfFifths() {}

    static int letter(int place) {
        return Math.floorMod(place, 7);
    }

    static int pitchClass(int place) {
        return Math.floorMod(7 * place, 12);
    }

    /** The major scale that begins at a place, which is its fourth's. */
    static int scale(int first) {
        return PitchClasses.transpose(PitchClasses.C_MAJOR, pitchClass(first + 1));
    }

    static boolean holds(int first, int classes) {
        return (classes & ~scale(first)) == 0;
    }

    /** The first place of the major scale that holds a set, with its middle nearest to a place. There must be one. */
    static int scaleNear(int middle, int classes) {
        int first = middle - 3;
        for (int i = 1; i < 12 && !holds(first, classes); i++) {
            first += i % 2 == 0 ? i : -i;
        }
        return first;
    }
}
