package likewise.training.paper;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import likewise.LikewiseException;
import likewise.music.Roll;
import likewise.music.RollPair;

/** A fixed set of labelled pairs. Only the draws are kept, and a pair is built when it is asked for. */
final class Pairs {
    private static final int MAX_TRIES = 10_000;

    private final Transformation transformation;
    private final Roll[] grams;
    private final byte[] shifts;
    private final byte[] labels;
    /** For each pair, all the pairs of its class and key. */
    private final int[][] kin;

    /** Draws a class, then a gram and its shift until neither side of the pair is silent. */
    Pairs(List<Roll> music, Transformation transformation, int size, SplittableRandom random) {
        this.transformation = transformation;
        grams = new Roll[size];
        shifts = new byte[size];
        labels = new byte[size];
        kin = new int[size][];
        Map<Integer, IntStream.Builder> groups = new HashMap<>();
        for (int i = 0; i < size; i++) {
            labels[i] = (byte) random.nextInt(transformation.classes().size());
            int tonic = draw(i, music, random);
            groups.computeIfAbsent(12 * labels[i] + tonic, group -> IntStream.builder())
                    .add(i);
        }
        for (IntStream.Builder group : groups.values()) {
            int[] members = group.build().toArray();
            for (int member : members) {
                kin[member] = members;
            }
        }
    }

    private int draw(int index, List<Roll> music, SplittableRandom random) {
        for (int tries = 0; tries < MAX_TRIES; tries++) {
            grams[index] = music.get(random.nextInt(music.size()));
            shifts[index] = (byte) random.nextInt(-12, 12);
            Roll gram = Transformation.shifted(grams[index], shifts[index]);
            int tonic = transformation.tonic(gram);
            if (tonic != Transformation.NO_KEY) {
                RollPair pair = transformation.pair(gram, labels[index]);
                if (pair.x().size() > 0 && pair.y().size() > 0) {
                    return tonic;
                }
            }
        }
        throw new LikewiseException("The corpus has next to no 8-gram that suits " + transformation
                + ". Add music that keeps to a key, or pick another --transformation.");
    }

    Transformation transformation() {
        return transformation;
    }

    int size() {
        return labels.length;
    }

    RollPair get(int index) {
        return transformation.pair(Transformation.shifted(grams[index], shifts[index]), labels[index]);
    }

    List<RollPair> get(int[] indices) {
        return IntStream.of(indices).mapToObj(this::get).toList();
    }

    int label(int index) {
        return labels[index];
    }

    /** Another pair of the same class and key, unless there is no other. */
    int relative(int index, SplittableRandom random) {
        int[] members = kin[index];
        int drawn = members[random.nextInt(Math.max(1, members.length - 1))];
        return drawn == index ? members[members.length - 1] : drawn;
    }

    /** The first so many indices, in batches. Both the set and the count must be whole batches. */
    List<int[]> batches(int count) {
        return IntStream.range(0, Math.min(count, size()) / Model.BATCH)
                .mapToObj(batch -> IntStream.range(batch * Model.BATCH, (batch + 1) * Model.BATCH)
                        .toArray())
                .toList();
    }

    /** Gives batches of indices without end, shuffling as it goes, so that an epoch holds each pair once. */
    Supplier<int[]> epochs(int batch, SplittableRandom random) {
        int[] order = IntStream.range(0, size()).toArray();
        PrimitiveIterator.OfInt places =
                IntStream.iterate(0, place -> (place + 1) % size()).iterator();
        return () -> {
            int[] indices = new int[batch];
            for (int i = 0; i < batch; i++) {
                int place = places.nextInt();
                int other = random.nextInt(place, order.length);
                indices[i] = order[other];
                order[other] = order[place];
                order[place] = indices[i];
            }
            return indices;
        };
    }
}
