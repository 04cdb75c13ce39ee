package likewise.analogy;

import java.util.List;
import likewise.gae.Gae;
import likewise.music.Key;
import org.jspecify.annotations.Nullable;

/** Reads examples with the model that works on windows of a roll: the tied GAE, or a dense one. */
record WindowReader(Gae model) {

    /** One wrong note in eight passes; one in four does not. */
    static final double MIN_REBUILD_F1 = 0.8;

    /** The best attempt at one example, which may be no good. */
    Attempt read(Example example, @Nullable Key key) {
        return best(new Search(List.of(example), key).shortlist(Fits.of(example), model));
    }

    /** The best attempt at several, each laid on rolls as it was best read alone. */
    Attempt read(List<Example> examples, List<Attempt> alone, @Nullable Key key) {
        return alone.size() == 1
                ? alone.get(0)
                : best(new Search(examples, key)
                        .shortlist(alone.stream()
                                .map(attempt -> attempt.proposal().pairs().get(0))
                                .toList()));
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
}
