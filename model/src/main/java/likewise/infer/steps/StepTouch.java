package likewise.infer.steps;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import likewise.infer.judge.JudgeTuning;
import likewise.infer.judge.Statistics;
import likewise.infer.pulse.PulseTuning;
import likewise.infer.strands.LevelFitter;
import likewise.music.Note;
import likewise.pattern.Level;
import likewise.pattern.StepRhythm;

/**
 * The touch of a step pattern, measured from phrase B. The accents and the lengths are one cycle, whose size is a
 * multiple of the size of the cycle of gaps.
 *
 * @param level the level of every note, before its accent
 * @param accents each hit's factor on the velocity
 * @param lengths each hit's length in milliseconds
 * @param overhangs whether notes go on sounding after their chord has ended
 * @param cost the cost of the cycles of velocities and of lengths
 */
record StepTouch(Level level, List<Double> accents, List<Double> lengths, boolean overhangs, double cost) {
    /** Measures the touch of some hits. The clock's step limits how long the cycle may be. */
    static StepTouch of(HitCounting counting, double stepMillis) {
        List<HitCounting.Hit> hits = counting.hits();
        int rhythmSize = counting.gaps().size();
        int maxSize = (int) Math.min(
                Math.min(StepRhythm.MAX_HITS, hits.size() / 2.0),
                rhythmSize
                        * StepRhythm.MAX_STEPS
                        * (1 + PulseTuning.LOCK_SHARE)
                        * stepMillis
                        / counting.periodMillis());
        List<LevelFitter.Sample> samples =
                hits.stream().map(StepTouch::velocityOf).toList();
        boolean hasVelocities =
                samples.stream().allMatch(sample -> sample.keyVelocity() > 0 && sample.answerVelocity() > 0);
        double usual = hasVelocities
                ? Statistics.median(samples.stream()
                        .mapToDouble(sample -> Math.log((double) sample.answerVelocity() / sample.keyVelocity())))
                : 0;
        Level flat = new Level.Factor(Math.abs(usual) < StepTuning.MIN_ACCENT ? 1 : Math.exp(usual));
        Level curve = LevelFitter.refine(samples, flat, false);
        Function<Level, CycleFitter.Fit> accentsOver = base -> CycleFitter.cheapest(
                IntStream.range(0, hits.size())
                        .mapToObj(i -> new CycleFitter.Sample(
                                hits.get(i).number(), hasVelocities ? logAccent(samples.get(i), base) : 0))
                        .toList(),
                rhythmSize,
                maxSize,
                StepTuning.LEVEL_NOISE);
        // Accents that fall through a bar look like a fade. So a curve or ramp is kept only if the accents are clearly
        // cheaper with it than without.
        Level level = curve.equals(flat)
                        || accentsOver.apply(flat).cost()
                                <= accentsOver.apply(curve).cost() + StepTuning.NUMBER_COST
                ? flat
                : curve;
        CycleFitter.Fit accents = accentsOver.apply(level);
        // A note that ends with its chord may have been cut short. So a hit's length comes from its other notes if it
        // has any, else from all its notes, and else from its gap.
        List<HitCounting.Hit> uncutHits = hits.stream()
                .filter(hit -> Math.abs(overhangMillis(hit)) > StepTuning.OVERHANG_MILLIS)
                .toList();
        CycleFitter.Fit allLengths = CycleFitter.cheapest(lengths(hits), rhythmSize, maxSize, StepTuning.LENGTH_NOISE);
        CycleFitter.Fit uncutLengths =
                CycleFitter.cheapest(lengths(uncutHits), rhythmSize, maxSize, StepTuning.LENGTH_NOISE);
        int size = commonSize(accents.size(), uncutLengths.size(), maxSize);
        boolean hasAccents = accents.values().stream().anyMatch(accent -> Math.abs(accent) >= StepTuning.MIN_ACCENT);
        return new StepTouch(
                level,
                IntStream.range(0, size)
                        .mapToObj(hit -> hasAccents && !Double.isNaN(accents.at(hit)) ? Math.exp(accents.at(hit)) : 1)
                        .toList(),
                IntStream.range(0, size)
                        .mapToObj(hit -> Math.exp(DoubleStream.of(
                                        uncutLengths.at(hit),
                                        allLengths.at(hit),
                                        Math.log(counting.gaps().at(hit)))
                                .filter(Double::isFinite)
                                .findFirst()
                                .orElseThrow()))
                        .toList(),
                hits.stream()
                        .anyMatch(hit -> !hit.passage().endsPair() && overhangMillis(hit) > StepTuning.OVERHANG_MILLIS),
                accents.cost() + allLengths.cost());
    }

    /** Returns the velocity of a hit's keys, with the mean velocity of its notes. */
    private static LevelFitter.Sample velocityOf(HitCounting.Hit hit) {
        double mean =
                hit.stroke().notes().stream().mapToInt(Note::velocity).average().orElseThrow();
        return new LevelFitter.Sample(hit.passage().velocity(), (int) Math.round(mean), hit.elapsedMillis());
    }

    /** Returns the logarithm of a sample's velocity over the velocity that a level gives it. */
    private static double logAccent(LevelFitter.Sample sample, Level level) {
        return Math.log((double) sample.answerVelocity()
                / LevelFitter.velocity(level, sample.keyVelocity(), sample.elapsedMillis()));
    }

    /** Returns how long after its chord's end a hit's notes end. It is negative if they end first. */
    private static double overhangMillis(HitCounting.Hit hit) {
        return hit.stroke().onsetMillis()
                + hit.stroke().lengthMillis()
                - hit.passage().endMillis();
    }

    /** Returns the logarithm of each hit's length, as samples. */
    private static List<CycleFitter.Sample> lengths(List<HitCounting.Hit> hits) {
        return hits.stream()
                .map(hit -> new CycleFitter.Sample(
                        hit.number(),
                        Math.log(Math.max(
                                JudgeTuning.LENGTH_FLOOR_MILLIS, hit.stroke().lengthMillis()))))
                .toList();
    }

    /**
     * Returns the least common multiple of two cycles' sizes, or the larger size if that multiple is over the limit.
     */
    private static int commonSize(int one, int other, int maxSize) {
        return IntStream.rangeClosed(1, maxSize)
                .filter(size -> size % one == 0 && size % other == 0)
                .findFirst()
                .orElse(Math.max(one, other));
    }
}
