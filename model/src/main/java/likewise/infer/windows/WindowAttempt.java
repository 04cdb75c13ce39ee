package likewise.infer.windows;

import java.util.List;
import likewise.gae.Gae;
import likewise.gae.Routes;
import likewise.music.F1Tally;
import likewise.music.RollPair;
import likewise.transformation.FittingChanges;
import likewise.transformation.NamedChange;
import org.jspecify.annotations.Nullable;

/**
 * What the model made of a proposal.
 *
 * @param routes in C major
 * @param change the routes' name in theory, if they have one
 * @param weakestRebuild the lowest F1 with which the routes rebuild an example's B from its A
 */
public record WindowAttempt(
        RollHypothesis proposal, Routes routes, @Nullable NamedChange change, double weakestRebuild, boolean isBlend) {

    static WindowAttempt of(Gae model, RollHypothesis proposal) {
        List<RollPair> pairs = RollHypothesis.inC(proposal.pairs(), proposal.key());
        Routes routes = model.infer(pairs);
        double weakest = 1;
        for (RollPair pair : pairs) {
            F1Tally tally = new F1Tally();
            tally.add(routes.apply(pair.x()), pair.y().cropped(model.span()));
            weakest = Math.min(weakest, tally.f1());
        }
        NamedChange change = NamedChange.of(routes).orElse(null);
        return new WindowAttempt(proposal, routes, change, weakest, change == null && model.givesOnlyNamedChanges());
    }

    double noteAgreement() {
        return change == null ? 1 : proposal.noteAgreement(change);
    }

    double merit() {
        FittingChanges readings = proposal.readings();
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
