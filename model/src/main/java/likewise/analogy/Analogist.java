package likewise.analogy;

import java.util.List;
import likewise.LikewiseException;
import likewise.gae.Checkpoint;
import likewise.gae.Gae;
import likewise.music.Key;
import likewise.music.RollPair;
import org.jspecify.annotations.Nullable;

/** Infers the change that examples show. Thread-safe; it allocates, so keep it off a real-time thread. */
public final class Analogist {
    public static final int MAX_EXAMPLES = 4;

    /** One wrong note in eight passes; one in four does not. */
    private static final double MIN_REBUILD_F1 = 0.8;

    private final Gae model;

    public Analogist(Checkpoint checkpoint) {
        model = Gae.of(checkpoint);
    }

    public Analogy infer(Preset preset) {
        return infer(preset.examples(), preset.key());
    }

    /**
     * Finds one reading for all the examples.
     *
     * @param key the key that they were played in, or null to find it
     * @throws LikewiseException with the reason, if the model cannot rebuild each B from its A
     */
    public Analogy infer(List<Example> examples, @Nullable Key key) {
        if (examples.isEmpty() || examples.size() > MAX_EXAMPLES) {
            throw new LikewiseException("A change takes 1 to " + MAX_EXAMPLES + " examples. Capture it afresh.");
        }
        List<Attempt> alone = examples.stream()
                .map(example -> best(new Search(List.of(example), key).shortlist(Fits.of(example), model)))
                .toList();
        alone.forEach(Analogist::check);
        if (examples.size() == 1) {
            return alone.get(0).analogy();
        }
        List<RollPair> pairs =
                alone.stream().map(attempt -> attempt.proposal().pairs().get(0)).toList();
        Attempt together = best(new Search(examples, key).shortlist(pairs));
        if (together.weakestRebuild() < MIN_REBUILD_F1 || together.isBlend()) {
            throw new LikewiseException("The examples show different changes. Play the same change in each.");
        }
        return together.analogy();
    }

    private Attempt best(List<Proposal> shortlist) {
        Attempt best = Attempt.of(model, shortlist.get(0));
        for (Proposal proposal : shortlist.subList(1, shortlist.size())) {
            // The model cannot beat what theory finds, unless it knows changes that theory does not.
            if (best.merit() < (model.givesOnlyNamedChanges() ? proposal.promise() : 1 - proposal.doubt())) {
                Attempt attempt = Attempt.of(model, proposal);
                best = attempt.merit() > best.merit() ? attempt : best;
            }
        }
        return best;
    }

    private static void check(Attempt attempt) {
        double f1 = Math.min(attempt.weakestRebuild(), attempt.noteAgreement());
        if (f1 < MIN_REBUILD_F1) {
            throw new LikewiseException("Phrase B is no change of phrase A that the model knows: it rebuilds only "
                    + (int) (100 * f1) + "% of it. Play the same notes again with one change.");
        }
        if (attempt.isBlend()) {
            throw new LikewiseException("The model cannot settle on one reading of this pair. "
                    + "Play it again, with a few more different notes.");
        }
    }
}
