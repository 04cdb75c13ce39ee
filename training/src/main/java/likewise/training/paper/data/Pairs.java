package likewise.training.paper.data;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import likewise.LikewiseException;
import likewise.gae.DenseGae;
import likewise.music.Pitch;
import likewise.music.Roll;
import likewise.music.RollPair;

/** A fixed set of labelled pairs. Each side is packed, as a short for each pitch that sounds. */
public final class Pairs {

    /** How many pairs are tested at a time. */
    public static final int BATCH = 100;

    private static final int MAX_TRIES = 10_000;

    private final Transformation transformation;
    /** Where each side starts among the rows: pair i's x at 2i, and its y at 2i + 1. */
    private final int[] starts;

    /** A pitch in the high byte, and its steps as the bits of the low one. */
    private short[] rows = new short[Pitch.COUNT];

    private final byte[] labels;
    /** For each pair, all the pairs of its class and key. */
    private final int[][] kin;

    /** Draws a class, then a gram and its shift until neither side of the pair is silent. */
    public Pairs(List<Roll> music, Transformation transformation, int size, SplittableRandom random) {
        this.transformation = transformation;
        starts = new int[2 * size + 1];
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
            Roll gram = Transformation.shifted(music.get(random.nextInt(music.size())), random.nextInt(-12, 12));
            int tonic = transformation.tonic(gram);
            if (tonic != Transformation.NO_KEY) {
                RollPair pair = transformation.pair(gram, labels[index]);
                if (pair.x().size() > 0 && pair.y().size() > 0) {
                    keep(2 * index, pair.x());
                    keep(2 * index + 1, pair.y());
                    return tonic;
                }
            }
        }
        throw new LikewiseException("The corpus has next to no 8-gram that suits " + transformation
                + ". Add music that keeps to a key, or pick another --transformation.");
    }

    private void keep(int side, Roll roll) {
        int end = starts[side];
        if (end + Pitch.COUNT > rows.length) {
            rows = Arrays.copyOf(rows, 2 * rows.length);
        }
        for (int pitch : roll.pitches()) {
            rows[end++] = (short) (pitch << Byte.SIZE | roll.row(pitch));
        }
        starts[side + 1] = end;
    }

    public Transformation transformation() {
        return transformation;
    }

    public int size() {
        return labels.length;
    }

    public RollPair get(int index) {
        return new RollPair(roll(2 * index), roll(2 * index + 1));
    }

    /** What {@link DenseGae#cells} gives for a pair's x, without building the roll. */
    public int[] cellsOfX(int index) {
        return cells(2 * index);
    }

    public int[] cellsOfY(int index) {
        return cells(2 * index + 1);
    }

    private int[] cells(int side) {
        int[] on = new int[Roll.STEPS * (starts[side + 1] - starts[side])];
        int count = 0;
        for (int at = starts[side]; at < starts[side + 1]; at++) {
            int first = ((rows[at] >> Byte.SIZE) - DenseGae.LOWEST) * Roll.STEPS;
            for (int steps = rows[at] & 0xFF; steps != 0; steps &= steps - 1) {
                on[count++] = first + Integer.numberOfTrailingZeros(steps);
            }
        }
        return Arrays.copyOf(on, count);
    }

    private Roll roll(int side) {
        Roll.Builder roll = new Roll.Builder();
        for (int at = starts[side]; at < starts[side + 1]; at++) {
            roll.addRow(rows[at] >> Byte.SIZE, rows[at] & 0xFF);
        }
        return roll.build();
    }

    public List<RollPair> get(int[] indices) {
        return IntStream.of(indices).mapToObj(this::get).toList();
    }

    public int label(int index) {
        return labels[index];
    }

    /** Another pair of the same class and key, unless there is no other. */
    public int relative(int index, SplittableRandom random) {
        int[] members = kin[index];
        int drawn = members[random.nextInt(Math.max(1, members.length - 1))];
        return drawn == index ? members[members.length - 1] : drawn;
    }

    /** The first so many indices, in batches. Both the set and the count must be whole batches. */
    public List<int[]> batches(int count) {
        return IntStream.range(0, Math.min(count, size()) / BATCH)
                .mapToObj(batch ->
                        IntStream.range(batch * BATCH, (batch + 1) * BATCH).toArray())
                .toList();
    }

    /** Gives batches of indices without end, shuffling as it goes, so that an epoch holds each pair once. */
    public Supplier<int[]> epochs(int batch, SplittableRandom random) {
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
