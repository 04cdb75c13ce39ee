package likewise.infer.strands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import likewise.infer.judge.JudgeTuning;
import likewise.infer.judge.Nuance;
import likewise.infer.judge.Statistics;
import likewise.music.Note;
import likewise.pattern.Length;
import likewise.pattern.Level;
import likewise.pattern.Strand;

/**
 * Measures each strand's length and level. Hands are not exact, so touch counts only where it is plain: B is softer or
 * louder by about a third throughout, or its notes have one length whatever A's were. Ratios are kept as logarithms.
 */
record Touch(Layout layout, List<Strand> strands) {

    /** The strands with their touch; each has the hits of the part at its index. */
    List<Strand> measure(List<Explanation.Part> parts) {
        List<Strand> touched = new ArrayList<>();
        double[] levels = parts.stream().mapToDouble(part -> level(part.hits())).toArray();
        boolean fades = !layout.scope().isPlain() && isSeries(levels);
        for (Explanation.Part part : parts) {
            Strand strand = strands.get(touched.size());
            double level = levels[touched.size()];
            double factor = Math.abs(level) >= JudgeTuning.PLAIN_LEVEL || fades ? Math.exp(level) : 1;
            List<Levels.Sample> samples = part.hits().stream()
                    .map(hit -> new Levels.Sample(
                            hit.source().note().velocity(),
                            note(hit).velocity(),
                            strand.repeats() ? strand.delay() + hit.impulse().turn() * strand.period() : 0))
                    .toList();
            Length length = length(strand, part.hits());
            Level usual = new Level.Factor(factor);
            boolean curves = layout.scope().curves();
            touched.add(strand.with(
                    !curves || strand.repeats() || length.isFixed()
                            ? length
                            : longer(part.hits()).orElse(length),
                    curves
                            ? Levels.refine(
                                    samples, usual, strands.size() == 1 && strand.isUnison() && strand.isAtOnce())
                            : usual));
        }
        return touched;
    }

    /** Whether they are echoes, each softer than the last, so that even a small step is meant. */
    private boolean isSeries(double[] levels) {
        return levels.length > 2
                && IntStream.range(1, levels.length)
                        .allMatch(
                                i -> strands.get(i).delay() > strands.get(i - 1).delay() && levels[i] <= levels[i - 1])
                && levels[levels.length - 1] < -JudgeTuning.PLAIN_LEVEL;
    }

    private double level(List<Explanation.Hit> hits) {
        return Nuance.sharedLevel(
                hits.stream()
                        .mapToDouble(hit -> Nuance.level(hit.source().note(), note(hit)))
                        .toArray(),
                Nuance.unevenness(layout.sources().stream().map(SourceNote::note)),
                isFigure() ? MeasureTuning.SURE_IN_FIGURE : JudgeTuning.SURE_ALONE);
    }

    private boolean isFigure() {
        return strands.stream().anyMatch(strand -> !strand.isAtOnce());
    }

    private Length length(Strand strand, List<Explanation.Hit> all) {
        List<Explanation.Hit> uncut = all.stream()
                .filter(hit -> note(hit).endMillis() < restrike(hit) - MeasureTuning.CUT_MILLIS)
                .toList();
        List<Explanation.Hit> hits = uncut.size() >= Math.min(2, all.size()) && !strand.repeats() ? uncut : all;
        Length fixed = new Length.Fixed(Math.max(
                MeasureTuning.MIN_LENGTH_MILLIS,
                Statistics.median(hits.stream().mapToDouble(hit -> note(hit).lengthMillis()))));
        if (strand.repeats()) {
            return fixed;
        }
        // Where B's chords are further apart than A's, the player may have slowed down, or only have paused.
        double[] slowed = ratios(hits, hit -> hit.source().held());
        double[] paused = ratios(hits, hit -> hit.source().note().lengthMillis());
        double[] asHeld = Statistics.distance(paused, 0) < Statistics.distance(slowed, 0) - MeasureTuning.MARGIN
                ? paused
                : slowed;
        double[] toRelease = ratios(
                hits,
                hit -> Math.min(hit.source().end(), restrike(hit)) - note(hit).onsetMillis());
        double releaseError = Statistics.distance(toRelease, 0);
        if (strand.delay() > 0
                && releaseError
                        < Math.min(Statistics.spread(ratios(hits, hit -> 0)), Statistics.spread(asHeld))
                                - MeasureTuning.MARGIN) {
            return Length.TO_RELEASE;
        }
        if (Math.exp(Statistics.median(asHeld))
                < (isFigure() ? MeasureTuning.SHORT_IN_FIGURE : MeasureTuning.SHORT_ALONE)) {
            return fixed;
        }
        double[] overhangs = hits.stream()
                .filter(hit -> strand.delay()
                        < MeasureTuning.STARTS_WITHIN * hit.source().held())
                .mapToDouble(hit -> note(hit).endMillis() - hit.source().end())
                .toArray();
        return 2 * overhangs.length > hits.size()
                        && strand.delay() > 0
                        && Statistics.median(overhangs) < MeasureTuning.OVERHANG * strand.delay()
                ? Length.TO_RELEASE
                : Length.AS_HELD;
    }

    /** A long fixed length, a tail or legato, where the notes are plainly longer than the keys were held. */
    private Optional<Length> longer(List<Explanation.Hit> hits) {
        ToDoubleFunction<ToDoubleFunction<Explanation.Hit>> error = expected -> Statistics.distance(
                ratios(
                        hits,
                        hit -> Math.min(
                                expected.applyAsDouble(hit),
                                restrike(hit) - note(hit).onsetMillis())),
                0);
        double[] asHeld = ratios(hits, hit -> hit.source().held());
        if (hits.size() < 3
                || Arrays.stream(asHeld)
                                .map(ratio -> Math.max(0, ratio))
                                .average()
                                .orElseThrow()
                        < MeasureTuning.LENGTH_OFF) {
            return Optional.empty();
        }
        double fixed =
                Statistics.median(hits.stream().mapToDouble(hit -> note(hit).lengthMillis()));
        double tail = Statistics.median(hits.stream()
                .mapToDouble(hit -> note(hit).lengthMillis() - hit.source().held()));
        Map<Length, Double> errors = new LinkedHashMap<>();
        errors.put(Length.LEGATO, error.applyAsDouble(this::untilNextKey));
        errors.put(new Length.Fixed(fixed), error.applyAsDouble(hit -> fixed));
        errors.put(
                new Length.Tail(tail), error.applyAsDouble(hit -> hit.source().held() + tail));
        return errors.entrySet().stream()
                .filter(each -> each.getValue()
                        < (strands.stream().allMatch(Strand::isUnison)
                                ? MeasureTuning.LENGTH_FIT
                                : MeasureTuning.LENGTH_FIT / 2))
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    /** Nothing tells how long the last chord should be. */
    private double untilNextKey(Explanation.Hit hit) {
        return layout.sources().stream()
                .filter(later -> later.chord() > hit.source().chord())
                .mapToDouble(later -> later.onset() - note(hit).onsetMillis())
                .findFirst()
                .orElse(note(hit).lengthMillis());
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
