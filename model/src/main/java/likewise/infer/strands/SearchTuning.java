package likewise.infer.strands;

/**
 * The numbers that bound the search for strands, set by trial as a trade between docs/training.md's scores and the time of a capture.
 * The strand GAE is trained on the candidates that they leave. Costs are nats.
 */
final class SearchTuning {
    // The keys and layouts that are tried, and the anchors asked about in the likeliest and in any other.
    // Unlike a clock, a count gives the same reading on every machine.
    static final int MAX_KEYS = 5;
    static final int MAX_LAYOUTS = 8;
    static final int FIRST_ANCHORS = 28;
    static final int FURTHER_ANCHORS = 9;

    // What another key costs than one that was given, or found, and how much more of A may lie outside it.
    static final double NOT_GIVEN_KEY_COST = 5;
    static final double LESS_LIKELY_KEY_COST = 0.5;
    static final double OUTSIDE_SHARE = 0.13;

    static final double KEY_WEIGHT_OF_B = 0.5;

    // Within this factor, another pulse is the same figure at another tempo.
    static final double SAME_FIGURE_FACTOR = 1.42;

    // A strand's reach: eight steps shown at half speed, the fastest trill, four octaves, and so many slacks early.
    static final double MAX_DELAY_MILLIS = 2300;
    static final double MIN_PERIOD_MILLIS = 38;
    static final int MAX_INTERVAL = 48;
    static final double EARLY_SLACKS = 2.5;

    static final int PERIOD_CHORDS = 2;

    // The periods tried for a note, the share of impulses that must hit at first and once measured, and how many stay.
    static final int PERIODS_PER_NOTE = 4;
    static final double MIN_SHARE_AT_FIRST = 0.4;
    static final double MIN_SHARE_MEASURED = 0.6;
    static final int MAX_CANDIDATES = 32;

    static final double TABLE_PROMISE_FACTOR = 0.5;

    // Of guesses that promise as much, that with the simpler origin stays.
    static final double ORIGIN_COST_WEIGHT = 0.01;

    // A note strays further by this share of its delay, and periods this close are one. Its reach is in slacks.
    static final double DRIFT_SHARE = 0.04;
    static final double REACH_SLACKS = 3;

    // The choices followed from an anchor, and the rows that are judged: by their rough cost, and for strict time.
    static final int CHOICES_PER_ANCHOR = 8;
    static final int JUDGED_PATHS = 5;
    static final int JUDGED_STRICT_PATHS = 2;

    // The most that one choice counts for, a row of choices, and a row beside one that has explained everything.
    static final double MAX_CHOICE_COST = 7;
    static final double MAX_PATH_COST = 14;
    static final double RIVAL_PATH_MARGIN = 6;

    // A row goes ahead by so much for all of B, and for each strand.
    static final double UNEXPLAINED_COST = 4;
    static final double GAIN_PER_STRAND = 0.8;
    // So much of a table's notes must be new, and a strand has so many hits to a miss.
    static final double TABLE_NEW_SHARE = 0.7;
    static final int MATCHES_PER_MISS = 3;

    // A row's looseness is the cost of so many notes at this deviation, and counts so much more for strict time.
    static final double TIMING_NOTES = 12;
    static final double TIMING_DEVIATION_MILLIS = 50;
    static final double STRICT_WEIGHT = 6;

    // A condition takes and leaves so many notes, velocities differ by so much across it, and so many are proposed.
    static final int MIN_CONDITION_NOTES = 2;
    static final int VELOCITY_GAP = 12;
    static final int MAX_CONDITIONS = 2;

    // The anchors asked about with every kind of strand, and for one place of a step pattern.
    static final int WIDE_ANCHORS = 16;
    static final int SLOT_ANCHORS = 8;

    // Anchors times B's notes: the most for a capture, and for a search that is only a second opinion.
    static final int USUAL_WORK = 3200;
    static final int BRIEF_WORK = 600;

    private SearchTuning() {}
}
