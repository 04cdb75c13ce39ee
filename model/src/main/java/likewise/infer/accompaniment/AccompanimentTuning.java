package likewise.infer.accompaniment;

/**
 * The numbers by which an accompaniment is read. They were set by trial on songs of POP909 that are not kept for testing, played
 * loosely, and on phrases that have nothing to do with their chords. Costs are nats, and ratios are logarithms.
 */
final class AccompanimentTuning {
    // Phrase A has at most so many chords. One that is shorter than this is only a hand that is landing.
    static final int MAX_CHORDS = 16;
    static final double LANDING_MILLIS = 250;

    static final int MAX_LANDING_STROKES = 3;

    // B has so many strokes to a chord. Fewer are a voicing, which does not go round.
    static final double MIN_STROKES_PER_CHORD = 2;

    /** So many of the best pulses go on to be laid on the chords. */
    static final int GRIDS = 10;

    /** What a pulse gains by being a sixteenth, an eighth, a quarter or a half note of the clock. Any other note value gains half. */
    static final double LOCK_GAIN = 4;

    /** Notes on one pulse that are spread over this time or more are kept as a rolled chord. */
    static final double ROLL_MILLIS = 45;

    // B keeps A's pace within the first, or else at a cost within the second, and never beyond these factors.
    static final double SAME_PACE_DEVIATION = 0.05;
    static final double OTHER_PACE_DEVIATION = 0.25;
    static final double OTHER_PACE_COST = 2;
    static final double MIN_PACE = 0.45;
    static final double MAX_PACE = 4.5;

    // A chord of A is held for this share of its time. Its length is known so well, and the last one's so well.
    static final double HELD_SHARE = 0.95;
    static final double CHORD_NOISE = 0.08;
    static final double LAST_CHORD_NOISE = 0.25;

    // What it costs that a chord is of another length than the first, that it begins with no stroke, or after a pause.
    static final double UNEQUAL_COST = 1.5;
    static final double REST_COST = 2.5;
    static final double PAUSE_COST = 5;

    // A chord of three or nine pulses to a power of two costs the first, one of five or seven the second, and one that
    // is no whole number of beats the third.
    static final double TRIPLE_COST = 0.7;
    static final double ODD_COST = 4;
    static final double OFF_BEAT_COST = 2.5;

    // A note outside its chord. So many ways to lay the chords are followed.
    static final double FOREIGN_NOTE_COST = 1.5;
    static final int PATHS = 6;

    // The share of an accompaniment's notes that are its chord's, in a plain and in a florid one, and what the florid
    // costs.
    static final double PLAIN_SHARE = 0.93;
    static final double FLORID_SHARE = 0.68;
    static final double FLORID_COST = 1.2;

    // A note outside the scale too costs more. The lowest note is the bass or the root so often.
    static final double CHROMATIC_COST = 0.7;
    static final double BASS_SHARE = 0.85;

    // The evidence that the first chord needs, and that several do. No figure may speak against its chord by more than
    // the last.
    static final double EVIDENCE_OF_ONE = 0.5;
    static final double EVIDENCE_OF_SEVERAL = 3.5;
    static final double MIN_FIGURE_EVIDENCE = -4;

    // A note lasts this many steps at least. An added pair is brought to the first one's speed from within this factor.
    static final double SHORTEST_STEPS = 0.15;
    static final double SAME_FIGURE_FACTOR = 1.3;

    private AccompanimentTuning() {}
}
