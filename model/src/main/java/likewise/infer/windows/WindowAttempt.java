package likewise.infer.windows;

import java.util.List;
import likewise.gae.Routes;
import likewise.gae.WindowGae;
import likewise.music.F1Tally;
import likewise.music.RollPair;
import likewise.transformation.FittingChanges;
import likewise.transformation.NamedChange;
import org.jspecify.annotations.Nullable;

/**
 * What the network made of one {@link RollHypothesis}.
 *
 * @param routes the change that the network decoded, in C major
 * @param change the named change that the routes carry out, or null if there is none
 * @param lowestRebuildF1 the lowest F1 with which the routes rebuild any pair's roll of B from its roll of A
 * @param isBlend whether the routes have no name although the network knows only named changes, so that they mix
 *     several changes and must not be played
 */
public record WindowAttempt(
        RollHypothesis hypothesis,
        Routes routes,
        @Nullable NamedChange change,
        double lowestRebuildF1,
        boolean isBlend) {

    static WindowAttempt of(WindowGae model, RollHypothesis hypothesis) {
        List<RollPair> rolls = RollHypothesis.inCMajor(hypothesis.rolls(), hypothesis.key());
        Routes routes = model.infer(rolls);
        double weakest = 1;
        for (RollPair pair : rolls) {
            F1Tally tally = new F1Tally();
            tally.add(routes.apply(pair.x()), pair.y().cropped(model.answerSteps()));
            weakest = Math.min(weakest, tally.f1());
        }
        NamedChange change = NamedChange.of(routes).orElse(null);
        return new WindowAttempt(hypothesis, routes, change, weakest, change == null && model.givesOnlyNamedChanges());
    }

    /** Returns the {@link RollHypothesis#noteAgreement} of the change, or 1 if the change has no name. */
    double noteAgreement() {
        return change == null ? 1 : hypothesis.noteAgreement(change);
    }

    /**
     * Returns the score by which attempts are compared, which is at most 1. It is the F1 of the rebuilt rolls, marked
     * down for a wrong number of notes, an unlikely fit or key, a change that is not the simplest, and a blend.
     */
    double merit() {
        FittingChanges fitting = hypothesis.fittingChanges();
        boolean simplest =
                change == null || fitting.f1() == 0 || fitting.simplest().equals(change);
        return lowestRebuildF1 * noteAgreement()
                - hypothesis.doubt()
                - (simplest ? 0 : WindowTuning.NOT_SIMPLEST_DOUBT)
                - (isBlend ? 1 : 0);
    }

    /**
     * Returns how well the routes rebuild the rolls and the number of B's notes, as the lower of those two F1 scores.
     */
    public double rollF1() {
        return Math.min(lowestRebuildF1, noteAgreement());
    }

    /** Returns whether the routes rebuild the rolls well enough, and are not a blend. */
    public boolean isAcceptable() {
        return rollF1() >= WindowTuning.MIN_REBUILD_F1 && !isBlend;
    }
}
