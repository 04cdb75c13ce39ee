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

/**
 * Finds the sets of strands that could turn phrase A into phrase B, and has each one judged. It tries several keys and
 * several {@link Layout layouts}, and lets the strand GAE explain B in each. Thread-safe.
 */
public final class StrandSearch {
    /**
     * How long a search may go on. Its work is counted as the anchors that it asks the network about, times the notes
     * of phrase B, since each anchor takes time in proportion to those notes.
     */
    public enum Effort {
        /** For a second opinion on a phrase B that has already been explained in another way. */
        BRIEF(SearchTuning.BRIEF_WORK),

        /** For an ordinary capture. */
        USUAL(SearchTuning.USUAL_WORK),

        /** With no limit on the whole search. Each key and layout still has its own limit on anchors. */
        UNLIMITED(Integer.MAX_VALUE);

        private final int workLimit;

        Effort(int workLimit) {
            this.workLimit = workLimit;
        }

        /** Returns how many anchors the whole search may ask about, for a phrase B of so many notes. */
        int maxAnchors(int notes) {
            return Math.max(SearchTuning.FURTHER_ANCHORS, workLimit / notes);
        }
    }

    private final StrandGae model;

    /** What the {@code read} methods may propose. The other methods choose their own scope. */
    private final SearchScope firstScope;

    public StrandSearch(StrandGae model) {
        this(model, SearchScope.PLAIN);
    }

    private StrandSearch(StrandGae model, SearchScope firstScope) {
        this.model = model;
        this.firstScope = firstScope;
    }

    /** Returns a search whose {@code read} methods have another scope than the plain one. */
    public StrandSearch startingWith(SearchScope scope) {
        return new StrandSearch(model, scope);
    }

    /**
     * Returns the fits of one pair, best first. There are none if nothing at all in phrase B follows from A.
     *
     * @param givenKey the key that the player has set, or null to find it
     * @param stepMillis how long a step of the clock is
     */
    public List<StrandFit> read(PhrasePair pair, @Nullable Key givenKey, double stepMillis, Effort effort) {
        List<Layout> layouts = new LayoutFinder(pair.a(), pair.b()).all();
        return searchKeysAndLayouts(
                layouts,
                keysToTry(List.of(pair), givenKey),
                givenKey,
                stepMillis,
                effort.maxAnchors(pair.b().notes().size()));
    }

    /**
     * Returns the fits of several pairs together, best first. The pairs may be at different tempos.
     *
     * @param fitsAlone the best fit of each pair by itself, whose layout is used again
     */
    public List<StrandFit> read(
            List<PhrasePair> pairs, List<StrandFit> fitsAlone, @Nullable Key givenKey, double stepMillis) {
        return searchKeysAndLayouts(
                joinedLayouts(fitsAlone), keysToTry(pairs, givenKey), givenKey, stepMillis, Integer.MAX_VALUE);
    }

    /**
     * Joins the layouts of several pairs, each of which was read alone, into layouts that hold them all. The last in
     * the list has every pair as it was played. If the pairs' pulses differ a little, it is preceded by one in which
     * all are brought to the speed of the first pair.
     */
    public static List<Layout> joinedLayouts(List<StrandFit> fitsAlone) {
        List<Layout> each = fitsAlone.stream().map(StrandFit::layout).toList();
        double pulse = fitsAlone.get(0).pulseMillis();
        double[] asPlayed = fitsAlone.stream().mapToDouble(fit -> 1).toArray();
        double[] toFirstPulse = fitsAlone.stream()
                .mapToDouble(fit -> pulse > 0 && fit.pulseMillis() > 0 ? pulse / fit.pulseMillis() : 1)
                .toArray();
        // A pulse that differs by more than this factor means another figure, and not the same figure at another tempo.
        boolean isSameFigure = Arrays.stream(toFirstPulse)
                .allMatch(factor ->
                        factor > 1 / SearchTuning.SAME_FIGURE_FACTOR && factor < SearchTuning.SAME_FIGURE_FACTOR);
        return isSameFigure && !Arrays.equals(asPlayed, toFirstPulse)
                ? List.of(Layout.joined(each, toFirstPulse), Layout.joined(each, asPlayed))
                : List.of(Layout.joined(each, asPlayed));
    }

    /** Returns the fits of some layouts, in no order, from a search that may propose any origin and any condition. */
    public List<StrandFit> readWidely(List<Layout> layouts, Key key, double stepMillis) {
        return readWidely(layouts, key, stepMillis, origin -> true);
    }

