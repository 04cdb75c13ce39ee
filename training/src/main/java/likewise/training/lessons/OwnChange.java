package likewise.training.lessons;

import java.util.List;
import java.util.stream.IntStream;
import likewise.gae.Coincidences;
import likewise.gae.WindowGae;
import likewise.harmony.KeyFinder;
import likewise.music.F1Tally;
import likewise.music.Key;
import likewise.music.RollPair;
import likewise.transformation.FittingChanges;
import org.jspecify.annotations.Nullable;

/**
 * Pairs that all show one change of the player's own, in C major.
 *
 * @param keyFree whether the pairs are in many keys, so that the change cannot depend on one
 */
public record OwnChange(List<RollPair> pairs, boolean keyFree) {
    /** More of A's cells than this outside the best key means that there is no one key. */
    private static final double MAX_OUTSIDE_KEY = 0.15;

    public static OwnChange of(List<RollPair> pairs, @Nullable Key given) {
        float[] counts = Coincidences.classCounts(pairs);
        double[] weights = IntStream.range(0, 12).mapToDouble(i -> counts[i]).toArray();
        Key key = given != null ? given : KeyFinder.rank(weights).get(0);
        if (given == null && KeyFinder.shareOutside(key, weights) > MAX_OUTSIDE_KEY) {
            return new OwnChange(pairs, true);
        }
        return new OwnChange(
                pairs.stream().map(pair -> pair.shifted(-key.shiftFromC())).toList(), false);
    }

    /** The pairs that no named change explains; the others would teach two answers to one template. */
    List<RollPair> telling() {
        return pairs.stream()
                .filter(pair -> FittingChanges.of(List.of(pair)).f1() < 1)
                .toList();
    }

    /** Analogy F1 over roll cells: each telling pair's code, applied to the pair after it. */
    public double f1(WindowGae model) {
        List<RollPair> templates = telling().isEmpty() ? pairs : telling();
        F1Tally tally = new F1Tally();
        for (int i = 0; i < templates.size(); i++) {
            RollPair probe = templates.get((i + 1) % templates.size());
            tally.add(model.infer(List.of(templates.get(i))).apply(probe.x()), probe.y());
        }
        return tally.f1();
    }
}
