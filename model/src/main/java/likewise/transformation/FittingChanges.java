package likewise.transformation;

import java.util.ArrayList;
import java.util.List;
import likewise.music.F1Tally;
import likewise.music.RollPair;

/**
 * The named changes that best turn each roll x of some pairs into its y.
 *
 * @param changes all the changes that tie for the best score, simplest first; empty if none comes near an F1 of 0.5
 * @param f1 the score with which those changes rebuild the pairs, or 0 if there are none
 */
public record FittingChanges(List<NamedChange> changes, double f1) {
    /** Searches all the named changes for some pairs, which must have been transposed to C major. */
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