    /**
     * Returns the fits of some layouts, in no order, from a search that may propose any condition but only some
     * origins.
     *
     * @param isTried tells which origins to try besides the played key, which is always tried
     */
    public List<StrandFit> readWidely(List<Layout> layouts, Key key, double stepMillis, Predicate<Origin> isTried) {
        List<StrandFit> fits = new ArrayList<>();
        for (Layout layout : layouts) {
            List<Origin> origins = SearchScope.wide(layout).origins().stream()
                    .filter(isTried.or(Origin.PLAYED::equals))
                    .toList();
            int anchors = Math.min(
                    SearchTuning.WIDE_ANCHORS,
                    SearchTuning.BRIEF_WORK / layout.b().size());
            for (ChoiceSearch.Path path :
                    ChoiceSearch.of(model, layout.withScope(new SearchScope(origins, true, false)), key, anchors)) {
                fits.addAll(new StrandMeasurer(path.explanation(), path.pitches(), key, stepMillis, 0).fits());
            }
        }
        return fits;
    }

    /**
     * The strands that give one stroke for each chord, with no delay. For example, the strokes E4 for C major and F4
     * for D minor may come from one strand, "the middle note an octave up".
     *
     * @param strands in the pair's key, with no timing, length or level of their own yet
     * @param complexity how unlikely these strands are in a reading, in nats
     * @param evidence how unlikely it is that unrelated notes would fit as well, in nats
     * @param slips how many notes of the strokes are wrong, missing or extra
     */
    public record StrokeStrands(List<Strand> strands, double complexity, double evidence, int slips) {}

    /**
     * Finds the cheapest strands for a layout that {@link Layout#withAnswers} made, in which each chord has one stroke for
     * its answer. Returns nothing if no strand explains any of those notes.
     */
    public Optional<StrokeStrands> readStroke(Layout layout, Key key) {
        return ChoiceSearch.of(model, layout, key, SearchTuning.SLOT_ANCHORS).stream()
                .min(Comparator.comparingDouble(path -> path.explanation().roughCost()))
                .map(path -> {
                    Explanation explanation = path.explanation();
                    List<Strand> strands = IntStream.range(0, path.pitches().size())
                            .filter(i -> !explanation.isRedundant(i))
                            .mapToObj(i -> new Strand(
                                    explanation.outcomes().get(i).filter().selector(),
                                    path.pitches()
                                            .get(i)
                                            .get(0)
                                            .shifted(explanation.shiftFromC())
                                            .inRegister(),
                                    Timing.of(0, 0),
                                    Length.AS_HELD,
                                    Level.Factor.SAME))
                            .toList();
                    return new StrokeStrands(
                            strands,
                            explanation.complexity(),
                            StrandMeasurer.evidence(explanation),
                            Math.max(explanation.unexplained(), explanation.misses()));
                });
    }

    /**
     * Searches every layout in the first key, and then only the best layout in each further key, until a fit is exact.
     * Returns all the fits, best first.
     */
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
                for (ChoiceSearch.Path path : ChoiceSearch.of(model, layout.withScope(firstScope), key, anchors)) {
                    fits.addAll(
                            new StrandMeasurer(path.explanation(), path.pitches(), key, stepMillis, keyCost).fits());
                }
            }
            fits.sort(StrandFit.BEST_FIRST);
            if (!fits.isEmpty() && fits.get(0).isExact()) {
                break;
            }
            // A layout that is right in one key is right in all, so the other keys need only the best layout.
            tried = List.of(fits.isEmpty() ? layouts.get(0) : fits.get(0).layout());
        }
        return fits;
    }

    /**
     * Returns the keys to try, in order. A key that was given comes first, followed by other scales that hold all of
     * phrase A. If none was given, they are the keys that hold A about as well as any does. Phrase B counts for little,
     * since it may leave the key on purpose.
     */
    public static List<Key> keysToTry(List<PhrasePair> pairs, @Nullable Key givenKey) {
        double[] weightsOfA = KeyFinder.weightsOfA(pairs);
        List<Key> ranked = KeyFinder.rank(
                pairs, b -> SearchTuning.KEY_WEIGHT_OF_B / b.notes().size());
        double leastOutside = KeyFinder.shareOutside(ranked.get(0), weightsOfA);
        return Stream.concat(
                        Stream.ofNullable(givenKey),
                        ranked.stream()
                                .filter(key -> KeyFinder.shareOutside(key, weightsOfA)
                                        <= (givenKey == null ? leastOutside + SearchTuning.OUTSIDE_SHARE : 0))
                                .filter(key -> givenKey == null || key.majorTonic() != givenKey.majorTonic()))
                .limit(SearchTuning.MAX_KEYS)
                .toList();
    }
}
