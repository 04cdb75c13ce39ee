package likewise.infer.windows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import likewise.gae.Gae;
import likewise.gae.Routes;
import likewise.music.Key;
import likewise.music.PhrasePair;
import likewise.music.Roll;
import likewise.music.RollPair;
import likewise.pattern.StrandDescription;
import likewise.transformation.NamedChange;
import org.jspecify.annotations.Nullable;

/** Reads examples with the model that works on windows of a roll: the tied GAE, or a dense one. */
public record WindowSearch(Gae model) {

    /** The whole scale, in a shape that no reversal or mirror keeps. */
    private static final int[] SETTLING_PITCHES = {60, 64, 62, 69, 65, 71, 67, 74};

    /** The best attempt at one example, which may be no good. */
    public WindowAttempt read(PhrasePair example, @Nullable Key key) {
        return best(new RollShortlist(List.of(example), key).shortlist(RollFits.of(example), model));
    }

    /** The best attempt at several, each laid on rolls as it was best read alone. The last settles what their speeds mean. */
    public WindowAttempt read(List<PhrasePair> examples, List<WindowAttempt> alone, @Nullable Key key) {
        NamedChange last = alone.get(alone.size() - 1).change();
        List<RollPair> pairs = alone.stream()
                .map(attempt -> WindowAlternatives.atAnotherPace(attempt)
                        .filter(other -> last != null && other.change().time().equals(last.time()))
                        .map(other -> rollsOf(attempt, other))
                        .orElse(attempt.proposal().pairs())
                        .get(0))
                .toList();
        return alone.size() == 1 ? alone.get(0) : best(new RollShortlist(examples, key).shortlist(pairs));
    }

    /** An attempt's rolls, with B laid at the speed that another reading takes it to have. */
    private static List<RollPair> rollsOf(WindowAttempt attempt, WindowAlternatives.Other other) {
        RollHypothesis proposal = attempt.proposal();
        return WindowAlternatives.atAnotherPace(attempt).filter(other::equals).isEmpty()
                ? proposal.pairs()
                : proposal.examples().stream()
                        .map(example -> RollFits.withMotion(
                                example, other.change().time().motion()))
                        .toList();
    }

    /**
     * Has the model read an attempt's pairs again with a further one that settles them, as a player could play it.
     * Nothing if it does not arrive at the reading that is described.
     */
    public Optional<WindowAttempt> settle(WindowAttempt attempt, String description) {
        RollHypothesis proposal = attempt.proposal();
        return WindowAlternatives.of(attempt).stream()
                .filter(other -> StrandDescription.areSame(other.words().description(), description))
                .flatMap(other -> {
                    Roll.Builder scale = new Roll.Builder();
                    IntStream.range(0, SETTLING_PITCHES.length)
                            .forEach(step -> scale.add(SETTLING_PITCHES[step], step, step + 1));
                    RollPair further =
                            new RollPair(scale.build(), other.change().apply(scale.build()));
                    List<RollPair> pairs = new ArrayList<>(RollHypothesis.inC(rollsOf(attempt, other), other.key()));
                    pairs.add(Math.min(2, pairs.size()), further);
                    Routes routes = model.infer(pairs.subList(0, Math.min(3, pairs.size())));

                    return NamedChange.of(routes)
                            .filter(other.change()::equals)
                            .map(change -> new WindowAttempt(
                                    proposal.in(other.key()), routes, change, attempt.weakestRebuild(), false))
                            .stream();
                })
                .findFirst();
    }

    private WindowAttempt best(List<RollHypothesis> shortlist) {
        WindowAttempt best = WindowAttempt.of(model, shortlist.get(0));
        for (RollHypothesis proposal : shortlist.subList(1, shortlist.size())) {
            // The model cannot beat what theory finds, unless it knows changes that theory does not.
            if (best.merit() < (model.givesOnlyNamedChanges() ? proposal.promise() : 1 - proposal.doubt())) {
                WindowAttempt attempt = WindowAttempt.of(model, proposal);
                best = attempt.merit() > best.merit() ? attempt : best;
            }
        }
        return best;
    }
}
