package likewise.legacy;

import java.util.ArrayList;
import java.util.List;
import likewise.infer.Conclusion;
import likewise.infer.Proposal;
import likewise.infer.StrandProposal;
import likewise.infer.strands.StrandFit;
import likewise.pattern.Origin;
import likewise.pattern.StrandSet;

/** Lists the other strand sets that a preset of versions 2 to 4 may name as the reading that its player preferred. */
final class LegacyRivals {
    /** In nats: how much dearer than the best reading a rival may be. */
    private static final double RIVAL_COST = 2.5;

    private LegacyRivals() {}

    /** Chooses the first of some fits, which must be playable. */
    static Conclusion conclude(List<StrandFit> fits, double stepMillis) {
        StrandFit best = fits.get(0);
        StrandProposal chosen = new StrandProposal(best, stepMillis, best.cost());
        List<Proposal> rivals = new ArrayList<>(chosen.variants());
        fits.stream()
                .skip(1)
                .filter(other -> other.fault() == null
                        && other.cost() < best.cost() + RIVAL_COST
                        && other.verdict().slips() <= best.verdict().slips()
                        && other.key().equals(best.key()))
                .forEach(other -> rivals.add(new StrandProposal(other, stepMillis, other.cost())));
        if (mayBeFromRoot(best)) {
            rivals.add(chosen.withStrands(best.strands().countedFrom(Origin.ROOT_POSITION)));
        }
        return new Conclusion(chosen, rivals);
    }

    /** A bass that was shown only on chords in root position may have been meant from the root. */
    private static boolean mayBeFromRoot(StrandFit fit) {
        StrandSet strands = fit.strands();
        return strands.chordSize() > 2
                && !strands.soundsEveryRank()
                && strands.strands().stream()
                        .allMatch(strand -> strand.pitch().origin().equals(Origin.PLAYED)
                                && strand.selector().goesByRank())
                && fit.layout().sources().stream()
                        .allMatch(source -> Origin.ROOT_POSITION.pitch(source.context()) == source.pitch());
    }
}
