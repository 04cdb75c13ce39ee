package likewise.infer.windows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import likewise.gae.WindowGae;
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
    private final List<PhrasePair> pairs;

    /** The key that the caller asked for, or null if the key is to be found. */
    private final @Nullable Key givenKey;

    private final double[] weightsOfA;

    /**
     * The keys to try, likeliest first. A given key comes first, followed only by keys that hold every note of phrase
     * A.
     */
    private final List<Key> keys = new ArrayList<>();

    RollShortlist(List<PhrasePair> pairs, @Nullable Key givenKey) {
        this.pairs = pairs;
        this.givenKey = givenKey;
        weightsOfA = KeyFinder.weightsOfA(pairs);
        keys.addAll(KeyFinder.rank(pairs, b -> 0.1));
        if (givenKey != null) {
            keys.removeIf(
                    key -> key.majorTonic() == givenKey.majorTonic() || KeyFinder.shareOutside(key, weightsOfA) > 0);
            keys.add(0, givenKey);
        }
    }

    /** Returns the most promising hypotheses for one pair, best first. */
    List<RollHypothesis> shortlist(List<RollFits.Fit> fits, WindowGae model) {
        // Try the fits in the likeliest key, and stop early if a named change explains one exactly.
        List<RollHypothesis> inFirstKey = new ArrayList<>();
        int exactFits = 0;
        for (int i = 0; i < fits.size() && exactFits < 2 && (exactFits == 0 || i < WindowTuning.SHORTLIST_SIZE); i++) {
            inFirstKey.add(hypothesis(fits.get(i), keys.get(0)));
            exactFits += inFirstKey.get(i).expectedMerit() >= 1 ? 1 : 0;
        }
        // Try the first fit in the second key. If no fit was exact, try it and the best others in every key.
        List<RollHypothesis> all = new ArrayList<>(inFirstKey);
        Set<Integer> fitsForOtherKeys = new LinkedHashSet<>(List.of(0));
        IntStream.range(0, exactFits > 0 ? 0 : inFirstKey.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -inFirstKey.get(i).expectedMerit()))
                .limit(WindowTuning.FITS_IN_EVERY_KEY - 1)
                .forEach(fitsForOtherKeys::add);
        for (int i : fitsForOtherKeys) {
            for (Key key : keys.subList(1, exactFits > 0 ? Math.min(2, keys.size()) : keys.size())) {
                all.add(hypothesis(fits.get(i), key));
            }
        }
        Set<RollHypothesis> shortlist = new LinkedHashSet<>(mostPromising(all));
        // This network may know a change that has no name, so it also gets the likeliest fits, whatever they scored.
        if (!model.givesOnlyNamedChanges()) {
            shortlist.addAll(inFirstKey.subList(0, Math.min(WindowTuning.SHORTLIST_SIZE + 1, inFirstKey.size())));
        }
        return List.copyOf(shortlist);
    }

    /**
     * Returns the most promising hypotheses for pairs whose rolls are already chosen, best first. Only the key varies.
     */
    List<RollHypothesis> shortlist(List<RollPair> rolls) {
        return mostPromising(keys.stream()
                .map(key -> hypothesis(new RollFits.Fit(rolls, 0, false), key))
                .toList());
    }

    private static List<RollHypothesis> mostPromising(List<RollHypothesis> hypotheses) {
        return hypotheses.stream()
                .sorted(Comparator.comparingDouble(hypothesis -> -hypothesis.expectedMerit()))
                .limit(WindowTuning.SHORTLIST_SIZE)
                .toList();
    }

    /**
     * Scores one fit in one key. Doubt is added for a key other than the given one, and for a diatonic change in a key
     * that lacks some of A's notes.
     */
    private RollHypothesis hypothesis(RollFits.Fit fit, Key key) {
        List<RollPair> rolls = fit.rolls();
        FittingChanges fitting = FittingChanges.of(RollHypothesis.inCMajor(rolls, key));
        boolean backward = fitting.f1() > 0 && fitting.simplest().time().motion() == Motion.RETROGRADE;
        double doubt = fit.onlyRetrograde() && !backward ? 1 : fit.doubt();
        if (!key.equals(givenKey)) {
            boolean keyMatters = fitting.f1() > 0 && fitting.simplest().pitch().diatonic();
            doubt += (givenKey == null ? 0 : WindowTuning.OTHER_KEY_DOUBT)
                    + (keyMatters ? KeyFinder.shareOutside(key, weightsOfA) / 2 : 0);
        }
        return new RollHypothesis(pairs, rolls, key, givenKey == null, fitting, doubt);
    }
}
