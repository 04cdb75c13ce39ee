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
 * @param places the hits at each
 */
record NoteOrder(boolean restarts, List<List<HitCounting.Hit>> places, double cost) {
    private static final int WAYS = 1 << 16;
    private static final int SAMPLED = 3;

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

        NoteOrder best(HitCounting counting, boolean restarts) {
            List<HitCounting.Hit> hits = counting.hits().stream()
                    .filter(hit ->
                            hit.passage().keys().size() == layout.measures().chordSize())
                    .toList();
            ToIntFunction<HitCounting.Hit> number = hit -> hit.number()
                    - (restarts ? counting.firsts().get(hit.passage().chord()) : 0);
            int most = Cycles.longest(hits.size());
            NoteOrder best = new NoteOrder(restarts, List.of(), Double.POSITIVE_INFINITY);
            for (int size = 1; size <= most && size * StepTuning.PLACE_COST < best.cost; size++) {
                List<List<HitCounting.Hit>> places = places(hits, number, size);
                if ((size <= StepTuning.MAX_FREE_ORDER || size % counting.gaps().size() == 0)
                        && places.stream().noneMatch(List::isEmpty)) {
                    double cost = cost(places, -1, best.cost);
                    best = cost < best.cost ? new NoteOrder(restarts, places, cost) : best;
                }
            }
            if (best.places.isEmpty()) {
                return best;
            }
            // Strokes of the same notes may still go up and down by turns.
            List<Cycles.Sample> strums = hits.stream()
                    .map(hit -> new Cycles.Sample(
                            number.applyAsInt(hit), hit.stroke().strum()))
                    .toList();
            List<List<HitCounting.Hit>> places = places(
                    hits,
                    number,
                    Cycles.best(strums, best.places.size(), most, StepTuning.STRUM_NOISE)
                            .size());
            return places.stream().anyMatch(List::isEmpty) ? best : new NoteOrder(restarts, places, best.cost);
        }

        private static List<List<HitCounting.Hit>> places(
                List<HitCounting.Hit> hits, ToIntFunction<HitCounting.Hit> number, int size) {
            List<List<HitCounting.Hit>> places = Stream.<List<HitCounting.Hit>>generate(ArrayList::new)
                    .limit(size)
                    .toList();
            hits.forEach(hit -> places.get(number.applyAsInt(hit) % size).add(hit));
            return places;
        }

        /**
         * The sets of origins to read an order with. One serves for all if it can, since a place that was seen on few chords fits
         * several: the keys as they were played, or else the first few that fit.
         */
        List<List<Origin>> originsOf(NoteOrder order) {
            double least = cost(order.places, -1, Double.POSITIVE_INFINITY);
            List<List<Origin>> fitting = new ArrayList<>();
            for (int i = 0;
                    i < origins.size() && fitting.size() < StepTuning.ORIGINS && !fitting.contains(List.of(Origin.KEY));
                    i++) {
                if (cost(order.places, i, least + 1) <= least) {
                    fitting.add(List.of(origins.get(i)));
                }
            }
            return fitting.isEmpty() ? List.of(origins) : fitting;
        }

        /** By one origin or with -1 by any, unless it passes a limit. */
        private double cost(List<List<HitCounting.Hit>> places, int origin, double limit) {
            double cost = 0;
            for (int i = 0; i < places.size() && cost <= limit; i++) {
                List<HitCounting.Hit> hits = places.get(i);
                int size = usualSize(hits);
                int notes = hits.stream()
                        .mapToInt(hit -> Math.max(size, hit.stroke().notes().size()))
                        .sum();
                for (int voice = 0; voice < size; voice++) {
                    notes -= mostAlike(hits, size, voice, origin);
                }
                cost += StepTuning.PLACE_COST * size + StepTuning.WRONG_NOTE * notes;
            }
            return cost;
        }

        /** How many of the hits share a way for one voice. It is taken from the first few, which are hardly all slips. */
        private int mostAlike(List<HitCounting.Hit> hits, int size, int voice, int origin) {
            List<int[]> all = new ArrayList<>();
            for (HitCounting.Hit hit : hits) {
                if (hit.stroke().notes().size() == size) {
                    all.add(ways.computeIfAbsent(hit.stroke(), stroke -> ways(hit))
                            .get(voice));
                }
            }
            int most = 0;
            for (int[] some : all.subList(0, Math.min(SAMPLED, all.size()))) {
                for (int way : some) {
                    int left = origin < 0 || way / WAYS == origin ? all.size() : 0;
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
                    int way = i * WAYS + (rank + 1) * 1024;
                    if (rank >= 0 && (anyInterval || (pitch - from) % 12 == 0)) {
                        found.add(way + 256 + pitch - from);
                    }
                    if (rank >= 0 && anyInterval) {
                        found.add(way
                                + 768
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
