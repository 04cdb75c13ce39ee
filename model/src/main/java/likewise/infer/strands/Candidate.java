package likewise.infer.strands;

import java.util.List;
import likewise.gae.StrandInput;
import likewise.infer.pulse.PulseTuning;
import likewise.pattern.Condition;
import likewise.pattern.PitchRule;
import likewise.pattern.Strand;
import likewise.pattern.Timing;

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
        PitchRule rule,
        int from,
        int to,
        int shownClasses,
        StrandInput input) {

    public int base() {
        return rule.base(from, to);
    }

    /** What it costs to say this strand, in nats. */
    public double complexity() {
        return Strand.COST
                + rule.cost(base())
                + filter.selector().cost()
                + filter.origin().cost()
                + Timing.of(filter.delay(), filter.period()).cost();
    }

    /** How much less it costs after another strand: what the two share is said once. */
    double savingAfter(Candidate earlier) {
        boolean samePeriod = filter.period() > 0
                && Math.abs(earlier.filter.period() / filter.period() - 1) < PulseTuning.SAME_TIME_SHARE;
        boolean sameNote = filter.selector().equals(earlier.filter.selector())
                && filter.origin().equals(earlier.filter.origin())
                && rule.equals(earlier.rule)
                && base() == earlier.base();
        return costSharedWith(earlier)
                + (samePeriod ? Timing.TIME_COST : 0)
                + (samePeriod && sameNote ? Timing.TIME_COST : 0);
    }

    /** An origin, or a condition or its opposite. */
    double costSharedWith(Candidate earlier) {
        Condition own = filter.selector().condition();
        Condition other = earlier.filter.selector().condition();
        return (filter.origin().equals(earlier.filter.origin())
                        ? filter.origin().cost()
                        : 0)
                + (own != null && (own.equals(other) || own.opposite().equals(other)) ? own.cost() : 0);
    }
}
