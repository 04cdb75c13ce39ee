package likewise.infer.steps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import likewise.infer.judge.ScoreFollower;
import likewise.infer.judge.Statistics;
import likewise.pattern.StepRhythm;

/** Finds the shortest cycle in which some measurements repeat. */
final class Cycles {
    /** A measurement of the hit with some number. */
    record Sample(int hit, double value) {}

    /** Each place's middle value, which is NaN if it was never seen, and the standard error of those. */
    record Fit(List<Double> values, double standardError, double cost) {
        int size() {
            return values.size();
        }

        double at(int hit) {
            return values.get(hit % values.size());
        }
    }

    private Cycles() {}

    /** Of those whose sizes are multiples of a unit. */
    static Fit cheapest(List<Sample> samples, int unit, int maxSize, List<Double> deviations) {
        Fit best = fit(samples, unit, deviations);
        for (int size = 2 * unit; size <= maxSize && size * StepTuning.NUMBER_COST < best.cost; size += unit) {
            Fit fit = fit(samples, size, deviations);
            best = fit.cost < best.cost ? fit : best;
        }
        return best;
    }

    /** Of gaps, which stray further the longer they are. */
    static Fit ofGaps(List<Sample> samples, int size) {
        Fit fit = fit(
                samples.stream()
                        .map(gap -> new Sample(gap.hit, Math.log(Math.max(0, gap.value) + StepTuning.GAP_FLOOR_MILLIS)))
                        .toList(),
                size,
                StepTuning.GAP_NOISE);
        return new Fit(
                fit.values.stream()
                        .map(value -> Math.exp(value) - StepTuning.GAP_FLOOR_MILLIS)
                        .toList(),
                fit.standardError,
                fit.cost);
    }

    /** It is judged by the deviation that suits it best, the least of them being free. */
    private static Fit fit(List<Sample> samples, int size, List<Double> deviations) {
        List<List<Double>> valuesByHit =
                Stream.<List<Double>>generate(ArrayList::new).limit(size).toList();
        samples.forEach(sample -> valuesByHit.get(sample.hit % size).add(sample.value));
        List<Double> values =
                valuesByHit.stream().map(Cycles::interquartileMean).toList();
        double misfit = Statistics.least(
                deviations,
                deviation -> {
                    double sum = samples.size() * Math.log(deviation / deviations.get(0));
                    for (Sample sample : samples) {
                        sum += ScoreFollower.surprise((sample.value - values.get(sample.hit % size)) / deviation);
                    }
                    return sum;
                },
                0);
        double squares = samples.stream()
                .mapToDouble(sample -> Math.pow(sample.value - values.get(sample.hit % size), 2))
                .sum();
        return new Fit(
                values,
                Math.sqrt(squares / Math.max(1, samples.size() - size) * size / Math.max(1, samples.size())),
                misfit + size * StepTuning.NUMBER_COST);
    }

    /** The mean of the middle half. */
    private static double interquartileMean(List<Double> values) {
        Collections.sort(values);
        double sum = 0;
        int skipped = (values.size() + 1) / 4;
        for (int i = skipped; i < values.size() - skipped; i++) {
            sum += values.get(i);
        }
        return sum / (values.size() - 2 * skipped);
    }

    /** The longest cycle that so many hits can bear out. */
    static int maxSize(int hits) {
        return (int) Math.min(
                StepRhythm.MAX_HITS,
                Math.max(
                        hits / StepTuning.USUAL_ROUNDS,
                        Math.min(hits - StepTuning.HITS_AGAIN, hits / StepTuning.LEAST_ROUNDS)));
    }
}
