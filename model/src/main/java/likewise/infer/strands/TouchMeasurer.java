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
 * Measures each strand's length and level. Hands are not exact, so touch counts only where it is plain: phrase B is
 * softer or louder by about a third throughout, or its notes have one length whatever A's were. Ratios of lengths and
 * of velocities are kept as natural logarithms.
 *
 * @param strands with their times in milliseconds
 */
record TouchMeasurer(Layout layout, List<Strand> strands) {

    /** A strand needs this many notes to show that they outlast their keys. */
    private static final int MIN_LONG_NOTES = 3;

    /** Returns the strands with their lengths and levels, given the outcome of each in the same order. */
    List<Strand> measure(List<Explanation.Outcome> outcomes) {
        List<Strand> touched = new ArrayList<>();
        double[] levels = outcomes.stream()
                .mapToDouble(outcome -> level(outcome.matches()))
                .toArray();
        boolean fades = !layout.scope().isPlain() && areFadingEchoes(levels);
        for (Explanation.Outcome outcome : outcomes) {
            Strand strand = strands.get(touched.size());
            double level = levels[touched.size()];
            double factor = Math.abs(level) >= JudgeTuning.PLAIN_LEVEL || fades ? Math.exp(level) : 1;
            List<LevelFitter.Sample> samples = outcome.matches().stream()
                    .map(match -> new LevelFitter.Sample(
                            match.source().note().velocity(),
                            note(match).velocity(),
                            strand.repeats() ? strand.delay() + match.impulse().turn() * strand.period() : 0))
                    .toList();
            Length length = length(strand, outcome.matches());
            Level usual = new Level.Factor(factor);
            boolean isDetailed = layout.scope().detailed();
            touched.add(strand.with(
                    !isDetailed || strand.repeats() || length.isFixed()
                            ? length
                            : lengthBeyondRelease(outcome.matches()).orElse(length),
                    isDetailed
                            ? LevelFitter.refine(
                                    samples, usual, strands.size() == 1 && strand.isUnison() && strand.isAtOnce())
                            : usual));
        }
        return touched;
    }

    /**
     * Whether the strands are three or more echoes, each no louder than the last and the final one plainly soft. Even a
     * small step in level is then meant.
     */
    private boolean areFadingEchoes(double[] levels) {
        return levels.length > 2
                && IntStream.range(1, levels.length)
                        .allMatch(
                                i -> strands.get(i).delay() > strands.get(i - 1).delay() && levels[i] <= levels[i - 1])
                && levels[levels.length - 1] < -JudgeTuning.PLAIN_LEVEL;
    }

    /**
     * Returns the logarithm of a strand's factor on velocity, or 0 if its notes may differ from their keys by chance.
     */
    private double level(List<Explanation.Match> matches) {
        return Nuance.sharedLevel(
                matches.stream()
                        .mapToDouble(
                                match -> Nuance.logLevelRatio(match.source().note(), note(match)))
                        .toArray(),
                Nuance.unevenness(layout.sources().stream().map(SourceNote::note)),
                isFigure() ? MeasureTuning.SURE_IN_FIGURE : JudgeTuning.SURE_LEVEL_STANDARD_ERRORS);
    }

    /** Whether any strand is delayed or repeats. */
    private boolean isFigure() {
        return strands.stream().anyMatch(strand -> !strand.isAtOnce());
    }

