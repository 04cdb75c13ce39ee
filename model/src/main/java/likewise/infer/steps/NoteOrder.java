package likewise.infer.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.infer.judge.Statistics;
import likewise.infer.strands.Layout;
import likewise.infer.strands.SearchScope;
import likewise.infer.strands.SourceNote;
import likewise.music.Key;
import likewise.pattern.Origin;
import likewise.transformation.CMajor;

/**
 * The cycle in which the notes of phrase B's hits repeat. Only its length is found here, by music theory; the strand
 * GAE later finds what each slot plays.
 *
 * <p>Two notes under different chords can share a slot if there is one <em>way</em> to get both. A way is an origin, a
 * rank in the chord and an interval from there, or else one fixed pitch. E4 under C3 E3 G3 and F4 under D3 F3 A3 share
 * the way "the played key of rank 1, an octave up".
 *
 * @param restarts whether the order starts afresh with each chord, although the rhythm runs on
 * @param slots the hits that fall on each slot; empty if no order was found
 */
record NoteOrder(boolean restarts, List<List<HitCounting.Hit>> slots, double cost) {
    /** A way is packed into an int as the sum of three terms. The first is its origin's index times this. */
    private static final int WAYS_PER_ORIGIN = 1 << 16;

    /** The second term of a packed way is its rank plus 1, times this. Smaller numbers are left for fixed pitches. */
    private static final int WAYS_PER_RANK = 1024;

    /** The third term of a packed way is this plus the interval, if the interval is counted in semitones. */
    private static final int SEMITONE_WAYS = 256;

    /** The third term of a packed way is this plus the interval, if the interval is counted in scale steps. */
    private static final int SCALE_STEP_WAYS = 768;

    /** Stands in for an origin's index, when each note may have whichever origin suits it. */
    private static final int ANY_ORIGIN = -1;

    /** The ways that a slot may have are taken from this many of its first hits, which are hardly all slips. */
    private static final int SAMPLED_HITS = 3;

    /**
     * Finds the orders for one layout. It looks only at the chords of the usual size, since the order of a broken chord
     * grows with the chord.
     */
    static final class Finder {
        private final Layout layout;
        private final List<Origin> origins;
        private final Key key;

        /**
         * For each stroke, the sorted ways of each of its notes from low to high. They are worked out when first
         * needed.
         */
        private final IdentityHashMap<Stroke, List<int[]>> ways = new IdentityHashMap<>();

        Finder(Layout layout, Key key) {
            this.layout = layout;
            this.key = key;
            origins = SearchScope.wide(layout).origins();
        }

        /** Returns the cheapest order for some hits, which has no slots if no cycle can be borne out. */
        NoteOrder cheapest(HitCounting counting, boolean restarts) {
            List<HitCounting.Hit> hits = counting.hits().stream()
                    .filter(hit ->
                            hit.passage().keys().size() == layout.measures().chordSize())
                    .toList();
            ToIntFunction<HitCounting.Hit> number = hit -> hit.number()
                    - (restarts ? counting.firstHits().get(hit.passage().chord()) : 0);
            int maxSize = CycleFitter.maxSize(hits.size());
            NoteOrder best = new NoteOrder(restarts, List.of(), Double.POSITIVE_INFINITY);
            for (int size = 1; size <= maxSize && size * StepTuning.SLOT_NOTE_COST < best.cost; size++) {
                List<List<HitCounting.Hit>> slots = hitsBySlot(hits, number, size);
                if ((size <= StepTuning.MAX_FREE_ORDER || size % counting.gaps().size() == 0)
                        && slots.stream().noneMatch(List::isEmpty)) {
                    double cost = cost(slots, ANY_ORIGIN, best.cost);
                    best = cost < best.cost ? new NoteOrder(restarts, slots, cost) : best;
                }
            }
            if (best.slots.isEmpty()) {
                return best;
            }
            // Strokes of the same notes may still be strummed up and down by turns, which needs a longer order.
            List<CycleFitter.Sample> strums = hits.stream()
                    .map(hit -> new CycleFitter.Sample(
                            number.applyAsInt(hit), hit.stroke().strumMillis()))
                    .toList();
            List<List<HitCounting.Hit>> slots = hitsBySlot(
                    hits,
                    number,
                    CycleFitter.cheapest(strums, best.slots.size(), maxSize, StepTuning.STRUM_NOISE)
                            .size());
            return slots.stream().anyMatch(List::isEmpty) ? best : new NoteOrder(restarts, slots, best.cost);
        }

        /** Deals hits out to so many slots, by their numbers. */
        private static List<List<HitCounting.Hit>> hitsBySlot(
                List<HitCounting.Hit> hits, ToIntFunction<HitCounting.Hit> number, int size) {
            List<List<HitCounting.Hit>> slots = Stream.<List<HitCounting.Hit>>generate(ArrayList::new)
                    .limit(size)
                    .toList();
            hits.forEach(hit -> slots.get(number.applyAsInt(hit) % size).add(hit));
            return slots;
        }

