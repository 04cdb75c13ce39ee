package likewise.infer.strands;

import java.util.List;
import likewise.gae.StrandInput;
import likewise.infer.pulse.PulseTuning;
import likewise.pattern.Condition;
import likewise.pattern.PitchRule;
import likewise.pattern.Strand;
import likewise.pattern.Timing;

/**
 * A guess at the strand that gave the anchor, which is the earliest note of phrase B that is not yet explained. It says
 * which note of A the anchor comes from, when such notes are answered, and how the pitch is counted. If the anchor is
 * E4 and comes from C4, one candidate counts four semitones, another two scale steps, and a third is a drone on E4.
 *
 * @param filter which notes of A the strand answers, and when
 * @param impulses the moments at which the filter expects a note of B
 * @param rule how the pitch is counted
 * @param from the pitch that the anchor is counted from, transposed from the pair's key into C major
 * @param to the anchor's pitch, transposed in the same way
 * @param shownClasses the pitch classes in C major of all the notes that the filter takes, as bits
 * @param input what the strand GAE is told about this candidate
 */
public record Candidate(
        TimeFilter filter,
        List<TimeFilter.Impulse> impulses,
        PitchRule rule,
        int from,
        int to,
        int shownClasses,
        StrandInput input) {

    /**
     * Returns the {@link PitchRule#base base} of the pitch rule. For a transposition, that is its interval in
     * semitones.
     */
    public int base() {
        return rule.base(from, to);
    }

    /** Returns how unlikely this strand is in a reading, in nats. */
    public double complexity() {
        return Strand.COST
                + rule.cost(base())
                + filter.selector().cost()
                + filter.origin().cost()
                + Timing.of(filter.delay(), filter.period()).cost();
    }

    /**
     * Returns how many nats less this strand costs beside an earlier one, because what the two share is paid for once.
     * They may share an origin, a condition and a period, and with the period also the note that they play.
     */
    double savingAfter(Candidate earlier) {
        boolean samePeriod = filter.period() > 0
                && Math.abs(earlier.filter.period() / filter.period() - 1) < PulseTuning.SAME_TIME_SHARE;
        boolean sameNote = filter.selector().equals(earlier.filter.selector())
                && filter.origin().equals(earlier.filter.origin())
                && rule.equals(earlier.rule)
                && base() == earlier.base();
        return costSharedWith(earlier)
                + (samePeriod ? Timing.TIME_COST_NATS : 0)
                + (samePeriod && sameNote ? Timing.TIME_COST_NATS : 0);
    }

    /**
     * Returns the cost of the origin and the condition that an earlier strand has too. Opposite conditions count as
     * one.
     */
    double costSharedWith(Candidate earlier) {
        Condition own = filter.selector().condition();
        Condition other = earlier.filter.selector().condition();
        return (filter.origin().equals(earlier.filter.origin())
                        ? filter.origin().cost()
                        : 0)
                + (own != null && (own.equals(other) || own.opposite().equals(other)) ? own.cost() : 0);
    }
}
