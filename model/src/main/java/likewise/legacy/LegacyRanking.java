package likewise.legacy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import likewise.infer.judge.JudgeTuning;
import likewise.infer.strands.StrandFit;
import likewise.pattern.Level;
import likewise.pattern.Origin;
import likewise.pattern.StrandSet;

/** Keeps the strand sets that were found for some pairs best first, as presets of versions 3 and 4 ranked them. */
final class LegacyRanking {
    /** In nats: how much dearer a reading may be, and still win by giving B exactly. */
    private static final double DOUBT = 16;

    /** Periods that differ by less than this many steps are the same. */
    private static final double SAME_TIME = 0.1;

    private final List<StrandFit> readings = new ArrayList<>();

    /** Remembers which fits are exact, since finding their differences takes a while. */
    private final IdentityHashMap<StrandFit, Boolean> exact = new IdentityHashMap<>();

    /** Adds some fits, and tells whether the best now gives phrase B exactly. */
    boolean add(List<StrandFit> more) {
        readings.addAll(more);
        readings.sort(StrandFit.BEST_FIRST);
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        boolean hasPlain = false;
        for (int i = 0;
                i < readings.size()
                        && readings.get(i).fault() == null
                        && readings.get(i).cost() < least;
                i++) {
            // Among plain readings the cheapest is meant, since a dearer one may only fit a hand's looseness.
            boolean plain = isPlain(readings.get(i).strands());
            double cost = plain && hasPlain
                    ? Double.POSITIVE_INFINITY
                    : readings.get(i).cost() + doubt(readings.get(i));
            hasPlain |= plain && !isAtOdds(readings.get(i).strands());
            best = cost < least ? i : best;
            least = Math.min(least, cost);
        }
        Collections.rotate(readings.subList(0, Math.min(readings.size(), best + 1)), 1);
        return isExact();
    }

    /**
     * Returns the extra cost of a fit that is not exact, or whose strands have unrelated periods where a step pattern fits too.
     * A step pattern always pays half as much, since it has more numbers with which to fit a loose hand.
     */
    private double doubt(StrandFit reading) {
        StrandSet strands = reading.strands();

        boolean needless = isAtOdds(strands)
                && readings.stream()
                        .anyMatch(other -> other.fault() == null
                                && other.strands().stepRhythm().isPresent()
                                && other.verdict().cost() < reading.verdict().cost() + JudgeTuning.SLIP_COST);
        return (needless || !isExact(reading) ? DOUBT : 0)
                + (strands.stepRhythm().isPresent() ? DOUBT / 2 : 0);
    }

    private static boolean isAtOdds(StrandSet strands) {
        return strands.strands().stream()
                .anyMatch(strand -> strand.repeats()
                        && Math.abs(Math.IEEEremainder(strands.period(), strand.period())) > SAME_TIME);
    }

    private static boolean isPlain(StrandSet strands) {
        return strands.stepRhythm().isEmpty()
                && strands.strands().stream()
                        .allMatch(strand -> strand.pitch().origin().equals(Origin.PLAYED)
                                && strand.selector().condition() == null
                                && strand.level() instanceof Level.Factor);
    }

    boolean isExact() {
        return !readings.isEmpty() && isExact(readings.get(0));
    }

    private boolean isExact(StrandFit reading) {
        return exact.computeIfAbsent(
                reading,
                it -> it.fault() == null
                        && it.verdict().slips() == 0
                        && it.verdict().differences().isEmpty());
    }

    List<StrandFit> readings() {
        return readings;
    }
}
