package likewise.infer.windows;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.gae.Gae;
import likewise.gae.Routes;
import likewise.music.Key;
import likewise.music.PhrasePair;
import likewise.music.Roll;
import likewise.music.RollPair;
import likewise.theory.Change;
import org.jspecify.annotations.Nullable;

/** Reads examples with the model that works on windows of a roll: the tied GAE, or a dense one. */
public record WindowReader(Gae model) {

    /** The whole scale, in a shape that no reversal or mirror keeps. */
    private static final int[] SETTLING_PITCHES = {60, 64, 62, 69, 65, 71, 67, 74};

    /** The best attempt at one example, which may be no good. */
    public Attempt read(PhrasePair example, @Nullable Key key) {
        return best(new Search(List.of(example), key).shortlist(Fits.of(example), model));
    }

    /** The best attempt at several, each laid on rolls as it was best read alone. */
    public Attempt read(List<PhrasePair> examples, List<Attempt> alone, @Nullable Key key) {
        return alone.size() == 1
                ? alone.get(0)
                : best(new Search(examples, key)
                        .shortlist(alone.stream()
                                .map(attempt -> attempt.proposal().pairs().get(0))
                                .toList()));
    }

    /**
     * Has the model read an attempt's pairs again with a further one that settles them, as a player could play it.
     * Nothing if it does not arrive at the reading that is described.
     */
    public Optional<Attempt> settle(Attempt attempt, String description) {
        Proposal proposal = attempt.proposal();
        return Stream.ofNullable(attempt.change())
                .flatMap(change -> OtherReadings.of(proposal, change).stream())
                .filter(other -> other.reading().description().equals(description))
                .flatMap(other -> {
                    Roll.Builder scale = new Roll.Builder();
                    IntStream.range(0, SETTLING_PITCHES.length)
                            .forEach(step -> scale.add(SETTLING_PITCHES[step], step, step + 1));
                    RollPair further =
                            new RollPair(scale.build(), other.change().apply(scale.build()));
                    Routes routes = model.infer(Stream.concat(
                                    Proposal.inC(proposal.pairs(), other.key()).stream()
                                            .limit(2),
                                    Stream.of(further))
                            .toList());
                    Proposal inKey = new Proposal(
                            proposal.examples(),
                            proposal.pairs(),
                            other.key(),
                            proposal.keyWasFound(),
                            proposal.readings(),
                            proposal.doubt());
                    return Change.of(routes)
                            .filter(other.change()::equals)
                            .map(change -> new Attempt(inKey, routes, change, attempt.weakestRebuild(), false))
                            .stream();
                })
                .findFirst();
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
