package likewise.infer.strands;

/**
 * The numbers by which the speed and touch of strands are measured, and by which a fit is accepted. They were set by
 * trial on the scored changes and on a pianist's figures, so that what was meant counts and a hand's unevenness does
 * not. Costs and evidence are nats, and velocities are MIDI's units.
 */
final class MeasureTuning {
    /** When a pulse is fitted, a hand's timing is taken to deviate by at least this much. */
    static final double MIN_DEVIATION_MILLIS = 9;

    /** A hand's deviation is taken to be this many times the median timing error of its delayed notes. */
    static final double DEVIATION_FACTOR = 1.5;

    /** Strands that sound once are rounded to a note value if that moves the latest of them by no more than this. */
    static final double LOCK_MILLIS = 10;

    /**
     * Chords are on the clock's beats if the gaps between them miss whole beats by less than this many steps, on
     * average.
     */
    static final double ON_BEAT_STEPS = 0.4;

    /**
     * If some strands repeat already, the others are made to go round only in a cycle of at most this many of the
     * shortest period.
     */
    static final double MAX_CYCLE_PERIODS = 2.5;

    /** A figure is made to go round only if the rest at its end is at most this many times its widest gap. */
    static final double MAX_CYCLE_REST = 1.7;

    /** The extra cost of a figure in which some strands repeat, while another sounds once with a fixed length. */
    static final double PARTLY_REPEATING_COST = 3;

    /**
     * What is added to the cost of a figure that was made to go round. It is negative, since players expect a figure to
     * go round.
     */
    static final double CYCLE_COST = -3;

    /** Within a figure, a strand is louder or softer than its keys only if that shows by this many standard errors. */
    static final double SURE_IN_FIGURE = 3.5;

    /** A note that ends within this time of its pitch being struck again may have been cut short. */
    static final double CUT_MILLIS = 25;

    /**
     * In a figure, notes get a fixed length if they last less than this share of the time that their keys were held.
     */
    static final double SHORT_IN_FIGURE = 0.65;

    /** If no strand is delayed or repeats, notes get a fixed length if they last less than this share of that time. */
    static final double SHORT_ALONE = 0.45;

    /** The shortest fixed length. */
    static final double MIN_LENGTH_MILLIS = 20;

    /**
     * One account of the notes' lengths replaces the usual one only if its mean error is less by this, as a logarithm.
     */
    static final double LENGTH_MARGIN = 0.1;

    /**
     * A delayed note can show that it ends with its key only if it starts within this share of the time that the key is
     * held.
     */
    static final double STARTS_WITHIN_SHARE = 0.8;

    /** Such notes end with their keys if they usually outlast them by less than this share of their delay. */
    static final double OVERHANG_SHARE = 0.55;

    /** The judge is told that phrase B's pace may well differ from the layout's by this share. */
    static final double PACE_DEVIATION = 0.03;

    /**
     * If no strand is delayed or repeats, phrase B may be at most this many times slower or faster than A. More would
     * be a change of its own, such as half time.
     */
    static final double MAX_PACE = 1.6;

    /**
     * The evidence that each answered note gives. A pitch is right by chance about one time in ten, and this is ln 10.
     */
    static final double EVIDENCE_PER_NOTE = 2.3;

    /**
     * The evidence that strands need if they have no origin or condition. They need none on a single chord, or with a
     * table.
     */
    static final double MIN_EVIDENCE = 1.5;

    /**
     * The evidence that strands with an origin or a condition need, since those give the search many more chances. Each
     * strand that does more than move by octaves needs {@link #MIN_EVIDENCE} besides.
     */
    static final double WIDE_EVIDENCE = 4.5;

    /**
     * The most origins and conditions that strands may have between them, since enough would fit anything. If they have
     * any, then having slips counts as one more.
     */
    static final int MAX_EXTRA_RULES = 2;

    /** Towards {@link #MAX_EXTRA_RULES}, a figure in which only some strands repeat counts as this many. */
    static final int PARTLY_REPEATING_RULES = 2;

    /** No slip is forgiven in a phrase B of fewer notes than this. From this many, one is. */
    static final int FIRST_SLIP_NOTES = 8;

    /** One more slip is forgiven for each so many notes of phrase B. */
    static final int NOTES_PER_SLIP = 20;

    /** The standard deviation of a velocity, apart from the part that grows with it. */
    static final double VELOCITY_NOISE = 2;

    /** The part of a velocity's standard deviation that grows with it, as a share of the velocity. */
    static final double VELOCITY_SHARE = 0.045;

    /** The greatest mean square error, in those deviations, with which a factor or a curve fits. */
    static final double CURVE_MISFIT = 2.5;

    /** The greatest mean square error, in those deviations, with which a ramp fits. */
    static final double RAMP_MISFIT = 6;

    /** The evidence that a fitted factor, curve or ramp needs, against velocities that are mere chance. */
    static final double CURVE_EVIDENCE = 5;

    /** The evidence that such a fit needs if the pair changes nothing but velocities. */
    static final double CURVE_EVIDENCE_ALONE = 2;

    /** Velocities that are mere chance are taken to fall anywhere in a range of this many units. */
    static final double CHANCE_SPAN = 70;

    /** When evidence is weighed, no hand's mean square error is taken to be less than this, in deviations. */
    static final double MIN_MISFIT = 0.1;

    /**
     * A curve or a ramp is looked for only if the usual level is plainly wrong for at least this share of the notes.
     */
    static final double OFF_SHARE = 0.25;

    /** A level is plainly wrong for a note only if it misses the note's velocity by at least this much. */
    static final int OFF_UNITS = 6;

    /** A curve is fitted only if phrase A's loudest key has at least this many times the velocity of its softest. */
    static final double MIN_VELOCITY_RATIO = 1.5;

    /**
     * Legato, a tail or a long fixed length is looked for once notes outlast their keys by this mean logarithm, which
     * is a factor of about 1.6.
     */
    static final double TOO_LONG_RATIO = 0.45;

    /**
     * Such a length must fit with a mean error below this logarithm. Beside a change of pitch the limit is halved,
     * since a hand often changes its touch when it plays other notes.
     */
    static final double MAX_LENGTH_ERROR = 0.13;

    private MeasureTuning() {}
}
