package likewise.infer.strands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.gae.StrandGae;
import likewise.harmony.KeyFinder;
import likewise.music.Key;
import likewise.music.PhrasePair;
import likewise.pattern.Length;
import likewise.pattern.Level;
import likewise.pattern.Origin;
import likewise.pattern.Strand;
import likewise.pattern.Timing;
import org.jspecify.annotations.Nullable;

/** Reads templates as strands. Thread-safe. */
public final class StrandSearch {
    /** How long search goes on. An anchor takes time in proportion to B's notes. */
    public enum Effort {
        /** For a B that has been explained in another way. */
        BRIEF(SearchTuning.BRIEF_WORK),
        USUAL(SearchTuning.USUAL_WORK),
        WHOLE(Integer.MAX_VALUE);

        private final int work;

        Effort(int work) {
            this.work = work;
        }

        int anchors(int notes) {
            return Math.max(SearchTuning.FURTHER_ANCHORS, work / notes);
        }
    }

    private final StrandGae model;

    private final Scope first;

    public StrandSearch(StrandGae model) {
        this(model, Scope.PLAIN);
    }

    private StrandSearch(StrandGae model, Scope first) {
        this.model = model;
        this.first = first;
    }

    /** Returns a search whose first pass has another scope than the plain one. */
    public StrandSearch startingWith(Scope scope) {
        return new StrandSearch(model, scope);
    }

    /**
     * The readings of one pair, best first. There are none if nothing at all in B follows from A.
     *
     * @param given the key, or null to find it
     * @param stepMillis the clock's step
     */
    public List<StrandFit> read(PhrasePair pair, @Nullable Key given, double stepMillis, Effort effort) {
        List<Layout> layouts = new Layouts(pair.a(), pair.b()).all();
        return search(
                layouts,
                keys(List.of(pair), given),
                given,
                stepMillis,
                effort.anchors(pair.b().notes().size()));
    }

    /** The readings of several pairs together, given the best reading of each alone. They may be at different tempos. */
    public List<StrandFit> read(List<PhrasePair> pairs, List<StrandFit> alone, @Nullable Key given, double stepMillis) {
        return search(joined(alone), keys(pairs, given), given, stepMillis, Integer.MAX_VALUE);
    }

    /** The layouts of several readings as one: brought to one speed if they are near that, and as they were played. */
    public static List<Layout> joined(List<StrandFit> alone) {
        List<Layout> each = alone.stream().map(StrandFit::layout).toList();
        double pulse = alone.get(0).pulseMillis();
        double[] asPlayed = alone.stream().mapToDouble(reading -> 1).toArray();
        double[] inStep = alone.stream()
                .mapToDouble(reading -> pulse > 0 && reading.pulseMillis() > 0 ? pulse / reading.pulseMillis() : 1)
                .toArray();
        // Beyond this, another pulse is another figure, and not the same one at another tempo.
        boolean near = Arrays.stream(inStep)
                .allMatch(factor -> factor > 1 / SearchTuning.SAME_FIGURE && factor < SearchTuning.SAME_FIGURE);
        return near && !Arrays.equals(asPlayed, inStep)
                ? List.of(Layout.joined(each, inStep), Layout.joined(each, asPlayed))
                : List.of(Layout.joined(each, asPlayed));
    }

    /** The readings of some layouts with every kind of strand, in no order. */
    public List<StrandFit> readWidely(List<Layout> layouts, Key key, double stepMillis) {
        return readWidely(layouts, key, stepMillis, origin -> true);
    }

    /** The same with only some origins besides the key. */
    public List<StrandFit> readWidely(List<Layout> layouts, Key key, double stepMillis, Predicate<Origin> tried) {
        List<StrandFit> readings = new ArrayList<>();
        for (Layout layout : layouts) {
            List<Origin> origins = Scope.wide(layout).origins().stream()
                    .filter(tried.or(Origin.KEY::equals))
                    .toList();
            int anchors = Math.min(
                    SearchTuning.WIDE_ANCHORS,
                    SearchTuning.BRIEF_WORK / layout.b().size());
            for (ChoiceSearch.Row row :
                    ChoiceSearch.of(model, layout.in(new Scope(origins, true, false)), key, anchors)) {
                readings.addAll(new StrandMeasurer(row.explanation(), row.pitches(), key, stepMillis, 0).readings());
            }
        }
        return readings;
    }

