package likewise.harmony;

import likewise.music.PitchClasses;

/**
 * The plainest major scale that holds what was heard lately, for the degrees that the playing leaves open. It moves no
 * further than it must, but a first chord gives its own major or natural minor scale.
 */
final class PlainScale {
    /** On C: a major triad, the relative minor's, and both together. */
    private static final int[] TONIC_CHORDS = {ChordKinds.MAJOR, ChordKinds.of(9, 0, 4), ChordKinds.of(9, 0, 4, 7)};

    private static final int DO_RE_MI = ChordKinds.of(0, 2, 4);

    /** So many pitch classes say more than any chord among them. */
    private static final int SETTLED_CLASSES = 5;

    private int first;
    private boolean fits;
    private boolean settled;

    /** Whether it has had to leave the scale that it started in. */
    private boolean moved;

    void start(int tonicPlace, boolean known) {
        first = tonicPlace - 1;
        fits = true;
        settled = known;
        moved = false;
    }

    void copy(PlainScale other) {
        first = other.first;
        fits = other.fits;
        settled = other.settled;
        moved = other.moved;
    }

    /** Takes the pitch classes that were heard lately, and whether the last has just joined them in a chord. */
    void fit(int classes, boolean together) {
        fits = ChordKinds.isDiatonic(classes);
        if (fits && !LineOfFifths.holds(first, classes)) {
            first = Math.floorMod(LineOfFifths.scaleNear(first + 3, classes), 12);
            settled = false;
            moved = true;
        }
        settled |= Integer.bitCount(classes) >= SETTLED_CLASSES;
        for (int tonic = 0; tonic < 12 && !settled; tonic++) {
            if (namesTonic(PitchClasses.transpose(classes, LineOfFifths.pitchClass(-tonic)), together)) {
                first = tonic - 1;
            }
        }
    }

    /** Three white keys in a row do not leave C major, nor does a tune's sixth leave a minor chord's scale. */
    private boolean namesTonic(int classesOnC, boolean together) {
        for (int chord : TONIC_CHORDS) {
            if (classesOnC == chord) {
                return true;
            }
        }
        return (moved && classesOnC == DO_RE_MI) || (together && classesOnC == ChordKinds.MAJOR_SEVENTH);
    }

    /** Whether it holds all that was heard lately. If not, it is the last one that did. */
    boolean fits() {
        return fits;
    }

    /** The place of its middle note, when it is spelled as near as can be to another. */
    int middle(double near) {
        return first + 3 + 12 * (int) Math.round((near - first - 3) / 12);
    }
}
