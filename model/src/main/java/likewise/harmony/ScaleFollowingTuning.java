package likewise.harmony;

/** The numbers by which the scale is followed. docs/performance.md tells how they were chosen. */
final class ScaleFollowingTuning {
    // In notes: the memories of the chord's centre, the key's centre, and how often each place was played.
    static final double CHORD_NOTES = 8;
    static final double KEY_NOTES = 32;
    static final double COUNTED_NOTES = 48;

    // At the start, each note of a key that is known or only guessed counts as played so many times.
    static final double KNOWN_COUNT = 4;
    static final double GUESSED_COUNT = 1;

    // Added to every count, so that a place that was never played is still possible.
    static final double UNHEARD = 0.7;

    // If the pitch classes of this many notes fit one major scale, they are spelled as it.
    static final int DIATONIC_NOTES = 12;

    // In spelling, against distance from the centre: a sharp, one reached from below, and a place often played.
    static final double SHARP = 1.5;
    static final double RISING = 1.5;
    static final double FAMILIAR = 1;
    static final double RISING_SECONDS = 5;

    // Two accidentals on one letter seldom sound together.
    static final double CLASH = 2;
    static final double CLASH_SECONDS = 1;

    // A note this far from the centre that moves on by a semitone is spelled again, as leading to where it went.
    static final double CHROMATIC = 4;
    static final double LEADING_SECONDS = 0.7;

    // In choosing an accidental: it was the letter's last, its pitch just sounded, and it is often played.
    static final double LAST = 2.5;
    static final double SOUNDED = 3;
    static final double COUNTED = 0.7;
    static final double LAST_SECONDS = 1.5;
    static final double SOUNDED_SECONDS = 0.7;

    // Its key is held.
    static final double HELD = 4;

    // It came with this turn of notes the last time.
    static final double RECALLED = 2.5;

    // For each fifth beyond a tritone from the note, and from the centre.
    static final double DISSONANT = 0.5;
    static final double REMOTE = 0.2;

    // It is in the plain scale.
    static final double PLAIN = 0.5;

    // Lately is within so many notes, and so long.
    static final int LATELY_NOTES = 128;
    static final double LATELY_SECONDS = 20;

    // Keys within this time are struck together. A semitone must be closer, as a run can be that fast.
    static final double TOGETHER_SECONDS = 0.05;
    static final double SEMITONE_TOGETHER_SECONDS = 0.02;

    // So many pitch classes make a chord. It is held across a gap this long, as when it is struck again.
    static final int CHORD_SIZE = 3;
    static final double GAP_SECONDS = 0.1;

    // In semitones: the compass that makes a chromatic run, and how far from a line a note is the other hand's.
    static final int RUN = 3;
    static final int REACH = 14;

    private ScaleFollowingTuning() {}
}