    /**
     * Chooses between a fixed length, ending at the key's release, and lasting as long as the key was held. A strand
     * that repeats always has a fixed length. For any other, notes that were cut short by their pitch being struck
     * again are ignored if enough others are left.
     */
    private Length length(Strand strand, List<Explanation.Match> all) {
        List<Explanation.Match> uncut = all.stream()
                .filter(match -> note(match).endMillis() < restrikeMillis(match) - MeasureTuning.CUT_MILLIS)
                .toList();
        List<Explanation.Match> matches = uncut.size() >= Math.min(2, all.size()) && !strand.repeats() ? uncut : all;
        Length fixed = new Length.Fixed(Math.max(
                MeasureTuning.MIN_LENGTH_MILLIS,
                Statistics.median(
                        matches.stream().mapToDouble(match -> note(match).lengthMillis()))));
        if (strand.repeats()) {
            return fixed;
        }
        // Where B's chords are further apart than A's, the player may have slowed down, which makes the notes longer
        // too, or may only have paused, which does not.
        double[] ifSlowed = lengthRatios(matches, match -> match.source().heldMillis());
        double[] ifPaused = lengthRatios(matches, match -> match.source().note().lengthMillis());
        double[] asHeld = Statistics.meanDistance(ifPaused, 0)
                        < Statistics.meanDistance(ifSlowed, 0) - MeasureTuning.LENGTH_MARGIN
                ? ifPaused
                : ifSlowed;
        double[] toRelease = lengthRatios(
                matches,
                match -> Math.min(match.source().end(), restrikeMillis(match))
                        - note(match).onsetMillis());
        double releaseError = Statistics.meanDistance(toRelease, 0);
        if (strand.delay() > 0
                && releaseError
                        < Math.min(
                                        Statistics.spreadAroundMedian(lengthRatios(matches, match -> 0)),
                                        Statistics.spreadAroundMedian(asHeld))
                                - MeasureTuning.LENGTH_MARGIN) {
            return Length.TO_RELEASE;
        }
        if (Math.exp(Statistics.median(asHeld))
                < (isFigure() ? MeasureTuning.SHORT_IN_FIGURE : MeasureTuning.SHORT_ALONE)) {
            return fixed;
        }
        double[] overhangs = matches.stream()
                .filter(match -> strand.delay()
                        < MeasureTuning.STARTS_WITHIN_SHARE * match.source().heldMillis())
                .mapToDouble(match -> note(match).endMillis() - match.source().end())
                .toArray();
        return 2 * overhangs.length > matches.size()
                        && strand.delay() > 0
                        && Statistics.median(overhangs) < MeasureTuning.OVERHANG_SHARE * strand.delay()
                ? Length.TO_RELEASE
                : Length.AS_HELD;
    }

    /**
     * If a strand's notes are plainly longer than their keys were held, returns the length that fits them well: legato,
     * a long fixed length, or a tail after the release. Otherwise returns nothing.
     */
    private Optional<Length> lengthBeyondRelease(List<Explanation.Match> matches) {
        ToDoubleFunction<ToDoubleFunction<Explanation.Match>> error = expected -> Statistics.meanDistance(
                lengthRatios(
                        matches,
                        match -> Math.min(
                                expected.applyAsDouble(match),
                                restrikeMillis(match) - note(match).onsetMillis())),
                0);
        double[] asHeld = lengthRatios(matches, match -> match.source().heldMillis());
        if (matches.size() < MIN_LONG_NOTES
                || Arrays.stream(asHeld)
                                .map(ratio -> Math.max(0, ratio))
                                .average()
                                .orElseThrow()
                        < MeasureTuning.TOO_LONG_RATIO) {
            return Optional.empty();
        }
        double fixed = Statistics.median(
                matches.stream().mapToDouble(match -> note(match).lengthMillis()));
        double tail = Statistics.median(matches.stream()
                .mapToDouble(
                        match -> note(match).lengthMillis() - match.source().heldMillis()));
        Map<Length, Double> errors = new LinkedHashMap<>();
        errors.put(Length.LEGATO, error.applyAsDouble(this::untilNextKey));
        errors.put(new Length.Fixed(fixed), error.applyAsDouble(match -> fixed));
        errors.put(
                new Length.Tail(tail),
                error.applyAsDouble(match -> match.source().heldMillis() + tail));
        return errors.entrySet().stream()
                .filter(each -> each.getValue()
                        < (strands.stream().allMatch(Strand::isUnison)
                                ? MeasureTuning.MAX_LENGTH_ERROR
                                : MeasureTuning.MAX_LENGTH_ERROR / 2))
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    /**
     * Returns how long a matched note would last if it were legato, until the next chord. Nothing tells how long the
     * last chord's notes should be, so they get their own length.
     */
    private double untilNextKey(Explanation.Match match) {
        return layout.sources().stream()
                .filter(later -> later.chord() > match.source().chord())
                .mapToDouble(later -> later.onset() - note(match).onsetMillis())
                .findFirst()
                .orElse(note(match).lengthMillis());
    }

    /** Returns for each match the logarithm of its note's length over some expected length. */
    private double[] lengthRatios(List<Explanation.Match> matches, ToDoubleFunction<Explanation.Match> expected) {
        return matches.stream()
                .mapToDouble(match -> Nuance.logLengthRatio(note(match).lengthMillis(), expected.applyAsDouble(match)))
                .toArray();
    }

    /**
     * Returns when a matched note's pitch is next struck in phrase B, which cuts it short, or infinity if it never is.
     */
    private double restrikeMillis(Explanation.Match match) {
        for (Note later : layout.b().subList(match.noteIndex() + 1, layout.b().size())) {
            if (later.pitch() == note(match).pitch()) {
                return later.onsetMillis();
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private Note note(Explanation.Match match) {
        return layout.b().get(match.noteIndex());
    }
}
