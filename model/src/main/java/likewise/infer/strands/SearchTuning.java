package likewise.infer.strands;

/**
 * The numbers that bound the search for strands. They were set by trial, as a trade between docs/training.md's scores
 * and the time that a capture takes to read. The strand GAE is trained on the candidates that they leave. The search is
 * limited by counts, because unlike a clock those give the same reading on every machine. Costs are nats.
 */
final class SearchTuning {
    /** At most this many keys are tried. */
    static final int MAX_KEYS = 5;

    /** At most this many layouts of one pair are tried. */
    static final int MAX_LAYOUTS = 8;

    /**
     * How many anchors the network is asked about in the first key's two likeliest layouts. The second layout gets this
     * many only if the first gave no exact fit.
     */
    static final int FIRST_ANCHORS = 28;

    /**
     * How many anchors the network is asked about in any other layout or key. A whole search may always ask about this
     * many.
     */
    static final int FURTHER_ANCHORS = 9;

    /** The extra cost of a fit in another key than the one that the player has set. */
    static final double NOT_GIVEN_KEY_COST = 5;

    /** The extra cost of a fit in another key than the likeliest, if the player has set none. */
    static final double LESS_LIKELY_KEY_COST = 0.5;

    /**
     * If no key is set, a key is tried only if the share of phrase A outside its scale is within this of the best
     * key's.
     */
    static final double OUTSIDE_SHARE = 0.13;

    /** When keys are ranked, all of phrase B's notes together weigh this much, against 1 for each note of A. */
    static final double KEY_WEIGHT_OF_B = 0.5;

    /**
     * Two pulses or periods within this factor of each other are the same figure at another tempo. It is about the
     * square root of 2, half way to the next note value.
     */
    static final double SAME_FIGURE_FACTOR = 1.42;

    /** The longest delay of a strand. It allows for eight steps that are shown at half speed. */
    static final double MAX_DELAY_MILLIS = 2300;

    /** The shortest period of a strand, which is that of the fastest trill. */
    static final double MIN_PERIOD_MILLIS = 38;

    /** An anchor may be at most this many semitones, or four octaves, from the note that it comes from. */
    static final int MAX_INTERVAL = 48;

    /** An anchor may be at most this many slacks earlier than the note that it comes from. */
    static final double EARLY_SLACKS = 2.5;

    /** Periods are looked for under this many chords, those that are held longest. */
    static final int PERIOD_CHORDS = 2;

    /** Under each of those chords, the times to this many repeats of the first answer are tried as the period. */
    static final int PERIODS_PER_NOTE = 4;

    /** A guess is dropped at once unless this share of its impulses meet a note, with the delay that the anchor has. */
    static final double MIN_SHARE_AT_FIRST = 0.4;

    /**
     * A guess is dropped unless this share of its impulses meet a note, once its delay and period have been measured.
     */
    static final double MIN_SHARE_MEASURED = 0.6;

    /** At most this many candidates for one anchor go to the network. */
    static final int MAX_CANDIDATES = 32;

    /** A table's promise is multiplied by this, since a table meets a note of almost any pitch. */
    static final double TABLE_PROMISE_FACTOR = 0.5;

    /**
     * This share of its origin's cost is taken off a guess's promise, so that of two equal guesses the simpler stays.
     */
    static final double ORIGIN_COST_WEIGHT = 0.01;

    /**
     * A note deviates by this share of its time from the key's onset, besides the slack. Two periods that differ by no
     * more than this share are also taken to be the same.
     */
    static final double DRIFT_SHARE = 0.04;

    /** A note can match an impulse from at most this many slacks away. */
    static final double REACH_SLACKS = 3;

    /** At most this many of the candidates that the network likes best are decoded and followed from one anchor. */
    static final int CHOICES_PER_ANCHOR = 8;

    /** How many paths of one search are judged for having the lowest rough cost. */
    static final int JUDGED_PATHS = 5;

    /** How many paths are also judged for having the lowest cost in strict time. */
    static final int JUDGED_STRICT_PATHS = 2;

    /** The most that one choice adds to a path's cost, however unlikely the network finds it. */
    static final double MAX_CHOICE_COST = 7;

    /** A path is given up once its choices cost this much. A candidate that alone costs this much is not decoded. */
    static final double MAX_PATH_COST = 14;

    /**
     * Once a path explains everything, others are extended only while their choices cost less than its choices and
     * timing, plus this.
     */
    static final double RIVAL_PATH_MARGIN = 6;

    /**
     * When paths are queued, one that explains nothing of phrase B is put back by this cost, and any other by its
     * share.
     */
    static final double UNEXPLAINED_COST = 4;

    /** When paths are queued, each strand brings a path forward by this cost, so that begun paths get finished. */
    static final double GAIN_PER_STRAND = 0.8;

    /** More than this share of a table's matches must be notes that no earlier strand explains. */
    static final double TABLE_NEW_SHARE = 0.7;

    /** A strand needs at least this many matches for each miss. */
    static final int MATCHES_PER_MISS = 3;

    /** A path's timing cost is the mean cost of its matches' timing, times this many notes. */
    static final double TIMING_NOTES = 12;

    /** The standard deviation by which a match's timing is costed. */
    static final double TIMING_DEVIATION_MILLIS = 50;

    /** For a player who keeps strict time, the timing cost is added this many more times. */
    static final double STRICT_WEIGHT = 6;

    /** A condition must take at least this many notes of phrase A, and leave at least as many. */
    static final int MIN_CONDITION_NOTES = 2;

    /** For a condition on velocity, the notes that it takes and those that it leaves must be this many units apart. */
    static final int VELOCITY_GAP = 12;

    /** At most this many conditions are proposed for one division of the notes. */
    static final int MAX_CONDITIONS = 2;

    /** The most anchors that the network is asked about in one layout, in a search with origins and conditions. */
    static final int WIDE_ANCHORS = 16;

    /** The most anchors that the network is asked about for one slot of a step pattern. */
    static final int SLOT_ANCHORS = 8;

    /** The most work that the plain search of one pair may do, counted as anchors times the notes of phrase B. */
    static final int USUAL_WORK = 3200;

    /**
     * The most work, counted in the same way, for a second opinion, and for each layout of a search with origins and
     * conditions.
     */
    static final int BRIEF_WORK = 600;

    private SearchTuning() {}
}
