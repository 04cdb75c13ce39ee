package likewise.infer.windows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import likewise.gae.Gae;
import likewise.harmony.KeyFinder;
import likewise.music.Key;
import likewise.music.PhrasePair;
import likewise.music.RollPair;
import likewise.transformation.FittingChanges;
import likewise.transformation.Motion;
import org.jspecify.annotations.Nullable;

/**
 * Picks the few fits and keys that are worth showing to the network. There are hundreds, and a search of the named
 * changes scores one in a fraction of the time that the network takes.
 */
final class RollShortlist {
    private final List<PhrasePair> examples;

    /** The key that the caller asked for, or null if the key is to be found. */
    private final @Nullable Key given;

    private final double[] weightsOfA;

    /**
     * The keys to try, likeliest first. A given key comes first, followed only by keys that hold every note of phrase
     * A.
     */
    private final List<Key> keys = new ArrayList<>();

    RollShortlist(List<PhrasePair> examples, @Nullable Key given) {
        this.examples = examples;
        this.given = given;
        weightsOfA = KeyFinder.weightsOfA(examples);
        keys.addAll(KeyFinder.rank(examples, b -> 0.1));
        if (given != null) {
            keys.removeIf(key -> key.majorTonic() == given.majorTonic() || KeyFinder.outside(key, weightsOfA) > 0);
            keys.add(0, given);
        }
    }

    /** Returns the most promising hypotheses for one pair, best first. */
    List<RollHypothesis> shortlist(List<RollFits.Fit> fits, Gae model) {
        // Try the fits in the likeliest key, and stop early if a named change explains one exactly.
        List<RollHypothesis> inFirstKey = new ArrayList<>();
        int exact = 0;
        for (int i = 0; i < fits.size() && exact < 2 && (exact == 0 || i < WindowTuning.SHORTLIST); i++) {
            inFirstKey.add(proposal(fits.get(i), keys.get(0)));
            exact += inFirstKey.get(i).promise() >= 1 ? 1 : 0;
        }
        // Try the likeliest fit in the second key. If no fit was exact, try it and the most promising fits in every
        // key.
        List<RollHypothesis> all = new ArrayList<>(inFirstKey);
        Set<Integer> widened = new LinkedHashSet<>(List.of(0));
        IntStream.range(0, exact > 0 ? 0 : inFirstKey.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -inFirstKey.get(i).promise()))
                .limit(WindowTuning.FITS_IN_EVERY_KEY - 1)
                .forEach(widened::add);
        for (int i : widened) {
            for (Key key : keys.subList(1, exact > 0 ? Math.min(2, keys.size()) : keys.size())) {
                all.add(proposal(fits.get(i), key));
            }
        }
        Set<RollHypothesis> shortlist = new LinkedHashSet<>(best(all));
        // This network may know a change that has no name, so it also gets the likeliest fits, whatever they scored.
        if (!model.givesOnlyNamedChanges()) {
            shortlist.addAll(inFirstKey.subList(0, Math.min(WindowTuning.SHORTLIST + 1, inFirstKey.size())));
        }
        return List.copyOf(shortlist);
    }

    /**
     * Returns the most promising hypotheses for pairs whose rolls are already chosen, best first. Only the key varies.
     */
    List<RollHypothesis> shortlist(List<RollPair> pairs) {
        return best(keys.stream()
                .map(key -> proposal(new RollFits.Fit(pairs, 0, false), key))
                .toList());
    }

    private static List<RollHypothesis> best(List<RollHypothesis> proposals) {
        return proposals.stream()
                .sorted(Comparator.comparingDouble(proposal -> -proposal.promise()))
                .limit(WindowTuning.SHORTLIST)
                .toList();
    }

    /**
     * Scores one fit in one key. Doubt is added for a key other than the given one, and for a diatonic change in a key
     * that lacks some of A's notes.
     */
    private RollHypothesis proposal(RollFits.Fit fit, Key key) {
        List<RollPair> pairs = fit.pairs();
        FittingChanges readings = FittingChanges.of(RollHypothesis.inC(pairs, key));
        boolean backward = readings.f1() > 0 && readings.simplest().time().motion() == Motion.RETROGRADE;
        double doubt = fit.onlyBackward() && !backward ? 1 : fit.doubt();
        if (!key.equals(given)) {
            boolean keyMatters =
                    readings.f1() > 0 && readings.simplest().pitch().diatonic();
            doubt += (given == null ? 0 : WindowTuning.OTHER_KEY_DOUBT)
                    + (keyMatters ? KeyFinder.outside(key, weightsOfA) / 2 : 0);
        }
        return new RollHypothesis(examples, pairs, key, given == null, readings, doubt);
    }
}
