package likewise.infer.accompaniment;

/**
 * The numbers by which an accompaniment is read. They were set by trial on songs of POP909 that are not kept for
 * testing, played loosely, and on phrases that have nothing to do with their chords. Costs and evidence are nats.
 */
final class AccompanimentTuning {
    /** Phrase A may have at most this many chords. */
    static final int MAX_CHORDS = 16;

    /** A chord of phrase A that is shorter than this is only a hand that is still landing. */
    static final double LANDING_MILLIS = 250;

    /** Phrase A may have at most this many strokes for each chord, counting those of a hand that is still landing. */
    static final int MAX_LANDING_STROKES = 3;

    /** Phrase B needs this many strokes for each chord, on average. Fewer are a voicing, which does not go round. */
    static final double MIN_STROKES_PER_CHORD = 2;

    /** This many of the cheapest grids of pulses go on to be divided among the chords. */
    static final int GRIDS = 10;

    /**
     * The cost that a pulse saves by being a sixteenth, an eighth, a quarter or a half note of the clock. Any other
     * note value saves half.
     */
    static final double LOCK_GAIN = 4;

    /** Notes on one pulse that are spread over this time or more are kept as a rolled chord. */
    static final double ROLL_MILLIS = 45;

    /** The standard deviation of the logarithm of B's pace against A's, if B keeps A's tempo. */
    static final double SAME_PACE_DEVIATION = 0.05;

    /** The standard deviation of the logarithm of B's pace against A's, if B has a tempo of its own. */
    static final double OTHER_PACE_DEVIATION = 0.25;

    /** The cost of phrase B having a tempo of its own. */
    static final double OTHER_PACE_COST = 2;

    /** The first chord lasts at least this many times as long in phrase B as in A. */
    static final double MIN_PACE = 0.45;

    /** The first chord lasts at most this many times as long in phrase B as in A. */
    static final double MAX_PACE = 4.5;

    /** A chord of phrase A is taken to be held for this share of its time. That gives the last chord its length. */
    static final double HELD_SHARE = 0.95;

    /** The standard deviation of the logarithm of a chord's length in phrase A, against the length that was meant. */
    static final double CHORD_NOISE = 0.08;

    /**
     * The standard deviation of that logarithm for the last chord, whose end is marked only by a release. Phrase B's
     * end may also well miss the last chord's by this share of the chord.
     */
    static final double LAST_CHORD_NOISE = 0.25;

    /** The cost of a chord that has another length than the first. */
    static final double UNEQUAL_COST = 1.5;

    /** The cost of a chord that has no stroke on its first pulse. */
    static final double REST_COST = 2.5;

    /** The cost of a pause in phrase B between one chord's end and the next one's start. */
    static final double PAUSE_COST = 5;

    /** The cost of a first chord whose pulses are 3 or 9 times a power of two, as in 3/4 or 9/8. */
    static final double TRIPLE_COST = 0.7;

    /** The cost of a first chord whose pulses are 5 or 7 times a power of two. */
    static final double ODD_COST = 4;

    /** The cost of a first chord that is no whole number of beats, if the pulse is a note value of the clock. */
    static final double OFF_BEAT_COST = 2.5;

    /** While the pulses are divided, the cost of each note of phrase B whose pitch class is not in its chord. */
    static final double FOREIGN_NOTE_COST = 1.5;

    /** After each chord, this many of the cheapest ways to divide the pulses are kept. */
    static final int PATHS = 6;

    /** The share of a plain accompaniment's notes that are chord notes. */
    static final double PLAIN_SHARE = 0.93;

    /** The share of a florid accompaniment's notes that are chord notes. The others are passing notes and ornaments. */
    static final double FLORID_SHARE = 0.68;

    /** The cost of taking an accompaniment for a florid one. */
    static final double FLORID_COST = 1.2;

    /** The evidence that is lost, besides, for each note outside the scale. */
    static final double CHROMATIC_COST = 0.7;

    /** The share of figures whose lowest note is their chord's bass or root. */
    static final double BASS_SHARE = 0.85;

    /** The evidence that a pair with one chord needs, to show that its figure belongs to that chord. */
    static final double EVIDENCE_OF_ONE = 0.5;

    /** The evidence that the figures of a pair with several chords need together. */
    static final double EVIDENCE_OF_SEVERAL = 3.5;

    /**
     * The least evidence that any one figure may have. It is negative, so a figure may speak a little against its
     * chord.
     */
    static final double MIN_FIGURE_EVIDENCE = -4;

    /** The shortest length of a note in a figure. */
    static final double SHORTEST_STEPS = 0.15;

    /** A later pair is brought to the first pair's speed if their first figures' lengths are within this factor. */
    static final double SAME_FIGURE_FACTOR = 1.3;

    private AccompanimentTuning() {}
}
