package likewise.infer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import likewise.infer.judge.JudgeTuning;
import likewise.infer.strands.StrandFit;
import likewise.pattern.Level;
import likewise.pattern.Origin;
import likewise.pattern.StrandSet;

/** The readings of one template so far, best first. */
final class Ranking {
    /** In nats: how much dearer a reading may be, and still win by giving B exactly. */
    private static final double DOUBT = 16;

    /** In steps. */
    private static final double SAME_TIME = 0.1;

    private final List<StrandFit> readings = new ArrayList<>();

    /** Finding differences takes a while. */
    private final IdentityHashMap<StrandFit, Boolean> exact = new IdentityHashMap<>();

    /** Tells whether the best now gives B exactly. */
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

    /** Strands that go round at odds with one another fit by chance what a step pattern fits too. That has more numbers to fit a hand with. */
    private double doubt(StrandFit reading) {
        StrandSet code = reading.strands();

        boolean needless = isAtOdds(code)
                && readings.stream()
                        .anyMatch(other -> other.fault() == null
                                && other.strands().stepRhythm().isPresent()
                                && other.verdict().cost() < reading.verdict().cost() + JudgeTuning.SLIP);
        return (needless || !isExact(reading) ? DOUBT : 0) + (code.stepRhythm().isPresent() ? DOUBT / 2 : 0);
    }

    private static boolean isAtOdds(StrandSet code) {
        return code.strands().stream()
                .anyMatch(strand ->
                        strand.repeats() && Math.abs(Math.IEEEremainder(code.period(), strand.period())) > SAME_TIME);
    }

    private static boolean isPlain(StrandSet code) {
        return code.stepRhythm().isEmpty()
                && code.strands().stream()
                        .allMatch(strand -> strand.pitch().origin().equals(Origin.KEY)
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
