package likewise.infer.steps;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import likewise.infer.judge.JudgeTuning;
import likewise.infer.judge.Statistics;
import likewise.infer.pulse.PulseTuning;
import likewise.infer.strands.Levels;
import likewise.music.Note;
import likewise.pattern.Level;
import likewise.pattern.StepRhythm;

/**
 * The touch of a step pattern, measured from B.
 *
 * @param level of every note, before its accent
 * @param accents factors on the velocity, and {@code lengths} in milliseconds; each goes round with the rhythm or a multiple of it
 * @param overhangs whether notes go on once their chord has changed
 */
record Accents(Level level, List<Double> accents, List<Double> lengths, boolean overhangs, double cost) {
    static Accents of(HitCounting counting, double stepMillis) {
        List<HitCounting.Hit> hits = counting.hits();
        int unit = counting.gaps().size();
        int most = (int) Math.min(
                Math.min(StepRhythm.MAX_HITS, hits.size() / 2.0),
                unit * StepRhythm.MAX_STEPS * (1 + PulseTuning.LOCK_SHARE) * stepMillis / counting.period());
        List<Levels.Sample> samples = hits.stream()
                .map(hit -> new Levels.Sample(
                        hit.passage().velocity(),
                        (int) Math.round(hit.stroke().notes().stream()
                                .mapToInt(Note::velocity)
                                .average()
                                .orElseThrow()),
                        hit.elapsed()))
                .toList();
        boolean known = samples.stream().allMatch(sample -> sample.in() > 0 && sample.out() > 0);
        double usual = known
                ? Statistics.median(
                        samples.stream().mapToDouble(sample -> Math.log((double) sample.out() / sample.in())))
                : 0;
        Level flat = new Level.Factor(Math.abs(usual) < StepTuning.ACCENT ? 1 : Math.exp(usual));
        Level curve = Levels.refine(samples, flat, false);
        Function<Level, Cycles.Fit> left = under -> Cycles.best(
                IntStream.range(0, hits.size())
                        .mapToObj(
                                i -> new Cycles.Sample(hits.get(i).number(), known ? louder(samples.get(i), under) : 0))
                        .toList(),
                unit,
                most,
                StepTuning.LEVEL_NOISE);
        // Accents that fall through a bar look like a fade, and must be tried without one.
        Level level = curve.equals(flat)
                        || left.apply(flat).cost() <= left.apply(curve).cost() + StepTuning.NUMBER_COST
                ? flat
                : curve;
        Cycles.Fit accents = left.apply(level);
        // A note that ends with its chord may have been cut.
        List<HitCounting.Hit> whole = hits.stream()
                .filter(hit -> Math.abs(overhang(hit)) > StepTuning.OVERHANG_MILLIS)
                .toList();
        Cycles.Fit all = Cycles.best(lengths(hits), unit, most, StepTuning.LENGTH_NOISE);
        Cycles.Fit uncut = Cycles.best(lengths(whole), unit, most, StepTuning.LENGTH_NOISE);
        int size = size(accents.size(), uncut.size(), most);
        boolean plain = accents.values().stream().anyMatch(accent -> Math.abs(accent) >= StepTuning.ACCENT);
        return new Accents(
                level,
                IntStream.range(0, size)
                        .mapToObj(hit -> plain && !Double.isNaN(accents.at(hit)) ? Math.exp(accents.at(hit)) : 1)
                        .toList(),
                IntStream.range(0, size)
                        .mapToObj(hit -> Math.exp(DoubleStream.of(
                                        uncut.at(hit),
                                        all.at(hit),
                                        Math.log(counting.gaps().at(hit)))
                                .filter(Double::isFinite)
                                .findFirst()
                                .orElseThrow()))
                        .toList(),
                hits.stream().anyMatch(hit -> !hit.passage().isLast() && overhang(hit) > StepTuning.OVERHANG_MILLIS),
                accents.cost() + all.cost());
    }

    private static double louder(Levels.Sample sample, Level than) {
        return Math.log((double) sample.out() / Levels.velocity(than, sample.in(), sample.elapsed()));
    }

    private static double overhang(HitCounting.Hit hit) {
        return hit.stroke().millis() + hit.stroke().length() - hit.passage().until();
    }

    private static List<Cycles.Sample> lengths(List<HitCounting.Hit> hits) {
        return hits.stream()
                .map(hit -> new Cycles.Sample(
                        hit.number(),
                        Math.log(Math.max(
                                JudgeTuning.LENGTH_FLOOR_MILLIS, hit.stroke().length()))))
                .toList();
    }

    /** One that holds both cycles, or else the longer. */
    private static int size(int one, int other, int most) {
        return IntStream.rangeClosed(1, most)
                .filter(size -> size % one == 0 && size % other == 0)
                .findFirst()
                .orElse(Math.max(one, other));
    }
}
