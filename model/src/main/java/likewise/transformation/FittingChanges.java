package likewise.transformation;

import java.util.ArrayList;
import java.util.List;
import likewise.music.F1Tally;
import likewise.music.RollPair;

/**
 * The changes that explain some pairs best.
 *
 * @param changes all that tie, simplest first; none if no change explains half of the cells
 * @param f1 how well they explain the pairs
 */
public record FittingChanges(List<NamedChange> changes, double f1) {
    /** Reads pairs in C major. */
    public static FittingChanges of(List<RollPair> pairs) {
        List<NamedChange> best = new ArrayList<>();
        double bestF1 = 0;
        ChangeVotes votes = new ChangeVotes(pairs);
        for (TimeChange time : TimeChange.ALL) {
            for (PitchChange pitch : votes.candidates(time, Math.max(0.5, bestF1))) {
                NamedChange change = new NamedChange(pitch, time);
                F1Tally tally = new F1Tally();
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
        best.sort(NamedChange.SIMPLEST_FIRST);
        return new FittingChanges(List.copyOf(best), bestF1);
    }

    public NamedChange simplest() {
        return changes.get(0);
    }
}
