package likewise.infer.strands;

import java.util.Comparator;
import java.util.List;
import likewise.infer.judge.Verdict;
import likewise.music.Key;
import likewise.pattern.Strand;
import likewise.pattern.StrandSet;
import org.jspecify.annotations.Nullable;

/**
 * A set of strands that was found for some pairs, with the judge's verdict on it.
 *
 * @param strands in the pairs' key
 * @param pitchAlternatives other strand sets that give the same notes for phrase A, but other pitches for notes that A did not
 *     have. If A is only C4 and F4, "a major third up" and "two scale steps up" are two such sets.
 * @param layout how phrase A was laid on phrase B to find the strands
 * @param pulseMillis the unit of the strands' delays and periods as they were played in B, or 0 if they have none
 * @param cost how complex the strands are, plus how badly they fit, in nats
 * @param fault a message that says what in B was not understood, or null if the strands may be played
 */
public record StrandFit(
        StrandSet strands,
        List<StrandSet> pitchAlternatives,
        Key key,
        Layout layout,
        double pulseMillis,
        Verdict verdict,
        double cost,
        @Nullable String fault) {

    /**
     * Puts the fits that may be played first, from the cheapest. The others follow, from the one that gives most of B.
     */
    public static final Comparator<StrandFit> BEST_FIRST = Comparator.comparing((StrandFit fit) -> fit.fault != null)
            .thenComparingDouble(fit -> fit.fault == null ? fit.cost : -fit.verdict.f1());

    /**
     * Returns this fit with other strands and a cost that is higher by {@code extraCost}. The verdict is kept, and the
     * {@link #pitchAlternatives} are dropped.
     */
    public StrandFit withStrands(StrandSet newStrands, double extraCost) {
        return new StrandFit(newStrands, List.of(), key, layout, pulseMillis, verdict, cost + extraCost, fault);
    }

    /**
     * Whether the strands give every note of phrase B without a table of pitches, so that another key could do no
     * better.
     */
    public boolean isExact() {
        return fault == null
                && verdict.slips() == 0
                && strands.strands().stream().noneMatch(Strand::isTable);
    }
}