    /**
     * What gives some notes at once.
     *
     * @param strands in the template's key, with no timing or touch yet
     * @param evidence how unlikely it is that unrelated notes would fit as well, in nats
     */
    public record Voices(List<Strand> strands, double complexity, double evidence, int slips) {}

    /** For a layout that {@link Layout#answered} gave. */
    public Optional<Voices> readVoices(Layout layout, Key key) {
        return ChoiceSearch.of(model, layout, key, SearchTuning.PLACE_ANCHORS).stream()
                .min(Comparator.comparingDouble(row -> row.explanation().roughCost()))
                .map(row -> {
                    Explanation explanation = row.explanation();
                    List<Strand> strands = IntStream.range(0, row.pitches().size())
                            .filter(i -> !explanation.isRedundant(i))
                            .mapToObj(i -> new Strand(
                                    explanation.parts().get(i).filter().selector(),
                                    row.pitches()
                                            .get(i)
                                            .get(0)
                                            .shifted(explanation.shift())
                                            .inRegister(),
                                    Timing.of(0, 0),
                                    Length.AS_HELD,
                                    Level.Factor.SAME))
                            .toList();
                    return new Voices(
                            strands,
                            explanation.complexity(),
                            StrandMeasurer.evidence(explanation),
                            Math.max(explanation.unexplained(), explanation.misses()));
                });
    }

    private List<StrandFit> search(
            List<Layout> layouts, List<Key> keys, @Nullable Key given, double stepMillis, int mostAnchors) {
        int left = mostAnchors;
        List<StrandFit> readings = new ArrayList<>();
        List<Layout> tried = layouts;
        for (Key key : keys) {
            double doubt = key.equals(keys.get(0))
                    ? 0
                    : given == null ? SearchTuning.SECOND_KEY_DOUBT : SearchTuning.OTHER_KEY_DOUBT;
            for (Layout layout : tried) {
                boolean likeliest = key.equals(keys.get(0))
                        && layouts.indexOf(layout) < (readings.stream().anyMatch(StrandFit::isExact) ? 1 : 2);
                int anchors = Math.min(left, likeliest ? SearchTuning.FIRST_ANCHORS : SearchTuning.FURTHER_ANCHORS);
                left -= anchors;
                for (ChoiceSearch.Row row : ChoiceSearch.of(model, layout.in(first), key, anchors)) {
                    readings.addAll(
                            new StrandMeasurer(row.explanation(), row.pitches(), key, stepMillis, doubt).readings());
                }
            }
            readings.sort(StrandFit.BEST_FIRST);
            if (!readings.isEmpty() && readings.get(0).isExact()) {
                break;
            }
            // A layout that is right in one key is right in all.
            tried = List.of(
                    readings.isEmpty() ? layouts.get(0) : readings.get(0).layout());
        }
        return readings;
    }

    /** The key that was given, and then those that hold A as well as any does. B may leave the key on purpose. */
    public static List<Key> keys(List<PhrasePair> pairs, @Nullable Key given) {
        double[] ofA = KeyFinder.weightsOfA(pairs);
        List<Key> ranked = KeyFinder.rank(pairs, b -> 0.5 / b.notes().size());
        double fewest = KeyFinder.outside(ranked.get(0), ofA);
        return Stream.concat(
                        Stream.ofNullable(given),
                        ranked.stream()
                                .filter(key -> KeyFinder.outside(key, ofA)
                                        <= (given == null ? fewest + SearchTuning.OUTSIDE_SHARE : 0))
                                .filter(key -> given == null || key.majorTonic() != given.majorTonic()))
                .limit(SearchTuning.MAX_KEYS)
                .toList();
    }
}
