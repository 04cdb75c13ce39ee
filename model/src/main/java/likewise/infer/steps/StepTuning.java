package likewise.infer.steps;

import java.util.List;

/**
 * The numbers by which a step pattern is read. They were set by trial on generated patterns, played exactly and by loose hands.
 * Costs are nats, and ratios are logarithms.
 */
final class StepTuning {
    // Notes are one stroke while each follows the last within so long. A strum is kept from this spread.
    static final double STROKE_MILLIS = 42;
    static final double STRUM_MILLIS = 18;

    // The paces tried for B against A, as a factor apart and so many either way, and what any but A's own costs.
    static final double PACE_FACTOR = 1.1;
    static final int PACES_EACH_WAY = 6;
    static final double OTHER_PACE_COST = 1.5;

    // A chord's answer begins within so long and a share of the chord before. Search looks so many deviations away.
    static final double CHORD_START_MILLIS = 20;
    static final double CHORD_START_SHARE = 0.04;
    static final double CHORD_START_REACH = 6;

    // What each chord gains by needing no such share.
    static final double STRICT_GAIN = 1;

    // A note outside its chord, a chord that changes between strokes, and a last chord whose answer is longer or
    // shorter by a share.
    static final double FOREIGN_NOTE_COST = 1.5;
    static final double BETWEEN_STROKES_COST = 2;
    static final double LAST_CHORD_SHARE = 0.2;

    // A stroke this near a chord's start is its first. Keys that are up for this long are a rest.
    static final double ON_CHORD_MILLIS = 50;
    static final double REST_MILLIS = 300;

    // The deviations tried for gaps that have so long added, for strums, velocities and lengths, and what each number
    // of a cycle costs.
    static final double GAP_FLOOR_MILLIS = 120;
    static final List<Double> GAP_NOISE = List.of(0.02, 0.035, 0.055, 0.085);
    static final List<Double> STRUM_NOISE = List.of(5.0, 9.0, 15.0, 24.0);
    static final List<Double> LEVEL_NOISE = List.of(0.05, 0.09, 0.15);
    static final List<Double> LENGTH_NOISE = List.of(0.1, 0.2, 0.35);
    static final double NUMBER_COST = 2.5;

    // A cycle is borne out if it is seen twice, or nearly. A long one is once so many of its hits have come again.
    static final double USUAL_ROUNDS = 1.9;
    static final int HITS_AGAIN = 8;
    static final double LEAST_ROUNDS = 1.4;

    // So many origins at most. More would fit anything.
    static final int MAX_ORIGINS = 2;

    // A rhythm fills its chords within this share. If it does not, that costs so much.
    static final double FILL_SHARE = 0.1;
    static final double CUT_OFF_COST = 14;

    static final double LONG_CYCLE_CHORDS = 1.5;

    // An accent counts from this ratio. Notes outlast their chord, or stop with it, by more than this time.
    static final double MIN_ACCENT = 0.12;
    static final double OVERHANG_MILLIS = 70;

    // An order is this long at most, unless it keeps step with the rhythm. A note costs so much in it, and one that it
    // does not give.
    static final int MAX_FREE_ORDER = 32;
    static final double SLOT_NOTE_COST = 2.5;
    static final double WRONG_NOTE_COST = 7;

    // The strand GAE sees a place on so many chords, and by so many origins.
    static final int SLOT_CHORDS = 10;
    static final int ORIGINS_TRIED = 5;

    // What a step pattern costs at all, each hit of an uneven rhythm, a place whose notes were said before, and an
    // unlikely start.
    static final double PATTERN_COST = 5;
    static final double HIT_COST = 1;
    static final double REPEATED_SLOT_COST = 1;
    static final double START_COST = 1.5;

    // A start that is dearer than the best by this much is not judged.
    static final double MAX_EXTRA_COST = 6;

    // A time is put on a pulse within so long or so many standard errors.
    static final double SNAP_MILLIS = 9;
    static final double SNAP_ERRORS = 3;

    // How well B's pace is known, and the evidence that a reading needs, with more for each row.
    static final double PACE_DEVIATION = 0.03;
    static final double MIN_EVIDENCE = 4;
    static final double ROW_EVIDENCE = 1.5;

    private StepTuning() {}
}
