package likewise.infer.strands;

import java.util.List;

/**
 * The numbers by which phrase A is laid on B. Like the reader's others they were set by trial on the changes
 * that docs/training.md scores, and are checked on other seeds. Costs are nats.
 */
final class LayoutTuning {
    /** A line moves with A's at a sign of 1, against it at -1, and not at all at 0. */
    record Contour(int sign, boolean inScale, double cost) {}

    // Finding landmarks: the voices and layouts tried, and how much worse than the best one may be for each chord.
    static final int MAX_VOICES = 5;
    static final int LAYOUTS_WITHOUT_BEATS = 3;
    static final double MAX_EXTRA_COST = 1.2;

    // The paces that B may have against A, how far apart two must be as a logarithm, and how well one is known.
    static final double MAX_PACE = 5.0;
    static final double MIN_PACE_DIFFERENCE = 0.15;
    static final double PACE_DEVIATION = 0.12;

    // In rubato, the most that one chord is slower than the mean, and the least share that counts.
    static final double MAX_STRETCH = 1.6;
    static final double MIN_RUBATO_SHARE = 0.05;

    // Chord follows chord this much less steadily than note follows note. A hesitation, or no landmark, costs so much.
    static final double CHORD_DEVIATION_FACTOR = 1.5;
    static final double HESITATION_COST = 3.2;
    static final double NO_LANDMARK_COST = 5;

    // A landmark's cost by its semitones from the expected pitch, or for one in a scale. A table may lead anywhere.
    static final List<Double> PITCH_COSTS = List.of(0.0, 1.8, 2.4, 3.0);
    static final double IN_SCALE_COST = 0.2;

    // The ways that B's line may follow A's, whichever rule counts its pitches. Counting beats costs a little too.
    static final List<Contour> CONTOURS = List.of(
            new Contour(1, false, 0), new Contour(1, true, 0.3), new Contour(-1, true, 1), new Contour(0, false, 1));
    static final double BEATS_COST = 0.1;

    // A note is a repeat, and no landmark, within these shares of a chord's gap after its own pitch or a neighbour.
    static final double REPEAT_SHARE = 0.55;
    static final double NEIGHBOUR_SHARE = 0.2;

    static final int REPEAT_COST = 1;

    // A note that outlasts the next onset by less is legato. One down for this share of the gap is held until then.
    static final double LEGATO_MILLIS = 100;
    static final double HELD_SHARE = 0.6;

    // The last chord's figure may run this many times its length. No repeat is due within so many slacks of an end.
    static final double LAST_CHORD_FACTOR = 2.2;
    static final double OPTIONAL_END_SLACKS = 1.5;

    // A note of B may stray by a share of the usual gap, within limits. Gaps up to the last are within a chord.
    static final double SLACK_SHARE = 0.2;
    static final double MIN_SLACK_MILLIS = 20;
    static final double MAX_SLACK_MILLIS = 50;
    static final double WITHIN_CHORD_MILLIS = 30;

    // Gaps that differ by less than this factor are steady, or one pulse. A beat lies within these limits.
    static final double STEADY_GAP_FACTOR = 1.5;
    static final double MIN_BEAT_MILLIS = 170;
    static final double MAX_BEAT_MILLIS = 1400;

    // B may begin this many chords into A.
    static final int MAX_SKIPPED_CHORDS = 7;

    private LayoutTuning() {}
}
