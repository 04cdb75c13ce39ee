package likewise.harmony;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import likewise.music.Key;
import likewise.music.Phrase;
import likewise.music.PhrasePair;

/** Ranks keys by how well they suit some notes. */
public final class KeyFinder {
    private KeyFinder() {}

    /**
     * Returns the twelve scales, best first, each named as its major or its minor key. A scale that holds more of the
     * notes always ranks higher. Ties go to the key with more weight on its tonic triad, and then to the one with fewer
     * accidentals.
     *
     * @param weights how much each of the twelve pitch classes was played
     */
    public static List<Key> rank(double[] weights) {
        return IntStream.range(0, 12)
                .mapToObj(tonic -> majorOrRelativeMinor(tonic, weights))
                .sorted(Comparator.comparingDouble((Key key) -> shareOutside(key, weights))
                        .thenComparingDouble(key -> -tonicTriadWeight(key, weights) * (1 - 0.06 * key.accidentals()))
                        .thenComparingInt(Key::accidentals))
                .toList();
    }

    /** Returns the major key on a tonic, or its relative minor if the minor's tonic triad was played clearly more. */
    public static Key majorOrRelativeMinor(int majorTonic, double[] weights) {
        Key major = new Key(majorTonic, false);
        Key minor = new Key((majorTonic + 9) % 12, true);
        return tonicTriadWeight(minor, weights) > 1.15 * tonicTriadWeight(major, weights) ? minor : major;
    }

    /** Returns the share of the weight, from 0 to 1, that lies outside a key's scale. */
    public static double shareOutside(Key key, double[] weights) {
        double outside = 0;
        double all = 0;
        for (int pitch = 0; pitch < 12; pitch++) {
            all += weights[pitch];
            outside += key.contains(pitch) ? 0 : weights[pitch];
        }
        return all == 0 ? 0 : outside / all;
    }

    /** Returns the weight on a key's tonic triad, in which the tonic counts twice. */
    private static double tonicTriadWeight(Key key, double[] weights) {
        int third = key.tonic() + (key.minor() ? 3 : 4);
        return 2 * weights[key.tonic()] + weights[third % 12] + weights[(key.tonic() + 7) % 12];
    }

    /** Counts how often each pitch class is played in the pairs' A phrases. */
    public static double[] weightsOfA(List<PhrasePair> pairs) {
        double[] weights = new double[12];
        pairs.forEach(pair -> pair.a().notes().forEach(note -> weights[note.pitch() % 12]++));
        return weights;
    }

    /**
     * Ranks keys for some pairs. Each note of phrase A has a weight of 1, and the first counts twice, since a phrase
     * often starts on its tonic.
     *
     * @param weightInB gives the weight of each note of a phrase B, which should be small since B may leave the key on
     *     purpose
     */
    public static List<Key> rank(List<PhrasePair> pairs, ToDoubleFunction<Phrase> weightInB) {
        double[] weights = new double[12];
        double[] ofA = weightsOfA(pairs);
        for (PhrasePair pair : pairs) {
            pair.b().notes().forEach(note -> weights[note.pitch() % 12] += weightInB.applyAsDouble(pair.b()));
            weights[pair.a().notes().get(0).pitch() % 12]++;
        }
        Arrays.setAll(weights, c -> weights[c] + ofA[c]);
        return rank(weights);
    }
}
