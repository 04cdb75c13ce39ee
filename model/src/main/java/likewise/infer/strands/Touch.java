package likewise.infer.strands;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import likewise.infer.judge.Nuance;
import likewise.infer.judge.Samples;
import likewise.music.Note;
import likewise.pattern.Length;
import likewise.pattern.Level;
import likewise.pattern.Strand;

/**
 * Measures each strand's length and level. Hands are not exact, so touch counts only where it is plain: B is softer or
 * louder by about a third throughout, or its notes have one length whatever A's were. Ratios are kept as logarithms.
 */
public final class Touch {

    /** Where one strand is plainly softer, the player is minding levels, and a smaller step counts too. */
    private static final double MINDED_LEVEL = Math.log(1.13);

    private static final double SURE_IN_FIGURE = 3.5;

    private final Layout layout;
    private final List<Strand> strands;

    private Touch(Layout layout, List<Strand> strands) {
        this.layout = layout;
        this.strands = strands;
    }

    /** The strands with their touch; each has the hits of the part at its index. */
    static List<Strand> measure(Layout layout, List<Strand> strands, List<Explanation.Part> parts) {
        Touch touch = new Touch(layout, strands);
        double[] levels = new double[strands.size()];
        Arrays.setAll(levels, i -> touch.level(parts, i));
        boolean minded = Arrays.stream(levels).anyMatch(level -> Math.abs(level) >= Nuance.PLAIN_LEVEL);
        return IntStream.range(0, strands.size())
                .mapToObj(i -> strands.get(i)
                        .with(
                                touch.length(strands.get(i), parts.get(i).hits()),
                                new Level.Factor(
                                        minded && Math.abs(levels[i]) >= MINDED_LEVEL ? Math.exp(levels[i]) : 1)))
                .toList();
    }

    /** A note that two strands meet on has the louder one's velocity, so it is left out. */
    private double level(List<Explanation.Part> parts, int index) {
        BitSet others = new BitSet();
        IntStream.range(0, parts.size())
                .filter(i -> i != index)
                .forEach(i -> parts.get(i).hits().forEach(hit -> others.set(hit.note())));
        double[] levels = parts.get(index).hits().stream()
                .filter(hit -> !others.get(hit.note()))
                .mapToDouble(hit -> Nuance.level(hit.impulse().source().note(), note(hit)))
                .toArray();
        return Nuance.sharedLevel(
                levels,
                Nuance.unevenness(layout.sources().stream().map(Source::note)),
                strands.stream().allMatch(Strand::isAtOnce) ? Nuance.SURE_ALONE : SURE_IN_FIGURE);
    }

    private Length length(Strand strand, List<Explanation.Hit> all) {
        List<Explanation.Hit> whole = all.stream()
                .filter(hit -> note(hit).endMillis() < restrike(hit) - 25)
                .toList();
        return ending(strand, whole.size() >= Math.min(2, all.size()) && !strand.repeats() ? whole : all);
    }

    private Length ending(Strand strand, List<Explanation.Hit> hits) {
        Length fixed = new Length.Fixed(Math.max(
                20, Samples.median(hits.stream().mapToDouble(hit -> note(hit).lengthMillis()))));
        // Where B's chords are further apart than A's, the player may have slowed down, or only have paused.
        double[] slowed = ratios(hits, hit -> hit.impulse().source().held());
        double[] paused = ratios(hits, hit -> hit.impulse().source().note().lengthMillis());
        double[] asHeld = Samples.distance(paused, 0) < Samples.distance(slowed, 0) - 0.1 ? paused : slowed;
        double fixedError = Samples.spread(ratios(hits, hit -> 0));
        double heldError = Samples.spread(asHeld);
        double releaseError = Samples.distance(
                ratios(
                        hits,
                        hit -> Math.min(hit.impulse().source().end(), restrike(hit))
                                - note(hit).onsetMillis()),
                0);
        if (strand.repeats()) {
            return releaseError < fixedError - 0.1 ? Length.TO_RELEASE : fixed;
        }
        if (strand.delay() > 0 && releaseError < Math.min(fixedError, heldError) - 0.1) {
            return Length.TO_RELEASE;
        }
        double ratio = Math.exp(Samples.median(asHeld));
        boolean inFigure = strands.stream().anyMatch(other -> !other.isAtOnce());
        boolean followsA = fixedError > 0.15 && heldError < fixedError / 2;
        boolean ignoresA = hits.size() >= 3 && heldError > 0.2 && fixedError < heldError / 2;
        boolean overlaps =
                hits.size() >= 3 && hits.stream().limit(hits.size() - 1L).allMatch(this::outlastsNextChord);
        if (ignoresA || (!followsA && (ratio < (inFigure ? 0.65 : 0.45) || (ratio > 1.8 && overlaps)))) {
            return fixed;
        }
        double[] overhangs = hits.stream()
                .filter(hit -> strand.delay() < 0.8 * hit.impulse().source().held())
                .mapToDouble(
                        hit -> note(hit).endMillis() - hit.impulse().source().end())
                .toArray();
        return 2 * overhangs.length > hits.size()
                        && strand.delay() > 0
                        && Samples.median(overhangs) < 0.55 * strand.delay()
                ? Length.TO_RELEASE
                : Length.AS_HELD;
    }

    private boolean outlastsNextChord(Explanation.Hit hit) {
        Source source = hit.impulse().source();
        return layout.sources().stream()
                .anyMatch(next -> next.chord() == source.chord() + 1
                        && note(hit).lengthMillis() > 1.5 * (next.onset() - source.onset()));
    }

    private double[] ratios(List<Explanation.Hit> hits, ToDoubleFunction<Explanation.Hit> expected) {
        return hits.stream()
                .mapToDouble(hit -> Nuance.lengthRatio(note(hit).lengthMillis(), expected.applyAsDouble(hit)))
                .toArray();
    }

    /** When a note's key is next struck, which cuts it short. */
    private double restrike(Explanation.Hit hit) {
        for (Note later : layout.b().subList(hit.note() + 1, layout.b().size())) {
            if (later.pitch() == note(hit).pitch()) {
                return later.onsetMillis();
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private Note note(Explanation.Hit hit) {
        return layout.b().get(hit.note());
    }
}
