package likewise.infer.strands;

import java.util.Comparator;
import java.util.List;
import likewise.infer.judge.Verdict;
import likewise.music.Key;
import likewise.pattern.Strand;
import likewise.pattern.StrandSet;
import org.jspecify.annotations.Nullable;

/**
 * A template read as strands, and judged.
 *
 * @param strands in the template's key
 * @param rivals codes that give the same notes for the template, and other pitches elsewhere
 * @param pulseMillis the unit of its times as they were shown, or 0 if it has none
 * @param cost how complex it is, plus how badly it fits
 * @param fault the part of B that was not understood, or null if the reading may be played
 */
public record StrandFit(
        StrandSet strands,
        List<StrandSet> rivals,
        Key key,
        Layout layout,
        double pulseMillis,
        Verdict verdict,
        double cost,
        @Nullable String fault) {

    /** Those that may be played, cheapest first; then the others, best rebuild first. */
    public static final Comparator<StrandFit> BEST_FIRST = Comparator.comparing((StrandFit fit) -> fit.fault != null)
            .thenComparingDouble(fit -> fit.fault == null ? fit.cost : -fit.verdict.f1());

    /** With another code, which costs so much more. */
    public StrandFit with(StrandSet newStrands, double extraCost) {
        return new StrandFit(newStrands, List.of(), key, layout, pulseMillis, verdict, cost + extraCost, fault);
    }

    /** Whether it leaves nothing for another key to do better. */
    public boolean isExact() {
        return fault == null
                && verdict.slips() == 0
                && strands.strands().stream().noneMatch(Strand::isTable);
    }
}
