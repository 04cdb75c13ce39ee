package likewise.transformation;

import java.util.ArrayList;
import java.util.List;
import likewise.music.RollPair;
import likewise.music.Tally;

/**
 * The changes that explain some pairs best.
 *
 * @param changes all that tie, simplest first; none if no change explains half of the cells
 * @param f1 how well they explain the pairs
 */
public record Readings(List<Change> changes, double f1) {
    /** Reads pairs in C major. */
    public static Readings of(List<RollPair> pairs) {
        List<Change> best = new ArrayList<>();
        double bestF1 = 0;
        Votes votes = new Votes(pairs);
        for (TimeChange time : TimeChange.ALL) {
            for (PitchChange pitch : votes.candidates(time, Math.max(0.5, bestF1))) {
                Change change = new Change(pitch, time);
                Tally tally = new Tally();
                pairs.forEach(pair -> tally.add(change.apply(pair.x()), pair.y()));
                if (tally.f1() > bestF1) {
                    best.clear();
                    bestF1 = tally.f1();
                }
                if (tally.f1() == bestF1) {
                    best.add(change);
                }
            }
        }
        best.sort(Change.SIMPLEST_FIRST);
        return new Readings(List.copyOf(best), bestF1);
    }

    public Change simplest() {
        return changes.get(0);
    }
}
