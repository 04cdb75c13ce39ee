package likewise.infer.strands;

import java.util.List;
import likewise.gae.PitchRule;
import likewise.gae.StrandInput;
import likewise.pattern.Selector;

/**
 * A guess at the next strand: the anchor comes from one note of A through a filter, counted in one way.
 *
 * @param from that note's pitch, moved into C major
 * @param to the anchor's pitch, likewise
 * @param shownClasses the pitch classes of the filter's notes in C major, as bits
 */
public record Candidate(
        Filter filter,
        List<Filter.Impulse> impulses,
        PitchRule way,
        int from,
        int to,
        int shownClasses,
        StrandInput input) {

    /** What it costs to say a delay or a period. */
    private static final double TIME_COST = 1.5;

    public int base() {
        return way.base(from, to);
    }

    /** What it costs to say this strand, in nats. The cheaper of two readings is the simpler. */
    public double complexity() {
        return 3
                + pitchCost()
                + selectorCost()
                + (filter.delay() > 0 ? TIME_COST : 0)
                + (filter.period() > 0 ? TIME_COST : 0);
    }

    /** How much less it costs after another strand: what the two share is said once. */
    double saving(Candidate earlier) {
        boolean period = filter.period() > 0 && Math.abs(earlier.filter.period() / filter.period() - 1) < 0.06;
        boolean note = filter.selector() == earlier.filter.selector() && way == earlier.way && base() == earlier.base();
        // The notes of a table's chord go together.
        boolean chord = way == PitchRule.TABLE && earlier.way == PitchRule.TABLE;
        return (period ? TIME_COST : 0) + (period && note ? TIME_COST : 0) + (chord ? pitchCost() / 2 : 0);
    }

    double pitchCost() {
        return switch (way) {
            case SEMITONES -> base() == 0 ? 0 : base() % 12 == 0 ? 1 : 2.6;
            case STEPS -> 3;
            case FIXED -> 3.4;
            case SCALE_MIRROR -> 4;
            case MIRROR -> 4.4;
            case TABLE -> 12;
        };
    }

    double selectorCost() {
        return filter.selector() == Selector.EVERY ? 0 : filter.selector().isVoice() ? 1 : 2;
    }
}
