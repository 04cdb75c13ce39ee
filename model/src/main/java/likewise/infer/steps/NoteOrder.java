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
import likewise.infer.strands.Scope;
import likewise.infer.strands.SourceNote;
import likewise.music.Key;
import likewise.pattern.Origin;
import likewise.transformation.CMajor;

/**
 * The cycle in which the notes of B's hits repeat. Theory only finds its length: two notes may be the same if some origin and
 * voice of their chords lead to both alike.
 *
 * @param restarts whether it is counted from each chord, though the rhythm runs on
 * @param slots the hits at each
 */
record NoteOrder(boolean restarts, List<List<HitCounting.Hit>> slots, double cost) {
    private static final int WAYS_PER_ORIGIN = 1 << 16;
    private static final int WAYS_PER_RANK = 1024;

    private static final int SEMITONE_WAYS = 256;

    private static final int SCALE_STEP_WAYS = 768;

    private static final int ANY_ORIGIN = -1;

    private static final int SAMPLED_HITS = 3;

    /** Finds the cheapest for the chords of the usual size, since a broken chord's order grows with it. */
    static final class Finder {
        private final Layout layout;
        private final List<Origin> origins;
        private final Key key;

        /** For each note of a stroke from low to high, the ways that it may come about. */
        private final IdentityHashMap<Stroke, List<int[]>> ways = new IdentityHashMap<>();

        Finder(Layout layout, Key key) {
            this.layout = layout;
            this.key = key;
            origins = Scope.wide(layout).origins();
        }

        NoteOrder cheapest(HitCounting counting, boolean restarts) {
            List<HitCounting.Hit> hits = counting.hits().stream()
                    .filter(hit ->
                            hit.passage().keys().size() == layout.measures().chordSize())
                    .toList();
            ToIntFunction<HitCounting.Hit> number = hit -> hit.number()
                    - (restarts ? counting.firstHits().get(hit.passage().chord()) : 0);
            int maxSize = Cycles.maxSize(hits.size());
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
            // Strokes of the same notes may still go up and down by turns.
            List<Cycles.Sample> strums = hits.stream()
                    .map(hit -> new Cycles.Sample(
                            number.applyAsInt(hit), hit.stroke().strumMillis()))
                    .toList();
            List<List<HitCounting.Hit>> slots = hitsBySlot(
                    hits,
                    number,
                    Cycles.cheapest(strums, best.slots.size(), maxSize, StepTuning.STRUM_NOISE)
                            .size());
            return slots.stream().anyMatch(List::isEmpty) ? best : new NoteOrder(restarts, slots, best.cost);
        }

        private static List<List<HitCounting.Hit>> hitsBySlot(
                List<HitCounting.Hit> hits, ToIntFunction<HitCounting.Hit> number, int size) {
            List<List<HitCounting.Hit>> slots = Stream.<List<HitCounting.Hit>>generate(ArrayList::new)
                    .limit(size)
                    .toList();
            hits.forEach(hit -> slots.get(number.applyAsInt(hit) % size).add(hit));
            return slots;
        }

        /**
         * The sets of origins to read an order with. One serves for all if it can, since a place that was seen on few chords fits
         * several: the keys as they were played, or else the first few that fit.
         */
        List<List<Origin>> originChoices(NoteOrder order) {
            double least = cost(order.slots, ANY_ORIGIN, Double.POSITIVE_INFINITY);
            List<List<Origin>> fitting = new ArrayList<>();
            for (int i = 0;
                    i < origins.size()
                            && fitting.size() < StepTuning.ORIGINS_TRIED
                            && !fitting.contains(List.of(Origin.KEY));
                    i++) {
                if (cost(order.slots, i, least + 1) <= least) {
                    fitting.add(List.of(origins.get(i)));
                }
            }
            return fitting.isEmpty() ? List.of(origins) : fitting;
        }

        /** By one origin or with -1 by any, unless it passes a limit. */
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

        /** How many of the hits share a way for one voice. It is taken from the first few, which are hardly all slips. */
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

        /** Each is an origin, a voice, a way of counting and an interval, packed. */
        private int[] ways(ChordPassage passage, int pitch) {
            IntStream.Builder found = IntStream.builder().add(pitch);
            for (int i = 0; i < origins.size(); i++) {
                Origin origin = origins.get(i);
                for (SourceNote source : passage.keys()) {
                    int from = origin.pitch(source.context());
                    int rank = origin.rank(source.context());
                    boolean anyInterval = origin.equals(Origin.KEY) || (origin.countsFromRoot() && rank == 0);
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

    /** How many notes most of some hits have. */
    static int usualSize(List<HitCounting.Hit> hits) {
        return (int) Math.ceil(Statistics.median(
                hits.stream().mapToDouble(hit -> hit.stroke().notes().size())));
    }
}
