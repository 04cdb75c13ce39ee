package likewise.harmony;

import likewise.music.PitchClasses;

/**
 * The plainest major scale that holds the notes that were heard lately. It supplies the degrees that the playing leaves
 * open. The scale moves no further along the {@link LineOfFifths} than the notes force it to, except that a first chord
 * gives its own major or natural minor scale.
 */
final class PlainScale {
    /** The chords that establish C major's scale when nothing else was heard: C, Am and Am7. */
    private static final int[] TONIC_CHORDS = {ChordKinds.MAJOR, ChordKinds.of(9, 0, 4), ChordKinds.of(9, 0, 4, 7)};

    private static final int DO_RE_MI = ChordKinds.of(0, 2, 4);

    /** Once this many pitch classes have been heard, they say more about the scale than any chord among them does. */
    private static final int SETTLED_CLASSES = 5;

    /** The scale's first spelling on the line of fifths, which is that of its fourth degree. */
    private int firstSpelling;

    private boolean holdsRecentNotes;

    /** Whether the scale is well enough known that a tonic chord may no longer move it. */
    private boolean settled;

    /** Whether the notes have ever forced the scale to leave the one that it started as. */
    private boolean moved;

    /** Starts afresh with the major scale on a tonic, which is either known or only a guess. */
    void start(int tonicSpelling, boolean known) {
        firstSpelling = tonicSpelling - 1;
        holdsRecentNotes = true;
        settled = known;
        moved = false;
    }

    void copyFrom(PlainScale other) {
        firstSpelling = other.firstSpelling;
        holdsRecentNotes = other.holdsRecentNotes;
        settled = other.settled;
        moved = other.moved;
    }

    /**
     * Moves the scale, if need be, to hold the pitch classes that were heard lately.
     *
     * @param joinsChord whether the latest note is a new pitch class that was struck as part of a chord
     */
    void fit(int classes, boolean joinsChord) {
        holdsRecentNotes = ChordKinds.isDiatonic(classes);
        if (holdsRecentNotes && !LineOfFifths.holds(firstSpelling, classes)) {
            firstSpelling = Math.floorMod(LineOfFifths.scaleNear(firstSpelling + 3, classes), 12);
            settled = false;
            moved = true;
        }
        settled |= Integer.bitCount(classes) >= SETTLED_CLASSES;
        for (int tonic = 0; tonic < 12 && !settled; tonic++) {
            if (establishesC(PitchClasses.transpose(classes, LineOfFifths.pitchClass(-tonic)), joinsChord)) {
                firstSpelling = tonic - 1;
            }
        }
    }

    /**
     * Returns whether some pitch classes establish the scale of C major. C D E does so only once the scale has moved,
     * so that three white keys such as F G A do not lead away from the starting key. C E G B does so only if its last
     * note was struck in a chord, so that a melody's C over an E minor chord does not lead away from E minor.
     */
    private boolean establishesC(int classesOnC, boolean joinsChord) {
        for (int chord : TONIC_CHORDS) {
            if (classesOnC == chord) {
                return true;
            }
        }
        return (moved && classesOnC == DO_RE_MI) || (joinsChord && classesOnC == ChordKinds.MAJOR_SEVENTH);
    }

    /**
     * Returns whether the scale holds all that was heard lately. If no major scale does, this stays the last one that
     * did.
     */
    boolean holdsRecentNotes() {
        return holdsRecentNotes;
    }

    /**
     * Returns the spelling of the scale's middle note on the line of fifths, which is its second degree. Of enharmonic
     * scales, such as F# and Gb major, the one nearest to the spelling {@code near} is used.
     */
    int middleSpelling(double near) {
        return firstSpelling + 3 + 12 * (int) Math.round((near - firstSpelling - 3) / 12);
    }
}
