package likewise.infer.strands;

/**
 * The numbers by which speed and touch are measured, and a reading is accepted. They were set by trial on the
 * scored changes and a pianist's figures, so that what is meant counts and a hand's unevenness does not.
 */
final class MeasureTuning {
    // A hand's deviation: its least, and a factor on what was seen.
    static final double MIN_DEVIATION_MILLIS = 9;
    static final double DEVIATION_FACTOR = 1.5;

    // A short time locks to a note value within so long, and chords to beats within so many steps.
    static final double LOCK_MILLIS = 10;
    static final double ON_BEAT_STEPS = 0.4;

    // A figure goes round with a chord of up to so many periods, if that leaves no rest longer than so many gaps.
    static final double MAX_CYCLE_PERIODS = 2.5;
    static final double MAX_CYCLE_REST = 1.7;
    // Going round only in part costs nats, and going round whole saves some.
    static final double PARTLY_REPEATING_COST = 3;
    static final double CYCLE_COST = -3;

    // Standard errors that a level needs within a figure. A note that ends this near its next stroke was cut.
    static final double SURE_IN_FIGURE = 3.5;
    static final double CUT_MILLIS = 25;

    // A length is fixed below these shares of what was held, and has a least. An ending must win by this logarithm.
    static final double SHORT_IN_FIGURE = 0.65;
    static final double SHORT_ALONE = 0.45;
    static final double MIN_LENGTH_MILLIS = 20;
    static final double LENGTH_MARGIN = 0.1;

    // A note that starts within this share of its source ends with it, if it overhangs by less than that of its delay.
    static final double STARTS_WITHIN_SHARE = 0.8;
    static final double OVERHANG_SHARE = 0.55;

    // How well B's pace is known, and how much slower or faster it may be before that is a change of its own.
    static final double PACE_DEVIATION = 0.03;
    static final double MAX_PACE = 1.6;

    // A pitch is about one of ten, in nats, and a reading needs so much evidence.
    static final double EVIDENCE_PER_NOTE = 2.3;
    static final double MIN_EVIDENCE = 1.5;

    // Origins and conditions give search many more chances, so they need more. Each strand that moves by other than
    // octaves adds the above again.
    static final double WIDE_EVIDENCE = 4.5;

    // Enough origins and conditions would fit anything. A slip counts as one, and going round only in part as two.
    static final int MAX_EXTRA_RULES = 2;
    static final int PARTLY_REPEATING_RULES = 2;

    // One slip is forgiven from so many notes, and one more for each so many.
    static final int FIRST_SLIP_NOTES = 8;
    static final int NOTES_PER_SLIP = 20;

    // A velocity strays by so much, and by a share of itself. A curve fits within this mean square of that, and a ramp
    // within that.
    static final double VELOCITY_NOISE = 2;
    static final double VELOCITY_SHARE = 0.045;
    static final double CURVE_MISFIT = 2.5;
    static final double RAMP_MISFIT = 6;

    // It needs so many nats against velocities that fall anywhere in a span, and fewer if nothing else changes.
    // No hand's mean square is taken to be less than the last.
    static final double CURVE_EVIDENCE = 5;
    static final double CURVE_EVIDENCE_ALONE = 2;
    static final double CHANCE_SPAN = 70;
    static final double MIN_MISFIT = 0.1;

    // A curve is looked for once this share of the notes is plainly off, by so many units at least.
    // A's velocities must span this ratio.
    static final double OFF_SHARE = 0.25;
    static final int OFF_UNITS = 6;
    static final double MIN_VELOCITY_RATIO = 1.5;

    // Another kind of length is looked for once notes are this much too long, as a mean logarithm.
    // It must fit that well, and beside a change of pitch twice as well, since a hand often changes its touch.
    static final double TOO_LONG_RATIO = 0.45;
    static final double MAX_LENGTH_ERROR = 0.13;

    private MeasureTuning() {}
}
