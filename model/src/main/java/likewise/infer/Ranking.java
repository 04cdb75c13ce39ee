package likewise.infer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import likewise.infer.strands.Reading;
import likewise.pattern.Code;

/** The readings of one template so far, best first. */
final class Ranking {
    /** In nats: how much dearer a reading may be, and still win by giving B exactly. */
    private static final double DOUBT = 16;

    /** In steps. */
    private static final double SAME_TIME = 0.1;

    private final List<Reading> readings = new ArrayList<>();

    /** Finding differences takes a while. */
    private final IdentityHashMap<Reading, Boolean> exact = new IdentityHashMap<>();

    /** Tells whether the best now gives B exactly. */
    boolean add(List<Reading> more) {
        readings.addAll(more);
        readings.sort(Reading.BEST_FIRST);
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0;
                i < readings.size()
                        && readings.get(i).fault() == null
                        && readings.get(i).cost() < least;
                i++) {
            double cost = readings.get(i).cost() + doubt(readings.get(i));
            best = cost < least ? i : best;
            least = Math.min(least, cost);
        }
        Collections.rotate(readings.subList(0, Math.min(readings.size(), best + 1)), 1);
        return isExact();
    }

    /** Strands that go round at odds with one another fit a short B by chance. A step pattern has more numbers to fit a hand with. */
    private double doubt(Reading reading) {
        Code code = reading.code();
        boolean atOdds = code.strands().stream()
                .anyMatch(strand ->
                        strand.repeats() && Math.abs(Math.IEEEremainder(code.period(), strand.period())) > SAME_TIME);
        return (atOdds || !isExact(reading) ? DOUBT : 0) + (code.gate().isPresent() ? DOUBT / 2 : 0);
    }

    boolean isExact() {
        return !readings.isEmpty() && isExact(readings.get(0));
    }

    private boolean isExact(Reading reading) {
        return exact.computeIfAbsent(
                reading,
                it -> it.fault() == null
                        && it.verdict().slips() == 0
                        && it.verdict().differences().isEmpty());
    }

    List<Reading> readings() {
        return readings;
    }
}
