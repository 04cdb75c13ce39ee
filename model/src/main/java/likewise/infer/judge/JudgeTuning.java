package likewise.infer.judge;

import java.util.List;

/**
 * The judge's model of a player. It was set by trial, so that a pianist's two takes of one passage pass for the same and
 * unrelated phrases do not. Costs are nats, and ratios are logarithms.
 */
public final class JudgeTuning {
    // Notes closer than this were meant to be together.
    public static final double TOGETHER_MILLIS = 33;

    // The cost of a note too many or too few, of a repeat that B need not have, and the most for a note's timing.
    public static final double SLIP = 4;
    public static final double ABSENT = 0.7;
    public static final double MAX_MISFIT = 5.5;

    // The follower's paths, and how far it looks: in notes after a hesitation, and in time beyond a share of the gap.
    public static final int PATHS = 6;
    public static final int LOOK_AHEAD_NOTES = 8;
    public static final double REACH_MILLIS = 250;
    public static final double REACH_SHARE = 0.7;

    // Its noise: a finger's, the start's, a share of each gap, and the tempo's drift.
    public static final double FINGER_VARIANCE = 12 * 12;
    public static final double START_VARIANCE = 100 * 100;
    public static final double RUBATO = 0.08;
    public static final double PACE_VARIANCE_PER_MILLI = 1e-6;
    // At this squared deviation it half believes a jump.
    public static final double JUMP = 25;

    // No rubato accounts for a note that is out by so long and a share of its gap.
    public static final double OUT_OF_TIME_MILLIS = 55;
    public static final double OUT_OF_TIME_SHARE = 0.3;

    // How far a player's onsets or lengths may stray, against the usual.
    public static final List<Double> STEADINESS = List.of(0.3, 0.4, 0.55, 0.75, 1.0);

    // Lengths are inexact: all may be out by this for nothing.
    public static final double FREE_TOUCH = 0.55;
    public static final double LENGTH_WEIGHT = 0.6;
    public static final double LENGTH_DEVIATION = 0.4;
    public static final double LENGTH_FLOOR_MILLIS = 30;

    // Velocities scatter: at least, usually, and by a factor on A's.
    public static final double LEAST_SCATTER = 0.06;
    public static final double LEVEL_DEVIATION = 0.15;
    public static final double SCATTER_FACTOR = 1.5;

    // A level is plain from this ratio, and by so many standard errors where it is all that shows.
    public static final double PLAIN_LEVEL = Math.log(1.28);
    public static final double SURE_ALONE = 7;

    // For a refusal's advice: below this F1 B hardly comes from A, and so many wrong notes may be a hand's.
    public static final double RELATED_F1 = 0.6;
    public static final int FEW_SLIPS = 3;

    // A as it was played must sound this share of B's notes, though B be three times as slow as A.
    public static final double LEAST_SOUNDED = 0.3;

    private JudgeTuning() {}
}
