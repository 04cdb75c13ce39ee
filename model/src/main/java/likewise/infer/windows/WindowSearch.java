package likewise.infer.windows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import likewise.gae.Routes;
import likewise.gae.WindowGae;
import likewise.music.Key;
import likewise.music.PhrasePair;
import likewise.music.Roll;
import likewise.music.RollPair;
import likewise.pattern.StrandDescription;
import likewise.transformation.NamedChange;
import org.jspecify.annotations.Nullable;

/** Searches for the window change that some pairs show, using the tied GAE or the paper's dense one. */
public record WindowSearch(WindowGae network) {

    /**
     * A melody of the whole C major scale, in a shape that every retrograde and mirror changes. Its answer identifies a
     * change.
     */
    private static final int[] SETTLING_PITCHES = {60, 64, 62, 69, 65, 71, 67, 74};

    /**
     * Returns the best attempt at one pair, which may still be a poor one. If the key is null, it is found from the
     * notes.
     */
    public WindowAttempt read(PhrasePair pair, @Nullable Key key) {
        return best(new RollShortlist(List.of(pair), key).shortlist(RollFits.of(pair), network));
    }

    /**
     * Returns the best attempt at several pairs together. Each is laid on rolls as it was when it was read alone,
     * except that the last pair decides what a doubtful speed means.
     *
     * @param alone the best attempt at each pair by itself
     */
    public WindowAttempt read(List<PhrasePair> pairs, List<WindowAttempt> alone, @Nullable Key key) {
        NamedChange last = alone.get(alone.size() - 1).change();
        List<RollPair> rolls = alone.stream()
                .map(attempt -> WindowAlternatives.atAnotherPace(attempt)
                        .filter(other -> last != null && other.change().time().equals(last.time()))
                        .map(other -> rollsOf(attempt, other))
                        .orElse(attempt.hypothesis().rolls())
                        .get(0))
                .toList();
        return alone.size() == 1 ? alone.get(0) : best(new RollShortlist(pairs, key).shortlist(rolls));
    }

    /** Returns an attempt's rolls, laid again if an alternative takes phrase B to be at another speed. */
    private static List<RollPair> rollsOf(WindowAttempt attempt, WindowAlternatives.OtherChange other) {
        RollHypothesis hypothesis = attempt.hypothesis();
        return WindowAlternatives.atAnotherPace(attempt).filter(other::equals).isEmpty()
                ? hypothesis.rolls()
                : hypothesis.pairs().stream()
                        .map(pair ->
                                RollFits.withMotion(pair, other.change().time().motion()))
                        .toList();
    }

    /**
     * Switches an attempt to the alternative that has a description. The network reads the rolls again together with a
     * made-up pair that shows the alternative, as if the player had added that pair. Returns nothing if there is no
     * such alternative, or if the network does not arrive at it.
     */
    public Optional<WindowAttempt> switchToAlternative(WindowAttempt attempt, String description) {
        RollHypothesis hypothesis = attempt.hypothesis();
        return WindowAlternatives.of(attempt).stream()
                .filter(other -> StrandDescription.areSame(other.alternative().description(), description))
                .flatMap(other -> {
                    Roll.Builder scale = new Roll.Builder();
                    IntStream.range(0, SETTLING_PITCHES.length)
                            .forEach(step -> scale.add(SETTLING_PITCHES[step], step, step + 1));
                    RollPair further =
                            new RollPair(scale.build(), other.change().apply(scale.build()));
                    List<RollPair> rolls =
                            new ArrayList<>(RollHypothesis.inCMajor(rollsOf(attempt, other), other.key()));
                    rolls.add(Math.min(2, rolls.size()), further);
                    Routes routes = network.infer(rolls.subList(0, Math.min(3, rolls.size())));

                    return NamedChange.of(routes)
                            .filter(other.change()::equals)
                            .map(change -> new WindowAttempt(
                                    hypothesis.withKey(other.key()), routes, change, attempt.lowestRebuildF1(), false))
                            .stream();
                })
                .findFirst();
    }

    /** Has the network try the hypotheses in order, and returns the attempt with the highest merit. */
    private WindowAttempt best(List<RollHypothesis> shortlist) {
        WindowAttempt best = WindowAttempt.of(network, shortlist.get(0));
        for (RollHypothesis hypothesis : shortlist.subList(1, shortlist.size())) {
            // Skip a hypothesis that cannot win. The network cannot beat the best named change, unless it knows changes
            // that have no name.
            if (best.merit()
                    < (network.givesOnlyNamedChanges() ? hypothesis.expectedMerit() : 1 - hypothesis.doubt())) {
                WindowAttempt attempt = WindowAttempt.of(network, hypothesis);
                best = attempt.merit() > best.merit() ? attempt : best;
            }
        }
        return best;
    }
}
