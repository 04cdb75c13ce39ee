package likewise.infer.steps;

import java.util.List;

/**
 * The numbers by which a step pattern is read. They were set by trial on generated patterns, played both exactly and by
 * loose hands. Costs and evidence are nats.
 */
final class StepTuning {
    /** Notes are one stroke as long as each follows the one before within this time. */
    static final double STROKE_MILLIS = 42;

    /** A stroke is kept as a strum if its lowest and highest notes are usually at least this far apart. */
    static final double STRUM_MILLIS = 18;

    /** Each pace that is tried for phrase B against A is this many times the one before. */
    static final double PACE_FACTOR = 1.1;

    /** This many paces slower than A's are tried, and as many faster. */
    static final int PACES_EACH_WAY = 6;

    /** The cost of any pace but A's own. */
    static final double OTHER_PACE_COST = 1.5;

    /** The standard deviation of a chord's start in phrase B, apart from the part that grows with the chord before. */
    static final double CHORD_START_MILLIS = 20;

    /** The part of that deviation that grows, as a share of the length of the chord before. */
    static final double CHORD_START_SHARE = 0.04;

    /** A chord's start is looked for up to this many deviations after it is due. */
    static final double CHORD_START_REACH = 6;

    /** What each change of chord saves if phrase B is taken to keep A's exact times, with no deviation that grows. */
    static final double STRICT_GAIN = 1;

    /**
     * The cost of a note of phrase B whose pitch class is not in its chord. A slot with less evidence than this is also
     * doubted, and may be read again without such notes.
     */
    static final double FOREIGN_NOTE_COST = 1.5;

    /** The cost of a chord that starts between two strokes, and not on one. */
    static final double BETWEEN_STROKES_COST = 2;

    /** The last chord's answer may well be longer or shorter than that chord was held, by this share. */
    static final double LAST_CHORD_SHARE = 0.2;

    /** A stroke falls on a chord's start if it is less than this late, or less than half of this early. */
    static final double ON_CHORD_MILLIS = 50;

    /**
     * Keys that are up for this long before the next chord make a rest. A key that is held for half this time into the
     * next chord is part of it.
     */
    static final double REST_MILLIS = 300;

    /**
     * This is added to gaps before they are compared as logarithms, since a short gap is not played more exactly in
     * proportion.
     */
    static final double GAP_FLOOR_MILLIS = 120;

    /** The standard deviations that are tried for those logarithms of gaps, from a steady hand to a loose one. */
    static final List<Double> GAP_NOISE = List.of(0.02, 0.035, 0.055, 0.085);

    /** The standard deviations that are tried for the spread of a strum, in milliseconds. */
    static final List<Double> STRUM_NOISE = List.of(5.0, 9.0, 15.0, 24.0);

    /** The standard deviations that are tried for the logarithm of a velocity. */
    static final List<Double> LEVEL_NOISE = List.of(0.05, 0.09, 0.15);

    /** The standard deviations that are tried for the logarithm of a length. */
    static final List<Double> LENGTH_NOISE = List.of(0.1, 0.2, 0.35);

    /** The cost of each value in a cycle of gaps, strums, accents or lengths. It keeps cycles short. */
    static final double NUMBER_COST = 2.5;

    /** A cycle is borne out if phrase B has this many rounds of it, which is twice or nearly. */
    static final double USUAL_ROUNDS = 1.9;

    /** A long cycle is borne out sooner, once this many of its hits have come again. */
    static final int HITS_AGAIN = 8;

    /**
     * Even a long cycle needs this many rounds. No pattern is looked for unless B has this many strokes for each chord,
     * and one more.
     */
    static final double LEAST_ROUNDS = 1.4;

    /** A pattern's rows may have at most this many different origins, since more would fit anything. */
    static final int MAX_ORIGINS = 2;

    /**
     * A rhythm fits its chords if the longer of a round and a chord is a whole multiple of the shorter, within this
     * share.
     */
    static final double FILL_SHARE = 0.1;

    /** The cost of an uneven rhythm that does not fit its chords. */
    static final double CUT_OFF_COST = 14;

    /**
     * A round of more than this many chords is meant to span several. A shorter one fits only if at least half of the
     * chords have whole rounds of hits.
     */
    static final double LONG_CYCLE_CHORDS = 1.5;

    /**
     * A ratio of velocities counts from this logarithm, which is about 13%. If no hit's accent reaches it, none is
     * kept.
     */
    static final double MIN_ACCENT = 0.12;

    /** A note that ends within this time of its chord's end stopped with the chord. One that ends later outlasts it. */
    static final double OVERHANG_MILLIS = 70;

    /** An order of notes has at most this many slots, unless its length is a multiple of the rhythm's. */
    static final int MAX_FREE_ORDER = 32;

    /** While an order's length is chosen, the cost of each note in each slot. */
    static final double SLOT_NOTE_COST = 2.5;

    /**
     * While an order's length is chosen, the cost of each note of phrase B that its slot does not give, or that B
     * lacks.
     */
    static final double WRONG_NOTE_COST = 7;

    /** The strand GAE is shown a slot on at most this many chords. */
    static final int SLOT_CHORDS = 10;

    /** If several origins could each serve all the slots, at most this many are tried. */
    static final int ORIGINS_TRIED = 5;

    /** What a reading costs for being a step pattern at all. */
    static final double PATTERN_COST = 5;

    /** What a reading costs for each hit in its cycle. */
    static final double HIT_COST = 1;

    /** What a slot costs if an earlier slot has the same strands. */
    static final double REPEATED_SLOT_COST = 1;

    /** The cost of an unusual way of starting, such as an arpeggio that runs on across its chords. */
    static final double START_COST = 1.5;

    /**
     * A way of starting is not judged if its cycles cost more than the best by this, plus half of {@link #NUMBER_COST}
     * for each chord.
     */
    static final double MAX_EXTRA_COST = 6;

    /**
     * A time that is this near to a pulse is always rounded to it. Two lags of a strum that are this near are the same.
     */
    static final double SNAP_MILLIS = 9;

    /** A gap is also rounded to a pulse from within this many standard errors of its measurement. */
    static final double SNAP_ERRORS = 3;

    /** The judge is told that phrase B's pace may well differ from the pattern's by this share. */
    static final double PACE_DEVIATION = 0.03;

    /** The evidence that any step pattern needs, or else it may fit by chance. */
    static final double MIN_EVIDENCE = 4;

    /** The further evidence that each of its rows needs. */
    static final double ROW_EVIDENCE = 1.5;

    private StepTuning() {}
}
