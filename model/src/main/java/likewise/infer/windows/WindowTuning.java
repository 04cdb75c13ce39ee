package likewise.infer.windows;

/**
 * The numbers by which a pair is laid on rolls and read as a window change. They were set by trial on the scored
 * transpositions. Old presets that store no reading are read through these numbers too, so a change here could change
 * their notes.
 *
 * <p>A doubt is an amount that is taken off an F1 score, so a doubted reading must be that much better to be chosen.
 */
public final class WindowTuning {
    /**
     * The lowest F1 with which a change may rebuild phrase B. One wrong note in eight passes, and one in four does not.
     */
    public static final double MIN_REBUILD_F1 = 0.8;

    /** How many of the most promising hypotheses the network tries. */
    public static final int SHORTLIST_SIZE = 4;

    /**
     * At most this many ways to lay a pair on rolls are tried in every key, when none is exact in the likeliest key.
     */
    public static final int FITS_IN_EVERY_KEY = 3;

    /** The doubt on a key other than the one that was given. */
    public static final double OTHER_KEY_DOUBT = 0.05;

    /** The doubt on a named change that is not the simplest of those that explain the rolls best. */
    public static final double NOT_SIMPLEST_DOUBT = 0.06;

    /** The doubt on laying the phrases by their timing instead of chord for chord. */
    public static final double BY_TIMING_DOUBT = 0.02;

    /** The doubt on leaving out one chord as a stumble. */
    public static final double STUMBLE_DOUBT = 0.03;

    /** The doubt on laying the phrases by their timing with phrase A filling only half of the window. */
    public static final double HALF_WINDOW_DOUBT = 0.04;

    /** The doubt on ignoring B's speed in order to read the pair as a retrograde. */
    public static final double RETROGRADE_DOUBT = 0.08;

    /** B is double time if it takes less than this share of A's time. The limit is 0.65, with a hair to spare. */
    public static final double FASTEST_SAME_TIME = 0.645;

    /** B is half time if it takes more than this many times as long as A. The limit is 1.6, with a hair to spare. */
    public static final double SLOWEST_SAME_TIME = 1.61;

    /** Two rhythms differ once a gap of one is out by more than this factor from the matching gap of the other. */
    public static final double RHYTHM_TOLERANCE = 1.45;

    /** A stumble is looked for only in phrases of up to this many chords. */
    public static final int MAX_CHORDS_WITH_A_STUMBLE = 17;

    /** The length of a step is searched for within this many per cent of a first guess. */
    public static final int STEP_SEARCH_PERCENT = 15;

    /**
     * The standard deviation of B's tempo that the judge allows, as a share, once the answer is stretched to B's
     * length.
     */
    public static final double PACE_DEVIATION = 0.1;

    /** One slip is forgiven for every so many notes of phrase B, and one in a shorter phrase too. */
    public static final int NOTES_PER_SLIP = 5;

    /**
     * The cost in nats of describing each voice of a transposition, other than a unison. It is on the scale of a
     * strand's cost.
     */
    public static final double VOICE_COST = 5;

    /** The cost in nats of describing an inversion or a change of mode. */
    public static final double MIRROR_OR_MODE_COST = 7;

    private WindowTuning() {}
}
