package likewise.infer.steps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import likewise.infer.judge.ScoreFollower;
import likewise.infer.judge.Statistics;
import likewise.pattern.StepRhythm;

/**
 * Finds the cycle in which some measurement of the hits repeats, such as their gaps or accents. A longer cycle always
 * fits better, so each of its values has a cost. The velocities 100, 70, 98, 72, 101, 69 thus give a cycle of two.
 */
final class CycleFitter {
    /** One measurement, and the number of the hit that it was made on. */
    record Sample(int hit, double value) {}

    /**
     * A cycle that was fitted to some samples.
     *
     * @param values the typical value for each hit of the cycle, or NaN for a hit that has no sample
     * @param standardError how far those values may well be from the true ones. For gaps it is a logarithm.
     * @param cost the samples' misfit plus the cost of the values
     */
    record Fit(List<Double> values, double standardError, double cost) {
        int size() {
            return values.size();
        }

        /** Returns the value for a hit. Hits are numbered on from round to round. */
        double at(int hit) {
            return values.get(hit % values.size());
        }
    }

    private CycleFitter() {}

    /**
     * Returns the cheapest cycle whose size is a multiple of {@code unit}. One unit is always tried, even if that is
     * more than {@code maxSize}.
     *
     * @param deviations the standard deviations to try, from that of the steadiest hand
     */
    static Fit cheapest(List<Sample> samples, int unit, int maxSize, List<Double> deviations) {
        Fit best = fit(samples, unit, deviations);
        for (int size = 2 * unit; size <= maxSize && size * StepTuning.NUMBER_COST < best.cost; size += unit) {
            Fit fit = fit(samples, size, deviations);
            best = fit.cost < best.cost ? fit : best;
        }
        return best;
    }

    /**
     * Fits a cycle of some size to gaps in milliseconds. They are compared as logarithms, since a longer gap deviates
     * more.
     */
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

    /**
     * Fits a cycle of some size. Its misfit is taken with whichever deviation suits it best, and each deviation but the
     * least has a cost for every sample.
     */
    private static Fit fit(List<Sample> samples, int size, List<Double> deviations) {
        List<List<Double>> valuesByHit =
                Stream.<List<Double>>generate(ArrayList::new).limit(size).toList();
        samples.forEach(sample -> valuesByHit.get(sample.hit % size).add(sample.value));
        List<Double> values =
                valuesByHit.stream().map(CycleFitter::interquartileMean).toList();
        double misfit = Statistics.minimum(
                deviations,
                deviation -> {
                    double sum = samples.size() * Math.log(deviation / deviations.get(0));
                    for (Sample sample : samples) {
                        sum += ScoreFollower.deviationCost((sample.value - values.get(sample.hit % size)) / deviation);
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

    /**
     * Sorts some values and returns the mean of their middle half, which a slip does not move. Returns NaN if there are
     * none.
     */
    private static double interquartileMean(List<Double> values) {
        Collections.sort(values);
        double sum = 0;
        int skipped = (values.size() + 1) / 4;
        for (int i = skipped; i < values.size() - skipped; i++) {
            sum += values.get(i);
        }
        return sum / (values.size() - 2 * skipped);
    }

    /** Returns the size of the longest cycle that so many hits can bear out, by coming round again often enough. */
    static int maxSize(int hits) {
        return (int) Math.min(
                StepRhythm.MAX_HITS,
                Math.max(
                        hits / StepTuning.USUAL_ROUNDS,
                        Math.min(hits - StepTuning.HITS_AGAIN, hits / StepTuning.LEAST_ROUNDS)));
    }
}