        /**
         * Returns the sets of origins to try reading an order with. One origin should serve all the slots if it can,
         * since a slot that was seen on few chords fits several by chance. So each set is a single origin that fits as
         * well as any mixture does: the played key if that fits, and otherwise the cheapest few. If none fits alone,
         * the only set has every origin.
         */
        List<List<Origin>> originChoices(NoteOrder order) {
            double least = cost(order.slots, ANY_ORIGIN, Double.POSITIVE_INFINITY);
            List<List<Origin>> fitting = new ArrayList<>();
            for (int i = 0;
                    i < origins.size()
                            && fitting.size() < StepTuning.ORIGINS_TRIED
                            && !fitting.contains(List.of(Origin.PLAYED));
                    i++) {
                if (cost(order.slots, i, least + 1) <= least) {
                    fitting.add(List.of(origins.get(i)));
                }
            }
            return fitting.isEmpty() ? List.of(origins) : fitting;
        }

        /**
         * Returns the cost of some slots: a cost for each note that they hold, and for each note of phrase B that does
         * not share its slot's way. The sum stops early once it is over the limit.
         *
         * @param origin the index of the origin that all ways must have, or {@link #ANY_ORIGIN}
         */
        private double cost(List<List<HitCounting.Hit>> slots, int origin, double costLimit) {
            double cost = 0;
            for (int i = 0; i < slots.size() && cost <= costLimit; i++) {
                List<HitCounting.Hit> hits = slots.get(i);
                int size = usualSize(hits);
                int notes = hits.stream()
                        .mapToInt(hit -> Math.max(size, hit.stroke().notes().size()))
                        .sum();
                for (int rank = 0; rank < size; rank++) {
                    notes -= mostWithOneWay(hits, size, rank, origin);
                }
                cost += StepTuning.SLOT_NOTE_COST * size + StepTuning.WRONG_NOTE_COST * notes;
            }
            return cost;
        }

        /**
         * Returns the greatest number of a slot's hits that share one way for the note of some rank in their strokes.
         * Only strokes of {@code size} notes count.
         */
        private int mostWithOneWay(List<HitCounting.Hit> hits, int size, int rank, int origin) {
            List<int[]> all = new ArrayList<>();
            for (HitCounting.Hit hit : hits) {
                if (hit.stroke().notes().size() == size) {
                    all.add(ways.computeIfAbsent(hit.stroke(), stroke -> ways(hit))
                            .get(rank));
                }
            }
            int most = 0;
            for (int[] some : all.subList(0, Math.min(SAMPLED_HITS, all.size()))) {
                for (int way : some) {
                    int left = origin < 0 || way / WAYS_PER_ORIGIN == origin ? all.size() : 0;
                    for (int i = 0; i < all.size() && left > most; i++) {
                        left -= Arrays.binarySearch(all.get(i), way) < 0 ? 1 : 0;
                    }
                    most = Math.max(most, left);
                }
            }
            return most;
        }

        private List<int[]> ways(HitCounting.Hit hit) {
            return hit.stroke().byPitch().stream()
                    .map(note -> ways(hit.passage(), note.pitch()))
                    .toList();
        }

        /**
         * Returns every way to get a pitch from a chord, packed and sorted. Any interval may be counted from a played
         * key or from the root, and only whole octaves from the other origins.
         */
        private int[] ways(ChordPassage passage, int pitch) {
            IntStream.Builder found = IntStream.builder().add(pitch);
            for (int i = 0; i < origins.size(); i++) {
                Origin origin = origins.get(i);
                for (SourceNote source : passage.keys()) {
                    int from = origin.pitch(source.context());
                    int rank = origin.rank(source.context());
                    boolean anyInterval = origin.equals(Origin.PLAYED) || (origin.countsFromRoot() && rank == 0);
                    int way = i * WAYS_PER_ORIGIN + (rank + 1) * WAYS_PER_RANK;
                    if (rank >= 0 && (anyInterval || (pitch - from) % 12 == 0)) {
                        found.add(way + SEMITONE_WAYS + pitch - from);
                    }
                    if (rank >= 0 && anyInterval) {
                        found.add(way
                                + SCALE_STEP_WAYS
                                + CMajor.degree(pitch - key.shiftFromC())
                                - CMajor.degree(from - key.shiftFromC()));
                    }
                }
            }
            return found.build().sorted().toArray();
        }
    }

    /** Returns the median number of notes in some hits' strokes, rounded up. */
    static int usualSize(List<HitCounting.Hit> hits) {
        return (int) Math.ceil(Statistics.median(
                hits.stream().mapToDouble(hit -> hit.stroke().notes().size())));
    }
}
