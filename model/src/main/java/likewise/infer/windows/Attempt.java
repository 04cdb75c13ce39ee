package likewise.infer.windows;

import java.util.List;
import likewise.gae.Gae;
import likewise.gae.Routes;
import likewise.music.RollPair;
import likewise.music.Tally;
import likewise.transformation.Change;
import likewise.transformation.Readings;
import org.jspecify.annotations.Nullable;

/**
 * What the model made of a proposal.
 *
 * @param routes in C major
 * @param change the routes' name in theory, if they have one
 * @param weakestRebuild the lowest F1 with which the routes rebuild an example's B from its A
 */
public record Attempt(
        Proposal proposal, Routes routes, @Nullable Change change, double weakestRebuild, boolean isBlend) {

    static Attempt of(Gae model, Proposal proposal) {
        List<RollPair> pairs = Proposal.inC(proposal.pairs(), proposal.key());
        Routes routes = model.infer(pairs);
        double weakest = 1;
        for (RollPair pair : pairs) {
            Tally tally = new Tally();
            tally.add(routes.apply(pair.x()), pair.y().cropped(model.span()));
            weakest = Math.min(weakest, tally.f1());
        }
        Change change = Change.of(routes).orElse(null);
        return new Attempt(proposal, routes, change, weakest, change == null && model.givesOnlyNamedChanges());
    }

    double noteAgreement() {
        return change == null ? 1 : proposal.noteAgreement(change);
    }

    double merit() {
        Readings readings = proposal.readings();
        boolean simplest =
                change == null || readings.f1() == 0 || readings.simplest().equals(change);
        return weakestRebuild * noteAgreement()
                - proposal.doubt()
                - (simplest ? 0 : WindowTuning.NOT_SIMPLEST_PENALTY)
                - (isBlend ? 1 : 0);
    }

    /** How well it rebuilds the rolls. */
    public double rollF1() {
        return Math.min(weakestRebuild, noteAgreement());
    }

    /** Whether it is one whole reading that rebuilds the rolls. */
    public boolean holds() {
        return rollF1() >= WindowTuning.MIN_REBUILD_F1 && !isBlend;
    }
}
