package likewise.infer.pulse;

import java.util.List;

/**
 * The numbers by which a pulse is fitted. They were set by trial on the changes and the accompaniments that docs/training.md
 * scores, so that a rhythm which was meant is kept and a hand's unevenness is not. Costs are in nats.
 */
public final class PulseTuning {
    /** A pulse within this share of a note value was meant as that value. */
    public static final double LOCK_SHARE = 0.04;

    // For a line of onsets.

    /** A gap that is less than this many times the shortest gap is one pulse long. */
    static final double ONE_PULSE_FACTOR = 1.5;

    // For measured delays and periods.

    /** The longest time has at most so many pulses. */
    static final int MAX_COUNT = 48;

    /** What a count that does not divide {@link #MAX_COUNT} costs, such as five or seven. */
    static final double ODD_COUNT_COST = 0.7;

    static final double MIN_PULSE_MILLIS = 20;

    /** Two times that differ by less than this share are one and the same. */
    public static final double SAME_TIME_SHARE = 0.06;

    /** A hand strays by this share of a pulse, besides its own deviation. */
    static final double STRAY_SHARE = 0.07;

    /** In a pulse that is longer than this, a hand strays no further. */
    static final double LONG_PULSE_MILLIS = 170;

    /** The variance of even notes may be this many times larger, since a hand leans on them most. */
    static final double EVEN_VARIANCE_FACTOR = 2.2;

    /** Among uneven notes, a deviation beyond this is taken for rhythm. */
    static final double MAX_DEVIATION_MILLIS = 18;

    // For a row of strokes.

    static final double SHORTEST_STROKE_PULSE_MILLIS = 65;
    static final double LONGEST_STROKE_PULSE_MILLIS = 1100;

    /** Each pulse that is tried is this many times longer than the last. */
    static final double PULSE_FACTOR = 1.015;

    /** The swings that are tried, each as the share of a pulse by which every second one is late. */
    static final List<Double> SWINGS = List.of(0.0, 0.12, 0.22);

    /** What any swing costs. */
    static final double SWING_COST = 4;

    /** The deviations of a steady, an ordinary and a loose hand. The one that fits best counts. */
    static final List<Double> NOISE_MILLIS = List.of(10.0, 17.0, 28.0);

    /** A stroke also strays by this share of the gap before it. */
    static final double NOISE_SHARE = 0.02;

    /** This share of a stroke's lateness moves the following pulses with it. */
    static final double FOLLOW_SHARE = 0.5;

    /** A stroke that comes within this time of the last may share its pulse, as the notes of a rolled chord do. */
    static final double SHARED_MILLIS = 110;

    /** What sharing a pulse costs. */
    static final double SHARED_COST = 3;

    private PulseTuning() {}
}
