package likewise.harmony;

/**
 * The numbers by which {@link ScaleFollower} spells notes and chooses a scale. They were chosen among round values, one
 * at a time, on the music and the passages that docs/performance.md lists.
 *
 * <p>Distances between spellings are in fifths, along the {@link LineOfFifths}. When a played note is spelled, a bonus
 * or penalty of 1 is worth one fifth of distance from the music's centre. The weights that choose a letter's accidental
 * have no unit, and matter only against one another.
 */
final class ScaleFollowingTuning {
    /** The chord's centre is the mean spelling of about this many of the latest notes. */
    static final double CHORD_MEMORY_NOTES = 8;

    /**
     * The key's centre is the mean spelling of about this many notes. The music's centre lies halfway between the two.
     */
    static final double KEY_MEMORY_NOTES = 32;

    /** The counts of how often each spelling was played remember about this many notes. */
    static final double COUNT_MEMORY_NOTES = 48;

    /** At the start, each note of a key that is known counts as played this many times. */
    static final double KNOWN_KEY_COUNT = 4;

    /** At the start, each note of a key that is only guessed counts as played this many times. */
    static final double GUESSED_KEY_COUNT = 1;

    /** Added to every count before its logarithm is taken, so that a spelling that was never played stays possible. */
    static final double UNHEARD_COUNT = 0.7;

    /** If this many of the latest notes fit one major scale, they are spelled as notes of that scale. */
    static final int DIATONIC_NOTES = 12;

    /** In spelling a note, the bonus for the sharper of its two spellings, such as G# over Ab. */
    static final double SHARP_BONUS = 1.5;

    /**
     * The further bonus for the sharper spelling if the semitone below was struck more lately than the semitone above.
     */
    static final double RISING_BONUS = 1.5;

    /** In spelling a note, the factor on the logarithm of how often a spelling was played. */
    static final double FAMILIAR_BONUS = 1;

    /** The time constant with which {@link #RISING_BONUS} fades after the semitone below was struck. */
    static final double RISING_SECONDS = 5;

    /**
     * The penalty for a spelling whose letter has just sounded with another accidental, as G and G# seldom sound
     * together.
     */
    static final double CLASH_PENALTY = 2;

    /** The time constant with which {@link #CLASH_PENALTY} fades. */
    static final double CLASH_SECONDS = 1;

    /**
     * A note more than this many fifths from the music's centre is respelled if it moves by a semitone to a note of its
     * own letter. An Ab that rises to A becomes a G#.
     */
    static final double CHROMATIC_FIFTHS = 4;

    /** The note that a chromatic note leads to must follow within this time for the chromatic note to be respelled. */
    static final double LEADING_SECONDS = 0.7;

    /**
     * In choosing a letter's accidental for the scale, the weight of the accidental that the letter was last heard
     * with.
     */
    static final double LAST_HEARD_WEIGHT = 2.5;

    /** The weight of an accidental whose pitch class has just stopped sounding. */
    static final double SOUNDED_WEIGHT = 3;

    /** In choosing an accidental, the factor on the logarithm of how often it was played. */
    static final double FAMILIAR_WEIGHT = 0.7;

    /** The time constant with which {@link #LAST_HEARD_WEIGHT} fades. */
    static final double LAST_HEARD_SECONDS = 1.5;

    /** The time constant with which {@link #SOUNDED_WEIGHT} fades. */
    static final double SOUNDED_SECONDS = 0.7;

    /** The weight of an accidental whose note is being held. */
    static final double HELD_WEIGHT = 4;

    /** The weight of the accidental that came with the same motif the last time; see {@link RecentAccidentals}. */
    static final double RECALLED_WEIGHT = 2.5;

    /** The weight that an accidental loses for each fifth by which it lies more than a tritone from the latest note. */
    static final double DISSONANCE_PENALTY = 0.5;

    /** The weight that an accidental loses for each fifth between it and the chord's centre. */
    static final double REMOTENESS_PENALTY = 0.2;

    /** The weight of an accidental that is in the {@link PlainScale}. */
    static final double PLAIN_SCALE_WEIGHT = 0.5;

    /**
     * A pitch class was heard "lately" if it was struck within this many notes, and also meets {@link #LATELY_SECONDS}.
     */
    static final int LATELY_NOTES = 128;

    /** A pitch class that has been silent for this long no longer counts as heard lately. */
    static final double LATELY_SECONDS = 20;

    /** Keys that are struck within this time of one another count as struck together. */
    static final double TOGETHER_SECONDS = 0.05;

    /**
     * The stricter limit for keys a semitone apart, since the notes of a chromatic run can come as fast as a chord's.
     */
    static final double SEMITONE_TOGETHER_SECONDS = 0.02;

    /** The number of pitch classes that make a chord. */
    static final int CHORD_SIZE = 3;

    /** A chord still counts as held for this long after its release, which bridges the gap when it is struck again. */
    static final double CHORD_GAP_SECONDS = 0.1;

    /** Notes that are joined by semitones are a chromatic run once they span this many semitones. */
    static final int CHROMATIC_RUN_SEMITONES = 3;

    /** A note more than this many semitones from the melodic line is taken for the other hand's. */
    static final int LINE_REACH_SEMITONES = 14;

    private ScaleFollowingTuning() {}
}
