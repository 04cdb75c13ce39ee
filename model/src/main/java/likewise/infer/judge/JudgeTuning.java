package likewise.infer.judge;

import java.util.List;

/**
 * The judge's model of how exactly a person plays. The numbers were set by trial, so that a pianist's two takes of one
 * passage pass for the same and unrelated phrases do not. Costs are in nats, and ratios of lengths or velocities are
 * natural logarithms.
 */
public final class JudgeTuning {
    /** Notes whose onsets are closer than this were meant to be struck together. */
    public static final double TOGETHER_MILLIS = 33;

    /** The cost of each note that phrase B has too many or too few. */
    public static final double SLIP_COST = 4;

    /** The cost of phrase B lacking a repeat that it need not have. */
    public static final double OPTIONAL_NOTE_COST = 0.7;

    /**
     * The most that one note's timing can cost. It is less than the two slips that leaving the note unmatched would
     * cost.
     */
    public static final double MAX_TIMING_COST = 5.5;

    /** How many of the cheapest ways to match the notes so far are kept while a phrase is followed. */
    public static final int MAX_PATHS = 6;

    /**
     * The follower always tries this many played notes after its last match, so that it recovers from a long
     * hesitation.
     */
    public static final int LOOK_AHEAD_NOTES = 8;

    /** The follower also tries the played notes within this time of when a note is due, plus {@link #REACH_SHARE}. */
    public static final double REACH_MILLIS = 250;

    /** The share of the gap since the last match that is added to {@link #REACH_MILLIS}. */
    public static final double REACH_SHARE = 0.7;

    /** The variance of one finger's onset around the time that the player meant, in squared milliseconds. */
    public static final double FINGER_VARIANCE = 12 * 12;

    /** The variance of the time at which the phrase starts, in squared milliseconds. */
    public static final double START_VARIANCE = 100 * 100;

    /** The standard deviation of a gap between notes, as a share of the gap. */
    public static final double RUBATO_SHARE = 0.08;

    /** How fast the tempo drifts: the variance that each millisecond adds to the factor on the expected times. */
    public static final double PACE_VARIANCE_PER_MILLI = 1e-6;

    /**
     * The square of the deviation, in standard deviations, at which the follower half believes that the player has
     * jumped. It then moves its estimate of the position at least halfway to the note.
     */
    public static final double JUMP_SQUARED_DEVIATIONS = 25;

    /** No rubato accounts for a note that is early or late by more than this, plus {@link #OUT_OF_TIME_SHARE}. */
    public static final double OUT_OF_TIME_MILLIS = 55;

    /** The share of the gap before a note that is added to {@link #OUT_OF_TIME_MILLIS}. */
    public static final double OUT_OF_TIME_SHARE = 0.3;

    /** The factors on the usual scatter of onsets or lengths that are tried for a player. The cheapest one is used. */
    public static final List<Double> STEADINESS_FACTORS = List.of(0.3, 0.4, 0.55, 0.75, 1.0);

    /**
     * All of B's notes may be longer or shorter by up to this ratio at no cost, since players are inexact about
     * lengths.
     */
    public static final double FREE_LENGTH_RATIO = 0.55;

    /** The factor on the cost of the lengths, against 1 for onsets and velocities. */
    public static final double LENGTH_WEIGHT = 0.6;

    /** The usual standard deviation of the ratio of a note's length to its expected length. */
    public static final double LENGTH_DEVIATION = 0.4;

    /** Added to two lengths before their ratio is taken, so that very short notes do not give large ratios. */
    public static final double LENGTH_FLOOR_MILLIS = 30;

    /**
     * The standard deviation of velocity ratios that any hand is assumed to have, even if a few notes happen to agree.
     */
    public static final double MIN_LEVEL_DEVIATION = 0.06;

    /** The usual standard deviation of the ratio of a note's velocity to its expected velocity. */
    public static final double LEVEL_DEVIATION = 0.15;

    /** B's velocities may scatter this many times as much as A's do, if that is more than {@link #LEVEL_DEVIATION}. */
    public static final double SCATTER_FACTOR = 1.5;

    /** The ratio of velocities from which notes are plainly louder or softer, and not just unevenly played. */
    public static final double PLAIN_LEVEL = Math.log(1.28);

    /**
     * By how many standard errors notes must be louder or softer to be believed, when nothing else shows that it was
     * meant.
     */
    public static final double SURE_LEVEL_STANDARD_ERRORS = 7;

    /** Below this F1, a refusal advises the player to keep B closer to A, since B hardly comes from A at all. */
    public static final double RELATED_F1 = 0.6;

    /** With up to this many wrong notes, a refusal suggests that they may have been slips. */
    public static final int FEW_SLIPS = 3;

    /**
     * When phrase A's keys are held as they really were, a reading must sound at least this share of B's notes. The
     * share is low enough to allow for a B that is three times as slow as A.
     */
    public static final double MIN_SOUNDED_SHARE = 0.3;

    private JudgeTuning() {}
}
