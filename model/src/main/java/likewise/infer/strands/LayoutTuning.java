package likewise.infer.strands;

import java.util.List;

/**
 * The numbers by which phrase A is laid on phrase B. Like the strand search's other numbers, they were set by trial on
 * the changes that docs/training.md scores, and are checked on other seeds. Costs are nats.
 */
final class LayoutTuning {
    /**
     * A way in which the notes at phrase B's landmarks may follow one voice of A.
     *
     * @param sign 1 if they move with the voice, -1 if they move against it, and 0 if they stay on one pitch
     * @param inScale whether they may be a semitone off at little cost, as happens when steps are counted in a scale
     * @param cost how unlikely this contour is
     */
    record Contour(int sign, boolean inScale, double cost) {}

    /**
     * At most this many notes of the first chord, from the lowest, are tried as the voice that leads to the landmarks.
     */
    static final int MAX_VOICES = 5;

    /** How many different sets of landmarks are kept from following every chord, with no beats counted. */
    static final int LAYOUTS_WITHOUT_BEATS = 3;

    /** Landmarks are dropped if they cost this much more for each chord than the best that count no beats. */
    static final double MAX_EXTRA_COST = 1.2;

    /** Phrase B is taken to be less than this many times slower or faster than A. */
    static final double MAX_PACE = 5.0;

    /** A guess at B's pace is tried only if it differs from each earlier guess by more than this, as a logarithm. */
    static final double MIN_PACE_DIFFERENCE = 0.15;

    /** How far B's true pace may well be from a guess, as a share of the guess. */
    static final double PACE_DEVIATION = 0.12;

    /** In rubato, one chord's figure is taken to be at most this many times slower or faster than the mean. */
    static final double MAX_STRETCH = 1.6;

    /** A layout with rubato is tried only if some chord's pace differs from the mean by more than this share. */
    static final double MIN_RUBATO_SHARE = 0.05;

    /** A chord's time deviates this many times as far as the score follower expects of one note after another. */
    static final double CHORD_DEVIATION_FACTOR = 1.5;

    /** The most that a landmark costs for being early or late, since the player may have hesitated. */
    static final double HESITATION_COST = 3.2;

    /** The cost of a chord for which no landmark is found. */
    static final double NO_LANDMARK_COST = 5;

    /**
     * The cost of a landmark that is 0, 1, 2, or more semitones from the expected pitch. It stops rising because a
     * table of pitches may lead anywhere.
     */
    static final List<Double> PITCH_COSTS = List.of(0.0, 1.8, 2.4, 3.0);

    /** The cost of a landmark that is one semitone from the expected pitch, if the contour counts in a scale. */
    static final double IN_SCALE_COST = 0.2;

    /**
     * The contours that are tried: a transposition in semitones, one in scale steps, a mirror and a drone. Between them
     * they cover every pitch rule.
     */
    static final List<Contour> CONTOURS = List.of(
            new Contour(1, false, 0), new Contour(1, true, 0.3), new Contour(-1, true, 1), new Contour(0, false, 1));

    /** What counting beats adds to the mean cost of a chord's landmark. */
    static final double BEATS_COST = 0.1;

    /**
     * A note is taken for a repeat if its own pitch was struck less than this share of the gap between chords before.
     */
    static final double REPEAT_SHARE = 0.55;

    /**
     * A note is also taken for a repeat if a pitch one semitone away was struck less than this share of that gap
     * before.
     */
    static final double NEIGHBOUR_SHARE = 0.2;

    /** The extra cost of a landmark on a note that is taken for a repeat. */
    static final int REPEAT_COST = 1;

    /** A key that outlasts the next chord's onset by less than this is only legato, and is no part of that chord. */
    static final double LEGATO_MILLIS = 100;

    /** A key that is down for at least this share of the time to the next chord counts as held until that chord. */
    static final double HELD_SHARE = 0.6;

    /** The last chord's figure may go on for this many times as long as that chord was held. */
    static final double LAST_CHORD_FACTOR = 2.2;

    /** A repeat that would come within this many slacks of its key's release may be left out of phrase B. */
    static final double OPTIONAL_END_SLACKS = 1.5;

    /**
     * The slack, which is how far a note of B may well be from its time, is this share of the median gap between B's
     * notes.
     */
    static final double SLACK_SHARE = 0.2;

    /** The least slack, however quick the notes are. */
    static final double MIN_SLACK_MILLIS = 20;

    /** The greatest slack, however slow the notes are. */
    static final double MAX_SLACK_MILLIS = 50;

    /** Gaps of up to this length lie within a chord, and are left out of the median gap. */
    static final double WITHIN_CHORD_MILLIS = 30;

    /** Chords come steadily if the longest gap between them is less than this many times the shortest. */
    static final double STEADY_GAP_FACTOR = 1.5;

    /** The shortest beat that is counted in phrase A, about 350 BPM. */
    static final double MIN_BEAT_MILLIS = 170;

    /** The longest beat that is counted in phrase A, about 43 BPM. */
    static final double MAX_BEAT_MILLIS = 1400;

    /** If some chords have no answer, phrase B's first note may come after at most this many of A's chords. */
    static final int MAX_SKIPPED_CHORDS = 7;

    private LayoutTuning() {}
}
