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

        private final int workLimit;

        Effort(int workLimit) {
            this.workLimit = workLimit;
        }

        int maxAnchors(int notes) {
            return Math.max(SearchTuning.FURTHER_ANCHORS, workLimit / notes);
        }
    }

    private final StrandGae model;

    private final Scope firstScope;

    public StrandSearch(StrandGae model) {
        this(model, Scope.PLAIN);
    }

    private StrandSearch(StrandGae model, Scope firstScope) {
        this.model = model;
        this.firstScope = firstScope;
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
    public List<StrandFit> read(PhrasePair pair, @Nullable Key givenKey, double stepMillis, Effort effort) {
        List<Layout> layouts = new Layouts(pair.a(), pair.b()).all();
        return searchKeysAndLayouts(
                layouts,
                keys(List.of(pair), givenKey),
                givenKey,
                stepMillis,
                effort.maxAnchors(pair.b().notes().size()));
    }

    /** The readings of several pairs together, given the best reading of each alone. They may be at different tempos. */
    public List<StrandFit> read(
            List<PhrasePair> pairs, List<StrandFit> fitsAlone, @Nullable Key givenKey, double stepMillis) {
        return searchKeysAndLayouts(joined(fitsAlone), keys(pairs, givenKey), givenKey, stepMillis, Integer.MAX_VALUE);
    }

    /** The layouts of several readings as one: brought to one speed if they are near that, and as they were played. */
    public static List<Layout> joined(List<StrandFit> fitsAlone) {
        List<Layout> each = fitsAlone.stream().map(StrandFit::layout).toList();
        double pulse = fitsAlone.get(0).pulseMillis();
        double[] asPlayed = fitsAlone.stream().mapToDouble(fit -> 1).toArray();
        double[] toFirstPulse = fitsAlone.stream()
                .mapToDouble(fit -> pulse > 0 && fit.pulseMillis() > 0 ? pulse / fit.pulseMillis() : 1)
                .toArray();
        // Beyond this, another pulse is another figure, and not the same one at another tempo.
        boolean isSameFigure = Arrays.stream(toFirstPulse)
                .allMatch(factor ->
                        factor > 1 / SearchTuning.SAME_FIGURE_FACTOR && factor < SearchTuning.SAME_FIGURE_FACTOR);
        return isSameFigure && !Arrays.equals(asPlayed, toFirstPulse)
                ? List.of(Layout.joined(each, toFirstPulse), Layout.joined(each, asPlayed))
                : List.of(Layout.joined(each, asPlayed));
    }

    /** The readings of some layouts with every kind of strand, in no order. */
    public List<StrandFit> readWidely(List<Layout> layouts, Key key, double stepMillis) {
        return readWidely(layouts, key, stepMillis, origin -> true);
    }

    /** The same with only some origins besides the key. */
    public List<StrandFit> readWidely(List<Layout> layouts, Key key, double stepMillis, Predicate<Origin> isTried) {
        List<StrandFit> fits = new ArrayList<>();
        for (Layout layout : layouts) {
            List<Origin> origins = Scope.wide(layout).origins().stream()
                    .filter(isTried.or(Origin.KEY::equals))
                    .toList();
            int anchors = Math.min(
                    SearchTuning.WIDE_ANCHORS,
                    SearchTuning.BRIEF_WORK / layout.b().size());
            for (ChoiceSearch.Path path :
                    ChoiceSearch.of(model, layout.in(new Scope(origins, true, false)), key, anchors)) {
                fits.addAll(new StrandMeasurer(path.explanation(), path.pitches(), key, stepMillis, 0).fits());
            }
        }
        return fits;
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
        return ChoiceSearch.of(model, layout, key, SearchTuning.SLOT_ANCHORS).stream()
                .min(Comparator.comparingDouble(path -> path.explanation().roughCost()))
                .map(path -> {
                    Explanation explanation = path.explanation();
                    List<Strand> strands = IntStream.range(0, path.pitches().size())
                            .filter(i -> !explanation.isRedundant(i))
                            .mapToObj(i -> new Strand(
                                    explanation.parts().get(i).filter().selector(),
                                    path.pitches()
                                            .get(i)
                                            .get(0)
                                            .shifted(explanation.shiftFromC())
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

    private List<StrandFit> searchKeysAndLayouts(
            List<Layout> layouts, List<Key> keys, @Nullable Key givenKey, double stepMillis, int maxAnchors) {
        int anchorsLeft = maxAnchors;
        List<StrandFit> fits = new ArrayList<>();
        List<Layout> tried = layouts;
        for (Key key : keys) {
            double keyCost = key.equals(keys.get(0))
                    ? 0
                    : givenKey == null ? SearchTuning.LESS_LIKELY_KEY_COST : SearchTuning.NOT_GIVEN_KEY_COST;
            for (Layout layout : tried) {
                boolean likeliest = key.equals(keys.get(0))
                        && layouts.indexOf(layout) < (fits.stream().anyMatch(StrandFit::isExact) ? 1 : 2);
                int anchors =
                        Math.min(anchorsLeft, likeliest ? SearchTuning.FIRST_ANCHORS : SearchTuning.FURTHER_ANCHORS);
                anchorsLeft -= anchors;
                for (ChoiceSearch.Path path : ChoiceSearch.of(model, layout.in(firstScope), key, anchors)) {
                    fits.addAll(
                            new StrandMeasurer(path.explanation(), path.pitches(), key, stepMillis, keyCost).fits());
                }
            }
            fits.sort(StrandFit.BEST_FIRST);
            if (!fits.isEmpty() && fits.get(0).isExact()) {
                break;
            }
            // A layout that is right in one key is right in all.
            tried = List.of(fits.isEmpty() ? layouts.get(0) : fits.get(0).layout());
        }
        return fits;
    }

    /** The key that was given, and then those that hold A as well as any does. B may leave the key on purpose. */
    public static List<Key> keys(List<PhrasePair> pairs, @Nullable Key givenKey) {
        double[] weightsOfA = KeyFinder.weightsOfA(pairs);
        List<Key> ranked = KeyFinder.rank(
                pairs, b -> SearchTuning.KEY_WEIGHT_OF_B / b.notes().size());
        double leastOutside = KeyFinder.outside(ranked.get(0), weightsOfA);
        return Stream.concat(
                        Stream.ofNullable(givenKey),
                        ranked.stream()
                                .filter(key -> KeyFinder.outside(key, weightsOfA)
                                        <= (givenKey == null ? leastOutside + SearchTuning.OUTSIDE_SHARE : 0))
                                .filter(key -> givenKey == null || key.majorTonic() != givenKey.majorTonic()))
                .limit(SearchTuning.MAX_KEYS)
                .toList();
    }
}
